"""A workbook as XlsxWriter writes it, but with a gap for every cell: styles, rules, print set-up and drawings.

The library's own way with a cell takes longer than all the rest of a build, so `writer` fills the gaps. This leans on
the library's internals: its version is capped, and a test holds the two to the same cells.
"""

import io
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from workbook_engine.book import Block, Book, Purpose, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.arrange import LABEL_COLUMN, Page
from workbook_engine.book.rule import PLUS_MARKS, Rule
from workbook_engine.frame import words as say
from workbook_engine.text import Language
from workbook_engine.xlsx import styles
from workbook_engine.xlsx.printing import set_up_printing

GAP = "\0"  # in no XML
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_TAB_COLOURS = {Purpose.RESULTS: "#3A9BDC", Purpose.INPUT: "#F2D600"}
_STILL_ALLOWED = {"format_columns": True, "format_rows": True, "objects": True}
_WIDEST_CHART = 900
_INDENT = 12  # pixels

Finish = Callable[[Any, styles.Styles], None]


@dataclass(frozen=True)
class Shell:
    """A gap follows a cell's address and style. A page's cells count through its labels, and then its blocks."""

    parts: dict[str, str]
    gaps: list[list[int]]  # for each page, the cell that belongs in each gap
    strings: list[str]  # the shared strings that the parts use already


