"""These gather the cells and the sums that an account shows."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd

from workbook_engine.records import limits
from workbook_engine.records.account import SheetCells, Sum, Taken
from workbook_engine.records.files.grid import Grid, Indices, shown

_SUMMED = ("count", "weight_kg", "boxes", "catch", "effort")
_MOST_SUMS = 60


class Marks:
    """Marks say how each cell was taken, by its place in the sheet. A later mark replaces an earlier one."""

    def __init__(self) -> None:
        self._taken: dict[tuple[str, int, int], Taken] = {}  # by the sheet, the row from 1 and the column from 0

    def mark(self, grid: Grid, rows: Indices | Sequence[int], columns: Iterable[int], taken: Taken) -> None:
        """Mark a grid's cells in these rows and columns, as far as they lie in the part of the sheet that is shown."""
        rows = np.asarray(rows, dtype=int)
        rows = rows[(rows >= 0) & (rows < grid.height)]
        for column in columns:
            sheet_rows, sheet_columns = grid.at(rows, column)
            is_shown = (sheet_rows <= limits.SHOWN_ROWS) & (sheet_columns < limits.SHOWN_COLUMNS)
            places = zip(sheet_rows[is_shown].tolist(), sheet_columns[is_shown].tolist(), strict=True)
            self._taken |= {(grid.sheet, *place): taken for place in places}

    def put(self, sheet: str, row: int, column: int, taken: Taken) -> None:
        """Mark one cell, as the sheet numbers it."""
        self._taken[sheet, row, column] = taken

    def update(self, other: "Marks") -> None:
        """Add the marks of another reading."""
        self._taken |= other._taken

    def as_totals(self, rows: set[tuple[str, int]]) -> None:
        """Mark as totals what was taken for amounts in these rows of these sheets."""
        self._taken |= {cell: "total" for cell, taken in self._taken.items() if taken == "amount" and cell[:2] in rows}

    def sheet(self, grid: Grid, otherwise: Taken) -> SheetCells:
        """Return a sheet's first cells with their marks. A filled cell that has none is marked `otherwise`."""
        rows = range(min(grid.height, limits.SHOWN_ROWS))
        cells = [[shown(column[row]) for column in grid.columns[: limits.SHOWN_COLUMNS]] for row in rows]

        def taken(row: int, column: int, text: str) -> Taken:
            mark = self._taken.get((grid.sheet, row + 1, column), otherwise)
            return mark if text or mark == "fault" else ""

        marks = [[taken(row, column, text) for column, text in enumerate(line)] for row, line in enumerate(cells)]
        return SheetCells(
            name=grid.sheet,
            cells=cells,
            taken=marks,
            rows=grid.height,
            columns=len(grid.columns),
            hidden_rows=list(grid.hidden_rows),
        )


def sums_of(frame: pd.DataFrame, kind: str) -> list[Sum]:
    """Add up the amounts of a tidy frame in all, and by each of its labels that has few values."""
    if kind == "catch":  # it has a column for each age
        frame = frame[["year"]].assign(count=frame.drop(columns="year").sum(axis=1))
    amounts = [name for name in _SUMMED if name in frame and frame[name].notna().any()]
    if not amounts or kind in ("at-age", "index"):
        return []
    sums = [Sum("", "", {name: float(frame[name].sum()) for name in amounts})]
    for by in (name for name in ("year", "market", "species", "gear", "grade") if name in frame):
        parts = frame.groupby(by, observed=True)[amounts].sum()
        is_never_named = list(parts.index) == [""]
        if len(parts) <= _MOST_SUMS and not is_never_named:
            sums += [
                Sum(by, str(label), {name: float(row[name]) for name in amounts}) for label, row in parts.iterrows()
            ]
    return sums
