from tests.methods.vpa.samples import CATCH, EFFORT

SAMPLES = {
    "paper": {"catch": CATCH[:3], "effort": EFFORT, "m": 0.3, "initial_recruits": 30_000, "iterations": 2},
    "tanaka, best": {
        "catch": CATCH[:4].replace(1250, 0),
        "effort": EFFORT,
        "m": [0.5, 0.4, 0.3],
        "update": "tanaka",
        "zeros": "observed",
        "tolerance": 100,
        "iterations": 2,
    },
    "no effort": {"catch": CATCH, "m": 0.3, "initial_recruits": 40_000, "tolerance": 100, "iterations": 1},
}
TYPED = {"multi-cohort": "paper"}
