"""Set `stocking` beside the synthetic stock's own simulation, since no paper gives both its inputs and its answer."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.stocking import words as say

PAPER = "assessment"
_CLASS = 2005  # long enough ago for the cohort analysis to have converged on it


def figures(shop: Workshop) -> Comparison:
    """Split the tuned analysis by the synthetic releases, and compare with what was simulated."""
    results = shop.build("stocking", "stocking", catch="vpa-tuned.xlsx", releases="synthetic_releases.csv")
    ours = results["years"].set_index("year")
    truth = shop.table("true_stocking.csv", index_col="year")
    for term, column in ((say.STOCKED, "stocked_recruits"), (say.EFFICIENCY, "efficiency"), (say.RECOVERY, "recovery")):
        true = truth[column][_CLASS]
        label = say.DEMO_TRUTH.format(say.OF_CLASS.format(term, _CLASS))
        yield Figure(label, ours[column][_CLASS], true, 0.01 * true)
