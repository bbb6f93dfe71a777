"""Wang and Tanaka's section 3-4: normal cohorts on the growth curve, whose weights are fitted to a length sample.

A cohort's age is in periods, and its shape is its chance of each class. Shapes are classes by cohorts.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import nnls

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.fishery.key.numerics import density_chances
from workbook_engine.fishery.share_interval.numerics import wilson_interval

ROUNDS = 20
FEW_FISH = 0.01  # of the mean class count
REACH = 8.0  # SDs from its mean, past which a cohort has no fish
VANISHED = 1e-6  # of the sample: multiplying a weight never brings it to 0
GRID_STEPS = 2 / 5.0 ** np.arange(4)
GRID_REACH = 5
# The factors A that each grid tries, from coarse to fine.
GRIDS = [grid[grid > 0] for grid in 1 + np.outer(GRID_STEPS, np.arange(-GRID_REACH, GRID_REACH + 1))]


@dataclass(frozen=True)
class Sizes:
    """Length at a cohort's age: equations 2-3-1 and 3-3-6. Both are 0 until the curve is above 0."""

    curve: GrowthCurve
    sd_inf: float
    sd_rate: float  # per period
    periods: int

    def mean(self, age: Floats) -> Floats:
        return np.fmax(self.curve.length(age / self.periods), 0)

    def sd(self, age: Floats) -> Floats:
        return np.where(self.mean(age) > 0, -self.sd_inf * np.expm1(-self.sd_rate * age), 0.0)


@dataclass(frozen=True)
class Start:
    kept: Flags
    left_over: Floats  # classes by cohorts: what the younger cohorts have not taken
    half_fish: Floats
    half_chance: Floats
    weights: Floats


@dataclass(frozen=True)
class Readjusted:
    """Cohorts by rounds."""

    best: Floats  # the weight that would be best while the others stand still
    factors: Floats  # with the grids in front
    weights: Floats
    final: Floats  # by cohort


