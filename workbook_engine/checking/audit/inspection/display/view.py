"""A view is one of the layout's pages as the file shows it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell, Purpose
from workbook_engine.book.arrange import Page
from workbook_engine.book.book import Value
from workbook_engine.checking.audit.fault import Fault, Kind, meaning_of
from workbook_engine.checking.audit.inspection.display import words as say
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.looks import SheetLooks


class Seen(NamedTuple):
    """A cell that has something to show: `at` is its address in the file, and `cell` that in the layout.

    `block` is None for a label.
    """

    at: Cell
    cell: Cell
    value: Value
    block: Block | None = None


@dataclass(frozen=True)
class View:
    """This sets one `page` of the layout beside the file's `sheet` for it, and that sheet's `looks`."""

    opened: Opened
    book: Book
    page: Page
    sheet: str
    looks: SheetLooks

    @property
    def is_for_readers(self) -> bool:
        """Whether hiding part of this sheet is a fault. Workings and the About sheet may be tidied away."""
        return self.page.purpose not in (Purpose.WORKING, Purpose.ABOUT)

    @cached_property
    def figures(self) -> list[Seen]:
        """These are the cells of the page's blocks that are not empty."""
        return [seen for block in self.page.blocks for seen in self.of_block(block)]

    def of_block(self, block: Block) -> Iterator[Seen]:
        """Yield the block's cells that are not empty and are still on this sheet, each with its right value."""
        book = self.book
        for position, value in zip(book.positions(block), book.values(block), strict=True):
            if value == "":
                continue
            cell = Cell(self.page.name, *position)
            if at := self._place_of(cell):
                yield Seen(at, cell, value, block)

    def seen_at(self, at: Cell) -> Seen | None:
        """Return the figure or the label that the layout has in the file's cell, if any."""
        cell = self.opened.placement.in_layout(at)
        if cell is None:
            return None
        if located := self.book.locate(cell):
            value = self.book.value_at(*located)
            if value == "":
                return None
            return Seen(at, cell, value, located[0])
        words = self._labels.get((cell.row, cell.column))
        return Seen(at, cell, words) if words else None

    def span_of(self, seen: Seen) -> int:
        """Return the number of columns that the cell is merged over."""
        if seen.block is not None:
            return self.book.places[seen.block].span
        return 1

    def fault(self, cells: Sequence[Seen], sentence: Text, found: object = None) -> Fault:
        """Return one fault of display for `cells`, of which the first speaks for all."""
        first = cells[0]
        meaning = meaning_of(self.book, [first.cell])
        sentences = [sentence]
        if len(cells) > 1:
            sentences.append(say.CELLS_CONCERNED.format(len(cells)))
        area = Area.around([seen.at for seen in cells])
        layout_cells = [seen.cell for seen in cells]
        return Fault(
            kind=Kind.DISPLAY,
            sheet=self.sheet,
            area=area,
            cells=layout_cells,
            meaning=meaning,
            expected=first.value,
            found=found,
            sentences=sentences,
        )

    @cached_property
    def _labels(self) -> dict[tuple[int, int], str]:
        return {(label.row, label.column): label.text for label in self.page.labels}

    def _place_of(self, cell: Cell) -> Cell | None:
        at = self.opened.placement.in_file(cell)
        if at and at.sheet == self.sheet:
            return at
        return None
