import pandas as pd

from tests.methods.iterate.samples import GRADES, LANDINGS, LENGTHS, SIZES

KEY = pd.DataFrame({"grade": GRADES, "1": [0.7, 0.3, 0], "2": [0.1, 0.7, 0.2]})
FEW_OF_AGE_2 = LENGTHS.assign(count=[9, 58, 41, 6, 20, 43, 18])

SAMPLES = {
    "typed key": {"counts": LANDINGS, "key": KEY},
    "a negative share": {"counts": FEW_OF_AGE_2, "length_at_age": SIZES, "measured": 150},
    "analytic": {"counts": LENGTHS, "length_at_age": SIZES, "normal_equations": "analytic", "count_se": 0.02},
}
TYPED = {"least-squares": "a negative share", "least-squares-grade-key": "typed key"}
