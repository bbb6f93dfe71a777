"""This module writes a book: every formula with its value, so that viewers that never recalculate show numbers too.

No formula depends on an input, so workbooks of one shape share their spelled formulas, and mostly their shell too.
"""

import io
import math
import threading
import zipfile
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar
from xml.sax.saxutils import escape

import numpy as np
from xlsxwriter import Workbook
from xlsxwriter.sharedstrings import SharedStrings, SharedStringTable
from xlsxwriter.xmlwriter import XMLwriter

from workbook_engine.book import Block, Book
from workbook_engine.book.book import Value
from workbook_engine.xlsx.charts import native_chart
from workbook_engine.xlsx.shell import GAP, Finish, shell_of

_SMALLEST_NORMAL = 2.3e-308  # Excel holds no smaller number but 0
_QUICKEST = 1  # of zip's levels: a file a tenth larger, in a third of the time
_MOST_CELLS_KEPT = 500_000  # about 100 MB
_PROPERTIES_PART = "docProps/custom.xml"
_USER_PROPERTIES = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}"  # the set that Office files them under
_FIRST_PROPERTY_NUMBER = 2

_Made = TypeVar("_Made")


class _Kept(NamedTuple):
    cells: int  # of its book, as a measure of the memory that it takes
    made: Any


_kept: dict[Hashable, _Kept] = {}  # the least recently used comes first
_one_at_a_time = threading.Lock()


def workbook_bytes(
    book: Book,
    properties: Mapping[str, str],
    finish: Finish | None = None,
    *,
    shape: Hashable = None,
    own_properties: Mapping[str, str] | None = None,
) -> bytes:
    """Return the book as an .xlsx file, with custom document `properties`.

    `finish` is called with the XlsxWriter workbook, to add what a book cannot hold. `shape` is a cache key: books with
    the same one reuse their formulas and layout, so they must differ only in their values and their `own_properties`.
    None turns that off.
    """
    cells = sum(block.values.size for block in book.blocks)
    openings = _cached(shape, cells, lambda: [_openings(book, block) for block in book.blocks])
    shell = _cached(_shell_key(book, shape), cells, lambda: shell_of(book, properties, finish))

    strings = SharedStringTable()
    for text in shell.strings:
        strings._get_shared_string_index(text)
    parts = dict(shell.parts)
    for sheet, contents in zip(shell.sheets, _contents_by_page(book, openings, strings), strict=True):
        parts[sheet.part_name] = sheet.filled(contents)
    parts["xl/sharedStrings.xml"] = _strings_xml(strings)
    parts |= _chart_parts(book)
    if own_properties:
        parts[_PROPERTIES_PART] = _with_properties(parts[_PROPERTIES_PART], own_properties)
    return _zipped(parts)


def _shell_key(book: Book, shape: Hashable) -> Hashable:
    """Return what books must have in common to share a shell. Values can widen columns and add lines of provenance."""
    if shape is None:
        return None
    page_sizes = tuple((*page.widths, *page.heights.items(), len(page.labels)) for page in book.pages)
    return shape, page_sizes


def _cached(key: Hashable, cells: int, make: Callable[[], _Made]) -> _Made:
    """Return the cached result for `key`, calling `make` if there is none. The key None is never cached.

    `cells` is the size of the book, by which the least recently used results are dropped to bound memory.
    """
    if key is None:
        return make()
    with _one_at_a_time:
        entry = _kept.pop(key, None) or _Kept(cells, make())
        _kept[key] = entry
        while sum(kept.cells for kept in _kept.values()) > _MOST_CELLS_KEPT:
            least_recently_used = next(iter(_kept))
            del _kept[least_recently_used]
    return entry.made


def _openings(book: Book, block: Block) -> list[str]:
    """Return the XML of each formula cell in the block, up to where its saved value goes.

    This part does not depend on any value, so workbooks of one shape share it.
    """
    if block.formula is None:
        return []
    # One call of `escape` for the block is quicker than one for each cell.
    escaped_at_once = escape(GAP.join(book.formulas(block)))
    return [f"><f>{formula}</f><v>" for formula in escaped_at_once.split(GAP)]