def shapes_of(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> Floats:
    """Equation 3-3-1; 0 for a cohort with no SD."""
    within = np.abs((lower + upper)[:, None] / 2 - mean) < REACH * sd
    return np.where(within, density_chances(lower, upper, mean, np.where(sd > 0, sd, 1)), 0.0)


def has_enough(counts: Floats, few: float) -> Flags:
    """Whether each class and its two neighbours average `few` fish or more."""
    return np.round(divide(np.convolve(counts, np.ones(3) / 3)[1:-1], few), 9) >= 1


def kept_cohorts(lower: Floats, upper: Floats, enough: Flags, mean: Floats, shapes: Floats) -> Flags:
    in_half = lower[:, None] <= mean
    return (enough @ (in_half & (upper[:, None] > mean))) & (shapes * in_half).any(axis=0)


def starting_weights(lower: Floats, upper: Floats, counts: Floats, mean: Floats, shapes: Floats, few: float) -> Start:
    """From the young end, each cohort takes what is left up to the class of its mean (equations 3-3-2 to 3-3-4)."""
    kept = kept_cohorts(lower, upper, has_enough(counts, few), mean, shapes)
    left_over = np.zeros(shapes.shape)
    (fish, chance, weights) = np.zeros((3, len(mean)))
    for cohort, shape in enumerate(shapes.T):
        half = lower <= mean[cohort]
        left_over[:, cohort], fish[cohort], chance[cohort] = counts, counts[half].sum(), shape[half].sum()
        if kept[cohort]:
            weights[cohort] = max(fish[cohort] / chance[cohort], few)  # a weight of 0 could never be readjusted
            counts = np.maximum(counts - weights[cohort] * shape, 0)
    return Start(kept=kept, left_over=left_over, half_fish=fish, half_chance=chance, weights=weights)


def readjust(counts: Floats, shapes: Floats, start: Floats, rounds: int = ROUNDS) -> Readjusted:
    """Try every factor of each grid on one cohort after another, and keep that with the least sum of squares."""
    weights = start.copy()
    (best, history) = np.zeros((2, len(start), rounds))
    factors = np.ones((len(GRIDS), len(start), rounds))
    for number in range(rounds):
        for cohort in np.flatnonzero(start > 0):
            shape = shapes[:, cohort]
            weight = weights[cohort]
            pull = (counts - shapes @ weights) @ shape
            stiffness = shape @ shape
            best[cohort, number] = weight + pull / stiffness
            for level, grid in enumerate(GRIDS):
                added = weight * (grid - 1)
                # The change in the sum of squares keeps its digits where the sum itself would not.
                choice = np.argmin(added * (added * stiffness - 2 * pull))
                factors[level, cohort, number] = grid[choice]
                weight = weight * grid[choice]
                pull = pull - added[choice] * stiffness
            weights[cohort] = weight
        history[:, number] = weights
    return Readjusted(best, factors, history, np.where(weights > VANISHED * counts.sum(), weights, 0.0))


def exact_weights(counts: Floats, shapes: Floats, kept: Flags) -> Floats:
    """The non-negative least-squares weights of the cohorts that are kept."""
    weights = np.zeros(len(kept))
    if kept.any():
        norms = np.linalg.norm(shapes[:, kept], axis=0)
        weights[kept] = nnls(shapes[:, kept] / norms, counts, maxiter=100 * len(norms))[0] / norms
    return weights


def age_rows(cohorts: int, periods: int, season: float) -> NDArray[np.intp]:
    """Which of the ages each cohort counts to: that which it had in the year's first period (equation 3-4-7)."""
    return np.maximum((np.arange(cohorts) - (season - 1)) // periods, 0).astype(np.intp)


@dataclass(frozen=True)
class Model:
    """Cohorts in the classes of a sample: all that is fixed before any fish is counted."""

    lower: Floats
    upper: Floats
    mean: Floats
    shapes: Floats
    rows: NDArray[np.intp]
    ages: int

    @classmethod
    def of(cls, lower: Floats, upper: Floats, sizes: Sizes, ages: Floats, season: float = 1) -> "Model":
        """`ages` are a year apart."""
        cohorts = ages[0] * sizes.periods + np.arange(len(ages) * sizes.periods)
        mean = sizes.mean(cohorts)
        rows = age_rows(len(cohorts), sizes.periods, season)
        return cls(lower, upper, mean, shapes_of(lower, upper, mean, sizes.sd(cohorts)), rows, len(ages))

    def shares_from(self, weights: Floats) -> Floats:
        fish = np.bincount(self.rows, weights * self.shapes.sum(axis=0), self.ages)
        return divide(fish, fish.sum())

    def shares(self, counts: Floats, rounds: int = ROUNDS) -> Floats:
        """The share of each age, by the paper's readjustment."""
        start = starting_weights(self.lower, self.upper, counts, self.mean, self.shapes, FEW_FISH * counts.mean())
        return self.shares_from(readjust(counts, self.shapes, start.weights, rounds).final)

    def exact_shares(self, counts: Floats) -> Floats:
        enough = has_enough(counts, FEW_FISH * counts.mean())
        kept = kept_cohorts(self.lower, self.upper, enough, self.mean, self.shapes)
        return self.shares_from(exact_weights(counts, self.shapes, kept))

    def interval(self, counts: Floats, shares: Floats, measured: int, samples: int, seed: int) -> Floats:
        """The lower and upper 95% limits of each share, stretched to hold `shares`.

        The resamples are fitted exactly. The readjustment stops short of the best fit in much the same way on each,
        so its own spread would leave that error out. An age that no resample has may still hold as many fish as a
        sample of this size could miss.
        """
        drawn = np.random.default_rng(seed).multinomial(measured, counts / counts.sum(), samples)
        fitted = [self.exact_shares(sample) for sample in drawn.astype(float)]
        low, high = np.quantile(fitted, [0.025, 0.975], axis=0, method="weibull")
        _, unseen = wilson_interval(np.zeros(1), np.array([measured]))
        return np.array([np.minimum(low, np.minimum(shares, 1 - unseen)), np.maximum(high, np.maximum(shares, unseen))])
