"""Write the synthetic records of examples/sagami-batch and examples/chain: python scripts/make_examples.py [FOLDER]"""

import sys
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.stats import norm

EXAMPLES = Path(__file__).parents[1] / "examples"

# Kilograms a fish, near the middle of each grade of Aizawa and Kurata's Table 1.
SAGAMI_KG = {
    "特小": 0.14,
    "小小": 0.35,
    "小": 0.7,
    "中小": 1.1,
    "中": 1.9,
    "中大": 3.0,
    "大": 4.0,
    "大大": 5.0,
    "特大": 6.6,
}
SAGAMI_SPELLINGS = {"大大": ["大大", "大々"], "小小": ["小小", "小々"], "特大": ["特大", "ﾄｸﾀﾞｲ"]}
LANDING_DAYS_A_MONTH = 4
SAGAMI_MONTHS = {1997: 5}  # the paper's last year is January to May

YEARS = np.arange(2008, 2020)
AGES = np.arange(1, 7)
LINF = 60.0
K = 0.25
T0 = -0.3
CV = 0.05  # of length at age
WEIGHT_A = 1.5e-5
WEIGHT_B = 3.0
NATURAL_MORTALITY = 0.3
CATCHABILITY = np.array([0.15, 0.35, 0.5, 0.5, 0.5, 0.5]) / 1000
EFFORT = np.array([900, 950, 1100, 1200, 1150, 1000, 850, 900, 1050, 1100, 1000, 1000])
MARKET_SHARES = {"North": 0.6, "South": 0.4}
MEASURED = 1500  # fish a market a year
GRADES_FROM_CM = {"SS": 0, "S": 26, "M": 33, "L": 39, "2L": 44, "3L": 48}
MATURITY = [0, 0.3, 0.8, 1, 1, 1]


def sagami_records(folder: Path) -> None:
    """Scatter each year's fish of Table 3 over landing days, and write them as a market might have typed them."""
    random = np.random.default_rng(1993)
    for year, landed in pd.read_csv(EXAMPLES / "sagami/table3_landings.csv", encoding="utf-8").groupby("year"):
        days = landing_days(random, year)
        season = np.array([1 + 2 * np.exp(-(((day.month - 5) / 1.5) ** 2)) for day in days])
        fish = np.transpose([random.multinomial(count, season / season.sum()) for count in landed["count"]])
        lines = ["マダイ銘柄別水揚日報（合成データ synthetic）,,,,,", "水揚日,市場,魚種,銘柄,尾数,重量(kg)"]
        total_kg = 0.0
        for day, counts in zip(days, fish, strict=True):
            for grade, count in zip(landed["grade"], counts, strict=True):
                if not count:
                    continue
                kg = round(count * SAGAMI_KG[grade] * random.uniform(0.95, 1.05), 1)
                spelling = random.choice(SAGAMI_SPELLINGS.get(grade, [grade]))
                lines.append(f"H{year - 1988}.{day.month}.{day.day},大楠,マダイ,{spelling},{count},{kg}")
                total_kg += kg
        lines.append(f"合計,,,,{fish.sum()},{total_kg:.1f}")
        write(folder / f"records/synthetic_{year}.csv", "\r\n".join([*lines, ""]).encode("cp932"))


def landing_days(random: np.random.Generator, year: int) -> list[date]:
    """Return a few days of each month that the paper's landings of `year` cover."""
    days = []
    for month in range(1, SAGAMI_MONTHS.get(year, 12) + 1):
        chosen = random.choice(np.arange(1, 29), LANDING_DAYS_A_MONTH, replace=False)
        days += [date(year, month, int(day)) for day in sorted(chosen)]
    return days


def simulated_stock(random: np.random.Generator) -> tuple[pd.Series, np.ndarray]:
    """Return the recruits of each year class, and the catch by year and age that they give."""
    classes = np.arange(YEARS[0] - len(AGES) + 1, YEARS[-1] + 1)
    recruits = pd.Series(np.round(500_000 * random.lognormal(0, 0.45, len(classes)), -3), classes)
    return recruits, catch_of(recruits)


