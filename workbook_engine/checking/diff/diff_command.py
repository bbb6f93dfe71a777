"""`diff` tells what differs between two workbooks, and what that does to the results."""

from dataclasses import replace
from os import PathLike
from pathlib import Path

import pandas as pd

from workbook_engine.building.build_command import chosen_language
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.audit.inspection.structure import added_sheets
from workbook_engine.checking.diff.any_workbooks import diff_of_cells
from workbook_engine.checking.diff.outcome import Difference, InputRow
from workbook_engine.checking.diff.own_workbooks import diff_of_layouts
from workbook_engine.reopening.opened_workbook import is_ours


def diff(old: str | PathLike[str], new: str | PathLike[str], *, lang: str | None = None) -> Difference:
    """Compare two workbooks. The files are only read.

    Parameters
    ----------
    old, new : str or path
        The earlier and the later workbook. Two of ours must be of one method, and may differ in size and language.
    lang : {"ja", "en"}, optional
        The language of the labels and messages. By default it follows the locale.

    Returns
    -------
    Difference
        Tables of the `settings`, `inputs`, `formulas` and `results` that differ.

    Raises
    ------
    InputError
        If a file cannot be read, or the two are ours and of different methods.

    Examples
    --------
    >>> difference = diff("1993.xlsx", "1994.xlsx")  # doctest: +SKIP
    >>> difference.inputs[["label", "old", "new"]]  # doctest: +SKIP
    """
    language = chosen_language(lang)
    old_path = Path(old)
    new_path = Path(new)
    if not (is_ours(old_path) and is_ours(new_path)):
        return diff_of_cells(Checked(old_path), Checked(new_path), language)
    before = inspect(old_path)
    after = inspect(new_path)
    ours = diff_of_layouts(before, after, language)
    sheets = (added_sheets(before.opened), added_sheets(after.opened))
    if not any(sheets):
        return ours
    added = diff_of_cells(Checked(old_path), Checked(new_path), language, sheets)
    return replace(
        ours,
        inputs=pd.DataFrame([*ours.inputs.values.tolist(), *added.inputs.values.tolist()], columns=InputRow._fields),
        formulas=added.formulas,
        results={**ours.results, **added.results},
        warnings=ours.warnings + added.warnings,
    )
