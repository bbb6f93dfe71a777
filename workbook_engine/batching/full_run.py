"""A full run makes the workbooks, then the tables and the summary, and last of all saves the state."""

import codecs
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import Executor
from contextlib import closing
from functools import partial

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.file_changes import FileChanges, still_gone
from workbook_engine.batching.plan.entry import Entry
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.result import SUMMARY, BatchOutcome, Events, outcome, stacked_results, tidy
from workbook_engine.batching.run.output_folder import Folder
from workbook_engine.batching.run.waves import Builder
from workbook_engine.batching.run.worker_pool import Workers
from workbook_engine.batching.state import Made, Row, State
from workbook_engine.batching.summary.list_rows import report_of, warning_row
from workbook_engine.batching.summary.moved_figures import moved_figures
from workbook_engine.batching.summary.reconciliation import left_out_rows
from workbook_engine.batching.summary.sheet_ages import age_series, numbers_at_age, numbers_by_year
from workbook_engine.batching.summary.workbook import summary_bytes
from workbook_engine.errors import InputError
from workbook_engine.records import tidy_csv
from workbook_engine.text import Language

_ROWS_AT_ONCE = 100_000  # a project about one species may leave out millions
_LISTS = ("stocks", "cautions", "workbooks", "warnings", "reconciliation")


def build_workbooks(
    project: Project,
    folder: Folder,
    files: FileChanges,
    executor: Executor | None,
    processes: int,
    progress: Callable[[int, int], None],
) -> Builder:
    """Bring the workbooks up to date, and return the builder that knows how each fared."""
    with closing(Workers(executor, processes)) as workers:
        built = Builder(
            project=project,
            folder=folder,
            files=files,
            inputs=Inputs(project, folder.last.held),
            workers=workers,
            progress=progress,
        )
        built.build_all()
    return built


def finish_run(built: Builder, owner: str, inputs_hash: str) -> BatchOutcome:
    """Remove files that are no longer made, and write the CSV files, the summary and the state.

    `owner` is the project file's path from the output folder. `inputs_hash` stands for all that the run read. It is
    saved only if a rerun could change nothing, which lets the next run return at once.
    """
    project = built.project
    folder = built.folder
    last_run = folder.last
    lang = project.lang
    entries = built.entries()
    made = _latest_figures(entries, last_run)
    changes = moved_figures(last_run.made, made)
    left_out = left_out_rows(built.accounts, built.inputs.tables(), lang)
    gone = still_gone(last_run, built.files, project)

    removed, not_removed = _remove_unneeded(folder, {SUMMARY, *(entry.name for entry in entries)}, ".xlsx", lang)
    report = report_of(built, left_out, gone, not_removed)
    state = State(
        project=owner,
        made=made,
        report=report,
        changes=changes or last_run.changes,
        inputs=built.files.inputs,
        gone=gone,
    )
    state.held = {name: dict(found.held) for name, found in built.inputs.record_sets.items()}
    tables = _tables(built, state, left_out)
    _, writing_warnings = _remove_unneeded(folder, tables, ".csv", lang)
    for name, content in tables.items():
        writing_warnings += _put(folder, name, content, lang)
    about_summary = _put(folder, SUMMARY, partial(summary_bytes, project, entries, report, len(left_out)), lang)
    writing_warnings += about_summary

    # A file in use or a worker that died may not fail the next run, even with the same inputs.
    has_passing_failure = any(entry.problem and not entry.problem.lasting for entry in entries)
    if built.inputs.all_read() and not (has_passing_failure or not_removed or writing_warnings):
        state.settled = inputs_hash
    try:
        folder.save(state)
    except InputError as error:
        writing_warnings.append(warning_row("error", "unwritten", error.text, lang))
    for name, new_name in folder.put_aside.items():
        writing_warnings.append(warning_row("note", "put_aside", say.PUT_ASIDE.format(name, new_name), lang, name))

    removed_rows = [row for row in last_run.report.workbooks if row["workbook"] in removed]
    events = Events(
        built={entry.name for entry in entries if entry.status == "built"},
        removed=[row | {"status": "removed", "message": ""} for row in removed_rows],
        changes=changes,
        warnings=writing_warnings,
        summary_saved=all(row["level"] != "error" for row in about_summary),
        mismatches=sum(entry.problem.mismatches for entry in entries if entry.problem),
        notes=[note for file in report.files if file not in last_run.report.files for note in file["notes"]],
    )
    return outcome(project, state, events)


def _latest_figures(entries: Sequence[Entry], last_run: State) -> dict[str, Made]:
    """Return each workbook's figures by name.

    A workbook that failed keeps those of the last run, so that changes can be reported once it builds again.
    """
    made = {}
    for entry in entries:
        if figures := entry.made or last_run.made.get(entry.name):
            made[entry.name] = figures
    return made


def _tables(built: Builder, state: State, left_out: pd.DataFrame) -> dict[str, Callable[[], bytes]]:
    """Return a function that gives the bytes of each CSV file, by the file's name."""
    report = state.report
    series = age_series(built.entries())
    results = stacked_results(report.workbooks, state.made)
    frames = {
        **{f"{step}/{name}.csv": frame for step, tables in results.items() for name, frame in tables.items()},
        "numbers_at_age.csv": numbers_at_age(series),
        "numbers_by_year.csv": numbers_by_year(series),
        **{f"{name}.csv": tidy(name, getattr(report, name)) for name in _LISTS},
        "left_out.csv": left_out,
        "changes.csv": tidy("changes", state.changes),
    }
    return {name: partial(_as_csv, frame) for name, frame in frames.items()}


def _as_csv(frame: pd.DataFrame) -> bytes:
    """Return a frame as UTF-8 with a byte order mark, without which Japanese Excel would read it as CP932."""
    parts = [codecs.BOM_UTF8]
    for start in range(0, max(len(frame), 1), _ROWS_AT_ONCE):
        text = tidy_csv(frame.iloc[start : start + _ROWS_AT_ONCE])
        if start > 0:  # only the first chunk keeps its line of headings
            _, _, text = text.partition("\n")
        parts.append(text.encode(errors="replace"))
    return b"".join(parts)


def _put(folder: Folder, name: str, content: Callable[[], bytes], lang: Language) -> list[Row]:
    """Write a table or the summary, and return a warning if it cannot be written or someone has edited it.

    `content` is a function, so that an error in making the bytes becomes a warning too.
    """
    try:
        standing = folder.put(name, content())
    except InputError as error:
        return [warning_row("error", "unwritten", error.text, lang, name)]
    if standing == "outdated":
        return [warning_row("error", standing, say.EDITED_AND_OUTDATED.format(name), lang, name)]
    if standing == "edited":
        return [warning_row("warning", standing, say.EDITED.format(name), lang, name)]
    return []


def _remove_unneeded(
    folder: Folder, wanted: Collection[str], suffix: str, lang: Language
) -> tuple[set[str], list[Row]]:
    """Delete the files that are no longer made. Return their names, and a warning for each that had to stay."""
    removed = set()
    warnings = []
    for name in sorted(name for name in folder.written if name.endswith(suffix) and name not in wanted):
        try:
            if folder.remove(name, wanted):
                removed.add(name)
            else:
                warnings.append(warning_row("warning", "unneeded", say.EDITED_AND_UNNEEDED.format(name), lang, name))
        except InputError as error:
            warnings.append(warning_row("error", "unneeded", error.text, lang, name))
    return removed, warnings
