"""The coverage of a stock's records is how much they have for each market and month."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.records.account import BLANK
from workbook_engine.records.samples.tally import combinations, fish_of_records, numbers
from workbook_engine.records.table import Table
from workbook_engine.records.values.names import fold

NO_MONTH = 0
#: `mixed` is kg too, but some of it is estimated from numbers of fish.
Unit = Literal["kg", "fish", "mixed"]
_DECIMALS = 3


class MarketMonth(NamedTuple):
    """This names one market in one month, as the key of an amount in a `Coverage`.

    `market` is empty where the records name none. `month` is `NO_MONTH` for records that give only a year, which is
    then kept as written. Otherwise `year` is the calendar year.
    """

    market: str
    year: int
    month: int

    @classmethod
    def in_year(cls, market: str, year: int, month: int, year_start: int) -> "MarketMonth":
        """Return this calendar month of a `year` that begins in the month `year_start`. That undoes `year_from`."""
        is_before_start = NO_MONTH < month < year_start
        return cls(market, year + 1 if is_before_start else year, month)

    def year_from(self, year_start: int) -> int:
        """Return the year that this month is in, where years begin in the month `year_start`."""
        is_before_start = NO_MONTH < self.month < year_start
        return self.year - 1 if is_before_start else self.year


@dataclass(frozen=True, eq=False)
class Coverage:
    """A coverage holds the amount recorded for each market and month, from which gaps are found.

    A month with no record is absent from `amounts`. It is 0 if its records say that nothing was landed.
    """

    amounts: Mapping[MarketMonth, float]
    unit: Unit
    #: The coverage of all the species in the same files, which shows better than a rare one where the records stop.
    of_all_species: "Coverage | None" = None

    @property
    def markets(self) -> list[str]:
        """Return the markets, the largest first."""
        totals: dict[str, float] = defaultdict(float)
        for where, amount in self.amounts.items():
            totals[where.market] += amount
        return sorted(totals, key=lambda market: (-totals[market], market))

    def by_year(self, year_start: int = 1) -> dict[int, float]:
        """Return the total of each year that has records."""
        totals: dict[int, float] = defaultdict(float)
        for where, amount in self.amounts.items():
            totals[where.year_from(year_start)] += amount
        return dict(sorted(totals.items()))

    def only(self, is_wanted: Callable[[MarketMonth], bool]) -> "Coverage":
        """Return the part whose markets and months are wanted."""
        return replace(self, amounts={where: amount for where, amount in self.amounts.items() if is_wanted(where)})

    def merged(self, other: "Coverage", kg_a_fish: float = 1.0) -> "Coverage":
        """Return the sum of two coverages, with a market's different spellings taken as one market.

        If only one is in fish, its amounts are multiplied by `kg_a_fish`, and the unit becomes `mixed`.
        """
        spellings = {fold(market): market for market in self.markets}
        amounts: dict[MarketMonth, float] = defaultdict(float)
        for one in (self, other):
            scale = kg_a_fish if one.unit == "fish" and self.unit != other.unit else 1.0
            for where, amount in one.amounts.items():
                market = spellings.get(fold(where.market), where.market)
                amounts[where._replace(market=market)] += amount * scale
        unit = self.unit if self.unit == other.unit else "mixed"
        return Coverage(dict(amounts), unit, other.of_all_species)

    def as_json(self) -> dict[str, Any]:
        """Return it as plain data."""
        return {"unit": self.unit, "amounts": [[*where, amount] for where, amount in sorted(self.amounts.items())]}

    @classmethod
    def from_json(cls, saved: Mapping[str, Any]) -> "Coverage":
        """Undo `as_json`."""
        amounts = {MarketMonth(market, year, month): amount for market, year, month, amount in saved["amounts"]}
        return cls(amounts, saved["unit"])


class MonthlyTotals:
    """These are the records of some tables, added up once by species, market and month."""

    def __init__(self, tables: Sequence[Table], grades: Table | None = None) -> None:
        self._lines = [line for table in tables for line in _lines_of(table, grades)]
        self._by_species: dict[str, list[_Line]] = defaultdict(list)
        for line in self._lines:
            self._by_species[fold(line.species)].append(line)
        self._of_all_species: dict[str | None, Coverage | None] = {}

    def coverage(self, *, species: str | None = None, market: str | None = None) -> Coverage | None:
        """Return the coverage of a species at a market, or None if it has no record with a year.

        A `species` or `market` of None means all of them. One species of several also gets the coverage of them all,
        which shows better where the records stop.
        """
        lines = self._lines if species is None else self._by_species.get(fold(species), [])
        coverage = _coverage_of_lines(lines, market)
        if coverage is None or species is None or len(self._by_species) == 1:
            return coverage
        if market not in self._of_all_species:
            self._of_all_species[market] = _coverage_of_lines(self._lines, market)
        return replace(coverage, of_all_species=self._of_all_species[market])


def coverage_of(tables: Sequence[Table], *, species: str | None = None, market: str | None = None) -> Coverage | None:
    """Return what the records cover for one species, or None if they have no years."""
    return MonthlyTotals(tables).coverage(species=species, market=market)


class _Line(NamedTuple):
    """A line is what one table records of one species in one market and month."""

    species: str
    where: MarketMonth
    kg: float
    fish: float
    unweighed_kg: float  # an estimate for the records that have only fish
    uncounted_kg: float  # the part of `kg` whose records give no number of fish


def _lines_of(table: Table, grades: Table | None) -> list[_Line]:
    """Return one table's amounts summed by species, market and month.

    Records without a year and blank cells of a cross-table are skipped. The records of a quarter or a half-year are
    spread evenly over its months. `grades` gives mean weights for fish that were not weighed.
    """
    is_record = np.isfinite(numbers(table.frame, "year"))
    if BLANK in table.origin:  # an empty cell of a cross-table is read as 0, but nobody reported that
        is_record &= table.origin[BLANK].reindex(table.frame.index).ne(True).to_numpy()
    frame = table.frame if is_record.all() else table.frame[is_record]
    if frame.empty:
        return []
    year = numbers(frame, "year")
    month = np.nan_to_num(numbers(frame, "month"), nan=NO_MONTH)
    names = [name for name in ("species", "market") if name in frame]
    line_of_record = combinations([year, month, *(frame[name] for name in names)])
    _, firsts = np.unique(line_of_record, return_index=True)
    sums = np.column_stack([np.bincount(line_of_record, amounts) for amounts in _amounts(frame, grades)])
    labels = {name: frame[name].iloc[firsts].to_numpy(object, na_value="") for name in names}
    unnamed = [""] * len(firsts)
    lines = []
    for first, species, market, amounts in zip(
        firsts, labels.get("species", unnamed), labels.get("market", unnamed), sums, strict=True
    ):
        span = table.month_spans.get(int(month[first]), 1)
        for where in _months_from(MarketMonth(str(market), int(year[first]), int(month[first])), span):
            lines.append(_Line(str(species), where, *(amounts / span).tolist()))
    return lines


def _months_from(first: MarketMonth, count: int) -> list[MarketMonth]:
    """Return `count` months in a row from `first`, going on into the next year if need be."""
    if count == 1:
        return [first]
    later = (divmod(first.month - 1 + step, 12) for step in range(count))
    return [MarketMonth(first.market, first.year + years, month + 1) for years, month in later]


def _amounts(frame: pd.DataFrame, grades: Table | None) -> list[Floats]:
    """Return four arrays by record: kg, fish, estimated kg of unweighed fish, and kg of uncounted fish."""
    weight = numbers(frame, "weight_kg")
    told_fish, _, _ = fish_of_records(frame, numbers(frame, "count"), weight)
    kg = np.where(np.isnan(weight), 0.0, weight)
    fish = np.where(np.isnan(told_fish), 0.0, told_fish)
    unweighed = np.where(kg == 0, fish, 0)
    if unweighed.any():
        unweighed = unweighed * _mean_weights(frame, kg, fish, grades)
    return [kg, fish, unweighed, np.where(fish == 0, kg, 0)]


def _mean_weights(frame: pd.DataFrame, kg: Floats, fish: Floats, grades: Table | None) -> Floats:
    """Estimate the weight in kg of one fish for each record, so that counts can be added to weights.

    The grade's mean weight in `grades` comes first, then the mean of the records that have both kg and fish, and
    failing both 1 kg.
    """
    has_both = (kg > 0) & (fish > 0)
    overall = kg[has_both].sum() / fish[has_both].sum() if has_both.any() else 1.0
    if grades is None or "grade" not in frame or "mean_kg" not in grades.frame:
        return np.full(len(frame), overall)
    known = dict(zip(map(fold, grades.frame["grade"]), grades.frame["mean_kg"], strict=True))
    codes, spellings = pd.factorize(frame["grade"])
    # A missing grade has the code -1, and so takes the NaN added at the end.
    by_code = np.array([*(known.get(fold(grade), np.nan) for grade in spellings), np.nan], dtype=float)
    return np.nan_to_num(by_code[codes], nan=overall)


def _coverage_of_lines(lines: Sequence[_Line], market: str | None) -> Coverage | None:
    """Add up the lines of `market`, or of all markets for None, into a coverage. Return None for no lines.

    The unit is kg if all fish were weighed, fish if all were counted, and otherwise `mixed`. A month whose sum is
    negative counts as 0.
    """
    folded = {name: fold(name) for name in dict.fromkeys(line.where.market for line in lines)}
    if market is not None:
        wanted = fold(market)
        lines = [line for line in lines if folded[line.where.market] == wanted]
    if not lines:
        return None
    unit: Unit = "mixed"
    if not any(line.unweighed_kg for line in lines):
        unit = "kg"
    elif not any(line.uncounted_kg for line in lines):
        unit = "fish"
    first_spellings = {key: name for name, key in reversed(folded.items())}
    amounts: dict[MarketMonth, float] = defaultdict(float)
    for line in lines:
        where = line.where._replace(market=first_spellings[folded[line.where.market]])
        amounts[where] += line.fish if unit == "fish" else line.kg + line.unweighed_kg
    # Rounding makes the totals the same whatever the order of the rows.
    return Coverage({where: max(round(amount, _DECIMALS), 0.0) for where, amount in amounts.items()}, unit)
