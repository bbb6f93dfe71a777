"""A figure is out of sight on a hidden sheet, in a hidden row or column, inside a merged cell, or under a drawing."""

from collections.abc import Iterator, Sequence
from itertools import islice

from workbook_engine.book import Cell, Role
from workbook_engine.book.address import column_letters
from workbook_engine.book.measure import text_width
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.checking.audit.inspection.display.view import Seen, View
from workbook_engine.text import listed
from workbook_engine.xlsx.drawings import Box, Drawn
from workbook_engine.xlsx.looks import POINTS_A_CHARACTER

_THINNEST = 6  # points, of a row or a column in which anything can be read
_LINE = 12  # points: the height of one line of writing
_NUMBER_WIDTH = 5  # characters
_NEARLY_A_CHARACTER = 0.99 * POINTS_A_CHARACTER  # which allows for rounding
_MOST_NAMED = 8
_MOST_MERGES = 5_000  # merged ranges that are looked at on a sheet
_MOST_MERGED = 500  # cells that are looked at in each


def hidden_faults(view: View) -> Iterator[Fault]:
    """Yield the faults of a hidden sheet, rows or columns.

    A filter hides rows that lie apart, so they are one fault.
    """
    if view.opened.package.is_hidden(view.sheet):
        yield Fault(kind=Kind.DISPLAY, sheet=view.sheet, expected=view.page.name, sentences=[say.SHEET_HIDDEN])
        return
    rows = view.looks.rows
    if any(height < _THINNEST for height in rows.sizes.values()):
        cells = [seen for seen in view.figures if rows.size(seen.at.row) < _THINNEST and not _is_filler(seen)]
        if cells:
            numbers = sorted({seen.at.row + 1 for seen in cells})
            yield view.fault(_foremost(cells), say.ROWS_HIDDEN.format(listed(numbers, _MOST_NAMED)))
    columns = view.looks.columns
    if any(width < _THINNEST for width in columns.sizes.values()):
        cells = [seen for seen in view.figures if columns.size(seen.at.column, view.span_of(seen)) < _THINNEST]
        if cells:
            letters = map(column_letters, sorted({seen.at.column for seen in cells}))
            yield view.fault(_foremost(cells), say.COLUMNS_HIDDEN.format(listed(letters, _MOST_NAMED)))


def covered_faults(view: View, drawings: Sequence[Drawn]) -> Iterator[Fault]:
    """Yield a fault for each drawing that lies over figures, or over a chart.

    A drawing with `series` is a chart. Each drawing lies over those before it, and a figure is told only once.
    """
    told: set[Cell] = set()
    for number, drawn in enumerate(drawings):
        cells = [seen for seen in view.figures if seen.at not in told and _covers(drawn.box, view, seen)]
        told.update(seen.at for seen in cells)
        if cells:
            yield view.fault(_foremost(cells), say.COVERED.format(say.DRAWINGS[drawn.kind]))
        elif not drawn.series and any(under.series and _hides(drawn.box, under.box) for under in drawings[:number]):
            sentence = say.CHART_COVERED.format(say.DRAWINGS[drawn.kind])
            yield Fault(kind=Kind.DISPLAY, sheet=view.sheet, sentences=[sentence])


def merged_faults(view: View) -> Iterator[Fault]:
    """Yield the cells that a merged cell has swallowed. LibreOffice can keep them, and formulas go on counting them."""
    for area in view.looks.merged[:_MOST_MERGES]:
        after_the_first = islice(area.cells(), 1, _MOST_MERGED)  # a merged range shows only its first cell
        filled = filter(view.opened.package.is_filled, after_the_first)
        if swallowed := list(filter(None, map(view.seen_at, filled))):
            yield view.fault(swallowed, say.MERGED_AWAY.format(area.a1))


def _is_filler(seen: Seen) -> bool:
    """Tell whether it is what even a spare row holds: its fixed number, or the 0 of a working cell."""
    role = seen.block.role if seen.block is not None else Role.CONSTANT
    return role is Role.CONSTANT or (role is Role.WORKING and seen.value == 0)


def _foremost(cells: list[Seen]) -> list[Seen]:
    """Return the cells with headings last, since the first cell is the one that describes the fault."""
    return sorted(cells, key=lambda seen: seen.block is not None and seen.block.role is Role.HEADING)


def _covers(box: Box, view: View, seen: Seen) -> bool:
    """Tell whether `box` hides half the height of the cell's writing, for the width of a character.

    Numbers stand at the right of their cell, and words at the left.
    """
    rows = view.looks.rows
    columns = view.looks.columns
    _, row, column = seen.at
    top = rows.start(row)
    height = rows.size(row)
    if top >= box.bottom or top + height <= box.top:
        return False
    left = columns.start(column)
    right = columns.start(column + view.span_of(seen))
    if isinstance(seen.value, str):
        right = min(right, left + POINTS_A_CHARACTER * text_width(seen.value))
    else:
        left = max(left, right - POINTS_A_CHARACTER * _NUMBER_WIDTH)
    # One line of writing stands in the middle of its row, and a merged paragraph fills it.
    margin = max(0.0, height - _LINE) / 2 if view.span_of(seen) == 1 else 0.0
    down, across = box.overlap(Box(top + margin, left, top + height - margin, right))
    return down >= _LINE / 2 and across >= _NEARLY_A_CHARACTER


def _hides(box: Box, chart: Box) -> bool:
    """Tell whether `box` covers most of a chart. A remark on a chart does not, but a picture of another chart does."""
    down, across = box.overlap(chart)
    return down * across > (chart.bottom - chart.top) * (chart.right - chart.left) / 2
