import pandas as pd

AGED = pd.DataFrame({"age": [0, 1, 2, 3, 4, 5, 6], "count": [31, 140, 88, 41, 24, 9, 4]})
WITH_GAPS = pd.DataFrame({"age": [2, 3, 4, 6, 7, 8], "count": [910.5, 512.25, 260.0, 71.5, 0, 48.0]})

SAMPLES = {
    "counts": {"counts": AGED, "ages": "1-6"},
    "raised, plus group": {"counts": WITH_GAPS, "plus_group": True, "measured": 400},
    "index": {"counts": AGED[1:5], "index": True},
}
TYPED = {"catch-curve": "counts"}
