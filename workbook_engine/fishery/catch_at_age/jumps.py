"""Find figures that are far from those of the years beside them, as a slip of a digit or a unit leaves them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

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
    or_zero,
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
# In simulations, catches that were aged exactly scatter by 0.1 to 0.2, and those aged through a key by 0.2 to 0.5.
_NOISY_SPREAD = 0.2
_YEARS_TO_JUDGE_NOISE = 8
_BEYOND_NOISE = 4.0


@dataclass(frozen=True)
class Jumps:
    """This holds how far each year's figure lies outside the range of its two neighbouring years.

    `size` is the log of the figure over the nearer neighbour. It is 0 if the figure lies between them, or if a
    neighbour is 0. `lone` is the sheet's condition for a jump that is large and by far the largest of its column, and
    `is_lone` is NumPy's.
    """

    size: Block
    lone: Expr  # large, and by far the largest of its column
    is_lone: Flags


def jumps(data: CatchAtAge, block: Block) -> Jumps:
    """Measure how far each year of `block` lies outside the range of the two years beside it.

    A lone jump suggests a slipped digit or unit. The ratio has a floor, so that a figure of 0 still has a logarithm.
    """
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


@dataclass(frozen=True)
class Scatter:
    """This is how regularly each catch follows from its year class's catch a year before. All but `noisy` are logs."""

    step: Block  # by year and age: the catch over that of the year before
    usual: Block  # by age: the median step
    off: Block  # by year and age: the distance from that median
    spread: Block  # by age: the median distance
    noisy: Block  # 1 if the ages came through a key, or scatter as if they had


def scatter_of(data: CatchAtAge, through_key: Block | None = None) -> Scatter:
    """Measure how regularly each catch follows from the same year class's catch a year before.

    `odd_catches` judges slips against this scatter. The catch counts as noisy if it scatters widely over enough years,
    or if the yellow flag `through_key` says that a key gave the ages.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    before = catch.shift(years, -1).shift(ages, -1)
    earlier = _a_year_younger(catch.values)
    log_ratio = shown_if(MIN(catch, before) > 0, LN(catch / before))
    steps = only_where(np.minimum(catch.values, earlier) > 0, np.log(catch.values / earlier))
    step = working(say.CLASS_STEP, cells, lambda row, age: log_ratio if row and age else "", steps, scale=1)
    usual = _middle(step, say.USUAL_STEP)
    off = working(say.OFF_USUAL, cells, shown_if(ISNUMBER(step), ABS(step - usual)), abs(steps - usual.values), scale=1)
    spread = _middle(off, say.USUAL_OFF)

    fewest = constant(say.YEARS_TO_JUDGE_NOISE, _YEARS_TO_JUDGE_NOISE)
    most = constant(say.NOISY_SPREAD, _NOISY_SPREAD)
    year_count, age_count = data.shape
    noisy = AND(data.years_left.at(years, 0) >= fewest, spread.total() > most * (data.ages_left.at(ages, 0) - 1))
    is_noisy = year_count >= _YEARS_TO_JUDGE_NOISE and spread.values.sum() > _NOISY_SPREAD * (age_count - 1)
    if through_key is not None:
        noisy = OR(or_zero(through_key) > 0, noisy)
        is_noisy = is_noisy or through_key.value > 0
    return Scatter(step=step, usual=usual, off=off, spread=spread, noisy=working(say.NOISY, (), flag(noisy), is_noisy))


def odd_catches(data: CatchAtAge, scatter: Scatter) -> Block:
    """Flag the catches that look like typing slips, by comparing each with its year class a year before.

    A catch is odd if that step is far from the usual one for its age, or if it is 0 where a large catch was due. A
    strong year class is strong at both ages, so it passes. The last year's youngest age has no step, so it is compared
    with that age in other years.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    recruits = jumps(data, working(say.YOUNGEST_CATCH, (years,), data.catch.at(ages, 0), data.catch.values[:, 0]))
    times = constant(say.ODD_RATIO, _ODD_RATIO * SLACK)
    deviations = constant(say.ODD_DEVIATIONS, _ODD_DEVIATIONS * SLACK)
    some = constant(say.SOME_PART, _SOME_PART * SLACK)
    main = constant(say.LARGE_PART, _LARGE_PART * SLACK)
    beyond_noise, is_beyond_noise = _beyond_noise(data, scatter)

    total = catch.total(ages)
    due = catch.shift(years, -1).shift(ages, -1) * EXP(scatter.usual)
    limit = MAX(LN(times), deviations * scatter.spread)
    far = AND(N(scatter.off) > limit, MAX(catch, due) > some * total, OR(scatter.noisy.eq(0), beyond_noise))
    missing = AND(data.in_use, catch.eq(0), COUNT(scatter.step.over(years)) > 0, due > main * total)
    last_recruits = flag(AND(data.years_left.eq(1), recruits.lone, catch > some * total))

    def odd(row: int, age: int) -> Expr | int:
        if age == 0:
            return last_recruits
        if row == 0:
            return 0
        return flag(OR(far, missing))

    totals = catch.values.sum(axis=1)[:, None]
    dues = _a_year_younger(catch.values) * np.exp(scatter.usual.values)
    is_far = scatter.off.values > np.maximum(np.log(times.value), deviations.value * scatter.spread.values)
    is_far &= np.maximum(catch.values, dues) > some.value * totals
    if scatter.noisy.value:
        is_far &= is_beyond_noise
    has_steps = ~np.isnan(scatter.step.values).all(axis=0)
    is_missing = data.is_in_use & (catch.values == 0) & has_steps & (dues > main.value * totals)
    is_odd = is_far | is_missing
    is_odd[:, 0] = (data.years_left.values == 1) & recruits.is_lone & (catch.values > some.value * totals)[:, 0]
    return working(say.ODD_CATCH, cells, odd, is_odd)


