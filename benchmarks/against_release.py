"""A batch and a single command beside version 0.1.0: python benchmarks/against_release.py [--tenfold]

That version comes from the git history. `--tenfold` also builds 2,000 workbooks, which takes some minutes.
"""

import compileall
import io
import os
import resource
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from batching import YEARS, write_project
from timing import ROOT, finish, judge, seconds, show

RELEASE = "b2efedad4c2b2a1832ab2656c3f4a1928f1e2d56"
SAGAMI = ROOT / "examples" / "sagami"


def run(tree: Path, *arguments: object) -> None:
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": str(tree)}  # so that one job means one core
    command = [sys.executable, "-m", "workbook_engine", *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True, env=one_thread, cwd=tree)


def batch_seconds(tree: Path, folder: Path, workbooks: int, jobs: int = 1) -> float:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    write_project(folder, workbooks // len(YEARS))
    taken = seconds(lambda: run(tree, "batch", folder / "project.toml", "--jobs", jobs), 1)
    if len(list((folder / "output" / "iterate").glob("*.xlsx"))) != workbooks:
        raise SystemExit("Some workbooks are missing.")
    return taken


def main(folder: Path) -> None:
    archive = subprocess.run(["git", "archive", RELEASE, "workbook_engine"], cwd=ROOT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(released := folder / "released", filter="data")
    for tree in (released, ROOT):  # as installing does
        compileall.compile_dir(tree / "workbook_engine", quiet=1)
    build = ["build", "iterate", "--counts", SAGAMI / "table3_landings.csv", "--key", SAGAMI / "table3_key.csv"]
    build += ["--year", 1993, "-o", folder / "a.xlsx"]
    turns = [[seconds(lambda tree=tree: run(tree, *build), 1) for tree in (released, ROOT)] for _ in range(6)]
    then, now = map(min, zip(*turns, strict=True))
    judge("The command: now / 0.1.0", show("`build iterate`, now", now) / show("In 0.1.0", then), at_most=1)

    then = show("120 workbooks on one core, in 0.1.0", batch_seconds(released, folder / "batch", 120))
    now = show("Now", batch_seconds(ROOT, folder / "batch", 120))
    judge("The batch: 0.1.0 / now", then / now, at_least=2)
    if "--tenfold" in sys.argv:
        few, many = (
            show(f"{n:,} workbooks on two cores", batch_seconds(ROOT, folder / "batch", n, 2)) for n in (200, 2000)
        )
        judge("2,000 workbooks / 200", many / few, at_most=11)
        largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        judge("The largest process", largest, at_most=1024, unit="MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    finish()
