"""`find_gaps` says what a stock's records lack: months that markets usually have, and the end of a running year."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.limits import LIMITS
from workbook_engine.records.coverage.absences import MONTHS, Habits, Market, gaps_in, habits_of
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage
from workbook_engine.records.values.names import fold

#: Gaps that come to less of a period are not worth a caution. It is set well below 5%, since it is an estimate.
SHARE_THAT_MATTERS = 0.02
_TELLING_SHARE = 0.3  # of all landings, from which other markets count in full as a sign of how good a year was
_NEARLY_ALL = 0.95


@dataclass(frozen=True)
class Gap:
    """A market lacks these calendar months of a year, or the whole year if there are none."""

    market: str
    year: int
    months: tuple[int, ...]
    amount: float  # what it probably landed in them
    share: float  # that amount, of what the whole year probably came to


@dataclass(frozen=True)
class Running:
    """All markets stop after the first `months` of the last year, with about `share` of it still to come."""

    year: int
    months: int
    share: float


@dataclass(frozen=True)
class Gaps:
    """These are all that a stock's records lack: the gaps, and the rest of the last year if it is still running."""

    missing: tuple[Gap, ...] = ()
    running: Running | None = None


def find_gaps(coverage: Coverage, year_start: int = 1, in_a_year: int = 1) -> Gaps:
    """Find the months that a stock's records probably lack, and whether the last year is incomplete.

    `year_start` is the month in which a year begins. `in_a_year` is the number of periods in a year: 1, 4 or 12. Gaps
    are kept only where they come to `SHARE_THAT_MATTERS` of their period. Each year is judged by the others, so a
    single year has no gaps.
    """
    landed_years = [year for year, total in coverage.by_year(year_start).items() if total > 0]
    if len(landed_years) < 2 or landed_years[-1] - landed_years[0] >= LIMITS["years"]:
        return Gaps()
    years = range(landed_years[0], landed_years[-1] + 1)
    markets = _markets_of(coverage, years, year_start)
    stock = _pooled(list(markets.values()))
    in_span = _between_first_and_last(~stock.is_absent)
    of_all_species = _gaps_of_all_species(coverage.of_all_species, year_start)

    # Months that all markets lack show best in their sum, where the whims of each are evened out.
    habits = habits_of(stock, in_span)
    in_all_markets = gaps_in(stock, habits, np.ones(len(years)), np.ones_like(in_span))
    running = _running(stock, habits, in_all_markets, years[-1], of_all_species.running)
    is_judged = np.ones_like(in_span)
    if running:
        # Months still to come are no gaps, except those that would complete a quarter which has begun.
        months_a_period = MONTHS // in_a_year
        rest_of_period = 0 if in_a_year == 1 else -running.months % months_a_period
        is_judged[-1, running.months + rest_of_period :] = False

    known_gaps = {name: in_all_markets | _months_of(of_all_species, name, years, year_start) for name in markets}
    missing = _missing_amounts(markets, in_span, is_judged, known_gaps)
    matters = _periods_that_matter(stock, np.sum(list(missing.values()), axis=0), in_a_year)
    missing = {name: amounts * matters for name, amounts in missing.items()}
    return Gaps(_as_gaps(markets, missing, years, year_start), running)


@lru_cache(maxsize=64)
def _gaps_of_all_species(coverage: Coverage | None, year_start: int) -> Gaps:
    """Find where the records of every species fail. That shows a gap even in a species that comes and goes."""
    return find_gaps(coverage, year_start) if coverage else Gaps()


def _months_of(gaps: Gaps, market: str, years: range, year_start: int) -> Flags:
    """Mark the months in which a market has one of these gaps."""
    marked = np.zeros((len(years), MONTHS), dtype=bool)
    for gap in gaps.missing:
        if gap.year in years and fold(gap.market) == fold(market):
            places = [(month - year_start) % MONTHS for month in gap.months] or range(MONTHS)
            marked[gap.year - years.start, places] = True
    return marked


def _running(stock: Market, habits: Habits, is_gap: Flags, year: int, of_all_species: Running | None) -> Running | None:
    """Return how far the records of an incomplete last year go, or None if little or nothing is still to come.

    `is_gap` marks the gaps of all markets together. Where the records of all species stop in this year too, the later
    of the two ends is taken.
    """
    months_covered = int(np.flatnonzero(~stock.is_absent[-1])[-1]) + 1
    if of_all_species and of_all_species.year == year:
        months_covered = max(months_covered, of_all_species.months)
    elif not is_gap[-1, months_covered:].any():
        return None
    to_come = habits.amounts[-1, months_covered:].sum() * _level([stock], [habits])[-1]
    share = float(to_come / (to_come + stock.totals[-1]))
    return Running(year=year, months=months_covered, share=share) if share >= SHARE_THAT_MATTERS else None


def _markets_of(coverage: Coverage, years: range, year_start: int) -> dict[str, Market]:
    """Lay each market's amounts out by year and month."""
    markets = {
        name: Market(monthly=np.full((len(years), MONTHS), np.nan), undated=np.full(len(years), np.nan))
        for name in coverage.markets
    }
    for where, amount in coverage.amounts.items():
        year = where.year_from(year_start)
        if year not in years:
            continue
        market = markets[where.market]
        if where.month == NO_MONTH:
            market.undated[year - years.start] = amount
        else:
            market.monthly[year - years.start, (where.month - year_start) % MONTHS] = amount
    for market in markets.values():
        # A form that waits for the rest of the last year often shows 0 in those months.
        last_year = market.monthly[-1]
        landed_from_then_on = np.nancumsum(last_year[::-1])[::-1]
        last_year[landed_from_then_on == 0] = np.nan
        # A few records that lack their month do not make a total for the year.
        is_stray = market.undated < (1 - _NEARLY_ALL) * np.nansum(market.monthly, axis=1)
        market.undated[is_stray] = np.nan
    return markets


