import numpy as np

from tests.methods.assessment.samples import TUNED

SIZES = {"periods": 11, "classes": 4, "ages": "1-4", "iterations": 3, "indices": 1}


def changed(table, place, values):
    table = np.array(table, dtype=float)
    table[place] = values
    return table


SLIPS = {
    "assessment-tuned": (
        SIZES,
        TUNED,
        {
            "a year twice": lambda right: {"year": changed(right["year"], 3, 2011)},
            "the last year in tonnes": lambda right: {"kg": changed(right["kg"], 9, right["kg"][9] / 1000)},
            "half a year taken for a whole": lambda right: {"kg": changed(right["kg"], 9, right["kg"][9] * 0.4)},
            "mean weights in grams": lambda right: {"mean_kg": right["mean_kg"] * 1000},
            "maturity in percent": lambda right: {"vpa_maturity": right["vpa_maturity"] * 100},
            "no maturity": lambda right: {"vpa_maturity": right["vpa_maturity"] * np.nan},
            "releases in thousands": lambda right: {"stocking_released": right["stocking_released"] / 1000},
            "a last year still to come": lambda right: {"last_year": 2081},
            "last year's level without its trend": lambda right: {"reported_year": 2017, "reported_level": 2},
        },
    )
}
