"""This module raises a sample to the landings by weight, by Wang and Tanaka's equations 3-4-1 to 3-4-7."""

from dataclasses import dataclass

import numpy as np
from scipy.special import binom

from workbook_engine.arrays import Floats, divide


@dataclass(frozen=True)
class WeightCurve:
    """The curve is W = a L^b, in kg and cm."""

    a: float
    b: float

    def weight(self, length: Floats) -> Floats:
        """Return the weight of a fish of each length, or 0 where there is no length."""
        log_length = np.log(length, out=np.full(np.shape(length), -np.inf), where=length > 0)
        return self.a * np.exp(self.b * log_length)

    def spread_factor(self, mean: Floats, sd: Floats) -> Floats:
        """Return how many times heavier a group is than as many fish of its mean length.

        Long fish gain more than short ones lose. This is the binomial series of L^b, as far as the variance.
        """
        return 1 + binom(self.b, 2) * divide(sd, mean) ** 2


@dataclass(frozen=True)
class Raised:
    """This holds the catch of each group, in number and in kg."""

    numbers: Floats
    weights: Floats


def raise_sample(counts: Floats, sample_kg: Floats, landed_kg: float) -> Raised:
    """Give each group its share of the landed weight, and as many fish as make up that weight."""
    weights = landed_kg * divide(sample_kg, sample_kg.sum())
    numbers = landed_kg * divide(counts, sample_kg.sum())
    return Raised(numbers=numbers, weights=weights)


def mean_age(ages: Floats, numbers: Floats) -> float:
    """Return the mean age of the fish, or NaN if there are none."""
    if numbers.sum() > 0:
        return float(np.average(ages, weights=numbers))
    return np.nan
