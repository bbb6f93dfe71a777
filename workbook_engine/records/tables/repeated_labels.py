"""In some tables a label may have only one row."""

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import shown
from workbook_engine.records.layout.column_roles import ONLY
from workbook_engine.records.layout.data_rows import last_true
from workbook_engine.records.layout.entries import Entries
from workbook_engine.records.layout.header_roles import PART
from workbook_engine.records.table import place
from workbook_engine.records.values.names import fold

_MOST_PARTS = 30


def refuse_repeats(frame: pd.DataFrame, labels: pd.DataFrame, reading: Reading) -> None:
    """Refuse the first row whose labels an earlier one has. If another column tells the two apart, name that.

    `labels` has the columns of `frame` that must tell its rows apart. The other columns come from
    `remember_unread_labels`, and the refusal offers to keep only the rows with one of their words.
    """
    repeats = labels.duplicated()
    if not repeats.any():
        return
    again = frame.loc[repeats.idxmax()]
    first = frame.loc[(labels == labels.loc[again.name]).all(axis=1).idxmax()]
    values = (again[name] for name in labels if again[name] == again[name])  # NaN does not equal itself.
    what = " / ".join(value if isinstance(value, str) else f"{value:g}" for value in values)
    where = place(reading.name, again["sheet"], int(again["row"]))
    for header, words in reading.unread_labels.items():
        one, other = (words.get((row["sheet"], int(row["row"])), "") for row in (first, again))
        if one and other and one != other:
            message = say.REPEATED_BUT_FOR.format(what=what, row=first["row"], header=header, one=one, other=other)
            tries = [f"gear={header}"] if reading.kind == "catch" else []
            tries += [f"{ONLY}={word}" for word in dict.fromkeys(words.values())]
            raise reading.error(message, where, [("column", one) for one in tries])
    raise reading.error(say.REPEATED.format(what=what, row=first["row"]), where)


def remember_unread_labels(entries: Entries) -> None:
    """Keep the words of the columns that the frame will not have, for the refusal of a repeated row.

    Only columns of a few recurring words are kept, and a blank stands for the word above it. A counts table needs none,
    since its repeated rows are added up.
    """
    grid = entries.grid
    layout = entries.layout
    if entries.reading.kind == "counts" or not grid.is_small:
        return
    rows = np.unique(entries.rows)
    parts = [layout.label_columns[PART]] if PART in layout.label_columns else []
    for column in (*parts, *layout.ignored):
        cells = grid.columns[column].take(rows)
        if 1 < len(cells.values) <= min(_MOST_PARTS, len(rows) / 2 + 1):
            above = np.maximum(last_true(~cells.blank), 0)
            words = entries.reading.unread_labels.setdefault(layout.titles[column], {})
            for number, row in zip(grid.row_numbers(rows).tolist(), above.tolist(), strict=True):
                words[grid.sheet, number] = shown(cells[row])


def class_labels(frame: pd.DataFrame) -> pd.DataFrame:
    """Return the columns that identify each row's class: its length bounds, or else its folded grade."""
    if "lower" in frame:
        return frame[["lower", "upper"]]
    return frame[["grade"]].astype("str").map(fold)
