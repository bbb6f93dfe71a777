"""Sheets of one layout are a family. It is a chain if each carries on from the one before, as iterations do.

A chain is made by copying the last sheet and pointing the copy at it. It breaks where that was forgotten, and it is
wasted if the results still read a sheet in the middle.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.calculator import Calculator
from workbook_engine.checking.any_workbook.mark import MarkKind
from workbook_engine.checking.any_workbook.saved_values import is_same
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.code import Code
from workbook_engine.checking.graph.sheet import FormulaSheet
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.excuses import leads_back_to
from workbook_engine.checking.review.suspects.patterns import EVIDENCE, Objection
from workbook_engine.xlsx.cells import Position

_FEWEST_SHEETS = 3
_SHARED = 0.7  # of the formulas of the larger of two sheets, that make them siblings
_MOST_FAMILIES = 30  # that a sheet is compared with
_FEWEST_STEPS = 2  # sheets that read the one before. One could be reading a fixed first sheet, as all the others do
_MOST_READ_FOR_A_RESULT = 2  # sheets of a chain: the last, and the one before to show that it has settled
_MOST_TRIED = 20  # references that are followed to see whether they carry a result over


class Handover(NamedTuple):
    """A handover is one reference of the formula in one place, by which sheets of a family read a sibling."""

    position: Position
    slot: int  # the number of the reference within the formula


@dataclass(frozen=True)
class Family:
    """The `sheets` of a chain are in its order, and those of any other family in the order of their tabs."""

    sheets: list[FormulaSheet]
    handovers: frozenset[Handover] = frozenset()  # by which each should read the one before

    @property
    def names(self) -> list[str]:
        return [sheet.name for sheet in self.sheets]

    @property
    def is_a_chain(self) -> bool:
        return bool(self.handovers)


def families(calculator: Calculator) -> list[Family]:
    """Gather the sheets that have most of their formulas in the same places, and follow any chain through them."""
    # Each group has the formulas of its first sheet, with their places, and then its members.
    groups: list[tuple[set[tuple[Position, Code]], list[FormulaSheet]]] = []
    for sheet in calculator.book.sheets.values():
        placed_code = {(at, form.code) for at, form in sheet.forms.items() if form.links}
        for group_code, members in reversed(groups[-_MOST_FAMILIES:]):
            if len(placed_code & group_code) >= _SHARED * max(len(placed_code), len(group_code)):
                members.append(sheet)
                break
        else:
            if placed_code:
                groups.append((placed_code, [sheet]))
    return [_followed(calculator, members) for _, members in groups if len(members) >= _FEWEST_SHEETS]


def _followed(calculator: Calculator, sheets: list[FormulaSheet]) -> Family:
    """Return sheets of one layout as a `Family`, which is a chain if they each read the one before.

    The order of the tabs, its reverse, the numbers in the names and the references themselves are tried, and the order
    that fits most references wins.
    """
    reads = _sibling_reads(sheets)
    if not reads:
        return Family(sheets)
    tabs = [sheet.name for sheet in sheets]
    orders = [tabs, tabs[::-1], _by_number(tabs), _as_read(tabs, max(reads.values(), key=len))]
    order = max(orders, key=lambda order: sum(_steps(order, read) for read in reads.values()))
    handovers = {handover for handover, read in reads.items() if _steps(order, read) >= _FEWEST_STEPS}
    if not handovers:
        candidates = [handover for handover, read in reads.items() if _steps(order, read)]
        if any(_is_stuck_at_the_start(calculator, one, reads[one]) for one in candidates[:_MOST_TRIED]):
            handovers = {one for one in candidates if _is_stuck_at_the_start(calculator, one, reads[one])}
    if not handovers:
        return Family(sheets)
    return Family([calculator.book.sheets[name] for name in order], frozenset(handovers))


def _sibling_reads(sheets: list[FormulaSheet]) -> dict[Handover, dict[str, str]]:
    """Return, for each reference to a sibling, which sheet reads which by it."""
    names = {sheet.name for sheet in sheets}
    reads: dict[Handover, dict[str, str]] = defaultdict(dict)
    for sheet in sheets:
        reading = {form for form in set(sheet.forms.values()) if any(link.sheet in names for link in form.links)}
        for at, form in sheet.forms.items():
            if form in reading:
                for slot, link in enumerate(form.links):
                    if link.sheet in names:
                        reads[Handover(at, slot)][sheet.name] = link.sheet
    return reads


def _steps(order: list[str], read: dict[str, str]) -> int:
    """Count the sheets that read the one before them in `order`."""
    return sum(read.get(later) == earlier for earlier, later in pairwise(order))


def _by_number(names: list[str]) -> list[str]:
    """Sort the names by the numbers in them, so that 2回目 comes before 10回目."""
    return sorted(names, key=lambda name: [int(digits) for digits in re.findall(r"\d+", name)])


def _as_read(names: list[str], read: dict[str, str]) -> list[str]:
    """Order the sheets so that each reads the one before, or return `names` if that leaves any out.

    `read` maps each sheet to the sheet that it reads.
    """
    reader_of = {source: reader for reader, source in read.items()}
    order = [name for name in names if name not in read][:1]
    while order and order[-1] in reader_of:
        order.append(reader_of[order[-1]])
    return order if len(order) == len(names) else names


def _is_stuck_at_the_start(calculator: Calculator, handover: Handover, read: dict[str, str]) -> bool:
    """Tell whether the second sheet was copied again and again, and never pointed onward.

    Every sheet then starts from the first one's result, and so comes to the very same result of its own.
    """
    book = calculator.book
    results = []
    for name in read:
        cell = Cell(name, *handover.position)
        form = book.sheets[name].forms[handover.position]
        own_result = form.links[handover.slot].area(cell)._replace(sheet=name)
        if own_result.contains(cell) or not leads_back_to(book, [own_result], cell):
            return False
        results.append(calculator.value(own_result.first))
    return len(results) > 1 and all(is_same(result, results[0]) for result in results)


def early_readers(book: Workbook, family: Family) -> Iterator[Objection]:
    """Object to formulas outside a chain of sheets that read a middle sheet instead of the last.

    That usually means that iterations were added and the results were not pointed at them.
    """
    names = family.names
    readers = set().union(*(book.sheet_readers[name] for name in names[1:-1])) - set(names)
    for reader in (sheet for sheet in book.sheets.values() if sheet.name in readers):
        sheets_read = {link.sheet for form in set(reader.forms.values()) for link in form.links}
        latest_read = max(names.index(name) for name in sheets_read if name in names)
        # A table of all the steps so far has only not been extended, and its last row is no result.
        is_a_history = len(sheets_read.intersection(names[1:])) > _MOST_READ_FOR_A_RESULT
        if latest_read < len(names) - 1 and not is_a_history:
            yield from _pointed_at_the_last(book, reader, names[latest_read], names[latest_read + 1 :])


def _pointed_at_the_last(book: Workbook, reader: FormulaSheet, early: str, later: list[str]) -> Iterator[Objection]:
    """Object to each formula on `reader` that reads the sheet `early`, and expect the last of `later` there."""
    reason = say.READS_THE_MIDDLE.format(early=early, last=later[-1])
    for at, form in reader.forms.items():
        if any(link.sheet == early for link in form.links):
            links = tuple(link._replace(sheet=later[-1]) if link.sheet == early else link for link in form.links)
            yield Objection(
                cell=Cell(reader.name, *at),
                kind=MarkKind.CHANGED_FORMULA,
                expected=book.forms.form(form.between, links, form.has_whole_lines),
                reason=reason,
                weight=2 * EVIDENCE,
                cause=reason,
                skipped_sheets=later,
            )


def unread_sheets(book: Workbook, family: Family) -> list[str]:
    """Return the sheets of a chain that nothing reads. The last is among them only if results read another."""
    names = family.names
    has_results = any(book.sheet_readers[name] - set(names) for name in names[1:])
    return [name for name in (names if has_results else names[:-1]) if not book.sheet_readers[name]]
