"""LibreOffice reads the formulas of an .xls file, and its saved values are taken from the file itself."""

import io

import xlrd

from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.any_workbook import words as say
from workbook_engine.errors import InputError
from workbook_engine.xlsx import words as xlsx
from workbook_engine.xlsx.cells import Stored
from workbook_engine.xlsx.engines.with_libreoffice import convert, find_program
from workbook_engine.xlsx.package import Package


def as_xlsx(content: bytes) -> Package:
    """Return the .xls file `content` as a package of today's format, with its own saved values."""
    try:
        old = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)
    except Exception as error:  # xlrd has no one error for a damaged file
        raise InputError(xlsx.ENCRYPTED if "encrypted" in str(error) else xlsx.DAMAGED) from None
    if find_program() is None:
        raise InputError(say.XLS_NEEDS_LIBREOFFICE)
    package = Package(convert([content], "xlsx")[0])
    # LibreOffice may recalculate as it converts, which would hide the very values that are to be checked.
    for sheet in old.sheets():
        if name := package.sheet_called(sheet.name):
            cells = package.cells(name)
            for row, column in cells.formulas:
                if row < sheet.nrows and column < sheet.row_len(row):
                    cells.values[row, column] = _stored(sheet.cell(row, column))
    return package


def _stored(cell: xlrd.sheet.Cell) -> Stored:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ErrorValue(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    return cell.value
