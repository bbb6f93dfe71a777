"""This finds which inputs differ between two workbooks of one method, and what that does to the results."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

import pandas as pd

from workbook_engine.book import Axis, Block, Role
from workbook_engine.book.block import is_blank
from workbook_engine.book.compare import RELATIVE_TOLERANCE
from workbook_engine.building.outcome import messages
from workbook_engine.checking import words as common
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.checking.diff import words as say
from workbook_engine.checking.diff.outcome import (
    RESULT_COLUMNS,
    Difference,
    FormulaRow,
    InputRow,
    change_between,
    relative_change,
)
from workbook_engine.errors import InputError
from workbook_engine.text import Language, Note, Text

_TAGGED_FISH = "release"  # an input of the one list whose rows are numbered, and may stand in any order

_Index = tuple[int, ...] | None  # None for a cell that only the other workbook has
_Place = int | None  # on one axis, likewise


def diff_of_layouts(before: Inspection, after: Inspection, lang: Language) -> Difference:
    """Compare two workbooks of ours. Rows are matched by label, so sizes and languages may differ."""
    old = before.opened
    new = after.opened
    if old.stamp.method != new.stamp.method:
        methods = {"old_method": old.stamp.method, "new_method": new.stamp.method}
        raise InputError(say.OTHER_METHODS.format(old=old.path, new=new.path, **methods))
    settings = [
        (name, old.stamp.settings.get(name), new.stamp.settings.get(name))
        for name in old.stamp.settings | new.stamp.settings
        if old.stamp.settings.get(name) != new.stamp.settings.get(name)
    ]
    rows = _Rows(before, after)
    old_results = {name: rows.renumbered(table) for name, table in _results(before).items()}
    new_results = _results(after)
    changed_inputs = _changed_inputs(_Entries(before), _Entries(after), rows, lang)
    return Difference(
        method=new.stamp.method,
        old=old.path,
        new=new.path,
        settings=pd.DataFrame(settings, columns=["setting", "old", "new"], dtype=object),
        inputs=pd.DataFrame(changed_inputs, columns=InputRow._fields),
        results={
            name: _changed_results(old_results.get(name), new_results.get(name))
            for name in {**old_results, **new_results}
        },
        warnings=messages([*_warnings(before), *_warnings(after)], lang),
        formulas=pd.DataFrame(columns=FormulaRow._fields),
    )


def _results(inspection: Inspection) -> Mapping[str, pd.DataFrame]:
    """Return NumPy's tables of results, with any added data taken in. There are none if the inputs are unusable."""
    return inspection.whole.results if inspection.has_usable_inputs else {}


class _Entries:
    """These are the yellow cells of one of the two workbooks."""

    def __init__(self, inspection: Inspection) -> None:
        self._book = inspection.fresh.book
        self._placement = inspection.opened.placement
        self._unreadable = {entry.cell: entry.found for entry in inspection.opened.unreadable_inputs()}
        # One name may have another number of axes in another variant of the method, and is then another input.
        self.blocks = {(block.name, len(block.axes)): block for block in self._book.with_role(Role.INPUT)}

    def value(self, block: Block | None, index: _Index) -> object:
        """Return what was entered, or None for an empty cell and for one that this workbook lacks."""
        if block is None or index is None:
            return None
        if block.or_older is not None and block.or_older[index]:
            return f"{block.values[index]:g}+"  # the same in either language
        cell = self._book.places[block].cell(index)
        value = self._unreadable.get(cell, self._book.value_at(block, index))
        return None if value == "" else value

    def named(self, block: Block | None, index: _Index, lang: Language) -> tuple[str, str, str, str]:
        """Return the name, the meaning, the sheet and the address of a cell that this workbook has."""
        assert block is not None
        assert index is not None
        cell = self._book.places[block].cell(index)
        at = self._placement.in_file(cell) or cell
        return block.name, block.meaning(index)[lang], at.sheet, at.a1


def _changed_inputs(before: _Entries, after: _Entries, rows: "_Rows", lang: Language) -> Iterator[InputRow]:
    """Yield a row for each yellow cell that differs, named as the new workbook has it unless it is gone."""
    for name, dimensions in after.blocks | before.blocks:
        old = before.blocks.get((name, dimensions))
        new = after.blocks.get((name, dimensions))
        for old_index, new_index in rows.paired_cells(old, new, dimensions):
            was = before.value(old, old_index)
            now = after.value(new, new_index)
            if was != now:
                named = before.named(old, old_index, lang) if new_index is None else after.named(new, new_index, lang)
                yield InputRow(*named, old=was, new=now, change=change_between(was, now))


