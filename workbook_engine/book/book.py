"""A book is sheets of blocks with their addresses. Writing, checking, auditing and explaining work on this alone."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from workbook_engine.book import render
from workbook_engine.book.address import Cell, Place
from workbook_engine.book.arrange import Page, arrange
from workbook_engine.book.block import Block, Role, is_blank
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.book.sheet import Purpose, Sheet
from workbook_engine.text import Language, Text

Value = float | str  # "" is an empty cell
_BlocksByRow = dict[int, list[tuple[range, Block]]]  # each block comes with its columns

# An axis's labels live in the first table on it, so the inputs are arranged first and the results last.
_ARRANGING_ORDER = [Purpose.INPUT, Purpose.WORKING, Purpose.DETAILS, Purpose.RESULTS, Purpose.CHECKS, Purpose.ABOUT]
# Excel takes up to 31 characters, with no quote at either end and none of these signs.
_SHEET_NAME = re.compile(r"(?!')[^\\/:*?\[\]{}￥＼／：＊？［］]{1,31}(?<!')")
_FIRST_AXIS_ACROSS = (False, True)


class Book:
    """A book gives every block of its sheets a place, and can then spell each cell's formula and value.

    With `checks_ranges`, spelling a formula that pairs ranges of different shapes raises ValueError.
    """

    def __init__(self, sheets: Sequence[Sheet], lang: Language, *, checks_ranges: bool = False) -> None:
        self.lang = lang
        self._checks_ranges = checks_ranges
        self._searched: dict[str, _BlocksByRow] = {}
        self.places: dict[Block, Place] = {}
        in_arranging_order = sorted(sheets, key=lambda sheet: _ARRANGING_ORDER.index(sheet.purpose))
        pages = [arrange(sheet, lang, self.places) for sheet in in_arranging_order]
        self.pages: list[Page] = sorted(pages, key=lambda page: page.purpose.value)
        _check_sheet_names([page.name for page in self.pages])

    @cached_property
    def blocks(self) -> list[Block]:
        """Return every block, in the order of the sheets."""
        return [block for page in self.pages for block in page.blocks]

    def with_role(self, *roles: Role) -> list[Block]:
        """Return the blocks that have one of `roles`."""
        return [block for block in self.blocks if block.role in roles]

    def indices(self, block: Block) -> Iterator[tuple[int, ...]]:
        """Yield every index of `block`. This, `positions`, `values` and `formulas` all run in the same order."""
        return product(*map(range, block.shape))

    def positions(self, block: Block) -> list[tuple[int, int]]:
        """Return the row and column of every cell of `block`."""
        place = self.places[block]
        top, left, bottom, right = place.area(block.shape)
        rows = range(top, bottom + 1)
        columns = range(left, right + 1)
        if place.down == _FIRST_AXIS_ACROSS:
            return [(row, column) for column in columns for row in rows]
        return list(product(rows, columns))

    def values(self, block: Block) -> list[Value]:
        """Return what every cell of `block` must hold, by NumPy."""
        if block.has_plus_group:
            return [self.value_at(block, index) for index in self.indices(block)]
        flat = block.values.ravel().tolist()
        if block.values.dtype == object or np.isnan(block.values).any():
            return [self._cell_value(value) for value in flat]
        return flat

    def formulas(self, block: Block) -> list[str]:
        """Return the formula of every cell of `block`, without the `=`."""
        return render.formulas(block, self.places, self.lang, self._checks_ranges)

    def formula_at(self, block: Block, index: tuple[int, ...]) -> str:
        """Return the formula of one cell, without the `=`."""
        return render.formula_at(block, index, self.places, self.lang)

    def value_at(self, block: Block, index: tuple[int, ...]) -> Value:
        """Return what one cell must hold, by NumPy. A plus group is text, such as 10+."""
        value = self._cell_value(block.values[index])
        if block.or_older is None or not block.or_older[index] or value == "":
            return value
        plus_mark = PLUS_MARKS[self.lang][0]
        return f"{value:.15g}{plus_mark}"

    def locate(self, cell: Cell) -> tuple[Block, tuple[int, ...]] | None:
        """Return the block that holds `cell` and the cell's index in it, or None if no block does."""
        for columns, block in self._blocks_by_row(cell.sheet).get(cell.row, ()):
            if cell.column in columns:
                place = self.places[block]
                steps_down = cell.row - place.row
                steps_across = cell.column - place.column
                return block, tuple(steps_down if runs_down else steps_across for runs_down in place.down)
        return None

    def _blocks_by_row(self, sheet: str) -> _BlocksByRow:
        """Return the blocks that cross each row of a sheet. This is worked out when the sheet is first searched."""
        if sheet in self._searched:
            return self._searched[sheet]
        crossing: _BlocksByRow = {}
        blocks = next((page.blocks for page in self.pages if page.name == sheet), ())
        for block in blocks:
            top, left, bottom, right = self.places[block].area(block.shape)
            entry = (range(left, right + 1), block)
            for row in range(top, bottom + 1):
                crossing.setdefault(row, []).append(entry)
        self._searched[sheet] = crossing
        return crossing

    def _cell_value(self, value: Any) -> Value:
        """Turn one of a block's values into what its cell holds."""
        if isinstance(value, Text):
            return value[self.lang]
        if isinstance(value, str):
            return value
        if is_blank(value):
            return ""
        return float(value)


def _check_sheet_names(names: list[str]) -> None:
    """Raise ValueError if Excel would refuse a name, or take two for the same."""
    are_distinct = len({name.casefold() for name in names}) == len(names)
    are_allowed = all(_SHEET_NAME.fullmatch(name) for name in names)
    if not (are_distinct and are_allowed):
        raise ValueError(f"Excel would refuse one of these sheet names: {names}")
