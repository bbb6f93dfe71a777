"""Where the cells of a layout are in a file whose sheets may have been renamed, and its rows and columns moved."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from workbook_engine.book import Cell
from workbook_engine.pipeline.alignment import Lines
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, Area, Reference, references, rewritten


@dataclass(frozen=True)
class Placed:
    sheet: str
    rows: Lines = field(default_factory=Lines)
    columns: Lines = field(default_factory=Lines)

    @property
    def is_shifted(self) -> bool:
        return bool(self.rows or self.columns)


class Placement:
    """`sheets` are by the layout's names. One that is not among them is missing."""

    def __init__(self, sheets: Mapping[str, Placed], expected: int) -> None:
        self.sheets = sheets
        self.pages = {placed.sheet: name for name, placed in sheets.items()}
        self.is_unchanged = len(sheets) == expected and all(placed == Placed(name) for name, placed in sheets.items())

    def in_file(self, cell: Cell) -> Cell | None:
        placed = self.sheets.get(cell.sheet)
        if placed is None:
            return None
        row, column = placed.rows.in_file(cell.row), placed.columns.in_file(cell.column)
        return None if row is None or column is None else Cell(placed.sheet, row, column)

    def in_layout(self, cell: Cell) -> Cell | None:
        if cell.sheet not in self.pages:
            return None
        placed = self.sheets[self.pages[cell.sheet]]
        row, column = placed.rows.in_layout(cell.row), placed.columns.in_layout(cell.column)
        return None if row is None or column is None else Cell(self.pages[cell.sheet], row, column)

    def adjusted(self, formula: str, sheet: str) -> str:
        """A formula of the layout's `sheet`, as a spreadsheet rewrites it when cells move."""
        if self.is_unchanged:
            return formula
        return rewritten(formula, lambda reference: self._moved(reference, sheet) or BROKEN_REFERENCE)

    def has_lost(self, formula: str, sheet: str) -> bool:
        """Whether the formula names a cell that is gone. Programs differ in what they then write."""
        return not self.is_unchanged and not all(self._moved(reference, sheet) for reference in references(formula))

    def area_in_file(self, area: Area) -> Area | None:
        corners = [self.in_file(Cell(area.sheet, *at)) for at in ((area.top, area.left), (area.bottom, area.right))]
        return Area.around(left) if (left := [corner for corner in corners if corner]) else None

    def _moved(self, reference: Reference, own_sheet: str) -> Reference | None:
        sheet, corners = reference.sheet or own_sheet, []
        for corner in reference.corners:
            cell = self.in_file(Cell(sheet, corner.row or 0, corner.column or 0))
            if cell is None:
                return None
            corners.append(corner._replace(row=cell.row, column=cell.column))
        return Reference(reference.sheet and self.sheets[sheet].sheet, tuple(corners))
