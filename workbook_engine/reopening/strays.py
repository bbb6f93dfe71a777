"""A number by a table of yellow cells may be data that would be lost. Such cells are looked for here."""

from collections.abc import Iterator
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.reopening.entered_cells import cells_of
from workbook_engine.reopening.input_tables import InputTable
from workbook_engine.reopening.placement import Placement
from workbook_engine.reopening.typed_cells import TypedCells
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.package import Package

NEAR = 2  # rows under a table, or columns beside it


class Stray(NamedTuple):
    """A stray is a number that may be data, and that has no place in a table."""

    at: Cell
    block: Block  # the nearest input
    is_near: bool  # false if it lies far below its table, and only a label in its row ties it to that
    obstacle: Text | None = None  # if it does continue its table: what keeps it from being taken in, and the cure


class StrayFinder:
    """This finds the cells outside the tables in which a number would be a stray."""

    def __init__(
        self, book: Book, inputs: list[Block], cells: TypedCells, placement: Placement, package: Package
    ) -> None:
        self._book = book
        self._inputs = inputs
        self._cells = cells
        self._placement = placement
        self._package = package

    def candidates(self, tables: list[InputTable]) -> Iterator[Stray]:
        """Yield the filled cells round `tables`, and then those that were cut out of them.

        Only blocks of numbers that run down the sheet are searched round. The caller judges which cells hold data.
        """
        for table in tables:
            homes = {block: self._homes_of(block) for block in table.blocks if table.down and not block.holds_text}
            areas = {block: Area.around(cells) for block, cells in homes.items() if cells}
            if areas:
                yield from self._around(table, areas)
        yield from self._cut_out()

    def _around(self, table: InputTable, areas: dict[Block, Area]) -> Iterator[Stray]:
        """Yield the filled cells beside and under a table that are no part of the layout.

        `areas` are where the file has the table's blocks of numbers. A cell more than `NEAR` rows below counts only if
        its row has a typed label, as a row of data would.
        """
        first_area = next(iter(areas.values()))
        sheet = first_area.sheet
        bottom = max([first_area.bottom, *(new.line for new in table.added)])
        while self._cells.is_label(Cell(sheet, bottom + 1, LABEL_COLUMN)) or table.is_inserted(bottom + 1):
            bottom += 1  # past the totals
        right = max(area.right for area in areas.values())
        filled = {Cell(sheet, *position) for position in self._package.cells(sheet).filled()}
        for at in filled - self._cells.yellow:
            is_out_of_reach = at.row < first_area.top or at.column > right + NEAR
            if is_out_of_reach or self._cells.is_ours(at):
                continue
            is_near = at.row <= bottom + NEAR
            is_labelled = LABEL_COLUMN < at.column <= right and self._cells.is_typed(at._replace(column=LABEL_COLUMN))
            if is_near or is_labelled:
                distances = {block: max(area.left - at.column, at.column - area.right) for block, area in areas.items()}
                nearest_block = min(distances, key=distances.__getitem__)
                yield Stray(at, nearest_block, is_near)

    def _cut_out(self) -> Iterator[Stray]:
        """Yield the filled cells outside the tables that are coloured yellow, if a cut left a hole in an input.

        Cutting a count that only sums read changes no formula, so its colour is the only trace of where it went.
        """
        for sheet in {at.sheet for at in self._cells.yellow}:
            outside = {Cell(sheet, *position) for position in self._package.cells(sheet).values} - self._cells.yellow
            coloured = [at for at in outside if not self._cells.is_ours(at) and self._cells.is_coloured_yellow(at)]
            source = next(filter(self._has_a_hole, self._inputs), None) if coloured else None
            if source is not None:
                yield from (Stray(at, source, is_near=True) for at in coloured)

    def _has_a_hole(self, block: Block) -> bool:
        """Tell whether one of the block's cells has lost both its value and its colour, as a cut leaves it."""
        homes = [at for at in self._homes_of(block) if at in self._cells.yellow]
        return any(self._cells.value(at) is None and not self._cells.is_coloured_yellow(at) for at in homes)

    def _homes_of(self, block: Block) -> list[Cell]:
        """Return where the file would have the block's cells if nothing had been cut and pasted."""
        return [at for at in map(self._placement.home_of, cells_of(self._book, block)) if at]
