"""One `assessment` against the five separate builds that it stands for: python benchmarks/reporting.py

Both take the synthetic office's records. Each side runs in a process of its own, so that neither gains from what the
other has kept, and is measured in processor time.
"""

import multiprocessing
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from timing import ROOT, finish, judge, show

import workbook_engine
from workbook_engine.building.outcome import Outcome

OFFICE = ROOT / "examples/office"
RECORDS = OFFICE / "records"
LANDINGS = {
    "counts": OFFICE / "all_markets.csv",
    "pool_markets": True,
    "alias": "豆=小小",
    "total_catch": OFFICE / "total_catch.csv",
    "aged": RECORDS / "年齢査定.csv",
    "grades": RECORDS / "銘柄別平均体重.csv",
    "ages": "1-6+",
}
STOCK = {"m": 0.22, "maturity": RECORDS / "成熟率.csv", "index": RECORDS / "CPUE.csv"}


def built(method: str, folder: Path, **options: Any) -> Outcome:
    outcome = workbook_engine.build(method, folder / f"{method}.xlsx", lang="ja", **options)
    assert outcome.check.mismatches == 0
    return outcome


def separately(folder: Path) -> list[Outcome]:
    ages = built("series", folder, **LANDINGS)
    stock = built("vpa", folder, catch=ages.workbook, weight_at_age=ages.workbook, years="2010-2023", **STOCK)
    return [
        ages,
        stock,
        built("per-recruit", folder, at_age=stock.workbook),
        built("status", folder, history=stock.workbook),
        built("forecast", folder, at_age=stock.workbook, reference=["f30spr", "f0.1"]),
    ]


def together(folder: Path) -> list[Outcome]:
    return [built("assessment", folder, **LANDINGS, **STOCK)]


def timed(job: Callable[[Path], list[Outcome]]) -> tuple[float, int, float]:
    """Return the job's seconds, its formulas, and the catch that its last workbook gives."""
    with tempfile.TemporaryDirectory() as name:
        workbook_engine.template("sample-size", Path(name, "first.xlsx"))  # loads the libraries
        start = time.process_time()
        outcomes = job(Path(name))
        seconds = time.process_time() - start
    catch = outcomes[-1].results["summary"].set_index("name")["value"]["advice_catch_kg"]
    return seconds, sum(outcome.check.cells for outcome in outcomes), catch


def main() -> None:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        apart, apart_formulas, apart_catch = pool.submit(timed, separately).result()
        whole, whole_formulas, whole_catch = pool.submit(timed, together).result()
    show(f"Five separate builds, {apart_formulas:,} formulas", apart)
    show(f"One assessment, {whole_formulas:,} formulas", whole)
    judge("Its catch / that of the separate forecast", whole_catch / apart_catch, at_least=0.999999, at_most=1.000001)
    judge("Its time / that of the separate builds", whole / apart, at_most=1.3)


if __name__ == "__main__":
    main()
    finish()
