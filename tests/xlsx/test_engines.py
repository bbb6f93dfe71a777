"""The three engines agree on every allowed function, and the check can fail."""

import math

import numpy as np
import pytest

from tests.methods.samples import options_of
from tests.support import LIBREOFFICE, edited, layout_of, wrong_cells
from tests.xlsx.function_cases import CASES, ROWS, A, B, X
from workbook_engine.book import Book, Sheet, Table, fixed_axis, working
from workbook_engine.book import functions as f
from workbook_engine.book.compare import ErrorValue, agrees, mismatches
from workbook_engine.building import build_command as building
from workbook_engine.building.build_command import as_bytes
from workbook_engine.methods.iterate import words as iterate
from workbook_engine.text import verbatim
from workbook_engine.xlsx.bare import Formula, bare_workbook
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

every_engine = pytest.mark.parametrize(
    "engine", ["formualizer", "formulas", pytest.param("libreoffice", marks=LIBREOFFICE)]
)


def function_book():
    cases = fixed_axis(X, range(len(CASES)))
    results = working(X, (cases,), lambda case: CASES[case][0], np.array([value for _, value in CASES], dtype=object))
    return Book([Sheet(verbatim("S"), verbatim("S"), [Table(ROWS, [A, B]), Table(cases, [results])])], "en"), results


def test_every_allowed_function_has_a_case():
    book, results = function_book()
    formulas = " ".join(book.formulas(results))
    assert [name for name in f.ALLOWED if f"{name}(" not in formulas] == []


@every_engine
def test_allowed_functions(engine):
    book, _ = function_book()
    assert list(mismatches(book, recalculate(workbook_bytes(book, {}), engine))) == []


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ROW()*10+COLUMN()", 14),
        ("ROW(B3)", 3),
        ("SUM(A1:A50)+OTHER!A1", 8),
        ("SUM(A1,INDEX(A1:A2,2))", 3),
        ("A9", 0),
        ("B1", "=1+1\nstays text"),
        ("gone!A1", ErrorValue("#REF!")),
        ("IFERROR(QUOTIENT(5,2),7)", ErrorValue("#NAME?")),  # the library lacks QUOTIENT, and 7 would be wrong
        ("C2+1", None),  # behind a circle
    ],
)
def test_the_formulas_engine_on_formulas_that_no_layout_has(formula, expected):
    cells = {(0, 0): 1.0, (1, 0): 2.0, (0, 1): "=1+1\nstays text", (1, 2): Formula("C3"), (2, 2): Formula("C2")}
    content = bare_workbook({"S": cells | {(0, 3): Formula(formula)}, "other": {(0, 0): 5.0}})
    found = recalculate(content, "formulas")["S"][0][3]
    assert (found, isinstance(found, ErrorValue)) == (expected, isinstance(expected, ErrorValue))


def raised_to_the_landings(layout):
    return [block for block in layout.book.blocks if block.term.equation == iterate.RAISED.equation]


@every_engine
def test_a_planted_wrong_formula_fails_the_check(engine):
    layout = layout_of("iterate", **options_of("iterate", "typed key"))
    cell = layout.book.places[raised_to_the_landings(layout)[-1]].cell((1, 1))

    def plant(workbook):
        workbook[cell.sheet][cell.a1].value += "*1.000001"

    wrong = mismatches(layout.book, recalculate(edited(as_bytes(layout), plant), engine))
    assert cell in {mismatch.cell for mismatch in wrong}


def test_a_failed_check_saves_nothing(tmp_path):
    layout = layout_of("iterate", **options_of("iterate", "typed key"))
    raised = raised_to_the_landings(layout)[0]
    raised.values = raised.values + 1
    (tmp_path / "out.xlsx").write_bytes(b"as it was")
    outcome = building.save_checked(layout, tmp_path / "out.xlsx", "formualizer")
    assert outcome.workbook is None
    assert outcome.check.mismatches >= len(wrong_cells(layout)) > 0
    assert outcome.warnings[0].code == "mismatch"
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"out.xlsx": b"as it was"}


@pytest.mark.parametrize(
    ("expected", "found", "same"),
    [
        (1.0, 1 + 9e-10, True),
        (1.0, 1 + 2e-9, False),
        (0.0, None, False),
        (1.0, True, False),
        (1.0, "1", False),
        (1.0, math.nan, False),
        (math.inf, 1.0, False),
        ("", None, True),
        ("", 0.0, False),
        ("#N/A", ErrorValue("#N/A"), False),
    ],
)
def test_what_counts_as_agreeing(expected, found, same):
    assert agrees(expected, found, 1e-200) is same
