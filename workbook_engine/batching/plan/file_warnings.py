"""The warnings from reading a file are handed to each group that they can concern."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.row_filter import in_period
from workbook_engine.batching.project.project import Step
from workbook_engine.records import GroupKey, Table, fold
from workbook_engine.records.samples.tally import numbers
from workbook_engine.records.table import place
from workbook_engine.text import Note, listed

_MOST_ROWS_NAMED = 6


@dataclass
class FileWarnings:
    """Picks out the warnings from reading one file that concern a given group's workbook.

    A warning about certain rows goes to their groups, one about a sheet to the groups with records on it, and any other
    to all.
    """

    table: Table
    step: Step

    def about_the_file(self, sheets: set[str] | None = None) -> list[Note]:
        """Return the warnings that are about no particular rows.

        `sheets` are those that the group has records from, if that is known.
        """
        general = (warning for warning in self.table.warnings if warning.code not in self._rows_by_code)
        if sheets is None:
            return list(general)
        whole_file = ""
        return [one for one in general if self._sheet_of(one) in (*sheets, whole_file)]

    def about_rows(self, key: GroupKey, *, is_source: bool = True) -> list[Note]:
        """Return the warnings about rows that may be of this group.

        `is_source` says whether the group has records from the file. Only then may a row with no date be its own.
        """

        if not self.table.warnings and self.table.left_out.empty:
            return []

        def of_the_group(rows: pd.DataFrame) -> pd.DataFrame:
            if rows.empty:
                return rows
            is_dated = ~np.isnan(numbers(rows, "year"))
            return rows[self._may_be_of(rows, key) & (is_source | is_dated)]

        about_some_rows = [warning for warning in self.table.warnings if warning.code in self._rows_by_code]
        found = [warning for warning in about_some_rows if len(of_the_group(self._rows_by_code[warning.code]))]
        unread = of_the_group(self._rows_by_code["unreadable"])
        if len(unread):
            places = [f"{self.table.name}:{row}" for row in unread["row"]]
            found.append(Note("rows_unread", say.ROWS_UNREAD.format(listed(places, _MOST_ROWS_NAMED))))
        return found

    @cached_property
    def has_sheet_warnings(self) -> bool:
        return any(map(self._sheet_of, self.table.warnings))

    @cached_property
    def _rows_by_code(self) -> dict[str, pd.DataFrame]:
        """Return the rows that each kind of warning is about, by its code."""
        frame = self.table.frame
        left_out = self.table.left_out
        rows = {reason: left_out[left_out["reason"] == reason] for reason in ("unreadable", "not_measured", "not_aged")}
        has_kg_but_no_fish = (numbers(frame, "count") == 0) & (numbers(frame, "weight_kg") > 0)
        return rows | {"weight_without_fish": frame[has_kg_but_no_fish]}

    @cached_property
    def _sheets(self) -> list[str]:
        """Return the file's sheets with the longest name first, since one name may begin another."""
        return sorted(filter(None, self.table.origin["sheet"].unique()), key=len, reverse=True)

    def _sheet_of(self, warning: Note) -> str:
        """Return the sheet that a warning begins by naming, or an empty name if it is about the whole file."""
        return next((one for one in self._sheets if warning.text.en.startswith(place(self.table.name, one).en)), "")

    def _may_be_of(self, rows: pd.DataFrame, key: GroupKey) -> np.ndarray:
        """Mark the rows that may be of a group. One that does not say when or where it is from may be of any."""
        chosen = in_period(rows, self.step.timeline, key) | np.isnan(numbers(rows, "year"))
        scope = self.step.scope.narrowed_to(key)
        for split in (name for name in ("market", "species") if name in rows):
            names = rows[split].astype(object).fillna("")
            possible = [name for name in names.unique() if not fold(name) or scope.admits(split, name)]
            chosen &= names.isin(possible).to_numpy()
        return chosen
