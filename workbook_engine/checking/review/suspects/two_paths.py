"""A cell can reach a total by two paths, as when one of its rows is =J81+J82 and the next is =J82.

No pattern shows that, since the columns beside it usually do the same.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.sheet import FormulaSheet
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, Objection, is_figure
from workbook_engine.checking.review.suspects.totals import is_plain_sum, sum_of, totals_on
from workbook_engine.text import listed

_DEEPEST = 3  # sums within sums that are followed
_MOST_PARTS = 200
_MOST_NAMED = 4


def two_paths(book: Workbook, sheet: FormulaSheet) -> Iterator[Objection]:
    """Object where exactly two terms of a total on `sheet` take in the same cell.

    Where more of them overlap, that is the design: a running balance, a moving sum, or one rent in every month.
    """
    for total, _ in totals_on(sheet):
        total_terms = list(islice(book.precedents(total), _MOST_PARTS))
        parts = {term: _parts(book, term, _DEEPEST) for term in total_terms}
        terms_taking: dict[Cell, list[Cell]] = defaultdict(list)
        for term, term_parts in parts.items():
            for part in term_parts:
                terms_taking[part].append(term)
        overlaps = {
            tuple(overlapping_terms) for overlapping_terms in terms_taking.values() if len(overlapping_terms) > 1
        }
        has_a_subtotal = not terms_taking.keys().isdisjoint(total_terms)  # which `totals` judges
        if len(overlaps) != 1 or has_a_subtotal:
            continue
        (overlapping_terms,) = overlaps
        if len(overlapping_terms) == 2 and (
            objection := _objection(book, total, {term: parts[term] for term in overlapping_terms})
        ):
            yield objection


def _parts(book: Workbook, cell: Cell, depth: int) -> set[Cell]:
    """Return the figures that `cell` adds up or copies, and those that they add up in turn."""
    form = book.form(cell)
    if depth == 0 or form is None or not is_plain_sum(form):
        return set()
    direct = {part for part in islice(book.precedents(cell), _MOST_PARTS) if is_figure(book, part)}
    return direct.union(*(_parts(book, part, depth - 1) for part in direct))


def _objection(book: Workbook, total: Cell, parts: dict[Cell, set[Cell]]) -> Objection | None:
    """Object to one of two terms of `total` that take in the same cells, and expect it without them.

    `parts` has the cells that each term adds up. The term blamed must have other figures to add. Two terms with one
    filled formula get no objection.
    """
    first, second = parts
    shared_cells = parts[first] & parts[second]
    forms = [book.form(term) for term in parts]
    if forms[0] is forms[1]:  # one formula, filled over both
        return None
    for blamed, other in ((second, first), (first, second)):
        blamed_terms = book.precedent_cells(blamed)
        counted_twice = [term for term in blamed_terms if term in shared_cells]
        other_terms = [term for term in blamed_terms if term not in shared_cells]
        if counted_twice and any(is_figure(book, term) for term in other_terms):
            names = listed((_named(term, blamed) for term in counted_twice), _MOST_NAMED)
            return Objection(
                cell=blamed,
                kind=MarkKind.COUNTED_TWICE,
                expected=sum_of(book, blamed, other_terms),
                reason=say.TWO_PATHS.format(cells=names, total=_named(total, blamed), other=_named(other, blamed)),
                weight=EVIDENCE,
            )
    return None


def _named(cell: Cell, seen_from: Cell) -> str:
    return cell.a1 if cell.sheet == seen_from.sheet else str(cell)
