"""The stocks' sheet has each stock's latest figures, and then its tables, each beside its chart."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from workbook_engine.batching.editions import KG_PER_TONNE, is_figure
from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.project.toml_table import in_project_terms
from workbook_engine.batching.state import Row
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_prefecture import numbers, stock_axis
from workbook_engine.batching.summary.sheet_steps import status_of, year_term
from workbook_engine.batching.summary.stocks import Columns, Stock, with_reason
from workbook_engine.book import (
    Axis,
    Beside,
    Block,
    Chart,
    Figures,
    Paragraph,
    Purpose,
    Section,
    Series,
    Sheet,
    Table,
    constant,
    fixed_axis,
)
from workbook_engine.book.sheet import flattened
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.text import Term, Text, verbatim

_CHART_ROWS = 13
_WIDTHS = (30, *[11] * 6, 15, 11, 11, 8)
_MOST_BESIDE_A_CHART = 3  # columns
_MOST_CAUTIONS = 6


def stocks_sheet(stocks: Sequence[Stock], rows: Sequence[Row], links: Links) -> Sheet:
    """Return the sheet. `rows` are the stocks' rows of the prefecture's table."""
    sections: list[Section] = [_latest_figures(rows, links)]
    for stock in stocks:
        sections += _sections_of(stock, links)
    most_columns = max(len(one.columns) for one in flattened(sections) if isinstance(one, Table))
    extra_columns = most_columns + 1 - len(_WIDTHS)  # a table also has a column of labels
    widths = [*_WIDTHS, *[_WIDTHS[-1]] * extra_columns]
    return Sheet(say.STOCKS_SHEET, say.STOCKS_TITLE, sections, say.FRONT_NOTE, Purpose.RESULTS, widths=widths)


def _latest_figures(rows: Sequence[Row], links: Links) -> Table:
    """Return the figures that the prefecture's table has no room for, with one catch figure a stock."""
    stocks = stock_axis(rows, links)
    columns = [numbers(say.LATEST_YEAR, rows, "year", stocks)]
    for name, term in say.WEIGHTS.items():
        if any(row[name] is not None for row in rows):
            columns.append(numbers(term, rows, name, stocks, KG_PER_TONNE))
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
    yield from caution_lines(stock.cautions())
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


def caution_lines(cautions: Sequence[Carried]) -> list[Section]:
    """Return a line for each of the first few cautions, to stand under the figures that they are about."""
    lines = [say.CAUTION_LINE.format(with_reason(one)) for one in cautions[:_MOST_CAUTIONS]]
    if len(cautions) > _MOST_CAUTIONS:
        lines[-1] += say.MORE_CAUTIONS.format(len(cautions) - _MOST_CAUTIONS)
    return [Paragraph(Text(in_project_terms(line.en), in_project_terms(line.ja))) for line in lines]


def year_marks(years: Axis, cautions: Sequence[Carried]) -> list[Block]:
    """Return a column that has ※ in each year that a caution is about, if there are such years."""
    marked = {year for caution in cautions for year in caution.years}
    marks = [say.MARK if year in marked else verbatim("") for year in years.labels.values]
    return [constant(say.MARK, marks, (years,))] if say.MARK in marks else []


