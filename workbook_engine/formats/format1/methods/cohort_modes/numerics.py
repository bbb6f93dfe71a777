"""Wang and Tanaka's section 3-4: normal cohorts on the growth curve, whose weights are fitted to a length sample.

A cohort's age is in periods, and its shape is its chance of each class. Shapes are classes by cohorts."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Floats, divide
from workbook_engine.methods.cohort_modes.numerics import (
    FEW_FISH,
    ROUNDS,
    Sizes,
    age_rows,
    exact_weights,
    has_enough,
    kept_cohorts,
    readjust,
    shapes_of,
    starting_weights,
)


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
        mean, rows = sizes.mean(cohorts), age_rows(len(cohorts), sizes.periods, season)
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
        so its own spread would leave that error out.
        """
        drawn = np.random.default_rng(seed).multinomial(measured, counts / counts.sum(), samples)
        fitted = [self.exact_shares(sample) for sample in drawn.astype(float)]
        low, high = np.quantile(fitted, [0.025, 0.975], axis=0, method="weibull")
        return np.array([np.minimum(low, shares), np.maximum(high, shares)])
