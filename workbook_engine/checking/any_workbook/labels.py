"""Those who read a sheet call a cell by the nearest label to its left, and the nearest above it."""

from bisect import bisect_left
from functools import lru_cache
from itertools import pairwise

from workbook_engine.book.address import Cell
from workbook_engine.book.rule import spelled_number
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, other_way, stepped
from workbook_engine.xlsx.cells import Position

YEARS = frozenset(range(1900, 2101))
_LONGEST_LABEL = 40
_SERIES_REACH = 2  # numbers on each side that are looked at
_EQUAL_STEPS = 1e-9  # relative
_HEADING_DEPTH = 2  # numbers that head a line stand this near its start


@lru_cache(2**14)
def number_in(text: str) -> float | None:
    """Return the number that a text spells, in digits of either width."""
    return spelled_number(text)


def is_words(value: object) -> bool:
    """Tell whether a value says something, unlike a dash, spaces, an error or digits."""
    # People type the long-vowel mark as a dash, and Python takes it for a letter.
    return type(value) is str and any(map(str.isalnum, value.replace("ー", ""))) and number_in(value) is None


def is_in_series(book: Workbook, cell: Cell, way: int) -> bool:
    """Tell whether the cell is one of three or more numbers at equal steps, as years and ages are.

    `way` is DOWN or ACROSS, the direction in which to look.
    """
    before = _numbers_from(book, cell, way, -1)
    after = _numbers_from(book, cell, way, 1)
    numbers = [*reversed(before[1:]), *after]
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    return len(steps) > 1 and max(steps) - min(steps) < _EQUAL_STEPS * abs(steps[0])


def _numbers_from(book: Workbook, cell: Cell, way: int, by: int) -> list[float]:
    """Return the number in `cell` and the next few in one direction, up to the first cell that holds none."""
    numbers = []
    for distance in range(_SERIES_REACH + 1):
        value = book.value(stepped(cell, way, by * distance))
        number = number_in(value) if type(value) is str else value
        if type(number) is not float:
            break
        numbers.append(number)
    return numbers


class Headings:
    """This finds the headings of any cell of a workbook."""

    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._worded: dict[tuple[str, int, int], list[Position]] = {}

    def of(self, cell: Cell) -> str | None:
        """Return the cell's name, such as "March / fish", or None if it has no heading."""
        beside = self.heading(cell, ACROSS)
        above = self.heading(cell, DOWN)
        names = [self._spelled(head) for head in (beside, above) if head]
        # A bare number says little, so it takes the words at the head of its own column.
        if beside and not is_words(self._book.value(beside)) and (corner := self._words_before(beside, DOWN)):
            names[0] = f"{self._spelled(Cell(cell.sheet, *corner))} {names[0]}"
        return " / ".join(dict.fromkeys(names)) or None

    def heading(self, cell: Cell, way: int) -> Cell | None:
        """Return the cell that heads `cell` in its column (`way` is DOWN) or its row (ACROSS), if any.

        That is the nearest earlier cell with words, unless a year, age or class opens the table after those words. Such
        a number is recognised by standing in an evenly spaced series.
        """
        position = (cell.row, cell.column)
        line = self._book.sheets[cell.sheet].lines[way].get(position[other_way(way)], [])
        words = self._words_before(cell, way)
        # These are places among the filled cells of the line.
        own_place = bisect_left(line, position)
        after_words = bisect_left(line, words) + 1 if words else 0
        # Along a run with no gap, a cell's distance from the sheet's edge less its place stays the same.
        run_start = bisect_left(range(own_place), position[way] - own_place, key=lambda place: line[place][way] - place)

        candidates = [after_words] if words else list(range(_HEADING_DEPTH))
        if run_start > after_words:
            candidates.insert(0, run_start)
        for place in candidates:
            if place < own_place and is_in_series(self._book, Cell(cell.sheet, *line[place]), other_way(way)):
                return Cell(cell.sheet, *line[place])
        return Cell(cell.sheet, *words) if words else None

    def _words_before(self, cell: Cell, way: int) -> Position | None:
        """Return the last cell with words that comes before `cell` in its column or its row."""
        sheet = self._book.sheets[cell.sheet]
        number = cell.column if way == DOWN else cell.row
        key = (cell.sheet, way, number)
        if key not in self._worded:
            self._worded[key] = [at for at in sheet.lines[way].get(number, []) if is_words(sheet.values.get(at))]
        count_before = bisect_left(self._worded[key], (cell.row, cell.column))
        if count_before:
            return self._worded[key][count_before - 1]
        return None

    def _spelled(self, cell: Cell) -> str:
        """Return the cell's value as a label: on one line, and cut short if it is long."""
        value = self._book.value(cell)
        if isinstance(value, float):
            text = f"{value:.10g}"
        else:
            text = " ".join(str(value).split())
        if len(text) <= _LONGEST_LABEL:
            return text
        return text[:_LONGEST_LABEL] + "…"
