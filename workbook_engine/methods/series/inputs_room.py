"""Give a workbook spare rows to type into, and keep the spare rows and columns that it had."""

from typing import Any

import numpy as np

from workbook_engine.frame.case import OR_OLDER, Case
from workbook_engine.frame.given import Draft, Given
from workbook_engine.limits import LIMITS
from workbook_engine.methods.series import MOST_KEYS
from workbook_engine.methods.series.inputs_landings import Landed, typed_periods
from workbook_engine.methods.series.sheet_keys import key_input
from workbook_engine.methods.series.sheet_periods import IN_A_YEAR

_SPARE_PERIODS = {1: 3, 4: 4, 12: 12}  # by the periods in a year
_MOST_SPARE_AGED_ROWS = 150
# These are the axes of each input that may have spare rows or columns.
_AXES = {
    **dict.fromkeys(("year", "part", "checked", "key_number"), ("periods",)),
    **dict.fromkeys(("fish", "kg"), ("periods", "classes")),
    **dict.fromkeys(("grade", "lower", "upper", "grade_begins", "mean_kg"), ("classes",)),
    **dict.fromkeys(("age", "age" + OR_OLDER, "mean", "sd"), ("ages",)),
    **dict.fromkeys(map(key_input, range(MOST_KEYS)), ("classes", "ages")),
    **dict.fromkeys(("aged_year", "aged_part", "aged_grade", "aged_length"), ("aged_rows",)),
    "aged_counts": ("aged_rows", "ages"),
}


def with_room(given: Given, draft: Draft, landed: Landed, earlier: Case | None) -> Draft:
    """Return the draft with spare rows to type into, and every input padded with empty cells to match.

    It also keeps at least as many classes and ages as the `earlier` workbook had.
    """
    class_setting = "grades" if draft.settings["by"] == "grade" else "classes"
    sizes = {name: max(draft.settings[name], earlier.whole(name) if earlier else 0) for name in (class_setting, "ages")}
    sizes["periods"] = _period_rows(given, landed, earlier)
    if "aged_rows" in draft.settings:
        # A row of aged fish is one period and class, so each spare period needs a row for every class.
        spare_aged_rows = (sizes["periods"] - len(landed.periods)) * draft.settings[class_setting]
        sizes["aged_rows"] = _aged_rows(draft.settings["aged_rows"], spare_aged_rows, earlier)

    size_by_axis = {**sizes, "classes": sizes[class_setting]}
    padded = {
        name: _padded(name, cells, [size_by_axis[axis] for axis in _AXES[name]])
        for name, cells in draft.inputs.items()
        if name in _AXES
    }
    return draft | Draft(sizes, padded)


def _period_rows(given: Given, landed: Landed, earlier: Case | None) -> int:
    """Return how many rows the table of periods gets, spare ones included.

    `--spare-rows` decides if it is given. A workbook that a batch regenerates gets no spare rows, since nobody types
    into it. An `earlier` workbook keeps its size until new periods fill it.
    """
    used = len(landed.periods)
    spare = given["spare_rows"]
    if spare is not None:
        return min(used + spare, LIMITS["years"])
    if landed.new and landed.new.frame.attrs.get("regenerated"):  # a batch builds it again, so nobody types into it
        return used
    if earlier:
        size = earlier.whole("periods")
        has_gained_none = used == len(typed_periods(earlier))
        if used < size or (used == size and has_gained_none):
            return size
    return min(used + _SPARE_PERIODS[IN_A_YEAR[landed.kind]], LIMITS["years"])


def _aged_rows(used: int, spare: int, earlier: Case | None) -> int:
    """Return the rows for aged fish: as many as the workbook had while some are spare, or else `spare` more."""
    size = earlier.whole("aged_rows") if earlier else 0
    if used < size:
        return size
    return int(np.clip(used + min(spare, _MOST_SPARE_AGED_ROWS), 1, LIMITS["rows"]))


def _padded(name: str, values: Any, shape: list[int]) -> Any:
    """Return the cells of an input in a larger shape, with the new ones empty."""
    if name in ("grade", "aged_grade"):
        cells = np.full(shape, "", dtype=object)
    elif name.endswith(OR_OLDER):
        cells = np.full(shape, False)
    else:
        cells = np.full(shape, np.nan)
    cells[tuple(slice(size) for size in np.shape(values))] = values
    return cells