def _beyond_noise(data: CatchAtAge, scatter: Scatter) -> tuple[Expr, Flags]:
    """Return the sheet's condition and NumPy's for an odd step that a key's noise would not explain.

    A key moves fish between neighbouring ages, and may nearly empty one. But it keeps each year's total, and seldom
    gives an age many times its usual catch. So one of those two must be far off, at the high end of the step.
    """
    cells = years, ages = data.years, data.ages
    catch = data.catch
    times = constant(say.BEYOND_NOISE, _BEYOND_NOISE * SLACK)
    caught = working(catch.term, cells, shown_if(catch > 0, catch), only_where(catch.values > 0, catch.values))
    usual_catch = _middle(caught, say.USUAL_CATCH)
    totals = catch.values.sum(axis=1)
    total = working(
        say.YEAR_CATCH, (years,), shown_if(catch.total(ages) > 0, catch.total(ages)), only_where(totals, totals)
    )
    usual_total = _middle(total, say.USUAL_YEAR_CATCH)

    large = catch > times * usual_catch
    large_before = catch.shift(years, -1).shift(ages, -1) > times * usual_catch.shift(ages, -1)
    odd_year = OR(N(total) > times * usual_total, times * N(total) < usual_total)
    condition = OR(odd_year, IF(N(scatter.step) > scatter.usual, large, large_before))

    is_large = catch.values > times.value * usual_catch.values
    is_odd_year = (totals > times.value * usual_total.value) | (times.value * totals < usual_total.value)
    is_rise = scatter.step.values > scatter.usual.values
    return condition, is_odd_year[:, None] | np.where(is_rise, is_large, _a_year_younger(is_large))


def _a_year_younger(table: NDArray[Any]) -> NDArray[Any]:
    """Give each cell the value of its year class a year before, or 0 in the first year and at the youngest age."""
    return np.pad(table, (1, 0))[:-1, :-1]


def _middle(block: Block, term: Term) -> Block:
    """Return the median over the years, or the upper of the middle two. A column with no numbers gets 0."""
    years = block.axes[0]
    count = COUNT(block.over(years))
    counts = (~np.isnan(block.values)).sum(axis=0, keepdims=True)
    expected = np.take_along_axis(np.sort(block.values, axis=0), counts // 2, axis=0)[0]
    formula = IF(count > 0, SMALL(block.over(years), INT(count / 2) + 1), 0)
    return working(term, block.axes[1:], formula, np.nan_to_num(expected), scale=1)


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
