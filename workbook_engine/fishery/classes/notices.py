"""These checks catch slips in typing grades and length classes."""

import numpy as np

from workbook_engine.arrays import Flags, following, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    ISNUMBER,
    MIN,
    NOT,
    OR,
    ROUND,
    SUBSTITUTE,
    SUMPRODUCT,
    flag,
)
from workbook_engine.fishery.classes import words as say
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark

_LIMIT_DECIMALS = 6  # so that rounding error decides no comparison
_WEIGHT_DECIMALS = 3  # a weight in kg is recorded to the gram at most
_WIDE_SPACE = "\N{IDEOGRAPHIC SPACE}"


def bare_names(names: Block) -> Block:
    """Return the names without spaces, which cannot be seen."""
    formula = SUBSTITUTE(SUBSTITUTE(names, " ", ""), _WIDE_SPACE, "")
    bare = [name.replace(" ", "").replace(_WIDE_SPACE, "") for name in names.values]
    return working(say.BARE_NAME, names.axes, formula, bare)


def repeated_grade_notice(names: Block) -> Notice:
    """Name each grade that stands a second time, whatever its spaces and capitals."""
    (axis,) = names.axes
    bare = bare_names(names)
    folded = [name.lower() for name in bare.values]  # as a spreadsheet compares text
    holds = [bool(name) and name in folded[:row] for row, name in enumerate(folded)]
    when = AND(bare.ne(""), SUMPRODUCT(bare.so_far(axis).eq(bare) * 1) > 1)
    return Notice(say.GRADE_TWICE, when, holds, axis, labels=bare, at=names)


def landing_notices(names: Block, landed: Block, landed_kg: Block | None = None) -> list[Notice]:
    """Check for a named grade left blank, landings with no grade, and fish that look like kg."""
    typed = [landed] if landed_kg is None else [landed, landed_kg]
    has_some = ~np.isnan([block.values for block in typed]).all(axis=0)
    is_named = names.values != ""
    (axis,) = names.axes
    return [
        Notice(say.BLANK_GRADE, AND(names.ne(""), COUNT(*typed).eq(0)), is_named & ~has_some, axis, at=landed),
        Notice(say.NAMELESS, AND(names.eq(""), COUNT(*typed) > 0), ~is_named & has_some, axis, at=names),
        _like_kg_notice(landed),
    ]


def grade_limit_notice(begins: Block, used: Expr, is_used: Flags) -> Notice:
    """Name the grades whose lower limit is missing, or not above the one before. The smallest needs none."""
    (axis,) = begins.axes

    def out_of_order(row: int) -> Expr:
        if row == 0:
            return begins < 0
        before = begins.shift(axis, -1)
        in_order = [begins > before, ISNUMBER(begins)]
        follows_smallest = row == 1  # whose limit may be empty
        if not follows_smallest:
            in_order.append(ISNUMBER(before))
        return AND(OR(used, ISNUMBER(begins)), NOT(AND(*in_order)))

    limits = np.append(begins.numbers[0], begins.values[1:])  # only the smallest grade's empty limit counts as 0
    holds = (is_used | ~np.isnan(begins.values)) & ~(begins.values > previous(limits))
    holds[0] = begins.values[0] < 0
    return Notice(say.BAD_GRADES, out_of_order, holds, axis, at=begins)


def length_limit_notices(lower: Block, upper: Block, counts: Block | None = None) -> list[Notice]:
    """Check that the length classes run from short to long with no gap or overlap.

    Two common slips get a message of their own: the lower and upper limits swapped, and the classes typed from long to
    short.
    """
    (axis,) = lower.axes
    midpoint = axis.labels
    typed = [lower, upper] if counts is None else [lower, upper, counts]

    def out_of_order(row: int) -> Expr:
        in_order = [ISNUMBER(midpoint), upper > lower]
        has_class_before = row > 0
        if has_class_before:
            gap = ROUND(lower - upper.shift(axis, -1), _LIMIT_DECIMALS)
            in_order += [ISNUMBER(midpoint.shift(axis, -1)), gap.eq(0)]
        return AND(COUNT(*typed) > 0, NOT(AND(*in_order)))

    has_entry = ~np.isnan([block.values for block in typed]).all(axis=0)
    follows_on = np.round(lower.values - previous(upper.values), _LIMIT_DECIMALS) == 0
    follows_on &= ~np.isnan(previous(midpoint.values))
    follows_on[0] = True
    holds = has_entry & ~((upper.values > lower.values) & follows_on)

    second_row = min(1, axis.size - 1)
    swapped = AND(ISNUMBER(midpoint.at(axis, 0)), upper.at(axis, 0) < lower.at(axis, 0))
    falling = AND(ISNUMBER(lower.at(axis, second_row)), lower.at(axis, second_row) < lower.at(axis, 0))
    return [
        Notice(say.LIMITS_SWAPPED, swapped, upper.values[0] < lower.values[0], at=lower),
        Notice(say.LONG_TO_SHORT, falling, lower.values[second_row] < lower.numbers[0], at=lower),
        Notice(say.BAD_CLASSES, out_of_order, holds, axis, at=lower),
    ]


