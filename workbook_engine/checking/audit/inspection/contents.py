"""The formulas, constants and labels of a file against the layout's. No value is calculated here."""

import re
from collections.abc import Iterator

from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.compare import UNDERFLOW_FLOOR, ErrorValue, agrees
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, fault_at
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.opened_workbook import Opened, fixed_labels
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, String, normalised, pieces

_WORD = re.compile(r"[^\W\d]{2}")  # which a criterion such as ">1E-06" does not have


def block_faults(opened: Opened, book: Book) -> Iterator[Fault]:
    for page in (page for page in book.pages if page.name in opened.placement.sheets):
        for block in (block for block in page.blocks if block.formula is not None):
            yield from _formula_faults(opened, book, block)
        for block in (block for block in page.blocks if block.role is Role.CONSTANT):
            yield from _constant_faults(opened, book, block)


def is_rewording(fault: Fault) -> bool:
    """Whether only words differ: a label, a fixed name, or the sentences within a formula."""
    expected = fault.expected
    found = fault.found
    if isinstance(expected, Formula) and isinstance(found, Formula):
        return _without_words(expected, fault.sheet) == _without_words(found, fault.sheet)
    return type(expected) is str and type(found) is str


def label_faults(opened: Opened, layout: Layout) -> Iterator[Fault]:
    for sheet, labels in fixed_labels(layout, opened.stamp).items():
        for position, text in labels.items():
            cell = Cell(sheet, *position)
            if (at := opened.placement.in_file(cell)) and (found := content_at(opened, at)) != text:
                yield fault_at(opened, _kind_of(found), [cell], say.LABEL, text, found, say.FIXED_CHANGED)


def content_at(opened: Opened, at: Cell) -> Content:
    """The formula in the file's cell, or else its value."""
    cells = opened.package.cells(at.sheet)
    position = (at.row, at.column)
    if position in cells.formulas:
        return Formula(cells.formulas[position])
    return cells.values.get(position)


def _formula_faults(opened: Opened, book: Book, block: Block) -> Iterator[Fault]:
    placement = opened.placement
    sheet = book.places[block].sheet
    ours = opened.formulas[sheet]
    theirs = opened.package.cells(placement.sheets[sheet].sheet).formulas
    for index, position in zip(book.indices(block), book.positions(block), strict=True):
        if theirs.get(position) == ours[position] and not placement.affects(ours[position], sheet):
            continue
        cell = Cell(sheet, *position)
        if (at := placement.in_file(cell)) is None:
            continue
        expected = Formula(placement.adjusted(ours[position], sheet))
        found = content_at(opened, at)
        if not isinstance(found, Formula):
            if found in (None, ""):
                sentence = say.FORMULA_CLEARED
            else:
                sentence = say.FORMULA_OVERWRITTEN
            yield fault_at(opened, _kind_of(found), [cell], block.meaning(index), expected, found, sentence)
        elif not placement.accounts_for(found, ours[position], sheet):
            kind = Kind.ERROR if BROKEN_REFERENCE in found else Kind.CHANGED_FORMULA
            yield fault_at(opened, kind, [cell], block.meaning(index), expected, found, say.FORMULA_CHANGED)


def _without_words(formula: str, sheet: str) -> str:
    kept = ('""' if isinstance(piece, String) and _WORD.search(piece) else str(piece) for piece in pieces(formula))
    return normalised("".join(kept), sheet)


def _constant_faults(opened: Opened, book: Book, block: Block) -> Iterator[Fault]:
    for index, position, expected in zip(book.indices(block), book.positions(block), book.values(block), strict=True):
        cell = Cell(book.places[block].sheet, *position)
        if at := opened.placement.in_file(cell):
            found = content_at(opened, at)
            if isinstance(found, Formula) or not agrees(expected, found, min(UNDERFLOW_FLOOR, _half_of(expected))):
                yield fault_at(
                    opened, _kind_of(found), [cell], block.meaning(index), expected, found, say.FIXED_CHANGED
                )


def _half_of(constant: float | str) -> float:
    """A threshold may itself be smaller than the floor for underflow."""
    if isinstance(constant, float):
        return abs(constant) / 2
    return 0.0


def _kind_of(found: Content) -> Kind:
    if isinstance(found, ErrorValue):
        return Kind.ERROR
    return Kind.OVERWRITTEN
