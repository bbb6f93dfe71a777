"""This module sets a sheet up for A4: one page wide, with breaks between tables and charts rather than through them."""

from itertools import accumulate, pairwise
from typing import Any

from workbook_engine.book.arrange import LABEL_COLUMN, Page
from workbook_engine.book.measure import POINTS_PER_CHARACTER

_A4 = 9  # Excel's number for it
_SHORT_SIDE = 595.0  # points
_LONG_SIDE = 842.0
_POINTS_PER_INCH = 72
_SIDE_MARGIN = 0.5  # inches
_END_MARGIN = 0.7
_WIDEST_UPRIGHT = 135  # characters
# A long sheet stays upright a little longer, as it would otherwise run to many more pages.
_LONG_SHEET = 45  # rows
_WIDEST_UPRIGHT_IF_LONG = 1.35 * _WIDEST_UPRIGHT
_SMALLEST_SCALE = 0.45
_FEW_ROWS = 8
_FIRST_SHEET_PAGES = 2
_MOST_SHRINKING = 0.6
_FONT_ALLOWANCE = 0.92  # columns come out narrower or wider with the fonts that are installed
# A section starts a new page only if the last is at least this full. One that must spill anyway seldom needs to.
_FULL_ENOUGH = 0.25
_FULL_ENOUGH_BEFORE_LONG = 0.8


def set_up_printing(worksheet: Any, page: Page) -> None:
    """Choose the paper's direction, the scale and the page breaks of an XlsxWriter worksheet."""
    is_landscape = _is_landscape(page)
    paper_width, paper_height = _printable_area(is_landscape=is_landscape)
    width = sum(page.widths) * POINTS_PER_CHARACTER
    pages_across = int(width * _SMALLEST_SCALE // paper_width) + 1
    scale = min(1.0, pages_across * paper_width / width)
    page_height = paper_height / scale * _FONT_ALLOWANCE
    breaks = _breaks(page, page_height)

    worksheet.set_paper(_A4)
    if is_landscape:
        worksheet.set_landscape()
    worksheet.set_margins(_SIDE_MARGIN, _SIDE_MARGIN, _END_MARGIN, _END_MARGIN)
    worksheet.set_footer("&L&A&R&P / &N")  # the sheet's name on the left, and "page / pages" on the right
    if page.fits_screen:
        # Its last rows are room for findings and mostly empty, so it shrinks a little rather than spill them over.
        height = sum(map(page.height_of, range(page.rows)))
        pages = 1 if height * _MOST_SHRINKING <= page_height else _FIRST_SHEET_PAGES
        worksheet.fit_to_pages(1, pages)
        worksheet.set_h_pagebreaks(breaks if len(breaks) < pages else [])
    else:
        worksheet.fit_to_pages(pages_across, 0)
        worksheet.set_h_pagebreaks(breaks)
    if page.repeated_row is not None:
        worksheet.repeat_rows(page.repeated_row)
    if pages_across > 1:
        worksheet.repeat_columns(0, LABEL_COLUMN)


def _is_landscape(page: Page) -> bool:
    is_long = page.rows > _LONG_SHEET and not page.fits_screen
    return sum(page.widths) > (_WIDEST_UPRIGHT_IF_LONG if is_long else _WIDEST_UPRIGHT)


def _printable_area(*, is_landscape: bool) -> tuple[float, float]:
    """Return the width and the height within the margins, in points."""
    width, height = (_LONG_SIDE, _SHORT_SIDE) if is_landscape else (_SHORT_SIDE, _LONG_SIDE)
    return width - 2 * _POINTS_PER_INCH * _SIDE_MARGIN, height - 2 * _POINTS_PER_INCH * _END_MARGIN


def _breaks(page: Page, page_height: float) -> list[int]:
    """Return the rows that begin a new page, so that no chart is cut, nor any table that a page could hold."""
    tops = [0, *accumulate(map(page.height_of, range(page.rows)))]

    def height(start: int, stop: int) -> float:
        return tops[stop] - tops[start]

    breaks: list[int] = []
    chart_rows = {drawing.row for drawing in page.charts}
    page_top = 0
    spilled = False  # once a long table has spilled over, it is not known where the page ends
    for before, rows in pairwise(page.sections):
        is_chart = rows.start in chart_rows
        spilled |= height(page_top, before.stop) > page_height
        if spilled and not is_chart and len(rows) < _FEW_ROWS:
            continue
        filled = height(page_top, rows.start) / page_height
        fits_a_page = height(rows.start, rows.stop) <= page_height
        moves_whole = is_chart or filled > (_FULL_ENOUGH if fits_a_page else _FULL_ENOUGH_BEFORE_LONG)
        would_be_cut = height(page_top, rows.stop) > page_height
        if spilled or (would_be_cut and moves_whole):
            breaks.append(rows.start)
            page_top = rows.start
            spilled = False
    return breaks
