"""`find_gaps` says what a stock's records lack: months that markets usually have, and the end of a running year."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.limits import LIMITS
from workbook_engine.records.coverage.absences import MONTHS, Habits, Market, gaps_in, habits_of
from workbook_engine.records.coverage.coverage import NO_MONTH, Coverage

#: Gaps that come to less of a period are not worth a caution. It is set well below 5%, since it is an estimate.
SHARE_THAT_MATTERS = 0.02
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
    missing: tuple[Gap, ...] = ()
    running: Running | None = None


def find_gaps(coverage: Coverage, year_start: int = 1, in_a_year: int = 1) -> Gaps:
    """Find the gaps that matter to periods of which `in_a_year` make a year, and which begin in `year_start`."""
    landed = [year for year, total in coverage.by_year(year_start).items() if total > 0]
    if len(landed) < 2 or landed[-1] - landed[0] >= LIMITS["years"]:
        return Gaps()
    years = range(landed[0], landed[-1] + 1)
    markets = _markets_of(coverage, years, year_start)
    stock = _pooled(list(markets.values()))
    in_span = _between_first_and_last(~stock.is_absent)

    # Months that all markets lack show best in their sum, where the whims of each are evened out.
    stock_habits = habits_of(stock, in_span)
    (stock_expected,) = _expected([stock], [stock_habits])
    in_all = gaps_in(stock, stock_habits, stock_habits.amounts, np.ones_like(in_span))
    stop = int(in_span[-1].nonzero()[0][-1]) + 1
    running = None
    stop_of_all_species = _all_species_stop(coverage, years[-1], year_start)
    if in_all[-1, stop:].any() or stop_of_all_species:
        stop = max(stop, stop_of_all_species)
        to_come = stock_expected[-1, stop:].sum()
        share = float(to_come / (to_come + stock.totals[-1]))
        running = Running(year=years[-1], months=stop, share=share) if share >= SHARE_THAT_MATTERS else None

    is_judged = np.ones_like(in_span)
    if running:
        months_a_period = MONTHS // in_a_year
        rest_of_period = 0 if in_a_year == 1 else -stop % months_a_period
        is_judged[-1, stop + rest_of_period :] = False
    missing = _missing_amounts(markets, in_span, is_judged, in_all)
    matters = _periods_that_matter(stock, sum(missing.values(), np.zeros(in_span.shape)), in_a_year)
    missing = {name: amounts * matters for name, amounts in missing.items()}
    return Gaps(_as_gaps(markets, missing, years, year_start), running)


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
        last_year[np.nancumsum(last_year[::-1])[::-1] == 0] = np.nan
        # A few records that lack their month do not make a total for the year.
        is_stray = market.undated < (1 - _NEARLY_ALL) * market.totals
        market.undated[is_stray] = np.nan
    return markets


def _pooled(markets: list[Market]) -> Market:
    def added(amounts: Floats) -> Floats:
        return np.where(np.isnan(amounts).all(axis=0), np.nan, np.nansum(amounts, axis=0))

    monthly = added(np.array([market.monthly for market in markets]))
    return Market(monthly=monthly, undated=added(np.array([market.undated for market in markets])))


def _between_first_and_last(is_present: Flags) -> Flags:
    flat = is_present.ravel()
    between = np.maximum.accumulate(flat) & np.maximum.accumulate(flat[::-1])[::-1]
    return np.asarray(between.reshape(is_present.shape))


def _expected(markets: list[Market], habits: list[Habits]) -> list[Floats]:
    """Scale the usual amounts of each year by how the months that it does have compare with theirs."""
    recorded = np.zeros(len(markets[0].undated))
    usual = np.zeros_like(recorded)
    for market, habit in zip(markets, habits, strict=True):
        usual_here = (habit.amounts * ~market.is_absent).sum(axis=1)
        usual += usual_here
        recorded += market.totals * (usual_here > 0)
    level = np.where(usual > 0, divide(recorded, usual), 1.0)
    return [habit.amounts * level[:, None] for habit in habits]


def _all_species_stop(coverage: Coverage, year: int, year_start: int) -> int:
    """Return after how many months of `year` the records of all species stop, or 0 if they do not."""
    if coverage.of_all_species is None:
        return 0
    running = _running_of_all(coverage.of_all_species, year_start)
    return running.months if running and running.year == year else 0


@lru_cache(maxsize=64)
def _running_of_all(coverage: Coverage, year_start: int) -> Running | None:
    """Every species of a batch asks this of the same coverage."""
    return find_gaps(coverage, year_start).running


def _missing_amounts(markets: dict[str, Market], in_span: Flags, is_judged: Flags, in_all: Flags) -> dict[str, Floats]:
    """Return for each market what it probably landed in each month that is a gap, and 0 in the others."""
    if len(markets) > 1 and "" in markets:
        # Years that name no market say nothing about any one of them.
        totals = sum(market.totals for market in markets.values())
        unnamed = markets[""].totals > _NEARLY_ALL * totals
        rest = Market(
            monthly=np.where(unnamed[:, None], np.nan, markets[""].monthly),
            undated=np.where(unnamed, np.nan, markets[""].undated),
        )
        markets = markets | {"": rest}
        is_judged = is_judged & ~unnamed[:, None]
    habits = [habits_of(market, in_span) for market in markets.values()]
    expected = _expected(list(markets.values()), habits)
    missing = {}
    for (name, market), habit, amounts in zip(markets.items(), habits, expected, strict=True):
        is_gap = in_all & is_judged
        if len(markets) > 1:
            is_gap = is_gap | gaps_in(market, habit, amounts, is_judged & _years_with_records(markets)[:, None])
        missing[name] = amounts * is_gap
    return missing


def _years_with_records(markets: dict[str, Market]) -> Flags:
    """Say which years any market has. The others are judged for the stock as a whole, which may come and go."""
    return np.asarray(np.any([market.is_active for market in markets.values()], axis=0))


def _periods_that_matter(stock: Market, missing: Floats, in_a_year: int) -> Flags:
    """Say for each month whether the gaps in its period come to enough for a caution."""
    by_period = (len(missing), in_a_year, MONTHS // in_a_year)
    recorded = np.nan_to_num(stock.monthly) + np.nan_to_num(stock.undated)[:, None] / MONTHS
    lacking = missing.reshape(by_period).sum(axis=2)
    share = divide(lacking, lacking + recorded.reshape(by_period).sum(axis=2))
    return np.repeat(share >= SHARE_THAT_MATTERS, MONTHS // in_a_year, axis=1)


def _as_gaps(markets: dict[str, Market], missing: dict[str, Floats], years: range, year_start: int) -> tuple[Gap, ...]:
    whole = sum(market.totals + missing[name].sum(axis=1) for name, market in markets.items())
    gaps = []
    for row, year in enumerate(years):
        for name, market in markets.items():
            amount = float(missing[name][row].sum())
            if amount > 0:
                places = np.flatnonzero(missing[name][row]) if market.is_active[row] else np.zeros(0, dtype=int)
                months = tuple(((places + year_start - 1) % MONTHS + 1).tolist())
                share = amount / float(np.asarray(whole)[row])
                gaps.append(Gap(market=name, year=year, months=months, amount=amount, share=share))
    return tuple(gaps)
