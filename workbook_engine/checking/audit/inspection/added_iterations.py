"""Someone may copy the last iteration's sheet, to carry the iteration further. All that goes with it is one fault."""

import re
from typing import NamedTuple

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


class AddedIterations(NamedTuple):
    fault: Fault
    parts: list[Fault]  # formulas that were pointed at the copy, and labels and rows that show it

    def includes(self, fault: Fault) -> bool:
        return any(fault is part for part in self.parts)


def added_iterations(opened: Opened, structure: list[Fault], changed: list[Fault]) -> AddedIterations | None:
    """Return one fault for iterations that someone added by copying the last sheet, or None.

    It comes with those faults among `structure` and `changed` that belong to the same action, so that they are not
    reported separately.
    """
    count = opened.stamp.settings.get("iterations")
    # The last iteration's page has that count as the only number in its name.
    last_page = next((name for name in opened.formulas if re.findall(r"\d+", name) == [str(count)]), None)
    if last_page is None or not isinstance(count, int):
        return None
    copies = [name for name in added_sheets(opened) if _is_copy(opened, name, last_page)]
    if not copies:
        return None
    new_count = count + len(copies)

    def reads_a_copy(formula: str) -> bool:
        return any(opened.package.sheet_called(reference.sheet) in copies for reference in references(formula))

    def names_the_new_count(content: object) -> bool:
        return type(content) is str and bool(re.search(rf"(?<!\d){new_count}(?!\d)", content))

    def is_a_row_for_a_copy(fault: Fault) -> bool:
        """Tell whether the fault is an inserted row at or just below a formula that reads a copied sheet."""
        if fault.area is None or fault.expected is not None:
            return False
        rows = range(fault.area.top - _GAP, fault.area.top + 1)
        formulas = opened.package.cells(fault.sheet).formulas
        return any(reads_a_copy(formula) for (row, _), formula in formulas.items() if row in rows)

    repointed = [fault for fault in changed if isinstance(fault.found, Formula) and reads_a_copy(fault.found)]
    relabelled = [fault for fault in changed if names_the_new_count(fault.found)]
    added_numbers = listed(range(count + 1, new_count + 1), _MOST_NAMED)
    if repointed:
        whether_used = say.POINTED_AT_IT.format(listed((fault.place for fault in repointed), _MOST_NAMED))
    else:
        whether_used = say.NOT_POINTED_AT
    fault = Fault(
        kind=Kind.STRUCTURE,
        sheet=copies[0],
        cells=[cell for part in repointed for cell in part.cells],
        found=copies[0],
        sentences=[
            say.ITERATION_ADDED.format(numbers=added_numbers, last=last_page, count=count),
            whether_used,
            say.MORE_ITERATIONS.format(new_count),
        ],
    )
    return AddedIterations(fault, [*repointed, *relabelled, *filter(is_a_row_for_a_copy, structure)])


def _is_copy(opened: Opened, name: str, page: str) -> bool:
    """Tell whether the sheet `name` has most of the formulas of `page` in their places, whatever they refer to."""
    page_formulas = opened.formulas[page]
    sheet_formulas = opened.package.cells(name).formulas
    alike = 0
    for position, formula in page_formulas.items():
        cell = Cell(page, *position)
        at = opened.placement.in_file(cell) or cell
        if skeleton(sheet_formulas.get((at.row, at.column), "")) == skeleton(formula):
            alike += 1
    return bool(page_formulas) and alike >= _ENOUGH_ALIKE * len(page_formulas)
