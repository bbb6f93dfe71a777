"""Each year's landings are raised to its total catch, which brings in unsampled markets and anglers."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import NOT_NEGATIVE, Block
from workbook_engine.book.functions import AND, IF, MAX, MIN, ROUND, flag, or_zero, shown_if
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.rows import DECIMALS, Rows
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase

_FEWEST_WIDER_YEARS = 2


@dataclass(frozen=True)
class Raising:
    """This holds the factor that raises each row's landings to its year's total catch.

    The factor is 1 where `is_raised` is 0. `typed` and `total` are None in a workbook that takes no total catch.
    """

    factor: Block
    is_raised: Block
    typed: Block | None = None  # the yellow column
    total: Block | None = None  # of the row's year


def no_raising(rows: Rows) -> Raising:
    """Return the cells of a workbook that takes no total catch."""
    is_raised = rows.column(say.IS_RAISED, 0 * rows.has_landings, np.zeros(rows.axis.size))
    return Raising(factor=rows.column(say.FACTOR, 1 + is_raised, np.ones(rows.axis.size)), is_raised=is_raised)


def raising(case: Case, rows: Rows) -> Raising:
    """Lay out the yellow column of total catch, and the factor that raises each year's landings to it.

    The factor is 1 in a year without a total or without landed kg. Where a year has several rows, its total may be
    typed in any of them.
    """
    typed = case.input("total_catch", say.TOTAL_CATCH, (rows.axis,), NOT_NEGATIVE)
    expected_totals = rows.by_year(typed.numbers) * (rows.year.values > 0)
    in_row = rows.column(say.TOTAL_IN_ROW, or_zero(typed), typed.numbers)
    total = rows.column(say.TOTAL_OF_YEAR, IF(rows.year > 0, rows.in_year(in_row), 0), expected_totals)
    landed = rows.column(say.KG_OF_YEAR, rows.in_year(rows.kg), rows.by_year(rows.kg.values))
    can_raise = (expected_totals > 0) & (landed.values > 0)
    is_raised = rows.column(say.IS_RAISED, flag(AND(total > 0, landed > 0)), can_raise)
    expected_factors = np.where(can_raise, divide(expected_totals, landed.values), 1)
    factor = rows.column(say.FACTOR, IF(is_raised > 0, total / landed, 1), expected_factors)
    return Raising(factor=factor, is_raised=is_raised, typed=typed, total=total)


def raising_phrases(rows: Rows, raised: Raising) -> list[Phrase]:
    """Say in the paragraph which years were raised, and what that assumes."""
    is_raised = raised.is_raised.values > 0
    expected_years = np.where(is_raised, rows.year.values, np.nan)
    year = rows.column(say.RAISED_YEAR, shown_if(raised.is_raised > 0, rows.year), expected_years)
    first = rows.figure(say.FIRST_RAISED, MIN(year.over()), np.nanmin(expected_years) if is_raised.any() else 0)
    last = rows.figure(say.LAST_RAISED, MAX(year.over()), np.nanmax(expected_years) if is_raised.any() else 0)
    is_one_year = first.value > 0 and first.value == last.value
    return [
        phrase(say.RAISED_ONE_YEAR, first=first).only_if(AND(first > 0, first.eq(last)), is_one_year),
        phrase(say.RAISED_YEARS, first=first, last=last).only_if(last > first, last.value > first.value),
    ]


def raising_notices(rows: Rows, raised: Raising, *, is_short: Block, is_part: Block, in_a_year: int) -> list[Notice]:
    """Return the cautions for a total below the landings, one with no kg to raise, and years that lack one.

    `is_short` flags the years whose records are known to lack something, and `is_part` those that are not whole.
    """
    assert raised.total is not None
    factor = ROUND(raised.factor, DECIMALS)
    expected_factors = raised.factor.values.round(DECIMALS)
    least_factor = rows.threshold(say.LEAST_FACTOR, 0.95)
    unusable = AND(raised.total > 0, raised.is_raised.eq(0))
    is_unusable = (raised.total.values > 0) & (raised.is_raised.values == 0)

    # A total well above whole records takes in other fisheries. The years without one are then on another scale.
    wider_factor = rows.threshold(say.WIDER_FACTOR, 1.1)
    are_wider = (expected_factors > wider_factor.value) & (is_short.values == 0)
    is_wider = rows.column(say.IS_WIDER, flag(AND(factor > wider_factor, is_short.eq(0))), are_wider)
    wider_years = rows.figure(say.WIDER_YEARS, is_wider.total() / in_a_year, are_wider.sum() / in_a_year)
    uneven = AND(wider_years >= _FEWEST_WIDER_YEARS, rows.has_landings > 0, is_part.eq(0), raised.total <= 0)
    is_uneven = (rows.has_landings.values > 0) & (is_part.values == 0) & (raised.total.values <= 0)
    is_uneven &= wider_years.value >= _FEWEST_WIDER_YEARS
    is_too_low = expected_factors < least_factor.value
    return [
        Notice(say.TOTAL_TOO_LOW, factor < least_factor, is_too_low, rows.axis, at=raised.typed),
        Notice(say.TOTAL_UNUSABLE, unusable, is_unusable, rows.axis, at=raised.typed),
        Notice(say.TOTALS_UNEVEN, uneven, is_uneven, rows.axis, at=raised.typed),
    ]