def _contents_by_page(book: Book, openings: list[list[str]], strings: Any) -> Iterator[list[str]]:
    """Yield, for each page, the XML that fills the gaps of its labels and then those of its blocks."""
    openings_of = dict(zip(book.blocks, openings, strict=True))
    plain = _plain_blocks(book)
    for page in book.pages:
        contents = [_constant(label.text, strings) for label in page.labels]
        for block in page.blocks:
            if block in plain:  # nearly all cells go this way, so it does the least that it can
                cells = zip(openings_of[block], block.values.ravel().tolist(), strict=True)
                contents += [f"{opening}{value}</v></c>" for opening, value in cells]
            elif block.formula is None:
                contents += [_constant(value, strings) for value in _storable(book, block)]
            else:
                contents += map(_formula_cell, openings_of[block], _storable(book, block))
        yield contents


def _plain_blocks(book: Book) -> set[Block]:
    """Return the blocks in which every cell is a formula, with a number that a file can store as it is."""
    blocks = [block for block in book.blocks if block.formula is not None and block.is_all_numbers]
    if not blocks:
        return set()
    # All the values are judged in one array, since a book has thousands of small blocks.
    magnitudes = np.abs(np.concatenate([block.values.ravel() for block in blocks]))
    is_storable = (magnitudes < math.inf) & ((magnitudes >= _SMALLEST_NORMAL) | (magnitudes == 0))
    block_starts = np.cumsum([0, *(block.values.size for block in blocks[:-1])])
    all_storable = np.logical_and.reduceat(is_storable, block_starts).tolist()
    return {block for block, is_plain in zip(blocks, all_storable, strict=True) if is_plain}


def _storable(book: Book, block: Block) -> list[Value]:
    """Return the block's values, with 0 for numbers that are too small for Excel. Infinity raises `ValueError`."""
    values = book.values(block)
    if math.inf in values or -math.inf in values:
        raise ValueError(f"{block.term.en!r} is infinite, which no cell can hold")
    return [value if isinstance(value, str) or abs(value) >= _SMALLEST_NORMAL else 0.0 for value in values]


def _formula_cell(opening: str, value: Value) -> str:
    """Return the XML of a formula with its saved value."""
    if not isinstance(value, str):
        return f"{opening}{value}</v></c>"
    if value != value.strip():  # a reader may otherwise trim it, and the saved value would then look out of date
        opening = opening.removesuffix("<v>") + '<v xml:space="preserve">'
    if value:
        value = escape(XMLwriter._escape_control_characters(value))
    return f' t="str"{opening}{value}</v></c>'


def _constant(value: Value, strings: Any) -> str:
    """Return the XML of a cell with no formula. A text stays text, even "#N/A"."""
    if not isinstance(value, str):
        return f"><v>{value:.16G}</v></c>"
    if not value:
        return "/>"
    return f' t="s"><v>{strings._get_shared_string_index(value)}</v></c>'


def _chart_parts(book: Book) -> dict[str, str]:
    """Return the XML of every chart. Charts hold saved values, so a shared shell has only stand-ins for them."""
    scratch = Workbook(io.BytesIO())
    drawings = [drawing for page in book.pages for drawing in page.charts]
    parts = {}
    for number, drawing in enumerate(drawings):
        chart = native_chart(scratch, book, drawing.chart)
        chart.id = number  # as the library would have numbered it
        parts[f"xl/charts/chart{number + 1}.xml"] = _xml_of(chart)
    return parts


def _with_properties(xml: str, properties: Mapping[str, str]) -> str:
    """Add text properties after those that the shell has."""
    next_number = _FIRST_PROPERTY_NUMBER + xml.count("<property ")
    added = ""
    for number, (name, text) in enumerate(properties.items(), next_number):
        opening = f'<property fmtid="{_USER_PROPERTIES}" pid="{number}" name="{name}">'
        added += f"{opening}<vt:lpwstr>{escape(text)}</vt:lpwstr></property>"
    return xml.replace("</Properties>", added + "</Properties>")


def _strings_xml(strings: Any) -> str:
    """Return the part that holds the texts which the sheets share."""
    strings._sort_string_data()
    writer = SharedStrings()
    writer.string_table = strings
    return _xml_of(writer)


def _xml_of(writer: Any) -> str:
    """Return what one of XlsxWriter's part writers would put in the file."""
    stream = io.StringIO()
    writer._set_xml_writer(stream)
    writer._assemble_xml_file()
    return stream.getvalue()


def _zipped(parts: Mapping[str, str]) -> bytes:
    """Zip the parts with no dates on them, so that the same inputs give the same bytes."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, xml in parts.items():
            package.writestr(zipfile.ZipInfo(name), xml, zipfile.ZIP_DEFLATED, _QUICKEST)
    return stream.getvalue()
