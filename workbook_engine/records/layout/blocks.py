"""A sheet's table may repeat across or down, in a block for each year, market or species. These cut it apart."""

import re
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from workbook_engine.book.address import column_letters
from workbook_engine.records.files.grid import Cell, Grid, Mask, shown
from workbook_engine.records.layout.data_rows import is_marked_note
from workbook_engine.records.layout.header import corner_headings, heading_in
from workbook_engine.records.layout.label_runs import is_axis, is_figure, is_summary
from workbook_engine.records.layout.table_shape import CLASSES, LABELS, Layout
from workbook_engine.records.values.dates import FIRST_YEAR, period_or_none
from workbook_engine.records.values.label_kinds import is_grade
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number, number_or_nan

_MOST_TITLES = 4
_LONGEST_HEADING = 30


def side_by_side(grid: Grid) -> list[Grid]:
    """Return the blocks of a sheet whose header comes again to its right, or nothing if it does not.

    A block begins wherever the header's first cell comes again, and all blocks must have the same roles.
    """
    if not grid.is_small:
        return []
    for top, row in enumerate(grid.head):
        roles = [_role_in(cell) for cell in row]
        filled = [column for column, cell in enumerate(row) if cell != ""]
        if len(filled) < 2 or not any(role in LABELS for role in roles):
            continue
        starts = [column for column in filled if row[column] == row[filled[0]]]
        spans = list(pairwise([*starts, len(row)]))
        if _repeats_over(spans, roles):
            return _columns_apart(grid, top, spans)
        if sum(map(bool, roles)) > 1:
            break  # This is the header, and it does not repeat.
    return []


def _role_in(cell: Cell) -> str:
    """Return the role that a cell names, which for a corner such as `銘柄＼年齢` is the side's, or else nothing."""
    heading = heading_in(cell) or next(iter(corner_headings(cell)), None)
    return heading.role if heading else ""


def _repeats_over(spans: list[tuple[int, int]], roles: list[str]) -> bool:
    """Say whether several spans of a header have the same roles, with a label among them."""
    shapes = {tuple(filter(None, roles[start:end])) for start, end in spans}
    if len(spans) < 2 or len(shapes) > 1:
        return False
    # Only a list of single fish fits in a block of one column.
    wide_enough = all(end - start > 1 for start, end in spans[:-1]) or set(roles) <= {"length_cm", ""}
    return wide_enough and any(role in LABELS for role in shapes.pop())


def _columns_apart(grid: Grid, top: int, spans: list[tuple[int, int]]) -> list[Grid]:
    """Cut the sheet into blocks that stand side by side, one for each span of columns.

    `top` is the header's row. A row above it belongs to the blocks if each has something in it, and is otherwise a
    title of them all.
    """
    spans[0] = (0, spans[0][1])  # The first block takes any columns to its left.

    def is_in_every_block(row: int) -> bool:
        return all(any(cell != "" for cell in grid.row(row)[start:end]) for start, end in spans)

    own_titles = [row for row in range(top) if is_in_every_block(row)]
    shared_titles = [row for row in range(top) if row not in own_titles and grid.placed(row)]
    blocks = [grid.pick([*own_titles, *range(top, grid.height)], range(start, end)) for start, end in spans]
    return _under_shared_titles(blocks, grid, shared_titles)


def _under_shared_titles(blocks: list[Grid], grid: Grid, title_rows: list[int], first_row: int = 0) -> list[Grid]:
    """Return the blocks, each with the sheet's common `title_rows` attached and its range of cells recorded.

    The range, such as `A3:F20`, is for messages and `--range`. It leaves out the block's rows before `first_row`, which
    may be copied from elsewhere.
    """
    titles = tuple(grid.placed(row) for row in reversed(title_rows))
    return [replace(block, around=titles + grid.around, block=_span(block, first_row)) for block in blocks]


def stacked(grid: Grid, layout: Layout) -> list[Grid]:
    """Cut a sheet into blocks that stand one under another, or return an empty list if it has just one.

    A block begins where the header comes again, or under a lone heading such as `2020年`.
    """
    if not grid.is_small or grid.turned or layout.bottom < layout.top or not layout.label_columns:
        return []
    return _under_headers(grid, layout) or _under_headings(grid, layout)


