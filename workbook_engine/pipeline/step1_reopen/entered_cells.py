"""What the yellow and pink cells of a file hold, with all that is not a plain number or name set apart."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.compare import ErrorValue
from workbook_engine.book.rule import plus_age
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.pipeline.step1_reopen.placement import Placement
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Stored
from workbook_engine.xlsx.clean_copy import CleanCopy
from workbook_engine.xlsx.package import Package

_DIGITS = re.compile(r"[-+]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+|(?=\.[0-9]))(?:\.[0-9]*)?(?:[eE][-+]?[0-9]{1,2})?")
_LONGEST_NUMBER = 40


class Oddity(Enum):
    FORMULA = "formula"  # whose result is taken
    DIGITS = "digits"  # stored as text, and taken for the number
    SPACES = "spaces"  # taken for an empty cell
    TEXT = "text"  # where a number belongs
    ERROR = "error"


@dataclass(frozen=True)
class OddEntry:
    cell: Cell  # of the layout
    block: Block
    oddity: Oddity
    found: Stored | None
    has_formula: bool


@dataclass(frozen=True)
class Entries:
    inputs: dict[str, NDArray[Any]]
    solved: dict[str, NDArray[Any]]
    odd: list[OddEntry]


def read_entries(book: Book, placement: Placement, package: Package) -> Entries:
    held: dict[Cell, Stored | None] = {}
    formulas: dict[Cell, Cell] = {}  # where the file has them
    blocks = {block: cells_of(book, block) for block in book.with_role(Role.INPUT, Role.SOLVED)}
    for cell in (cell for cells in blocks.values() for cell in cells):
        if at := placement.in_file(cell):
            cells, position = package.cells(at.sheet), (at.row, at.column)
            held[cell] = cells.values.get(position)
            if position in cells.formulas:
                formulas[cell] = at
    held |= _results(formulas, held, package)

    entries = Entries({}, {}, [])
    for block, cells_of_block in blocks.items():
        values = []
        older = [plus_age(held.get(cell), book.lang) for cell in cells_of_block] if block.or_older is not None else []
        if older:
            entries.inputs[block.name + OR_OLDER] = np.array([age is not None for age in older])
            held |= {cell: age for cell, age in zip(cells_of_block, older, strict=True) if age is not None}
        for cell in cells_of_block:
            value, oddity = (_name if block.holds_text else _number)(held.get(cell))
            values.append(value)
            if oddity or cell in formulas:
                entries.odd.append(OddEntry(cell, block, oddity or Oddity.FORMULA, held[cell], cell in formulas))
        by_name = entries.inputs if block.role is Role.INPUT else entries.solved
        by_name[block.name] = np.array(values, dtype=object if block.holds_text else float).reshape(block.shape)
    return entries


def block_at(book: Book, cell: Cell) -> tuple[Block, tuple[int, ...]]:
    """For a cell that is known to be in a block."""
    located = book.locate(cell)
    assert located is not None
    return located


def cells_of(book: Book, *blocks: Block) -> list[Cell]:
    return [Cell(book.places[block].sheet, *position) for block in blocks for position in book.positions(block)]


def as_name(value: object) -> str:
    """A grade that was pasted in as the number 1 is the grade "1"."""
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)


def _results(formulas: dict[Cell, Cell], saved: dict[Cell, Stored | None], package: Package) -> dict[Cell, Stored]:
    """Formulas are worked out anew. One that is not run, or that only a spreadsheet can work out, keeps its value."""
    if not formulas:
        return {}
    copy = CleanCopy(package)
    for at in formulas.values():
        copy.take(at)
    grids = copy.recalculate("formualizer")
    results: dict[Cell, Stored] = {}
    for cell, at in formulas.items():
        value = grids[at.sheet][at.row][at.column]
        if not isinstance(copy.content_of(at), Formula) or not isinstance(value, float | int | str):
            value = ErrorValue("#N/A")
        if saved[cell] is None or not isinstance(value, ErrorValue):
            results[cell] = float(value) if type(value) is int else value
    return results


def _name(found: Stored | None) -> tuple[object, Oddity | None]:
    return ("", Oddity.ERROR) if isinstance(found, ErrorValue) else (as_name(found), None)


def _number(found: Stored | None) -> tuple[object, Oddity | None]:
    if found is None or isinstance(found, float):
        return np.nan if found is None else found, None
    if isinstance(found, ErrorValue):
        return np.nan, Oddity.ERROR
    text = unicodedata.normalize("NFKC", str(found)).strip().replace("−", "-")
    if len(text) <= _LONGEST_NUMBER and _DIGITS.fullmatch(text):
        return float(text.replace(",", "")), Oddity.DIGITS
    return np.nan, Oddity.TEXT if text else Oddity.SPACES
