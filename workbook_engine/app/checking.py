"""These routes audit or review a workbook, explain a cell, update or mend it, and compare two."""

import math
from typing import Any

from flask import Blueprint

import workbook_engine
from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language, spoken
from workbook_engine.app.forms import entered, refusals_placed
from workbook_engine.app.making import shown
from workbook_engine.checking.audit.outcome import ChangedInput
from workbook_engine.checking.diff.shown_difference import difference_tables
from workbook_engine.checking.review.outcome import verdict as review_verdict
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.opened_workbook import is_ours, naming
from workbook_engine.xlsx.package import Package

routes = Blueprint("checking", __name__)
_SHOWN_ROWS = 300
_SHOWN_COLUMNS = 60
_WHOLE_NUMBERS = (1e5, 1e15)  # between these sizes, six digits would bring an exponent


@routes.post("/check")
def check() -> dict[str, Any]:
    """Audit a workbook of our own, or review any other.

    An audit compares the file with the layout that made it. A review is for a workbook that has no such layout. Either
    also writes a report, for which the page gets a ticket.
    """
    path = desk().path(asked("ticket"))
    lang = language()
    report = desk().place_for(say.REPORT_NAME.format(path.stem)[lang])
    if is_ours(path):
        audit = workbook_engine.audit(path, report=report, lang=lang)
        found = audit.as_json()
        del found["results"]
        found["changed_inputs"] = [
            {"sheet": one.sheet, "cell": one.cell, "message": _input_changed(one)} for one in audit.changed_inputs or ()
        ]
        summary = say.CHECKED.format(name=path.name, cells=audit.check.cells, findings=len(audit.findings))
    else:
        review = workbook_engine.review(path, report=report, lang=lang)
        found = review.as_json()
        summary = review_verdict(review, path.name)
    for remark in (*found["findings"], *found.get("suspects", ()), *found["warnings"]):
        remark["message"] = spoken(remark["message"])
    return found | {"workbook": path.name, "summary": summary[lang], "report": desk().described(report)}


def _input_changed(changed: ChangedInput) -> str:
    old = _in_words(changed.old) or say.EMPTY
    new = _in_words(changed.new) or say.EMPTY
    return say.INPUT_CHANGED.format(changed.sheet, changed.cell, changed.label, old, new)[language()]


@routes.post("/sheet")
def sheet() -> dict[str, Any]:
    """Return the saved values of one sheet, to click on."""
    path = desk().path(asked("ticket"))
    with naming(path):
        package = Package(path.read_bytes())
        name = package.sheet_called(asked("sheet")) or package.sheet_names[0]
        held = package.cells(name)
    rows = range(min(held.rows, _SHOWN_ROWS))
    columns = range(min(held.columns, _SHOWN_COLUMNS))
    cells = [[_in_words(held.values.get((row, column))) for column in columns] for row in rows]
    return {"sheets": package.sheet_names, "name": name, "cells": cells, "rows": held.rows}


@routes.post("/explain")
def explain() -> dict[str, Any]:
    explanation = workbook_engine.explain(desk().path(asked("ticket")), asked("cell"), depth=1, lang=language())
    return explanation.as_json() | {"workbook": None}


@routes.post("/fill")
def fill() -> dict[str, Any]:
    """Make a new workbook from one that was dropped, with its inputs and any tables that are added."""
    path = desk().path(asked("ticket"))
    declared = find_method(asked("method")).options
    options = entered(declared)
    name = say.MENDED_NAME if asked("is_mending", bool) else say.UPDATED_NAME
    output = desk().place_for(name.format(path.stem)[language()])
    with refusals_placed(declared, options):
        return shown(workbook_engine.fill(path, output, lang=language(), **options))


@routes.post("/diff")
def diff() -> dict[str, Any]:
    lang = language()
    difference = workbook_engine.diff(desk().path(asked("old")), desk().path(asked("new")), lang=lang)
    tables = [
        {
            "caption": title[lang],
            "headings": list(map(str, frame.columns)),
            "rows": [list(map(_in_words, row)) for row in frame[:_SHOWN_ROWS].itertuples(index=False)],
            "more": max(len(frame) - _SHOWN_ROWS, 0),
        }
        for title, frame in difference_tables(difference, lang)
    ]
    return {"tables": tables, "warnings": [spoken(warning.message) for warning in difference.warnings]}


def _in_words(value: object) -> str:
    """Return a cell's value as text, and a number to six digits."""
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if math.isnan(value):
        return ""
    least, most = _WHOLE_NUMBERS
    if least <= abs(value) < most:
        return f"{value:,.0f}"
    return f"{value:.6g}"
