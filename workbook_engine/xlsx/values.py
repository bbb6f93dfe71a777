"""This module reads the values that a file has saved."""

from workbook_engine.book.compare import Grids
from workbook_engine.xlsx.cells import SheetCells, Stored
from workbook_engine.xlsx.limits import check_count
from workbook_engine.xlsx.package import Package


def saved_values(content: bytes) -> Grids:
    """Return each sheet's saved values as rows from A1, in the form in which an engine gives its own."""
    package = Package(content)
    sheets = {name: package.cells(name) for name in package.sheet_names}
    check_count("span", sum(cells.rows * cells.columns for cells in sheets.values()))
    return {name: _grid(cells) for name, cells in sheets.items()}


def _grid(cells: SheetCells) -> list[list[Stored | None]]:
    """Spread the filled cells out into rows, with None in the empty ones."""
    grid: list[list[Stored | None]] = [[None] * cells.columns for _ in range(cells.rows)]
    for (row, column), value in cells.values.items():
        grid[row][column] = value
    return grid
