"""formualizer: the fast default."""

from collections.abc import Mapping
from typing import Any

import formualizer

from workbook_engine.book.compare import ErrorValue, Grids
from workbook_engine.xlsx.extent import extents

_ERRORS = {"Div": "#DIV/0!", "Na": "#N/A", "Name": "#NAME?"}


def recalculate(content: bytes) -> Grids:
    """Return every cell of the file, worked out afresh."""
    return evaluate(load(content), extents(content))


def load(content: bytes) -> formualizer.Workbook:
    """Hand the file to the library, which works nothing out yet."""
    one_thread = formualizer.EvaluationConfig()
    one_thread.enable_parallel = False  # threads gain nothing on these books, and a batch has a process on every core
    return formualizer.Workbook.from_bytes(content, config=formualizer.WorkbookConfig(eval_config=one_thread))


def evaluate(workbook: formualizer.Workbook, sizes: Mapping[str, tuple[int, int]]) -> Grids:
    """Work the workbook out, and read as many rows and columns of each sheet as `sizes` says."""
    workbook.evaluate_all()
    grids = {}
    for name, (rows, columns) in sizes.items():
        values = workbook.sheet(name).get_values(formualizer.RangeAddress(name, 1, 1, rows, columns))
        grids[name] = [_with_errors(row) if dict in map(type, row) else row for row in values]
    return grids


def _with_errors(row: list[Any]) -> list[Any]:
    """Return the row with an `ErrorValue` in place of each error, which the library gives as a dict."""
    return [_error(value) if type(value) is dict else value for value in row]


def _error(value: dict[str, Any]) -> ErrorValue:
    """Spell one of the library's errors as a spreadsheet does, such as #VALUE! for the kind Value."""
    kind = str(value.get("kind"))
    return ErrorValue(_ERRORS.get(kind, f"#{kind.upper()}!"))
