"""This module reads a worksheet's cells from its XML. Only filled cells take memory, however far apart they are."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from workbook_engine.book.address import column_number
from workbook_engine.book.compare import ErrorValue
from workbook_engine.xlsx.formula_text import LAST_COLUMN, LAST_ROW, filled
from workbook_engine.xlsx.limits import check_count

Position = tuple[int, int]  # the row and the column, counted from 0
Stored = float | str | bool

_ESCAPED = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_DATA_TABLE = "TABLE()"  # a what-if table is saved with no text


@dataclass
class SheetCells:
    """These are the cells of one worksheet, by row and column."""

    values: dict[Position, Stored] = field(default_factory=dict)  # constants, and the saved values of formulas
    formulas: dict[Position, str] = field(default_factory=dict)  # without the "="
    styles: dict[Position, str] = field(default_factory=dict)  # the number of each cell's look, if it has one
    heights: dict[int, float] = field(default_factory=dict)  # of the rows that state one, in points. 0 if hidden
    rows: int = 0  # counting cells that have only a format
    columns: int = 0

    def filled(self) -> set[Position]:
        """Return the positions that hold a value or a formula."""
        return self.values.keys() | self.formulas.keys()


class _SharedFormula(NamedTuple):
    """A file spells a shared formula only in the first cell that has it. The others are filled from there."""

    row: int
    column: int
    text: str


def read_cells(xml: bytes, strings: Sequence[str], spend: Callable[[int], None]) -> SheetCells:
    """Read one worksheet, whose texts are among the shared `strings`.

    A small file can share one long formula among a million cells. So `spend` is told how many characters the cells
    will come to before such formulas are spelled out, and may refuse.
    """
    reader = _SheetReader(strings)
    parse(xml, reader.start, reader.end, reader.text.append)
    cells = reader.cells
    check_count("formula", max(map(len, cells.formulas.values()), default=0))
    to_spell_out = {position: reader.shared_formulas[group] for position, group in reader.sharers.items()}
    in_texts = sum(len(value) for value in cells.values.values() if isinstance(value, str))
    in_formulas = sum(map(len, cells.formulas.values()))
    in_shared_formulas = sum(len(formula.text) for formula in to_spell_out.values())
    spend(in_texts + in_formulas + in_shared_formulas)
    for (row, column), formula in to_spell_out.items():
        cells.formulas[row, column] = filled(formula.text, row - formula.row, column - formula.column)
    return cells


def read_strings(xml: bytes) -> list[str]:
    """Read the table of texts that the sheets share."""
    reader = _TextReader()
    strings = []

    def end(tag: str) -> None:
        if _unprefixed(tag) == "si":  # the end of one shared text
            strings.append(reader.take_runs())
        else:
            reader.end(tag)

    parse(xml, reader.start, end, reader.text.append)
    return strings


def parse(
    xml: bytes, start: Callable[[str, dict[str, str]], None], end: Callable[[str], None], text: Callable[[str], None]
) -> None:
    """Parse `xml`, and call `start` at each opening tag, `end` at each closing one and `text` on what lies between."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.Parse(xml, True)


def as_tree(xml: bytes) -> Element:
    """Parse a small part into a tree whose names have no prefixes."""
    builder = TreeBuilder()

    def start(tag: str, attributes: dict[str, str]) -> None:
        builder.start(_unprefixed(tag), {_unprefixed(name): value for name, value in attributes.items()})

    def end(tag: str) -> None:
        builder.end(_unprefixed(tag))

    parse(xml, start, end, builder.data)
    return builder.close()


def _unprefixed(name: str) -> str:
    """Drop the prefix of a tag or attribute, which programs choose as they like."""
    return name.rpartition(":")[2]


def _refuse_doctype(*_: object) -> NoReturn:
    """Refuse XML with a DOCTYPE, whose entities could read other files or grow without bound."""
    raise ValueError("no workbook declares entities, which can name other files or grow without bound")


@lru_cache(maxsize=2**15)  # every sheet uses the same addresses
def _position_of(address: str) -> Position:
    """Read an address such as C5, or raise ValueError."""
    letters = address.rstrip("0123456789")
    if not (len(letters) <= 3 and letters.isalpha()):
        raise ValueError(address)
    return _on_the_sheet(int(address[len(letters) :]) - 1, column_number(letters))


def _on_the_sheet(row: int, column: int) -> Position:
    """Return the position, or raise ValueError if no sheet reaches that far."""
    if not (0 <= row <= LAST_ROW and 0 <= column <= LAST_COLUMN):
        raise ValueError(row, column)
    return row, column


