"""These routes show what a run made, and open its workbooks where they are."""

import os
import subprocess
import sys
from functools import lru_cache
from pathlib import Path
from typing import Any

from flask import Blueprint

from workbook_engine.app import words as say
from workbook_engine.app.asking import asked, desk, language, spoken
from workbook_engine.app.first_sheet import first_sheet, parts_of
from workbook_engine.app.wording import without_share
from workbook_engine.batching.editions import stock_moves
from workbook_engine.batching.new_project.existing import values_of
from workbook_engine.batching.result import SUMMARY, BatchOutcome
from workbook_engine.batching.run.originals import as_written
from workbook_engine.batching.state import Row, is_inside, saved_state
from workbook_engine.batching.summary import words as summary
from workbook_engine.batching.summary.links import Links
from workbook_engine.batching.summary.sheet_prefecture import prefectures_table
from workbook_engine.building.outcome import as_shown, json_rows
from workbook_engine.errors import InputError
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.text import listed

routes = Blueprint("results", __name__)
_MOST_WARNINGS = 100
_MOST_NAMED = 8
_ABOUT_EDITS = ("edited", "outdated", "unneeded")
_MOST_REPORTS_KEPT = 64


def described_results(outcome: BatchOutcome, project: Path) -> dict[str, Any]:
    """Return the prefecture's table, the workbooks, and all that the user should know or settle about them."""
    stocks = json_rows(outcome.stocks)
    cautions = json_rows(outcome.cautions)
    warnings = [row for row in json_rows(outcome.warnings) if _is_worth_showing(row, cautions)]
    edited = outcome.edited
    # Edited files have a card of their own, with the button that puts them aside.
    warnings = [row for row in warnings if not (row["workbook"] in edited and row["code"] in _ABOUT_EDITS)]
    warnings.sort(key=lambda row: row["level"] != "error")
    workbooks = _workbooks(outcome, stocks)
    titles = {workbook["name"]: workbook["title"] for workbook in workbooks}
    moves = _moves(project, titles)

    def told(row: Row) -> dict[str, Any]:
        """Return a warning or a caution with its workbook's title, and in the page's words."""
        return row | {"title": titles.get(row["workbook"], ""), "message": spoken(row["message"])}

    return {
        "verdict": _verdict(outcome, workbooks),
        "output": desk().described(outcome.output) | {"path": str(outcome.output)},
        "summary": SUMMARY if outcome.summary else None,
        "table": _prefectures_table(stocks, project),
        "workbooks": workbooks,
        "edited": edited,
        "cautions": _grouped([told(row) for row in cautions]),
        "warnings": [told(row) for row in warnings[:_MOST_WARNINGS]],
        "more_warnings": max(len(warnings) - _MOST_WARNINGS, 0),
        "moves": moves,
        "figures_moved": 0 if moves else len(outcome.changes),  # the moves say it better
    }


def _is_worth_showing(warning: Row, cautions: list[Row]) -> bool:
    """Say whether a warning is listed. Cautions have a list of their own, and notes are on the workbooks."""
    if warning["level"] == "note":
        return warning["code"] == "put_aside"
    return not any(one["workbook"] == warning["workbook"] and one["message"] in warning["message"] for one in cautions)


def _grouped(cautions: list[Row]) -> list[Row]:
    """Return the cautions as the page asks about them: one that several workbooks share takes one reason."""
    alike: dict[tuple[str, str], list[Row]] = {}
    for caution in cautions:
        alike.setdefault((without_share(caution["message"]), caution["reason"] or ""), []).append(caution)
    return [
        {
            "title": listed((row["title"] for row in rows), _MOST_NAMED)[language()],
            "message": message if len(rows) > 1 else rows[0]["message"],
            "reason": reason,
            "numbers": [{"number": row["number"], "species": row["species"] or ""} for row in rows],
        }
        for (message, reason), rows in alike.items()
    ]


def _verdict(outcome: BatchOutcome, workbooks: list[Row]) -> str:
    """Return "error" if anything failed or there is nothing to show, "caution" for any warning, and else "ok"."""
    if not outcome.ok or not workbooks:
        return "error"
    has_warnings = (outcome.warnings["level"] == "warning").any()
    return "caution" if has_warnings else "ok"


