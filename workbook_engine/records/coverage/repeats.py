"""A market whose landings repeat another's, or the sum of all the others', is probably the same fish again.

That happens when a market is exported under two names, or a prefecture's total lies beside its markets' files. Two real
markets can land the same amount by chance, so only a run of equal periods counts.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from workbook_engine.arrays import Flags, Floats, runs_of
from workbook_engine.records.coverage import words as say
from workbook_engine.records.coverage.carried import MARKET_REPEATS, Carried, number_of
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage
from workbook_engine.records.coverage.times import time_in_words
from workbook_engine.text import Text, verbatim

_ROUNDING = 0.005  # of an amount, by which a copy in other units may differ
_LEAST_CHANCE = 0.02  # that two unrelated amounts agree so closely
_FALSE_ALARMS_A_STOCK = 0.001


class _Comparison(NamedTuple):
    """This sets one market's amounts beside those of `other`, or with None beside the sum of all the others."""

    market: str
    other: str | None
    ours: Floats
    theirs: Floats


def repeat_cautions(coverage: Coverage, year_start: int = 1) -> list[Carried]:
    """Return a caution for each market that repeats another or their total, with the years in which it does."""
    if len(coverage.markets) < 2:
        return []
    years_of: dict[tuple[str, str | None], set[int]] = defaultdict(set)
    # A table of yearly totals has no months, so the years are compared as well.
    for by_month in (True, False):
        years, amounts = _amounts_by_period(coverage, year_start, by_month=by_month)
        comparisons = list(_comparisons(amounts))
        for one in comparisons:
            repeated = _repeated_periods(one.ours, one.theirs, len(comparisons))
            years_of[one.market, one.other].update(years[repeated].tolist())
    return [_caution(market, other, sorted(years), year_start) for (market, other), years in years_of.items() if years]


def _amounts_by_period(coverage: Coverage, year_start: int, *, by_month: bool) -> tuple[np.ndarray, dict[str, Floats]]:
    """Return the year of each month or year that has records, and every market's amounts in them."""
    period_of = {}  # the year as `year_start` counts it, and then the calendar year and month, which sort by time
    for where in coverage.amounts:
        year = where.year_from(year_start)
        if not by_month:
            period_of[where] = (year, year, NO_MONTH)
        elif where.month != NO_MONTH:
            period_of[where] = (year, where.year, where.month)
    places = {period: place for place, period in enumerate(sorted(set(period_of.values())))}
    amounts = {market: np.zeros(len(places)) for market in sorted(coverage.markets)}
    for where, period in period_of.items():
        amounts[where.market][places[period]] += coverage.amounts[where]
    return np.array([year for year, _, _ in places], dtype=int), amounts


def _comparisons(amounts: dict[str, Floats]) -> Iterator[_Comparison]:
    """Yield each pair of markets, and each market beside the sum of the others."""
    for other, market in combinations(amounts, 2):
        yield _Comparison(market, other, amounts[market], amounts[other])
    total = np.sum(list(amounts.values()), axis=0)
    for market, ours in amounts.items():
        others = total - ours
        largest_other = np.max([theirs for other, theirs in amounts.items() if other != market], axis=0)
        # Where one market is all of the rest, the pairs above tell of it.
        is_a_sum = ~_are_equal(others, largest_other)
        yield _Comparison(market, None, ours * is_a_sum, others * is_a_sum)


def _repeated_periods(ours: Floats, theirs: Floats, comparison_count: int) -> list[int]:
    """Return the periods that lie in a run of equal amounts too long to be chance, in so many comparisons.

    A run of n periods could begin in any period of any comparison, so about comparisons x periods x chance^n of them
    are to be expected between unrelated markets. A period in which neither landed anything does not break a run, and is
    no part of it.
    """
    landed = np.flatnonzero((ours > 0) | (theirs > 0))
    repeated: list[int] = []
    for run in runs_of(_are_equal(ours[landed], theirs[landed])):
        periods = landed[run]
        if len(periods) < 2:
            continue
        chance = _chance_of_agreeing(ours[periods], theirs[landed])
        runs_by_chance = comparison_count * len(landed) * chance ** len(periods)
        if runs_by_chance < _FALSE_ALARMS_A_STOCK:
            repeated += periods.tolist()
    return repeated


def _chance_of_agreeing(amounts: Floats, theirs: Floats) -> float:
    """Return how often one of `amounts` equals the other market's in a period that is not its own.

    That is often, where both markets land a fish or two a month.
    """
    # Each amount is in a run of equal ones, so its match in its own period is taken off.
    matches = _are_equal(amounts[:, None], theirs).sum() - len(amounts)
    pair_count = len(amounts) * (len(theirs) - 1)
    return max(float(matches) / pair_count, _LEAST_CHANCE)


def _are_equal(one: Floats, other: Floats) -> Flags:
    return np.abs(one - other) <= _ROUNDING * np.maximum(one, other)


def _caution(market: str, other: str | None, years: list[int], year_start: int) -> Carried:
    """Word one finding. Its number leaves the last year out, so that a reason outlasts next year's records."""
    time = time_in_words(years, (), year_start)
    if other is None:
        text = say.REPEATS_THE_TOTAL.format(market=_named(market), time=time)
    else:
        text = say.REPEATS_A_MARKET.format(market=_named(market), other=_named(other), time=time)
    number = number_of(MARKET_REPEATS, market, other, years[0])
    return Carried(code=MARKET_REPEATS, text=text, years=tuple(years), number=number)


def _named(market: str) -> Text:
    return verbatim(market) if market else say.UNNAMED_MARKET
