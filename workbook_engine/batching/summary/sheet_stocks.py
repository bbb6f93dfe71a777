"""The top of the first sheet: a row for each stock, and then its tables, each beside its chart."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.project.toml_table import in_project_terms
from workbook_engine.batching.summary import words as say
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_steps import status_of
from workbook_engine.batching.summary.stocks import Stock
from workbook_engine.book import (
    Axis,
    Beside,
    Block,
    Chart,
    Figures,
    Paragraph,
    Section,
    Series,
    Table,
    constant,
    fixed_axis,
)
from workbook_engine.book.block import is_blank
from workbook_engine.frame.registry import find_method
from workbook_engine.text import Term, Text, Unit, verbatim

_KG_PER_TONNE = 1000
_CHART_ROWS = 13
_WEIGHTS = {"biomass_kg": say.BIOMASS, "ssb_kg": say.SSB, "catch_kg": say.CATCH}


def overview(stocks: Sequence[Stock], links: Links) -> list[Section]:
    """Only the columns that some stock has a figure for."""
    if not stocks:
        return []
    rows = fixed_axis(say.STOCK, [stock.name for stock in stocks])
    found = [_standing(stock) for stock in stocks]
    columns = [
        constant(term, [own.get(term, "" if term.unit == say.STATUS.unit else np.nan) for own in found], (rows,))
        for term in sorted({term: None for own in found for term in own}, key=lambda term: term == say.ITS_STATE)
    ]
    for row, stock in enumerate(stocks):
        if stock.entries[0].made:
            links.to_file(rows.labels, (row,), stock.entries[0].name)
    return [Table(rows, columns, caption=say.STOCKS_CAPTION, gap=0)]


def _standing(stock: Stock) -> dict[Term, Any]:
    """Each figure is of the stock's latest year."""
    verdicts = stock.figures("status", "verdicts")
    years = stock.result("vpa", "years")
    own = dict[Term, Any]()
    if verdicts:
        words = find_method("status").load("words")
        own |= {
            say.LEVEL: words.LEVELS.get(verdicts.get("level"), ""),
            say.TREND: words.TRENDS.get(verdicts.get("trend"), ""),
        }
        own[say.LATEST_YEAR] = stock.figures("status", "summary").get("last_year")
    if years.get("year"):
        own[say.LATEST_YEAR] = years["year"][-1]
        own |= {term: years[name][-1] / _KG_PER_TONNE for name, term in _WEIGHTS.items() if name in years}
        own |= {} if "biomass_kg" in years else {say.NUMBER: years["number"][-1]}
    own[say.PERCENT_SPR] = stock.figures("per-recruit", "summary").get("percent_spr")
    if (status := stock.first("status")) and status.made:
        for heading, look, value in status.made.figures[:1]:  # in the unit of its catch
            unit = heading.partition("\n")[2][1:-1]
            own[say.ABC.in_unit(Unit(unit, unit, look))] = value
    gravest = max(
        stock.entries, key=lambda entry: (entry.problem is not None, bool(entry.made and entry.made.cautioned))
    )
    return {term: value for term, value in own.items() if not is_blank(value)} | {say.ITS_STATE: status_of(gravest)}


def stock_sections(stock: Stock, links: Links) -> Iterator[Section]:
    for show in (_biomass, _index, _forecast, _reference_points, _recruits):
        for entry in (entry for entry in stock.entries if entry.made):
            alike = sum(other.step.method is entry.step.method for other in stock.entries)
            if alike > 1:
                name = say.TOLD_APART.format(stock.name, entry.step.name)
            else:
                name = stock.name
            yield from show(entry, stock, lambda text, name=name: say.OF_STOCK.format(text, name))
    books = fixed_axis(say.ITS_WORKBOOKS, [say.ASSESSMENTS[entry.step.method.name] for entry in stock.entries])
    for row, entry in enumerate(stock.entries):
        if entry.made:
            links.to_file(books.labels, (row,), entry.name)
    states = constant(say.STATUS, [status_of(entry) for entry in stock.entries], (books,))
    yield Table(books, [states], caption=say.OF_STOCK.format(say.SOURCES_CAPTION, stock.name))
    for entry in stock.entries:
        said = [(level, verbatim(text)) for level, _, text in (entry.made.warnings if entry.made else ())]
        for level, text in [("error", entry.problem.text)] if entry.problem else said:
            plain = Text(in_project_terms(text.en), in_project_terms(text.ja))
            about = say.TOLD_APART.format(say.LEVELS[level], say.ASSESSMENTS[entry.step.method.name])
            yield Paragraph(say.STEP_TITLE.format(about, plain))


