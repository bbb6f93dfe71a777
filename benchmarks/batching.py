"""This measures 200 workbooks on one core and on two, and reruns: python benchmarks/batching.py [--floor]

Each is the whole command, start-up and summary included, on synthetic daily records of 20 markets over 10 years.
`--floor` instead sets the CPU time of 120 workbooks on one core against that of only recalculating them.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from timing import ROOT, finish, judge, seconds, show

from workbook_engine.xlsx.engines import recalculate

YEARS, MARKETS, DAYS = range(2010, 2020), 20, 50
PROJECT = '[[step]]\nmethod = "iterate"\ncounts = "records.csv"\nkey = "key.csv"\n'


def write_project(folder: Path, markets: int = MARKETS) -> None:
    random = np.random.default_rng(4)
    typical = (
        pd.read_csv(ROOT / "examples/sagami/table3_landings.csv", encoding="utf-8").groupby("grade")["count"].mean()
    )
    days = [day for year in YEARS for day in pd.date_range(f"{year}-01-01", periods=DAYS, freq="7D")]
    levels = [days, [f"市場{number}" for number in range(markets)], typical.index]
    records = pd.MultiIndex.from_product(levels, names=["水揚日", "市場", "銘柄"]).to_frame(index=False)
    records["尾数"] = random.poisson(records["銘柄"].map(typical) / DAYS)
    records.to_csv(folder / "records.csv", index=False, encoding="cp932")
    shutil.copy(ROOT / "examples/sagami/table3_key.csv", folder / "key.csv")
    (folder / "project.toml").write_text(PROJECT, encoding="utf-8")


def main(folder: Path) -> None:
    def run(jobs: int) -> None:
        command = ["batch", folder / "project.toml", "-o", folder / str(jobs), "--jobs", str(jobs)]
        one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # so that one job means one core
        subprocess.run(
            [sys.executable, "-m", "workbook_engine", *command], check=True, capture_output=True, env=one_thread
        )

    write_project(folder)
    one = show("200 workbooks, --jobs 1", seconds(lambda: run(1), 1))
    two = show("200 workbooks, --jobs 2", seconds(lambda: run(2), 1))
    again = show("The same again, with nothing changed", seconds(lambda: run(2)))
    with (folder / "records.csv").open("a", encoding="cp932") as records:
        records.write("2015-12-31,市場3,中,5\n")
    show("Again, with one record added", seconds(lambda: run(2), 1))
    if len(list((folder / "2/iterate").glob("*.xlsx"))) != len(YEARS) * MARKETS:
        raise SystemExit("Some workbooks are missing.")
    judge("One core / two cores", one / two, at_least=1.7)
    judge("Rerun / first run on two cores", 100 * again / two, at_most=10, unit="%")


def batch_cpu_seconds(project: Path) -> float:
    """Run the whole command on one core, and return its CPU time."""
    before = os.times()
    command = [sys.executable, "-m", "workbook_engine", "batch", str(project), "--jobs", "1"]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"})
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def recalculation_cpu_seconds(workbooks: list[Path]) -> float:
    """Return the CPU time of only loading and recalculating these files."""
    start = time.process_time()
    for path in workbooks:
        recalculate(path.read_bytes(), "formualizer")
    return time.process_time() - start


def against_the_floor(folder: Path) -> None:
    write_project(folder, 120 // len(YEARS))
    whole = show("120 workbooks on one core", batch_cpu_seconds(folder / "project.toml"))
    bare = show("Their bare recalculation", recalculation_cpu_seconds(list(folder.glob("output/iterate/*.xlsx"))))
    judge("Batch / bare recalculation", whole / bare, at_most=2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        (against_the_floor if "--floor" in sys.argv else main)(Path(scratch))
    finish()
