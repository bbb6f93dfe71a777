"""Of the months in which a market has no records, some are gaps and the rest are how that market is.

A market is judged by its own other years. Arrays run by year and month, and NaN is a month with no record.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide, runs_of

MONTHS = 12
_NEAREST_YEARS = 4  # whose amounts are the usual ones, so that a trend does not mislead
_USUALLY = 0.8  # of the other years have a month, for it to be no part of a closed season
_LONG_ABSENCE = 0.5  # of a usual year's landings: enough to count in a market that has no steady months
_MOST_OF_A_YEAR = 0.75  # of a usual year's landings
_HARDLY_EVER = 0.01  # of a usual year's landings, missed in each year
_SURPRISING = 3.3  # standard deviations
_TIMES_THE_ORDINARY = 1.7  # a gap is this many times as surprising as the market's ordinary absences
_MOST_GAPS = 3  # past so many, absences that are alike are ordinary
_MONTHS_COMPARED = 30  # of a like size, whose scatter is taken for that of an empty month
_NEARLY_EMPTY = 0.12  # of the usual amount
_LONG_TAIL = 2.0  # times the months' variance, where some months of a like size were nearly empty
_FEWEST_YEARS = 3
_SHORTFALL = 0.85  # of the yearly totals, below which a year's empty months are taken to be missing
_FEWEST_MONTHS_BESIDE_TOTALS = 3


@dataclass(frozen=True)
class Market:
    """A market's records are its amounts by year and month, and by year those that have no month."""

    monthly: Floats  # by year and month, from the month in which a year begins
    undated: Floats  # by year; NaN where there is no amount without a month

    @cached_property
    def has_months(self) -> Flags:
        """Say which years have monthly records, and no amount without a month."""
        return np.asarray(~np.isnan(self.monthly).all(axis=1) & np.isnan(self.undated))

    @cached_property
    def is_active(self) -> Flags:
        """Say which years have any record."""
        return np.asarray(self.has_months | ~np.isnan(self.undated))

    @cached_property
    def is_absent(self) -> Flags:
        """Say which months have no record. A year's total without months stands for all twelve."""
        return np.asarray(np.isnan(self.monthly) & np.isnan(self.undated)[:, None])

    @cached_property
    def totals(self) -> Floats:
        return np.asarray(np.nansum(self.monthly, axis=1) + np.nan_to_num(self.undated))

    def totals_beside(self, habits: "Habits") -> Floats:
        """Return each year's total without the months for which `habits` know no usual amount.

        The total can then be compared with the sum of the usual amounts.
        """
        return np.asarray(self.totals - np.nansum(self.monthly * habits.is_unknown, axis=1))


@dataclass(frozen=True)
class Habits:
    """For each year and month, these are what the market's other years lead one to expect."""

    amounts: Floats  # the usual amount
    presence: Floats  # the share of those years that have the month; NaN where none is told by month
    in_span: Flags  # the months that they were worked out from

    @property
    def is_unknown(self) -> Flags:
        """Say which months no other year tells anything about, as when the only other year stops before them."""
        return np.asarray(np.isnan(self.presence) & (self.amounts <= 0))


def habits_of(market: Market, in_span: Flags) -> Habits:
    """Return, for each year and month, the amount and the chance of a record that other years suggest.

    An amount is the mean of the nearest other years, adjusted for the market's trend. If no other year has monthly
    records, it is a twelfth of their yearly total. Only the months in `in_span` are evidence, so that those before or
    after all the records do not count as empty.
    """
    year_count = len(market.undated)
    # Row i of each matrix of years by years picks the years that speak for year i, so `@` adds those up.
    is_other_year = ~np.eye(year_count, dtype=bool)
    is_evidence = (market.has_months[:, None] & in_span).astype(float)
    is_present = is_evidence * ~np.isnan(market.monthly)
    with np.errstate(invalid="ignore"):
        presence = (is_other_year @ is_present) / (is_other_year @ is_evidence)
    near_by_month = _nearest(market.has_months)
    trend = _trend(market)
    by_month = divide(
        (near_by_month * trend) @ (is_evidence * np.nan_to_num(market.monthly)), near_by_month @ is_evidence
    )
    near_by_year = _nearest(market.is_active)
    by_year = divide((near_by_year * trend) @ market.totals, near_by_year.sum(axis=1))
    knows_months = near_by_month.any(axis=1, keepdims=True)
    return Habits(np.where(knows_months, by_month, by_year[:, None] / MONTHS), presence, in_span)


