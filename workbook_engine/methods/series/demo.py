"""The demo gives Table 5 of Aizawa and Kurata, with all five years in one workbook."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.series import words as say

PAPER = "sagami"


def figures(shop: Workshop) -> Comparison:
    """Build the workbook, in which 1997 is January to May, and yield age 4 of each year beside the paper's."""
    results = shop.build(
        "series", "series-1993-1997", counts="table3_landings.csv", key="table3_key.csv", months="1997=5"
    )
    ours = results["ages"].set_index(["year", "age"])["count"]
    printed = shop.table("table5_grade_iterative.csv").query("iteration == 20").set_index("year")
    for year, row in printed.iterrows():
        yield Figure(say.TABLE5_CELL.format(year=year, age=4), ours[year, 4], row["4"], 0.5)
