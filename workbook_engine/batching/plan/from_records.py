"""Records become each group's counts, or its landed weight."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Part
from workbook_engine.batching.plan.file_warnings import FileWarnings
from workbook_engine.batching.plan.groups import Scope
from workbook_engine.batching.plan.input_files import RecordSet
from workbook_engine.batching.plan.row_filter import in_scope
from workbook_engine.batching.project.project import FEWEST_YEARS, LANDED_KG, Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.fishery.period_samples import PeriodSamples
from workbook_engine.records import Group, Grouping, GroupKey, Table, group_counts
from workbook_engine.records.coverage.carried import RUNNING_PERIOD, Carried, number_of, within_years
from workbook_engine.records.coverage.cautions import coverage_cautions
from workbook_engine.records.coverage.coverage import MonthlyTotals
from workbook_engine.records.samples.tally import ClassKind, fiscal_years, numbers
from workbook_engine.text import Note, listed


@dataclass(frozen=True)
class Use:
    """A use is one option of one step taking a set of records."""

    step: Step
    option: str
    name: str
    records: RecordSet
    chosen: list[NDArray[np.bool_]]  # for each table, the records of the step's markets and species
    grouping: Grouping  # of those
    grades: Callable[[GroupKey], Table | None]  # of a workbook

    def parts(self) -> list[Part]:
        """Return what the option is given in each of the step's workbooks."""
        wanted = [
            (position, group)
            for position, group in enumerate(self.grouping.groups)
            if self.step.scope.spans(group.key, self.step.timeline)
        ]
        if self.option == LANDED_KG:
            return self._weights(wanted)
        if not self.step.spans_periods:
            return [self._counts(position, group) for position, group in wanted]
        members: dict[GroupKey, list[int]] = defaultdict(list)
        for position, group in wanted:
            members[self.workbook_key(group)].append(position)
        if self.step.takes_only_amounts(self.option):
            return [self._yearly_catch(key, positions) for key, positions in members.items()]
        return [self._all_periods(key, positions) for key, positions in members.items()]

    def _yearly_catch(self, key: GroupKey, positions: list[int]) -> Part:
        """Return a stock's landings as their coverage, which is all that a report from catch needs of them."""
        groups = [self.grouping.groups[position] for position in positions]
        for position, group in zip(positions, groups, strict=True):
            if not group.key.period:
                return replace(self._counts(position, group), key=key)
        sources = tuple(dict.fromkeys(source for group in groups for source in self._sources(group)))
        timeline = self.step.timeline
        start = timeline.first_month_of_year
        scope = self.step.scope.narrowed_to(key)
        totals = self.records.monthly if key.species else MonthlyTotals(self.grouping.tables)
        coverage = totals.coverage(species=key.species or None)
        assert coverage is not None
        markets = {market for market in coverage.markets if scope.admits("market", market)}
        coverage = coverage.only(lambda where: where.market in markets)
        cautions = within_years(coverage_cautions(coverage, start), *scope.years(timeline))
        years = {group.key.year for group in groups}
        coverage = coverage.only(lambda where: where.year_from(start) in years)

        amount = "count" if coverage.unit == "fish" else "weight_kg"
        frame = pd.DataFrame(coverage.by_year(start).items(), columns=["year", amount])
        frame.attrs = {"period": timeline.period, "year_start": timeline.year_start, "regenerated": True}
        table = Table("counts", frame, ", ".join(sources), "", (say.HASH_IS_OF_FIGURES,), tuple(cautions))
        table = replace(table, sha256=figures_digest(table), coverage=coverage)
        doubts = (
            one for position, group in zip(positions, groups, strict=True) for one in self._doubts(position, group)
        )
        running = [year for one in cautions if one.code == RUNNING_PERIOD for year in one.years]
        # A species that the step asks for by name fails instead, and says why.
        is_too_short = bool(key.species) and not self.step.scope.species and len(years - {*running}) < FEWEST_YEARS
        return Part(key, table, sources=sources, warnings=tuple(dict.fromkeys(doubts)), is_too_short=is_too_short)

    def workbook_key(self, group: Group) -> GroupKey:
        """Return the key of the workbook that a group of records goes into."""
        if self.step.spans_periods:
            return self.step.grain.holding(group.key, self.step.timeline)
        return group.key

    def _all_periods(self, key: GroupKey, positions: list[int]) -> Part:
        """Stack the groups at `positions` for a workbook of many periods. One spoiled period spoils it."""
        parts = [self._counts(position, self.grouping.groups[position]) for position in positions]
        sources = tuple(dict.fromkeys(source for part in parts for source in part.sources))
        if error := next((part.error for part in parts if part.error), None):
            return Part(key, error=error, sources=sources)
        table = self._samples.stacked(positions, self.grades(key))
        table.frame.attrs["regenerated"] = True
        warnings = tuple(one for one in table.warnings if one.code != "rows_unread")
        table = replace(
            table, sha256=figures_digest(table), notes=(say.HASH_IS_OF_FIGURES, *table.notes), warnings=warnings
        )
        doubts = (*dict.fromkeys(warning for part in parts for warning in part.warnings), *self._ungraded(key))
        return Part(key, table, sources=sources, warnings=doubts, sampled=any(part.sampled for part in parts))

    def _ungraded(self, key: GroupKey) -> list[Carried]:
        """Return a caution if some of a workbook's landings have no grade, and no total catch brings them in."""
        if "total_catch" in self.step.options_for(key):
            return []
        scope = self.step.scope.narrowed_to(key)
        first, last = scope.years(self.step.timeline)
        kg = {}
        for table, rows in zip(self.records.tables, self._rows_without_class, strict=True):
            is_own = in_scope(rows, scope) & _names_all(rows, scope)
            years = fiscal_years(rows, self.step.timeline.first_month_of_year)
            is_own &= ~(years < (first or -np.inf)) & ~(years > (last or np.inf))
            if total := float(np.nansum(numbers(rows, "weight_kg")[is_own])):
                kg[table.name] = total
        if not kg:
            return []
        text = say.UNGRADED.format(files=listed(kg), kg=sum(kg.values()))
        return [Carried(code="ungraded_landings", text=text, number=number_of(text.en))]

    @cached_property
    def _rows_without_class(self) -> list[pd.DataFrame]:
        return [table.frame[_lacks_class(table)] for table in self.records.tables]

    @cached_property
    def _samples(self) -> PeriodSamples:
        return PeriodSamples(self.grouping, self.step.timeline.period, self.step.timeline.year_start)

    def _sources(self, group: Group) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.records.files[source].name for source in group.sources))

    def _counts(self, position: int, group: Group) -> Part:
        """Return one group's fish by class, or the error that spoils them."""
        sources = self._sources(group)
        if group.error:
            if group.key.period:
                error = group.error.text
            else:
                error = group.error.text + say.UNDATED
            return Part(group.key, error=error, sources=sources)
        assert group.table is not None
        sampled = any(
            "lower" in self.records.tables[source].frame and not self.records.files[source].raised
            for source in group.sources
        )
        own = tuple(one for one in group.table.warnings if one.code != "rows_unread")  # the files' say that, and more
        table = replace(group.table, notes=(say.HASH_IS_OF_FIGURES, *group.table.notes), warnings=own)
        return Part(group.key, table, sources=sources, warnings=self._doubts(position, group), sampled=sampled)

    def _weights(self, wanted: list[tuple[int, Group]]) -> list[Part]:
        """Return each group's landed kg. A group with fish that were not weighed has none."""
        kg = self.grouping.ledger.groupby("group")["kg"].sum()
        unweighed = self._first_unweighed()
        parts = []
        for position, group in wanted:
            sources = self._sources(group)
            if not group.key.period:
                parts.append(self._counts(position, group))
            elif position in unweighed:
                parts.append(Part(group.key, error=say.NOT_WEIGHED.format(unweighed[position]), sources=sources))
            else:
                total = float(f"{kg[position]:.12g}")  # whatever the order of the rows
                line = say.LANDED_FROM.format(kg=f"{total:,.12g}", files=listed(sources))
                parts.append(
                    Part(group.key, total, sources=sources, provenance=(line,), warnings=self._doubts(position, group))
                )
        return parts

    def _doubts(self, position: int, group: Group) -> tuple[Note, ...]:
        """Return the warnings of the files that a group has records from, and of unread rows that may be its own."""
        found = []
        for source, warnings in enumerate(self._file_warnings):
            table = self.grouping.tables[source]
            sheets = None
            if source in group.sources and warnings.has_sheet_warnings:
                sheets = set(table.origin.loc[table.frame.index[self.grouping.membership[source] == position], "sheet"])
            found += warnings.about_rows(group.key, is_source=source in group.sources)
            found += warnings.about_the_file(sheets) if source in group.sources else []
        files = set(self._sources(group))
        return (*found, *(note for note, names in self.records.overlaps if names <= files))

    @cached_property
    def _file_warnings(self) -> list[FileWarnings]:
        return [FileWarnings(table, self.step) for table in self.records.tables]

    def _first_unweighed(self) -> dict[int, object]:
        """Return the place of the first record of fish without a weight, for each group that has one."""
        places: dict[int, object] = {}
        for table, members in zip(self.grouping.tables, self.grouping.membership, strict=True):
            frame = table.frame
            landed = np.nan_to_num(numbers(frame, "count")) + np.nan_to_num(numbers(frame, "boxes")) != 0
            rows = np.flatnonzero(np.isnan(numbers(frame, "weight_kg")) & landed)
            for group, first in zip(*np.unique(members[rows], return_index=True), strict=True):
                places.setdefault(int(group), table.place(frame.index[rows[first]]))
        return places


