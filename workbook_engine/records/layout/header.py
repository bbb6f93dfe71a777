"""A `Header` is a few rows of a sheet, tried as the header of its table."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from workbook_engine.book.address import column_letters
from workbook_engine.records.files.grid import Cell, Grid, shown
from workbook_engine.records.layout.header_roles import Heading, heading_of, split_unit, with_unit
from workbook_engine.records.layout.label_runs import is_axis
from workbook_engine.records.layout.measure_words import holds_measures
from workbook_engine.records.layout.table_shape import LABELS
from workbook_engine.records.layout.titles import Titles, read_titles
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_dash, is_number
from workbook_engine.records.values.units import lone_unit, unit_named

_LENGTH_CLASS = re.compile(r"[~〜<]?[\d.]+(?:[cm]m)?(?:[~〜-][\d.]*|未満|以下)?(?:[cm]m)?")
_UNIT_OF_LABELS = re.compile(r"[歳才]|\((?:[歳才年月日隻回]|years|yr|days)\)")
_MOST_ROWS = 3
_ROWS_LOOKED_AT = 200
_SIDE_COLUMNS = 12
_DIAGONAL = re.compile(r"[\\＼/／¥￥]")


def heading_in(cell: Cell) -> Heading | None:
    """Return the heading that a cell is, if any."""
    if isinstance(cell, str) and cell:
        return heading_of(cell)
    return None


def corner_headings(cell: Cell) -> list[Heading]:
    """Return the headings of the side and of the top in a corner cell such as `銘柄＼年齢`, or else nothing."""
    if not isinstance(cell, str) or heading_in(cell):
        return []
    parts = (heading_in(part.strip()) for part in _DIAGONAL.split(cell))
    headings = [heading for heading in parts if heading and heading.role in LABELS]
    return headings if len(headings) == 2 else []


def filled_right(cells: list[Cell]) -> list[Cell]:
    """Copy each cell into the blanks to its right, since a merged cell has its text in its first column only."""
    filled: list[Cell] = []
    for cell in cells:
        filled.append(filled[-1] if filled and cell == "" else cell)
    return filled


@dataclass(frozen=True)
class Header:
    """A header is rows `top` to `bottom` of a grid. It says what stands in, over and under each column.

    In a file without a header, `bottom` is above `top` and every word is blank.
    """

    grid: Grid
    top: int
    bottom: int

    @classmethod
    def at(cls, grid: Grid, top: int) -> "Header":
        """Return the header that starts in this row, with the rows that carry it on."""
        header = cls(grid, top, top)
        for row in range(top + 1, top + _MOST_ROWS):
            if not _carries_on(header.words, _units_spelt_out(grid.row(row))):
                break
            header = cls(grid, top, row)
        return header

    @cached_property
    def lower(self) -> list[Cell]:
        """Return the header's last row."""
        row = self.grid.row(self.bottom)
        if self.top < self.bottom:
            return _units_spelt_out(row)
        return row

    @cached_property
    def upper(self) -> list[Cell]:
        """Return the row above the last, which may be a title."""
        return self.grid.row(self.bottom - 1)

    @cached_property
    def words(self) -> list[Cell]:
        """Return each column's lowest cell that is more than a unit."""
        if self.bottom < self.top:
            return [""] * len(self.grid.columns)
        upward = [self.lower, *(self.grid.row(index) for index in range(self.bottom - 1, self.top - 1, -1))]
        return [
            next((cell for cell in stack if cell != "" and not is_unit(cell)), stack[0])
            for stack in zip(*upward, strict=True)
        ]

    @cached_property
    def titles(self) -> Titles:
        """Return what the rows above say of the whole table."""
        return read_titles(self.grid, self.top, self.bottom)

    def title(self, column: int) -> str:
        """Return a column's header for a message, or its letter if it has none."""
        return " ".join(shown(self.words[column]).split()) or self.letter(column)

    def letter(self, column: int) -> str:
        """Return a column's letter in the sheet."""
        return column_letters(int(self.grid.at(min(self.bottom + 1, self.grid.height - 1), column)[1]))

    def spellings(self, column: int) -> set[str]:
        """Return the ways in which `--column` may name a column."""
        word = shown(self.words[column])
        return {plain(word), split_unit(word)[0], plain(shown(self.over[column]) + word)} - {""}

    def heading(self, column: int) -> Heading | None:
        """Return what a column is, from its own word, the one over it and the unit under it."""
        word = self.words[column]
        lower = self.lower[column]
        over = self.over[column]
        if word == "" or not isinstance(word, str):
            return None
        found = heading_in(word) or next(iter(corner_headings(word)), None)
        if word == lower and isinstance(over, str) and over and not is_number(word):
            joined = heading_in(over + word)  # 体長 over 下限
            if joined and (joined.unit or not (found and found.unit)):
                found = replace(joined, text=word)
        if found is None:
            return None
        if not found.unit and word != lower and (unit := unit_named(shown(lower))):
            found = with_unit(found, unit) or found
        return replace(found, column=column)

    def below(self, column: int) -> list[Cell]:
        """Return the filled cells in the first rows under a column's header, as a sample to judge the column by.

        The sample ends where a known header comes again, since another table begins there.
        """
        cells = self.grid.columns[column]
        word = self.words[column]
        rows = range(self.bottom + 1, min(self.bottom + _ROWS_LOOKED_AT, len(cells)))
        filled = [cell for row in rows if (cell := cells[row]) != ""]
        if heading_in(word):
            return list(takewhile(lambda cell: cell != word, filled))
        return filled

    def has_numbers(self, column: int) -> bool:
        """Say whether any of the first cells under a column's header is a number."""
        return any(map(is_number, self.below(column)))

    def first_rows(self, count: int) -> list[list[Cell]]:
        """Return so many rows from under the header, blank where the sheet has ended."""
        return [self.grid.row(self.bottom + 1 + index) for index in range(count)]

    def is_empty(self, column: int) -> bool:
        """Say whether nothing stands under a column's header."""
        return not self.below(column) and bool(self.grid.columns[column].blank[self.bottom + 1 :].all())

    @cached_property
    def measure_columns(self) -> list[int]:
        """Return the columns whose words say what each row measures, such as 数量 and 金額."""
        return [column for column in range(min(len(self.words), _SIDE_COLUMNS)) if holds_measures(self.below(column))]

    @cached_property
    def next_row(self) -> list[Cell]:
        """Return the first row below that holds something."""
        rows = (self.grid.row(index) for index in range(self.bottom + 1, self.bottom + 20))
        return next((row for row in rows if any(cell != "" for cell in row)), [])

    @cached_property
    def over(self) -> list[Cell]:
        """Return the cell over each column, where the header has more than one row."""
        if self.top < self.bottom:
            return filled_right(self.upper)
        return [""] * len(self.upper)


