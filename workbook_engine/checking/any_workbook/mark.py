"""A mark is a finding or a suspect before it is put into one language."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from workbook_engine.book.address import Cell, quoted
from workbook_engine.checking.any_workbook import words as say
from workbook_engine.checking.cell_contents import paragraph
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, stepped
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area


class MarkKind(StrEnum):
    STALE = "stale"
    ERROR = "error"
    CIRCULAR = "circular"
    OVERWRITTEN = "overwritten"
    CHANGED_FORMULA = "changed_formula"
    SHORT_RANGE = "short_range"
    COUNTED_TWICE = "counted_twice"
    DIGITS_AS_TEXT = "digits_as_text"


@dataclass(frozen=True)
class Mark:
    """A mark may cover several cells with the same fault. Its `found` and `expected` are then those of the first."""

    kind: MarkKind
    cells: list[Cell]
    found: object
    expected: object
    sentences: list[Text]
    spoiled: int | None = None  # the number of other cells that it changes, if that was measured
    repeats: Sequence[list[Cell]] = ()  # other rectangles that have the same cause

    @property
    def every_cell(self) -> list[Cell]:
        return [cell for cells in (self.cells, *self.repeats) for cell in cells]

    @property
    def area(self) -> Area:
        return Area.around(self.cells)

    @property
    def place(self) -> str:
        return f"{quoted(self.cells[0].sheet)}!{self.area.a1}"

    def account(self) -> Text:
        """Say what is wrong and what comes of it."""
        if len(self.cells) == 1:
            return paragraph(self.sentences)
        return paragraph([say.FIRST_OF.format(count=len(self.cells), cell=self.cells[0].a1), *self.sentences])


def rectangles(cells: Iterable[Cell], key: Callable[[Cell], Hashable], most: float = math.inf) -> Iterator[list[Cell]]:
    """Gather cells that have the same key into full rectangles of at most `most` cells, each as wide as it can be."""
    ungathered = {cell: key(cell) for cell in cells}

    def are_like(first: Cell, others: list[Cell]) -> bool:
        return all(other in ungathered and ungathered[other] == ungathered[first] for other in others)

    for first in list(ungathered):
        if first not in ungathered:
            continue
        row = [first]
        while len(row) < most and are_like(first, [stepped(row[-1], ACROSS, 1)]):
            row.append(stepped(row[-1], ACROSS, 1))
        rectangle: list[Cell] = []
        while len(rectangle) + len(row) <= most and are_like(first, row):
            rectangle += row
            row = [stepped(cell, DOWN, 1) for cell in row]
        for cell in rectangle:
            del ungathered[cell]
        yield rectangle
