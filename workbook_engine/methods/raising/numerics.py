"""Raising a sample to the landings by weight: Wang and Tanaka's equations 3-4-1 to 3-4-7."""

from dataclasses import dataclass

import numpy as np
from scipy.special import binom

from workbook_engine.arrays import Floats, divide


@dataclass(frozen=True)
class WeightCurve:
    """W = a L^b, in kg and cm."""

    a: float
    b: float

    def weight(self, length: Floats) -> Floats:
        """0 where there is no length."""
        return self.a * np.exp(self.b * np.log(length, out=np.full(np.shape(length), -np.inf), where=length > 0))

    def spread_factor(self, mean: Floats, sd: Floats) -> Floats:
        """How much more a group weighs than as many fish of its mean length: the binomial series to the variance."""
        return 1 + binom(self.b, 2) * divide(sd, mean) ** 2


@dataclass(frozen=True)
class Raised:
    numbers: Floats
    weights: Floats


def raise_sample(counts: Floats, sample_kg: Floats, landed_kg: float) -> Raised:
    """Each group takes its share of the landed weight, and holds as many fish as make up that weight."""
    weights = landed_kg * divide(sample_kg, sample_kg.sum())
    return Raised(landed_kg * divide(counts, sample_kg.sum()), weights)


def mean_age(ages: Floats, numbers: Floats) -> float:
    """NaN without fish."""
    if numbers.sum() > 0:
        return float(np.average(ages, weights=numbers))
    return np.nan
