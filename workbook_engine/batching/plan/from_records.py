"""Records become each group's counts, its landed weight, or a stock's catch by year."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Part
from workbook_engine.batching.plan.file_warnings import FileWarnings
from workbook_engine.batching.plan.input_files import RecordSet
from workbook_engine.batching.plan.row_filter import in_scope, lacks_class, names_all
from workbook_engine.batching.plan.stock_records import StockRecords
from workbook_engine.batching.project.named_files import joint_name
from workbook_engine.batching.project.project import LANDED_KG, Step
from workbook_engine.batching.run.worker import figures_digest
from workbook_engine.fishery.period_samples import PeriodSamples
from workbook_engine.records import Group, Grouping, GroupKey, Table, group_counts
from workbook_engine.records.samples.tally import ClassKind, numbers
from workbook_engine.text import Note, listed


@dataclass(frozen=True)
class Use:
    """One option of one step taking a set of records, which are grouped here for the step's workbooks.

    `name` is the name of that set in the project.
    """

    step: Step
    option: str
    name: str
    records: RecordSet
    chosen: list[NDArray[np.bool_]]  # for each table, the records of the step's markets and species
    grouping: Grouping  # of the chosen records, with a group for each period of the step's timeline
    grades: Callable[[GroupKey], Table | None]  # gives the table of grades for a workbook's key

    def parts(self) -> list[Part]:
        """Return what the option is given in each of the step's workbooks.

        `landed_kg` gets each group's weight, and a workbook of one period gets its group's fish by class. A workbook of
        many periods gets its catch by year if it needs only amounts, and otherwise the fish of all its periods.
        """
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
        """Return a stock's catch by year, from the groups of records at `positions`.

        If any records have no date, return their error instead, since they belong to no year.
        """
        groups = {position: self.grouping.groups[position] for position in positions}
        for position, group in groups.items():
            if not group.key.period:
                return replace(self._counts(position, group), key=key)
        stock = StockRecords(self.step, self.records, self.grouping.tables, key)
        years = {group.key.year for group in groups.values()}
        sources = tuple(dict.fromkeys(source for group in groups.values() for source in self._sources(group)))
        doubts = dict.fromkeys(one for position, group in groups.items() for one in self._doubts(position, group))
        return Part(
            key=key,
            value=stock.catch(years, joint_name(sources)),
            sources=sources,
            warnings=(*doubts, *stock.ending_early()),
            is_too_short=stock.is_too_short(years),
        )

    def workbook_key(self, group: Group) -> GroupKey:
        """Return the key of the workbook that a group of records goes into."""
        if self.step.spans_periods:
            return self.step.grain.holding(group.key, self.step.timeline)
        return group.key

    def _all_periods(self, key: GroupKey, positions: list[int]) -> Part:
        """Stack the groups of records at `positions` into one table, for a workbook of many periods.

        An error in any one period fails the whole workbook.
        """
        parts = [self._counts(position, self.grouping.groups[position]) for position in positions]
        sources = tuple(dict.fromkeys(source for part in parts for source in part.sources))
        if error := next((part.error for part in parts if part.error), None):
            return Part(key, error=error, sources=sources)
        table = self._samples.stacked(positions, self.grades(key))
        table = replace(table, name=joint_name(sources))
        table.frame.attrs["regenerated"] = True  # a batch builds it again, so `series` leaves no spare rows
        warnings = tuple(one for one in table.warnings if one.code != "rows_unread")  # `_doubts` tells of those
        table = replace(
            table, sha256=figures_digest(table), notes=(say.HASH_IS_OF_FIGURES, *table.notes), warnings=warnings
        )
        stock = StockRecords(self.step, self.records, self.grouping.tables, key)
        doubts = (*dict.fromkeys(warning for part in parts for warning in part.warnings), *stock.ungraded())
        if self.step.is_report:
            doubts += (*stock.ending_early(),)
        return Part(key, table, sources=sources, warnings=doubts, sampled=any(part.sampled for part in parts))

    @cached_property
    def _samples(self) -> PeriodSamples:
        return PeriodSamples(self.grouping, self.step.timeline.period, self.step.timeline.year_start)

    def _sources(self, group: Group) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.records.files[source].name for source in group.sources))

    def _counts(self, position: int, group: Group) -> Part:
        """Return one group's fish by class, or the error that prevents counting them.

        `position` is the group's index in the grouping. Measured lengths count as a sample unless the project marks
        their file as `raised`.
        """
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
        warnings = tuple(one for one in group.table.warnings if one.code != "rows_unread")  # `_doubts` tells of those
        table = replace(group.table, notes=(say.HASH_IS_OF_FIGURES, *group.table.notes), warnings=warnings)
        return Part(group.key, table, sources=sources, warnings=self._doubts(position, group), sampled=sampled)

    def _weights(self, wanted: list[tuple[int, Group]]) -> list[Part]:
        """Return each group's landed kg, or an error for a group with undated records or unweighed fish."""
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
                total = float(f"{kg[position]:.12g}")  # rounded, so that the order of the rows cannot change it
                line = say.LANDED_FROM.format(kg=f"{total:,.12g}", files=listed(sources))
                parts.append(
                    Part(group.key, total, sources=sources, provenance=(line,), warnings=self._doubts(position, group))
                )
        return parts

    def _doubts(self, position: int, group: Group) -> tuple[Note, ...]:
        """Return the warnings of the files that a group has records from, and of unread rows that may be its own.

        A warning about one sheet counts only if the group has records from that sheet, and one about two files that
        overlap only if it has records from both. `position` is the group's index in the grouping.
        """
        found = []
        for source, warnings in enumerate(self._file_warnings):
            table = self.grouping.tables[source]
            sheets = None
            if source in group.sources and warnings.has_sheet_warnings:
                is_of_group = self.grouping.membership[source] == position
                sheets = set(table.origin.loc[table.frame.index[is_of_group], "sheet"])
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
        for table, group_of_record in zip(self.grouping.tables, self.grouping.membership, strict=True):
            frame = table.frame
            has_fish_or_boxes = np.nan_to_num(numbers(frame, "count")) + np.nan_to_num(numbers(frame, "boxes")) != 0
            rows = np.flatnonzero(np.isnan(numbers(frame, "weight_kg")) & has_fish_or_boxes)
            for group, first in zip(*np.unique(group_of_record[rows], return_index=True), strict=True):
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
    """Choose the records of the step's markets and species, and group them as the step does.

    Landings with no grade are left out, unless the option takes only amounts. `classes` says whether to count by grade,
    length or age, and `grades` gives a workbook's table of grades.
    """
    chosen = [in_scope(table.frame, step.scope) & names_all(table.frame, step.scope) for table in records.tables]
    if not step.takes_only_amounts(option):
        chosen = [mask & ~lacks_class(table) for table, mask in zip(records.tables, chosen, strict=True)]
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
