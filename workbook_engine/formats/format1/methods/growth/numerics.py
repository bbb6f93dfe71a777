"""The growth curve and the spread of length at age, from aged fish; and a curve against tagged fish."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.formats.format1.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.formats.format1.methods.growth.numerics_levelling import Trial


@dataclass(frozen=True)
class AtAge:
    """Zeros where a class has no fish, and an SD of 0 where it has under two."""

    n: Floats
    mean_age: Floats
    mean: Floats
    sd: Floats


def at_age(classes: Floats, class_of_fish: Floats, age: Floats, length: Floats, count: Floats) -> AtAge:
    fish = (classes[:, None] == class_of_fish) * count
    n = fish.sum(axis=1)
    mean = divide(fish @ length, n)
    squares = np.sum(fish * (length - mean[:, None]) ** 2, axis=1)
    return AtAge(n, divide(fish @ age, n), mean, np.sqrt(divide(squares, n - 1)) * (np.round(n, 6) >= 2))


def as_growth_curve(trial: Trial, youngest: float) -> GrowthCurve:
    """The trial's x is the time since the `youngest` age, and its rise is positive."""
    linf = trial.base + trial.rise
    return GrowthCurve(linf, trial.rate, youngest + np.log(trial.rise / linf) / trial.rate)


def standard_errors(curve: GrowthCurve, age: Floats, weight: Floats, residual_variance: float) -> Floats:
    """Of Linf, K and t0: the residual variance times the inverse of J'WJ."""
    since = age - curve.t0
    to_come = np.exp(-curve.k * since)
    slopes = np.column_stack(
        [-np.expm1(-curve.k * since), curve.linf * since * to_come, -curve.linf * curve.k * to_come]
    )
    weighted = np.sqrt(weight)[:, None] * slopes
    unit = np.linalg.norm(weighted, axis=0)
    return np.sqrt(residual_variance) * np.linalg.norm(np.linalg.pinv(weighted / unit), axis=1) / unit


def log_variance_line(age: Floats, sd: Floats, weight: Floats) -> tuple[float, float]:
    """ln a and b of Shin's variance = a exp(b age), by weighted regression of the logarithms."""
    slope, intercept = np.polyfit(age, 2 * np.log(sd), 1, w=np.sqrt(weight))
    return float(intercept), float(slope)


def years_to_grow(linf: float, k: float, start: Floats, end: Floats) -> Floats:
    """NaN where either length is at or above Linf."""
    curve = GrowthCurve(linf, k, 0.0)
    reachable = np.maximum(start, end) < linf
    return only_where(reachable, curve.age(np.where(reachable, end, 0)) - curve.age(np.where(reachable, start, 0)))


def length_after(linf: float, k: float, start: Floats, years: Floats) -> Floats:
    return linf - (linf - start) * np.exp(-k * years)
