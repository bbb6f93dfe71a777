"""The rows of a workbook are periods, of which each belongs to a year and may have landings."""

import numpy as np
from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Figures, Section, Table, constant, working
from workbook_engine.book.block import Formula
from workbook_engine.book.functions import AND, MAX, SUMIF, flag, or_zero
from workbook_engine.fishery.coverage import words as say
from workbook_engine.text import Term

DECIMALS = 9  # figures are rounded to these, so that rounding error decides no comparison


class Rows:
    """This collects the working cells about whole years. An empty cell, or text, is 0 in its own columns."""

    def __init__(self, year: Block, kg: Block, fish: Block | None) -> None:
        (self.axis,) = year.axes
        self._columns: list[Block] = []
        self._figures: list[Block] = []
        self.year = self.column(say.ROW_YEAR, or_zero(year), year.numbers)
        self.kg = self.column(say.LANDED_KG, or_zero(kg), kg.numbers)
        self.fish = None if fish is None else self.column(say.LANDED_FISH, or_zero(fish), fish.numbers)
        either = self.kg if self.fish is None else self.kg + self.fish
        amounts = self.kg.values if self.fish is None else self.kg.values + self.fish.values
        is_landed = (self.year.values > 0) & (amounts > 0)
        self.has_landings = self.column(say.HAS_LANDINGS, flag(AND(self.year > 0, either > 0)), is_landed)
        self.last_year = self.last_of(say.LAST_YEAR, self.has_landings > 0, is_landed)

    def column(self, term: Term, formula: Formula, expected: ArrayLike) -> Block:
        """Make a working column, and give it a place in `sections`."""
        return self.place(working(term, (self.axis,), formula, expected))

    def place(self, column: Block) -> Block:
        """Give a column that was made elsewhere a place in `sections`, and return it."""
        self._columns.append(column)
        return column

    def figure(self, term: Term, formula: Expr, expected: ArrayLike) -> Block:
        """Make a single working cell, and give it a place in `sections`."""
        self._figures.append(working(term, (), formula, expected))
        return self._figures[-1]

    def threshold(self, term: Term, value: float) -> Block:
        """Make a constant, and give it a place in `sections`."""
        self._figures.append(constant(term, value))
        return self._figures[-1]

    def last_of(self, term: Term, when: Expr, holds: ArrayLike) -> Block:
        """Return a cell with the last year in which a condition is true, or 0 if there is none.

        `when` is the condition as a formula, and `holds` is its value by row in NumPy.
        """
        years = self.column(say.CANDIDATE.format(term), flag(when) * self.year, self.year.values * np.asarray(holds))
        return self.figure(term, MAX(years.over()), years.values.max())

    def in_year(self, column: Block, years_back: int = 0) -> Expr:
        """Return the formula that adds up a column over the row's own year, or an earlier one."""
        return SUMIF(self.year.over(), self.year - years_back if years_back else self.year, column.over())

    def by_year(self, values: Floats, years_back: int = 0) -> Floats:
        """Return, for each row, the sum of `values` over its year, or over the year `years_back` earlier.

        This is NumPy's counterpart of the formula from `in_year`.
        """
        is_that_year = self.year.values == (self.year.values - years_back)[:, None]
        return np.asarray(is_that_year @ values, dtype=float)

    def sections(self) -> list[Section]:
        return [Table(self.axis, self._columns, caption=say.BY_ROW), Figures(self._figures)]
