"""Digits that are stored as text matter where a formula calculates with them. SUM and its kin pass over them."""

import re
from collections.abc import Iterator

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.labels import YEARS, is_in_series, number_in
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.runnable import OF_EACH_VALUE, OF_RANGES, WITH_CRITERIA, joins
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, neighbours, other_way, stepped
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, Objection, is_figure

_ADDING = OF_RANGES - {"COUNTA", "COUNTBLANK", "ROWS", "COLUMNS", "SUMPRODUCT"}
_ARITHMETIC = {"+", "-", "*", "/", "^"}
_CODE = re.compile(r"\s*[0０]\d")  # no number is typed with a leading zero


def digits_as_text(book: Workbook) -> Iterator[Objection]:
    """Object to digits as text that a formula takes for a number.

    Those that SUM or its kin pass over weigh most. Those that another formula calculates with count only if they stand
    among real numbers. Those that nothing reads, or that label others, do no harm.
    """
    texts = {
        Cell(name, *at): number
        for name, sheet in book.sheets.items()
        for at, value in sheet.values.items()
        if type(value) is str and at not in sheet.forms and (number := number_in(value)) is not None
    }
    if not texts:
        return
    graph = book.dependencies
    is_added = graph.read_by(graph.by_form(_adds_up))
    is_calculated_with = graph.read_by(graph.by_form(_calculates))

    def is_number(cell: Cell) -> bool:
        return cell not in texts and is_figure(book, cell)

    for cell, number in texts.items():
        if _is_a_label(book, cell):
            continue
        right, below, left, above = map(is_number, neighbours(cell))
        if is_added[graph.numbers[cell]]:
            reason = say.NOT_ADDED
            weight = 2 * EVIDENCE
        elif is_calculated_with[graph.numbers[cell]] and (above or below or (left and right)):
            reason = say.AMONG_NUMBERS
            weight = EVIDENCE
        else:
            continue
        yield Objection(cell=cell, kind=MarkKind.DIGITS_AS_TEXT, expected=number, reason=reason, weight=weight)


def _adds_up(form: Form) -> bool:
    """Tell whether the formula calls SUM or its kin, which skip text, and no other function but IF and ROUND."""
    called = form.code.functions
    return bool(called & _ADDING) and called <= _ADDING | {"IF", "ROUND"}


def _calculates(form: Form) -> bool:
    """Tell whether the formula calculates with its cells, rather than copying, joining or looking them up."""
    called = form.code.functions
    does_arithmetic = not _ARITHMETIC.isdisjoint(form.code.tokens) or bool(called & (OF_EACH_VALUE | OF_RANGES))
    return (does_arithmetic or bool(called & WITH_CRITERIA)) and not joins(form)


def _is_a_label(book: Workbook, cell: Cell) -> bool:
    """Tell whether the digits are a code, or a year, age or class at the head of their column or their row."""
    text = str(book.value(cell))
    if _CODE.match(text):
        return True
    for way in (DOWN, ACROSS):
        if is_figure(book, stepped(cell, way, -1)):
            continue  # it does not head this line
        beside = [stepped(cell, other_way(way), by) for by in (1, -1)]
        is_among_years = all(_is_a_year(book, other) for other in (cell, *beside) if is_figure(book, other))
        if is_among_years or (_are_all_text(book, beside) and is_in_series(book, cell, other_way(way))):
            return True
    return False


def _is_a_year(book: Workbook, cell: Cell) -> bool:
    value = book.value(cell)
    return (number_in(value) if type(value) is str else value) in YEARS


def _are_all_text(book: Workbook, cells: list[Cell]) -> bool:
    """Tell whether none of `cells` holds a real number. An empty cell passes."""
    return all(type(book.value(cell)) is not float for cell in cells)
