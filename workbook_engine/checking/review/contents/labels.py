"""What a cell is called by those who read the sheet: the nearest label to its left, and the nearest above it."""

from bisect import bisect_left
from functools import lru_cache
from itertools import pairwise, takewhile

from workbook_engine.book.address import Cell
from workbook_engine.checking.review.contents.workbook import ACROSS, DOWN, Workbook, stepped
from workbook_engine.reopening import entered_cells
from workbook_engine.xlsx.cells import Position

YEARS = frozenset(range(1900, 2101))
_LONGEST_LABEL = 40
_HEADING_DEPTH = 2  # numbers that head a line stand this near its start


@lru_cache(2**14)
def number_in(text: str) -> float | None:
    """The number that a text spells, in digits of either width."""
    number, oddity = entered_cells.number_in(text)
    if oddity is entered_cells.Oddity.DIGITS:
        return number
    return None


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
        beside = self.heading(cell, ACROSS)
        above = self.heading(cell, DOWN)
        names = [self._spelled(head) for head in (beside, above) if head]
        # A bare number says little, so it takes the words at the head of its own column.
        if beside and not is_words(self._book.value(beside)) and (corner := self._words_before(beside, DOWN)):
            names[0] = f"{self._spelled(Cell(cell.sheet, *corner))} {names[0]}"
        return " / ".join(dict.fromkeys(names)) or None

    def heading(self, cell: Cell, way: int) -> Cell | None:
        """The last words before `cell` in its line, or the year, age or class that opens its table after them."""
        line = self._book.sheets[cell.sheet].lines[way].get(cell[1:][1 - way], [])
        words = self._words_before(cell, way)
        end = bisect_left(line, cell[1:])
        start = bisect_left(line, words) + 1 if words else 0
        unbroken = bisect_left(range(end), cell[1:][way] - end, key=lambda place: line[place][way] - place)
        for place in (*[unbroken] * (unbroken > start), *range(start, start + (1 if words else _HEADING_DEPTH))):
            if place < end and is_in_series(self._book, Cell(cell.sheet, *line[place]), 1 - way):
                return Cell(cell.sheet, *line[place])
        if words:
            return Cell(cell.sheet, *words)
        return None

    def _words_before(self, cell: Cell, way: int) -> Position | None:
        sheet = self._book.sheets[cell.sheet]
        number = cell[1:][1 - way]
        if (key := (cell.sheet, way, number)) not in self._worded:
            self._worded[key] = [at for at in sheet.lines[way].get(number, []) if is_words(sheet.values.get(at))]
        before = bisect_left(self._worded[key], cell[1:])
        if before:
            return self._worded[key][before - 1]
        return None

    def _spelled(self, cell: Cell) -> str:
        value = self._book.value(cell)
        if isinstance(value, float):
            text = f"{value:.10g}"
        else:
            text = " ".join(str(value).split())
        if len(text) <= _LONGEST_LABEL:
            return text
        return text[:_LONGEST_LABEL] + "…"
