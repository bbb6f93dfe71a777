"""How often fish that stand twice in a list are noticed, and sound lists suspected: python benchmarks/pasted_twice.py

The lists are synthetic. The rule was set on ledgers of landings, and not on these.
"""

import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from timing import finish, judge, show

from workbook_engine.records import read_table

LISTS_OF_A_KIND = 300
SEED = 5
LENGTH = "尾叉長(cm)"
Random = np.random.Generator


def sampled_fish(random: Random) -> pd.DataFrame:
    """Return some years of samples, a fish a row, measured to the mm, the half cm or the cm."""
    samples = int(random.integers(2, 7)) * int(random.choice([1, 4, 12]))
    days = np.sort(random.choice(4 * 365, samples, replace=False))
    fish_a_sample = random.poisson(random.uniform(15, 150), samples) + 1
    dates = pd.Timestamp("2019-01-01") + pd.to_timedelta(np.repeat(days, fish_a_sample), unit="D")
    ages = random.geometric(random.uniform(0.25, 0.7), len(dates)).clip(max=12)
    lengths = random.uniform(20, 90) * (1 - np.exp(-0.3 * (ages + 0.5))) * random.normal(1, 0.08, len(dates))
    step = random.choice([0.1, 0.5, 1])
    fish = pd.DataFrame({"測定日": dates, LENGTH: ((lengths / step).round() * step).round(1), "年齢": ages})
    if random.random() < 0.3:  # as read off a punched card
        return fish.sort_values(["測定日", LENGTH])
    return fish


def pastings(random: Random, fish: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """Yield each way in which part of a list comes to stand in it again, with the part."""
    dates = fish["測定日"]
    one_day = dates.iloc[random.integers(len(fish))]
    yield "the whole list", fish
    yield "a year", fish[dates.dt.year == one_day.year]
    yield "one sample", fish[dates == one_day]


def is_suspected(fish: pd.DataFrame, kind: str, path: Path) -> bool:
    """Save the list as an office would, and tell whether reading it warns of fish entered twice."""
    columns = fish if kind == "aged" else fish.drop(columns="年齢")
    columns.to_csv(path, index=False, encoding="cp932")
    return any(warning.code == "entered_twice" for warning in read_table(kind, path).warnings)


def report(name: str, kind: str, path: Path) -> None:
    """Print the rates for the lists of one kind of table."""
    noticed: Counter[str] = Counter()
    false_alarms = 0
    for number in range(LISTS_OF_A_KIND):
        random = np.random.default_rng([SEED, number])
        fish = sampled_fish(random)
        false_alarms += is_suspected(fish, kind, path)
        for what, part in pastings(random, fish):
            noticed[what] += is_suspected(pd.concat([fish, part]), kind, path)
    for what, count in noticed.items():
        show(f"{name}: {what} pasted twice is noticed", round(100 * count / LISTS_OF_A_KIND, 1), "%")
    judge(f"{name}: sound lists suspected", 100 * false_alarms / LISTS_OF_A_KIND, at_most=1, unit="%")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        report("Measured fish", "counts", Path(folder, "fish.csv"))
        report("Aged fish", "aged", Path(folder, "fish.csv"))
    finish()
