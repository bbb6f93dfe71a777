"""Write a book: every formula with its value, so that viewers that never recalculate show numbers too.

No formula depends on an input, so workbooks of one shape share their spelled formulas, and mostly their shell too.
"""

import io
import math
import threading
import zipfile
from collections.abc import Callable, Hashable, Mapping
from typing import Any, TypeVar
from xml.sax.saxutils import escape

import numpy as np
from xlsxwriter import Workbook
from xlsxwriter.sharedstrings import SharedStrings, SharedStringTable
from xlsxwriter.xmlwriter import XMLwriter

from workbook_engine.book import Block, Book
from workbook_engine.book.book import Value
from workbook_engine.xlsx.charts import native_chart
from workbook_engine.xlsx.shell import GAP, Finish, Shell, shell_of

_SMALLEST_NORMAL = 2.3e-308
_QUICKEST = 1  # of zip's levels: a file a tenth larger, in a third of the time
_MOST_CELLS_KEPT = 500_000  # about 100 MB

_Made = TypeVar("_Made")
_kept: dict[Hashable, tuple[int, Any]] = {}  # with its cells, the least recently used first
_one_at_a_time = threading.Lock()


def workbook_bytes(
    book: Book, properties: Mapping[str, str], finish: Finish | None = None, *, shape: Hashable = None
) -> bytes:
    """The .xlsx file, with custom document `properties`. `finish` may add what a book cannot hold, such as links.

    Books that are given the same `shape` must differ only in their values.
    """
    cells = sum(block.values.size for block in book.blocks)
    room = tuple((*page.widths, *page.heights.items(), len(page.labels)) for page in book.pages)
    formulas = _shared(shape, cells, lambda: [_openings(book, block) for block in book.blocks])
    shell, pieces = _shared(shape and (shape, room), cells, lambda: _cut_at_gaps(shell_of(book, properties, finish)))

    strings = SharedStringTable()
    parts = dict(shell.parts)
    for text in shell.strings:
        strings._get_shared_string_index(text)
    openings = iter(formulas)
    plain = _plain_blocks(book)
    for number, (page, gaps, around) in enumerate(zip(book.pages, shell.gaps, pieces, strict=True), 1):
        contents = [_constant(label.text, strings) for label in page.labels]
        for block in page.blocks:
            contents += _contents(book, block, next(openings), strings, is_plain=block in plain)
        xml = [""] * (2 * len(gaps) + 1)
        xml[::2], xml[1::2] = around, [contents[cell] for cell in gaps]
        parts[f"xl/worksheets/sheet{number}.xml"] = "".join(xml)
    parts["xl/sharedStrings.xml"] = _strings_xml(strings)
    charts = Workbook(io.BytesIO())
    for number, drawing in enumerate(drawing for page in book.pages for drawing in page.charts):
        chart = native_chart(charts, book, drawing.chart)
        chart.id = number  # as the library would have numbered it
        parts[f"xl/charts/chart{number + 1}.xml"] = _xml_of(chart)
    return _zipped(parts)


def _shared(key: Hashable, cells: int, make: Callable[[], _Made]) -> _Made:
    if key is None:
        return make()
    with _one_at_a_time:
        entry = _kept[key] = _kept.pop(key) if key in _kept else (cells, make())
        while sum(size for size, _ in _kept.values()) > _MOST_CELLS_KEPT:
            del _kept[next(iter(_kept))]
    return entry[1]


def _cut_at_gaps(shell: Shell) -> tuple[Shell, list[list[str]]]:
    return shell, [shell.parts[f"xl/worksheets/sheet{n}.xml"].split(GAP) for n in range(1, len(shell.gaps) + 1)]


def _openings(book: Book, block: Block) -> list[str]:
    """Each formula cell from its gap up to its value."""
    if block.formula is None:
        return []
    return [f"><f>{formula}</f><v>" for formula in escape(GAP.join(book.formulas(block))).split(GAP)]


def _plain_blocks(book: Book) -> set[Block]:
    """Those in which every cell is a formula, with a number that a file can store as it is."""
    blocks = [block for block in book.blocks if block.formula is not None and block.holds_numbers]
    if not blocks:
        return set()
    sizes = np.abs(np.concatenate([block.values.ravel() for block in blocks]))
    starts = np.cumsum([0, *(block.values.size for block in blocks[:-1])])
    storable = np.logical_and.reduceat((sizes < math.inf) & ((sizes >= _SMALLEST_NORMAL) | (sizes == 0)), starts)
    return {block for block, is_storable in zip(blocks, storable.tolist(), strict=True) if is_storable}


def _contents(book: Book, block: Block, openings: list[str], strings: Any, *, is_plain: bool) -> list[str]:
    if is_plain:
        values = block.values.ravel().tolist()
    else:
        values = _storable(book.values(block), block)
    if is_plain:
        return [f"{opening}{value}</v></c>" for opening, value in zip(openings, values, strict=True)]
    if block.formula is None:
        return [_constant(value, strings) for value in values]
    return [
        f' t="str"{opening}{value and _escaped(value)}</v></c>'
        if isinstance(value, str)
        else f"{opening}{value}</v></c>"
        for opening, value in zip(openings, values, strict=True)
    ]


def _escaped(text: str) -> str:
    return escape(XMLwriter._escape_control_characters(text))


def _constant(value: Value, strings: Any) -> str:
    """A text stays text, even "#N/A"."""
    if isinstance(value, str):
        if value:
            return f' t="s"><v>{strings._get_shared_string_index(value)}</v></c>'
        return "/>"
    return f"><v>{value:.16G}</v></c>"


def _storable(values: list[Value], block: Block) -> list[Value]:
    if math.inf in values or -math.inf in values:
        raise ValueError(f"{block.term.en!r} is infinite, which no cell can hold")
    return [value if isinstance(value, str) or abs(value) >= _SMALLEST_NORMAL else 0.0 for value in values]


def _strings_xml(strings: Any) -> str:
    strings._sort_string_data()
    writer = SharedStrings()
    writer.string_table = strings
    return _xml_of(writer)


def _xml_of(writer: Any) -> str:
    writer._set_xml_writer(stream := io.StringIO())
    writer._assemble_xml_file()
    return stream.getvalue()


def _zipped(parts: Mapping[str, str]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        for name, xml in parts.items():
            package.writestr(zipfile.ZipInfo(name), xml, zipfile.ZIP_DEFLATED, _QUICKEST)
    return stream.getvalue()
