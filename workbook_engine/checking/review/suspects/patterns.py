"""A cell's pattern is what it shares with the cells that were filled from it. The rules compare cells by these."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.labels import is_words, number_in
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form
from workbook_engine.checking.graph.sheet import FormulaSheet
from workbook_engine.text import Text
from workbook_engine.xlsx.cells import Position
from workbook_engine.xlsx.formula_text import Area

# What a cell is, if it is not a formula with references, whose pattern is 0 or more.
NUMBER = -1
WORDS = -2
NOTHING = -3
# These are the weights of an objection.
HINT = 1
EVIDENCE = 2  # two hints are evidence
_MOST_TERMS = 2_000


@dataclass(frozen=True)
class Objection:
    """An objection is one rule's doubt about one cell."""

    cell: Cell
    kind: MarkKind
    expected: Form | float  # the formula that would fit there, or the number for digits that are stored as text
    reason: Text
    weight: int  # what several rules give adds up
    support: int = 0  # cells that have the pattern
    left_out: Sequence[Cell] = ()  # terms that its neighbours add
    cause: Hashable = None  # shared by cells that are one slip, although their formulas have different patterns
    skipped_sheets: Sequence[str] = ()  # of a chain, whose work is lost because of it


class TermDifference(NamedTuple):
    """These are the cells that a sum lacks, and those that it has too many, against another."""

    lacking: list[Cell]
    extra: list[Cell]


def pattern_at(sheet: FormulaSheet, at: Position) -> int:
    """Return the cell's pattern. A sum of typed numbers, as in =120+35, is a number, and a dash is nothing."""
    if form := sheet.forms.get(at):
        if form.links:
            return form.pattern
        if not form.code.functions and form.code.is_ordinary:
            return NUMBER
        return form.pattern
    value = sheet.values.get(at)
    if type(value) is float or (type(value) is str and number_in(value) is not None):
        return NUMBER
    return WORDS if is_words(value) else NOTHING


def pattern_of(book: Workbook, cell: Cell) -> int:
    """Return the pattern of a cell on any sheet. A sheet that the file lacks holds NOTHING."""
    sheet = book.sheets.get(cell.sheet)
    if sheet:
        return pattern_at(sheet, (cell.row, cell.column))
    return NOTHING


def is_formula(pattern: int) -> bool:
    """Tell whether the pattern is that of a formula, and not NUMBER, WORDS or NOTHING."""
    return pattern >= 0


def is_figure(book: Workbook, cell: Cell) -> bool:
    """Tell whether the cell holds a number or a formula, and not words, a dash or nothing."""
    return pattern_of(book, cell) not in (NOTHING, WORDS)


def terms(form: Form, cell: Cell) -> Counter[Cell] | None:
    """Count how often a sum takes each cell in. Return None if the formula is no plain sum, or a very long one."""
    areas = form.areas(cell)
    if form.code.signs is None or sum(area.size for area in areas) > _MOST_TERMS:
        return None
    counted: Counter[Cell] = Counter()
    for area, sign in zip(areas, form.code.signs, strict=True):
        for term in area.cells():
            counted[term] += sign
    return counted


def difference(found: Form, expected: Form, cell: Cell) -> TermDifference | None:
    """Return the cells that the formula `found` lacks and has too many, against `expected`, at `cell`.

    Return None unless both are sums that give their common cells the same sign, or they differ only in the extent of
    their ranges.
    """
    found_terms = terms(found, cell)
    expected_terms = terms(expected, cell)
    if found_terms is None or expected_terms is None:  # so only the ranges that differ are compared
        pairs = zip(found.areas(cell), expected.areas(cell), strict=False)
        changed = [(one, other) for one, other in pairs if one != other]
        if found.code.tokens != expected.code.tokens or not all(_are_comparable(*pair) for pair in changed):
            return None
        found_terms = Counter(term for area, _ in changed for term in area.cells())
        expected_terms = Counter(term for _, area in changed for term in area.cells())
    if any(found_terms[term] != expected_terms[term] for term in found_terms.keys() & expected_terms.keys()):
        return None
    return TermDifference(
        lacking=sorted(expected_terms.keys() - found_terms.keys()),
        extra=sorted(found_terms.keys() - expected_terms.keys()),
    )


def _are_comparable(one: Area, other: Area) -> bool:
    """Tell whether two ranges overlap, and are small enough to be compared cell by cell."""
    return one.overlaps(other) and max(one.size, other.size) <= _MOST_TERMS


def kind_of(found: Form | None, expected: Form, cell: Cell) -> MarkKind:
    """Name what is wrong with a cell that holds `found` where `expected` belongs."""
    if found is None:
        return MarkKind.OVERWRITTEN
    differs = difference(found, expected, cell)
    is_short = differs and differs.lacking and not differs.extra and any(link.is_range for link in expected.links)
    if is_short:
        return MarkKind.SHORT_RANGE
    return MarkKind.CHANGED_FORMULA


def reads_the_same(found: Form, expected: Form, cell: Cell) -> bool:
    """Tell whether the two differ only in their `$` signs, or in how a sum is spelled."""
    if found.code.tokens == expected.code.tokens and found.areas(cell) == expected.areas(cell):
        return True
    return difference(found, expected, cell) == TermDifference(lacking=[], extra=[])


def has_lost_dollar(found: Form, expected: Form) -> bool:
    """Tell whether `found` lets a reference move that `expected` holds, of two that read the same cells."""
    pairs = zip(found.links, expected.links, strict=False)
    return any(
        moves and not should_move
        for found_link, expected_link in pairs
        for moves, should_move in zip(found_link.moves, expected_link.moves, strict=True)
    )


def is_like(found: Form, expected: Form, cell: Cell) -> bool:
    """Tell whether a slip could have turned `expected` into `found`.

    That is so if they have the same operations, or share more than half of their references.
    """
    found_areas = set(found.areas(cell))
    expected_areas = set(expected.areas(cell))
    share_most_references = 2 * len(found_areas & expected_areas) > len(found_areas | expected_areas)
    return found.code.tokens == expected.code.tokens or share_most_references
