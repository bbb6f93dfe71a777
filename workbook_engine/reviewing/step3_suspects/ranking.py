"""The rules' doubts, added up for each cell, gathered where they lie side by side, and put in order."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from workbook_engine.book.address import Cell
from workbook_engine.reviewing.mark import rectangles
from workbook_engine.reviewing.step1_read.dependencies import Dependencies
from workbook_engine.reviewing.step1_read.forms import Form
from workbook_engine.reviewing.step1_read.workbook import Workbook
from workbook_engine.reviewing.step3_suspects.digits import digits_as_text
from workbook_engine.reviewing.step3_suspects.fit import would_be_circular
from workbook_engine.reviewing.step3_suspects.lines import EVIDENCE, line_breaks
from workbook_engine.reviewing.step3_suspects.oddity import Oddity
from workbook_engine.reviewing.step3_suspects.siblings import sibling_breaks
from workbook_engine.reviewing.step3_suspects.totals import double_counts, short_ranges

_MOST_CELLS = 50  # in one suspect


def suspects(book: Workbook, graph: Dependencies) -> list[list[Oddity]]:
    """Each is a rectangle of cells that want the same mending. The weightiest comes first."""
    doubts: dict[Cell, list[Oddity]] = defaultdict(list)
    for oddity in _oddities(book, graph):
        doubts[oddity.cell].append(oddity)
    odd = {cell: oddity for cell, own in doubts.items() if (oddity := _added_up(book, own))}

    def mending(cell: Cell) -> object:
        return odd[cell].kind, expected.pattern if isinstance(expected := odd[cell].expected, Form) else None

    groups = [[odd[cell] for cell in cells] for cells in rectangles(sorted(odd), mending, _MOST_CELLS)]
    order = {name: number for number, name in enumerate(book.sheets)}
    return sorted(groups, key=lambda group: (-group[0].weight, order[group[0].cell.sheet]))


def _oddities(book: Workbook, graph: Dependencies) -> Iterator[Oddity]:
    for sheet in book.sheets.values():
        yield from double_counts(book, sheet)
        yield from short_ranges(book, sheet)
        yield from line_breaks(book, sheet)
    yield from sibling_breaks(book)
    yield from digits_as_text(book, graph)


def _added_up(book: Workbook, doubts: list[Oddity]) -> Oddity | None:
    if sum(doubt.weight for doubt in doubts) < EVIDENCE:
        return None
    doubts = [d for d in doubts if not (isinstance(d.expected, Form) and would_be_circular(book, d.expected, d.cell))]
    weight = sum(doubt.weight for doubt in doubts)
    return (
        replace(max(doubts, key=lambda doubt: doubt.weight), weight=weight, tag=" ".join(d.tag for d in doubts))
        if weight >= EVIDENCE
        else None
    )
