"""Judge level and trend as prefectures publish them, for the last year and again for the year before."""

from collections.abc import Mapping

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    INDEX,
    INT,
    ISNUMBER,
    MATCH,
    MAX,
    MIN,
    ROUND,
    SMALL,
    SUMPRODUCT,
    flag,
    or_zero,
    ratio,
    shown_if,
)
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.numerics import DECIMALS, boundary, latest, level_of, side_of, slope
from workbook_engine.methods.status.sheet_entries import FEWEST_FOR_TREND, History
from workbook_engine.methods.status.sheet_years import YearsUsed
from workbook_engine.text import Term, Text

FEWEST_YEARS = 5


class Judgement:
    """This lays out the stock's level and trend in the last year of a series.

    Each is -1, 0 or 1. The figures are 0 until `with_judgement` is ready. That takes enough years and all the
    criteria.
    """

    def __init__(self, given: History, row: Block, series: Block, must_end_at: Block | None = None) -> None:
        """Lay out the judgement of `series`, a column by year in which a year without a figure looks empty.

        `row` numbers the rows from 1. If `must_end_at` is given, the last figure must be in that row, so that an older
        year cannot pass for the year wanted.
        """
        self._given = given
        self._row = row
        self.series = series
        self._count_years(must_end_at)
        self._judge_level()
        self._judge_trend()

    def sections(self) -> list[Section]:
        """Return the working cells."""
        counts = [self.count, self.last_row, self.fewest, self.fewest_for_trend, self.with_judgement.ready]
        ends = [self.first_year, self.last_year, self.last]
        return [
            Figures([*counts, *ends]),
            Figures([*self._ranks, self.low, self.high, self.level], say.LEVEL),
            Figures([*self._line, self.change, self.trend], say.TREND),
            Table(
                self._given.years, [self.has_value, self._value_row, self.in_trend, self._value], caption=say.BY_YEAR
            ),
        ]

    def in_words(self, term: Term, side: Block, words: Mapping[str, Text]) -> Block:
        """Return the word for the level or the trend. `words` run from the lowest to the highest."""
        below, between, above = words.values()
        formula = IF(self.with_judgement.ready > 0, IF(side > 0, above, IF(side < 0, below, between)), "")
        word = words[code_of(side, words)] if self.with_judgement else ""
        return working(term, (), formula, np.array(word, object))

    def _count_years(self, must_end_at: Block | None) -> None:
        """Lay out which years have a figure and which make the trend, and from those the gate `with_judgement`."""
        given = self._given
        series = self.series
        rows = series.axes
        is_known = ~np.isnan(series.values)
        self.has_value = working(say.HAS_VALUE, rows, flag(ISNUMBER(series)), is_known)
        self._value = working(given.of_judged(say.VALUE_OR_ZERO), rows, or_zero(series), series.numbers)
        value_row = working(say.VALUE_ROW, rows, self.has_value * self._row, is_known * self._row.values)
        self._value_row = value_row
        self.last_row = working(say.LAST_ROW, (), MAX(value_row.over()), value_row.values.max())
        is_recent = latest(is_known, given.trend_years.numbers.item())
        recent = value_row > MAX(self.last_row - or_zero(given.trend_years), 0)
        self.in_trend = working(say.IN_TREND, rows, flag(recent), is_recent)
        self.count = working(say.COUNT, (), self.has_value.total(), is_known.sum())
        self.fewest = constant(say.FEWEST, FEWEST_YEARS)
        self.fewest_for_trend = constant(say.FEWEST_FOR_TREND, FEWEST_FOR_TREND)

        conditions = [
            self.count >= self.fewest,
            self.in_trend.total() >= self.fewest_for_trend,
            COUNT(*given.rules).eq(len(given.rules)),
        ]
        has_rules = not np.isnan([rule.value for rule in given.rules]).any()
        is_ready = is_known.sum() >= FEWEST_YEARS and is_recent.sum() >= FEWEST_FOR_TREND and has_rules
        if must_end_at is not None:
            conditions.append(self.last_row.eq(must_end_at))
            is_ready = is_ready and self.last_row.value == must_end_at.value
        self.with_judgement = Once(working(say.READY, (), flag(AND(*conditions)), is_ready))

    def _judge_level(self) -> None:
        """Lay out the first and last years, the two boundaries, and the level of the last figure against them.

        A figure on a boundary is at the middle level, but 0 is always low. `level_of` is the NumPy twin.
        """
        given = self._given
        with_judgement = self.with_judgement
        year = given.years.labels
        first_index, last_index = np.flatnonzero(self.has_value.values)[[0, -1]] if with_judgement else (0, 0)
        first_row = MATCH(1, self.has_value.over(), 0)
        self.first_year = with_judgement.figure(
            say.FIRST_YEAR, or_zero(INDEX(year.over(), first_row)), year.numbers[first_index]
        )
        self.last_year = with_judgement.figure(
            say.LAST_YEAR, or_zero(INDEX(year.over(), self.last_row)), year.numbers[last_index]
        )
        self.last = value = with_judgement.figure(
            given.of_judged(say.LAST_VALUE), INDEX(self._value.over(), self.last_row), self.series.values[last_index]
        )
        self._ranks: list[Block] = []
        self.low = self._boundary(given.low_below, say.LOW_RANK, say.LOW)
        self.high = self._boundary(given.high_above, say.HIGH_RANK, say.HIGH)
        above_high = ROUND((value - self.high) / value, DECIMALS) > 0
        below_low = ROUND((self.low - value) / value, DECIMALS) > 0
        formula = IF(value > 0, IF(above_high, 1, IF(below_low, -1, 0)), -1)
        self.level = with_judgement.figure(
            say.LEVEL_SIDE, formula, level_of(value.value, self.low.value, self.high.value)
        )

    def _boundary(self, share: Block, rank_term: Term, term: Term) -> Block:
        """Return the boundary between two levels that lies at `share` of the series.

        It is that quantile, interpolated between two neighbours in sorted order. While the input `by_range` is 1, it is
        instead that share of the way from the least value to the greatest.
        """
        given = self._given
        with_judgement = self.with_judgement
        cells = self.series.over()
        rank = with_judgement.figure(rank_term, 1 + share * (self.count - 1), 1 + share.value * (self.count.value - 1))
        self._ranks.append(rank)
        below = SMALL(cells, INT(rank))
        above = SMALL(cells, MIN(INT(rank) + 1, self.count))
        in_range = MIN(cells) + share * (MAX(cells) - MIN(cells))
        formula = IF(or_zero(given.by_range) > 0, in_range, below + (rank - INT(rank)) * (above - below))
        expected = boundary(self.series.values, share.value, by_range=given.by_range.value > 0) if with_judgement else 0
        return with_judgement.figure(given.of_judged(term), formula, expected, scale=self._value.values.max())

    def _judge_trend(self) -> None:
        """Lay out the trend, from the slope of a straight line through the last years divided by their mean.

        The trend is 1 or -1 if that yearly change exceeds the input `trend_change` upward or downward, and otherwise 0.
        """
        given = self._given
        with_judgement = self.with_judgement
        flags = self.in_trend.over()
        rows = self._row.over()
        values = self._value.over()
        is_used = self.in_trend.values > 0

        def mean_of(term: Term, column: Block) -> Block:
            expected = column.values[is_used].mean() if with_judgement else 0
            return with_judgement.figure(term, SUMPRODUCT(flags, column.over()) / self.in_trend.total(), expected)

        mean_row = mean_of(say.MIDDLE_ROW, self._row)
        mean = mean_of(given.of_judged(say.TREND_MEAN), self._value)
        # The least-squares slope, in which the flags keep only the trend's years.
        cross_products = SUMPRODUCT(flags * (rows - mean_row) * (values - mean))
        squares = SUMPRODUCT(flags * (rows - mean_row) * (rows - mean_row))
        slope_formula = cross_products / squares
        expected = slope(self._value.values, is_used) if with_judgement else 0
        rise = with_judgement.figure(given.of_judged(say.SLOPE), slope_formula, expected, scale=mean.value)
        self._line = [mean_row, mean, rise]
        self.change = change = with_judgement.figure(
            say.CHANGE, ratio(rise, mean), divide(rise.value, mean.value), scale=1
        )
        threshold = given.trend_change
        rises = ROUND(change - threshold, DECIMALS) > 0
        falls = ROUND(-threshold - change, DECIMALS) > 0
        expected_trend = side_of(change.value, -threshold.value, threshold.value)
        self.trend = with_judgement.figure(say.TREND_SIDE, IF(rises, 1, IF(falls, -1, 0)), expected_trend)


