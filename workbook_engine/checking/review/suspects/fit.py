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
from workbook_engine.checking.review.suspects.patterns import NOTHING, WORDS, is_formula, pattern_of
from workbook_engine.xlsx.formula_text import LAST_COLUMN, LAST_ROW, Area

_SAMPLE = 12  # cells of a range


class Fit(IntEnum):
    """A fit says how well a formula would suit a cell. A greater one is better."""

    NONE = 0  # it would read blanks or headings where its neighbours read numbers
    LOOSE = 1  # it would read numbers of another sort, such as totals
    CLOSE = 2


def fit(book: Workbook, form: Form, cell: Cell, neighbours: list[Cell]) -> Fit:
    """Judge whether the neighbours' formula `form` would make sense if it were filled into `cell`.

    Each reference should read the same sort of cells as it does for the `neighbours`, and the worst one decides. A poor
    fit suggests that `cell` is a total, a heading or a starting value.
    """
    worst = Fit.CLOSE
    neighbours_areas = [
        neighbour_form.areas(other)
        for other in neighbours
        if (neighbour_form := book.form(other)) and len(neighbour_form.links) == len(form.links)
    ]
    neighbours_areas = [
        form.areas(other) if other.sheet == cell.sheet else areas
        for other, areas in zip(neighbours, neighbours_areas, strict=False)
    ]
    for slot, area in enumerate(form.areas(cell)):
        is_off_the_sheet = min(area.top, area.left) < 0 or area.bottom > LAST_ROW or area.right > LAST_COLUMN
        if is_off_the_sheet:
            return Fit.NONE
        if any(area == areas[slot] for areas in neighbours_areas):
            continue  # it reads the very cells that a neighbour does
        sorts_here = _sorts(book, area)
        sorts_there = set().union(*(_sorts(book, areas[slot]) for areas in neighbours_areas))
        if sorts_here.isdisjoint(sorts_there):
            worst = min(worst, Fit.NONE if sorts_here <= {NOTHING, WORDS} else Fit.LOOSE)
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
    if form and is_formula(pattern):
        return form.code.outline
    return pattern


def _sorts(book: Workbook, area: Area) -> set[object]:
    """Return the sorts of the first few filled cells of `area`."""
    return {sort_of(book, cell) for cell in islice(book.within(area), _SAMPLE)} or {NOTHING}
