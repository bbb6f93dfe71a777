import numpy as np

from tests.methods.iterate.samples import KEY, LANDINGS, SAMPLES

_SMALL = {"classes": 4, "ages": "1-4", "iterations": 8}
SLIPS = {
    "iterate-grade-key": (
        _SMALL,
        {"counts": LANDINGS.assign(count=[150, 230, 125]), "key": KEY},
        {
            "a grade twice": lambda x: {"grade": np.array(["小", "小 ", "大"], dtype=object)},
            "key transposed": lambda x: {"key": x["key"].T},
            "kg as fish": lambda x: {"landed": x["landed"] * [0.18, 0.41, 0.77]},
            "a blank count": lambda x: {"landed": x["landed"] * [1, np.nan, 1]},
        },
    ),
    "iterate-grade-length-at-age": (
        _SMALL,
        SAMPLES["grades in kg"],
        {
            "a for grams": lambda x: {"weight_a": x["weight_a"] * 1000},
            "mean weight in g": lambda x: {"mean_kg": x["mean_kg"] * 1000},
        },
    ),
}
