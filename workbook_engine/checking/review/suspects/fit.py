"""Whether a neighbour's formula would make sense in a cell. If not, the cell is a total, a heading or a start."""

from collections import deque
from enum import IntEnum
from itertools import islice

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.labels import YEARS, is_in_series
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS, DOWN
from workbook_engine.checking.review.suspects.patterns import NOTHING, WORDS, difference, pattern_of
from workbook_engine.xlsx.formula_text import LAST_COLUMN, LAST_ROW, Area

_SAMPLE = 12  # cells of a range
_MOST_FOLLOWED = 200  # formulas, in search of a circle


class Fit(IntEnum):
    NONE = 0  # it would read blanks or headings where its neighbours read numbers
    LOOSE = 1  # it would read numbers of another sort, such as totals
    CLOSE = 2


def fit(book: Workbook, form: Form, cell: Cell, neighbours: list[Cell]) -> Fit:
    """`neighbours` have the form, or on another sheet its like."""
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


def would_be_circular(book: Workbook, form: Form, cell: Cell) -> bool:
    """As when a VPA's terminal F, from which N is worked out, is given the formula that works F out from N."""
    waiting = deque([(cell, form)])
    seen = {cell}
    while waiting and len(seen) < _MOST_FOLLOWED:
        reader, its_form = waiting.popleft()
        for area in its_form.areas(reader):
            if area.contains(cell):
                return True
            for read in islice(book.within(area), _SAMPLE):
                if read not in seen and (next_form := book.form(read)):
                    seen.add(read)
                    waiting.append((read, next_form))
    return False


def would_drop_data(book: Workbook, form: Form, cell: Cell) -> bool:
    """Whether the cell's total rightly takes in numbers that `form` misses, so that the others are short."""
    own = book.form(cell)
    if own and own.code.signs and len(own.links) == len(form.links):
        differs = difference(own, form, cell)
    else:
        differs = None
    if differs is None or differs.lacking or not differs.extra:
        return False
    sorts = {sort_of(book, term) for term in book.precedents(cell, form)} - {NOTHING, WORDS}
    way = DOWN if differs.extra[0].row == cell.row else ACROSS
    return all(sort_of(book, term) in sorts and not is_heading(book, term, way) for term in differs.extra)


def is_heading(book: Workbook, cell: Cell, way: int = ACROSS) -> bool:
    """For a number: whether it is a year, or one of a series of ages or classes."""
    return book.value(cell) in YEARS or is_in_series(book, cell, way)


def sort_of(book: Workbook, cell: Cell) -> object:
    """As its pattern, but formulas that differ only in their references and numbers are of one sort."""
    pattern = pattern_of(book, cell)
    form = book.form(cell)
    if form and pattern >= 0:
        return form.code.outline
    return pattern


def _sorts(book: Workbook, area: Area) -> set[object]:
    return {sort_of(book, cell) for cell in islice(book.within(area), _SAMPLE)} or {NOTHING}
