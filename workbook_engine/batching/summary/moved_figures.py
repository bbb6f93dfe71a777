"""Which figures of the last run have moved."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from workbook_engine.batching.state import Made, Row

COLUMNS = ["workbook", "table", "row", "column", "before", "after"]
_TOLERANCE = 1e-9  # of the column's largest figure; less is rounding


def moved_figures(before: Mapping[str, Made], after: Mapping[str, Made]) -> list[Row]:
    """A workbook that is new moves nothing. One that is gone takes its main figures with it."""
    return [
        dict(zip(COLUMNS, (name, result, *change), strict=True))
        for name, old in before.items()
        if name not in after or after[name].fingerprint != old.fingerprint
        for result in _compared(old, name in after)
        for change in _changes(
            old.keys[result], old.results[result], after[name].results.get(result) if name in after else None
        )
    ]


def _compared(made: Made, still_there: bool) -> list[str]:
    """Iterations are the way to a figure, not figures."""
    results = [result for result, keys in made.keys.items() if "iteration" not in keys]
    return results if still_there else results[:1]


def _changes(
    keys: Sequence[str], old: Mapping[str, list[Any]], new: Mapping[str, list[Any]] | None
) -> Iterator[tuple[str, str, float | None, float | None]]:
    for column in (name for name in old if name not in keys):
        before = _figures(old, keys, column)
        after = _figures(new or {}, keys, column)
        floor = _TOLERANCE * max(map(abs, [*before.values(), *after.values()]), default=0) * (keys != ["name"])
        for row in {**before, **after}:
            one = before.get(row)
            other = after.get(row)
            if one is None or other is None or not math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=floor):
                yield row, column, one, other


def _figures(table: Mapping[str, list[Any]], keys: Sequence[str], column: str) -> dict[str, float]:
    """By the words that name each row: `age=3`."""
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
