"""Any workbook, as its cells and the forms of its formulas."""

import hashlib
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from workbook_engine.book.address import Cell
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.contents.forms import Form, Forms
from workbook_engine.checking.review.contents.old_format import as_xlsx
from workbook_engine.errors import InputError
from workbook_engine.files import reading
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Position, SheetCells, Stored
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.limits import check_bytes
from workbook_engine.xlsx.package import Package, is_xls
from workbook_engine.xlsx.words import NOT_A_WORKBOOK

DOWN = 0
ACROSS = 1  # the two ways that a line of cells runs, as the part of a position that changes along it


class Sheet:
    def __init__(self, name: str, cells: SheetCells, forms: dict[Position, Form]) -> None:
        self.name = name
        self.values = cells.values
        self.formulas = cells.formulas
        self.forms = forms
        self.filled = sorted(cells.filled())

    @cached_property
    def lines(self) -> tuple[dict[int, list[Position]], dict[int, list[Position]]]:
        """The filled cells of each column, and of each row, in order."""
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
        """The filled cells, in a time that does not depend on the empty ones."""
        _, top, left, bottom, right = area
        if bottom - top >= right - left:
            way, first, last = (DOWN, left, right)
        else:
            way, first, last = (ACROSS, top, bottom)
        numbers = self._line_numbers[way]
        for number in numbers[bisect_left(numbers, first) : bisect_right(numbers, last)]:
            line = self.lines[way][number]
            if way == DOWN:
                start, end = ((top, number), (bottom, number))
            else:
                start, end = ((number, left), (number, right))
            yield from line[bisect_left(line, start) : bisect_right(line, end)]


class Workbook:
    def __init__(self, path: Path) -> None:
        with reading(path), naming(path):
            check_bytes("file", path.stat().st_size)
            content = path.read_bytes()
            self.is_converted = is_xls(content)
            self.package = as_xlsx(content) if self.is_converted else _package(content)
            cells = {name: self.package.cells(name) for name in self.package.sheet_names}
        self.path = path
        self.sha256 = hashlib.sha256(content).hexdigest()
        last = max(sheet.rows for sheet in cells.values()), max(sheet.columns for sheet in cells.values())
        self.forms = Forms(self.package, last)
        self.sheets = {name: Sheet(name, own, self.forms.of_sheet(name, own.formulas)) for name, own in cells.items()}

    @property
    def iterates(self) -> bool:
        return self.package.calculation.get("iterate") in ("1", "true")

    def form(self, cell: Cell) -> Form | None:
        sheet = self.sheets.get(cell.sheet)
        if sheet:
            return sheet.forms.get(cell[1:])
        return None

    def value(self, cell: Cell) -> Stored | None:
        sheet = self.sheets.get(cell.sheet)
        if sheet:
            return sheet.values.get(cell[1:])
        return None

    def content(self, cell: Cell) -> Formula | Stored | None:
        """What was typed into the cell."""
        if self.form(cell):
            return Formula(self.sheets[cell.sheet].formulas[cell[1:]])
        return self.value(cell)

    def within(self, area: Area) -> Iterator[Cell]:
        if sheet := self.sheets.get(area.sheet):
            yield from (Cell(area.sheet, *position) for position in sheet.within(area))

    def precedents(self, cell: Cell, form: Form | None = None) -> Iterator[Cell]:
        """The filled cells that the formula at `cell` reads, or that `form` would read there."""
        if form := form or self.form(cell):
            for area in form.areas(cell):
                yield from self.within(area)


def _package(content: bytes) -> Package:
    try:
        return Package(content)
    except InputError as error:
        raise InputError(say.NOT_A_WORKBOOK) if error.text == NOT_A_WORKBOOK else error from None


def stepped(cell: Cell, way: int, by: int) -> Cell:
    if way == DOWN:
        return Cell(cell.sheet, cell.row + by, cell.column)
    return Cell(cell.sheet, cell.row, cell.column + by)
