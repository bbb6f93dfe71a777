"""This demo works out Wang and Tanaka's hooking rates, Table 11, from Table 7 and the effort."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.papers import YELLOWFIN_GROWTH, YELLOWFIN_WEIGHT
from workbook_engine.methods.raising import words as say

PAPER = "yellowfin"
_HOOKS = 1000
_TABLE11_1971 = {1: 0.04, 2: 1.76, 3: 3.27, 4: 3.99}
_TABLE11_1971_TOTAL = 9.06


def figures(shop: Workshop) -> Comparison:
    """Build the workbook of 1971, and yield the fish on 1,000 hooks beside the paper's."""
    tables = {"counts": "table7_catch_at_age.csv", "effort": "table11_effort.csv"}
    # The tables number the years of life, so the fish of an age are on average half a year short of it.
    results = shop.build(
        "raise",
        "raise-1971",
        **tables,
        year=1971,
        whole_catch=True,
        age_offset=-0.5,
        **YELLOWFIN_GROWTH,
        **YELLOWFIN_WEIGHT,
    )
    cpue = results["ages"].set_index("age")["cpue"] * _HOOKS
    for age, printed in _TABLE11_1971.items():
        yield Figure(say.TABLE11_AGE.format(age=age), cpue[age], published=printed, tolerance=0.005)
    yield Figure(say.TABLE11_TOTAL, cpue.sum(), published=_TABLE11_1971_TOTAL, tolerance=0.005)
