"""Simulate the synthetic stock in examples/assessment. It uses none of the engine, so it can stand as the truth."""

from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Floats = NDArray[np.float64]

YEARS = np.arange(1999, 2024)
AGES = ["0", "1", "2", "3", "4", "5", "6+"]
M = 0.25
SELECTIVITY = np.array([0.1, 0.45, 0.85, 1, 1, 1, 1])
WEIGHT = np.array([0.09, 0.42, 0.98, 1.7, 2.45, 3.2, 4.4])
MATURITY = np.array([0, 0, 0.5, 1, 1, 1, 1])
FUTURE_RECRUITS = 800_000
FUTURE_BETA = 0.8
YEARS_AHEAD = 10
EFFICIENCY = 0.12
MARKED = 0.8
YEARS_TO_SETTLE = 30


def caught(numbers: Floats, f: Floats) -> Floats:
    """Return the fish caught, by Pope's approximation."""
    return numbers * -np.expm1(-f) * np.exp(-M / 2)


def a_year_on(numbers: Floats, f: Floats, recruits: float) -> Floats:
    """Return next year's numbers at age, of which the last is a plus group."""
    alive = numbers * np.exp(-f - M)
    return np.array([recruits, *alive[:-2], alive[-2:].sum()])


def by_year(years: NDArray[np.int_], numbers: Floats, f: Floats) -> pd.DataFrame:
    """Return the totals of each year."""
    columns = {"recruits": numbers[:, 0], "biomass_kg": numbers @ WEIGHT, "ssb_kg": numbers @ (WEIGHT * MATURITY)}
    totals = pd.DataFrame({"year": years, **columns, "catch_kg": caught(numbers, f) @ WEIGHT})
    return totals.round().astype(int).assign(f=f.max(axis=1).round(4))


def stocking(numbers: Floats, f: Floats) -> dict[str, pd.DataFrame]:
    """Make some of the recruits hatchery fish, and follow those alone through the same fishery."""
    random = np.random.default_rng(2005)
    released = np.linspace(1_200_000, 720_000, YEARS.size).round(-4)
    stocked = released * EFFICIENCY * random.lognormal(0, 0.2, YEARS.size)
    recovered = np.zeros(YEARS.size)
    for hatched in range(YEARS.size):
        alive = stocked[hatched]
        for age in range(min(len(AGES) - 1, YEARS.size - hatched)):
            recovered[hatched] += caught(alive, f[hatched + age, age])
            alive *= np.exp(-f[hatched + age, age] - M)
    mixing = (MARKED * stocked / numbers[:, 0]).round(4)
    releases = {"year": YEARS, "released": released, "mixing": mixing, "marked": MARKED}
    truth = {
        "year": YEARS,
        "stocked_recruits": stocked.round(),
        "efficiency": (stocked / released).round(6),
        "recovery": (recovered / released).round(6),
    }
    return {"synthetic_releases": pd.DataFrame(releases), "true_stocking": pd.DataFrame(truth)}


def tables() -> dict[str, pd.DataFrame]:
    """Return every example table, by the name of its file."""
    random = np.random.default_rng(1999)
    effort = np.interp(YEARS, [1999, 2008, 2015, 2023], [0.55, 0.75, 0.6, 0.42])
    f = np.outer((effort * random.lognormal(0, 0.06, YEARS.size)).round(2), SELECTIVITY)
    recruits = FUTURE_RECRUITS * random.lognormal(0, 0.25, YEARS.size)
    rows = [np.full(len(AGES), float(FUTURE_RECRUITS))]
    for year in [0] * YEARS_TO_SETTLE + list(range(YEARS.size - 1)):
        rows.append(a_year_on(rows[-1], f[year], recruits[max(len(rows) - YEARS_TO_SETTLE, 0)]))
    numbers = np.array(rows[YEARS_TO_SETTLE:])
    truth = by_year(YEARS, numbers, f)
    current = f[-3:].mean(axis=0)

    future_f = np.outer([1] + [FUTURE_BETA] * (YEARS_AHEAD - 1), current)
    ahead = [numbers[-1]]
    for before in [f[-1], *future_f[:-1]]:
        ahead.append(a_year_on(ahead[-1], before, FUTURE_RECRUITS))

    cpue = (truth["biomass_kg"] / 200_000 * random.lognormal(0, 0.08, YEARS.size)).round(2)
    survey = (truth["recruits"] / 20_000 * random.lognormal(0, 0.15, YEARS.size)).round(1)
    catch = pd.DataFrame(caught(numbers, f).round().astype(int), columns=AGES)
    rates = {"age": AGES, "f": current.round(6), "m": M, "weight_kg": WEIGHT, "maturity": MATURITY}
    return {
        "synthetic_catch_at_age": pd.concat([truth["year"], catch], axis=1),
        "synthetic_weight_at_age": pd.DataFrame({"age": AGES, "weight_kg": WEIGHT}),
        "synthetic_maturity": pd.DataFrame({"age": AGES, "maturity": MATURITY}),
        "synthetic_index": pd.DataFrame({"year": YEARS, "cpue": cpue, "survey": survey}),
        "synthetic_history": pd.DataFrame({"year": YEARS, "catch_kg": truth["catch_kg"], "cpue": cpue}),
        "synthetic_at_age": pd.DataFrame(rates | {"number_last": numbers[-1].round(), "f_last": f[-1].round(6)}),
        **stocking(numbers, f),
        "true_years": truth,
        "true_future": by_year(YEARS[-1] + 1 + np.arange(YEARS_AHEAD), np.array(ahead[1:]), future_f),
        "straight_line_history": pd.DataFrame({"year": range(2004, 2024), "catch": 50, "cpue": range(68, 28, -2)}),
        "constant_rates": pd.DataFrame({"age": ["1", "2", "3+"], "f": 0.5, "m": 0.3, "weight_kg": 2, "maturity": 1}),
    }


if __name__ == "__main__":
    for name, table in tables().items():
        path = Path(__file__).parents[1] / "examples" / "assessment" / f"{name}.csv"
        table.to_csv(path, index=False, lineterminator="\n", float_format="%.10g")
