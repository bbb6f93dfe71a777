"""A sheet is held as its filled cells and the forms of its formulas."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import TypeVar

from workbook_engine.book import Cell
from workbook_engine.checking.graph.forms import Form, Forms
from workbook_engine.xlsx.cells import Position, SheetCells
from workbook_engine.xlsx.formula_text import Area

# A `way` is one of the two directions in which a line of cells runs. It picks the part of a position that changes.
DOWN = 0
ACROSS = 1


class FormulaSheet:
    """This is one sheet of a graph. Its formulas are parsed when they are first asked for."""

    def __init__(self, name: str, cells: SheetCells, parser: Forms) -> None:
        self.name = name
        self.values = cells.values
        self.formulas = cells.formulas
        self._parser = parser

    @cached_property
    def forms(self) -> dict[Position, Form]:
        return self._parser.of_sheet(self.name, self.formulas)

    @cached_property
    def filled(self) -> list[Position]:
        return sorted(self.values.keys() | self.formulas.keys())

    @cached_property
    def lines(self) -> tuple[dict[int, list[Position]], dict[int, list[Position]]]:
        """These are the filled cells of each column (`lines[DOWN]`) and of each row (`lines[ACROSS]`), in order."""
        columns = defaultdict(list)
        rows = defaultdict(list)
        for position in self.filled:
            rows[position[0]].append(position)
            columns[position[1]].append(position)
        return dict(sorted(columns.items())), dict(rows)

    @cached_property
    def _line_numbers(self) -> tuple[list[int], list[int]]:
        return list(self.lines[DOWN]), list(self.lines[ACROSS])

    def within(self, area: Area) -> Iterator[Position]:
        """Yield the filled cells of `area`, in a time that does not depend on the empty ones."""
        _, top, left, bottom, right = area
        if bottom - top >= right - left:
            for column in _between(self._line_numbers[DOWN], left, right):
                yield from _between(self.lines[DOWN][column], (top, column), (bottom, column))
        else:
            for row in _between(self._line_numbers[ACROSS], top, bottom):
                yield from _between(self.lines[ACROSS][row], (row, left), (row, right))


_Ordered = TypeVar("_Ordered", int, Position)


def _between(ordered: list[_Ordered], first: _Ordered, last: _Ordered) -> list[_Ordered]:
    """Return the members of a sorted list from `first` to `last`, both included."""
    return ordered[bisect_left(ordered, first) : bisect_right(ordered, last)]


def other_way(way: int) -> int:
    """Return ACROSS for DOWN, and DOWN for ACROSS."""
    return 1 - way


def stepped(cell: Cell, way: int, by: int) -> Cell:
    """Return the cell `by` steps further down or across."""
    if way == DOWN:
        return Cell(cell.sheet, cell.row + by, cell.column)
    return Cell(cell.sheet, cell.row, cell.column + by)


def neighbours(cell: Cell) -> list[Cell]:
    """Return the four cells that touch `cell` side to side: to its right, below it, to its left and above it."""
    return [stepped(cell, way, by) for by in (1, -1) for way in (ACROSS, DOWN)]
