"""Wang and Tanaka's sections 3-2 and 3-3: find each cohort's mode, fit its left half, and take it out of the sample."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.cohort_modes.numerics import has_enough, shapes_of

SAME_COUNT = 1e-9  # of the sample: subtraction leaves equal counts a rounding error apart
MEAN_STEPS = 2  # on each side of the curve
_PEAK = np.array([1, 1, -1, -1])


def five_point_modes(counts: Floats, same: float) -> Flags:
    """Two rises and then two falls (equation 3-2-2). A tie is judged again on three-class sums."""

    def least_step(values: Floats) -> Floats:
        return (sliding_window_view(np.diff(values), 4) * _PEAK).min(axis=1)

    raw = least_step(np.pad(counts, 2))
    smoothed = least_step(np.convolve(np.pad(counts, 1), np.ones(3)))
    return np.where(np.abs(raw) <= same, smoothed, raw) > same


def sd_grid(smallest: float, largest: float, step: float) -> Floats:
    return smallest + step * np.arange(np.floor(round((largest - smallest) / step, 9)) + 1)


@dataclass(frozen=True)
class HalfFits:
    """Normal curves, each with as many fish up to the mode as the sample has."""

    shapes: Floats
    weights: Floats
    sum_sq: Floats


@dataclass(frozen=True)
class Modes:
    """Cohorts without a mode have 0 throughout."""

    left_over: Floats  # classes by cohorts
    is_mode: Flags  # likewise
    at: Floats  # the midpoint of the first class that is
    mean: Floats
    sd: Floats


@dataclass(frozen=True)
class ModeSearch:
    lower: Floats
    upper: Floats
    counts: Floats
    few: float
    expected: Floats  # each cohort's length on the growth curve; 0 for one that is not looked for
    reach: float

    def fit_halves(self, counts: Floats, mode: float, mean: Floats, sd: Floats) -> HalfFits:
        half = self.lower < mode
        shapes = shapes_of(self.lower, self.upper, mean, sd)
        weights = divide(counts[half].sum(), shapes[half].sum(axis=0))
        return HalfFits(shapes, weights, np.square(counts[half, None] - weights * shapes[half]).sum(axis=0))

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
        """The same steps with the means and SDs given."""
        return self._peel(lambda cohort, *_: (mean[cohort], sd[cohort]))

    def _peel(self, choose: Callable[[int, Floats, float], tuple[float, float]]) -> Modes:
        counts = self.counts
        cells = (len(self.counts), len(self.expected))
        found = Modes(np.zeros(cells), np.zeros(cells, dtype=bool), *np.zeros((3, cells[1])))
        for cohort, expected in enumerate(self.expected):
            near = (self.upper > max(expected - self.reach, 0)) & (self.lower <= expected + self.reach) & (expected > 0)
            is_mode = near & has_enough(counts, self.few) & five_point_modes(counts, SAME_COUNT * self.counts.sum())
            found.left_over[:, cohort], found.is_mode[:, cohort] = counts, is_mode
            if is_mode.any():
                mode = found.at[cohort] = (self.lower + self.upper)[is_mode][0] / 2
                found.mean[cohort], found.sd[cohort] = choose(cohort, counts, mode)
                fit = self.fit_halves(counts, mode, found.mean[[cohort]], found.sd[[cohort]])
                counts = np.maximum(counts - fit.shapes @ fit.weights, 0)
        return found
