"""This demo finds the lengths at which Aizawa and Kurata's Table 2 cuts one age from the next."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.slice import words as say

PAPER = "sagami"
GROWTH = {"linf": 81.63, "k": 0.1313, "t0": -1.084}
_TABLE2_UPPER_BOUNDS = {0: 15.3, 4: 42.4, 9: 61.4}


def figures(shop: Workshop) -> Comparison:
    """Slice the lengths of 1993, and yield three ages' upper lengths beside the paper's."""
    results = shop.build("slice", "slice-1993", counts="table4_lengths_1993.csv", ages="0-10", year=1993, **GROWTH)
    for age, upper in _TABLE2_UPPER_BOUNDS.items():
        yield Figure(say.TABLE2_BOUND.format(age=age), results["bounds"]["upper"][age], published=upper, tolerance=0.11)
