"""`fill`: a sound workbook with the inputs of another."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from workbook_engine.book import Cell
from workbook_engine.building.build_command import chosen_language, save_checked
from workbook_engine.building.case_from_options import input_paths, refuse_errors
from workbook_engine.building.outcome import Outcome
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.fill.not_carried_over import left_behind
from workbook_engine.errors import InputError
from workbook_engine.files import check_output
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.entered_cells import block_at, cells_of
from workbook_engine.reopening.opened_workbook import Opened


def fill(
    workbook: str | PathLike[str],
    output: str | PathLike[str],
    *,
    lang: str | None = None,
    engine: str = "formualizer",
    **options: Any,
) -> Outcome:
    """Keep what was typed into `workbook`, replace what `options` give, solve again and check.

    The new workbook is in the language of the old one unless `lang` is given. Damage is left behind, and the warnings
    say what that was.
    """
    source = Path(workbook)
    path = Path(output)
    check_output(path, [source])
    inspection = inspect(source)
    opened = inspection.opened
    language = chosen_language(lang or inspection.opened.case.lang)
    check_output(path, input_paths(options, find_method(opened.case.method)))
    opened.require_input_sheets()
    for entry in {entry.block: entry for entry in reversed(opened.unreadable_inputs())}.values():  # one a block
        if not _is_replaced(opened, entry.cell, options):
            raise opened.refusal_of(entry)
    book = opened.blank.book
    strays = opened.additions.strays
    kept = {b for b in {stray.block for stray in strays} if not _is_replaced(opened, cells_of(book, b)[0], options)}
    if kept:
        raise opened.refusal_of_strays([stray for stray in strays if stray.block in kept])
    drafted = refilled(opened.whole_case, options, language, source.name)
    origin = say.FILLED_FROM.format(name=source.name, sha256=opened.sha256)[language]
    layout = opened.lay_out(replace(drafted.case, provenance=[*drafted.case.provenance, origin]))
    refuse_errors(layout, drafted.sources)
    return save_checked(layout, path, engine, [*left_behind(inspection), *drafted.warnings], drafted.notes)


def _is_replaced(opened: Opened, cell: Cell, options: Mapping[str, Any]) -> bool:
    """Whether the new inputs are the same whatever the cell holds. Otherwise, leaving it empty could drop fish."""
    if getattr(find_method(opened.case.method).load("inputs"), "ADDED_TO", ()):  # new records replace only some cells
        return False
    block, index = block_at(opened.blank.book, cell)
    outcomes = []
    for trial in ("a", "b") if block.holds_text else (1.0, 0.5):
        values = np.array(opened.case.inputs[block.name])
        values[index] = trial
        case = replace(opened.case, inputs={**opened.case.inputs, block.name: values})
        try:
            inputs = refilled(case, options, case.lang, opened.path.name).case.inputs
        except InputError:
            return False
        outcomes.append(repr({name: np.asarray(value).tolist() for name, value in inputs.items()}))
    return outcomes[0] == outcomes[1]
