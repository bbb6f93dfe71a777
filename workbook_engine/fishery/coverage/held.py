"""A workbook that `fill` adds to holds landings by period, and perhaps the coverage of the records behind them."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import Floats
from workbook_engine.fishery.coverage.overlap import Cells
from workbook_engine.fishery.coverage.saved import saved_coverage
from workbook_engine.frame.case import Case
from workbook_engine.records import fold
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage, MarketMonth, Unit
from workbook_engine.records.samples.tally import numbers

When = tuple[int, int]  # a year, and its month or quarter or else 1
_RETYPED = 0.01  # a period that differs from its records by more was changed by hand


@dataclass(frozen=True)
class Timeline:
    """A timeline says how a year is divided, and in which month it begins."""

    in_a_year: int
    year_start: int

    def period_of(self, where: MarketMonth) -> When:
        """Return the year and the month or quarter under which a market's month is counted.

        The second number is 1 on a yearly timeline, and for records that give no month.
        """
        year = where.year_from(self.year_start)
        if self.in_a_year == 1 or where.month == NO_MONTH:
            return year, 1
        return year, (where.month - 1) * self.in_a_year // MONTHS + 1

    def periods_of(self, landings: pd.DataFrame) -> list[When]:
        """Return the period of each row. On a yearly timeline, the parts of a year are one."""
        parts = landings["part"] if self.in_a_year > 1 else [1] * len(landings)
        return [(int(year), int(part)) for year, part in zip(landings["year"], parts, strict=True)]

    def by_period(self, coverage: Coverage | None) -> dict[When, dict[MarketMonth, float]]:
        """Return the markets and months of each period, with their amounts."""
        cells: dict[When, dict[MarketMonth, float]] = defaultdict(dict)
        if coverage:
            for where, amount in coverage.amounts.items():
                cells[self.period_of(where)][where] = amount
        return dict(cells)

    def months_of(self, when: When, count: int = MONTHS) -> list[tuple[int, int]]:
        """Return the calendar years and months of a period, or of its first `count` months."""
        year, part = when
        months_a_period = MONTHS // self.in_a_year
        months_from_january = self.year_start - 1 + (part - 1) * months_a_period
        steps = range(months_from_january, months_from_january + min(months_a_period, count))
        return [(year + step // MONTHS, step % MONTHS + 1) for step in steps]

    def name(self, when: When) -> str:
        """Return a period as messages write it: 1997, 1997-Q2 or 1997-05."""
        year, part = when
        return {1: f"{year}", 4: f"{year}-Q{part}", MONTHS: f"{year}-{part:02}"}[self.in_a_year]


@dataclass(frozen=True)
class Landed:
    """These are a period's landings. Either is NaN if a mean weight is lacking to work it out."""

    kg: float
    fish: float

    def in_unit(self, unit: Unit) -> float:
        return self.fish if unit == "fish" else self.kg

    def over(self, other: "Landed") -> float:
        """Return these landings as a share of the others, by weight if possible, and else by number."""
        for ours, theirs in ((self.kg, other.kg), (self.fish, other.fish)):
            if ours >= 0 and theirs > 0:
                return ours / theirs
        return math.nan


def landed_by_period(landings: pd.DataFrame, timeline: Timeline, mean_kg: Mapping[str, float]) -> dict[When, Landed]:
    """Add up a table of landings as the sheet does: what is given holds, and mean weights give the rest."""
    count = np.nan_to_num(numbers(landings, "count"))
    weight = np.nan_to_num(numbers(landings, "weight_kg"))
    mean = mean_weights(landings, mean_kg)
    kg = np.where((weight > 0) | (count <= 0), weight, count * mean)
    fish = np.where((count > 0) | (weight <= 0), count, weight / mean)
    totals: dict[When, Floats] = defaultdict(lambda: np.zeros(2))
    for when, amounts in zip(timeline.periods_of(landings), np.column_stack([kg, fish]), strict=True):
        totals[when] += amounts
    return {when: Landed(*amounts.tolist()) for when, amounts in totals.items()}


def mean_weights(landings: pd.DataFrame, mean_kg: Mapping[str, float]) -> Floats:
    """Return the mean weight of each row's grade, or NaN."""
    if "grade" not in landings:
        return np.full(len(landings), np.nan)
    return np.array([mean_kg.get(fold(grade), np.nan) for grade in landings["grade"]], dtype=float)


def typed_by_year(case: Case | None, name: str) -> dict[int, float]:
    """Return what a yellow column holds for each year, added up where a year has several rows."""
    typed: dict[int, float] = defaultdict(float)
    if case is not None:
        for year, value in zip(case.inputs.get("year", ()), case.inputs.get(name, ()), strict=False):
            if np.isfinite(year) and np.isfinite(value):
                typed[int(year)] += float(value)
    return dict(typed)


