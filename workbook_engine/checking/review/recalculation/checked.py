"""A workbook after the exact checks. Every command that opens a workbook that is not ours starts here."""

from pathlib import Path

from workbook_engine.book.address import Cell
from workbook_engine.checking.review.contents.dependencies import Dependencies
from workbook_engine.checking.review.contents.labels import Labels
from workbook_engine.checking.review.contents.workbook import Workbook
from workbook_engine.checking.review.recalculation.calculator import QUICK_ENGINE, Calculator
from workbook_engine.checking.review.recalculation.findings import findings
from workbook_engine.checking.review.recalculation.saved_values import compare_saved_values
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.xlsx.cells import Stored


class Checked:
    def __init__(self, path: Path, engine: str = QUICK_ENGINE) -> None:
        self.book = Workbook(path)
        self.labels = Labels(self.book)
        with naming(path):
            self.calculator = Calculator(self.book, Dependencies(self.book))
            self.compared = compare_saved_values(self.calculator, engine)
            self.findings = findings(self.calculator, self.compared)

    def value(self, cell: Cell) -> Stored | None:
        """The saved value, unless it is missing or known to be out of date."""
        return self.compared.fresh.get(cell, self.calculator.value(cell))
