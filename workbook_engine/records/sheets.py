"""The records of all the sheets and blocks of a file that have the table."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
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
from workbook_engine.records.layout.sheet_entries import sheet_entries
from workbook_engine.records.layout.subtotals import subtotals
from workbook_engine.records.layout.table_finder import find_tables
from workbook_engine.records.layout.table_shape import Layout
from workbook_engine.records.layout.titles import within
from workbook_engine.records.table import ORIGIN, figure, place
from workbook_engine.records.tables import kinds
from workbook_engine.records.tables.slips import check_nines
from workbook_engine.records.values.label_kinds import is_other_figure, length_kind
from workbook_engine.records.values.names import fold, is_total
from workbook_engine.text import Note, listed

Found = tuple[Grid, Layout]
_SAMPLE_LABELS = ("year", "month", "date", "market", "species", "gear")
_CLASS_LABELS = ("grade", "lower", "length_cm", "age")
_MOST_COMPARED = 50_000


def all_records(source: Source, reading: Reading) -> pd.DataFrame:
    """One frame, with `sheet` and `row`."""
    sheets, total_sheets = _tables(source, reading)
    read = {blocks[0][0].sheet: _blocks_records(blocks, reading, len(sheets) > 1) for blocks in sheets}
    frames = {sheet: frame for sheet, frame in read.items() if frame is not None}
    if not frames:
        raise reading.error(say.NO_DATA)
    if len(frames) > 1 and not reading.options.sheet:
        frames = _without_sums(frames, reading)
        _refuse_overlap(frames, reading)
    records = _stacked(list(frames.values()), reading)
    for blocks in total_sheets:
        reading.note(tell.TOTAL_SHEET.format(sheet=blocks[0][0].sheet))
        _check_total(*blocks[0], records, reading)
    lengths = [
        layout.headings["length_cm"].text for blocks in sheets for _, layout in blocks if "length_cm" in layout.headings
    ]
    if len({length_kind(text) for text in lengths} & {"fork", "total", "standard"}) > 1:
        reading.warn("length_kinds", tell.LENGTH_KINDS_DIFFER.format(kinds=some(lengths)))
    return records


def _tables(source: Source, reading: Reading) -> tuple[list[list[Found]], list[list[Found]]]:
    """The blocks of each sheet of details, and of each sheet of totals."""
    grids = [
        within(grid, *reading.options.window()) for grid in source.grids if not is_told(IGNORE, reading, grid.sheet)
    ]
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
    totals = [blocks for blocks in found if is_total(blocks[0][0].sheet) and not reading.options.sheet]
    totals = totals if len(totals) < len(found) else []
    details = [blocks for blocks in found if all(blocks is not total for total in totals)]
    firsts = [blocks[0] for blocks in details]
    rows = some([_header_rows(*table) for table in firsts])
    if source.encoding:
        reading.note(tell.READ_TEXT.format(encoding=source.encoding, rows=rows))
    elif firsts[0][0].sheet:
        reading.note(tell.READ_SHEETS.format(sheets=some([grid.sheet for grid, _ in firsts], 12), rows=rows))
    if passed := [grid.sheet for grid in failures if grid.columns] + source.hidden_sheets:
        reading.note(tell.SHEETS_PASSED.format(sheets=some(passed, 12)))
    # A sheet that lacks just one of the others' headers may have it mistyped.
    near: float
    if reading.kind == "counts":
        near = max(len(firsts[0][1].headings) - 1, 1)
    else:
        near = math.inf
    reading.warnings += [Note("sheet_not_read", one.text) for one in failures.values() if one.nearness >= near]
    if (code := firsts[0][0].lowestoft) is not None and LOWESTOFT_KINDS.get(code) != reading.kind:
        reading.warn("other_contents", tell.LOWESTOFT_CONTENTS.format(code=code))
    return details, totals


def _without_classes(grid: Grid, reading: Reading) -> list[Found]:
    """Landings with no grade, unless a column that was not understood may be one."""
    try:
        blocks = find_tables(grid, replace(reading, unclassed=True))
    except NoTableError:
        return []
    layout = blocks[0][1]
    measures = Header(blocks[0][0], layout.top, layout.bottom).measure_columns
    unknown = [layout.titles[column] for column in layout.ignored if column not in measures and not layout.across]
    explained = (
        heading_of(name) or NOT_FISH.search(name) or is_other_figure(name) or is_told(IGNORE, reading, name)
        for name in unknown
    )
    return blocks if all(explained) else []


def _header_rows(grid: Grid, layout: Layout) -> str:
    if layout.bottom < layout.top:
        return "-"
    top, bottom = (int(grid.row_numbers(row)) for row in (layout.top, layout.bottom))
    if top < bottom:
        return f"{top}-{bottom}"
    return str(top)


def _blocks_records(blocks: list[Found], reading: Reading, one_of_several: bool) -> pd.DataFrame | None:
    """The records of one sheet. Its blocks are read together only if no class of a sample is in two."""
    details = [one for one in blocks if TOTAL not in one[0].labels] or blocks
    details = [one for one in details if not is_told(IGNORE, reading, *one[0].labels.values())]
    read = [(grid, layout, _sheet_records(grid, layout, reading, one_of_several)) for grid, layout in details]
    parts = [(grid, layout, frame) for grid, layout, frame in read if frame is not None]
    if not parts:
        return None
    if len(blocks) > 1:
        reading.note(tell.BLOCKS.format(cells=some([grid.block for grid, _ in blocks])))
    frames = [frame for _, _, frame in parts]
    named = {" ".join(grid.labels.values()): frame for grid, _, frame in parts}
    if len(named) == len(parts) > 2:
        frames = list(_without_sums(named, reading).values())
    seen: set[tuple[str, ...]] = set()
    for grid, layout, frame in parts if len(parts) > 1 else ():
        labels = [name for name in (*_SAMPLE_LABELS, *_CLASS_LABELS) if name in frame]
        if layout.value_columns:
            own = set(map(tuple, frame[labels].astype(str).to_numpy()))
        else:
            own = set()
        if own & seen or set(frame) != set(frames[0]):
            raise clash(grid, reading)
        seen |= own
    records = _stacked(frames, reading)
    for total in (one for one in blocks if TOTAL in one[0].labels and all(one is not other for other in details)):
        _check_total(*total, records, reading)
    if hidden := sorted(set(blocks[0][0].hidden_rows) & set(records["row"] if blocks[0][0].hidden_rows else ())):
        reading.note(say.AT.format(say.SHEET.format(blocks[0][0].sheet), tell.HIDDEN_ROWS.format(rows=some(hidden))))
    return records


def _without_sums(frames: dict[str, pd.DataFrame], reading: Reading) -> dict[str, pd.DataFrame]:
    """Without the sheet or block that is the sum of the others, whatever its name."""
    if len(frames) < 3 or reading.kind != "counts" or sum(map(len, frames.values())) > _MOST_COMPARED:
        return frames
    records = pd.concat(frames.values(), ignore_index=True)
    labels = [name for name in ("year", "month", *_CLASS_LABELS) if name in records]
    groups = records[labels].astype(str).groupby(labels, dropna=False, sort=False).ngroup().to_numpy()
    parts = np.repeat(np.arange(len(frames)), [len(frame) for frame in frames.values()])
    amounts = records[[name for name in ("count", "weight_kg") if name in records]].to_numpy(float)
    sums = subtotals(amounts, parts, list(frames), groups, reading, place(reading.name))
    for frame in (frame for frame, is_sum in zip(frames.values(), sums, strict=True) if is_sum):
        _list_as_totals(frame, reading)
    return {name: frame for (name, frame), is_sum in zip(frames.items(), sums, strict=True) if not is_sum}


def _list_as_totals(records: pd.DataFrame, reading: Reading) -> None:
    amounts = [name for name in ("count", "weight_kg") if name in records]
    rows = records.groupby(ORIGIN, as_index=False, observed=True)[amounts].sum(min_count=1)
    reading.leave_out(rows, "total", tell.REASON_TOTAL)
    if reading.marks:
        reading.marks.as_totals(set(rows[ORIGIN].itertuples(index=False, name=None)))


def _sheet_records(grid: Grid, layout: Layout, reading: Reading, one_of_several: bool) -> pd.DataFrame | None:
    entries = sheet_entries(grid, layout, reading, one_of_several)
    if not len(entries):
        return None
    origin = grid.origin(entries.rows)
    frame = pd.DataFrame({**dict(origin.items()), **kinds.KINDS[reading.kind].columns(entries)}, copy=False)
    check_nines(entries)
    if entries.bad:
        bad = sorted(entries.bad)
        reading.leave_out(frame.iloc[bad], "unreadable", [entries.bad[index] for index in bad])
        frame = frame.drop(index=bad)
    return frame


def _refuse_overlap(frames: dict[str, pd.DataFrame], reading: Reading) -> None:
    """Sheets are read together only if they are of different samples: a copy would count its fish twice."""
    shared = [name for name in _SAMPLE_LABELS if all(name in frame for frame in frames.values())]
    if not shared:
        raise reading.error(say.SEVERAL_SHEETS.format(sheets=listed(frames)))
    samples = {
        sheet: {tuple(fold(str(label)) for label in row) for row in frame[shared].drop_duplicates().to_numpy(object)}
        for sheet, frame in frames.items()
    }
    for one, other in combinations(samples, 2):
        if samples[one] & samples[other]:
            raise reading.error(say.SHEETS_OVERLAP.format(one=one, other=other))


def _stacked(frames: list[pd.DataFrame], reading: Reading) -> pd.DataFrame:
    if len(frames) == 1:
        return frames[0]
    if len({next((name for name in ("lower", "age", "grade") if name in frame), "") for frame in frames}) > 1:
        raise reading.error(
            say.SEVERAL_SHEETS.format(sheets=listed(frame["sheet"].cat.categories[0] for frame in frames))
        )
    records = pd.concat(frames, ignore_index=True)
    texts = [name for name in ("sheet", *NAMES) if name in records]
    return records.assign(**{name: records[name].astype("str").fillna("").astype("category") for name in texts})


def _check_total(grid: Grid, layout: Layout, details: pd.DataFrame, reading: Reading) -> None:
    try:
        totals = _sheet_records(
            grid, layout, replace(reading, notes=[], warnings=[], left_out=[], decisions=[], marks=None), False
        )
    except InputError:  # nothing is taken from it, so its faults do no harm
        return
    if totals is None:
        return
    reading.mark(grid, range(grid.height), range(len(grid.columns)), "total")
    _list_as_totals(totals, replace(reading, marks=None))
    for name in (name for name in ("count", "weight_kg") if name in totals and name in details):
        stated = totals[name].sum()
        summed = details[name].sum()
        if stated and summed and not np.isclose(stated, summed, rtol=1e-4):
            message = tell.TOTAL_SHEET_DISAGREES.format(role=name, stated=figure(stated), summed=figure(summed))
            reading.warn("total_disagrees", message, place(reading.name, grid.sheet))
