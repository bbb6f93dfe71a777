"""Synthetic offices: whole records of one stock, and the ways in which a part of them goes missing."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.records.coverage.coverage import Coverage, MarketMonth

FIRST_YEAR = 2008
MARKETS = ("North", "South", "East", "West", "Cape", "Isle")
KINDS = ("steady", "closed season", "tiny markets", "declining", "comes and goes")
GRADES = {"small": 0.45, "medium": 0.35, "large": 0.2}


def whole_records(random, kind, years=None, markets=None):
    """Return kg by market, year and month, with 0 where there is no record."""
    years = years or random.integers(4, 21)
    markets = markets or random.integers(1, 5)
    shares = 0.08 + random.dirichlet(np.full(markets, 1.5))
    months = np.arange(12)
    season = np.exp(random.uniform(0, 1.2) * np.cos(2 * np.pi * (months - random.uniform(0, 12)) / 12))
    level = np.cumsum(random.normal(0, 0.15, years))
    if kind == "declining":
        level -= random.uniform(0.08, 0.3) * np.arange(years)
    kg = random.uniform(500, 8000) * shares[:, None, None] * np.exp(level)[:, None] * season
    kg *= random.lognormal(0, 0.12, (markets, years, 1)) * random.lognormal(0, random.uniform(0.1, 0.4), kg.shape)
    if kind == "closed season":
        closed = (random.integers(12) + np.arange(random.integers(1, 7))) % 12
        kg[slice(None) if random.random() < 0.6 else slice(1), :, closed] = 0
    if kind == "tiny markets":
        tiny = kg.sum(axis=0) * random.uniform(0.002, 0.04, (2, 1, 1)) * random.lognormal(0, 0.6, (2, years, 12))
        kg = np.concatenate([kg, tiny * (random.random(tiny.shape) < random.uniform(0.1, 0.8, (2, 1, 1)))])
    if kind == "comes and goes":
        abundance = kg * random.lognormal(0, 1.2, (1, years, 1)) * random.lognormal(0, 1, kg.shape)
        kg = np.where(abundance > np.quantile(abundance, random.uniform(0.3, 0.8)), abundance, 0)
    return kg.round(1)


@dataclass(frozen=True)
class Removal:
    """`taken` marks the markets and months whose records are taken away."""

    what: str
    taken: np.ndarray

    def losses(self, kg):
        """Return the markets that each year has lost, for the years that lose 5% or more and are still among them."""
        left = np.flatnonzero((kg * ~self.taken).sum(axis=(0, 2)))
        if not len(left):
            return {}
        lost = (kg * self.taken).sum(axis=2)
        heavy = np.flatnonzero(lost.sum(axis=0) >= 0.05 * kg.sum(axis=(0, 2)).clip(min=1))
        return {FIRST_YEAR + year: MARKETS[lost[:, year].argmax()] for year in heavy if left[0] <= year <= left[-1]}


def removal(random, kg, what):
    """Take away a market's year, a run of months at one market or at all, or a file of several years or all markets."""
    markets, years, _ = kg.shape
    taken = np.zeros(kg.shape, dtype=bool)
    market = random.integers(markets)
    year = random.integers(years)
    if what == "market":
        taken[market, year] = True
    elif what == "months":
        first = 12 * year + random.integers(12)
        taken.reshape(markets, -1)[
            market if random.random() < 0.7 else slice(None), first : first + random.integers(1, 9)
        ] = True
    elif random.random() < 0.5:
        taken[market, year : year + min(random.integers(2, 5), years // 2)] = True
    else:
        taken[:, year] = True
    return Removal(what, taken)


def as_coverage(kg):
    places = np.argwhere(kg > 0).tolist()
    return Coverage({MarketMonth(MARKETS[m], FIRST_YEAR + y, k + 1): float(kg[m, y, k]) for m, y, k in places}, "kg")


def as_records(kg):
    """Return the landings as an office would list them, by grade."""
    rows = [
        (where.year, where.month, where.market, grade, round(amount * share, 2))
        for where, amount in as_coverage(kg).amounts.items()
        for grade, share in GRADES.items()
    ]
    return pd.DataFrame(rows, columns=["year", "month", "market", "grade", "weight_kg"])


KEY = pd.DataFrame({"grade": list(GRADES), "1": [0.9, 0.1, 0], "2": [0.1, 0.8, 0.1], "3": [0, 0.1, 0.9]})
MEANS = pd.DataFrame({"grade": list(GRADES), "mean_kg": [0.3, 0.7, 1.4]})
MATURITY = pd.DataFrame({"age": [1, 2, 3], "maturity": [0, 0.5, 1]})
SERIES = {"key": KEY, "grades": MEANS, "iterations": 3}
VPA = {"maturity": MATURITY, "m": 0.3, "plus_group": True, "terminal": "recent-mean", "retrospective": 0}


def steady_office(years=6):
    """Return the records of North, with 70% of the landings, and South. They begin in 2008, and no month is missing."""
    season = 1 + 0.4 * np.cos(np.arange(12) / 2)
    noise = np.random.default_rng(5).lognormal(0, 0.08, (2, years, 12))
    return as_records((np.array([700, 300])[:, None, None] * season * noise).round(1))
