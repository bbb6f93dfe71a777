import pandas as pd

AGED = pd.DataFrame(
    {
        "age": [1, 1, 2, 2, 3, 3, 5],
        "length_cm": [17.0, 19.5, 25.0, 28.5, 30.0, 34.0, 38.0],
        "count": [4, 3, 5, 4, 3, 3, 1],
    }
)
TAGGED = pd.DataFrame({"release_cm": [20.0, 24.5], "recapture_cm": [27.0, 28.0], "years": [0.9, 0.5]})

SAMPLES = {
    "fish": {"aged": AGED, "iterations": 1},
    "tagged": {"tagged": TAGGED, "linf": 42.0, "k": 0.42},
    "means, tagged": {"aged": AGED, "tagged": TAGGED, "means": True, "age_classes": "year", "iterations": 2},
}
TYPED = {"growth": "fish", "growth-tagged": "tagged"}
