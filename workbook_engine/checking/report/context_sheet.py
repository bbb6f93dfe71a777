"""The report's second sheet shows each marked cell among its neighbours."""

from collections.abc import Sequence
from functools import partial

from workbook_engine.book.address import column_letters, quoted
from workbook_engine.book.measure import PIXELS_PER_POINT, ROW_HEIGHT, column_pixels
from workbook_engine.checking import words as common
from workbook_engine.checking.report import words as say
from workbook_engine.checking.report.contents import Entry, Excerpt, ReportForm
from workbook_engine.checking.report.styles import ReportStyles
from workbook_engine.xlsx import styles

_GUTTER = 2  # characters between the two panels
_PAGE_SHAPE = 0.65  # the printed height of A4 on its side, as a share of its width
_PRINTED_WIDTH = 700  # points: that page within its margins, less an allowance for fonts that run wider
_HEADING_ROWS = 3.5  # the height of the title and the note
_MARGIN = {"bg_color": styles.HEADING_GREY, "align": "center"}


class ContextSheet:
    """This writes one entry under another, and keeps each on one printed page."""

    def __init__(self, looks: ReportStyles, form: ReportForm) -> None:
        self._looks = looks
        self._form = form
        left, right = form.panel_widths
        self._widths = (*left, _GUTTER, *right)
        self._width = sum(map(column_pixels, self._widths)) / PIXELS_PER_POINT
        self._panel_starts = (0, len(left) + 1)
        self._sheet = looks.new_sheet(say.CONTEXT_SHEET, self._widths)
        self._sheet.freeze_panes(2, 0)
        looks.write_title(self._sheet, say.CONTEXT_TITLE)
        looks.write_across(self._sheet, 1, 0, self._widths, form.context_note[looks.lang])
        self._row = 3
        self._height_used = _HEADING_ROWS * ROW_HEIGHT
        self._breaks: list[int] = []

    def write(self, number: int, entry: Entry, listed_at: int) -> int:
        """Show the entry with a link back to the list's row `listed_at`. Return the row at which it begins."""
        looks = self._looks
        top = self._row
        caption = common.FINDING.format(number=number, kind=entry.kind, message=entry.message)[looks.lang]
        height = looks.write_across(self._sheet, top, 0, self._widths, caption, font_color=styles.NAVY, top=2)
        self._row += 1
        excerpt = entry.excerpt() if entry.excerpt else None
        if excerpt:
            if excerpt.captions:
                height += self._write_captions(excerpt.captions)
            self._write_panels(excerpt)
            height += ROW_HEIGHT * (len(excerpt.rows) + 1)
        link_to_list = f"internal:{quoted(self._form.list_sheet[looks.lang])}!A{listed_at + 1}"
        self._sheet.write_url(self._row, 0, link_to_list, looks.of(**looks.LINK), self._form.back_to_list[looks.lang])
        self._row += 2
        self._keep_on_one_page(top, height + 2 * ROW_HEIGHT)
        return top

    def _write_captions(self, captions: Sequence[str]) -> float:
        """Write a caption over each panel, and return the height of their row."""
        height = max(
            self._looks.write_across(self._sheet, self._row, start, widths, caption, bold=True)
            for start, widths, caption in zip(self._panel_starts, self._form.panel_widths, captions, strict=True)
        )
        self._sheet.set_row(self._row, height)
        self._row += 1
        return height

    def _write_panels(self, excerpt: Excerpt) -> None:
        """Write the two panels side by side, each with column letters above it and row numbers at its left."""
        write = partial(self._looks.write_value, self._sheet)
        for start in self._panel_starts:
            for step, letters in enumerate(["", *map(column_letters, excerpt.columns)]):
                write(self._row, start + step, letters, **_MARGIN)
        for row in excerpt.rows:
            self._row += 1
            for start in self._panel_starts:
                write(self._row, start, str(row + 1), **_MARGIN)
            for step, column in enumerate(excerpt.columns, 1):
                for start, cell in zip(self._panel_starts, excerpt.pair_at(row, column), strict=True):
                    write(self._row, start + step, cell.value, **cell.colours)
        self._row += 1

    def _keep_on_one_page(self, top: int, height: float) -> None:
        """Break the page before row `top` if an entry of this `height` would not fit on it."""
        self._height_used += height
        if self._height_used > _PAGE_SHAPE * self._width:
            self._breaks.append(top)
            self._sheet.set_h_pagebreaks(self._breaks)
            # Excel ignores page breaks on a sheet that is fitted to its pages, and a stated scale replaces that.
            self._sheet.set_print_scale(min(100, int(100 * _PRINTED_WIDTH / self._width)))
            self._height_used = height
