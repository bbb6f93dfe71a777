"""How often missing records are named, and how often whole ones raise a caution: python benchmarks/gaps.py [STOCKS]

The offices are synthetic, and of two makes. The rule was set on the tests' offices and on other seeds of "boats",
where boats make trips, storms keep them in, and markets gain or lose their share. It was not set on "nets" at all.
"""

import sys
from collections import Counter
from collections.abc import Callable

import numpy as np
from timing import finish, judge, show

from workbook_engine.arrays import Flags, Floats
from workbook_engine.book import NOT_NEGATIVE, Axis
from workbook_engine.fishery.coverage import words
from workbook_engine.fishery.coverage.cells import covered_rows
from workbook_engine.frame.case import Case
from workbook_engine.records.coverage.coverage import Coverage, MarketMonth
from workbook_engine.records.coverage.gaps import find_gaps
from workbook_engine.records.coverage.repeats import repeat_cautions

FIRST_YEAR = 2000
REGULAR = ("all year", "closed season", "migrant", "tiny markets", "declining")
COMES_AND_GOES = "comes and goes"
EVERY_KIND = (*REGULAR, COMES_AND_GOES)
SEED = 3
Random = np.random.Generator
Office = Callable[[Random, str], Floats]


def boats_office(random: Random, kind: str) -> Floats:
    """Return one stock's kg by market, year and month, with 0 where no boat landed any."""
    years = int(random.integers(5, 26))
    boats = random.lognormal(2.3, 0.7, random.integers(1, 6)).clip(min=3)
    if kind == "tiny markets":
        boats = np.append(boats, random.uniform(0.02, 0.4, random.integers(1, 4)))
    drift = np.exp(np.outer(random.normal(0, 0.03, len(boats)), np.arange(years) - years / 2))
    days = random.binomial(22, random.beta(5, 2, (years, 12)))
    abundance = np.exp(_autocorrelated(random, years, 1.5 if kind == COMES_AND_GOES else 0.3))
    if kind == "declining":
        abundance *= random.uniform(0.75, 0.93) ** np.arange(years)
    in_reach = _season(random, years, kind) * abundance[:, None]
    meeting = 0.02 if kind == COMES_AND_GOES else 0.5
    trips = random.poisson((boats[:, None] * drift)[:, :, None] * days * (1 - np.exp(-meeting * in_reach)))
    return np.asarray(random.gamma(0.6 * trips, 15 * np.sqrt(in_reach)).round(1))


def nets_office(random: Random, kind: str) -> Floats:
    """Return one stock's fish by market, year and month. Nets catch schools, and the stock follows its recruits."""
    years = int(random.integers(3, 31))
    nets = random.integers(1, 9, random.integers(1, 9)).astype(float)
    if kind == "tiny markets":
        nets = np.append(nets, nets.sum() * random.uniform(0.0005, 0.02, 3))
    recruits = random.lognormal(0, 2.5 if kind == COMES_AND_GOES else 0.7, years + 3)
    stock = recruits[3:] if kind == COMES_AND_GOES else np.convolve(recruits, [0.4, 0.3, 0.2, 0.1], "valid")
    if kind == "declining":
        stock = stock * np.geomspace(1, random.uniform(0.05, 0.5), years)
    # Each market has a spring and an autumn run of its own strength.
    months = np.arange(12)
    runs = np.exp(-0.5 * ((months - np.array([[3.5], [9.5]])) / random.uniform(1, 2)) ** 2)
    season = random.uniform(0.2, 1, (len(nets), 2)) @ runs + (0 if kind in ("migrant", COMES_AND_GOES) else 0.2)
    if kind == "closed season":  # each market lifts its nets for some months
        for own in season:
            own[(random.integers(12) + np.arange(random.integers(1, 4))) % 12] = 0
    schools_a_net = 1 if kind == COMES_AND_GOES else 40
    current = random.gamma(8, 1 / 8, (len(nets), years, 12))
    schools = random.poisson(schools_a_net * nets[:, None, None] * stock[:, None] * season[:, None, :] * current)
    return np.asarray(schools + random.negative_binomial(0.4 * schools + 1e-9, 0.02), dtype=float)


def _autocorrelated(random: Random, years: int, sd: float) -> Floats:
    steps = random.normal(0, sd, years)
    for year in range(1, years):
        steps[year] = 0.6 * steps[year - 1] + 0.8 * steps[year]
    return steps


def _season(random: Random, years: int, kind: str) -> Floats:
    """Return how much of the stock is in reach in each month. The peak moves from year to year."""
    peak = random.uniform(0, 12) + random.normal(0, 0.5, (years, 1))
    away = (np.arange(12) - peak + 6) % 12 - 6
    if kind in ("migrant", COMES_AND_GOES):
        return np.asarray(np.exp(-0.5 * (away / random.uniform(1, 2.2)) ** 2))
    season = 0.25 + np.exp(-0.5 * (away / 2.5) ** 2)
    if kind == "closed season":
        season[:, (random.integers(12) + np.arange(random.integers(1, 6))) % 12] = 0
    return np.asarray(season)


def removal(random: Random, shape: tuple[int, ...], what: str) -> Flags:
    """Mark a market's year, a run of months, or a file: a market's run of years, or a year of all markets."""
    markets, years, _ = shape
    taken = np.zeros(shape, dtype=bool)
    market = random.integers(markets)
    year = random.integers(years)
    if what == "a market's year":
        taken[market, year] = True
    elif what == "a run of months":
        first = 12 * year + random.integers(12)
        whose = market if random.random() < 0.6 else slice(None)
        taken.reshape(markets, -1)[whose, first : first + random.integers(1, 10)] = True
    elif random.random() < 0.5:
        taken[market, year : year + random.integers(1, 4)] = True
    else:
        taken[:, year] = True
    return taken


