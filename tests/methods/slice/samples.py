from tests.methods.iterate.samples import LENGTHS

GROWTH = {"linf": 42.0, "k": 0.33, "t0": -0.9}

SAMPLES = {
    "nearest": {"counts": LENGTHS, "ages": "1-4", **GROWTH},
    "split": {"counts": LENGTHS, "ages": "0-3", "rounding": "down", "split": True, **GROWTH},
}
TYPED = {"slice": "nearest"}
