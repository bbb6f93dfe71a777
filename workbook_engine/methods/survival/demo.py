"""This demo reproduces Shin's survival rate of the yellow croaker."""

from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.papers import CROAKER, CROAKER_SURVIVAL
from workbook_engine.methods.survival import words as say

PAPER = "croaker"
PUBLISHED = {
    "mean_age": (say.MEAN_AGE, 2.15634),
    "recruitment_age": (say.RECRUITMENT_AGE, 0.94560),
    "z": (mortality.Z, 0.82595),
    "survival": (mortality.SURVIVAL, CROAKER_SURVIVAL),
    "survival_low": (mortality.SURVIVAL_LOW, 0.43767),
    "survival_high": (mortality.SURVIVAL_HIGH, 0.43797),
}


def figures(shop: Workshop) -> Comparison:
    """Build the croaker's workbook from Table 3, and set its results beside the printed ones."""
    results = shop.build("survival", "survival", counts="table3_lengths.csv", class_ages="table3_oldest.csv", **CROAKER)
    summary = results["summary"].set_index("name")["value"]
    for name, (label, published) in PUBLISHED.items():
        yield Figure(label, summary[name], published, 1e-5)
