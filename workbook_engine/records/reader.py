"""`read_table` is the one way in which every table is read."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.account import BLANK, Account, TableError
from workbook_engine.records.advice import advised
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.sources import Source, open_file, open_frame
from workbook_engine.records.layout.column_roles import NONE, assignments
from workbook_engine.records.layout.header_roles import NAMES
from workbook_engine.records.layout.no_table import NoTableError
from workbook_engine.records.layout.published.choice import is_better, is_beyond_doubt
from workbook_engine.records.layout.published.listing import as_plain_list
from workbook_engine.records.layout.published.rectangles import NotPublishedError
from workbook_engine.records.layout.titles import within
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.sheets import all_records
from workbook_engine.records.shown_cells import Marks, sums_of
from workbook_engine.records.table import ORIGIN, Table
from workbook_engine.records.tables import kinds
from workbook_engine.records.unused_options import check_obeyed
from workbook_engine.text import listed

KINDS = tuple(kinds.KINDS)


def read_table(
    kind: str,
    source: Path | str | pd.DataFrame,
    options: ReadOptions = ReadOptions(),  # noqa: B008 (it is frozen)
    *,
    name: str | None = None,
    keep_bad_rows: bool = False,
    unclassed: bool = False,
    class_optional: bool = False,
    show: bool = False,
    advise: bool = True,
) -> Table:
    """Read a file or a DataFrame as a table of one of `KINDS`. A refusal is a `TableError`.

    `name` stands for the source in messages. With `keep_bad_rows`, rows that cannot be read are listed in `left_out`
    and raise no `InputError`; a fault of the whole file still does. With `unclassed`, landings in a counts table need
    no grade, and have an empty one; with `class_optional`, only if the table has no class at all. With `show`, the
    account has the cells and the sums. With `advise`, a refusal tries the options that it suggests.
    """
    if kind not in KINDS:
        raise InputError(say.BAD_KIND.format(kind=kind, kinds=listed(KINDS)))
    assignments(options)  # A malformed --column is refused before the file is opened.
    label = name or (kind if isinstance(source, pd.DataFrame) else Path(source).name)

    @cache
    def opened(opening_options: ReadOptions) -> Source:
        if isinstance(source, pd.DataFrame):
            return open_frame(source, label)
        return open_file(Path(source), label, opening_options)

    def fresh(given: ReadOptions) -> Reading:
        return Reading(
            kind=kind,
            name=label,
            options=given,
            keep_bad_rows=keep_bad_rows,
            unclassed=unclassed and kind == "counts",
            year_start=given.year_start,
            from_frame=isinstance(source, pd.DataFrame),
            class_optional=class_optional,
        )

    def attempt(given: ReadOptions) -> Table:
        """Read the top of the file with other options, marking its cells so that advice can see what is left unread."""
        return _best_table(opened(given.for_opening()).top(limits.ROWS_TRIED), replace(fresh(given), marks=Marks()))

    reading = replace(fresh(options), marks=Marks() if show else None)
    grids = []
    try:
        grids = opened(options.for_opening()).grids
        return _best_table(opened(options.for_opening()), reading)
    except InputError as error:
        if advise:
            text, open_decisions = advised(error, reading, grids, attempt)
        else:
            text, open_decisions = (error.text, [])
        if reading.marks:
            sheets = [reading.marks.sheet(grid, "unread") for grid in grids]
        else:
            sheets = []
        raise TableError(text, Account(open_decisions + reading.decisions, reading.units, [], sheets)) from None


def _best_table(opened: Source, reading: Reading) -> Table:
    """Read a file by its headers, and for a counts table perhaps also by its structure, and return the better.

    The reading by structure is for landings as governments publish them. It is tried if the first reading fails or is
    not beyond doubt. If both fail, the first refusal is raised, unless that found no table and the second has a refusal
    of its own.
    """
    if reading.kind != "counts" or reading.from_frame:
        return _table(opened, reading)
    structure_reading = reading.afresh()
    try:
        by_headers = _table(opened, reading)
    except InputError as refusal:
        try:
            return _published_table(opened, structure_reading)
        except NotPublishedError:
            raise refusal from None
        except InputError as error:
            raise (error if isinstance(refusal, NoTableError) else refusal) from None
    if is_beyond_doubt(by_headers):
        return by_headers
    try:
        by_structure = _published_table(opened, structure_reading)
    except (NotPublishedError, InputError):
        return by_headers
    return by_structure if is_better(by_structure, by_headers) else by_headers


def _published_table(opened: Source, reading: Reading) -> Table:
    """Read a file by its structure: turn each published table into a plain list, and read those lists.

    Other sheets are read as they are. Raise `NotPublishedError` if no sheet is such a table.
    """
    grids = []
    for grid in opened.grids:
        trial = reading.afresh()
        asked_for = within(grid, *reading.options.window())
        try:
            grids.append(as_plain_list(asked_for, trial))
        except NotPublishedError:
            grids.append(asked_for)
        else:
            reading.take_over(trial)
    found_a_published_table = bool(reading.notes)  # `as_plain_list` leaves a note for each list that it makes
    if not found_a_published_table:
        raise NotPublishedError
    # The range has been cut, and the lists have headers of their own for what --column named.
    roles_in_lists = {role for grid in grids for role in grid.row(0)} & set(NAMES)
    column_options = [
        one for one in reading.options.column if one.partition("=")[0] not in roles_in_lists or one.endswith(NONE)
    ]
    reading.options = replace(reading.options, range=None, column=tuple(column_options))
    return _table(replace(opened, grids=grids), reading, shown=opened)


def _table(opened: Source, reading: Reading, shown: Source | None = None) -> Table:
    """Read the sheets of an opened file into one table. `shown` is the file as it was, if they have been rearranged.

    A table with no rows is refused, unless `keep_bad_rows` has rows that were left out to report. The columns that say
    where each record came from are moved from the frame to the table's `origin`.
    """
    shown = shown or opened
    kind = reading.kind
    records = all_records(opened, reading)
    frame = kinds.KINDS[kind].finish(records, reading).reset_index(drop=True)
    if frame.empty and not (reading.keep_bad_rows and reading.left_out):
        raise reading.error(say.NO_DATA)
    check_obeyed(reading, shown, frame)
    left_out = reading.left_out_frame()
    if len(left_out):
        _note_left_out(left_out, reading)

    origin_columns = list(ORIGIN)
    # A frame with a column for each age has each figure's source row in a column such as "row 3": see `Table.place`.
    if kind != "index":  # An index may have any name.
        origin_columns += [name for name in frame if str(name).startswith("row ") or name == BLANK]
    tidy = _typed(frame.drop(columns=origin_columns), kind)
    tidy.attrs |= reading.attrs
    account = Account(reading.decisions, reading.units)
    if reading.marks:
        sheets = [reading.marks.sheet(grid, "left_out") for grid in shown.grids]
        account = replace(account, sums=sums_of(tidy, kind), sheets=sheets)
    return Table(
        kind=kind,
        frame=tidy,
        name=reading.name,
        sha256=opened.sha256,
        notes=tuple(reading.notes),
        warnings=tuple(reading.warnings),
        left_out=left_out,
        origin=frame[origin_columns],
        year_start=reading.year_start,
        account=account,
        month_spans=reading.month_spans,
    )


def _note_left_out(left_out: pd.DataFrame, reading: Reading) -> None:
    """Note which rows were left out as totals, and which as notes."""
    on_several_sheets = left_out["sheet"].nunique() > 1
    for reasons, note in ((["total"], tell.TOTAL_ROWS), (["heading", "note"], tell.TEXT_ROWS)):
        rows = left_out[left_out["reason"].isin(reasons)]
        if len(rows):
            places = rows["sheet"] + "!" + rows["row"].astype(str) if on_several_sheets else rows["row"].sort_values()
            reading.note(note.format(rows=some(places)))


def _typed(frame: pd.DataFrame, kind: str) -> pd.DataFrame:
    """Make years and months whole, and names text. In `counts`, with its millions of rows, names stay categories."""
    # The other columns of `index` are named by the user.
    periods = ("year",) if kind == "index" else ("year", "month")
    names = () if kind == "index" else NAMES
    for name in frame.columns.intersection(periods):
        frame[name] = frame[name].astype("Int64" if frame[name].hasnans else "int64")
    for name in frame.columns.intersection(names):
        if kind == "counts":
            labels = frame[name].cat
            # Only the names that some row has are kept, in sorted order.
            used = np.bincount(labels.codes, minlength=len(labels.categories)) > 0
            frame[name] = labels.set_categories(labels.categories[used].sort_values())
        else:
            frame[name] = frame[name].astype("str")
    return frame
