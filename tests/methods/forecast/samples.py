from tests.methods.per_recruit.samples import RATES

START = RATES.assign(number_last=[480_000, 255_000, 98_000, 61_000], f_last=[0.19, 0.44, 0.58, 0.53])
HOCKEY_STICK = {"rps": 1.4, "breakpoint": 320_000, "stocked": 300_000, "stocking_efficiency": 0.12}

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
}
TYPED = {"forecast": "constant"}
