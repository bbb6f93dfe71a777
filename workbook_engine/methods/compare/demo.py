"""This demo repeats Aizawa and Kurata's Figure 3 for 1993."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.compare import words as say
from workbook_engine.methods.slice.demo import GROWTH

PAPER = "sagami"
TABLES = {
    "counts": "table3_landings.csv",
    "key": "table3_key.csv",
    "lengths": "table4_lengths_1993.csv",
    "length_at_age": "table2_length_at_age.csv",
}


def figures(shop: Workshop) -> Comparison:
    """Build the comparison of 1993, and yield the sliced number at age 3 beside that of the paper's Table 5."""
    ages = shop.build("compare", "compare-1993", **TABLES, **GROWTH, key_rule="density", year=1993)["ages"]
    sliced = ages.set_index(["method", "age"]).at[("slice", 3), "count"]
    yield Figure(
        label=say.TABLE5_SLICED.format(age=3), ours=sliced, published=425, tolerance=0.5, remark=say.SLICED_REMARK
    )
