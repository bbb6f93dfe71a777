"""A year that is not whole is marked wherever it is shown, and a last year that looks short is questioned."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Rule, Section, Table, constant, fixed_axis
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    INDEX,
    MAX,
    MIN,
    ROUND,
    SMALL,
    SUMIF,
    SUMPRODUCT,
    flag,
    joined,
    or_zero,
    ratio,
)
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.rows import DECIMALS, Rows
from workbook_engine.fishery.coverage.sheet_totals import Raising
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import INFO
from workbook_engine.records.coverage import words as of_records
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.gaps import SHARE_THAT_MATTERS
from workbook_engine.records.coverage.times import first_months, part_year_pattern

_RUNNING = say.RUNNING.saying(of_records.RUNNING)
_LOW_LAST_YEAR = 0.7  # of the lower of the two years before
_STEEPER = 0.8  # times the lowest ratio of any earlier year to the one before it


@dataclass(frozen=True)
class PartYears:
    """This holds the cells that mark incomplete years, with their labels and notices."""

    entered: list[Block]
    is_short: Block  # the records are of a part of the year
    is_part: Block  # and no total catch has made it whole
    label: Block
    notices: list[Notice]
    section: Section


def typed_part_years(case: Case, rows: Rows, raised: Raising, year_start: int) -> PartYears:
    """Lay out the marks for incomplete years, in a workbook with one row a year.

    A yellow cell says how many months each year covers. A total catch may itself cover only those months, so it makes
    the year whole only if its raising factor is at least half way from last year's to what a full year would need.
    """
    typed = case.input("months", say.MONTHS, (rows.axis,), Rule(1, MONTHS, whole=True))
    months = rows.column(say.MONTH_COUNT, or_zero(typed), typed.numbers)
    are_short = (rows.year.values > 0) & (months.values >= 1) & (months.values < MONTHS)
    is_short = rows.column(say.IS_SHORT, flag(AND(rows.year > 0, months >= 1, months < MONTHS)), are_short)

    # A total of the months so far would raise by about last year's factor, and a whole year's by 12 / months times it.
    last_years_factor = MAX(rows.in_year(raised.factor, years_back=1), 1)
    is_so_far = ROUND(raised.factor - last_years_factor * (1 + MONTHS / months) / 2, DECIMALS) < 0
    expected_last_factors = np.maximum(rows.by_year(raised.factor.values, years_back=1), 1)
    half_way = expected_last_factors * (1 + divide(MONTHS, months.values)) / 2
    are_parts = are_short & ((raised.factor.values - half_way).round(DECIMALS) < 0)
    is_part = rows.column(say.IS_PART, IF(is_short > 0, flag(is_so_far), 0), are_parts)

    label, section = _labels(rows, is_part, months, year_start)
    running = Notice(_RUNNING, is_part > 0, are_parts, rows.axis, labels=label, at=typed, rests_on=months + 0)
    notices = [running, _low_last_year(rows, raised, typed)]
    return PartYears(entered=[typed], is_short=is_short, is_part=is_part, label=label, notices=notices, section=section)


def stopping_part_years(case: Case, rows: Rows, part: Block, in_a_year: int) -> PartYears:
    """Lay out the mark for an unfinished last year, in a workbook with a row for each month or quarter.

    The year is unfinished if, in the year before, a share of the landings that matters came later than its last row.
    Each row is sound in itself, so this is only a note here. It is a caution for whoever adds the rows up to years.
    """
    # A serial numbers the periods through the years, so a year earlier is `in_a_year` less. It is 0 without landings.
    expected_serials = rows.has_landings.values * (rows.year.values * in_a_year + part.numbers)
    serial = rows.column(say.SERIAL, rows.has_landings * (rows.year * in_a_year + or_zero(part)), expected_serials)
    last_serial = rows.figure(say.LAST_SERIAL, MAX(serial.over()), expected_serials.max())
    amount = _amounts(rows)
    year_before = rows.last_year - 1
    after_same_date = serial.over() > last_serial - in_a_year
    landed_later = SUMPRODUCT(rows.year.over().eq(year_before) * after_same_date * amount.over())
    in_year_before = amount.values * (rows.year.values == rows.last_year.value - 1)
    is_after_same_date = expected_serials > last_serial.value - in_a_year
    expected_to_come = divide(in_year_before[is_after_same_date].sum(), in_year_before.sum())
    landed_year_before = SUMIF(rows.year.over(), year_before, amount.over())
    to_come = rows.figure(say.STILL_TO_COME, ratio(landed_later, landed_year_before), expected_to_come)
    share_that_matters = rows.threshold(say.SHARE_THAT_MATTERS, SHARE_THAT_MATTERS)
    # `coverage_draft` sets this where the records themselves show that their last year is not still running.
    whole_to = rows.threshold(say.WHOLE_TO_YEAR, case.whole("whole_to_year"))

    months_a_row = MONTHS // in_a_year
    months = rows.column(say.MONTH_COUNT, or_zero(part) * months_a_row, part.numbers * months_a_row)
    stops = AND(
        serial.eq(last_serial),
        rows.year > whole_to,
        ROUND(to_come, DECIMALS) > share_that_matters,
        months >= 1,
        months < MONTHS,
    )
    does_stop = (
        (expected_serials == last_serial.value)
        & (rows.year.values > whole_to.value)
        & (expected_to_come.round(DECIMALS) > share_that_matters.value)
    )
    does_stop &= (months.values >= 1) & (months.values < MONTHS)
    is_part = rows.column(say.IS_PART, flag(stops), does_stop)
    label, section = _labels(rows, is_part, months, year_start=1)
    note = Notice(_RUNNING, is_part > 0, does_stop, rows.axis, labels=label, at=part).but(level=INFO)
    return PartYears(entered=[], is_short=is_part, is_part=is_part, label=label, notices=[note], section=section)


def _labels(rows: Rows, is_part: Block, months: Block, year_start: int) -> tuple[Block, Section]:
    """Return each row's year as text, with its months if it is not whole, and the table of those words."""
    month_counts = fixed_axis(say.MONTH_COUNT, range(1, MONTHS))
    month_ranges = [first_months(count, year_start) for count in range(1, MONTHS)]
    brackets = constant(say.FIRST_MONTHS, month_ranges, (month_counts,))
    pattern = part_year_pattern(year_start)
    with_months = joined(rows.year, pattern.format(""), INDEX(brackets.over(), months))
    formula = IF(is_part > 0, with_months, IF(rows.year > 0, joined(rows.year, ""), ""))

    def shown(year: float, is_partial: float, count: float) -> object:
        if is_partial:
            return pattern.format(f"{year:.15g}") + brackets.values[int(count) - 1]
        return f"{year:.15g}" if year > 0 else ""

    expected_labels = np.array(list(map(shown, rows.year.values, is_part.values, months.values)), dtype=object)
    return rows.column(say.LABEL, formula, expected_labels), Table(month_counts, [brackets])


