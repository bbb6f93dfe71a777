from tests.samples.iterate import KEY, LANDINGS, LENGTHS, LIMITS, SIZES, WEIGHT
from tests.samples.slice import GROWTH

SAMPLES = {
    "key and curve": {"counts": LANDINGS, "key": KEY, "lengths": LENGTHS, "iterations": 1, **GROWTH},
    "length at age": {
        "counts": LANDINGS,
        "grades": LIMITS,
        "lengths": LENGTHS,
        "length_at_age": SIZES,
        "iterations": 2,
        **WEIGHT,
        **GROWTH,
    },
}
TYPED = {"compare": "length at age"}
