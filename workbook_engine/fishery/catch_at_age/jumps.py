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
    largest_counted = constant(say.LARGEST_COUNTED, _LARGEST_COUNTED)

    def formula(row: int, *_: int) -> Expr:
        neighbours = _neighbours(data, block, row)
        low = MIN(*neighbours)
        high = MAX(*neighbours)
        nearest = MAX(low, MIN(block, high))
        return IF(AND(data.years_left > 0, low > 0), LN(MAX(block / nearest, 1 / largest_counted)), 0)

    year_count, _ = data.shape
    low, high = _neighbour_range(block.values, year_count)
    is_judged = ((low > 0).T & (data.years_left.values > 0)).T  # transposed, so that a column and a table both fit
    ratios = np.where(is_judged, block.values / block.values.clip(low, high), 1)
    expected_sizes = np.log(ratios.clip(1 / _LARGEST_COUNTED))
    size = working(say.JUMP.format(block.term), block.axes, formula, expected_sizes, scale=1)
    least_jump = constant(say.LONE_JUMP, _LONE_JUMP * SLACK)
    share_of_squares = constant(say.LONE_SHARE, _LONE_SHARE)
    lone = AND(ABS(size) > LN(least_jump), size**2 > share_of_squares * SUMSQ(size.over(data.years)))
    is_large = abs(expected_sizes) > np.log(least_jump.value)
    is_largest_by_far = expected_sizes**2 > _LONE_SHARE * (expected_sizes**2).sum(axis=0)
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
    catch_before = catch.shift(years, -1).shift(ages, -1)
    expected_before = _a_year_younger(catch.values)
    log_ratio = shown_if(MIN(catch, catch_before) > 0, LN(catch / catch_before))
    expected_steps = only_where(np.minimum(catch.values, expected_before) > 0, np.log(catch.values / expected_before))

    def step_formula(row: int, age: int) -> Expr | str:
        has_catch_before = row > 0 and age > 0  # the first year and the youngest age have none
        return log_ratio if has_catch_before else ""

    step = working(say.CLASS_STEP, cells, step_formula, expected_steps, scale=1)
    usual = _upper_median(step, say.USUAL_STEP)
    expected_off = abs(expected_steps - usual.values)
    off = working(say.OFF_USUAL, cells, shown_if(ISNUMBER(step), ABS(step - usual)), expected_off, scale=1)
    spread = _upper_median(off, say.USUAL_OFF)

    fewest_years = constant(say.YEARS_TO_JUDGE_NOISE, _YEARS_TO_JUDGE_NOISE)
    noisy_spread = constant(say.NOISY_SPREAD, _NOISY_SPREAD)
    year_count, age_count = data.shape
    # The mean spread is over one age fewer than are in use, since the youngest has no steps.
    ages_with_steps = data.ages_left.at(ages, 0) - 1
    noisy = AND(data.years_left.at(years, 0) >= fewest_years, spread.total() > noisy_spread * ages_with_steps)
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
    recruit_jumps = jumps(data, working(say.YOUNGEST_CATCH, (years,), data.catch.at(ages, 0), data.catch.values[:, 0]))
    odd_ratio = constant(say.ODD_RATIO, _ODD_RATIO * SLACK)
    deviations = constant(say.ODD_DEVIATIONS, _ODD_DEVIATIONS * SLACK)
    least_share = constant(say.SOME_PART, _SOME_PART * SLACK)
    main_share = constant(say.LARGE_PART, _LARGE_PART * SLACK)
    beyond_noise, is_beyond_noise = _beyond_noise(data, scatter)

    year_total = catch.total(ages)
    due = catch.shift(years, -1).shift(ages, -1) * EXP(scatter.usual)
    limit = MAX(LN(odd_ratio), deviations * scatter.spread)
    far = AND(N(scatter.off) > limit, MAX(catch, due) > least_share * year_total, OR(scatter.noisy.eq(0), beyond_noise))
    missing = AND(data.in_use, catch.eq(0), COUNT(scatter.step.over(years)) > 0, due > main_share * year_total)
    in_last_year = data.years_left.eq(1)
    last_recruits = flag(AND(in_last_year, recruit_jumps.lone, catch > least_share * year_total))

    def odd(row: int, age: int) -> Expr | int:
        if age == 0:
            return last_recruits
        if row == 0:
            return 0
        return flag(OR(far, missing))

    expected_totals = catch.values.sum(axis=1)[:, None]
    expected_due = _a_year_younger(catch.values) * np.exp(scatter.usual.values)
    is_far = scatter.off.values > np.maximum(np.log(odd_ratio.value), deviations.value * scatter.spread.values)
    is_far &= np.maximum(catch.values, expected_due) > least_share.value * expected_totals
    if scatter.noisy.value:
        is_far &= is_beyond_noise
    has_steps = ~np.isnan(scatter.step.values).all(axis=0)
    is_missing = data.is_in_use & (catch.values == 0) & has_steps & (expected_due > main_share.value * expected_totals)
    is_odd = is_far | is_missing
    is_last_year = data.years_left.values == 1
    is_worth_judging = catch.values > least_share.value * expected_totals
    is_odd[:, 0] = is_last_year & recruit_jumps.is_lone & is_worth_judging[:, 0]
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
    usual_catch = _upper_median(caught, say.USUAL_CATCH)
    expected_totals = catch.values.sum(axis=1)
    total_if_any = shown_if(catch.total(ages) > 0, catch.total(ages))
    total = working(say.YEAR_CATCH, (years,), total_if_any, only_where(expected_totals, expected_totals))
    usual_total = _upper_median(total, say.USUAL_YEAR_CATCH)

    large = catch > times * usual_catch
    large_before = catch.shift(years, -1).shift(ages, -1) > times * usual_catch.shift(ages, -1)
    odd_year = OR(N(total) > times * usual_total, times * N(total) < usual_total)
    rises = N(scatter.step) > scatter.usual
    condition = OR(odd_year, IF(rises, large, large_before))

    is_large = catch.values > times.value * usual_catch.values
    is_high_year = expected_totals > times.value * usual_total.value
    is_low_year = times.value * expected_totals < usual_total.value
    is_odd_year = is_high_year | is_low_year
    is_rise = scatter.step.values > scatter.usual.values
    return condition, is_odd_year[:, None] | np.where(is_rise, is_large, _a_year_younger(is_large))


