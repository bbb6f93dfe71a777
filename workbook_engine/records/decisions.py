"""The record of one reading: what was chosen, what looked wrong, and what was left out."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.step1_files.grid import Grid
from workbook_engine.records.step3_layout.table_shape import SCHEMAS, UNCLASSED, Schema
from workbook_engine.records.table import LEFT_OUT_COLUMNS, place
from workbook_engine.text import Note, Text, listed


@dataclass
class Reading:
    """Passed through every step of reading one file."""

    kind: str
    name: str
    options: ReadOptions
    keep_bad_rows: bool = False
    #: Whether landings without a grade are welcome.
    unclassed: bool = False
    notes: list[Text] = field(default_factory=list)
    warnings: list[Note] = field(default_factory=list)
    left_out: list[pd.DataFrame] = field(default_factory=list)
    year_start: int | None = None

    @property
    def schema(self) -> Schema:
        """The roles that the table needs and may have."""
        return UNCLASSED if self.unclassed else SCHEMAS[self.kind]

    def note(self, text: Text) -> None:
        """Record a choice, once however many sheets need it."""
        text = say.AT.format(self.name, text)
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, code: str, text: Text, where: Text | None = None) -> None:
        """Record something that the user should look at."""
        warning = Note(code, say.AT.format(where or self.name, text))
        if warning not in self.warnings:
            self.warnings.append(warning)

    def error(self, text: Text, where: Text | None = None) -> InputError:
        """The error for a cause and its cure, at a place or in the file as a whole."""
        return InputError(say.AT.format(where or self.name, text))

    def error_at(self, record: pd.Series, text: Text) -> InputError:
        """The error for a record that still has its `sheet` and `row`."""
        return self.error(text, place(self.name, record["sheet"], int(record["row"])))

    def place(self, grid: Grid, row: int | None = None, column: int | None = None) -> Text:
        """A grid's row or cell, as the sheet numbers it."""
        if row is None:
            return place(self.name, grid.sheet)
        if grid.turned:
            row, column = column or 0, row
        return place(
            self.name, grid.sheet, grid.first_row + row, None if column is None else grid.first_column + column
        )

    def leave_out(self, rows: pd.DataFrame, reason: str, message: Text | Sequence[Text]) -> None:
        """List source rows that will not be in the frame, with whatever is known of them."""
        if len(rows):
            messages = [message] * len(rows) if isinstance(message, Text) else list(message)
            self.left_out.append(rows.assign(reason=reason, message=messages).reindex(columns=LEFT_OUT_COLUMNS))

    def left_out_frame(self) -> pd.DataFrame:
        """Every row that was left out."""
        parts = self.left_out or [pd.DataFrame(columns=LEFT_OUT_COLUMNS)]
        types = {"sheet": "str", "row": int, "reason": "str", "count": float, "weight_kg": float}
        types |= {"year": "Int64", "month": "Int64", "date": "datetime64[s]", "market": "str", "species": "str"}
        return pd.concat([part.astype(types) for part in parts], ignore_index=True)


def some(items: Sequence[object] | np.ndarray | pd.Series, most: int = 6) -> Text:
    """The first few of many rows or names."""
    items = pd.unique(pd.Series(items))
    more = [say.AND_MORE.format(len(items) - most)] if len(items) > most else []
    return listed([*items[:most], *more], most + 1)
