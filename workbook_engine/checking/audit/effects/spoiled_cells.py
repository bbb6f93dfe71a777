"""This counts the cells that a fault spoils, and finds how far it moves the final answer."""

from collections.abc import Collection, Iterable, Mapping

from workbook_engine.book import Block, Book, Cell
from workbook_engine.book.compare import ErrorValue, Grids, Mismatch, agrees, mismatches
from workbook_engine.book.walk import used_by
from workbook_engine.checking.audit.fault import Effect, change_of
from workbook_engine.frame.layout import Layout
from workbook_engine.xlsx.cells import Position


def wrong_formula_cells(book: Book, grids: Grids) -> list[Mismatch]:
    """Return the formulas whose value in `grids` is not NumPy's."""
    return list(mismatches(book, grids, [block for block in book.blocks if block.formula is not None]))


def effect_of(wrong: Iterable[Mismatch], layout: Layout, own_cells: Collection[Cell]) -> Effect:
    """Sum up the `wrong` cells as the effect of a fault in `own_cells`.

    The answer's move is read from its original, as `behind_the_gate` explains, and from the first sheet's copy only if
    the original is right.
    """
    wrong = list(wrong)
    own = set(own_cells)
    original = behind_the_gate(layout)
    wrong_in_copy = [mismatch for mismatch in wrong if mismatch.block is layout.answer]
    wrong_in_original = [mismatch for mismatch in wrong if mismatch.block is original]
    is_blanked = any(mismatch.found in ("", None) for mismatch in wrong_in_copy)
    return Effect(
        spoiled=sum(mismatch.cell not in own for mismatch in wrong),
        answer=max(wrong_in_original or wrong_in_copy, key=gravity, default=None),
        is_withheld=bool(wrong_in_original) and original is not layout.answer and is_blanked,
    )


def gravity(mismatch: Mismatch) -> tuple[bool, float]:
    """Return a sort key for how wrong a figure is. One that is no longer a number ranks above any move."""
    change = change_of(mismatch)
    if change is not None:
        return False, abs(change)
    lost = abs(mismatch.expected) if isinstance(mismatch.expected, float) else 0.0
    return True, lost


def behind_the_gate(layout: Layout) -> Block:
    """Return the block that computes the figure to report, rather than its copy on the first sheet.

    The copy is empty while a check fails, so only the original shows how far the figure has moved.
    """
    copy = layout.answer
    used = used_by(copy.formula, copy.shape) if layout.first else []
    # The original is the last block of the same axes that the copy's formula reads.
    return next((block for block in reversed(used) if block.axes == copy.axes), copy)


def are_alike(one: object, other: object, floor: float) -> bool:
    """Tell whether two results of one formula agree. Programs name errors differently, so all errors are alike."""
    if isinstance(one, ErrorValue):
        return isinstance(other, ErrorValue)
    return agrees(one if isinstance(one, float | int | str) else "", other, floor)


def grids_of(book: Book) -> Grids:
    """Return NumPy's values and the fixed words, at their addresses."""
    grids = {}
    for page in book.pages:
        values: dict[Position, object] = {(label.row, label.column): label.text for label in page.labels}
        for block in page.blocks:
            values.update(zip(book.positions(block), book.values(block), strict=True))
        grids[page.name] = as_grid(values, page.rows, len(page.widths))
    return grids


def as_grid(values: Mapping[Position, object], rows: int, columns: int) -> list[list[object]]:
    return [[values.get((row, column)) for column in range(columns)] for row in range(rows)]


def value_in(grids: Grids, cell: Cell) -> object:
    """Return the cell's value, or None if `grids` do not reach so far."""
    try:
        return grids[cell.sheet][cell.row][cell.column]
    except LookupError:
        return None
