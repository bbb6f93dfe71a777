"""What people have put into the cells of an Input sheet that are not yellow."""

import re
import unicodedata
from functools import cached_property

from workbook_engine.book import Block, Book, Cell
from workbook_engine.reopening.cut_and_pasted import Labels
from workbook_engine.reopening.entered_cells import Oddity, cells_of, number_in
from workbook_engine.reopening.placement import Placement
from workbook_engine.xlsx.formula_text import Area, references
from workbook_engine.xlsx.looks import Look, Looks, from_hex
from workbook_engine.xlsx.number_formats import shown
from workbook_engine.xlsx.package import Package
from workbook_engine.xlsx.styles import INPUT_YELLOW

_COUNT_WITH_UNIT = re.compile(r"(?i)約? ?[0-9][0-9,.]* ?[千万]?(?:尾|匹|個体|本|箱|kg|t|fish)?")


class TypedCells:
    """All cells are the file's."""

    def __init__(self, book: Book, inputs: list[Block], labels: Labels, placement: Placement, package: Package) -> None:
        self._book = book
        self._labels = labels
        self._placement = placement
        self._package = package
        self.yellow = {at for cell in cells_of(book, *inputs) if (at := placement.in_file(cell))}
        self._sources = {area for at in self.yellow for area in self._read_by(at)}

    def is_yellow(self, at: Cell) -> bool:
        return self._look_of(at).ground == from_hex(INPUT_YELLOW)

    def _look_of(self, at: Cell) -> Look:
        return self._looks.of_style(self._package.cells(at.sheet).styles.get((at.row, at.column), ""))

    def value(self, at: Cell) -> object:
        return self._package.cells(at.sheet).values.get((at.row, at.column))

    def text(self, at: Cell) -> str:
        if type(value := self.value(at)) is str:
            return value
        return ""

    def _read_by(self, at: Cell) -> list[Area]:
        formula = self._package.cells(at.sheet).formulas.get((at.row, at.column), "")
        return [reference.area(at.sheet) for reference in references(formula)]

    def is_ours(self, at: Cell) -> bool:
        cell = self._placement.in_layout(at)
        return cell is not None and (cell[1:] in self._labels[cell.sheet] or self._book.locate(cell) is not None)

    def is_label(self, at: Cell) -> bool:
        cell = self._placement.in_layout(at)
        return cell is not None and self._labels[cell.sheet].get((cell.row, cell.column), ...) == self.value(at)

    def is_typed(self, at: Cell) -> bool:
        """Whether someone put something there, outside the yellow cells. It may have taken the place of a total."""
        if at in self.yellow or self.is_label(at):
            return False
        if at[1:] in self._package.cells(at.sheet).formulas:
            return not self.is_ours(at)
        return self.value(at) is not None and bool(str(self.value(at)).strip())

    def is_datum(self, at: Cell) -> bool:
        """A number that is no date, that was not worked out from this sheet, and that no yellow cell draws on."""
        if any(map(Area.around([at]).overlaps, self._sources)):
            return False
        value = self.value(at)
        read = self._read_by(at)
        if read and all(area.sheet == at.sheet for area in read):
            return False
        if isinstance(value, str):
            text = unicodedata.normalize("NFKC", value).strip()
            return number_in(value)[1] is Oddity.DIGITS or bool(_COUNT_WITH_UNIT.fullmatch(text))
        if isinstance(value, float):
            return shown(value, self._look_of(at).number_format or "").text is not None
        return at[1:] in self._package.cells(at.sheet).formulas

    @cached_property
    def _looks(self) -> Looks:
        return Looks(self._package)
