"""Least squares for a curve that levels off: y = base + rise (1 - exp(-rate x)), with x from 0 up.

Growth in length and in SD both have this form. Base and rise follow from the rate by regression, so only the rate is
searched for, and data with no asymptote merely take it to its lower limit.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from workbook_engine.arrays import Floats, divide

# Rates times the range of x: those tried first, and the limits. Below the lower one the curve is as good as straight.
FIRST_TRIES = (0.25, 1.0, 3.0, 8.0, 25.0)
SLOWEST = 0.02
FASTEST = 100.0
FASTEST_TO_NEAREST = 7.0  # times the first x above 0: faster, and the whole rise falls before it
LONGEST_STRIDE = 3.0  # the factor by which one step may change the rate
NO_WORSE = 1e-12  # of the mean square of y: a fit that is worse by less differs only by rounding
LEAST_RISE = 1e-6  # of the root mean square of y


@dataclass(frozen=True)
class Trial:
    """The best curve at one rate. `bend` is the slope of `reached` in the rate, less what regression takes up."""

    rate: float
    reached: Floats  # 1 - exp(-rate x)
    base: float
    rise: float
    residual: Floats
    mean_square: float
    tilt: float  # the regression of that slope on `reached`
    bend: Floats
    target: float  # the rate after a full Gauss-Newton step, within the limits


@dataclass(frozen=True)
class Search:
    trials: list[Trial]  # the last repeats the best
    best: list[Trial]  # so far
    moves: list[float]  # from the best so far to the next trial


@dataclass(frozen=True)
class Points:
    """Weights add up to 1, and a point without weight has x and y of 0. `from_zero` holds the base at 0."""

    x: Floats
    y: Floats
    weight: Floats
    from_zero: bool = False

    @cached_property
    def nearest(self) -> float:
        if self.x.any():
            return float(self.x[self.x > 0].min())
        return 0.0

    @cached_property
    def limits(self) -> tuple[float, float]:
        """Of the rate. Both are 0 unless there are two different x above 0."""
        furthest = float(self.x.max())
        if furthest <= self.nearest:
            return 0.0, 0.0
        return SLOWEST / furthest, min(FASTEST / furthest, FASTEST_TO_NEAREST / self.nearest)

    @cached_property
    def size(self) -> float:
        return float(self.weight @ self.y**2)

    def trial(self, rate: float) -> Trial:
        reached = -np.expm1(-rate * self.x)
        slope = self.x * np.exp(-rate * self.x)
        design = np.column_stack([np.full(len(self.x), float(not self.from_zero)), reached])
        fitted = self._regression(design, np.column_stack([self.y, slope]))
        residual, bend = (np.array([self.y, slope]) - (design @ fitted).T) * (self.weight > 0)
        (base, rise) = fitted[:, 0]
        target = rate
        if rise > LEAST_RISE * np.sqrt(self.size):
            target += self._regression(np.column_stack([design, slope]), residual[:, None])[2, 0] / rise
        target = np.clip(np.clip(target, rate / LONGEST_STRIDE, rate * LONGEST_STRIDE), *self.limits)
        return Trial(
            rate=rate,
            reached=reached,
            base=base,
            rise=rise,
            residual=residual,
            mean_square=self.weight @ residual**2,
            tilt=fitted[1, 1],
            bend=bend,
            target=float(target),
        )

    def _regression(self, design: Floats, responses: Floats) -> Floats:
        root = np.sqrt(self.weight)[:, None]
        unit = divide(1, np.linalg.norm(root * design, axis=0))
        return unit[:, None] * np.linalg.lstsq(root * design * unit, root * responses, rcond=1e-14)[0]


def gauss_newton(points: Points, steps: int) -> Search:
    """From the best of the first tries. A step that makes the fit worse is halved and tried again."""
    first = np.clip(divide(FIRST_TRIES, points.x.max()), *points.limits).tolist()
    search = Search([], [], [])
    for number in range(len(first) + steps + 1):
        if number < len(first):
            trial = points.trial(first[number])
        else:
            trial = points.trial(search.best[-1].rate + search.moves[-1] * (number < len(first) + steps))
        search.trials.append(trial)
        if not number or trial.mean_square <= search.best[-1].mean_square + NO_WORSE * points.size:
            search.best.append(trial)
            search.moves.append(_move(points, trial, search.trials[-2] if number > len(first) else trial))
        else:
            search.best.append(search.best[-1])
            search.moves.append(search.moves[-1] / (1 if number < len(first) else 2))
    return search


def _move(points: Points, trial: Trial, before: Trial) -> float:
    """Scattered data make full steps overshoot or creep. The secant through two shows where the step is 0."""
    step = trial.target - trial.rate
    gone = trial.rate - before.rate
    shrunk = before.target - before.rate - step
    damping = min(gone / shrunk, LONGEST_STRIDE) if gone * shrunk > 0 else 1.0
    return float(np.clip(trial.rate + damping * step, *points.limits)) - trial.rate


def minima(points: Points) -> list[Trial]:
    """Every local minimum within the limits, found with no Gauss-Newton step: by Brent's method from a fine grid."""

    def downhill(rate: float) -> float:
        trial = points.trial(rate)
        return float(trial.rise * np.sum(points.weight * trial.residual * points.x * np.exp(-rate * points.x)))

    grid = [(rate, downhill(rate)) for rate in np.geomspace(*points.limits, 40)]
    brackets = [(low, high) for (low, falls), (high, then) in pairwise(grid) if falls > 0 >= then]
    return [points.trial(brentq(downhill, *bracket, xtol=1e-300, rtol=1e-14, disp=False)) for bracket in brackets]
