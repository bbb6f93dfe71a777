"""This demo repeats section 3 of Yamanaka's paper on age composition."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.age_length_key import words as say

PAPER = "sardine"


def figures(shop: Workshop) -> Comparison:
    """Build the sardine workbook of 1951, and yield the share of age 2 and its error beside the paper's."""
    results = shop.build("age-length-key", "age-length-key", counts="lengths_1951.csv", aged="aged_1951.csv")
    age_2 = results["ages"].iloc[0]
    yield Figure(
        label=say.DEMO_SHARE, ours=age_2["share"], published=0.58, tolerance=0.005, remark=say.DEMO_SHARE_REMARK
    )
    yield Figure(
        label=say.DEMO_ERROR,
        ours=age_2["se_yamanaka"] / age_2["share"],
        published=0.056,
        tolerance=0.0005,
        remark=say.DEMO_ERROR_REMARK,
    )
