"""A review names each cause once, puts first what reaches a result, and shows effects on the results."""

import pytest

from workbook_engine import review


def summary(rows):
    """Three columns of a summary, whose rows draw on the details from row 81 on, and their totals in row 14."""
    cells = {f"{c}{row}": row * ord(c) % 50 + 1 for c in "JKL" for row in range(80, 85)}
    for c in "JKL":
        cells |= {f"{c}{row}": formula.replace("J", c) for row, formula in enumerate(rows, 11)}
        cells[f"{c}14"] = f"=SUM({c}11:{c}13)"
    return cells


def test_a_cell_that_reaches_a_total_by_two_paths_in_every_column(made):
    cells = summary(["=J80", "=J81+J82", "=J82"])
    (found,) = review(made(cells), lang="en").suspects
    assert (found.kind, found.cell, found.expected) == ("counted_twice", "J12:L12", "=J81")
    assert "J82 reaches the total in J14 twice: through this cell, and through J13." in found.message


@pytest.mark.parametrize(
    "rows", [["=J80", "=J81+J83", "=J82"], ["=J80", "=J81-J82", "=J82"], ["=J$80", "=J$80", "=J$80"]]
)
def test_sums_that_count_each_cell_as_often_as_they_mean_to(made, rows):
    assert review(made(summary(rows))).suspects == ()


def test_two_paths_through_a_subtotal_on_another_sheet(made):
    details = {"A1": 4, "A2": 9, "C3": 30, "A4": "=SUM(A1:A2)"}
    (found,) = review(made(d=details, S={"B1": "=d!A4", "B2": "=d!A2+d!C3", "B3": "=B1+B2"})).suspects
    assert (found.sheet, found.cell, found.expected) == ("S", "B2", "=d!C3")


def test_an_effect_is_shown_on_a_result_and_not_on_a_speck(made):
    cells = {f"A{row}": row * row for row in range(1, 9)} | {f"B{row}": f"=A{row}*2" for row in range(1, 9)}
    cells |= {"B4": 1, "D1": "=B4^3*1E-8", "D3": "=SUM(B1:B8)"}
    (found,) = review(made(cells), lang="en").suspects
    assert "S!D3 from 377 to 408" in found.message


def form_with_empty_slots():
    """Means in separate blocks of a form, none of which has been filled in."""
    cells = {}
    for row in range(1, 40, 3):
        cells |= {f"C{row}": (f"=A{row}/B{row}", "#DIV/0!"), f"G{row}": (f"=E{row}*100/F{row}", "#DIV/0!")}
    return cells


def test_divisions_by_empty_slots_are_one_finding_after_one_that_reaches_a_result(made):
    work = {"A1": -1, "B1": ("=LN(A1)", "#NUM!")}
    outcome = review(made(form=form_with_empty_slots(), work=work, results={"A1": ("=work!B1*2", "#NUM!")}), lang="en")
    assert [(one.sheet, one.cell, len(one.also_at)) for one in outcome.findings] == [
        ("work", "B1", 0),
        ("form", "C1", 25),
    ]
    assert "slots of a form" in outcome.findings[1].message


def test_one_empty_divisor_is_named(made):
    cells = {"A1": 5, "A3": 7, "B1": ("=A1/$E$1", "#DIV/0!"), "C3": ("=A3*2/$E$1", "#DIV/0!")}
    (finding,) = review(made(cells), lang="en").findings
    assert (finding.also_at, "It divides by S!E1" in finding.message) == (("S!C3",), True)


def test_stale_cells_that_read_one_input_are_one_finding(made):
    cells = {"A1": 5, "A2": 3, "C1": ("=A1*2", 8), "C5": ("=A1+1", 5), "E1": ("=A2*2", 1)}
    findings = review(made(cells), lang="en").findings
    assert [(one.cell, one.also_at) for one in findings] == [("C1", ("S!C5",)), ("E1", ())]
    assert "They all read S!A1" in findings[0].message
