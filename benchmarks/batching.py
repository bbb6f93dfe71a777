"""200 workbooks on one core and on two, and a rerun with nothing changed: python benchmarks/batching.py

Each is the whole command, start-up and summary included, on synthetic daily records of 20 markets over 10 years.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from timing import ROOT, finish, judge, seconds, show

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


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    finish()
