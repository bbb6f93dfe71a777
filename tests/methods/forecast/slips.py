from tests.methods.forecast.samples import SAMPLES

SLIPS = {
    "forecast": (
        {"age_rows": 5, "years_ahead": 4, "beta": [1, 0.8]},
        SAMPLES["hockey stick and rule"],
        {
            "numbers in thousands": lambda cells: {"number_last": cells["number_last"] / 1000},
            "numbers from old to young": lambda cells: {"number_last": cells["number_last"][::-1]},
            "limit in kg": lambda cells: {"limit": cells["limit"] * 1000},
            "limit and ban swapped": lambda cells: {"limit": cells["ban"], "ban": cells["limit"]},
            "beta in percent": lambda cells: {"beta": cells["beta"] * 100},
            "recruits per tonne": lambda cells: {"rps": cells["rps"] * 1000},
        },
    )
}
