"""How things stand after the building becomes the rows of the summary's lists."""

from collections.abc import Iterator, Sequence

import pandas as pd

from workbook_engine.batching import words as say
from workbook_engine.batching.plan.entry import Entry, species_of
from workbook_engine.batching.project.project import Step
from workbook_engine.batching.project.toml_table import in_project_terms
from workbook_engine.batching.run.output_folder import Folder
from workbook_engine.batching.run.waves import Builder
from workbook_engine.batching.state import Report, Row
from workbook_engine.batching.summary.stocks import stocks_of
from workbook_engine.files import long_path_warning
from workbook_engine.options import suggestion
from workbook_engine.records import Table, fold
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import Language, Text, listed, verbatim

MOST_LISTED = 5_000  # rows left out; the CSV file has them all
_GRAVEST_FIRST = ("error", "warning", "note")
# Within a level, what makes a figure short or double leads, and what has been dealt with comes last.
_LEADING = (
    "market_repeats",
    "records_lost",
    "records_missing",
    "file_gone",
    "files_overlap",
    "records_end_early",
    "ungraded_landings",
)
_TRAILING = ("copy", "edited", "unneeded", "long_path")


def warning_row(level: str, code: str, text: Text, lang: Language, workbook: str = "") -> Row:
    return {"level": level, "code": code, "workbook": workbook, "message": in_project_terms(text[lang])}


def report_of(built: Builder, left_out: pd.DataFrame, gone: Sequence[str], more_warnings: list[Row]) -> Report:
    """Return the lists of a run, with each warning once and the gravest first. `gone` are the inputs that are lost."""
    lang = built.project.lang
    entries = built.entries()
    balance = [row for account in built.accounts for row in account.rows()]
    general = [*_about_the_folders(built, gone), *_about_the_inputs(built), *_about_lapsed_reasons(built)]
    for step in built.project.steps.values():
        general += _about_step(built, step)
    general += [("error", "unbalanced", say.UNBALANCED.format(**row)) for row in balance if row["difference"]]
    warnings = [warning_row(level, code, text, lang) for level, code, text in general]
    for entry in entries:
        warnings += _about_workbook(entry, built.folder, lang)
    distinct = {tuple(row.values()): row for row in [*warnings, *more_warnings]}.values()
    return Report(
        workbooks=[_workbook_row(entry, lang) for entry in entries],
        warnings=sorted(distinct, key=_gravity),
        reconciliation=balance,
        left_out=left_out.head(MOST_LISTED).to_dict("records"),
        files=[_file_row(table, use, lang) for use, table in _tables(built)],
        stocks=[stock.row(lang) for stock in stocks_of(entries)],
        cautions=[row for entry in entries for row in _caution_rows(entry, lang)],
    )


def _gravity(warning: Row) -> tuple[int, int]:
    """Return a key that sorts the gravest warning first, since the summary's verdict names that one."""
    code = warning["code"]
    if code in _LEADING:
        rank = _LEADING.index(code)
    elif code in _TRAILING:
        rank = len(_LEADING) + 1
    else:
        rank = len(_LEADING)
    return _GRAVEST_FIRST.index(warning["level"]), rank


def _about_the_folders(built: Builder, gone: Sequence[str]) -> Iterator[tuple[str, str, Text]]:
    """Yield a warning for each file that is lost or unexplained, and a note for each other that was not used.

    A workbook of our own is a result, and gets only a note. The longest path gets a warning if Excel may not open it.
    """
    for name in gone:
        yield "warning", "file_gone", say.FILE_GONE.format(name)
    for name in built.files.unused:
        if is_ours(built.project.folder / name):
            yield "note", "file_unused", say.FILE_PASSED_OVER.format(name)
        else:
            yield "warning", "file_unused", say.FILE_UNUSED.format(name)
    if all(entry.made for entry in built.entries()):  # a group that fails may not get as far as its tables
        for name in _named_but_idle(built):
            yield "warning", "file_unused", say.FILE_IDLE.format(name)
    for name in built.files.passed_over:
        yield "note", "file_unused", say.FILE_PASSED_OVER.format(name)
    names = [entry.name for entry in built.entries()]
    if too_long := long_path_warning(built.project.output / max(names, key=len, default="")):
        yield "warning", too_long.code, too_long.text


def _named_but_idle(built: Builder) -> list[str]:
    """Return the tables that the project names or matches, and that no workbook took anything from."""
    taken = {source for entry in built.entries() for source in entry.sources}
    records = {file.name for files in built.project.records.values() for file in files}
    return [name for name in built.files.inputs if name not in taken and name not in records]


def _about_lapsed_reasons(built: Builder) -> Iterator[tuple[str, str, Text]]:
    """Yield a note for each reason for accepting a caution whose number no workbook raises any longer.

    If the cause remains but its data have changed, it is now a new caution. Nothing is yielded while a workbook fails,
    since the caution may be that one's.
    """
    entries = built.entries()
    if not all(entry.made for entry in entries):  # the caution may be a failed workbook's
        return
    raised = {caution["number"] for entry in entries if entry.made for caution in entry.made.cautions}
    raised |= {gap.number for entry in entries if entry.job for gap in entry.job.gaps}
    reasons = {number: reason for entry in entries if entry.job for number, reason in entry.job.reasons.items()}
    reasons |= {one.number: one.reason for one in built.project.accepted}
    for number, reason in reasons.items():
        if number not in raised:
            yield "note", "acceptance_lapsed", say.ACCEPTANCE_LAPSED.format(number, reason)


