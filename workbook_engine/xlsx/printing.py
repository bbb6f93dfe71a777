"""A4 print set-up: one page wide, with breaks between tables and charts rather than through them."""

from itertools import accumulate, pairwise
from typing import Any

from workbook_engine.book.arrange import Page
from workbook_engine.book.measure import POINTS_PER_CHARACTER

_A4 = 9
_SHORT_SIDE = 595.0
_LONG_SIDE = 842.0  # points
_SIDE_MARGIN = 0.5
_END_MARGIN = 0.7  # inches
_WIDEST_UPRIGHT = 135  # characters
_SMALLEST_SCALE = 0.45
_FEW_ROWS = 8
_FIRST_SHEET_PAGES = 2
_MOST_SHRINKING = 0.6
_FONT_ALLOWANCE = 0.92  # columns come out narrower or wider with the fonts that are installed


def set_up_printing(worksheet: Any, page: Page) -> None:
    width = sum(page.widths) * POINTS_PER_CHARACTER
    # A long sheet stays upright a little longer, as it would otherwise run to many more pages.
    landscape = sum(page.widths) > _WIDEST_UPRIGHT * (1.35 if page.rows > 45 and not page.fits_screen else 1)
    across, down = (_LONG_SIDE, _SHORT_SIDE) if landscape else (_SHORT_SIDE, _LONG_SIDE)
    across = across - 2 * 72 * _SIDE_MARGIN
    down = down - 2 * 72 * _END_MARGIN
    pages_across = int(width * _SMALLEST_SCALE // across) + 1
    scale = min(1.0, pages_across * across / width)

    worksheet.set_paper(_A4)
    if landscape:
        worksheet.set_landscape()
    worksheet.set_margins(_SIDE_MARGIN, _SIDE_MARGIN, _END_MARGIN, _END_MARGIN)
    worksheet.set_footer("&L&A&R&P / &N")
    paper = down / scale * _FONT_ALLOWANCE
    breaks = _breaks(page, paper)
    if page.fits_screen:
        # Its last rows are room for findings and mostly empty, so it shrinks a little rather than spill them over.
        height = sum(page.heights.get(row, page.row_height) for row in range(page.rows))
        pages = 1 if height * _MOST_SHRINKING <= paper else _FIRST_SHEET_PAGES
        worksheet.fit_to_pages(1, pages)
        worksheet.set_h_pagebreaks(breaks if len(breaks) < pages else [])
    else:
        worksheet.fit_to_pages(pages_across, 0)
        worksheet.set_h_pagebreaks(breaks)
    if page.repeated_row is not None:
        worksheet.repeat_rows(page.repeated_row)
    if pages_across > 1:
        worksheet.repeat_columns(0, 1)


def _breaks(page: Page, paper: float) -> list[int]:
    tops = [0, *accumulate(page.heights.get(row, page.row_height) for row in range(page.rows))]

    def height(start: int, stop: int) -> float:
        return tops[stop] - tops[start]

    breaks: list[int] = []
    charts = {drawing.row for drawing in page.charts}
    top = 0
    spilled = False  # once a long table has spilled over, it is not known where the page ends
    for before, rows in pairwise(page.sections):
        spilled |= height(top, before.stop) > paper
        if spilled and rows.start not in charts and len(rows) < _FEW_ROWS:
            continue
        filled = height(top, rows.start) / paper
        fits_a_page = height(rows.start, rows.stop) <= paper
        moves_whole = rows.start in charts or filled > (0.25 if fits_a_page else 0.8)
        if spilled or (height(top, rows.stop) > paper and moves_whole):
            breaks.append(rows.start)
            top = rows.start
            spilled = False
    return breaks
