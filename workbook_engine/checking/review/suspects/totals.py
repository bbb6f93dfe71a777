"""Totals that stop short of the numbers they stand by, or that count some twice."""

import re
from collections import Counter
from collections.abc import Iterator

from workbook_engine.book.address import Cell, quoted
from workbook_engine.checking.any_workbook.mark import MarkKind, rectangles
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form, Link
from workbook_engine.checking.graph.sheet import ACROSS, DOWN, FormulaSheet, stepped
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.fit import is_heading, sort_of
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, NOTHING, WORDS, Objection, pattern_of, terms
from workbook_engine.text import listed
from workbook_engine.xlsx.formula_text import Area

_SUMMARIES = {"SUM", "AVERAGE", "COUNT", "MAX", "MIN", "STDEV", "MEDIAN"}
_SOME_AGES = re.compile(
    r"以[上降下]|親魚|\d\s*[+＋]|(?<![\d/-])\d\d?\s*[-~～〜]\s*\d\d?(?!\d)|(?i:\b(?:older|over|SSB)\b)"
)
_MOST_OF_A_FORM = 30  # totals of one form on a sheet that are searched for subtotals
_MOST_NAMED = 4


def short_ranges(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    slots = {form: _summed_slots(form) for form in set(sheet.forms.values())}
    totals = [(Cell(sheet.name, *at), form, slot) for at, form in sheet.forms.items() for slot in slots[form]]
    summed = {form.links[slot].area(cell) for cell, form, slot in totals}
    for cell, form, slot in totals:
        area = form.links[slot].area(cell)
        if min(area.shape) > 1 or max(area.shape) < 2:
            continue
        way = DOWN if area.shape[0] > 1 else ACROSS
        for by in (1, -1):
            end = Cell(area.sheet, *(area[3:] if by > 0 else area[1:3]))
            left_out = stepped(end, way, by)
            if left_out == cell or pattern_of(book, left_out) in (NOTHING, WORDS):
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
    """Ranges that are summed up whole. One that is fixed at one end only is a running total."""
    return [
        slot
        for slot, (link, usage) in enumerate(zip(form.links, form.code.usages, strict=True))
        if link.is_range and usage.function in _SUMMARIES and link.moves[:2] == link.moves[2:]
    ]


def _lengthened(link: Link, way: int, by: int) -> Link:
    top, left, bottom, right = (side + by * (number == way + 2 * (by > 0)) for number, side in enumerate(link.sides))
    return link._replace(sides=(top, left, bottom, right))


def _belongs(book: Workbook, total: Cell, form: Form, area: Area, end: Cell, way: int, by: int) -> bool:
    """Whether the cell past the range's end is the last of the same numbers, and no heading or total."""
    left_out = stepped(end, way, by)
    beyond = stepped(end, way, 2 * by)
    if sort_of(book, left_out) != sort_of(book, end) or any(other.contains(left_out) for other in form.areas(total)):
        return False
    if pattern_of(book, left_out) != pattern_of(book, end) and end in book.precedents(left_out):
        return False
    if beyond != total and pattern_of(book, beyond) not in (NOTHING, WORDS):
        return False
    if any(pattern_of(book, stepped(total, way, side)) == form.pattern for side in (1, -1)):
        return False  # a moving average
    if _is_typed_total(book, left_out, area) or _is_of_a_part(book, total, area, way, by):
        return False
    is_sum = "SUM" in form.code.functions
    if by > 0:
        return is_sum or (total.sheet == end.sheet and total[1:][1 - way] == end[1:][1 - way] and total > end)
    return is_sum and way == DOWN and pattern_of(book, beyond) == WORDS and not is_heading(book, left_out)


def _is_of_a_part(book: Workbook, total: Cell, area: Area, way: int, by: int) -> bool:
    """Whether its label names some ages only, or its range leaves out numbers at the other end too."""
    labels = (book.value(Cell(total.sheet, *at)) for at in book.sheets[total.sheet].lines[ACROSS][total.row])
    if any(type(label) is str and _SOME_AGES.search(label) for label in labels):
        return True
    other_end = Cell(area.sheet, *(area[1:3] if by > 0 else area[3:]))
    past = stepped(other_end, way, -by)
    return (
        way == DOWN and past != total and pattern_of(book, past) not in (NOTHING, WORDS) and not is_heading(book, past)
    )


def _is_typed_total(book: Workbook, cell: Cell, area: Area) -> bool:
    value = book.value(cell)
    total = sum(v for v in map(book.value, book.within(area)) if type(v) is float)
    return type(value) is float and value != 0 and abs(value - total) <= 0.01 * abs(value)


def double_counts(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    searched: Counter[Form] = Counter()
    for at, form in sheet.forms.items():
        if form.code.signs and min(form.code.signs) > 0 and searched[form] < _MOST_OF_A_FORM:
            searched[form] += 1
            cell = Cell(sheet.name, *at)
            if (len(form.links) > 1 or form.links[0].is_range) and (objection := double_count(book, cell, form)):
                yield objection


def double_count(book: Workbook, cell: Cell, form: Form) -> Objection | None:
    counted = terms(form, cell) or Counter()
    filled = {term for term in counted if pattern_of(book, term) not in (NOTHING, WORDS)}
    twice = sorted(term for term in filled if counted[term] > 1)
    subtotals = sorted(term for term in filled if term != cell and _is_subtotal(book, term, filled))
    if not (twice or subtotals) or cell in counted:
        return None
    reason = say.COUNTS_SUBTOTAL if subtotals else say.COUNTS_TWICE
    reason = reason.format(listed((term.a1 for term in subtotals or twice), _MOST_NAMED))
    mended = _sum_of(book, cell, sorted(counted.keys() - subtotals))
    return Objection(cell=cell, kind=MarkKind.COUNTED_TWICE, expected=mended, reason=reason, weight=2 * EVIDENCE)


def _is_subtotal(book: Workbook, cell: Cell, counted: set[Cell]) -> bool:
    form = book.form(cell)
    if form is None or not form.code.signs or min(form.code.signs) < 0:
        return False
    first = form.links[0].area(cell)
    if first.sheet != cell.sheet or any(
        pattern_of(book, stepped(cell, way, 1)) == form.pattern and area.contains(cell)
        for way in (DOWN, ACROSS)
        for area in form.areas(stepped(cell, way, 1))
    ):
        return False  # a running total
    parts = 0
    for part in book.precedents(cell):
        if pattern_of(book, part) not in (NOTHING, WORDS):
            if part not in counted:
                return False
            parts += 1
    return parts > 1 or (parts == 1 and "SUM" in form.code.functions)


def _sum_of(book: Workbook, cell: Cell, cells: list[Cell]) -> Form:
    areas = [Area.around(group) for group in rectangles(cells, lambda _: 0)]
    references = [(f"{quoted(area.sheet)}!" if area.sheet != cell.sheet else "") + area.a1 for area in areas]
    return book.forms.parsed(cell, f"SUM({','.join(references)})", {})
