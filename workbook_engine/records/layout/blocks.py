"""A sheet whose table repeats across or down, in blocks: one for each year, market or species."""

import re
from dataclasses import replace
from itertools import pairwise

import numpy as np

from workbook_engine.book.address import column_letters
from workbook_engine.records.files.grid import Cell, Grid, shown
from workbook_engine.records.layout.data_rows import is_marked_note
from workbook_engine.records.layout.header import corner_headings, heading_in
from workbook_engine.records.layout.label_runs import is_axis, is_summary
from workbook_engine.records.layout.table_shape import CLASSES, LABELS, Layout
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_grade
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number, number_or_nan

_MOST_TITLES = 4


def side_by_side(grid: Grid) -> list[Grid]:
    """The blocks of a sheet whose header comes again to its right; nothing if it does not."""
    for top, row in enumerate(grid.head if grid.is_small else ()):
        roles = [
            heading.role if (heading := heading_in(cell) or next(iter(corner_headings(cell)), None)) else ""
            for cell in row
        ]
        filled = [column for column, cell in enumerate(row) if cell != ""]
        if len(filled) < 2 or not any(role in LABELS for role in roles):
            continue
        starts = [column for column in filled if row[column] == row[filled[0]]]
        spans = list(pairwise([*starts, len(row)]))
        shapes = {tuple(filter(None, roles[start:end])) for start, end in spans}
        wide = all(end - start > 1 for start, end in spans[:-1]) or set(roles) <= {"length_cm", ""}
        if len(spans) > 1 and len(shapes) == 1 and wide and any(role in LABELS for role in next(iter(shapes))):
            return _columns_apart(grid, top, spans)
        if sum(map(bool, roles)) > 1:
            break
    return []


def _columns_apart(grid: Grid, top: int, spans: list[tuple[int, int]]) -> list[Grid]:
    """A title that only one block has is the whole sheet's."""
    spans[0] = (0, spans[0][1])
    own = [row for row in range(top) if sum(any(c != "" for c in grid.row(row)[a:b]) for a, b in spans) == len(spans)]
    shared = tuple(line for row in reversed(range(top)) if row not in own and (line := grid.placed(row)))
    blocks = [grid.pick([*own, *range(top, grid.height)], range(start, end)) for start, end in spans]
    return [replace(block, around=shared + grid.around, block=_span(block, 0)) for block in blocks]


def stacked(grid: Grid, layout: Layout) -> list[Grid]:
    """The blocks that begin where the header comes again, or under headings such as `2020年`, if there are any."""
    if not grid.is_small or grid.turned or layout.bottom < layout.top or not layout.label_columns:
        return []
    return _under_headers(grid, layout) or _under_headings(grid, layout)


def _under_headers(grid: Grid, layout: Layout) -> list[Grid]:
    side = min(layout.label_columns.values())
    height = layout.bottom - layout.top
    anchor = next(
        (row for row in range(layout.top, layout.bottom + 1) if _names_side(grid.row(row)[side])), layout.bottom
    )
    header = grid.row(anchor)
    again = np.flatnonzero(grid.columns[side].where(lambda cell: cell == header[side])).tolist()
    again = [row for row in again if row > layout.bottom and _is_header(grid.row(row), header, side, layout)]
    tops = [layout.top, *(row - (anchor - layout.top) * _is_wordy(grid, row - 1) for row in again)]
    if not again:
        return []
    titles = [_titles_above(grid, layout, top, floor + height) for floor, top in pairwise(tops)]
    first = [row for row in range(layout.top) if grid.placed(row)]
    words = [[grid.row(row) for row in rows] for rows in (first, *titles)]
    same = all(line in words[0] for lines in words for line in lines) and all(grid.row(row) == header for row in again)
    if same and header[side] != "":
        return []  # the pages of one list
    own = first[len(first) - min(max(map(len, titles)), len(first)) :]
    starts = [(rows or [top])[0] for rows, top in zip([own, *titles], tops, strict=True)]
    shared = tuple(grid.placed(row) for row in reversed(first) if row not in own)
    blocks = [grid.pick(range(start, end)) for start, end in pairwise([*starts, grid.height])]
    return [replace(block, around=shared + grid.around, block=_span(block, 0)) for block in blocks]


def _names_side(cell: Cell) -> bool:
    heading = heading_in(cell)
    return bool(corner_headings(cell)) or (cell != "" and (heading is None or heading.role in LABELS))


def _is_wordy(grid: Grid, row: int) -> bool:
    cells = [cell for cell, _, _ in grid.placed(row)]
    return bool(cells) and not any(is_number(cell) and not period_or_none(cell) for cell in cells)


