import pandas as pd

LENGTHS = pd.DataFrame({"length_cm": range(14, 34, 2), "count": [3, 31, 68, 34, 12, 27, 44, 30, 9, 2]})
START = pd.DataFrame({"age": [1, 2], "mean_cm": [17.0, 27.0], "sd_cm": [2.0, 2.0]})
CURVE = {"linf": 42.0, "k": 0.42, "t0": -0.35, "ages": "1-2"}

SAMPLES = {
    "grouped": {"counts": LENGTHS, "start": START},
    "midpoint": {"counts": LENGTHS, "start": START, "likelihood": "midpoint", "iterations": 2},
    "midpoint, free": {"counts": LENGTHS, **CURVE, "likelihood": "midpoint", "sd": "free", "iterations": 1},
    "raised, equal": {"counts": LENGTHS, "start": START, "sd": "equal", "measured": 130},
}
TYPED = {"mixture": "midpoint"}
