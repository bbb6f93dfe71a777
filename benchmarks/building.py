"""Building and checking 73 classes x 11 ages x 20 iterations: python benchmarks/building.py [--skip-formulas]

The comparison with `formulas` takes minutes and gigabytes.
"""

import io
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from xml.sax.saxutils import escape

import formualizer
import openpyxl
from timing import ROOT, finish, judge, seconds, show

import workbook_engine
from workbook_engine.book.address import column_letters
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import find_method
from workbook_engine.xlsx import writer
from workbook_engine.xlsx.engines.with_libreoffice import find_program

SAGAMI = ROOT / "examples" / "sagami"
OPTIONS = {
    "counts": SAGAMI / "table4_lengths_1993.csv",
    "length_at_age": SAGAMI / "table2_length_at_age.csv",
    "key_rule": "density",
}
Cells = dict[str, dict[tuple[int, int], object]]


def build(folder: Path, iterations: int = 20) -> int:
    outcome = workbook_engine.build("iterate", folder / "book.xlsx", lang="en", iterations=iterations, **OPTIONS)
    if outcome.check.mismatches:
        raise SystemExit(outcome.warnings[0].message)
    return outcome.check.cells


def build_afresh(folder: Path, iterations: int = 20) -> int:
    """As the first workbook of its shape, which finds nothing kept by the writer."""
    writer._kept.clear()
    return build(folder, iterations)


def same_cells() -> Cells:
    """The formulas and inputs of our workbook. The rivals get them ready-made, with no formats, charts or checking."""
    book = lay_out(draft_case(find_method("iterate"), OPTIONS, "en").case).book
    sheets: Cells = defaultdict(dict)
    for block in book.blocks:
        contents = book.values(block) if block.formula is None else ["=" + formula for formula in book.formulas(block)]
        placed = zip(book.positions(block), contents, strict=True)
        sheets[book.places[block].sheet].update(cell for cell in placed if cell[1] != "")
    return sheets


def with_openpyxl(sheets: Cells) -> bytes:
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    workbook.remove(workbook.active)
    for name, cells in sheets.items():
        sheet = workbook.create_sheet(name)
        for (row, column), content in cells.items():
            sheet.cell(row + 1, column + 1, content)
    workbook.save(stream)
    return stream.getvalue()


def with_formulas(sheets: Cells, folder: Path) -> None:
    import formulas

    (folder / "plain.xlsx").write_bytes(with_openpyxl(sheets))
    formulas.ExcelModel().loads(str(folder / "plain.xlsx")).finish().calculate()


def with_libreoffice(sheets: Cells, folder: Path) -> None:
    """The profile is kept between repeats, so the best of them does not pay for making it."""
    (folder / "plain.xlsx").write_bytes(with_openpyxl(sheets))
    command = [str(find_program()), f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    subprocess.run(
        [*command, "--convert-to", "xlsx", "--outdir", "out", "plain.xlsx"], cwd=folder, capture_output=True, check=True
    )
    (folder / "out" / "plain.xlsx").unlink()  # fails if nothing was converted


def floor(sheets: Cells, shell: bytes) -> None:
    """Bare strings and zip, plus recalculation. `shell` is a package with the same sheets, empty."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(shell)) as old, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            if "worksheets/" not in name:
                new.writestr(name, old.read(name))
        for number, cells in enumerate(sheets.values(), 1):
            new.writestr(f"xl/worksheets/sheet{number}.xml", _sheet_xml(cells))
    formualizer.load_workbook_bytes(stream.getvalue()).evaluate_all()


def _sheet_xml(cells: dict[tuple[int, int], object]) -> str:
    rows = defaultdict(list)
    for (row, column), content in sorted(cells.items()):
        address = f"{column_letters(column)}{row + 1}"
        if not isinstance(content, str):
            rows[row].append(f'<c r="{address}"><v>{content}</v></c>')
        elif content.startswith("="):
            rows[row].append(f'<c r="{address}"><f>{escape(content[1:])}</f></c>')
        else:
            rows[row].append(f'<c r="{address}" t="inlineStr"><is><t>{escape(content)}</t></is></c>')
    body = "".join(f'<row r="{row + 1}">{"".join(parts)}</row>' for row, parts in rows.items())
    namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    return f'<worksheet xmlns="{namespace}"><sheetData>{body}</sheetData></worksheet>'


def tenfold(folder: Path) -> tuple[float, float, float]:
    """Seconds for 20 and for 200 iterations, and the peak memory in MB, in a process of their own.

    Both are built afresh, since the larger is past what the writer keeps.
    """
    small, large = seconds(lambda: build_afresh(folder)), seconds(lambda: build_afresh(folder, 200), 2)
    return small, large, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main(folder: Path) -> None:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        small, large, peak = pool.submit(tenfold, folder).result()
    show("Formulas in the workbook", build(folder), "")
    sheets = same_cells()
    shell = with_openpyxl({name: {} for name in sheets})
    ours = show("Read, build, save, recalculate and compare", seconds(lambda: build(folder), 5))
    bare = show("Floor: bare strings and zip, plus recalculation", seconds(lambda: floor(sheets, shell), 5))
    judge("Ours / floor", ours / bare, at_most=1.7)
    judge("The same for the first workbook of its shape", seconds(lambda: build_afresh(folder), 5) / bare, at_most=1.7)
    office = show("openpyxl and LibreOffice", seconds(lambda: with_libreoffice(sheets, folder)))
    judge("openpyxl and LibreOffice / ours", office / ours, at_least=2)
    judge("200 iterations / 20 iterations", large / small, at_most=12)
    judge("Peak memory at 200 iterations", peak, at_most=1024, unit="MB")
    if "--skip-formulas" not in sys.argv:
        pure = show("openpyxl and formulas", seconds(lambda: with_formulas(sheets, folder), 1))
        judge("openpyxl and formulas / ours", pure / ours, at_least=75)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
    finish()
