"""This tells what today's checks and methods say of the inputs in a workbook of an older format."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.text import Note
from workbook_engine.version import WORKBOOK_FORMAT

_SAME = 1e-4  # relative. Solvers that have been improved stop a little elsewhere
_LEAST_SCALE = 1e-6  # of a column that is all but 0


def as_of_today(inspection: Inspection) -> tuple[Layout | None, list[Note]]:
    """Return the layout in today's format, whose verdict the audit reports, and warnings on an old format.

    The layout is None if an older workbook's inputs are unusable, or are refused by today's method.
    """
    opened = inspection.opened
    if opened.stamp.format == WORKBOOK_FORMAT:
        layout = inspection.whole if opened.additions.case else inspection.layout
        return layout, []
    notes = [Note("older_format", say.OLDER_FORMAT.format(opened.stamp.format))]
    if not inspection.has_usable_inputs:
        return None, notes
    try:
        today = opened.lay_out(opened.whole_case.afresh())
    except InputError as error:
        return None, [*notes, Note("older_format", say.CHECKED_TODAY.format(error.text))]
    return today, [*notes, *_by_todays_checks(inspection.whole, today)]


def _by_todays_checks(then: Layout, today: Layout) -> Iterator[Note]:
    """Yield the corrected results, and then the warnings that the workbook's own format does not give.

    If today's checks find an error, every warning is given. No results are compared while today's layout has no figure.
    """
    codes_then = {note.code for note in then.warnings()}
    is_unusable = bool(today.raised(ERROR, WAITING))
    sentence = say.UNUSABLE_TODAY if today.raised(ERROR) else say.CHECKED_TODAY
    if not is_unusable:
        yield from _corrected(then, today)
    for note in today.warnings():
        if note.code not in codes_then or today.raised(ERROR):
            yield Note(note.code, sentence.format(note.text))


def _corrected(then: Layout, today: Layout) -> Iterator[Note]:
    """Yield a warning for each table of results that today's method gives differently from the old one.

    Each names one figure: the one that moved most in the first column that differs.
    """
    for name, old in then.results.items():
        new = today.results.get(name)
        if new is None or len(old) != len(new):
            continue
        for column in old.select_dtypes("number").columns.intersection(new.select_dtypes("number").columns):
            before = old[column].to_numpy(float)
            after = new[column].to_numpy(float)
            row = _row_that_moved_most(before, after)
            if row is None:
                continue
            place = f"{name}.{column}"
            if len(old) > 1:
                place += f" ({_row_name(old.index[row])})"
            now = None if np.isnan(after[row]) else float(after[row])
            words = say.RESULT_CORRECTED.format(place=place, before=spoken(float(before[row])), after=spoken(now))
            yield Note("result_corrected", words)
            break


def _row_that_moved_most(before: NDArray[np.float64], after: NDArray[np.float64]) -> int | None:
    """Return the row whose figure moved most, if any did. A figure that is gone counts above all."""
    floor = _SAME * np.fmax.reduce(np.abs(before), initial=_LEAST_SCALE)
    has_moved = ~np.isclose(before, after, _SAME, floor, equal_nan=True) & ~np.isnan(before)
    if not has_moved.any():
        return None
    distance = np.nan_to_num(np.abs(after - before), nan=np.inf)
    return int(np.argmax(np.where(has_moved, distance, -1)))


def _row_name(key: object) -> str:
    if isinstance(key, tuple):
        return ", ".join(map(str, key))
    return str(key)
