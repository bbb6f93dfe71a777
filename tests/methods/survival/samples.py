import pandas as pd

LENGTHS = pd.DataFrame({"length_cm": range(15, 39, 3), "count": [40, 150, 210, 160, 95, 50, 21, 6]})
OLD_CLASSES = pd.DataFrame({"length_cm": [33, 36], "age": [4.2, 6.5]})
GROWTH = {"linf": 42.0, "k": 0.33, "t0": -0.9}

SAMPLES = {
    "smoothed": {"counts": LENGTHS, "class_ages": OLD_CLASSES, "linear_below_age": 1, "max_age": 8, **GROWTH},
    "as entered": {"counts": LENGTHS[2:], "measured": 300, "no_smoothing": True, **GROWTH},
}
TYPED = {"survival": "smoothed"}
