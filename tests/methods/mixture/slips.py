import numpy as np

from tests.methods.mixture.samples import SAMPLES

SLIPS = {
    "mixture": (
        {"classes": 11, "ages": "1-2", "iterations": 8},
        SAMPLES["midpoint"],
        {
            "starting values in mm": lambda right: {"mean": right["mean"] * 10, "sd": right["sd"] * 10},
            "means and SDs swapped": lambda right: {"mean": right["sd"], "sd": right["mean"]},
            "means from old to young": lambda right: {"mean": right["mean"][::-1]},
            "counts in percent": lambda right: {
                "measured": np.round(100 * right["measured"] / right["measured"].sum(), 1)
            },
            "a count left out": lambda right: {"measured": np.where(np.arange(10) == 6, np.nan, right["measured"])},
        },
    )
}
