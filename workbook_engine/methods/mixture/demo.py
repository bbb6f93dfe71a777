"""This demo repeats the polymodal analysis of Aizawa and Kurata's Table 2 on the one sample that they print."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.mixture import words as say

PAPER = "sagami"
_TABLE2 = "table2_length_at_age.csv"


def figures(shop: Workshop) -> Comparison:
    """Fit the lengths of 1993, and set the mean lengths of ages 1 to 3 beside those of Table 2."""
    results = shop.build(
        "mixture", "mixture-1993", counts="table4_lengths_1993.csv", start=_TABLE2, sd="equal", year=1993
    )
    ours = results["ages"].set_index("age")
    printed = shop.table(_TABLE2, index_col="age")
    for age in (1, 2, 3):
        yield Figure(
            label=say.DEMO_MEAN.format(age=age),
            ours=ours["mean"][age],
            published=printed["mean_cm"][age],
            tolerance=0.005,
            remark=say.DEMO_REMARK,
        )
