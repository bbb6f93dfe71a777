"""`fill` says what it does not carry over from a workbook, and what it mends."""

from collections.abc import Iterator

from workbook_engine.book import Role
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Omission
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.inspection.structure import added_sheets, named
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.text import Note, Text, listed

_MOST_NAMED = 20


def left_behind(inspection: Inspection) -> list[Note]:
    """Return a warning for each change to the old workbook that the new one lacks, or has mended.

    Damage to a yellow cell, such as digits stored as text, is mended. Other damage is not carried over. Data that were
    added to a table are taken in, and are named too.
    """
    mended = []
    # A fault with an `Omission` is of data that were added, which are told further down.
    structure = [fault for fault in inspection.structure if not isinstance(fault.effect, Omission)]
    changes = [fault.message() for fault in (*inspection.settings, *structure)]
    for fault in inspection.damage:
        block, _ = block_at(inspection.layout.book, fault.cells[0])
        if block.role is Role.INPUT:
            mended.append(fault.place)
        else:
            changes.append(fault.message())
    changes += [fault.message() for fault in (*inspection.labels, *inspection.display.faults)]
    if len(changes) > _MOST_NAMED:
        changes[_MOST_NAMED:] = [say.MORE_NOT_CARRIED.format(len(changes) - _MOST_NAMED)]
    notes = [Note("not_carried_over", say.NOT_CARRIED.format(text)) for text in (*changes, *_additions(inspection))]
    notes += inspection.disputed_inputs()
    if taken := inspection.opened.additions.taken:
        notes.append(Note("taken_in", say.TAKEN_IN.format(named(taken))))
    if mended:
        notes.append(Note("mended_input", say.MENDED_ENTRIES.format(listed(mended))))
    return notes


def _additions(inspection: Inspection) -> Iterator[Text]:
    """Describe what people added to the workbook: cells, sheets, formulas in yellow cells, comments and macros."""
    if cells := sorted({*inspection.extra, *(stray.at for stray in inspection.opened.additions.strays)}):
        yield say.LEFT_CELLS.format(named(cells))
    if sheets := added_sheets(inspection.opened):
        yield say.LEFT_SHEETS.format(listed(sheets))
    if cells := inspection.formulas_as_inputs():
        yield say.LEFT_FORMULAS.format(named(cells))
    if inspection.opened.package.has_part("comment"):
        yield say.LEFT_COMMENTS
    if inspection.has_active_content:
        yield say.LEFT_ACTIVE_CONTENT
