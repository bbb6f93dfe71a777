import pandas as pd

YEARS = [2019, 2020, 2021, 2022, 2023]
CATCH = pd.DataFrame(
    {
        "year": YEARS,
        "1": [2100, 3400, 1800, 2900, 2500],
        "2": [3900, 3100, 4800, 2600, 4100],
        "3": [1500, 1700, 1250, 2050, 1100],
    }
)
EFFORT = pd.DataFrame({"year": YEARS, "effort": [410, 450, 430, 520, 480]})
WEIGHT = pd.DataFrame(
    {
        "year": YEARS,
        "1": [0.21, 0.24, 0.19, 0.22, 0.23],
        "2": [0.61, 0.58, 0.66, 0.63, 0.57],
        "3": [1.32, 1.41, 1.28, 1.36, 1.45],
    }
)
MATURITY = pd.DataFrame({"age": [1, 2, 3], "maturity": [0.1, 0.6, 0.95]})
INDEX = pd.DataFrame({"year": YEARS, "cpue": [8.1, 8.6, 8.4, 7.9, 8.0], "survey": [41, 63, 35, 52, 47]})

RECENT_MEAN = {"catch": CATCH, "m": [0.5, 0.4, 0.3], "terminal": "recent-mean", "plus_group": True}
BIOMASS = RECENT_MEAN | {"weight_at_age": WEIGHT, "maturity": MATURITY}
TUNED = BIOMASS | {"terminal": "tuned", "index": INDEX, "follows": ["cpue=B:1-3", "survey=N:1-1"]}
GIVEN = BIOMASS | {"terminal": "given", "last_f": [0.26, 1.1, 1.1], "last_recruits": 13000}
SOME_AGES = BIOMASS | {
    "catch": CATCH.assign(**{"0": 9000}),
    "weight_at_age": WEIGHT.assign(**{"0": 0.05}),
    "ages": "1-3",
}

SAMPLES = {
    "paper": {"catch": CATCH[:3], "effort": EFFORT, "m": 0.3, "terminal_f": 0.7},
    "paper, plus group": {"catch": CATCH, "m": [0.5, 0.4, 0.3], "plus_group": True, "terminal_f": 0.7},
    "recent mean": RECENT_MEAN,
    "biomass": BIOMASS,
    "given": GIVEN,
    "some ages, mean recruits": SOME_AGES | {"recent_years": 2, "last_recruits": "mean:3"},
    "tuned": TUNED | {"steps": 8},
    "tuned in mid-year": RECENT_MEAN
    | {"terminal": "tuned", "index": INDEX[["year", "survey"]], "follows": "survey=N:1-2", "plus_group": False}
    | {"selectivity": [0.3, 0.9, 0.8], "objective": "ml", "index_timing": "mid", "retrospective": 1, "steps": 8},
}
TYPED = {
    "vpa": "paper",
    "vpa-recent-mean": "recent mean",
    "vpa-biomass": "biomass",
    "vpa-tuned": "tuned",
    "vpa-given": "given",
}
