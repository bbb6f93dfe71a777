import numpy as np

from tests.methods.status.samples import HISTORY


def one_year(name, row, times):
    return lambda cells: {name: np.where(np.arange(len(HISTORY)) == row, times, 1) * cells[name]}


SLIPS = {
    "status": (
        {"year_rows": 14},
        {"history": HISTORY},
        {
            "latest year first": lambda cells: {name: cells[name][::-1] for name in ("year", "catch", "index")},
            "an index ten times too large": one_year("index", 11, 10),
            "one catch in kg": one_year("catch", 9, 1000),
            "0 for no survey": one_year("index", 4, 0),
            "a blank in the middle": one_year("index", 8, np.nan),
            "boundaries swapped": lambda cells: {"low_below": cells["high_above"], "high_above": cells["low_below"]},
        },
    ),
    "status-catch": (
        {"year_rows": 14},
        {"history": HISTORY.drop(columns="cpue")},
        {
            "latest year first": lambda cells: {name: cells[name][::-1] for name in ("year", "catch")},
            "an early catch in kg": one_year("catch", 2, 1000),
            "a recent catch ten times too large": one_year("catch", 10, 10),
            "half of the last year": one_year("catch", 11, 0.5),
            "0 for no record": one_year("catch", 9, 0),
            "a blank in the middle": one_year("catch", 8, np.nan),
        },
    ),
}
