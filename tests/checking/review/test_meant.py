"""People break a pattern on purpose in a few common ways. Each has its twin here that is a slip."""

import pytest

from workbook_engine import review

MONTHS = "BCDEFG"


def suspects(path):
    return {one.cell for one in review(path).suspects}


def divided_by(divisors):
    cells = {f"A{row}": 7 * row * row % 90 + 10 for row in range(1, len(divisors) + 1)} | {"D1": 3, "D2": 8, "D3": 20}
    return cells | {f"B{row}": f"=A{row}/{divisor}" for row, divisor in enumerate(divisors, 1)}


@pytest.mark.parametrize(
    ("divisors", "expected"),
    [
        ([5, 5, 5, 8, 5, 5, 5, 12, 12, 5, 5, 5, 9, 5, 5], set()),
        (["$D$1"] * 3 + ["$D$2"] * 2 + ["$D$1"] * 3 + ["$D$3"] * 2 + ["$D$1"] * 3, set()),
        ([5, 5, 5, 8, 5, 5, 5], {"B4"}),
        ([5] * 4 + [8, 8, 8, 9, 8, 8, 8] + [12] * 4, {"B8"}),
    ],
)
def test_runs_of_rows_with_their_own_constants(made, divisors, expected):
    assert suspects(made(divided_by(divisors))) == expected


def ledger():
    """Sixteen items by month, with a total beside each."""
    cells = {f"{c}{row}": (row * ord(c)) ** 2 % 97 + 1 for c in MONTHS for row in range(2, 18)}
    return cells | {f"H{row}": f"=SUM(B{row}:G{row})" for row in range(2, 18)}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"H5": "=G5", "H9": "=G9", "H13": "=B13"}, set()),
        ({"H5": 40, "H9": 12, "H13": 75}, set()),
        ({"H5": 40}, {"H5"}),
    ],
)
def test_rows_of_a_total_column_that_cannot_be_added_up(made, changes, expected):
    assert suspects(made(ledger() | changes)) == expected


def totalled(first_row):
    """Six columns summed from row 1, of which one is summed from row 2."""
    cells = {f"{c}{row}": (row * ord(c)) ** 2 % 97 + 1 for c in MONTHS for row in range(2, 8)}
    cells |= dict(zip((f"{c}1" for c in MONTHS), first_row, strict=True))
    return cells | {f"{c}8": f"=SUM({c}{2 if c == 'D' else 1}:{c}7)" for c in MONTHS}


@pytest.mark.parametrize(
    ("first_row", "is_suspect"),
    [([None] * 6, False), (list("abcdef"), False), (range(2001, 2007), False), ([5, 9, None, 4, 30, 2], True)],
)
def test_a_range_that_leaves_out_a_blank_or_a_heading_but_not_a_slot_of_the_table(made, first_row, is_suspect):
    assert ("D8" in suspects(made(totalled(first_row)))) == is_suspect


def test_the_rest_of_an_array_formula_gets_no_mend(made):
    data = {f"{c}{row}": row * ord(c) % 13 for c in "BCDE" for row in range(1, 9)}
    cells = {f"A{row}": (f"=d!B{row}:E{row}", data[f"B{row}"]) for row in range(1, 9)} | {"A4": 5}
    assert suspects(made(d=data, S=cells)) == set()


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"A1": 5, "A2": "7", "A3": 9, "C1": "=A1*2"}, set()),
        ({"A1": 5, "A2": "7", "A3": 9, "C1": '="no. "&A2'}, set()),
        ({"A1": 5, "A2": "007", "A3": 9, "A4": "=SUM(A1:A3)"}, set()),
        ({"A1": "2003", "B1": 2004, "A2": 7, "A3": 9, "A4": "=SUM(A1:A3)"}, set()),
        ({"A1": 5, "A2": "7", "A3": 9, "C1": "=A2*2"}, {"A2"}),
    ],
)
def test_digits_as_text_that_are_labels_or_that_nothing_calculates_with(made, cells, expected):
    assert suspects(made(cells)) == expected


def test_a_figure_typed_where_its_formula_has_nothing_to_go_on(made):
    cells = {f"{c}{row}": row * ord(c) % 13 + 1 for c in "AB" for row in range(1, 9)}
    cells |= {f"C{row}": f"=A{row}*B{row}" for row in range(1, 9)} | {"C4": 1500}
    assert suspects(made(cells)) == {"C4"}
    assert suspects(made(cells | {"B4": None})) == set()