class _Rows:
    """This knows which place on an axis of the old workbook is which in the new."""

    def __init__(self, before: Inspection, after: Inspection) -> None:
        self._inputs = [block for side in (before, after) for block in side.fresh.book.with_role(Role.INPUT)]
        self._tagged = [block.axes[0] for block in self._inputs if block.name == _TAGGED_FISH]

    def paired_cells(self, old: Block | None, new: Block | None, dimensions: int) -> Iterator[tuple[_Index, _Index]]:
        """Pair the indices of one input in the two workbooks, either of which may lack it."""
        old_axes = [None] * dimensions if old is None else old.axes
        new_axes = [None] * dimensions if new is None else new.axes
        for pairs in product(*map(self._paired, old_axes, new_axes)):
            yield _index(old, [place for place, _ in pairs]), _index(new, [place for _, place in pairs])

    def renumbered(self, old_results: pd.DataFrame) -> pd.DataFrame:
        """Put each tagged fish under the number that it has in the new workbook. One that is gone becomes negative."""
        both_list_tagged_fish = len(self._tagged) >= 2
        if not both_list_tagged_fish or old_results.index.names != ["fish"]:
            return old_results
        numbers = {}  # fish are numbered from 1, and places from 0
        for old, new in self._paired(*self._tagged):
            if old is not None:
                numbers[old + 1] = -(old + 1) if new is None else new + 1
        return old_results.rename(index=numbers)

    def _paired(self, old: Axis | None, new: Axis | None) -> list[tuple[_Place, _Place]]:
        """Return (old place, new place) for each row of an axis, with None where one workbook lacks the row.

        Rows are matched by equal contents, which survives sorting; then by label; then by position, which survives
        renaming.
        """
        old_unmatched = list(range(old.size if old else 0))
        new_places = range(new.size if new else 0)
        earlier: dict[int, int] = {}  # the old place of each new one
        if old and new:
            for key in (self._contents, self._labels, _places):
                new_unmatched = [place for place in new_places if place not in earlier]
                earlier |= _matched(key(old), old_unmatched, key(new), new_unmatched)
                old_unmatched = sorted(set(old_unmatched) - set(earlier.values()))
        return [*((earlier.get(place), place) for place in new_places), *((place, None) for place in old_unmatched)]

    def _labels(self, axis: Axis) -> Sequence[object]:
        """Return the axis's labels in a form that can be matched between workbooks of either language.

        Tagged fish all get the same label, because a fish's number is only its position. A blank label matches only a
        blank in the same place.
        """
        if axis in self._tagged:
            return [0] * axis.size
        labels: list[object] = []
        for place, label in enumerate(axis.labels.values.tolist()):
            if is_blank(label):
                labels.append((None, place))
            else:
                labels.append(label.en if isinstance(label, Text) else label)
        return labels

    def _contents(self, axis: Axis) -> Sequence[object]:
        """Return each row's label together with the entries that run along `axis` alone."""
        columns = (block.values.tolist() for block in self._inputs if block.axes == (axis,))
        return [_without_blanks(row) for row in zip(self._labels(axis), *columns, strict=True)]


def _places(axis: Axis) -> Sequence[object]:
    return range(axis.size)


def _index(block: Block | None, places: list[_Place]) -> _Index:
    """Return `places` as an index into `block`, or None if this workbook lacks the block or a place."""
    known = tuple(place for place in places if place is not None)
    return known if block is not None and len(known) == len(places) else None


def _matched(old_keys: Sequence[object], old: list[int], new_keys: Sequence[object], new: list[int]) -> dict[int, int]:
    """Return, for each of the `new` places, the one of the `old` places that has the same key, if any."""
    old_by_key = dict(zip(_numbered([old_keys[place] for place in old]), old, strict=True))
    new_by_key = zip(_numbered([new_keys[place] for place in new]), new, strict=True)
    return {place: old_by_key[key] for key, place in new_by_key if key in old_by_key}


def _numbered(labels: list[Any]) -> list[tuple[Any, int]]:
    """Pair each label with how often it came before, so that equal ones stay apart."""
    seen: Counter[Any] = Counter()
    numbered = []
    for label in labels:
        numbered.append((label, seen[label]))
        seen[label] += 1
    return numbered


def _without_blanks(values: Iterable[object]) -> tuple[object, ...]:
    """Put None for each blank, since one NaN does not equal another."""
    return tuple(None if is_blank(value) else value for value in values)


def _changed_results(old: pd.DataFrame | None, new: pd.DataFrame | None) -> pd.DataFrame:
    """Return the figures of one table of results that differ. A table whose rows are named otherwise shares none."""
    names = next(table.index.names for table in (new, old) if table is not None)
    before = _figures(old) if old is not None and old.index.names == names else {}
    after = _figures(new) if new is not None else {}
    rows = []
    for key in after | before:
        was = before.get(key)
        now = after.get(key)
        change = change_between(was, now)
        if was != now and (change is None or abs(change) > RELATIVE_TOLERANCE * abs(was or 0)):
            (labels, _), column = key
            rows.append([*labels, column, was, now, change, relative_change(was, now)])
    return pd.DataFrame(rows, columns=[*names, *RESULT_COLUMNS])


def _figures(table: pd.DataFrame) -> dict[tuple[tuple[Any, int], str], Any]:
    """Return each figure that is not empty, by the numbered labels of its row and the name of its column."""
    keys = table.index.to_frame().astype(object).itertuples(index=False, name=None)
    labels = _numbered(list(map(_without_blanks, keys)))
    return {
        (label, column): value
        for label, row in zip(labels, table.to_dict("records"), strict=True)
        for column, value in row.items()
        if not pd.isna(value)
    }


def _warnings(inspection: Inspection) -> Iterator[Note]:
    """Warn of one workbook's unusable inputs or other faults, and of pink numbers that had to be solved afresh."""
    path = inspection.opened.path
    faults = [fault for fault in inspection.faults if fault is not inspection.solved.out_of_date]
    if not inspection.has_usable_inputs:
        yield Note("bad_input", say.NO_RESULTS.format(path, (inspection.unusable or faults)[0].message()))
    elif faults:
        yield Note("damaged", common.AUDIT_HAS_FINDINGS.format(path=path, count=len(faults)))
    if not inspection.solved.is_current:
        yield Note("stale", say.SOLVED_AFRESH.format(path))
