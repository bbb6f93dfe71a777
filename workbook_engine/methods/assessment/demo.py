"""The demo makes the stock report of a synthetic office, and sets its stock beside the simulation's truth."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.assessment import words as say

PAPER = "office"
_KG_PER_TONNE = 1000
_TOLERANCE = 0.15  # of the truth. The ages come from 90 aged fish a year, and the index has errors too


def figures(shop: Workshop) -> Comparison:
    """Yield the biomass of every fourth year, back from the last."""
    years = shop.build(
        "assessment",
        "report",
        counts="all_markets.csv",
        pool_markets=True,
        alias="豆=小小",
        total_catch="total_catch.csv",
        aged="records/年齢査定.csv",
        grades="records/銘柄別平均体重.csv",
        maturity="records/成熟率.csv",
        index="records/CPUE.csv",
        releases="records/放流.csv",
        m=0.22,
    )["years"].set_index("year")
    truth = shop.table("truth.csv", index_col="year")
    for year in sorted(years.index[::-4]):
        ours = years["biomass_kg"][year] / _KG_PER_TONNE
        true = truth["biomass_kg"][year] / _KG_PER_TONNE
        yield Figure(say.TRUE_BIOMASS.format(year=year), ours, true, _TOLERANCE * true)