def _a_year_younger(table: NDArray[Any]) -> NDArray[Any]:
    """Give each cell the value of its year class a year before, or 0 in the first year and at the youngest age."""
    return np.pad(table, (1, 0))[:-1, :-1]


def _upper_median(block: Block, term: Term) -> Block:
    """Return the median over the years, or the upper of the middle two. A column with no numbers gets 0."""
    years = block.axes[0]
    count = COUNT(block.over(years))
    counts = (~np.isnan(block.values)).sum(axis=0, keepdims=True)
    expected = np.take_along_axis(np.sort(block.values, axis=0), counts // 2, axis=0)[0]
    formula = IF(count > 0, SMALL(block.over(years), INT(count / 2) + 1), 0)
    return working(term, block.axes[1:], formula, np.nan_to_num(expected), scale=1)


def _neighbour_range(values: Floats, year_count: int) -> tuple[Floats, Floats]:
    """Return the lower and the higher of the years before and after. The first and last take the nearest two."""
    rows = np.arange(len(values))
    before = np.where(rows > 0, rows - 1, 2)
    after = np.where((rows + 1 < year_count) | (rows == 0), rows + 1, rows - 2)
    # A table too short to have such a row compares the figure with itself.
    inside = [np.where((other >= 0) & (other < len(rows)), other, rows) for other in (before, after)]
    pair = values[inside]
    return pair.min(axis=0), pair.max(axis=0)


def _neighbours(data: CatchAtAge, block: Block, row: int) -> list[Expr]:
    """Refer to the two years that `row` is compared with, as `_neighbour_range` picks them in NumPy."""

    def away(step: int) -> Expr:
        if 0 <= row + step < data.years.size:
            return block.shift(data.years, step)
        return block

    is_first_year = row == 0
    if is_first_year:
        return [away(2), away(1)]
    has_next_year = data.years_left > 1
    return [away(-1), IF(has_next_year, away(1), away(-2))]
