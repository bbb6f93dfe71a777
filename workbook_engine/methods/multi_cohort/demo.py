"""This demo reproduces Tables 14 to 24 of Wang and Tanaka."""

import pandas as pd

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.multi_cohort import words as say
from workbook_engine.text import Text

PAPER = "yellowfin"
_OPTIONS = {"catch": "table7_catch_at_age.csv", "effort": "table11_effort.csv", "m": 0.4}


def figures(shop: Workshop) -> Comparison:
    """Set the yellowfin's results beside the printed ones, from both of the paper's starts."""
    yield from _from_ten_million(shop)
    yield from _from_the_best_start(shop)


def _near(label: Text, ours: float, published: float, share: float) -> Figure:
    """Compare a figure that may differ from the published one by `share` of it."""
    return Figure(label, ours, published, share * published)


def _all_near(label: Text, ours: pd.Series, published: pd.Series, share: float) -> Figure:
    """Count the figures of a table that are within `share` of the published ones. All of them should be."""
    differences = abs(ours.reindex(published.index) / published - 1)
    return Figure(label, ours=(differences <= share).sum(), published=len(published), tolerance=0)


def _from_ten_million(shop: Workshop) -> Comparison:
    """Compare Tables 14, 17 and 19, which start from ten million recruits."""
    results = shop.build("multi-cohort", "multi-cohort", **_OPTIONS, initial_recruits=10_000_000)
    ours = results["convergence"].set_index("iteration")
    printed = shop.table("table14_convergence.csv", index_col=0)
    yield Figure(say.TABLE14_ITERATIONS, len(ours), printed.index[printed["SSN"] < 1][0], 0)
    for name, share in (("SSN", 1e-4), ("SSC", 2e-5)):
        for iteration, row in ((1, 0), (10, -1)):
            label = say.TABLE14.format(name=name, iteration=iteration)
            yield _near(label, ours[name.lower()].iloc[row], printed[name][iteration], share)
    recruits = results["recruits"].set_index("year_class")["number"]
    table17 = shop.table("table17_recruits.csv", index_col=0)["M_0.4"]
    yield _near(say.TABLE17, recruits[1952], table17[1952], 1e-5)
    yield _all_near(say.TABLE17_ALL, recruits, table17, 1e-5)
    q = results["catchability"].set_index("age")["q"]
    table19 = shop.table("table19_catchability.csv").iloc[0]
    for age in (3, 4):
        yield _near(say.TABLE19.format(age=age), q[age] * 1e12, table19[str(age)] * 1e12, 1e-3)


def _from_the_best_start(shop: Workshop) -> Comparison:
    """Compare the smallest start that works, and Tables 22 to 24, which follow from it."""
    results = shop.build("multi-cohort", "multi-cohort-best", **_OPTIONS, initial_recruits="best")
    summary = results["summary"].set_index("name")["value"]
    years = results["years"].set_index("year")
    yield Figure(say.BEST, summary["initial_recruits"], 5_476_482, 0)
    yield _near(say.BEST_SSC, summary["ssc"], 0.823398e12, 2e-5)
    table22 = shop.table("table22_stock.csv", index_col=0).rename(columns=int).stack()
    yield _all_near(say.TABLE22_ALL, results["cohorts"].set_index(["year_class", "age"])["number"], table22, 1e-3)
    for year, total, mean_age in ((1952, 0.5739e8, 1.867), (1976, 0.8024e7, 2.063)):
        yield _near(say.TABLE23.format(year=year), years["number"][year], total, 1e-3)
        yield Figure(say.TABLE24.format(year=year), years["mean_age"][year], mean_age, 1e-3)