def _pooled(markets: list[Market]) -> Market:
    """Return the sum of the markets as one market. A month has no record only if no market has one."""

    def added(amounts: Floats) -> Floats:
        return np.where(np.isnan(amounts).all(axis=0), np.nan, np.nansum(amounts, axis=0))

    monthly = added(np.array([market.monthly for market in markets]))
    return Market(monthly=monthly, undated=added(np.array([market.undated for market in markets])))


def _between_first_and_last(is_present: Flags) -> Flags:
    """Mark the months from the first that is present to the last, through all the years."""
    flat = is_present.ravel()
    from_first = np.maximum.accumulate(flat)
    up_to_last = np.maximum.accumulate(flat[::-1])[::-1]
    return np.asarray((from_first & up_to_last).reshape(is_present.shape))


def _level(markets: list[Market], habits: list[Habits]) -> Floats:
    """Return for each year what these markets recorded, as a ratio of their usual amount in the same months.

    The ratio is 1 for a year with no usual amount to compare with.
    """
    recorded = np.zeros(len(markets[0].undated))
    usual = np.zeros_like(recorded)
    for market, habit in zip(markets, habits, strict=True):
        usual_here = (habit.amounts * ~market.is_absent).sum(axis=1)
        usual += usual_here
        recorded += market.totals_beside(habit) * (usual_here > 0)
    return np.where(usual > 0, divide(recorded, usual), 1.0)


def _missing_amounts(
    markets: dict[str, Market], in_span: Flags, is_judged: Flags, known: dict[str, Flags]
) -> dict[str, Floats]:
    """Return for each market what it probably landed in each month that is a gap, and 0 in other months.

    The estimate is its usual amount, scaled by how good the year was. `known` has the gaps already found in the sum of
    all markets, or of all species. `in_span` marks the months from the first record to the last, and `is_judged` those
    that may be gaps.
    """
    if len(markets) > 1 and "" in markets:
        # Years that name no market say nothing about any one of them.
        totals = sum(market.totals for market in markets.values())
        is_unnamed_year = markets[""].totals > _NEARLY_ALL * totals
        unnamed_in_other_years = Market(
            monthly=np.where(is_unnamed_year[:, None], np.nan, markets[""].monthly),
            undated=np.where(is_unnamed_year, np.nan, markets[""].undated),
        )
        markets = markets | {"": unnamed_in_other_years}
        is_judged = is_judged & ~is_unnamed_year[:, None]
    habits = {name: habits_of(market, in_span) for name, market in markets.items()}
    level = _level(list(markets.values()), list(habits.values()))
    # A year that no market has is judged only for the stock as a whole, which may come and go.
    any_market_active = np.any([market.is_active for market in markets.values()], axis=0)
    missing = {}
    for name, market in markets.items():
        is_gap = known[name] & market.is_absent & is_judged
        others = [other for other in markets if other != name]
        if others:
            level_elsewhere = _level([markets[other] for other in others], [habits[other] for other in others])
            # Markets much smaller than this one say little about how good a year was.
            # A power below 1 draws their level towards 1, a usual year.
            landed_elsewhere = sum(markets[other].totals.sum() for other in others)
            share = landed_elsewhere / sum(one.totals.sum() for one in markets.values())
            level_elsewhere **= min(share / _TELLING_SHARE, 1)
            is_gap |= gaps_in(market, habits[name], level_elsewhere, is_judged & any_market_active[:, None])
        missing[name] = habits[name].amounts * level[:, None] * is_gap
    return missing


def _periods_that_matter(stock: Market, missing: Floats, in_a_year: int) -> Flags:
    """Say for each month whether the gaps in its period come to enough for a caution.

    Their share is missing / (missing + recorded), with a year's total that has no months spread evenly over it.
    """
    by_period = (len(missing), in_a_year, MONTHS // in_a_year)
    recorded = np.nan_to_num(stock.monthly) + np.nan_to_num(stock.undated)[:, None] / MONTHS
    lacking = missing.reshape(by_period).sum(axis=2)
    share = divide(lacking, lacking + recorded.reshape(by_period).sum(axis=2))
    return np.repeat(share >= SHARE_THAT_MATTERS, MONTHS // in_a_year, axis=1)


def _as_gaps(markets: dict[str, Market], missing: dict[str, Floats], years: range, year_start: int) -> tuple[Gap, ...]:
    """Turn the `missing` amounts by month into one `Gap` for each market and year that lacks anything.

    A market with no record at all in a year gets a gap without months, which stands for the whole year.
    """
    probable_totals = sum(market.totals + missing[name].sum(axis=1) for name, market in markets.items())
    gaps = []
    for row, year in enumerate(years):
        for name, market in markets.items():
            amount = float(missing[name][row].sum())
            if amount > 0:
                places = np.flatnonzero(missing[name][row]) if market.is_active[row] else np.zeros(0, dtype=int)
                months = tuple(((places + year_start - 1) % MONTHS + 1).tolist())
                share = amount / float(np.asarray(probable_totals)[row])
                gaps.append(Gap(market=name, year=year, months=months, amount=amount, share=share))
    return tuple(gaps)
