"""This module computes length at age and the growth curve's errors, and the growth that a curve gives a tagged fish."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.methods.growth.numerics_levelling import Trial
from workbook_engine.methods.growth.numerics_precision import DECIMALS


@dataclass(frozen=True)
class AtAge:
    """This describes the fish of each age class. A class with no fish has zeros, and one with under two an SD of 0."""

    n: Floats
    mean_age: Floats
    mean: Floats
    sd: Floats


def at_age(classes: Floats, class_of_fish: Floats, age: Floats, length: Floats, count: Floats) -> AtAge:
    """Return the fish, the mean age, and the mean and SD of length in each of the age `classes`."""
    fish = (classes[:, None] == class_of_fish) * count  # age classes by input rows
    n = fish.sum(axis=1)
    mean = divide(fish @ length, n)
    squares = np.sum(fish * (length - mean[:, None]) ** 2, axis=1)
    has_sd = np.round(n, DECIMALS) >= 2
    sd = np.sqrt(divide(squares, n - 1)) * has_sd
    return AtAge(n=n, mean_age=divide(fish @ age, n), mean=mean, sd=sd)


def as_growth_curve(trial: Trial, youngest: float) -> GrowthCurve:
    """Rewrite a levelling curve as Linf, K and t0. Its x is the time since the `youngest` age, and it must rise."""
    linf = trial.base + trial.rise
    t0 = youngest + np.log(trial.rise / linf) / trial.rate
    return GrowthCurve(linf=linf, k=trial.rate, t0=t0)


def standard_errors(curve: GrowthCurve, age: Floats, weight: Floats, residual_variance: float) -> Floats:
    """Return the standard errors of Linf, K and t0, from the residual variance times the inverse of J'WJ.

    J holds the curve's slopes in the three parameters. Its columns are scaled to length 1 first, since their sizes
    differ so much that the inverse would lose digits.
    """
    since_t0 = age - curve.t0
    to_come = np.exp(-curve.k * since_t0)
    slopes = np.column_stack(
        [-np.expm1(-curve.k * since_t0), curve.linf * since_t0 * to_come, -curve.linf * curve.k * to_come]
    )
    weighted = np.sqrt(weight)[:, None] * slopes
    column_lengths = np.linalg.norm(weighted, axis=0)
    # The squared length of each row of the pseudo-inverse is an entry on the diagonal of the inverse of J'WJ.
    row_lengths = np.linalg.norm(np.linalg.pinv(weighted / column_lengths), axis=1)
    return np.sqrt(residual_variance) * row_lengths / column_lengths


def log_variance_line(age: Floats, sd: Floats, weight: Floats) -> tuple[float, float]:
    """Return ln a and b of Shin's variance = a exp(b age), by weighted regression of the logarithms."""
    slope, intercept = np.polyfit(age, 2 * np.log(sd), 1, w=np.sqrt(weight))
    return float(intercept), float(slope)


def years_to_grow(linf: float, k: float, start: Floats, end: Floats) -> Floats:
    """Return the years that the curve needs from one length to another, or NaN where either is Linf or more."""
    curve = GrowthCurve(linf, k, t0=0.0)  # t0 drops out of a difference of ages
    reachable = np.maximum(start, end) < linf
    age_at_start = curve.age(np.where(reachable, start, 0))
    age_at_end = curve.age(np.where(reachable, end, 0))
    return only_where(reachable, age_at_end - age_at_start)


def length_after(linf: float, k: float, start: Floats, years: Floats) -> Floats:
    """Return the length that the curve gives a fish of length `start` after so many more `years`."""
    return linf - (linf - start) * np.exp(-k * years)
