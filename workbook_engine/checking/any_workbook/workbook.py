"""Any .xlsx, .xlsm or .xls file is read into a graph of its cells."""

import hashlib
from pathlib import Path

from workbook_engine.checking.any_workbook import words as say
from workbook_engine.checking.any_workbook.old_format import as_xlsx
from workbook_engine.checking.graph.cell_graph import CellGraph
from workbook_engine.errors import InputError
from workbook_engine.files import reading
from workbook_engine.reopening.opened_workbook import naming
from workbook_engine.xlsx.limits import check_bytes
from workbook_engine.xlsx.looks import is_on
from workbook_engine.xlsx.package import Package, is_xls
from workbook_engine.xlsx.words import NOT_A_WORKBOOK


class Workbook(CellGraph):
    """This is the graph of a whole file. An .xls file is converted first, and then `is_converted` is true."""

    def __init__(self, path: Path) -> None:
        with reading(path), naming(path):
            check_bytes("file", path.stat().st_size)
            content = path.read_bytes()
            self.is_converted = is_xls(content)
            self.package = as_xlsx(content) if self.is_converted else _package(content)
            super().__init__({name: self.package.cells(name) for name in self.package.sheet_names}, self.package)
        self.path = path
        self.sha256 = hashlib.sha256(content).hexdigest()

    @property
    def iterates(self) -> bool:
        """Whether iterative calculation is on, in which case circular references are intended."""
        return is_on(self.package.calculation.get("iterate"))


def _package(content: bytes) -> Package:
    """Open the file. If it is no workbook, say so without asking for one that workbook-engine made."""
    try:
        return Package(content)
    except InputError as error:
        if error.text == NOT_A_WORKBOOK:
            raise InputError(say.NOT_A_WORKBOOK) from None
        raise
