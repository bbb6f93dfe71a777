"""The findings are circular references, cells where an error starts, and saved values that are out of date."""

from collections.abc import Iterator

from workbook_engine.book.address import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.any_workbook import words as say
from workbook_engine.checking.any_workbook.calculator import Calculator
from workbook_engine.checking.any_workbook.engine_limits import is_doubtful
from workbook_engine.checking.any_workbook.mark import Mark, MarkKind, rectangles
from workbook_engine.checking.any_workbook.saved_values import Compared
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.dependencies import Mask
from workbook_engine.checking.graph.sheet import neighbours
from workbook_engine.text import Text, listed

_MOST_NAMED = 8
_MOST_TRACED = 100  # findings whose followers are counted


def findings(calculator: Calculator, compared: Compared) -> list[Mark]:
    return [*_circles(calculator), *_errors(calculator, compared), *_stale(calculator, compared)]


def _circles(calculator: Calculator) -> Iterator[Mark]:
    book = calculator.book
    if calculator.circles and not book.iterates:
        for circle in calculator.graph.circles(certain=True):
            if len(circle) > 1:
                sentence = say.CIRCLE.format(listed(circle, _MOST_NAMED))
            else:
                sentence = say.READS_ITSELF
            start = min(circle, key=lambda cell: _cells_like(calculator, cell))
            yield Mark(
                kind=MarkKind.CIRCULAR, cells=[start], found=book.content(start), expected=None, sentences=[sentence]
            )


def _cells_like(calculator: Calculator, cell: Cell) -> int:
    """Count its neighbours of the same form.

    A formula typed once is likelier to have closed a circle than a filled one.
    """
    return sum(calculator.book.form(other) is calculator.book.form(cell) for other in neighbours(cell))


def _errors(calculator: Calculator, compared: Compared) -> Iterator[Mark]:
    book = calculator.book
    graph = calculator.graph
    errors = {
        Cell(name, *at): value
        for name, sheet in book.sheets.items()
        for at, value in sheet.values.items()
        if type(value) is ErrorValue
    } | {cell: value for cell, value in calculator.worked_out.items() if type(value) is ErrorValue}
    has_error = graph.mask(errors)
    may_start = has_error & (compared.checked | calculator.unsaved | ~graph.is_formula) & ~graph.mask(compared.stale)
    may_start |= has_error & graph.by_form(lambda form: "#REF!" in form.code.tokens and not form.reads_other_files)
    for error in set(errors.values()):
        alike = graph.mask(cell for cell, value in errors.items() if value == error)
        may_start &= ~(alike & graph.reading(alike))
    is_read = graph.read_by(has_error)

    def starts(cell: Cell) -> bool:
        """#N/A is also how people leave a gap in a chart."""
        form = book.form(cell)
        error = errors[cell]
        if error == "#N/A" and (form is None or {"NA(", "#N/A"} & set(form.code.tokens)):
            return form is None and bool(is_read[graph.numbers[cell]])
        return form is None or cell not in calculator.worked_out or not is_doubtful(book, cell, form, error)

    groups = rectangles(filter(starts, graph.listed(may_start)), lambda cell: (book.form(cell), errors[cell]))
    for number, cells in enumerate(groups):
        error = errors[cells[0]]
        spoiled = _followers(calculator, cells, has_error, number)
        sentence = say.ERROR_STARTS if book.form(cells[0]) else say.ERROR_TYPED
        sentences = [sentence.format(error=error, formula=spoken(book.content(cells[0])))]
        sentences += [say.CAUSES[error]] if error in say.CAUSES and book.form(cells[0]) else []
        yield Mark(
            kind=MarkKind.ERROR,
            cells=cells,
            found=error,
            expected=None,
            sentences=sentences + _said(say.ERROR_SPREADS, spoiled),
            spoiled=spoiled,
        )


def _stale(calculator: Calculator, compared: Compared) -> Iterator[Mark]:
    book = calculator.book
    for number, cells in enumerate(
        rectangles(sorted(compared.stale, key=calculator.graph.numbers.__getitem__), book.form)
    ):
        found = book.value(cells[0])
        expected = compared.stale[cells[0]]
        spoiled = _followers(calculator, cells, compared.differing, number)
        sentence = say.STALE.format(
            found=spoken(found), expected=spoken(expected), formula=spoken(book.content(cells[0]))
        )
        yield Mark(
            kind=MarkKind.STALE,
            cells=cells,
            found=found,
            expected=expected,
            sentences=[sentence, *_said(say.STALE_SPREADS, spoiled)],
            spoiled=spoiled,
        )


def _followers(calculator: Calculator, cells: list[Cell], among: Mask, number: int) -> int | None:
    """Count the cells `among` those given that follow from `cells`, unless too many findings came before."""
    own = calculator.graph.mask(cells)
    if number < _MOST_TRACED:
        return int((calculator.graph.downstream(own) & among & ~own).sum())
    return None


def _said(sentence: Text, count: int | None) -> list[Text]:
    if count:
        return [sentence.format(count)]
    return []
