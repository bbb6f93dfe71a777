"""Find figures that are far from those of the years beside them, as a slip of a digit or a unit leaves them."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, only_where
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    EXP,
    IF,
    INT,
    ISNUMBER,
    LN,
    MAX,
    MIN,
    OR,
    SMALL,
    SUMSQ,
    N,
    flag,
    shown_if,
)
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.text import Term

# Typed figures stand in round ratios, which must fall on the same side of a limit in every spreadsheet.
SLACK = 1.000001
_LONE_JUMP = 4.0
_LONE_SHARE = 0.7
_LARGE_JUMP = 6.0
_LARGEST_COUNTED = 1000.0
_ODD_RATIO = 5.0
_ODD_DEVIATIONS = 5.0
_SOME_PART = 0.02
_LARGE_PART = 0.2


@dataclass(frozen=True)
class Jumps:
    """`size` is the log of a figure over the nearer of its neighbours, and is 0 between them or beside a 0."""

    size: Block
    lone: Expr  # large, and by far the largest of its column
    is_lone: Flags


def jumps(data: CatchAtAge, block: Block) -> Jumps:
    """Measure how far each year of `block` lies outside the range of the two years beside it."""
    most = constant(say.LARGEST_COUNTED, _LARGEST_COUNTED)

    def formula(row: int, *_: int) -> Expr:
        neighbours = _neighbours(data, block, row)
        low = MIN(*neighbours)
        high = MAX(*neighbours)
        nearest = MAX(low, MIN(block, high))
        return IF(AND(data.years_left > 0, low > 0), LN(MAX(block / nearest, 1 / most)), 0)

    low, high = _beside(block.values, data.shape[0])
    is_judged = ((low > 0).T & (data.years_left.values > 0)).T
    ratios = np.where(is_judged, block.values / block.values.clip(low, high), 1)
    sizes = np.log(ratios.clip(1 / _LARGEST_COUNTED))
    size = working(say.JUMP.format(block.term), block.axes, formula, sizes, scale=1)
    least = constant(say.LONE_JUMP, _LONE_JUMP * SLACK)
    share = constant(say.LONE_SHARE, _LONE_SHARE)
    lone = AND(ABS(size) > LN(least), size**2 > share * SUMSQ(size.over(data.years)))
    is_large = abs(sizes) > np.log(least.value)
    is_largest_by_far = sizes**2 > _LONE_SHARE * (sizes**2).sum(axis=0)
    return Jumps(size=size, lone=lone, is_lone=is_large & is_largest_by_far)


def large_jump(size: Block) -> tuple[Expr, Flags]:
    """Return the sheet's condition and NumPy's for a jump that is large whatever the other years do."""
    large = constant(say.LARGE_JUMP, _LARGE_JUMP * SLACK)
    return ABS(size) > LN(large), abs(size.values) > np.log(large.value)


def odd_catches(data: CatchAtAge) -> Block:
    """Flag each catch that does not follow from its year class's catch a year before, as that age's usually does.

    A strong year class is strong at both ages, so it passes. The last recruits have only other years to go by.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    recruits = jumps(data, working(say.YOUNGEST_CATCH, (years,), data.catch.at(ages, 0), data.catch.values[:, 0]))
    before = catch.shift(years, -1).shift(ages, -1)
    earlier = np.pad(catch.values, (1, 0))[:-1, :-1]
    log_ratio = shown_if(MIN(catch, before) > 0, LN(catch / before))
    ratios = only_where(np.minimum(catch.values, earlier) > 0, np.log(catch.values / earlier))
    step = working(say.CLASS_STEP, cells, lambda row, age: log_ratio if row and age else "", ratios, scale=1)
    usual = _middle(step, say.USUAL_STEP)
    off = working(
        say.OFF_USUAL, cells, shown_if(ISNUMBER(step), ABS(step - usual)), abs(ratios - usual.values), scale=1
    )
    spread = _middle(off, say.USUAL_OFF)
    times = constant(say.ODD_RATIO, _ODD_RATIO * SLACK)
    deviations = constant(say.ODD_DEVIATIONS, _ODD_DEVIATIONS * SLACK)
    some = constant(say.SOME_PART, _SOME_PART * SLACK)
    main = constant(say.LARGE_PART, _LARGE_PART * SLACK)

    total = catch.total(ages)
    due = before * EXP(usual)
    far = AND(N(off) > MAX(LN(times), deviations * spread), MAX(catch, due) > some * total)
    missing = AND(data.in_use, catch.eq(0), COUNT(step.over(years)) > 0, due > main * total)
    last_recruits = flag(AND(data.years_left.eq(1), recruits.lone, catch > some * total))

    totals = catch.values.sum(axis=1)[:, None]
    is_due = earlier * np.exp(usual.values)
    is_odd = off.values > np.maximum(np.log(times.value), deviations.value * spread.values)
    is_odd &= np.maximum(catch.values, is_due) > some.value * totals
    is_odd |= data.is_in_use & (catch.values == 0) & ~np.isnan(ratios).all(axis=0) & (is_due > main.value * totals)
    is_odd[:, 0] = (data.years_left.values == 1) & recruits.is_lone & (catch.values > some.value * totals)[:, 0]

    def odd(row: int, age: int) -> Expr | int:
        if age == 0:
            return last_recruits
        if row == 0:
            return 0
        return flag(OR(far, missing))

    return working(say.ODD_CATCH, cells, odd, is_odd)


def _middle(block: Block, term: Term) -> Block:
    """Return each age's median, or the upper of the middle two. An age with no numbers gets 0."""
    years, ages = block.axes
    count = COUNT(block.over(years))
    counts = (~np.isnan(block.values)).sum(axis=0)
    expected = np.nan_to_num(np.sort(block.values, axis=0)[counts // 2, np.arange(ages.size)])
    return working(term, (ages,), IF(count > 0, SMALL(block.over(years), INT(count / 2) + 1), 0), expected, scale=1)


def _beside(values: Floats, count: int) -> tuple[Floats, Floats]:
    """Return the lower and the higher of the years before and after. The first and last take the nearest two."""
    rows = np.arange(len(values))
    before = np.where(rows > 0, rows - 1, 2)
    after = np.where((rows + 1 < count) | (rows == 0), rows + 1, rows - 2)
    # A table too short to have such a row compares the figure with itself.
    inside = [np.where((other >= 0) & (other < len(rows)), other, rows) for other in (before, after)]
    pair = values[inside]
    return pair.min(axis=0), pair.max(axis=0)


def _neighbours(data: CatchAtAge, block: Block, row: int) -> list[Expr]:
    """Refer to the two years that `row` is compared with, as `_beside` picks them in NumPy."""

    def away(step: int) -> Expr:
        if 0 <= row + step < data.years.size:
            return block.shift(data.years, step)
        return block

    if row:
        return [away(-1), IF(data.years_left > 1, away(1), away(-2))]
    return [away(2), away(1)]