def _unescaped(text: str) -> str:
    """Restore the control characters that a file spells as `_x000D_` and the like."""
    if "_x" in text:
        return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text)
    return text


class _TextReader:
    """Collects one text from the XML runs that it is saved in.

    Japanese Excel also saves the phonetic reading that was typed (`rPh`), which is left out.
    """

    def __init__(self) -> None:
        self.text: list[str] = []
        self._runs: list[str] = []
        self._in_reading = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()
        self._in_reading |= tag.endswith("rPh")

    def end(self, tag: str) -> None:
        tag = _unprefixed(tag)
        if tag == "t" and not self._in_reading:
            self._runs += self.text
        elif tag == "rPh":
            self._in_reading = False

    def take_runs(self) -> str:
        """Return the text whose runs have been read, and start on the next."""
        runs = self._runs
        self._runs = []
        return _unescaped("".join(runs))


class _SheetReader(_TextReader):
    """This takes the tags of a worksheet one by one: `c` is a cell, `f` its formula, and `v` or `is` its value."""

    def __init__(self, strings: Sequence[str]) -> None:
        super().__init__()
        self.cells = SheetCells()
        self.shared_formulas: dict[str, _SharedFormula] = {}  # by their group
        self.sharers: dict[Position, str] = {}  # the group of each cell that has yet to get its formula
        self._strings = strings
        self._row = -1
        self._position = (-1, -1)
        self._kind: str | None = None  # the file's code for the type of the current cell's value
        self._formula_attributes: dict[str, str] = {}
        self._in_cells = False  # extensions further down have tags of the same names

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()
        if ":" in tag:
            tag = _unprefixed(tag)
        if not self._in_cells:
            self._in_cells = tag == "sheetData"
        elif tag == "c":
            self._start_cell(attributes)
        elif tag == "f":
            self._formula_attributes = attributes
        elif tag == "row":
            self._start_row(attributes)
        elif tag != "v":
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = _unprefixed(tag)
        if tag == "c" or not self._in_cells:
            return
        if tag == "v":
            self._end_value("".join(self.text))
        elif tag == "f":
            self._end_formula("".join(self.text))
        elif tag == "is":
            self.cells.values[self._position] = self.take_runs()
        elif tag == "sheetData":
            self._in_cells = False
        else:
            super().end(tag)

    def _start_row(self, attributes: dict[str, str]) -> None:
        """Note the row's number and height. One with no number follows the row before it."""
        self._row = int(attributes["r"]) - 1 if "r" in attributes else self._row + 1
        self._position = (self._row, -1)
        if attributes.get("hidden") in ("1", "true"):
            self.cells.heights[self._row] = 0.0
        elif "ht" in attributes:
            self.cells.heights[self._row] = float(attributes["ht"])

    def _start_cell(self, attributes: dict[str, str]) -> None:
        """Note the cell's position, type and style. One with no address follows the cell before it."""
        address = attributes.get("r")
        if address:
            self._position = _position_of(address)
        else:
            self._position = _on_the_sheet(self._row, self._position[1] + 1)
        row, column = self._position
        self._kind = attributes.get("t")
        style = attributes.get("s")
        if style:
            self.cells.styles[self._position] = style
        if row >= self.cells.rows:
            self.cells.rows = row + 1
        if column >= self.cells.columns:
            self.cells.columns = column + 1

    def _end_formula(self, text: str) -> None:
        """Keep the cell's formula, or note that it shares another cell's."""
        if self._formula_attributes.get("t") == "shared":
            group = self._formula_attributes.get("si")
        else:
            group = None
        if group is not None and not text:  # only the group's first cell spells the formula
            self.sharers[self._position] = group
            return
        self.cells.formulas[self._position] = _unescaped(text) or _DATA_TABLE
        if group is not None:
            self.shared_formulas[group] = _SharedFormula(*self._position, self.cells.formulas[self._position])

    def _end_value(self, text: str) -> None:
        """Keep the cell's value as its type says: a text, a date, a shared text, an error, a truth or a number."""
        kind = self._kind
        values = self.cells.values
        if kind in ("str", "d"):
            values[self._position] = _unescaped(text)
        elif not text:
            return
        elif kind == "s":
            values[self._position] = self._strings[int(text)]
        elif kind == "e":
            values[self._position] = ErrorValue(text)
        elif kind == "b":
            values[self._position] = text.strip() in ("1", "true")
        else:
            number = float(text)
            values[self._position] = number if math.isfinite(number) else ErrorValue("#NUM!")
