"""What a cell is called by those who read the sheet: the nearest label to its left, and the nearest above it."""

from bisect import bisect_left
from functools import lru_cache
from itertools import pairwise, takewhile

from workbook_engine.book.address import Cell
from workbook_engine.pipeline.step1_reopen import entered_cells
from workbook_engine.reviewing.step1_read.workbook import ACROSS, DOWN, Workbook, stepped
from workbook_engine.xlsx.cells import Position

_LONGEST_LABEL = 40
_HEADING_DEPTH = 2  # numbers that head a line stand this near its start


@lru_cache(2**14)
def number_in(text: str) -> float | None:
    """The number that a text spells, in digits of either width."""
    number, oddity = entered_cells.number_in(text)
    return number if oddity is entered_cells.Oddity.DIGITS else None


def is_words(value: object) -> bool:
    """Whether it says something, unlike a dash, spaces, an error or digits."""
    return type(value) is str and any(map(str.isalnum, value.replace("ー", ""))) and number_in(value) is None


def is_in_series(book: Workbook, cell: Cell, way: int) -> bool:
    """Whether it and the numbers beside it, three at least, stand at equal steps, as years and ages do."""
    values = [book.value(stepped(cell, way, by)) for by in range(-2, 3)]
    numbers = [number_in(value) if type(value) is str else value if type(value) is float else None for value in values]
    before, after = (list(takewhile(lambda number: number is not None, side)) for side in (numbers[2::-1], numbers[2:]))
    steps = [b - a for a, b in pairwise([*before[:0:-1], *after]) if a is not None and b is not None]
    return len(steps) > 1 and max(steps) - min(steps) < 1e-9 * abs(steps[0])


class Labels:
    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._worded: dict[tuple[str, int, int], list[Position]] = {}

    def of(self, cell: Cell) -> str | None:
        heads = (self.heading(cell, way) for way in (ACROSS, DOWN))
        return " / ".join(dict.fromkeys(self._spelled(head) for head in heads if head)) or None

    def heading(self, cell: Cell, way: int) -> Cell | None:
        """The last words before `cell` in its line, or the year, age or class that opens the line after them."""
        sheet, number = self._book.sheets[cell.sheet], cell[1:][1 - way]
        line = sheet.lines[way].get(number, [])
        if (key := (cell.sheet, way, number)) not in self._worded:
            self._worded[key] = [at for at in line if is_words(sheet.values.get(at))]
        before = bisect_left(self._worded[key], cell[1:])
        words = self._worded[key][before - 1] if before else None
        start = bisect_left(line, words) + 1 if words else 0
        for at in line[start : min(start + (1 if words else _HEADING_DEPTH), bisect_left(line, cell[1:]))]:
            if is_in_series(self._book, Cell(cell.sheet, *at), 1 - way):
                return Cell(cell.sheet, *at)
        return Cell(cell.sheet, *words) if words else None

    def _spelled(self, cell: Cell) -> str:
        value = self._book.value(cell)
        text = f"{value:.10g}" if isinstance(value, float) else " ".join(str(value).split())
        return text if len(text) <= _LONGEST_LABEL else text[:_LONGEST_LABEL] + "…"
