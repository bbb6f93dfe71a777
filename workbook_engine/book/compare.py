"""Recalculated cells are compared with NumPy here."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, compress

import numpy as np

from workbook_engine.book.address import Cell
from workbook_engine.book.block import Block
from workbook_engine.book.book import Book, Value
from workbook_engine.book.rule import plus_age
from workbook_engine.text import Language

RELATIVE_TOLERANCE = 1e-9
# Subtraction cancels digits, so a cell may also be off by this share of the largest number in or behind its block.
CANCELLATION_FLOOR = 1e-12
# Excel flushes numbers below 2.2e-308 to zero, and products of small chances get there.
UNDERFLOW_FLOOR = 1e-200


class ErrorValue(str):
    """An error value is `#DIV/0!` or its kin, as opposed to a text that spells one."""


# For each sheet, rows of values from A1. Rows may be ragged; None is an empty cell.
Grids = Mapping[str, Sequence[Sequence[object]]]


@dataclass(frozen=True)
class Mismatch:
    """A mismatch is a cell whose value is not NumPy's."""

    cell: Cell
    block: Block
    index: tuple[int, ...]
    expected: Value
    found: object


def absolute_floor(block: Block) -> float:
    """Return how far any cell of `block` may be off, beyond the relative tolerance."""
    if block.values.dtype == object:
        largest = 0.0
    else:
        largest = np.fmax.reduce(np.abs(block.values), axis=None, initial=0.0)
    return max(CANCELLATION_FLOOR * float(np.fmax(largest, block.scale)), UNDERFLOW_FLOOR)


def agrees(expected: Value, found: object, floor: float) -> bool:
    """Tell whether a cell's value is the expected one. An empty cell equals the empty text."""
    if isinstance(expected, str):
        return not isinstance(found, ErrorValue) and expected == ("" if found is None else found)
    if isinstance(found, bool) or not isinstance(found, int | float):
        return False
    allowed = RELATIVE_TOLERANCE * abs(expected) + floor
    return abs(found - expected) <= allowed < np.inf  # an infinite allowance would pass anything


def mismatches(book: Book, grids: Grids, blocks: Sequence[Block] | None = None) -> Iterator[Mismatch]:
    """Yield the cells of `blocks` (by default all) whose value in `grids` is not NumPy's."""
    for block in _still_to_compare(book, grids, book.blocks if blocks is None else blocks):
        sheet = book.places[block].sheet
        grid = grids.get(sheet, ())
        floor = absolute_floor(block)
        cells = zip(book.indices(block), book.positions(block), book.values(block), strict=True)
        for index, (row, column), expected in cells:
            try:
                found = grid[row][column]
            except IndexError:
                found = None
            if not agrees(expected, found, floor) and not _is_same_plus_group(block, expected, found, book.lang):
                yield Mismatch(cell=Cell(sheet, row, column), block=block, index=index, expected=expected, found=found)


def _still_to_compare(book: Book, grids: Grids, blocks: Sequence[Block]) -> list[Block]:
    """Return the blocks that must be compared cell by cell.

    For speed, the blocks of numbers are first tested all at once, and those that pass are left out.
    """
    numeric = []
    found = []
    for block in blocks:
        if not block.is_all_numbers:
            continue
        cells = _values_in(grids, book, block)
        if len(cells) == block.values.size and set(map(type, cells)) <= {float, int}:
            numeric.append(block)
            found += cells
    passed = _within_tolerance(numeric, found)
    return [block for block in blocks if block not in passed]


def _within_tolerance(blocks: list[Block], found: list[object]) -> set[Block]:
    """Return the blocks whose every cell agrees with `found`, which has their cells' numbers end to end.

    This is `absolute_floor` and `agrees` over one array, and must change with them.
    """
    if not blocks:
        return set()
    expected = np.concatenate([block.values.ravel() for block in blocks])
    sizes = np.array([block.values.size for block in blocks])
    starts = np.cumsum(sizes) - sizes  # `reduceat` gives one result for each block, from its start to the next

    largest_of_block = np.fmax.reduceat(np.abs(expected), starts)
    scale_of_block = np.fmax(largest_of_block, [block.scale for block in blocks])
    floor_of_block = np.fmax(CANCELLATION_FLOOR * scale_of_block, UNDERFLOW_FLOOR)
    allowed = RELATIVE_TOLERANCE * np.abs(expected) + np.repeat(floor_of_block, sizes)

    with np.errstate(all="ignore"):  # infinity less infinity is NaN, which rightly fails
        difference = np.abs(np.array(found, dtype=float) - expected)
    cell_agrees = (difference <= allowed) & (allowed < np.inf)
    block_agrees = np.logical_and.reduceat(cell_agrees, starts)
    return set(compress(blocks, block_agrees))


def _values_in(grids: Grids, book: Book, block: Block) -> list[object]:
    """Return what `grids` hold in the cells of `block`, in the order of its own values."""
    place = book.places[block]
    top, left, bottom, right = place.area(block.shape)
    rows = [row[left : right + 1] for row in grids.get(place.sheet, ())[top : bottom + 1]]
    is_transposed = place.down == (False, True)
    if is_transposed:
        return list(chain.from_iterable(zip(*rows, strict=False)))
    return list(chain.from_iterable(rows))


def _is_same_plus_group(block: Block, expected: Value, found: object, lang: Language) -> bool:
    """Tell whether a yellow cell holds the expected plus group in another of its spellings."""
    age = plus_age(found, lang)
    return block.rule is not None and age is not None and age == plus_age(expected, lang)
