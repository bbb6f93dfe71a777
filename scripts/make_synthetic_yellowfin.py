"""Draw the synthetic yellowfin lengths in examples/yellowfin: the paper's own were not published."""

from pathlib import Path

import numpy as np
import pandas as pd

from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.methods.cohort_modes.demo import LENGTHS, SD, TRUE_COHORTS
from workbook_engine.methods.cohort_modes.numerics import Sizes
from workbook_engine.methods.papers import YELLOWFIN_GROWTH

FISH = 6000
EDGES = np.arange(20, 202, 2)


def lengths() -> pd.DataFrame:
    random, sizes = np.random.default_rng(1952), Sizes(GrowthCurve(**YELLOWFIN_GROWTH), **SD, periods=4)
    quarters = random.choice(list(TRUE_COHORTS), FISH, p=list(TRUE_COHORTS.values()))
    counts, _ = np.histogram(random.normal(sizes.mean(quarters), sizes.sd(quarters)), EDGES)
    return pd.DataFrame({"lower": EDGES[:-1], "upper": EDGES[1:], "count": counts})


if __name__ == "__main__":
    lengths().to_csv(Path(__file__).parents[1] / "examples" / "yellowfin" / LENGTHS, index=False, lineterminator="\n")
