import numpy as np

from tests.methods.iterate.samples import LANDINGS, LENGTHS, SIZES
from tests.methods.least_squares.samples import KEY

SLIPS = {
    "least-squares": (
        {"classes": 8, "ages": "1-4"},
        {"counts": LENGTHS, "length_at_age": SIZES},
        {
            "means in mm": lambda x: {"mean": x["mean"] * 10, "sd": x["sd"] * 10},
            "mean and SD swapped": lambda x: {"mean": x["sd"], "sd": x["mean"]},
            "percent as fish": lambda x: {"measured": np.round(100 * x["measured"] / x["measured"].sum(), 1)},
        },
    ),
    "least-squares-grade-key": (
        {"classes": 4, "ages": "1-3"},
        {"counts": LANDINGS.assign(count=[190, 250, 52]), "key": KEY},
        {
            "ages reversed": lambda x: {"key": x["key"][:, ::-1]},
            "key by grade": lambda x: {"key": x["key"] / x["key"].sum(axis=1, keepdims=True)},
        },
    ),
}
