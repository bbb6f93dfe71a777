"""Results as the tables that Python and `--json` give."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.book import Axis, Block


def result_table(keys: Mapping[str, object], columns: Mapping[str, object], *, where: object = None) -> pd.DataFrame:
    """A table of results whose rows are named by `keys`. `where` leaves out spare rows."""
    frame = pd.DataFrame({name: _values(column) for name, column in {**keys, **columns}.items()})
    if where is not None:
        frame = frame[np.asarray(where, dtype=bool)]
    for key in keys:
        if frame[key].dtype == float and (frame[key] % 1 == 0).all():
            frame[key] = frame[key].astype(int)
    return frame.set_index(list(keys))


def summary_table(values: Mapping[str, Block | float]) -> pd.DataFrame:
    return result_table({"name": list(values)}, {"value": [float(_values(value)) for value in values.values()]})


def _values(column: object) -> Any:
    """A column may be given as its block, or as the axis that it labels."""
    column = column.labels if isinstance(column, Axis) else column
    if isinstance(column, Block):
        return column.values
    return column
