import numpy as np

from tests.methods.vpa.samples import CATCH, GIVEN, TUNED


def changed(name, index, times):
    def slip(inputs):
        inputs[name][index] *= times
        return {name: inputs[name]}

    return slip


SMALL = {"year_rows": 6, "ages": "1-4"}
SLIPS = {
    "vpa": (
        SMALL,
        {"catch": CATCH, "m": [0.5, 0.4, 0.3], "terminal_f": 0.7},
        {
            "M in reverse": lambda inputs: {"m": inputs["m"][::-1]},
            "a tenth of F": lambda inputs: {"terminal_f": inputs["terminal_f"] / 10},
            "a digit too many": changed("catch", (2, 1), 10),
        },
    ),
    "vpa-given": (
        SMALL,
        GIVEN,
        {
            "the last F in reverse": lambda inputs: {"last_f": inputs["last_f"][::-1]},
            "a tenth of the last F": changed("last_f", ..., 0.1),
            "recruits in thousands": changed("last_recruits", ..., 0.001),
            "recruits with a digit too many": changed("last_recruits", ..., 10),
            "the F of the year before": lambda inputs: {"typed_for": inputs["typed_for"] - 1},
        },
    ),
    "vpa-tuned": (
        SMALL | {"indices": 3, "steps": 8},
        TUNED,
        {
            "weights in g": changed("weight", ..., 1000),
            "catch in thousands": changed("catch", ..., 0.001),
            "an index lacks its last years": changed("index", (slice(2, None), 1), np.nan),
        },
    ),
}
