"""`read_table`: the one way in which every table is read."""

import math
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import Account, TableError
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.shown_cells import Marks, sums_of
from workbook_engine.records.step1_files.grid import Grid
from workbook_engine.records.step1_files.sources import Source, open_file, open_frame
from workbook_engine.records.step2_values.names import fold, is_total
from workbook_engine.records.step3_layout.column_roles import assignments
from workbook_engine.records.step3_layout.header_roles import NAMES
from workbook_engine.records.step3_layout.sheet_entries import sheet_entries
from workbook_engine.records.step3_layout.table_finder import NoTableError, find_table
from workbook_engine.records.step3_layout.table_shape import Layout
from workbook_engine.records.step4_tables import kinds
from workbook_engine.records.table import ORIGIN, Table, figure, place
from workbook_engine.text import Note, listed

KINDS = tuple(kinds.KINDS)
_SAMPLE_LABELS = ("year", "month", "date", "market", "species", "gear")


def read_table(
    kind: str,
    source: Path | str | pd.DataFrame,
    options: ReadOptions = ReadOptions(),  # noqa: B008 (it is frozen)
    *,
    name: str | None = None,
    keep_bad_rows: bool = False,
    unclassed: bool = False,
    show: bool = False,
) -> Table:
    """Read a file or a DataFrame as a table of one of `KINDS`.

    `name` stands for the source in messages. With `keep_bad_rows`, rows that cannot be read are listed in `left_out`
    and raise no `InputError`; a fault of the whole file still does. With `unclassed`, landings in a counts table need
    no grade, and have an empty one. With `show`, the account has the cells and the sums. A refusal is a `TableError`.
    """
    if kind not in KINDS:
        raise InputError(say.BAD_KIND.format(kind=kind, kinds=listed(KINDS)))
    assignments(options)
    if isinstance(source, pd.DataFrame):
        name = name or kind
        opened = open_frame(source, name)
    else:
        name = name or Path(source).name
        opened = open_file(Path(source), name, options)
    reading = Reading(kind, name, options, keep_bad_rows, unclassed and kind == "counts", year_start=options.year_start)
    reading.marks = Marks() if show else None
    try:
        return _table(opened, reading)
    except InputError as error:
        sheets = [reading.marks.sheet(grid, "unread") for grid in opened.grids] if reading.marks else []
        raise TableError(error.text, Account(reading.decisions, reading.units, [], sheets)) from None


def _table(opened: Source, reading: Reading) -> Table:
    kind = reading.kind
    frame = kinds.KINDS[kind].finish(_records(opened, reading), reading).reset_index(drop=True)
    if frame.empty and not (reading.keep_bad_rows and reading.left_out):
        raise reading.error(say.NO_DATA)
    left_out = reading.left_out_frame()
    _note_left_out(left_out, reading)
    origin = [*ORIGIN, *(name for name in frame if str(name).startswith("row ") and kind != "index")]
    tidy = _typed(frame.drop(columns=origin), kind)
    tidy.attrs |= reading.attrs
    account = Account(reading.decisions, reading.units)
    if reading.marks:
        sheets = [reading.marks.sheet(grid, "left_out") for grid in opened.grids]
        account = replace(account, sums=sums_of(tidy, kind), sheets=sheets)
    said = tuple(reading.notes), tuple(reading.warnings)
    return Table(
        kind,
        tidy,
        reading.name,
        opened.sha256,
        *said,
        left_out,
        frame[origin],
        reading.year_start,
        account,
        reading.month_spans,
    )


def _note_left_out(left_out: pd.DataFrame, reading: Reading) -> None:
    several = left_out["sheet"].nunique() > 1
    for reasons, note in ((["total"], tell.TOTAL_ROWS), (["heading", "note"], tell.TEXT_ROWS)):
        rows = left_out[left_out["reason"].isin(reasons)]
        if len(rows):
            reading.note(
                note.format(
                    rows=some(rows["sheet"] + "!" + rows["row"].astype(str) if several else rows["row"].sort_values())
                )
            )


