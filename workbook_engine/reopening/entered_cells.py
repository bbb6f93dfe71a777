"""The yellow and pink cells of a file are read here. All that is not a plain number or name is set apart."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import Enum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.compare import UNDERFLOW_FLOOR, ErrorValue, agrees
from workbook_engine.book.rule import plus_age, spelled_number
from workbook_engine.errors import InputError
from workbook_engine.frame.case import OR_OLDER
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.cells import Stored
from workbook_engine.xlsx.clean_copy import CleanCopy
from workbook_engine.xlsx.formula_text import Area
from workbook_engine.xlsx.package import Package


class Oddity(Enum):
    """An oddity is what a cell holds in place of a plain number or name."""

    FORMULA = "formula"  # whose saved value is taken
    DIGITS = "digits"  # stored as text, and taken for the number
    SPACES = "spaces"  # taken for an empty cell
    TEXT = "text"  # where a number belongs
    ERROR = "error"


@dataclass(frozen=True)
class OddEntry:
    """This is a yellow or pink cell that holds something other than a plain number or name."""

    cell: Cell  # of the layout
    block: Block
    oddity: Oddity
    found: Stored | None
    has_formula: bool
    recalculated: Stored | None = None  # what the formula gives here, if that is not its saved value

    @property
    def is_unreadable(self) -> bool:
        return self.oddity in (Oddity.TEXT, Oddity.ERROR)


@dataclass(frozen=True)
class Entries:
    """These are the yellow and the pink cells by name, as a case holds them. An unreadable entry is empty there."""

    inputs: dict[str, NDArray[Any]]
    solved: dict[str, NDArray[Any]]
    odd: list[OddEntry]


class _Held(NamedTuple):
    """This is what the file has in one yellow or pink cell."""

    value: Stored | None = None
    has_formula: bool = False
    recalculated: Stored | None = None  # if that is not `value`


def read_entries(book: Book, in_file: Callable[[Cell], Cell | None], package: Package) -> Entries:
    """Read the yellow and pink cells of `book` from the places in the file that `in_file` gives.

    An age that is typed as a plus group, such as `10+`, is read as its number. Which cells were typed so is one more
    input, under the block's name with `OR_OLDER` after it.
    """
    blocks = book.with_role(Role.INPUT, Role.SOLVED)
    held = _held_cells(cells_of(book, *blocks), in_file, package)
    entries = Entries(inputs={}, solved={}, odd=[])
    for block in blocks:
        values = []
        is_plus_group = []
        for cell in cells_of(book, block):
            entry = held[cell]
            plus_group_age = plus_age(entry.value, book.lang) if block.or_older is not None else None
            is_plus_group.append(plus_group_age is not None)
            found = entry.value if plus_group_age is None else plus_group_age
            value, oddity = _name_in(found) if block.holds_text else number_in(found)
            values.append(value)
            if oddity or entry.has_formula:
                odd = OddEntry(
                    cell=cell,
                    block=block,
                    oddity=oddity or Oddity.FORMULA,
                    found=found,
                    has_formula=entry.has_formula,
                    recalculated=entry.recalculated,
                )
                entries.odd.append(odd)
        if block.or_older is not None:
            entries.inputs[block.name + OR_OLDER] = np.array(is_plus_group)
        by_name = entries.inputs if block.role is Role.INPUT else entries.solved
        by_name[block.name] = np.array(values, dtype=object if block.holds_text else float).reshape(block.shape)
    return entries


def _held_cells(cells: list[Cell], in_file: Callable[[Cell], Cell | None], package: Package) -> dict[Cell, _Held]:
    """Return what the file holds in each of the layout's `cells`. A deleted cell is empty.

    A formula counts as its saved value. With none saved it counts as its recalculated value, or else as #N/A. A
    recalculated value that differs from the saved one is recorded beside it.
    """
    held = dict.fromkeys(cells, _Held())
    formulas: dict[Cell, Cell] = {}  # where the file has them
    for cell in cells:
        if at := in_file(cell):
            sheet = package.cells(at.sheet)
            held[cell] = _Held(sheet.values.get((at.row, at.column)))
            if (at.row, at.column) in sheet.formulas:
                formulas[cell] = at
    worked_out = recalculated(list(formulas.values()), package)
    for cell, at in formulas.items():
        value = held[cell].value
        if value is None:
            value = worked_out.get(at, ErrorValue("#N/A"))
        is_disputed = at in worked_out and _differ(value, worked_out[at])
        held[cell] = _Held(value, has_formula=True, recalculated=worked_out[at] if is_disputed else None)
    return held


def block_at(book: Book, cell: Cell) -> tuple[Block, tuple[int, ...]]:
    """Return the block and the index of a cell that is known to be in a block."""
    located = book.locate(cell)
    assert located is not None
    return located


def cells_of(book: Book, *blocks: Block) -> list[Cell]:
    """Return the cells of `blocks`, each block's in the order of its values."""
    return [Cell(book.places[block].sheet, *position) for block in blocks for position in book.positions(block)]


def area_of(book: Book, block: Block) -> Area:
    place = book.places[block]
    return Area(place.sheet, *place.area(block.shape))


def as_name(value: object) -> str:
    """Spell a cell's value as text, so that a grade that was pasted in as the number 1 is the grade "1"."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value:.15g}"
    if value is None:
        return ""
    return str(value)


def recalculated(formulas: Collection[Cell], package: Package) -> dict[Cell, Stored]:
    """Recalculate the file's formulas in these cells, as a second opinion on their saved values.

    A formula that is not run, or that gives an error, is left out. The result is empty if the engine fails, or if the
    formulas may rest on another that was not run and has no saved value.
    """
    if not formulas:
        return {}
    copy = CleanCopy(package)
    for at in formulas:
        copy.take(at)
    try:
        grids = copy.recalculate("formualizer")
    except InputError:  # a second opinion, and the saved values stand without it
        return {}
    for at in copy.not_run.difference(formulas):
        if (at.row, at.column) not in package.cells(at.sheet).values:
            return {}  # they may rest on this formula, which has no value at all
    values: dict[Cell, Stored] = {}
    for at in formulas:
        if isinstance(copy.content_of(at), Formula):
            value = grids[at.sheet][at.row][at.column]
            if isinstance(value, float | int | str) and not isinstance(value, ErrorValue):
                values[at] = float(value) if type(value) is int else value
    return values


def number_in(found: Stored | None) -> tuple[float, Oddity | None]:
    """Read what a number cell holds. Return the number, or NaN for none, and what is odd about it."""
    if found is None:
        return np.nan, None
    if isinstance(found, float):
        return found, None
    if isinstance(found, ErrorValue):
        return np.nan, Oddity.ERROR
    number = spelled_number(str(found))
    if number is not None:
        return number, Oddity.DIGITS
    return np.nan, Oddity.TEXT if str(found).strip() else Oddity.SPACES


def _name_in(found: Stored | None) -> tuple[object, Oddity | None]:
    """Read what a text cell holds, as `number_in` does for a number cell."""
    if isinstance(found, ErrorValue):
        return "", Oddity.ERROR
    return as_name(found), None


def _differ(saved: Stored | None, worked_out: Stored) -> bool:
    """Tell whether a formula's saved value differs from the recalculated one, for a number by more than rounding."""
    if isinstance(saved, float):
        return not agrees(saved, worked_out, UNDERFLOW_FLOOR)
    return as_name(saved) != as_name(worked_out)
