"""Of the months in which a market has no records, some are gaps and the rest are how that market is.

A market is judged by its own other years. Arrays run by year and month, and NaN is a month with no record.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide

MONTHS = 12
_NEAREST_YEARS = 4  # whose amounts are the usual ones, so that a trend does not mislead
_USUALLY = 0.8  # of the other years have a month, for it to be no part of a closed season
_LONG_ABSENCE = 0.5  # of a usual year's landings: enough to count in a market that has no steady months
_TIMES_THE_ORDINARY = 2.5  # a gap is this many times the size of the market's ordinary absences
_GAPS_IN_A_STEADY_MARKET = 3  # past so many, absences of one size are ordinary
_WILD_SCATTER = 0.75  # of log amounts about the usual ones, past which landings come and go
_A_HANDFUL = 10.0  # fish or kg a month, below which a month may be empty by chance
_FEWEST_YEARS = 3
_SHORTFALL = 0.85  # of the yearly totals, below which a year's empty months are taken to be missing
_FEWEST_MONTHS_BESIDE_TOTALS = 3
_SD_OF_MEDIAN_DEVIATION = 1.4826


@dataclass(frozen=True)
class Market:
    """A market's records are its amounts by year and month, and by year those that have no month."""

    monthly: Floats
    undated: Floats

    @property
    def has_months(self) -> Flags:
        """Say which years are told month by month."""
        return np.asarray(~np.isnan(self.monthly).all(axis=1) & np.isnan(self.undated))

    @property
    def is_active(self) -> Flags:
        """Say which years have any record."""
        return np.asarray(self.has_months | ~np.isnan(self.undated))

    @property
    def is_absent(self) -> Flags:
        """Say which months have no record. A year's total without months stands for all twelve."""
        return np.asarray(np.isnan(self.monthly) & np.isnan(self.undated)[:, None])

    @property
    def totals(self) -> Floats:
        return np.asarray(np.nansum(self.monthly, axis=1) + np.nan_to_num(self.undated))


@dataclass(frozen=True)
class Habits:
    """For each year and month, these are what the market's other years lead one to expect."""

    amounts: Floats
    presence: Floats  # the share of those years that have the month; NaN where none is told by month


def habits_of(market: Market, in_span: Flags) -> Habits:
    """Work out the habits. Months outside `in_span` are before or after all the records, and tell nothing."""
    years = len(market.undated)
    others = ~np.eye(years, dtype=bool)
    is_told = (market.has_months[:, None] & in_span).astype(float)
    is_present = is_told * ~np.isnan(market.monthly)
    with np.errstate(invalid="ignore"):
        presence = (others @ is_present) / (others @ is_told)
    near_by_month = _nearest(market.has_months)
    by_month = divide(near_by_month @ (is_told * np.nan_to_num(market.monthly)), near_by_month @ is_told)
    near_by_year = _nearest(market.is_active)
    by_year = divide(near_by_year @ market.totals, near_by_year.sum(axis=1))
    knows_months = near_by_month.any(axis=1)
    return Habits(np.where(knows_months[:, None], by_month, by_year[:, None] / MONTHS), presence)


def _nearest(is_candidate: Flags) -> Floats:
    """Mark in each year's row the few nearest other years among the candidates."""
    years = np.arange(len(is_candidate))
    distance = np.abs(years[:, None] - years).astype(float)
    distance[(distance == 0) | ~is_candidate] = np.inf
    rank = distance.argsort(axis=1, kind="stable").argsort(axis=1)
    return np.asarray((rank < _NEAREST_YEARS) & np.isfinite(distance), dtype=float)


def gaps_in(market: Market, habits: Habits, expected: Floats, is_judged: Flags) -> Flags:
    """Return the months that are gaps. `expected` is the usual amounts, scaled to how good each year was.

    Each run of empty months is sized in usual years. It is a gap if it takes in what the market usually has, and
    stands out from the market's other absences.
    """
    sizes = divide(habits.amounts, habits.amounts.sum(axis=1, keepdims=True)).ravel()
    runs = [run for run in _runs(market.is_absent & is_judged) if sizes[run].sum() > 0]
    is_gap = np.zeros(market.monthly.size, dtype=bool)
    if not runs:
        return is_gap.reshape(market.monthly.shape)
    is_usual = _usual_months(market, habits).ravel()
    largest_first = sorted((sizes[run].sum() for run in runs), reverse=True)
    is_wild = _scatter(market, expected) > _WILD_SCATTER
    for run in runs:
        size = sizes[run].sum()
        is_a_handful = expected.ravel()[run].max() < _A_HANDFUL and market.has_months.any()
        most_gaps = 1 if is_wild or is_a_handful else _GAPS_IN_A_STEADY_MARKET
        ordinary = largest_first[most_gaps] if len(runs) > most_gaps else 0.0
        is_unusual = is_usual[run].any() or (size >= _LONG_ABSENCE and _is_established(market))
        is_gap[run] = is_unusual and size > _TIMES_THE_ORDINARY * ordinary
    return np.asarray(is_gap.reshape(market.monthly.shape) & ~_is_closed(market, habits))


def _runs(is_absent: Flags) -> list[slice]:
    """Return the runs of absent months, which go on from one year into the next."""
    edges = np.flatnonzero(np.diff(np.concatenate([[0], is_absent.ravel(), [0]])))
    return [slice(start, stop) for start, stop in edges.reshape(-1, 2)]


def _usual_months(market: Market, habits: Habits) -> Flags:
    """Say which months of the years that are told by month the market would be expected to have."""
    in_other_years = np.nan_to_num(habits.presence) >= _USUALLY
    # Beside yearly totals the seasons are unknown, so only a low total shows that empty months are missing.
    is_low = market.totals < _SHORTFALL * habits.amounts.sum(axis=1)
    ends_empty = np.zeros_like(in_other_years)
    for end in (slice(_FEWEST_MONTHS_BESIDE_TOTALS), slice(-_FEWEST_MONTHS_BESIDE_TOTALS, None)):
        ends_empty[:, end] = market.is_absent[:, end].all(axis=1, keepdims=True)
    beside_totals = np.isnan(habits.presence) & is_low[:, None] & ends_empty
    return np.asarray((in_other_years | beside_totals) & market.has_months[:, None])


def _is_closed(market: Market, habits: Habits) -> Flags:
    """Say which months hold nothing to miss: those with no usual landings, or no sign that the year is short."""
    has_no_seasons = np.isnan(habits.presence).all(axis=1) & market.has_months
    looks_whole = has_no_seasons & (market.totals >= _SHORTFALL * habits.amounts.sum(axis=1))
    return np.asarray((habits.amounts <= 0) | looks_whole[:, None])


def _is_established(market: Market) -> bool:
    """Say whether the market has enough records for anything to be usual in it."""
    years = len(market.undated)
    has_years = market.is_active.sum() >= min(_FEWEST_YEARS, years / 2)
    return bool(has_years or (~np.isnan(market.monthly)).sum() >= MONTHS)


def _scatter(market: Market, expected: Floats) -> float:
    """Return a robust SD of the log of the recorded amounts over the expected ones."""
    recorded = np.append(market.monthly, market.undated)
    usual = np.append(expected, expected.sum(axis=1))
    both = (recorded > 0) & (usual > 0)
    if not both.any():
        return 0.0
    return float(_SD_OF_MEDIAN_DEVIATION * np.median(np.abs(np.log(recorded[both] / usual[both]))))
