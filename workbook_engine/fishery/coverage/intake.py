"""Landing records are taken into a workbook, and joined to the landings that it has."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.coverage import words as say
from workbook_engine.fishery.coverage.held import Held, Timeline, When, landed_by_period, mean_weights
from workbook_engine.fishery.coverage.new_records import APRIL, NewRecords, without_coverage_cautions
from workbook_engine.fishery.coverage.overlap import Overlap
from workbook_engine.fishery.coverage.stock import stock_of
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Given
from workbook_engine.records import Table, fold
from workbook_engine.records.coverage.coverage import Coverage, MarketMonth, MonthlyTotals
from workbook_engine.records.coverage.of_samples import IN_A_YEAR
from workbook_engine.records.samples import words as picking
from workbook_engine.records.samples.tally import ClassKind, numbers
from workbook_engine.text import listed


@dataclass(frozen=True)
class Covered:
    """This is what a workbook's landings cover. `coverage` is None where nothing is known of it."""

    coverage: Coverage | None
    is_pooled: bool = False
    new: Collection[MarketMonth] = field(default_factory=frozenset)  # the part that has just come from records


@dataclass(frozen=True)
class Intake:
    """This holds a workbook's landings after an intake: the `new` records, and the old ones that are `kept`.

    The two are to be added together. A period appears in both when the new records complete it.
    """

    new: Table | None
    kept: Table | None
    covered: Covered


def stock_coverage(given: Given, name: str = "counts") -> Covered:
    """Return the coverage of the stock that the options pick from a table of records, which needs no classes."""
    whole = given.tables[name] = without_coverage_cautions(given.table(name, "counts", unclassed=True))
    if whole.coverage:
        return Covered(whole.coverage, new=whole.coverage.amounts.keys())
    stock = stock_of(given, whole)
    coverage = MonthlyTotals([whole]).coverage(species=stock.species, market=stock.market)
    if coverage is None:
        raise InputError(picking.AT.format(whole.place(), picking.NO_RECORDS))
    return Covered(coverage, stock.is_pooled, new=coverage.amounts.keys())


def take_in(given: Given, earlier: Case | None, held: Table | None, *, by: ClassKind, grades: Table) -> Intake:
    """Read the landing records of the option `counts`, and decide which of the workbook's landings stay.

    `earlier` is the workbook that `fill` adds to and `held` is its landings. Both are None for a new workbook. The
    tables have `year`, `part`, a class, `count` and `weight_kg`. `by` says whether the classes are grades or lengths,
    and `grades` has the known mean weights.
    """
    given.not_both("replace", "add")
    mean_kg = dict(zip(map(fold, grades.frame.get("grade", ())), grades.frame.get("mean_kg", ()), strict=False))
    if earlier is None or held is None:
        records = NewRecords(given, earlier, by=by, grades=grades, is_pooled=False)
        return Intake(new=records.as_periods(), kept=None, covered=_covered(records, records.coverage))
    if not given.has("counts"):
        return _unchanged(given, earlier, held, mean_kg)
    # Landings that name no market may be those of any number of markets.
    is_pooled = earlier.flag("pool_markets") or (not held.frame.empty and not earlier.choice("market"))
    return _joined(given, earlier, held, NewRecords(given, earlier, by=by, grades=grades, is_pooled=is_pooled), mean_kg)


def _covered(records: NewRecords, coverage: Coverage | None) -> Covered:
    """Wrap the workbook's whole `coverage` with a note of which markets and months came from `records`.

    The landings count as pooled only if some market is named.
    """
    is_pooled = records.is_pooled and coverage is not None and any(coverage.markets)
    return Covered(coverage, is_pooled, new=records.coverage.amounts.keys() if records.coverage else ())


def _unchanged(given: Given, earlier: Case, held: Table, mean_kg: Mapping[str, float]) -> Intake:
    """Return the intake of a `fill` that brings no records."""
    period = earlier.choice("period")
    year_start = (earlier.whole("year_start") or APRIL) if period == "fiscal-year" else 1
    timeline = Timeline(IN_A_YEAR[period], year_start)
    before = Held(earlier, landed_by_period(held.frame, timeline, mean_kg), timeline, earlier.choice("market"))
    is_pooled = given.pools_markets() or earlier.flag("pool_markets")
    return Intake(new=None, kept=held, covered=Covered(before.coverage(set(before.landed), "kg"), is_pooled))


