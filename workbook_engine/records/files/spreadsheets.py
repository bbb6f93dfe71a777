"""The sheets of .xlsx, .xls and .ods files become grids.

python-calamine hands back an error cell, and a formula saved without its value, as an empty cell, which a cross-table
would read as 0. It also sets aside memory for the whole rectangle that a sheet's cells span. So each file is looked
through first.
"""

import datetime as dt
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from workbook_engine.book.address import column_number
from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records.files import hidden_rows
from workbook_engine.records.files.grid import Cells, Grid
from workbook_engine.records.values.names import UNSAVED, plain
from workbook_engine.text import listed

#: The first bytes of an .xlsx or .ods file, and those of an .xls file.
ZIP = b"PK\x03\x04"
OLE = b"\xd0\xcf\x11\xe0"
# The day that serial dates count from, by whether the workbook uses the 1904 system.
_EPOCHS = {False: dt.date(1899, 12, 30), True: dt.date(1904, 1, 1)}
# By sheet, the row, column and text of each error cell.
_Errors = dict[str, list[tuple[int, int, str]]]

_FILLED_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ERROR_TYPE = re.compile(rb"""(<(?:\w+:)?c\s[^>]*?\bt=["'])e(?=["'])""")
_FORMULA_CELL = re.compile(
    rb"<(?P<prefix>(?:\w+:)?)c(?P<attributes>\s[^>]*)?>\s*<(?:\w+:)?f\b[^>]*?(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v\s*/>|<(?:\w+:)?v\b[^>]*>(?P<value>[^<]*)</(?:\w+:)?v>)?\s*</(?:\w+:)?c>"
)
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*)?>")
_ODS_REPEATS = re.compile(rb'number-(?:rows|columns)-repeated="(\d+)"')
_ODS_FORMULA = re.compile(rb"<table:table-cell(\s[^>]*?table:formula=[^>]*?)(/?>)")


def read_sheets(content: bytes, name: str, wanted: Sequence[str]) -> tuple[list[Grid], list[str]]:
    """Return the wanted sheets, or else the visible ones, and the names of hidden sheets that were passed over."""
    errors: _Errors = {}
    with _damage_reported(name):
        if content.startswith(ZIP):
            content, from_1904, hidden_by_sheet = _prepared_archive(content, name)
        else:
            errors, from_1904, hidden_by_sheet = _xls_errors(content, name)
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            is_visible = {
                sheet.name: sheet.visible == SheetVisibleEnum.Visible
                for sheet in book.sheets_metadata
                if sheet.typ == SheetTypeEnum.WorkSheet
            }
            named = [_sheet_named(one, list(is_visible), name) for one in wanted]
            chosen = named or [sheet for sheet in is_visible if is_visible[sheet]]
            grids = [_grid(book, sheet, errors, _EPOCHS[from_1904], name) for sheet in dict.fromkeys(chosen)]
    grids = [replace(grid, hidden_rows=hidden_by_sheet.get(grid.sheet, ())) for grid in grids]
    return grids, [] if wanted else [sheet for sheet in is_visible if not is_visible[sheet]]


