"""What the office typed into a workbook's yellow cells for words is taken over by the workbook that replaces it.

Those cells hold a report's names and its own words, last year's level and trend, and the reasons for accepting
cautions. Any other change is an edit, which the batch does not carry on.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from workbook_engine.batching.memory import Memory, Typed
from workbook_engine.batching.run.output_folder import Folder
from workbook_engine.batching.run.worker import Job, names_in
from workbook_engine.book import Cell, Role
from workbook_engine.building.answers import typed_answers
from workbook_engine.errors import InputError
from workbook_engine.fishery.stock_report.inputs import recover_form
from workbook_engine.frame.case import Case
from workbook_engine.frame.cautions.answers import NUMBER_INPUT, REASON_INPUT
from workbook_engine.reopening.opened_workbook import Opened, open_workbook

_PARAGRAPHS = ("biology", "fishery", "management")
_WORDS = ("stock_name", "area", *_PARAGRAPHS)
_REPORTED = ("reported_year", "reported_level", "reported_trend")
_REASONS = (NUMBER_INPUT, REASON_INPUT)


def take_over(folder: Folder, name: str, job: Job, memory: Memory) -> Memory:
    """Return `memory` with the words and reasons typed into the workbook `name` since the batch wrote it.

    If nothing else was changed, the folder is told that the workbook may be replaced, since nothing would be lost.
    """
    edits = folder.edits_of(name)
    if edits is None:
        return memory
    try:
        opened = open_workbook(folder.root / name)
    except InputError:
        return memory
    if opened.case.method != job.method:
        return memory
    input_of_cell = _cells_for_words(opened)
    project_reasons = job.reasons_for(folder.made[name].cautions) if name in folder.made else {}
    if folder.original_of(name) is None:  # there is nothing to compare with, so all that is there is kept
        return _with_typed(
            memory, opened.case, {*_PARAGRAPHS, *_REASONS} & set(input_of_cell.values()), job, project_reasons
        )
    changed_inputs = {input_of_cell[cell] for cell in edits.cells if cell in input_of_cell}
    only_words_changed = not edits.has_others and all(cell in input_of_cell for cell in edits.cells)
    if only_words_changed and not opened.odd:
        folder.release(name)
    return _with_typed(memory, opened.case, changed_inputs, job, project_reasons)


def with_memory(job: Job, memory: Memory, *, is_report: bool) -> Job:
    """Return the job with the reasons, words and past verdicts that are remembered from earlier workbooks.

    Typed words hold only until the project file gives a new value for that option. A workbook that is no stock's report
    takes only the reasons.
    """
    reasons = {int(number): reason for number, reason in memory.reasons.items()}
    job = replace(job, reasons={**job.reasons, **reasons})
    if not is_report:
        return job
    options = dict(job.options)
    for name, typed in memory.typed.items():
        if name == "reported":
            options[name] = [*names_in(options.get(name, [])), *typed.value]
        elif options.get(name) == typed.over:
            options[name] = typed.value or None
    reported = tuple(f"{one.year}:{one.level}:{one.trend}" for one in memory.editions)
    return replace(job, options=options, reported=reported)


def _cells_for_words(opened: Opened) -> dict[Cell, str]:
    """Return the file's cells whose contents can be taken over, each with the name of its input."""
    book = opened.blank.book
    cells = {}
    for block in book.with_role(Role.INPUT):
        if block.name in (*_WORDS, *_REPORTED, *_REASONS):
            for index in np.ndindex(block.shape):
                if cell := opened.placement.in_file(book.places[block].cell(index)):
                    cells[cell] = block.name
    return cells


def _with_typed(memory: Memory, case: Case, changed: set[str], job: Job, given: Mapping[str, str]) -> Memory:
    """Return `memory` updated with what the edited workbook's `case` holds in the `changed` inputs.

    `given` are the reasons that the project file itself supplies, which are not remembered as typed.
    """
    typed = dict(memory.typed)
    for name in _WORDS:
        if name in changed:
            typed[name] = Typed(str(case.inputs[name]), over=job.options.get(name))
    if changed.intersection(_REPORTED):
        # A report is a text `year:level:trend`. The one just typed replaces any that is remembered for its year.
        year_prefix = f"{float(case.inputs['reported_year']):g}:"
        remembered = typed["reported"].value if "reported" in typed else []
        of_other_years = [one for one in remembered if not one.startswith(year_prefix)]
        just_typed = [one for one in recover_form(case).get("reported") or () if one.startswith(year_prefix)]
        typed["reported"] = Typed([*of_other_years, *just_typed])
    reasons = memory.reasons
    if changed.intersection(_REASONS):
        reasons = {str(number): why for number, why in typed_answers(case).items() if given.get(str(number)) != why}
    return replace(memory, typed=typed, reasons=reasons)
