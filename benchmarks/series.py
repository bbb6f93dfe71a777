"""A full `series` template against `iterate` on Table 4's lengths: python benchmarks/series.py

Each is built in a process of its own, so that neither gains from what an earlier build has kept.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from timing import ROOT, finish, judge, show

from workbook_engine.frame.registry import METHODS

SAGAMI = ROOT / "examples/sagami"
_TIMED = """
import time, workbook_engine
workbook_engine.template("sample-size", {path!r})  # loads the libraries
start = time.process_time()
outcome = workbook_engine.{command}({method!r}, {path!r}, lang="ja", **{options!r})
print(time.process_time() - start, outcome.check.cells, outcome.check.mismatches)
"""


def timed(command: str, method: str, options: dict[str, object]) -> tuple[float, int]:
    """Processor seconds to write and check it, and its formulas."""
    with tempfile.TemporaryDirectory() as folder:
        code = _TIMED.format(command=command, method=method, options=options, path=str(Path(folder, "book.xlsx")))
        printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    seconds, formulas, mismatches = printed.split()
    assert mismatches == "0"
    return float(seconds), int(formulas)


def main() -> None:
    tables = {"counts": "table4_lengths_1993.csv", "length_at_age": "table2_length_at_age.csv"}
    base, formulas = timed("build", "iterate", {name: str(SAGAMI / file) for name, file in tables.items()})
    show(f"iterate on Table 4's lengths, {formulas:,} formulas", base)
    for name, options in METHODS["series"].templates.items():
        seconds, formulas = timed("template", "series", dict(options))
        judge(f"{name}: thousands of formulas", formulas / 1000, at_most=150, unit="")
        judge(f"{name}: time / iterate's", seconds / base, at_most=5)


if __name__ == "__main__":
    main()
    finish()
