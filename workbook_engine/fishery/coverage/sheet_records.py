"""The sheet of coverage shows the records by market and year, and by market and month, with what they lack."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import COUNT, ratio, shown_if
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.saved import INPUT, Grid
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.cautions.carried import carried_of
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.records.coverage.coverage import NO_MONTH, Unit
from workbook_engine.records.coverage.words import MONTH_NAMES
from workbook_engine.text import Text, verbatim


@dataclass(frozen=True)
class RecordsSheet:
    """The blocks run by year. `gap` numbers the year's caution among `cautions`, from 1."""

    sheet: Sheet
    unit: Unit
    cautions: list[Carried]
    by_market: Block
    year: Block
    gap: Block
    enough: Block  # landings at which the gap counts as closed: half way to what the year probably had


def records_sheet(case: Case) -> RecordsSheet | None:
    """Lay out the coverage that the workbook keeps, if it keeps one."""
    grid = Grid.of(case)
    if grid is None:
        return None
    unit = say.UNITS[grid.unit]
    names = [verbatim(market) if market else say.NO_MARKET for market in grid.markets]
    markets = fixed_axis(say.MARKET, names)
    years = fixed_axis(say.YEAR if grid.year_start == 1 else say.FISCAL_YEAR, grid.years)
    rows = fixed_axis(say.MARKET_AND_YEAR, [name + verbatim(f" {year}") for name in names for year in grid.years])
    months = fixed_axis(say.MONTH, list(map(_month_name, grid.months)))
    by_month = case.input(INPUT, say.BY_MONTH.in_unit(unit), (rows, months), NOT_NEGATIVE)

    by_market = _by_market_and_year(by_month, years, markets)
    expected_total = np.nansum(by_market.values, axis=1)
    total = working(say.RECORDED.in_unit(unit), (years,), by_market.total(markets), expected_total)
    cautions = carried_of(case, "gaps")
    recorded_when_built, missing_amounts = _gap_amounts(case, grid.years)
    missing = constant(say.LIKELY_MISSING.in_unit(unit), missing_amounts, (years,))
    expected_share = divide(missing_amounts, missing_amounts + expected_total)
    share = working(say.SHARE_MISSING, (years,), ratio(missing, missing + total), expected_share)
    enough = constant(say.ENOUGH.in_unit(unit), np.round(recorded_when_built + missing_amounts / 2, 2), (years,))
    numbered = {year: number for number, caution in enumerate(cautions, 1) for year in caution.years}
    gap = constant(say.GAP_NUMBER, [numbered.get(year, 0) for year in grid.years], (years,))

    about_gaps = [missing, share, enough, gap] if cautions else []
    sections = [Table(years, [by_market, total, *about_gaps]), Table(rows, [by_month])]
    return RecordsSheet(
        sheet=Sheet(say.COVERAGE_SHEET, say.COVERAGE_TITLE, sections, say.COVERAGE_NOTE),
        unit=grid.unit,
        cautions=cautions,
        by_market=by_market,
        year=years.labels,
        gap=gap,
        enough=enough,
    )


def _month_name(month: int) -> Text:
    if month == NO_MONTH:
        return say.NO_MONTH
    return Text(MONTH_NAMES[month - 1][:3], f"{month}月")


def _by_market_and_year(by_month: Block, years: Axis, markets: Axis) -> Block:
    """Return each market's yearly totals. A year with no records looks empty."""
    rows, months = by_month.axes

    def formula(year: int, market: int) -> Expr:
        row = by_month.at(rows, market * years.size + year)  # the rows go market by market, as in `Grid.cells`
        return shown_if(COUNT(row.over(months)) > 0, row.total(months))

    monthly = by_month.values.reshape(markets.size, years.size, months.size)
    totals = np.where(np.isnan(monthly).all(axis=2), np.nan, np.nansum(monthly, axis=2))
    return working(say.BY_YEAR.in_unit(by_month.term.unit), (years, markets), formula, totals.T)


def _gap_amounts(case: Case, years: range) -> tuple[Floats, Floats]:
    """Return by year what was recorded and what is probably missing. Both are 0 in a year with no gap."""
    saved: Sequence[Any] = case.choices("gap_amounts")
    try:
        amounts = {year: (float(recorded), float(missing)) for year, recorded, missing in saved}
    except (TypeError, ValueError):
        raise SettingError(f"gap_amounts = {saved!r}") from None
    recorded, missing = np.transpose([amounts.get(year, (0.0, 0.0)) for year in years])
    return recorded, missing
