import pandas as pd

RATES = pd.DataFrame(
    {
        "age": ["1", "2", "3", "4+"],
        "f": [0.21, 0.48, 0.62, 0.57],
        "m": [0.34, 0.29, 0.26, 0.24],
        "weight_kg": [0.18, 0.55, 1.1, 2.3],
        "maturity": [0.05, 0.4, 0.9, 0.98],
    }
)

SAMPLES = {
    "no plus group": {"at_age": RATES[:2].assign(m=[1.7, 1.6]), "catch_equation": "baranov"},
    "pope": {"at_age": RATES, "rps": 1.7},
}
TYPED = {"per-recruit": "pope"}