def _caution_rows(entry: Entry, lang: Language) -> Iterator[Row]:
    """Yield a workbook's cautions, each with the number by which it can be accepted."""
    for caution in map(Carried.from_json, entry.made.cautions if entry.made else ()):
        if not caution.is_limit:
            yield {
                "workbook": entry.name,
                "species": species_of(entry.step, entry.key),
                "number": caution.number,
                "code": caution.code,
                "reason": caution.reason,
                "message": in_project_terms(caution.text[lang]),
            }


def _tables(built: Builder) -> list[tuple[str, Table]]:
    """Return every table that was read, each with what it was used as."""
    records = [(name, table) for name, found in built.inputs.record_sets.items() for table in found.tables]
    return [*records, *((table.kind, table) for table in built.inputs.tables())]


def _about_the_inputs(built: Builder) -> Iterator[tuple[str, str, Text]]:
    """Yield the level, code and words of each warning about the files."""
    if built.too_short:
        yield "note", "too_few_years", say.TOO_FEW_YEARS.format(listed(built.too_short, len(built.too_short)))
    for name in built.project.records:
        if (found := built.inputs.record_sets.get(name)) is None:
            yield "warning", "records_unused", say.RECORDS_UNUSED.format(name)
            continue
        yield from (("error", "file_unreadable", text + say.MAY_BE_SHORT) for text in found.unreadable.values())
        yield from (("warning", note.code, note.text) for note in found.warnings)
    for _, table in _tables(built):
        yield from (("warning", note.code, note.text) for note in table.warnings)
        if unread := int((table.left_out["reason"] == "unreadable").sum()):
            yield "warning", "rows_unreadable", say.ROWS_UNREADABLE.format(file=table.name, rows=unread)


def _about_step(built: Builder, step: Step) -> Iterator[tuple[str, str, Text]]:
    """Yield an error if a step makes no workbook, and a warning for each choice that selects nothing.

    A market, species or `[[step.when]]` that selects nothing is usually mistyped.
    """
    keys = [entry.key for entry in built.steps[step.name]]
    if not keys:
        yield "error", "step_empty", say.STEP_EMPTY.format(step.name)
    for split in ("market", "species"):
        known = _names_at_hand(built, step, split)
        for name in getattr(step.scope, split) if step.feeds else ():
            if fold(name) not in map(fold, known):
                text = say.NAME_ABSENT.format(step=step.name, key=split, name=name)
                yield "warning", "name_absent", text + (suggestion(name, known) if known else verbatim(""))
    for override in step.overrides if keys else ():
        if not any(override.scope.covers(key, step.grain) for key in keys):
            yield "warning", "when_idle", say.WHEN_IDLE.format(override.where)


def _names_at_hand(built: Builder, step: Step, split: str) -> list[str]:
    """Return the markets or the species that a step's feeds have."""
    names: list[str] = []
    for feed in step.feeds.values():
        if feed.name in built.steps:
            names += (getattr(entry.key, split) for entry in built.steps[feed.name])
        else:
            frames = (table.frame for table in built.inputs.record_sets[feed.name].tables)
            names += (name for frame in frames if split in frame for name in frame[split].unique())
    return sorted(set(names) - {""})


def _about_workbook(entry: Entry, folder: Folder, lang: Language) -> Iterator[Row]:
    """Yield what went wrong with a workbook, and its own cautions."""
    if entry.problem:
        yield warning_row("error", entry.status, entry.problem.text, lang, entry.name)
    if entry.status == "failed" and (folder.root / entry.name).is_file():
        yield warning_row("warning", "stale", say.LEFT_FROM_EARLIER.format(entry.name), lang, entry.name)
    if entry.status == "edited":
        yield warning_row("warning", "edited", say.EDITED.format(entry.name), lang, entry.name)
    for level, code, message in entry.made.warnings if entry.made else ():
        yield warning_row(level, code, verbatim(message), lang, entry.name)


def _workbook_row(entry: Entry, lang: Language) -> Row:
    """Return a workbook's row of the list. Built or unchanged, it is "current", so that a rerun gives the same row."""
    return {
        "step": entry.step.name,
        "method": entry.step.method.name,
        **entry.key._asdict(),
        "workbook": entry.name,
        "status": "current" if entry.status in ("built", "unchanged") else entry.status,
        "message": in_project_terms(entry.problem.text[lang]) if entry.problem else "",
        "sources": list(entry.sources),
    }


def _file_row(table: Table, use: str, lang: Language) -> Row:
    return {
        "file": table.name,
        "use": use,
        "rows": len(table.frame),
        "left_out": len(table.left_out),
        "sha256": table.sha256,
        "notes": [in_project_terms(note[lang]) for note in table.notes],
    }
