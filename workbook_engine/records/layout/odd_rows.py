"""Some labels down a column of grades may be no grades. These leave them out, or warn of them."""

import re

import numpy as np
import pandas as pd

from workbook_engine.records import words_decisions as ask
from workbook_engine.records.decisions import some
from workbook_engine.records.files.grid import Cells, Floats, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.total_checks import TotalCheck
from workbook_engine.records.values.label_kinds import is_remainder, role_of_name, sizes_among
from workbook_engine.records.values.names import plain

_MOST_GRADES = 40


def rows_of_strangers(check: TotalCheck, totals: Mask) -> Mask:
    """Return the rows among the grades that are to be left out, because they seem to be no grades.

    Their names are unlike the sizes around them, and the rows in `totals` add up only without them. Where no total
    settles the matter, they stay and may get a warning.
    """
    body = check.body
    reading = body.reading
    cells = check.labels.get("grade")
    if reading.kind != "counts" or reading.from_frame or cells is None or not check.columns:
        return body.none()
    if not 2 < len(cells.values) <= _MOST_GRADES:
        return body.none()
    names = [shown(cell) for cell in cells.values]
    used = np.bincount(cells.codes[check.details], minlength=len(names)) > 0
    in_order = [names[code] for code in pd.unique(cells.codes[check.details])]
    first_rows = [names[code] for code in cells.codes[check.details][:_MOST_GRADES]]
    grades = sizes_among([*first_rows, *in_order], reading.options.aliased_names)
    sizes = used & [name in grades for name in names]
    odd = used & ~sizes & [not (is_remainder(name) or re.search(r"\d|^$", name)) for name in names]
    odd &= [not is_told(KEEP, reading, name) for name in names]
    sizes_are_the_rule = sizes.sum() >= max(2, odd.sum())
    if not odd.any() or not sizes_are_the_rule:
        return body.none()

    rows = check.details & odd[cells.codes]
    stated = np.nansum(check.values[totals], axis=0)
    if stated.any() and _is_multiple(stated, np.nansum(check.values[check.details], axis=0)):
        return body.none()  # The totals count them, so they are grades.
    if stated.any() and _is_multiple(stated, np.nansum(check.values[check.details & ~rows], axis=0)):
        strangers = np.array(names)[odd].tolist()
        choices = [f"{verb}={name}" for name in strangers for verb in (IGNORE, KEEP)]
        reading.decide("odd_label", "file", ask.NOT_IN_TOTAL.format(labels=some(strangers)), "column", choices)
        return rows
    _warn_of_strangers(check, cells, odd)
    return body.none()


def _warn_of_strangers(check: TotalCheck, cells: Cells, odd: Mask) -> None:
    """Warn of each odd name that cannot pass for a grade, or whose figures come near the sum of the rest."""
    reading = check.body.reading
    sums = pd.Series(np.nansum(check.values[check.details], axis=1)).groupby(cells.codes[check.details]).sum()
    for code in np.flatnonzero(odd).tolist():
        name = shown(cells.values[code])
        like_total = np.isclose(sums[code], sums.drop(code).sum(), rtol=0.05)
        if like_total or not _may_be_grade(check, name):
            choices = [f"{KEEP}={name}", f"{IGNORE}={name}"]
            where = reading.place(check.body.grid)
            reading.decide("odd_label", "guess", ask.ODD_GRADE.format(label=name), "column", choices, where=where)


def _is_multiple(stated: Floats, sums: Floats) -> bool:
    """Say whether totals are one, two or three times the sums, since each level of subtotals counts them again."""
    return any(np.allclose(stated, times * sums, rtol=1e-4, atol=0) for times in (1, 2, 3))


def _may_be_grade(check: TotalCheck, name: str) -> bool:
    """Say whether a name that is no known size may still be a grade, and so needs no warning.

    Any name may in a list of dated sales, and a name in kana may under a header that says grade. One in brackets never
    does.
    """
    layout = check.body.layout
    if plain(name).startswith("("):
        return False
    ledger = not layout.across and bool({"date", "day"} & set(layout.headings))
    in_kana = role_of_name(name) == "species" or re.fullmatch(r"[ぁ-んー]+", name) is not None
    return ledger or (in_kana and not layout.headings["grade"].guessed)
