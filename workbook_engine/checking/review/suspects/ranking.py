"""The rules' doubts, added up for each cell, gathered where they lie side by side, and put in order."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import filterfalse

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.calculator import QUICK_ENGINE, Calculator
from workbook_engine.checking.any_workbook.mark import MarkKind, rectangles
from workbook_engine.checking.any_workbook.saved_values import is_same
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.review.suspects.digits import digits_as_text
from workbook_engine.checking.review.suspects.fit import would_be_circular, would_drop_data
from workbook_engine.checking.review.suspects.lines import line_breaks
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, HINT, Objection
from workbook_engine.checking.review.suspects.siblings import sibling_breaks
from workbook_engine.checking.review.suspects.totals import double_counts, short_ranges
from workbook_engine.xlsx.cells import Stored

_MOST_CELLS = 50  # in one suspect
_FEW = 3
_FORMULAS_TO_A_BREAK = 500  # slight breaks that a workbook may have, and still count as regular
_MOST_TYPED_DIGITS = 11  # a longer number was pasted


@dataclass(frozen=True)
class Suspect:
    """A rectangle of cells that want the same mending."""

    objections: list[Objection]
    mended: dict[Cell, Stored]  # the values that they would have, as far as those can be worked out
    moved: list[Cell]  # those whose value that changes
    weight: int  # 0 for a typed number that is right today, unless several rules doubt it

    @property
    def first(self) -> Objection:
        return self.objections[0]


def suspects(calculator: Calculator) -> tuple[list[Suspect], list[Suspect]]:
    """Those to look at, the weightiest first, and the slight breaks that are passed over.

    A slight break is worth a look where it is the only one. Where there are more, that is how the sheet was made.
    """
    found = sorted(_gathered(calculator), key=lambda s: (-s.weight, not s.moved, -s.first.support))
    slight = Counter((s.first.cell.sheet, s.first.kind) for s in found if s.weight == HINT)
    is_regular = slight.total() <= _FEW + calculator.graph.is_formula.sum() // _FORMULAS_TO_A_BREAK
    kinds = Counter(s.first.kind for s in found)

    def is_listed(suspect: Suspect) -> bool:
        if suspect.weight == HINT:
            return bool(is_regular) and slight[suspect.first.cell.sheet, suspect.first.kind] == 1
        return suspect.weight >= EVIDENCE or kinds[suspect.first.kind] == 1

    return list(filter(is_listed, found)), list(filterfalse(is_listed, found))


def _gathered(calculator: Calculator) -> Iterator[Suspect]:
    doubts: dict[Cell, list[Objection]] = defaultdict(list)
    for objection in _objections(calculator):
        if isinstance(objection.expected, float) or _is_sound_advice(
            calculator.book, objection.expected, objection.cell
        ):
            doubts[objection.cell].append(objection)
    odd = {cell: _added_up(own) for cell, own in doubts.items()}
    forms = {cell: form for cell in odd if isinstance(form := odd[cell].expected, Form)}
    values = calculator.each_alone(
        {cell: forms[cell] for cell in forms if calculator.can_try(cell, forms[cell])}, QUICK_ENGINE
    )
    values |= {cell: number for cell in odd if isinstance(number := odd[cell].expected, float)}
    for cells in rectangles(
        sorted(odd), lambda cell: (odd[cell].kind, cell in forms and forms[cell].pattern), _MOST_CELLS
    ):
        first = odd[cells[0]]
        mended = {cell: values[cell] for cell in cells if cell in values}
        moved = [cell for cell in mended if not is_same(mended[cell], calculator.value(cell))]
        content = calculator.book.content(first.cell)
        if content is None and not any(mended.values()):
            continue  # an empty cell that would show nothing
        if mended and not moved and _is_cross_total(calculator.book, first):
            continue
        is_harmless = mended and not moved and first.kind is MarkKind.OVERWRITTEN and not _was_pasted(content)
        weight = 0 if is_harmless and first.weight <= EVIDENCE else first.weight
        yield Suspect([odd[cell] for cell in cells], mended, moved, weight)


def _is_sound_advice(book: Workbook, form: Form, cell: Cell) -> bool:
    return not (form.reads_other_files or would_be_circular(book, form, cell) or would_drop_data(book, form, cell))


def _was_pasted(content: object) -> bool:
    return type(content) is float and float(f"{content:.{_MOST_TYPED_DIGITS}g}") != content


def _is_cross_total(book: Workbook, objection: Objection) -> bool:
    """Whether it sums the totals of the rows where those of the columns were expected, which comes to the same."""
    own = book.form(objection.cell)
    form = objection.expected
    cell = objection.cell
    if objection.kind is not MarkKind.CHANGED_FORMULA or not own or not own.code.signs or not isinstance(form, Form):
        return False
    is_total = any(len(either.links) > 1 or either.links[0].is_range for either in (own, form))
    return is_total and set(book.precedents(cell)).isdisjoint(book.precedents(cell, form))


def _objections(calculator: Calculator) -> Iterator[Objection]:
    book = calculator.book
    for sheet in book.sheets.values():
        yield from double_counts(book, sheet)
        yield from short_ranges(book, sheet)
        yield from line_breaks(book, sheet)
    yield from sibling_breaks(book)
    yield from digits_as_text(book, calculator.graph)


def _added_up(doubts: list[Objection]) -> Objection:
    """A rule that speaks twice of a cell, from either side, counts once."""
    weights = {doubt.reason: doubt.weight for doubt in sorted(doubts, key=lambda doubt: doubt.weight)}
    best = max(doubts, key=lambda doubt: (doubt.weight, bool(doubt.left_out), doubt.support))
    return replace(best, weight=sum(weights.values()))
