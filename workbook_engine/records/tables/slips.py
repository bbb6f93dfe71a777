"""These warn of cells and rows that can be read, but look like slips of the pen."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Floats, shown
from workbook_engine.records.layout.column_roles import KEEP, is_told
from workbook_engine.records.layout.entries import Columns, Entries
from workbook_engine.records.layout.header_roles import NAMES, PERIODS
from workbook_engine.records.layout.table_shape import WHEN_KEY_HOLDS
from workbook_engine.records.values.numbers import is_number

_LABELS = (*PERIODS, *WHEN_KEY_HOLDS, *NAMES, "grade", "sample", "age", "unit")
_LONGEST_LIST = 20_000
# Where 5 fish are expected, none are found less than once in 100 times.
_MANY_FISH = 5


def check_list(entries: Entries, columns: Columns, figures: Mapping[str, Floats]) -> None:
    """Warn of a class that stands twice, or a count that seems forgotten, in a list of classes.

    Cross-tables, DataFrames and ledgers of dated records are not checked. Repeats are allowed in a list that has
    negative amounts, which are corrections.
    """
    listed = not (entries.layout.across or entries.reading.from_frame or "date" in columns)
    if not listed or not 3 <= len(entries) <= _LONGEST_LIST or entries.bad:
        return
    order = next((np.asarray(columns[name], dtype=float) for name in ("lower", "age") if name in columns), None)
    if order is not None and "count" in entries:
        _blank_counts(entries, order, figures["count"])
    if not any((amounts < 0).any() for amounts in figures.values()):
        _classes_twice(entries, columns)


def _blank_counts(entries: Entries, order: Floats, count: Floats) -> None:
    """Warn of a blank count between two classes of many fish, which was read as 0 but may have been forgotten.

    `order` has each row's length or age.
    """
    blank = entries.fields["count"].cells.blank & (count == 0)
    filled = np.flatnonzero(~blank)
    gaps = np.flatnonzero(blank)
    next_filled = np.searchsorted(filled, gaps)
    inside = (next_filled > 0) & (next_filled < len(filled))
    gaps = gaps[inside]
    before = filled[next_filled[inside] - 1]
    after = filled[next_filled[inside]]
    # Where the classes turn back, another sample begins. A long stretch of blanks lies between two cohorts.
    between = ((order[gaps] - order[before]) * (order[after] - order[gaps]) > 0) & (after - before <= 3)
    rows = entries.rows[gaps[between & (np.minimum(count[before], count[after]) >= _MANY_FISH)]]
    if len(rows):
        reason = ask.BLANK_AMID_FISH.format(rows=some(entries.grid.origin(rows)["row"]))
        entries.reading.warn("blank_count", reason, entries.reading.place(entries.grid, int(rows[0])))


def _classes_twice(entries: Entries, columns: Columns) -> None:
    """Warn of the few classes that stand twice in a list that otherwise has one row for each.

    A few is one row, or up to a tenth of them. With more, repeats are how the list is kept, and its rows are meant to
    be added.
    """
    role = next(role for role in ("length_cm", "lower", "age", "grade") if role in entries)
    labels = {name: one.cells.codes for name, one in entries.fields.items() if name in (*_LABELS, "fish_per_box")}
    frame = pd.DataFrame(labels | {name: np.asarray(columns[name]) for name in ("lower", "upper") if name in columns})
    for column in entries.layout.ignored:  # a boat or a sex on every row tells the rows apart
        cells = entries.grid.columns[column].take(entries.rows)
        if not cells.blank.any() and not all(map(is_number, cells.values)):
            frame[f"column {column}"] = cells.codes
    again = frame.duplicated().to_numpy()
    if len(frame) < 4 or not 0 < again.sum() <= max(1, len(frame) // 10):
        return
    groups = frame.groupby(list(frame), dropna=False, sort=False).ngroup().to_numpy()
    for index in np.flatnonzero(again)[:5].tolist():
        label = shown(entries.fields[role].cells[index])
        reading = entries.reading
        if label and not is_told(KEEP, reading, label):
            rows = entries.grid.origin(entries.rows[groups == groups[index]])["row"]
            reason = ask.CLASS_TWICE.format(label=label, rows=some(rows))
            where = reading.place(entries.grid, int(entries.rows[index]))
            reading.decide("label_repeats", "guess", reason, "column", [f"{KEEP}={label}"], where=where)
