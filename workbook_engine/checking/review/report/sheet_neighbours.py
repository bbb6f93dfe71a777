"""The report's second sheet: each marked cell among its neighbours, as typed and as valued."""

from typing import Any

from workbook_engine.book.address import Cell, column_letters, quoted
from workbook_engine.book.measure import POINTS_PER_CHARACTER, ROW_HEIGHT
from workbook_engine.checking.audit import words_output as audit
from workbook_engine.checking.audit.fault import plain
from workbook_engine.checking.audit.report.styles import Looks
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.contents.labels import YEARS, Labels
from workbook_engine.checking.review.contents.workbook import ACROSS, DOWN
from workbook_engine.checking.review.mark import Mark
from workbook_engine.checking.review.recalculation.calculator import Calculator
from workbook_engine.xlsx import styles

_ROWS = 2
_COLUMNS = 1  # of neighbours on each side
_TYPED = (5, 16, 24, 24, 24)
_VALUED = (5, 16, 12, 12, 12)  # the row's number, its label, and cells
_WIDTHS = (*_TYPED, 2, *_VALUED)
_PAGE_HEIGHT = 0.65 * sum(_WIDTHS) * POINTS_PER_CHARACTER  # A4 on its side, shrunk to the sheet's width


def _as_shown(content: object) -> object:
    """A year has no thousands."""
    if type(content) is float and content in YEARS:
        return f"{content:.0f}"
    return plain(content)


class Neighbours:
    def __init__(self, looks: Looks, calculator: Calculator, labels: Labels) -> None:
        self._looks = looks
        self._calculator = calculator
        self._labels = labels
        self._sheet = looks.new_sheet(audit.CONTEXT_SHEET, _WIDTHS)
        self._sheet.freeze_panes(2, 0)
        looks.write_title(self._sheet, audit.CONTEXT_TITLE)
        looks.write_across(self._sheet, 1, 0, _WIDTHS, say.CONTEXT_NOTE[looks.lang])
        self._row = 3
        self._height_used = 3.5 * ROW_HEIGHT
        self._breaks: list[int] = []

    def write(self, number: int, mark: Mark, colours: dict[str, Any], listed_at: int) -> int:
        """Return the row at which it begins."""
        looks = self._looks
        sheet = self._sheet
        top = self._row
        lang = self._looks.lang
        message = say.AT.format(mark.place, mark.account())
        caption = audit.FINDING.format(number=number, kind=say.KINDS[mark.kind], message=message)[lang]
        height = looks.write_across(sheet, top, 0, _WIDTHS, caption, font_color=styles.NAVY, top=2)
        rows, columns = self._window(mark.cells[0])
        margin = {"bg_color": styles.HEADING_GREY, "align": "center"}
        for left, shown in ((0, self._calculator.book.content), (len(_TYPED) + 1, self._calculator.value)):
            for step, letters in enumerate(["", *map(column_letters, columns)]):
                looks.write_value(sheet, top + 1, left + step, letters, **margin)
            for line, row in enumerate(rows, top + 2):
                looks.write_value(sheet, line, left, str(row + 1), **margin)
                for step, column in enumerate(columns, left + 1):
                    cell = Cell(mark.cells[0].sheet, row, column)
                    looks.write_value(
                        sheet, line, step, _as_shown(shown(cell)), **(colours if cell in mark.cells else {})
                    )
        back = f"internal:{quoted(say.LIST_SHEET[lang])}!A{listed_at + 1}"
        sheet.write_url(top + len(rows) + 2, 0, back, looks.of(**looks.LINK), say.BACK[lang])
        self._row += len(rows) + 4
        height += ROW_HEIGHT * (len(rows) + 3)
        self._height_used += height
        if self._height_used > _PAGE_HEIGHT:
            self._breaks.append(top)
            sheet.set_h_pagebreaks(self._breaks)
            self._height_used = height
        return top

    def _window(self, cell: Cell) -> tuple[list[int], list[int]]:
        """The rows and columns round the cell, after those that have its labels."""
        above = self._labels.heading(cell, DOWN)
        beside = self._labels.heading(cell, ACROSS)
        rows = {*range(max(0, cell.row - _ROWS), cell.row + _ROWS + 1), (above or cell).row}
        first = max(1, cell.column - _COLUMNS)
        return sorted(rows), [min((beside or cell).column, first - 1), *range(first, first + 2 * _COLUMNS + 1)]
