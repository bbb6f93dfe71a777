"""Check the catch, M and effort for slips that still allow a calculation."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Expr, constant, working
from workbook_engine.book.functions import AND, ISNUMBER, MAX, MIN, OR, SUMPRODUCT, ratio
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.jumps import SLACK, Scatter, jumps, large_jump, odd_catches, scatter_of
from workbook_engine.frame.notice import Notice

_LOWEST_M = 0.08
_HIGHEST_M = 1.8
_HIGHEST_SUM_OF_M = 9.0
_M_RISE = 1.2
_M_STEP = 4.0


def slip_notices(data: CatchAtAge, scatter: Scatter | None = None) -> list[Notice]:
    """Return the cautions for an unlikely M, a repeated or empty year, and a catch or effort that jumps."""
    years = data.years
    ages = data.ages
    catch = data.catch

    def repeats(row: int) -> Expr:
        """Return the condition that a year's catch equals that of the year before at every age.

        The first year has nothing to repeat, so it gets a condition that is never true.
        """
        if row == 0:
            return data.ready < 0
        year_before = catch.shift(years, -1).over(ages)
        ages_that_differ = SUMPRODUCT(catch.over(ages).ne(year_before) * 1)
        return AND(catch.total(ages) > 0, ages_that_differ.eq(0))

    is_unchanged = (np.diff(catch.values, axis=0) == 0).all(axis=1)
    is_repeat = np.append(False, is_unchanged) & catch.values.any(axis=1)
    without_catch = AND(data.ready > 0, data.years_left.eq(0), ISNUMBER(years.labels))
    is_without_catch = (data.ready.value > 0) & (data.years_left.values == 0) & ~np.isnan(years.labels.values)
    odd = odd_catches(data, scatter or scatter_of(data))
    notices = [
        *_mortality_notices(data),
        Notice(say.YEAR_WITHOUT_CATCH, without_catch, is_without_catch, years, at=data.entered),
        Notice(say.SAME_AS_BEFORE, repeats, is_repeat, years, at=data.entered),
        Notice(say.CATCH_JUMPS, odd.total(ages) > 0, odd.values.any(axis=1), years, at=data.entered),
    ]
    if data.effort:
        far, is_far = large_jump(jumps(data, data.effort.used).size)
        notices.append(Notice(say.EFFORT_JUMPS, far, is_far, years, at=data.effort.entered))
    return notices


def _mortality_notices(data: CatchAtAge) -> list[Notice]:
    """Return the cautions for an M with a slipped decimal point, or typed from old to young."""
    ages = data.ages
    m = data.m.rate
    entered = data.m.entered
    age_count = data.ages_left.at(ages, 0)
    _, expected_age_count = data.shape
    mean = working(say.MEAN_M, (), ratio(m.total(), age_count), divide(m.values.sum(), expected_age_count))
    lowest = constant(say.LOWEST_LIKELY_M, _LOWEST_M / SLACK)
    highest = constant(say.HIGHEST_LIKELY_M, _HIGHEST_M * SLACK)
    highest_sum = constant(say.HIGHEST_SUM_OF_M, _HIGHEST_SUM_OF_M * SLACK)
    largest_rise = constant(say.M_RISE, _M_RISE * SLACK)
    largest_step = constant(say.M_STEP, _M_STEP * SLACK)
    high = OR(mean > highest, m.total() > highest_sum)
    is_high = mean.value > highest.value or m.values.sum() > highest_sum.value
    low = AND(data.ready > 0, mean < lowest)
    is_low = data.ready.value > 0 and mean.value < lowest.value
    oldest = data.ages_left.eq(1)
    is_oldest = data.ages_left.values == 1
    rises = AND(oldest, m > largest_rise * m.at(ages, 0))
    does_rise = is_oldest & (m.values > largest_rise.value * m.values[0])

    def leaps(age: int) -> Expr:
        """Return the condition that M is many times above or below the age before. It never holds for the youngest."""
        before = m.shift(ages, -1) if age else m
        return AND(data.ages_left > 0, MAX(m, before) > largest_step * MIN(m, before))

    smaller, larger = np.sort([m.values, previous(m.values, m.values[0])], axis=0)
    does_leap = (data.ages_left.values > 0) & (larger > largest_step.value * smaller)
    return [
        Notice(say.HIGH_M, high, is_high, figures={"m": mean}, at=entered),
        Notice(say.LOW_M, low, is_low, figures={"m": mean}, at=entered),
        Notice(say.M_LEAPS, leaps, does_leap, ages, at=entered),
        Notice(say.RISING_M, rises, does_rise, ages, at=entered),
    ]
