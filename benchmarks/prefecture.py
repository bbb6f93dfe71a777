"""This measures a prefecture's year: python benchmarks/prefecture.py [SHARE]

The synthetic records are 2 million daily landings of 35 stocks at 10 markets over 20 years, a file a market. Five of
the stocks are graded and aged, and get an assessment. SHARE, such as 0.1, makes that share of the records and stocks.
Times are CPU seconds on one core, and each batch is the whole command.
"""

import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from batching import batch_cpu_seconds, recalculation_cpu_seconds
from timing import finish, judge, show

import workbook_engine

RECORDS, MARKETS, YEARS, STOCKS, ASSESSED = 2_000_000, 10, range(2004, 2024), 35, 5
GRADES = {"小小": 0.19, "小": 0.43, "中": 0.78, "大": 1.2, "特大": 1.8, "超特大": 3.0}  # kg a fish
AGES = np.arange(1, 7)
M, F = 0.25, 0.45
AGED_A_GRADE = 15


def key() -> np.ndarray:
    """Return the share of each age's fish that are of each grade."""
    distance = np.arange(len(GRADES))[:, None] - np.arange(len(AGES))
    shares = np.exp(-0.5 * (distance / 0.6) ** 2)
    return shares / shares.sum(axis=0)


def catch_at_age(random: np.random.Generator) -> np.ndarray:
    """Return a stock's catch by year and age, under steady fishing and varying recruitment."""
    survival = np.exp(-M - F)
    numbers = 3e5 * survival ** (AGES - 1.0)
    numbers[-1] /= 1 - survival
    catches = []
    for _ in YEARS:
        catches.append(numbers * F / (M + F) * (1 - survival))
        alive = numbers * survival
        numbers = np.array([3e5 * random.lognormal(0, 0.25), *alive[:-2], alive[-2:].sum()])
    return np.array(catches)


def landings(random: np.random.Generator, species: str, kg: np.ndarray, grades: list[str], rows: int) -> pd.DataFrame:
    """Spread a stock's kg by year and grade over about `rows` records, at all markets and all through the year."""
    days = min(365, max(24, round(rows / (MARKETS * kg.size))))
    day_of_year = np.linspace(0, 364, days).astype(int)
    year, grade, market, day = (axis.ravel() for axis in np.indices((*kg.shape, MARKETS, days)))
    dates = np.array([f"{one}-01-01" for one in YEARS], dtype="datetime64[D]")[year] + day_of_year[day]
    amounts = kg[year, grade] / (MARKETS * days) * random.lognormal(-0.045, 0.3, len(year))
    columns = {"水揚日": dates, "市場": market, "魚種": species, "銘柄": np.array(grades)[grade]}
    return pd.DataFrame(columns | {"水揚量(kg)": amounts.round(1)})


def write_office(folder: Path, share: float) -> None:
    """Write the records, and the tables of the assessed stocks."""
    random = np.random.default_rng(7)
    stocks = max(2, round(STOCKS * share))
    assessed = [f"魚種{number:02}" for number in range(max(1, round(ASSESSED * share)))]
    rows = round(RECORDS * share / stocks)
    frames = []
    for species in assessed:
        fish = catch_at_age(random)[:, None, :] * key()  # by year, grade and age
        frames.append(landings(random, species, fish.sum(axis=2) * list(GRADES.values()), list(GRADES), rows))
        aged = [
            (year, grade, age)
            for year, by_grade in zip(YEARS, fish, strict=True)
            for grade, by_age in zip(GRADES, by_grade, strict=True)
            for age in random.choice(AGES, AGED_A_GRADE, p=by_age / by_age.sum())
        ]
        tables = {
            "年齢査定": pd.DataFrame(aged, columns=["年", "銘柄", "年齢"]),
            "平均体重": pd.DataFrame(GRADES.items(), columns=["銘柄", "平均体重(kg)"]),
            "成熟率": pd.DataFrame({"年齢": [*"12345", "6+"], "成熟率": [0, 0, 0.5, 1, 1, 1]}),
        }
        for name, table in tables.items():
            table.to_csv(folder / f"{name}_{species}.csv", index=False, encoding="cp932")
    for number in range(len(assessed), stocks):
        kg = 5e4 * np.exp(np.cumsum(random.normal(0, 0.1, (len(YEARS), 1)), axis=0))
        frames.append(landings(random, f"魚種{number:02}", kg, [""], rows))
    (folder / "水揚").mkdir()
    for market, records in pd.concat(frames).groupby("市場"):
        records = records.assign(市場=f"市場{'ABCDEFGHIJ'[market]}").sort_values("水揚日", kind="stable")
        records.to_csv(folder / f"水揚/{records['市場'].iloc[0]}.csv", index=False, encoding="cp932")


def main(folder: Path, share: float) -> None:
    write_office(folder, share)
    project = workbook_engine.init(folder, lang="ja", m=M).project
    whole = show("The batch", batch_cpu_seconds(project))
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 2**20
    reports = sorted((folder / "output").glob("*/*.xlsx"))

    start = time.process_time()
    records = sum(len(pd.read_csv(path, encoding="cp932")) for path in (folder / "水揚").iterdir())
    reading = show(f"Bare read_csv of {records:,} records", time.process_time() - start)
    recalculating = show(f"Bare recalculation of {len(reports)} reports", recalculation_cpu_seconds(reports))

    written = {path: path.stat().st_mtime_ns for path in reports}
    with (folder / "水揚/市場A.csv").open("a", encoding="cp932") as file:
        file.write("2015-06-15,市場A,魚種01,中,500\n")
    show("Again, with one record added to one file", batch_cpu_seconds(project))
    rebuilt = sum(path.stat().st_mtime_ns != when for path, when in written.items())
    judge("Batch / bare reading and recalculation", whole / (reading + recalculating), at_most=3)
    judge("Peak memory", peak, at_most=1.5, unit=" GB")
    judge("Reports rebuilt for one stock's record", rebuilt, at_most=1, unit="")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch), float(sys.argv[1]) if sys.argv[1:] else 1.0)
    finish()
