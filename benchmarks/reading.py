"""Reading and grouping synthetic CP932 landing records, against a bare pandas.read_csv.

    python benchmarks/reading.py [--rows 2000000] [--repeats 3] [--slips]

Every measurement has a process of its own, the three cases take turns, and the least processor time of each counts.
"""

import argparse
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pandas as pd
from timing import finish, judge, show

from workbook_engine.records import group_counts, read_table

GRADES = ["特小", "小小", "小", "中小", "中", "中大", "大", "大々", "特大"]
MARKETS = ["大楠", "長井", "佐島", "三崎", "小田原"]
SPECIES = ["マダイ", "ヒラメ", "マアジ", "ブリ"]


def write_records(path: Path, rows: int, slips: bool) -> None:
    """Ten years of daily records for 200 groups. One row in ten has a weight but no count."""
    rng = np.random.default_rng(0)
    days = pd.date_range("2014-04-01", "2024-03-31").strftime("%Y/%m/%d").to_numpy()
    grade, count = rng.integers(len(GRADES), size=rows), rng.integers(1, 200, rows)
    records = {
        "水揚日": days[np.sort(rng.integers(len(days), size=rows))],
        "市場": rng.choice(MARKETS, rows),
        "魚種": rng.choice(SPECIES, rows),
        "銘柄": np.array(GRADES)[grade],
        "尾数": pd.Series(count, dtype="Int64").mask(rng.random(rows) < 0.1),
        "重量(kg)": (count * (0.15 + 0.7 * grade) * rng.uniform(0.8, 1.2, rows)).round(1),
    }
    if slips:
        price = rng.integers(300, 4000, rows)
        records |= {"伝票番号": np.arange(rows), "単価": price, "金額": (price * records["重量(kg)"]).astype(int)}
    pd.DataFrame(records).to_csv(path, index=False, encoding="cp932", lineterminator="\r\n")


def bare(path: Path) -> int:
    """Bare pandas.read_csv"""
    return len(pd.read_csv(path, encoding="cp932"))


def grouped(path: Path) -> int:
    """Read and grouped"""
    grouping = group_counts([read_table("counts", path, keep_bad_rows=True)], period="fiscal-year")
    for group in grouping.groups:
        if group.error:
            raise group.error
    return int(grouping.ledger["rows"].sum())


def measure(job: Callable[[Path], int], path: Path, rows: int) -> tuple[float, float]:
    """Processor seconds, and the process's peak memory in MB (NaN on Windows)."""
    start = time.process_time()
    found = job(path)
    seconds = time.process_time() - start
    if found != rows:
        raise SystemExit(f"{job.__name__} accounts for {found:,} of {rows:,} rows")
    if sys.platform == "win32":
        return seconds, np.nan
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=2_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--slips", action="store_true", help="add a slip number, a price and a value to every row")
    arguments = parser.parse_args()
    rows = arguments.rows
    with (
        tempfile.TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as fresh,
    ):
        paths = {size: Path(folder, f"{size}.csv") for size in (rows, rows // 10)}
        for size, path in paths.items():
            fresh.submit(write_records, path, size, arguments.slips).result()
        cases = [(bare, rows), (grouped, rows), (grouped, rows // 10)]
        runs = [
            [fresh.submit(measure, job, paths[size], size).result() for job, size in cases]
            for _ in range(arguments.repeats)
        ]
    seconds, memory = np.min(runs, axis=0)[:, 0], np.max(runs, axis=0)[:, 1]
    for (job, size), time_taken in zip(cases, seconds, strict=True):
        show(f"{job.__doc__}, {size:,} rows", time_taken)
    judge("Read and grouped / bare read_csv", seconds[1] / seconds[0], at_most=3)
    judge("Time for ten times the rows", seconds[1] / seconds[2], at_most=12)
    if sys.platform != "win32":
        judge("Peak memory, read and grouped", memory[1], at_most=1000, unit="MB")
    finish()


if __name__ == "__main__":
    main()
