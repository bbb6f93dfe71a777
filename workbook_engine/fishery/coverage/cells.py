"""`covered_rows` gives a method the cells that say whether each of its years is whole, and raise it if need be."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, Sheet
from workbook_engine.book.functions import AND, IF, ROUND, SUMIF, flag
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.rows import Rows
from workbook_engine.fishery.coverage.sheet_part_years import stopping_part_years, typed_part_years
from workbook_engine.fishery.coverage.sheet_records import RecordsSheet, records_sheet
from workbook_engine.fishery.coverage.sheet_totals import Raising, no_raising, raising, raising_notices, raising_phrases
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.carried import carried_notices, remark_of, year_marks
from workbook_engine.frame.cautions.words import YEAR_MARK
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase

_DECIMALS_OF_LANDINGS = 4  # so that rounding error decides no comparison


@dataclass(frozen=True)
class CoveredRows:
    """The columns run along the method's rows. All but `entered` have their place on `sheets`."""

    entered: list[Block]  # yellow columns, for the method's table of landings
    factor: Block  # by which fish and kg are raised to the total catch
    label: Block  # 1996, or 1997年（1～5月）
    mark: Block  # ※ in a year that lacks something
    is_part: Block  # 1 in a row that marks its year as not whole
    last_whole_year: Block
    sheets: list[Sheet]
    notices: list[Notice]
    phrases: list[Phrase]


def covered_rows(
    case: Case,
    year: Block,
    *,
    kg: Block,
    fish: Block | None = None,
    part: Block | None = None,
    in_a_year: int = 1,
    year_start: int = 1,
    can_raise: bool = True,
) -> CoveredRows:
    """Lay out the cells that mark incomplete years and raise landings to the total catch.

    They use the settings and inputs from `coverage_draft`. `kg` and `fish` are each row's landings as typed, before
    raising. `in_a_year` is the number of rows that make a year. If it is above 1, `part` must give each row's month or
    quarter.
    """
    rows = Rows(year, kg, fish)
    raised = raising(case, rows) if can_raise else no_raising(rows)
    if in_a_year == 1:
        part_years = typed_part_years(case, rows, raised, year_start or 1)
    else:
        assert part is not None
        part_years = stopping_part_years(case, rows, part, in_a_year)
    records = records_sheet(case)
    gap, open_gap = _gaps(rows, records, raised)

    notices = [*_gap_notices(rows, records, open_gap), *part_years.notices, *carried_notices(case, "repeats")]
    phrases = []
    if can_raise:
        lacks = gap.values + part_years.is_short.values > 0
        is_short = rows.column(say.LACKS_RECORDS, flag(gap + part_years.is_short > 0), lacks)
        notices += raising_notices(rows, raised, is_short=is_short, is_part=part_years.is_part, in_a_year=in_a_year)
        phrases = raising_phrases(rows, raised)

    carried_mark = rows.place(year_marks(case, rows.year))
    is_incomplete = open_gap.values + part_years.is_part.values > 0
    expected_marks = np.where(is_incomplete, YEAR_MARK, carried_mark.values).astype(object)
    mark = rows.column(say.MARK, IF(open_gap + part_years.is_part > 0, YEAR_MARK, carried_mark), expected_marks)
    is_whole = AND(rows.has_landings > 0, rows.in_year(part_years.is_part).eq(0))
    are_whole = (rows.has_landings.values > 0) & (rows.by_year(part_years.is_part.values) == 0)
    last_whole_year = rows.last_of(say.LAST_WHOLE_YEAR, is_whole, are_whole)
    workings = Sheet(say.YEARS_SHEET, say.YEARS_TITLE, [*rows.sections(), part_years.section])
    return CoveredRows(
        entered=part_years.entered if raised.typed is None else [*part_years.entered, raised.typed],
        factor=raised.factor,
        label=part_years.label,
        mark=mark,
        is_part=part_years.is_part,
        last_whole_year=last_whole_year,
        sheets=[records.sheet, workings] if records else [workings],
        notices=notices,
        phrases=phrases,
    )


def _gaps(rows: Rows, records: RecordsSheet | None, raised: Raising) -> tuple[Block, Block]:
    """Return two columns that say which caution about missing records applies to each row's year.

    The first has the caution's number, counted from 1, or 0 for none. The second is the same, but turns to 0 once the
    gap is closed by a total catch, or by enough landings typed in since the workbook was built.
    """
    if records is None or not records.cautions:
        no_gap = rows.column(say.GAP_OF_YEAR, 0 * rows.has_landings, np.zeros(rows.axis.size))
        return no_gap, no_gap

    def of_year(column: Block) -> Expr:
        return SUMIF(records.year.over(), rows.year, column.over())

    is_that_year = rows.year.values[:, None] == records.year.values
    gap = rows.column(say.GAP_OF_YEAR, of_year(records.gap), is_that_year @ records.gap.values)
    is_open = raised.is_raised.eq(0)
    are_open = raised.is_raised.values == 0
    landed = {"kg": rows.kg, "fish": rows.fish, "mixed": None}[records.unit]
    if landed is not None:  # records in mixed units cannot be compared with the landings
        is_open = AND(is_open, ROUND(rows.in_year(landed) - of_year(records.enough), _DECIMALS_OF_LANDINGS) < 0)
        shortfall = is_that_year @ records.enough.values - rows.by_year(landed.values)
        are_open &= shortfall.round(_DECIMALS_OF_LANDINGS) > 0
    return gap, rows.column(say.OPEN_GAP, IF(is_open, gap, 0), gap.values * are_open)


def _gap_notices(rows: Rows, records: RecordsSheet | None, open_gap: Block) -> list[Notice]:
    """Return a notice for each saved caution about missing records, shown while its gap is still open."""
    if records is None:
        return []
    return [
        Notice(
            remark=remark_of(caution),
            when=open_gap.eq(number),
            holds=open_gap.values == number,
            over=rows.axis,
            at=records.by_market,
            rests_on=rows.year + 0,
            carried=caution,
        )
        for number, caution in enumerate(records.cautions, 1)
    ]
