"""A total may stop short of the numbers that it stands by, or count some of them twice."""

import re
from collections import Counter
from collections.abc import Iterator

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.mark import MarkKind, rectangles
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form, Link
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet, stepped
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.fit import is_heading, sort_of
from workbook_engine.checking.review.suspects.patterns import (
    EVIDENCE,
    WORDS,
    Objection,
    is_figure,
    pattern_of,
    terms,
)
from workbook_engine.text import listed
from workbook_engine.xlsx.formula_text import Area

_SUMMARIES = {"SUM", "AVERAGE", "COUNT", "MAX", "MIN", "STDEV", "MEDIAN"}
# A label that names only some ages, such as 3歳以上, 親魚, 3+, 2-5 or SSB.
_SOME_AGES = re.compile(
    r"以[上降下]|親魚|\d\s*[+＋]|(?<![\d/-])\d\d?\s*[-~～〜]\s*\d\d?(?!\d)|(?i:\b(?:older|over|SSB)\b)"
)
_MOST_OF_A_FORM = 30  # totals of one form on a sheet that are searched for subtotals
_MOST_NAMED = 4
_ROUNDED_TOTAL = 0.01  # by which share a typed total may miss the sum


def short_ranges(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    """Object to the totals on `sheet` whose range stops one cell short of its numbers.

    Both ends of each range are tried, and `_belongs` judges the cell that lies just past the end. A `slot` is the
    number of a reference within its formula.
    """
    slots = {form: _summed_slots(form) for form in set(sheet.forms.values())}
    totals = [(Cell(sheet.name, *at), form, slot) for at, form in sheet.forms.items() for slot in slots[form]]
    summed = {form.links[slot].area(cell) for cell, form, slot in totals}
    for cell, form, slot in totals:
        area = form.links[slot].area(cell)
        is_one_line = min(area.shape) == 1 and max(area.shape) > 1
        if not is_one_line:
            continue
        way = DOWN if area.shape[0] > 1 else ACROSS
        for by in (1, -1):
            end = area.last if by > 0 else area.first
            left_out = stepped(end, way, by)
            if left_out == cell or not is_figure(book, left_out):
                continue
            longer = _lengthened(form.links[slot], way, by)
            # A sum of part of a line is meant where the whole is summed too.
            if longer.area(cell) not in summed and _belongs(book, cell, form, area, end, way, by):
                links = (*form.links[:slot], longer, *form.links[slot + 1 :])
                reason = say.STOPS_SHORT.format(left_out.a1)
                yield Objection(
                    cell=cell,
                    kind=MarkKind.SHORT_RANGE,
                    expected=book.forms.form(form.between, links),
                    reason=reason,
                    weight=EVIDENCE,
                )


def _summed_slots(form: Form) -> list[int]:
    """Return the indices of the formula's references that are whole ranges given to SUM and its kin.

    A range with `$` at only one end is left out: it is a running total, which is meant to stop short.
    """
    return [
        slot
        for slot, (link, usage) in enumerate(zip(form.links, form.code.usages, strict=True))
        if link.is_range and usage.function in _SUMMARIES and link.moves[:2] == link.moves[2:]
    ]


def _lengthened(link: Link, way: int, by: int) -> Link:
    """Return the range with one more cell: at its end if `by` is 1, and at its start if it is -1."""
    sides = list(link.sides)
    moved_side = way + 2 if by > 0 else way  # the sides are top, left, bottom and right
    sides[moved_side] += by
    top, left, bottom, right = sides
    return link._replace(sides=(top, left, bottom, right))


def _belongs(book: Workbook, total: Cell, form: Form, area: Area, end: Cell, way: int, by: int) -> bool:
    """Tell whether the cell just past the range's `end` looks like data that the `total` has missed.

    It must be of the same sort as `end`, be the last figure in its line, and be no heading or total itself. `way` is
    the range's direction, and `by` is 1 to look past its last cell or -1 before its first.
    """
    left_out = stepped(end, way, by)
    beyond = stepped(end, way, 2 * by)
    if sort_of(book, left_out) != sort_of(book, end) or any(other.contains(left_out) for other in form.areas(total)):
        return False
    if pattern_of(book, left_out) != pattern_of(book, end) and end in book.precedents(left_out):
        return False  # it is worked out from the range, as another total is
    if beyond != total and is_figure(book, beyond):
        return False  # the figures go on, so the range is not just one short
    if any(pattern_of(book, stepped(total, way, side)) == form.pattern for side in (1, -1)):
        return False  # a moving average
    if _is_typed_total(book, left_out, area) or _is_of_a_part(book, total, area, way, by):
        return False
    is_sum = "SUM" in form.code.functions
    if by > 0:  # a mean or the like must also stand after its range, in the same line
        is_in_line = total.column == end.column if way == DOWN else total.row == end.row
        return is_sum or (total.sheet == end.sheet and is_in_line and total > end)
    # Before the range, only the first figure under a column's heading counts, and only for a sum.
    return is_sum and way == DOWN and pattern_of(book, beyond) == WORDS and not is_heading(book, left_out)


def _is_of_a_part(book: Workbook, total: Cell, area: Area, way: int, by: int) -> bool:
    """Tell whether the total seems meant to cover only part of its line.

    That is so if a label in its row names some ages only, or a column's range leaves out numbers at its other end too.
    """
    labels = (book.value(Cell(total.sheet, *at)) for at in book.sheets[total.sheet].lines[ACROSS][total.row])
    if any(type(label) is str and _SOME_AGES.search(label) for label in labels):
        return True
    other_end = area.first if by > 0 else area.last
    past_other_end = stepped(other_end, way, -by)
    if way != DOWN or past_other_end == total:
        return False
    return is_figure(book, past_other_end) and not is_heading(book, past_other_end)


def _is_typed_total(book: Workbook, cell: Cell, area: Area) -> bool:
    """Tell whether `cell` holds about the sum of `area`."""
    value = book.value(cell)
    total = sum(term for term in map(book.value, book.within(area)) if type(term) is float)
    return type(value) is float and value != 0 and abs(value - total) <= _ROUNDED_TOTAL * abs(value)


def double_counts(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    """Object to the totals on `sheet` that add a cell twice, or a subtotal together with its parts."""
    return filter(None, (double_count(book, cell, form) for cell, form in totals_on(sheet)))


def totals_on(sheet: FormulaSheet) -> Iterator[tuple[Cell, Form]]:
    """Yield the cell and form of each formula that only adds several cells up.

    Of a formula that is filled over many cells, only the first `_MOST_OF_A_FORM` are yielded.
    """
    searched: Counter[Form] = Counter()
    for at, form in sheet.forms.items():
        if is_plain_sum(form) and searched[form] < _MOST_OF_A_FORM and form.reads_several_cells:
            searched[form] += 1
            yield Cell(sheet.name, *at), form


def is_plain_sum(form: Form) -> bool:
    """Tell whether the formula does nothing but add its references, of which there may be just one."""
    return form.code.signs is not None and min(form.code.signs) > 0


def double_count(book: Workbook, cell: Cell, form: Form) -> Objection | None:
    """Return the objection to `form` in `cell`, if it would count something twice there.

    That is a cell that it adds twice, or a subtotal that it adds together with its parts. The objection expects a sum
    that takes each cell once, and no such subtotal.
    """
    counted = terms(form, cell) or Counter()
    figures = {term for term in counted if is_figure(book, term)}
    twice = sorted(term for term in figures if counted[term] > 1)
    subtotals = sorted(term for term in figures if term != cell and _is_subtotal(book, term, figures))
    if not (twice or subtotals) or cell in counted:
        return None
    reason = say.COUNTS_SUBTOTAL if subtotals else say.COUNTS_TWICE
    reason = reason.format(listed((term.a1 for term in subtotals or twice), _MOST_NAMED))
    mended = sum_of(book, cell, sorted(counted.keys() - subtotals))
    return Objection(cell=cell, kind=MarkKind.COUNTED_TWICE, expected=mended, reason=reason, weight=2 * EVIDENCE)


def _is_subtotal(book: Workbook, cell: Cell, counted: set[Cell]) -> bool:
    """Tell whether `cell` sums only cells that are `counted` already."""
    form = book.form(cell)
    if form is None or not is_plain_sum(form):
        return False
    starts_on_another_sheet = form.links[0].area(cell).sheet != cell.sheet
    if starts_on_another_sheet or _is_running_total(book, cell, form):
        return False
    part_count = 0
    for part in book.precedents(cell):
        if is_figure(book, part):
            if part not in counted:
                return False
            part_count += 1
    # One figure without SUM is a mere copy.
    return part_count > 1 or (part_count == 1 and "SUM" in form.code.functions)


def _is_running_total(book: Workbook, cell: Cell, form: Form) -> bool:
    """Tell whether the next cell down or across has the same formula, and takes `cell` in by it."""
    next_cells = (stepped(cell, way, 1) for way in (DOWN, ACROSS))
    return any(
        pattern_of(book, next_cell) == form.pattern and area.contains(cell)
        for next_cell in next_cells
        for area in form.areas(next_cell)
    )


def sum_of(book: Workbook, cell: Cell, cells: list[Cell]) -> Form:
    """Return the shortest formula in `cell` that adds up `cells`."""
    areas = [Area.around(group) for group in rectangles(cells, lambda _: None)]
    references = ",".join(area.a1 if area.sheet == cell.sheet else str(area) for area in areas)
    return book.forms.parsed(cell, references if len(cells) == 1 else f"SUM({references})", {})