def _is_header(row: list[Cell], header: list[Cell], side: int, layout: Layout) -> bool:
    labels = [row[column] for column in layout.value_columns if row[column] != ""]
    if header[side] != "" or row == header:
        return any(cell != "" for cell in row) and not is_number(header[side])
    worded = not any(map(is_number, labels)) or all(map(period_or_none, labels))
    return worded and is_axis(labels)


def _titles_above(grid: Grid, layout: Layout, top: int, floor: int) -> list[int]:
    """The rows between the figures of one block and the header of the next, but for the first's footnotes."""
    rows: list[int] = []
    for row in range(top - 1, floor, -1):
        cells = [cell for cell, _, _ in grid.placed(row)]
        figures = any(is_number(cell) and not period_or_none(cell) for cell in cells)
        noted = len(cells) == 1 and is_marked_note(cells[0]) and not re.search("単位|^#", shown(cells[0]))
        if (
            figures
            or noted
            or len(rows) == _MOST_TITLES
            or (len(cells) > 1 and all(map(is_number, cells[1:])) and not layout.across)
        ):
            break
        rows += [row] * bool(cells)
    return rows[::-1]


def _under_headings(grid: Grid, layout: Layout) -> list[Grid]:
    """Rows of one cell that part the table. One in a label's own column is just that label, given once."""
    key = next((layout.label_columns[role] for role in CLASSES if role in layout.label_columns), None)
    key = max(layout.label_columns.values()) if key is None else key
    filled = np.array([~column.blank for column in grid.columns])
    filled[:, : layout.bottom + 1] = False
    lone = filled.sum(axis=0) == 1
    others = set(layout.label_columns.values()) - {key}
    headings: dict[int, Cell] = {}
    for column in set(range(len(grid.columns))) - others - set(layout.value_columns):
        cells = grid.columns[column]
        if lone.any():
            small = not any(1000 <= number_or_nan(cell) < 1850 for cell in cells.values)
        else:
            small = True
        rows = lone & filled[column] & cells.where(lambda cell: _may_head(cell, layout, small)) if lone.any() else lone  # noqa: B023
        headings |= {row: cells[row] for row in np.flatnonzero(rows).tolist()}
    data = np.flatnonzero(filled.any(axis=0) & ~np.isin(np.arange(grid.height), list(headings)))
    starts = sorted(row for row in headings if len(data) and row < data[-1])
    if not starts:
        return []
    above = [row for row in range(layout.top) if grid.placed(row)]
    leads = data[0] < starts[0]  # the first heading stands above the header
    bounds = list(pairwise([*[layout.bottom] * int(leads), *starts, grid.height]))
    keys = [set(grid.columns[key].take(data[(data > start) & (data < end)]).values) for start, end in bounds]
    dated = all(period_or_none(_bare(headings[row])) for row in starts)
    parallel = len(keys) > 1 and all(one & keys[0] for one in keys[1:]) and bool(layout.value_columns)
    if not all(keys) or not (dated or parallel) or (leads and not above):
        return []
    titles = [above.pop() if start == layout.bottom else start for start, _ in bounds]
    shared = tuple(grid.placed(row) for row in reversed(above))
    header = range(layout.top, layout.bottom + 1)
    blocks = [
        grid.pick([title, *header, *range(start + 1, end)]) for title, (start, end) in zip(titles, bounds, strict=True)
    ]
    return [replace(block, around=shared + grid.around, block=_span(block, len(header) + 1)) for block in blocks]


def _may_head(cell: Cell, layout: Layout, years_are_no_lengths: bool) -> bool:
    if cell == "" or is_summary(cell) or is_marked_note(cell) or is_grade(shown(cell)):
        return False
    if period := period_or_none(_bare(cell)):
        if period.year > 0:
            own = {"year", "fiscal_year", "date"}
        else:
            own = {"month", "date"}
        return own.isdisjoint(layout.headings) and (years_are_no_lengths or not is_number(cell))
    return isinstance(cell, str) and len(cell) < 30 and not re.search(r"\d", cell)


def _bare(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return plain(cell).strip("【】[]<>《》()■●○◆・")
    return cell


def _span(block: Grid, first: int) -> str:
    """The cells that a block fills from this row on, as `--range` takes them."""
    filled = np.array([~column.blank for column in block.columns]).T
    filled[:first] = False
    rows, columns = block.at(*np.nonzero(filled))
    if not len(rows):
        return ""
    return f"{column_letters(int(columns.min()))}{rows.min()}:{column_letters(int(columns.max()))}{rows.max()}"
