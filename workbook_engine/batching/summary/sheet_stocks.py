"""The stocks' sheet has each stock's latest figures, and then its tables, each beside its chart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from workbook_engine.batching.editions import KG_PER_TONNE, is_figure
from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.state import Row
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_prefecture import numbers, stock_axis
from workbook_engine.batching.summary.sheet_steps import status_of, year_term
from workbook_engine.batching.summary.stocks import Columns, Stock
from workbook_engine.book import (
    Axis,
    Beside,
    Block,
    Chart,
    Figures,
    Purpose,
    Section,
    Series,
    Sheet,
    Table,
    constant,
    fixed_axis,
)
from workbook_engine.text import Term, Text, verbatim

_CHART_ROWS = 13


def stocks_sheet(stocks: Sequence[Stock], rows: Sequence[Row], links: Links) -> Sheet:
    """Return the sheet. `rows` are the stocks' rows of the prefecture's table."""
    sections: list[Section] = [_latest_figures(rows, links)]
    for stock in stocks:
        sections += _sections_of(stock, links)
    return Sheet(say.STOCKS_SHEET, say.STOCKS_TITLE, sections, say.FRONT_NOTE, Purpose.RESULTS)


def _latest_figures(rows: Sequence[Row], links: Links) -> Table:
    """Return the figures that the prefecture's table has no room for, with one catch figure a stock."""
    stocks = stock_axis(rows, links)
    columns = [numbers(say.LATEST_YEAR, rows, "year", stocks)]
    columns += [numbers(term, rows, name, stocks, KG_PER_TONNE) for name, term in say.WEIGHTS.items()]
    if any(row["advice"] for row in rows):
        columns += [
            numbers(say.ADVICE_YEAR, rows, "advice_year", stocks),
            numbers(say.ADVICE_CATCH, rows, "advice_catch_kg", stocks, KG_PER_TONNE),
            constant(say.ADVICE_KIND, [say.ADVICE_KINDS.get(row["advice"], verbatim("")) for row in rows], (stocks,)),
        ]
    return Table(stocks, columns, caption=say.LATEST_CAPTION)


def _sections_of(stock: Stock, links: Links) -> Iterator[Section]:
    """Yield a stock's tables and charts, and the workbooks that they are from if there are several."""
    shown = [_Shown(entry, stock) for entry in stock.entries if entry.made]
    for one in shown:
        yield from one.biomass()
        yield from one.catch_and_index()
    for one in shown:
        yield from one.forecast()
    for one in shown:
        yield from one.reference_points()
    for one in shown:
        yield from one.recruits()
    if len(stock.entries) > 1:
        books = fixed_axis(say.ITS_WORKBOOKS, [say.ASSESSMENTS[entry.step.method.name] for entry in stock.entries])
        for row, entry in enumerate(stock.entries):
            if entry.made:
                links.to_file(books.labels, (row,), entry.name)
        states = constant(say.STATUS, [status_of(entry) for entry in stock.entries], (books,))
        yield Table(books, [states], caption=say.OF_STOCK.format(say.SOURCES_CAPTION, stock.name))