def _amounts(rows: Rows) -> Block:
    """Return the landings in kg, which swing less, unless some period has only fish."""
    if rows.fish is None:
        return rows.kg
    unweighed = SUMPRODUCT((rows.fish.over() > 0) * (rows.kg.over() <= 0))
    are_weighed = not ((rows.fish.values > 0) & (rows.kg.values <= 0)).any()
    all_weighed = rows.figure(say.ALL_WEIGHED, flag(unweighed.eq(0)), are_weighed)
    amounts = rows.kg.values if are_weighed else rows.fish.values
    return rows.column(say.AMOUNT, IF(all_weighed > 0, rows.kg, rows.fish), amounts)


def _low_last_year(rows: Rows, raised: Raising, typed_months: Block) -> Notice:
    """Caution when the last year's landings are so low that the year may be incomplete.

    Yearly totals cannot show missing months, so a drop is the only sign. The year must be far below the two before it,
    and its fall clearly the steepest in the series. Typing its months or its total catch ends the caution.
    """
    amount = _amounts(rows)
    year_before = rows.column(say.YEAR_BEFORE, rows.in_year(amount, 1), rows.by_year(amount.values, 1))
    two_years_before = rows.column(say.TWO_YEARS_BEFORE, rows.in_year(amount, 2), rows.by_year(amount.values, 2))
    has_both = (amount.values > 0) & (year_before.values > 0)
    expected_changes = np.where(has_both, divide(amount.values, year_before.values), 1)
    change = rows.column(say.CHANGE, IF(AND(amount > 0, year_before > 0), amount / year_before, 1), expected_changes)
    limit = rows.threshold(say.LOW_LIMIT, _LOW_LAST_YEAR)
    steeper = rows.threshold(say.STEEPER_LIMIT, _STEEPER)

    lower_year = IF(two_years_before > 0, MIN(year_before, two_years_before), year_before)
    is_low = ROUND(ratio(amount, lower_year), DECIMALS) < limit
    # If the last year's fall is the steepest, the second smallest change is the steepest of the other years.
    second = min(2, rows.axis.size)
    is_steepest = ROUND(ratio(change, MIN(SMALL(change.over(), second), 1)), DECIMALS) < steeper
    is_unexplained = AND(rows.year.eq(rows.last_year), COUNT(typed_months).eq(0), raised.is_raised.eq(0))
    when = AND(is_unexplained, amount > 0, year_before > 0, is_low, is_steepest)

    has_two_years = two_years_before.values > 0
    lower_of_both = np.where(has_two_years, np.minimum(year_before.values, two_years_before.values), year_before.values)
    holds = (rows.year.values == rows.last_year.value) & np.isnan(typed_months.values) & (raised.is_raised.values == 0)
    holds &= has_both & (divide(amount.values, lower_of_both).round(DECIMALS) < limit.value)
    holds &= divide(expected_changes, min(np.sort(expected_changes)[second - 1], 1)).round(DECIMALS) < steeper.value
    return Notice(say.LAST_YEAR_LOW, when, holds, rows.axis, at=typed_months, advice=say.TYPE_THE_MONTHS)
