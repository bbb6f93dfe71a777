"""`diff`: what differs between two workbooks, and what that does to the results."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from os import PathLike
from pathlib import Path

import pandas as pd

from workbook_engine.book.address import Cell
from workbook_engine.building.build_command import chosen_language
from workbook_engine.building.outcome import messages
from workbook_engine.checking.audit.fault import plain
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.audit.inspection.structure import added_sheets
from workbook_engine.checking.diff.alignment import Alignment
from workbook_engine.checking.diff.own_workbooks import (
    FORMULA_COLUMNS,
    INPUT_COLUMNS,
    RESULT_COLUMNS,
    Difference,
    change_of,
    diff_of_layouts,
)
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.recalculation.checked import Checked
from workbook_engine.checking.review.recalculation.saved_values import is_same
from workbook_engine.reopening.opened_workbook import is_ours
from workbook_engine.text import Language, Note

_AS_SAVED = 1e-14  # some programs save 15 digits, and others 17


def diff(old: str | PathLike[str], new: str | PathLike[str], *, lang: str | None = None) -> Difference:
    """Compare two workbooks. Two of ours must be of one method, and may differ in size and language."""
    language = chosen_language(lang)
    paths = (Path(old), Path(new))
    if not all(map(is_ours, paths)):
        before, after = map(Checked, paths)
        return _Cells(before, after, before.book.sheets, after.book.sheets).difference(language)
    inspections = inspect(paths[0]), inspect(paths[1])
    ours = diff_of_layouts(*inspections, language)
    old_sheets, new_sheets = (added_sheets(inspection.opened) for inspection in inspections)
    if not old_sheets and not new_sheets:
        return ours
    added = _Cells(Checked(paths[0]), Checked(paths[1]), old_sheets, new_sheets).difference(language)
    inputs = pd.DataFrame([*ours.inputs.values.tolist(), *added.inputs.values.tolist()], columns=INPUT_COLUMNS)
    results = {**ours.results, **added.results}
    warnings = ours.warnings + added.warnings
    return replace(ours, inputs=inputs, formulas=added.formulas, results=results, warnings=warnings)


class _Cells:
    """Typed values are the inputs, and the values of formulas the results."""

    def __init__(self, old: Checked, new: Checked, old_sheets: Collection[str], new_sheets: Collection[str]) -> None:
        self._old = old
        self._new = new
        self._old_sheets = old_sheets
        self._new_sheets = new_sheets
        self._alignment = Alignment(old.book, new.book)

    def difference(self, lang: Language) -> Difference:
        inputs = []
        formulas = []
        results = []
        for was, is_now in self._pairs():
            old = self._old.book.content(was) if was else None
            new = self._new.book.content(is_now) if is_now else None
            has_formula = (was and self._old.book.form(was)) or (is_now and self._new.book.form(is_now))
            if not has_formula:
                if not is_same(plain(old), plain(new), _AS_SAVED) or isinstance(old, bool) != isinstance(new, bool):
                    inputs.append([None, *self._named(was, is_now), plain(old), plain(new), change_of(old, new)])
                continue
            if not (was and is_now and self._is_same_formula(was, is_now)):
                formulas.append([*self._named(was, is_now), plain(old), plain(new)])
            old = self._old.value(was) if was else None
            new = self._new.value(is_now) if is_now else None
            is_unknown = (old is None and was and self._old.book.form(was)) or (
                new is None and is_now and self._new.book.form(is_now)
            )
            if not is_unknown and not is_same(old, new) and plain(old) != plain(new):
                (label, *place) = self._named(was, is_now)
                change = change_of(old, new)
                if change and isinstance(old, float) and old:
                    share = change / abs(old)
                else:
                    share = None
                results.append([*place, label, plain(old), plain(new), change, share])
        return Difference(
            method=None,
            old=self._old.book.path,
            new=self._new.book.path,
            settings=pd.DataFrame(columns=["setting", "old", "new"]),
            inputs=pd.DataFrame(inputs, columns=INPUT_COLUMNS),
            results={"cells": pd.DataFrame(results, columns=["sheet", "cell", *RESULT_COLUMNS])},
            warnings=messages(self._warnings(), lang),
            formulas=pd.DataFrame(formulas, columns=FORMULA_COLUMNS),
        )

    def _pairs(self) -> Iterator[tuple[Cell | None, Cell | None]]:
        """The filled cells of both, in the order of the later workbook."""
        earlier = {}
        gone = []
        for name in self._old_sheets:
            for at in self._old.book.sheets[name].filled:
                if later := self._alignment.later(cell := Cell(name, *at)):
                    earlier[later] = cell
                else:
                    gone.append(cell)
        filled = (Cell(name, *at) for name in self._new_sheets for at in self._new.book.sheets[name].filled)
        order = {name: number for number, name in enumerate(self._new.book.sheets)}
        for cell in sorted({*earlier, *filled}, key=lambda cell: (order[cell.sheet], cell)):
            yield earlier.get(cell), cell
        yield from ((cell, None) for cell in gone)

    def _is_same_formula(self, was: Cell, is_now: Cell) -> bool:
        old = self._old.book.form(was)
        new = self._new.book.form(is_now)
        if old is None or new is None or old.code.tokens != new.code.tokens:
            return False
        if old.has_whole_lines and self._old.book.content(was) == self._new.book.content(is_now):
            return True  # their links differ only because each is cut to the size of its workbook
        return all(map(self._alignment.is_same, old.areas(was), new.areas(is_now)))

    def _named(self, was: Cell | None, is_now: Cell | None) -> list[str]:
        side, cell = (self._new, is_now) if is_now else (self._old, was)
        assert cell is not None
        return [side.labels.of(cell) or "", cell.sheet, cell.a1]

    def _warnings(self) -> Iterator[Note]:
        later = self._alignment.sheets
        for name in self._old_sheets:
            if name not in later:
                yield Note("sheet_removed", say.SHEET_REMOVED.format(name))
            elif later[name] != name:
                yield Note("sheet_renamed", say.SHEET_RENAMED.format(later[name], name))
        yield from (
            Note("sheet_added", say.SHEET_ADDED.format(name)) for name in self._new_sheets if name not in later.values()
        )
        for side, sheets in ((self._old, self._old_sheets), (self._new, self._new_sheets)):
            if count := sum(mark.cells[0].sheet in sheets for mark in side.findings):
                yield Note("damaged", say.HAS_FINDINGS.format(path=side.book.path, count=count))
