"""A table of landings may be read both by its headers and by its structure. These choose between the two."""

import numpy as np
import pandas as pd

from workbook_engine.records.account import BLANK
from workbook_engine.records.table import Table
from workbook_engine.records.values.label_kinds import is_grade
from workbook_engine.records.values.names import fold

_LABELS = ("year", "month", "date", "market", "species", "gear")
_LONG_LIST = 300


def is_beyond_doubt(by_headers: Table) -> bool:
    """Say whether the table as read by its headers can stand, without also reading it by its structure.

    It can if it raised no doubt and has classes or is a long list. A long list of dated records always can.
    """
    is_long_list = BLANK not in by_headers.origin and len(by_headers.frame) > _LONG_LIST
    if is_long_list and "date" in by_headers.frame:  # a ledger of days is no published table, whatever its doubts
        return True
    return not _doubts(by_headers) and (is_long_list or _has_classes(by_headers))


def is_better(by_structure: Table, by_headers: Table) -> bool:
    """Say whether the reading by structure should replace the reading by headers.

    The one with fewer doubts wins. On a tie, structure loses if it lacks a label or the boxes that the other found. It
    wins if it finds a further label in a table without classes, or if the labels are the same and the sums differ.
    """
    if _doubts(by_structure) != _doubts(by_headers):
        return _doubts(by_structure) < _doubts(by_headers)
    ours = by_structure.frame
    theirs = by_headers.frame
    if any(name in theirs and name not in ours for name in (*_LABELS, "boxes")):
        return False
    if any(name in ours and name not in theirs for name in _LABELS):
        return not _has_classes(by_headers)
    shared = [name for name in _LABELS if name in ours]
    differences = _sums_by(ours, shared).sub(_sums_by(theirs, shared), fill_value=0)
    return not np.allclose(differences, 0, atol=1e-6)


def _doubts(table: Table) -> int:
    """Count the warnings and the unreadable rows. Figures that the table itself says are not known are no doubt."""
    warnings = sum(warning.code != "not_known" for warning in table.warnings)
    return warnings + int((table.left_out["reason"] == "unreadable").sum())


def _has_classes(table: Table) -> bool:
    frame = table.frame
    return "lower" in frame or "age" in frame or any(map(is_grade, frame["grade"].cat.categories))


def _sums_by(frame: pd.DataFrame, labels: list[str]) -> pd.Series:
    """Return the fish and kg of each combination of labels, as one number by which two readings can be compared."""
    amounts = frame.reindex(columns=["count", "weight_kg"]).sum(axis=1)
    keys = [fold(" ".join(map(str, row))) for row in frame[labels].to_numpy(object)]
    return amounts.groupby(np.array(keys, dtype=object)).sum()
