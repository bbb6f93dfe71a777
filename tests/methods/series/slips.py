import numpy as np

from tests.methods.series.samples import AGED, KEY, LANDINGS, MEANS


def with_row(table, row, values):
    changed = table.copy()
    changed[row] = values
    return changed


SLIPS = {
    "series-grade-key": (
        {"periods": 5, "classes": 4, "ages": "1-4", "iterations": 3},
        {"counts": LANDINGS, "key": KEY, "grades": MEANS, "iterations": 3, "spare_rows": 0},
        {
            "a year twice": lambda right: {"year": with_row(right["year"], 3, 2003)},
            "a year ten times too large": lambda right: {"fish": right["fish"] * [[1], [1], [1], [10]]},
            "a grade left blank": lambda right: {"fish": with_row(right["fish"], (1, 1), np.nan)},
            "percent": lambda right: {"fish": 100 * right["fish"] / right["fish"].sum(axis=1, keepdims=True)},
            "mean weights in grams": lambda right: {"mean_kg": right["mean_kg"] * 1000},
            "the key upside down": lambda right: {"key": right["key"][::-1]},
        },
    ),
    "series-grade-aged": (
        {"periods": 5, "classes": 4, "ages": "1-4", "iterations": 3, "aged_rows": 10},
        {"counts": LANDINGS, "aged": AGED, "grades": MEANS, "iterations": 3, "spare_rows": 0},
        {
            "aged fish of a misspelled grade": lambda right: {"aged_grade": with_row(right["aged_grade"], 1, "中中")},
            "aged fish of a mistyped year": lambda right: {"aged_year": with_row(right["aged_year"], 1, 2010)},
            "aged fish as shares": lambda right: {"aged_counts": right["aged_counts"] / 10},
            "aged fish in percent": lambda right: {"aged_counts": right["aged_counts"] * 10},
            "old fish under the smallest grade": lambda right: {
                "aged_counts": with_row(right["aged_counts"], 0, [0, 0, 10])
            },
            "a code for an age": lambda right: {"age": [1, 2, 99]},
            "a heavy key": lambda right: {"key_weight": 30},
        },
    ),
}
