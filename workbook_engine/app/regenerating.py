"""Regenerate: choose a folder, settle its project, and run the batch with progress and a way to cancel."""

import os
import string
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, current_app

import workbook_engine
from workbook_engine.app import project_form
from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, asked, desk, language
from workbook_engine.app.desk import Desk
from workbook_engine.batching.result import BatchOutcome
from workbook_engine.errors import InputError
from workbook_engine.text import Language

routes = Blueprint("regenerating", __name__)
_MOST_FOLDERS = 500
_MOST_WARNINGS = 100
_TIME_TO_STOP = 30  # seconds


@dataclass
class _Run:
    """`state` is running, done, cancelled or failed."""

    shown: dict[str, Any] = field(default_factory=lambda: {"state": "running", "done": 0, "known": 0})
    cancelled: threading.Event = field(default_factory=threading.Event)
    thread: threading.Thread | None = None

    def work(self, project: Path, files: Desk, lang: Language) -> None:
        try:
            outcome = workbook_engine.batch(project, jobs=os.cpu_count() or 1, progress=self._heard)
            self.shown |= _summary(outcome, files) | {"state": "done"}
        except KeyboardInterrupt:
            self.shown |= {"state": "cancelled"}
        except Exception as error:
            if isinstance(error, InputError):
                text = error.text
            else:
                text = say.FAULT.format(repr(error))
            self.shown |= {"state": "failed", "message": text[lang]}

    def _heard(self, done: int, known: int) -> None:
        self.shown |= {"done": done, "known": known}
        if self.cancelled.is_set():
            raise KeyboardInterrupt  # as Ctrl+C, after which a batch keeps what it has finished


@routes.post("/folders")
def folders() -> dict[str, Any]:
    folder = _folder() if asked("folder") else Path.home()
    try:
        inside = sorted(str(path) for path in folder.iterdir() if not path.name.startswith(".") and os.path.isdir(path))  # noqa: PTH112
    except OSError:
        inside = []
    drives = [f"{letter}:\\" for letter in string.ascii_uppercase if os.name == "nt" and Path(f"{letter}:\\").exists()]
    above = [str(folder.parent)] if folder.parent != folder else drives
    return {
        "folder": str(folder),
        "above": above,
        "inside": inside[:_MOST_FOLDERS],
        "recent": project_form.recent_folders(),
    }


@routes.post("/project")
def project() -> dict[str, Any]:
    return project_form.opened(_folder(), language())


@routes.post("/batch")
def start() -> dict[str, Any]:
    """With a `project`, that is saved first."""
    folder = _folder()
    last = current_app.config.get("RUN")
    if last and last.shown["state"] == "running":
        raise InputError(say.STILL_RUNNING)
    if asked("project", dict):
        project_form.save(folder, asked("project", dict))
    project_form.remember(folder)
    run = current_app.config["RUN"] = _Run()
    run.thread = threading.Thread(
        target=run.work, args=[folder / project_form.PROJECT_FILE, desk(), language()], daemon=True
    )
    run.thread.start()
    return dict(run.shown)


@routes.get("/batch")
def progress() -> dict[str, Any]:
    run = current_app.config.get("RUN")
    if run:
        return dict(run.shown)
    return {"state": "none"}


@routes.post("/cancel")
def cancel() -> dict[str, Any]:
    if run := current_app.config.get("RUN"):
        run.cancelled.set()
    return {}


def stop(page: Flask) -> None:
    if run := page.config.get("RUN"):
        run.cancelled.set()
        run.thread.join(_TIME_TO_STOP)


def _folder() -> Path:
    folder = Path(asked("folder").strip().strip('"'))  # as Explorer's "Copy as path" gives it
    if not (folder.is_absolute() and os.path.isdir(folder)):  # noqa: PTH112
        raise Refusal(say.NO_FOLDER.format(folder), "folder")
    return folder


def _summary(outcome: BatchOutcome, files: Desk) -> dict[str, Any]:
    warnings = outcome.warnings[outcome.warnings["level"] != "note"]
    first = warnings.sort_values("level", kind="stable")[:_MOST_WARNINGS].fillna("")
    return {
        "ok": outcome.ok,
        "output": str(outcome.output),
        "tally": outcome.workbooks["status"].value_counts().to_dict(),
        "changes": len(outcome.changes),
        "warnings": first[["level", "workbook", "message"]].to_dict("records"),
        "more": max(len(warnings) - _MOST_WARNINGS, 0),
        "summary": outcome.summary and files.described(outcome.summary),
    }
