"""`diff`."""

from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking.audit import words_output as say
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, print_table, warn_of
from workbook_engine.options import free_text
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.checking.diff.own_workbooks import Difference

_MOST_ROWS = 60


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
    from workbook_engine.checking.diff.shown_difference import difference_tables

    tables = list(difference_tables(difference, lang))
    results = sum(len(frame) > 0 for frame in difference.results.values())
    for number, (title, frame) in enumerate(tables):
        # Past the first table of results, a long one is only counted.
        if number > len(tables) - results and len(frame) > _MOST_ROWS:
            shown = 0
        else:
            shown = _MOST_ROWS
        if shown:
            print_table(list(map(str, frame.columns)), list(frame[:shown].itertuples(index=False)), title[lang])
        if len(frame) > shown:
            print(say.MORE_ROWS.format(len(frame) - shown, title)[lang])
    if not results:
        print((say.SAME_RESULTS if tables else say.NO_DIFFERENCE)[lang])
