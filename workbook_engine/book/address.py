"""Cell addresses. Rows and columns count from 0."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple


@cache
def column_letters(column: int) -> str:
    quotient, remainder = divmod(column, 26)
    return (column_letters(quotient - 1) if quotient else "") + chr(ord("A") + remainder)


def column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


@lru_cache(maxsize=4096)
def quoted(sheet: str) -> str:
    """A sheet name as a formula spells it. Excel leaves the quotes off where it can, and so do we."""
    # R6入力 begins like a reference, and Excel then reads no further.
    plain = (sheet[:1].isalpha() or sheet[:1] == "_") and re.fullmatch(
        r"(?i)(?![a-z]{1,3}\d|(?:r|c|rc|true|false)$)\w+", sheet
    )
    if plain:
        return sheet
    return "'" + sheet.replace("'", "''") + "'"


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row + 1}"

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.a1}"


@dataclass(frozen=True)
class Place:
    """Where a block stands. For each of its axes, `down` says whether that runs down the sheet or across."""

    sheet: str
    row: int
    column: int
    down: tuple[bool, ...] = ()
    style: str = ""  # the writer's name for a look that the block's role does not give
    span: int = 1  # columns that each cell is merged over

    def cell(self, index: tuple[int, ...]) -> Cell:
        row = self.row
        column = self.column
        for down, step in zip(self.down, index, strict=True):
            if down:
                row += step
            else:
                column += step
        return Cell(self.sheet, row, column)

    def area(self, shape: tuple[int, ...]) -> tuple[int, int, int, int]:
        """First row, first column, last row, last column."""
        bottom = self.row
        right = self.column
        for down, size in zip(self.down, shape, strict=True):
            bottom, right = (bottom + size - 1, right) if down else (bottom, right + size - 1)
        return self.row, self.column, bottom, right

    def absolute(self, shape: tuple[int, ...]) -> str:
        """`Input!$C$5:$C$9`."""
        top, left, bottom, right = self.area(shape)
        corners = dict.fromkeys(
            f"${column_letters(column)}${row + 1}" for row, column in ((top, left), (bottom, right))
        )
        return f"{quoted(self.sheet)}!{':'.join(corners)}"
