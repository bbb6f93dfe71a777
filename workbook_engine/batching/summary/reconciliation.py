"""Every source row is in a workbook or is listed, and the fish and kg that came in are all accounted for.

What came in is added up from the records as read; what went out, from the groups that were made of them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.plan.from_records import Use
from workbook_engine.batching.plan.groups import identity
from workbook_engine.batching.project.toml_table import in_project_terms
from workbook_engine.batching.result import COLUMNS
from workbook_engine.batching.state import Row
from workbook_engine.records import Table
from workbook_engine.records.samples.tally import numbers
from workbook_engine.text import Language

TOLERANCE = 1e-9  # of what came in
INFLOWS = ("read", "estimated")
OUTFLOWS = ("used", "failed", "not_selected", "left_out")
_USED, _FAILED, _NOT_SELECTED = range(3)
_GRAVEST_FIRST = (
    "unreadable",
    "not_known",
    "not_measured",
    "not_aged",
    "group_failed",
    "total",
    "heading",
    "note",
    "not_selected",
)
_LEFT_OUT = COLUMNS["left_out"]


@dataclass(frozen=True)
class Account:
    """Accounts for one step's use of a set of records: which rows, fish and kg were used, and which not."""

    use: Use
    entries: Sequence[Entry]  # of its step

    @cached_property
    def _entry_of_group(self) -> list[Entry | None]:
        """Return the workbook that each group of records went into, or None if the step does not take it."""
        known = {identity(entry.key): entry for entry in self.entries}
        step = self.use.step
        groups = self.use.grouping.groups
        return [
            known.get(identity(self.use.workbook_key(group))) if step.scope.spans(group.key, step.timeline) else None
            for group in groups
        ]

    @cached_property
    def _group_fates(self) -> NDArray[np.int8]:
        """Return for each group whether it was used, failed or was not selected."""
        return np.array([_fate(entry) for entry in self._entry_of_group], dtype=np.int8)

    def fates(self, source: int) -> NDArray[np.int8]:
        """Return the fate of each record of the file at position `source`."""
        fates = np.full(len(self.use.chosen[source]), _NOT_SELECTED, dtype=np.int8)
        fates[self.use.chosen[source]] = self._group_fates[self.use.grouping.membership[source]]
        return fates

    def rows(self) -> Iterator[Row]:
        """Yield the reconciliation's lines for rows, fish and kg."""
        heading = {"step": self.use.step.name, "option": self.use.option, "records": self.use.name}
        for quantity, flows in (("rows", self._rows()), ("fish", self._fish()), ("kg", self._kg())):
            came, went = (sum(flows[name] for name in names) for names in (INFLOWS, OUTFLOWS))
            difference = 0.0 if abs(came - went) <= TOLERANCE * abs(came) else came - went
            yield heading | {"quantity": quantity} | flows | {"difference": difference}

    def failed_rows(self) -> Iterator[pd.DataFrame]:
        """Yield the source rows of the groups that failed, each with its workbook's name as `message`."""
        for source, table in enumerate(self.use.grouping.tables):
            group_of_record = self.use.grouping.membership[source]
            if (failed := self._group_fates[group_of_record] == _FAILED).any():
                workbook_of_group = np.array(
                    [entry.name if entry else "" for entry in self._entry_of_group], dtype=object
                )
                yield _listed(
                    table,
                    failed,
                    step=self.use.step.name,
                    reason="group_failed",
                    message=workbook_of_group[group_of_record[failed]],
                )

    def _flows(
        self, read: float, estimated: float, by_group: NDArray[np.float64], not_selected: float, left_out: float
    ) -> Row:
        """Return one line of the reconciliation: what came in, and where it went.

        `read` is the amount in the records, `estimated` the fish worked out from boxes or weight, and `by_group` each
        group's amount. `not_selected` is in records that the step did not choose. `left_out` is what the reader left
        out, which counts on both sides.
        """
        # The fates are numbered 0, 1 and 2, so this adds up the groups of each.
        used, failed, in_unselected_groups = np.bincount(self._group_fates, weights=by_group, minlength=3).tolist()
        figures = (read + left_out, estimated, used, failed, in_unselected_groups + not_selected, left_out)
        return dict(zip((*INFLOWS, *OUTFLOWS), map(float, figures), strict=True))

    def _ledger(self, column: str) -> NDArray[np.float64]:
        """Return each group's sum of one column of the ledger."""
        ledger = self.use.grouping.ledger
        amounts = np.nan_to_num(ledger[column].to_numpy(float))
        return np.bincount(ledger["group"].to_numpy(int), amounts, len(self._group_fates)).astype(float)

    def _totals(self, column: str) -> tuple[float, float, float]:
        """Return a column's sum in all records, in those that the step did not select, and in rows left out.

        Rows left out as totals are not counted, since they repeat other rows.
        """
        read = not_selected = left_out = 0.0
        for table, chosen in zip(self.use.records.tables, self.use.chosen, strict=True):
            amounts = numbers(table.frame, column)
            read = read + float(np.nansum(amounts))
            not_selected = not_selected + float(np.nansum(amounts[~chosen]))
            left_out += table.left_out.loc[table.left_out["reason"] != "total", column].sum()
        return read, not_selected, left_out

    def _rows(self) -> Row:
        tables = self.use.records.tables
        not_selected = sum(int((~chosen).sum()) for chosen in self.use.chosen)
        left_out = sum(len(table.left_out) for table in tables)
        return self._flows(
            sum(len(table.frame) for table in tables), 0, self._ledger("records"), not_selected, left_out
        )

    def _fish(self) -> Row:
        """Return the flows of fish. What went out is counted in the groups' own tables, so that a loss shows."""
        read, not_selected, left_out = self._totals("count")
        fish = self._ledger("fish_counted")
        estimated = 0.0
        if not self.use.step.takes_only_amounts(self.use.option):
            added = self._ledger("fish_from_boxes") + self._ledger("fish_from_weight")
            fish = fish + added
            estimated = added.sum()
            for position, group in enumerate(self.use.grouping.groups):
                fish[position] = group.table.frame["count"].sum() if group.table else fish[position]
        return self._flows(read, estimated, fish, not_selected, left_out)

    def _kg(self) -> Row:
        read, not_selected, left_out = self._totals("weight_kg")
        return self._flows(read, 0, self._ledger("kg"), not_selected, left_out)


