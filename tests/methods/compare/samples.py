from tests.methods.age_length_key.samples import AGED
from tests.methods.cohort_modes import samples as cohort_modes
from tests.methods.iterate.samples import KEY, LANDINGS, LENGTHS, LIMITS, SIZES, WEIGHT
from tests.methods.slice.samples import GROWTH

THE_PAPERS = ["slice", "iterate-length", "iterate-grade"]
SAMPLES = {
    "key and curve": {
        "counts": LANDINGS,
        "key": KEY,
        "lengths": LENGTHS,
        "only": ["slice", "iterate-grade"],
        "iterations": 1,
        **GROWTH,
    },
    "length at age": {
        "counts": LANDINGS,
        "grades": LIMITS,
        "lengths": LENGTHS,
        "length_at_age": SIZES,
        "only": THE_PAPERS,
        "iterations": 2,
        **WEIGHT,
        **GROWTH,
    },
    "every method": {
        "counts": LANDINGS,
        "key": KEY,
        "lengths": LENGTHS,
        "length_at_age": SIZES,
        "aged": AGED,
        "iterations": 1,
        "periods": 1,
        "rounds": 2,
        "sd_rate": 1.3,
        **cohort_modes.CURVES,
    },
}
TYPED = {"compare": "length at age"}
