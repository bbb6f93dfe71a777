import pandas as pd

LENGTHS = pd.DataFrame({"length_cm": range(15, 27), "count": [150, 205, 232, 240, 222, 180, 130, 85, 50, 28, 12, 4]})
OLD_CLASSES = pd.DataFrame({"length_cm": [25, 26], "age": [3.1, 3.5]})
GROWTH = {"linf": 36.0, "k": 0.28, "t0": -0.9}

SAMPLES = {
    "smoothed": {"counts": LENGTHS, "class_ages": OLD_CLASSES, "linear_below_age": 1.2, "max_age": 8, **GROWTH},
    "as entered": {"counts": LENGTHS[3:10], "measured": 300, "no_smoothing": True, **GROWTH},
}
TYPED = {"survival": "smoothed"}
