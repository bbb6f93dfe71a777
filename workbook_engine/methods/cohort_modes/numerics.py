"""Wang and Tanaka's section 3-4 puts normal cohorts on the growth curve, and fits their weights to a length sample.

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
GRID_STEPS = 2 / 5.0 ** np.arange(4)  # the paper's four grids, each five times finer than the last
GRID_REACH = 5  # steps on each side of a factor of 1
# These are the factors A that each grid tries, from coarse to fine.
GRIDS = [grid[grid > 0] for grid in 1 + np.outer(GRID_STEPS, np.arange(-GRID_REACH, GRID_REACH + 1))]
DECIMALS = 9  # so that rounding error decides no comparison
_NNLS_STEPS_A_COHORT = 100  # more than SciPy's default, since old cohorts are nearly alike
_LIMITS_95 = (0.025, 0.975)


@dataclass(frozen=True)
class Sizes:
    """This gives the mean and SD of length at a cohort's age. Both are 0 until the growth curve is above 0."""

    curve: GrowthCurve
    sd_inf: float
    sd_rate: float  # per period
    periods: int

    def mean(self, age: Floats) -> Floats:
        """Return the length on the growth curve at `age`, which is in periods (equation 2-3-1)."""
        return np.fmax(self.curve.length(age / self.periods), 0)

    def sd(self, age: Floats) -> Floats:
        """Return the SD of length, which rises with `age` and levels off at `sd_inf` (equation 3-3-6)."""
        return np.where(self.mean(age) > 0, -self.sd_inf * np.expm1(-self.sd_rate * age), 0.0)


@dataclass(frozen=True)
class Start:
    """This holds the starting weights, and for each cohort the fish and the chance of its left half that give them."""

    kept: Flags
    left_over: Floats  # classes by cohorts: what the younger cohorts have not taken
    half_fish: Floats  # what is left over in the classes up to that of the cohort's mean
    half_chance: Floats  # the cohort's chance of those classes
    weights: Floats


@dataclass(frozen=True)
class Readjusted:
    """This holds every round of readjustment. Its arrays are cohorts by rounds."""

    best: Floats  # the weight that would be best while the others stand still
    factors: Floats  # grids by cohorts by rounds
    weights: Floats  # after each round
    final: Floats  # by cohort: the last round's weights, with 0 for those that have vanished