def _records(source: Source, reading: Reading) -> pd.DataFrame:
    """The records of every sheet that has the table."""
    tables, total_sheets = _tables(source, reading)
    frames = {grid.sheet: _sheet_records(grid, layout, reading, len(tables) > 1) for grid, layout in tables}
    frames = {sheet: frame for sheet, frame in frames.items() if frame is not None}
    if not frames:
        raise reading.error(say.NO_DATA)
    if len(frames) > 1 and not reading.options.sheet:
        _refuse_overlap(frames, reading)
    records = _stacked(list(frames.values()), reading)
    for grid, layout in total_sheets:
        _check_total_sheet(grid, layout, records, reading)
    return records


def _tables(source: Source, reading: Reading) -> tuple[list[tuple[Grid, Layout]], list[tuple[Grid, Layout]]]:
    """The sheets of details and the sheets of totals."""
    found, failures = [], {}
    for grid in source.grids:
        try:
            found.append(find_table(grid.cut(*reading.options.window()), reading))
        except NoTableError as error:
            if reading.options.sheet:
                raise
            failures[grid] = error
    if not found:
        raise max(failures.values(), key=lambda error: error.nearness, default=reading.error(say.EMPTY))
    totals = [table for table in found if is_total(table[0].sheet) and not reading.options.sheet]
    totals = totals if len(totals) < len(found) else []
    details = [table for table in found if all(table is not total for total in totals)]
    rows = some([_header_rows(*table) for table in details])
    if source.encoding:
        reading.note(tell.READ_TEXT.format(encoding=source.encoding, rows=rows))
    elif details[0][0].sheet:
        reading.note(tell.READ_SHEETS.format(sheets=some([grid.sheet for grid, _ in details], 12), rows=rows))
    if passed := [grid.sheet for grid in failures if grid.columns] + source.hidden_sheets:
        reading.note(tell.SHEETS_PASSED.format(sheets=some(passed, 12)))
    # A sheet that lacks just one of the others' headers may have it mistyped.
    near = max(len(details[0][1].headings) - 1, 1) if reading.kind == "counts" else math.inf
    reading.warnings += [Note("sheet_not_read", one.text) for one in failures.values() if one.nearness >= near]
    return details, totals


def _header_rows(grid: Grid, layout: Layout) -> str:
    top, bottom = grid.first_row + layout.top, grid.first_row + layout.bottom
    return (
        str(grid.first_row) if grid.turned else "-" if bottom < top else f"{top}-{bottom}" if top < bottom else str(top)
    )


def _sheet_records(grid: Grid, layout: Layout, reading: Reading, one_of_several: bool) -> pd.DataFrame | None:
    entries = sheet_entries(grid, layout, reading, one_of_several)
    if not len(entries):
        return None
    origin = grid.origin(entries.rows)
    frame = pd.DataFrame({**dict(origin.items()), **kinds.KINDS[reading.kind].columns(entries)}, copy=False)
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


def _check_total_sheet(grid: Grid, layout: Layout, details: pd.DataFrame, reading: Reading) -> None:
    reading.note(tell.TOTAL_SHEET.format(sheet=grid.sheet))
    try:
        totals = _sheet_records(grid, layout, replace(reading, notes=[], warnings=[], left_out=[], marks=None), False)
    except InputError:  # nothing is taken from it, so its faults do no harm
        return
    if totals is None:
        return
    amounts = [name for name in ("count", "weight_kg") if name in totals and name in details]
    rows = totals.groupby(ORIGIN, as_index=False)[amounts].sum(min_count=1)
    reading.leave_out(rows, "total", tell.REASON_TOTAL)
    for name in amounts:
        stated, summed = totals[name].sum(), details[name].sum()
        if stated and summed and not np.isclose(stated, summed, rtol=1e-4):
            message = tell.TOTAL_SHEET_DISAGREES.format(role=name, stated=figure(stated), summed=figure(summed))
            reading.warn("total_disagrees", message, place(reading.name, grid.sheet))


def _typed(frame: pd.DataFrame, kind: str) -> pd.DataFrame:
    """Whole years and months. Names are categories in `counts`, which may have millions of rows, and text elsewhere."""
    for name in ("year", "month")[: 1 if kind == "index" else 2]:
        if name in frame:
            frame[name] = frame[name].astype("Int64" if frame[name].hasnans else "int64")
    for name in NAMES if kind != "index" else ():
        if name in frame and kind == "counts":
            names = frame[name].cat
            used = np.bincount(names.codes, minlength=len(names.categories)) > 0
            frame[name] = names.set_categories(names.categories[used].sort_values())
        elif name in frame:
            frame[name] = frame[name].astype("str")
    return frame
