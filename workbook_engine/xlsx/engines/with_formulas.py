"""formulas: a second opinion in pure Python, for small workbooks."""

from typing import Any

import formulas
import numpy as np
import schedula
from formulas.tokens.operand import XlError

from workbook_engine.book import Cell
from workbook_engine.book.compare import ErrorValue, Grids
from workbook_engine.limits import check_size
from workbook_engine.xlsx.cells import Position, SheetCells
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, Reference, rewritten
from workbook_engine.xlsx.package import Package


def recalculate(content: bytes) -> Grids:
    # The model is built from a dictionary, because the library's own loader rounds inputs to 15 decimals and follows
    # links to other files. Sheets go by number, because it changes the case of their names.
    package = Package(content)
    sheets = {name: package.cells(name) for name in package.sheet_names}
    check_size("formulas_cells", sum(len(cells.filled()) for cells in sheets.values()))
    prefixes = {name.casefold(): f"'[BOOK]S{number}'!" for number, name in enumerate(sheets)}

    def key(sheet: str, row: int, column: int) -> str:
        return prefixes[sheet.casefold()] + Cell(sheet, row, column).a1

    entries = {
        key(name, *position): _entry(cells, position, name, prefixes)
        for name, cells in sheets.items()
        for position in sorted(cells.filled())
    }
    solution = formulas.ExcelModel().from_dict(entries).calculate()
    return {
        name: [
            [_value(solution.get(key(name, row, column))) for column in range(cells.columns)]
            for row in range(cells.rows)
        ]
        for name, cells in sheets.items()
    }


def _entry(cells: SheetCells, position: Position, sheet: str, prefixes: dict[str, str]) -> object:
    """Return one cell as the `formulas` library takes it, with each reference naming its sheet.

    `prefixes` has the numbered name that stands for each sheet there.
    """

    def qualified(reference: Reference) -> str:
        area = reference.area(sheet)
        if area.sheet.casefold() in prefixes:
            return prefixes[area.sheet.casefold()] + area.a1
        return BROKEN_REFERENCE

    if position in cells.formulas:
        return "=" + rewritten(cells.formulas[position], qualified)
    value = cells.values[position]
    if type(value) is str:  # as a formula, so that a name such as =1+1 stays text
        return '="' + value.replace('"', '""') + '"'
    return value


def _value(result: Any) -> object:
    value = None if result is None else result.value[0, 0]
    if isinstance(value, XlError):
        return ErrorValue(value)
    if value is schedula.EMPTY:
        return None
    if isinstance(value, np.generic | np.ndarray):
        return value.item()
    return value
