"""Catch at age, followed along its year classes. Tables are years by ages, and may end in spare rows and columns."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Flags, Floats


def extent(catch: Floats) -> tuple[int, int]:
    """The years and the ages up to the last that holds a number."""
    rows, columns = np.nonzero(~np.isnan(catch))
    return int(rows.max(initial=-1)) + 1, int(columns.max(initial=-1)) + 1


def survival_to_age(m: Floats) -> Floats:
    """The share of recruits that would reach each age with no fishing. Ages run along the last axis."""
    return np.exp(m - np.cumsum(m, axis=-1))


def recruits_per_catch(m: Floats) -> Floats:
    """The recruits that it takes to give one fish caught in the middle of each age (equation 4-2-4)."""
    return np.exp(np.cumsum(m, axis=-1) - m / 2)


@dataclass(frozen=True)
class Diagonals:
    """Where each age of each year class lies in the table. The first class is the oldest of the first year."""

    row: NDArray[np.intp]
    inside: Flags
    rows: int

    @classmethod
    def of(cls, shape: tuple[int, ...], years: int, ages: int) -> "Diagonals":
        rows, columns = shape
        year_class, age = np.indices((rows + columns - 1, columns))
        row = year_class + age - (ages - 1)
        return cls(row.clip(0, rows - 1), (row >= 0) & (row < years) & (age < ages), rows)

    def by_class(self, table: Floats) -> Floats:
        """Years by ages become year classes by ages, with 0 outside the years."""
        return np.where(self.inside, np.take_along_axis(table, self.row, axis=0), 0.0)

    def by_year(self, table: Floats) -> Floats:
        """The way back."""
        turned = np.zeros((self.rows, table.shape[1]))
        turned[self.row[self.inside], np.nonzero(self.inside)[1]] = table[self.inside]
        return turned
