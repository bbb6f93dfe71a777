"""These gather the records of all the sheets and blocks of a file that have the table."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import BLANK
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Grid
from workbook_engine.records.files.plain_text import LOWESTOFT_KINDS
from workbook_engine.records.files.sources import Source
from workbook_engine.records.layout.block_titles import TOTAL, clash
from workbook_engine.records.layout.column_roles import IGNORE, is_told
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import NAMES, heading_of
from workbook_engine.records.layout.no_table import NoTableError
from workbook_engine.records.layout.sections import section_of_kind
from workbook_engine.records.layout.sheet_entries import sheet_entries
from workbook_engine.records.layout.subtotals import subtotals
from workbook_engine.records.layout.table_finder import find_tables
from workbook_engine.records.layout.table_shape import AMOUNTS, Layout
from workbook_engine.records.layout.titles import within
from workbook_engine.records.table import ORIGIN, figure, place
from workbook_engine.records.tables import kinds
from workbook_engine.records.tables.missing_codes import replace_codes
from workbook_engine.records.tables.repeated_labels import remember_unread_labels
from workbook_engine.records.values.label_kinds import is_other_figure, length_kind
from workbook_engine.records.values.names import fold, is_total
from workbook_engine.text import Note, listed

#: A block is one table of a sheet, which may have several: its cells, and where its header and columns are.
Found = tuple[Grid, Layout]
_SAMPLE_LABELS = ("year", "month", "date", "market", "species", "gear", "first_year", "first_month")
_CLASS_LABELS = ("grade", "lower", "length_cm", "age")
_AS_FLEETS = [("column", "gear=@sheet")]  # the option that takes each sheet for a fleet of its own
_MOST_COMPARED = 50_000  # records


def all_records(source: Source, reading: Reading) -> pd.DataFrame:
    """Return the records of every sheet as one frame, with the `sheet` and `row` of each.

    Unless `--sheet` chose the sheets, no fish may count twice: a sheet that is the sum of others is left out, and
    sheets that share a sample are refused. A sheet named as a total only checks the sum. A mix of fork, total and
    standard lengths gets a warning.
    """
    sheets, total_sheets = _tables(source, reading)
    records_by_sheet = {_sheet_of(blocks): _blocks_records(blocks, reading, len(sheets) > 1) for blocks in sheets}
    frames = {sheet: frame for sheet, frame in records_by_sheet.items() if frame is not None}
    if not frames:
        raise reading.error(say.NO_DATA)
    if len(frames) > 1 and not reading.options.sheet:
        frames = _without_sums(frames, reading)
        _refuse_overlap(frames, reading)
    records = _stacked(list(frames.values()), reading)
    for blocks in total_sheets:
        reading.note(tell.TOTAL_SHEET.format(sheet=_sheet_of(blocks)))
        _check_total(blocks, records, reading)
    length_headers = [
        layout.headings["length_cm"].text for blocks in sheets for _, layout in blocks if "length_cm" in layout.headings
    ]
    if len({length_kind(text) for text in length_headers} & {"fork", "total", "standard"}) > 1:
        reading.warn("length_kinds", tell.LENGTH_KINDS_DIFFER.format(kinds=some(length_headers)))
    return records


def _tables(source: Source, reading: Reading) -> tuple[list[list[Found]], list[list[Found]]]:
    """Return the blocks of each sheet of details, and those of each sheet of totals.

    A sheet of totals is known by its name. It counts as details if `--sheet` chose it, or if there are no others. If no
    sheet has counts by class, they are tried as landings with no grade. If no sheet has the table, or a chosen one
    lacks it, the refusal is that of the sheet whose header came nearest.
    """
    grids = [grid for grid in source.grids if not is_told(IGNORE, reading, grid.sheet)]
    grids = [section_of_kind(within(grid, *reading.options.window()), reading) for grid in grids]
    found = []
    failures = {}
    for grid in grids:
        try:
            found.append(find_tables(grid, reading))
        except NoTableError as error:
            failures[grid] = error
    if not found and reading.kind == "counts" and not reading.unclassed:
        for grid in grids:
            if blocks := _without_classes(grid, reading):
                found.append(blocks)
                del failures[grid]
    if not found or (failures and reading.options.sheet):
        raise max(failures.values(), key=lambda error: error.nearness, default=reading.error(say.EMPTY))

    details = [blocks for blocks in found if not is_total(_sheet_of(blocks))]
    totals = [blocks for blocks in found if is_total(_sheet_of(blocks))]
    if reading.options.sheet or not details:
        details = found
        totals = []
    _report_sheets(source, [blocks[0] for blocks in details], failures, reading)
    return details, totals


def _sheet_of(blocks: list[Found]) -> str:
    grid, _ = blocks[0]
    return grid.sheet


def _report_sheets(source: Source, read: list[Found], failures: dict[Grid, NoTableError], reading: Reading) -> None:
    """Note which sheets were read and which were not, and warn of those that perhaps should have been."""
    first_grid, first_layout = read[0]
    rows = some([_header_rows(grid, layout) for grid, layout in read])
    if source.encoding:
        reading.note(tell.READ_TEXT.format(encoding=source.encoding, rows=rows))
    elif first_grid.sheet:
        reading.note(tell.READ_SHEETS.format(sheets=some([grid.sheet for grid, _ in read], 12), rows=rows))
    if passed_over := [grid.sheet for grid in failures if grid.columns] + source.hidden_sheets:
        reading.note(tell.SHEETS_PASSED.format(sheets=some(passed_over, 12)))
    if reading.kind == "counts":
        # A sheet that lacks just one of the others' headers may have it mistyped.
        nearly_all_headers = max(len(first_layout.headings) - 1, 1)
        reading.warnings += [
            Note("sheet_not_read", one.text) for one in failures.values() if one.nearness >= nearly_all_headers
        ]
    lowestoft_code = first_grid.lowestoft
    if lowestoft_code is not None and LOWESTOFT_KINDS.get(lowestoft_code) != reading.kind:
        reading.warn("other_contents", tell.LOWESTOFT_CONTENTS.format(code=lowestoft_code))


def _without_classes(grid: Grid, reading: Reading) -> list[Found]:
    """Return a sheet's blocks read as landings that have no grade, or an empty list if that cannot be done.

    It is also empty if a column was not understood, since that column may be the grades.
    """
    try:
        blocks = find_tables(grid, replace(reading, unclassed=True))
    except NoTableError:
        return []
    first_grid, layout = blocks[0]
    measures = Header(first_grid, layout.top, layout.bottom).measure_columns
    unread_headers = [
        layout.titles[column] for column in layout.ignored if column not in measures and not layout.across
    ]
    explained = (
        heading_of(name) or NOT_FISH.search(name) or is_other_figure(name) or is_told(IGNORE, reading, name)
        for name in unread_headers
    )
    return blocks if all(explained) else []


def _header_rows(grid: Grid, layout: Layout) -> str:
    """Return the rows of a header as a note gives them."""
    has_no_header = layout.bottom < layout.top
    if has_no_header:
        return "-"
    top, bottom = (int(grid.row_numbers(row)) for row in (layout.top, layout.bottom))
    if top < bottom:
        return f"{top}-{bottom}"
    return str(top)


def _blocks_records(blocks: list[Found], reading: Reading, one_of_several: bool) -> pd.DataFrame | None:
    """Return the records of all the blocks of one sheet, or None if they have no rows.

    A block titled as a total only checks the sum, unless all are so titled. One that `--column ignore=` names is left
    out, as is one that is the sum of others. Blocks that clash are refused. `one_of_several` says that other sheets are
    read too.
    """
    details = [(grid, layout) for grid, layout in blocks if TOTAL not in grid.labels] or blocks
    details = [(grid, layout) for grid, layout in details if not is_told(IGNORE, reading, *grid.labels.values())]
    read = [(grid, layout, _sheet_records(grid, layout, reading, one_of_several)) for grid, layout in details]
    parts = [(grid, layout, frame) for grid, layout, frame in read if frame is not None]
    if not parts:
        return None
    if len(blocks) > 1:
        reading.note(tell.BLOCKS.format(cells=some([grid.block for grid, _ in blocks])))
    frames = [frame for _, _, frame in parts]
    frame_by_title = {" ".join(grid.labels.values()): frame for grid, _, frame in parts}
    titles_differ = len(frame_by_title) == len(parts)
    if titles_differ and len(parts) > 2:  # a sum and at least two blocks to make it up
        frames = list(_without_sums(frame_by_title, reading).values())
    if len(parts) > 1:
        _refuse_clashes(parts, set(frames[0]), reading)
    records = _stacked(frames, reading)

    detail_grids = {grid for grid, _ in details}
    for grid, layout in blocks:
        if TOTAL in grid.labels and grid not in detail_grids:
            _check_total([(grid, layout)], records, reading)
    _note_hidden_rows(blocks[0][0], records, reading)
    return records


def _refuse_clashes(parts: list[tuple[Grid, Layout, pd.DataFrame]], columns: set[str], reading: Reading) -> None:
    """Refuse a block whose columns differ from `columns`, or that repeats an earlier one's sample and class.

    Such a block is probably another table or a copy, and must not be added to the rest.
    """
    earlier_labels: set[tuple[str, ...]] = set()
    for grid, layout, frame in parts:
        block_labels = set()
        if layout.value_columns:  # Single fish may well be of the same length.
            label_columns = [name for name in (*_SAMPLE_LABELS, *_CLASS_LABELS) if name in frame]
            block_labels = set(map(tuple, frame[label_columns].astype(str).to_numpy()))
        if block_labels & earlier_labels or set(frame) != columns:
            raise clash(grid, reading)
        earlier_labels |= block_labels


def _note_hidden_rows(grid: Grid, records: pd.DataFrame, reading: Reading) -> None:
    """Note the rows that were read although the sheet hides them."""
    if grid.hidden_rows and (hidden := sorted(set(grid.hidden_rows) & set(records["row"]))):
        reading.note(say.AT.format(say.SHEET.format(grid.sheet), tell.HIDDEN_ROWS.format(rows=some(hidden))))


def _without_sums(frames: dict[str, pd.DataFrame], reading: Reading) -> dict[str, pd.DataFrame]:
    """Return the frames without any sheet or block whose figures are the sum of others, whatever its name.

    Its fish would otherwise count twice. This is tried only on three or more frames of counts, of moderate size.
    """
    if len(frames) < 3 or reading.kind != "counts" or sum(map(len, frames.values())) > _MOST_COMPARED:
        return frames
    records = pd.concat(frames.values(), ignore_index=True)
    labels = [name for name in ("year", "month", *_CLASS_LABELS) if name in records]
    group_of_record = records[labels].astype(str).groupby(labels, dropna=False, sort=False).ngroup().to_numpy()
    frame_of_record = np.repeat(np.arange(len(frames)), [len(frame) for frame in frames.values()])
    amounts = records[[name for name in ("count", "weight_kg") if name in records]].to_numpy(float)
    are_sums = subtotals(amounts, frame_of_record, list(frames), group_of_record, reading, place(reading.name))
    for frame in (frame for frame, is_sum in zip(frames.values(), are_sums, strict=True) if is_sum):
        _list_as_totals(frame, reading)
    return {name: frame for (name, frame), is_sum in zip(frames.items(), are_sums, strict=True) if not is_sum}


def _list_as_totals(records: pd.DataFrame, reading: Reading) -> None:
    """List the rows of these records as totals that were left out."""
    amounts = [name for name in ("count", "weight_kg") if name in records]
    rows = records.groupby(ORIGIN, as_index=False, observed=True)[amounts].sum(min_count=1)
    reading.leave_out(rows, "total", tell.REASON_TOTAL)
    if reading.marks:
        reading.marks.as_totals(set(rows[ORIGIN].itertuples(index=False, name=None)))


def _sheet_records(grid: Grid, layout: Layout, reading: Reading, one_of_several: bool) -> pd.DataFrame | None:
    """Return the records of one table in its kind's columns, or None if it has no rows.

    Rows that cannot be read are moved to `left_out`. A cross-table of counts also gets the column `BLANK`, which tells
    a blank cell from a written 0.
    """
    entries = sheet_entries(grid, layout, reading, one_of_several)
    if not len(entries):
        return None
    replace_codes(entries)
    remember_unread_labels(entries)
    origin = entries.grid.origin(entries.rows)
    frame = pd.DataFrame({**dict(origin.items()), **kinds.KINDS[reading.kind].columns(entries)}, copy=False)
    if reading.kind == "counts" and layout.across:
        frame[BLANK] = np.logical_and.reduce([entries.fields[role].cells.blank for role in AMOUNTS if role in entries])
    if entries.bad:
        bad = sorted(entries.bad)
        reading.leave_out(frame.iloc[bad], "unreadable", [entries.bad[index] for index in bad])
        frame = frame.drop(index=bad)
    return frame


def _refuse_overlap(frames: dict[str, pd.DataFrame], reading: Reading) -> None:
    """Refuse sheets that share a sample, since a copy would count its fish twice.

    Samples are compared by the labels, such as year and market, that every sheet has. If there are none, the sheets
    cannot be told apart and are refused too.
    """
    common_labels = [name for name in _SAMPLE_LABELS if all(name in frame for frame in frames.values())]
    if not common_labels:
        raise reading.error(say.SEVERAL_SHEETS.format(sheets=listed(frames)))
    samples = {
        sheet: {
            tuple(fold(str(label)) for label in row) for row in frame[common_labels].drop_duplicates().to_numpy(object)
        }
        for sheet, frame in frames.items()
    }
    for one, other in combinations(samples, 2):
        if samples[one] & samples[other]:
            raise reading.error(say.SHEETS_OVERLAP.format(one=one, other=other), tries=_AS_FLEETS)


def _stacked(frames: list[pd.DataFrame], reading: Reading) -> pd.DataFrame:
    """Return the frames end to end, refusing those whose classes are of different sorts."""
    if len(frames) == 1:
        return frames[0]
    class_columns = {next((name for name in ("lower", "age", "grade") if name in frame), "") for frame in frames}
    if len(class_columns) > 1:
        raise reading.error(
            say.SEVERAL_SHEETS.format(sheets=listed(frame["sheet"].cat.categories[0] for frame in frames))
        )
    return end_to_end(frames)


def end_to_end(frames: list[pd.DataFrame]) -> pd.DataFrame:
    """Return the frames as one, with names as categories. Rows get an empty name where only other frames have one."""
    records = pd.concat(frames, ignore_index=True)
    texts = [name for name in ("sheet", *NAMES) if name in records]
    return records.assign(**{name: records[name].astype("str").fillna("").astype("category") for name in texts})


def _check_total(blocks: list[Found], details: pd.DataFrame, reading: Reading) -> None:
    """Warn where a sheet or a block of totals differs from the sum of the details.

    Only the grand sums of counts and of weights are compared, and not where either is 0. Several blocks may be parts of
    the total, such as its years, or one of them may be the whole.
    """
    frames = [frame for grid, layout in blocks if (frame := _left_out_as_totals(grid, layout, reading)) is not None]
    first_grid, _ = blocks[0]
    for name in ("count", "weight_kg"):
        by_block = [frame[name].sum() for frame in frames if name in frame]
        stated = sum(by_block)
        summed = details[name].sum() if name in details else 0
        if stated and summed and not np.isclose([stated, *by_block], summed, rtol=1e-4).any():
            message = tell.TOTAL_SHEET_DISAGREES.format(role=name, stated=figure(stated), summed=figure(summed))
            reading.warn("total_disagrees", message, place(reading.name, first_grid.sheet))


def _left_out_as_totals(grid: Grid, layout: Layout, reading: Reading) -> pd.DataFrame | None:
    """Read a block of totals and list its rows as left out. Return them, or None if they cannot be read."""
    unrecorded_reading = replace(reading, notes=[], warnings=[], left_out=[], decisions=[], marks=None)
    try:
        totals = _sheet_records(grid, layout, unrecorded_reading, one_of_several=False)
    except InputError:  # nothing is taken from it, so its faults do no harm
        return None
    if totals is not None:
        reading.mark(grid, range(grid.height), range(len(grid.columns)), "total")
        _list_as_totals(totals, replace(reading, marks=None))
    return totals
