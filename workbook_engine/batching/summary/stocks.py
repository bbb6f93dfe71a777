"""This module finds which workbooks assess the same stock, and gives each stock its row of the prefecture's table."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from workbook_engine.batching.editions import is_figure
from workbook_engine.batching.plan.entry import Entry, species_of, stock_name
from workbook_engine.batching.project.project import REPORT_METHODS
from workbook_engine.batching.project.toml_table import in_project_terms
from workbook_engine.batching.state import Row
from workbook_engine.batching.summary import words as say
from workbook_engine.records import fold
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.text import Language, Text, verbatim

Columns = dict[str, list[Any]]


@dataclass
class Stock:
    """A stock has the workbooks that assess it, in the order of the project's steps."""

    name: Text
    entries: list[Entry] = field(default_factory=list)

    def first(self, *methods: str) -> Entry | None:
        return next((entry for entry in self.entries if entry.step.method.name in methods), None)

    def result(self, name: str, *methods: str) -> Columns:
        """Return a result of its first workbook of these methods, which is empty if there is none."""
        entry = self.first(*methods)
        return entry.made.results.get(name, {}) if entry and entry.made else {}

    def named(self, name: str, *methods: str) -> dict[str, Any]:
        """Return a result of names and values from its first workbook of these methods, or {} if none."""
        entry = self.first(*methods)
        return entry.made.named(name) if entry and entry.made else {}

    @property
    def report(self) -> Entry:
        """Return the workbook to open for this stock: its report, if it has one."""
        return self.first(*REPORT_METHODS) or self.entries[0]

    def cautions(self) -> list[Carried]:
        """Return each caution of the stock's workbooks once, with those not yet accepted first.

        A reason given in any workbook accepts it for all. A method's standing limits are left out.
        """
        by_number: dict[int, Carried] = {}
        for entry in reversed(self.entries):
            for caution in map(Carried.from_json, entry.made.cautions if entry.made else ()):
                if caution.number not in by_number or caution.reason:
                    by_number[caution.number] = caution
        cautions = [caution for caution in by_number.values() if not caution.is_limit]
        return sorted(cautions, key=lambda caution: bool(caution.reason))

    def row(self, lang: Language) -> Row:
        """Return its row of stocks.csv. Each figure is of its last whole year.

        An assessment's or a VPA's table of years gives the biomass, and its catch wins over the summary's. If that
        table lacks the report's year, or there is no report, the table's last year is taken.
        """
        report = self.report
        verdicts = self.named("verdicts", *REPORT_METHODS)
        summary = self.named("summary", *REPORT_METHODS)
        row: Row = {
            "stock": self.name[lang],
            "species": species_of(report.step, report.key),
            "market": report.key.market,
            "year": summary.get("last_year"),
            **{name: verdicts.get(name) for name in _VERDICTS},
            "catch_kg": summary.get("last_catch_kg"),
            "biomass_kg": None,
            "ssb_kg": None,
            **self._advice(),
            **self._verdict(lang),
            "workbook": report.name,
        }
        years = self.result("years", "assessment", "vpa")
        if years.get("year"):
            position = years["year"].index(row["year"]) if row["year"] in years["year"] else -1
            row |= {name: years[name][position] for name in ("year", *say.WEIGHTS) if name in years}
        return {name: value if isinstance(value, str) or is_figure(value) else None for name, value in row.items()}

    def _advice(self) -> Row:
        """Return the stock's advised catch with its year and kind: a forecast if it has one, else the ABC.

        A `forecast` step that names no advice gives the catch in its first row.
        """
        for method, kind in (("assessment", "forecast"), ("forecast", "forecast"), ("status", "abc")):
            summary = self.named("summary", method)
            if is_figure(summary.get("advice_catch_kg")):
                return {"advice": kind, **{name: summary[name] for name in ("advice_year", "advice_catch_kg")}}
        forecast = self.result("years", "forecast")
        if forecast.get("year"):
            return {
                "advice": "forecast",
                "advice_year": forecast["year"][0],
                "advice_catch_kg": forecast["catch_kg"][0],
            }
        return {"advice": None, "advice_year": None, "advice_catch_kg": None}

    def _verdict(self, lang: Language) -> Row:
        """Return whether its figures can be used, and the cause in its own words.

        A workbook's failure comes first: "failed" if it has no figures, and "caution" if only its file is out of date.
        Otherwise the verdict is "good" once every caution is accepted. The cautions are given a line each.
        """
        for entry in self.entries:
            if entry.problem:
                verdict = "caution" if entry.made else "failed"
                return {"verdict": verdict, "caution": in_project_terms(entry.problem.text[lang])}
        cautions = self.cautions()
        sentences = map(with_reason, cautions)
        verdict = "caution" if any(not one.reason for one in cautions) else "good"
        return {"verdict": verdict, "caution": "\n".join(in_project_terms(text[lang]) for text in sentences)}


def with_reason(caution: Carried) -> Text:
    """Return a caution's words, and the reason for accepting it if there is one."""
    return say.ACCEPTED.format(caution.text, caution.reason) if caution.reason else caution.text


_VERDICTS = ("level", "trend", "previous_level", "previous_trend", "previous_basis", "basis")


def stocks_of(entries: Sequence[Entry]) -> list[Stock]:
    """Group the workbooks that assess a stock into stocks.

    A workbook joins the stock of one that it was made from, or else a stock of the same name that has no workbook of
    its kind yet. Stocks that share a name get their step's name added.
    """
    stocks: list[Stock] = []
    for entry in entries:
        method = entry.step.method.name
        if method not in say.ASSESSMENTS:
            continue
        source_stocks = [one for one in stocks if any(other.name in entry.sources for other in one.entries)]
        methods_of_its_kind = REPORT_METHODS if entry.step.is_report else (method,)
        namesakes = [one for one in stocks if _is_same(one.entries[0], entry) and not one.first(*methods_of_its_kind)]
        if source_stocks or namesakes:
            (source_stocks or namesakes)[0].entries.append(entry)
        else:
            name = _name_of(entry)
            stocks.append(Stock(verbatim(name) if name else say.THE_STOCK, [entry]))
    times_named = Counter(stock.name for stock in stocks)
    for stock in stocks:
        if times_named[stock.name] > 1:
            stock.name = say.TOLD_APART.format(stock.name, stock.entries[0].step.name)
    return stocks


def _name_of(entry: Entry) -> str:
    """Return the name of a workbook's stock. A step that reads a file may also give it as its `title`."""
    options = entry.step.options_for(entry.key)
    return str(options.get("stock_name") or stock_name(entry.step, entry.key) or options.get("title", ""))


def _is_same(one: Entry, other: Entry) -> bool:
    """Return whether two workbooks are of one stock. With no name, only a shared source shows that."""
    name = fold(_name_of(one))
    return name == fold(_name_of(other)) and bool(name or set(one.sources) & set(other.sources))
