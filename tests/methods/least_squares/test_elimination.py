"""Normal equations on the sheet: elimination, and the passes of the non-negative fit."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import nnls

from tests.support import described
from workbook_engine.book import Book, Sheet, Table, constant, fixed_axis
from workbook_engine.book.compare import mismatches
from workbook_engine.methods.least_squares import sheet_non_negative as passes
from workbook_engine.methods.least_squares.sheet_elimination import eliminated, twin_axis
from workbook_engine.text import Term, verbatim
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

X = Term("x", "x")


def solved(design, observed):
    """Both solutions, once every cell has been found to agree."""
    design = np.asarray(design, dtype=float)
    rows = fixed_axis(X, range(design.shape[1]))
    matrix = constant(X, design.T @ design, (rows, twin_axis(rows)))
    right = constant(X, design.T @ observed, (rows,))
    free, held = eliminated(matrix, right), passes.non_negative(matrix, right)
    given = Sheet(verbatim("Given"), X, [Table(rows, [matrix, right])])
    book = Book([given, free.sheet, held.sheet], "en")
    assert described(mismatches(book, recalculate(workbook_bytes(book, {}), "formualizer"))) == []
    return free, held


@settings(max_examples=25)
@given(st.integers(0, 2**32), st.integers(1, 6), st.booleans())
def test_the_sheets_give_the_librarys_solutions(seed, unknowns, exact):
    random = np.random.default_rng(seed)
    design = random.uniform(0, 1, (unknowns + 3, unknowns)) * 10 ** random.uniform(-2, 2, unknowns)
    observed = design @ random.integers(0, 3, unknowns) if exact else random.uniform(0, 1, unknowns + 3)
    free, held = solved(design, observed)
    assert free.inverse.values == pytest.approx(np.linalg.inv(design.T @ design), rel=1e-6)
    assert free.solution.values == pytest.approx(np.linalg.lstsq(design, observed)[0], abs=1e-6)
    assert held.solution.values == pytest.approx(nnls(design, observed)[0], abs=1e-6)
    assert not held.notice.raised


def test_spare_and_dependent_unknowns_are_left_at_zero():
    free, _ = solved([[1, 0, 2, 0], [1, 0, 2, 1], [0, 0, 0, 1]], [3, 5, 2])
    assert (np.diag(free.inverse.values) > 0).tolist() == [True, False, False, True]
    assert free.solution.values == pytest.approx([3, 0, 0, 2])


def test_equal_pulls_go_to_the_first_row():
    _, held = solved([[0.7, 0.1, 0], [0.3, 0.8, 0.3], [0, 0.1, 0.7]], [0.5, 0, 0.5])
    first, middle, last = held.solution.values
    assert middle == 0
    assert first == pytest.approx(last)


def test_passes_that_run_out_give_no_number(monkeypatch):
    monkeypatch.setattr(passes, "_PASSES_AN_UNKNOWN", 1)
    _, held = solved([[1, 0, 1], [0, 1, 1], [0, 0, 0.5]], [1, 1, -0.2])
    assert held.notice.raised
    assert not held.solution.values.any()
