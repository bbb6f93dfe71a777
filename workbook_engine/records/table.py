"""A `Table` is a table once it has been read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pandas as pd

from workbook_engine.book.address import column_letters
from workbook_engine.records import words as say
from workbook_engine.records.account import Account
from workbook_engine.text import Note, Text, listed, verbatim

if TYPE_CHECKING:
    from workbook_engine.records.coverage.coverage import Coverage

ORIGIN = ["sheet", "row"]
LEFT_OUT_COLUMNS = (
    "sheet",
    "row",
    "reason",
    "message",
    "count",
    "weight_kg",
    "year",
    "month",
    "date",
    "market",
    "species",
)


def place(name: str, sheet: str = "", row: int | None = None, column: int | None = None) -> Text:
    """Word a place as staff would look for it. Rows count from 1 and columns from 0."""
    parts = [verbatim(name)]
    if sheet:
        parts.append(say.SHEET.format(sheet))
    if row is not None and column is not None:
        parts.append(say.CELL.format(row=row, column=column_letters(column)))
    elif row is not None:
        parts.append(say.ROW.format(row))
    return listed(parts)


def figure(number: float) -> str:
    """Format a number for a message."""
    return f"{number:,.12g}"


@dataclass(frozen=True, eq=False)
class Table:
    """A table holds a tidy frame, where each of its rows came from, and every choice made on the way."""

    kind: str
    frame: pd.DataFrame
    name: str
    sha256: str
    #: Each begins with the file's name.
    notes: tuple[Text, ...] = ()
    warnings: tuple[Note, ...] = ()
    #: Source rows that are not in the frame. Reasons: total, heading, note, not_aged, not_measured,
    #: not_known, unreadable.
    left_out: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=LEFT_OUT_COLUMNS))
    #: `sheet` and `row` of the source, with the index of the frame. A sample has its first record's, and `file`.
    origin: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=["sheet", "row"]))
    #: The first month of the years that the file or the options speak of; None for calendar years.
    year_start: int | None = None
    account: Account = field(default_factory=Account)
    #: For a month that stands for a quarter or a half-year, how many months that is.
    month_spans: Mapping[int, int] = field(default_factory=dict)
    #: For periods that were made of records, what those cover. Cautions that travel are among `warnings`.
    coverage: "Coverage | None" = None

    def place(self, index: int | None = None, age: float | None = None) -> Text:
        """Return the file, sheet and row of the frame's row with this index label, or the file alone for None.

        In a frame with a column for each age, `age` gives the source row of that one figure.
        """
        if index is None or index not in self.origin.index:
            return place(self.name)
        origin = self.origin.loc[index]
        # Rows count from 1, so 0 stands for a row that is not known.
        row_of_age = origin.get(f"row {age:g}", 0) if age is not None else 0
        row = int(row_of_age or origin["row"])
        return place(origin.get("file", self.name), origin["sheet"], row or None)
