"""Each age beside its neighbours: gaps, and numbers that break the run."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Figures, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, INT, MAX, OR, ROUND, SQRT, SUM, flag, ratio
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch

_DECIMALS = 6  # so that rounding error decides no comparison


@dataclass(frozen=True)
class Neighbours:
    """`telling` is the least number that is more than chance; `gap` and `stray` are flags."""

    before: Block
    telling: Block
    gap: Block
    stray: Block
    sheet: Sheet


def neighbours(given: Catch, used: AgesUsed) -> Neighbours:
    ages = given.ages
    single = used.single
    rows = (given.ages,)
    before = working(say.BEFORE, rows, lambda row: single.shift(ages, -1) if row else 0, previous(single.values, 0))
    after = following(single.values, 0)
    next_after = following(following(single.values, 0), 0)
    one_on = working(say.AFTER, rows, lambda row: single.shift(ages, 1) if row < ages.size - 1 else 0, after)
    two_on = working(say.NEXT_AFTER, rows, lambda row: one_on.shift(ages, 1) if row < ages.size - 1 else 0, next_after)

    broken = working(say.FRACTIONAL, rows, flag(single > INT(single)), single.values % 1 > 0)
    few = constant(say.FEW_FISH, 10)
    part = constant(say.SMALL_PART, 0.002)
    least = max(0 if broken.values.any() else few.value, part.value * given.total.value)
    formula = ROUND(MAX(IF(broken.total() > 0, 0, few), part * given.total), 9)
    telling = working(say.TELLING, (), formula, np.round(least, 9))

    later = np.cumsum(given.numbers.numbers[::-1])[::-1]
    older = working(say.FROM_HERE, rows, SUM(given.numbers.onward(ages)), later)
    is_inside = (ages.labels.values > used.youngest.value) & (given.numbers.numbers == 0) & (later > 0)
    inside = AND(SUM(ages.labels) > used.youngest, SUM(given.numbers).eq(0), older > 0)
    is_gap = is_inside & (np.maximum(later, before.values) >= telling.value)
    gap = working(say.GAP, rows, flag(AND(inside, MAX(older, before) >= telling)), is_gap)

    # On the falling limb the neighbours foretell an age. The first age has only the two after it.
    falls = AND(before > one_on, one_on > 0)
    does_fall = (before.values > after) & (after > 0)
    first = AND(ages.labels.eq(used.first), two_on >= telling, two_on > 0)
    is_first = (ages.labels.values == used.first.value) & (next_after >= telling.value) & (next_after > 0)
    rise = constant(say.LEAST_STEP, 1.5)
    carried_back = np.minimum(after * np.maximum(divide(after, next_after), rise.value), single.values)
    foretold = np.where(does_fall, np.sqrt(before.values * after), np.where(is_first, carried_back, 0))
    back = one_on * MAX(one_on / two_on, rise)
    formula = IF(falls, SQRT(before * one_on), IF(first, IF(back < single, back, single), 0))
    likely = working(say.FORETOLD, rows, formula, foretold)
    most = constant(say.MOST_TIMES, 4)
    apart = OR(ROUND(ratio(single, likely), _DECIMALS) > most, ROUND(ratio(likely, single), _DECIMALS) > most)
    times = np.maximum(divide(single.values, foretold), divide(foretold, single.values)).round(_DECIMALS)
    is_stray = (times > most.value) & (np.maximum(single.values, foretold).round(9) >= 2 * telling.value)
    stray = working(say.STRAY, rows, flag(AND(apart, ROUND(MAX(single, likely), 9) >= 2 * telling)), is_stray)

    table = Table(ages, [before, one_on, two_on, broken, older, gap, likely, stray], caption=say.CHOICE_CAPTION)
    sheet = Sheet(say.NEIGHBOUR_SHEET, say.NEIGHBOUR_TITLE, [Figures([few, part, telling, rise, most]), table])
    return Neighbours(before=before, telling=telling, gap=gap, stray=stray, sheet=sheet)
