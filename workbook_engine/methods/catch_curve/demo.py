"""This demo draws two catch curves of the yellow croaker, as a check on Shin's survival rate."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.papers import CROAKER, CROAKER_SURVIVAL

PAPER = "croaker"


def figures(shop: Workshop) -> Comparison:
    """Build a catch curve from sliced lengths and one from aged fish, and yield each survival beside the paper's."""
    curve = {name: CROAKER[name] for name in ("linf", "k", "t0")}
    shop.build("slice", "slice", counts="table3_lengths.csv", ages="0-11", rounding="down", split=True, **curve)
    sliced = shop.build("catch-curve", "catch-curve-sliced", counts="slice.xlsx", first_age=1, plus_group=True)
    aged = shop.build("catch-curve", "catch-curve-aged", counts="table2_totals.csv")
    for label, results, name in (
        (say.DEMO_SLICED, sliced, "survival_regression"),
        (say.DEMO_AGED, aged, "survival_chapman_robson"),
    ):
        ours = results["summary"].set_index("name")["value"][name]
        yield Figure(label=label, ours=ours, published=CROAKER_SURVIVAL, tolerance=1e-5, remark=say.DEMO_REMARK)
