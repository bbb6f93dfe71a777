import numpy as np

from tests.methods.age_length_key.samples import SAMPLES


def aged(change):
    return lambda right: {"aged_by_length": change(np.nan_to_num(right["aged_by_length"]))}


SLIPS = {
    "age-length-key": (
        {"classes": 8, "ages": "1-4"},
        SAMPLES["every class aged"],
        {
            "ages from old to young": aged(lambda table: table[:, ::-1]),
            "two ages swapped": aged(lambda table: table[:, [0, 2, 1]]),
            "shares of each age": aged(lambda table: table / table.sum(axis=0)),
            "percent of each class": aged(lambda table: 100 * table / table.sum(axis=1, keepdims=True)),
            "an age twice": lambda _: {"age": np.array([1.0, 2, 2])},
            "ten times the fish measured": lambda right: {"sampled": right["sampled"] * 10},
        },
    )
}
