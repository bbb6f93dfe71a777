"""This module names cells and says where blocks stand. Rows and columns count from 0."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

_LETTERS = 26
_ONE_WORD = re.compile(r"\w+")
# Excel reads the name R6入力 as far as R6, takes that for a cell, and reads no further.
_LIKE_A_REFERENCE = re.compile(r"[a-z]{1,3}\d|(?:r|c|rc|true|false)$", re.IGNORECASE)


@cache
def column_letters(column: int) -> str:
    """Return the letters of a column: A for 0, and AA for 26."""
    laps, position = divmod(column, _LETTERS)
    last_letter = chr(ord("A") + position)
    if laps == 0:
        return last_letter
    return column_letters(laps - 1) + last_letter


def column_number(letters: str) -> int:
    """Return the column that capital `letters` name: 0 for A, and 26 for AA."""
    counted_from_one = 0
    for letter in letters:
        counted_from_one = counted_from_one * _LETTERS + ord(letter) - ord("A") + 1
    return counted_from_one - 1


@lru_cache(maxsize=4096)
def quoted(sheet: str) -> str:
    """Spell a sheet's name for a formula. Excel leaves the quotes off where it can, and so do we."""
    starts_with_letter = sheet[:1].isalpha() or sheet.startswith("_")
    if starts_with_letter and _ONE_WORD.fullmatch(sheet) and not _LIKE_A_REFERENCE.match(sheet):
        return sheet
    escaped = sheet.replace("'", "''")
    return f"'{escaped}'"


class Cell(NamedTuple):
    """A cell is known by its sheet, row and column. It prints as a formula would name it."""

    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        """Return the address without the sheet, such as `C5`."""
        return f"{column_letters(self.column)}{self.row + 1}"

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.a1}"


class Place(NamedTuple):
    """A place is where a block stands: its first cell, and which way each of its axes runs from there."""

    sheet: str
    row: int
    column: int
    down: tuple[bool, ...] = ()  # for each axis, whether it runs down the sheet rather than across
    style: str = ""  # the writer's name for a look that the block's role does not give
    span: int = 1  # columns that each cell is merged over

    def cell(self, index: tuple[int, ...]) -> Cell:
        """Return the cell that holds the block's value at `index`."""
        row = self.row
        column = self.column
        for runs_down, step in zip(self.down, index, strict=True):
            if runs_down:
                row += step
            else:
                column += step
        return Cell(self.sheet, row, column)

    def area(self, shape: tuple[int, ...]) -> tuple[int, int, int, int]:
        """Return the first row, first column, last row and last column of a block of that shape."""
        bottom = self.row
        right = self.column
        for runs_down, size in zip(self.down, shape, strict=True):
            if runs_down:
                bottom += size - 1
            else:
                right += size - 1
        return self.row, self.column, bottom, right

    def absolute(self, shape: tuple[int, ...]) -> str:
        """Return the whole block as a fixed reference, such as `Input!$C$5:$C$9`."""
        top, left, bottom, right = self.area(shape)
        first = f"${column_letters(left)}${top + 1}"
        last = f"${column_letters(right)}${bottom + 1}"
        if first == last:
            return f"{quoted(self.sheet)}!{first}"
        return f"{quoted(self.sheet)}!{first}:{last}"
