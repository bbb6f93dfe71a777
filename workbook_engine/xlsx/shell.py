"""A shell is a workbook as XlsxWriter writes it, with styles, rules and drawings, but with a gap for each cell.

The library's own way with a cell takes longer than all the rest of a build, so `writer` fills the gaps. This leans on
the library's internals: its version is capped, and a test holds the two to the same cells.
"""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from workbook_engine.book import Block, Book, Cell, Purpose, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.arrange import LABEL_COLUMN, Drawing, Page
from workbook_engine.book.measure import PIXELS_PER_POINT, column_pixels
from workbook_engine.book.sheet import Link
from workbook_engine.frame import words as say
from workbook_engine.text import Language
from workbook_engine.xlsx import styles
from workbook_engine.xlsx.printing import set_up_printing
from workbook_engine.xlsx.validation import validation

GAP = "\0"  # in no XML
_ROW_NUMBER = "#"  # stands for it in the XML of a row
_CREATED = datetime(2000, 1, 1)  # fixed, so that the same inputs give the same bytes
_TAB_COLOURS = {Purpose.RESULTS: "#3A9BDC", Purpose.INPUT: "#F2D600"}
_STILL_ALLOWED = {"format_columns": True, "format_rows": True, "objects": True}  # on a protected sheet
_ON_SCREEN_AND_PAPER = 2
_TALLEST_ROW = 409.0  # points, which is all that Excel allows
_COLOURED_BY_MARK = ("verdict", "finding")
_MARK_LOOKS = {say.GOOD_MARK: styles.GOOD, say.CAUTION_MARK: styles.CAUTION, say.BAD_MARK: styles.BAD}
# Charts are measured in pixels.
_WIDEST_CHART = 900
_INDENT = 12
_CHART_MARGIN = 4  # without it, a chart's border would print at the foot of the page before

Finish = Callable[[Any, styles.Styles], None]


@dataclass(frozen=True)
class SheetShell:
    """This is the XML of one sheet, cut at its gaps. A gap follows a cell's address and style."""

    part_name: str
    pieces: list[str]  # the XML before, between and after the gaps
    cell_in_gap: list[int]  # each gap's cell by number, counting through a page's labels and then its blocks

    def filled(self, contents: Sequence[str]) -> str:
        """Return the whole XML, with each gap filled from `contents`, which has the rest of every cell by number."""
        xml = [""] * (len(self.pieces) + len(self.cell_in_gap))
        xml[::2] = self.pieces
        xml[1::2] = [contents[cell] for cell in self.cell_in_gap]
        return "".join(xml)


@dataclass(frozen=True)
class Shell:
    """A shell has every part of the file by name. Those of the sheets and the charts have yet to be filled in."""

    parts: dict[str, str]
    sheets: list[SheetShell]
    strings: list[str]  # the shared strings that the parts use already


