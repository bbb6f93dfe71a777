"""These routes save a folder's project and run it, with progress and a way to cancel."""

import os
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import Blueprint, Flask, current_app

import workbook_engine
from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, asked, language, spoken
from workbook_engine.app.year.folders import remember
from workbook_engine.app.year.results import described_results
from workbook_engine.app.year.settings import save_with_settings
from workbook_engine.app.year.surveying import described_survey, surveyed
from workbook_engine.batching.new_project.proposal import m_as_typed
from workbook_engine.batching.new_project.questions import key_of
from workbook_engine.batching.new_project.saving import accept
from workbook_engine.batching.new_project.survey import Survey
from workbook_engine.batching.project.named_files import PROJECT_FILE
from workbook_engine.batching.result import BatchOutcome
from workbook_engine.errors import InputError
from workbook_engine.fishery.catch_at_age.options import M
from workbook_engine.text import Language, Text

routes = Blueprint("running", __name__)
_TIME_TO_STOP = 30  # seconds
_STARTING = threading.Lock()


@dataclass
class Run:
    """A run is one batch on a thread of its own. It ends with an `outcome` or a `failure`, unless it is cancelled."""

    project: Path
    lang: Language
    put_aside: bool  # edited files are moved away and written anew
    done: int = 0  # workbooks so far
    known: int = 0  # workbooks known to be needed, which grows as later steps are planned
    outcome: BatchOutcome | None = None
    failure: Text | None = None
    cancelled: threading.Event = field(default_factory=threading.Event)

    def __post_init__(self) -> None:
        self.thread = threading.Thread(target=self._work, daemon=True)

    def described(self) -> dict[str, Any]:
        """Return how the run stands, and its results once it has any."""
        folder = {"folder": str(self.project.parent)}
        if self.thread.is_alive():
            return folder | {"state": "running", "done": self.done, "known": self.known}
        if self.outcome is not None:
            return folder | {"state": "done", **described_results(self.outcome, self.project)}
        if self.failure:
            return folder | {"state": "failed", "message": spoken(self.failure)}
        return folder | {"state": "cancelled"}

    def _work(self) -> None:
        """Run the batch, and keep its outcome or its failure for the page to ask for."""
        try:
            self.outcome = workbook_engine.batch(
                self.project,
                jobs=os.cpu_count() or 1,
                progress=self._hear,
                put_aside=self.put_aside,
                default_lang=self.lang,
            )
        except KeyboardInterrupt:  # `_hear` raises this to stop a run that was cancelled
            return
        except InputError as error:
            self.failure = error.text
        except Exception as error:
            self.failure = say.FAULT.format(repr(error))

    def _hear(self, done: int, known: int) -> None:
        """Record the batch's progress: `done` of the `known` workbooks. Stop the batch if the user has cancelled."""
        self.done = done
        self.known = known
        if self.cancelled.is_set():
            raise KeyboardInterrupt  # as Ctrl+C, after which a batch keeps what it has finished


@routes.post("/run")
def start() -> dict[str, Any]:
    """Save the user's answers into the project and start the batch on a thread.

    If a required question is unanswered, return the survey instead. The user may insist on running anyway, but only if
    the project already exists.
    """
    with _STARTING:
        last = _last_run(current_app)
        if last and last.thread.is_alive():
            raise InputError(say.STILL_RUNNING)
        found = surveyed()
        is_unanswered = any(question.is_required for question in found.questions)
        if is_unanswered and not (found.existing and asked("insists", bool)):
            return {"state": "asking", "may_insist": bool(found.existing), "survey": described_survey(found)}
        _check_mortalities(found)
        save_with_settings(found, asked("project", dict), asked("calculations", list))
        project = found.folder / PROJECT_FILE
        for caution in asked("accepted", list):
            accept(project, int(caution["number"]), str(caution["reason"]), str(caution["species"]), language())
        remember(found.folder)
        run = Run(project, language(), put_aside=asked("put_aside", bool))
        run.thread.start()
        current_app.config["RUN"] = run
    return run.described()


def _check_mortalities(found: Survey) -> None:
    """Refuse a natural mortality that cannot be one, beside the question that it answers."""
    for species, reply in found.answers.of_kind("m").items():
        try:
            M.parse(m_as_typed(reply))
        except InputError as error:
            raise Refusal(error.text, key_of("m", species)) from None


@routes.get("/run")
def progress() -> dict[str, Any]:
    run = _last_run(current_app)
    return run.described() if run else {"state": "none"}


@routes.post("/cancel")
def cancel() -> dict[str, Any]:
    run = _last_run(current_app)
    if run:
        run.cancelled.set()
    return {}


def stop(page: Flask) -> None:
    """Cancel any run, and wait for it to save what it has finished."""
    run = _last_run(page)
    if run:
        run.cancelled.set()
        run.thread.join(_TIME_TO_STOP)


def _last_run(page: Flask) -> Run | None:
    run: Run | None = page.config.get("RUN")
    return run
