"""These functions mark the rows of some markets, species or period. A column that a frame lacks excludes none."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbook_engine.batching.plan.groups import Grain, Scope
from workbook_engine.records import GroupKey, Table
from workbook_engine.records.samples.tally import numbers


def in_scope(rows: pd.DataFrame, scope: Scope) -> NDArray[np.bool_]:
    """Mark the rows of the scope's markets and species."""
    chosen = np.ones(len(rows), dtype=bool)
    for split in ("market", "species"):
        if scope.chooses(split) and split in rows:
            names = rows[split].dropna().unique()
            chosen &= rows[split].isin([name for name in names if scope.admits(split, name)]).to_numpy()
    return chosen


def in_period(rows: pd.DataFrame, grain: Grain, key: GroupKey) -> NDArray[np.bool_]:
    """Mark the rows of a group's period. A row with no month goes by its year."""
    if key.year is None or "year" not in rows:
        return np.ones(len(rows), dtype=bool)
    year = numbers(rows, "year")
    month = numbers(rows, "month")
    months_from_year_0 = 12 * year + month - 1  # as `Grain` counts them
    return np.where(np.isnan(month), year == key.year, np.isin(months_from_year_0, grain.months(key)))


def names_all(rows: pd.DataFrame, scope: Scope) -> bool:
    """Return whether `rows` have a column for each of market and species that the scope selects by.

    Records with no market column cannot belong to a market that was asked for, and likewise for species.
    """
    return all(split in rows for split in ("market", "species") if getattr(scope, split))


def lacks_class(table: Table) -> NDArray[np.bool_]:
    """Mark the landings that have no grade, and no length or age either."""
    frame = table.frame
    if "grade" not in frame or "lower" in frame or "age" in frame:
        return np.zeros(len(frame), dtype=bool)
    return (frame["grade"] == "").to_numpy()
