"""Labels down a column of grades that may be no grades."""

import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Floats, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.total_checks import TotalCheck
from workbook_engine.records.values.label_kinds import is_grade, is_remainder, role_of_name
from workbook_engine.records.values.names import fold, plain

_MOST_GRADES = 40


def rows_of_strangers(check: TotalCheck, totals: Mask) -> Mask:
    """The rows of names unlike the sizes around them, if the table's total leaves them out. Else they get a warning."""
    body = check.body
    reading = check.body.reading
    cells = check.labels.get("grade")
    if reading.kind != "counts" or reading.from_frame or cells is None or not check.columns:
        return body.none()
    if not 2 < len(cells.values) <= _MOST_GRADES:
        return body.none()
    names = [shown(cell) for cell in cells.values]
    known = {fold(name) for pair in reading.options.aliases.items() for name in pair}
    used = np.bincount(cells.codes[check.details], minlength=len(names)) > 0
    sizes = used & [is_grade(name) or fold(name) in known for name in names]
    odd = used & ~sizes & [not (is_remainder(name) or re.search(r"\d|^$", name)) for name in names]
    odd &= [not is_told(KEEP, reading, name) for name in names]
    if not odd.any() or sizes.sum() < max(2, odd.sum()):
        return body.none()
    rows = check.details & odd[cells.codes]
    stated = np.nansum(check.values[totals], axis=0)
    if stated.any() and _is_multiple(stated, np.nansum(check.values[check.details], axis=0)):
        return body.none()
    if stated.any() and _is_multiple(stated, np.nansum(check.values[check.details & ~rows], axis=0)):
        strangers = np.array(names)[odd].tolist()
        choices = [f"{verb}={name}" for name in strangers for verb in (IGNORE, KEEP)]
        reading.decide("odd_label", "file", ask.NOT_IN_TOTAL.format(labels=some(strangers)), "column", choices)
        return rows
    sums = pd.Series(np.nansum(check.values[check.details], axis=1)).groupby(cells.codes[check.details]).sum()
    for code in np.flatnonzero(odd).tolist():
        like_total = np.isclose(sums[code], sums.drop(code).sum(), rtol=0.05)
        if like_total or not _may_be_grade(check, names[code]):
            choices = [f"{KEEP}={names[code]}", f"{IGNORE}={names[code]}"]
            where = reading.place(body.grid)
            reading.decide(
                "odd_label", "guess", ask.ODD_GRADE.format(label=names[code]), "column", choices, where=where
            )
    return body.none()


def _is_multiple(stated: Floats, sums: Floats) -> bool:
    """Subtotals and their total count each detail once over."""
    return any(np.allclose(stated, times * sums, rtol=1e-4, atol=0) for times in (1, 2, 3))


def _may_be_grade(check: TotalCheck, name: str) -> bool:
    """Under a header of grades, a name in kana is a market's word for a size. In a ledger of sales any name is."""
    layout = check.body.layout
    if plain(name).startswith("("):
        return False
    ledger = not layout.across and bool({"date", "day"} & set(layout.headings))
    in_kana = role_of_name(name) == "species" or re.fullmatch(r"[ぁ-んー]+", name) is not None
    return ledger or (in_kana and not layout.headings["grade"].guessed)
