"""Where the cells of a layout are in a file whose sheets may have been renamed, and its rows and columns moved."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from workbook_engine.book import Cell
from workbook_engine.book.address import quoted
from workbook_engine.pipeline.step1_reopen.inserted_lines import Lines
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, Reference, references, rewritten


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

    def __init__(self, sheets: Mapping[str, Placed], expected: Iterable[str]) -> None:
        self.sheets = sheets
        self.pages = {placed.sheet: name for name, placed in sheets.items()}
        self._changed = {name: f"{quoted(name)}!" for name in expected if sheets.get(name) != Placed(name)}
        self.is_unchanged = not self._changed

    def affects(self, formula: str, sheet: str) -> bool:
        """Whether a formula of the layout stands on a changed sheet, or may refer to one."""
        if self.is_unchanged:
            return False
        return sheet in self._changed or any(prefix in formula for prefix in self._changed.values())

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
        if not self.affects(formula, sheet):
            return formula
        return rewritten(formula, lambda reference: self._moved(reference, sheet) or BROKEN_REFERENCE)

    def has_lost(self, formula: str, sheet: str) -> bool:
        """Whether the formula names a cell that is gone. Programs differ in what they then write."""
        return self.affects(formula, sheet) and not all(self._moved(named, sheet) for named in references(formula))

    def _moved(self, reference: Reference, own_sheet: str) -> Reference | None:
        sheet, corners = reference.sheet or own_sheet, []
        for corner in reference.corners:
            cell = self.in_file(Cell(sheet, corner.row or 0, corner.column or 0))
            if cell is None:
                return None
            corners.append(corner._replace(row=cell.row, column=cell.column))
        return Reference(reference.sheet and self.sheets[sheet].sheet, tuple(corners))