def _under_headers(grid: Grid, layout: Layout) -> list[Grid]:
    """Cut the sheet into a block for each repeat of its header, each with the titles over that repeat.

    The result is empty if the header does not repeat, or if titles and header repeat unchanged, as on the pages of one
    printed list.
    """
    side = min(layout.label_columns.values())
    header_rows = range(layout.top, layout.bottom + 1)
    corner_row = next((row for row in header_rows if _names_side(grid.row(row)[side])), layout.bottom)
    header = grid.row(corner_row)
    same_corner = np.flatnonzero(grid.columns[side].where(lambda cell: cell == header[side])).tolist()
    repeats = [row for row in same_corner if row > layout.bottom and _is_header(grid.row(row), header, side, layout)]
    if not repeats:
        return []

    tops = [layout.top]
    for row in repeats:
        has_upper_rows = _is_wordy(grid, row - 1)
        tops.append(row - (corner_row - layout.top) if has_upper_rows else row)
    rows_after_first = layout.bottom - layout.top
    later_titles = [_titles_above(grid, layout, top, previous + rows_after_first) for previous, top in pairwise(tops)]
    first_titles = [row for row in range(layout.top) if grid.placed(row)]

    first_lines = [grid.row(row) for row in first_titles]
    same_titles = all(grid.row(row) in first_lines for rows in later_titles for row in rows)
    same_headers = all(grid.row(row) == header for row in repeats)
    if same_titles and same_headers and header[side] != "":
        return []  # These are the pages of one list.

    # The first block owns as many lines of titles as the others have. Any above those are the whole sheet's.
    shared_count = max(len(first_titles) - max(map(len, later_titles)), 0)
    titles = [first_titles[shared_count:], *later_titles]
    starts = [rows[0] if rows else top for rows, top in zip(titles, tops, strict=True)]
    blocks = [grid.pick(range(start, end)) for start, end in pairwise([*starts, grid.height])]
    return _under_shared_titles(blocks, grid, first_titles[:shared_count])


def _names_side(cell: Cell) -> bool:
    """Say whether a cell could be the header over a table's labels."""
    heading = heading_in(cell)
    return bool(corner_headings(cell)) or (cell != "" and (heading is None or heading.role in LABELS))


def _is_wordy(grid: Grid, row: int) -> bool:
    """Say whether a row holds something, and no figures."""
    cells = [cell for cell, _, _ in grid.placed(row)]
    return bool(cells) and not any(map(is_figure, cells))


def _is_header(row: list[Cell], header: list[Cell], side: int, layout: Layout) -> bool:
    """Say whether a row that has the header's cell in the column `side` is a repeat of the header.

    If that corner cell is blank it proves nothing. The row must then equal the header, or have a run of labels such as
    ages or years over the figures.
    """
    labels = [row[column] for column in layout.value_columns if row[column] != ""]
    if header[side] != "" or row == header:
        return any(cell != "" for cell in row) and not is_number(header[side])
    worded = not any(map(is_number, labels)) or all(map(period_or_none, labels))
    return worded and is_axis(labels)


def _titles_above(grid: Grid, layout: Layout, top: int, floor: int) -> list[int]:
    """Return the rows of titles above the header that begins in row `top`.

    The search goes upward, and stops at figures, at a footnote, or at `floor`, which is the last row of the previous
    header.
    """
    rows: list[int] = []
    for row in range(top - 1, floor, -1):
        cells = [cell for cell, _, _ in grid.placed(row)]
        is_footnote = len(cells) == 1 and is_marked_note(cells[0]) and not re.search("単位|^#", shown(cells[0]))
        is_record = len(cells) > 1 and all(map(is_number, cells[1:])) and not layout.across
        if any(map(is_figure, cells)) or is_footnote or is_record or len(rows) == _MOST_TITLES:
            break
        if cells:
            rows.append(row)
    return rows[::-1]


