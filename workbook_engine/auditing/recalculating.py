"""Recalculate a cleaned copy of the file: as it is, or with some of its damage mended."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from workbook_engine.auditing.contents import content_at
from workbook_engine.auditing.effects import as_grid, effect_of, value_in, wrong_formula_cells
from workbook_engine.auditing.fault import Effect, Fault, Kind
from workbook_engine.auditing.inputs import book_place
from workbook_engine.auditing.inspecting import Inspection
from workbook_engine.book import Cell
from workbook_engine.book.arrange import Page
from workbook_engine.book.compare import ErrorValue, Grids, Mismatch
from workbook_engine.errors import InputError
from workbook_engine.pipeline.reopening import Opened, shortened
from workbook_engine.text import audit as say
from workbook_engine.text import opening
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.clean_copy import CleanCopy
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.formula_text import skeleton

# Each of several faults is measured alone, by recalculating once more. This bounds the time that takes.
_MOST_MEASURED, _MOST_CELLS_MEASURED = 100, 1_000_000


@dataclass(frozen=True)
class Recalculated:
    engine: str
    grids: Grids  # at the layout's addresses
    wrong: list[Mismatch]


class Recalculator:
    def __init__(self, inspection: Inspection) -> None:
        self._inspection, self._placement = inspection, inspection.opened.placement
        self._book = inspection.layout.book
        self.cells = sum(block.values.size for block in self._book.blocks if block.formula is not None)
        self._copy = CleanCopy(inspection.opened.package)
        for page in self._book.pages:
            if page.name in self._placement.sheets:
                self._copy_page(page)
        for cell in _cells_of(inspection.damage):
            self._copy.take(self._in_file(cell))

    def run(self, engine: str, mended: Iterable[Fault] = ()) -> Recalculated:
        changes = {self._in_file(cell): self._sound(cell) for cell in _cells_of(mended)}
        content = self._copy.as_bytes(changes)
        try:
            grids = recalculate(content, engine)
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # a stranger's formula may be beyond an engine, and a panic is no Exception
            raise InputError(opening.ENGINE_FAILED.format(engine=engine, reason=shortened(repr(error)))) from error
        grids = {name: self._as_laid_out(page, grids) for page in self._book.pages if (name := page.name)}
        wrong = wrong_formula_cells(self._book, grids)
        if not self._placement.is_unchanged:
            wrong = [mismatch for mismatch in wrong if self._placement.in_file(mismatch.cell)]
        return Recalculated(engine, grids, wrong)

    def measured(self, as_found: Recalculated) -> tuple[list[Fault], list[Fault]]:
        """The faults of structure and the damaged cells, each with the effect that it would have alone."""
        structure, damage = self._inspection.structure, self._inspection.damage
        layout = self._inspection.layout
        if not as_found.wrong:
            return [replace(f, effect=Effect(0)) for f in structure], [self._judged(f, as_found) for f in damage]
        if structure and (moved := (self.run("formualizer", damage) if damage else as_found).wrong):
            effect = effect_of(moved, layout, ()) if len(structure) == 1 else None
            return [replace(fault, effect=effect) for fault in structure], [self._judged(f, None) for f in damage]
        affordable = min(_MOST_MEASURED, _MOST_CELLS_MEASURED // self.cells)
        judged = []
        for number, fault in enumerate(damage):
            others = (other for other in damage if other is not fault)
            alone = as_found if len(damage) == 1 else self.run("formualizer", others) if number < affordable else None
            judged.append(self._judged(fault, alone))
        return [replace(fault, effect=Effect(0)) for fault in structure], judged

    def _judged(self, fault: Fault, alone: Recalculated | None) -> Fault:
        if self._in_file(fault.cells[0]) in self._copy.not_run:
            fault = replace(fault, sentences=[*fault.sentences, say.NOT_RUN])
        if alone is None:
            return fault
        result = value_in(alone.grids, fault.cells[0])
        if fault.kind is Kind.CHANGED_FORMULA and isinstance(result, ErrorValue):
            fault = replace(fault, kind=Kind.ERROR, sentences=[*fault.sentences, say.GIVES_ERROR.format(result)])
        return replace(fault, effect=effect_of(alone.wrong, self._inspection.layout, fault.cells))

    def _copy_page(self, page: Page) -> None:
        """Formulas that passed the comparison are the layout's own, and need no screening unless cells have moved."""
        sheet, formulas = self._placement.sheets[page.name].sheet, self._inspection.graph.formulas(page.name)
        numbers: dict[Position, Content] = {}
        for block in (block for block in page.blocks if block.formula is None):
            values = (None if value == "" else value for value in self._book.values(block))
            numbers.update(zip(self._book.positions(block), values, strict=True))
        if self._placement.is_unchanged:
            self._copy.put(sheet, numbers | formulas)
            return
        places = {position: self._placement.in_file(Cell(page.name, *position)) for position in (*numbers, *formulas)}
        self._copy.put(sheet, {(at.row, at.column): numbers[p] for p in numbers if (at := places[p])})
        for position, formula in formulas.items():
            if at := places[position]:
                found = content_at(self._inspection.opened, at)
                self._copy.take(at, in_form_ours=isinstance(found, Formula) and skeleton(found) == skeleton(formula))

    def _sound(self, cell: Cell) -> Content:
        if formula := self._inspection.graph.formula(cell):
            return Formula(self._placement.adjusted(formula, cell.sheet))
        value = self._book.value_at(*book_place(self._book, cell))
        return None if value == "" else value

    def _in_file(self, cell: Cell) -> Cell:
        at = self._placement.in_file(cell)
        assert at is not None
        return at

    def _as_laid_out(self, page: Page, grids: Grids) -> list[list[object]]:
        placed = self._placement.sheets.get(page.name)
        if placed is None or not placed.is_shifted:
            return list(map(list, grids[placed.sheet])) if placed else []
        places = _places(self._inspection.opened, page)
        return as_grid({position: value_in(grids, at) for position, at in places.items()}, page.rows, len(page.widths))


def saved_grids(opened: Opened) -> Grids:
    """The values that the file has saved, at the layout's addresses."""
    grids = {}
    for page in opened.blank.book.pages:
        if placed := opened.placement.sheets.get(page.name):
            values = opened.package.cells(placed.sheet).values
            if placed.is_shifted:
                places = _places(opened, page).items()
                values = {position: values[at[1:]] for position, at in places if at[1:] in values}
            grids[page.name] = as_grid(values, page.rows, len(page.widths))
    return grids


def _places(opened: Opened, page: Page) -> dict[Position, Cell]:
    cells = (Cell(page.name, row, column) for row in range(page.rows) for column in range(len(page.widths)))
    return {(cell.row, cell.column): at for cell in cells if (at := opened.placement.in_file(cell))}


def _cells_of(faults: Iterable[Fault]) -> list[Cell]:
    return [cell for fault in faults for cell in fault.cells]
