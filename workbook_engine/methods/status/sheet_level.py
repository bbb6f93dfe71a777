"""Level and trend, as prefectures publish them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Figures, Section, Sheet, working
from workbook_engine.book.functions import IF, INDEX, INT, MATCH, MAX, MIN, ROUND, SMALL, SUM, SUMPRODUCT
from workbook_engine.methods.status import words as say
from workbook_engine.methods.status.numerics import DECIMALS, boundary, side_of, slope
from workbook_engine.methods.status.sheet_series import History, YearsUsed
from workbook_engine.text import Term, Text


@dataclass(frozen=True)
class Judgement:
    """`verdicts` are the codes of the level and the trend, and empty until there are any."""

    first_year: Block
    last_year: Block
    last_index: Block
    low: Block
    high: Block
    change: Block
    level: Block
    trend: Block
    verdicts: Mapping[str, str]
    sheet: Sheet


def judgement(given: History, used: YearsUsed) -> Judgement:
    once = used.once
    year = given.years.labels
    known = given.known_index
    first, last = np.flatnonzero(~np.isnan(known))[[0, -1]] if once else (0, 0)
    first_year = once.figure(
        say.FIRST_YEAR, SUM(INDEX(year.over(), MATCH(1, used.has_index.over(), 0))), year.numbers[first]
    )
    last_year = once.figure(say.LAST_YEAR, SUM(INDEX(year.over(), used.last_index_row)), year.numbers[last])
    last_index = once.figure(given.of_index(say.LAST_INDEX), INDEX(used.index.over(), used.last_index_row), known[last])
    low_rank, low = _boundary(given, used, given.low_below, say.LOW_RANK, say.LOW)
    high_rank, high = _boundary(given, used, given.high_above, say.HIGH_RANK, say.HIGH)
    trend_figures, change = _yearly_change(given, used)

    level_side = side_of(last_index.value, low.value, high.value, last_index.value)
    is_high, is_low = (ROUND(gap / last_index, DECIMALS) > 0 for gap in (last_index - high, low - last_index))
    level = once.figure(say.LEVEL_SIDE, IF(is_high, 1, IF(is_low, -1, 0)), level_side)
    least = given.trend_change
    rises, falls = (ROUND(gap, DECIMALS) > 0 for gap in (change - least, -least - change))
    trend_side = side_of(change.value, -least.value, least.value)
    trend = once.figure(say.TREND_SIDE, IF(rises, 1, IF(falls, -1, 0)), trend_side)
    level_word = _word(say.LEVEL, say.LEVELS, level, used)
    trend_word = _word(say.TREND, say.TRENDS, trend, used)

    sections: list[Section] = [
        Figures([first_year, last_year, last_index, low_rank, high_rank, low, high, level, level_word], say.LEVEL),
        Figures([*trend_figures, change, trend, trend_word], say.TREND),
    ]
    if once:
        verdicts = {"level": list(say.LEVELS)[level_side + 1], "trend": list(say.TRENDS)[trend_side + 1]}
    else:
        verdicts = {}
    sheet = Sheet(say.LEVEL_SHEET, say.LEVEL_TITLE, sections, say.LEVEL_NOTE)
    return Judgement(
        first_year=first_year,
        last_year=last_year,
        last_index=last_index,
        low=low,
        high=high,
        change=change,
        level=level_word,
        trend=trend_word,
        verdicts=verdicts,
        sheet=sheet,
    )


def _boundary(given: History, used: YearsUsed, share: Block, rank_term: Term, term: Term) -> tuple[Block, Block]:
    """The quantile lies between two neighbours in the sorted series."""
    once = used.once
    series = given.index.over()
    rank = once.figure(rank_term, 1 + share * (used.count - 1), 1 + share.value * (used.count.value - 1))
    below = SMALL(series, INT(rank))
    above = SMALL(series, MIN(INT(rank) + 1, used.count))
    in_range = MIN(series) + share * (MAX(series) - MIN(series))
    formula = IF(SUM(given.by_range) > 0, in_range, below + (rank - INT(rank)) * (above - below))
    if once:
        expected = boundary(given.known_index, share.value, by_range=given.by_range.value > 0)
    else:
        expected = 0
    return rank, once.figure(given.of_index(term), formula, expected)


def _yearly_change(given: History, used: YearsUsed) -> tuple[list[Block], Block]:
    """The slope of a straight line through the last years, over their mean."""
    once = used.once
    flags = used.in_trend.over()
    rows = used.row.over()
    index = used.index.over()
    is_used = used.in_trend.values > 0
    means = [np.mean(block.values[is_used]) if once else 0 for block in (used.row, used.index)]
    middle = once.figure(say.MIDDLE_ROW, SUMPRODUCT(flags, rows) / used.in_trend.total(), means[0])
    mean = once.figure(given.of_index(say.TREND_MEAN), SUMPRODUCT(flags, index) / used.in_trend.total(), means[1])
    line = SUMPRODUCT(flags * (rows - middle) * (index - mean)) / SUMPRODUCT(flags * (rows - middle) * (rows - middle))
    rise = once.figure(given.of_index(say.SLOPE), line, slope(used.index.values, is_used) if once else 0, mean.value)
    return [middle, mean, rise], once.figure(say.CHANGE, rise / mean, rise.values / mean.values, scale=1)


def _word(term: Term, words: Mapping[str, Text], side: Block, used: YearsUsed) -> Block:
    below, between, above = in_order = list(words.values())
    formula = IF(used.once.ready > 0, IF(side > 0, above, IF(side < 0, below, between)), "")
    return working(term, (), formula, np.array(in_order[int(side.value) + 1] if used.once else "", object))
