"""These find the table in a sheet, trying each shape that a table can have."""

from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Grid
from workbook_engine.records.layout.block_titles import clash, labelled
from workbook_engine.records.layout.blocks import side_by_side, stacked
from workbook_engine.records.layout.column_roles import ACROSS
from workbook_engine.records.layout.header import heading_in
from workbook_engine.records.layout.header_search import first_layout
from workbook_engine.records.layout.no_table import nothing_found
from workbook_engine.records.layout.sample_columns import Samples, as_list, find_samples
from workbook_engine.records.layout.series import one_row_as_list
from workbook_engine.records.layout.table_shape import SERIES_KINDS, Layout

_MOST_ROWS_TURNED = 50


def find_tables(grid: Grid, reading: Reading) -> list[tuple[Grid, Layout]]:
    """Return a sheet's table with its layout, or each of its blocks with theirs.

    The sheet is cut where its header repeats to the right, and each piece where it repeats downward. A block that is no
    table by itself is refused, and the others get the labels that their titles give.
    """
    blocks: list[tuple[Grid, Layout | None]] = []
    for piece in side_by_side(grid) or [grid]:
        part, layout = find_table(piece, reading)
        if pieces := stacked(part, layout):
            blocks += [(block, None) for block in pieces]
        else:
            blocks.append((part, layout))
    if len(blocks) == 1 and not blocks[0][0].block:
        return [(part, layout)]

    reading.blocks += [block.block for block, _ in blocks]
    found = []
    for block, known in blocks:
        try:
            found.append((block, known) if known else find_table(block, reading))
        except InputError:
            # The first block was a table until the second was cut from it, so the second is named.
            at_fault = blocks[1][0] if not found and len(blocks) > 1 else block
            raise clash(at_fault, reading) from None
    return labelled(found, reading)


def find_table(grid: Grid, reading: Reading) -> tuple[Grid, Layout]:
    """Return the layout of one table, and its grid, which for some shapes has been rearranged into a list.

    The sheet is tried as it stands, then as a column for each sample if that says more, then turned on its side, and
    last as landings without a class. It is refused if none fits, or if its header also stands higher up, which shows
    two tables.
    """
    if reading.kind in ("weight-at-age", "maturity"):
        grid = one_row_as_list(grid) or grid
    samples = find_samples(grid, reading) if reading.kind == "counts" else None
    classed = replace(reading, unclassed=False)
    try:
        layout = first_layout(grid, classed)
    except InputError:
        if samples and (found := _listed(grid, samples, classed)):
            return found
        raise
    if samples and (not layout or samples.say_more_than(layout)) and (found := _listed(grid, samples, classed)):
        return found
    if layout is None and (found := _turned(grid, classed)):
        return found
    # A header without a class is the last resort, since a title or a cross-table's corner could pass for one.
    if layout is None and reading.unclassed:
        layout = first_layout(grid, reading)
    if layout is None:
        raise nothing_found(grid, reading)
    if layout.top <= layout.bottom and grid.row(layout.bottom) in grid.head[: layout.top]:
        raise reading.error(say.SECOND_TABLE, reading.place(grid, layout.top))
    return grid, layout


def _listed(grid: Grid, samples: Samples, reading: Reading) -> tuple[Grid, Layout] | None:
    """Rearrange a sheet with a column for each sample into a list, and return that with its layout.

    Return None if the list's classes or figures are not all understood.
    """
    column_options = tuple(one for one in reading.options.column if not one.endswith(ACROSS))  # A list has no top.
    without_across = replace(reading.options, column=column_options)
    as_rows = as_list(grid, samples, reading)
    layout = first_layout(as_rows, replace(reading, options=without_across))
    # The list begins with a column for each row about the samples, and only those may go unread.
    if layout and not layout.across and all(column < len(samples.about) for column in layout.ignored):
        reading.note(tell.SAMPLE_COLUMNS)
        headers = [row for row in range(samples.top, samples.body) if heading_in(grid.row(row)[samples.columns[0]])]
        reading.mark(grid, headers, samples.columns, "header")
        return as_rows, layout
    return None


def _turned(grid: Grid, reading: Reading) -> tuple[Grid, Layout] | None:
    """Try the sheet with rows and columns swapped, for a table whose headers run down its side.

    Return the turned grid with its layout, or None. Only a short sheet is tried, and the titles above the table stay
    titles.
    """
    if grid.height > _MOST_ROWS_TURNED:
        return None
    most_in_a_title = 1 if reading.kind in SERIES_KINDS else 2
    filled = (sum(cell != "" for cell in row) for row in grid.head)
    start = next((index for index, cells in enumerate(filled) if cells > most_in_a_title), 0)
    titles = tuple(line for row in reversed(range(start)) if (line := grid.placed(row)))
    turned = replace(grid.cut(slice(start, None), slice(0, None)).turn(), around=titles + grid.around)
    layout = first_layout(turned, reading)
    if layout and (reading.kind in SERIES_KINDS or (len(layout.headings) > 1 and not layout.across)):
        return turned, layout
    return None
