"""These notices catch slips in the inputs of Shin's method that the shared checks of classes and growth miss."""

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, MAX, OR, ROUND, or_zero, ratio
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.fishery.mortality_words import BRIEF_Z
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import Choices, ClassAges
from workbook_engine.methods.survival.sheet_mean_age import Survival

_DECIMALS = 6  # so that rounding error decides no comparison


def swapped_ages(chosen: Choices) -> Notice:
    """Report a straight line of growth that runs past the oldest age, as when the two inputs are swapped."""
    below = chosen.linear_below_age
    oldest = chosen.max_age
    return Notice(say.LINE_PAST_OLDEST, AND(COUNT(below, oldest).eq(2), below > oldest), below.value > oldest.value)


def age_slips(growth: Growth, chosen: Choices, aged: ClassAges) -> list[Notice]:
    """Report ages that seem to be in months, or ten times too large. Few fish live past ten times 1 / K."""
    below = chosen.linear_below_age
    oldest = chosen.max_age
    own = chosen.class_ages
    k = growth.k
    life = constant(say.LONGEST_LIFE, 10)
    young = constant(say.LONGEST_LINE, 3)
    times = constant(say.MOST_OVER_CURVE, 4)
    too_old = ROUND(or_zero(k) * or_zero(oldest), _DECIMALS) > life
    is_too_old = np.round(k.value * oldest.value, _DECIMALS) > life.value

    by_curve = aged.by_curve
    past_curve = AND(COUNT(by_curve) > 0, or_zero(own) > times * MAX(by_curve, 1))
    is_past_curve = own.values > times.value * np.maximum(by_curve.values, 1)
    past_life = ROUND(or_zero(k) * or_zero(own), _DECIMALS) > life
    is_past_life = np.round(k.value * own.values, _DECIMALS) > life.value
    return [
        Notice(say.LONG_LIFE, too_old, is_too_old, figures={"age": oldest, "k": k}, at=oldest),
        Notice(say.LONG_LINE, or_zero(below) > young, below.value > young.value, figures={"age": below}),
        Notice(say.FAR_FROM_CURVE, OR(past_curve, past_life), is_past_curve | is_past_life, own.axes[0], at=own),
    ]


def count_slips(classes: LengthClasses, aged: ClassAges, found: Survival) -> list[Notice]:
    """Return the checks for a mistyped count, which can move the mode and so the whole estimate.

    One names a class with many times the fish of both neighbours. The other is for a mode so far along the lengths that
    most fish lie below it and go unused.
    """
    rows = classes.axis
    counts = classes.counts
    total = classes.total
    times = constant(say.SPIKE, 4)
    part = constant(say.SPIKE_SHARE, 0.03)

    def towers(row: int) -> Expr | int:
        """Return the condition that a class has many times the fish of both neighbours, and is no small part of all."""
        beside = [counts.shift(rows, step) for step in (-1, 1) if 0 <= row + step < rows.size]
        if beside:
            return AND(or_zero(counts) > times * MAX(*beside), or_zero(counts) > part * total)
        return 0

    tallest = np.maximum(previous(counts.numbers, 0), following(counts.numbers, 0))
    is_tower = (counts.numbers > times.value * tallest) & (counts.numbers > part.value * total.value) & (rows.size > 1)
    expected = divide(found.recruited.value, aged.fish.values.sum())
    share = working(say.USED_SHARE, (), ratio(found.recruited, aged.fish.total()), expected)
    least = constant(say.LEAST_USED, 0.4)
    late = AND(share > 0, ROUND(share, _DECIMALS) < least)
    is_late = share.value > 0 and round(share.value, _DECIMALS) < least.value
    return [
        Notice(say.TOWERING_CLASS, towers, is_tower, rows, at=counts),
        Notice(say.LATE_MODE, late, is_late, figures={"share": share}, at=counts),
    ]


def rate_slips(growth: Growth, found: Survival) -> list[Notice]:
    """Report an unlikely Z. It is in proportion to K, so a slip in K that leaves a likely curve still shows here."""
    highest = constant(say.HIGHEST_Z, 3.5)
    lowest = constant(say.LOWEST_Z, 0.1)
    z = working(BRIEF_Z, (), found.z, found.z.value)
    when = AND(z > 0, OR(z > highest, z < lowest))
    holds = z.value > 0 and not lowest.value <= z.value <= highest.value
    return [Notice(say.ODD_Z, when, holds, figures={"z": z}, at=growth.k)]
