from tests.methods.cohort_modes.samples import SAMPLES
from tests.methods.slice.slips import CURVE_SLIPS

SLIPS = {
    "cohort-modes": (
        {"classes": 11, "ages": "1-2", "rounds": 3},
        SAMPLES["quarters"],
        {
            **CURVE_SLIPS,
            "SD in mm": lambda right: {"sd_inf": right["sd_inf"] * 10},
            "SD and its rate swapped": lambda right: {"sd_inf": right["sd_rate"], "sd_rate": right["sd_inf"]},
        },
    )
}
