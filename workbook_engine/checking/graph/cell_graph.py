"""A cell graph knows what each cell of a workbook holds, what it reads, and what depends on it."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property

from workbook_engine.book import Cell
from workbook_engine.checking.graph.dependencies import Dependencies
from workbook_engine.checking.graph.forms import Form, Forms
from workbook_engine.checking.graph.sheet import FormulaSheet
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import SheetCells, Stored
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.package import Package


class CellGraph:
    """This is the graph of the cells on `sheets`. A `package` resolves the defined names in their formulas."""

    def __init__(self, sheets: Mapping[str, SheetCells], package: Package | None = None) -> None:
        last_row = max(cells.rows for cells in sheets.values())
        last_column = max(cells.columns for cells in sheets.values())
        self.forms = Forms(package, (last_row, last_column))
        self.sheets = {name: FormulaSheet(name, cells, self.forms) for name, cells in sheets.items()}

    @cached_property
    def dependencies(self) -> Dependencies:
        """These take a pass over every formula, which the audit of a sound workbook never needs."""
        return Dependencies(self.sheets)

    def form(self, cell: Cell) -> Form | None:
        sheet = self.sheets.get(cell.sheet)
        return sheet.forms.get((cell.row, cell.column)) if sheet else None

    def value(self, cell: Cell) -> Stored | None:
        sheet = self.sheets.get(cell.sheet)
        return sheet.values.get((cell.row, cell.column)) if sheet else None

    def content(self, cell: Cell) -> Formula | Stored | None:
        """Return what was typed into the cell: its formula, or else its value."""
        if self.form(cell):
            return Formula(self.sheets[cell.sheet].formulas[cell.row, cell.column])
        return self.value(cell)

    def within(self, area: Area) -> Iterator[Cell]:
        """Yield the filled cells of `area`."""
        if sheet := self.sheets.get(area.sheet):
            yield from (Cell(area.sheet, *position) for position in sheet.within(area))

    def areas_read(self, cell: Cell) -> list[Area]:
        """Return the ranges and the single cells that the formula in `cell` refers to, each once."""
        form = self.form(cell)
        return list(dict.fromkeys(form.areas(cell))) if form else []

    def precedents(self, cell: Cell, form: Form | None = None) -> Iterator[Cell]:
        """Yield the filled cells that the formula at `cell` reads, or that `form` would read there, with repeats."""
        form = form or self.form(cell)
        if form:
            for area in form.areas(cell):
                yield from self.within(area)

    def precedent_cells(self, cell: Cell) -> list[Cell]:
        """Return the filled cells that the formula in `cell` reads, each once and in reading order."""
        return list(dict.fromkeys(read for area in self.areas_read(cell) for read in sorted(self.within(area))))

    def dependants(self, cells: Collection[Cell]) -> set[Cell]:
        """Return every formula that depends on one of `cells`, however indirectly."""
        return set(self.dependencies.listed(self.dependencies.dependants(cells)))

    @cached_property
    def sheet_readers(self) -> dict[str, set[str]]:
        """These are, for each sheet, the other sheets that have a formula which reads it."""
        names = list(self.sheets)
        readers: dict[str, set[str]] = {name: set() for name in names}
        for reader, read in self.dependencies.sheets_read():
            readers[names[read]].add(names[reader])
        return readers

    def result_sheets(self) -> set[str]:
        """Return the sheets at which the work ends: they read other sheets, and none reads them."""
        reading = set().union(*self.sheet_readers.values())
        return {name for name in reading if not self.sheet_readers[name]}
