"""Slicing: every length gets the age that the growth curve gives it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve


@dataclass(frozen=True)
class Slices:
    lower: Floats  # by age: where its lengths begin
    upper: Floats  # infinite for the oldest
    portions: Floats  # classes by ages
    numbers: Floats


def slice_lengths(
    lower: Floats, upper: Floats, counts: Floats, curve: GrowthCurve, ages: Floats, *, lead: float, split: bool
) -> Slices:
    """An age begins `lead` years before its birthday: 0.5 rounds to the nearest age, 0 counts completed years."""
    cuts = np.maximum(curve.length(ages[1:] - lead), 0)
    begins = np.append(0.0, cuts)
    ends = np.append(cuts, np.inf)
    if split:
        below_end = np.clip((ends - lower[:, None]) / (upper - lower)[:, None], 0, 1)
        portions = np.diff(below_end, axis=1, prepend=0)
    else:
        portions = np.identity(len(ages))[np.searchsorted(cuts, (lower + upper) / 2, side="right")]
    return Slices(begins, ends, portions, counts @ portions)
