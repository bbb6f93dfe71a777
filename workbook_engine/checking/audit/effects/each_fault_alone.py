"""The effect of each fault on its own is measured by recalculating with all the others mended."""

from collections.abc import Iterator
from dataclasses import replace

from workbook_engine.book.compare import UNDERFLOW_FLOOR, ErrorValue, Mismatch
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.effects.spoiled_cells import are_alike, effect_of, value_in
from workbook_engine.checking.audit.fault import Effect, Fault, Kind
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.recalculation.mended_copy import Recalculated, Recalculator
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.xlsx.bare import Formula

# Each takes one more recalculation, so the number of faults that are measured is bounded, by the book's size too.
_MOST_MEASURED = 100
_FEWEST_MEASURED = 8  # one for each part of a stock report, however large
_MOST_CELLS_MEASURED = 1_000_000


def measured(
    inspection: Inspection, recalculator: Recalculator, as_found: Recalculated
) -> tuple[list[Fault], list[Fault]]:
    """Return the faults of structure and the damaged cells, each with its own effect on the workbook.

    A damaged cell is measured by recalculating with all the others mended, so only the first ones are measured when
    there are many. `as_found` is the run with nothing mended.
    """
    structure = inspection.structure
    damage = inspection.damage
    # Moved cells cannot be put back, so what they spoil is the ground against which damaged cells are measured.
    structure_only = None
    if structure and as_found.wrong:
        structure_only = recalculator.run(as_found.engine, damage) if damage else as_found
    affordable = min(_MOST_MEASURED, max(_FEWEST_MEASURED, _MOST_CELLS_MEASURED // recalculator.cells))
    judged = []
    for number, fault in enumerate(damage):
        if not recalculator.was_run(fault.cells[0]):
            fault = fault.adding(say.NOT_RUN)
        if len(damage) == 1 or not as_found.wrong:  # the run at hand serves, with no need for another
            fault = _with_effect(inspection, fault, as_found, structure_only)
        elif number < affordable:
            others = [*damage[:number], *damage[number + 1 :]]
            fault = _with_effect(inspection, fault, recalculator.run("formualizer", others), structure_only)
        judged.append(fault)
    spoiled_by_structure = structure_only.wrong if structure_only else []
    return list(_of_structure(inspection, spoiled_by_structure)), judged


def _with_effect(
    inspection: Inspection, fault: Fault, alone: Recalculated, structure_only: Recalculated | None
) -> Fault:
    """Return `fault` with its effect: the cells that it spoils, and how far it moves the answer.

    `alone` is a run in which this is the only damaged cell. `structure_only` is a run with only the faults of
    structure, which cannot be mended; what they spoil is not charged to this fault.

    A changed formula that gives an error becomes a fault of that kind. If it is the only damage and was saved with
    another number than it gives here, both numbers are told.
    """
    wrong = list(_beyond(alone.wrong, structure_only)) if structure_only and structure_only.wrong else alone.wrong
    result = next((mismatch.found for mismatch in wrong if mismatch.cell == fault.cells[0]), None)
    if fault.kind is Kind.CHANGED_FORMULA and isinstance(result, ErrorValue):
        fault = replace(fault, kind=Kind.ERROR).adding(say.GIVES_ERROR.format(result))
    is_one_changed_formula = len(inspection.damage) == len(fault.cells) == 1 and isinstance(fault.found, Formula)
    if is_one_changed_formula and fault.area:
        saved = inspection.opened.package.cells(fault.sheet).values.get((fault.area.top, fault.area.left))
        recalculated = value_in(alone.grids, fault.cells[0])
        if (
            isinstance(saved, float)
            and isinstance(recalculated, float)
            and not are_alike(saved, recalculated, UNDERFLOW_FLOOR)
        ):
            fault = fault.adding(say.SAVED_AND_OURS.format(saved=spoken(saved), ours=spoken(recalculated)))
    return replace(fault, effect=effect_of(wrong, inspection.layout, fault.cells))


def _beyond(wrong: list[Mismatch], ground: Recalculated) -> Iterator[Mismatch]:
    """Yield the `wrong` cells that also differ from the baseline run `ground`, expecting its values."""
    for mismatch in wrong:
        before = value_in(ground.grids, mismatch.cell)
        if not are_alike(before, mismatch.found, UNDERFLOW_FLOOR):
            yield replace(mismatch, expected=before if isinstance(before, float | str) else "")


def _of_structure(inspection: Inspection, wrong: list[Mismatch]) -> Iterator[Fault]:
    """Yield the faults of structure, charging the `wrong` cells to the one on the sheet where they begin.

    Such faults cannot be mended and measured one by one. If several could be the cause, those are left without an
    effect.
    """
    faults = inspection.structure
    pages = inspection.opened.placement.pages
    sources = _sheets_at_the_source(inspection, wrong) if len(faults) > 1 else set()
    suspects = [fault for fault in faults if pages.get(fault.sheet, fault.sheet) in sources] or faults
    for fault in faults:
        if fault.effect:  # uncounted data bring their own
            yield fault
        elif not wrong or fault not in suspects:
            yield replace(fault, effect=Effect(spoiled=0))
        elif len(suspects) == 1:
            yield replace(fault, effect=effect_of(wrong, inspection.layout, ()))
        else:
            yield fault


def _sheets_at_the_source(inspection: Inspection, wrong: list[Mismatch]) -> set[str]:
    """Return the pages on which a wrong cell reads no other wrong cell, and the pages that it reads."""
    cells = {mismatch.cell for mismatch in wrong}
    sheets = set()
    for cell in cells:
        areas = inspection.graph.areas_read(cell)
        if all(cells.isdisjoint(area.cells()) for area in areas):
            sheets |= {cell.sheet, *(area.sheet for area in areas)}
    return sheets
