"""The three engines agree on every allowed function, and the check can fail."""

import math

import numpy as np
import pytest

from tests.methods.samples import options_of
from tests.support import LIBREOFFICE, edited, layout_of, wrong_cells
from workbook_engine.book import Book, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book import functions as f
from workbook_engine.book.compare import ErrorValue, agrees, mismatches
from workbook_engine.building import build_command as building
from workbook_engine.building.build_command import as_bytes
from workbook_engine.methods.iterate import words as iterate
from workbook_engine.text import Term, verbatim
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

every_engine = pytest.mark.parametrize(
    "engine", ["formualizer", "formulas", pytest.param("libreoffice", marks=LIBREOFFICE)]
)
X = Term("x", "x")
ROWS = fixed_axis(X, [1, 2, 3, 4])
A, B = constant(X, [np.nan, 0, 2.5, 4], (ROWS,)), constant(X, [1, 0, 2.5, 5], (ROWS,))
EMPTY, TWO_AND_A_HALF = A.at(ROWS, 0), A.at(ROWS, 2)

CASES = [
    (f.ABS(-TWO_AND_A_HALF), 2.5),
    (f.flag(f.AND(EMPTY.eq(""), EMPTY.eq(0), f.NOT(f.ISNUMBER(EMPTY)), f.OR(EMPTY > 0, TWO_AND_A_HALF > 0))), 1),
    (f.AVERAGE(A.over()), 6.5 / 3),
    (f.SIN(f.ASIN(0.5) * 3) + f.ASIN(1), 1 + math.pi / 2),
    (f.CHOOSE(f.INT(TWO_AND_A_HALF), 7, TWO_AND_A_HALF, 1 / EMPTY), 2.5),
    (f.CHIDIST(3, 2), math.exp(-1.5)),
    (f.COUNT(A.over()) + 10 * f.COUNTA(EMPTY, TWO_AND_A_HALF), 13),
    (f.COUNTIF(A.over(), "<=0"), 1),
    (f.LN(f.EXP(TWO_AND_A_HALF)), 2.5),
    (f.FIXED(1234.5, 0), "1,235"),
    (f.IFERROR(1 / EMPTY, 7), 7),
    (f.INDEX(B.over(), f.MATCH(4, A.over(), 0)), 5),
    (f.INT(-0.5), -1),
    (f.joined(f.RIGHT("小中", 1), f.LEN("中小"), TWO_AND_A_HALF, EMPTY), "中22.5"),
    (f.VALUE(f.LEFT("10+", 2)) + f.IFERROR(f.VALUE(f.LEFT("歳+", 1)), 7), 17),
    (f.joined(f.SUBSTITUTE(" 中 小", " ", ""), f.SUBSTITUTE(EMPTY, " ", "")), "中小"),
    (f.FIXED(1993, 0, True), "1993"),
    (f.MAX(A.over()) + f.MIN(EMPTY, TWO_AND_A_HALF), 6.5),
    (f.MOD(7, 4) + f.N(EMPTY), 3),
    (f.PRODUCT(B.span(ROWS, 2, 4)), 12.5),
    (f.ROUND(TWO_AND_A_HALF, 0) + f.ROUNDUP(2.01, 0), 6),
    (f.SMALL(A.over(), 2), 2.5),
    (f.SUM(A.over()) + f.SUMSQ(A.over()), 28.75),
    (f.SUMIF(A.over(), f.joined(">=", TWO_AND_A_HALF), B.over()), 7.5),
    (f.SUMPRODUCT(A.over(), B.over()) + f.SUMPRODUCT((A.over() > 3) * B.over()), 31.25),
    (f.TINV(0.05, 1), math.tan(0.475 * math.pi)),
    (f.LN(f.normal_density(-30, 0, 1)), -450 - math.log(2 * math.pi) / 2),
    (f.LN(f.normal_tail(10)), math.log(7.619853024160527e-24)),
    (f.echo(EMPTY), ""),
]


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
