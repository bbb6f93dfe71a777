"""`batch` does nothing if nothing has changed, and otherwise regenerates the project."""

from collections.abc import Callable
from concurrent.futures import Executor
from os import PathLike
from pathlib import Path

from workbook_engine.batching import words as say
from workbook_engine.batching.file_changes import FileChanges, changes_since
from workbook_engine.batching.options import JOBS
from workbook_engine.batching.project.named_files import name_from
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.batching.result import BatchOutcome, Events, outcome
from workbook_engine.batching.run.output_folder import Folder, OnEdit, claimed
from workbook_engine.batching.state import MAKER, fingerprint
from workbook_engine.errors import InputError


def batch(
    project: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    jobs: int = 1,
    executor: Executor | None = None,
    force: bool = False,
    lang: str | None = None,
    engine: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    put_aside: bool = False,
    default_lang: str | None = None,
) -> BatchOutcome:
    """Bring every workbook of a project, its summary and its CSV files up to date.

    Parameters
    ----------
    project : str or path
        The project file, such as `init` writes.
    output : str or path, optional
        The folder to write into, in place of the project's.
    jobs : int
        How many processes build workbooks. With more than one, a script needs `if __name__ == "__main__":`.
    executor : concurrent.futures.Executor, optional
        Builds the workbooks in place of those processes.
    force : bool
        Replace and delete even files that someone has edited.
    lang : {"ja", "en"}, optional
        The language, in place of the project's.
    engine : str, optional
        The engine that recalculates the workbooks, in place of the project's.
    progress : callable, optional
        Hears how many workbooks are done, and how many are known to be needed.
    put_aside : bool
        Move files that someone has edited to the output's folder `edited`, and write them anew.
    default_lang : {"ja", "en"}, optional
        The language of a project that names none. By default it is the system's.

    Returns
    -------
    BatchOutcome
        The stocks' table, each step's results, each workbook's state and the warnings. A group that fails raises
        nothing: `ok` is then False.

    Raises
    ------
    InputError
        If the project file cannot be followed, or the output folder is in use or is another project's.

    Examples
    --------
    >>> outcome = batch("examples/chain/project.toml")
    >>> outcome.ok
    True
    >>> outcome.stocks[["stock", "year", "level", "trend"]]  # doctest: +SKIP
    """
    processes = JOBS.parse(jobs)
    loaded = load_project(Path(project), None if output is None else Path(output), lang, engine, default_lang)
    with claimed(loaded.output, _on_edit(force=force, put_aside=put_aside)) as folder:
        owner = name_from(loaded.output.resolve(), loaded.path.resolve())
        _refuse_another_project(folder, owner, loaded, force=force)
        files = changes_since(folder.last, loaded)
        inputs_hash = _fingerprint(loaded, owner, files)
        if folder.last.settled == inputs_hash and folder.is_as_left():
            return outcome(loaded, folder.last, Events())
        # The writer, the engines and the numerics take longer to load than a rerun takes.
        from workbook_engine.batching.full_run import build_workbooks, finish_run

        built = build_workbooks(loaded, folder, files, executor, processes, progress or (lambda done, known: None))
        return finish_run(built, owner, inputs_hash)


def _on_edit(*, force: bool, put_aside: bool) -> OnEdit:
    """Return what to do with edited files. If both flags are set, `put_aside` wins, as it loses nothing."""
    if put_aside:
        return "put aside"
    return "replace" if force else "keep"


def _fingerprint(project: Project, owner: str, files: FileChanges) -> str:
    """Return a hash of all that a run depends on, which includes the files that it would name as unused."""
    listing = (files.inputs, files.unused, files.passed_over)
    return fingerprint(MAKER, owner, project.text, project.lang, project.engine, listing)


def _refuse_another_project(folder: Folder, owner: str, project: Project, *, force: bool) -> None:
    """Refuse an output folder that another project file last used, since its workbooks would be deleted.

    `owner` is this project file's path from that folder. If the other file no longer exists, the project was probably
    renamed, and the run goes ahead. `force` overrides the refusal.
    """
    other = folder.root.resolve() / folder.last.project
    if folder.last.project not in ("", owner) and other.is_file() and not other.samefile(project.path) and not force:
        raise InputError(say.ANOTHER_PROJECT.format(folder=folder.root, project=folder.last.project))
