"""Columns and rows that were not read: a note for most, and a warning for those that seem to matter."""

import numpy as np
import pandas as pd

from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.crosstab import NOT_FISH
from workbook_engine.records.layout.data_rows import Body
from workbook_engine.records.layout.header import Header, filled_right
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.label_runs import is_summary
from workbook_engine.records.layout.totals import Details
from workbook_engine.records.values.label_kinds import is_other_figure, is_sexes, length_kind, role_of_name
from workbook_engine.records.values.numbers import is_number, number_or_nan


def report_unused(body: Body, details: Details) -> None:
    """Say what was passed over."""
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
    """Numbers under an odd header in a cross-table, or under none beside a list of single fish."""
    layout = body.layout
    title = body.layout.titles[column]
    header = Header(body.grid, layout.top, layout.bottom)
    over = filled_right(header.upper)[column]
    more_fish = not layout.value_columns and body.grid.row(layout.bottom)[column] == ""
    return (
        (layout.across is not None or more_fish)
        and column > max(layout.label_columns.values(), default=0)
        and not (heading_of(title) or is_summary(title) or NOT_FISH.search(title) or is_other_figure(title))
        and not (is_other_figure(shown(over)) or is_summary(over))
        and not any(f"{IGNORE}={title}" == one.taken for one in body.reading.decisions)
        and not any(is_told(IGNORE, body.reading, name) for name in (title, header.letter(column), shown(over)))
        and any(number_or_nan(cell) > 0 for cell in body.columns[column].take(rows).values)
    )


def _looks_like_data(body: Body, index: int) -> bool:
    row = body.grid.row(index)
    layout = body.layout
    labels = [shown(row[column]) for column in layout.label_columns.values()]
    titled = any(not label or heading_of(label) or label[-1] in ":：" for label in labels)
    return not titled and any(is_number(row[column]) for column in layout.value_columns)


def _takes_turns(body: Body, column: int, rows: Mask) -> bool:
    """Whether two or three words have as many rows each, and name nothing that can be added up."""
    if len(body.columns[column].values) > 8:
        return False
    cells = body.columns[column].take(rows)
    words = [shown(cell) for cell in cells.values]
    even = len(words) in (2, 3) and len(set(np.bincount(cells.codes))) == 1 and not any(map(is_number, words))
    added = is_sexes(words) or any(role_of_name(word) or word.endswith("丸") for word in words)
    doubted = any(one.taken == f"{KEEP}={word}" for one in body.reading.decisions for word in words)
    return even and not (added or doubted or any(is_told(KEEP, body.reading, word) for word in words))


def _parting_samples(body: Body, details: Details, columns: list[int]) -> str | None:
    """The header of an unknown column that alone tells repeated classes apart, as a station or a data set would.

    Dated records are added up, unless each comes two or three times over, as this year's and last year's do.
    """
    layout = body.layout
    rows = details.rows
    if not (columns and body.reading.kind == "counts" and layout.value_columns):
        return None
    if {"date", "month"} & layout.roles:
        columns = [column for column in columns if "date" not in layout.headings and _takes_turns(body, column, rows)]
    if not columns:
        return None
    labels = pd.DataFrame({role: cells.codes[rows] for role, cells in details.labels.items()})
    for column in columns if labels.duplicated().any() else ():
        cells = body.columns[column].take(rows)
        few = (
            2 * len(cells.values) <= len(cells)
            and not all(length_kind(shown(cell)) for cell in cells.values)
            and not NOT_FISH.search(layout.titles[column])
        )
        if few and not labels.assign(part=cells.codes).duplicated().any():
            return layout.titles[column]
    return None
