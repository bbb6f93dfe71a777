"""This module sets the files in a project's folders against those that it uses, and against the last run's."""

import tomllib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from workbook_engine.batching.project.named_files import TABLE_SUFFIXES, Locator, files_below, is_scrap, name_from
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.project.project_file import load_project, project_text
from workbook_engine.batching.state import State, file_digest, saved_state
from workbook_engine.errors import InputError

_MOST_FILES = 2_000
_NEVER_RECORDS = (".toml", ".bak", ".md", ".ini", ".db", ".lnk", ".bat", ".py")


@dataclass(frozen=True)
class FileChanges:
    """How a project's files have changed since its last run, and which files nearby it does not use.

    Each file is named by its path from the project file.
    """

    #: This has the hash of each input. One that cannot be read has an empty hash.
    inputs: dict[str, str]
    new: list[str]
    changed: list[str]
    gone: list[str]
    #: These are tables that nothing explains: the project neither uses them nor lists them as unused.
    unused: list[str]
    #: These are the other files that it does not use: those listed, those of another project, and what is no table.
    passed_over: list[str]
    has_run: bool


def file_changes(project_file: Path) -> FileChanges:
    """Return how a project's files stand against its last run. No file is parsed, so this is quick."""
    project = load_project(project_file, None, None, None)
    return changes_since(saved_state(project.output), project)


def changes_since(last: State, project: Project) -> FileChanges:
    """Return how a project's files stand against the run that left this state."""
    inputs = {name: file_digest(path) or "" for name, path in project.files().items()}
    others = [path for path in _files_in_folders(project) if name_from(project.folder, path) not in inputs]
    spoken_for = {*project.unused, *_of_other_projects(project)} if others else set()
    unused: list[str] = []
    passed_over: list[str] = []
    for path in others:
        name = name_from(project.folder, path)
        is_unexplained = path.suffix.lower() in TABLE_SUFFIXES and name not in spoken_for
        (unused if is_unexplained else passed_over).append(name)
    return FileChanges(
        inputs=inputs,
        new=[name for name in inputs if name not in last.inputs],
        changed=[name for name, digest in inputs.items() if last.inputs.get(name, digest) != digest],
        gone=_gone(last.inputs, inputs, project),
        unused=unused,
        passed_over=passed_over,
        has_run=bool(last.project),
    )


def still_gone(last: State, changes: FileChanges, project: Project) -> list[str]:
    """Return the missing input files to warn of.

    A rerun with unchanged inputs repeats the last run's warning, except for files since listed as `unused`.
    """
    if changes.inputs != last.inputs:
        return changes.gone
    return [name for name in last.gone if not project.lists_as_unused(name)]


def _gone(before: Mapping[str, str], now: Mapping[str, str], project: Project) -> list[str]:
    """Return the last run's inputs that are no longer there. One that was only renamed or moved is not gone."""
    contents = set(now.values())
    return [name for name, digest in before.items() if digest not in contents and project.has_lost(name)]


def _files_in_folders(project: Project) -> list[Path]:
    """Return the files in and below the project's folder, and those beside its records wherever they are."""
    found = files_below(project.folder, _MOST_FILES, skipping=project.output, into_projects=False)
    for folder in {file.path.parent for files in project.records.values() for file in files}:
        with suppress(OSError):
            found += [path for path in folder.iterdir() if not is_scrap(path) and path.is_file()]
    by_name = {name_from(project.folder, path): path for path in found if path.suffix.lower() not in _NEVER_RECORDS}
    return [by_name[name] for name in sorted(by_name)]


def _of_other_projects(project: Project) -> set[str]:
    """Return the files that other project files in the same folder name, which need no warning as unused."""
    locator = Locator(project.folder, project.output)
    names = set()
    for path in project.folder.glob("*.toml"):
        if path.name != project.path.name:
            with suppress(InputError, ValueError, RecursionError):
                patterns = _texts_in(tomllib.loads(project_text(path)))
                names |= {name_from(project.folder, file) for one in patterns for file in locator.found_by(one)}
    return names


def _texts_in(value: object) -> list[str]:
    """Return every string in a parsed TOML value."""
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return [text for item in value for text in _texts_in(item)]
    return [value] if isinstance(value, str) else []
