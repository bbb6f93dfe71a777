"""The findings are circular references, cells where an error starts, and saved values that are out of date.

Each cause is one finding, wherever it shows. Those that reach a result come first.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

from workbook_engine.book import Cell
from workbook_engine.book.compare import ErrorValue
from workbook_engine.checking.any_workbook import words as say
from workbook_engine.checking.any_workbook.calculator import Calculator
from workbook_engine.checking.any_workbook.engine_limits import is_doubtful
from workbook_engine.checking.any_workbook.mark import Mark, MarkKind, rectangles
from workbook_engine.checking.any_workbook.saved_values import Compared
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.cell_contents import spoken
from workbook_engine.checking.graph.dependencies import Mask
from workbook_engine.checking.graph.sheet import neighbours
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.formula_text import Area

_MOST_NAMED = 8
_MOST_TRACED = 100  # findings whose followers are counted
_MOST_READ = 100  # precedents of one cell that are looked at in search of a common cause
_EMPTY_SLOTS = "empty slots"  # the cause of divisions that each have an empty cell of their own

_Rectangle = list[Cell]


def findings(calculator: Calculator, compared: Compared) -> list[Mark]:
    """Return the certain faults: circular references first, then errors and out-of-date values.

    Those that reach a sheet of results come before the others. Only the first `_MOST_TRACED` are ranked in that way.
    """
    marks = [*_errors(calculator, compared), *_stale(calculator, compared)]
    result_sheets = calculator.book.result_sheets() if marks else set()
    traced = marks[:_MOST_TRACED]
    traced.sort(key=lambda mark: _reach(calculator.book, mark, result_sheets), reverse=True)
    return [*_circles(calculator), *traced, *marks[_MOST_TRACED:]]


def _reach(book: Workbook, mark: Mark, result_sheets: set[str]) -> tuple[bool, bool]:
    """Tell whether the finding shows on a sheet of results, and whether it spreads to any other cell."""
    cells = mark.every_cell
    reached = book.dependants(cells) if result_sheets and mark.spoiled else set()
    return any(cell.sheet in result_sheets for cell in (*cells, *reached)), bool(mark.spoiled)


def _circles(calculator: Calculator) -> Iterator[Mark]:
    """Yield a mark for each circular reference, unless iterative calculation is on and they are meant."""
    book = calculator.book
    if not calculator.circles or book.iterates:
        return
    for circle in calculator.graph.circles(certain=True):
        sentence = say.CIRCLE.format(listed(circle, _MOST_NAMED)) if len(circle) > 1 else say.READS_ITSELF
        # A formula that was typed once is likelier to have closed the circle than one that was filled down.
        start = min(circle, key=lambda cell: sum(book.form(other) is book.form(cell) for other in neighbours(cell)))
        yield Mark(
            kind=MarkKind.CIRCULAR, cells=[start], found=book.content(start), expected=None, sentences=[sentence]
        )


def _errors(calculator: Calculator, compared: Compared) -> Iterator[Mark]:
    """Yield a mark for each cause of errors, at the cells where they start.

    The cells that an error spreads to are counted only for the first `_MOST_TRACED` causes.
    """
    book = calculator.book
    errors = {
        Cell(name, *at): value
        for name, sheet in book.sheets.items()
        for at, value in sheet.values.items()
        if type(value) is ErrorValue
    }
    errors |= {cell: value for cell, value in calculator.worked_out.items() if type(value) is ErrorValue}
    has_error = calculator.graph.mask(errors)
    starts = _where_errors_start(calculator, compared, errors)
    causes = _causes_of_errors(calculator, {cell: errors[cell] for cell in starts})
    by_cause: dict[Hashable, list[_Rectangle]] = defaultdict(list)
    for cells in rectangles(starts, lambda cell: (book.form(cell), causes[cell])):
        by_cause[causes[cells[0]]].append(cells)

    is_passed_on = calculator.graph.read_by(has_error)
    for number, (cause, places) in enumerate(by_cause.items()):
        # The place that spreads speaks for the others.
        places.sort(key=lambda cells: not any(is_passed_on[calculator.graph.numbers[cell]] for cell in cells))
        first = places[0][0]
        error = errors[first]
        if book.form(first):
            sentences = [say.ERROR_STARTS.format(error=error, formula=spoken(book.content(first))), *_why(cause, error)]
        else:
            sentences = [say.ERROR_TYPED.format(error=error)]
        mark = Mark(
            kind=MarkKind.ERROR, cells=places[0], found=error, expected=None, sentences=sentences, repeats=places[1:]
        )
        yield _with_spread(calculator, mark, has_error if number < _MOST_TRACED else None, say.ERROR_SPREADS)


def _where_errors_start(calculator: Calculator, compared: Compared, errors: Mapping[Cell, ErrorValue]) -> list[Cell]:
    """Return the cells whose error is certain, is no gap in a chart, and was not merely passed on to them."""
    book = calculator.book
    graph = calculator.graph
    has_error = graph.mask(errors)
    may_start = has_error & (compared.checked | calculator.unsaved | ~graph.is_formula) & ~graph.mask(compared.stale)
    # A broken reference fails in any program, so it needs no recalculation to be certain.
    may_start |= has_error & graph.by_form(lambda form: "#REF!" in form.code.tokens and not form.reads_other_files)
    for error in set(errors.values()):
        alike = graph.mask(cell for cell, value in errors.items() if value == error)
        inherits_it = alike & graph.reading(alike)
        may_start &= ~inherits_it
    is_read = graph.read_by(has_error)

    def is_a_fault(cell: Cell) -> bool:
        """Tell whether the cell's error is worth reporting.

        A deliberate #N/A, as used for a gap in a chart, is not. Nor is an error that may be the engine's own.
        """
        form = book.form(cell)
        if form is None:
            return errors[cell] != "#N/A" or bool(is_read[graph.numbers[cell]])
        if errors[cell] == "#N/A" and {"NA(", "#N/A"} & set(form.code.tokens):
            return False
        return cell not in calculator.worked_out or not is_doubtful(book, cell, form, errors[cell])

    return list(filter(is_a_fault, graph.listed(may_start)))


def _causes_of_errors(calculator: Calculator, errors: Mapping[Cell, ErrorValue]) -> dict[Cell, Hashable]:
    """Return each error's cause: the one empty cell that many divide by, empty slots, or else its kind of formula."""
    divisors = {cell: _empty_divisor(calculator, cell) for cell, error in errors.items() if error == "#DIV/0!"}
    errors_by_divisor = Counter(divisors.values())
    # On a sheet that is yet to be filled in, each row or column divides by an empty total of its own.
    is_one_divisor = len(errors_by_divisor.keys() - {None}) == 1
    causes: dict[Cell, Hashable] = {}
    for cell, error in errors.items():
        form = calculator.book.form(cell)
        if divisor := divisors.get(cell):
            is_fixed = form is not None and any(
                not any(link.moves) and link.area(cell) == divisor for link in form.links
            )
            causes[cell] = divisor if is_one_divisor or (is_fixed and errors_by_divisor[divisor] > 1) else _EMPTY_SLOTS
        elif form is None or error == "#REF!":
            causes[cell] = (error, cell.sheet, form is None)
        else:
            causes[cell] = (error, form.code.tokens)
    return causes


