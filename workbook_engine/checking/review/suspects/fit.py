"""This tells whether a neighbour's formula would make sense in a cell.

If not, the cell is a total, a heading or a start.
"""

from enum import IntEnum
from itertools import islice

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.labels import YEARS, is_in_series
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS
from workbook_engine.checking.review.suspects.patterns import NOTHING, WORDS, pattern_of
from workbook_engine.xlsx.formula_text import LAST_COLUMN, LAST_ROW, Area

_SAMPLE = 12  # cells of a range


class Fit(IntEnum):
    NONE = 0  # it would read blanks or headings where its neighbours read numbers
    LOOSE = 1  # it would read numbers of another sort, such as totals
    CLOSE = 2


def fit(book: Workbook, form: Form, cell: Cell, neighbours: list[Cell]) -> Fit:
    """Judge whether the neighbours' formula `form` would make sense if it were filled into `cell`.

    Each reference should read the same sort of cells as it does for the `neighbours`, and the worst one decides. A poor
    fit suggests that `cell` is a total, a heading or a starting value.
    """
    worst = Fit.CLOSE
    theirs = [
        own.areas(other) for other in neighbours if (own := book.form(other)) and len(own.links) == len(form.links)
    ]
    theirs = [
        form.areas(other) if other.sheet == cell.sheet else areas
        for other, areas in zip(neighbours, theirs, strict=False)
    ]
    for number, area in enumerate(form.areas(cell)):
        if min(area.top, area.left) < 0 or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
            return Fit.NONE
        if any(area == areas[number] for areas in theirs):
            continue
        here = _sorts(book, area)
        there = set().union(*(_sorts(book, areas[number]) for areas in theirs))
        if here.isdisjoint(there):
            worst = min(worst, Fit.NONE if here <= {NOTHING, WORDS} else Fit.LOOSE)
    return worst


def is_heading(book: Workbook, cell: Cell, way: int = ACROSS) -> bool:
    """Tell whether a number is a year, or one of a series of ages or classes."""
    return book.value(cell) in YEARS or is_in_series(book, cell, way)


def sort_of(book: Workbook, cell: Cell) -> object:
    """Return a coarse kind for the cell: NUMBER, WORDS, NOTHING, or the outline of its formula.

    Formulas that differ only in their references and numbers are of one kind.
    """
    pattern = pattern_of(book, cell)
    form = book.form(cell)
    if form and pattern >= 0:
        return form.code.outline
    return pattern


def _sorts(book: Workbook, area: Area) -> set[object]:
    """Return the sorts of the first few filled cells of `area`."""
    return {sort_of(book, cell) for cell in islice(book.within(area), _SAMPLE)} or {NOTHING}
