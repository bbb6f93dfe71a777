"""A project file as the values of a form, and back."""

import json
import os
import sys
import tomllib
from pathlib import Path
from typing import Any

import tomli_w

from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal
from workbook_engine.app.forms import with_labels
from workbook_engine.batching.new_project.first_draft import FirstDraft
from workbook_engine.batching.new_project.proposal import Proposal
from workbook_engine.batching.new_project.survey import survey
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.errors import InputError
from workbook_engine.files import reading, replacing, write_whole
from workbook_engine.text import Language, Text

PROJECT_FILE = "project.toml"
_MOST_RECENT = 5


def opened(folder: Path, lang: Language) -> dict[str, Any]:
    """The folder's project, or else the one that `init` would write, with what its menus can offer."""
    found = survey(folder)
    draft = FirstDraft(found, folder.name, lang)
    project = found.existing.values if found.existing else tomllib.loads(draft.text())
    steps = [] if found.existing else Proposal(found).steps()
    sources = {name for file in found.files for name in (file.name, file.role)}
    sources |= {step.values["method"] for step in steps}
    # A step that is not ready has an example's numbers, which must not pass for the user's own.
    idle = [
        {key: value for key, value in step.values.items() if key == "name" or str(value) in sources}
        for step in steps
        if not draft.is_live(step)
    ]
    # A project says what its files are, and its run tells of those that it cannot read.
    doubts = [] if found.existing else [file.problem or file.doubt for file in found.files]
    return {
        "folder": str(folder),
        "project": project,
        "idle_steps": idle,
        "files": [file.name for file in found.files],
        "grades": list(dict.fromkeys(grade for stock in found.stocks for grade in stock.known_grades())),
        "unknown_grades": [question.subject for question in found.questions if question.kind == "grade"],
        "warnings": [with_labels(text)[lang] for text in doubts if text],
    }


def save(folder: Path, project: dict[str, Any]) -> None:
    """Only a project that can be followed is saved. A file that it replaces is kept beside it."""
    path = folder / PROJECT_FILE
    if path.is_file() and _read(path) == project:
        return
    with replacing(path, tomli_w.dumps(project).encode()) as trial:
        try:
            load_project(trial, None, None, None)
        except InputError as error:
            text = Text(*(words.replace(trial.name, PROJECT_FILE) for words in (error.text.en, error.text.ja)))
            raise Refusal(with_labels(text)) from None
        if path.is_file():
            copies = (folder / f"{PROJECT_FILE}.{number}.bak" for number in range(1, sys.maxsize))
            write_whole(next(copy for copy in copies if not copy.exists()), path.read_bytes())


def recent_folders() -> list[str]:
    try:
        folders = json.loads(_recent_file().read_text(encoding="utf-8"))
        return [folder for folder in folders if Path(folder, PROJECT_FILE).is_file()]
    except (OSError, ValueError, TypeError):
        return []


def remember(folder: Path) -> None:
    folders = list(dict.fromkeys([str(folder), *recent_folders()]))[:_MOST_RECENT]
    try:
        write_whole(_recent_file(), json.dumps(folders).encode())
    except InputError:  # a locked-down profile costs only the shortcut
        return


def _recent_file() -> Path:
    settings = os.environ.get("APPDATA") or os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config"
    return Path(settings, "workbook-engine", "recent.json")


def _read(path: Path) -> dict[str, Any]:
    with reading(path):
        content = path.read_bytes()
    for encoding in ("utf-8-sig", "cp932"):
        try:
            return json.loads(json.dumps(tomllib.loads(content.decode(encoding)), default=str))
        except ValueError as error:
            fault = error
    raise Refusal(say.BAD_PROJECT.format(path=path, reason=fault), "folder")
