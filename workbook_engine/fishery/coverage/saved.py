"""A workbook keeps the coverage of its records in yellow cells, so that `fill` knows what each period is made of."""

from collections import defaultdict
from dataclasses import dataclass
from typing import cast, get_args

import numpy as np

from workbook_engine.fishery.coverage import words as say
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.given import Draft
from workbook_engine.limits import check_size
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage, MarketMonth, Unit
from workbook_engine.records.coverage.times import months_in_order

INPUT = "coverage"
_MOST_MARKETS = 60


@dataclass(frozen=True)
class Grid:
    """The yellow table has a row for each market and year, and a column for each month."""

    markets: list[str]
    years: range
    year_start: int
    has_months: bool
    unit: Unit

    @classmethod
    def of(cls, case: Case) -> "Grid | None":
        """Return the shape that the settings give the table, or None if the workbook has none."""
        markets = case.choices("coverage_markets")
        if not markets:
            return None
        unit = case.choice("coverage_unit")
        year_start = case.whole("coverage_year_start")
        if unit not in get_args(Unit) or not 1 <= year_start <= MONTHS:
            raise SettingError(f"coverage_unit = {unit!r}, coverage_year_start = {year_start!r}")
        first = case.whole("coverage_first_year")
        years = range(first, first + case.size("coverage_years", "years"))
        check_size("rows", len(markets) * len(years))
        return cls(
            markets=list(map(str, markets)),
            years=years,
            year_start=year_start,
            has_months=case.flag("coverage_months"),
            unit=cast(Unit, unit),
        )

    @property
    def months(self) -> list[int]:
        """Return the calendar month of each column. The last is for records that give none."""
        return [*months_in_order(self.year_start), NO_MONTH] if self.has_months else [NO_MONTH]

    @property
    def cells(self) -> list[list[MarketMonth]]:
        """Return the market, calendar year and month that each cell stands for.

        In a fiscal year, the months before `year_start` fall in the next calendar year.
        """
        months = self.months
        return [
            [MarketMonth.in_year(market, year, month, self.year_start) for month in months]
            for market in self.markets
            for year in self.years
        ]


def saved_draft(coverage: Coverage, year_start: int) -> Draft:
    """Return the settings and yellow cells that hold a coverage."""
    coverage = _with_few_markets(coverage)
    years = list(coverage.by_year(year_start))
    grid = Grid(
        markets=coverage.markets,
        years=range(years[0], years[-1] + 1),
        year_start=year_start,
        has_months=any(where.month != NO_MONTH for where in coverage.amounts),
        unit=coverage.unit,
    )
    settings = {
        "coverage_markets": grid.markets,
        "coverage_first_year": grid.years.start,
        "coverage_years": len(grid.years),
        "coverage_year_start": year_start,
        "coverage_months": grid.has_months,
        "coverage_unit": grid.unit,
    }
    amounts = [[coverage.amounts.get(where, np.nan) for where in row] for row in grid.cells]
    return Draft(settings, {INPUT: np.array(amounts)})


def saved_coverage(case: Case) -> Coverage | None:
    """Read a workbook's coverage back, or return None if it keeps none."""
    grid = Grid.of(case)
    if grid is None or INPUT not in case.inputs:
        return None
    cells = (where for row in grid.cells for where in row)
    typed = zip(cells, np.ravel(case.inputs[INPUT]).tolist(), strict=False)
    amounts = {where: amount for where, amount in typed if amount >= 0}  # which leaves out the NaN of an empty cell
    return Coverage(amounts, grid.unit)


def _with_few_markets(coverage: Coverage) -> Coverage:
    """Join the smallest markets, where there are more than a sheet can show."""
    if len(coverage.markets) <= _MOST_MARKETS:
        return coverage
    largest = set(coverage.markets[: _MOST_MARKETS - 1])
    amounts: dict[MarketMonth, float] = defaultdict(float)
    for where, amount in coverage.amounts.items():
        amounts[where if where.market in largest else where._replace(market=say.OTHER_MARKETS)] += amount
    return Coverage(dict(amounts), coverage.unit)