def use_of(
    step: Step,
    option: str,
    name: str,
    records: RecordSet,
    classes: ClassKind | None,
    grades: Callable[[GroupKey], Table | None],
) -> Use:
    """Choose the records of the step's markets and species, and group them as the step does."""
    chosen = [in_scope(table.frame, step.scope) & _names_all(table.frame, step.scope) for table in records.tables]
    if not step.takes_only_amounts(option):
        chosen = [mask & ~_lacks_class(table) for table, mask in zip(records.tables, chosen, strict=True)]
    tables = [
        table if mask.all() else replace(table, frame=table.frame[mask])
        for table, mask in zip(records.tables, chosen, strict=True)
    ]
    grain = step.timeline

    def grades_of(key: GroupKey) -> Table | None:
        return grades(step.grain.holding(key, grain) if step.spans_periods else key)

    grouping = group_counts(
        tables, period=grain.period, by=grain.split, year_start=grain.year_start, classes=classes, grades=grades_of
    )
    return Use(step=step, option=option, name=name, records=records, chosen=chosen, grouping=grouping, grades=grades)


def _names_all(rows: pd.DataFrame, scope: Scope) -> bool:
    """Return whether records name what the scope chooses by. Those that name no market are of none that it asks for."""
    return all(split in rows for split in ("market", "species") if getattr(scope, split))


def _lacks_class(table: Table) -> NDArray[np.bool_]:
    """Mark the landings that have no grade, and no length or age either."""
    frame = table.frame
    if "grade" not in frame or "lower" in frame or "age" in frame:
        return np.zeros(len(frame), dtype=bool)
    return (frame["grade"] == "").to_numpy()