def is_unit(cell: Cell) -> bool:
    """Say whether a cell holds a unit and nothing else, or the dash that stands for none in a row of units."""
    return isinstance(cell, str) and bool(is_dash(cell) or _UNIT_OF_LABELS.fullmatch(plain(cell)) or lone_unit(cell))


def _units_spelt_out(row: list[Cell]) -> list[Cell]:
    """Write `t` as `(t)` and `g` as `(g)` in a row of units. Anywhere else they may be grades.

    A first cell that only says 単位 (unit) is blanked, so that it is not taken for a header.
    """
    bare = ("t", "ｔ", "g", "ｇ")
    if row and plain(shown(row[0])).strip("()") == "単位" and all(cell in bare or is_unit(cell) for cell in row[1:]):
        row = ["", *row[1:]]
    if sum(cell != "" for cell in row) > 1 and all(cell in ("", *bare) or is_unit(cell) for cell in row):
        return [f"({cell})" if cell in bare else cell for cell in row]
    return row


def may_be_length_class(cell: Cell) -> bool:
    """Say whether a cell could label a length class, as `~10`, `10-12cm`, `10未満` or any bare number could.

    The smallest class often has no fish, and so stands alone in the row under a header. This shows that row to be data.
    """
    return _LENGTH_CLASS.fullmatch(plain(shown(cell))) is not None


def _carries_on(upper: list[Cell], lower: list[Cell]) -> bool:
    """Say whether `lower` is a further row of the header and not the first of the data."""
    pairs = [(over, cell) for over, cell in zip(upper, lower, strict=True) if cell != ""]
    cells = [cell for _, cell in pairs]
    if not cells or not any(heading_in(cell) or corner_headings(cell) for cell in upper):
        return False
    if len(cells) == 1 and may_be_length_class(cells[0]):
        return False
    under_merged_cell = any(over == "" or upper.count(over) > 1 for over, _ in pairs)

    # A row of words carries on, unless one of them is a label under the header of its column.
    if all(isinstance(cell, str) and not is_number(cell) for cell in cells):
        under_labels = [cell for over, cell in pairs if (heading := heading_in(over)) and heading.role in LABELS]
        if all(is_unit(cell) or heading_in(cell) for cell in under_labels):
            return under_merged_cell or any(is_unit(cell) or heading_in(cell) for cell in cells)

    # So do ages or years under a merged cell, beside a label whose cell is merged downward.
    first = next(column for column, cell in enumerate(upper) if cell != "")
    return lower[first] == "" and under_merged_cell and is_axis(cells)
