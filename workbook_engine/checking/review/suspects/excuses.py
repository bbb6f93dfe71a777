"""An objection is dropped if its advice is unsound, and is slight if the cell has a common reason to differ."""

from collections import Counter, defaultdict, deque
from collections.abc import Hashable
from itertools import groupby, islice
from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.mark import MarkKind, rectangles
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet, other_way, stepped
from workbook_engine.checking.review.suspects.fit import is_heading, sort_of
from workbook_engine.checking.review.suspects.patterns import (
    NOTHING,
    WORDS,
    Objection,
    difference,
    is_figure,
    pattern_of,
)
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import BROKEN_REFERENCE, Area

_FEWEST_IN_A_TOTAL = 3  # cells, below which a reference to one of them may be a term that was forgotten
_MANY_TYPED_TOTALS = 3  # on a sheet, in separate places
_SAMPLE = 12  # cells of a range
_MOST_FOLLOWED = 200  # formulas, in a search near a cell


def is_sound_advice(book: Workbook, objection: Objection) -> bool:
    """Tell whether the expected formula could be typed into the cell, and would lose nothing there.

    It must read only this file, be valid in that cell, close no circle that a short search finds, and leave out no data
    that the cell sums now.
    """
    form = objection.expected
    cell = objection.cell
    if not isinstance(form, Form):
        return True
    if form.reads_other_files or not _is_valid(form, cell):
        return False
    return not leads_back_to(book, form.areas(cell), cell) and not _would_drop_data(book, form, cell)


def _is_valid(form: Form, cell: Cell) -> bool:
    """Tell whether the formula gives one value in `cell`. A bare range is part of an array formula, and does not."""
    if BROKEN_REFERENCE in form.code.tokens or any(min(area.top, area.left) < 0 for area in form.areas(cell)):
        return False
    return all(
        usage.call.is_in_a_function for link, usage in zip(form.links, form.code.usages, strict=True) if link.is_range
    )


def leads_back_to(book: Workbook, areas: list[Area], cell: Cell) -> bool:
    """Tell by a short search whether `areas` depend on `cell`, as a VPA's stock does on its terminal F."""
    waiting = deque(areas)
    seen = {cell}
    while waiting:
        area = waiting.popleft()
        if area.contains(cell):
            return True
        for read in islice(book.within(area), _SAMPLE):
            if read not in seen and len(seen) < _MOST_FOLLOWED and book.form(read):
                seen.add(read)
                waiting += book.areas_read(read)
    return False


def would_close_a_circle(book: Workbook, objections: list[Objection]) -> bool:
    """Tell for certain whether one of the expected formulas would read what depends on its own cell."""
    graph = book.dependencies
    forms = {one.cell: one.expected for one in objections if isinstance(one.expected, Form)}

    def reads_a_dependant(cells: list[Cell]) -> bool:
        read = graph.mask(precedent for cell in cells for precedent in book.precedents(cell, forms[cell]))
        return bool((graph.dependants(cells) & read).any())

    # One search clears most suspects. It also fails where one cell rightly leads to the next, so then each is tried.
    return reads_a_dependant(list(forms)) and any(reads_a_dependant([cell]) for cell in forms)


def _would_drop_data(book: Workbook, form: Form, cell: Cell) -> bool:
    """Tell whether replacing the cell's sum by the expected `form` would leave out real data.

    In that case this cell is right, and its neighbours' ranges are the short ones.
    """
    own_form = book.form(cell)
    if own_form is None or not own_form.code.signs or len(own_form.links) != len(form.links):
        return False
    differs = difference(own_form, form, cell)
    if differs is None or differs.lacking or not differs.extra:
        return False
    sorts = {sort_of(book, term) for term in book.precedents(cell, form)} - {NOTHING, WORDS}
    way = DOWN if differs.extra[0].row == cell.row else ACROSS  # a series of headings would cross the sum
    return all(sort_of(book, term) in sorts and not is_heading(book, term, way) for term in differs.extra)


def likely_meant(book: Workbook, objections: list[Objection]) -> set[Cell]:
    """Return the cells that differ from their pattern in one of the ways in which people mean them to.

    Those ways are a total that is typed in several places, a constant that varies along the line, a first or last value
    in place of a total, and a range that leaves out only headings and spacing.
    """
    constants = _Constants(book)
    meant = _many_typed_totals(objections)
    for objection in objections:
        cell = objection.cell
        own_form = book.form(cell)
        expected = objection.expected
        if own_form is None or not isinstance(expected, Form) or objection.kind is MarkKind.COUNTED_TWICE:
            continue
        if (
            constants.vary_by_design(cell, own_form, expected)
            or _takes_an_end_of_the_range(own_form, expected, cell)
            or (objection.kind is MarkKind.SHORT_RANGE and _leaves_out_no_figure(book, own_form, expected, cell))
        ):
            meant.add(cell)
    return meant


