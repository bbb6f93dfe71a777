"""This is the command line of `diff`."""

from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking.diff import words as say
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, print_table, warn_of
from workbook_engine.options import free_text
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.checking.diff.outcome import Difference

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
    """Print each table that has rows. Past the first table of results, a long one is only counted."""
    # This is imported here, so that --help loads no numeric library.
    from workbook_engine.checking.diff.shown_difference import difference_tables

    tables = list(difference_tables(difference, lang))
    result_table_count = sum(len(frame) > 0 for frame in difference.results.values())
    first_of_results = len(tables) - result_table_count  # the tables of results come last
    for number, (title, frame) in enumerate(tables):
        is_only_counted = number > first_of_results and len(frame) > _MOST_ROWS
        rows_shown = 0 if is_only_counted else _MOST_ROWS
        if rows_shown:
            print_table(list(map(str, frame.columns)), list(frame[:rows_shown].itertuples(index=False)), title[lang])
        if len(frame) > rows_shown:
            print(say.MORE_ROWS.format(len(frame) - rows_shown, title)[lang])
    if not tables:
        print(say.NO_DIFFERENCE[lang])
    elif not result_table_count:
        print(say.SAME_RESULTS[lang])
