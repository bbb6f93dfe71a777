"""A book: sheets of blocks with their addresses. Writing, checking, auditing and explaining work on this alone."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product

import numpy as np

from workbook_engine.book import render
from workbook_engine.book.address import Cell, Place
from workbook_engine.book.arrange import Page, arrange
from workbook_engine.book.block import Block, Role
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.book.sheet import Purpose, Sheet
from workbook_engine.text import Language, Text

Value = float | str  # "" is an empty cell

# An axis's labels live in the first table on it, so the inputs are arranged first and the results last.
_ARRANGING_ORDER = [Purpose.INPUT, Purpose.WORKING, Purpose.DETAILS, Purpose.RESULTS, Purpose.CHECKS, Purpose.ABOUT]
_SHEET_NAME = re.compile(r"(?!')[^\\/:*?\[\]{}￥＼／：＊？［］]{1,31}(?<!')")


class Book:
    def __init__(self, sheets: Sequence[Sheet], lang: Language, *, checks_ranges: bool = False) -> None:
        """With `checks_ranges`, a formula that pairs ranges of different shapes cannot be spelled."""
        self.lang = lang
        self._checks_ranges = checks_ranges
        self.places: dict[Block, Place] = {}
        by_need = sorted(sheets, key=lambda sheet: _ARRANGING_ORDER.index(sheet.purpose))
        self.pages: list[Page] = sorted(
            (arrange(sheet, lang, self.places) for sheet in by_need), key=lambda page: page.purpose.value
        )
        names = [page.name for page in self.pages]
        if len({name.casefold() for name in names}) < len(names) or not all(map(_SHEET_NAME.fullmatch, names)):
            raise ValueError(f"Excel would refuse one of these sheet names: {names}")

    @cached_property
    def blocks(self) -> list[Block]:
        return [block for page in self.pages for block in page.blocks]

    def with_role(self, *roles: Role) -> list[Block]:
        return [block for block in self.blocks if block.role in roles]

    def indices(self, block: Block) -> Iterator[tuple[int, ...]]:
        """Every index of `block`. This, `positions`, `values` and `formulas` all run in the same order."""
        return product(*map(range, block.shape))

    def positions(self, block: Block) -> list[tuple[int, int]]:
        """The row and column of every cell."""
        place = self.places[block]
        top, left, bottom, right = place.area(block.shape)
        rows = range(top, bottom + 1)
        columns = range(left, right + 1)
        if place.down == (False, True):
            return [(row, column) for column in columns for row in rows]
        return list(product(rows, columns))

    def values(self, block: Block) -> list[Value]:
        """What every cell must hold, by NumPy."""
        flat = block.values.ravel().tolist()
        if block.or_older is not None and block.or_older.any():
            return [self.value_at(block, index) for index in self.indices(block)]
        if block.values.dtype == object or np.isnan(block.values).any():
            return [self._cell_value(value) for value in flat]
        return flat

    def formulas(self, block: Block) -> list[str]:
        return render.formulas(block, self.places, self.lang, self._checks_ranges)

    def formula_at(self, block: Block, index: tuple[int, ...]) -> str:
        return render.formula_at(block, index, self.places, self.lang)

    def value_at(self, block: Block, index: tuple[int, ...]) -> Value:
        value = self._cell_value(block.values[index])
        is_marked = block.or_older is not None and block.or_older[index] and value != ""
        if is_marked:
            return f"{value:.15g}{PLUS_MARKS[self.lang][0]}"
        return value

    def locate(self, cell: Cell) -> tuple[Block, tuple[int, ...]] | None:
        """The block that holds `cell`, and the cell's index in it."""
        for block in self._page_by_name[cell.sheet].blocks if cell.sheet in self._page_by_name else ():
            place = self.places[block]
            top, left, bottom, right = place.area(block.shape)
            if top <= cell.row <= bottom and left <= cell.column <= right:
                return block, tuple(cell.row - top if down else cell.column - left for down in place.down)
        return None

    @cached_property
    def _page_by_name(self) -> dict[str, Page]:
        return {page.name: page for page in self.pages}

    def _cell_value(self, value: object) -> Value:
        if isinstance(value, Text):
            return value[self.lang]
        if isinstance(value, str):
            return value
        return "" if value is None or value != value else float(value)  # type: ignore[arg-type]
