"""Printing. Results go to stdout; notes, warnings and errors to stderr."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from workbook_engine.cli import words as say
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.pipeline.step3_build.outcome import Outcome

_MOST_ROWS = 40


def warn(line: str) -> None:
    print(line, file=sys.stderr)


def print_json(content: dict[str, Any]) -> None:
    """Pure ASCII, so that it means the same on every console."""
    print(json.dumps(content, allow_nan=False))


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]], title: str | None = None) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    rows = list(rows)
    table = Table(title=Text(title) if title else None, title_justify="left", box=box.ASCII2)
    for number, heading in enumerate(headings):
        words = any(isinstance(row[number], str) for row in rows)
        table.add_column(Text(heading), justify="left" if words else "right", overflow="fold")
    for row in rows:
        table.add_row(*(Text(shown(value)) for value in row))
    Console(width=None if sys.stdout.isatty() else 160).print(table)


def shown(value: object) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if value != value:
        return ""
    return f"{value:,.0f}" if 1e5 <= abs(value) < 1e12 else f"{value:,.6g}"


def print_outcome(outcome: "Outcome", lang: Language, *, as_json: bool, with_results: bool = True) -> int:
    """Report a built workbook, and give the exit status."""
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


def _print_results(outcome: "Outcome", lang: Language) -> None:
    short = [name for number, (name, frame) in enumerate(outcome.results.items()) if not number or len(frame) <= 12]
    short = [name for name in short if 0 < len(outcome.results[name]) <= _MOST_ROWS]
    for name in short:
        frame = outcome.results[name]
        print_table(list(frame.columns), list(frame.itertuples(index=False)), name)
    if rest := [name for name, frame in outcome.results.items() if name not in short and len(frame)]:
        print(say.MORE_ROWS.format(", ".join(rest))[lang])
    for warning in outcome.warnings:
        warn(say.WARNING.format(warning.message)[lang])
