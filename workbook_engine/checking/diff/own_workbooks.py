"""Which inputs differ between two workbooks of one method, and what that does to the results."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.book import Axis, Block, Role
from workbook_engine.book.block import is_blank
from workbook_engine.book.compare import RELATIVE_TOLERANCE
from workbook_engine.building.outcome import Message, json_rows, messages
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.inspection.inspection import Inspection
from workbook_engine.errors import InputError
from workbook_engine.text import Language, Note, Text

INPUT_COLUMNS = ["name", "label", "sheet", "cell", "old", "new", "change"]
RESULT_COLUMNS = ["column", "old", "new", "change", "relative_change"]
FORMULA_COLUMNS = ["label", "sheet", "cell", "old", "new"]
_TAGGED_FISH = "release"  # an input of the one list whose rows are numbered, and may stand in any order

_Index = tuple[int, ...] | None


@dataclass(frozen=True)
class Difference:
    """Only what differs is listed. A value that one side lacks is empty there."""

    method: str | None  # None unless both are ours
    old: Path
    new: Path
    settings: pd.DataFrame
    inputs: pd.DataFrame
    results: Mapping[str, pd.DataFrame]  # by table: what names the row, then the result's column and its two values
    warnings: tuple[Message, ...]
    formulas: pd.DataFrame  # outside the method's own sheets

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "method": self.method,
            "old": str(self.old),
            "new": str(self.new),
            "settings": json_rows(self.settings),
            "inputs": json_rows(self.inputs),
            "formulas": json_rows(self.formulas),
            "results": {name: json_rows(frame) for name, frame in self.results.items()},
            "warnings": [asdict(warning) for warning in self.warnings],
        }


def diff_of_layouts(before: Inspection, after: Inspection, language: Language) -> Difference:
    """Rows are matched by label, so sizes and languages may differ."""
    old = before.opened.path
    new = after.opened.path
    old_stamp = before.opened.stamp
    new_stamp = after.opened.stamp
    if old_stamp.method != new_stamp.method:
        methods = {"old_method": old_stamp.method, "new_method": new_stamp.method}
        raise InputError(say.OTHER_METHODS.format(old=old, new=new, **methods))
    settings = [
        (name, old_stamp.settings.get(name), new_stamp.settings.get(name))
        for name in old_stamp.settings | new_stamp.settings
        if old_stamp.settings.get(name) != new_stamp.settings.get(name)
    ]
    old_results, new_results = (side.whole.results if side.has_usable_inputs else {} for side in (before, after))
    rows = _Rows(before, after)
    old_results = {name: rows.renumbered(frame) for name, frame in old_results.items()}
    return Difference(
        method=new_stamp.method,
        old=old,
        new=new,
        settings=pd.DataFrame(settings, columns=["setting", "old", "new"], dtype=object),
        inputs=pd.DataFrame(_changed_inputs(before, after, rows, language), columns=INPUT_COLUMNS),
        results={
            name: _changed_results(old_results.get(name), new_results.get(name))
            for name in {**old_results, **new_results}
        },
        warnings=messages([*_warnings(before), *_warnings(after)], language),
        formulas=pd.DataFrame(columns=FORMULA_COLUMNS),
    )


def _changed_inputs(before: Inspection, after: Inspection, rows: "_Rows", lang: Language) -> Iterator[list[object]]:
    old_blocks, new_blocks = (
        {(block.name, len(block.axes)): block for block in side.fresh.book.with_role(Role.INPUT)}
        for side in (before, after)
    )
    unreadable = [{entry.cell: entry.found for entry in side.opened.unreadable_inputs()} for side in (before, after)]

    def entered(number: int, block: Block | None, index: _Index) -> object:
        if block is None or index is None:
            return None
        book = (before, after)[number].fresh.book
        value = unreadable[number].get(book.places[block].cell(index), book.value_at(block, index))
        if block.or_older is not None and block.or_older[index]:
            return f"{block.values[index]:g}+"  # the same in either language
        return None if value == "" else value

    for key in new_blocks | old_blocks:
        old = old_blocks.get(key)
        new = new_blocks.get(key)
        for old_index, new_index in rows.paired_cells(old, new, key[1]):
            was = entered(0, old, old_index)
            is_now = entered(1, new, new_index)
            if was != is_now:
                if new_index is None:
                    side, block, index = (before, old, old_index)
                else:
                    side, block, index = (after, new, new_index)
                assert block is not None and index is not None
                cell = side.fresh.book.places[block].cell(index)
                at = side.opened.placement.in_file(cell) or cell
                yield [block.name, block.meaning(index)[lang], at.sheet, at.a1, was, is_now, change_of(was, is_now)]


class _Rows:
    """Which place on an axis of the old workbook is which in the new."""

    def __init__(self, before: Inspection, after: Inspection) -> None:
        self._inputs = [block for side in (before, after) for block in side.fresh.book.with_role(Role.INPUT)]
        self._tagged = [block.axes[0] for block in self._inputs if block.name == _TAGGED_FISH]

    def paired_cells(self, old: Block | None, new: Block | None, dimensions: int) -> Iterator[tuple[_Index, _Index]]:
        old_axes, new_axes = ([None] * dimensions if block is None else block.axes for block in (old, new))
        for pairs in product(*map(self._paired, old_axes, new_axes)):
            old_index, new_index = (tuple(pair[side] for pair in pairs) for side in (0, 1))
            yield (
                None if old is None or -1 in old_index else old_index,
                None if new is None or -1 in new_index else new_index,
            )

    def renumbered(self, old_results: pd.DataFrame) -> pd.DataFrame:
        """With each tagged fish under the number that it has in the new workbook. One that is gone is negative."""
        if len(self._tagged) < 2 or old_results.index.names != ["fish"]:
            return old_results
        pairs = self._paired(*self._tagged)
        return old_results.rename(index={old + 1: new + 1 if new >= 0 else -old - 1 for old, new in pairs})

    def _paired(self, old: Axis | None, new: Axis | None) -> list[tuple[int, int]]:
        """Equal rows wherever they were sorted to, then equal labels, then equal places, as after a renaming.

        -1 is no place.
        """
        olds, news = (list(range(axis.size if axis else 0)) for axis in (old, new))
        pairs: dict[int, int] = {}
        for key in (self._contents, self._labels, lambda axis: range(axis.size)) if old and new else ():
            assert old and new
            before = key(old)
            after = key(new)
            places = dict(zip(_numbered([before[place] for place in olds]), olds, strict=True))
            marks = zip(_numbered([after[place] for place in news]), news, strict=True)
            pairs |= {place: places[mark] for mark, place in marks if mark in places}
            olds = sorted(set(olds) - set(pairs.values()))
            news = [place for place in news if place not in pairs]
        return [(pairs.get(place, -1), place) for place in range(new.size if new else 0)] + [(p, -1) for p in olds]

    def _labels(self, axis: Axis) -> Sequence[object]:
        """A tagged fish's number is no label. An empty label goes by its place."""
        if axis in self._tagged:
            return [0] * axis.size
        labels = enumerate(axis.labels.values.tolist())
        return [
            (None, at) if is_blank(label) else label.en if isinstance(label, Text) else label for at, label in labels
        ]

    def _contents(self, axis: Axis) -> Sequence[object]:
        columns = (block.values.tolist() for block in self._inputs if block.axes == (axis,))
        return [
            tuple(None if is_blank(value) else value for value in row)
            for row in zip(self._labels(axis), *columns, strict=True)
        ]


