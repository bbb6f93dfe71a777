"""A full run makes the workbooks, then the tables and the summary, and last of all saves the state."""

import codecs
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import Executor
from contextlib import closing
from functools import partial

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.input_files import Inputs
from workbook_engine.batching.project.project import Project
from workbook_engine.batching.result import SUMMARY, BatchOutcome, Events, outcome, stacked_results, tidy
from workbook_engine.batching.run.output_folder import Folder
from workbook_engine.batching.run.waves import Builder
from workbook_engine.batching.run.worker_pool import Workers
from workbook_engine.batching.state import Row, State
from workbook_engine.batching.summary.list_rows import report_of, warning_row
from workbook_engine.batching.summary.moved_figures import moved_figures
from workbook_engine.batching.summary.reconciliation import left_out_rows
from workbook_engine.batching.summary.sheet_ages import age_series, numbers_at_age, numbers_by_year
from workbook_engine.batching.summary.workbook import summary_bytes
from workbook_engine.errors import InputError
from workbook_engine.records import tidy_csv
from workbook_engine.text import Language

_ROWS_AT_ONCE = 100_000  # a project about one species may leave out millions
_LISTS = ("workbooks", "warnings", "reconciliation")


def regenerate(
    project: Project,
    folder: Folder,
    owner: str,
    inputs: str,
    executor: Executor | None,
    processes: int,
    progress: Callable[[int, int], None],
) -> BatchOutcome:
    """Bring the output folder up to date.

    `owner` is the project file as the state names it, and `inputs` the fingerprint of all that it reads.
    """
    with closing(Workers(executor, processes)) as workers:
        built = Builder(project=project, folder=folder, inputs=Inputs(project), workers=workers, progress=progress)
        built.build_all()
    entries = built.entries()
    last = folder.last
    lang = project.lang
    made = {entry.name: one for entry in entries if (one := entry.made or last.made.get(entry.name))}
    changes = moved_figures(last.made, made)
    left_out = left_out_rows(built.accounts, built.inputs.tables(), lang)

    names = [entry.name for entry in entries]
    gone, kept = _remove_unneeded(folder, {*names, SUMMARY}, ".xlsx", lang)
    state = State(owner, made=made, report=report_of(built, left_out, kept), changes=changes or last.changes)
    tables = _tables(built, state, left_out)
    troubles = _remove_unneeded(folder, tables, ".csv", lang)[1]
    for name, frame in tables.items():
        troubles += _put(folder, name, partial(_as_csv, frame), lang)
    about_summary = _put(folder, SUMMARY, lambda: summary_bytes(project, entries, state.report, len(left_out)), lang)
    troubles += about_summary

    may_pass = any(entry.problem and not entry.problem.lasting for entry in entries)
    if may_pass or kept or troubles or not built.inputs.all_read():
        state.settled = ""
    else:
        state.settled = inputs
    try:
        folder.save(state)
    except InputError as error:
        troubles.append(warning_row("error", "unwritten", error.text, lang))
    events = Events(
        built={entry.name for entry in entries if entry.status == "built"},
        removed=[
            row | {"status": "removed", "message": ""} for row in last.report.workbooks if row["workbook"] in gone
        ],
        changes=changes,
        warnings=troubles,
        summary_saved=all(row["level"] != "error" for row in about_summary),
        mismatches=sum(entry.problem.mismatches for entry in entries if entry.problem),
        notes=[note for file in state.report.files if file not in last.report.files for note in file["notes"]],
    )
    return outcome(project, state, events)


def _tables(built: Builder, state: State, left_out: pd.DataFrame) -> Mapping[str, pd.DataFrame]:
    """Return the frame of each CSV file, by its name."""
    report = state.report
    series = age_series(built.entries())
    results = stacked_results(report.workbooks, state.made)
    return {
        **{f"{step}/{name}.csv": frame for step, frames in results.items() for name, frame in frames.items()},
        "numbers_at_age.csv": numbers_at_age(series),
        "numbers_by_year.csv": numbers_by_year(series),
        **{f"{name}.csv": tidy(name, getattr(report, name)) for name in _LISTS},
        "left_out.csv": left_out,
        "changes.csv": tidy("changes", state.changes),
    }


def _as_csv(frame: pd.DataFrame) -> bytes:
    """Return a frame as UTF-8 with a byte order mark, without which Japanese Excel would read it as CP932."""
    parts = [codecs.BOM_UTF8]
    for start in range(0, max(len(frame), 1), _ROWS_AT_ONCE):
        text = tidy_csv(frame.iloc[start : start + _ROWS_AT_ONCE])
        parts.append((text.partition("\n")[2] if start else text).encode(errors="replace"))
    return b"".join(parts)


def _put(folder: Folder, name: str, content: Callable[[], bytes], lang: Language) -> list[Row]:
    """Write a table or the summary, and return a warning if that could not be done."""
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
    gone = set()
    kept = []
    for name in sorted(name for name in folder.written if name.endswith(suffix) and name not in wanted):
        try:
            if folder.remove(name, wanted):
                gone.add(name)
            else:
                kept.append(warning_row("warning", "unneeded", say.EDITED_AND_UNNEEDED.format(name), lang, name))
        except InputError as error:
            kept.append(warning_row("error", "unneeded", error.text, lang, name))
    return gone, kept
