"""The yellow cells stand in tables, which know where the file has their lines and what was added to them."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from workbook_engine.book import Axis, Block, Book, Cell
from workbook_engine.book.arrange import LABEL_COLUMN
from workbook_engine.reopening.entered_cells import area_of
from workbook_engine.reopening.inserted_lines import Lines
from workbook_engine.reopening.placement import Placed, Placement


class NewLine(NamedTuple):
    """A new line is a row or a column that was inserted into a table, or typed straight after its last."""

    before: int  # the index on the table's axis that it goes before
    line: int  # its number in the file, or a negative one if the file does not have it
    is_inserted: bool


@dataclass(eq=False)
class InputTable:
    """A table is the inputs that lie side by side along one axis. Its lines are rows if `down`, and else columns."""

    book: Book
    page: str
    placed: Placed
    axis: Axis
    down: bool
    first: int  # the layout's number of its first line
    blocks: list[Block] = field(default_factory=list)
    added: list[NewLine] = field(default_factory=list)  # the lines that continue it
    spare: list[NewLine] = field(default_factory=list)  # new lines with too little in them to tell

    @property
    def places(self) -> Counter[int]:
        """Return how many lines were added before each index of the table's axis."""
        return Counter(new.before for new in self.added)

    @property
    def lines(self) -> Lines:
        return self.placed.rows if self.down else self.placed.columns

    def own_lines(self) -> list[int | None]:
        """Return the file's number of each line that the table was built with, or None for one that was deleted."""
        lines = self.lines
        return [lines.in_file(self.first + index) for index in range(self.axis.size)]

    def crossing(self, line: int, across: int) -> Cell | None:
        """Return the file's cell where one of the table's lines meets a line that runs the other way.

        `line` is numbered as in the file, and `across` as in the layout. Return None if `across` was deleted.
        """
        placed = self.placed
        if self.down:
            column = placed.columns.in_file(across)
            return None if column is None else Cell(placed.sheet, line, column)
        row = placed.rows.in_file(across)
        return None if row is None else Cell(placed.sheet, row, line)

    def label_of(self, line: int) -> list[Cell]:
        """Return the cell that labels a row. A column has none, and neither has a row whose labels were deleted."""
        label = self.crossing(line, LABEL_COLUMN) if self.down else None
        return [label] if label else []

    def cells_on(self, line: int) -> dict[Cell, Block]:
        """Return the cells of the file's `line` that lie within the table, each with the input that it would extend."""
        cells = {}
        for block in self.blocks:
            area = area_of(self.book, block)
            crossing_lines = area.columns if self.down else area.rows
            for across in crossing_lines:
                if at := self.crossing(line, across):
                    cells[at] = block
        return cells

    def is_inserted(self, line: int) -> bool:
        return self.lines.in_layout(line) is None


def tables_of(book: Book, inputs: list[Block], placement: Placement) -> list[InputTable]:
    """Gather the inputs into tables. A block with two axes is in two: one of its rows, and one of its columns."""
    tables: dict[tuple[str, Axis, bool, int], InputTable] = {}
    for block in inputs:
        place = book.places[block]
        for axis, down in zip(block.axes, place.down, strict=True):
            first = place.row if down else place.column
            new = InputTable(
                book=book, page=place.sheet, placed=placement.sheets[place.sheet], axis=axis, down=down, first=first
            )
            tables.setdefault((place.sheet, axis, down, first), new).blocks.append(block)
    return list(tables.values())
