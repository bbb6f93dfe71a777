"""Patterns become the addresses, `$` signs and brackets that a person would write."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbook_engine.book import Book, Cell, Figures, Footer, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.address import column_letters, quoted
from workbook_engine.book.compare import mismatches
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import SUM
from workbook_engine.text import Term, verbatim
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.writer import workbook_bytes

X = Term("x", "x")


def one_sheet(*sections):
    return Book([Sheet(verbatim("S"), verbatim("S"), sections)], "en")


@pytest.fixture
def grid():
    """A 3 x 2 block at C5:D7."""
    rows, columns = fixed_axis(X, [1, 2, 3]), fixed_axis(X, [1, 2])
    return rows, columns, constant(X, np.arange(6).reshape(3, 2), (rows, columns))


def test_totals_need_no_dollars_and_broadcasts_do(grid):
    rows, columns, cells = grid
    by_row = working(X, (rows,), cells.total(columns), np.zeros(3))
    by_column = working(X, (columns,), cells.total(rows), np.zeros(2))
    total = working(X, (), by_row.total(), 0)
    scaled = working(X, (rows, columns), cells * by_row / by_column / total, np.zeros((3, 2)))
    book = one_sheet(Table(rows, [cells, by_row], [Footer([by_column, total])]), Table(rows, [scaled]))
    assert book.formulas(by_row) == ["SUM(C5:D5)", "SUM(C6:D6)", "SUM(C7:D7)"]
    assert book.formulas(by_column) == ["SUM(C5:C7)", "SUM(D5:D7)"]
    assert book.formulas(scaled)[::5] == ["C5*$E5/C$8/$E$8", "D7*$E7/D$8/$E$8"]
    assert book.locate(Cell("S", 13, 3)) == (scaled, (2, 1))
    assert book.locate(Cell("S", 0, 0)) is None


def test_moving_ranges_and_self_reference(grid):
    rows, columns, cells = grid
    first = cells.at(columns, 0)
    ranges = working(X, (rows,), SUM(first.so_far(rows), first.onward(rows)), np.zeros(3))
    running = working(X, (rows,), lambda row: running.shift(rows, -1) + first if row else first, np.zeros(3))
    book = one_sheet(Table(rows, [cells, ranges, running]))
    assert book.formulas(ranges)[1] == "SUM(C$5:C6,C6:C$7)"
    assert book.formulas(running) == ["C5", "F5+C6", "F6+C7"]


def test_mistakes_in_a_layout_are_named(grid):
    rows, columns, cells = grid
    outside = working(X, (rows,), cells.at(columns, 0).shift(rows, 1), np.zeros(3))
    unreduced = working(X, (rows,), cells, np.zeros(3))
    homeless = working(X, (rows,), constant(X, 1), np.zeros(3))
    book = one_sheet(Table(rows, [cells, outside, unreduced, homeless]))
    for block, message in ((outside, "reaches outside"), (unreduced, "no axis"), (homeless, "on no sheet")):
        with pytest.raises(ValueError, match=message):
            book.formulas(block)
    with pytest.raises(ValueError, match="placed twice"):
        one_sheet(Table(rows, [cells, cells]))
    with pytest.raises(TypeError, match="no truth value"):
        bool(cells > 0)


def test_a_negated_square_stays_negative():
    z = constant(X, 3)
    negated, squared = working(X, (), -(z**2), -9), working(X, (), (-z) ** 2, 9)
    book = one_sheet(Figures([z, negated, squared]))
    assert book.formulas(negated) + book.formulas(squared) == ["-(C3^2)", "(-C3)^2"]


def test_long_words_are_cut_to_what_excel_takes():
    block = working(X, (), expression('a"{' * 100), 'a"{' * 100)
    book = one_sheet(Figures([block]))
    assert book.formulas(block)[0].count('"&"') == 1
    assert list(mismatches(book, recalculate(workbook_bytes(book, {}), "formualizer"))) == []


@pytest.mark.parametrize(
    ("name", "spelled"),
    [
        ("Input", "Input"),
        ("反復1", "反復1"),
        ("Step 1", "'Step 1'"),
        ("AB1", "'AB1'"),
        ("R1C1", "'R1C1'"),
        ("1st", "'1st'"),
    ],
)
def test_sheet_names_are_quoted_where_needed(name, spelled):
    assert quoted(name) == spelled


@pytest.mark.parametrize("name", ["a/b", "比率／年", "x" * 32, "'quoted'", ""])
def test_sheet_names_that_excel_refuses_are_refused(name):
    with pytest.raises(ValueError, match="sheet names"):
        Book([Sheet(verbatim(name), verbatim("S"))], "en")


def test_column_letters():
    assert [column_letters(column) for column in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


def _both(operation):
    return lambda pair: (operation(pair[0][0], pair[1][0]), operation(pair[0][1], pair[1][1]))


# A formula, and what Python makes of the same operations.
_TREES = st.recursive(
    st.sampled_from([2.0, -3.0, 0.5, 7.0]).map(lambda number: (expression(number), number)),
    lambda trees: st.one_of(
        trees.map(lambda tree: (-tree[0], -tree[1])),
        trees.map(lambda tree: (tree[0] ** 2, tree[1] ** 2)),
        st.tuples(trees, trees).map(_both(lambda a, b: a + b)),
        st.tuples(trees, trees).map(_both(lambda a, b: a - b)),
        st.tuples(trees, trees).map(_both(lambda a, b: a * b)),
        st.tuples(trees, trees).filter(lambda pair: abs(pair[1][1]) > 0.01).map(_both(lambda a, b: a / b)),
    ),
    max_leaves=6,
).filter(lambda tree: abs(tree[1]) < 1e100)


@settings(max_examples=15)
@given(st.lists(_TREES, min_size=20, max_size=20))
def test_brackets_keep_pythons_meaning(trees):
    book = one_sheet(Figures([working(X, (), formula, value, scale=1e3) for formula, value in trees]))
    assert list(mismatches(book, recalculate(workbook_bytes(book, {}), "formualizer"))) == []
