"""Figure 3 of Aizawa and Kurata, for 1993."""

from collections.abc import Iterator

from workbook_engine.demos.figure import Figure, Workshop
from workbook_engine.demos.slice import GROWTH
from workbook_engine.text import demo as say

PAPER = "sagami"
_TABLES = {
    "counts": "table3_landings.csv",
    "key": "table3_key.csv",
    "lengths": "table4_lengths_1993.csv",
    "length_at_age": "table2_length_at_age.csv",
}


def figures(shop: Workshop) -> Iterator[Figure]:
    ages = shop.build("compare", "compare-1993", **_TABLES, **GROWTH, key_rule="density", year=1993)["ages"]
    sliced = ages.set_index(["method", "age"]).at[("slice", 3), "count"]
    yield Figure(say.TABLE5_SLICED.format(age=3), sliced, 425, 0.5, say.SLICED_REMARK)
