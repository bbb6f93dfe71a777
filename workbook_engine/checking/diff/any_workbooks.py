"""Any two workbooks are compared cell by cell. Typed values are the inputs, and the values of formulas the results."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import pandas as pd

from workbook_engine.book import Cell
from workbook_engine.building.outcome import messages
from workbook_engine.checking import words as common
from workbook_engine.checking.any_workbook.checked import Checked
from workbook_engine.checking.any_workbook.saved_values import is_same
from workbook_engine.checking.cell_contents import plain
from workbook_engine.checking.diff import words as say
from workbook_engine.checking.diff.alignment import Alignment
from workbook_engine.checking.diff.outcome import (
    RESULT_COLUMNS,
    Difference,
    FormulaRow,
    InputRow,
    change_between,
    relative_change,
)
from workbook_engine.text import Language, Note
from workbook_engine.xlsx.bare import Formula

_AS_SAVED = 1e-14  # some programs save 15 digits, and others 17


@dataclass(frozen=True)
class _Side:
    """This is one of the two workbooks. It is asked about None for a cell that only the other has."""

    checked: Checked
    sheets: Collection[str]  # those that are compared

    def filled(self) -> list[Cell]:
        return [Cell(name, *position) for name in self.sheets for position in self.checked.book.sheets[name].filled]

    def content(self, cell: Cell | None) -> object:
        return self.checked.book.content(cell) if cell else None

    def value(self, cell: Cell | None) -> object:
        return self.checked.value(cell) if cell else None

    def has_formula(self, cell: Cell | None) -> bool:
        return isinstance(self.content(cell), Formula)

    def is_unknown(self, cell: Cell | None) -> bool:
        """Tell whether the cell has a formula whose value was neither saved nor could be worked out."""
        return self.has_formula(cell) and self.value(cell) is None


def diff_of_cells(
    old: Checked, new: Checked, lang: Language, sheets: tuple[Collection[str], Collection[str]] | None = None
) -> Difference:
    """Compare the `sheets` of the old and of the new workbook, which by default are all."""
    old_sheets, new_sheets = sheets or (old.book.sheets, new.book.sheets)
    return _Comparison(_Side(old, old_sheets), _Side(new, new_sheets)).difference(lang)


class _Comparison:
    """This compares two workbooks. `was` is a cell of the old one, and `now` the same cell in the new one."""

    def __init__(self, old: _Side, new: _Side) -> None:
        self._old = old
        self._new = new
        self._alignment = Alignment(old.checked.book, new.checked.book)

    def difference(self, lang: Language) -> Difference:
        """Sort each pair of cells that differ into the inputs, the formulas or the results."""
        inputs = []
        formulas = []
        results = []
        for was, now in self._pairs():
            old = self._old.content(was)
            new = self._new.content(now)
            if not (self._old.has_formula(was) or self._new.has_formula(now)):
                if _is_retyped(old, new):
                    label, sheet, cell = self._named(was, now)
                    inputs.append(InputRow(None, label, sheet, cell, plain(old), plain(new), change_between(old, new)))
                continue
            if not (was and now and self._is_same_formula(was, now)):
                formulas.append(FormulaRow(*self._named(was, now), plain(old), plain(new)))
            if result := self._moved_result(was, now):
                results.append(result)
        return Difference(
            method=None,
            old=self._old.checked.book.path,
            new=self._new.checked.book.path,
            settings=pd.DataFrame(columns=["setting", "old", "new"]),
            inputs=pd.DataFrame(inputs, columns=InputRow._fields),
            results={"cells": pd.DataFrame(results, columns=["sheet", "cell", *RESULT_COLUMNS])},
            warnings=messages(self._warnings(), lang),
            formulas=pd.DataFrame(formulas, columns=FormulaRow._fields),
        )

    def _moved_result(self, was: Cell | None, now: Cell | None) -> tuple[object, ...] | None:
        """Return the row of results for a formula, if its value is known on both sides and has moved."""
        old = self._old.value(was)
        new = self._new.value(now)
        if self._old.is_unknown(was) or self._new.is_unknown(now) or is_same(old, new) or plain(old) == plain(new):
            return None
        label, sheet, cell = self._named(was, now)
        return sheet, cell, label, plain(old), plain(new), change_between(old, new), relative_change(old, new)

    def _pairs(self) -> Iterator[tuple[Cell | None, Cell | None]]:
        """Pair the filled cells of both, in the order of the later workbook. Those that are gone come last."""
        earlier = {}
        gone = []
        for cell in self._old.filled():
            if later := self._alignment.later(cell):
                earlier[later] = cell
            else:
                gone.append(cell)
        order = {name: number for number, name in enumerate(self._new.checked.book.sheets)}
        for cell in sorted({*earlier, *self._new.filled()}, key=lambda cell: (order[cell.sheet], cell)):
            yield earlier.get(cell), cell
        yield from ((cell, None) for cell in gone)

    def _is_same_formula(self, was: Cell, now: Cell) -> bool:
        """Tell whether the later formula is the earlier, as inserted and deleted lines would have left it."""
        old = self._old.checked.book.form(was)
        new = self._new.checked.book.form(now)
        if old is None or new is None or old.code.tokens != new.code.tokens:
            return False
        if old.has_whole_lines and self._old.content(was) == self._new.content(now):
            return True  # their links differ only because each is cut to the size of its workbook
        return all(map(self._alignment.is_same, old.areas(was), new.areas(now)))

    def _named(self, was: Cell | None, now: Cell | None) -> tuple[str, str, str]:
        """Return the label, the sheet and the address of a cell, in the later workbook unless it is gone."""
        side = self._new if now else self._old
        cell = now or was
        assert cell is not None
        return side.checked.labels.of(cell) or "", cell.sheet, cell.a1

    def _warnings(self) -> Iterator[Note]:
        """Name the sheets that were removed, renamed or added, and a workbook whose review has findings."""
        later_names = self._alignment.sheets
        for name in self._old.sheets:
            if name not in later_names:
                yield Note("sheet_removed", say.SHEET_REMOVED.format(name))
            elif later_names[name] != name:
                yield Note("sheet_renamed", say.SHEET_RENAMED.format(later_names[name], name))
        for name in self._new.sheets:
            if name not in later_names.values():
                yield Note("sheet_added", say.SHEET_ADDED.format(name))
        for side in (self._old, self._new):
            count = sum(any(cell.sheet in side.sheets for cell in mark.every_cell) for mark in side.checked.findings)
            if count:
                yield Note("damaged", common.REVIEW_HAS_FINDINGS.format(path=side.checked.book.path, count=count))


def _is_retyped(old: object, new: object) -> bool:
    """Tell whether two typed values differ. TRUE differs from 1."""
    return not is_same(plain(old), plain(new), _AS_SAVED) or isinstance(old, bool) != isinstance(new, bool)
