"""Columns and rows that were not read get a note, or a warning if they seem to matter."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.header import filled_right
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.layout.totals import Details
from workbook_engine.records.values.label_kinds import is_other_figure, is_sexes, length_kind, role_of_name
from workbook_engine.records.values.numbers import is_number, number_or_nan


def report_unused(body: Body, details: Details) -> None:
    """Note the columns that were not read, and warn of any unread cells that may matter.

    Those are figures that seem to belong to the table, data above the header, and a column that tells samples apart
    which are now added together.
    """
    layout = body.layout
    reading = body.reading
    sheet = body.reading.place(body.grid)
    ignored = [column for column in layout.ignored if (details.rows & ~body.columns[column].blank).any()]
    strays = [column for column in ignored if _seems_to_belong(body, column, details.rows)]
    if others := [column for column in ignored if column not in strays]:
        reading.note(tell.IGNORED_COLUMNS.format(columns=some([layout.titles[column] for column in others])))
    if strays:
        titles = some([layout.titles[column] for column in strays])
        reading.warn("numbers_not_read", tell.STRAY_COLUMNS.format(columns=titles), sheet)
    if above := [int(body.grid.row_numbers(index)) for index in range(layout.top) if _looks_like_data(body, index)]:
        reading.warn("numbers_not_read", tell.ROWS_ABOVE.format(rows=some(above)), sheet)
    if title := _parting_samples(body, details, others):
        reading.warn("samples_pooled", tell.SAMPLES_POOLED.format(header=title), sheet)


def _seems_to_belong(body: Body, column: int, rows: Mask) -> bool:
    """Say whether an unread column seems to hold figures of the table, which would then be lost.

    It must have positive numbers right of the labels: under an unexplained header in a cross-table, or under no header
    beside a list of single fish.
    """
    layout = body.layout
    reading = body.reading
    title = layout.titles[column]
    over = filled_right(body.header.upper)[column]
    more_fish = not layout.value_columns and body.grid.row(layout.bottom)[column] == ""
    if not (layout.across or more_fish) or column <= max(layout.label_columns.values(), default=0):
        return False
    if heading_of(title) or NOT_FISH.search(title):
        return False
    if any(is_summary(word) or is_other_figure(shown(word)) for word in (title, over)):
        return False
    if any(decision.taken == f"{IGNORE}={title}" for decision in reading.decisions):
        return False  # An earlier step left it out and said why.
    if any(is_told(IGNORE, reading, name) for name in (title, body.header.letter(column), shown(over))):
        return False
    return any(number_or_nan(cell) > 0 for cell in body.columns[column].take(rows).values)


def _looks_like_data(body: Body, index: int) -> bool:
    """Say whether a row above the header has all its labels and a figure."""
    row = body.grid.row(index)
    layout = body.layout
    labels = [shown(row[column]) for column in layout.label_columns.values()]
    titled = any(not label or heading_of(label) or label[-1] in ":：" for label in labels)
    return not titled and any(is_number(row[column]) for column in layout.value_columns)


def _takes_turns(body: Body, column: int, rows: Mask) -> bool:
    """Say whether a column has two or three words with equally many rows, such as this year and last year.

    Such rows may not be meant to be added. Sexes, boats, markets, gears and species do not count, since those do add
    up.
    """
    if len(body.columns[column].values) > 8:
        return False
    cells = body.columns[column].take(rows)
    words = [shown(cell) for cell in cells.values]
    equally_many = len(words) in (2, 3) and len(set(np.bincount(cells.codes))) == 1 and not any(map(is_number, words))
    add_up = is_sexes(words) or any(role_of_name(word) or word.endswith("丸") for word in words)
    already_warned_of = any(one.taken == f"{KEEP}={word}" for one in body.reading.decisions for word in words)
    if not equally_many or add_up or already_warned_of:
        return False
    return not any(is_told(KEEP, body.reading, word) for word in words)


def _parting_samples(body: Body, details: Details, columns: list[int]) -> str | None:
    """Return the header of an unread column that seems to tell samples apart, as a station would, or None.

    It is one of `columns`, and is all that distinguishes rows with the same labels. Records with dates are meant to be
    added, so there only a column that passes `_takes_turns` can count.
    """
    layout = body.layout
    rows = details.rows
    if body.reading.kind != "counts" or not layout.value_columns or "date" in layout.headings:
        return None
    if {"date", "month"} & layout.roles:
        columns = [column for column in columns if _takes_turns(body, column, rows)]
    if not columns:
        return None
    labels = pd.DataFrame({role: cells.codes[rows] for role, cells in details.labels.items()})
    if not labels.duplicated().any():
        return None
    for column in columns:
        cells = body.columns[column].take(rows)
        recurs = 2 * len(cells.values) <= len(cells)
        explained = NOT_FISH.search(layout.titles[column]) or all(length_kind(shown(cell)) for cell in cells.values)
        if recurs and not explained and not labels.assign(part=cells.codes).duplicated().any():
            return layout.titles[column]
    return None
