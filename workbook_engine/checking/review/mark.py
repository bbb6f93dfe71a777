"""A mark is a finding or a suspect before it is put into one language."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum

from workbook_engine.book.address import Cell, quoted
from workbook_engine.checking.review import words as say
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area


class Kind(StrEnum):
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
    """Of several cells that have the same fault side by side, `found` and `expected` are those of the first."""

    kind: Kind
    cells: list[Cell]
    found: object
    expected: object
    sentences: list[Text]
    spoiled: int | None = None

    @property
    def area(self) -> Area:
        return Area.around(self.cells)

    @property
    def place(self) -> str:
        return f"{quoted(self.cells[0].sheet)}!{self.area.a1}"

    def account(self) -> Text:
        if len(self.cells) > 1:
            several = [say.FIRST_OF.format(count=len(self.cells), cell=self.cells[0].a1)]
        else:
            several = []
        first, *rest = *several, *self.sentences
        return sum((say.SPACE + sentence for sentence in rest), first)


def rectangles(cells: Iterable[Cell], key: Callable[[Cell], Hashable], most: int = 2**31) -> Iterator[list[Cell]]:
    """Cells with the same key, gathered into full rectangles of at most `most` cells."""
    left = {cell: key(cell) for cell in cells}
    for first in list(left):
        if first not in left:
            continue
        (sheet, row, column) = first
        own = left[first]
        width = 1
        while width < most and left.get(Cell(sheet, row, column + width), left) == own:
            width += 1
        found: list[Cell] = []
        line = [Cell(sheet, row, column + step) for step in range(width)]
        while len(found) + width <= most and all(left.get(cell, left) == own for cell in line):
            found += line
            line = [cell._replace(row=cell.row + 1) for cell in line]
        for cell in found:
            del left[cell]
        yield found
