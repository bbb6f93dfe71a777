"""Slips in the catch, M and effort that still allow a calculation."""

import numpy as np

from workbook_engine.arrays import Floats, divide, previous
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, MIN, OR, SUMPRODUCT, flag, ratio
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.notice import Notice

_LOWEST_M, _HIGHEST_M, _HIGHEST_SUM_OF_M = 0.08, 1.8, 9.0
_M_RISE, _M_STEP = 1.2, 4.0
_LARGEST_JUMP, _CLASS_JUMP, _LEAST_PART = 6.0, 2.0, 0.2
# Typed figures stand in round ratios, which must fall on the same side of a limit in every spreadsheet.
_SLACK = 1.000001


def slip_notices(data: CatchAtAge) -> list[Notice]:
    years, ages, catch = data.years, data.ages, data.catch
    largest = constant(say.LARGEST_JUMP, _LARGEST_JUMP * _SLACK)

    def repeats(row: int) -> Expr:
        before = catch.shift(years, -1).over(ages)
        return AND(catch.total(ages) > 0, SUMPRODUCT(catch.over(ages).ne(before) * 1).eq(0)) if row else data.ready < 0

    is_repeat = np.append(False, (np.diff(catch.values, axis=0) == 0).all(axis=1)) & catch.values.any(axis=1)
    spare = AND(data.ready > 0, data.years_left.eq(0), ISNUMBER(years.labels))
    is_spare = (data.ready.value > 0) & (data.years_left.values == 0) & ~np.isnan(years.labels.values)
    odd = _odd_catches(data, largest)
    notices = [
        *_mortality_notices(data),
        Notice(say.YEAR_WITHOUT_CATCH, spare, is_spare, years, at=data.entered),
        Notice(say.SAME_AS_BEFORE, repeats, is_repeat, years, at=data.entered),
        Notice(say.CATCH_JUMPS, odd.total(ages) > 0, odd.values.any(axis=1), years, at=data.entered),
    ]
    if data.effort:
        jump = _jumps(data, data.effort.used)
        far = AND(jump > 0, OR(jump > largest, jump * largest < 1))
        is_far = (jump.values > 0) & ((jump.values > largest.value) | (jump.values * largest.value < 1))
        notices.append(Notice(say.EFFORT_JUMPS, far, is_far, years, at=data.effort.entered))
    return notices


def _mortality_notices(data: CatchAtAge) -> list[Notice]:
    ages, m, entered = data.ages, data.m.rate, data.m.entered
    mean = working(say.MEAN_M, (), ratio(m.total(), data.ages_left.at(ages, 0)), divide(m.values.sum(), data.shape[1]))
    lowest, highest, most, rise, step = (
        constant(term, limit)
        for term, limit in (
            (say.LOWEST_LIKELY_M, _LOWEST_M / _SLACK),
            (say.HIGHEST_LIKELY_M, _HIGHEST_M * _SLACK),
            (say.HIGHEST_SUM_OF_M, _HIGHEST_SUM_OF_M * _SLACK),
            (say.M_RISE, _M_RISE * _SLACK),
            (say.M_STEP, _M_STEP * _SLACK),
        )
    )
    high, is_high = OR(mean > highest, m.total() > most), mean.value > highest.value or m.values.sum() > most.value
    low, is_low = AND(data.ready > 0, mean < lowest), data.ready.value > 0 and mean.value < lowest.value
    rises = AND(data.ages_left.eq(1), m > rise * m.at(ages, 0))
    does_rise = (data.ages_left.values == 1) & (m.values > rise.value * m.values[0])

    def leaps(age: int) -> Expr:
        before = m.shift(ages, -1) if age else m
        return AND(data.ages_left > 0, MAX(m, before) > step * MIN(m, before))

    pairs = np.sort([m.values, previous(m.values, m.values[0])], axis=0)
    does_leap = (data.ages_left.values > 0) & (pairs[1] > step.value * pairs[0])
    return [
        Notice(say.HIGH_M, high, is_high, figures={"m": mean}, at=entered),
        Notice(say.LOW_M, low, is_low, figures={"m": mean}, at=entered),
        Notice(say.M_LEAPS, leaps, does_leap, ages, at=entered),
        Notice(say.RISING_M, rises, does_rise, ages, at=entered),
    ]


def _beside(values: Floats, count: int) -> tuple[Floats, Floats]:
    """The lower and the higher of the years before and after. The first and last of `count` take the nearest two."""
    rows = np.arange(len(values))
    before, after = np.where(rows > 0, rows - 1, 2), np.where((rows + 1 < count) | (rows == 0), rows + 1, rows - 2)
    pair = values[[np.where((other >= 0) & (other < len(rows)), other, rows) for other in (before, after)]]
    return pair.min(axis=0), pair.max(axis=0)


def _neighbours(data: CatchAtAge, block: Block, row: int) -> list[Expr]:
    def away(step: int) -> Expr:
        return block.shift(data.years, step) if 0 <= row + step < data.years.size else block

    return [away(-1), IF(data.years_left > 1, away(1), away(-2))] if row else [away(2), away(1)]


def _jumps(data: CatchAtAge, block: Block) -> Block:
    """1 for a value between those of the years beside it, or beside a 0."""

    def formula(row: int, *_: int) -> Expr:
        low, high = (pick(*_neighbours(data, block, row)) for pick in (MIN, MAX))
        return IF(AND(data.years_left > 0, low > 0), block / MAX(low, MIN(block, high)), 1)

    low, high = _beside(block.values, data.shape[0])
    is_judged = ((low > 0).T & (data.years_left.values > 0)).T
    return working(say.JUMP, block.axes, formula, np.where(is_judged, block.values / block.values.clip(low, high), 1))


def _odd_catches(data: CatchAtAge, largest: Block) -> Block:
    """A strong or weak year class stands out at its other ages too. One that is seen at one age only is not judged."""
    cells: tuple[Axis, Axis] = (data.years, data.ages)
    (years, ages), catch, jump = cells, data.catch, _jumps(data, data.catch)
    explained, least = constant(say.CLASS_JUMP, _CLASS_JUMP * _SLACK), constant(say.LEAST_PART, _LEAST_PART * _SLACK)

    def formula(row: int, age: int) -> Expr:
        steps = [step for step in (-1, 1) if 0 <= row + step < years.size and 0 <= age + step < ages.size]
        own = [jump.shift(years, step).shift(ages, step) for step in steps]
        seen = OR(*([data.ready > 0] * (-1 in steps)), AND(data.years_left > 1, data.ages_left > 1))
        high = AND(jump > largest, MAX(1, *own) < explained, catch > least * catch.total(ages))
        would_be = MIN(*_neighbours(data, catch, row))
        low = AND(jump * largest < 1, MIN(1, *own) * explained > 1, would_be > least * catch.total(ages))
        return flag(AND(seen, OR(high, low)))

    around = np.pad(jump.values, 1, constant_values=1)
    own = np.stack([around[:-2, :-2], around[2:, 2:]])
    part = least.value * catch.values.sum(axis=1, keepdims=True)
    high = (jump.values > largest.value) & (own.max(axis=0) < explained.value) & (catch.values > part)
    low = (jump.values * largest.value < 1) & (own.min(axis=0) * explained.value > 1)
    low &= _beside(catch.values, data.shape[0])[0] > part
    is_seen = np.outer(data.years_left.values > 1, data.ages_left.values > 1)
    is_seen[1:, 1:] = True
    return working(say.ODD_CATCH, cells, formula, is_seen & (high | low))
