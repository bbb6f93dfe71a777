"""The numbers at age of all workbooks are arranged here so that each year's workbooks stand together."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, repeat

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.result import GROUP
from workbook_engine.records import fold
from workbook_engine.records.coverage.carried import Carried


@dataclass(frozen=True)
class AgeSeries:
    """An age series is one step's figures for one species. `compare` has one for each of its methods."""

    method: str
    entries: list[Entry]  # by year
    counts: list[dict[float, float]]  # for each entry, by age; empty if it failed

    @cached_property
    def ages(self) -> list[float]:
        return sorted({age for by_age in self.counts for age in by_age})

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        return np.array([[by_age.get(age, np.nan) for age in self.ages] for by_age in self.counts], dtype=float)

    @cached_property
    def years(self) -> dict[int | None, range]:
        """Return the positions of each year's entries."""
        runs = ((year, list(run)) for year, run in groupby(range(len(self.entries)), self._year))
        return {year: range(run[0], run[-1] + 1) for year, run in runs}

    @cached_property
    def by_year(self) -> NDArray[np.float64]:
        """Return the fish by year and age. A year with a failed group has no figures, since any would be short."""
        sums = np.array([np.nansum(self.numbers[rows], axis=0) for rows in self.years.values()])
        return np.where([[self.failed_in(rows) > 0] for rows in self.years.values()], np.nan, sums)

    @property
    def is_comparison(self) -> bool:
        """Return whether the figures are `compare`'s, which are of different samples and are not added up."""
        return self.method != self.entries[0].step.method.name

    @property
    def ends_in_plus_group(self) -> bool:
        """Return whether any of the workbooks has the oldest age as holding all older fish."""
        return any(entry.made and entry.made.plus_group == self.ages[-1] for entry in self.entries)

    def failed_in(self, rows: range) -> int:
        """Return how many of the entries at these positions failed."""
        return sum(not self.counts[row] for row in rows)

    def cautions(self, codes: Collection[str]) -> list[Carried]:
        """Return the workbooks' cautions of these codes, each once."""
        saved = (one for entry in self.entries if entry.made for one in entry.made.cautions if one["code"] in codes)
        return list({one.text: one for one in map(Carried.from_json, saved)}.values())

    def _year(self, position: int) -> int | None:
        return self.entries[position].key.year


def age_series(entries: Sequence[Entry]) -> list[AgeSeries]:
    """Return a series for each step and species that has numbers at age.

    A workbook of many periods gives a row for each period, and any other gives one row. Undated groups are left out.
    """
    members: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in (entry for entry in entries if entry.key.period):
        members[entry.step.name, fold(entry.key.species)].append(entry)
    series = []
    for of_one_stock in members.values():
        if of_one_stock[0].step.spans_periods:
            series += _period_by_period(of_one_stock)
            continue
        counts_by_entry = [_counts(entry) for entry in of_one_stock]
        for method in dict.fromkeys(method for by_method in counts_by_entry for method in by_method):
            series.append(AgeSeries(method, of_one_stock, [by_method.get(method, {}) for by_method in counts_by_entry]))
    return series


def _period_by_period(entries: Sequence[Entry]) -> list[AgeSeries]:
    """Return the numbers at age of workbooks that hold many periods, as a series with a row a period.

    A failed workbook gets an empty row in every period, so that no year shows a total without it.
    """
    step = entries[0].step
    if step.method.name not in ("series", "assessment"):
        return []
    # This has the fish by age of each workbook, under its year and its month or quarter.
    found: dict[tuple[int, int], dict[str, dict[float, float]]] = defaultdict(lambda: defaultdict(dict))
    for entry in entries:
        table = entry.made.results["ages"] if entry.made else {}
        parts = table.get("month") or table.get("quarter") or repeat(1)  # a whole year is its own first part
        columns = (table.get("year", ()), parts, table.get("age", ()), table.get("reported", ()))
        last_year = entry.made.named("summary").get("last_year", np.inf) if entry.made else np.inf
        for year, part, age, count in zip(*columns, strict=False):
            if year <= last_year or not entry.step.is_report:  # an assessment leaves its running year out
                found[year, part][entry.name][age] = count
    rows = []
    counts = []
    for (year, part), by_workbook in sorted(found.items()):
        for entry in entries:
            if entry.name in by_workbook or not entry.made:
                rows.append(replace(entry, key=step.timeline.key_of(year, part, like=entry.key)))
                counts.append(by_workbook.get(entry.name, {}))
    return [AgeSeries(step.method.name, rows, counts)] if rows else []


def _counts(entry: Entry) -> dict[str, dict[float, float]]:
    """Return a workbook's fish by age, for each method that it uses."""
    table = entry.made.results.get("ages", {}) if entry.made else {}
    by_method: dict[str, dict[float, float]] = defaultdict(dict)
    if "counts" not in entry.step.method.provides and "method" not in table:  # a catch curve only repeats its input
        return by_method
    for row, count in enumerate(table.get("count", ())):
        method = table["method"][row] if "method" in table else entry.step.method.name  # `compare` has several
        age = table["age"][row]
        by_method[method][age] = count
    return by_method


def numbers_at_age(series: Sequence[AgeSeries]) -> pd.DataFrame:
    """Return the rows of numbers_at_age.csv: each workbook's fish by age."""
    rows = [
        (entry.step.name, one.method, *entry.key, age, count, entry.name)
        for one in series
        for entry, by_age in zip(one.entries, one.counts, strict=True)
        for age, count in by_age.items()
    ]
    return pd.DataFrame(rows, columns=["step", "method", *GROUP, "age", "count", "workbook"]).astype({"year": "Int64"})


def numbers_by_year(series: Sequence[AgeSeries]) -> pd.DataFrame:
    """Return the rows of numbers_by_year.csv: each species' fish by year and age."""
    rows = [
        (one.entries[0].step.name, one.method, one.entries[0].key.species, year, age, count)
        for one in series
        if not one.is_comparison
        for year, counts in zip(one.years, one.by_year.tolist(), strict=True)
        for age, count in zip(one.ages, counts, strict=True)
    ]
    return pd.DataFrame(rows, columns=["step", "method", "species", "year", "age", "count"]).astype({"year": "Int64"})
