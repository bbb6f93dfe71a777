"""This module sets a sheet up for A4: one page wide, with breaks between tables and charts rather than through them."""

from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from workbook_engine.book.arrange import LABEL_COLUMN, Page
from workbook_engine.book.measure import PIXELS_PER_POINT, column_pixels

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
_FEW_ROWS = 8  # a shorter section stays on the last page of a table that has spilled over
_FIRST_SHEET_PAGES = 2
_MOST_SHRINKING = 0.6  # the share of its size that a first sheet must keep to go on one page
_AS_MANY_AS_NEEDED = 0
_COLUMN_ALLOWANCE = 0.93  # columns come out narrower or wider with the fonts that are installed
_ROW_ALLOWANCE = 0.96  # and rows with the printer
# A section starts a new page only if the last is at least this full. One that must spill anyway seldom needs to.
_FULL_ENOUGH = 0.25
_FULL_ENOUGH_BEFORE_LONG = 0.8


class _Paper(NamedTuple):
    """This is the paper within its margins, in points."""

    width: float
    height: float


class _Plan(NamedTuple):
    """A plan has a scale and the rows that begin pages. Where it has no such rows, Excel fits the sheet to pages."""

    scale: float
    breaks: list[int]
    pages_across: int
    pages_down: int


def set_up_printing(worksheet: Any, page: Page) -> None:
    """Choose the paper's direction, the scale and the page breaks of an XlsxWriter worksheet.

    Excel ignores page breaks on a sheet that it is told to fit to pages. So a sheet with breaks states its scale, and
    only one without them is fitted.
    """
    is_landscape = _is_landscape(page)
    worksheet.set_paper(_A4)
    if is_landscape:
        worksheet.set_landscape()
    if page.breaks:  # a form, which may have shrunk to fit its longer page
        worksheet.center_horizontally()
    worksheet.set_margins(_SIDE_MARGIN, _SIDE_MARGIN, _END_MARGIN, _END_MARGIN)
    # The sheet's name stands on the left and the page on the right. A first sheet is handed in without the others.
    worksheet.set_footer("&L&A&R&P" if page.fits_screen else "&L&A&R&P / &N")

    paper = _printable_area(is_landscape=is_landscape)
    plan = _first_sheet_plan(page, paper) if page.fits_screen else _working_sheet_plan(page, paper)
    if plan.breaks:
        worksheet.set_print_scale(int(100 * plan.scale))
        worksheet.set_h_pagebreaks(plan.breaks)
    else:
        worksheet.fit_to_pages(plan.pages_across, plan.pages_down)
    # LibreOffice paginates the whole workbook afresh for each sheet that repeats rows, so only those that need to do.
    if page.repeated_row is not None and _may_cut_last_table(page, paper.height / plan.scale * _ROW_ALLOWANCE):
        worksheet.repeat_rows(page.repeated_row)
    if plan.pages_across > 1:
        worksheet.repeat_columns(0, LABEL_COLUMN)


def _working_sheet_plan(page: Page, paper: _Paper) -> _Plan:
    """Plan for as many pages as it takes. A sheet that would shrink past reading runs to several pages across."""
    pages_across = int(_width(page) * _SMALLEST_SCALE // paper.width) + 1
    scale = _scale_for_width(page, paper, pages_across)
    breaks = _breaks(page, paper.height / scale * _ROW_ALLOWANCE)
    return _Plan(scale, breaks, pages_across, _AS_MANY_AS_NEEDED)


def _first_sheet_plan(page: Page, paper: _Paper) -> _Plan:
    """Plan to print the first sheet on one page or two, shrinking it as needed.

    One page is preferred if the sheet keeps `_MOST_SHRINKING` of its size, since its last rows are room for findings
    and mostly empty.
    """
    scale = _scale_for_width(page, paper, pages_across=1)
    page_height = paper.height / scale * _ROW_ALLOWANCE
    if not page.breaks and _height(page, 0, page.rows) * _MOST_SHRINKING <= page_height:
        return _Plan(scale, breaks=[], pages_across=1, pages_down=1)
    breaks = page.breaks or _breaks(page, page_height)
    needs_too_many_pages = len(breaks) >= _FIRST_SHEET_PAGES
    if needs_too_many_pages:  # with no breaks, Excel shrinks it to fit
        breaks = []
    if breaks:
        tallest = max(_height(page, start, stop) for start, stop in pairwise([0, *breaks, page.rows]))
        scale *= min(1.0, page_height / tallest)
    return _Plan(scale, breaks, pages_across=1, pages_down=_FIRST_SHEET_PAGES)


def _may_cut_last_table(page: Page, page_height: float) -> bool:
    """Say whether the last table is too long to be sure of a page to itself."""
    rows = page.sections[-1]
    return _height(page, rows.start, rows.stop) > (1 - _FULL_ENOUGH) * page_height


def _scale_for_width(page: Page, paper: _Paper, pages_across: int) -> float:
    """Return the largest scale at which the sheet is no wider than its pages. Later pages repeat the labels."""
    repeated_width = (pages_across - 1) * sum(map(column_pixels, page.widths[: LABEL_COLUMN + 1])) / PIXELS_PER_POINT
    return min(1.0, pages_across * paper.width * _COLUMN_ALLOWANCE / (_width(page) + repeated_width))


def _width(page: Page) -> float:
    """Return the sheet's width in points, before any scaling."""
    return sum(map(column_pixels, page.widths)) / PIXELS_PER_POINT


def _height(page: Page, start: int, stop: int) -> float:
    """Return the height in points of the rows from `start` up to `stop`, before any scaling."""
    return sum(map(page.height_of, range(start, stop)))


def _is_landscape(page: Page) -> bool:
    is_long = page.rows > _LONG_SHEET and not page.fits_screen
    return sum(page.widths) > (_WIDEST_UPRIGHT_IF_LONG if is_long else _WIDEST_UPRIGHT)


def _printable_area(*, is_landscape: bool) -> _Paper:
    width, height = (_LONG_SIDE, _SHORT_SIDE) if is_landscape else (_SHORT_SIDE, _LONG_SIDE)
    return _Paper(width - 2 * _POINTS_PER_INCH * _SIDE_MARGIN, height - 2 * _POINTS_PER_INCH * _END_MARGIN)


def _breaks(page: Page, page_height: float) -> list[int]:
    """Return the rows that begin a new page, so that no chart is cut, nor any table that a page could hold.

    A section that would be cut moves to a new page, unless it is no chart and that would leave the page too empty.
    After a table that has spilled over, the next chart or section of some length always begins a page.
    """
    row_tops = [0, *accumulate(map(page.height_of, range(page.rows)))]

    def height(start: int, stop: int) -> float:
        return row_tops[stop] - row_tops[start]

    breaks: list[int] = []
    chart_rows = {drawing.row for drawing in page.charts}
    page_top = 0
    spilled = False  # once a long table has spilled over, it is not known where the page ends
    for previous_section, section in pairwise(page.sections):
        is_chart = section.start in chart_rows
        spilled |= height(page_top, previous_section.stop) > page_height
        if spilled and not is_chart and len(section) < _FEW_ROWS:
            continue
        share_filled = height(page_top, section.start) / page_height
        fits_a_page = height(section.start, section.stop) <= page_height
        moves_whole = is_chart or share_filled > (_FULL_ENOUGH if fits_a_page else _FULL_ENOUGH_BEFORE_LONG)
        would_be_cut = height(page_top, section.stop) > page_height
        if spilled or (would_be_cut and moves_whole):
            breaks.append(section.start)
            page_top = section.start
            spilled = False
    return breaks
