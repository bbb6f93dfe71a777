"""Total mortality from the fall in numbers with age: by regression, and by Chapman and Robson's estimator."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy.special import stdtrit

from workbook_engine.arrays import Floats


@dataclass(frozen=True)
class Regression:
    """ln(number) = intercept - z age. Two ages give no error, and it is then NaN."""

    z: float
    intercept: float
    residuals: Floats
    se: float
    t: float  # Student's, for the interval


def regress(ages: Floats, numbers: Floats, confidence: float = 0.95) -> Regression:
    """Needs two ages or more, and numbers above 0."""
    design = np.column_stack([np.ones(len(ages)), -ages])
    logs = np.log(numbers)
    freedom = len(ages) - 2
    solver = np.linalg.pinv(design)
    intercept, z = solver @ logs
    residuals = logs - design @ [intercept, z]
    if not freedom:
        return Regression(z=z, intercept=intercept, residuals=residuals, se=np.nan, t=np.nan)
    se = np.sqrt(residuals @ residuals / freedom) * np.linalg.norm(solver[1])
    return Regression(z=z, intercept=intercept, residuals=residuals, se=se, t=stdtrit(freedom, (1 + confidence) / 2))


@dataclass(frozen=True)
class ChapmanRobson:
    survival: float
    se: float
    z_corrected: float  # for the bias of -ln(survival); NaN with a plus group
    expected: Floats  # the fish at each age if survival is constant

    @property
    def z(self) -> float:
        return float(-np.log(self.survival))

    @property
    def z_se(self) -> float:
        return self.se / self.survival


def chapman_robson(years: Floats, fish: Floats, *, plus_group: bool = False) -> ChapmanRobson:
    """`years` count from the first age. Needs two fish or more, and one at least past the first age."""
    n = float(fish.sum())
    total = float(years @ fish)
    if plus_group:
        survival = total / (fish[:-1].sum() + total)
        variance = survival * (1 - survival) ** 2 / (n * (1 - survival ** years[-1]))
        expected = -n * np.diff(survival**years, append=0)
        return ChapmanRobson(survival, np.sqrt(variance), np.nan, expected)
    # The variance is a difference of nearly equal ratios when there are millions of fish.
    count = Fraction(n)
    summed = Fraction(total)
    exact = summed / (count + summed - 1)
    variance = float(exact * (exact - (summed - 1) / (count + summed - 2)))
    survival = float(exact)
    bias = float((count - 1) * (count - 2) / (count * (summed + 1) * (count + summed - 1)))
    return ChapmanRobson(survival, np.sqrt(variance), -np.log(survival) - bias, n * (1 - survival) * survival**years)


def beverton_holt_z(years: Floats, fish: Floats) -> float:
    """From the mean age, the first age beginning half a year before its label."""
    return float(1 / np.average(years + 0.5, weights=fish))
