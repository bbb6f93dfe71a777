"""This route shows how a table is read, and offers what the reader leaves open."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import pandas as pd
from flask import Blueprint

from workbook_engine.app.asking import asked, desk, language, spoken
from workbook_engine.app.pooling import read_records
from workbook_engine.building.read_command import understood
from workbook_engine.options.reading import READING
from workbook_engine.records import Table, TableError
from workbook_engine.records.advice import without_flags
from workbook_engine.records.words_report import TAKEN
from workbook_engine.reopening.opened_workbook import is_ours

routes = Blueprint("reading", __name__)
_SHOWN_ROWS = 200
_SHOWN_COLUMNS = 60
_SAMPLE_NAMES = ("market", "species", "year")


@routes.post("/read")
def read() -> dict[str, Any]:
    """Return a table's cells as they were taken, the reader's decisions, and the names that its form can offer.

    A table that is refused is shown too, with the error. Where the page offers a menu for what was left open, the
    advice about flags is dropped.
    """
    path = desk().path(asked("ticket"))
    if is_ours(path):
        return {"is_ours": True, "names": {}}
    known = {option.name for option in READING}
    options = {name: values for name, values in asked("reading", dict).items() if name in known}
    try:
        table = _understood(asked("kind"), path, options)
    except TableError as refusal:
        has_menu = any(decision.basis == "open" for decision in refusal.account.decisions)
        error = without_flags(refusal.text) if has_menu else refusal.text
        shown = refusal.account.as_json()
        shown.update(error=spoken(error), warnings=[], names={})
    else:
        warnings = [spoken(without_flags(note.text)) for note in table.warnings]
        shown = table.account.as_json()
        shown.update(error="", warnings=warnings, names=names_in(table))
    for sheet in shown["sheets"]:
        for layer in ("cells", "taken"):
            sheet[layer] = [row[:_SHOWN_COLUMNS] for row in sheet[layer][:_SHOWN_ROWS]]
    return shown | {"legend": {taken: words[language()] for taken, words in TAKEN.items()}}


def _understood(kind: str, path: Path, options: dict[str, Any]) -> Table:
    """Read a table. Records of several species may have rows with no grade, since one species is yet to be chosen."""
    try:
        return understood(kind, path, **options)
    except TableError:
        if kind == "counts":
            with suppress(TableError):
                table = read_records(path, options, show=True)
                if len(names_in(table).get("species", ())) > 1:
                    return table
        raise


def names_in(table: Table) -> dict[str, list[str]]:
    """Return a table's markets, species and years, or the names of its indices."""
    frame = table.frame
    if table.kind == "index":
        return {"index": [str(heading) for heading in frame if heading not in _SAMPLE_NAMES]}
    return {column: _distinct(frame[column]) for column in _SAMPLE_NAMES if column in frame}


def _distinct(column: "pd.Series[Any]") -> list[str]:
    values = sorted(set(column.dropna().unique()) - {""})
    return [value if isinstance(value, str) else f"{value:.0f}" for value in values]
