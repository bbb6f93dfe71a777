"""A total catch that is given by month comes out too low for a year that lacks some, which is warned of here."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from workbook_engine.records import words_notes as tell
from workbook_engine.records.coverage.absences import MONTHS
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage, MarketMonth
from workbook_engine.records.coverage.gaps import find_gaps
from workbook_engine.records.coverage.times import months_in_order, time_in_words
from workbook_engine.records.decisions import Reading
from workbook_engine.text import listed

_MOST_YEARS_NAMED = 4


class _Month(NamedTuple):
    """This is one month of one part of the catch. The year is the table's own, and so may be fiscal."""

    part: str
    year: int
    month: int


def warn_of_missing_months(rows: pd.DataFrame, reading: Reading) -> None:
    """Warn of the months that a part lacks in a year for which it has other figures. `rows` are those of one stock.

    A month is lacking if it is marked as not known, or if it has no figure and the other years show that it should.
    """
    year_start = reading.year_start or 1
    rows = rows.assign(month=rows["month"].fillna(NO_MONTH)).astype({"year": int, "month": int})
    known = rows.dropna(subset="weight_kg")
    with_figure = set(_months_of(known))
    years_with_figure = {(one.part, one.year) for one in with_figure}
    marked = set(_months_of(rows[rows["is_marked_unknown"]]))
    unusual = set(_unusual_absences(known, year_start)) - with_figure

    lacking: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for one in sorted(marked | unusual, key=lambda one: (one.year, (one.month - year_start) % MONTHS, one.part)):
        if one.month != NO_MONTH and (one.part, one.year) in years_with_figure:
            lacking[one.part][one.year].append(one.month)
    for part, months_by_year in lacking.items():
        times = [time_in_words([year], months, year_start) for year, months in months_by_year.items()]
        reading.warn("part_missing", tell.MONTHS_MISSING.format(part=part, times=listed(times, _MOST_YEARS_NAMED)))


def _months_of(rows: pd.DataFrame) -> Iterator[_Month]:
    return map(_Month, rows["part"], rows["year"], rows["month"])


def _unusual_absences(known: pd.DataFrame, year_start: int) -> Iterator[_Month]:
    """Yield the months that are gaps by the rule for landings, with each part taken as a market."""
    amounts: dict[MarketMonth, float] = defaultdict(float)
    for one, kg in zip(_months_of(known), known["weight_kg"], strict=True):
        if kg > 0:
            amounts[MarketMonth.in_year(one.part, one.year, one.month, year_start)] += kg
    gaps = find_gaps(Coverage(dict(amounts), "kg"), year_start)
    for gap in gaps.missing:
        for month in gap.months:
            yield _Month(gap.market, gap.year, month)
    if gaps.running:
        for part in known["part"].unique():
            for month in months_in_order(year_start)[gaps.running.months :]:
                yield _Month(part, gaps.running.year, month)
