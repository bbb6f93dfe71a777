"""Follow catch at age along its year classes. Tables are years by ages, and may end in spare rows and columns."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Flags, Floats


def extent(catch: Floats) -> tuple[int, int]:
    """Count the years and the ages up to the last that holds a number."""
    rows, columns = np.nonzero(~np.isnan(catch))
    return int(rows.max(initial=-1)) + 1, int(columns.max(initial=-1)) + 1


def survival_to_age(m: Floats) -> Floats:
    """Return the share of recruits that would reach each age with no fishing. Ages run along the last axis."""
    return np.exp(m - np.cumsum(m, axis=-1))


def recruits_per_catch(m: Floats) -> Floats:
    """Return the recruits that it takes to give one fish caught in the middle of each age (equation 4-2-4)."""
    return np.exp(np.cumsum(m, axis=-1) - m / 2)


@dataclass(frozen=True)
class Diagonals:
    """This says where each age of each year class lies in the table. The first class is the first year's oldest."""

    row: NDArray[np.intp]  # year classes by ages: the table's row for the year in which the class has that age
    inside: Flags  # whether that year and age are in use; `row` has no meaning elsewhere
    rows: int  # in the table, spare ones included

    @classmethod
    def of(cls, shape: tuple[int, ...], years: int, ages: int) -> "Diagonals":
        """Map a table of `shape`, of which the first `years` and `ages` are in use."""
        rows, columns = shape
        year_class, age = np.indices((rows + columns - 1, columns))
        row = year_class + age - (ages - 1)
        inside = (row >= 0) & (row < years) & (age < ages)
        return cls(row=row.clip(0, rows - 1), inside=inside, rows=rows)

    def by_class(self, table: Floats) -> Floats:
        """Turn years by ages into year classes by ages, with 0 outside the years."""
        return np.where(self.inside, np.take_along_axis(table, self.row, axis=0), 0.0)

    def by_year(self, table: Floats) -> Floats:
        """Turn year classes by ages back into years by ages."""
        turned = np.zeros((self.rows, table.shape[1]))
        _, age = np.nonzero(self.inside)
        turned[self.row[self.inside], age] = table[self.inside]
        return turned
