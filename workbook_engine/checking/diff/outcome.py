"""`diff` returns a `Difference`, whose tables have these rows."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from workbook_engine.building.outcome import Message, json_rows

RESULT_COLUMNS = ["column", "old", "new", "change", "relative_change"]


class InputRow(NamedTuple):
    name: str | None  # of a method's input
    label: str
    sheet: str
    cell: str
    old: object
    new: object
    change: float | None


class FormulaRow(NamedTuple):
    label: str
    sheet: str
    cell: str
    old: object
    new: object


@dataclass(frozen=True)
class Difference:
    """A difference lists only what differs. A value that one side lacks is empty there."""

    method: str | None  # None unless both are ours
    old: Path
    new: Path
    settings: pd.DataFrame
    inputs: pd.DataFrame
    results: Mapping[str, pd.DataFrame]  # by table: what names the row, then the result's column and its two values
    warnings: tuple[Message, ...]
    formulas: pd.DataFrame  # outside the method's own sheets

    def as_json(self) -> dict[str, Any]:
        """Return what `--json` prints."""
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


def change_between(old: object, new: object) -> float | None:
    """Return `new` less `old`, if both are numbers."""
    if isinstance(old, float | int) and isinstance(new, float | int) and math.isfinite(new - old):
        return float(new - old)
    return None


def relative_change(old: object, new: object) -> float | None:
    """Return the change as a share of `old`, if there is a change and `old` is not 0."""
    change = change_between(old, new)
    if change and isinstance(old, float | int) and old:
        return change / abs(old)
    return None
