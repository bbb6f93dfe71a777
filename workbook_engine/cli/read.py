"""`read`."""

from pathlib import Path
from typing import Any

import typer

from workbook_engine.catalog import READING
from workbook_engine.catalog.option import parse_options, words
from workbook_engine.catalog.reading import reading_fields
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import warn
from workbook_engine.text import Language, Text
from workbook_engine.text import cli as say


def register(app: typer.Typer, language: Language) -> None:
    def run(kind: str, file: str, json: bool = False, lang: str | None = None, **given: Any) -> int:
        from workbook_engine.records import ReadOptions, read_table, tidy_csv

        fields = reading_fields(parse_options(READING, given, "read"), kind, (), main=True)
        table = read_table(kind, Path(file), ReadOptions(**fields))
        for text in (*table.notes, *(warning.text for warning in table.warnings)):
            warn(text[language])
        print(tidy_csv(table.frame), end="")
        return 0

    arguments = [
        words("kind", Text("The kind of table.", "表の種類。"), "KIND"),
        words("file", Text("The file.", "ファイル。"), "FILE"),
    ]
    add_command(app, "read", say.READ, language, run, arguments=arguments, options=READING)
