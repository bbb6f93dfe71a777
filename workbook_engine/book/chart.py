"""Charts as plain data."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from workbook_engine.book.block import Block
from workbook_engine.text import Text


@dataclass(frozen=True)
class Series:
    """A block to draw. One with two axes gives a series for each label of the axis that `x` does not run along."""

    block: Block
    mark: Literal["column", "line", "point"] = "column"
    name: Text | None = None  # by default the block's term
    x: Block | None = None  # its own x values, in a scatter chart
    whiskers: tuple[Block, Block] | None = None  # lengths below and above


@dataclass(frozen=True)
class Chart:
    """Series against `x`: as categories, or on a number line if `scatter`.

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