@contextmanager
def _damage_reported(name: str) -> Iterator[None]:
    """Turn any failure of a parser into the refusal of a damaged workbook."""
    try:
        yield
    except (InputError, ImportError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # Three parsers fail in many ways, and a panic in Rust is no Exception.
        raise InputError(say.BROKEN_WORKBOOK.format(name=name)) from None


def _sheet_named(wanted: str, sheets: list[str], name: str) -> str:
    """Return the sheet with this name, whatever its width, case and spaces."""
    matches = [sheet for sheet in sheets if sheet == wanted] or [s for s in sheets if plain(s) == plain(wanted)]
    if not matches:
        raise InputError(say.NO_SUCH_SHEET.format(name=name, sheet=wanted, sheets=listed(sheets)))
    return matches[0]


def _grid(book: CalamineWorkbook, sheet: str, errors: _Errors, epoch: dt.date, name: str) -> Grid:
    """Return one sheet as a grid, with the text of its error cells put back."""
    cells = book.get_sheet_by_name(sheet)
    last_row, last_column = cells.end or (0, 0)
    limits.check_size(name, last_row + 1, last_column + 1, limits.SHEET_CELLS)
    rows = cells.to_python(skip_empty_area=False)
    for row, column, error in errors.get(sheet, ()):
        rows[row][column] = error
    return Grid([Cells.of(column) for column in zip(*rows, strict=True)], sheet, epoch=epoch)


def _xls_errors(content: bytes, name: str) -> tuple[_Errors, bool, hidden_rows.Hidden]:
    """Return the error cells of an .xls file, whether its dates count from 1904, and its hidden rows."""
    import xlrd

    errors: _Errors = {}
    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True, formatting_info=True)
    for sheet in book.sheets():
        filled = [row for row in range(sheet.nrows) if any(sheet.row_values(row))]  # the others have formats alone
        limits.check_size(
            name, max(filled, default=0) + 1, max(map(sheet.row_len, filled), default=0), limits.SHEET_CELLS
        )
        errors[sheet.name] = [
            (row, column, xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A"))
            for row in range(sheet.nrows)
            for column, cell_type in enumerate(sheet.row_types(row))
            if cell_type == xlrd.XL_CELL_ERROR
        ]
    hidden = {
        s.name: tuple(row + 1 for row, info in sorted(s.rowinfo_map.items()) if info.hidden) for s in book.sheets()
    }
    return errors, bool(book.datemode), hidden


def _prepared_archive(content: bytes, name: str) -> tuple[bytes, bool, hidden_rows.Hidden]:
    """Return an .xlsx or .ods file made safe for calamine, whether it dates from 1904, and its hidden rows.

    Error cells and formulas without a saved value are turned into text, since calamine would read them as empty. A file
    that unpacks too large is refused.
    """
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNZIPPED_BYTES:
            raise InputError(say.TOO_LARGE_UNZIPPED.format(name=name, most=limits.UNZIPPED_BYTES // limits.MEGABYTE))
        # Asking for the stated size keeps a member that lies about it from unpacking further.
        parts = {member.filename: archive.open(member).read(member.file_size + 1) for member in archive.infolist()}
    workbook = parts.get("xl/workbook.xml", b"")
    if "content.xml" in parts:
        mended = {"content.xml": _mended_ods(parts["content.xml"], name)}
    elif workbook:
        stale = re.search(rb'fullCalcOnLoad="(1|true)"', workbook) is not None
        mended = {path: _mended_xlsx(xml, name, stale) for path, xml in parts.items() if b"sheetData" in xml}
    else:
        raise InputError(say.NOT_A_TABLE.format(name=name))
    if any(xml != parts[path] for path, xml in mended.items()):
        content = _zipped(parts | mended)
    if "content.xml" in parts:
        hidden = hidden_rows.in_ods(parts["content.xml"])
        from_1904 = re.search(rb'null-date [^>]*date-value="1904-01-01"', parts["content.xml"])
    else:
        hidden = hidden_rows.in_xlsx(parts)
        from_1904 = re.search(rb'date1904="(1|true)"', workbook)
    return content, from_1904 is not None, hidden


def _zipped(parts: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, part in parts.items():
            archive.writestr(path, part)
    return stream.getvalue()


def _mended_xlsx(xml: bytes, name: str, stale: bool) -> bytes:
    """Return a sheet's XML with error cells, and formulas that have no saved value, turned into text.

    calamine would read both as empty. `stale` says that the workbook asks to be calculated on opening. If all its
    formulas then hold 0, those count as having no value. A sheet that is too large is refused.
    """
    last_row = 0
    letters = {b"A"}
    for cell in _FILLED_CELL.finditer(xml):
        letters.add(cell[1])
        last_row = max(last_row, int(cell[2]))
    last_column = max(column_number(one.decode().upper()) for one in letters)
    limits.check_size(name, last_row, last_column + 1, limits.SHEET_CELLS)
    if re.search(rb"""t=["']e["']""", xml):
        xml = _ERROR_TYPE.sub(rb"\1str", xml)
    if not re.search(rb"[<:]f[ >/]", xml):
        return xml
    # Programs that cannot calculate save 0 for every formula and ask the spreadsheet to calculate on opening.
    placeholders = stale and all(cell["value"] in (None, b"", b"0") for cell in _FORMULA_CELL.finditer(xml))

    def mend(cell: re.Match[bytes]) -> bytes:
        attributes = cell["attributes"] or b""
        if (cell["value"] and not placeholders) or re.search(rb"""t=["']str["']""", attributes):
            return cell[0]
        attributes = re.sub(rb"""\st=["']\w+["']""", b"", attributes)
        prefix = cell["prefix"]
        return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, attributes, prefix, UNSAVED.encode(), prefix, prefix)

    return _FORMULA_CELL.sub(mend, xml)


def _mended_ods(xml: bytes, name: str) -> bytes:
    """Return an .ods file's XML with error cells, and formulas that have no value, turned into text.

    calamine would read both as empty. A sheet whose filled cells span too large a rectangle is refused.
    """
    row = column = width = 0
    for tag in _ODS_TAG.finditer(xml):
        attributes = tag[2] or b""
        repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
        if tag[1] == b"table":
            row = width = 0
        elif tag[1] == b"table-row":
            row = row + repeats
            column = 0
        else:
            column += repeats
            if b"value" in attributes or b"formula" in attributes:
                width = max(width, column)
                limits.check_size(name, row, width, limits.SHEET_CELLS)

    def mend(cell: re.Match[bytes]) -> bytes:
        if found := _ODS_REPEATS.search(cell[1]):
            repeats = b" table:" + found[0]
        else:
            repeats = b""
        start = b'<table:table-cell%b office:value-type="string"' % repeats
        if b'value-type="error"' in cell[1]:
            return start + cell[2]  # its text is the error
        if b"value-type" not in cell[1] and cell[2] == b"/>":
            return start + b' office:string-value="%b"/>' % UNSAVED.encode()
        return cell[0]

    return _ODS_FORMULA.sub(mend, xml)