def _workbooks(outcome: BatchOutcome, stocks: list[Row]) -> list[Row]:
    """Return each workbook with its title and its verdict. The stocks' reports come first, in the table's order."""
    names = {stock["workbook"]: stock["stock"] for stock in stocks}
    levels = outcome.warnings.groupby("workbook")["level"].agg(set)
    workbooks = []
    for row in json_rows(outcome.workbooks):
        if row["status"] == "removed":
            continue
        name = row["workbook"]
        found = levels.get(name, set())
        verdict = "caution" if "warning" in found else "ok"
        workbooks.append(
            {
                "name": name,
                "title": names.get(name) or _title(row),
                "verdict": "error" if "error" in found else verdict,
                "is_report": name in names,
                "is_failed": row["status"] == "failed",
                "is_edited": name in outcome.edited,
                "message": spoken(row["message"] or ""),
            }
        )
    order = {name: position for position, name in enumerate(names)}
    return sorted(workbooks, key=lambda workbook: order.get(workbook["name"], len(order)))


def _title(workbook: Row) -> str:
    """Return the title of a workbook that is no stock's report: its method, species, market and period."""
    method = summary.METHOD_TABS.get(workbook["method"]) or find_method(workbook["method"]).title
    period = "" if workbook["period"] == "all" else spoken(workbook["period"] or "")
    return " ".join(filter(None, [method[language()], workbook["species"], workbook["market"], period]))


def _prefectures_table(stocks: list[Row], project: Path) -> list[dict[str, Any]]:
    """Return the table and its footnotes, from the very sections that the summary workbook is made of."""
    if not stocks:
        return []
    is_fiscal = values_of(project).get("period") == "fiscal-year"
    rows = [row | {"caution": " ".join(map(spoken, (row["caution"] or "").splitlines()))} for row in stocks]
    sections = prefectures_table(rows, summary.FISCAL_YEAR if is_fiscal else summary.YEAR, Links(language()))
    return parts_of(sections, language())


def _moves(project: Path, titles: dict[str, str]) -> list[dict[str, Any]]:
    """Return what moved in each stock's report since the last, and why."""
    return [
        {
            "title": titles.get(move.workbook, move.stock),
            "what": [text[language()] for text in move.what],
            "why": [spoken(text) for text in move.why],
        }
        for move in stock_moves(project)
    ]


@routes.post("/report")
def report() -> dict[str, Any]:
    """Return the first sheet of one of the run's workbooks, as the batch wrote it."""
    output = _output_folder()
    name = _workbook_in(output)
    written = saved_state(output).written.get(name)
    if written is None:
        raise InputError(say.NO_WORKBOOK.format(name))
    return _first_sheet_of(output, name, written)


@lru_cache(_MOST_REPORTS_KEPT)
def _first_sheet_of(output: Path, name: str, version: str) -> dict[str, Any]:
    """Return the verdict and the first sheet of a workbook as the batch wrote it, without later edits.

    Opening takes seconds, so the result is cached. `version`, the file's hash, serves only to renew the cache when the
    workbook is rebuilt.
    """
    copy = desk().place_for(name)
    copy.write_bytes(as_written(output, name))
    opened = open_workbook(copy)
    layout = opened.lay_out(opened.case)
    if layout.first is None:
        raise InputError(say.NO_WORKBOOK.format(name))
    return {"verdict": as_shown(layout)["verdict"].code, "parts": first_sheet(layout.first, layout.book.lang)}


@routes.post("/open")
def open_in_place() -> dict[str, Any]:
    """Open one of the run's workbooks in the user's spreadsheet program, or with no name, their folder."""
    output = _output_folder()
    path = output / _workbook_in(output) if asked("name") else output
    try:
        launch(path)
    except OSError:
        raise InputError(say.CANNOT_OPEN.format(path)) from None
    return {}


def launch(path: Path) -> None:
    """Open a file or a folder as a double click would."""
    if sys.platform == "win32":
        os.startfile(path)
    else:
        program = "open" if sys.platform == "darwin" else "xdg-open"
        quiet = subprocess.DEVNULL
        subprocess.Popen([program, path.absolute()], stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True)


def _output_folder() -> Path:
    """Return the request's output folder. Only a run gives a ticket for a folder, so a dropped file is never opened."""
    output = desk().path(asked("output"))
    if not output.is_dir():
        raise InputError(say.NO_FOLDER.format(output))
    return output


def _workbook_in(output: Path) -> str:
    """Return the name of the workbook that the request asks for, which must be one inside the output folder."""
    name: str = asked("name")
    if not (name.endswith(".xlsx") and is_inside(name) and os.path.isfile(output / name)):  # noqa: PTH113
        raise InputError(say.NO_WORKBOOK.format(name))
    return name
