from tests.methods.slice.samples import SAMPLES

CURVE_SLIPS = {
    "Linf in mm": lambda right: {"linf": right["linf"] * 10},
    "K a tenth": lambda right: {"k": right["k"] / 10},
    "t0 without its sign": lambda right: {"t0": -right["t0"]},
}
SLIPS = {
    "slice": (
        {"classes": 9, "ages": "0-4"},
        SAMPLES["nearest"],
        {
            **CURVE_SLIPS,
            "K ten times": lambda right: {"k": right["k"] * 10},
            "lengths in mm": lambda right: {"lower": right["lower"] * 10, "upper": right["upper"] * 10},
        },
    )
}