Titled = Callable[..., Text]


def _result(entry: Entry, method: str, name: str) -> dict[str, list[Any]]:
    if entry.made and entry.step.method.name == method:
        return entry.made.results.get(name, {})
    return {}


def _column(term: Term, values: Sequence[Any], axis: Axis, per: float = 1) -> Block:
    return constant(term, np.array(values, dtype=float) / per, (axis,))


def _charted(title: Text, rows: Axis, columns: Sequence[Block], series: Sequence[Series]) -> Beside:
    drawn = [one for one in series if not np.isnan(one.block.values).all()]
    term = drawn[0].block.term
    chart = Chart(title, rows.labels, drawn, term.unit if term.unit.en else term, rows=_CHART_ROWS)
    return Beside([Table(rows, columns, caption=title)], chart, gap=1)


def _biomass(entry: Entry, _: Stock, titled: Titled) -> Iterator[Section]:
    if not (table := _result(entry, "vpa", "years")).get("year"):
        return
    years = fixed_axis(_year_term(entry), table["year"])
    if "biomass_kg" not in table:
        number = _column(say.NUMBER, table["number"], years)
        yield _charted(titled(say.NUMBER), years, [number], [Series(number)])
        return
    biomass, ssb, catch = (_column(term, table[name], years, _KG_PER_TONNE) for name, term in _WEIGHTS.items())
    series = [Series(catch), Series(biomass, "line"), Series(ssb, "line")]
    yield _charted(titled(say.BIOMASS_CAPTION), years, [biomass, ssb, catch], series)


def _index(entry: Entry, stock: Stock, titled: Titled) -> Iterator[Section]:
    """Unless it is the biomass, which has its own chart."""
    table = _result(entry, "status", "years")
    if table.get("year") and not any(other.name in entry.sources for other in stock.entries):
        years = fixed_axis(_year_term(entry), table["year"])
        index = _column(say.INDEX, table["index"], years)
        yield _charted(titled(say.INDEX), years, [index], [Series(index)])


def _forecast(entry: Entry, _: Stock, titled: Titled) -> Iterator[Section]:
    if not (table := _result(entry, "forecast", "years")).get("year"):
        return
    years = fixed_axis(_year_term(entry), sorted(set(table["year"])))
    for name, caption in (("catch_kg", say.FUTURE_CATCH), ("ssb_kg", say.FUTURE_SSB)):
        by_scenario = np.reshape(table[name], (-1, years.size))
        terms = (say.TIMES_F.format(f"{times:g}") for times in table["scenario"][:: years.size])
        columns = [_column(term, row, years, _KG_PER_TONNE) for term, row in zip(terms, by_scenario, strict=True)]
        yield _charted(titled(caption), years, columns, [Series(column, "line") for column in columns])


def _reference_points(entry: Entry, _: Stock, titled: Titled) -> Iterator[Section]:
    table = _result(entry, "per-recruit", "summary")
    found = dict(zip(table.get("name", ()), table.get("value", ()), strict=True))
    if points := [constant(term, found[name]) for name, term in say.POINTS.items() if not is_blank(found.get(name))]:
        yield Figures(points, titled(say.POINTS_CAPTION))


def _recruits(entry: Entry, _: Stock, titled: Titled) -> Iterator[Section]:
    """Without the year classes that were fished before the records begin, whose figures are too low."""
    assert entry.made is not None
    table = entry.made.results.get("recruits", {})
    early = table.get("before_first_year") or [False] * len(table.get("number", ()))
    if whole := [row for row, is_early in enumerate(early) if not is_early]:
        classes = fixed_axis(say.YEAR_CLASS, [table["year_class"][row] for row in whole])
        number = _column(say.RECRUITS, [table["number"][row] for row in whole], classes)
        yield _charted(
            titled(say.RECRUITS_BY.format(say.ASSESSMENTS[entry.step.method.name])), classes, [number], [Series(number)]
        )


def _year_term(entry: Entry) -> Term:
    if entry.step.timeline.period == "fiscal-year":
        return say.FISCAL_YEAR
    return say.YEAR
