import itertools

import pytest

from tests.checking.review import by_hand
from workbook_engine import review


def suspects(path):
    return [(s.sheet, s.cell, s.kind, s.expected) for s in review(path).suspects]


@pytest.mark.parametrize("cells", [by_hand.landings(), by_hand.lengths(), by_hand.subtotals()])
def test_totals_headings_and_starts_are_no_suspects(made, cells):
    assert suspects(made(cells)) == []


@pytest.mark.parametrize(("pope_f", "plus_group", "mean_f"), list(itertools.product((False, True), repeat=3)))
def test_a_terminal_f_is_no_suspect(made, pope_f, plus_group, mean_f):
    assert suspects(made(by_hand.vpa(pope_f=pope_f, plus_group=plus_group, mean_f=mean_f))) == []


def test_the_terminal_f_of_one_year_class_is_no_suspect(made):
    cells = {"A1": "age", "B1": "catch", "C1": "N", "D1": "F"}
    for row in range(2, 9):
        cells |= {f"A{row}": row - 1, f"B{row}": 900 // row, f"C{row}": f"=C{row + 1}*EXP(0.3)+B{row}*EXP(0.15)"}
        cells[f"D{row}"] = f"=-LN(1-B{row}*EXP(0.15)/C{row})"
    assert suspects(made(cells | {"C8": "=B8*EXP(0.15)/(1-EXP(-D8))", "D8": 0.5})) == []


@pytest.mark.parametrize("usual", ["=ROW()", "=1+2", "=SUM(1,2)", "=B{row}", "=SUM(B{row}:C{row})"])
@pytest.mark.parametrize("odd", ["=C5", "=B5+C5", "=ROW()*2", "=SUM(3)"])
def test_a_formula_may_have_no_reference_at_all(made, usual, odd):
    cells = {f"{column}{row}": row * number for row in range(1, 11) for number, column in enumerate("BC", 2)}
    cells |= {f"A{row}": usual.format(row=row) for row in range(1, 11)}
    assert {cell for _, cell, _, _ in suspects(made(cells | {"A5": odd}))} <= {"A5"}


def test_the_first_iteration_is_no_suspect(made):
    assert suspects(made(**by_hand.iterations())) == []


@pytest.mark.parametrize(
    ("cell", "content", "kind", "expected"),
    [
        ("D6", 900, "overwritten", "=B6*C6"),
        ("D6", 46 * 20, "overwritten", "=B6*C6"),
        ("D3", 900, "overwritten", "=B3*C3"),
        ("D10", 900, "overwritten", "=B10*C10"),
        ("D6", "=B5*C6", "changed_formula", "=B6*C6"),
        ("D6", "=B6+C6", "changed_formula", "=B6*C6"),
        ("D10", "=B10*C10*1.1", "changed_formula", "=B10*C10"),
        ("E6", "=D6/D11", "changed_formula", "=D6/D$11"),
        ("B11", "=SUM(B3:B9)", "short_range", "=SUM(B3:B10)"),
        ("B11", "=SUM(B4:B10)", "short_range", "=SUM(B3:B10)"),
        ("B11", "=SUM(B3:B10)+B10", "counted_twice", "=SUM(B3:B10)"),
        ("B6", "46", "digits_as_text", 46),
        ("B10", "１，１００", "digits_as_text", 1100),
    ],
)
def test_one_fault_is_one_suspect(made, cell, content, kind, expected):
    assert suspects(made(by_hand.landings() | {cell: content})) == [("S", cell, kind, expected)]


def test_several_faults_in_one_small_table(made):
    faults = {"D5": 900, "D8": "=B7*C8", "B11": "=SUM(B3:B9)", "B4": "26", "E10": 0.5}
    assert {cell for _, cell, _, _ in suspects(made(by_hand.landings() | faults))} == set(faults)


def test_another_spelling_is_no_suspect(made):
    assert suspects(made(by_hand.landings() | {"D5": "=+c5 * B5", "D7": "=$B7*$C7", "D11": "=SUM(D3:D6,D7:D10)"})) == []


def test_neighbours_with_one_fault_are_one_suspect(made):
    assert suspects(made(by_hand.landings(12) | {"D6": 1, "D7": 2, "D8": 3})) == [
        ("S", "D6:D8", "overwritten", "=B6*C6")
    ]


def test_where_most_totals_are_short_the_right_one_is_no_suspect(made):
    cells = {f"{c}{row}": (row * ord(c)) ** 2 % 97 for c in "BCDE" for row in range(2, 7)}
    cells |= {f"{c}7": f"=SUM({c}2:{c}{6 if c == 'D' else 5})" for c in "BCDE"}
    assert sorted(cell for _, cell, _, _ in suspects(made(cells))) == ["B7:C7", "E7"]


def test_a_total_over_subtotals(made):
    (found,) = review(made(by_hand.subtotals() | {"C10": "=SUM(C2:C9)"})).suspects
    total = sum((row * 2002) % 89 + 5 for row in (2, 3, 4, 6, 7, 8))
    assert (found.cell, found.kind, found.expected) == ("C10", "counted_twice", "=SUM(C2:C4,C6:C8)")
    assert f"from {2 * total} to {total}." in found.message


def test_a_fault_in_a_vpa(made):
    assert suspects(made(by_hand.vpa() | {"E14": "=F14*EXP($B$1)+E5*EXP($B$1/2)"})) == [
        ("S", "E14", "changed_formula", "=F15*EXP($B$1)+E5*EXP($B$1/2)")
    ]


@pytest.mark.parametrize(
    ("sheet", "changes", "place", "expected"),
    [
        ("step4", {f"{c}2": f"=step2!{c}17" for c in by_hand.AGES}, "C2:G2", "=step3!C17"),
        ("step5", {f"{c}2": f"=step3!{c}17" for c in by_hand.AGES}, "C2:G2", "=step4!C17"),
        ("step3", {f"{c}2": 50 for c in by_hand.AGES}, "C2:G2", "=step2!C17"),
        ("step1", {f"H{row}": f"=SUM(C{row}:F{row})" for row in range(3, 9)}, "H3:H8", "=SUM(C3:G3)"),
        ("step2", {"E13": None}, "E13", "=E5/$H5*key!$B4"),
    ],
)
def test_what_only_the_other_sheets_show(made, sheet, changes, place, expected):
    sheets = by_hand.iterations()
    sheets[sheet] |= changes
    assert [(s[0], s[1], s[3]) for s in suspects(made(**sheets))] == [(sheet, place, expected)]


def test_what_mending_would_change(made):
    cells = {key: value for key, value in by_hand.landings(4).items() if key[0] != "E"}
    (found,) = review(made(cells | {"D5": 100}), lang="en").suspects
    rest = 19 * 20 + 26 * 21 + 46 * 20
    assert (found.found, found.meaning, found.cells_spoiled) == (100, "3月 / 尾数", 1)
    assert f"changes D5 from 100 to {35 * 22}." in found.message
    assert f"S!D7 (合計 / 尾数) from {rest + 100} to {rest + 35 * 22}." in found.message


def test_digits_as_text_say_what_the_total_misses(made):
    (found,) = review(made({"A1": "fish", "A2": 5, "A3": "7", "A4": 9, "A5": ("=SUM(A2:A4)", 14)}), lang="en").suspects
    assert "from 14 to 21" in found.message


def test_slight_breaks_are_named_in_a_warning(made):
    outcome = review(made(by_hand.landings(12) | {"D5": 35 * 22, "D9": 91 * 20}), lang="en")
    assert outcome.suspects == ()
    assert "S!D5, S!D9" in {warning.code: warning.message for warning in outcome.warnings}["slight_breaks"]
