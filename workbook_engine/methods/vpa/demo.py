"""Table 13 of Wang and Tanaka."""

from workbook_engine.demos.figure import Comparison, Figure, Workshop
from workbook_engine.methods.vpa import words as say

PAPER = "yellowfin"
_OPTIONS = {"catch": "table7_catch_at_age.csv", "ages": "1-4", "m": 0.4}
_TOLERANCE = 1e-5


def figures(shop: Workshop) -> Comparison:
    printed = shop.table("table13_single_cohort_recruits.csv", index_col="year_class")
    close = []
    for f in (0.4, 0.8, 1.2, 1.6):
        ours = shop.build("vpa", f"vpa-f{f}", **_OPTIONS, terminal_f=f)["recruits"].set_index("year_class")["number"]
        theirs = printed[f"F_{f}"]
        close += list(abs(ours.reindex(theirs.index) / theirs - 1) <= _TOLERANCE)
        yield Figure(say.TABLE13.format(f=f), ours[1953], theirs[1953], _TOLERANCE * theirs[1953])
    yield Figure(say.TABLE13_ALL, sum(close), len(close), 0)
    by_effort = shop.build("vpa", "vpa-effort", **_OPTIONS, terminal_f=0.4, effort="table11_effort.csv")["recruits"]
    first = printed["F_by_effort"][1949]
    yield Figure(say.TABLE13_EFFORT, by_effort["number"][0], first, _TOLERANCE * first, say.EFFORT_REMARK)