def _trend(market: Market) -> Floats:
    """Return a matrix of factors, where [i, j] scales an amount of year j to the level of year i.

    It compounds the market's median yearly change, over at most `_NEAREST_YEARS` years. With too few years to show a
    trend, every factor is 1.
    """
    totals = market.totals
    has_both = (totals[1:] > 0) & (totals[:-1] > 0)
    changes = totals[1:][has_both] / totals[:-1][has_both]
    change = np.median(changes) if len(changes) > _FEWEST_YEARS else 1.0
    years = np.arange(len(totals))
    return np.asarray(change ** np.clip(years[:, None] - years, -_NEAREST_YEARS, _NEAREST_YEARS), dtype=float)


def _nearest(is_candidate: Flags) -> Floats:
    """Return a matrix of years by years, with 1 in each row at the nearest other years that are candidates."""
    years = np.arange(len(is_candidate))
    distance = np.abs(years[:, None] - years).astype(float)
    distance[(distance == 0) | ~is_candidate] = np.inf
    rank = distance.argsort(axis=1, kind="stable").argsort(axis=1)  # 0 for the nearest; the earlier year wins a tie
    return np.asarray((rank < _NEAREST_YEARS) & np.isfinite(distance), dtype=float)


def gaps_in(market: Market, habits: Habits, level: Floats, is_judged: Flags) -> Flags:
    """Return which of a market's empty months are probably missing records, and not months without fishing.

    A run of empty months is a gap if the market usually lands then, the shortfall is too large to be chance, and it
    stands out from the market's other absences. `level` is each year's landings at other markets relative to the usual,
    or 1 if unknown. Only the months in `is_judged` are tested.

    "What is a gap" in docs/coverage.md gives the rule with its thresholds.
    """
    is_gap = np.zeros(market.monthly.size, dtype=bool)
    share_of_year = divide(habits.amounts, habits.amounts.sum(axis=1, keepdims=True)).ravel()
    is_absent = (market.is_absent & is_judged).ravel()  # so that a run goes on from one year into the next
    runs = [run for run in runs_of(is_absent) if share_of_year[run].sum() > 0]
    if not runs:
        return is_gap.reshape(market.monthly.shape)
    runs.sort(key=lambda run: -share_of_year[run].sum())
    scatter = _Scatter(market, habits, level, is_judged, suspects=runs[:_MOST_GAPS])
    surprises = [scatter.surprise(run, years=share_of_year[run].sum()) for run in runs]
    # The few most surprising runs may all be gaps, so the next one shows what is ordinary for this market.
    ordinary_surprise = sorted(surprises)[-_MOST_GAPS - 1] if len(runs) > _MOST_GAPS else 0.0
    is_usual = _usual_months(market, habits).ravel()
    for run, surprise in zip(runs, surprises, strict=True):
        is_long = share_of_year[run].sum() >= _LONG_ABSENCE and _is_established(market)
        stands_out = surprise > _SURPRISING and surprise >= _TIMES_THE_ORDINARY * ordinary_surprise
        is_gap[run] = stands_out and (is_long or is_usual[run].any())
    # However much its landings swing, a market that otherwise never fails does not fail for a year by chance.
    largest_run, *other_runs = runs
    never_fails = sum(share_of_year[run].sum() for run in other_runs) < _HARDLY_EVER * market.is_active.sum()
    if never_fails and share_of_year[largest_run].sum() >= _MOST_OF_A_YEAR and _is_established(market):
        is_gap[largest_run] = True
    return np.asarray(is_gap.reshape(market.monthly.shape) & ~_is_closed(market, habits))


