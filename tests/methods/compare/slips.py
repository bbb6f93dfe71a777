import numpy as np

from tests.methods.compare.samples import SAMPLES

SLIPS = {
    "compare": (
        {"classes": 8, "grade_rows": 4, "ages": "1-3", "iterations": 6},
        SAMPLES["length at age"],
        {
            "Linf in mm": lambda x: {"linf": x["linf"] * 10},
            "limits in g": lambda x: {"grade_begins": x["grade_begins"] * 1000},
            "means reversed": lambda x: {"mean": x["mean"][::-1]},
            "a blank length": lambda x: {"measured": x["measured"] * [1, 1, np.nan, 1, 1, 1, 1]},
        },
    ),
}
