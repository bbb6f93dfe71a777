"""This tells quickly what was done to a saved workbook. Nothing is solved or recalculated, and nothing is explained."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from workbook_engine.book import Cell, Role
from workbook_engine.reopening.as_built import differing_cells, read_record
from workbook_engine.reopening.changed_cells import (
    ChangedCell,
    changed_blocks,
    changed_labels,
    extra_cells,
    is_rewording,
)
from workbook_engine.reopening.opened_workbook import Opened


@dataclass(frozen=True)
class Alterations:
    """These are the ways in which a file's content differs from what was built. Its cells are the file's."""

    formulas: list[Cell]  # formulas and constants that were overwritten, cleared or changed
    is_restructured: bool  # sheets were lost or renamed, lines inserted or deleted, or cells cut and pasted
    inputs: list[Cell] | None  # yellow cells that were changed, or None if the file has no record of them
    has_other_changes: bool  # labels or pink cells were retyped, or cells, sheets or comments added

    @property
    def is_untouched(self) -> bool:
        """An untouched workbook was at most opened, formatted and saved again. Without a record nobody can tell."""
        return self.inputs == [] and not (self.formulas or self.is_restructured or self.has_other_changes)


def alterations(opened: Opened) -> Alterations:
    """Compare the content of an opened workbook with its layout, and with its record of what was built."""
    book = opened.blank.book
    placement = opened.placement
    inputs = None
    pink = []
    if built := read_record(opened.package, book):
        inputs = _retyped(opened, Role.INPUT, built.inputs, opened.case.inputs)
        pink = _retyped(opened, Role.SOLVED, built.solved, opened.case.solved or {})
    has_additions = (
        len(opened.package.sheet_names) > len(placement.sheets)
        or opened.package.has_part("comment")
        or bool(extra_cells(opened))
    )
    return Alterations(
        formulas=placement.all_in_file(_by_people(opened, changed_blocks(opened, book))),
        is_restructured=not placement.is_unchanged,
        inputs=inputs,
        has_other_changes=has_additions or bool(pink or _by_people(opened, changed_labels(opened, opened.blank))),
    )


def _retyped(opened: Opened, role: Role, built: Mapping[str, Any], held: Mapping[str, Any]) -> list[Cell]:
    """Return the file's yellow or pink cells that have another value, or a formula or text in place of their number."""
    odd = [entry.cell for entry in opened.odd if entry.block.role is role]
    differing = differing_cells(opened.blank.book, role, built, held)
    return opened.placement.all_in_file(dict.fromkeys([*differing, *odd]))


def _by_people(opened: Opened, changes: Iterable[ChangedCell]) -> list[Cell]:
    """Return the changed cells, less those that another version of the program may have worded otherwise."""
    return [
        change.cell
        for change in changes
        if not (opened.is_of_another_version and is_rewording(change.expected, change.found, change.cell.sheet))
    ]
