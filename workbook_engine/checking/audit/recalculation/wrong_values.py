"""A right formula can have a wrong value: a saved one that is out of date, or an engine's that is not NumPy's."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from workbook_engine.book import Cell, Role
from workbook_engine.book.compare import ErrorValue, Grids, Mismatch, absolute_floor, mismatches
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import are_alike, effect_of, value_in
from workbook_engine.checking.audit.fault import Fault, Kind, fault_at
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.inspection.precision import are_saved_as_displayed, precision_fault
from workbook_engine.checking.audit.recalculation.mended_copy import Recalculated, Recalculator
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.reopening.entered_cells import as_name, block_at, cells_of
from workbook_engine.xlsx.formula_text import Area

_FEWEST_BLAMED_ON_AN_INPUT = 4  # fewer stale cells are told apart, whatever inputs they share
_WIDE_DIGIT_OR_SPACE = re.compile("[０-９　]")


def engine_faults(inspection: Inspection, recalculator: Recalculator, runs: list[Recalculated]) -> Iterator[Fault]:
    """Yield faults for the cells where an engine disagrees with NumPy even after all damage is mended.

    A cell is reported once, however many engines share it. Nothing is yielded if there are faults of structure, which
    cannot be mended.
    """
    if inspection.structure:  # which cannot be mended
        return
    explained: set[Cell] = set()
    for run in runs:
        if run.wrong and inspection.damage:
            run = recalculator.run(run.engine, inspection.damage)
        wrong = {mismatch.cell: mismatch for mismatch in run.wrong if mismatch.cell not in explained}
        for group in _groups(wrong, inspection.graph):
            first = wrong[group.roots[0]]
            fault = _fault(inspection, Kind.ERROR, first, [wrong[cell] for cell in group.cells])
            sentence = say.ENGINE_DIFFERS.format(
                engine=run.engine, expected=spoken(first.expected), found=spoken(first.found)
            )
            yield replace(fault, sentences=[sentence])
        explained.update(wrong)


def stale_faults(inspection: Inspection, saved: Grids, as_found: Recalculated) -> Iterator[Fault]:
    """Yield faults for saved values that match neither NumPy nor a recalculation of the file's formulas.

    That usually means that the file was saved without recalculating. Cells that depend on one another are one fault,
    and those that read a damaged cell are left to that finding.

    Values that only look rounded as they are displayed are one fault of that setting instead.
    """
    book = inspection.layout.book
    graph = inspection.graph
    damaged = {cell for fault in inspection.damage for cell in fault.cells}
    wrong = {
        mismatch.cell: mismatch
        for mismatch in mismatches(book, saved)
        if mismatch.cell in damaged or (mismatch.block.formula is not None and _is_a_wrong_value(mismatch))
    }
    if inspection.reworded:  # and so are the sentences that those formulas gave
        wrong = {cell: mismatch for cell, mismatch in wrong.items() if not mismatch.block.holds_text}
    floors = {block: absolute_floor(block) for block in {mismatch.block for mismatch in wrong.values()}}
    stale = {
        cell: mismatch
        for cell, mismatch in wrong.items()
        if cell not in damaged and not are_alike(value_in(as_found.grids, cell), mismatch.found, floors[mismatch.block])
    }
    if are_saved_as_displayed(stale.values()):
        effect = effect_of(stale.values(), inspection.layout, ())
        yield replace(precision_fault(book, say.SAVED_AS_DISPLAYED), effect=effect)
        return
    inputs = set()
    if len(stale) >= _FEWEST_BLAMED_ON_AN_INPUT:
        inputs = set(cells_of(book, *book.with_role(Role.INPUT)))
    # Behind damage, two programs may well reach different wrong values.
    accounted_for = wrong.keys() - stale.keys()
    for group in _groups(stale, graph, inputs):
        if all(accounted_for.isdisjoint(graph.precedent_cells(root)) for root in group.roots):
            roots = [stale[root] for root in group.roots]
            yield _stale_fault(inspection, roots, [stale[cell] for cell in group.cells], inputs)


def unsaved_formulas(inspection: Inspection) -> int:
    """Count the formulas that were saved without a value."""
    opened = inspection.opened
    sheets = (opened.package.cells(placed.sheet) for placed in opened.placement.sheets.values())
    return sum(len(cells.formulas.keys() - cells.values.keys()) for cells in sheets)


def _is_a_wrong_value(mismatch: Mismatch) -> bool:
    """Tell whether a saved value is wrong, and not merely missing or spelled otherwise.

    A name may have been pasted in as a number. LibreOffice drops the spaces round a saved text unless the file asks
    for them to be kept, which formats 1 and 2 do not.
    """
    if mismatch.found is None:
        return False
    if isinstance(mismatch.found, ErrorValue) or not isinstance(mismatch.expected, str):
        return True
    return as_name(mismatch.found).strip() != mismatch.expected.strip()


def _stale_fault(inspection: Inspection, roots: list[Mismatch], wrong: list[Mismatch], inputs: set[Cell]) -> Fault:
    """Place a group of stale cells at the input that seems to have changed, or else at the first of them."""
    if misread_age := _unread_plus_group(inspection, roots[0]):
        return replace(misread_age, effect=effect_of(wrong, inspection.layout, misread_age.cells))
    reads = Counter(cell for root in roots for cell in inspection.graph.precedent_cells(root.cell) if cell in inputs)
    changed_input = _likeliest_input(reads, len(roots))
    if changed_input is None:
        kind = Kind.ERROR if isinstance(roots[0].found, ErrorValue) else Kind.STALE
        return _fault(inspection, kind, roots[0], wrong).adding(say.RECALCULATE)
    book = inspection.layout.book
    block, index = block_at(book, changed_input)
    entered = book.value_at(block, index)
    at_the_input = Mismatch(cell=changed_input, block=block, index=index, expected=entered, found=entered)
    fault = _fault(inspection, Kind.STALE, at_the_input, wrong)
    return replace(fault, sentences=[say.SAVED_BEFORE_INPUT, say.RECALCULATE])


def _unread_plus_group(inspection: Inspection, root: Mismatch) -> Fault | None:
    """Return the fault of an age in wide characters, if the program that saved the file misread it.

    Recalculating would not help. LibreOffice reads wide digits only in a Japanese locale, and even there takes a space
    after them for a 0.
    """
    opened = inspection.opened
    book = inspection.layout.book
    for cell in inspection.graph.precedent_cells(root.cell):
        block, index = block_at(book, cell)
        at = opened.placement.in_file(cell)
        typed = opened.content_at(at) if at else None
        is_plus_group = block.or_older is not None and block.or_older[index]
        was_misread = root.found == "" or " " in str(typed)
        if is_plus_group and was_misread and _WIDE_DIGIT_OR_SPACE.search(str(typed)):
            expected = book.value_at(block, index)
            return fault_at(opened, Kind.BAD_INPUT, [cell], block.meaning(index), expected, typed, say.WIDE_DIGITS)
    return None


def _likeliest_input(reads: Counter[Cell], stale_count: int) -> Cell | None:
    """Return the input that was probably changed without recalculating, or None if none clearly leads.

    `reads` counts the stale cells that read each input. The leader must be read by at least two, and by more than half
    of `stale_count`.
    """
    if not reads:
        return None
    (cell, count), *others = reads.most_common(2)
    runner_up = others[0][1] if others else 0
    return cell if count > max(1, runner_up, stale_count / 2) else None


def _fault(inspection: Inspection, kind: Kind, first: Mismatch, wrong: list[Mismatch]) -> Fault:
    """Return the fault at `first`, which has made all of `wrong` wrong."""
    meaning = first.block.meaning(first.index)
    fault = fault_at(inspection.opened, kind, [first.cell], meaning, first.expected, first.found, say.SAVED_DIFFERS)
    return replace(fault, effect=effect_of(wrong, inspection.layout, [first.cell]))


class _Group(NamedTuple):
    roots: list[Cell]  # those of its cells that depend on no other
    cells: list[Cell]


def _groups(cells: Collection[Cell], graph: CellGraph, inputs: Collection[Cell] = ()) -> list[_Group]:
    """Group the wrong `cells` that depend on one another, so that each group is reported as one fault.

    A root is a cell that reads no other of `cells`. Roots that read the same one of `inputs` share a group too.
    """
    if not cells:
        return []
    from scipy.cluster.hierarchy import DisjointSet  # slow to load, and a sound workbook does not need it

    # A range is a member as well, so that its cells are searched once however many formulas read it.
    joined = DisjointSet(cells)
    has_wrong_cells: dict[Area, bool] = {}
    roots = set()
    for cell in cells:
        areas = graph.areas_read(cell)
        for area in areas:
            if area not in has_wrong_cells:
                members = [member for member in area.cells() if member in cells]
                has_wrong_cells[area] = bool(members)
                joined.add(area)
                for member in members:
                    joined.merge(member, area)
        sources: list[Cell | Area] = [area for area in areas if has_wrong_cells[area]]
        if not sources:
            roots.add(cell)
            sources = [read for read in graph.precedent_cells(cell) if read in inputs]
        for source in sources:
            joined.add(source)
            joined.merge(source, cell)
    groups = defaultdict(list)
    for cell in cells:
        groups[joined[cell]].append(cell)
    return [_Group(roots=[cell for cell in group if cell in roots], cells=group) for group in groups.values()]
