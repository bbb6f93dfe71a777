"""Slicing gives every length the age at which the growth curve reaches it."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve


@dataclass(frozen=True)
class Slices:
    """This holds the lengths that each age spans, and the fish that fall within them."""

    lower: Floats  # by age: where its lengths begin
    upper: Floats  # infinite for the oldest
    portions: Floats  # classes by ages
    numbers: Floats


def slice_lengths(
    lower: Floats, upper: Floats, counts: Floats, curve: GrowthCurve, ages: Floats, *, lead: float, split: bool
) -> Slices:
    """Cut the length classes into ages, the youngest and the oldest taking all fish beyond them.

    An age begins `lead` years before its birthday: 0.5 rounds to the nearest age, and 0 counts completed years. With
    `split`, a class that spans a cut is shared in proportion; otherwise it goes whole to the age of its midpoint.
    """
    cuts = np.maximum(curve.length(ages[1:] - lead), 0)
    begins = np.append(0.0, cuts)
    ends = np.append(cuts, np.inf)
    if split:
        below_end = np.clip((ends - lower[:, None]) / (upper - lower)[:, None], 0, 1)
        portions = np.diff(below_end, axis=1, prepend=0)
    else:
        age_of_class = np.searchsorted(cuts, (lower + upper) / 2, side="right")
        portions = np.identity(len(ages))[age_of_class]
    return Slices(lower=begins, upper=ends, portions=portions, numbers=counts @ portions)