def catch_of(recruits: pd.Series, *, plus_group: bool = False) -> np.ndarray:
    """Return the catch by year and age, from Baranov's equation.

    Fish die after the oldest age, unless it is a plus group, in which they stay without growing.
    """
    fishing = np.outer(EFFORT, CATCHABILITY)
    total = fishing + NATURAL_MORTALITY
    stock = np.empty_like(fishing)
    stock[0] = recruits[YEARS[0] - AGES + 1] * np.exp(-np.append(0, total[0, :-1].cumsum()))
    stock[0, -1] /= 1 - plus_group * np.exp(-total[0, -1])
    for row in range(1, len(YEARS)):
        survivors = stock[row - 1] * np.exp(-total[row - 1])
        stock[row] = [recruits[YEARS[row]], *survivors[:-1]]
        stock[row, -1] += plus_group * survivors[-1]
    return stock * fishing / total * (1 - np.exp(-total))


def chain_records(folder: Path, seed: int = 6) -> None:
    """Write what an office would have of a simulated stock: landed kg, lengths of a sample, and effort."""
    random = np.random.default_rng(seed)
    recruits, catch = simulated_stock(random)
    mean = LINF * (1 - np.exp(-K * (AGES + 0.5 - T0)))
    edges = np.arange(10, 64, 2)
    chances = np.diff(norm.cdf(edges[:, None], mean, CV * mean), axis=0)
    kg_at_age = WEIGHT_A * mean**WEIGHT_B * (1 + 3 * CV**2)
    landings = []
    lengths = []
    for year, at_age in zip(YEARS, catch, strict=True):
        for market, share in MARKET_SHARES.items():
            by_quarter = share * (at_age @ kg_at_age) * random.dirichlet([20] * 4)
            landings += [(f"{year}-{3 * q + 2:02}-15", market, round(kg)) for q, kg in enumerate(by_quarter)]
            counts = random.multinomial(MEASURED, chances @ at_age / (chances @ at_age).sum())
            lengths += [(year, market, lower, lower + 2, n) for lower, n in zip(edges[:-1], counts, strict=True) if n]
    graded, mean_kg = graded_landings(random, catch_of(recruits, plus_group=True), mean)
    for name, rows, columns in (
        ("synthetic_landings", landings, ["date", "market", "weight_kg"]),
        ("synthetic_lengths", lengths, ["year", "market", "lower", "upper", "count"]),
        ("synthetic_effort", zip(YEARS, EFFORT, strict=True), ["year", "effort"]),
        ("length_at_age", zip(AGES, mean.round(2), (CV * mean).round(2), strict=True), ["age", "mean_cm", "sd_cm"]),
        ("true_recruits", recruits.astype(int).items(), ["year_class", "number"]),
        ("synthetic_graded_landings", graded, ["date", "market", "grade", "weight_kg"]),
        ("grades", zip(GRADES_FROM_CM, GRADES_FROM_CM.values(), mean_kg, strict=True), ["grade", "min_cm", "mean_kg"]),
        ("maturity", zip(AGES, MATURITY, strict=True), ["age", "maturity"]),
    ):
        table = pd.DataFrame(list(rows), columns=columns)
        write(folder / f"{name}.csv", table.to_csv(index=False, lineterminator="\n").encode())


def graded_landings(random: np.random.Generator, catch: np.ndarray, mean: np.ndarray) -> tuple[list, np.ndarray]:
    """Return kg by half-year, market and grade, each off by about 5%, and each grade's mean weight in all years."""
    lengths = np.arange(10.05, 70, 0.1)
    fish = catch @ (0.1 * norm.pdf(lengths, mean[:, None], CV * mean[:, None]))
    in_grade = np.digitize(lengths, list(GRADES_FROM_CM.values()))[:, None] == 1 + np.arange(len(GRADES_FROM_CM))
    kg = fish * WEIGHT_A * lengths**WEIGHT_B @ in_grade
    rows = [
        (f"{year}-{month:02}-15", market, grade, round(share * weight / 2 * random.lognormal(0, 0.05)))
        for year, by_grade in zip(YEARS, kg, strict=True)
        for month in (4, 10)
        for market, share in MARKET_SHARES.items()
        for grade, weight in zip(GRADES_FROM_CM, by_grade, strict=True)
    ]
    return rows, (kg.sum(axis=0) / (fish @ in_grade).sum(axis=0)).round(3)


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


if __name__ == "__main__":
    root = Path(sys.argv[1]) if len(sys.argv) > 1 else EXAMPLES
    sagami_records(root / "sagami-batch")
    write(root / "sagami-batch/key.csv", (EXAMPLES / "sagami/table3_key.csv").read_bytes())
    chain_records(root / "chain")
