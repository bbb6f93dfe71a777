"""A difference as titled tables, for the console and the page."""

from collections.abc import Iterator

import pandas as pd

from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.diff.own_workbooks import Difference
from workbook_engine.checking.review import words as review
from workbook_engine.checking.words_results import JAPANESE
from workbook_engine.text import Language, Text

_HEADINGS = say.HEADINGS | review.CELL_HEADINGS


def difference_tables(difference: Difference, lang: Language) -> Iterator[tuple[Text, pd.DataFrame]]:
    """Those that have rows, with their headings in words."""
    names = JAPANESE if lang == "ja" else {}
    tables = [(say.CHANGED_SETTINGS, difference.settings)]
    for title, frame in ((say.CHANGED_INPUTS, difference.inputs), (review.CHANGED_FORMULAS, difference.formulas)):
        placed = frame.assign(place=[f"{row.sheet}!{row.cell}" for row in frame.itertuples()])
        tables.append((title, placed.filter(["label", "place", "old", "new", "change"])))
    for name, frame in difference.results.items():
        percent = (frame["relative_change"].astype(float) * 100).round(2)
        shown = frame.assign(relative_change=percent, column=[names.get(column, column) for column in frame["column"]])
        tables.append((say.CHANGED_RESULTS.format(names.get(name, name)), shown))
    headings = names | {name: words[lang] for name, words in _HEADINGS.items()}
    return ((title, frame.rename(columns=headings)) for title, frame in tables if len(frame))
