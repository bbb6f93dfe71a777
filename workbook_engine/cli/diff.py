"""`diff`."""

from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.auditing import words_output as say
from workbook_engine.cli.audit import warn_of
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, print_table
from workbook_engine.options import free_text
from workbook_engine.reviewing import words as review
from workbook_engine.text import Language, Text

if TYPE_CHECKING:
    import pandas as pd

    from workbook_engine.auditing.diff_command import Difference

_MOST_ROWS = 60
_HEADINGS = say.HEADINGS | review.CELL_HEADINGS


def register(app: typer.Typer, lang: Language) -> None:
    arguments = [free_text("old", say.OLD, "OLD.xlsx"), free_text("new", say.NEW, "NEW.xlsx")]
    add_command(app, "diff", say.DIFF, lang, partial(_diff, lang), arguments=arguments)


def _diff(language: Language, /, *, json: bool = False, **given: Any) -> int:
    difference = workbook_engine.diff(**given)
    if json:
        print_json(difference.as_json())
    else:
        _print_difference(difference, language)
        warn_of(difference.warnings, language)
    return 0


def _print_difference(difference: "Difference", lang: Language) -> None:
    _print_rows(difference.settings, say.CHANGED_SETTINGS, lang)
    for frame, title in ((difference.inputs, say.CHANGED_INPUTS), (difference.formulas, review.CHANGED_FORMULAS)):
        placed = frame.assign(place=[f"{row.sheet}!{row.cell}" for row in frame.itertuples()])
        _print_rows(placed.filter(["label", "place", "old", "new", "change"]), title, lang)
    changed = {name: frame for name, frame in difference.results.items() if len(frame)}
    for number, (name, frame) in enumerate(changed.items()):
        if number and len(frame) > _MOST_ROWS:
            print(say.MORE_ROWS.format(len(frame), name)[lang])
        else:
            percent = frame.assign(relative_change=(frame["relative_change"].astype(float) * 100).round(2))
            _print_rows(percent, say.CHANGED_RESULTS.format(name), lang)
    if not changed:
        differs = len(difference.inputs) or len(difference.settings) or len(difference.formulas)
        print((say.SAME_RESULTS if differs else say.NO_DIFFERENCE)[lang])


def _print_rows(frame: "pd.DataFrame", title: Text, lang: Language) -> None:
    if len(frame):
        headings = [_HEADINGS[name][lang] if name in _HEADINGS else str(name) for name in frame.columns]
        print_table(headings, list(frame[:_MOST_ROWS].itertuples(index=False)), title[lang])
    if len(frame) > _MOST_ROWS:
        print(say.MORE_ROWS.format(len(frame) - _MOST_ROWS, title)[lang])
