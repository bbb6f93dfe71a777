"""Check a workbook: audit or review it, explain a cell, mend it, and compare two."""

from dataclasses import asdict
from typing import Any

from flask import Blueprint

import workbook_engine
from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language
from workbook_engine.app.forms import entered, refusals_placed
from workbook_engine.app.making import shown
from workbook_engine.checking.diff.shown_difference import difference_tables
from workbook_engine.checking.review.outcome import verdict as review_verdict
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.opened_workbook import is_ours, naming
from workbook_engine.xlsx.package import Package

routes = Blueprint("checking", __name__)
_SHOWN_ROWS = 300
_SHOWN_COLUMNS = 60


@routes.post("/check")
def check() -> dict[str, Any]:
    path = desk().path(asked("ticket"))
    lang = language()
    report = desk().place_for(say.REPORT_NAME.format(path.stem)[lang])
    if is_ours(path):
        audit = workbook_engine.audit(path, report=report, lang=lang)
        found = audit.as_json() | {"results": None}
        summary = say.CHECKED.format(name=path.name, cells=audit.check.cells, findings=len(audit.findings))
    else:
        review = workbook_engine.review(path, report=report, lang=lang)
        found = review.as_json()
        summary = review_verdict(review, path.name)
    return found | {"workbook": path.name, "summary": summary[lang], "report": desk().described(report)}


@routes.post("/sheet")
def sheet() -> dict[str, Any]:
    """The saved values of one sheet, to click on."""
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
    path = desk().path(asked("ticket"))
    declared = find_method(asked("method")).options
    options = entered(declared)
    output = desk().place_for(say.MENDED_NAME.format(path.stem)[language()])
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
    return {"tables": tables, "warnings": list(map(asdict, difference.warnings))}


def _in_words(value: object) -> str:
    if isinstance(value, float):
        if value != value:
            return ""
        if 1e5 <= abs(value) < 1e15:
            return f"{value:.0f}"
        return f"{value:.6g}"
    return "" if value is None else str(value)
