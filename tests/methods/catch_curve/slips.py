import numpy as np

from tests.methods.catch_curve.samples import AGED


def at_age(age, times):
    return lambda right: {"count": np.where(right["age"] == age, right["count"] * times, right["count"])}


SLIPS = {
    "catch-curve": (
        {"ages": "0-7"},
        {"counts": AGED},
        {
            "a number ten times": at_age(3, 10),
            "a blank at the commonest age": at_age(1, np.nan),
            "old to young": lambda right: {"count": right["count"][::-1]},
            "a plus group unmarked": at_age(6, 5),
            "columns swapped": lambda right: {"age": right["count"], "count": right["age"]},
            "first and last age swapped": lambda _: {"first_age": 6, "last_age": 1},
        },
    )
}
