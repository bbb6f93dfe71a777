import numpy as np
import pandas as pd

GRADES = ["小", "中", "大"]
KEY = pd.DataFrame({"grade": GRADES, "1": [0.85, 0.15, 0], "2": [0.1, 0.7, 0.2], "3+": [0, 0.25, 0.75]})
SIZES = pd.DataFrame({"age": [1, 2, 3], "mean_cm": [20.0, 26.5, 31.0], "sd_cm": [2.0, 2.2, 2.5]})
MEANS = pd.DataFrame({"grade": GRADES, "mean_kg": [0.16, 0.41, 0.78]})
LIMITS = MEANS.assign(min_kg=[None, 0.25, 0.6])
WEIGHT = {"weight_a": 2.51e-5, "weight_b": 2.972}


def long_table(rows, across, name="grade", amount="count", **periods):
    """A row of amounts for each period."""
    when = {key: np.repeat(values, len(across)) for key, values in periods.items()}
    return pd.DataFrame({**when, name: list(across) * len(rows), amount: np.ravel(rows)})


FISH = [[220, 310, 145], [405, 280, 130], [190, 440, 175], [260, 295, 205]]
LANDINGS = long_table(FISH, GRADES, year=[2001, 2002, 2003, 2004])
COUNTED_THEN_WEIGHED = pd.concat(
    [LANDINGS[:6], long_table([[31.5, 172.0, 118.2]], GRADES, amount="weight_kg", year=[2003])], ignore_index=True
)
MONTHS = long_table(FISH[:3], GRADES, year=[2001, 2001, 2002], month=[11, 12, 2])
LENGTHS = long_table(
    [[14, 88, 71, 96, 80, 33], [25, 131, 92, 77, 64, 21], [9, 60, 86, 125, 98, 40]],
    [17, 20, 23, 26, 29, 32],
    "length_cm",
    year=[2001, 2002, 2003],
)


def aged_table(by_year, across=GRADES, name="grade"):
    """Return a row for each year, class and age from 1, given each year's classes by ages."""
    rows = [
        {"year": year, name: size, "age": age, "count": count}
        for year, table in by_year.items()
        for size, counts in zip(across, table, strict=True)
        for age, count in enumerate(counts, 1)
        if count
    ]
    return pd.DataFrame(rows)


AGED_FISH = {
    2001: [[9, 1, 0], [2, 6, 2], [0, 3, 7]],
    2002: [[10, 0, 0], [3, 5, 2], [0, 0, 0]],
    2003: [[8, 2, 0], [1, 8, 1], [0, 4, 6]],
}
AGED = aged_table(AGED_FISH)
AGED_LENGTHS = aged_table(
    {2002: [[6, 0, 0], [5, 1, 0], [2, 4, 0], [0, 5, 2], [0, 1, 5]]}, [17, 20, 23, 26, 29], "length_cm"
)
WEIGHED = long_table((FISH * MEANS["mean_kg"].to_numpy()).round(1), GRADES, amount="weight_kg", year=range(2001, 2005))
LATER_KEY = KEY.assign(**{"1": [0.7, 0.3, 0], "2": [0.05, 0.65, 0.3]})


def several_keys(column, keys):
    """Return one table of `keys`, which are given by the season or the first year that stands in `column`."""
    return pd.concat([pd.DataFrame({column: when, **key}) for when, key in keys.items()], ignore_index=True)


SEASONAL_KEYS = several_keys("season", {"1-6": KEY, "7-12": LATER_KEY})

SAMPLES = {
    "months": {"counts": MONTHS, "key": SEASONAL_KEYS, "period": "month", "iterations": 1, "spare_rows": 0},
    "typed key": {"counts": COUNTED_THEN_WEIGHED, "key": KEY, "grades": MEANS, "iterations": 2, "spare_rows": 1},
    "linked, grades in kg": {
        "counts": LANDINGS,
        "length_at_age": SIZES,
        "grades": LIMITS,
        **WEIGHT,
        "iterations": 2,
        "checked": "2002",
        "spare_rows": 0,
        "linked": True,
    },
    "lengths": {"counts": LENGTHS, "length_at_age": SIZES, **WEIGHT, "iterations": 1, "spare_rows": 0},
    "aged fish": {"counts": WEIGHED, "aged": AGED, "grades": MEANS, "iterations": 2, "spare_rows": 0},
    "aged lengths": {"counts": LENGTHS, "aged": AGED_LENGTHS, "iterations": 1, "spare_rows": 0},
}
TYPED = {
    "series-grade-aged": "aged fish",
    "series-length-aged": "aged lengths",
    "series-grade-key": "typed key",
    "series-grade-length-at-age": "linked, grades in kg",
    "series-length": "lengths",
    "series-monthly": "months",
}
