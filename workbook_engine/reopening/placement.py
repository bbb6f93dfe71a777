"""Where the cells of a layout are in a file whose sheets may have been renamed, and its cells moved."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from workbook_engine.book import Cell
from workbook_engine.book.address import quoted
from workbook_engine.reopening.inserted_lines import Lines
from workbook_engine.xlsx.formula_text import (
    BROKEN_REFERENCE,
    Area,
    Reference,
    normalised,
    paired_references,
    references,
    rewritten,
)


@dataclass(frozen=True)
class Placed:
    sheet: str
    rows: Lines = field(default_factory=Lines)
    columns: Lines = field(default_factory=Lines)

    @property
    def is_shifted(self) -> bool:
        return bool(self.rows or self.columns)


@dataclass(frozen=True)
class Move:
    """One cut and paste. Entries that were only rearranged among the yellow cells are read where they now stand."""

    pasted: Mapping[Cell, Cell]  # where the file has each of the layout's cells
    covered: Sequence[Cell]  # the layout's cells that they were pasted over
    is_rearrangement: bool = False

    @property
    def source(self) -> Area:
        return Area.around(list(self.pasted))

    @property
    def target(self) -> Area:
        return Area.around(list(self.pasted.values()))


class Placement:
    """`sheets` are by the layout's names. One that is not among them is missing."""

    def __init__(self, sheets: Mapping[str, Placed], expected: Iterable[str], moves: Sequence[Move] = ()) -> None:
        self.sheets = sheets
        self.moves = moves
        self.pages = {placed.sheet: name for name, placed in sheets.items()}
        followed = [move for move in moves if not move.is_rearrangement]
        self._elsewhere: dict[Cell, Cell | None] = {cell: None for move in followed for cell in move.covered}
        self._elsewhere |= {cell: at for move in followed for cell, at in move.pasted.items()}
        self._arrivals = {at: cell for cell, at in self._elsewhere.items() if at}
        self._disturbed = [Area.around(cells) for move in moves for cells in ([*move.pasted], [*move.covered]) if cells]
        self._cut = {area.sheet for area in self._disturbed}
        changed = (name for name in expected if sheets.get(name) != Placed(name) or name in self._cut)
        self._changed = {name: f"{quoted(name)}!" for name in changed}
        self.is_unchanged = not self._changed

    def has_moved_cells(self, sheet: str) -> bool:
        return self.sheets[sheet].is_shifted or sheet in self._cut

    def affects(self, formula: str, sheet: str) -> bool:
        """Whether a formula of the layout stands on a changed sheet, or may refer to one."""
        if self.is_unchanged:
            return False
        return sheet in self._changed or any(prefix in formula for prefix in self._changed.values())

    def in_file(self, cell: Cell) -> Cell | None:
        if cell in self._elsewhere:
            return self._elsewhere[cell]
        return self.home_of(cell)

    def home_of(self, cell: Cell) -> Cell | None:
        """Where the file would have the cell if nothing had been cut and pasted."""
        placed = self.sheets.get(cell.sheet)
        if placed is None:
            return None
        row = placed.rows.in_file(cell.row)
        column = placed.columns.in_file(cell.column)
        if row is None or column is None:
            return None
        return Cell(placed.sheet, row, column)

    def in_layout(self, at: Cell) -> Cell | None:
        if at in self._arrivals or at.sheet not in self.pages:
            return self._arrivals.get(at)
        placed = self.sheets[self.pages[at.sheet]]
        row = placed.rows.in_layout(at.row)
        column = placed.columns.in_layout(at.column)
        if row is None or column is None:
            cell = None
        else:
            cell = Cell(self.pages[at.sheet], row, column)
        if cell in self._elsewhere:
            return None
        return cell

    def adjusted(self, formula: str, sheet: str) -> str:
        """A formula of the layout's `sheet`, as a spreadsheet rewrites it when cells move."""
        if not self.affects(formula, sheet):
            return formula
        return rewritten(formula, lambda reference: self._moved(reference, sheet) or BROKEN_REFERENCE)

    def accounts_for(self, found: str, formula: str, sheet: str) -> bool:
        """Whether `found` is what has become of the layout's `formula`. A script that moves cells rewrites none."""
        name = self.sheets[sheet].sheet
        spellings = {formula, self.adjusted(formula, sheet)}
        if found in spellings or normalised(found, name) in {normalised(spelling, name) for spelling in spellings}:
            return True
        if not self.affects(formula, sheet):
            return False
        # Programs differ in what they write for a cell that is gone, and for a range of which a part was cut out.
        if not all(self._moved(reference, sheet) for reference in references(formula)):
            return True
        pairs = paired_references(formula, found) if self.moves else None
        return pairs is not None and all(
            any(map(before.area(sheet).overlaps, self._disturbed)) or _is_same(self._moved(before, sheet), after, name)
            for before, after in pairs
        )

    def _moved(self, reference: Reference, own_sheet: str) -> Reference | None:
        cells = [Cell(reference.sheet or own_sheet, at.row or 0, at.column or 0) for at in reference.corners]
        if all(cell in self._elsewhere for cell in cells):
            find = self.in_file
        else:
            find = self.home_of
        places = [at for cell in cells if (at := find(cell))]
        if len(places) < len(cells):
            return None
        corners = (
            old._replace(row=at.row, column=at.column) for old, at in zip(reference.corners, places, strict=True)
        )
        is_own = not reference.sheet and places[0].sheet == self.sheets[own_sheet].sheet
        return Reference("" if is_own else places[0].sheet, tuple(corners))


def _is_same(one: Reference | None, other: Reference | None, sheet: str) -> bool:
    return normalised(str(one), sheet) == normalised(str(other), sheet)