def shapes_of(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> Floats:
    """Return each cohort's chance of each class (equation 3-3-1), or zeros for a cohort with no SD.

    That is the normal density at the midpoint times the width, and 0 from `REACH` SDs away.
    """
    within = np.abs((lower + upper)[:, None] / 2 - mean) < REACH * sd
    return np.where(within, density_chances(lower, upper, mean, np.where(sd > 0, sd, 1)), 0.0)


def has_enough(counts: Floats, few: float) -> Flags:
    """Flag each class that, with its two neighbours, averages `few` fish or more."""
    average = np.convolve(counts, np.ones(3) / 3)[1:-1]
    return np.round(divide(average, few), DECIMALS) >= 1


def kept_cohorts(lower: Floats, upper: Floats, enough: Flags, mean: Floats, shapes: Floats) -> Flags:
    """Flag the cohorts to fit: those whose mean lies in a class with `enough` fish, and that have a left half."""
    in_left_half = lower[:, None] <= mean
    holds_mean = in_left_half & (upper[:, None] > mean)
    has_left_half = (shapes * in_left_half).any(axis=0)
    return (enough @ holds_mean) & has_left_half


def starting_weights(lower: Floats, upper: Floats, counts: Floats, mean: Floats, shapes: Floats, few: float) -> Start:
    """Let each cohort, from the young end, take what is left up to the class of its mean (equations 3-3-2 to 3-3-4).

    Only the left half is used, since older cohorts overlap the right.
    """
    kept = kept_cohorts(lower, upper, has_enough(counts, few), mean, shapes)
    left_over = np.zeros(shapes.shape)
    fish, chance, weights = np.zeros((3, len(mean)))
    for cohort, shape in enumerate(shapes.T):
        in_left_half = lower <= mean[cohort]
        left_over[:, cohort] = counts
        fish[cohort] = counts[in_left_half].sum()
        chance[cohort] = shape[in_left_half].sum()
        if kept[cohort]:
            weights[cohort] = max(fish[cohort] / chance[cohort], few)  # a weight of 0 could never be readjusted
            counts = np.maximum(counts - weights[cohort] * shape, 0)
    return Start(kept=kept, left_over=left_over, half_fish=fish, half_chance=chance, weights=weights)


def readjust(counts: Floats, shapes: Floats, start: Floats, rounds: int = ROUNDS) -> Readjusted:
    """Try every factor of each grid on one cohort after another, and keep that with the least sum of squares.

    A cohort that starts at 0 was not kept, and is passed over. `_through_the_grids` says what `pull` and `stiffness`
    are.
    """
    weights = start.copy()
    best, history = np.zeros((2, len(start), rounds))
    factors = np.ones((len(GRIDS), len(start), rounds))
    for number in range(rounds):
        for cohort in np.flatnonzero(start > 0):
            shape = shapes[:, cohort]
            weight = weights[cohort]
            pull = np.float64((counts - shapes @ weights) @ shape)
            stiffness = np.float64(shape @ shape)
            best[cohort, number] = weight + pull / stiffness
            weights[cohort], factors[:, cohort, number] = _through_the_grids(weight, pull, stiffness)
        history[:, number] = weights
    final = np.where(weights > VANISHED * counts.sum(), weights, 0.0)
    return Readjusted(best=best, factors=factors, weights=history, final=final)


def _through_the_grids(weight: float, pull: float, stiffness: float) -> tuple[float, list[float]]:
    """Multiply one cohort's weight by the best factor of each grid in turn. Return the weight and the factors.

    `pull` is the sum of the residuals times the cohort's shape, and `stiffness` the sum of that shape squared. Adding d
    to the weight changes the sum of squares by d (d stiffness - 2 pull). The factors are compared by that change, which
    keeps its digits where the sum itself would not.
    """
    factors = []
    for grid in GRIDS:
        added = weight * (grid - 1)
        choice = np.argmin(added * (added * stiffness - 2 * pull))
        factors.append(grid[choice])
        weight = weight * grid[choice]
        pull = pull - added[choice] * stiffness
    return weight, factors


def exact_weights(counts: Floats, shapes: Floats, kept: Flags) -> Floats:
    """Return the best weights, none below 0, of the cohorts that are `kept`. Readjustment only approaches these.

    This is non-negative least squares, on shapes that are scaled to length 1.
    """
    weights = np.zeros(len(kept))
    if kept.any():
        norms = np.linalg.norm(shapes[:, kept], axis=0)
        scaled, _ = nnls(shapes[:, kept] / norms, counts, maxiter=_NNLS_STEPS_A_COHORT * len(norms))
        weights[kept] = scaled / norms
    return weights


def age_rows(cohorts: int, periods: int, season: float) -> NDArray[np.intp]:
    """Return, for each cohort, the row of the age table that its fish are counted in (equation 3-4-7).

    `season` is the period of the year in which the sample was taken, from 1. A cohort counts to the age that it had in
    the year's first period, or to the first row if that age is not listed.
    """
    return np.maximum((np.arange(cohorts) - (season - 1)) // periods, 0).astype(np.intp)


@dataclass(frozen=True)
class Model:
    """A model is the cohorts in the classes of a sample, which is all that is fixed before any fish is counted."""

    lower: Floats
    upper: Floats
    mean: Floats
    shapes: Floats
    rows: NDArray[np.intp]  # the row of the age that each cohort counts to
    ages: int  # how many there are

    @classmethod
    def of(cls, lower: Floats, upper: Floats, sizes: Sizes, ages: Floats, season: float = 1) -> "Model":
        """Make the model with a cohort for each period of each of `ages`, which are a year apart."""
        cohorts = ages[0] * sizes.periods + np.arange(len(ages) * sizes.periods)
        mean = sizes.mean(cohorts)
        rows = age_rows(len(cohorts), sizes.periods, season)
        shapes = shapes_of(lower, upper, mean, sizes.sd(cohorts))
        return cls(lower=lower, upper=upper, mean=mean, shapes=shapes, rows=rows, ages=len(ages))

    def shares_from(self, weights: Floats) -> Floats:
        """Return each age's share of the fish that these weights put within the classes."""
        fish = np.bincount(self.rows, weights * self.shapes.sum(axis=0), self.ages)
        return divide(fish, fish.sum())

    def shares(self, counts: Floats, rounds: int = ROUNDS) -> Floats:
        """Return the share of each age, by the paper's readjustment."""
        start = starting_weights(self.lower, self.upper, counts, self.mean, self.shapes, FEW_FISH * counts.mean())
        return self.shares_from(readjust(counts, self.shapes, start.weights, rounds).final)

    def exact_shares(self, counts: Floats) -> Floats:
        """Return the share of each age, by the exact least-squares weights."""
        enough = has_enough(counts, FEW_FISH * counts.mean())
        kept = kept_cohorts(self.lower, self.upper, enough, self.mean, self.shapes)
        return self.shares_from(exact_weights(counts, self.shapes, kept))

    def interval(self, counts: Floats, shares: Floats, fish_measured: int, resamples: int, seed: int) -> Floats:
        """Return the lower and upper 95% limits of each age's share, by drawing the measured fish again and again.

        `shares` are the reported ones, from the paper's readjustment. That stops short of the best fit, and would do so
        alike on every resample, which would hide its error. So the resamples are fitted exactly, and the limits are
        then widened to take in `shares`.
        """
        drawn = np.random.default_rng(seed).multinomial(fish_measured, counts / counts.sum(), resamples)
        fitted = [self.exact_shares(resample) for resample in drawn.astype(float)]
        # NumPy's usual quantiles lie too far in when the resamples are few. These leave 2.5% outside on average.
        low, high = np.quantile(fitted, _LIMITS_95, axis=0, method="weibull")
        low = np.minimum(low, shares)
        high = np.maximum(high, shares)
        # A sample can miss a small share altogether. So no age is certainly absent, and none is certainly all the fish.
        _, missable_share = wilson_interval(np.zeros(1), np.array([fish_measured]))
        low = np.minimum(low, 1 - missable_share)
        high = np.maximum(high, missable_share)
        return np.array([low, high])
