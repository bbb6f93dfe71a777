"""A cell that is no method's is explained as the file has it, and named by the labels round it."""

from collections.abc import Iterator, Mapping

from workbook_engine.book import Block, Cell, Role
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.explain import words as say
from workbook_engine.checking.explain.outcome import Precedent
from workbook_engine.checking.explain.subject import Particulars
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.text import Language, Note


class AnyWorkbook:
    """This is any file as a `subject.Subject`, which says what each method does.

    For a sheet added to one of ours, `inspection` names the method's cells.
    """

    def __init__(self, checked: Checked, lang: Language, inspection: Inspection | None = None) -> None:
        self.path = checked.book.path
        self.package = checked.book.package
        self.graph: CellGraph = checked.book
        self._checked = checked
        self._lang = lang
        self._inspection = inspection
        self._marks = {cell: mark for mark in checked.findings for cell in mark.every_cell}

    def value(self, cell: Cell) -> object:
        return self._checked.value(cell)

    def node(self, cell: Cell) -> Precedent:
        formula = self.graph.sheets[cell.sheet].formulas.get((cell.row, cell.column))
        if located := self._in_block(cell):
            block, index = located
            meaning = block.meaning(index)[self._lang]
            role = block.role
        else:
            meaning = self._checked.labels.of(cell) or ""
            role = Role.WORKING if formula else Role.INPUT
        return Precedent(
            sheet=cell.sheet,
            cell=cell.a1,
            meaning=meaning,
            role=role.value,
            formula=f"={formula}" if formula else None,
            value=plain(self.value(cell)),
            finding=self._marks[cell].account()[self._lang] if cell in self._marks else None,
            precedents=(),
        )

    def particulars(self, cell: Cell) -> Particulars:
        return Particulars(saved=self.graph.value(cell), warnings=list(self._warnings(cell)))

    def from_file(self, at: Cell) -> Cell | None:
        return at

    def inputs(self) -> Mapping[str, list[Cell]]:
        return {}  # nothing says which of its typed cells belong together

    def idle_cells(self) -> Iterator[Cell]:
        for cell in self.graph.dependencies.cells:
            value = self.value(cell)
            if not isinstance(value, float) or value == 0:
                yield cell

    def _in_block(self, at: Cell) -> tuple[Block, tuple[int, ...]] | None:
        """Return the method's block and index for the file's cell, if the workbook is ours and has a block there."""
        if self._inspection is None:
            return None
        cell = self._inspection.opened.placement.in_layout(at)
        return self._inspection.layout.book.locate(cell) if cell else None

    def _warnings(self, cell: Cell) -> Iterator[Note]:
        """Warn if a review would have findings, and if the value of this cell's formula could not be confirmed."""
        checked = self._checked
        if checked.findings:
            yield Note("damaged", common.REVIEW_HAS_FINDINGS.format(path=self.path, count=len(checked.findings)))
        number = self.graph.dependencies.numbers[cell]
        was_recalculated = checked.calculator.can_run[number] and not checked.compared.set_aside[number]
        if self.graph.form(cell) and not was_recalculated:
            yield Note("not_recalculated", say.NOT_RECALCULATED.format(cell))
