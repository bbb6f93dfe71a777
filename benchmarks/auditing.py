"""Auditing 73 classes x 11 ages x 20 iterations, and refusing an oversized file: python benchmarks/auditing.py"""

import resource
import sys
import tempfile
import zipfile
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module
from multiprocessing import get_context
from pathlib import Path

import openpyxl
from building import build
from timing import ROOT, finish, judge, seconds, show

import workbook_engine

sys.path.insert(0, str(ROOT))
from tests.editing import Editor

REPEATS = 3


def audit_seconds(path: Path, findings: int) -> float:
    """Once, in a new process, so that nothing is left over from an earlier audit. Imports are not timed."""
    audit, results = workbook_engine.audit, []
    import_module("workbook_engine.methods.iterate.layout")
    taken = seconds(lambda: results.append(audit(path)), 1)
    if len(results[0].findings) != findings:
        raise SystemExit(f"{path.name}: {len(results[0].findings)} findings, not {findings}")
    return taken


def load_seconds(path: Path) -> float:
    return seconds(lambda: openpyxl.load_workbook(path), 1)


def refusal(path: Path) -> tuple[float, float]:
    """Seconds, and the peak memory of the whole process in MB."""
    audit = workbook_engine.audit

    def refused() -> None:
        try:
            audit(path)
        except workbook_engine.InputError:
            return
        raise SystemExit(f"{path.name} was not refused")

    return seconds(refused, 1), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def alone(job, *arguments):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def oversized(editor: Editor, path: Path) -> Path:
    """25 million cells in three sheets: just within the limits on bytes, so that all of it has to be counted."""
    swollen = list(editor.sheets.values())[2:5]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in editor.parts.items():
            with archive.open(name, "w") as part:
                before, end, after = text.partition("</sheetData>")
                part.write(before.encode())
                for _ in range(8_400 if name in swollen else 0):
                    part.write(b"<row>" + b"<c><v>1</v></c>" * 1000 + b"</row>")
                part.write((end + after).encode())
    return path


def main(folder: Path) -> None:
    show("Formulas in the workbook", build(folder), "")
    content = (folder / "book.xlsx").read_bytes()
    shared = Editor(content)
    shared.share_formulas()
    files = {
        "as built": (folder / "book.xlsx", 0),
        "with shared formulas": (shared.save(folder / "shared.xlsx"), 0),
        "with one cell overwritten": (Editor(content).enter("Iteration 2", "E20", 9).save(folder / "damaged.xlsx"), 1),
    }
    for name, (path, findings) in files.items():
        pairs = [(alone(audit_seconds, path, findings), alone(load_seconds, path)) for _ in range(REPEATS)]
        ours, theirs = map(min, zip(*pairs, strict=True))
        show(f"Audit, {name}", ours)
        judge("  / openpyxl loading the same file", ours / theirs, at_most=3)
    taken, peak = alone(refusal, oversized(Editor(content), folder / "oversized.xlsx"))
    judge("Refusing a file that unpacks to 25 million cells", taken, at_most=5, unit="s")
    judge("  peak memory", peak, at_most=500, unit="MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    finish()