class _Scatter:
    """This is how far a market's months and years stray from the usual, leaving out the absences that may be gaps.

    Amounts are compared by their square roots. On that scale the sum of a few landings strays as far as the sum of
    many, so an empty month is no surprise where little is landed.
    """

    def __init__(self, market: Market, habits: Habits, level: Floats, is_judged: Flags, suspects: list[slice]) -> None:
        """Measure the scatter of months and of years, without the runs of empty months in `suspects`.

        `level` is how good each year was at other markets, as in `gaps_in`.
        """
        is_suspect = np.zeros_like(is_judged)
        for run in suspects:
            is_suspect.flat[run] = True
        usual_amounts = habits.amounts
        habits = habits_of(market, habits.in_span & ~is_suspect)  # a gap must not make the other years look odd
        is_known = is_judged & ~is_suspect & ~habits.is_unknown
        usual_totals = (habits.amounts * is_known).sum(axis=1)
        totals = market.totals_beside(habits)
        has_level = (usual_totals > 0) & market.is_active
        own_level = np.where(has_level, divide(totals, usual_totals), level)
        # An empty month is held to the lower of the two levels, so that a poor year does not pass for a gap.
        self._expected = (usual_amounts * np.minimum(own_level, level)[:, None]).ravel()

        # Months are set against the usual ones scaled to their own year, which leaves the scatter within a year.
        fitted = habits.amounts * own_level[:, None]
        recorded = np.nan_to_num(market.monthly)
        is_compared = is_known & market.has_months[:, None] & (fitted + recorded > 0)
        self._fitted_roots = np.sqrt(fitted[is_compared])
        self._squared_residuals = (np.sqrt(recorded[is_compared]) - self._fitted_roots) ** 2
        self._is_nearly_empty = recorded[is_compared] < _NEARLY_EMPTY * fitted[is_compared]

        # Years are set against the usual ones scaled to the other markets' level, as a share of the two roots' mean.
        is_year_compared = (usual_totals > 0) & (level > 0) & is_known.any(axis=1)
        year_roots = np.sqrt(totals[is_year_compared])
        usual_roots = np.sqrt((usual_totals * level)[is_year_compared])
        relative = 2 * (year_roots - usual_roots) / (year_roots + usual_roots)
        self._relative_year_variance = float(np.mean(relative**2)) if is_year_compared.any() else 0.0

    def surprise(self, run: slice, years: float) -> float:
        """Return how unlikely it is that a run of months had no landings, in standard deviations.

        That is the root of the amount expected, over the SD of such a root. The variance adds that of months of a like
        size to that of whole years. `run` indexes the months of all years end to end. `years` is what the run usually
        lands, as a share of a usual year.
        """
        expected = self._expected[run]
        if not expected.any():
            return 0.0
        of_like_size = np.argsort(np.abs(self._fitted_roots - np.sqrt(expected.max())))[:_MONTHS_COMPARED]
        month_variance = self._squared_residuals[of_like_size].mean() if len(of_like_size) else 0.0
        if self._is_nearly_empty[of_like_size].any():  # then an empty one is likelier than their scatter suggests
            month_variance *= _LONG_TAIL
        # The months of one year are good or bad together, so a long run is not as many chances as it has months.
        year_variance = self._relative_year_variance * expected.sum() * min(years, 1) / max(years, 1)
        variance = month_variance + year_variance
        return float(np.sqrt(expected.sum() / variance)) if variance > 0 else np.inf


def _usual_months(market: Market, habits: Habits) -> Flags:
    """Say in which months the market is expected to have a record, for the years that have monthly records.

    Those are the months that most other years have. If other years give only totals, they are the empty first or last
    months of a year whose total is low.
    """
    in_other_years = np.nan_to_num(habits.presence) >= _USUALLY
    # Beside yearly totals the seasons are unknown, so only a low total shows that empty months are missing.
    is_low = market.totals < _SHORTFALL * habits.amounts.sum(axis=1)
    ends_empty = np.zeros_like(in_other_years)
    for end in (slice(_FEWEST_MONTHS_BESIDE_TOTALS), slice(-_FEWEST_MONTHS_BESIDE_TOTALS, None)):
        ends_empty[:, end] = market.is_absent[:, end].all(axis=1, keepdims=True)
    beside_totals = np.isnan(habits.presence) & is_low[:, None] & ends_empty
    return np.asarray((in_other_years | beside_totals) & market.has_months[:, None])


def _is_closed(market: Market, habits: Habits) -> Flags:
    """Say which months cannot be gaps, because no landings seem to be missing from them.

    Either the market usually lands nothing then, or its seasons are unknown and that year's total is about as large as
    usual.
    """
    has_no_seasons = np.isnan(habits.presence).all(axis=1) & market.has_months
    looks_whole = has_no_seasons & (market.totals >= _SHORTFALL * habits.amounts.sum(axis=1))
    return np.asarray((habits.amounts <= 0) | looks_whole[:, None])


def _is_established(market: Market) -> bool:
    """Say whether the market has enough records for anything to be usual in it.

    It needs records in three years, or in half of all the years if that is fewer, or else in twelve months.
    """
    year_count = len(market.undated)
    has_years = market.is_active.sum() >= min(_FEWEST_YEARS, year_count / 2)
    return bool(has_years or (~np.isnan(market.monthly)).sum() >= MONTHS)