class _GappedSheet(Worksheet):  # type: ignore[misc]
    """This worksheet writes a gap in place of the contents of our cells. Any other cell is the library's to write."""

    def __init__(self) -> None:
        super().__init__()
        self.cell_count = 0
        self.cell_in_gap: list[int] = []

    def leave_gaps(self, area: tuple[int, int, int, int], look: Any, span: int, *, by_columns: bool = False) -> None:
        """Reserve each cell of `area` with the format `look`, leaving a gap for the writer to fill.

        `span` is how many columns each is merged over. Cells are numbered row by row, unless `by_columns`. A whole row
        is spelled at once, since a step for each cell would take a fifth of a first build.
        """
        top, left, bottom, right = area
        if self._check_dimensions(top, left) or self._check_dimensions(bottom, right + span - 1):
            raise ValueError(f"{area} is outside the sheet")
        style = look._get_xf_index()
        columns = range(left, right + 1)
        rows = range(top, bottom + 1)
        row_template = "".join([f'<c r="{column_letters(column)}{_ROW_NUMBER}" s="{style}"{GAP}' for column in columns])
        cell_numbers = range(self.cell_count, self.cell_count + len(rows) * len(columns))
        self.cell_count = cell_numbers.stop
        for step, row in enumerate(rows):
            if by_columns:
                numbers_in_row = cell_numbers[step :: len(rows)]
            else:
                numbers_in_row = cell_numbers[step * len(columns) : (step + 1) * len(columns)]
            # A list sets ours apart from the library's cells, which are tuples.
            self.table[row][left] = [numbers_in_row, row_template.replace(_ROW_NUMBER, str(row + 1))]
            if span > 1:
                self._merge_across(row, left, span, look)

    def _merge_across(self, row: int, column: int, span: int, look: Any) -> None:
        """Merge `span` cells of a row, without writing to the first as the library's `merge_range` would."""
        self.merge.append([row, column, row, column + span - 1])
        has_border = bool(look.bottom)
        if has_border:  # it is drawn cell by cell
            for covered in range(column + 1, column + span):
                self.write_blank(row, covered, None, look)

    def _write_rows(self) -> None:
        """Write the rows in place of the library's method of this name, and note which cell each gap is for."""
        for row in range(self.dim_rowmin, self.dim_rowmax + 1):
            self._write_row(row, None, self.row_info.get(row))
            for column, cell in sorted(self.table.get(row, {}).items()):
                if type(cell) is list:
                    numbers, xml = cell
                    self.cell_in_gap += numbers
                    self.fh.write(xml)
                else:
                    self._write_cell(row, column, cell)
            self.fh.write("</row>")


class _UnzippedWorkbook(Workbook):  # type: ignore[misc]
    """On closing, this workbook keeps its XML in `parts` instead of zipping it."""

    worksheet_class = _GappedSheet

    def _get_packager(self) -> Any:
        """Return the library's packager, changed to put each part in `parts` and to hand on none for zipping."""
        packager = super()._get_packager()
        create_parts = packager._create_package
        self.parts: dict[str, str] = {}

        def keep_the_parts() -> list[Any]:
            for stream, name, _ in create_parts():
                self.parts[name] = stream.getvalue()
            return []

        packager._create_package = keep_the_parts
        return packager


def shell_of(book: Book, properties: Mapping[str, str], finish: Finish | None) -> Shell:
    """Have XlsxWriter write all of the book but the contents of its cells and charts."""
    workbook = _UnzippedWorkbook(io.BytesIO(), {"in_memory": True, "default_format_properties": styles.DEFAULT_FONT})
    title = book.pages[0].labels[0].text
    workbook.set_properties({"title": title, "created": _CREATED})
    workbook.str_table._get_shared_string_index(title)  # so that the file has a part for shared strings
    for name, value in properties.items():
        workbook.set_custom_property(name, value, "text")
    looks = styles.Styles(workbook, book.lang)
    worksheets = [_add_sheet(workbook, book, page, looks) for page in book.pages]
    for block in book.with_role(Role.INPUT, Role.SOLVED):
        workbook.define_name(defined_name(block), "=" + book.places[block].absolute(block.shape))
    if finish:
        finish(workbook, looks)
    workbook.close()

    sheets = []
    for number, worksheet in enumerate(worksheets, 1):
        part_name = f"xl/worksheets/sheet{number}.xml"
        sheets.append(SheetShell(part_name, workbook.parts[part_name].split(GAP), worksheet.cell_in_gap))
    return Shell(workbook.parts, sheets, workbook.str_table.string_array)


def defined_name(block: Block) -> str:
    """Return the name by which any later version can find these cells, whatever its own layout."""
    return f"{block.role.value}_{block.name}"


