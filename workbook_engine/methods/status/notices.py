"""Check a history of catches, and of any index."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    ISNUMBER,
    MAX,
    MIN,
    NOT,
    OR,
    ROUND,
    SUM,
    SUMPRODUCT,
    or_zero,
    ratio,
)
from workbook_engine.fishery.at_age.column_figures import median_of
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.status import words_checks as say
from workbook_engine.methods.status.numerics import CATCH_YEARS, DECIMALS
from workbook_engine.methods.status.sheet_entries import FEWEST_FOR_TREND, History
from workbook_engine.methods.status.sheet_level import FEWEST_YEARS, Judgement
from workbook_engine.methods.status.sheet_rule import Advice
from workbook_engine.methods.status.sheet_years import YearsUsed
from workbook_engine.methods.status.words import CATCH_UNITS

MOST_TONNES = 300_000  # a few national stocks land more, and hardly a prefecture's
_JUMP = 5  # times the year before
_USUAL_STEPS = 4  # the median step is 0.67 SD, so this many in one year are 2.7 SD
_UNIT_JUMP = 100  # catches of long ago swing widely and matter little, unless their unit differs
_SHORT = 10  # years
_USUAL = 20
_SMALL_CATCH = {CATCH_UNITS["t"]: 100, CATCH_UNITS["kg"]: 100_000}
_LARGE_INDEX = 30  # times the catch
_LOWEST_LEVEL = 0.05


def input_notices(given: History, used: YearsUsed, now: Judgement, rule: Advice | None) -> list[Notice]:
    """Return the checks for entries that are missing or cannot be right.

    The series is too sparse if the trend's years have too few figures, or if the type 2 `rule` finds no two years
    running.
    """
    judged = given.judged
    all_years = used.judged.over()
    expected_count = now.count.value
    criteria_typed = COUNT(*given.rules).eq(len(given.rules))
    are_criteria_typed = not np.isnan([cell.value for cell in given.rules]).any()
    sparse = [now.in_trend.total() < now.fewest_for_trend]
    is_sparse = now.in_trend.values.sum() < FEWEST_FOR_TREND
    if rule is not None:
        sparse.append(rule.is_pair.total().eq(0))
        is_sparse = is_sparse or not rule.is_pair.values.any()
    return [
        _years_out_of_step(given),
        *_index_notices(given, now),
        Notice(
            _of_basis(say.FEW_YEARS, given),
            AND(now.count > 0, now.count < now.fewest),
            0 < expected_count < FEWEST_YEARS,
            figures={"count": now.count, "fewest": now.fewest},
            at=judged,
        ),
        Notice(
            _of_basis(say.SPARSE_INDEX, given),
            AND(now.count > 0, criteria_typed, OR(*sparse)),
            expected_count and are_criteria_typed and is_sparse,
            figures={"fewest": now.fewest_for_trend},
            at=judged,
        ),
        Notice(
            _of_basis(say.FLAT_INDEX, given),
            AND(now.count > 1, MAX(all_years).eq(MIN(all_years))),
            expected_count > 1 and np.nanmax(used.judged.values) == np.nanmin(used.judged.values),
            at=judged,
        ),
        Notice(
            say.BOUNDARIES_CROSSED,
            AND(criteria_typed, given.low_below >= given.high_above),
            are_criteria_typed and given.low_below.value >= given.high_above.value,
        ),
        Notice(say.NO_CATCH, used.last_catch_row.eq(0), not used.has_catch.values.any(), at=given.catch),
        Notice(say.NO_RULE, NOT(criteria_typed), not are_criteria_typed),
    ]


def series_notices(given: History, used: YearsUsed, now: Judgement) -> list[Notice]:
    """Return the checks of the series that is judged: its jumps, its gaps and its length.

    A gap is a year without a figure, after the first that has one and up to the last with a figure or a catch.
    """
    years = given.years
    judged = given.judged
    short_length = constant(say.SHORT, _SHORT)
    usual_length = constant(say.USUAL, _USUAL)
    count = now.count
    has_value = now.has_value
    gap = AND(has_value.eq(0), SUM(has_value.so_far(years)) > 0, used.row <= MAX(now.last_row, used.last_catch_row))
    is_within = used.row.values <= max(now.last_row.value, used.last_catch_row.value)
    is_gap = (has_value.values == 0) & (np.cumsum(has_value.values) > 0) & is_within
    if given.index is None:  # the recent catches have a closer check of their own
        largest_step = constant(say.UNIT_JUMP, _UNIT_JUMP)
        checked_years = working(say.IS_EARLIER, (years,), 1 - used.in_mean, 1 - used.in_mean.values)
    else:
        largest_step = constant(say.JUMP, _JUMP)
        checked_years = has_value
    jumps = _jumps(_of_basis(say.INDEX_JUMPS, given), _steps(used.judged), largest_step, checked_years, at=judged)
    return [
        jumps,
        Notice(_of_basis(say.INDEX_GAP, given), gap, is_gap, years, at=judged),
        Notice(
            _of_basis(say.SHORT_SERIES, given),
            count < short_length,
            count.value < _SHORT,
            figures={"count": count},
            at=judged,
        ),
        Notice(
            _of_basis(say.UNDER_USUAL, given),
            AND(count >= short_length, count < usual_length),
            _SHORT <= count.value < _USUAL,
            figures={"count": count, "usual": usual_length},
            at=judged,
        ),
    ]


def catch_notices(given: History, used: YearsUsed, *, unit_is_sure: bool) -> list[Notice]:
    """Return the checks of the recent catch, whose mean the report gives.

    They find a jump, a catch of 0, and unless `unit_is_sure`, so many tonnes that they are probably kg.
    """
    catch = given.catch
    recent = used.in_mean
    is_recent = recent.values > 0
    steps = _steps(used.catch)
    notices = [
        _jumps(say.CATCH_JUMPS, steps, _most_for_catch(steps), recent, at=catch),
        Notice(
            say.ZERO_CATCH,
            AND(recent > 0, or_zero(used.catch).eq(0)),
            is_recent & (used.catch.values == 0),
            given.years,
            at=catch,
        ),
    ]
    if catch.term.unit == CATCH_UNITS["t"] and not unit_is_sure:
        mean = used.mean_catch
        most = constant(say.MOST_TONNES, MOST_TONNES)
        notices.append(
            Notice(say.CATCH_LIKE_KG, mean > most, mean.value > MOST_TONNES, figures={"mean": mean}, at=catch)
        )
    return notices


def rule_notices(given: History, used: YearsUsed, now: Judgement, rule: Advice) -> list[Notice]:
    """Return the checks that bear on the ABC alone.

    They find swapped columns, an index that is the catch itself, a recent year without a catch, and a level so low that
    the rule all but closes the fishery.
    """
    index = given.judged
    ready = rule.with_advice.ready > 0
    last_row = MAX(now.last_row, used.last_catch_row)
    rows = used.row.values
    no_catch = AND(used.has_catch.eq(0), used.row > used.last_catch_row - used.catch_years, used.row <= last_row)
    expected_last_row = max(now.last_row.value, used.last_catch_row.value)
    is_recent = (rows > used.last_catch_row.value - CATCH_YEARS) & (rows <= expected_last_row)
    index_is_catch = SUMPRODUCT(now.has_value.over() * used.catch.over().eq(used.judged.over())).eq(now.count)
    is_index_the_catch = (used.catch.values == used.judged.values).sum() == now.count.value
    lowest_level = constant(say.LOWEST_LEVEL, _LOWEST_LEVEL)
    return [
        *_swapped(given, used),
        Notice(say.CATCH_AS_INDEX, AND(ready, index_is_catch), bool(rule.with_advice) and is_index_the_catch, at=index),
        Notice(say.CATCH_GAP, no_catch, (used.has_catch.values == 0) & is_recent, given.years, at=given.catch),
        Notice(
            say.VERY_LOW,
            AND(ready, rule.level < lowest_level),
            bool(rule.with_advice) and rule.level.value < _LOWEST_LEVEL,
            figures={"level": rule.level, "alpha": rule.alpha},
            at=index,
        ),
    ]


def _of_basis(remark: Remark, given: History) -> Remark:
    """Return the remark with its sentence naming what the stock is judged by, such as the catch."""
    return remark.saying(remark.format(basis=given.basis_name))


def _years_out_of_step(given: History) -> Notice:
    """Find a row that has a figure but no year, or whose year does not follow the one above."""
    years = given.years
    year = years.labels
    row_cells = list(dict.fromkeys([year, given.catch, given.judged]))  # from catch alone, the last two are one

    def when(row: int) -> Expr:
        in_step = [ISNUMBER(year)]
        if row > 0:  # the first row may have any year
            in_step.append(or_zero(year).eq(or_zero(year.shift(years, -1)) + 1))
        return AND(COUNT(*row_cells) > 0, NOT(AND(*in_step)))

    is_typed = ~np.isnan([cells.values for cells in row_cells]).all(axis=0)
    does_follow = year.values == previous(year.numbers, year.values[0] - 1) + 1
    return Notice(say.BAD_YEARS, when, is_typed & ~does_follow, years, at=year)


def _index_notices(given: History, now: Judgement) -> list[Notice]:
    """Find an index of 0, and one that is yet to be typed."""
    index = given.index
    if index is None:
        return []
    waiting = _of_basis(say.NO_INDEX, given)
    if given.basis == "index":
        waiting = waiting.saying(waiting + say.OR_CATCH_ALONE)
    return [
        Notice(say.ZERO_INDEX, AND(ISNUMBER(index), or_zero(index).eq(0)), index.values == 0, given.years, at=index),
        Notice(waiting, now.count.eq(0), now.count.value == 0, at=index),
    ]


def _steps(figure: Block) -> Block:
    """Return the factor by which each year's figure differs from the year before, whether up or down.

    It is the larger of the two over the smaller. It is 0 in the first row, and unless both are positive.
    """
    (years,) = figure.axes
    this_year = or_zero(figure)
    year_before = or_zero(figure.shift(years, -1))
    formula = ratio(MAX(this_year, year_before), MIN(this_year, year_before))
    expected_before = previous(figure.numbers, 0)
    expected = divide(np.maximum(figure.numbers, expected_before), np.minimum(figure.numbers, expected_before))
    return working(say.STEP.format(figure.term), (years,), lambda row: formula if row > 0 else 0, expected)


def _most_for_catch(steps: Block) -> Block:
    """Return the largest factor by which a catch may change in a year without a caution.

    Catches of migratory fish swing widely, so the limit is a power of the series' median yearly factor, with a fixed
    floor.
    """
    median_step = median_of(say.USUAL_STEP, steps)
    floor = constant(say.JUMP, _JUMP)
    power = constant(say.USUAL_STEPS, _USUAL_STEPS)
    expected = max(_JUMP, np.power(median_step.value, _USUAL_STEPS))
    return working(say.MOST_STEP, (), MAX(floor, median_step**power), expected)


def _jumps(remark: Remark, steps: Block, most: Block, among: Block, at: Block) -> Notice:
    """Name the years whose figure differs from the year before by more than the factor `most`.

    Such a jump suggests a slipped digit or unit. `steps` comes from `_steps`, and only the years flagged in `among` are
    checked.
    """
    when = AND(among > 0, ROUND(steps - most, DECIMALS) > 0)
    holds = (among.values > 0) & (np.round(steps.values - most.value, DECIMALS) > 0)
    return Notice(remark, when, holds, steps.axes[0], figures={"times": most}, at=at)


def _swapped(given: History, used: YearsUsed) -> list[Notice]:
    """Return the check for a small catch beside a far larger index, which suggests swapped columns.

    The list is empty unless the catch is in tonnes or kg, since its size cannot be judged otherwise.
    """
    unit = given.catch.term.unit
    if unit not in _SMALL_CATCH:
        return []
    mean = used.mean_catch
    small = constant(say.SMALL_CATCH.in_unit(unit), _SMALL_CATCH[unit])
    times = constant(say.LARGE_INDEX, _LARGE_INDEX)
    when = AND(mean > 0, mean < small, used.judged.total() > times * used.catch.total())
    holds = 0 < mean.value < small.value and used.judged.numbers.sum() > _LARGE_INDEX * used.catch.numbers.sum()
    return [Notice(say.SWAPPED, when, holds, at=given.catch)]
