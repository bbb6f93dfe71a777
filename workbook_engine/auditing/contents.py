"""The formulas, constants and labels of a file against the layout's. No value is calculated here."""

from collections.abc import Iterator
from dataclasses import replace

from workbook_engine.auditing.fault import Fault, Kind, fault_at, spoken
from workbook_engine.book import Block, Book, Cell, Role
from workbook_engine.book.compare import UNDERFLOW_FLOOR, ErrorValue, agrees
from workbook_engine.layouts.frame import Layout
from workbook_engine.pipeline.reopening import Opened, fixed_labels
from workbook_engine.text import Text
from workbook_engine.text import audit as say
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, normalised

_LARGEST_TOLD_APART = 12  # a larger block that is overwritten whole was pasted over in one go


def block_faults(opened: Opened, book: Book) -> Iterator[Fault]:
    for page in book.pages:
        for block in page.blocks if page.name in opened.placement.sheets else ():
            if block.formula is not None:
                yield from _as_one_if_whole(opened, block, list(_formula_faults(opened, book, block)))
            elif block.role is Role.CONSTANT:
                yield from _constant_faults(opened, book, block)


def label_faults(opened: Opened, layout: Layout) -> Iterator[Fault]:
    for sheet, labels in fixed_labels(layout, opened.stamp).items():
        for position, text in labels.items():
            cell = Cell(sheet, *position)
            if (at := opened.placement.in_file(cell)) and (found := content_at(opened, at)) != text:
                yield fault_at(opened, _kind_of(found), [cell], say.LABEL, text, found, say.FIXED_CHANGED)


def content_at(opened: Opened, at: Cell) -> Content:
    """The formula in the file's cell, or else its value."""
    cells, position = opened.package.cells(at.sheet), (at.row, at.column)
    return Formula(cells.formulas[position]) if position in cells.formulas else cells.values.get(position)


def _formula_faults(opened: Opened, book: Book, block: Block) -> Iterator[Fault]:
    placement, sheet = opened.placement, book.places[block].sheet
    ours, theirs = opened.formulas[sheet], opened.package.cells(placement.sheets[sheet].sheet).formulas
    for index, position in zip(book.indices(block), book.positions(block), strict=True):
        if placement.is_unchanged and theirs.get(position) == ours[position]:
            continue
        cell = Cell(sheet, *position)
        if (at := placement.in_file(cell)) is None:
            continue
        expected, found = Formula(placement.adjusted(ours[position], sheet)), content_at(opened, at)
        if not isinstance(found, Formula):
            sentence = say.FORMULA_CLEARED if found in (None, "") else say.FORMULA_OVERWRITTEN
            yield fault_at(opened, _kind_of(found), [cell], block.meaning(index), expected, found, sentence)
        # A script that moves cells leaves their formulas as they were. That is the fault of structure over again.
        elif not (_is_same(found, at.sheet, expected, ours[position]) or placement.has_lost(ours[position], sheet)):
            kind = Kind.ERROR if BROKEN_REFERENCE in found else Kind.CHANGED_FORMULA
            yield fault_at(opened, kind, [cell], block.meaning(index), expected, found, say.FORMULA_CHANGED)


def _is_same(found: str, sheet: str, *spellings: str) -> bool:
    return found in spellings or normalised(found, sheet) in {normalised(spelling, sheet) for spelling in spellings}


def _as_one_if_whole(opened: Opened, block: Block, faults: list[Fault]) -> list[Fault]:
    if sum(fault.kind is Kind.OVERWRITTEN for fault in faults) < max(block.values.size, _LARGEST_TOLD_APART + 1):
        return faults
    first, cells = faults[0], [fault.cells[0] for fault in faults]
    meaning = Text("{}: {}", "{}：{}").format(block.term, block.context) if block.context else block.term
    whole = fault_at(opened, Kind.OVERWRITTEN, cells, meaning, first.expected, first.found, say.FORMULA_OVERWRITTEN)
    return [replace(whole, sentences=[say.BLOCK_OVERWRITTEN.format(count=len(cells), expected=spoken(first.expected))])]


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
    return abs(constant) / 2 if isinstance(constant, float) else 0.0


def _kind_of(found: Content) -> Kind:
    return Kind.ERROR if isinstance(found, ErrorValue) else Kind.OVERWRITTEN
