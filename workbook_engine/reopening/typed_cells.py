"""People also put things into the cells of an Input sheet that are not yellow. This tells data from the rest."""

import re
import unicodedata
from functools import cached_property

from workbook_engine.book import Block, Book, Cell
from workbook_engine.reopening.cut_and_pasted import Labels
from workbook_engine.reopening.entered_cells import Oddity, cells_of, number_in
from workbook_engine.reopening.placement import Placement
from workbook_engine.xlsx.formula_text import Area, references
from workbook_engine.xlsx.looks import FileLooks, Look, from_hex
from workbook_engine.xlsx.number_formats import shown
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.styles import INPUT_YELLOW

_COUNT_WITH_UNIT = re.compile(r"(?i)約? ?[0-9][0-9,.]* ?[千万]?(?:尾|匹|個体|本|箱|kg|t|fish)?")


class TypedCells:
    """This answers questions about single cells, which go by their addresses in the file."""

    def __init__(self, book: Book, inputs: list[Block], labels: Labels, placement: Placement, package: Package) -> None:
        self._book = book
        self._labels = labels
        self._placement = placement
        self._package = package
        self.yellow = set(placement.all_in_file(cells_of(book, *inputs)))  # the inputs, whatever their colour now
        self._read_by_yellow = {area for at in self.yellow for area in self._read_by(at)}

    def value(self, at: Cell) -> object:
        return self._package.cells(at.sheet).values.get((at.row, at.column))

    def text(self, at: Cell) -> str:
        """Return the cell's text, which is empty for anything but words."""
        value = self.value(at)
        return value if type(value) is str else ""

    def is_coloured_yellow(self, at: Cell) -> bool:
        return self._look_of(at).ground == from_hex(INPUT_YELLOW)

    def is_ours(self, at: Cell) -> bool:
        """Tell whether the layout has a label or a block there, whatever the file holds."""
        cell = self._placement.in_layout(at)
        if cell is None:
            return False
        return (cell.row, cell.column) in self._labels[cell.sheet] or self._book.locate(cell) is not None

    def is_label(self, at: Cell) -> bool:
        """Tell whether the cell still holds the fixed words that the layout has there."""
        cell = self._placement.in_layout(at)
        if cell is None:
            return False
        label = self._labels[cell.sheet].get((cell.row, cell.column))
        return label is not None and label == self.value(at)

    def is_typed(self, at: Cell) -> bool:
        """Tell whether a user entered something in this cell, which is not one of the yellow cells.

        A value typed over one of the layout's totals counts. A formula counts only outside the layout's own cells.
        """
        if at in self.yellow or self.is_label(at):
            return False
        if self._formula(at):
            return not self.is_ours(at)
        value = self.value(at)
        return value is not None and bool(str(value).strip())

    def is_datum(self, at: Cell) -> bool:
        """Tell whether a cell holds a number that may be data, and would be lost if it were ignored.

        Text such as `約120尾` counts. A date does not, nor a formula that only reads its own sheet, nor a cell that a
        yellow cell's formula already reads.
        """
        if any(area.contains(at) for area in self._read_by_yellow):
            return False
        read = self._read_by(at)
        if read and all(area.sheet == at.sheet for area in read):
            return False
        value = self.value(at)
        if isinstance(value, str):
            _, oddity = number_in(value)
            text = unicodedata.normalize("NFKC", value).strip()
            return oddity is Oddity.DIGITS or bool(_COUNT_WITH_UNIT.fullmatch(text))
        if isinstance(value, float):
            is_date = shown(value, self._look_of(at).number_format or "").text is None
            return not is_date
        return bool(self._formula(at))

    def _formula(self, at: Cell) -> str:
        return self._package.cells(at.sheet).formulas.get((at.row, at.column), "")

    def _read_by(self, at: Cell) -> list[Area]:
        """Return the areas that the file's formula in this cell refers to. A cell without a formula reads none."""
        return [reference.area(at.sheet) for reference in references(self._formula(at))]

    def _look_of(self, at: Cell) -> Look:
        style = self._package.cells(at.sheet).styles.get((at.row, at.column), "")
        return self._looks.of_style(style)

    @cached_property
    def _looks(self) -> FileLooks:
        return FileLooks(self._package)
