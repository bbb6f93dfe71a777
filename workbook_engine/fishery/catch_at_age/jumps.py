"""Figures that are far from those of the years beside them, as a slip of a digit or a unit leaves them."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, IF, LN, MAX, MIN, OR, SUMSQ, flag
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge

# Typed figures stand in round ratios, which must fall on the same side of a limit in every spreadsheet.
SLACK = 1.000001
_LONE_JUMP, _LARGE_JUMP, _LARGEST_COUNTED = 4.0, 6.0, 1000.0
_LONE_SHARE, _CLASS_SHARE = 0.7, 1 / 3
_SOME_PART, _LARGE_PART = 0.02, 0.2


@dataclass(frozen=True)
class Jumps:
    """`size` is the log of a figure over the nearer of its neighbours: 0 between them, or beside a 0."""

    size: Block
    lone: Expr  # large, and by far the largest of its column
    is_lone: Flags


def jumps(data: CatchAtAge, block: Block) -> Jumps:
    most = constant(say.LARGEST_COUNTED, _LARGEST_COUNTED)

    def formula(row: int, *_: int) -> Expr:
        low, high = (pick(*_neighbours(data, block, row)) for pick in (MIN, MAX))
        return IF(AND(data.years_left > 0, low > 0), LN(MAX(block / MAX(low, MIN(block, high)), 1 / most)), 0)

    low, high = _beside(block.values, data.shape[0])
    is_judged = ((low > 0).T & (data.years_left.values > 0)).T
    sizes = np.log(np.where(is_judged, block.values / block.values.clip(low, high), 1).clip(1 / _LARGEST_COUNTED))
    size = working(say.JUMP.format(block.term), block.axes, formula, sizes, scale=1)
    least, share = constant(say.LONE_JUMP, _LONE_JUMP * SLACK), constant(say.LONE_SHARE, _LONE_SHARE)
    lone = AND(ABS(size) > LN(least), size**2 > share * SUMSQ(size.over(data.years)))
    return Jumps(size, lone, (abs(sizes) > np.log(least.value)) & (sizes**2 > _LONE_SHARE * (sizes**2).sum(axis=0)))


def large_jump(size: Block) -> tuple[Expr, Flags]:
    large = constant(say.LARGE_JUMP, _LARGE_JUMP * SLACK)
    return ABS(size) > LN(large), abs(size.values) > np.log(large.value)


def odd_catches(data: CatchAtAge) -> Block:
    """A lone jump, or a large one in a main age. A strong or weak year class stands out at its other ages too."""
    years, ages, catch, found = data.years, data.ages, data.catch, jumps(data, data.catch)
    size, (large, is_large) = found.size, large_jump(found.size)
    explained = constant(say.CLASS_SHARE, _CLASS_SHARE)
    some, main = constant(say.SOME_PART, _SOME_PART * SLACK), constant(say.LARGE_PART, _LARGE_PART * SLACK)

    def formula(row: int, age: int) -> Expr:
        steps = [step for step in (-1, 1) if 0 <= row + step < years.size and 0 <= age + step < ages.size]
        alike = MAX(0, *(size * size.shift(years, step).shift(ages, step) for step in steps))
        has_other_age = data.ready > 0 if -1 in steps else AND(data.years_left > 1, data.ages_left > 1)
        fish, total = MAX(catch, MIN(*_neighbours(data, catch, row))), catch.total(ages)
        stands_out = OR(AND(found.lone, fish > some * total), AND(large, has_other_age, fish > main * total))
        return flag(AND(stands_out, alike < explained * size**2))

    around = np.pad(size.values, 1)
    is_unexplained = (size.values * np.stack([around[:-2, :-2], around[2:, 2:]]) < _CLASS_SHARE * size.values**2).all(
        axis=0
    )
    has_other = np.outer(data.years_left.values > 1, data.ages_left.values > 1)
    has_other[1:, 1:] = True
    fish, total = np.maximum(catch.values, _beside(catch.values, data.shape[0])[0]), catch.values.sum(axis=1)[:, None]
    is_out = (found.is_lone & (fish > some.value * total)) | (is_large & has_other & (fish > main.value * total))
    return working(say.ODD_CATCH, catch.axes, formula, is_out & is_unexplained)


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