class Held:
    """This holds the landings and the coverage that a workbook has before `fill` adds new records.

    `market` is the name of the workbook's one market, or empty if it has none or several. `landed` keeps only the
    periods that have some fish or kg.
    """

    def __init__(self, case: Case, landed: Mapping[When, Landed], timeline: Timeline, market: str) -> None:
        self.landed = {when: amounts for when, amounts in landed.items() if amounts.kg > 0 or amounts.fish > 0}
        self._timeline = timeline
        self._market = market
        self._months_covered = typed_by_year(case, "months")
        saved = saved_coverage(case)
        if saved and market and len(saved.markets) == 1:  # the records may call the one market by a new name
            saved = Coverage({where._replace(market=market): kg for where, kg in saved.amounts.items()}, saved.unit)
        self._saved = saved
        self._saved_by_period = timeline.by_period(saved)

    def cells(self, when: When, unit: Unit) -> Cells:
        """Return the amount of each market and month in the workbook's period `when`, to compare with new records.

        An amount is NaN if it was saved in another unit than `unit`. Placeholders from `_unknown` stand in if no
        coverage was saved for the period, if its landings were retyped, or if it is a part year saved without months.
        """
        saved = self._saved_by_period.get(when)
        if self._saved is None or saved is None or self._was_retyped(when):
            return self._unknown(when)
        if any(where.month == NO_MONTH for where in saved) and self._is_part(when):
            return self._unknown(when)
        return saved if self._saved.unit == unit else dict.fromkeys(saved, math.nan)

    def coverage(self, kept: set[When], unit: Unit) -> Coverage:
        """Return the coverage of the periods in `kept`, which stay in the workbook after a `fill`.

        A period typed by hand has no saved coverage, so its total is spread evenly over its months, or given no month
        if it is a year. `unit` is only a preference: the unit of the saved coverage wins, and the result is "mixed" if
        some period cannot be converted.
        """
        unit = self._saved.unit if self._saved else self._unit_known(kept, unit)
        amounts: dict[MarketMonth, float] = {}
        for when in sorted(kept & self.landed.keys()):
            if when in self._saved_by_period:
                amounts |= self._saved_by_period[when]
                continue
            total = self.landed[when].in_unit(unit)
            if not total > 0:  # without mean weights, the other amount must stand in
                total = float(np.nanmax([self.landed[when].kg, self.landed[when].fish]))
                unit = "mixed"
            months = [(when[0], NO_MONTH)] if self._timeline.in_a_year == 1 else self._timeline.months_of(when)
            amounts |= {MarketMonth(self._market, *month): round(total / len(months), 3) for month in months}
        return Coverage(amounts, unit)

    @property
    def kg_a_fish(self) -> float:
        """Return the mean weight of the workbook's fish, or 1 if it is not known."""
        both = [amounts for amounts in self.landed.values() if amounts.kg > 0 and amounts.fish > 0]
        return sum(one.kg for one in both) / sum(one.fish for one in both) if both else 1.0

    def _unit_known(self, kept: set[When], wanted: Unit) -> Unit:
        """Return the wanted unit if every kept period can be told in it, and else the other one."""
        if all(self.landed[when].in_unit(wanted) > 0 for when in kept & self.landed.keys()):
            return wanted
        return "kg" if wanted == "fish" else "fish"

    def _was_retyped(self, when: When) -> bool:
        """Tell whether a period's landings were changed by hand, so that its saved coverage no longer fits.

        Coverage in mixed units cannot be compared with the landings, and counts as unchanged.
        """
        assert self._saved is not None
        recorded = sum(self._saved_by_period[when].values())
        now = self.landed[when].in_unit(self._saved.unit)
        return self._saved.unit != "mixed" and abs(now - recorded) > _RETYPED * recorded

    def _is_part(self, when: When) -> bool:
        """Tell whether the period is a year whose yellow cell says that it covers fewer than twelve months."""
        return self._timeline.in_a_year == 1 and self._months_covered.get(when[0], MONTHS) < MONTHS

    def _unknown(self, when: When) -> Cells:
        """Return placeholder coverage, with NaN amounts, for a period whose records are not known.

        A part year lists the months that it covers. Any other period gets one entry without a month, which may overlap
        any new record.
        """
        year, _ = when
        if self._is_part(when):
            months = self._timeline.months_of(when, int(self._months_covered[year]))
        else:
            months = [(year, NO_MONTH)]
        return {MarketMonth(self._market, *month): math.nan for month in months}
