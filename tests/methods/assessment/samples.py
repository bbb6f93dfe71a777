"""A small synthetic stock: ages 1 to 4+ in four grades, with an index, releases and aged fish."""

import numpy as np
import pandas as pd

M = 0.3
YEARS = np.arange(2009, 2019)
AGES = ["1", "2", "3", "4+"]
GRADES = ["小", "中", "大", "特大"]
SHARES = np.array(
    [[0.97, 0.03, 0, 0], [0.03, 0.94, 0.03, 0], [0, 0.03, 0.94, 0.03], [0, 0, 0.03, 0.97]]
)  # grade by age
GRADE_KG = np.array([0.2, 0.5, 0.9, 1.6])
RECRUITS = 1000 * np.array([108, 97, 100, 118, 92, 105, 125, 96, 110, 102])
F = np.outer([0.49, 0.51, 0.5, 0.52, 0.48, 0.5, 0.53, 0.5, 0.49, 0.51], [0.4, 0.8, 1, 1])


def simulated():
    """The numbers and the catch by year and age, by Pope's equation."""
    survival = np.exp(-F - M)
    numbers = np.zeros(F.shape)
    numbers[0] = RECRUITS[0] * np.cumprod([1, *survival[0, :-1]]) / [1, 1, 1, 1 - survival[0, -1]]
    for year in range(1, len(YEARS)):
        alive = numbers[year - 1] * survival[year - 1]
        numbers[year] = [RECRUITS[year], alive[0], alive[1], alive[2] + alive[3]]
    return numbers, numbers * (1 - np.exp(-F)) * np.exp(-M / 2)


NUMBERS, CATCH = simulated()
BIOMASS_KG = NUMBERS @ (GRADE_KG @ SHARES)
LANDINGS = pd.DataFrame(
    {
        "year": np.repeat(YEARS, len(GRADES)),
        "grade": GRADES * len(YEARS),
        "weight_kg": np.round(CATCH @ SHARES.T * GRADE_KG, 1).ravel(),
    }
)
KEY = pd.DataFrame({"grade": GRADES, **dict(zip(AGES, SHARES.T, strict=True))})
MEANS = pd.DataFrame({"grade": GRADES, "mean_kg": GRADE_KG})
MATURITY = pd.DataFrame({"age": AGES, "maturity": [0, 0.4, 1, 1]})
INDEX = pd.DataFrame(
    {"year": YEARS, "cpue": np.round(BIOMASS_KG / 2e4 * [0.99, 1, 1.02, 0.97, 1.01, 0.99, 1.03, 0.98, 1, 1.01], 2)}
)
RELEASED = 1000 * np.array([190, 200, 200, 210, 190, 200, 220, 200, 180, 200])
RELEASES = pd.DataFrame({"year": YEARS - 1, "released": RELEASED, "mixing": np.round(0.05 * RELEASED / RECRUITS, 3)})

SMALL = {"iterations": 3, "spare_rows": 0}
UNTUNED = {"counts": LANDINGS, "key": KEY, "grades": MEANS, "maturity": MATURITY, **SMALL, "m": M}
TUNED = {**UNTUNED, "spare_rows": 1, "releases": RELEASES, "area": "Bay", "index": INDEX}

SAMPLES = {"untuned": UNTUNED, "tuned, with releases": TUNED}
TYPED = {"assessment": "untuned", "assessment-tuned": "tuned, with releases"}
