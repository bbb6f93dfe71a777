"""One fill, paste or deletion damages many cells, and is one fault. A patch is the cells that it hit in one place."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import replace

from workbook_engine.book import Book, Cell
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind, meaning_of
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.graph.sheet import neighbours
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import Text, listed
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.formula_text import Area, filled, normalised

_WORD = re.compile(r""""(?:[^"]|"")*"|'[^']*'|[\w$.]+|\S""")
_FEWEST_PASTED = 3  # cells that lie apart, with nothing sound between them
_MOST_NAMED = 6

_Patch = list[Cell]
_Faults = dict[Cell, Fault]  # by the file's cell


def by_action(opened: Opened, book: Book, faults: Iterable[Fault]) -> list[Fault]:
    """Join `faults`, which are each of one cell, into one for each thing that someone did.

    Wrong entries are joined where they touch, changed formulas by the edit that was made, and the rest as pastes.
    """
    fault_in = {fault.area.first: fault for fault in faults if fault.area}
    entries = [at for at, fault in fault_in.items() if _is_of_an_entry(fault)]
    others = {at: fault for at, fault in fault_in.items() if not _is_of_an_entry(fault)}
    changed = {at: fault for at, fault in others.items() if isinstance(fault.found, Formula)}
    typed_over = {at: fault for at, fault in others.items() if at not in changed}

    actions = [[patch] for patch in _touching(entries)]
    actions += _formula_edits(changed)
    actions += _pastes(opened, typed_over)
    order = {at: number for number, at in enumerate(fault_in)}
    actions.sort(key=lambda action: order[action[0][0]])
    return [_as_one(book, action, [fault_in[at] for patch in action for at in patch]) for action in actions]


def _is_of_an_entry(fault: Fault) -> bool:
    """Tell whether the fault is of what was entered in a cell: a bad input, or one that expects a rule in words."""
    return fault.kind is Kind.BAD_INPUT or isinstance(fault.expected, Text)


def _formula_edits(changed: _Faults) -> list[list[_Patch]]:
    """Group the changed formulas into actions, each a list of patches that had the same edit.

    Lone cells are grouped only if they also share an address, as when several sheets are edited at once.
    """
    edits = {at: _edit(fault) for at, fault in changed.items()}

    def are_alike(one: Cell, other: Cell) -> bool:
        return edits[one] == edits[other] or _is_filled(changed, one, other)

    actions: dict[Hashable, list[_Patch]] = defaultdict(list)
    for patch in _touching(changed, are_alike):
        address = patch[0].a1 if len(patch) == 1 else None
        actions[edits[patch[0]], address].append(patch)
    return list(actions.values())


def _pastes(opened: Opened, typed_over: _Faults) -> list[list[_Patch]]:
    """Gather the cells that were pasted, typed over or cleared.

    With several sheets selected, one action falls on the same cells of each.
    """
    by_sheet = defaultdict(list)
    for at in typed_over:
        by_sheet[at.sheet].append(at)
    actions: dict[Hashable, list[_Patch]] = defaultdict(list)
    for sheet, cells in by_sheet.items():
        sound = [Cell(sheet, *position) for position in opened.package.cells(sheet).formulas]
        for patch in patches(cells, sound):
            if len(patch) == 1:  # lone cells must also hold the same
                actions[patch[0].a1, typed_over[patch[0]].found].append(patch)
            elif sound:
                actions[Area.around(patch).a1].append(patch)
            else:  # no formula is left on the sheet
                actions["whole sheets"].append(patch)
    return list(actions.values())


def patches(cells: Collection[Cell], sound: Iterable[Cell], fewest: int = _FEWEST_PASTED) -> list[_Patch]:
    """Split damaged `cells` into patches, each of which one action may have hit.

    They are one patch if there are at least `fewest` and no `sound` cell lies in the rectangle round them. Otherwise
    each group of touching cells is a patch.
    """
    whole = Area.around(list(cells))
    if len(cells) >= fewest and all(cell in cells for cell in sound if whole.contains(cell)):
        return [sorted(cells)]
    return _touching(cells)


def _touching(cells: Collection[Cell], are_alike: Callable[[Cell, Cell], bool] = lambda *_: True) -> list[_Patch]:
    """Gather the cells that are alike and touch side to side."""
    ungathered = set(cells)
    gathered = []
    for start in cells:
        if start not in ungathered:
            continue
        ungathered.remove(start)
        patch = [start]
        for cell in patch:  # which grows on the way
            for other in neighbours(cell):
                if other in ungathered and are_alike(cell, other):
                    ungathered.remove(other)
                    patch.append(other)
        gathered.append(sorted(patch))
    return gathered


def _edit(fault: Fault) -> Hashable:
    """Return the words that were put into a formula, and those that were taken out."""
    before = Counter(_WORD.findall(normalised(str(fault.expected), fault.sheet)))
    after = Counter(_WORD.findall(normalised(str(fault.found), fault.sheet)))
    return frozenset(after - before), frozenset(before - after)


def _is_filled(changed: _Faults, one: Cell, other: Cell) -> bool:
    """Tell whether the formula in `other` is the one in `one`, copied there."""
    copied = filled(str(changed[one].found), other.row - one.row, other.column - one.column)
    return normalised(copied, one.sheet) == normalised(str(changed[other].found), one.sheet)


def _as_one(book: Book, action: list[_Patch], faults: list[Fault]) -> Fault:
    """Merge the one-cell `faults` of an action into one fault, described by its first figure.

    A label describes it only if no figure was hit.
    """
    if len(faults) == 1:
        return faults[0]
    figures = [fault for fault in faults if fault.meaning != say.LABEL] or faults
    first = figures[0]
    cells = [fault.cells[0] for fault in figures]
    areas = [Area.around(patch) for patch in action]
    where = first.area.first.a1 if first.area else ""
    sentences = [_what_was_done(faults).format(len(faults)), say.FIRST_OF_THEM.format(where, first.sentences[0])]
    if len(areas) > 1:
        sentences.append(say.ALSO_AT.format(listed(map(str, areas[1:]), _MOST_NAMED)))
    meaning = meaning_of(book, cells)
    return replace(first, sheet=areas[0].sheet, area=areas[0], cells=cells, meaning=meaning, sentences=sentences)


def _what_was_done(faults: list[Fault]) -> Text:
    """Return the sentence that names the action: entries pasted, a formula filled, cells cleared or values pasted."""
    if _is_of_an_entry(faults[0]):
        return say.ENTRIES_PASTED
    if isinstance(faults[0].found, Formula):
        return say.FORMULA_FILLED
    if all(plain(fault.found) is None for fault in faults):
        return say.CELLS_CLEARED
    return say.VALUES_PASTED
