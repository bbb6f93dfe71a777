"""A difference is shown as titled tables, on the console and on the page."""

from collections.abc import Iterator

import pandas as pd

from workbook_engine.checking.diff import words as say
from workbook_engine.checking.diff.outcome import Difference
from workbook_engine.checking.diff.words_results import JAPANESE
from workbook_engine.text import Language, Text


def difference_tables(difference: Difference, lang: Language) -> Iterator[tuple[Text, pd.DataFrame]]:
    """Yield each table that has rows after its title, with its headings in words."""
    translations = JAPANESE if lang == "ja" else {}
    tables = [(say.CHANGED_SETTINGS, difference.settings)]
    for title, frame in ((say.CHANGED_INPUTS, difference.inputs), (say.CHANGED_FORMULAS, difference.formulas)):
        placed = frame.assign(place=[f"{row.sheet}!{row.cell}" for row in frame.itertuples()])
        tables.append((title, placed.filter(["label", "place", "old", "new", "change"])))
    for name, frame in difference.results.items():
        percent = (frame["relative_change"].astype(float) * 100).round(2)
        shown = frame.assign(
            relative_change=percent, column=[translations.get(column, column) for column in frame["column"]]
        )
        tables.append((say.CHANGED_RESULTS.format(translations.get(name, name)), shown))
    headings = translations | {name: words[lang] for name, words in say.HEADINGS.items()}
    return ((title, frame.rename(columns=headings)) for title, frame in tables if len(frame))
