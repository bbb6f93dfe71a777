"""Each formula, constant and label that differs from the layout's becomes a fault of one cell."""

from collections.abc import Iterator

from workbook_engine.book import Book
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, fault_at
from workbook_engine.frame.layout import Layout
from workbook_engine.reopening.changed_cells import changed_block_cells, changed_labels
from workbook_engine.reopening.entered_cells import block_at
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.xlsx.bare import Content, Formula
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE


def block_faults(opened: Opened, book: Book) -> Iterator[Fault]:
    """Yield a fault for each formula or constant that is not the layout's."""
    for cell, expected, found in changed_block_cells(opened, book):
        if not isinstance(expected, Formula):
            kind = _kind_of(found)
            sentence = say.FIXED_CHANGED
        elif isinstance(found, Formula):
            kind = Kind.ERROR if BROKEN_REFERENCE in found.upper() else Kind.CHANGED_FORMULA
            sentence = say.FORMULA_CHANGED
        else:
            kind = _kind_of(found)
            sentence = say.FORMULA_CLEARED if found in (None, "") else say.FORMULA_OVERWRITTEN
        block, index = block_at(book, cell)
        yield fault_at(opened, kind, [cell], block.meaning(index), expected, found, sentence)


def label_faults(opened: Opened, layout: Layout) -> Iterator[Fault]:
    """Yield a fault for each title, heading or note that is not the layout's."""
    for cell, expected, found in changed_labels(opened, layout):
        yield fault_at(opened, _kind_of(found), [cell], say.LABEL, expected, found, say.FIXED_CHANGED)


def _kind_of(found: Content) -> Kind:
    """Name the fault of a cell in which `found` has replaced the layout's content."""
    return Kind.ERROR if isinstance(found, ErrorValue) else Kind.OVERWRITTEN
