"""Read the figures by year that come with a table from a `vpa` workbook, and hand them back with it."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from numpy.typing import ArrayLike

from workbook_engine.frame.given import Given


def came_with(given: Given, name: str) -> dict[str, Any]:
    """Return the extra figures that are attached to the table of the option `name`.

    They are kept in pandas `attrs`, on the table as read or on the frame that was passed in. A table from a `vpa`
    workbook brings its figures by year in this way.
    """
    return {**given.table(name).frame.attrs, **getattr(given[name], "attrs", {})}


def figure_by_year(came: Mapping[str, Any], name: str) -> "pd.Series[float]":
    """Return the yearly figure `name` from the result of `came_with`, as a series indexed by year.

    An unknown year is NaN. The series is empty if the table brought no such figure.
    """
    values = came.get(f"{name}_by_year")
    if values is None:
        return pd.Series([], dtype=float)
    return pd.Series(values, index=[int(year) for year in came["years"]], dtype=float)


def as_travelling(years: ArrayLike, **columns: ArrayLike) -> dict[str, Any]:
    """Turn yellow columns by year back into the `attrs` that `figure_by_year` reads.

    This lets a rebuilt workbook receive them with its table again. Rows without a year and empty columns are left out.
    """
    frame = pd.DataFrame({f"{name}_by_year": column for name, column in columns.items()}, index=pd.Index(years))
    frame = frame[frame.index.notna()].dropna(axis=1, how="all")
    if frame.empty:
        return {}
    return {"years": frame.index.tolist()} | {str(name): frame[name].tolist() for name in frame}