def _under_headings(grid: Grid, layout: Layout) -> list[Grid]:
    """Cut the sheet into blocks at headings that stand alone in their rows, and give each block the header.

    The result is empty unless all the headings are periods, or the blocks of figures share labels with the first.
    """
    classes = [layout.label_columns[role] for role in CLASSES if role in layout.label_columns]
    key_column = classes[0] if classes else max(layout.label_columns.values())
    filled = np.array([~column.blank for column in grid.columns])
    filled[:, : layout.bottom + 1] = False
    headings = _lone_headings(grid, layout, key_column, filled)
    data_rows = np.flatnonzero(filled.any(axis=0) & ~np.isin(np.arange(grid.height), list(headings)))
    starts = sorted(row for row in headings if len(data_rows) and row < data_rows[-1])
    if not starts:
        return []

    rows_above_header = [row for row in range(layout.top) if grid.placed(row)]
    dated = all(period_or_none(_bare(headings[row])) for row in starts)
    if data_rows[0] < starts[0]:  # The first block's heading must then stand above the header.
        if not rows_above_header:
            return []
        starts.insert(0, layout.bottom)
    bounds = list(pairwise([*starts, grid.height]))
    labels = [
        set(grid.columns[key_column].take(data_rows[(data_rows > start) & (data_rows < end)]).values)
        for start, end in bounds
    ]
    share_labels = len(labels) > 1 and all(one & labels[0] for one in labels[1:]) and bool(layout.value_columns)
    if not all(labels) or not (dated or share_labels):
        return []

    header = range(layout.top, layout.bottom + 1)
    blocks = []
    for start, end in bounds:
        title = rows_above_header.pop() if start == layout.bottom else start
        blocks.append(grid.pick([title, *header, *range(start + 1, end)]))
    return _under_shared_titles(blocks, grid, rows_above_header, first_row=len(header) + 1)


def _lone_headings(grid: Grid, layout: Layout, key: int, filled: Mask) -> dict[int, Cell]:
    """Return by row the cells that stand alone in their row and could be the heading of a block.

    `key` is the column of the class or the innermost label. A lone cell in any other column of labels is just that
    label, given once for the rows below. `filled` marks the filled cells by column and then row.
    """
    lone = filled.sum(axis=0) == 1
    if not lone.any():
        return {}
    outer_labels = set(layout.label_columns.values()) - {key}
    headings: dict[int, Cell] = {}
    for column in set(range(len(grid.columns))) - outer_labels - set(layout.value_columns):
        cells = grid.columns[column]
        # Among lengths in mm that pass 1,000, a bare 2019 is one more length.
        years_are_no_lengths = not any(1000 <= number_or_nan(cell) < FIRST_YEAR for cell in cells.values)
        may_head = cells.where(partial(_may_head, layout=layout, years_are_no_lengths=years_are_no_lengths))
        headings |= {row: cells[row] for row in np.flatnonzero(lone & filled[column] & may_head).tolist()}
    return headings


def _may_head(cell: Cell, layout: Layout, years_are_no_lengths: bool) -> bool:
    """Say whether a lone cell could head a block: a period that no column gives, or a short name.

    A bare number such as 2019 counts as a year only if `years_are_no_lengths`, since among lengths in mm it may be a
    length.
    """
    if cell == "" or is_summary(cell) or is_marked_note(cell) or is_grade(shown(cell)):
        return False
    if period := period_or_none(_bare(cell)):
        if period.year > 0:
            roles_that_give_it = {"year", "fiscal_year", "date"}
        else:
            roles_that_give_it = {"month", "date"}
        return roles_that_give_it.isdisjoint(layout.headings) and (years_are_no_lengths or not is_number(cell))
    return isinstance(cell, str) and len(cell) < _LONGEST_HEADING and not re.search(r"\d", cell)


def _bare(cell: Cell) -> Cell:
    """Return a heading without the brackets and bullets around it."""
    if isinstance(cell, str):
        return plain(cell).strip("【】[]<>《》()■●○◆・")
    return cell


def _span(block: Grid, first: int) -> str:
    """Return the cells that a block fills from this row on, as `--range` takes them."""
    filled = np.array([~column.blank for column in block.columns]).T
    filled[:first] = False
    rows, columns = block.at(*np.nonzero(filled))
    if not len(rows):
        return ""
    return f"{column_letters(int(columns.min()))}{rows.min()}:{column_letters(int(columns.max()))}{rows.max()}"
