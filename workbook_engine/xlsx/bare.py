"""A bare workbook has cells and nothing else: no saved values, names, links, macros or formats."""

import io
import re
import zipfile
from collections.abc import Mapping
from itertools import groupby
from xml.sax.saxutils import escape, quoteattr

from workbook_engine.book.address import column_letters
from workbook_engine.book.compare import ErrorValue
from workbook_engine.xlsx.cells import Position, Stored
from workbook_engine.xlsx.limits import check_count

ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINK = f"{_SCHEMAS}/officeDocument/2006/relationships"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# These are control characters, and an underscore that would be read as the start of an escape such as _x000D_.
_NEEDS_ESCAPING = re.compile(r"[\x00-\x08\x0b-\x1f]|_(?=x[0-9A-Fa-f]{4}_)")


class Formula(str):
    """A formula's text, without its "=", has this class to set it apart from a text in a cell."""

    __slots__ = ()


Content = Formula | Stored | None


def bare_workbook(sheets: Mapping[str, Mapping[Position, Content]]) -> bytes:
    """Write the .xlsx file that has just these cells."""
    extents = [_extent(cells) for cells in sheets.values()]
    check_count("span", sum(rows * columns for rows, columns in extents))
    parts = [f"worksheets/sheet{number}.xml" for number in range(1, len(sheets) + 1)]
    names = "".join(f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="r{n}"/>' for n, name in enumerate(sheets, 1))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("[Content_Types].xml", _content_types(parts))
        archive.writestr("_rels/.rels", _links("officeDocument", ["xl/workbook.xml"]))
        archive.writestr("xl/_rels/workbook.xml.rels", _links("worksheet", parts))
        archive.writestr(
            "xl/workbook.xml", f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINK}"><sheets>{names}</sheets></workbook>'
        )
        for part, cells, extent in zip(parts, sheets.values(), extents, strict=True):
            archive.writestr(f"xl/{part}", _worksheet(cells, *extent))
    return stream.getvalue()


def _extent(cells: Mapping[Position, Content]) -> tuple[int, int]:
    """Return how many rows and columns the cells span from A1."""
    if not cells:
        return 1, 1
    last_row, _ = max(cells)
    last_column = max(column for _, column in cells)
    return last_row + 1, last_column + 1


def _content_types(parts: list[str]) -> str:
    """Write the part that declares the type of the workbook's part, and of each worksheet in `parts`."""
    kinds = {"workbook.xml": "sheet.main"} | dict.fromkeys(parts, "worksheet")
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        + "".join(f'<Override PartName="/xl/{part}" ContentType="{_SPREADSHEET}.{kinds[part]}+xml"/>' for part in kinds)
        + "</Types>"
    )


def _links(kind: str, targets: list[str]) -> str:
    """Write the part that points to `targets`, which are all of one kind."""
    links = (
        f'<Relationship Id="r{n}" Type="{_LINK}/{kind}" Target="{target}"/>' for n, target in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(links)}</Relationships>'


def _worksheet(cells: Mapping[Position, Content], rows: int, columns: int) -> str:
    """Write the XML of one sheet. It states its size, which `extent.extents` reads back."""
    letters = [column_letters(column) for column in range(columns)]
    lines = [f'<worksheet xmlns="{_MAIN}"><dimension ref="A1:{letters[-1]}{rows}"/><sheetData>']
    for row, positions in groupby(sorted(cells), key=lambda position: position[0]):
        lines.append(f'<row r="{row + 1}">')
        lines += [f'<c r="{letters[position[1]]}{row + 1}"{_rest_of_cell(cells[position])}' for position in positions]
        lines.append("</row>")
    return "".join([*lines, "</sheetData></worksheet>"])


def _rest_of_cell(content: Content) -> str:
    """Write the XML of a cell from after its address. An error goes in as a formula, which every engine reads."""
    if isinstance(content, Formula):
        return f"><f>{_escaped(content)}</f></c>"
    if isinstance(content, ErrorValue):
        return f"><f>{content if content in ERRORS else '#VALUE!'}</f></c>"
    if isinstance(content, str):
        return f' t="inlineStr"><is><t xml:space="preserve">{_escaped(content)}</t></is></c>'
    if isinstance(content, bool):
        return f' t="b"><v>{content:d}</v></c>'
    if content is None:
        return "/>"
    return f"><v>{content!r}</v></c>"


def _escaped(text: str) -> str:
    """Escape a text for XML, and spell control characters as Excel does."""
    if "_x" in text or not text.isprintable():
        text = _NEEDS_ESCAPING.sub(lambda character: f"_x{ord(character[0]):04X}_", text)
    return escape(text)
