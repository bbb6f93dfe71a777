"""This sheet sets each age beside its neighbours, to find gaps and numbers that break the run."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, following, previous
from workbook_engine.book import Block, Figures, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, INT, MAX, OR, ROUND, SQRT, SUM, flag, or_zero, ratio
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch
from workbook_engine.text import Term

# Ratios and numbers are rounded, so that rounding error decides no comparison.
_RATIO_DECIMALS = 6
_NUMBER_DECIMALS = 9


@dataclass(frozen=True)
class Neighbours:
    """This holds what the checks need to know of each age's neighbours."""

    before: Block  # the number a year younger
    telling: Block  # the least number whose absence or excess is more than chance
    gap: Block  # 1 where fish are missing
    stray: Block  # 1 where the number is far from what its neighbours suggest
    sheet: Sheet


def neighbours(given: Catch, used: AgesUsed) -> Neighbours:
    """Flag the ages whose number was probably left out or mistyped, judging by the ages on either side."""
    ages = given.ages
    single = used.single
    rows = (ages,)
    # The youngest age, in the first row, has none before it.
    before = working(say.BEFORE, rows, lambda row: single.shift(ages, -1) if row > 0 else 0, previous(single.values, 0))
    one_on = _a_row_on(say.AFTER, single)
    two_on = _a_row_on(say.NEXT_AFTER, one_on)

    # A few counted fish may be chance. Fractions are no count, so for them only a share of the total can tell.
    fractional = working(say.FRACTIONAL, rows, flag(single > INT(single)), single.values % 1 > 0)
    few_fish = constant(say.FEW_FISH, 10)
    small_share = constant(say.SMALL_PART, 0.002)
    few_if_counted = 0 if fractional.values.any() else few_fish.value
    expected_telling = max(few_if_counted, small_share.value * given.total.value)
    formula = ROUND(MAX(IF(fractional.total() > 0, 0, few_fish), small_share * given.total), _NUMBER_DECIMALS)
    telling = working(say.TELLING, (), formula, np.round(expected_telling, _NUMBER_DECIMALS))

    older, gap = _gaps(given, used, before, telling)
    least_fall = constant(say.LEAST_STEP, 1.5)
    likely = _foretold(used, before, one_on, two_on, telling, least_fall)
    most_times = constant(say.MOST_TIMES, 4)
    stray = _strays(single, likely, telling, most_times)

    table = Table(ages, [before, one_on, two_on, fractional, older, gap, likely, stray], caption=say.CHOICE_CAPTION)
    sheet = Sheet(
        say.NEIGHBOUR_SHEET,
        say.NEIGHBOUR_TITLE,
        [Figures([few_fish, small_share, telling, least_fall, most_times]), table],
    )
    return Neighbours(before=before, telling=telling, gap=gap, stray=stray, sheet=sheet)


def _a_row_on(term: Term, column: Block) -> Block:
    """Return what `column` holds at the next age, or 0 at the last."""
    (ages,) = column.axes
    last_row = ages.size - 1
    return working(
        term, (ages,), lambda row: column.shift(ages, 1) if row < last_row else 0, following(column.values, 0)
    )


def _gaps(given: Catch, used: AgesUsed, before: Block, telling: Block) -> tuple[Block, Block]:
    """Return the total fish of each age and older, and flags for the ages whose number seems left out.

    An age is flagged if it has no fish, though it is not the youngest and older ages have some. The age before it, or
    the older ages together, must have `telling` fish or more, since among fewer an empty age may be chance.
    """
    ages = given.ages
    numbers = given.numbers
    expected_older = np.cumsum(numbers.numbers[::-1])[::-1]
    older = working(say.FROM_HERE, (ages,), SUM(numbers.onward(ages)), expected_older)
    inside = AND(or_zero(ages.labels) > used.youngest, or_zero(numbers).eq(0), older > 0)
    is_inside = (ages.labels.values > used.youngest.value) & (numbers.numbers == 0) & (expected_older > 0)
    is_gap = is_inside & (np.maximum(expected_older, before.values) >= telling.value)
    gap = working(say.GAP, (ages,), flag(AND(inside, MAX(older, before) >= telling)), is_gap)
    return older, gap


def _foretold(used: AgesUsed, before: Block, one_on: Block, two_on: Block, telling: Block, least_fall: Block) -> Block:
    """Return the number of fish that neighbouring ages predict for each age, or 0 where they predict none.

    Where numbers fall, it is the geometric mean of the ages on either side. Failing that, the first age used is
    predicted from the fall between the next two, taken as at least `least_fall` times. That prediction is capped at the
    number entered, since a first age that is not fully caught may rightly be low.
    """
    single = used.single
    age = single.axes[0].labels
    falls = AND(before > one_on, one_on > 0)
    at_first_age = AND(age.eq(used.first), two_on >= telling, two_on > 0)
    carried_back = one_on * MAX(one_on / two_on, least_fall)
    formula = IF(falls, SQRT(before * one_on), IF(at_first_age, IF(carried_back < single, carried_back, single), 0))

    expected_one_on = one_on.values
    expected_two_on = two_on.values
    does_fall = (before.values > expected_one_on) & (expected_one_on > 0)
    is_at_first_age = (age.values == used.first.value) & (expected_two_on >= telling.value) & (expected_two_on > 0)
    expected_carried_back = np.minimum(
        expected_one_on * np.maximum(divide(expected_one_on, expected_two_on), least_fall.value), single.values
    )
    expected = np.select(
        [does_fall, is_at_first_age], [np.sqrt(before.values * expected_one_on), expected_carried_back], default=0
    )
    return working(say.FORETOLD, single.axes, formula, expected)


def _strays(single: Block, likely: Block, telling: Block, most_times: Block) -> Block:
    """Flag probable typing slips: numbers that differ from `likely` by a factor of more than `most_times`.

    The larger of the two must be at least twice `telling`, since small numbers differ that much by chance.
    """
    too_high = ROUND(ratio(single, likely), _RATIO_DECIMALS) > most_times
    too_low = ROUND(ratio(likely, single), _RATIO_DECIMALS) > most_times
    large = ROUND(MAX(single, likely), _NUMBER_DECIMALS) >= 2 * telling
    expected_times = np.maximum(divide(single.values, likely.values), divide(likely.values, single.values))
    is_apart = expected_times.round(_RATIO_DECIMALS) > most_times.value
    is_large = np.maximum(single.values, likely.values).round(_NUMBER_DECIMALS) >= 2 * telling.value
    return working(say.STRAY, single.axes, flag(AND(OR(too_high, too_low), large)), is_apart & is_large)
