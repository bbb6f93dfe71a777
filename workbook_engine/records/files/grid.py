"""A grid is a sheet as columns of cells. A column holds each distinct value once, so that it is parsed once."""

import datetime as dt
import math
import numbers
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeGuard

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.records import limits
from workbook_engine.text import Text

Cell = str | float | dt.date
Floats = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Indices = NDArray[np.integer[Any]]
#: A cell, with a row and a column.
Placed = tuple[Cell, int, int]


class CellError(Exception):
    """A value cannot be read. The text gives cause and cure, and the caller knows the place."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text


def as_cell(value: object) -> Cell:
    """Return whatever a spreadsheet or a DataFrame holds as text, a number or a date. A blank is empty text."""
    if isinstance(value, str):
        return value.strip()[: limits.CELL_CHARACTERS]
    if value is None or value is pd.NaT or value is pd.NA:
        return ""
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        if math.isnan(value):
            return ""
        return float(value)
    if isinstance(value, dt.datetime):
        return value.date()
    if isinstance(value, dt.date):
        return value
    return str(value)


def shown(cell: Cell) -> str:
    """Return a cell as its sheet shows it."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell)


def is_words(cell: Cell) -> TypeGuard[str]:
    """Say quickly whether a cell may be words, to spare slower tests the numbers and dates of a large file.

    Text that ends in a digit is taken for a number or a date, unless it has a space.
    """
    return isinstance(cell, str) and cell != "" and (not cell[-1].isdigit() or " " in cell)


@dataclass(frozen=True, eq=False)
class Cells:
    """This is a column, whose cell i is `values[codes[i]]`."""

    codes: Indices
    values: list[Cell]

    @classmethod
    def of(cls, cells: Iterable[object]) -> "Cells":
        """Return a column of any values."""
        if not isinstance(cells, pd.Series):
            # True would otherwise be one with 1.
            cells = np.array([str(cell) if isinstance(cell, bool) else cell for cell in cells], dtype=object)
        codes, values = pd.factorize(cells, use_na_sentinel=False)
        return cls(codes.astype(np.int32), [as_cell(value) for value in values])

    @classmethod
    def joined(cls, parts: Sequence["Cells"]) -> "Cells":
        """Return columns end to end."""
        if len(parts) == 1:
            return parts[0]
        merged, values = pd.factorize(np.array([value for part in parts for value in part.values], dtype=object))
        new_codes_by_part = np.split(merged.astype(np.int32), np.cumsum([len(part.values) for part in parts[:-1]]))
        codes = [new_codes[part.codes] for new_codes, part in zip(new_codes_by_part, parts, strict=True)]
        return cls(np.concatenate(codes), list(values))

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, index: int) -> Cell:
        return self.values[self.codes[index]]

    def take(self, rows: slice | Indices | Mask) -> "Cells":
        """Return some of the cells, without the values that only the others had."""
        codes = self.codes[rows]
        used = np.zeros(len(self.values), dtype=bool)
        used[codes] = True
        if used.all():
            return Cells(codes, self.values)
        values = [value for value, kept in zip(self.values, used.tolist(), strict=True) if kept]
        new_codes = np.cumsum(used, dtype=np.int32) - 1
        return Cells(new_codes[codes], values)

    def where(self, test: Callable[[Cell], object]) -> Mask:
        """Return which cells pass a test."""
        return self.spread(np.array([bool(test(value)) for value in self.values], dtype=bool))

    def spread(self, passed: Mask) -> Mask:
        """Turn `passed`, which has a flag for each distinct value, into a mask with a flag for each cell."""
        if passed.any():
            return passed[self.codes]
        return np.zeros(len(self), dtype=bool)

    def words(self, test: Callable[[str], object]) -> Mask:
        """Return which cells are words that pass a test."""
        passed = np.zeros(len(self.values), dtype=bool)
        passed[[place for place, text in self._words.items() if test(text)]] = True
        return self.spread(passed)

    @cached_property
    def _words(self) -> dict[int, str]:
        """Return the distinct values that may be words, by their places. A column of dates has none."""
        return {place: cell for place, cell in enumerate(self.values) if is_words(cell)}

    @cached_property
    def blank(self) -> Mask:
        """Return which cells are empty."""
        return self.spread(np.array(self.values, dtype=object) == "")


