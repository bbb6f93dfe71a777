"""A workbook has spare rows for years to come. The report shows the last years of the data without them."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import only_where
from workbook_engine.book import Axis, Block, Expr, answer, working
from workbook_engine.book.functions import AND, IF, IFERROR, INDEX, ISNUMBER, MATCH, MAX, MIN, N, echo, shown_if
from workbook_engine.fishery.stock_report import words as say
from workbook_engine.text import Term


@dataclass(frozen=True)
class RecentYears:
    """These are rows that end with the last year. Where there are too few years to fill them, the rest look empty."""

    axis: Axis
    row: Block  # where each year stands among all the years, counting from 1; 0 in an empty row

    def of(self, block: Block, term: Term | None = None) -> Block:
        """Return the rows of `block`, whose first axis is all the years, that fall in the recent years."""
        all_years, *across = block.axes
        formula = IF(self.row > 0, echo(INDEX(block.over(all_years), self.row)), "")
        rows = self.row.values.astype(int)
        expected = block.values[rows - 1]
        expected[rows == 0] = "" if expected.dtype == object else np.nan
        return answer(term or block.term, (self.axis, *across), formula, expected, scale=block.scale)


def recent_years(year: Block, last_year: Block, count: int = 10) -> RecentYears:
    """Make `count` rows that end with `last_year`. `year` holds all the years, and may look empty in spare rows."""
    axis = Axis(say.YEAR, count, say.YEAR_PATTERN)
    expected_last = float(last_year.numbers)
    typed_years = year.values[~np.isnan(year.values)]
    earliest = typed_years.min() if typed_years.size else 0
    start = MAX(MIN(year.over()), N(last_year) - (count - 1))
    first = working(say.FIRST_SHOWN, (), start, max(earliest, expected_last - (count - 1)))

    def label(step: int) -> Expr:
        return shown_if(AND(N(last_year) > 0, first + step <= N(last_year)), first + step)

    expected_years = first.value + np.arange(count)
    is_shown = (expected_last > 0) & (expected_years <= expected_last)
    shown = axis.label_with(working(say.YEAR, (axis,), label, only_where(is_shown, expected_years)))
    is_same = shown.values[:, None] == year.values
    expected_rows = np.where(is_same.any(axis=1), is_same.argmax(axis=1) + 1, 0)
    found = IF(ISNUMBER(shown), IFERROR(MATCH(shown, year.over(), 0), 0), 0)
    return RecentYears(axis, working(say.ROW_OF_YEAR, (axis,), found, expected_rows))
