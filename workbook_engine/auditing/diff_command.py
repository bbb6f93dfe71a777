"""`diff`: which inputs differ between two workbooks, and what that does to the results."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from itertools import product
from os import PathLike
from pathlib import Path
from typing import Any

import pandas as pd

from workbook_engine.auditing import words_output as say
from workbook_engine.auditing.step1_inspect.inspection import Inspection, inspect
from workbook_engine.book import Axis, Block, Role
from workbook_engine.book.block import is_blank
from workbook_engine.book.compare import RELATIVE_TOLERANCE
from workbook_engine.errors import InputError
from workbook_engine.pipeline.step3_build.build_command import chosen_language
from workbook_engine.pipeline.step3_build.outcome import Message, json_rows, messages
from workbook_engine.text import Language, Note, Text

_INPUT_COLUMNS = ["name", "label", "sheet", "cell", "old", "new", "change"]
_RESULT_COLUMNS = ["column", "old", "new", "change", "relative_change"]

_Index = tuple[int, ...] | None


@dataclass(frozen=True)
class Difference:
    """Only what differs is listed. A value that one side lacks is empty there."""

    method: str
    old: Path
    new: Path
    settings: pd.DataFrame
    inputs: pd.DataFrame
    results: Mapping[str, pd.DataFrame]  # by table: what names the row, then the result's column and its two values
    warnings: tuple[Message, ...]

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "method": self.method,
            "old": str(self.old),
            "new": str(self.new),
            "settings": json_rows(self.settings),
            "inputs": json_rows(self.inputs),
            "results": {name: json_rows(frame) for name, frame in self.results.items()},
            "warnings": [asdict(warning) for warning in self.warnings],
        }


def diff(old: str | PathLike[str], new: str | PathLike[str], *, lang: str | None = None) -> Difference:
    """Compare two workbooks of one method. Rows are matched by label, so sizes and languages may differ."""
    language, before, after = chosen_language(lang), inspect(Path(old)), inspect(Path(new))
    old_stamp, new_stamp = before.opened.stamp, after.opened.stamp
    if old_stamp.method != new_stamp.method:
        methods = {"old_method": old_stamp.method, "new_method": new_stamp.method}
        raise InputError(say.OTHER_METHODS.format(old=old, new=new, **methods))
    settings = [
        (name, old_stamp.settings.get(name), new_stamp.settings.get(name))
        for name in old_stamp.settings | new_stamp.settings
        if old_stamp.settings.get(name) != new_stamp.settings.get(name)
    ]
    old_results, new_results = (side.fresh.results if side.has_usable_inputs else {} for side in (before, after))
    return Difference(
        new_stamp.method,
        Path(old),
        Path(new),
        pd.DataFrame(settings, columns=["setting", "old", "new"], dtype=object),
        pd.DataFrame(_changed_inputs(before, after, language), columns=_INPUT_COLUMNS),
        {
            name: _changed_results(old_results.get(name), new_results.get(name))
            for name in {**old_results, **new_results}
        },
        messages([*_warnings(before), *_warnings(after)], language),
    )


def _changed_inputs(before: Inspection, after: Inspection, lang: Language) -> Iterator[list[object]]:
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
        return None if value == "" else value

    for key in new_blocks | old_blocks:
        old, new = old_blocks.get(key), new_blocks.get(key)
        for old_index, new_index in _paired_cells(old, new, key[1]):
            was, is_now = entered(0, old, old_index), entered(1, new, new_index)
            if was != is_now:
                side, block, index = (before, old, old_index) if new_index is None else (after, new, new_index)
                assert block is not None and index is not None
                cell = side.fresh.book.places[block].cell(index)
                at = side.opened.placement.in_file(cell) or cell
                yield [block.name, block.meaning(index)[lang], at.sheet, at.a1, was, is_now, _change(was, is_now)]


def _paired_cells(old: Block | None, new: Block | None, dimensions: int) -> Iterator[tuple[_Index, _Index]]:
    old_axes, new_axes = ([None] * dimensions if block is None else block.axes for block in (old, new))
    for pairs in product(*map(_paired_labels, old_axes, new_axes)):
        old_index, new_index = (tuple(pair[side] for pair in pairs) for side in (0, 1))
        yield (
            None if old is None or -1 in old_index else old_index,
            None if new is None or -1 in new_index else new_index,
        )


def _paired_labels(old: Axis | None, new: Axis | None) -> list[tuple[int, int]]:
    """Places with the same label, or else with the same number, as after a renaming. -1 is no place."""
    before, after = (_numbered(axis.labels.values.tolist() if axis else []) for axis in (old, new))
    places = {label: place for place, label in enumerate(before)}
    unmatched = set(range(len(before))) - {places[label] for label in after if label in places}
    pairs = [(places.get(label, place if place in unmatched else -1), place) for place, label in enumerate(after)]
    return pairs + [(place, -1) for place in sorted(unmatched - {old_place for old_place, _ in pairs})]


def _numbered(labels: list[Any]) -> list[tuple[Any, int]]:
    """Each label with how often it came before, so that equal ones stay apart. An empty one goes by its place."""
    seen: Counter[Any] = Counter()
    numbered = []
    for place, label in enumerate(labels):
        key = (None, place) if is_blank(label) else label.en if isinstance(label, Text) else label
        numbered.append((key, seen[key]))
        seen[key] += 1
    return numbered


def _changed_results(old: pd.DataFrame | None, new: pd.DataFrame | None) -> pd.DataFrame:
    names = next(frame.index.names for frame in (new, old) if frame is not None)
    before, after = (_values(frame if frame is None or frame.index.names == names else None) for frame in (old, new))
    rows = []
    for key in after | before:
        was, is_now = before.get(key), after.get(key)
        change = _change(was, is_now)
        if was != is_now and (change is None or abs(change) > RELATIVE_TOLERANCE * abs(was or 0)):
            (labels, _), column = key
            rows.append([*labels, column, was, is_now, change, change / abs(was) if change and was else None])
    return pd.DataFrame(rows, columns=[*names, *_RESULT_COLUMNS])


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


def _change(old: object, new: object) -> float | None:
    if isinstance(old, float | int) and isinstance(new, float | int) and math.isfinite(new - old):
        return float(new - old)
    return None


def _warnings(inspection: Inspection) -> Iterator[Note]:
    path, faults = inspection.opened.path, inspection.faults
    if not inspection.has_usable_inputs:
        yield Note("bad_input", say.NO_RESULTS.format(path, (inspection.unusable or faults)[0].message()))
    elif faults:
        yield Note("damaged", say.HAS_FINDINGS.format(path=path, count=len(faults)))
    if not inspection.solved.is_current:
        yield Note("stale", say.SOLVED_AFRESH.format(path))
