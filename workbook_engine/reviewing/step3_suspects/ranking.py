"""The rules' doubts, added up for each cell, gathered where they lie side by side, and put in order."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from workbook_engine.book.address import Cell
from workbook_engine.reviewing.mark import Kind, rectangles
from workbook_engine.reviewing.step1_read.forms import Form
from workbook_engine.reviewing.step1_read.workbook import Workbook
from workbook_engine.reviewing.step2_recalculate.calculator import QUICK_ENGINE, Calculator
from workbook_engine.reviewing.step2_recalculate.saved_values import is_same
from workbook_engine.reviewing.step3_suspects.digits import digits_as_text
from workbook_engine.reviewing.step3_suspects.fit import would_be_circular
from workbook_engine.reviewing.step3_suspects.lines import line_breaks
from workbook_engine.reviewing.step3_suspects.oddity import EVIDENCE, HINT, Oddity
from workbook_engine.reviewing.step3_suspects.siblings import sibling_breaks
from workbook_engine.reviewing.step3_suspects.totals import double_counts, short_ranges
from workbook_engine.xlsx.cells import Stored

_MOST_CELLS = 50  # in one suspect
_FEW, _FORMULAS_TO_A_BREAK = 3, 500
_MOST_TYPED_DIGITS = 11  # a longer number was pasted


@dataclass(frozen=True)
class Suspect:
    """A rectangle of cells that want the same mending."""

    oddities: list[Oddity]
    mended: dict[Cell, Stored]  # the values that they would have, as far as those can be worked out
    moved: list[Cell]  # those whose value that changes

    @property
    def first(self) -> Oddity:
        return self.oddities[0]


def suspects(calculator: Calculator) -> list[Suspect]:
    """The weightiest comes first."""
    book = calculator.book
    doubts: dict[Cell, list[Oddity]] = defaultdict(list)
    for oddity in _oddities(calculator):
        expected = oddity.expected
        if not isinstance(expected, Form) or not (
            expected.reads_other_files or would_be_circular(book, expected, oddity.cell)
        ):
            doubts[oddity.cell].append(oddity)
    odd = {cell: _added_up(own) for cell, own in doubts.items()}
    forms = {
        cell: form for cell in odd if isinstance(form := odd[cell].expected, Form) and calculator.can_try(cell, form)
    }
    values = calculator.each_alone(forms, QUICK_ENGINE)
    values |= {cell: number for cell in odd if isinstance(number := odd[cell].expected, float)}

    def mending(cell: Cell) -> object:
        return odd[cell].kind, expected.pattern if isinstance(expected := odd[cell].expected, Form) else None

    found = []
    for cells in rectangles(sorted(odd), mending, _MOST_CELLS):
        mended = {cell: values[cell] for cell in cells if cell in values}
        moved = [cell for cell in mended if not is_same(mended[cell], calculator.value(cell) or 0.0)]
        suspect = Suspect([odd[cell] for cell in cells], mended, moved)
        if weight := _weight(book, suspect):
            found.append((weight, suspect))
    found.sort(key=lambda pair: (-pair[0], not pair[1].moved, -pair[1].first.support))
    # A slight break is worth a look where it is the only one. Where there are more, that is how the sheet was made.
    habits = Counter((slight.first.cell.sheet, slight.first.kind) for weight, slight in found if weight < EVIDENCE)
    is_tidy = habits.total() <= _FEW + calculator.graph.is_formula.sum() // _FORMULAS_TO_A_BREAK
    return [
        s for weight, s in found if weight >= EVIDENCE or (is_tidy and habits[s.first.cell.sheet, s.first.kind] == 1)
    ]


def _weight(book: Workbook, suspect: Suspect) -> int:
    """Less where mending changes nothing."""
    first = suspect.first
    if suspect.moved or not suspect.mended or not isinstance(first.expected, Form):
        return first.weight
    own, value = book.form(first.cell), book.value(first.cell)
    if first.kind is Kind.OVERWRITTEN:
        was_pasted = type(value) is float and float(f"{value:.{_MOST_TYPED_DIGITS}g}") != value
        return 0 if value is None else first.weight if was_pasted else first.weight - HINT
    if (
        own
        and own.code.signs
        and set(book.precedents(first.cell)).isdisjoint(book.precedents(first.cell, first.expected))
    ):
        return (
            0
            if first.kind is Kind.CHANGED_FORMULA and "SUM" in own.code.functions | first.expected.code.functions
            else first.weight
        )
    return first.weight


def _oddities(calculator: Calculator) -> Iterator[Oddity]:
    book = calculator.book
    for sheet in book.sheets.values():
        yield from double_counts(book, sheet)
        yield from short_ranges(book, sheet)
        yield from line_breaks(book, sheet)
    yield from sibling_breaks(book)
    yield from digits_as_text(book, calculator.graph)


def _added_up(doubts: list[Oddity]) -> Oddity:
    """A rule that speaks twice of a cell, from either side, counts once."""
    weights = {doubt.reason: doubt.weight for doubt in sorted(doubts, key=lambda doubt: doubt.weight)}
    best = max(doubts, key=lambda doubt: (doubt.weight, bool(doubt.left_out), doubt.support))
    return replace(best, weight=sum(weights.values()), tag=" ".join(d.tag for d in doubts))
