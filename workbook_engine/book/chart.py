"""A chart is plain data here: the blocks to draw, and how. The writer turns it into a native Excel chart."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from workbook_engine.book.block import Block
from workbook_engine.text import Text


@dataclass(frozen=True)
class Series:
    """A series is a block to draw.

    A block with two axes gives a series for each label of the axis that `x` does not run along.
    """

    block: Block
    mark: Literal["column", "line", "point"] = "column"
    name: Text | None = None  # by default the block's term
    x: Block | None = None  # its own x values, in a scatter chart
    whiskers: tuple[Block, Block] | None = None  # lengths below and above


@dataclass(frozen=True)
class Chart:
    """A chart draws series against `x`: as categories, or on a number line if `scatter`.

    Excel draws a cell that looks empty as 0, and one such x value spoils a scatter chart: see `frame/chart_cells.py`.
    """

    title: Text
    x: Block
    series: Sequence[Series]
    y_title: Text
    x_title: Text | None = None  # by default the term of `x`
    scatter: bool = False
    stacked: bool = False
    log_y: bool = False
    live_title: Block | None = None  # a cell to take the title from
    rows: int = 17  # its height
    nested: bool = False  # each series of columns stands in front of the one before, of which it is a part
    is_small: bool = False  # one of several in a row, with less room for words

    def x_of(self, series: Series) -> Block:
        """Return the x values of one series: its own if it has any, or else the chart's."""
        if series.x is None:
            return self.x
        return series.x
