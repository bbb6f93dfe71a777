"""This sets the formulas, constants and labels of a file against its layout's. No value is calculated here."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.arrange import Page
from workbook_engine.book.compare import UNDERFLOW_FLOOR, agrees
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.entered_cells import cells_of
from workbook_engine.reopening.opened_workbook import Opened, fixed_labels
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.formula_text import String, normalised, pieces

_WORD = re.compile(r"[^\W\d]{2}")  # which a criterion such as ">1E-06" does not have


class ChangedCell(NamedTuple):
    """This is a cell in which the file has `found`, where the layout has `expected`."""

    cell: Cell  # of the layout
    expected: Content
    found: Content


def _changed_formulas(opened: Opened, book: Book, block: Block) -> Iterator[ChangedCell]:
    """Yield the cells of a block in which the file no longer has the layout's formula.

    A formula that was only respelled on saving, or adjusted for moved cells, is no change. Deleted cells are skipped.
    """
    placement = opened.placement
    page = book.places[block].sheet
    layout_formulas = opened.formulas[page]
    file_formulas = opened.package.cells(placement.sheets[page].sheet).formulas
    for position in book.positions(block):
        formula = layout_formulas[position]
        if file_formulas.get(position) == formula and not placement.affects(formula, page):
            continue
        cell = Cell(page, *position)
        if at := placement.in_file(cell):
            found = opened.content_at(at)
            if not isinstance(found, Formula) or not placement.accounts_for(found, formula, page):
                yield ChangedCell(cell, Formula(placement.adjusted(formula, page)), found)


def _changed_constants(opened: Opened, book: Book, block: Block) -> Iterator[ChangedCell]:
    """Yield the cells of a block of constants that hold another value, or a formula."""
    for cell, expected in zip(cells_of(book, block), book.values(block), strict=True):
        if at := opened.placement.in_file(cell):
            found = opened.content_at(at)
            # A threshold may itself be smaller than the floor for underflow.
            floor = min(UNDERFLOW_FLOOR, abs(expected) / 2) if isinstance(expected, float) else 0.0
            if isinstance(found, Formula) or not agrees(expected, found, floor):
                yield ChangedCell(cell, expected, found)


def changed_block_cells(opened: Opened, book: Book) -> Iterator[ChangedCell]:
    """Yield the changed formulas and constants of `book`, page by page."""
    for page in book.pages:
        if page.name not in opened.placement.sheets:
            continue
        if not _has_its_own_formulas(opened, page):
            for block in page.blocks:
                if block.formula is not None:
                    yield from _changed_formulas(opened, book, block)
        for block in page.blocks:
            if block.role is Role.CONSTANT:
                yield from _changed_constants(opened, book, block)


def _has_its_own_formulas(opened: Opened, page: Page) -> bool:
    """Tell quickly whether every formula of the page is in the file to the letter, as is usual."""
    in_file = opened.package.cells(opened.placement.sheets[page.name].sheet).formulas
    return opened.placement.is_unchanged and opened.formulas[page.name].items() <= in_file.items()


def overwritten_formulas(opened: Opened) -> list[Cell]:
    """Return the file's cells in which someone has changed a formula or a constant.

    Nothing is solved or recalculated for this. If another version of the program made the file, differences in wording
    alone do not count.
    """
    changes = list(changed_block_cells(opened, opened.blank.book))
    if opened.is_of_another_version:
        changes = [one for one in changes if not is_rewording(one.expected, one.found, one.cell.sheet)]
    return opened.placement.all_in_file(change.cell for change in changes)


def changed_labels(opened: Opened, layout: Layout) -> Iterator[ChangedCell]:
    """Yield the cells whose fixed words differ in the file from the layout's. Deleted cells are skipped."""
    for page, labels in fixed_labels(layout, opened.stamp).items():
        for position, text in labels.items():
            cell = Cell(page, *position)
            at = opened.placement.in_file(cell)
            if at and opened.content_at(at) != text:
                yield ChangedCell(cell, text, opened.content_at(at))


def is_rewording(expected: object, found: object, sheet: str) -> bool:
    """Tell whether only words differ: a label, a fixed name, or the sentences within a formula on `sheet`."""
    if isinstance(expected, Formula) and isinstance(found, Formula):
        return _without_words(expected, sheet) == _without_words(found, sheet)
    return type(expected) is str and type(found) is str


def _without_words(formula: str, sheet: str) -> str:
    """Return the formula with each quoted text that has words in it emptied, in one standard spelling."""
    kept = ('""' if isinstance(piece, String) and _WORD.search(piece) else str(piece) for piece in pieces(formula))
    return normalised("".join(kept), sheet)


def extra_cells(opened: Opened) -> list[Cell]:
    """Return the file's filled cells on the workbook's own sheets that are no part of the layout."""
    placement = opened.placement
    known = {*opened.provenance_cells, *(at for move in placement.moves for at in move.pasted.values())}
    extra = [at for page in opened.blank.book.pages if page.name in placement.sheets for at in _extra_on(opened, page)]
    return [at for at in extra if at not in known]


def _extra_on(opened: Opened, page: Page) -> Iterator[Cell]:
    """Yield the file's cells on one page that hold more than spaces, and where the layout has no label or block."""
    sheet = opened.placement.sheets[page.name].sheet
    laid_out = {(label.row, label.column) for label in page.labels}
    laid_out.update(*map(opened.blank.book.positions, page.blocks))
    if opened.placement.has_moved_cells(page.name):
        places = opened.placement.all_in_file(Cell(page.name, *position) for position in laid_out)
        laid_out = {(at.row, at.column) for at in places if at.sheet == sheet}
    cells = opened.package.cells(sheet)
    for position in sorted(cells.filled() - laid_out):
        if position in cells.formulas or str(cells.values[position]).strip():
            yield Cell(sheet, *position)
