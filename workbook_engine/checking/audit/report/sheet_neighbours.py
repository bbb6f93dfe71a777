"""The report's second sheet: each marked cell among its neighbours, as it should be and as it is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from workbook_engine.book import Cell
from workbook_engine.book.address import column_letters, quoted
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.book.compare import Grids, absolute_floor, agrees
from workbook_engine.book.measure import POINTS_PER_CHARACTER, ROW_HEIGHT, height_for
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.effects.spoiled_cells import grids_of, value_in
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.report.styles import Looks
from workbook_engine.xlsx import styles

_NEIGHBOURS = 2  # on each side
_SIDE = (5, 22, *[11] * (2 * _NEIGHBOURS + 1))  # the row's number, its label, and values
_WIDTHS = (*_SIDE, 2, *_SIDE)
_RIGHT = len(_SIDE) + 1
_PAGE_HEIGHT = 0.65 * sum(_WIDTHS) * POINTS_PER_CHARACTER  # A4 on its side, shrunk to the sheet's width


@dataclass(frozen=True)
class _Window:
    """Rows and columns of the file's sheet: those round the marked cell, and the headings that say what they are."""

    sheet: str
    rows: list[int]
    columns: list[int]


def write_context(
    looks: Looks, inspection: Inspection, shown: Sequence[tuple[Fault, Grids]], first_listed: int
) -> list[int]:
    """Return the row at which each fault begins. `first_listed` is the row of the first on the sheet of findings."""
    writer = _ContextWriter(looks, inspection)
    return [writer.write(number, fault, found, first_listed + number) for number, (fault, found) in enumerate(shown)]


class _ContextWriter:
    def __init__(self, looks: Looks, inspection: Inspection) -> None:
        self._looks = looks
        self._lang = looks.lang
        self._inspection = inspection
        self._book = inspection.layout.book
        self._placement = inspection.opened.placement
        self._expected = grids_of(self._book)
        self._sheet = looks.new_sheet(say.CONTEXT_SHEET, _WIDTHS)
        self._sheet.freeze_panes(2, 0)
        looks.write_title(self._sheet, say.CONTEXT_TITLE)
        looks.write_across(self._sheet, 1, 0, _WIDTHS, say.CONTEXT_NOTE[self._lang])
        self._row = 3
        self._height_used = 3.5 * ROW_HEIGHT
        self._breaks: list[int] = []

    def write(self, number: int, fault: Fault, found: Grids, listed_at: int) -> int:
        looks = self._looks
        sheet = self._sheet
        top = self._row
        fields = {"number": number + 1, "kind": say.KINDS[fault.kind], "message": fault.message()}
        caption = say.FINDING.format(**fields)[self._lang]
        height = looks.write_across(sheet, top, 0, _WIDTHS, caption, font_color=styles.NAVY, top=2)
        self._row += 1
        if window := self._window(fault):
            height += self._write_sides(fault)
            self._write_window(window, fault, found)
            height += ROW_HEIGHT * (len(window.rows) + 1)
        back = f"internal:{quoted(say.FINDINGS_SHEET[self._lang])}!A{listed_at + 1}"
        sheet.write_url(self._row, 0, back, looks.of(**looks.LINK), say.BACK[self._lang])
        self._row += 2
        self._keep_on_one_page(top, height + 2 * ROW_HEIGHT)
        return top

    def _keep_on_one_page(self, top: int, height: float) -> None:
        self._height_used += height
        if self._height_used > _PAGE_HEIGHT:
            self._breaks.append(top)
            self._sheet.set_h_pagebreaks(self._breaks)
            self._height_used = height

    def _window(self, fault: Fault) -> _Window | None:
        if fault.area is None:
            return None
        sheet, row, column = fault.area[:3]
        rows = list(range(max(0, row - _NEIGHBOURS), row + _NEIGHBOURS + 1))
        first = max(LABEL_COLUMN + 1, column - _NEIGHBOURS)
        columns = [min(column, LABEL_COLUMN), *range(first, first + 2 * _NEIGHBOURS + 1)]
        if fault.cells and (heading := self._heading_of(fault.cells[0])):
            rows = sorted({heading.row, *rows})
            columns[0] = heading.column if heading.column < first else columns[0]
        return _Window(sheet, rows, columns)

    def _heading_of(self, cell: Cell) -> Cell | None:
        """Where the file has the corner of the table that `cell` is in."""
        page = next(page for page in self._book.pages if page.name == cell.sheet)
        section = next((rows for rows in page.sections if cell.row in rows), range(0))
        corners = (label for label in page.labels if label.row in section and label.style == "heading")
        corner = next(corners, None)
        return corner and self._placement.in_file(Cell(cell.sheet, corner.row, corner.column))

    def _write_sides(self, fault: Fault) -> float:
        """Expected and found in words, which for a formula is its text."""
        texts = [say.EXPECTED[self._lang], say.FOUND_THERE[self._lang]]
        if sides := fault.sides():
            texts = [say.LINE.format(*pair)[self._lang] for pair in zip(texts, sides, strict=True)]
        for column, text in zip((0, _RIGHT), texts, strict=True):
            self._looks.write_across(self._sheet, self._row, column, _SIDE, text, bold=True)
        height = max(height_for(text, sum(_SIDE)) for text in texts)
        self._sheet.set_row(self._row, height)
        self._row += 1
        return height

    def _write_window(self, window: _Window, fault: Fault, found: Grids) -> None:
        margin = {"bg_color": styles.HEADING_GREY, "align": "center"}
        for left in (0, _RIGHT):
            for step, letters in enumerate(["", *map(column_letters, window.columns)]):
                self._looks.write_value(self._sheet, self._row, left + step, letters, **margin)
        for row in window.rows:
            self._row += 1
            for left in (0, _RIGHT):
                self._looks.write_value(self._sheet, self._row, left, str(row + 1), **margin)
            for step, column in enumerate(window.columns, 1):
                self._write_pair(Cell(window.sheet, row, column), step, fault, found)
        self._row += 1

    def _write_pair(self, at: Cell, step: int, fault: Fault, found: Grids) -> None:
        cell = self._placement.in_layout(at)
        located = self._book.locate(cell) if cell else None
        expected = value_in(self._expected, cell) if cell else None
        actual: object = self._inspection.opened.package.cells(at.sheet).values.get((at.row, at.column))
        colours: dict[str, Any] = {}
        if cell and located and located[0].formula is not None:
            actual = value_in(found, cell)
            if not agrees(self._book.value_at(*located), actual, absolute_floor(located[0])):
                colours = styles.CAUTION
        is_marked = cell is None or cell in fault.cells
        self._looks.write_value(self._sheet, self._row, step, expected, **(styles.GOOD if cell and is_marked else {}))
        self._looks.write_value(self._sheet, self._row, _RIGHT + step, actual, **(styles.BAD if is_marked else colours))