def _joined(given: Given, earlier: Case, held: Table, records: NewRecords, mean_kg: Mapping[str, float]) -> Intake:
    """Join new records to the workbook's landings, replacing or completing each period that both have.

    `--replace` or `--add` decides for all periods, and otherwise `Overlap.completes` decides for each. Records that the
    workbook already has are then dropped from a completed period, so that they are not counted twice.
    """
    timeline = records.timeline
    if IN_A_YEAR[earlier.choice("period")] != timeline.in_a_year:  # only whole years can be compared
        timeline = replace(timeline, in_a_year=1)
    market = earlier.choice("market") if records.is_pooled else str(given.sample_names.get("market", ""))
    in_workbook = Held(earlier, landed_by_period(held.frame, timeline, mean_kg), timeline, market)
    new = records.as_periods()
    landed = landed_by_period(new.frame, timeline, mean_kg)
    new_cells = timeline.by_period(records.coverage)
    if new_cells:  # a period that a cross-table leaves blank is not given again
        landed = {
            when: amounts for when, amounts in landed.items() if when in new_cells or when not in in_workbook.landed
        }
    in_both = sorted(landed.keys() & in_workbook.landed.keys())
    unit = records.coverage.unit if records.coverage else "kg"

    completed = set(in_both) if given["add"] else set()
    repeated: set[MarketMonth] = set()
    if not given["replace"] and not given["add"]:
        for when in in_both:
            share = landed[when].over(in_workbook.landed[when])
            overlap = Overlap(timeline.name(when), in_workbook.cells(when, unit), new_cells.get(when, {}), share)
            if overlap.completes(new.place()):
                completed.add(when)
                repeated.update(overlap.repeated)
    if repeated:
        periods = listed(map(timeline.name, sorted(set(map(timeline.period_of, repeated)))))
        records.leave_out(repeated)
        if not timeline.by_period(records.coverage):
            raise InputError(say.NOTHING_NEW.format(place=new.place(), periods=periods))
        new = records.as_periods()
        given.notes.append(say.ALREADY_IN.format(periods))

    replaced = landed.keys() - completed
    taken_in = landed.keys() & timeline.periods_of(new.frame)
    _note_outcomes(given, timeline, taken_in, in_workbook.landed.keys(), completed)
    kept = held.frame[np.array([when not in replaced for when in timeline.periods_of(held.frame)], dtype=bool)]
    coverage = in_workbook.coverage(in_workbook.landed.keys() - replaced, unit)
    if records.coverage:
        coverage = coverage.merged(records.coverage, in_workbook.kg_a_fish) if coverage.amounts else records.coverage
    return Intake(
        new=replace(new, frame=_counted_like(new.frame, kept, timeline, mean_kg)),
        kept=replace(held, frame=_counted_like(kept, new.frame, timeline, mean_kg)),
        covered=_covered(records, coverage),
    )


def _note_outcomes(
    given: Given, timeline: Timeline, new: set[When], held: Collection[When], completed: set[When]
) -> None:
    """Say what became of each period of the new records."""
    in_both = new.intersection(held)
    outcomes = {say.ADDED: new - in_both, say.REPLACED: in_both - completed, say.COMPLETED: in_both & completed}
    for sentence, periods in outcomes.items():
        if periods:
            given.notes.append(sentence.format(listed(map(timeline.name, sorted(periods)))))


def _counted_like(
    landings: pd.DataFrame, other: pd.DataFrame, timeline: Timeline, mean_kg: Mapping[str, float]
) -> pd.DataFrame:
    """Return `landings` with kg converted to fish wherever `other` has counts for the same period and grade.

    The two tables will be added, and the sheet ignores kg for its fish once a cell has a count. Without this, the fish
    that were only weighed would be lost. A grade that needs converting and has no mean weight is refused. Fish with a
    weight of 0 get NaN for it, since they were not weighed.
    """
    if "grade" not in landings or "grade" not in other:
        return landings

    def cells_of(table: pd.DataFrame) -> list[tuple[When, str]]:
        return list(zip(timeline.periods_of(table), map(fold, table["grade"]), strict=True))

    counted = {cell for cell, count in zip(cells_of(other), numbers(other, "count"), strict=True) if count > 0}
    count = numbers(landings, "count")
    weight = numbers(landings, "weight_kg")
    needs_fish = np.array([cell in counted for cell in cells_of(landings)], dtype=bool) & ~(count > 0) & (weight > 0)
    fish = weight / mean_weights(landings, mean_kg)
    for grade in landings["grade"][needs_fish & np.isnan(fish)]:
        raise InputError(picking.NO_MEAN_WEIGHT.format(label=grade))
    is_unweighed = (count > 0) & (weight == 0)
    return landings.assign(count=np.where(needs_fish, fish, count), weight_kg=np.where(is_unweighed, np.nan, weight))
