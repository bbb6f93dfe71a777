"""This module gives points to a scatter chart of a table in which some rows have nothing to draw."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, working
from workbook_engine.book.functions import IF, INDEX, ISNUMBER, MATCH, MAX
from workbook_engine.frame import words as say
from workbook_engine.text import Term


@dataclass(frozen=True)
class DrawnRows:
    """This maps each row of a table to the row whose point a scatter chart draws for it.

    A row with no point of its own borrows another's. `row` counts from 1, and is all 0 while there is nothing to draw.
    """

    row: Block

    def of(self, block: Block, term: Term | None = None) -> Block:
        """Make the cells to draw for `block`: in each row, the value of the row that it draws."""
        (axis,) = self.row.axes
        cell = INDEX(block.over(axis), self.row)
        formula = IF(self.row > 0, IF(ISNUMBER(cell), cell, 0), 0)

        rows = self.row.values.astype(int)
        has_points = rows.any()
        expected = block.numbers.take(rows - 1, block.axes.index(axis)) * has_points
        return working(term or block.term, block.axes, formula, expected, scale=block.scale)


def drawn_rows(drawn: Block) -> DrawnRows:
    """Let each row whose flag `drawn` is 0 repeat the last row that is drawn, or else the first that will be."""
    (axis,) = drawn.axes

    def formula(index: int) -> Expr:
        if index == 0:
            return IF(MAX(drawn.over()) > 0, MATCH(1, drawn.over(), 0), 0)
        return IF(drawn > 0, index + 1, row.shift(axis, -1))

    rows_with_points = np.flatnonzero(drawn.values) + 1
    if rows_with_points.size:
        points_so_far = np.cumsum(drawn.values).astype(int)
        expected = rows_with_points[np.maximum(points_so_far - 1, 0)]
    else:
        expected = np.zeros(axis.size, dtype=int)
    row: Block = working(say.ROW_DRAWN, (axis,), formula, expected)
    return DrawnRows(row)
