import pandas as pd

GRADES = ["小", "中", "大"]
LANDINGS = pd.DataFrame({"grade": GRADES, "count": [120, 310, 45]})
KEY = pd.DataFrame({"grade": GRADES, "1": [0.8, 0.2, 0], "2": [0.1, 0.7, 0.2], "3": [0, 0.3, 0.7]})
SIZES = pd.DataFrame({"age": [1, 2, 3], "mean_cm": [20.0, 26.5, 31.0], "sd_cm": [2.0, 2.2, 2.5], "n": [40, 60, 25]})
LIMITS = pd.DataFrame({"grade": GRADES, "min_kg": [None, 0.25, 0.6], "max_kg": [0.24, 0.59, None]})
WEIGHED = LIMITS.assign(mean_kg=[0.18, 0.41, 0.77])
IN_KG = pd.DataFrame({"grade": GRADES, "count": [120, None, 45], "weight_kg": [22.5, 127.3, 35.2]})
LENGTHS = pd.DataFrame({"length_cm": [16, 19, 22, 25, 28, 31, 34], "count": [4, 38, 41, 66, 70, 33, 8]})
WEIGHT = {"weight_a": 2.51e-5, "weight_b": 2.972}

SAMPLES = {
    "typed key": {"counts": LANDINGS, "key": KEY, "iterations": 2},
    "grades in kg": {"counts": IN_KG, "length_at_age": SIZES, "grades": WEIGHED, "iterations": 2, **WEIGHT},
    "key in bootstrap": {
        "counts": LANDINGS,
        "key": KEY,
        "iterations": 1,
        "bootstrap": 10,
        "key_n": "40,60,25",
        "measured": 300,
    },
    "lengths": {"counts": LENGTHS, "length_at_age": SIZES, "iterations": 3},
    "density, bootstrap": {
        "counts": LENGTHS,
        "length_at_age": SIZES,
        "key_rule": "density",
        "iterations": 1,
        "bootstrap": 20,
    },
}
TYPED = {"iterate-grade-key": "typed key", "iterate-grade-length-at-age": "grades in kg", "iterate-length": "lengths"}
