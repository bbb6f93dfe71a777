"""This is the command `read`."""

import io
import sys
from typing import TYPE_CHECKING, Any

import typer

from workbook_engine.cli import words as say
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn
from workbook_engine.options import free_text
from workbook_engine.options.reading import READING, REPORT
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.records import Table


def register(app: typer.Typer, language: Language) -> None:
    """Add the command, which prints the tidy table as CSV or JSON and its notes on stderr."""

    def run(kind: str, file: str, json: bool = False, lang: str | None = None, **given: Any) -> int:
        from workbook_engine.building.read_command import understood
        from workbook_engine.records import tidy_csv

        table = understood(kind, file, lang=language, **given)
        for note in table.notes:
            warn(note[language])
        if json:
            print_json(_as_json(table, language))
        else:
            _print_csv(tidy_csv(table.frame))
            for warning in table.warnings:
                warn(say.WARNING.format(warning.text)[language])
        return 0

    arguments = [free_text("kind", say.KIND_HELP, "KIND"), free_text("file", say.FILE_HELP, "FILE")]
    add_command(app, "read", say.READ, language, run, arguments=arguments, options=(*READING, REPORT))


def _print_csv(text: str) -> None:
    """Print the text. Into a file or a pipe it is UTF-8 if the system's encoding lacks some of its letters."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        try:
            text.encode(sys.stdout.encoding)
        except UnicodeEncodeError:
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    print(text, end="")


def _as_json(table: "Table", language: Language) -> dict[str, Any]:
    """Return what `--json` prints: the rows, those left out, the account, the notes and the warnings."""
    from workbook_engine.building.outcome import json_rows
    from workbook_engine.records.tables.csv_output import headers

    frame = table.frame.set_axis(headers(table.frame), axis=1)
    if "date" in frame and table.kind == "counts":
        frame["date"] = frame["date"].dt.strftime("%Y-%m-%d")
    left_out = table.left_out[["sheet", "row", "reason", "count", "weight_kg"]]
    return {
        "kind": table.kind,
        "file": table.name,
        "sha256": table.sha256,
        "rows": json_rows(frame),
        "left_out": json_rows(left_out),
        "reading": table.account.as_json(),
        "notes": [note[language] for note in table.notes],
        "warnings": [{"code": warning.code, "message": warning.text[language]} for warning in table.warnings],
    }
