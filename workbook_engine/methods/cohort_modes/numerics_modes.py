"""Wang and Tanaka's sections 3-2 and 3-3 find each cohort's mode, fit its left half, and take it out of the sample."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.cohort_modes.numerics import DECIMALS, has_enough, shapes_of

SAME_COUNT = 1e-9  # of the sample: subtraction leaves equal counts a rounding error apart
MEAN_STEPS = 2  # on each side of the curve
_PEAK = np.array([1, 1, -1, -1])  # the signs of the steps over a mode: up, up, down, down


def five_point_modes(counts: Floats, same: float) -> Flags:
    """Flag the classes that have two rises before them and two falls after (equation 3-2-2).

    Counts within `same` of each other are a tie, which is judged again on sums of three classes.
    """

    def least_step(values: Floats) -> Floats:
        """Return the weakest of the four steps around each class, which is above 0 only at a mode."""
        return (sliding_window_view(np.diff(values), len(_PEAK)) * _PEAK).min(axis=1)

    by_class = least_step(np.pad(counts, 2))
    by_three_classes = least_step(np.convolve(np.pad(counts, 1), np.ones(3)))
    return np.where(np.abs(by_class) <= same, by_three_classes, by_class) > same


def sd_grid(smallest: float, largest: float, step: float) -> Floats:
    """Return the SDs to try, from `smallest` in steps up to `largest` at most."""
    steps = np.floor(round((largest - smallest) / step, DECIMALS))
    return smallest + step * np.arange(steps + 1)


@dataclass(frozen=True)
class HalfFits:
    """These are normal curves, each with as many fish up to the mode as the sample has."""

    shapes: Floats
    weights: Floats
    sum_sq: Floats


@dataclass(frozen=True)
class Modes:
    """This holds each cohort's mode and the curve that is fitted to it. A cohort without a mode has 0 throughout."""

    left_over: Floats  # classes by cohorts
    is_mode: Flags  # classes by cohorts
    at: Floats  # the midpoint of the cohort's first class that is a mode
    mean: Floats
    sd: Floats


@dataclass(frozen=True)
class ModeSearch:
    """This looks for each cohort's mode within `reach` cm of its length on the growth curve."""

    lower: Floats
    upper: Floats
    counts: Floats
    few: float  # the fish that a mode and its two neighbours must average
    expected: Floats  # each cohort's length on the growth curve; 0 for one that is not looked for
    reach: float

    def fit_halves(self, counts: Floats, mode: float, mean: Floats, sd: Floats) -> HalfFits:
        """Fit a curve of each mean and SD to the classes up to `mode`, which older cohorts overlap least."""
        in_left_half = self.lower < mode
        shapes = shapes_of(self.lower, self.upper, mean, sd)
        weights = divide(counts[in_left_half].sum(), shapes[in_left_half].sum(axis=0))
        sum_sq = np.square(counts[in_left_half, None] - weights * shapes[in_left_half]).sum(axis=0)
        return HalfFits(shapes=shapes, weights=weights, sum_sq=sum_sq)

    def search(self, sds: Floats) -> Modes:
        """Give each mode the mean and SD on the grid that fit its left half best."""
        shifts, spreads = np.meshgrid(np.linspace(-self.reach, self.reach, 2 * MEAN_STEPS + 1), sds)

        def best(cohort: int, counts: Floats, mode: float) -> tuple[float, float]:
            mean = self.expected[cohort] + shifts.ravel()
            sd = spreads.ravel()
            choice = np.argmin(self.fit_halves(counts, mode, mean, sd).sum_sq)
            return mean[choice], sd[choice]

        return self._peel(best)

    def follow(self, mean: Floats, sd: Floats) -> Modes:
        """Take the steps of `search` with each cohort's mean and SD given, as the sheet does."""
        return self._peel(lambda cohort, *_: (mean[cohort], sd[cohort]))

    def _peel(self, choose: Callable[[int, Floats, float], tuple[float, float]]) -> Modes:
        """Take the modes out of the sample from young to old, so that each uncovers the next.

        `choose` gives the mean and SD for a cohort, from its number, the fish still left and the place of its mode.
        """
        counts = self.counts
        tie_tolerance = SAME_COUNT * self.counts.sum()
        cohorts = len(self.expected)
        found = Modes(
            left_over=np.zeros((len(counts), cohorts)),
            is_mode=np.zeros((len(counts), cohorts), dtype=bool),
            at=np.zeros(cohorts),
            mean=np.zeros(cohorts),
            sd=np.zeros(cohorts),
        )
        for cohort, length_on_curve in enumerate(self.expected):
            long_enough = self.upper > max(length_on_curve - self.reach, 0)
            short_enough = self.lower <= length_on_curve + self.reach
            near = long_enough & short_enough & (length_on_curve > 0)
            is_mode = near & has_enough(counts, self.few) & five_point_modes(counts, tie_tolerance)
            found.left_over[:, cohort] = counts
            found.is_mode[:, cohort] = is_mode
            if is_mode.any():
                mode = (self.lower + self.upper)[is_mode][0] / 2
                found.at[cohort] = mode
                found.mean[cohort], found.sd[cohort] = choose(cohort, counts, mode)
                fit = self.fit_halves(counts, mode, found.mean[[cohort]], found.sd[[cohort]])
                counts = np.maximum(counts - fit.shapes @ fit.weights, 0)
        return found
