"""`fill` makes a sound workbook with the inputs of another."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from workbook_engine.book import Cell
from workbook_engine.building.answers import Accept, Key, reasons_in, typed_answers, with_answers
from workbook_engine.building.build_command import chosen_language, save_checked
from workbook_engine.building.case_from_options import input_paths, refuse_errors
from workbook_engine.building.outcome import Outcome
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.fill.not_carried_over import left_behind
from workbook_engine.errors import InputError
from workbook_engine.files import check_output
from workbook_engine.frame.method_inputs import added_to
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.entered_cells import block_at, cells_of
from workbook_engine.reopening.opened_workbook import Opened, naming


def fill(
    workbook: str | PathLike[str],
    output: str | PathLike[str],
    *,
    lang: str | None = None,
    engine: str = "formualizer",
    accept: Accept = None,
    **options: Any,
) -> Outcome:
    """Keep what was typed into a workbook, replace or add what the options give, solve again and check.

    Damage to the old workbook is left behind, and the warnings say what that was.

    Parameters
    ----------
    workbook : str or path
        A workbook that this program made, of any released format. It is never changed.
    output : str or path
        The .xlsx file to write.
    lang : {"ja", "en"}, optional
        The language of the new workbook. By default it is the old one's.
    engine : {"formualizer", "formulas", "libreoffice"}
        The program that recalculates the saved file.
    accept : mapping, or list of str, optional
        Reasons for accepting cautions, as for `build`. Those in the workbook stay while their data are unchanged.
    **options
        Any options that `build` takes for the workbook's method.

    Returns
    -------
    Outcome
        The same as from `build`.

    Raises
    ------
    InputError
        If the workbook is not ours, or an input that it must keep cannot be read.

    Examples
    --------
    >>> outcome = fill("to_2023.xlsx", "to_2024.xlsx", counts="landings_2024.csv")
    >>> outcome.workbook.name
    'to_2024.xlsx'
    """
    source = Path(workbook)
    path = Path(output)
    check_output(path, [source])
    inspection = inspect(source)
    opened = inspection.opened
    language = chosen_language(lang or opened.case.lang)
    check_output(path, input_paths(options, find_method(opened.case.method)))
    _refuse_lost_inputs(opened, options)
    drafted = refilled(opened.whole_case, options, language, source.name)
    origin = say.FILLED_FROM.format(name=source.name, sha256=opened.sha256)[language]
    case = replace(drafted.case, provenance=[*drafted.case.provenance, origin])
    reasons: dict[Key, str] = dict(typed_answers(opened.whole_case).items())
    reasons |= reasons_in(accept)
    with naming(source):
        answered = with_answers(case, reasons)
    layout = opened.lay_out(answered.case)
    refuse_errors(layout, drafted.sources)
    warnings = [*left_behind(inspection), *drafted.warnings, *answered.warnings]
    return save_checked(layout, path, engine, warnings, drafted.notes)


def _refuse_lost_inputs(opened: Opened, options: Mapping[str, Any]) -> None:
    """Refuse a workbook with an entry that cannot be read or has no place, unless the options replace its table."""
    opened.require_input_sheets()
    first_of_each_block = {entry.block: entry for entry in reversed(opened.unreadable_inputs())}
    for entry in first_of_each_block.values():
        if not _is_replaced(opened, entry.cell, options):
            raise opened.refusal_of(entry)
    strays = opened.additions.strays
    first_cells = {block: cells_of(opened.blank.book, block)[0] for block in {stray.block for stray in strays}}
    blocks_not_replaced = {block for block, cell in first_cells.items() if not _is_replaced(opened, cell, options)}
    if blocks_not_replaced:
        raise opened.refusal_of_strays([stray for stray in strays if stray.block in blocks_not_replaced])


def _is_replaced(opened: Opened, cell: Cell, options: Mapping[str, Any]) -> bool:
    """Tell whether the `options` replace this yellow cell, so that an unreadable entry there is harmless.

    The refill is tried with two different values in the cell, and must give the same inputs. Otherwise treating the
    cell as empty could silently drop fish.
    """
    if added_to(find_method(opened.case.method)):  # new records replace only some cells
        return False
    block, index = block_at(opened.blank.book, cell)
    outcomes = []
    trials = ("a", "b") if block.holds_text else (1.0, 0.5)
    for trial in trials:
        values = np.array(opened.case.inputs[block.name])
        values[index] = trial
        case = replace(opened.case, inputs={**opened.case.inputs, block.name: values})
        try:
            inputs = refilled(case, options, case.lang, opened.path.name).case.inputs
        except InputError:
            return False
        # They are compared as text, since one NaN does not equal another.
        outcomes.append(repr({name: np.asarray(value).tolist() for name, value in inputs.items()}))
    return outcomes[0] == outcomes[1]
