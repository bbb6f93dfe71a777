"""This module estimates total mortality from numbers at age, by regression and by Chapman and Robson's method."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import Floats


@dataclass(frozen=True)
class Regression:
    """This is the line ln(number) = intercept - z age. With only two ages, `se` and `t` are NaN."""

    z: float
    intercept: float
    residuals: Floats
    se: float
    t: float  # Student's, for the interval


def regress(ages: Floats, numbers: Floats, confidence: float = 0.95) -> Regression:
    """Fit a line to the logarithm of the numbers by least squares. It needs two ages or more, and numbers above 0."""
    design = np.column_stack([np.ones(len(ages)), -ages])
    logs = np.log(numbers)
    freedom = len(ages) - 2
    pseudo_inverse = np.linalg.pinv(design)
    intercept, z = pseudo_inverse @ logs
    residuals = logs - design @ [intercept, z]
    if not freedom:
        return Regression(z=z, intercept=intercept, residuals=residuals, se=np.nan, t=np.nan)
    # Z is the second row of the pseudo-inverse times the logs, so that row's length carries their scatter into Z.
    se = np.sqrt(residuals @ residuals / freedom) * np.linalg.norm(pseudo_inverse[1])
    t = stdtrit(freedom, (1 + confidence) / 2)
    return Regression(z=z, intercept=intercept, residuals=residuals, se=se, t=t)


@dataclass(frozen=True)
class ChapmanRobson:
    """This holds Chapman and Robson's annual survival and its standard error, from which Z follows."""

    survival: float
    se: float
    z_corrected: float  # for the bias of -ln(survival); NaN with a plus group
    expected: Floats  # the fish at each age if survival is constant

    @property
    def z(self) -> float:
        """Return the total mortality a year, -ln(survival), with no correction for bias."""
        return float(-np.log(self.survival))

    @property
    def z_se(self) -> float:
        """Return the standard error of Z, by the delta method."""
        return self.se / self.survival


def chapman_robson(years: Floats, fish: Floats, *, plus_group: bool = False) -> ChapmanRobson:
    """Estimate survival from the mean age of counted fish, whose `years` count from the first age.

    It needs two fish or more, and at least one past the first age. With `plus_group`, the last age holds all older
    fish.

    For n fish whose years add up to T, survival is S = T / (n + T - 1), with variance S (S - (T - 1) / (n + T - 2)).
    With m of them in a plus group x years on, S = T / (n - m + T), with variance S (1 - S)² / (n (1 - S^x)).
    """
    n = float(fish.sum())
    summed_years = float(years @ fish)
    if plus_group:
        survival = summed_years / (fish[:-1].sum() + summed_years)
        variance = survival * (1 - survival) ** 2 / (n * (1 - survival ** years[-1]))
        expected = -n * np.diff(survival**years, append=0)
        return ChapmanRobson(survival=survival, se=np.sqrt(variance), z_corrected=np.nan, expected=expected)
    # With millions of fish the variance is a difference of nearly equal ratios, so exact fractions are used.
    exact_n = Fraction(n)
    exact_years = Fraction(summed_years)
    exact_survival = exact_years / (exact_n + exact_years - 1)
    variance = float(exact_survival * (exact_survival - (exact_years - 1) / (exact_n + exact_years - 2)))
    survival = float(exact_survival)
    bias = float((exact_n - 1) * (exact_n - 2) / (exact_n * (exact_years + 1) * (exact_n + exact_years - 1)))
    expected = n * (1 - survival) * survival**years
    return ChapmanRobson(
        survival=survival, se=np.sqrt(variance), z_corrected=-np.log(survival) - bias, expected=expected
    )


def beverton_holt_z(years: Floats, fish: Floats) -> float:
    """Return Beverton and Holt's Z from the mean age, taking the first age to begin half a year before its label."""
    return float(1 / np.average(years + 0.5, weights=fish))
