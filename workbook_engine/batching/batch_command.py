"""`batch` does nothing if nothing has changed, and otherwise regenerates the project."""

from collections.abc import Callable
from concurrent.futures import Executor
from os import PathLike
from pathlib import Path

from workbook_engine.batching import words as say
from workbook_engine.batching.options import JOBS
from workbook_engine.batching.project.named_files import name_from
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.batching.result import BatchOutcome, Events, outcome
from workbook_engine.batching.run.output_folder import Folder, claimed
from workbook_engine.batching.state import MAKER, file_digest, fingerprint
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
) -> BatchOutcome:
    """Bring every workbook of a project, its summary and its CSV files up to date.

    Workbooks are built on `executor` if one is given, and otherwise on `jobs` processes. With more than one, a script
    needs Python's usual `if __name__ == "__main__":`. `force` replaces and deletes files that someone has edited.
    `progress` hears how many workbooks are done, and how many are known to be needed.

    A project that cannot be followed raises `InputError`. A group that fails does not: see `ok` of the result.
    """
    processes = JOBS.parse(jobs)
    loaded = load_project(Path(project), None if output is None else Path(output), lang, engine)
    with claimed(loaded.output, force=force) as folder:
        owner = name_from(loaded.output.resolve(), loaded.path.resolve())
        _refuse_another_project(folder, owner, loaded, force=force)
        inputs = _fingerprint(loaded, owner)
        if folder.last.settled == inputs and folder.is_as_left():
            return outcome(loaded, folder.last, Events())
        # The writer, the engines and the numerics take longer to load than a rerun takes.
        from workbook_engine.batching.full_run import regenerate

        return regenerate(loaded, folder, owner, inputs, executor, processes, progress or (lambda done, known: None))


def _fingerprint(project: Project, owner: str) -> str:
    """Return a hash of all that a run depends on."""
    files = [(name, file_digest(path)) for name, path in project.files().items()]
    return fingerprint(MAKER, owner, project.text, project.lang, project.engine, files)


def _refuse_another_project(folder: Folder, owner: str, project: Project, *, force: bool) -> None:
    """Refuse another project's folder, whose workbooks would be deleted. A renamed project keeps its own."""
    other = folder.root.resolve() / folder.last.project
    if folder.last.project not in ("", owner) and other.is_file() and not other.samefile(project.path) and not force:
        raise InputError(say.ANOTHER_PROJECT.format(folder=folder.root, project=folder.last.project))