class _GappedSheet(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.cells = 0
        self.gaps = list[int]()

    def leave_gaps(self, positions: list[tuple[int, int]], look: Any, span: int) -> None:
        """`positions` fill a rectangle, from its first corner to its last."""
        style = look._get_xf_index()
        table = self.table
        (bottom, right) = positions[-1]
        if self._check_dimensions(*positions[0]) or self._check_dimensions(bottom, right + span - 1):
            raise ValueError(f"{positions[-1]} is outside the sheet")
        for number, (row, column) in enumerate(positions, self.cells):
            table[row][column] = [number, f'<c r="{column_letters(column)}{row + 1}" s="{style}"{GAP}']
        self.cells += len(positions)
        for row, column in positions if span > 1 else ():
            self.merge.append([row, column, row, column + span - 1])
            for covered in range(column + 1, column + span) if look.bottom else ():  # a border is drawn cell by cell
                self.write_blank(row, covered, None, look)

    def _write_rows(self) -> None:
        for row in range(self.dim_rowmin, self.dim_rowmax + 1):
            self._write_row(row, None, self.row_info.get(row))
            for column, cell in sorted(self.table.get(row, {}).items()):
                if type(cell) is list:
                    self.gaps.append(cell[0])
                    self.fh.write(cell[1])
                else:
                    self._write_cell(row, column, cell)
            self.fh.write("</row>")


class _UnzippedWorkbook(Workbook):  # type: ignore[misc]
    worksheet_class = _GappedSheet

    def _get_packager(self) -> Any:
        packager = super()._get_packager()
        create = packager._create_package
        self.parts = dict[str, str]()

        def keep_the_parts() -> list[Any]:
            self.parts.update((name, part.getvalue()) for part, name, _ in create())
            return []

        packager._create_package = keep_the_parts
        return packager


def shell_of(book: Book, properties: Mapping[str, str], finish: Finish | None) -> Shell:
    workbook = _UnzippedWorkbook(io.BytesIO(), {"in_memory": True, "default_format_properties": styles.DEFAULT_FONT})
    workbook.set_properties({"title": book.pages[0].labels[0].text, "created": _CREATED})
    workbook.str_table._get_shared_string_index(book.pages[0].labels[0].text)  # so that the file has that part
    for name, value in properties.items():
        workbook.set_custom_property(name, value, "text")
    looks = styles.Styles(workbook, book.lang)
    sheets = [_sheet(workbook, book, page, looks) for page in book.pages]
    for block in book.with_role(Role.INPUT, Role.SOLVED):
        workbook.define_name(defined_name(block), "=" + book.places[block].absolute(block.shape))
    if finish:
        finish(workbook, looks)
    workbook.close()
    return Shell(workbook.parts, [sheet.gaps for sheet in sheets], workbook.str_table.string_array)


def defined_name(block: Block) -> str:
    """The name by which any later version can find these cells, whatever its own layout."""
    return f"{block.role.value}_{block.name}"


def _sheet(workbook: Any, book: Book, page: Page, looks: styles.Styles) -> _GappedSheet:
    worksheet: _GappedSheet = workbook.add_worksheet(page.name)
    worksheet.hide_gridlines(2)
    worksheet.freeze_panes(*page.frozen)
    worksheet.protect("", _STILL_ALLOWED)
    if page.purpose in _TAB_COLOURS:
        worksheet.set_tab_color(_TAB_COLOURS[page.purpose])
    for width, run in groupby(range(len(page.widths)), page.widths.__getitem__):
        columns = list(run)
        worksheet.set_column(columns[0], columns[-1], width)
    worksheet.set_default_row(page.row_height)
    for row, height in page.heights.items():
        worksheet.set_row(row, height)
    for label in page.labels:
        worksheet.leave_gaps([(label.row, label.column)], looks.named(label.style), label.span)
    for block in page.blocks:
        place = book.places[block]
        worksheet.leave_gaps(book.positions(block), looks.of_block(block, place), place.span)
        if block.rule:
            first = place.cell((0,) * len(block.axes)).a1
            worksheet.data_validation(*place.area(block.shape), _validation(block.rule, first, book.lang))
        if place.style in ("verdict", "finding"):
            _colour_by_mark(workbook, worksheet, book, block)
    for row, column, chart in page.charts:
        indent = 0 if column == LABEL_COLUMN else _INDENT
        width = sum(7 * width + 5 for width in page.widths[column : LABEL_COLUMN + page.text_span]) - indent - 8
        height = sum(page.heights.get(one, page.row_height) for one in range(row, row + chart.rows)) * 4 / 3 - 8
        frame = workbook.add_chart({"type": "column"})  # its part is replaced
        frame.add_series({"values": [page.name, 0, 0, 0, 0], "values_data": [0]})
        frame.set_size({"width": int(min(width, _WIDEST_CHART)), "height": int(height)})
        # Set off from the row's edge, or its border would print at the foot of the page before.
        where = {"x_offset": indent, "y_offset": 4, "description": chart.title[book.lang]}
        worksheet.insert_chart(row, column, frame, where)
    set_up_printing(worksheet, page)
    return worksheet


def _validation(rule: Rule, first: str, lang: Language) -> dict[str, Any]:
    messages = {"error_title": say.REFUSED_TITLE[lang], "error_message": say.REFUSED.format(rule.describe())[lang]}
    if rule.text:
        return {"validate": "length", "criteria": "<=", "value": rule.longest, **messages}
    if rule.or_older:
        marked = (f'RIGHT({first},{len(mark)})="{mark}"' for mark in PLUS_MARKS[lang])
        return {"validate": "custom", "value": f"=OR(AND(ISNUMBER({first}),{first}>=0),{','.join(marked)})", **messages}
    # Excel has no "above a and at most b", so the lower end is nudged.
    minimum = rule.minimum + (1 if rule.whole else max(abs(rule.minimum) * 1e-12, 1e-30)) * rule.above_minimum
    kind = "integer" if rule.whole else "decimal"
    return {"validate": kind, "criteria": "between", "minimum": minimum, "maximum": rule.maximum, **messages}


def _colour_by_mark(workbook: Any, worksheet: Any, book: Book, block: Block) -> None:
    for mark, look in ((say.GOOD_MARK, styles.GOOD), (say.CAUTION_MARK, styles.CAUTION), (say.BAD_MARK, styles.BAD)):
        rule = {
            "type": "text",
            "criteria": "begins with",
            "value": mark[book.lang],
            "format": workbook.add_format(look),
        }
        worksheet.conditional_format(*book.places[block].area(block.shape), rule)
