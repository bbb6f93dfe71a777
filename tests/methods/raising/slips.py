from tests.methods.raising.samples import SAMPLES

SLIPS = {
    "raise-age-weight": (
        {"ages": "1-4"},
        SAMPLES["mean weights"],
        {
            "landings in tonnes": lambda right: {"landed_kg": right["landed_kg"] / 1000},
            "landings in grams": lambda right: {"landed_kg": right["landed_kg"] * 1000},
            "mean weights in grams": lambda right: {"mean_kg": right["mean_kg"] * 1000},
            "mean weights from old to young": lambda right: {"mean_kg": right["mean_kg"][::-1]},
        },
    ),
    "raise-length": (
        {"classes": 8, "ages": "1-4"},
        SAMPLES["lengths"],
        {
            "a for grams": lambda right: {"weight_a": right["weight_a"] * 1000},
            "Linf in mm": lambda right: {"linf": right["linf"] * 10},
        },
    ),
}
