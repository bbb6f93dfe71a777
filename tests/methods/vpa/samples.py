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

SAMPLES = {
    "paper": {"catch": CATCH[:3], "effort": EFFORT, "m": 0.3, "terminal_f": 0.7},
    "paper, plus group": {"catch": CATCH, "m": [0.5, 0.4, 0.3], "plus_group": True, "terminal_f": 0.7},
    "recent mean": {"catch": CATCH, "m": [0.5, 0.4, 0.3], "terminal": "recent-mean", "plus_group": True},
}
TYPED = {"vpa": "paper", "vpa-recent-mean": "recent mean"}
