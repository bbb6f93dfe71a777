import numpy as np

from tests.methods.vpa.samples import CATCH, EFFORT
from tests.methods.vpa.slips import SMALL, changed

SLIPS = {
    "multi-cohort": (
        SMALL | {"iterations": 6, "tolerance": 400},
        {"catch": CATCH, "effort": EFFORT, "m": 0.3, "initial_recruits": 30_000, "tolerance": 400},
        {
            "a tenth of M": changed("m", ..., 0.1),
            "a start in thousands": lambda inputs: {"initial_recruits": inputs["initial_recruits"] / 1000},
            "a digit too few in effort": changed("effort", 2, 0.1),
            "a blank catch": changed("catch", (2, 1), np.nan),
            "years in reverse": lambda inputs: {"year": inputs["year"][::-1]},
        },
    )
}
