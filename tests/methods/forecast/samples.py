import pandas as pd

from tests.methods.per_recruit.samples import RATES

START = RATES.assign(number_last=[480_000, 255_000, 98_000, 61_000], f_last=[0.19, 0.44, 0.58, 0.53])
HOCKEY_STICK = {"rps": 1.4, "breakpoint": 320_000, "stocked": 300_000, "stocking_efficiency": 0.12}

# As a vpa workbook gives it
WITH_PAST = START.copy()
WITH_PAST.attrs = {
    "last_year": 2023,
    "years": [2018, 2019, 2020, 2021, 2022, 2023],
    "recruits_by_year": [510_000, 430_000, 390_000, 560_000, 450_000, 480_000],
    "ssb_kg_by_year": [331_000, 305_000, 298_000, 287_000, 309_000, 295_000],
}
RELEASES = pd.DataFrame(
    {
        "year": range(2017, 2024),
        "released": [520_000, 500_000, 480_000, 450_000, 440_000, 410_000, 400_000],
        "mixing": [0.11, 0.14, 0.12, 0.08, 0.13, 0.09, None],
    }
)

SAMPLES = {
    "from age 0": {"at_age": START.assign(age=["0", "1", "2", "3+"]), "years_ahead": 2, "beta": 0.7, "rps": 1.5},
    "constant": {"at_age": START, "last_year": 2023, "recruits": 430_000},
    "hockey stick and rule": {
        "at_age": START,
        **HOCKEY_STICK,
        "years_ahead": 4,
        "beta": [0.9, 0.5],
        "limit": 350_000,
        "ban": 40_000,
    },
    "wild and stocked": {
        "at_age": WITH_PAST,
        "releases": RELEASES,
        "reference": ["F30%SPR", "F0.1"],
        "recruit_years": "2019-2022",
    },
    "past spawners and a typed F": {
        "at_age": WITH_PAST,
        "years_ahead": 3,
        "beta": 1,
        "target_f": 0.4,
        "by_spawners": True,
    },
}
TYPED = {"forecast": "wild and stocked"}
