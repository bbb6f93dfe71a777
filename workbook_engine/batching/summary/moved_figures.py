"""This module finds the figures of the last run that have moved."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from workbook_engine.batching.state import Made, Row

COLUMNS = ["workbook", "table", "row", "column", "before", "after"]
_TOLERANCE = 1e-9  # of the column's largest figure; less is rounding


def moved_figures(before: Mapping[str, Made], after: Mapping[str, Made]) -> list[Row]:
    """Return a row for each figure that differs between two runs' workbooks.

    A new workbook gives no rows. For one that is gone, only its first table of results is listed.
    """
    rows = []
    for name, old in before.items():
        new = after.get(name)
        if new and new.fingerprint == old.fingerprint:
            continue
        for result in _compared(old, still_there=new is not None):
            new_table = new.results.get(result, {}) if new else {}
            for change in _changes(old.keys[result], old.results[result], new_table):
                rows.append(dict(zip(COLUMNS, (name, result, *change), strict=True)))
    return rows


def _compared(made: Made, still_there: bool) -> list[str]:
    """Return the names of the results to compare, or just the first if the workbook is gone.

    Tables by iteration are left out, since they are only steps towards a figure.
    """
    results = [result for result, keys in made.keys.items() if "iteration" not in keys]
    return results if still_there else results[:1]


def _changes(
    keys: Sequence[str], old: Mapping[str, list[Any]], new: Mapping[str, list[Any]]
) -> Iterator[tuple[str, str, float | None, float | None]]:
    """Yield the row, the column and both values of each figure that differs between two versions of a result.

    `keys` are the columns that name a row. A figure that only one version has is None in the other. A difference that
    is tiny beside the column's largest figure is rounding, and does not count.
    """
    for column in old:
        if column in keys:
            continue
        before = _figures(old, keys, column)
        after = _figures(new, keys, column)
        if keys == ["name"]:  # named figures have units of their own, so the largest says nothing of the rest
            rounding = 0.0
        else:
            rounding = _TOLERANCE * max(map(abs, [*before.values(), *after.values()]), default=0)
        for row in {**before, **after}:
            old_value = before.get(row)
            new_value = after.get(row)
            if old_value is None or new_value is None:
                has_moved = True
            else:
                has_moved = not math.isclose(old_value, new_value, rel_tol=_TOLERANCE, abs_tol=rounding)
            if has_moved:
                yield row, column, old_value, new_value


def _figures(table: Mapping[str, list[Any]], keys: Sequence[str], column: str) -> dict[str, float]:
    """Return a column's numbers by the words that name each row, such as `age=3`."""
    if not {column, *keys} <= table.keys():
        return {}
    return {
        " ".join(_named(key, table[key][position]) for key in keys): value
        for position, value in enumerate(table[column])
        if isinstance(value, int | float) and math.isfinite(value)
    }


def _named(key: str, value: object) -> str:
    if key == "name":
        return str(value)
    if isinstance(value, float):
        return f"{key}={value:g}"
    return f"{key}={value}"
