"""A copy of the last iteration's sheet, made to carry the iteration further."""

import re
from dataclasses import replace

from workbook_engine.book import Cell
from workbook_engine.checking.audit import words as say
from workbook_engine.checking.audit.fault import Fault, Kind
from workbook_engine.checking.audit.inspection.structure import added_sheets
from workbook_engine.reopening.opened_workbook import Opened
from workbook_engine.text import listed
from workbook_engine.xlsx.bare import Formula
from workbook_engine.xlsx.formula_text import references, skeleton

_ENOUGH_ALIKE = 0.8  # the share of the formulas that a copy has in their places
_MOST_NAMED = 6
_GAP = 2  # an inserted row cannot be told from the empty rows that follow it


def added_iterations(opened: Opened, structure: list[Fault], changed: list[Fault]) -> tuple[Fault, list[Fault]] | None:
    """The fault, and those that are part of it: formulas that were pointed at the copy, and rows added to show it."""
    count = opened.stamp.settings.get("iterations")
    added = added_sheets(opened)
    last = next((name for name in opened.formulas if re.findall(r"\d+", name) == [str(count)]), None)
    if not added or last is None or not isinstance(count, int):
        return None
    copies = [name for name in added if _is_copy(opened, name, last)]
    if not copies:
        return None

    def reads_a_copy(formula: object) -> bool:
        return isinstance(formula, str) and any(
            opened.package.sheet_called(r.sheet) in copies for r in references(formula)
        )

    def shows_a_copy(fault: Fault) -> bool:
        if fault.area is None or fault.expected is not None:
            return False
        formulas = opened.package.cells(fault.sheet).formulas
        return any(reads_a_copy(formula) for (row, _), formula in formulas.items() if 0 <= fault.area.top - row <= _GAP)

    repointed = [fault for fault in changed if isinstance(fault.found, Formula) and reads_a_copy(fault.found)]
    relabelled = [
        f for f in changed if type(f.found) is str and re.search(rf"(?<!\d){count + len(copies)}(?!\d)", f.found)
    ]
    rows = list(filter(shows_a_copy, structure))
    numbers = listed(range(count + 1, count + len(copies) + 1), _MOST_NAMED)
    sentences = [say.ITERATION_ADDED.format(numbers=numbers, last=last, count=count)]
    if repointed:
        places = listed((fault.place for fault in repointed), _MOST_NAMED)
        sentences.append(say.POINTED_AT_IT.format(places))
    else:
        sentences.append(say.NOT_POINTED_AT)
    sentences.append(say.MORE_ITERATIONS.format(count + len(copies)))
    fault = Fault(
        kind=Kind.STRUCTURE,
        sheet=copies[0],
        area=None,
        cells=(),
        meaning=None,
        expected=None,
        found=copies[0],
        sentences=sentences,
    )
    parts = [*repointed, *relabelled, *rows]
    return replace(fault, cells=[cell for part in repointed for cell in part.cells]), parts


def _is_copy(opened: Opened, name: str, page: str) -> bool:
    ours = opened.formulas[page]
    theirs = opened.package.cells(name).formulas
    places = {position: opened.placement.in_file(Cell(page, *position)) or Cell(page, *position) for position in ours}
    alike = sum(skeleton(theirs.get(at[1:], "")) == skeleton(ours[position]) for position, at in places.items())
    return bool(ours) and alike >= _ENOUGH_ALIKE * len(ours)
