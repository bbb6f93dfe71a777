"""These routes make one workbook, the paper's example, or an empty template."""

from pathlib import Path
from typing import Any

from flask import Blueprint

import workbook_engine
from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language, spoken
from workbook_engine.app.first_sheet import first_sheet
from workbook_engine.app.forms import entered, refusals_placed
from workbook_engine.building.outcome import Outcome
from workbook_engine.demos.files import examples_folder
from workbook_engine.errors import InputError
from workbook_engine.frame.method import Method
from workbook_engine.frame.registry import find_method
from workbook_engine.options.common import TITLE
from workbook_engine.text import verbatim

routes = Blueprint("making", __name__)
_EXAMPLE_METHOD = "series"


@routes.post("/build")
def build() -> dict[str, Any]:
    method = find_method(asked("method"))
    declared = [*method.options, TITLE]
    options = entered(declared)
    with refusals_placed(declared, options):
        return shown(workbook_engine.build(method.name, _output(method), lang=language(), **options))


@routes.post("/example")
def example() -> dict[str, Any]:
    """Build the workbook of the Sagami Bay paper, whose records end in May 1997."""
    method = find_method(_EXAMPLE_METHOD)
    tables = examples_folder() / "sagami"
    outcome = workbook_engine.build(
        method.name,
        _output(method),
        lang=language(),
        title=say.EXAMPLE_TITLE[language()],
        counts=tables / "table3_landings.csv",
        key=tables / "table3_key.csv",
        months="1997=5",
    )
    return shown(outcome)


def load_the_engine() -> None:
    """Import what a first build needs, so that the user's first request does not wait for it."""
    for part in ("inputs", "layout"):
        find_method(_EXAMPLE_METHOD).load(part)
    _ = workbook_engine.build


@routes.post("/template")
def template() -> dict[str, Any]:
    method = find_method(asked("method"))
    options = entered(method.template_options)
    if options.get("biomass"):  # a biomass follows the paper's one terminal F too closely for that to be a default
        options.setdefault("terminal", "recent-mean")
    with refusals_placed(method.template_options, options):
        made = workbook_engine.template(method.name, _output(method), lang=language(), **options)
    return {"file": shown(made)["file"]}


def shown(outcome: Outcome) -> dict[str, Any]:
    """Return a built workbook for the page: its verdict, first sheet, other warnings and download ticket.

    Warnings that the first sheet already shows are left out. If the workbook was not saved, its first warning is raised
    as an error.
    """
    if outcome.workbook is None or outcome.verdict is None or outcome._first is None:
        raise InputError(verbatim(outcome.warnings[0].message))
    declared = find_method(outcome.method).options
    parts = first_sheet(outcome._first, language())
    on_the_sheet = " ".join(part.get("text", "") for part in parts)
    return {
        "verdict": outcome.verdict.code,
        "parts": parts,
        "warnings": [spoken(one.message, declared) for one in outcome.warnings if one.message not in on_the_sheet],
        "cells": outcome.check.cells,
        "file": desk().described(outcome.workbook),
    }


def _output(method: Method) -> Path:
    return desk().place_for(f"{method.title[language()]}.xlsx")