@dataclass(frozen=True)
class _Shown:
    """Each method yields what one workbook has to show on its subject, which may be nothing."""

    entry: Entry
    stock: Stock

    def biomass(self) -> Iterator[Section]:
        """Yield biomass, spawning stock and catch by year, or the number of fish where there are no weights."""
        table = self._result("years", "assessment", "vpa")
        if not table.get("year"):
            return
        years = fixed_axis(year_term(self.entry), table["year"])
        if "biomass_kg" not in table:
            number = _column(say.NUMBER, table["number"], years)
            yield from _charted(self._titled(say.NUMBER), years, [Series(number)], self.stock.cautions())
            return
        biomass, ssb, catch = (_column(term, table[name], years, KG_PER_TONNE) for name, term in say.WEIGHTS.items())
        series = [Series(biomass, "line"), Series(ssb, "line"), Series(catch)]
        yield from _charted(self._titled(say.BIOMASS_CAPTION), years, series, self.stock.cautions())

    def catch_and_index(self) -> Iterator[Section]:
        """Yield the table and chart of the index, or else the catch, by which a `status` workbook judged level.

        Yield nothing if it was made from another of the stock's workbooks, whose biomass has its own chart.
        """
        table = self._result("years", "status")
        if not table.get("year") or any(other.name in self.entry.sources for other in self.stock.entries):
            return
        years = fixed_axis(year_term(self.entry), table["year"])
        if any(map(is_figure, table.get("index", ()))):
            yield from _charted(self._titled(say.INDEX), years, [Series(_column(say.INDEX, table["index"], years))])
            return
        # The last year's catch is in kg unless the records are of fish. A running year would look like a collapse.
        summary = self.stock.named("summary", "status")
        whole_year_rows = [row for row, year in enumerate(table["year"]) if year <= summary.get("last_year", year)]
        years = fixed_axis(year_term(self.entry), [table["year"][row] for row in whole_year_rows])
        term, per = (say.CATCH, KG_PER_TONNE) if "last_catch_kg" in summary else (say.CATCH_IN_FISH, 1)
        catch = _column(term, [table["catch"][row] for row in whole_year_rows], years, per)
        yield from _charted(self._titled(term), years, [Series(catch)], self.stock.cautions())

    def forecast(self) -> Iterator[Section]:
        """Yield a `forecast` step's scenarios. An assessment's are left to its report, which explains them."""
        table = self._result("years", "forecast")
        if not table.get("year"):
            return
        years = fixed_axis(year_term(self.entry), sorted(set(table["year"])))
        named = self._result("scenarios", "forecast")
        names = dict(zip(named.get("scenario", ()), named.get("name", ()), strict=True))
        # The rows run through all the years of one scenario and then the next. A scenario is a multiple of current F.
        f_multiples = table["scenario"][:: years.size]
        terms = [_scenario_term(times, names.get(times, "")) for times in f_multiples]
        for name, caption in (("catch_kg", say.FUTURE_CATCH), ("ssb_kg", say.FUTURE_SSB)):
            by_scenario = np.reshape(np.array(table[name], dtype=float), (-1, years.size))
            columns = [_column(term, row, years, KG_PER_TONNE) for term, row in zip(terms, by_scenario, strict=True)]
            yield from _charted(self._titled(caption), years, [Series(column, "line") for column in columns])

    def reference_points(self) -> Iterator[Section]:
        table = self._result("summary", "per-recruit")
        found = dict(zip(table.get("name", ()), table.get("value", ()), strict=True))
        points = [constant(term, found[name]) for name, term in say.POINTS.items() if is_figure(found.get(name))]
        if points:
            yield Figures(points, self._titled(say.POINTS_CAPTION))

    def recruits(self) -> Iterator[Section]:
        """Yield the recruits, without the year classes fished before the records begin, whose figures are too low."""
        table = self._result("recruits", "vpa", "multi-cohort")
        is_early = table.get("before_first_year") or [False] * len(table.get("number", ()))
        rows = [row for row, early in enumerate(is_early) if not early]
        if rows:
            classes = fixed_axis(say.YEAR_CLASS, [table["year_class"][row] for row in rows])
            number = _column(say.RECRUITS, [table["number"][row] for row in rows], classes)
            title = say.RECRUITS_BY.format(say.ASSESSMENTS[self.entry.step.method.name])
            yield from _charted(self._titled(title), classes, [Series(number)])

    def _result(self, name: str, *methods: str) -> Columns:
        """Return the workbook's result `name`, or {} if the workbook is of none of these methods or lacks it."""
        entry = self.entry
        return entry.made.results.get(name, {}) if entry.made and entry.step.method.name in methods else {}

    def _titled(self, subject: Text) -> Text:
        """Return a title with the stock's name, and the step's too if the stock has two workbooks of one method."""
        step = self.entry.step
        name = self.stock.name
        if sum(other.step.method is step.method for other in self.stock.entries) > 1:
            name = say.TOLD_APART.format(name, step.name)
        return say.OF_STOCK.format(subject, name)


def _scenario_term(times: float, name: str) -> Term:
    """Return the heading of a scenario: the name of a reference point such as F0.1, or else its multiple of F."""
    if name.startswith("F") and "×" not in name:
        return say.NAMED_SCENARIO.format(name)
    return say.TIMES_F.format(f"{times:.3g}")


def _column(term: Term, values: Sequence[Any], axis: Axis, per: float = 1) -> Block:
    return constant(term, np.array(values, dtype=float) / per, (axis,))


def _charted(title: Text, rows: Axis, series: Sequence[Series], cautions: Sequence[Carried] = ()) -> list[Section]:
    """Return the table of these series, and a chart of those that have figures: beside it if there is room."""
    table = Table(rows, [*(one.block for one in series), *year_marks(rows, cautions)], caption=title)
    drawn = [one for one in series if not np.isnan(one.block.values).all()]
    if not drawn:
        return [table]
    term = drawn[0].block.term
    chart = Chart(title, rows.labels, drawn, term.unit if term.unit.en else term, rows=_CHART_ROWS)
    if len(series) > _MOST_BESIDE_A_CHART:
        return [table, chart]
    return [Beside([table], chart, gap=1)]