def blank_count_notice(counts: Block, remark: Remark = say.BLANK_COUNT) -> Notice:
    """Name each empty cell that has counts above and below it, since its count may have been forgotten."""
    (axis,) = counts.axes
    is_filled = ~np.isnan(counts.values)
    when = AND(NOT(ISNUMBER(counts)), COUNT(counts.so_far(axis)) > 0, COUNT(counts.onward(axis)) > 0)
    holds = ~is_filled & (np.cumsum(is_filled) > 0) & (np.cumsum(is_filled[::-1])[::-1] > 0)
    return Notice(remark, when, holds, axis, at=counts)


def spike_notice(lower: Block, upper: Block, counts: Block, total: Block) -> Notice:
    """Name each count that is far above or far below both neighbours, as a slipped digit would leave it.

    Only narrow classes are checked, since a wide one may hold a whole age. `times` is also added as a margin of a few
    fish, so that chance among small counts raises no alarm.
    """
    (axis,) = counts.axes
    fish = counts.numbers
    times = constant(say.SPIKE_TIMES, 5)
    share = constant(say.SPIKE_SHARE, 0.1)
    narrow = constant(say.NARROW_CLASS, 0.085)
    before = counts.shift(axis, -1)
    after = counts.shift(axis, 1)
    peak = AND(counts > share * total, 2 * counts > times * (before + after + times))
    hole = AND(2 * MIN(before, after) > share * total, MIN(before, after) > times * (counts + times))
    when = AND(COUNT(before, counts, after).eq(3), upper - lower < narrow * upper, OR(peak, hole))

    neighbours = np.array([previous(counts.values), following(counts.values)])
    many_fish = share.value * total.value
    is_peak = (fish > many_fish) & (2 * fish > times.value * (neighbours.sum(axis=0) + times.value))
    smaller_neighbour = neighbours.min(axis=0)
    is_hole = (2 * smaller_neighbour > many_fish) & (smaller_neighbour > times.value * (counts.values + times.value))
    holds = (upper.numbers - lower.numbers < narrow.value * upper.numbers) & (is_peak | is_hole)

    def stands_out(row: int) -> Expr | int:
        has_both_neighbours = 0 < row < axis.size - 1
        return when if has_both_neighbours else 0

    return Notice(say.COUNT_STANDS_OUT, stands_out, holds, axis, at=counts)


def odd_length_notice(mean: Block, at: Block) -> Notice:
    """Caution when the mean length is implausible in cm, which suggests lengths typed in mm or m.

    `at` is the input to which the notice points.
    """
    longest = constant(say.LONGEST_MEAN, 280)
    shortest = constant(say.SHORTEST_MEAN, 1)
    when = AND(mean > 0, OR(mean > longest, mean < shortest))
    holds = mean.value > 0 and not shortest.value <= mean.value <= longest.value
    return Notice(say.ODD_LENGTHS, when, holds, figures={"mean": mean}, at=at)


def percent_notice(counts: Block, total: Block, sampled: Block | None = None) -> Notice:
    """Caution when the counts have decimals and add up to about 100 or 1, as percentages or shares do.

    The caution lapses once `sampled`, the number of fish really measured, is typed.
    """
    near = constant(say.NEAR_A_WHOLE, 0.01)
    fractions = _fractions(counts)
    adds_up = OR(*(ROUND(ABS(total / whole - 1), _LIMIT_DECIMALS) <= near for whole in (1, 100)))
    signs = [fractions.total() > 0, adds_up]
    is_near = min(round(abs(total.value / whole - 1), _LIMIT_DECIMALS) for whole in (1, 100)) <= near.value
    holds = fractions.values.any() and is_near
    if sampled is not None:
        signs.append(NOT(ISNUMBER(sampled)))
        holds = holds and np.isnan(sampled.value)
    return Notice(say.LOOKS_LIKE_PERCENT, AND(*signs), holds, at=counts)


def _like_kg_notice(counts: Block) -> Notice:
    """Caution when the numbers of fish look like weights in kg.

    A weight is recorded with one to three decimals. Counted fish have none, and fish worked out from something else
    have more.
    """
    fractions = _fractions(counts)
    finer_than_grams = _fractions(counts, _WEIGHT_DECIMALS)
    when = AND(fractions.total() > 0, finer_than_grams.total().eq(0))
    holds = fractions.values.any() and not finer_than_grams.values.any()
    return Notice(say.LOOKS_LIKE_KG, when, holds, at=counts)


def _fractions(counts: Block, decimals: int = 0) -> Block:
    """Return 1 where a count has more than `decimals` decimals, and 0 elsewhere."""
    formula = flag(ROUND(counts - ROUND(counts, decimals), _LIMIT_DECIMALS).ne(0))
    expected = np.round(counts.numbers - np.round(counts.numbers, decimals), _LIMIT_DECIMALS) != 0
    return working(say.MORE_DECIMALS.format(decimals), counts.axes, formula, expected)
