"""One or two rows of a sheet, taken as its header."""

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

_FIRST_CLASS = re.compile(r"[~〜<]?[\d.]+(?:[cm]m)?(?:[~〜-][\d.]*|未満|以下)?(?:[cm]m)?")
_UNIT_OF_LABELS = re.compile(r"[歳才]|\((?:[歳才年月日隻回]|years|yr|days)\)")
_SIDE_COLUMNS = 12
_DIAGONAL = re.compile(r"[\\＼/／¥￥]")


def heading_in(cell: Cell) -> Heading | None:
    """The heading that a cell is, if any."""
    if isinstance(cell, str) and cell:
        return heading_of(cell)
    return None


def corner_headings(cell: Cell) -> list[Heading]:
    """The headings of a corner cell such as `銘柄＼年齢`."""
    if isinstance(cell, str) and not heading_in(cell):
        parts = _DIAGONAL.split(cell)
    else:
        parts = []
    headings = [heading for part in parts if (heading := heading_in(part.strip())) and heading.role in LABELS]
    return headings if len(headings) == 2 else []


def filled_right(cells: list[Cell]) -> list[Cell]:
    """A merged cell holds its text in its first column only."""
    filled: list[Cell] = []
    for cell in cells:
        filled.append(filled[-1] if filled and cell == "" else cell)
    return filled


@dataclass(frozen=True)
class Header:
    """Rows `top` to `bottom` of a grid."""

    grid: Grid
    top: int
    bottom: int

    @classmethod
    def at(cls, grid: Grid, top: int) -> "Header":
        """The header that starts in this row, with the rows that carry it on."""
        bottom = top
        while bottom < top + 2 and _carries_on(cls(grid, top, bottom).words, _tonnes_spelt_out(grid.row(bottom + 1))):
            bottom += 1
        return cls(grid, top, bottom)

    @cached_property
    def lower(self) -> list[Cell]:
        """The last row."""
        row = self.grid.row(self.bottom)
        if self.top < self.bottom:
            return _tonnes_spelt_out(row)
        return row

    @cached_property
    def upper(self) -> list[Cell]:
        """The row above the last, which may be a title."""
        return self.grid.row(self.bottom - 1)

    @cached_property
    def words(self) -> list[Cell]:
        """Each column's lowest cell that is more than a unit."""
        rows = [self.grid.row(index) for index in range(self.bottom, self.top - 1, -1)] or [self.grid.row(-1)]
        rows[0] = self.lower if len(rows) > 1 else rows[0]
        return [
            next((cell for cell in stack if cell != "" and not is_unit(cell)), stack[0])
            for stack in zip(*rows, strict=True)
        ]

    @cached_property
    def titles(self) -> Titles:
        """What the rows above say."""
        return read_titles(self.grid, self.top, self.bottom)

    def title(self, column: int) -> str:
        """A column's header for a message, or its letter if it has none."""
        return " ".join(shown(self.words[column]).split()) or self.letter(column)

    def letter(self, column: int) -> str:
        """A column's letter in the sheet."""
        return column_letters(int(self.grid.at(min(self.bottom + 1, self.grid.height - 1), column)[1]))

    def spellings(self, column: int) -> set[str]:
        """The ways in which `--column` may name a column."""
        word = shown(self.words[column])
        return {plain(word), split_unit(word)[0], plain(shown(self._over[column]) + word)} - {""}

    def heading(self, column: int) -> Heading | None:
        """What a column is, from its own cell and the one over it."""
        word = self.words[column]
        lower = self.lower[column]
        over = self._over[column]
        if word == "" or not isinstance(word, str):
            return None
        found = heading_in(word) or next(iter(corner_headings(word)), None)
        if word == lower and isinstance(over, str) and over and not is_number(word):
            joined = heading_in(over + word)
            if joined and (joined.unit or not (found and found.unit)):
                found = replace(joined, text=word)
            else:
                found = found
        if found and not found.unit and word != lower and (unit := unit_named(shown(lower))):
            found = with_unit(found, unit) or found
        return found and replace(found, column=column)

    def below(self, column: int) -> list[Cell]:
        """The first cells under a column's header that hold something, down to the header of another table."""
        cells = self.grid.columns[column]
        word = self.words[column]
        rows = range(self.bottom + 1, min(self.bottom + 200, len(cells)))
        filled = (cell for row in rows if (cell := cells[row]) != "")
        return list(takewhile(lambda cell: cell != word, filled) if heading_in(word) else filled)

    def is_empty(self, column: int) -> bool:
        """Whether nothing stands under a column's header."""
        return not self.below(column) and bool(self.grid.columns[column].blank[self.bottom + 1 :].all())

    @cached_property
    def measure_columns(self) -> list[int]:
        """The columns whose words say what each row measures."""
        return [column for column in range(min(len(self.words), _SIDE_COLUMNS)) if holds_measures(self.below(column))]

    @cached_property
    def next_row(self) -> list[Cell]:
        """The first row below that holds something."""
        rows = (self.grid.row(index) for index in range(self.bottom + 1, self.bottom + 20))
        return next((row for row in rows if any(cell != "" for cell in row)), [])

    @cached_property
    def _over(self) -> list[Cell]:
        if self.top < self.bottom:
            return filled_right(self.upper)
        return [""] * len(self.upper)


def is_unit(cell: Cell) -> bool:
    """Whether a cell holds a unit and nothing else, or the dash that stands for none in a row of units."""
    return isinstance(cell, str) and bool(is_dash(cell) or _UNIT_OF_LABELS.fullmatch(plain(cell)) or lone_unit(cell))


def _tonnes_spelt_out(row: list[Cell]) -> list[Cell]:
    """A bare `t` may be a grade, but not in a row of units."""
    bare = ("t", "ｔ")
    if sum(cell != "" for cell in row) > 1 and all(cell in ("", *bare) or is_unit(cell) for cell in row):
        return ["(t)" if cell in bare else cell for cell in row]
    return row


def is_first_class(cell: Cell) -> bool:
    """Whether a cell is a length class, which may stand alone in its row for want of fish."""
    return _FIRST_CLASS.fullmatch(plain(shown(cell))) is not None


def _carries_on(upper: list[Cell], lower: list[Cell]) -> bool:
    """Whether `lower` is a second row of the header and not the first of the data."""
    pairs = [(over, cell) for over, cell in zip(upper, lower, strict=True) if cell != ""]
    if not pairs or not any(heading_in(cell) or corner_headings(cell) for cell in upper):
        return False
    if len(pairs) == 1 and is_first_class(pairs[0][1]):
        return False
    if not any(is_number(cell) or not isinstance(cell, str) for _, cell in pairs):
        under_labels = [cell for over, cell in pairs if (heading := heading_in(over)) and heading.role in LABELS]
        if all(is_unit(cell) or heading_in(cell) for cell in under_labels):
            return any(over == "" or is_unit(cell) or heading_in(cell) or upper.count(over) > 1 for over, cell in pairs)
    # Ages or years under a merged cell, beside a label whose cell is merged downward.
    first = next(column for column, cell in enumerate(upper) if cell != "")
    merged = any(over == "" or upper.count(over) > 1 for over, _ in pairs)
    return lower[first] == "" and merged and is_axis([cell for _, cell in pairs])