def code_of(side: Block, words: Mapping[str, Text]) -> str:
    """Return the key of `words` for a side of -1, 0 or 1. `words` run from the lowest to the highest."""
    return list(words)[int(side.value) + 1]


def judgements(given: History, used: YearsUsed) -> tuple[Judgement, Judgement, list[Sheet]]:
    """Return the level and trend of the last year, those of the year before, and the sheets of both.

    The earlier ones are recomputed from today's series without its last year, for the report to compare with.
    """
    now = Judgement(given, used.row, used.judged)
    row_before = working(say.ROW_BEFORE, (), now.last_row - 1, now.last_row.value - 1)
    without_last_year = working(
        used.judged.term,
        used.judged.axes,
        shown_if(used.row <= row_before, used.judged),
        only_where(used.row.values <= row_before.value, used.judged.values),
    )
    earlier = Judgement(given, used.row, without_last_year, must_end_at=row_before)
    earlier_sections: list[Section] = [
        Figures([row_before]),
        *earlier.sections(),
        Table(given.years, [without_last_year]),
    ]
    sheets = [
        Sheet(say.LEVEL_SHEET, say.LEVEL_TITLE, now.sections(), say.LEVEL_NOTE),
        Sheet(say.EARLIER_SHEET, say.EARLIER_TITLE, earlier_sections, say.EARLIER_NOTE, context=say.EARLIER_SHEET),
    ]
    return now, earlier, sheets
