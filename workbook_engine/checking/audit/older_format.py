"""What today's checks and methods say of the inputs in a workbook of an older format."""

from collections.abc import Iterator

import numpy as np

from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import spoken
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.text import Note
from workbook_engine.version import WORKBOOK_FORMAT

_SAME = 1e-4  # relative. Solvers that have been improved stop a little elsewhere


def as_of_today(inspection: Inspection) -> tuple[Layout | None, list[Note]]:
    """The layout whose verdict is due, if there is one, and the warnings about an older format."""
    opened = inspection.opened
    if opened.stamp.format == WORKBOOK_FORMAT:
        return inspection.whole if opened.additions.case else inspection.layout, []
    notes = [Note("older_format", say.OLDER_FORMAT.format(opened.stamp.format))]
    if not inspection.has_usable_inputs:
        return None, notes
    try:
        today = opened.lay_out(opened.whole_case.afresh())
    except InputError as error:
        return None, [*notes, Note("older_format", say.CHECKED_TODAY.format(error.text))]
    return today, [*notes, *_by_todays_checks(inspection.whole, today)]


def _by_todays_checks(then: Layout, today: Layout) -> Iterator[Note]:
    """The gravest first."""
    told = {note.code for note in then.warnings()}
    is_unusable = bool(today.raised(ERROR, WAITING))
    sentence = say.UNUSABLE_TODAY if today.raised(ERROR) else say.CHECKED_TODAY
    if not is_unusable:
        yield from _corrected(then, today)
    for note in today.warnings():
        if note.code not in told or today.raised(ERROR):
            yield Note(note.code, sentence.format(note.text))


def _corrected(then: Layout, today: Layout) -> Iterator[Note]:
    """The first figure of each table of results that today's method gives otherwise."""
    for name in (name for name in then.results if name in today.results):
        old = then.results[name]
        new = today.results[name]
        if len(old) != len(new):
            continue
        for column in (column for column in old.select_dtypes("number") if column in new.select_dtypes("number")):
            before = old[column].to_numpy(float)
            after = new[column].to_numpy(float)
            floor = _SAME * np.fmax.reduce(np.abs(before), initial=1e-6)
            apart = ~np.isclose(before, after, _SAME, floor, equal_nan=True) & ~np.isnan(before)
            if apart.any():
                row = int(np.argmax(np.where(apart, np.nan_to_num(np.abs(after - before), nan=np.inf), -1)))
                values = {
                    "before": spoken(float(before[row])),
                    "after": spoken(None if np.isnan(after[row]) else float(after[row])),
                }
                place = f"{name}.{column}" + (f" ({_row_name(old.index[row])})" if len(old) > 1 else "")
                yield Note("result_corrected", say.RESULT_CORRECTED.format(place=place, **values))
                break


def _row_name(key: object) -> str:
    if isinstance(key, tuple):
        return ", ".join(map(str, key))
    return str(key)
