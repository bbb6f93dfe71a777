"""This demo repeats Wang and Tanaka's Table 3, and tries their method on a synthetic sample of known ages."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.papers import YELLOWFIN_GROWTH, YELLOWFIN_WEIGHT

PAPER = "yellowfin"
LENGTHS = "synthetic_lengths.csv"
SD = {"sd_inf": 17.185, "sd_rate": 0.0793}
# The share of the synthetic sample at each age in quarters.
TRUE_COHORTS = {2: 0.02, 5: 0.1, 6: 0.04, 9: 0.22, 10: 0.12, 13: 0.15, 14: 0.25, 17: 0.1}
_TABLE3 = {1: 1.31, 8: 8.07, 16: 12.35, 32: 15.83}
_LANDED_KG = 8_858_000  # Table 1, 1952
_SAMPLING_ERROR = 0.05
_QUARTERS_A_YEAR = 4


def figures(shop: Workshop) -> Comparison:
    """Analyse and raise the synthetic sample. Yield the SDs beside the paper's, and the shares beside the true ones."""
    results = shop.build("cohort-modes", "cohort-modes-synthetic", counts=LENGTHS, ages="0-8", **YELLOWFIN_GROWTH, **SD)
    shop.build(
        "raise", "raise-synthetic", counts="cohort-modes-synthetic.xlsx", landed_kg=_LANDED_KG, **YELLOWFIN_WEIGHT
    )
    sd = results["cohorts"].set_index("cohort")["sd"]
    share = results["ages"].set_index("age")["share"]
    for quarters, printed in _TABLE3.items():
        yield Figure(say.TABLE3_SD.format(quarters=quarters), sd[quarters], published=printed, tolerance=0.005)
    for age in (1, 2, 3, 4):
        true_share = sum(part for quarters, part in TRUE_COHORTS.items() if quarters // _QUARTERS_A_YEAR == age)
        yield Figure(say.SYNTHETIC_SHARE.format(age=age), share[age], true_share, _SAMPLING_ERROR)
