"""Read the figures by year that come with a table from a `vpa` workbook, and hand them back with it."""

from collections.abc import Mapping
from typing import Any

import pandas as pd
from numpy.typing import ArrayLike

from workbook_engine.frame.given import Given


def came_with(given: Given, name: str) -> dict[str, Any]:
    """Return the figures that travel with the table of this option."""
    return {**given.table(name).frame.attrs, **getattr(given[name], "attrs", {})}


def figure_by_year(came: Mapping[str, Any], name: str) -> "pd.Series[float]":
    """Return one of those figures by year, with NaN where it is not known. It is empty if it did not come."""
    values = came.get(f"{name}_by_year")
    if values is None:
        return pd.Series([], dtype=float)
    return pd.Series(values, index=[int(year) for year in came["years"]], dtype=float)


def as_travelling(years: ArrayLike, **columns: ArrayLike) -> dict[str, Any]:
    """Return yellow columns in the form in which they came. Rows without a year are left out."""
    frame = pd.DataFrame({f"{name}_by_year": column for name, column in columns.items()}, index=pd.Index(years))
    frame = frame[frame.index.notna()].dropna(axis=1, how="all")
    if frame.empty:
        return {}
    return {"years": frame.index.tolist()} | {str(name): frame[name].tolist() for name in frame}
