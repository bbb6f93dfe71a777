"""Records as each group's counts, or as its landed weight."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching import words as say
from workbook_engine.batching.step1_project.project import LANDED_KG, Step
from workbook_engine.batching.step2_plan.entry import Part
from workbook_engine.batching.step2_plan.groups import Scope
from workbook_engine.batching.step2_plan.input_files import RecordSet
from workbook_engine.batching.step2_plan.row_filter import in_period, in_scope
from workbook_engine.records import Group, Grouping, GroupKey, Table, group_counts
from workbook_engine.records.step5_samples.tally import ClassKind, numbers
from workbook_engine.text import Note, listed


@dataclass(frozen=True)
class Use:
    """How one option of one step takes a set of records."""

    step: Step
    option: str
    name: str
    records: RecordSet
    chosen: list[NDArray[np.bool_]]  # for each table, the records of the step's markets and species
    grouping: Grouping  # of those

    def parts(self) -> list[Part]:
        wanted = [
            (position, group)
            for position, group in enumerate(self.grouping.groups)
            if self.step.scope.spans(group.key, self.step.grain)
        ]
        if self.option == LANDED_KG:
            return self._weights(wanted)
        return [self._counts(group) for _, group in wanted]

    def _sources(self, group: Group) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.records.files[source].name for source in group.sources))

    def _counts(self, group: Group) -> Part:
        sources = self._sources(group)
        if group.error:
            error = group.error.text if group.key.period else group.error.text + say.UNDATED
            return Part(group.key, error=error, sources=sources)
        assert group.table is not None
        sampled = any(
            "lower" in self.records.tables[source].frame and not self.records.files[source].raised
            for source in group.sources
        )
        table = replace(group.table, notes=(say.HASH_IS_OF_FIGURES, *group.table.notes))
        return Part(group.key, table, sources=sources, sampled=sampled)

    def _weights(self, wanted: list[tuple[int, Group]]) -> list[Part]:
        kg, unweighed = self.grouping.ledger.groupby("group")["kg"].sum(), self._first_unweighed()
        parts = []
        for position, group in wanted:
            sources = self._sources(group)
            if not group.key.period:
                parts.append(self._counts(group))
            elif position in unweighed:
                parts.append(Part(group.key, error=say.NOT_WEIGHED.format(unweighed[position]), sources=sources))
            else:
                total = float(f"{kg[position]:.12g}")  # whatever the order of the rows
                line = say.LANDED_FROM.format(kg=f"{total:,.12g}", files=listed(sources))
                parts.append(
                    Part(group.key, total, sources=sources, provenance=(line,), warnings=self._unread(group.key))
                )
        return parts

    def _unread(self, key: GroupKey) -> tuple[Note, ...]:
        places = []
        for name, rows in self._unreadable_rows:
            own = in_period(rows, self.step.grain, key) & in_scope(rows, self.step.scope.narrowed_to(key))
            places += [f"{name}:{row}" for row in rows["row"][own]]
        return (Note("rows_unread", say.LANDINGS_UNREAD.format(listed(places, 6))),) if places else ()

    @cached_property
    def _unreadable_rows(self) -> list[tuple[str, pd.DataFrame]]:
        found = ((table.name, table.left_out.query("reason == 'unreadable'")) for table in self.records.tables)
        return [(name, rows) for name, rows in found if len(rows)]

    def _first_unweighed(self) -> dict[int, object]:
        """For each group that has one, the place of a record of fish without their weight."""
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
    chosen = [_chosen(table, step.scope) for table in records.tables]
    tables = [
        table if mask.all() else replace(table, frame=table.frame[mask])
        for table, mask in zip(records.tables, chosen, strict=True)
    ]
    grain = step.grain
    grouping = group_counts(
        tables, period=grain.period, by=grain.split, year_start=grain.year_start, classes=classes, grades=grades
    )
    return Use(step, option, name, records, chosen, grouping)


def _chosen(table: Table, scope: Scope) -> NDArray[np.bool_]:
    """Records that do not name their market are of none that a step asks for."""
    named = all(split in table.frame for split in ("market", "species") if getattr(scope, split))
    return in_scope(table.frame, scope) & named
