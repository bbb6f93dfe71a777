"""Judge the verdicts and intervals of `vpa` on simulated stocks: python benchmarks/assessing.py [STOCKS] [FIRST SEED]

Each stock is landed by grade and aged through a key, and is then analysed tuned and untuned. The verdicts are the
workbook's own checks, and no file is written. The checks' limits were chosen on seeds under 1,000 of the first
scenario and of three that are not here, so the other two scenarios and the default seeds are new to them.
"""

import sys
from collections import Counter
from dataclasses import dataclass

import numpy as np
from timing import ROOT, finish, judge, show

sys.path.insert(0, str(ROOT))

from tests.methods.vpa.simulation import Scenario, Simulated, simulate
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa.layout import part

STOCKS = 200
FIRST_SEED = 10_000
SCENARIOS = {
    "A coastal bream": Scenario(),
    "A short-lived flatfish, fished hard": Scenario(
        ages=5, years=15, m=0.4, recruit_sd=0.7, f=0.8, half_selected=1.4, half_mature=2.2, growth=0.4, grades=5
    ),
    "A long-lived fish, with falling effort and a poor index": Scenario(
        ages=9,
        years=25,
        m=0.2,
        recruit_sd=0.4,
        f=0.35,
        f_step=0.1,
        f_trend=-0.025,
        half_selected=2.2,
        half_mature=4,
        growth=0.16,
        grades=8,
        index_cv=0.3,
    ),
}


@dataclass(frozen=True)
class Judged:
    """This is how one analysis did on the last year's spawning stock."""

    findings: set[str]  # the codes of all that keeps its verdict from OK
    is_twofold_off: bool = False
    holds_truth: bool | None = None  # None where there is no interval


def judged(stock: Simulated, **options: object) -> Judged:
    """Analyse a stock as `build` would a plain table, which does not say that its ages came through a key."""
    drafted = draft_case(METHODS["vpa"], stock.options | options, "en")
    with np.errstate(all="ignore"):
        analysed = part(drafted.case)
    findings = {notice.code for notice in analysed.notices if notice.raised and notice.level is not Level.INFO}
    findings |= {warning.code for warning in drafted.warnings}
    years = analysed.tables["years"]
    if years.empty:
        return Judged(findings)
    last = years.iloc[-1]
    truth = stock.ssb_kg[-1]
    holds_truth = last["ssb_low_kg"] <= truth <= last["ssb_high_kg"] if "ssb_low_kg" in last else None
    return Judged(findings, is_twofold_off=not 0.5 < last["ssb_kg"] / truth < 2, holds_truth=holds_truth)


def percent(flags: list[bool]) -> float:
    return 100 * float(np.mean(flags))


def report(name: str, results: list[Judged]) -> None:
    """Print the figures of one way of analysing. A stock that was refused counts as not held by an interval."""
    good = percent([not one.findings for one in results])
    if name == "tuned":
        judge("  tuned: OK", good, at_least=70, unit="%")
        judge(
            "  tuned: the interval holds the true SSB",
            percent([bool(one.holds_truth) for one in results]),
            at_least=90,
            unit="%",
        )
    else:
        show("  untuned: OK", good, "%")
    show(f"  {name}: SSB off twofold", percent([one.is_twofold_off for one in results]), "%")
    misleading = percent([one.is_twofold_off and not one.findings for one in results])
    judge(f"  {name}: OK with SSB off twofold", misleading, at_most=3, unit="%")
    found = Counter(code for one in results for code in one.findings)
    print("    " + ", ".join(f"{code} {count}" for code, count in found.most_common()))


def main(count: int = STOCKS, first_seed: int = FIRST_SEED) -> None:
    for name, scenario in SCENARIOS.items():
        print(f"{name}: {count} stocks")
        stocks = [simulate(scenario, seed) for seed in range(first_seed, first_seed + count)]
        report("tuned", [judged(stock, index=stock.index) for stock in stocks])
        report("untuned", [judged(stock) for stock in stocks])


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
    finish()
