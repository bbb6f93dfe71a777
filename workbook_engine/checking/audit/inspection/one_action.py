"""One fill, paste or deletion damages many cells, and is one fault."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import replace

from workbook_engine.book import Book, Cell
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, meaning_of, spoken
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.formula_text import Area, filled, normalised

_WORD = re.compile(r""""(?:[^"]|"")*"|'[^']*'|[\w$.]+|\S""")
_FEWEST_PASTED = 3  # cells that lie apart, with nothing sound between them
_MOST_NAMED = 6


def by_action(opened: Opened, book: Book, faults: Iterable[Fault]) -> list[Fault]:
    """`faults` are each of one cell."""
    at = {Cell(*fault.area[:3]): fault for fault in faults if fault.area}
    typed_over: dict[str, list[Cell]] = defaultdict(list)
    changed: list[Cell] = []
    entries = []
    for cell, fault in at.items():
        if fault.kind is Kind.BAD_INPUT or isinstance(fault.expected, Text):
            entries.append(cell)
        else:
            (changed if isinstance(fault.found, Formula) else typed_over[cell.sheet]).append(cell)

    edits = {cell: _edit(at[cell]) for cell in changed}
    actions: dict[Hashable, list[list[Cell]]] = defaultdict(list)
    for patch in _touching(entries):
        actions[patch[0]].append(patch)
    for patch in _touching(changed, lambda one, other: edits[one] == edits[other] or _is_filled(at, one, other)):
        actions[edits[patch[0]], patch[0][1:] if len(patch) == 1 else None].append(patch)
    for sheet, cells in typed_over.items():
        sound = [Cell(sheet, *position) for position in opened.package.cells(sheet).formulas]
        for patch in patches(cells, sound):
            # With several sheets selected, one action falls on the same cells of each.
            place = Area.around(patch)[1:], at[patch[0]].found if len(patch) == 1 else None
            actions[place if sound or len(patch) == 1 else "whole sheets"].append(patch)
    order = {cell: number for number, cell in enumerate(at)}
    joined = sorted(actions.values(), key=lambda action: order[action[0][0]])
    return [_as_one(book, action, [at[cell] for patch in action for cell in patch]) for action in joined]


def patches(cells: Collection[Cell], sound: Iterable[Cell], fewest: int = _FEWEST_PASTED) -> list[list[Cell]]:
    """All of `cells` together if nothing sound lies among them, and otherwise those that touch."""
    whole = Area.around(list(cells))
    among = (
        cell for cell in sound if whole.top <= cell.row <= whole.bottom and whole.left <= cell.column <= whole.right
    )
    if len(cells) >= fewest and all(cell in cells for cell in among):
        return [sorted(cells)]
    return _touching(cells)


def _touching(cells: Collection[Cell], are_alike: Callable[[Cell, Cell], bool] = lambda *_: True) -> list[list[Cell]]:
    left = set(cells)
    found = []
    for start in cells:
        patch = [start] if start in left else []
        left.discard(start)
        for cell in patch:  # which grows on the way
            for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0)):
                other = Cell(cell.sheet, cell.row + down, cell.column + across)
                if other in left and are_alike(cell, other):
                    left.remove(other)
                    patch.append(other)
        found += [sorted(patch)] if patch else []
    return found


def _edit(fault: Fault) -> Hashable:
    """The words that were put into a formula, and those that were taken out."""
    before, after = (
        Counter(_WORD.findall(normalised(str(text), fault.sheet))) for text in (fault.expected, fault.found)
    )
    return frozenset(after - before), frozenset(before - after)


def _is_filled(at: dict[Cell, Fault], one: Cell, other: Cell) -> bool:
    copied = filled(str(at[one].found), other.row - one.row, other.column - one.column)
    return normalised(copied, one.sheet) == normalised(str(at[other].found), one.sheet)


def _as_one(book: Book, action: list[list[Cell]], faults: list[Fault]) -> Fault:
    if len(faults) == 1:
        return faults[0]
    figures = [fault for fault in faults if fault.meaning != say.LABEL] or faults
    first = figures[0]
    cells = [fault.cells[0] for fault in figures]
    areas = [Area.around(patch) for patch in action]
    where = Cell(*first.area[:3]).a1 if first.area else ""
    sentences = [_action(faults).format(len(faults)), say.FIRST_OF_THEM.format(where, first.sentences[0])]
    if len(areas) > 1:
        sentences.append(say.ALSO_AT.format(listed(map(str, areas[1:]), _MOST_NAMED)))
    meaning = meaning_of(book, cells)
    return replace(first, sheet=areas[0].sheet, area=areas[0], cells=cells, meaning=meaning, sentences=sentences)


def _action(faults: list[Fault]) -> Text:
    if faults[0].kind is Kind.BAD_INPUT or isinstance(faults[0].expected, Text):
        return say.ENTRIES_PASTED
    if isinstance(faults[0].found, Formula):
        return say.FORMULA_FILLED
    if all(spoken(fault.found) == say.EMPTY for fault in faults):
        return say.CELLS_CLEARED
    return say.VALUES_PASTED
