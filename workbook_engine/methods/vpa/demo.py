"""Compare `vpa` with Table 13 of Wang and Tanaka, and with a synthetic stock that it is tuned to."""

from workbook_engine.frame.demo import Comparison, Figure, Workshop
from workbook_engine.methods.vpa import words as say

PAPER = "yellowfin"
_OPTIONS = {"catch": "table7_catch_at_age.csv", "ages": "1-4", "m": 0.4}
_TOLERANCE = 1e-5


def figures(shop: Workshop) -> Comparison:
    """Yield our recruits beside those of Table 13, for each of its terminal F."""
    printed = shop.table("table13_single_cohort_recruits.csv", index_col="year_class")
    agreements = []
    for f in (0.4, 0.8, 1.2, 1.6):
        ours = shop.build("vpa", f"vpa-f{f}", **_OPTIONS, terminal_f=f)["recruits"].set_index("year_class")["number"]
        theirs = printed[f"F_{f}"]
        errors = ours.reindex(theirs.index) / theirs - 1
        agreements += list(abs(errors) <= _TOLERANCE)
        yield Figure(say.TABLE13.format(f=f), ours[1953], theirs[1953], _TOLERANCE * theirs[1953])
    yield Figure(say.TABLE13_ALL, sum(agreements), len(agreements), 0)
    by_effort = shop.build("vpa", "vpa-effort", **_OPTIONS, terminal_f=0.4, effort="table11_effort.csv")["recruits"]
    first = printed["F_by_effort"][1949]
    yield Figure(
        label=say.TABLE13_EFFORT,
        ours=by_effort["number"][0],
        published=first,
        tolerance=_TOLERANCE * first,
        remark=say.EFFORT_REMARK,
    )


def tuned(shop: Workshop) -> Comparison:
    """Yield the tuned stock beside the truth, in the first year and the last.

    The indices have errors, which the last year feels and the first does not, so the last has a wider tolerance.
    """
    tables = {"catch": "catch_at_age", "weight_at_age": "weight_at_age", "maturity": "maturity", "index": "index"}
    ours = shop.build(
        "vpa",
        "vpa-tuned",
        **{option: f"synthetic_{name}.csv" for option, name in tables.items()},
        count_unit="fish",
        m=0.25,
        terminal="tuned",
        follows=["cpue=B:0-6", "survey=N:0-0"],
        retrospective=5,
    )["years"].set_index("year")
    truth = shop.table("true_years.csv", index_col="year")
    tolerances = {truth.index[0]: 1e-3, truth.index[-1]: 0.1}
    for year, share in tolerances.items():
        for label, name in ((say.TRUE_BIOMASS, "biomass_kg"), (say.TRUE_SSB, "ssb_kg")):
            true = truth[name][year] / 1000
            yield Figure(label.format(year=year), ours[name][year] / 1000, true, share * true)


FURTHER = {"assessment": tuned}
