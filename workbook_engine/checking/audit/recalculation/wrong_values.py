"""Wrong values under right formulas: saved values that are out of date, and engines that disagree with NumPy."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace

from workbook_engine.book import Cell, Role
from workbook_engine.book.compare import ErrorValue, Grids, Mismatch, absolute_floor, mismatches
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.dependencies import Graph
from workbook_engine.checking.audit.effects.spoiled_cells import are_alike, effect_of, value_in
from workbook_engine.checking.audit.fault import Fault, Kind, fault_at, spoken
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.inspection.precision import are_saved_as_displayed, precision_fault
from workbook_engine.checking.audit.recalculation.mended_copy import Recalculated, Recalculator
from workbook_engine.reopening.entered_cells import as_name, block_at, cells_of
from workbook_engine.xlsx.formula_text import Area

_FEWEST_BLAMED_ON_AN_INPUT = 4  # fewer stale cells are told apart, whatever inputs they share


def engine_faults(inspection: Inspection, recalculator: Recalculator, runs: list[Recalculated]) -> Iterator[Fault]:
    """Mismatches that remain when all damage is mended, each once however many engines share it."""
    explained: set[Cell] = set()
    for run in () if inspection.structure else runs:
        if run.wrong and inspection.damage:
            run = recalculator.run(run.engine, inspection.damage)
        wrong = {mismatch.cell: mismatch for mismatch in run.wrong if mismatch.cell not in explained}
        for roots, cells in _groups(wrong, inspection.graph):
            first = wrong[roots[0]]
            values = {"expected": spoken(first.expected), "found": spoken(first.found)}
            fault = _fault(inspection, Kind.ERROR, first, [wrong[cell] for cell in cells])
            yield replace(fault, sentences=[say.ENGINE_DIFFERS.format(engine=run.engine, **values)])
        explained.update(wrong)


def stale_faults(inspection: Inspection, saved: Grids, as_found: Recalculated) -> Iterator[Fault]:
    """Saved values that are neither NumPy's nor what the file's own formulas give, damaged or not."""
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
    # Behind damage, two programs may well reach different wrong values.
    accounted_for = wrong.keys() - stale.keys()
    if len(stale) >= _FEWEST_BLAMED_ON_AN_INPUT:
        inputs = set(cells_of(book, *book.with_role(Role.INPUT)))
    else:
        inputs = set()
    if are_saved_as_displayed(stale.values()):
        yield replace(
            precision_fault(book, say.SAVED_AS_DISPLAYED), effect=effect_of(stale.values(), inspection.layout, ())
        )
        return
    for roots, cells in _groups(stale, graph, inputs):
        if all(accounted_for.isdisjoint(graph.precedent_cells(root)) for root in roots):
            yield _stale_fault(inspection, [stale[root] for root in roots], [stale[cell] for cell in cells], inputs)


def unsaved_formulas(inspection: Inspection) -> int:
    opened = inspection.opened
    sheets = (opened.package.cells(placed.sheet) for placed in opened.placement.sheets.values())
    return sum(len(cells.formulas.keys() - cells.values.keys()) for cells in sheets)


def _is_a_wrong_value(mismatch: Mismatch) -> bool:
    """Not merely a missing one, nor the copy of a name that was pasted in as a number."""
    return mismatch.found is not None and (
        isinstance(mismatch.found, ErrorValue) or as_name(mismatch.found) != mismatch.expected
    )


def _stale_fault(inspection: Inspection, roots: list[Mismatch], wrong: list[Mismatch], inputs: set[Cell]) -> Fault:
    """At the input that most of the first stale cells read, if one stands out, and otherwise at the first of them."""
    read = Counter(cell for root in roots for cell in inspection.graph.precedent_cells(root.cell) if cell in inputs)
    (most, readers), (_, next_most) = [*read.most_common(2), (None, 0), (None, 0)][:2]
    if most is None or readers <= max(1, next_most, len(roots) / 2):
        kind = Kind.ERROR if isinstance(roots[0].found, ErrorValue) else Kind.STALE
        fault = _fault(inspection, kind, roots[0], wrong)
        return replace(fault, sentences=[*fault.sentences, say.RECALCULATE])
    book = inspection.layout.book
    block, index = block_at(book, most)
    entered = book.value_at(block, index)
    fault = _fault(
        inspection, Kind.STALE, Mismatch(cell=most, block=block, index=index, expected=entered, found=entered), wrong
    )
    return replace(fault, sentences=[say.SAVED_BEFORE_INPUT, say.RECALCULATE])


def _fault(inspection: Inspection, kind: Kind, first: Mismatch, wrong: list[Mismatch]) -> Fault:
    meaning = first.block.meaning(first.index)
    fault = fault_at(inspection.opened, kind, [first.cell], meaning, first.expected, first.found, say.SAVED_DIFFERS)
    return replace(fault, effect=effect_of(wrong, inspection.layout, [first.cell]))


def _groups(cells: Collection[Cell], graph: Graph, links: Collection[Cell] = ()) -> list[tuple[list[Cell], list[Cell]]]:
    """Cells that depend on one another: those of each group that depend on no other, and all of them.

    First cells that read the same one of `links` are of one group too.
    """
    leaders: dict[Cell | Area, Cell | Area] = {}

    def leader(node: Cell | Area) -> Cell | Area:
        while (above := leaders.get(node, node)) != node:
            leaders[node] = leaders.get(above, above)
            node = above
        return node

    members: dict[Area, list[Cell]] = {}
    roots = set()
    for cell in cells:
        areas = graph.precedents(cell)
        for area in areas:
            if area not in members:
                members[area] = [member for member in area.cells() if member in cells]
                for member in members[area]:
                    leaders[leader(member)] = leader(area)
        joined: list[Cell | Area] = [area for area in areas if members[area]]
        if not joined:
            roots.add(cell)
            joined = [link for link in graph.precedent_cells(cell) if link in links]
        for other in joined:
            leaders[leader(other)] = leader(cell)
    groups = defaultdict(list)
    for cell in cells:
        groups[leader(cell)].append(cell)
    return [([cell for cell in group if cell in roots], group) for group in groups.values()]
