"""Lay out the years that each figure of `status` takes, and the recent catch."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, ISNUMBER, MAX, SUMIF, SUMPRODUCT, flag, or_zero, ratio, shown_if
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.numerics import CATCH_YEARS, latest
from workbook_engine.methods.status.sheet_coverage import Whole
from workbook_engine.methods.status.sheet_entries import History


@dataclass(frozen=True)
class YearsUsed:
    """This holds the series as they are judged, and the recent catch.

    `catch` and `judged` look empty in a year without the figure, and in one that is left out.
    """

    row: Block  # numbers the years from 1
    catch: Block
    judged: Block  # the index, or the catch if there is none
    has_catch: Block
    in_mean: Block  # 1 in the years of `mean_catch`
    last_catch_row: Block  # 0 while there is no catch
    catch_years: Block  # how many years the mean reaches back
    last_catch_year: Block
    last_catch: Block
    mean_catch: Block
    sheet: Sheet


def years_used(given: History, whole: Whole) -> YearsUsed:
    """Lay out the catch and the index as they are judged, with the last catch and the recent mean catch.

    The catch is raised to any total, and a running last year is left out. An index of 0 counts as missing.
    """
    years = given.years
    rows = (years,)
    row = constant(say.ROW, np.arange(1, years.size + 1), rows)
    catch, index = _as_judged(given, whole)
    judged = catch
    columns = [row, catch]
    if index is not None:
        judged = index
        columns.append(index)

    is_catch = ~np.isnan(catch.values)
    has_catch = working(say.HAS_CATCH, rows, flag(ISNUMBER(catch)), is_catch)
    catch_row = working(say.CATCH_ROW, rows, has_catch * row, is_catch * row.values)
    last_row = working(say.LAST_CATCH_ROW, (), MAX(catch_row.over()), catch_row.values.max())
    catch_years = constant(say.CATCH_YEARS, CATCH_YEARS)
    is_recent = latest(is_catch, CATCH_YEARS)
    in_mean = working(say.IN_MEAN, rows, flag(catch_row > MAX(last_row - catch_years, 0)), is_recent)
    mean_catch = working(
        given.of_catch(say.MEAN_CATCH),
        (),
        ratio(SUMPRODUCT(in_mean.over(), catch.over()), in_mean.total()),
        divide(catch.values[is_recent].sum(), is_recent.sum()),
    )
    is_last = row.values == last_row.value
    year = years.labels
    last_year = working(say.LAST_CATCH_YEAR, (), SUMIF(row.over(), last_row, year.over()), is_last @ year.numbers)
    last_catch = working(
        given.of_catch(say.LAST_CATCH), (), SUMIF(row.over(), last_row, catch.over()), is_last @ catch.numbers
    )
    sections: list[Section] = [
        Figures([last_row, last_year, last_catch, catch_years, mean_catch]),
        Table(years, [*columns, has_catch, catch_row, in_mean], caption=say.BY_YEAR),
        *whole.sections,
    ]
    return YearsUsed(
        row=row,
        catch=catch,
        judged=judged,
        has_catch=has_catch,
        in_mean=in_mean,
        last_catch_row=last_row,
        catch_years=catch_years,
        last_catch_year=last_year,
        last_catch=last_catch,
        mean_catch=mean_catch,
        sheet=Sheet(say.YEARS_SHEET, say.YEARS_TITLE, sections, say.YEARS_NOTE),
    )


def _as_judged(given: History, whole: Whole) -> tuple[Block, Block | None]:
    """Return the catch, raised to any total, and the index if there is one. Both look empty in a year left out."""
    rows = (given.years,)
    not_left_out: list[Expr] = []
    is_counted = np.full(given.years.size, True)
    if whole.left_out is not None:
        not_left_out = [whole.left_out.eq(0)]
        is_counted = whole.left_out.values == 0

    typed = given.catch
    raised: Expr = typed
    expected = typed.values
    if whole.factor is not None:
        raised = typed * whole.factor
        expected = typed.values * whole.factor.values
    has_catch = AND(ISNUMBER(typed), *not_left_out)
    catch = working(typed.term, rows, shown_if(has_catch, raised), only_where(is_counted, expected))

    index = given.index
    if index is None:
        return catch, None
    known = AND(or_zero(index) > 0, *not_left_out)
    is_known = is_counted & (index.values > 0)
    return catch, working(index.term, rows, shown_if(known, index), only_where(is_known, index.values))
