"""A placement says where the cells of a layout are in a file whose sheets were renamed, or whose cells moved."""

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
    """A page of the layout is the file's sheet of this name, with these rows and columns inserted or deleted."""

    sheet: str
    rows: Lines = field(default_factory=Lines)
    columns: Lines = field(default_factory=Lines)

    @property
    def is_shifted(self) -> bool:
        return bool(self.rows or self.columns)


@dataclass(frozen=True)
class Move:
    """A move is one cut and paste.

    Entries that were only rearranged among the yellow cells are read where they stand.
    """

    pasted: Mapping[Cell, Cell]  # where the file has each of the layout's cells
    covered: Sequence[Cell]  # the layout's cells that they were pasted over
    is_rearrangement: bool = False  # it only shuffled entries among the yellow cells

    @property
    def source(self) -> Area:
        """This is the rectangle that was cut, at the layout's addresses."""
        return Area.around(list(self.pasted))

    @property
    def target(self) -> Area:
        """This is the rectangle where it was pasted, at the file's addresses."""
        return Area.around(list(self.pasted.values()))


class Placement:
    """This translates between the layout's addresses and the file's.

    `sheets` go by the layout's names. `expected` names all the layout's pages, and one that is not among `sheets` is
    missing from the file. `pages` leads back from the name of a sheet in the file to its page.
    """

    def __init__(self, sheets: Mapping[str, Placed], expected: Iterable[str], moves: Sequence[Move] = ()) -> None:
        self.sheets = sheets
        self.moves = moves
        self.pages = {placed.sheet: name for name, placed in sheets.items()}

        followed = [move for move in moves if not move.is_rearrangement]
        # Where the file has each cell that a cut took away, or None for one that was pasted over.
        self._elsewhere: dict[Cell, Cell | None] = {cell: None for move in followed for cell in move.covered}
        self._elsewhere |= {cell: at for move in followed for cell, at in move.pasted.items()}
        self._arrivals = {at: cell for cell, at in self._elsewhere.items() if at}

        self._disturbed = [move.source for move in moves if move.pasted]
        self._disturbed += [Area.around(list(move.covered)) for move in moves if move.covered]
        self._cut_pages = {area.sheet for area in self._disturbed}

        changed = [name for name in expected if sheets.get(name) != Placed(name) or name in self._cut_pages]
        self._changed_prefixes = {name: f"{quoted(name)}!" for name in changed}
        self.is_unchanged = not changed
        self._moved_references: dict[tuple[Reference, str], Reference | None] = {}

    def has_moved_cells(self, sheet: str) -> bool:
        """Tell whether lines were inserted or deleted on this page of the layout, or cells were cut or pasted over."""
        return self.sheets[sheet].is_shifted or sheet in self._cut_pages

    def affects(self, formula: str, sheet: str) -> bool:
        """Tell whether a formula of the layout stands on a changed sheet, or may refer to one."""
        if self.is_unchanged:
            return False
        return sheet in self._changed_prefixes or any(prefix in formula for prefix in self._changed_prefixes.values())

    def in_file(self, cell: Cell) -> Cell | None:
        """Return where the file has the layout's `cell`, or None if it was deleted or pasted over."""
        if cell in self._elsewhere:
            return self._elsewhere[cell]
        return self.home_of(cell)

    def all_in_file(self, cells: Iterable[Cell]) -> list[Cell]:
        """Return where the file has `cells`, leaving out those that are gone."""
        return [at for at in map(self.in_file, cells) if at]

    def home_of(self, cell: Cell) -> Cell | None:
        """Return where the file would have the cell if nothing had been cut and pasted."""
        placed = self.sheets.get(cell.sheet)
        if placed is None:
            return None
        row = placed.rows.in_file(cell.row)
        column = placed.columns.in_file(cell.column)
        if row is None or column is None:
            return None
        return Cell(placed.sheet, row, column)

    def in_layout(self, at: Cell) -> Cell | None:
        """Return the layout's cell that the file has at `at`, or None for a cell that was added or vacated."""
        if at in self._arrivals:
            return self._arrivals[at]
        if at.sheet not in self.pages:
            return None
        page = self.pages[at.sheet]
        row = self.sheets[page].rows.in_layout(at.row)
        column = self.sheets[page].columns.in_layout(at.column)
        if row is None or column is None:
            return None
        cell = Cell(page, row, column)
        return None if cell in self._elsewhere else cell

    def adjusted(self, formula: str, sheet: str) -> str:
        """Rewrite a formula of the layout's `sheet` as a spreadsheet does when cells move."""
        if not self.affects(formula, sheet):
            return formula
        return rewritten(formula, lambda reference: self._moved(reference, sheet) or BROKEN_REFERENCE)

    def accounts_for(self, found: str, formula: str, sheet: str) -> bool:
        """Tell whether the file's `found` is the layout's `formula` on the page `sheet`, allowing for moved cells.

        A spreadsheet rewrites formulas when cells move and a script does not, so either spelling will do. Programs
        differ over cells that are gone or cut, so a formula that reads a lost cell always passes, and a reference that
        overlaps a cut is not compared.
        """
        sheet_in_file = self.sheets[sheet].sheet
        if found == formula:
            return True
        spellings = {formula, self.adjusted(formula, sheet)}
        if found in spellings or normalised(found, sheet_in_file) in {
            normalised(spelling, sheet_in_file) for spelling in spellings
        }:
            return True
        if not self.affects(formula, sheet):
            return False
        # Programs differ in what they write for a cell that is gone, and for a range of which a part was cut out.
        reads_a_lost_cell = not all(self._moved(reference, sheet) for reference in references(formula))
        if reads_a_lost_cell:
            return True
        pairs = paired_references(formula, found) if self.moves else None
        if pairs is None:
            return False
        for before, after in pairs:
            was_disturbed = any(map(before.area(sheet).overlaps, self._disturbed))
            if not was_disturbed and not _is_same(self._moved(before, sheet), after, sheet_in_file):
                return False
        return True

    def _moved(self, reference: Reference, own_sheet: str) -> Reference | None:
        """Return the reference as the file should have it, or None if one of its corners is gone."""
        key = (reference, own_sheet)
        if key not in self._moved_references:  # a filled table reads the same few cells in every formula
            self._moved_references[key] = self._followed(reference, own_sheet)
        return self._moved_references[key]

    def _followed(self, reference: Reference, own_sheet: str) -> Reference | None:
        """Work out what `_moved` returns, by following each corner to its place in the file."""
        page = reference.sheet or own_sheet
        cells = [Cell(page, corner.row or 0, corner.column or 0) for corner in reference.corners]
        # A range follows a cut only if all of it was cut.
        was_cut_whole = all(cell in self._elsewhere for cell in cells)
        find = self.in_file if was_cut_whole else self.home_of
        places = [at for at in map(find, cells) if at]
        if len(places) < len(cells):
            return None
        corners = tuple(
            corner._replace(row=at.row, column=at.column) for corner, at in zip(reference.corners, places, strict=True)
        )
        is_on_own_sheet = not reference.sheet and places[0].sheet == self.sheets[own_sheet].sheet
        return Reference("" if is_on_own_sheet else places[0].sheet, corners)


def _is_same(one: Reference | None, other: Reference | None, sheet: str) -> bool:
    """Tell whether two references on `sheet` mean the same cells, however they are spelled."""
    return normalised(str(one), sheet) == normalised(str(other), sheet)
