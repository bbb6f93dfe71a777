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
    line_end = chosen.linear_below_age
    oldest = chosen.max_age
    return Notice(
        say.LINE_PAST_OLDEST, AND(COUNT(line_end, oldest).eq(2), line_end > oldest), line_end.value > oldest.value
    )


def age_slips(growth: Growth, chosen: Choices, aged: ClassAges) -> list[Notice]:
    """Report ages that seem to be in months, or ten times too large.

    Few fish live past ten times 1 / K, which tests the oldest age and the ages typed for classes. The latter are also
    set against the curve's age, taken as at least 1. The straight line of growth should end while the fish are young.
    """
    line_end = chosen.linear_below_age
    oldest = chosen.max_age
    typed_ages = chosen.class_ages
    k = growth.k
    longest_life = constant(say.LONGEST_LIFE, 10)
    longest_line = constant(say.LONGEST_LINE, 3)
    most_over_curve = constant(say.MOST_OVER_CURVE, 4)
    too_old = ROUND(or_zero(k) * or_zero(oldest), _DECIMALS) > longest_life
    is_too_old = np.round(k.value * oldest.value, _DECIMALS) > longest_life.value

    by_curve = aged.by_curve
    past_curve = AND(COUNT(by_curve) > 0, or_zero(typed_ages) > most_over_curve * MAX(by_curve, 1))
    is_past_curve = typed_ages.values > most_over_curve.value * np.maximum(by_curve.values, 1)
    past_life = ROUND(or_zero(k) * or_zero(typed_ages), _DECIMALS) > longest_life
    is_past_life = np.round(k.value * typed_ages.values, _DECIMALS) > longest_life.value
    return [
        Notice(say.LONG_LIFE, too_old, is_too_old, figures={"age": oldest, "k": k}, at=oldest),
        Notice(
            say.LONG_LINE,
            or_zero(line_end) > longest_line,
            line_end.value > longest_line.value,
            figures={"age": line_end},
        ),
        Notice(
            say.FAR_FROM_CURVE,
            OR(past_curve, past_life),
            is_past_curve | is_past_life,
            typed_ages.axes[0],
            at=typed_ages,
        ),
    ]


def count_slips(classes: LengthClasses, aged: ClassAges, found: Survival) -> list[Notice]:
    """Return the checks for a mistyped count, which can move the mode and so the whole estimate.

    One names a class with many times the fish of both neighbours. The other is for a mode so far along the lengths that
    most fish lie below it and go unused.
    """
    rows = classes.axis
    counts = classes.counts
    total = classes.total
    spike_times = constant(say.SPIKE, 4)
    spike_share = constant(say.SPIKE_SHARE, 0.03)

    def towers(row: int) -> Expr | int:
        """Return the condition that a class has many times the fish of both neighbours, and is no small part of all."""
        beside = [counts.shift(rows, step) for step in (-1, 1) if 0 <= row + step < rows.size]
        if beside:
            return AND(or_zero(counts) > spike_times * MAX(*beside), or_zero(counts) > spike_share * total)
        return 0

    taller_neighbour = np.maximum(previous(counts.numbers, 0), following(counts.numbers, 0))
    is_tower = (
        (counts.numbers > spike_times.value * taller_neighbour)
        & (counts.numbers > spike_share.value * total.value)
        & (rows.size > 1)
    )
    expected_share = divide(found.recruited.value, aged.fish.values.sum())
    share = working(say.USED_SHARE, (), ratio(found.recruited, aged.fish.total()), expected_share)
    least_used = constant(say.LEAST_USED, 0.4)
    late = AND(share > 0, ROUND(share, _DECIMALS) < least_used)
    is_late = share.value > 0 and round(share.value, _DECIMALS) < least_used.value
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
