"""This module turns blocks into the tables of results that Python and `--json` give."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.book import Axis, Block


def result_table(keys: Mapping[str, object], columns: Mapping[str, object], *, where: object = None) -> pd.DataFrame:
    """Make a table of results whose rows are named by `keys`. `where` leaves out spare rows."""
    frame = pd.DataFrame({name: _values(column) for name, column in {**keys, **columns}.items()})
    if where is not None:
        frame = frame[np.asarray(where, dtype=bool)]
    for key in keys:
        labels = frame[key].to_numpy()
        is_whole = labels.dtype == float and (labels % 1 == 0).all()
        if is_whole:  # so that a year reads 2020 and not 2020.0
            frame[key] = labels.astype(int)
    return frame.set_index(list(keys))


def summary_table(values: Mapping[str, Block | float]) -> pd.DataFrame:
    """Make a table of single figures, with a row for each name."""
    numbers = [float(_values(value)) for value in values.values()]
    return result_table({"name": list(values)}, {"value": numbers})


def _values(column: object) -> Any:
    """Return the values of a column, which may be given as a block, or as an axis for its labels."""
    if isinstance(column, Axis):
        return column.labels.values
    if isinstance(column, Block):
        return column.values
    return column