def _numbered(labels: list[Any]) -> list[tuple[Any, int]]:
    """Each label with how often it came before, so that equal ones stay apart."""
    seen: Counter[Any] = Counter()
    numbered = []
    for label in labels:
        numbered.append((label, seen[label]))
        seen[label] += 1
    return numbered


def _changed_results(old: pd.DataFrame | None, new: pd.DataFrame | None) -> pd.DataFrame:
    names = next(frame.index.names for frame in (new, old) if frame is not None)
    before, after = (_values(frame if frame is None or frame.index.names == names else None) for frame in (old, new))
    rows = []
    for key in after | before:
        was = before.get(key)
        is_now = after.get(key)
        change = change_of(was, is_now)
        if was != is_now and (change is None or abs(change) > RELATIVE_TOLERANCE * abs(was or 0)):
            (labels, _), column = key
            rows.append([*labels, column, was, is_now, change, change / abs(was) if change and was else None])
    return pd.DataFrame(rows, columns=[*names, *RESULT_COLUMNS])


def _values(frame: pd.DataFrame | None) -> dict[tuple[tuple[Any, int], str], Any]:
    if frame is None:
        return {}
    keys = frame.index.to_frame().astype(object).itertuples(index=False, name=None)
    labels = _numbered([tuple(None if is_blank(label) else label for label in key) for key in keys])
    return {
        (label, column): value
        for label, row in zip(labels, frame.to_dict("records"), strict=True)
        for column, value in row.items()
        if not pd.isna(value)
    }


def change_of(old: object, new: object) -> float | None:
    if isinstance(old, float | int) and isinstance(new, float | int) and math.isfinite(new - old):
        return float(new - old)
    return None


def _warnings(inspection: Inspection) -> Iterator[Note]:
    path = inspection.opened.path
    faults = [fault for fault in inspection.faults if fault is not inspection.solved.out_of_date]
    if not inspection.has_usable_inputs:
        yield Note("bad_input", say.NO_RESULTS.format(path, (inspection.unusable or faults)[0].message()))
    elif faults:
        yield Note("damaged", say.HAS_FINDINGS.format(path=path, count=len(faults)))
    if not inspection.solved.is_current:
        yield Note("stale", say.SOLVED_AFRESH.format(path))
