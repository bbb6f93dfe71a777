"""Sum up a column in which some cells look empty. Each figure is 0 if the column has no number."""

import numpy as np

from workbook_engine.book import Block, working
from workbook_engine.book.functions import COUNT, COUNTIF, IF, INT, MAX, MIN, SMALL
from workbook_engine.text import Term


def greatest_of(term: Term, column: Block) -> Block:
    """Return the greatest number in `column`."""
    cells = column.over()
    return working(term, (), IF(COUNT(cells) > 0, MAX(cells), 0), np.nan_to_num(np.fmax.reduce(column.values)))


def ends_of(column: Block, least: Term, greatest: Term) -> tuple[Block, Block]:
    """Return the least and the greatest number in `column`."""
    cells = column.over()
    lowest = working(least, (), IF(COUNT(cells) > 0, MIN(cells), 0), np.nan_to_num(np.fmin.reduce(column.values)))
    return lowest, greatest_of(greatest, column)


def median_of(term: Term, column: Block) -> Block:
    """Return the median of the positive numbers in `column`."""
    cells = column.over()
    count = COUNTIF(cells, ">0")
    # The numbers that are not positive sort first, so SMALL skips them. For an odd count the middle two are the same.
    not_positive = COUNT(cells) - count
    lower_middle = SMALL(cells, not_positive + INT((count + 1) / 2))
    upper_middle = SMALL(cells, not_positive + INT(count / 2) + 1)
    positive = column.values[column.values > 0]
    expected = np.median(positive) if positive.size else 0
    return working(term, (), IF(count > 0, (lower_middle + upper_middle) / 2, 0), expected)