def _add_sheet(workbook: Any, book: Book, page: Page, looks: styles.Styles) -> _GappedSheet:
    """Add the worksheet for a page: its sizes, links, rules, charts and print settings, and a gap for each cell.

    Gaps are left for the labels and then for the blocks, which is the order in which `writer._contents_by_page` gives
    their contents.
    """
    worksheet: _GappedSheet = workbook.add_worksheet(page.name)
    worksheet.hide_gridlines(_ON_SCREEN_AND_PAPER)
    worksheet.freeze_panes(*page.frozen)
    worksheet.protect("", _STILL_ALLOWED)
    tab_colour = page.tab_colour or _TAB_COLOURS.get(page.purpose)
    if tab_colour:
        worksheet.set_tab_color(tab_colour)
    _set_sizes(worksheet, page)
    for row, link in page.links.items():  # its cell is then replaced by a gap, like that of any other label
        worksheet.write_url(row, LABEL_COLUMN, f"internal:{_destination(book, link)}", string=link.sheet[book.lang])
    for label in page.labels:
        cell = (label.row, label.column)
        worksheet.leave_gaps((*cell, *cell), looks.named(label.style), label.span)
    for block in page.blocks:
        place = book.places[block]
        area = place.area(block.shape)
        first_axis_runs_across = place.down == (False, True)  # its values then come column by column
        worksheet.leave_gaps(area, looks.of_block(block, place), place.span, by_columns=first_axis_runs_across)
        if block.rule:
            first_cell = place.cell((0,) * len(block.axes))
            worksheet.data_validation(*area, validation(block.rule, first_cell.a1, book.lang))
        if place.style in _COLOURED_BY_MARK:
            _colour_by_mark(workbook, worksheet, area, book.lang)
    for drawing in page.charts:
        _insert_stand_in(workbook, worksheet, page, drawing, book.lang)
    set_up_printing(worksheet, page)
    return worksheet


def _destination(book: Book, link: Link) -> Cell:
    """Return the cell that a link leads to: the first of its block, or else A1 of its sheet."""
    if link.at is None:
        return Cell(link.sheet[book.lang], 0, 0)
    place = book.places[link.at]
    return Cell(place.sheet, place.row, place.column)


def _set_sizes(worksheet: Any, page: Page) -> None:
    """Set the widths, a run of equal columns at a time, and the heights."""
    for width, run in groupby(range(len(page.widths)), key=lambda column: page.widths[column]):
        columns = list(run)
        worksheet.set_column(columns[0], columns[-1], width)
    worksheet.set_default_row(page.row_height)
    for row, height in page.heights.items():
        worksheet.set_row(row, min(height, _TALLEST_ROW))


def _colour_by_mark(workbook: Any, worksheet: Any, area: tuple[int, int, int, int], lang: Language) -> None:
    """Colour a verdict by the word that it begins with, so that the colour is live too."""
    for mark, look in _MARK_LOOKS.items():
        rule = {"type": "text", "criteria": "begins with", "value": mark[lang], "format": workbook.add_format(look)}
        worksheet.conditional_format(*area, rule)


def _insert_stand_in(workbook: Any, worksheet: Any, page: Page, drawing: Drawing, lang: Language) -> None:
    """Insert a chart of the right size and place. The writer replaces its XML with that of the real one."""
    indent = 0 if drawing.column == LABEL_COLUMN else _INDENT
    columns = page.columns_under(drawing)
    rows = range(drawing.row, drawing.row + drawing.chart.rows)
    width = sum(column_pixels(page.widths[column]) for column in columns) - indent - 2 * _CHART_MARGIN
    height = sum(map(page.height_of, rows)) * PIXELS_PER_POINT - 2 * _CHART_MARGIN

    stand_in = workbook.add_chart({"type": "column"})
    stand_in.add_series({"values": [page.name, 0, 0, 0, 0], "values_data": [0]})
    stand_in.set_size({"width": int(min(width, _WIDEST_CHART)), "height": int(height)})
    placing = {"x_offset": indent, "y_offset": _CHART_MARGIN, "description": drawing.chart.title[lang]}
    worksheet.insert_chart(drawing.row, drawing.column, stand_in, placing)
