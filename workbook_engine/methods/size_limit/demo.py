"""This demo reproduces Yamanaka's size limit for the pointhead flounder."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.size_limit import words as say

PAPER = "flounder"
FLOUNDER = {"total_decay": 0.35, "fishing_decay": 0.32, "growth": 4, "first_length": 8, "years_protected": 1}


def figures(shop: Workshop) -> Comparison:
    """Set the error of the gain, and the SD and modes of Figure 1, beside the printed ones."""
    limit = shop.build("size-limit", "size-limit", **FLOUNDER, cv=0.1)["summary"].set_index("name")["value"]
    for case, published in (("independent", 0.23), ("worst", 0.36)):
        yield Figure(
            label=say.DEMO_GAIN_CV[case],
            ours=limit[f"gain_cv_{case}"],
            published=published,
            tolerance=0.005,
            remark=say.DEMO_CV_REMARK,
        )
    results = shop.build("size-limit", "size-limit-figure1", **FLOUNDER | {"total_decay": 0.4}, sd=1.7)
    shape = results["summary"].set_index("name")["value"]
    yield Figure(say.DEMO_BEST_SD, shape["best_sd"], 1.7, 0.1)
    yield Figure(say.DEMO_MODES, shape["modes"], 1, 0)
