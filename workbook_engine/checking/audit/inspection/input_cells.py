"""This finds the yellow cells that hold what they may not, alone or together."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from workbook_engine.book import Book, Cell, Role
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, Reach, fault_at
from workbook_engine.checking.audit.inspection.one_action import by_action
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.reopening.entered_cells import Oddity, block_at, cells_of
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.xlsx.formula_text import only_reference

_MOST_REACHES = 20  # faults for which the dependent cells are counted


def mendable_entries(opened: Opened, book: Book) -> Iterator[Fault]:
    """Yield a fault for each yellow cell that holds digits stored as text, or only spaces.

    What was meant is plain, but a spreadsheet does not read them as a number or as an empty cell.
    """
    for entry in opened.odd:
        block, index = block_at(book, entry.cell)
        if block.role is Role.INPUT and entry.oddity in (Oddity.DIGITS, Oddity.SPACES):
            if entry.oddity is Oddity.DIGITS:
                sentence = say.DIGITS_AS_TEXT
            else:
                sentence = say.SPACES_ONLY
            meant = book.value_at(block, index)
            yield fault_at(opened, Kind.BAD_INPUT, [entry.cell], block.meaning(index), meant, entry.found, sentence)


def unusable_entries(opened: Opened, layout: Layout, graph: CellGraph) -> list[Fault]:
    """Return faults for the inputs that are so wrong that no right figures can be worked out.

    Cells that are unreadable or break their own rule come first. Only if there are none is the workbook's first failing
    error check reported.
    """
    faults = by_action(opened, layout.book, _wrong_cells(opened, layout.book))
    if not faults:
        faults = [_failed_check(opened, layout, graph, notice) for notice in layout.raised(Level.ERROR)[:1]]
    answer = cells_of(layout.book, layout.answer)
    for number, fault in enumerate(faults[:_MOST_REACHES]):
        reached = graph.dependants(fault.cells)
        faults[number] = replace(fault, effect=Reach(len(reached), not reached.isdisjoint(answer)))
    return faults


def _wrong_cells(opened: Opened, book: Book) -> Iterator[Fault]:
    """Yield a fault for each yellow cell that cannot be read, or that breaks its rule."""
    wrong: dict[Cell, tuple[Kind, object]] = {
        entry.cell: (Kind.ERROR if entry.oddity is Oddity.ERROR else Kind.BAD_INPUT, entry.found)
        for entry in opened.unreadable_inputs()
    }
    for block in book.with_role(Role.INPUT):
        assert block.rule is not None
        for index in map(tuple, np.argwhere(block.rule.broken_by(block.values)).tolist()):
            wrong[book.places[block].cell(index)] = Kind.BAD_INPUT, book.value_at(block, index)
    for cell, (kind, found) in wrong.items():
        block, index = block_at(book, cell)
        assert block.rule is not None
        rule = block.rule.describe()
        fault = fault_at(opened, kind, [cell], block.meaning(index), None, found, say.FIXED_CHANGED)
        yield replace(fault, expected=rule, sentences=[say.WRONG_ENTRY.format(found=spoken(found), rule=rule)])


def _failed_check(opened: Opened, layout: Layout, graph: CellGraph, notice: Notice) -> Fault:
    """Return the fault of inputs that fail a check together, at the yellow cells to blame or else at its flag."""
    book = layout.book
    flag = _flag_of(layout, graph, notice)
    blamed = _named_by_verdict(layout) or _nearest_inputs(book, graph, flag)
    cells = [cell for cell in blamed if opened.placement.in_file(cell)] or [flag]
    block, index = block_at(book, cells[0])
    meaning = block.meaning(index) if len(cells) == 1 else block.term
    found = book.value_at(block, index) if len(cells) == 1 else None
    fault = fault_at(opened, Kind.BAD_INPUT, cells, meaning, None, found, say.FIXED_CHANGED)
    return replace(fault, expected=say.FIT_INPUTS, sentences=[notice.message()])


def _named_by_verdict(layout: Layout) -> list[Cell]:
    """Return the yellow cells at which the first sheet tells its reader to look, so that both say the same.

    The address is read back from the verdict's sentence, which names either cells or a row. There are none if it names
    neither, or if the format has no first sheet.
    """
    book = layout.book
    verdict = str(book.value_at(layout.first.verdict, ())) if layout.first else ""
    for sentence, spelling in ((frame.SEE_CELLS, "{0}"), (frame.SEE_ROW, "{0}:{0}")):
        before, _, after = sentence[book.lang].partition("{}")
        places = re.findall(f"{re.escape(before)}([A-Z0-9:]+){re.escape(after)}", verdict)
        if places and (reference := only_reference(spelling.format(places[-1]))):
            area = reference.area(frame.INPUT_SHEET[book.lang])
            return [cell for cell in cells_of(book, *book.with_role(Role.INPUT)) if area.contains(cell)]
    return []


def _flag_of(layout: Layout, graph: CellGraph, notice: Notice) -> Cell:
    """Return the cell on the Checks sheet that raises the error `notice`.

    For a check that is made for each label, such as each year, return the flag of the first label that fails.
    """
    book = layout.book
    flags = next(block for block in book.blocks if block.term == frame.RAISED)
    # Errors head the sheet, in the order of the layout's notices.
    row = [other for other in layout.notices if other.level is Level.ERROR].index(notice)
    cell = book.places[flags].cell((row,))
    if notice.over:
        first_failing = int(np.argmax(np.asarray(notice.holds)))
        return graph.precedent_cells(cell)[first_failing]
    return cell


def _nearest_inputs(book: Book, graph: CellGraph, start: Cell) -> list[Cell]:
    """Return the yellow cells fewest references behind `start`, all of one input, to blame for a check.

    At an equal distance, an input of data is preferred to one that only labels rows or columns.
    """
    inputs = {cell: block for block in book.with_role(Role.INPUT) for cell in cells_of(book, block)}
    labels = {axis.labels for block in book.with_role(Role.INPUT) for axis in block.axes}
    seen = {start}
    level = [start]
    while level:
        level = list(
            dict.fromkeys(cell for reader in level for cell in graph.precedent_cells(reader) if cell not in seen)
        )
        seen.update(level)
        if blocks := [inputs[cell] for cell in level if cell in inputs]:
            nearest = min(blocks, key=lambda block: block in labels)
            return [cell for cell in level if inputs.get(cell) is nearest]
    return []
