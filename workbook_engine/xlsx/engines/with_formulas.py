"""The `formulas` library gives a second opinion in pure Python, with its own parser and its own functions.

Its workbook model is not used. That builds a graph for every cell, which takes far longer than the calculation,
and its loader rounds inputs to 15 decimals and follows links to other files.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from typing import Any

import numpy as np
from formulas import Ranges
from formulas.functions import replace_empty
from formulas.tokens.operand import Error, XlError
from schedula import EMPTY

from workbook_engine.book import Cell
from workbook_engine.book.compare import ErrorValue, Grids
from workbook_engine.limits import check_size
from workbook_engine.xlsx.cells import SheetCells
from workbook_engine.xlsx.engines.parsed_formula import run
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, Area, references
from workbook_engine.xlsx.package import Package


def recalculate(content: bytes) -> Grids:
    """Work out every formula after those that it reads. One in or behind a circle is left empty."""
    package = Package(content)
    sheets = {name: package.cells(name) for name in package.sheet_names}
    check_size("formulas_cells", sum(len(cells.filled()) for cells in sheets.values()))
    formulas = {Cell(name, *at): text for name, cells in sheets.items() for at, text in cells.formulas.items()}
    areas_read = {cell: _areas_in(text, cell.sheet, package) for cell, text in formulas.items()}
    values = _Values(sheets)
    for cell in _precedents_first(areas_read):
        own_place = values.place_of(Area.around([cell]))
        result = run(formulas[cell], [values.of(area) for area in areas_read[cell]], Ranges((own_place,)))
        values.enter(cell, Ranges().set_value(own_place, replace_empty(result)))
    return values.as_grids()


def _areas_in(formula: str, own_sheet: str, package: Package) -> list[Area]:
    """Return what each reference of the formula means, with its sheet spelled as the file spells it."""
    areas = [reference.area(own_sheet) for reference in references(formula)]
    return [area._replace(sheet=package.sheet_called(area.sheet) or area.sheet) for area in areas]


def _precedents_first(areas_read: Mapping[Cell, list[Area]]) -> Iterator[Cell]:
    """Yield each formula's cell after all that it reads, and leave out those for which a circle prevents that.

    A formula waits for its areas, and an area for the formulas in it. An area that many formulas read is thus gone
    through only once.
    """
    order: TopologicalSorter[Cell | Area] = TopologicalSorter(areas_read)
    for area in {area for areas in areas_read.values() for area in areas}:
        order.add(area, *(cell for cell in area.cells() if cell in areas_read))
    with suppress(CycleError):  # the sorter still gives all that no circle holds up
        order.prepare()
    while ready := order.get_ready():
        yield from (node for node in ready if isinstance(node, Cell))
        order.done(*ready)


class _Values:
    """This holds the cells' values as the library has them: constants at first, and then each result."""

    def __init__(self, sheets: Mapping[str, SheetCells]) -> None:
        self._grids = {name: _constants(cells) for name, cells in sheets.items()}
        self._sheet_numbers = {name: number for number, name in enumerate(sheets)}
        self._ranges: dict[Area, Ranges] = {}

    def place_of(self, area: Area) -> dict[str, Any]:
        """Describe `area` to the library. Sheets go by number, because it changes the case of their names."""
        return Ranges.get_range(f"SHEET{self._sheet_numbers[area.sheet]}!{area.a1}")

    def of(self, area: Area) -> Ranges | XlError:
        """Return the area with its values. These are kept, so every formula in it must have been worked out."""
        if area.sheet not in self._grids:
            return Error.errors[BROKEN_REFERENCE]
        if area not in self._ranges:
            in_use = self._grids[area.sheet][area.top : area.bottom + 1, area.left : area.right + 1]
            whole = _empty_grid(area.shape)  # the area may reach past the cells in use
            whole[: in_use.shape[0], : in_use.shape[1]] = in_use
            self._ranges[area] = Ranges().set_value(self.place_of(area), whole)
        return self._ranges[area]

    def enter(self, cell: Cell, result: Ranges) -> None:
        """Keep a formula's result for those that read it."""
        self._grids[cell.sheet][cell.row, cell.column] = result.value[0, 0]
        self._ranges[Area.around([cell])] = result

    def as_grids(self) -> Grids:
        """Return every sheet's values in the form that all engines give."""
        return {name: [[_plain(value) for value in row] for row in grid] for name, grid in self._grids.items()}


def _constants(cells: SheetCells) -> np.ndarray:
    """Return a sheet's typed values. Formulas stay empty, so that no saved value can be read."""
    grid = _empty_grid((cells.rows, cells.columns))
    for position in cells.values.keys() - cells.formulas.keys():
        value = cells.values[position]
        grid[position] = Error.errors.get(value, value) if isinstance(value, ErrorValue) else value
    return grid


def _empty_grid(shape: tuple[int, int]) -> np.ndarray:
    """Return cells that hold the library's mark for an empty one. `np.full` would turn that mark into a text."""
    grid = np.empty(shape, dtype=object)
    grid.fill(EMPTY)
    return grid


def _plain(value: Any) -> object:
    """Turn one of the library's values into Python's."""
    if isinstance(value, XlError):
        return ErrorValue(value)
    if value is EMPTY:
        return None
    if isinstance(value, np.generic | np.ndarray):
        return value.item()
    return value
