"""`init` writes a commented project file for a folder of records."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.batching.new_project import words as say
from workbook_engine.batching.new_project.questions import Answers, key_of
from workbook_engine.batching.project.named_files import PROJECT_FILE
from workbook_engine.building.outcome import Message, json_rows
from workbook_engine.errors import InputError
from workbook_engine.files import write_whole
from workbook_engine.options import suggestion
from workbook_engine.options.common import LANG
from workbook_engine.records import fold
from workbook_engine.text import Text, default_language

Pairs = Mapping[str, object] | Sequence[str] | str


@dataclass(frozen=True)
class InitOutcome:
    """This is what `init` found and wrote.

    Attributes
    ----------
    project : Path
        The project file.
    files : DataFrame
        Each `file`, the `kind` of table that it was taken for (None if it could not be read), and the `species` that
        it was taken to be about where its rows name none.
    warnings : tuple of Message
        What has yet to be put into the project file.
    """

    project: Path
    files: pd.DataFrame
    warnings: tuple[Message, ...]

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
        warnings = [vars(warning) for warning in self.warnings]
        return {"project": str(self.project), "files": json_rows(self.files), "warnings": warnings}


def init(
    folder: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    lang: str | None = None,
    m: float | Pairs | None = None,
    alias: Pairs | None = None,
    role: Pairs | None = None,
) -> InitOutcome:
    """Write a project file for the tables in a folder and below.

    It proposes an assessment for each stock that has the tables for one, and a report of level and trend for every
    other species. What the files cannot tell is left as a line to finish, unless it is given here.

    Parameters
    ----------
    folder : str or path
        The folder with the records and tables.
    output : str or path, optional
        The file to write, by default `folder`/project.toml. One that is already there is never replaced.
    lang : {"ja", "en"}, optional
        The language of the comments and of the project. By default it is the system's.
    m : float or mapping, optional
        The natural mortality of the assessed stocks: one for all, or one for each species.
    alias : mapping, optional
        The grade that each other name stands for.
    role : mapping, optional
        The kind of table that a file holds, where `init` would take it for another, or "unused".

    Returns
    -------
    InitOutcome
        The project file, what each file was taken for, and what is left to fill in.

    Raises
    ------
    InputError
        If the folder has no table that can be read, or the project file exists.

    Examples
    --------
    >>> outcome = init("examples/office/records", m=0.22, alias={"豆": "小小"})
    >>> [warning.code for warning in outcome.warnings]
    ['records_missing']
    """
    # These load the layouts, which `batch` may not need.
    from workbook_engine.batching.new_project.first_draft import FirstDraft
    from workbook_engine.batching.new_project.survey import survey

    root = Path(folder)
    language = default_language() if lang is None else LANG.parse(lang)
    path = root / PROJECT_FILE if output is None else Path(output)
    if root.is_dir() and path.exists():
        raise InputError(say.EXISTS.format(path))
    replies = {key_of("m", species): value for species, value in _pairs(m, "--m", may_be_bare=True).items()}
    replies |= {key_of("grade", spelling): grade for spelling, grade in _pairs(alias, "--alias").items()}
    found = survey(root, Answers(roles=_pairs(role, "--role"), replies=replies), path)
    if not any(file.table for file in found.files):
        problems = (file.problem for file in found.files if file.problem)
        raise InputError(say.NO_TABLES.format(root) + next(problems, Text("", "")))
    _refuse_unknown("--m", found.answers.of_kind("m"), found.species)
    _refuse_unknown("--role", found.answers.roles, [file.name for file in found.files])

    draft = FirstDraft(found, root.resolve().name, language)
    write_whole(path, draft.text().encode(errors="replace"))
    rows = [(file.name, None if file.problem else file.role, file.species) for file in found.files]
    warnings = tuple(Message(warning.code, warning.text[language]) for warning in draft.warnings)
    return InitOutcome(path, pd.DataFrame(rows, columns=["file", "kind", "species"]), warnings)


def _pairs(given: float | Pairs | None, flag: str, *, may_be_bare: bool = False) -> dict[str, str]:
    """Return the value of `flag`, given as a mapping or as texts such as `A=B`, as a mapping.

    With `may_be_bare`, a value without a name, such as one M for all species, is stored under "".
    """
    if given is None:
        return {}
    if isinstance(given, Mapping):
        return {name: str(value) for name, value in given.items()}
    pairs = {}
    for text in [given] if isinstance(given, str | float | int) else given:
        name, _, value = str(text).replace("＝", "=").rpartition("=")
        if not value or not (name or may_be_bare):
            raise InputError(say.NOT_A_PAIR.format(flag=flag, value=text))
        pairs[name.strip()] = value.strip()
    return pairs


def _refuse_unknown(flag: str, given: Mapping[str, str], known: Sequence[str]) -> None:
    """Refuse a species or a file that the folder does not have, which would otherwise be passed over."""
    for name in given:
        if name and fold(name) not in map(fold, known):
            raise InputError(say.NOT_IN_FOLDER.format(flag=flag, name=name) + suggestion(name, known))
