"""How well and how fast `review` works: python benchmarks/reviewing.py [labelled] [own] [speed]

`labelled` needs ../shared/spreadsheets. With no word given, all three parts run.
"""

import csv
import random
import sys
import tempfile
import time
import warnings
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import openpyxl
import xlsxwriter
from building import OPTIONS
from timing import ROOT, finish, judge, show

from workbook_engine import review
from workbook_engine.xlsx.formula_text import only_reference

sys.path.insert(0, str(ROOT))
from tests.checking.review.planting import FAULTS, cells_of, planted, repeated_blocks, unstamped
from tests.methods.samples import SMALLEST_SAMPLES, options_of
from tests.support import SHARED, layout_of

LABELLED = SHARED / "spreadsheets"
Place = tuple[str, str, int, int]  # workbook, sheet, row, column


def blocks_of(cells: set[Place]) -> list[set[Place]]:
    """Cells that touch side to side are one fault."""
    left, blocks = set(cells), []
    while left:
        block = [left.pop()]
        for *sheet, row, column in block:
            beside = {(*sheet, row + down, column + across) for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0))}
            block += beside & left
            left -= beside
        blocks.append(set(block))
    return blocks


def score(name: str, outcomes: list, labels: set[Place], *, is_judged: bool) -> None:
    """Print how many of the suspects in `outcomes` are true, and how many of those workbooks' faults they find."""
    workbooks = {outcome.workbook.name for outcome in outcomes}
    labels = {label for label in labels if label[0] in workbooks}
    # The labels give sheet names without their trailing spaces.
    flags = [
        {(outcome.workbook.name, sheet.strip(), row, column) for sheet, row, column in cells_of(suspect)}
        for outcome in outcomes
        for suspect in outcome.suspects
    ]
    true = sum(len(flag) <= 50 and bool(flag & labels) for flag in flags)
    faults = blocks_of(labels)
    flagged = set().union(*flags)
    found = sum(bool(fault & flagged) for fault in faults)
    for words, count, total, aim in (
        ("suspects that are true", true, len(flags), 40),
        ("faults found", found, len(faults), 20),
    ):
        title = f"{name}, {words}: {count} of {total}"
        if is_judged:
            judge(title, 100 * count / total, at_least=aim, unit="%")
        else:
            show(title, round(100 * count / total), "%")


def labelled(_: Path) -> None:
    """Score the two halves apart. Rules are worked out on the odd numbers, and judged on the even ones."""
    if not LABELLED.exists():
        print(f"{LABELLED} is absent")
        return
    with (LABELLED / "labels.csv").open(encoding="utf-8") as rows:
        labels = {
            (row["workbook"], *only_reference(row["cell"]).area(row["sheet"]).first) for row in csv.DictReader(rows)
        }
    outcomes = [review(path) for path in sorted(LABELLED.glob("*.xlsx"))]
    score("Working half", outcomes[::2], labels, is_judged=False)
    score("Held-out half", outcomes[1::2], labels, is_judged=True)
    cells = sum(outcome.check.cells for outcome in outcomes)
    wrong = sum(outcome.check.mismatches for outcome in outcomes)
    judge(f"Checked formulas that match Excel, of {cells:,}", 100 - 100 * wrong / cells, at_least=99.9, unit="%")
    show("Formulas not checked", sum(outcome.not_checked for outcome in outcomes), "")
    reasons = Counter(warning.code for outcome in outcomes for warning in outcome.warnings)
    for code in ("other_files", "not_recalculated", "unsure"):
        show(f"  workbooks with any under {code}", reasons[code], "")


def own(folder: Path) -> None:
    path, chance, clean, tried, first = folder / "own.xlsx", random.Random(2026), [], Counter(), Counter()
    for method, sample in SMALLEST_SAMPLES:
        layout = layout_of(method, **options_of(method, sample))
        content, blocks = unstamped(layout), list(repeated_blocks(layout))
        path.write_bytes(content)
        clean.append(review(path))
        for fault in FAULTS if blocks else ():
            if damaged := planted(content, blocks, fault, chance):
                path.write_bytes(damaged[0])
                tried[fault] += 1
                first[fault] += any(damaged[1] in cells_of(suspect) for suspect in review(path).suspects[:3])
    judge(f"Findings in {len(clean)} of our own workbooks", sum(len(o.findings) for o in clean), at_most=0, unit="")
    judge("Most suspects in one", max(len(outcome.suspects) for outcome in clean), at_most=5, unit="")
    show("Those with no suspect", sum(not outcome.suspects for outcome in clean), "")
    for fault in FAULTS:
        show(f"  {fault}: {first[fault]} of {tried[fault]}", round(100 * first[fault] / tried[fault]), "%")
    share = 100 * first.total() / tried.total()
    judge(f"Planted faults in the first three: {first.total()} of {tried.total()}", share, at_least=90, unit="%")


def ledger(path: Path, rows: int) -> None:
    """Landing slips with two formulas each, one in 500 of them typed over."""
    with xlsxwriter.Workbook(path) as workbook:
        sheet, total = workbook.add_worksheet(), 0
        sheet.write_row(0, 0, ["date", "grade", "boxes", "fish a box", "fish", "so far"])
        for row in range(2, rows + 2):
            boxes, each = row % 17 + 1, row % 7 + 10
            total += (fish := boxes * each + (row % 500 == 0))
            sheet.write_row(row - 1, 0, [34_000 + row // 20, "大中小"[row % 3], boxes, each, fish])
            if row % 500:
                sheet.write_formula(row - 1, 4, f"=C{row}*D{row}", None, fish)
            sheet.write_formula(row - 1, 5, f"=N(F{row - 1})+E{row}", None, total)


def cpu_seconds(job: str, path: Path) -> float:
    """Once, in a new process, so that nothing is left over from an earlier run. Imports are not timed."""
    warnings.simplefilter("ignore")
    start = time.process_time()
    (review if job == "review" else openpyxl.load_workbook)(path)
    return time.process_time() - start


def speed(folder: Path) -> None:
    paths = {}
    for iterations in (20, 200):
        paths[f"{iterations} iterations"] = path = folder / f"{iterations}.xlsx"
        path.write_bytes(unstamped(layout_of("iterate", iterations=iterations, **OPTIONS)))
    for rows in (5_000, 50_000):
        paths[f"{rows:,} landing slips"] = path = folder / f"slips{rows}.xlsx"
        ledger(path, rows)
    if LABELLED.exists():
        paths["The labelled workbook with most formulas"] = LABELLED / "32.xlsx"
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for name, path in paths.items():
            ours, theirs = (pool.submit(cpu_seconds, job, path).result() for job in ("review", "load"))
            judge(f"{name}: {ours:.2f} s, against openpyxl's load", ours / theirs, at_most=5)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for part in (labelled, own, speed):
            if part.__name__ in (sys.argv[1:] or [part.__name__]):
                part(Path(scratch))
    finish()
