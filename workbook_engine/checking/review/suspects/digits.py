"""Digits stored as text among numbers, which SUM and its kin pass over."""

from collections.abc import Iterator

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.labels import YEARS, is_in_series, number_in
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.runnable import OF_RANGES
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.dependencies import Dependencies
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, stepped
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, NOTHING, WORDS, Objection, pattern_of

_ADDING = OF_RANGES - {"COUNTA", "COUNTBLANK", "ROWS", "COLUMNS", "SUMPRODUCT"}


def digits_as_text(book: Workbook, graph: Dependencies) -> Iterator[Objection]:
    texts = {
        Cell(name, *at): number
        for name, sheet in book.sheets.items()
        for at, value in sheet.values.items()
        if type(value) is str and at not in sheet.forms and (number := number_in(value)) is not None
    }
    if not texts:
        return
    is_read = graph.read_by(graph.is_formula)
    is_added = graph.read_by(
        graph.by_form(lambda form: bool(form.code.functions) and form.code.functions <= _ADDING | {"IF", "ROUND"})
    )

    def is_number(cell: Cell) -> bool:
        return cell not in texts and pattern_of(book, cell) not in (NOTHING, WORDS)

    for cell, number in texts.items():
        above, below, left, right = (is_number(stepped(cell, way, by)) for way in (DOWN, ACROSS) for by in (-1, 1))
        if (
            not above
            and stepped(cell, DOWN, -1) not in texts
            and _is_heading(book, cell, number, among_numbers=left or right)
        ):
            continue
        if is_added[graph.numbers[cell]]:
            yield Objection(
                cell=cell, kind=MarkKind.DIGITS_AS_TEXT, expected=number, reason=say.NOT_ADDED, weight=2 * EVIDENCE
            )
        elif (above and below and number) or (is_read[graph.numbers[cell]] and (above or below or (left and right))):
            yield Objection(
                cell=cell, kind=MarkKind.DIGITS_AS_TEXT, expected=number, reason=say.AMONG_NUMBERS, weight=EVIDENCE
            )


def _is_heading(book: Workbook, cell: Cell, number: float, *, among_numbers: bool) -> bool:
    return not among_numbers and (number in YEARS or is_in_series(book, cell, ACROSS))
