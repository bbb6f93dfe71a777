"""What the yellow and pink cells of a file hold, with all that is not a plain number or name set apart."""

import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.compare import UNDERFLOW_FLOOR, ErrorValue, agrees
from workbook_engine.book.rule import plus_age
from workbook_engine.errors import InputError
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Stored
from workbook_engine.xlsx.clean_copy import CleanCopy
from workbook_engine.xlsx.package import Package

_DIGITS = re.compile(r"[-+]?(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+|(?=\.[0-9]))(?:\.[0-9]*)?(?:[eE][-+]?[0-9]{1,2})?")
_LONGEST_NUMBER = 40


class Oddity(Enum):
    FORMULA = "formula"  # whose saved value is taken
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
    recalculated: Stored | None = None  # what the formula gives here, if that is not its saved value


@dataclass(frozen=True)
class Entries:
    inputs: dict[str, NDArray[Any]]
    solved: dict[str, NDArray[Any]]
    odd: list[OddEntry]


def read_entries(book: Book, in_file: Callable[[Cell], Cell | None], package: Package) -> Entries:
    held: dict[Cell, Stored | None] = {}
    formulas: dict[Cell, Cell] = {}  # where the file has them
    blocks = {block: cells_of(book, block) for block in book.with_role(Role.INPUT, Role.SOLVED)}
    for cell in (cell for cells in blocks.values() for cell in cells):
        if at := in_file(cell):
            cells = package.cells(at.sheet)
            position = (at.row, at.column)
            held[cell] = cells.values.get(position)
            if position in cells.formulas:
                formulas[cell] = at
    ours = recalculated(list(formulas.values()), package)
    held |= {cell: ours.get(at, ErrorValue("#N/A")) for cell, at in formulas.items() if held[cell] is None}
    disputed = {cell: ours[at] for cell, at in formulas.items() if at in ours and _differ(held[cell], ours[at])}

    entries = Entries({}, {}, [])
    for block, cells_of_block in blocks.items():
        values = []
        if block.or_older is not None:
            older = [plus_age(held.get(cell), book.lang) for cell in cells_of_block]
        else:
            older = []
        if older:
            entries.inputs[block.name + OR_OLDER] = np.array([age is not None for age in older])
            held |= {cell: age for cell, age in zip(cells_of_block, older, strict=True) if age is not None}
        for cell in cells_of_block:
            value, oddity = (_name if block.holds_text else number_in)(held.get(cell))
            values.append(value)
            if oddity or cell in formulas:
                oddity = oddity or Oddity.FORMULA
                entries.odd.append(
                    OddEntry(
                        cell=cell,
                        block=block,
                        oddity=oddity,
                        found=held[cell],
                        has_formula=cell in formulas,
                        recalculated=disputed.get(cell),
                    )
                )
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
    if isinstance(value, float):
        return f"{value:.15g}"
    if value is None:
        return ""
    return str(value)


def recalculated(formulas: Collection[Cell], package: Package) -> dict[Cell, Stored]:
    """What the file's cells give here. Left out are those that are not run, or that only a spreadsheet can work out."""
    if not formulas:
        return {}
    copy = CleanCopy(package)
    for at in formulas:
        copy.take(at)
    try:
        grids = copy.recalculate("formualizer")
    except InputError:  # a second opinion, and the saved values stand without it
        return {}
    if any(at[1:] not in package.cells(at.sheet).values for at in copy.not_run.difference(formulas)):
        return {}  # they may rest on a formula that has no value at all
    values = {at: grids[at.sheet][at.row][at.column] for at in formulas if isinstance(copy.content_of(at), Formula)}
    return {
        at: float(value) if type(value) is int else value
        for at, value in values.items()
        if isinstance(value, float | int | str) and not isinstance(value, ErrorValue)
    }


def _name(found: Stored | None) -> tuple[object, Oddity | None]:
    if isinstance(found, ErrorValue):
        return ("", Oddity.ERROR)
    return (as_name(found), None)


def _differ(saved: Stored | None, ours: Stored) -> bool:
    if isinstance(saved, float):
        return not agrees(saved, ours, UNDERFLOW_FLOOR)
    return as_name(saved) != as_name(ours)


def number_in(found: Stored | None) -> tuple[float, Oddity | None]:
    if found is None or isinstance(found, float):
        return np.nan if found is None else found, None
    if isinstance(found, ErrorValue):
        return np.nan, Oddity.ERROR
    text = unicodedata.normalize("NFKC", str(found)).strip().replace("−", "-")
    if len(text) <= _LONGEST_NUMBER and _DIGITS.fullmatch(text):
        return float(text.replace(",", "")), Oddity.DIGITS
    return np.nan, Oddity.TEXT if text else Oddity.SPACES
