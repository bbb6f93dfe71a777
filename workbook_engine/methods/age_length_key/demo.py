"""Section 3 of Yamanaka's paper on age composition."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.age_length_key import words as say

PAPER = "sardine"


def figures(shop: Workshop) -> Comparison:
    results = shop.build("age-length-key", "age-length-key", counts="lengths_1951.csv", aged="aged_1951.csv")
    age_2 = results["ages"].iloc[0]
    yield Figure(say.DEMO_SHARE, age_2["share"], 0.58, 0.005, say.DEMO_SHARE_REMARK)
    yield Figure(say.DEMO_ERROR, age_2["se_yamanaka"] / age_2["share"], 0.056, 0.0005, say.DEMO_ERROR_REMARK)
