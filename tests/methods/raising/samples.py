import pandas as pd

from tests.methods.iterate.samples import LENGTHS, SIZES, WEIGHT
from tests.methods.slice.samples import GROWTH

AGES = pd.DataFrame({"age": [1, 2, 3], "count": [62, 131, 47]})
LANDINGS = {"landed_kg": 5400, "effort": 85}

SAMPLES = {
    "mean lengths": {"counts": AGES, "length_at_age": SIZES, **WEIGHT, **LANDINGS},
    "lengths": {"counts": LENGTHS, "ages": "1-4", **GROWTH, **WEIGHT, **LANDINGS},
    "mean weights": {"counts": AGES.assign(mean_kg=[0.19, 0.44, 0.7]), **LANDINGS},
    "whole catch": {"counts": AGES, "whole_catch": True, "age_offset": 0.5, **GROWTH, **WEIGHT},
}
TYPED = {"raise-age-length": "mean lengths", "raise-age-weight": "mean weights", "raise-length": "lengths"}
