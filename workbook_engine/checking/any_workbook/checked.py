"""Every command that opens a workbook that is not ours starts here."""

from pathlib import Path

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.calculator import QUICK_ENGINE, Calculator
from workbook_engine.checking.any_workbook.findings import findings
from workbook_engine.checking.any_workbook.labels import Headings
from workbook_engine.checking.any_workbook.saved_values import compare_saved_values
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.xlsx.cells import Stored


class Checked:
    """This is a workbook after the exact checks, with what they found."""

    def __init__(self, path: Path, engine: str = QUICK_ENGINE) -> None:
        self.book = Workbook(path)
        self.labels = Headings(self.book)
        with naming(path):
            self.calculator = Calculator(self.book, self.book.dependencies)
            self.compared = compare_saved_values(self.calculator, engine)
            self.findings = findings(self.calculator, self.compared)

    def value(self, cell: Cell) -> Stored | None:
        """Return the saved value, unless it is missing or known to be out of date."""
        return self.compared.fresh.get(cell, self.calculator.value(cell))
