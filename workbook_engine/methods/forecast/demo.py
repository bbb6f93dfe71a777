"""Set `forecast` beside the synthetic stock's own simulation, run on, since nothing is published for it."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.forecast import words as say

PAPER = "assessment"
_ROUNDING = 1e-5  # of the files


def figures(shop: Workshop) -> Comparison:
    """Build the example with its releases and reference points, and a forecast from the true numbers."""
    scenarios = {"releases": "synthetic_releases.csv", "reference": ["F30%SPR", "F0.1"]}
    shop.build("forecast", "forecast", at_age="vpa-tuned.xlsx", **scenarios)
    start = {"at_age": "synthetic_at_age.csv", "last_year": 2023}
    ours = shop.build("forecast", "forecast-true-start", **start, recruits=800_000)["years"].set_index(
        ["scenario", "year"]
    )
    truth = shop.table("true_future.csv", index_col="year")
    for term, column, year in (
        (say.CATCH, "catch_kg", 2025),
        (say.BIOMASS, "biomass_kg", 2028),
        (say.SSB, "ssb_kg", 2033),
    ):
        true = truth[column][year]
        yield Figure(say.DEMO_TRUTH.format(term, year), ours[column][0.8, year], true, _ROUNDING * true)
