"""The paper's example through the page, beside the bare function: python benchmarks/page.py"""

import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

from timing import ROOT, finish, judge, seconds, show

import workbook_engine

TABLES = {"counts": ROOT / "examples/sagami/table3_landings.csv", "key": ROOT / "examples/sagami/table3_key.csv"}
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def main(folder: Path) -> None:
    def bare() -> None:
        workbook_engine.build("series", folder / "a.xlsx", lang="en", **TABLES)

    def post(route: str) -> None:
        _DIRECT.open(address.replace("/?", f"/api/{route}?"), b"{}").read()

    workbook_engine.build("iterate", folder / "a.xlsx", year=1993, **TABLES)  # for the imports
    command = [sys.executable, "-m", "workbook_engine", "app", "--no-browser", "--lang", "en"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as page:
        address = page.stdout.readline().strip()
        try:
            first = show("The function, the first time", seconds(bare, 1))
            judge("The page / that", seconds(lambda: post("example"), 1) / first, at_most=2)
            later = show("The function, later", seconds(bare))
            judge("The page / that", seconds(lambda: post("example")) / later, at_most=2)
        finally:
            post("quit")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    finish()
