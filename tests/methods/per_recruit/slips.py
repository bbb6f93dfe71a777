from tests.methods.per_recruit.samples import SAMPLES

SLIPS = {
    "per-recruit": (
        {"age_rows": 5},
        SAMPLES["pope"],
        {
            "weights in g": lambda cells: {"weight_kg": cells["weight_kg"] * 1000},
            "maturity in percent": lambda cells: {"maturity": cells["maturity"] * 100},
            "F and M swapped": lambda cells: {"f": cells["m"], "m": cells["f"]},
            "recruits per tonne": lambda cells: {"rps": cells["rps"] * 1000},
            "plus mark forgotten": lambda cells: {"age_or_older": cells["age_or_older"] & False},
        },
    )
}