def _summed_line(form: Form, cell: Cell) -> Area | None:
    """Return the part of its own row or column that the formula totals, if that is all that it does."""
    if len(form.links) != 1 or not form.code.signs:
        return None
    area = form.links[0].area(cell)
    is_own_line = area.top == area.bottom == cell.row or area.left == area.right == cell.column
    return area if is_own_line and area.size >= _FEWEST_IN_A_TOTAL else None


def _takes_an_end_of_the_range(own_form: Form, expected: Form, cell: Cell) -> bool:
    """Tell whether it takes the first or the last value where the others total, as a stock or a balance must."""
    line = _summed_line(expected, cell)
    if line is None or own_form.code.functions or len(own_form.links) != 1 or not own_form.code.signs:
        return False
    return own_form.links[0].area(cell).first in (line.first, line.last)


def _many_typed_totals(objections: list[Objection]) -> set[Cell]:
    """Return the typed numbers that stand in for totals, where a sheet has them in several places.

    So many are taken as intended: some rows of that sheet cannot be added up.
    """
    typed: dict[tuple[str, int], set[Cell]] = defaultdict(set)
    for objection in objections:
        form = objection.expected
        if objection.kind is MarkKind.OVERWRITTEN and isinstance(form, Form) and _summed_line(form, objection.cell):
            typed[objection.cell.sheet, form.pattern].add(objection.cell)
    meant = set()
    for cells in typed.values():
        if len(list(rectangles(sorted(cells), lambda _: None))) >= _MANY_TYPED_TOTALS:
            meant |= cells
    return meant


def _leaves_out_no_figure(book: Workbook, own_form: Form, expected: Form, cell: Cell) -> bool:
    """Tell whether a short range leaves out only headings and spacing.

    An empty cell in a line that holds figures elsewhere is a slot of the table. A number typed there would be missed.
    """
    differs = difference(own_form, expected, cell)
    assert differs is not None

    def is_spacing_or_heading(term: Cell) -> bool:
        way = DOWN if term.row == cell.row else ACROSS  # along the row or column that the range would gain
        pattern = pattern_of(book, term)
        if pattern == WORDS:
            return True
        if pattern != NOTHING:  # a figure is a heading if it opens its line, and is a year or one of a series
            return not is_figure(book, stepped(term, other_way(way), -1)) and is_heading(book, term, way)
        beside = (stepped(term, way, by) for by in range(-_SAMPLE, _SAMPLE + 1))
        return not any(is_figure(book, other) and not is_heading(book, other, way) for other in beside)

    return all(map(is_spacing_or_heading, differs.lacking))


class _Run(NamedTuple):
    """These are cells in a line whose formulas are alike, and have the same constants."""

    pattern: int
    positions: list[Position]


class _Constants:
    """This knows the lines in which one formula goes on with a new constant every few cells, such as a divisor."""

    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._by_design: dict[Hashable, set[Position]] = {}

    def vary_by_design(self, cell: Cell, own_form: Form, expected: Form) -> bool:
        """Tell whether the cell differs from `expected` only in a constant, as many in its row or column do."""
        shape = _without_constants(own_form)
        if shape != _without_constants(expected):
            return False
        sheet = self._book.sheets[cell.sheet]
        for way, number in ((DOWN, cell.column), (ACROSS, cell.row)):
            key = (cell.sheet, way, number, shape)
            if key not in self._by_design:
                self._by_design[key] = _with_own_constants(sheet, sheet.lines[way][number], shape)
            if (cell.row, cell.column) in self._by_design[key]:
                return True
        return False


def _without_constants(form: Form) -> Hashable:
    """Return the form less its numbers and the cells that it holds with `$`, each of which is a constant."""
    return form.code.outline, tuple(link if any(link.moves) else link.sheet for link in form.links)


def _with_own_constants(sheet: FormulaSheet, line: list[Position], shape: Hashable) -> set[Position]:
    """Return the cells of a line whose formulas are meant to differ in a constant, such as a divisor.

    `shape` is the formula without its constants. At least two runs of cells must depart from the commonest constant,
    since a single one may be a slip.
    """
    alike = [at for at in line if at in sheet.forms and _without_constants(sheet.forms[at]) == shape]
    runs = [_Run(pattern, list(run)) for pattern, run in groupby(alike, lambda at: sheet.forms[at].pattern)]
    commonest, _ = Counter(sheet.forms[at].pattern for at in alike).most_common(1)[0]
    if sum(run.pattern != commonest for run in runs) < 2:
        return set()
    # Even there, the only lone cell is a slip if it interrupts a run.
    lone = [number for number, run in enumerate(runs) if len(run.positions) == 1]
    if len(lone) == 1 and 0 < lone[0] < len(runs) - 1 and runs[lone[0] - 1].pattern == runs[lone[0] + 1].pattern:
        del runs[lone[0]]
    return {at for run in runs for at in run.positions}
