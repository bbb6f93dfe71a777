from tests.methods.survival.samples import SAMPLES

SLIPS = {
    "survival": (
        {"classes": 13},
        SAMPLES["smoothed"],
        {
            "Linf in mm": lambda right: {"linf": right["linf"] * 10},
            "K a tenth": lambda right: {"k": right["k"] / 10},
            "the oldest age in months": lambda right: {"max_age": right["max_age"] * 12},
            "two ages swapped": lambda right: {
                "max_age": right["linear_below_age"],
                "linear_below_age": right["max_age"],
            },
            "long to short": lambda right: {"measured": right["measured"][::-1]},
        },
    )
}
