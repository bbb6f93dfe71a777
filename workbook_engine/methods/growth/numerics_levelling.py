"""This module fits, by least squares, a curve that levels off: y = base + rise (1 - exp(-rate x)), with x from 0 up.

Growth in length and in SD both have this form. Base and rise follow from the rate by regression, so only the rate is
searched for, and data with no asymptote merely take it to its lower limit.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from workbook_engine.arrays import Floats, divide

# These are rates times the range of x: the first tries, and the limits. Below the lower, the curve is all but straight.
FIRST_TRIES = (0.25, 1.0, 3.0, 8.0, 25.0)
SLOWEST = 0.02
FASTEST = 100.0
FASTEST_TO_NEAREST = 7.0  # times the first x above 0: faster, and the whole rise falls before it
LONGEST_STRIDE = 3.0  # the factor by which one step may change the rate
NO_WORSE = 1e-12  # of the mean square of y: a fit that is worse by less differs only by rounding
LEAST_RISE = 1e-6  # of the root mean square of y
_GRID_POINTS = 40  # the rates between which `minima` looks for a change of slope


@dataclass(frozen=True)
class Trial:
    """A trial is the best-fitting base and rise for one fixed rate, with the step towards a better rate.

    `reached` is the share of the rise attained at each x. `bend` is the part of its derivative in the rate that a
    change of base and rise cannot imitate.
    """

    rate: float
    reached: Floats  # 1 - exp(-rate x)
    base: float
    rise: float
    residual: Floats
    mean_square: float
    tilt: float  # the slope of that derivative when it is regressed on `reached`
    bend: Floats
    target: float  # the rate after a full Gauss-Newton step, within the limits


@dataclass(frozen=True)
class Search:
    """This holds the course of a search, with an entry in each list for every trial."""

    trials: list[Trial]  # the last repeats the best
    best: list[Trial]  # the best trial so far
    moves: list[float]  # from the best so far to the next trial


@dataclass(frozen=True)
class Points:
    """These are the points to fit, whose weights add up to 1.

    A point without weight has x and y of 0. `from_zero` holds the base at 0.
    """

    x: Floats
    y: Floats
    weight: Floats
    from_zero: bool = False

    @cached_property
    def nearest(self) -> float:
        """Return the least x above 0, or 0 if there is none."""
        if self.x.any():
            return float(self.x[self.x > 0].min())
        return 0.0

    @cached_property
    def limits(self) -> tuple[float, float]:
        """Return the least and the greatest rate to try. Both are 0 unless there are two different x above 0."""
        furthest = float(self.x.max())
        if furthest <= self.nearest:
            return 0.0, 0.0
        return SLOWEST / furthest, min(FASTEST / furthest, FASTEST_TO_NEAREST / self.nearest)

    @cached_property
    def mean_square_y(self) -> float:
        """Return the mean square of y, against which a rise or a change in the fit is judged."""
        return float(self.weight @ self.y**2)

    def trial(self, rate: float) -> Trial:
        """Fit the base and the rise at this `rate` by regression, and find where a Gauss-Newton step takes the rate.

        Both y and `slope`, the derivative of `reached` in the rate, are regressed on `reached`. What is left of y is
        the residual, and what is left of the slope is the bend. The step is the residual's coefficient on the slope,
        divided by the rise.
        """
        reached = -np.expm1(-rate * self.x)
        slope = self.x * np.exp(-rate * self.x)
        intercept = np.zeros(len(self.x)) if self.from_zero else np.ones(len(self.x))
        design = np.column_stack([intercept, reached])
        coefficients = self._regression(design, np.column_stack([self.y, slope]))
        residual, bend = (np.array([self.y, slope]) - (design @ coefficients).T) * (self.weight > 0)
        base, rise = coefficients[:, 0]
        target = rate
        if rise > LEAST_RISE * np.sqrt(self.mean_square_y):  # a level curve says nothing of its rate
            along_slope = self._regression(np.column_stack([design, slope]), residual[:, None])[-1, 0]
            target += along_slope / rise
        within_stride = np.clip(target, rate / LONGEST_STRIDE, rate * LONGEST_STRIDE)
        target = np.clip(within_stride, *self.limits)
        return Trial(
            rate=rate,
            reached=reached,
            base=base,
            rise=rise,
            residual=residual,
            mean_square=self.weight @ residual**2,
            tilt=coefficients[1, 1],
            bend=bend,
            target=float(target),
        )

    def _regression(self, design: Floats, responses: Floats) -> Floats:
        """Return the coefficients of each response by weighted least squares, on columns scaled to length 1."""
        root_weight = np.sqrt(self.weight)[:, None]
        column_scale = divide(1, np.linalg.norm(root_weight * design, axis=0))
        scaled = np.linalg.lstsq(root_weight * design * column_scale, root_weight * responses, rcond=1e-14)[0]
        return column_scale[:, None] * scaled


def gauss_newton(points: Points, steps: int) -> Search:
    """Search for the best rate as the sheet does: the first tries, then `steps` steps, then the best once more.

    The steps begin at the best of the first tries. One that makes the fit worse is halved and tried again.
    """
    first_tries = np.clip(divide(FIRST_TRIES, points.x.max()), *points.limits).tolist()
    tries = len(first_tries)
    search = Search(trials=[], best=[], moves=[])
    for number in range(tries + steps + 1):
        is_first_try = number < tries
        if is_first_try:
            rate = first_tries[number]
        elif number < tries + steps:
            rate = search.best[-1].rate + search.moves[-1]
        else:
            rate = search.best[-1].rate
        trial = points.trial(rate)
        is_no_worse = number == 0 or trial.mean_square <= search.best[-1].mean_square + NO_WORSE * points.mean_square_y
        if is_no_worse:
            best = trial
            follows_a_step = number > tries
            step_before = search.trials[-1] if follows_a_step else trial  # a trial beside itself gives the plain step
            move = _move(points, trial, step_before)
        else:
            best = search.best[-1]
            move = search.moves[-1] if is_first_try else search.moves[-1] / 2
        search.trials.append(trial)
        search.best.append(best)
        search.moves.append(move)
    return search


def _move(points: Points, trial: Trial, before: Trial) -> float:
    """Return the next change of rate: the trial's Gauss-Newton step, shortened or lengthened.

    On scattered data full steps overshoot or creep. So a straight line through the steps of `before` and `trial` is
    followed to the rate at which the step would be 0. The plain step is used if that line points backwards.
    """
    step = trial.target - trial.rate
    rate_change = trial.rate - before.rate
    fall_in_step = before.target - before.rate - step
    damping = min(rate_change / fall_in_step, LONGEST_STRIDE) if rate_change * fall_in_step > 0 else 1.0
    return float(np.clip(trial.rate + damping * step, *points.limits)) - trial.rate


def minima(points: Points) -> list[Trial]:
    """Return every local minimum within the limits, by Brent's method from a fine grid.

    It takes no Gauss-Newton step, and so is an independent check of where those steps end.
    """

    def downhill(rate: float) -> float:
        """Return a figure that is above 0 where a faster rate would fit better, and 0 at a minimum."""
        trial = points.trial(rate)
        return float(trial.rise * np.sum(points.weight * trial.residual * points.x * np.exp(-rate * points.x)))

    grid = [(rate, downhill(rate)) for rate in np.geomspace(*points.limits, _GRID_POINTS)]
    brackets = [(low, high) for (low, at_low), (high, at_high) in pairwise(grid) if at_low > 0 >= at_high]
    return [points.trial(brentq(downhill, *bracket, xtol=1e-300, rtol=1e-14, disp=False)) for bracket in brackets]
