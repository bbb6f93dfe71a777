"""Points for a scatter chart of a table in which some rows have nothing to draw."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, working
from workbook_engine.book.functions import IF, INDEX, ISNUMBER, MATCH, MAX
from workbook_engine.frame import words as say
from workbook_engine.text import Term


@dataclass(frozen=True)
class DrawnRows:
    """`row` counts from 1, and is 0 throughout while there is nothing to draw."""

    row: Block

    def of(self, block: Block, term: Term | None = None) -> Block:
        (axis,) = self.row.axes
        rows = self.row.values.astype(int)
        cell = INDEX(block.over(axis), self.row)
        formula = IF(self.row > 0, IF(ISNUMBER(cell), cell, 0), 0)
        expected = block.numbers.take(rows - 1, block.axes.index(axis)) * rows.any()
        return working(term or block.term, block.axes, formula, expected, scale=block.scale)


def drawn_rows(drawn: Block) -> DrawnRows:
    """Where the flag `drawn` is 0, a row repeats the last one drawn, or else the first."""
    (axis,) = drawn.axes
    (rows,) = np.nonzero(drawn.values)
    latest = np.maximum(np.cumsum(drawn.values).astype(int) - 1, 0)
    first = IF(MAX(drawn.over()) > 0, MATCH(1, drawn.over(), 0), 0)
    row: Block = working(
        say.ROW_DRAWN,
        (axis,),
        lambda index: IF(drawn > 0, index + 1, row.shift(axis, -1)) if index else first,
        rows[latest] + 1 if rows.size else np.zeros(axis.size),
    )
    return DrawnRows(row)
