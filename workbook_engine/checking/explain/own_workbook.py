"""A method's cell is explained as it should be: by the layout's formula and NumPy's value, with any damage marked."""

from collections.abc import Iterator, Mapping
from itertools import compress

from workbook_engine.book import Cell, Role
from workbook_engine.book.book import Value
from workbook_engine.checking import words as common
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.audit.words import NOT_SOLVED
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.explain.outcome import Precedent
from workbook_engine.checking.explain.subject import Particulars
from workbook_engine.frame.registry import find_method
from workbook_engine.reopening.entered_cells import block_at, cells_of
from workbook_engine.text import Language, Note, verbatim


class OwnWorkbook:
    """This is a workbook of ours as a `subject.Subject`, which says what each method does.

    Its cells go by the layout's addresses, and are shown at the file's.
    """

    def __init__(self, inspection: Inspection, lang: Language) -> None:
        self.path = inspection.opened.path
        self.package = inspection.opened.package
        self.graph = inspection.graph
        self._inspection = inspection
        self._opened = inspection.opened
        self._lang = lang
        self._book = inspection.layout.book
        self._faults = {cell: fault for fault in inspection.faults for cell in fault.cells}

    def value(self, cell: Cell) -> Value:
        return self._book.value_at(*block_at(self._book, cell))

    def node(self, cell: Cell) -> Precedent:
        block, index = block_at(self._book, cell)
        at = self._opened.placement.in_file(cell) or cell
        formula = self._opened.formula(cell)
        return Precedent(
            sheet=at.sheet,
            cell=at.a1,
            meaning=block.meaning(index)[self._lang],
            role=block.role.value,
            formula="=" + self._opened.placement.adjusted(formula, cell.sheet) if formula else None,
            value=plain(self._book.value_at(block, index)),
            finding=self._faults[cell].account()[self._lang] if cell in self._faults else None,
            precedents=(),
        )

    def particulars(self, cell: Cell) -> Particulars:
        block, _ = block_at(self._book, cell)
        at = self._opened.placement.in_file(cell) or cell
        method = find_method(self._opened.stamp.method)
        return Particulars(
            saved=self._opened.package.cells(at.sheet).values.get((at.row, at.column)),
            warnings=list(self._warnings()),
            method=method.name,
            unit=block.term.unit[self._lang] or None,
            equation=verbatim(block.term.equation)[self._lang] or None,
            source=method.source[self._lang],
        )

    def from_file(self, at: Cell) -> Cell | None:
        return self._opened.placement.in_layout(at)

    def inputs(self) -> Mapping[str, list[Cell]]:
        return {block.name: cells_of(self._book, block) for block in self._book.with_role(Role.INPUT)}

    def idle_cells(self) -> Iterator[Cell]:
        for block in self._book.blocks:
            holds_words = block.values.dtype == object
            if holds_words:
                yield from cells_of(self._book, block)
            elif (is_idle := block.numbers == 0).any():
                yield from compress(cells_of(self._book, block), is_idle.flat)

    def _warnings(self) -> Iterator[Note]:
        """Warn if an audit would have findings, and if the pink numbers are not solved for the present inputs."""
        if faults := self._inspection.faults:
            yield Note("damaged", common.AUDIT_HAS_FINDINGS.format(path=self.path, count=len(faults)))
        if not self._inspection.solved.is_current:
            yield Note("stale", NOT_SOLVED)
