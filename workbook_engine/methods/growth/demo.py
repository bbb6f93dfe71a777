"""This demo repeats Shin's Table 5, the yellow croaker's mean length at age, and fits a curve through it."""

from workbook_engine.fishery.growth_curve import words as curve_words
from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.growth import words as say

PAPER = "croaker"
_TABLE5_MEANS = {2.5: 20.18, 3.5: 22.31, 4.5: 24.57, 5.5: 26.23, 6.5: 27.93}
_MISPRINTED_AGE = 3.5
_EQUATION5 = {"linf": (curve_words.LINF, 43.26414), "k": (curve_words.K, 0.10228), "t0": (curve_words.T0, -3.63688)}


def figures(shop: Workshop) -> Comparison:
    """Build the croaker's workbook, and yield its mean lengths and its curve beside the paper's."""
    results = shop.build("growth", "growth", aged="table2_aged.csv", means=True)
    means = results["ages"].set_index("age")["mean"]
    curve = results["parameters"].set_index("name")["value"]
    for age, printed in _TABLE5_MEANS.items():
        remark = say.DEMO_MISPRINT if age == _MISPRINTED_AGE else None
        yield Figure(
            label=say.DEMO_MEAN.format(age=age), ours=means[age], published=printed, tolerance=0.005, remark=remark
        )
    for name, (term, printed) in _EQUATION5.items():
        yield Figure(
            label=say.DEMO_PARAMETER.format(term),
            ours=curve[name],
            published=printed,
            tolerance=5e-6,
            remark=say.DEMO_CURVE,
        )
