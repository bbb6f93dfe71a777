"""This finds the yellow cells that differ from what was built, and what they do to the figure to report.

Typing into them is what they are for, so none of this is a finding.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.book import Cell, Role
from workbook_engine.book.compare import Mismatch, absolute_floor, agrees
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import behind_the_gate, gravity
from workbook_engine.checking.audit.fault import answer_moves, change_of
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.inspection.solved_cells import inputs_solved_for
from workbook_engine.checking.cell_contents import paragraph, spoken
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.remark import ERROR, WAITING
from workbook_engine.reopening.as_built import FIRST_FORMAT_WITH_A_RECORD, AsBuilt, differing_cells, read_record
from workbook_engine.reopening.entered_cells import block_at, cells_of
from workbook_engine.text import Note, Text, listed

# Each input's own effect takes one more layout, so the number that are measured is bounded, by the book's size too.
_MOST_MEASURED = 10
_MOST_CELLS_MEASURED = 1_000_000
_MOST_NAMED = 3


@dataclass(frozen=True)
class InputChange:
    """This is one changed yellow cell. `answer_change` is what it alone does to the figure, if that was measured."""

    at: Cell
    name: str
    meaning: Text
    old: object
    new: object
    is_a_finding: bool  # since the new entry cannot be used
    answer_change: float | None = None

    def sentence(self) -> Text:
        return say.INPUT_CHANGED.format(cell=self.at, meaning=self.meaning, old=spoken(self.old), new=spoken(self.new))


@dataclass(frozen=True)
class InputChanges:
    """`inputs` is None if the workbook has nothing to compare its yellow cells with."""

    inputs: list[InputChange] | None
    figure: Mismatch | None = None  # the cell of the figure to report that they move most, with its old value expected
    is_measured: bool = False  # the figures were compared, so that no `figure` means that it has not moved
    notes: Sequence[Text] = ()

    def effect(self) -> list[Text]:
        """Say what the changes together do to the figure to report, if that is known."""
        if self.figure:
            moved = self.figure
            return [answer_moves(moved.block.meaning(moved.index), moved.expected, moved.found)]
        return [say.ANSWER_STAYS] if self.is_measured else []

    def warnings(self) -> list[Note]:
        """Warn of the changes, unless each is a finding already."""
        untold = [change for change in self.inputs or () if not change.is_a_finding]
        if not untold:
            return []
        first_few = listed((change.sentence() for change in untold), _MOST_NAMED)
        return [Note("inputs_changed", paragraph([say.INPUTS_CHANGED.format(first_few), *self.effect()]))]


def input_changes(inspection: Inspection) -> InputChanges:
    """Find the yellow cells changed since the workbook was built, and how they move the figure to report.

    The old values come from the record in the document properties. Without one, the solver's copies of the inputs
    serve, if they show a change.
    """
    opened = inspection.opened
    record = read_record(opened.package, opened.blank.book)
    notes = []
    if record is None:
        if opened.stamp.format >= FIRST_FORMAT_WITH_A_RECORD:  # the warning on an older format says it
            notes.append(say.NO_RECORD)
        copies = {} if inspection.solved.is_current else inputs_solved_for(opened)
        if not copies:
            return InputChanges(None, notes=notes)
        record = AsBuilt(inputs=copies, solved=dict(opened.case.solved or {}))
        notes.append(say.BY_SOLVER_COPIES)

    differing = differing_cells(opened.blank.book, Role.INPUT, record.inputs, opened.case.inputs)
    unreadable = [entry.cell for entry in opened.unreadable_inputs()]
    cells = [cell for cell in dict.fromkeys([*differing, *unreadable]) if opened.placement.in_file(cell)]
    if not cells:
        return InputChanges([], notes=notes)
    built = opened.lay_out(replace(opened.case, inputs={**opened.case.inputs, **record.inputs}, solved=record.solved))
    blamed = {cell for fault in inspection.unusable for cell in fault.cells}
    changes = {cell: _change_in(inspection, built, cell, is_a_finding=cell in blamed) for cell in cells}
    if built.raised(WAITING):
        # A template is there to be filled in, so only the values that it came with can have been changed.
        replaced = [change for change in changes.values() if change.old != ""]
        return InputChanges(replaced, notes=[*notes, say.TYPED_INTO_TEMPLATE.format(len(cells) - len(replaced))])
    if not inspection.has_usable_inputs:
        return InputChanges(list(changes.values()), notes=notes)

    figure = _moved_most(built, inspection.fresh)
    if figure:
        for cell, change in _each_alone(inspection, record, cells, figure).items():
            changes[cell] = replace(changes[cell], answer_change=change)
    return InputChanges(list(changes.values()), figure, is_measured=True, notes=notes)


def _change_in(inspection: Inspection, built: Layout, cell: Cell, *, is_a_finding: bool) -> InputChange:
    """Describe one changed yellow cell. `built` is the layout with the inputs as they were first built."""
    opened = inspection.opened
    book = inspection.fresh.book
    block, index = block_at(book, cell)
    at = opened.placement.in_file(cell)
    assert at is not None
    new: object = book.value_at(block, index)
    if new == "":  # or unreadable, and then the reader wants to see what is there
        new = opened.package.cells(at.sheet).values.get((at.row, at.column), "")
    old = built.book.value_at(*block_at(built.book, cell))
    return InputChange(
        at=at, name=block.name, meaning=block.meaning(index), old=old, new=new, is_a_finding=is_a_finding
    )


def _moved_most(before: Layout, after: Layout) -> Mismatch | None:
    """Return the cell of the figure to report that differs most between two layouts of one shape, if any does."""
    old = behind_the_gate(before)
    new = behind_the_gate(after)
    floor = absolute_floor(old)
    cells = zip(cells_of(after.book, new), after.book.indices(new), strict=True)
    moved = []
    for cell, index in cells:
        was = before.book.value_at(old, index)
        now = after.book.value_at(new, index)
        if not agrees(was, now, floor):
            moved.append(Mismatch(cell=cell, block=new, index=index, expected=was, found=now))
    return max(moved, key=gravity, default=None)


def _each_alone(
    inspection: Inspection, built: AsBuilt, cells: list[Cell], figure: Mismatch
) -> dict[Cell, float | None]:
    """Return how far each changed cell moves `figure` when all the others are as they were built.

    Each takes one more layout, so nothing is returned if there are too many. A cell gets None if its change alone
    leaves the workbook without a figure.
    """
    if len(cells) == 1:
        return {cells[0]: change_of(figure)}
    opened = inspection.opened
    size = sum(block.values.size for block in opened.blank.book.blocks)
    if len(cells) > min(_MOST_MEASURED, _MOST_CELLS_MEASURED // size):
        return {}
    changes = {}
    for cell in cells:
        block, index = block_at(opened.blank.book, cell)
        inputs = {**opened.case.inputs, **built.inputs}
        for name in inputs.keys() & {block.name, block.name + OR_OLDER}:
            inputs[name] = np.array(inputs[name])
            inputs[name][index] = opened.case.inputs[name][index]
        alone = opened.lay_out(replace(opened.case, inputs=inputs, solved=None))
        value = alone.book.value_at(behind_the_gate(alone), figure.index)
        changes[cell] = None if alone.raised(ERROR, WAITING) else change_of(replace(figure, found=value))
    return changes