def _fate(entry: Entry | None) -> int:
    if entry is None:
        return _NOT_SELECTED
    return _USED if entry.made else _FAILED


def left_out_rows(accounts: Sequence[Account], others: Sequence[Table], lang: Language) -> pd.DataFrame:
    """Return every source row that is in no workbook, the gravest reason first.

    Rows that one step passes over are listed only if no step takes them. `others` are the tables besides records.
    """
    unwanted: dict[Table, NDArray[np.bool_]] = {}
    for account in accounts:
        for source, table in enumerate(account.use.records.tables):
            unwanted[table] = unwanted.get(table, np.True_) & (account.fates(source) == _NOT_SELECTED)
    parts = [_by_the_reader(table, lang) for table in (*unwanted, *others) if len(table.left_out)]
    for rows in (rows for account in accounts for rows in account.failed_rows()):
        sentences = {name: say.IN_FAILED_GROUP.format(name)[lang] for name in rows["message"].unique()}
        parts.append(rows.assign(message=rows["message"].map(sentences)))
    parts += [
        _listed(table, mask, step="", reason="not_selected", message=say.NOT_SELECTED[lang])
        for table, mask in unwanted.items()
        if mask.any()
    ]
    if not parts:
        return pd.DataFrame(columns=_LEFT_OUT)
    rows = pd.concat([part[_LEFT_OUT].astype({"sheet": object}) for part in parts], ignore_index=True).drop_duplicates()
    return rows.sort_values("reason", key=pd.Index(_GRAVEST_FIRST).get_indexer, kind="stable")


def _listed(table: Table, mask: NDArray[np.bool_], **columns: object) -> pd.DataFrame:
    """Return the file, sheet and row of the marked records, with `columns` beside them."""
    return table.origin.loc[table.frame.index[mask]].assign(file=table.name, **columns)


def _by_the_reader(table: Table, lang: Language) -> pd.DataFrame:
    """Return the rows that were left out when the file was read."""
    rows = table.left_out.sort_values(["sheet", "row"], kind="stable")
    return rows.assign(file=table.name, step="", message=[in_project_terms(text[lang]) for text in rows["message"]])