@dataclass(frozen=True, eq=False)
class Grid:
    """A grid is one sheet, or the part of it that was asked for."""

    columns: list[Cells]
    sheet: str = ""
    #: The sheet's number for the first row, and how many of its columns lie to the left.
    first_row: int = 1
    first_column: int = 0
    #: Text files only: the separator, and how many cells each of the first lines has.
    separator: str = ""
    line_widths: list[int] = field(default_factory=list)
    #: The day that a date stored as a plain number counts from.
    epoch: dt.date = dt.date(1899, 12, 30)
    #: Whether the rows here are the sheet's columns.
    turned: bool = False
    #: Where cells have been moved: the sheet's row and column of each.
    places: tuple[Indices, Indices] | None = None
    #: Lines of titles that lie outside the cells that were asked for, each cell with its place in the sheet.
    around: tuple[tuple["Placed", ...], ...] = ()
    #: As the sheet numbers them.
    hidden_rows: tuple[int, ...] = ()
    #: For one of several blocks of a sheet, the cells that it spans.
    block: str = ""
    #: What a block's title says of all its rows, by role.
    labels: Mapping[str, str] = field(default_factory=dict)
    #: For a Lowestoft file, its code for what it holds.
    lowestoft: int | None = None
    #: Whether this is a list that was made from a table whose sums have been left out already.
    only_details: bool = False

    @property
    def height(self) -> int:
        """Return the number of rows."""
        if self.columns:
            return len(self.columns[0])
        return 0

    def row(self, index: int) -> list[Cell]:
        """Return the cells of a row, which are blank outside the sheet."""
        return [column[index] if 0 <= index < len(column) else "" for column in self.columns]

    @cached_property
    def head(self) -> list[list[Cell]]:
        """Return the rows among which the header is looked for."""
        return [self.row(index) for index in range(min(self.height, limits.ROWS_TO_HEADER))]

    def cut(self, rows: slice, columns: slice) -> "Grid":
        """Return a rectangle of the sheet."""
        if rows == columns == slice(0, None):
            return self
        return replace(
            self,
            columns=[column.take(rows) for column in self.columns[columns]],
            first_row=self.first_row + rows.start,
            first_column=self.first_column + columns.start,
            line_widths=[],
            places=self.places and (self.places[0][rows, columns], self.places[1][rows, columns]),
        )

    @property
    def is_small(self) -> bool:
        """Say whether the grid can be taken apart cell by cell."""
        return self.height * len(self.columns) <= limits.REARRANGED_CELLS

    def placed(self, row: int) -> tuple[Placed, ...]:
        """Return the filled cells of a row, each with its place in the sheet."""
        down, along = self.at(row, np.arange(len(self.columns)))
        places = zip(self.row(row), down.tolist(), along.tolist(), strict=True)
        return tuple(one for one in places if one[0] != "")

    def at(self, rows: Indices | int, columns: Indices | int) -> tuple[Indices, Indices]:
        """Translate this grid's row and column indices into the original sheet's, which messages refer to.

        The sheet's rows count from 1 and its columns from 0. This holds even after the grid was cut, turned or
        rearranged.
        """
        rows, columns = np.broadcast_arrays(rows, columns)
        if self.places is None:
            return self.first_row + rows, self.first_column + columns
        return self.places[0][rows, columns], self.places[1][rows, columns]

    def pick(self, rows: Sequence[int] | Indices, columns: Sequence[int] | None = None) -> "Grid":
        """Return a grid of some rows and columns, in the order given."""
        down = np.array(rows, dtype=int)
        along = np.arange(len(self.columns)) if columns is None else np.array(columns)
        cells = [self.columns[column].take(down) for column in along]
        return replace(self, columns=cells, line_widths=[], places=self.at(down[:, None], along[None, :]))

    def rearranged(self, lines: Sequence[Sequence[Placed]]) -> "Grid":
        """Return a new grid with these `lines` as its rows, which still knows each cell's place in the sheet.

        Each item of a line is a value with the row and column of this grid that it came from. Short lines are padded
        with blanks.
        """
        width = max(map(len, lines))
        full = []
        for line in lines:
            _, last_row, last_column = line[-1]
            full.append([*line, *[("", last_row, last_column)] * (width - len(line))])
        down, along = np.array([[cell[1:] for cell in line] for line in full]).transpose(2, 0, 1)
        columns = [Cells.of(line[column][0] for line in full) for column in range(width)]
        return replace(self, columns=columns, line_widths=[], places=self.at(down, along))

    def turn(self) -> "Grid":
        """Return the grid with rows for columns, for a table whose headers run down its side."""
        columns = [Cells.of(self.row(index)) for index in range(self.height)]
        places = self.at(np.arange(self.height)[None, :], np.arange(len(self.columns))[:, None])
        return replace(self, columns=columns, line_widths=[], turned=True, places=places)

    def row_numbers(self, rows: Indices | int) -> Indices:
        """Return the sheet's row numbers for these rows of the grid.

        A rearranged row may have cells from several rows of the sheet. Its last cell then decides, or its first in a
        turned grid.
        """
        return self.at(rows, 0 if self.turned else len(self.columns) - 1)[0]

    def origin(self, rows: Indices) -> pd.DataFrame:
        """Return the `sheet` and `row` of some rows, as the sheet numbers them."""
        sheet = pd.Categorical.from_codes(np.zeros(len(rows), dtype=np.int8), pd.Index([self.sheet], dtype="str"))
        if self.places is None:
            numbers = self.first_row + rows
        else:
            numbers = self.row_numbers(rows)
        return pd.DataFrame({"sheet": sheet, "row": numbers}, copy=False)
