"""A clean copy of the file is recalculated here: as it is, or with some of its damage mended."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from workbook_engine.book import Cell
from workbook_engine.book.arrange import Page
from workbook_engine.book.compare import Grids, Mismatch
from workbook_engine.checking.audit.effects.spoiled_cells import as_grid, value_in, wrong_formula_cells
from workbook_engine.checking.audit.fault import Fault
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.clean_copy import CleanCopy
from workbook_engine.xlsx.formula_text import skeleton


@dataclass(frozen=True)
class Recalculated:
    """This is one engine's run."""

    engine: str
    grids: Grids  # at the layout's addresses
    wrong: list[Mismatch]  # the formulas whose value is not NumPy's


class Recalculator:
    """A recalculator holds the clean copy of one file. `cells` is the number of the layout's formulas.

    The copy starts from the layout's contents. Damaged cells are then taken from the file, and formulas that another
    version merely worded otherwise get today's words. See `xlsx.clean_copy` for what an engine may be given.
    """

    def __init__(self, inspection: Inspection) -> None:
        self._inspection = inspection
        self._placement = inspection.opened.placement
        self._book = inspection.layout.book
        self.cells = sum(block.values.size for block in self._book.blocks if block.formula is not None)
        self._copy = CleanCopy(inspection.opened.package)
        for page in self._book.pages:
            if page.name in self._placement.sheets:
                self._copy_page(page)
        for cell in _cells_of([*inspection.damage, *inspection.explained]):
            self._copy.take(self._in_file(cell))
        for cell in _cells_of(inspection.reworded):
            if formula := inspection.opened.formula(cell):
                at = self._in_file(cell)
                self._copy.put(at.sheet, {(at.row, at.column): Formula(self._placement.adjusted(formula, cell.sheet))})

    def run(self, engine: str, mended: Iterable[Fault] = ()) -> Recalculated:
        """Recalculate the copy, with the right contents in the cells of the faults that are `mended`."""
        changes = {self._in_file(cell): self._sound(cell) for cell in _cells_of(mended)}
        grids = self._copy.recalculate(engine, changes)
        grids = {page.name: self._as_laid_out(page, grids) for page in self._book.pages}
        wrong = wrong_formula_cells(self._book, grids)
        if not self._placement.is_unchanged:
            wrong = [mismatch for mismatch in wrong if self._placement.in_file(mismatch.cell)]
        return Recalculated(engine, grids, wrong)

    def was_run(self, cell: Cell) -> bool:
        """Tell whether the file's formula for `cell` was fit to be given to an engine."""
        return self._in_file(cell) not in self._copy.not_run

    def _copy_page(self, page: Page) -> None:
        """Put the layout's formulas and values for `page` into the clean copy, where the file has them.

        Our own formulas need no screening. One that is affected by moved cells is taken from the file instead, as the
        spreadsheet adjusted it.
        """
        placed = self._placement.sheets[page.name]
        formulas = self._inspection.opened.formulas[page.name]
        contents: dict[Position, Content] = {**formulas}
        for block in (block for block in page.blocks if block.formula is None):
            values = (None if value == "" else value for value in self._book.values(block))
            contents.update(zip(self._book.positions(block), values, strict=True))
        if self._placement.has_moved_cells(page.name):
            for position, content in contents.items():
                if at := self._placement.in_file(Cell(page.name, *position)):
                    self._copy.put(at.sheet, {(at.row, at.column): content})
        else:
            self._copy.put(placed.sheet, contents)
        for position, formula in formulas.items():
            if not self._placement.affects(formula, page.name):
                continue
            if at := self._placement.in_file(Cell(page.name, *position)):
                found = self._inspection.opened.content_at(at)
                only_references_differ = isinstance(found, Formula) and skeleton(found) == skeleton(formula)
                self._copy.take(at, in_form_ours=only_references_differ)

    def _sound(self, cell: Cell) -> Content:
        """Return what belongs in `cell`."""
        if formula := self._inspection.opened.formula(cell):
            return Formula(self._placement.adjusted(formula, cell.sheet))
        value = self._book.value_at(*block_at(self._book, cell))
        return None if value == "" else value

    def _in_file(self, cell: Cell) -> Cell:
        at = self._placement.in_file(cell)
        assert at is not None
        return at

    def _as_laid_out(self, page: Page, grids: Grids) -> Sequence[Sequence[object]]:
        """Return the page's values from the file's `grids`, each at the address that it was built at."""
        placed = self._placement.sheets.get(page.name)
        if placed is None:
            return []
        if not self._placement.has_moved_cells(page.name):
            return grids[placed.sheet]
        places = _places(self._inspection.opened, page)
        return as_grid({position: value_in(grids, at) for position, at in places.items()}, page.rows, len(page.widths))


def saved_grids(opened: Opened) -> Grids:
    """Return the values that the file has saved, at the layout's addresses."""
    grids = {}
    for page in opened.blank.book.pages:
        if placed := opened.placement.sheets.get(page.name):
            values: Mapping[Position, object] = opened.package.cells(placed.sheet).values
            if opened.placement.has_moved_cells(page.name):
                places = _places(opened, page).items()
                values = {
                    position: opened.package.cells(at.sheet).values.get((at.row, at.column)) for position, at in places
                }
            grids[page.name] = as_grid(values, page.rows, len(page.widths))
    return grids


def _places(opened: Opened, page: Page) -> dict[Position, Cell]:
    """Return where the file has each position of `page`, empty or not."""
    cells = (Cell(page.name, row, column) for row in range(page.rows) for column in range(len(page.widths)))
    return {(cell.row, cell.column): at for cell in cells if (at := opened.placement.in_file(cell))}


def _cells_of(faults: Iterable[Fault]) -> list[Cell]:
    return [cell for fault in faults for cell in fault.cells]