@dataclass(frozen=True)
class _Shown:
    """Each method yields what one workbook has to show on its subject, which may be nothing."""

    entry: Entry
    stock: Stock

    def biomass(self) -> Iterator[Section]:
        table = self._result("years", "assessment", "vpa")
        if not table.get("year"):
            return
        years = fixed_axis(year_term(self.entry), table["year"])
        if "biomass_kg" not in table:
            number = _column(say.NUMBER, table["number"], years)
            yield _charted(self._titled(say.NUMBER), years, [Series(number)])
            return
        biomass, ssb, catch = (_column(term, table[name], years, KG_PER_TONNE) for name, term in say.WEIGHTS.items())
        series = [Series(biomass, "line"), Series(ssb, "line"), Series(catch)]
        yield _charted(self._titled(say.BIOMASS_CAPTION), years, series)

    def catch_and_index(self) -> Iterator[Section]:
        """Yield what a level was judged by, unless that is the biomass, which has its own chart."""
        table = self._result("years", "status")
        if not table.get("year") or any(other.name in self.entry.sources for other in self.stock.entries):
            return
        years = fixed_axis(year_term(self.entry), table["year"])
        if any(map(is_figure, table.get("index", ()))):
            yield _charted(self._titled(say.INDEX), years, [Series(_column(say.INDEX, table["index"], years))])
            return
        # The last year's catch is in kg unless the records are of fish. A running year would look like a collapse.
        summary = self.stock.named("summary", "status")
        whole = [row for row, year in enumerate(table["year"]) if year <= summary.get("last_year", year)]
        years = fixed_axis(year_term(self.entry), [table["year"][row] for row in whole])
        term, per = (say.CATCH, KG_PER_TONNE) if "last_catch_kg" in summary else (say.CATCH_IN_FISH, 1)
        catch = _column(term, [table["catch"][row] for row in whole], years, per)
        yield _charted(self._titled(term), years, [Series(catch)])

    def forecast(self) -> Iterator[Section]:
        table = self._result("years", "forecast") or self._result("forecast", "assessment")
        if not table.get("year"):
            return
        years = fixed_axis(year_term(self.entry), sorted(set(table["year"])))
        scenarios = table["scenario"][:: years.size]
        terms = [_scenario_term(scenario) for scenario in scenarios]
        for name, caption in (("catch_kg", say.FUTURE_CATCH), ("ssb_kg", say.FUTURE_SSB)):
            by_scenario = np.reshape(np.array(table[name], dtype=float), (-1, years.size))
            columns = [_column(term, row, years, KG_PER_TONNE) for term, row in zip(terms, by_scenario, strict=True)]
            yield _charted(self._titled(caption), years, [Series(column, "line") for column in columns])

    def reference_points(self) -> Iterator[Section]:
        table = self._result("summary", "per-recruit", "assessment")
        found = dict(zip(table.get("name", ()), table.get("value", ()), strict=True))
        points = [constant(term, found[name]) for name, term in say.POINTS.items() if is_figure(found.get(name))]
        if points:
            yield Figures(points, self._titled(say.POINTS_CAPTION))

    def recruits(self) -> Iterator[Section]:
        """Yield the recruits, without the year classes fished before the records begin, whose figures are too low."""
        table = self._result("recruits", "vpa", "multi-cohort")
        is_early = table.get("before_first_year") or [False] * len(table.get("number", ()))
        whole = [row for row, early in enumerate(is_early) if not early]
        if whole:
            classes = fixed_axis(say.YEAR_CLASS, [table["year_class"][row] for row in whole])
            number = _column(say.RECRUITS, [table["number"][row] for row in whole], classes)
            title = say.RECRUITS_BY.format(say.ASSESSMENTS[self.entry.step.method.name])
            yield _charted(self._titled(title), classes, [Series(number)])

    def _result(self, name: str, *methods: str) -> Columns:
        entry = self.entry
        return entry.made.results.get(name, {}) if entry.made and entry.step.method.name in methods else {}

    def _titled(self, subject: Text) -> Text:
        """Return a title with the stock's name, and the step's too if the stock has two workbooks of one method."""
        step = self.entry.step
        name = self.stock.name
        if sum(other.step.method is step.method for other in self.stock.entries) > 1:
            name = say.TOLD_APART.format(name, step.name)
        return say.OF_STOCK.format(subject, name)


def _scenario_term(scenario: object) -> Term:
    """Return the heading of a scenario, which is a multiple of current F or has a name."""
    if isinstance(scenario, int | float):
        return say.TIMES_F.format(f"{scenario:g}")
    name = str(scenario)
    if name.startswith(say.RELEASES_TIMES.en.format("")):
        return say.RELEASES_TIMES.format(name.rpartition("x")[2])
    return say.NAMED_SCENARIO.format(name)


def _column(term: Term, values: Sequence[Any], axis: Axis, per: float = 1) -> Block:
    return constant(term, np.array(values, dtype=float) / per, (axis,))


def _charted(title: Text, rows: Axis, series: Sequence[Series]) -> Section:
    """Return the table of these series, beside a chart of those that have figures."""
    table = Table(rows, [one.block for one in series], caption=title)
    drawn = [one for one in series if not np.isnan(one.block.values).all()]
    if not drawn:
        return table
    term = drawn[0].block.term
    return Beside(
        [table], Chart(title, rows.labels, drawn, term.unit if term.unit.en else term, rows=_CHART_ROWS), gap=1
    )