def _empty_divisor(calculator: Calculator, cell: Cell) -> Area | None:
    """Guess which reference caused a #DIV/0!: the last one that holds no number other than 0.

    The search runs backwards because a divisor usually stands late in a formula.
    """
    book = calculator.book
    for area in reversed(book.areas_read(cell)):
        values = map(calculator.value, book.within(area))
        if not any(type(value) is float and value != 0 for value in values):
            return area
    return None


def _why(cause: Hashable, error: str) -> list[Text]:
    """Return the sentence that explains an error by its `cause`, from `_causes_of_errors`, if there is one to give."""
    if isinstance(cause, Area):
        return [say.EMPTY_DIVISOR.format(str(cause))]
    if cause == _EMPTY_SLOTS:
        return [say.EMPTY_SLOTS]
    return [say.CAUSES[error]] if error in say.CAUSES else []


def _stale(calculator: Calculator, compared: Compared) -> Iterator[Mark]:
    """Yield marks for saved values that are out of date, one for each likely cause.

    Rectangles that read the same typed cell share a mark, since that cell was probably changed without recalculating.
    """
    book = calculator.book
    places = list(rectangles(sorted(compared.stale, key=calculator.graph.numbers.__getitem__), book.form))
    inputs_by_place = [_read_by_all(book, cells) for cells in places]
    reader_counts = Counter(typed for inputs_read in inputs_by_place for typed in inputs_read)
    by_cause: dict[Cell, list[_Rectangle]] = defaultdict(list)
    for cells, inputs_read in zip(places, inputs_by_place, strict=True):
        shared_inputs = [typed for typed in inputs_read if reader_counts[typed] > 1]
        by_cause[max(shared_inputs, key=reader_counts.__getitem__, default=cells[0])].append(cells)

    for number, (cause, (cells, *repeats)) in enumerate(by_cause.items()):
        found = book.value(cells[0])
        expected = compared.stale[cells[0]]
        formula = spoken(book.content(cells[0]))
        sentence = say.STALE.format(found=spoken(found), expected=spoken(expected), formula=formula)
        mark = Mark(
            kind=MarkKind.STALE, cells=cells, found=found, expected=expected, sentences=[sentence], repeats=repeats
        )
        mark = _with_spread(calculator, mark, compared.differing if number < _MOST_TRACED else None, say.STALE_SPREADS)
        yield replace(mark, sentences=[*mark.sentences, say.CHANGED_INPUT.format(cause)]) if repeats else mark


def _read_by_all(book: Workbook, cells: _Rectangle) -> list[Cell]:
    """Return the typed cells that both the first and the last of `cells` read."""
    by_the_last = set(islice(book.precedents(cells[-1]), _MOST_READ))
    by_the_first = dict.fromkeys(islice(book.precedents(cells[0]), _MOST_READ))
    return [cell for cell in by_the_first if cell in by_the_last and not book.form(cell)]


def _with_spread(calculator: Calculator, mark: Mark, among: Mask | None, spreads: Text) -> Mark:
    """Return the mark with sentences that name its other places and count the cells that it spoils.

    Only dependent cells in `among` are counted, and None skips the count. `spreads` is the sentence that reports it.
    """
    sentences = list(mark.sentences)
    if mark.repeats:
        sentences.append(say.ALSO_AT.format(listed((Area.around(cells) for cells in mark.repeats), _MOST_NAMED)))
    spoiled = None
    if among is not None:
        own = calculator.graph.mask(mark.every_cell)
        spoiled = int((calculator.graph.downstream(own) & among & ~own).sum())
    if spoiled:
        sentences.append(spreads.format(spoiled))
    return replace(mark, sentences=sentences, spoiled=spoiled)
