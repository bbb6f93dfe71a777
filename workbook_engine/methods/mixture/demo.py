"""The polymodal analysis of Aizawa and Kurata's Table 2 and Figure 2, on the one sample that they print."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.mixture import words as say

PAPER = "sagami"
_TABLE2 = "table2_length_at_age.csv"


def figures(shop: Workshop) -> Comparison:
    results = shop.build(
        "mixture", "mixture-1993", counts="table4_lengths_1993.csv", start=_TABLE2, sd="equal", year=1993
    )
    ours, printed = results["ages"].set_index("age"), shop.table(_TABLE2, index_col="age")
    for age in (1, 2, 3):
        yield Figure(say.DEMO_MEAN.format(age=age), ours["mean"][age], printed["mean_cm"][age], 0.005, say.DEMO_REMARK)
