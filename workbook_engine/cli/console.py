"""Results are printed to stdout, and notes, warnings and errors to stderr."""

import json
import math
import sys
from collections.abc import Container, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from workbook_engine.cli import words as say
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.building.outcome import Message, Outcome

_WIDTH_IN_A_PIPE = 160
_QUOTED = 40  # characters, by which a caution is recognised


def warn(line: str) -> None:
    print(line, file=sys.stderr)


def print_json(content: dict[str, Any]) -> None:
    """Print JSON in pure ASCII, so that it means the same on every console."""
    print(json.dumps(content, allow_nan=False))


def print_table(
    headings: Sequence[str], rows: Iterable[Sequence[object]], title: str | None = None, *, align_right: bool = False
) -> None:
    """Print a table with words to the left and numbers to the right. `align_right` is for numbers given as text."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    rows = list(rows)
    table = Table(title=Text(title) if title else None, title_justify="left", box=box.ASCII2)
    for number, heading in enumerate(headings):
        holds_figures = align_right and number > 0
        holds_words = not holds_figures and any(isinstance(row[number], str) for row in rows)
        table.add_column(Text(heading), justify="left" if holds_words else "right", overflow="fold")
    for row in rows:
        table.add_row(*(Text(shown(value)) for value in row))
    Console(width=None if sys.stdout.isatty() else _WIDTH_IN_A_PIPE).print(table)


def shown(value: object) -> str:
    """Format a value for a table on the console. None and NaN are empty.

    A float gets six significant digits, but a large one is written out whole, which reads better than an exponent.
    """
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if math.isnan(value):
        return ""
    if 1e5 <= abs(value) < 1e12:
        return f"{value:,.0f}"
    return f"{value:,.6g}"


def print_outcome(outcome: "Outcome", lang: Language, *, as_json: bool, with_results: bool = True) -> int:
    """Print a built workbook's results, and return the exit status: 1 if any cell disagrees with NumPy."""
    for note in outcome.notes:
        warn(note)
    if as_json:
        print_json(outcome.as_json())
    else:
        if with_results:
            _print_results(outcome, lang)
        verdict = say.NOT_SAVED if outcome.workbook is None else say.SAVED
        print(verdict.format(path=outcome.workbook, **vars(outcome.check))[lang])
    return 1 if outcome.check.mismatches else 0


def warn_of(warnings: Iterable["Message"], lang: Language, notes_only: Container[str] = ()) -> None:
    """Print warnings. Those whose codes are in `notes_only` are headed as notes."""
    for warning in warnings:
        line = say.NOTE if warning.code in notes_only else say.WARNING
        warn(line.format(warning.message)[lang])


def _print_results(outcome: "Outcome", lang: Language) -> None:
    """Print the first sheet's tables, the warnings and the verdict, and then how to accept each open caution."""
    from workbook_engine.frame.shown_tables import shown_tables

    sections = outcome._first.sections if outcome._first else ()
    for table in shown_tables(sections, lang):
        print_table(table.headings, table.rows, table.caption, align_right=True)
    print(say.MORE_ROWS[lang])
    warn_of(outcome.warnings, lang, outcome._notes_only)
    if outcome.verdict:
        print(outcome.verdict.message)
    for caution in outcome.cautions:
        if not caution.reason:
            warn(say.TO_ACCEPT.format(number=caution.number, words=_opening_of(caution.message))[lang])


def _opening_of(message: str) -> str:
    return message if len(message) <= _QUOTED else message[:_QUOTED] + "…"
