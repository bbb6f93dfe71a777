import numpy as np

from tests.methods.vpa.samples import CATCH, TUNED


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