def coverage_of(kg: Floats) -> Coverage:
    """Return the coverage of kg by market, year and month. The markets go by number."""
    places = np.argwhere(kg > 0).tolist()
    return Coverage({MarketMonth(str(m), FIRST_YEAR + y, k + 1): float(kg[m, y, k]) for m, y, k in places}, "kg")


def repeat_is_named(random: Random, kg: Floats) -> bool | None:
    """Add one year of a market, or of their total, as a further market. None means that it adds under 5%."""
    year = int(random.integers(kg.shape[1]))
    again = np.zeros(kg.shape[1:])
    again[year] = kg[:, year].sum(axis=0) if random.random() < 0.5 else kg[random.integers(len(kg)), year]
    if again.sum() <= 0.05 * kg[:, year].sum():
        return None
    cautions = repeat_cautions(coverage_of(np.concatenate([kg, [again]])))
    return any(FIRST_YEAR + year in caution.years for caution in cautions)


def named_in(kg: Floats) -> set[tuple[int, int]]:
    """Return the markets and years that a caution names. A running year names every market."""
    gaps = find_gaps(coverage_of(kg))
    named = {(int(gap.market), gap.year - FIRST_YEAR) for gap in gaps.missing}
    if gaps.running:
        named |= {(market, gaps.running.year - FIRST_YEAR) for market in range(len(kg))}
    return named


def heavy_losses(kg: Floats, taken: Flags) -> set[tuple[int, int]]:
    """Return each year that loses 5% or more, with the market that loses most. A year cut off an end is not one."""
    left = np.flatnonzero((kg * ~taken).sum(axis=(0, 2)))
    lost = (kg * taken).sum(axis=2)
    heavy = np.flatnonzero((lost.sum(axis=0) >= 0.05 * kg.sum(axis=(0, 2))) & lost.any(axis=0))
    return {(int(lost[:, year].argmax()), int(year)) for year in heavy if len(left) and left[0] <= year <= left[-1]}


def last_year_is_questioned(totals: Floats) -> bool:
    """Say whether a workbook of these yearly totals asks about its last year."""
    case = Case("series", "en", {}, {"year": FIRST_YEAR + np.arange(len(totals)), "kg": totals})
    rows = Axis(words.YEAR, len(totals))
    year = rows.label_with(case.input("year", words.YEAR, (rows,), NOT_NEGATIVE))
    covered = covered_rows(case, year, kg=case.input("kg", words.LANDED_KG, (rows,), NOT_NEGATIVE))
    return any(notice.raised for notice in covered.notices)


def counted(office: Office, stocks: int) -> Counter[tuple[str, str]]:
    """Count the alarms on whole records and the losses named, for each kind of stock."""
    counts: Counter[tuple[str, str]] = Counter()
    for number, kind in enumerate(EVERY_KIND):
        for seed in range(stocks):
            random = np.random.default_rng([SEED, number, seed])
            kg = office(random, kind)
            counts["stocks", kind] += 1
            counts["alarms", kind] += bool(named_in(kg))
            totals = kg.sum(axis=(0, 2))
            counts["questioned", kind] += last_year_is_questioned(totals)
            counts["cut questioned", kind] += last_year_is_questioned(np.append(totals[:-1], totals[-1] * 5 / 12))
            for what in ("a market's year", "a run of months", "a file"):
                taken = removal(random, kg.shape, what)
                losses = heavy_losses(kg, taken)
                if losses:
                    counts["losses", kind] += 1
                    counts["named", kind] += losses <= named_in(kg * ~taken)
            counts["false repeats", kind] += bool(repeat_cautions(coverage_of(kg)))
            is_named = repeat_is_named(random, kg)
            counts["repeats", kind] += is_named is not None
            counts["repeats named", kind] += bool(is_named)
    return counts


def report(make: str, counts: Counter[tuple[str, str]]) -> None:
    def percent(what: str, kinds: tuple[str, ...], out_of: str = "stocks") -> float:
        return round(100 * sum(counts[what, kind] for kind in kinds) / sum(counts[out_of, kind] for kind in kinds), 1)

    for kind in EVERY_KIND:
        show(f"{make}, {kind}: of {counts['losses', kind]} losses, named", percent("named", (kind,), "losses"), "%")
        show(f"{make}, {kind}: whole stocks with a caution", percent("alarms", (kind,)), "%")
    show(f"{make}, yearly totals: a whole last year is questioned", percent("questioned", REGULAR), "%")
    show(f"{make}, yearly totals: five twelfths of one is questioned", percent("cut questioned", REGULAR), "%")
    show(f"{make}: losses named, but in species that come and go", percent("named", REGULAR, "losses"), "%")
    show(f"{make}: a year counted twice is named", percent("repeats named", EVERY_KIND, "repeats"), "%")
    show(f"{make}: whole stocks said to count a market twice", percent("false repeats", EVERY_KIND), "%")
    judge(f"{make}: whole stocks of every kind with a caution", percent("alarms", EVERY_KIND), at_most=2, unit="%")


if __name__ == "__main__":
    stocks_of_a_kind = int(sys.argv[1]) if len(sys.argv) > 1 else 300
    report("Boats", counted(boats_office, stocks_of_a_kind))
    report("Nets", counted(nets_office, stocks_of_a_kind))
    finish()
