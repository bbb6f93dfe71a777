import numpy as np

from tests.methods.growth.samples import AGED, TAGGED

SLIPS = {
    "growth": (
        {"rows": 8, "age_rows": 7, "iterations": 4},
        {"aged": AGED},
        {
            "columns swapped": lambda right: {"fish_age": right["fish_length"], "fish_length": right["fish_age"]},
            "lengths in mm": lambda right: {"fish_length": right["fish_length"] * 10},
            "one length ten times": lambda right: {
                "fish_length": right["fish_length"] * np.where(np.arange(7) == 3, 10, 1)
            },
            "ages in months": lambda right: {"fish_age": right["fish_age"] * 12},
        },
    ),
    "growth-tagged": (
        {"tagged_rows": 3},
        {"tagged": TAGGED, "linf": 42.0, "k": 0.42},
        {
            "days for years": lambda right: {"years_at_liberty": right["years_at_liberty"] * 365},
            "lengths swapped": lambda right: {"release": right["recapture"], "recapture": right["release"]},
        },
    ),
}
