"""formulas: a second opinion in pure Python, for small workbooks."""

import io
import re
from typing import Any

import formulas
import numpy as np
import openpyxl
import schedula
from formulas.tokens.operand import XlError

from workbook_engine.book.compare import ErrorValue, Grids
from workbook_engine.limits import check_size

_STRING_OR_REFERENCE = re.compile(
    r"""(?P<string>"(?:[^"]|"")*")"""
    r"""|(?<![\w.$\]])(?:(?P<sheet>'(?:[^']|'')+'|\w+)!)?(?P<area>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)(?![\w(])"""
)


def recalculate(content: bytes) -> Grids:
    # The model is built from a dictionary, because the library's own loader rounds inputs to 15 decimals and follows
    # links to other files. Sheets go by number, because it changes the case of their names.
    sheets = openpyxl.load_workbook(io.BytesIO(content), keep_links=False).worksheets
    prefixes = {sheet.title.casefold(): f"'[BOOK]S{number}'!" for number, sheet in enumerate(sheets)}
    cells = {
        prefixes[sheet.title.casefold()] + cell.coordinate: _entry(cell, prefixes)
        for sheet in sheets
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None
    }
    check_size("formulas_cells", len(cells))
    solution = formulas.ExcelModel().from_dict(cells).calculate()
    return {
        sheet.title: [
            [_value(solution.get(prefixes[sheet.title.casefold()] + cell.coordinate)) for cell in row]
            for row in sheet.iter_rows(min_row=1, min_col=1)
        ]
        for sheet in sheets
    }


def _entry(cell: Any, prefixes: dict[str, str]) -> object:
    def qualified(match: re.Match[str]) -> str:
        if match["string"]:
            return match["string"]
        sheet = (match["sheet"] or cell.parent.title).strip("'").replace("''", "'").casefold()
        return prefixes[sheet] + match["area"].replace("$", "") if sheet in prefixes else "#REF!"

    if cell.data_type == "f":
        return _STRING_OR_REFERENCE.sub(qualified, str(cell.value))
    if cell.data_type == "s":  # as a formula, so that a name such as =1+1 stays text
        return '="' + cell.value.replace('"', '""') + '"'
    return cell.value


def _value(result: Any) -> object:
    value = None if result is None else result.value[0, 0]
    if isinstance(value, XlError):
        return ErrorValue(value)
    if value is schedula.EMPTY:
        return None
    return value.item() if isinstance(value, np.generic | np.ndarray) else value
