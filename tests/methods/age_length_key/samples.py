import pandas as pd

from tests.methods.iterate.samples import LENGTHS

AGED = pd.DataFrame(
    [
        (16, 1, 3),
        (19, 1, 9),
        (19, 2, 1),
        (22, 1, 6),
        (22, 2, 4),
        (25, 2, 8),
        (25, 1, 2),
        (28, 2, 7),
        (28, 3, 3),
        (31, 2, 2),
        (31, 3, 8),
        (34, 3, 5),
    ],
    columns=["length_cm", "age", "count"],
)
WITH_GAPS = AGED[~AGED["length_cm"].isin([25, 34])]

SAMPLES = {
    "every class aged": {"counts": LENGTHS, "aged": AGED, "measured": 200},
    "gaps": {"counts": LENGTHS, "aged": WITH_GAPS, "fill_gaps": True, "iterations": 3},
}
TYPED = {"age-length-key": "every class aged", "age-length-key-fill-gaps": "gaps"}
