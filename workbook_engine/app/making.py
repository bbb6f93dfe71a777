"""Make a workbook or a template, and show how a table is read."""

from dataclasses import asdict
from pathlib import Path
from typing import Any

from flask import Blueprint

import workbook_engine
from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language
from workbook_engine.app.first_sheet import first_sheet
from workbook_engine.app.forms import entered, labelled, refusals_placed
from workbook_engine.building.outcome import Outcome
from workbook_engine.building.read_command import understood
from workbook_engine.demos.files import examples_folder
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.options.common import TITLE
from workbook_engine.options.reading import READING
from workbook_engine.records import TableError
from workbook_engine.records.advice import without_flags
from workbook_engine.records.words_report import TAKEN
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import verbatim

routes = Blueprint("making", __name__)
_SHOWN_ROWS = 200
_SHOWN_COLUMNS = 60
_EXAMPLE = "series", {"counts": "sagami/table3_landings.csv", "key": "sagami/table3_key.csv"}


@routes.post("/read")
def read() -> dict[str, Any]:
    path = desk().path(asked("ticket"))
    lang = language()
    if is_ours(path):
        return {"is_ours": True}
    known = {option.name for option in READING}
    options = {name: values for name, values in asked("reading", dict).items() if name in known}
    try:
        table = understood(asked("kind"), path, **options)
        account = table.account
        error = ""
        warnings = [without_flags(note.text)[lang] for note in table.warnings]
    except TableError as refusal:
        account = refusal.account
        warnings = []
        has_menu = any(decision.basis == "open" for decision in account.decisions)
        if has_menu:
            error = without_flags(refusal.text)[lang]
        else:
            error = labelled(refusal.text[lang], (), lang)
    shown = account.as_json()
    for sheet in shown["sheets"]:
        sheet |= {name: [row[:_SHOWN_COLUMNS] for row in sheet[name][:_SHOWN_ROWS]] for name in ("cells", "taken")}
    legend = {taken: words[lang] for taken, words in TAKEN.items()}
    return shown | {"error": desk().spoken(error), "warnings": warnings, "legend": legend}


@routes.post("/build")
def build() -> dict[str, Any]:
    method = find_method(asked("method"))
    declared = [*method.options, TITLE]
    options = entered(declared)
    with refusals_placed(declared, options):
        return shown(workbook_engine.build(method.name, _output(method.name), lang=language(), **options))


@routes.post("/example")
def example() -> dict[str, Any]:
    method, files = _EXAMPLE
    tables: dict[str, Any] = {name: examples_folder() / file for name, file in files.items()}
    title = say.EXAMPLE_TITLE[language()]
    return shown(workbook_engine.build(method, _output(method), lang=language(), title=title, **tables))


def load_the_example() -> None:
    for part in ("inputs", "layout"):
        find_method(_EXAMPLE[0]).load(part)
    _ = workbook_engine.build


@routes.post("/template")
def template() -> dict[str, Any]:
    method = find_method(asked("method"))
    options = entered(method.template_options)
    with refusals_placed(method.template_options, options):
        made = workbook_engine.template(method.name, _output(method.name), lang=language(), **options)
    return {"file": shown(made)["file"]}


def shown(outcome: Outcome) -> dict[str, Any]:
    """A built workbook as the page shows it: what its first sheet has, and the file."""
    if outcome.workbook is None or outcome.verdict is None or outcome._first is None:
        raise InputError(verbatim(outcome.warnings[0].message))
    lang = language()
    declared = find_method(outcome.method).options
    return {
        "verdict": asdict(outcome.verdict),
        "paragraph": outcome.paragraph,
        **first_sheet(outcome._first, lang),
        "warnings": [desk().spoken(labelled(warning.message, declared, lang)) for warning in outcome.warnings],
        "cells": outcome.check.cells,
        "file": desk().described(outcome.workbook),
    }


def _output(method: str) -> Path:
    return desk().place_for(f"{method}.xlsx")
