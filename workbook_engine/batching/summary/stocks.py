"""Which workbooks assess the same stock, and what to call it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.summary import words as say
from workbook_engine.records import fold
from workbook_engine.text import Text, verbatim


@dataclass
class Stock:
    name: Text
    entries: list[Entry] = field(default_factory=list)

    def first(self, method: str) -> Entry | None:
        return next((entry for entry in self.entries if entry.step.method.name == method), None)

    def result(self, method: str, name: str) -> dict[str, list[Any]]:
        entry = self.first(method)
        if entry and entry.made:
            return entry.made.results.get(name, {})
        return {}

    def figures(self, method: str, name: str) -> dict[str, Any]:
        """A result of names and values."""
        table = self.result(method, name)
        return dict(zip(table.get("name", ()), table.get("value", ()), strict=True))


def stocks_of(entries: Sequence[Entry]) -> list[Stock]:
    """A workbook goes with the one that it is made from, or else with others of its name that lack its method."""
    stocks: list[Stock] = []
    for entry in (entry for entry in entries if entry.step.method.name in say.ASSESSMENTS):
        name = _name_of(entry)
        method = entry.step.method.name
        sources = [one for one in stocks if any(other.name in entry.sources for other in one.entries)]
        namesakes = [one for one in stocks if _is_same(one.entries[0], entry) and not one.first(method)]
        if not (found := sources or namesakes):
            stocks.append(Stock(verbatim(name) if name else say.THE_STOCK))
        (found or stocks[-1:])[0].entries.append(entry)
    twice = {name for name, count in Counter(stock.name for stock in stocks).items() if count > 1}
    for stock in (stock for stock in stocks if stock.name in twice):
        stock.name = say.TOLD_APART.format(stock.name, stock.entries[0].step.name)
    return stocks


def _name_of(entry: Entry) -> str:
    """A step that reads a file may name its stock by `species` or `title`."""
    step = entry.step
    key = entry.key
    species = key.species or " ".join(step.scope.species)
    market = key.market or " ".join(step.scope.market)
    return " ".join(filter(None, (species, market))) or str(step.options.get("title", ""))


def _is_same(one: Entry, other: Entry) -> bool:
    """With no name, only workbooks made from the same sources are known to be of one stock."""
    name = fold(_name_of(one))
    return name == fold(_name_of(other)) and bool(name or set(one.sources) & set(other.sources))
