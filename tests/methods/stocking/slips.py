import numpy as np

from tests.methods.stocking.samples import RELEASES, SAMPLES


def one_class(name, row, times):
    return lambda cells: {name: np.where(np.arange(len(RELEASES)) == row, times, 1) * cells[name]}


SLIPS = {
    "stocking": (
        {"year_rows": 10, "ages": "1-5"},
        SAMPLES["with recruits"],
        {
            "releases in thousands": lambda cells: {"released": cells["released"] / 1000},
            "mixing in percent": lambda cells: {"mixing": cells["mixing"] * 100},
            "mixing divided by 100 twice": lambda cells: {"mixing": cells["mixing"] / 100},
            "mixing and marked swapped": lambda cells: {"mixing": cells["marked"], "marked": cells["mixing"]},
            "catch in thousands": lambda cells: {"catch": cells["catch"] / 1000},
            "recruits in thousands": lambda cells: {"recruits": cells["recruits"] / 1000},
            "years of release by the era": lambda cells: {"release_year": cells["release_year"] - 1988},
            "one release ten times too large": one_class("released", 4, 10),
            "the last release in thousands": one_class("released", 8, 0.001),
        },
    )
}
