"""These checks catch slips in the aged fish, and say where they are too few or too old to rest on."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    COUNTIF,
    IF,
    ISNUMBER,
    MAX,
    NOT,
    ROUND,
    SQRT,
    SUM,
    SUMIF,
    SUMPRODUCT,
    added,
    ratio,
)
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.graded_notice import caution_if, caution_if_many
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series import words_notices
from workbook_engine.methods.series.numerics_aged import compositions
from workbook_engine.methods.series.sheet_aged import AgedFish
from workbook_engine.methods.series.sheet_key_choice import KeyChoice
from workbook_engine.methods.series.sheet_keys import Keys
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_own_fish import OwnFish
from workbook_engine.methods.series.sheet_raising import Raising
from workbook_engine.text import Term

_DECIMALS = 9  # so that rounding error decides no comparison
_FISH_DECIMALS = 6


class _ComparedRows(NamedTuple):
    """For each row of aged fish these give its fish and the sum of their ages, and the same of the other rows.

    The other rows are those of the same class and key.
    """

    fish: Block
    age_sum: Block
    other_fish: Block
    other_sum: Block


def aged_notices(
    case: Case, given: Landings, choice: KeyChoice, keys: Keys, raising: Raising, own: OwnFish
) -> list[Notice]:
    """Return the checks of the aged fish, with those of their cells first.

    A key made from them must rest on enough fish. Any other key must have every age that they have.
    """
    aged = own.aged
    notices = [
        *_unplaced_rows(given, aged),
        *_undated_rows(case, aged),
        *_slips(given, aged),
        *_odd_ages(given, raising),
        *_key_weight(own),
    ]
    if case.choice("key") == "aged":
        for index in range(choice.count):
            notices += [choice.while_in_use(notice, index) for notice in _too_few(given, choice, raising, index)]
        notices.append(_rare_old_ages(raising, own))
    else:
        is_keyless = (aged.at_age.values > 0) & ~keys.is_used
        when = AND(aged.at_age > 0, NOT(keys.used))
        notices.append(Notice(say.AGE_NOT_IN_KEY, when, is_keyless, over=keys.ages, at=aged.counts))
    return [*notices, *_far_from_ageing(given, choice, aged)]


def _unplaced_rows(given: Landings, aged: AgedFish) -> list[Notice]:
    """Name each row whose fish cannot be used, because its class is unknown or its period has no landings.

    An unknown grade is an error. A length outside the classes is a caution, or a note if it concerns few fish.
    """
    rows = aged.rows
    typed = aged.typed_in_row > 0
    is_typed = aged.typed_in_row.values > 0
    unknown = AND(typed, aged.column.eq(0))
    is_unknown = is_typed & (aged.column.values == 0)
    # Until there are any landings, it is those that the verdict asks for.
    no_landings = AND(typed, aged.period.eq(0), aged.undated < 1, given.total_fish.total() > 0)
    has_no_landings = is_typed & (aged.period.values == 0) & (aged.undated.values < 1)
    has_no_landings &= given.total_fish.values.sum() > 0
    notices = [Notice(say.NO_LANDINGS, no_landings, has_no_landings, over=rows, at=aged.year)]
    if given.by_grade:
        return [Notice(say.UNKNOWN_GRADE, unknown, is_unknown, over=rows, at=aged.size), *notices]
    # A survey may age a few fish that are shorter or longer than any that were landed.
    outside = Notice(say.OUTSIDE_CLASSES, unknown, is_unknown, over=rows, at=aged.size)
    return [*caution_if_many(outside, aged.typed_in_row), *notices]


def _undated_rows(case: Case, aged: AgedFish) -> list[Notice]:
    """Name the rows with no date, which improve no period's estimate.

    If the key is made from the aged fish, such rows still help to make it. They are then only a note, unless other rows
    have a year and theirs may just have been left out.
    """
    undated = aged.undated
    notice = Notice(say.NO_DATE, undated > 0, undated.values > 0, over=aged.rows, at=aged.year)
    if case.choice("key") != "aged":
        return [replace(notice, remark=say.NO_DATE.saying(say.NO_DATE_NO_USE))]
    return caution_if(notice, COUNT(aged.year.over()) > 0, np.isfinite(aged.year.values).any())


def _slips(given: Landings, aged: AgedFish) -> list[Notice]:
    """Check for shares or percent typed in place of fish, and for rows that repeat a period and grade.

    Percent are suspected if more than half of the rows with fish, and at least two, add up to between 99 and 101.
    """
    rows, ages = aged.counts.axes
    total = aged.typed_in_row
    # Shares add up to a whole number, but their squares hardly ever do.
    squares = SUMPRODUCT(aged.counts.over(ages), aged.counts.over(ages))
    fractional = ROUND(squares - ROUND(squares, 0), _FISH_DECIMALS).ne(0)
    expected_squares = np.square(aged.counts.numbers).sum(axis=1)
    is_fractional = np.round(expected_squares - np.round(expected_squares), _FISH_DECIMALS) != 0

    hundred = constant(say.PERCENT, 100)
    rows_near_hundred = SUMPRODUCT((total.over() >= hundred - 1) * (total.over() <= hundred + 1))
    in_percent = 2 * rows_near_hundred > MAX(COUNTIF(total.over(), ">0"), 2)
    is_in_percent = 2 * np.sum(np.abs(total.values - hundred.value) <= 1) > max(np.sum(total.values > 0), 2)
    notices = [
        Notice(say.NOT_WHOLE, fractional, is_fractional, over=rows, at=aged.counts),
        Notice(say.LIKE_PERCENT, in_percent, is_in_percent, at=aged.counts),
    ]
    if given.by_grade:
        cell = aged.cell
        is_repeat = [number > 0 and number in cell.values[:row] for row, number in enumerate(cell.values)]
        repeats = AND(cell > 0, COUNTIF(cell.so_far(rows), cell) > 1)
        notices.append(Notice(say.ROW_REPEATED, repeats, is_repeat, over=rows, at=aged.year))
    return notices


def _odd_ages(given: Landings, raising: Raising) -> list[Notice]:
    """Return the checks that compare each row's aged fish with the other rows of the same class and key.

    One finds a single row that is out of line, as under a wrong grade. The other finds a whole period that is shifted,
    as when rings are counted differently.
    """
    aged = raising.aged
    key_of_row = raising.key_of_row
    rows, ages = aged.counts.axes
    (classes,) = aged.class_place.axes
    fish = aged.in_row
    age = raising.tables[0].age
    age_sum = working(
        say.AGE_SUM,
        (rows,),
        IF(fish > 0, SUMPRODUCT(aged.counts.over(ages), age.over()), 0),
        aged.counts.numbers @ age.values * (fish.values > 0),
    )
    # Rows are compared within a group, which is one number for their key and class that SUMIF can look for.
    if key_of_row is None:
        group = working(say.GROUP, (rows,), aged.column, aged.column.values)
    else:
        expected_group = key_of_row.values * classes.size + aged.column.values
        group = working(say.GROUP, (rows,), key_of_row * MAX(aged.class_place.over()) + aged.column, expected_group)

    def in_other_rows(term: Term, block: Block) -> Block:
        """Return, for each row with fish, the sum of `block` over the other rows of its group."""
        _, group_of_row = np.unique(group.values, return_inverse=True)
        expected = (np.bincount(group_of_row, block.values)[group_of_row] - block.values) * (fish.values > 0)
        formula = IF(fish > 0, SUMIF(group.over(), group, block.over()) - block, 0)
        return working(term, (rows,), formula, expected, scale=block.values.sum())

    other_fish = in_other_rows(say.OTHER_FISH, fish)
    other_sum = in_other_rows(say.OTHER_AGE_SUM, age_sum)
    compared = _ComparedRows(fish=fish, age_sum=age_sum, other_fish=other_fish, other_sum=other_sum)
    fewest = constant(say.FEWEST_TO_COMPARE, 5)
    return [_odd_rows(aged, compared, fewest), _odd_periods(given, aged, compared, fewest)]


def _odd_rows(aged: AgedFish, compared: _ComparedRows, fewest: Block) -> Notice:
    """Name the rows whose fish are far older or younger than the other fish of their class, as under a wrong grade.

    The mean ages may differ by a fixed number of years or by a share of the usual age, whichever is more, plus 1 / √n.
    A row is judged only if it has at least `fewest` fish, and the other rows twice as many.
    """
    fish, age_sum, other_fish, other_sum = compared
    allowed_years = constant(say.ODD_BY_YEARS, 1.5)
    allowed_share = constant(say.ODD_BY_PART, 0.5)
    usual_age = ratio(other_sum, other_fish)
    # The last term allows for the sampling error of a few fish, whose ages spread by about a year.
    allowed = MAX(allowed_years, allowed_share * usual_age) + ratio(1, SQRT(fish))
    beyond = ROUND(ABS(ratio(age_sum, fish) - usual_age) - allowed, _DECIMALS) > 0
    when = AND(fish >= fewest, other_fish >= 2 * fewest, beyond)

    expected_usual_age = divide(other_sum.values, other_fish.values)
    expected_gap = np.abs(divide(age_sum.values, fish.values) - expected_usual_age)
    by_chance = divide(1, np.sqrt(fish.values))
    expected_allowed = np.maximum(allowed_years.value, allowed_share.value * expected_usual_age) + by_chance
    is_beyond = np.round(expected_gap - expected_allowed, _DECIMALS) > 0
    holds = (fish.values >= fewest.value) & (other_fish.values >= 2 * fewest.value) & is_beyond
    return Notice(say.ODD_ROW, when, holds, over=aged.rows, at=aged.size)


def _odd_periods(given: Landings, aged: AgedFish, compared: _ComparedRows, fewest: Block) -> Notice:
    """Name the periods whose fish are about a year older or younger in all classes, as when rings are counted anew.

    A row's surplus is the sum of its ages, less what its fish would have at the mean age of their class's other rows. A
    period's shift is its surplus per fish. That may be a fixed number of years or a share of the mean age of all the
    fish, whichever is more, plus 2 / √n.
    """
    fish, age_sum, other_fish, other_sum = compared
    periods = given.periods.axis
    can_compare = other_fish >= 2 * fewest
    is_compared = other_fish.values >= 2 * fewest.value
    compared_fish = working(say.COMPARED_FISH, (aged.rows,), IF(can_compare, fish, 0), fish.values * is_compared)
    surplus = working(
        say.SURPLUS_YEARS,
        (aged.rows,),
        IF(can_compare, age_sum - fish * other_sum / other_fish, 0),
        (age_sum.values - fish.values * divide(other_sum.values, other_fish.values)) * is_compared,
        scale=age_sum.values.sum(),
    )

    def by_period(block: Block) -> Block:
        """Sum a column of the typed rows within each period."""
        formula = SUMIF(aged.period.over(), aged.period_place, block.over())
        expected = (aged.period_place.values[:, None] == aged.period.values) @ block.values
        return working(block.term, (periods,), formula, expected, scale=block.scale)

    period_fish = by_period(compared_fish)
    period_surplus = by_period(surplus)
    allowed_years = constant(say.SHIFTED_BY_YEARS, 0.6)
    allowed_share = constant(say.SHIFTED_BY_PART, 0.15)
    fewest_in_period = constant(say.FEWEST_IN_PERIOD, 20)
    # Year classes alone move the ages within a class, and the more so where fish grow old.
    allowed = MAX(allowed_years, allowed_share * ratio(age_sum.total(), fish.total())) + ratio(2, SQRT(period_fish))
    when = AND(period_fish >= fewest_in_period, ROUND(ABS(ratio(period_surplus, period_fish)) - allowed, _DECIMALS) > 0)

    expected_mean_age = divide(age_sum.values.sum(), fish.values.sum())
    by_chance = divide(2, np.sqrt(period_fish.values))
    expected_allowed = np.maximum(allowed_years.value, allowed_share.value * expected_mean_age) + by_chance
    expected_shift = np.abs(divide(period_surplus.values, period_fish.values))
    is_beyond = np.round(expected_shift - expected_allowed, _DECIMALS) > 0
    holds = (period_fish.values >= fewest_in_period.value) & is_beyond
    return Notice(say.SHIFTED_PERIOD, when, holds, over=periods, at=aged.counts)


def _key_weight(own: OwnFish) -> list[Notice]:
    """Check that the key weight is entered, and is not so large that it drowns a period's own aged fish.

    The key weight, k, is the number of aged fish that the key counts for in each class.
    """
    typed = own.typed_weight
    most = constant(say.MOST_KEY_WEIGHT, 5)
    return [
        Notice(say.NO_KEY_WEIGHT, NOT(ISNUMBER(typed)), np.isnan(typed.value), at=typed),
        Notice(say.HEAVY_KEY, own.key_weight > most, own.key_weight.value > most.value, at=typed),
    ]


def _too_few(given: Landings, choice: KeyChoice, raising: Raising, index: int) -> list[Notice]:
    """Check that the key at `index` rests on aged fish, and on enough of them in each landed class.

    Thin classes are a caution if they hold over a fifth of the landings. Otherwise they are a note for grades, and
    nothing for lengths, whose end classes always have few.
    """
    counts = raising.aged.counts
    in_class = raising.tables[index].aged_in_class
    landed = choice.fish[index]
    classes = given.classes.axis
    fewest = constant(say.FEWEST_IN_CLASS, 5)
    thin = Notice(
        remark=for_classes(classes, say.FEW_IN_CLASS),
        when=AND(landed > 0, in_class < fewest),
        holds=(landed.values > 0) & (in_class.values < fewest.value),
        over=classes,
        figures={"fewest": fewest},
        at=counts,
    )
    none = Notice(say.NO_AGED_FISH, in_class.total() <= 0, in_class.values.sum() <= 0, at=counts)
    caution, note = caution_if_many(thin, landed, matters=0.2)
    if given.by_grade:
        return [none, caution, note]
    return [none, caution]  # the shortest and the longest classes always have few


def _rare_old_ages(raising: Raising, own: OwnFish) -> Notice:
    """Name the old ages that are estimated far too common in the periods without aged fish.

    The iteration starts with all ages equal. It cannot tell apart old ages that share the largest class, so they stay
    equal even if the aged fish show the oldest to be rare. An age is named if few fish of it were aged, and its
    estimated share is several times its share of the raised fish. It is old if it and all older ages have under half of
    the raised fish.
    """
    aged = own.aged
    numbers = own.run.numbers
    periods, ages = numbers.axes
    in_unaged_periods = working(
        say.IN_UNAGED_PERIODS,
        (ages,),
        SUMIF(aged.in_period.over(), 0, numbers.over(periods)),
        numbers.values[aged.in_period.values == 0].sum(axis=0),
    )
    at_age = [table.raised_at_age for table in raising.tables]
    raised = working(say.IN_AGED_PERIODS, (ages,), added(list[Expr](at_age)), sum(one.values for one in at_age))
    few_fish = constant(say.RARE_AGE, 10)
    times = constant(say.RARE_TIMES, 5)
    share_that_matters = constant(say.RARE_SHARE, 0.002)
    estimated_share = ratio(in_unaged_periods, in_unaged_periods.total())
    raised_share = ratio(raised, raised.total())
    old = SUM(raised.onward(ages)) < raised.total() / 2
    inflated = ROUND(estimated_share - MAX(times * raised_share, share_that_matters), _DECIMALS) > 0
    when = AND(old, aged.at_age < few_fish, inflated)

    limit = np.maximum(times.value * compositions(raised.values), share_that_matters.value)
    is_inflated = np.round(compositions(in_unaged_periods.values) - limit, _DECIMALS) > 0
    is_old = np.cumsum(raised.values[::-1])[::-1] < raised.values.sum() / 2
    holds = is_old & (aged.at_age.values < few_fish.value) & is_inflated
    return Notice(say.RARE_OLD_AGES, when, holds, over=ages, at=aged.counts)


def _far_from_ageing(given: Landings, choice: KeyChoice, aged: AgedFish) -> list[Notice]:
    """Name the periods that are years away from any with aged fish under the same key.

    After the last ageing that is a caution, since ageing fish again cures it. Of the past it is only a note.
    """
    periods = given.periods
    serial = periods.serial
    years = constant(say.KEY_LASTS, 3)
    reach_in_periods = years * constant(words_notices.IN_A_YEAR, periods.in_a_year)
    aged_and_near = (
        (aged.in_period.over() > 0)
        * (serial.over() >= serial - reach_in_periods)
        * (serial.over() <= serial + reach_in_periods)
    )
    if choice.number is not None:
        aged_and_near *= choice.number.over().eq(choice.number)
    is_aged = aged.in_period.values > 0
    distance = np.abs(serial.values[:, None] - serial.values)
    has_same_key = choice.index[:, None] == choice.index
    is_aged_and_near = is_aged & (distance <= years.value * periods.in_a_year) & has_same_key
    near_count = working(say.AGED_NEAR, (periods.axis,), SUMPRODUCT(aged_and_near), is_aged_and_near.sum(axis=1))

    far = AND(given.total_fish > 0, aged.in_period.total() > 0, near_count < 1)
    is_far = (given.total_fish.values > 0) & is_aged.any() & (near_count.values < 1)
    aged_later = (aged.in_period.over() > 0) * (serial.over() > serial)
    is_aged_later = (is_aged & (serial.values > serial.values[:, None])).any(axis=1)
    figures = {"years": years}
    return [
        Notice(
            say.OLD_KEY,
            AND(far, SUMPRODUCT(aged_later) < 1),
            is_far & ~is_aged_later,
            periods.axis,
            figures,
            at=aged.counts,
        ),
        Notice(
            say.FAR_KEY,
            AND(far, SUMPRODUCT(aged_later) > 0),
            is_far & is_aged_later,
            periods.axis,
            figures,
            at=aged.counts,
        ),
    ]
