"""Take the catch by year from a table of years, or add it up from landing records and join it to a workbook's."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age.past import came_with
from workbook_engine.fishery.coverage import words as covering
from workbook_engine.fishery.coverage.held import Held, Landed, Timeline
from workbook_engine.fishery.coverage.intake import Covered, stock_coverage
from workbook_engine.fishery.coverage.overlap import Overlap
from workbook_engine.fishery.coverage.saved import saved_coverage
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Given
from workbook_engine.methods.status import words as say
from workbook_engine.records import fold
from workbook_engine.records.coverage.coverage import MarketMonth
from workbook_engine.text import Note, listed

KEPT = "kept"  # among the attrs of a table that `recover` made


@dataclass(frozen=True)
class Catches:
    """The catch `by_year` is in kg, in fish, or as it was typed if `unit` is empty.

    `earlier` is the workbook whose catch this goes on from, and `stock` has the settings that say whose records it is.
    """

    by_year: "pd.Series[float]"
    unit: str
    is_unit_stated: bool
    year_start: int = 1
    covered: Covered | None = None
    earlier: Case | None = None
    stock: dict[str, Any] = field(default_factory=dict)


def by_year(frame: pd.DataFrame, column: str) -> "pd.Series[float]":
    """Return a table's column with its years as the index."""
    return pd.Series(frame[column].to_numpy(float), index=frame["year"].astype(int))


def catches(given: Given) -> Catches:
    """Return the catch of `history` or of `counts`. In `fill`, records are added to what the workbook has."""
    if not given.has("counts"):
        return _from_history(given)
    if not given.has("history"):
        return _from_records(given, "counts", None)
    held = _from_table(given)
    if held.earlier is None:
        given.not_both("history", "counts")
    return _joined(given, held, _from_records(given, "counts", held.earlier))


def _from_history(given: Given) -> Catches:
    """Read a table of years. Records by month or by market that were given in its place are added up."""
    try:
        given.table("history")
    except InputError:
        if not given.has("history") or not _are_records(given):
            raise
        return _from_records(given, "history", None)
    return _from_table(given)


def _are_records(given: Given) -> bool:
    """Tell whether the table given as `history` is really landing records, by month or by market."""
    try:
        frame = given.table("history", "counts", unclassed=True).frame
    except InputError:  # the caller then reports why it is no table of years, which is what was asked for
        return False
    return "year" in frame and ("month" in frame or "market" in frame)


def _from_table(given: Given) -> Catches:
    """Return the catch from the table of years in the option `history`.

    If `fill` recovered that table from a workbook, the workbook's coverage, fiscal year, species and market come with
    it.
    """
    table = given.table("history")
    came = came_with(given, "history")
    catch = by_year(table.frame, "catch")
    if catch.isna().all():
        raise InputError(say.NO_CATCH.format(place=table.place()))
    found = Catches(
        by_year=catch,
        unit=came.get("catch_unit", ""),
        is_unit_stated=bool(came.get("catch_unit_stated")),
        year_start=table.year_start or 1,
    )
    if not (came.get(KEPT) and given.takes("earlier")):
        return found
    earlier: Case = given["earlier"]
    coverage = saved_coverage(earlier)
    return replace(
        found,
        year_start=earlier.whole("year_start") or 1,
        covered=Covered(coverage, is_pooled=earlier.flag("pool_markets")),
        earlier=earlier,
        stock={name: earlier.choice(name) for name in ("species", "market") if earlier.choice(name)},
    )


def _from_records(given: Given, name: str, earlier: Case | None) -> Catches:
    """Return the catch by year, added up from the landing records in the option `name`.

    Years begin in the same month as in the `earlier` workbook, if there is one, so that the two can be joined.
    """
    covered = stock_coverage(given, name)
    coverage = covered.coverage
    assert coverage is not None
    table = given.table(name)
    if coverage.unit == "mixed":
        given.warnings.append(Note("mixed_units", say.MIXED_UNITS.format(place=table.place())))
    if earlier:
        year_start = earlier.whole("year_start") or 1
    elif table.frame.attrs.get("period"):  # a batch has grouped them already
        year_start = table.frame.attrs["year_start"] if table.frame.attrs["period"] == "fiscal-year" else 1
    else:
        year_start = table.year_start or 1
    return Catches(
        by_year=pd.Series(coverage.by_year(year_start), dtype=float),
        unit="fish" if coverage.unit == "fish" else "kg",
        is_unit_stated=True,
        year_start=year_start,
        covered=covered,
        stock={role: str(given.sample_names[role]) for role in ("species", "market") if given.sample_names.get(role)},
    )


def _joined(given: Given, held: Catches, new: Catches) -> Catches:
    """Return the workbook's catch, `held`, joined with the catch from `new` records.

    A year that both have is replaced or completed, as `--replace` or `--add` says, or else as `Overlap.completes`
    decides. Without those flags, records that would drop or clearly lower a year's landings are refused.
    """
    assert held.earlier is not None
    assert new.covered is not None
    assert new.covered.coverage is not None
    given.not_both("replace", "add")
    _refuse_another_stock(given, held, new)
    place = given.table("counts").place()
    records = new.covered.coverage
    timeline = Timeline(in_a_year=1, year_start=held.year_start)
    landed = {
        (int(year), 1): Landed(kg=np.nan, fish=amount) if held.unit == "fish" else Landed(kg=amount, fish=np.nan)
        for year, amount in zip(held.by_year.index, held.by_year.to_numpy(), strict=True)
    }
    before = Held(held.earlier, landed, timeline, held.earlier.choice("market"))
    new_cells = timeline.by_period(records)
    again = sorted(new_cells.keys() & before.landed.keys())

    completed = set(again) if given["add"] else set()
    repeated: set[MarketMonth] = set()
    if not given["replace"] and not given["add"]:
        for when in again:
            share = new.by_year[when[0]] / held.by_year[when[0]]
            overlap = Overlap(timeline.name(when), before.cells(when, records.unit), new_cells[when], share)
            if overlap.completes(place):
                completed.add(when)
                repeated.update(overlap.repeated)
    records = records.only(lambda where: where not in repeated)
    if not records.amounts:
        raise InputError(covering.NOTHING_NEW.format(place=place, periods=listed(map(timeline.name, again))))

    replaced = set(again) - completed
    outcomes = {covering.ADDED: new_cells.keys() - again, covering.REPLACED: replaced, covering.COMPLETED: completed}
    for sentence, periods in outcomes.items():
        if periods:
            given.notes.append(sentence.format(listed(map(timeline.name, sorted(periods)))))
    staying = held.by_year.drop([year for year, _ in replaced])
    coverage = before.coverage(before.landed.keys() - replaced, records.unit).merged(records)
    return replace(
        new,
        by_year=staying.add(pd.Series(records.by_year(held.year_start), dtype=float), fill_value=0),
        covered=Covered(coverage, new.covered.is_pooled, new=records.amounts.keys()),
        earlier=held.earlier,
    )


def _refuse_another_stock(given: Given, held: Catches, new: Catches) -> None:
    """Refuse records that cannot be added to the workbook's catch: of another species, or in another unit."""
    place = given.table("counts").place()
    ours = held.stock.get("species", "")
    theirs = new.stock.get("species", "")
    if ours and theirs and fold(ours) != fold(theirs):
        raise InputError(say.ANOTHER_SPECIES.format(place=place, ours=ours, theirs=theirs))
    if held.unit != new.unit:
        raise InputError(say.ANOTHER_UNIT.format(place=place))
