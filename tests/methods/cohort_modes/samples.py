import pandas as pd

LENGTHS = pd.DataFrame({"length_cm": range(15, 35, 2), "count": [3, 34, 95, 71, 48, 83, 120, 86, 41, 9]})
CURVES = {"linf": 42.0, "k": 0.33, "t0": -0.9, "sd_inf": 2.6}
BRIEFLY = {"periods": 1, "rounds": 2, "bootstrap": 0}

SAMPLES = {
    "years": {"counts": LENGTHS, "ages": "1-2", "sd_rate": 1.3, **BRIEFLY, **CURVES},
    "quarters": {"counts": LENGTHS, "ages": "1-2", "season": 2, "measured": 550, "sd_rate": 0.25, **CURVES},
}
TYPED = {"cohort-modes": "quarters"}
