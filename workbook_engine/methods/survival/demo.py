"""Shin's survival rate of the yellow croaker."""

from workbook_engine.demos.figure import Comparison, Figure, Workshop
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.methods.survival import words as say

PAPER = "croaker"
CHOICES = {"linf": 43.26414, "k": 0.10228, "t0": -3.63688, "linear_below_age": 1, "max_age": 11.5}
PUBLISHED = {
    "mean_age": (say.MEAN_AGE, 2.15634),
    "recruitment_age": (say.RECRUITMENT_AGE, 0.94560),
    "z": (mortality.Z, 0.82595),
    "survival": (mortality.SURVIVAL, 0.43782),
    "survival_low": (mortality.SURVIVAL_LOW, 0.43767),
    "survival_high": (mortality.SURVIVAL_HIGH, 0.43797),
}


def figures(shop: Workshop) -> Comparison:
    results = shop.build("survival", "survival", counts="table3_lengths.csv", class_ages="table3_oldest.csv", **CHOICES)
    summary = results["summary"].set_index("name")["value"]
    for name, (label, published) in PUBLISHED.items():
        yield Figure(label, summary[name], published, 1e-5)
