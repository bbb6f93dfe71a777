"""A chain of sheets is followed from each to the next, and a slip is told once, where it began."""

from pathlib import Path
from random import Random

import pytest

from tests.checking.review import by_hand
from workbook_engine import review

HAND_MADE = Path(__file__).parent / "hand_made"


def places(outcome):
    return {(one.sheet, one.cell, one.expected, len(one.also_at)) for one in outcome.suspects}


def warning(outcome, code):
    return {one.code: one.message for one in outcome.warnings}.get(code)


def test_the_sound_worksheet():
    outcome = review(HAND_MADE / "clean.xlsx")
    assert (outcome.findings, outcome.suspects, outcome.warnings) == ((), (), ())


def test_a_worksheet_that_is_stuck_at_its_fourth_iteration():
    outcome = review(HAND_MADE / "stuck.xlsx", lang="en")
    assert places(outcome) == {("6回目", "B3:L3", "='5回目'!B28", 14)}
    assert "結果!B6 (年齢 4 / 尾数) from 1532.727953 to 2204.403016" in outcome.suspects[0].message
    assert warning(outcome, "unread_sheets").endswith(", ".join(f"{number}回目" for number in range(5, 20)) + ".")


def test_a_worksheet_with_four_slips():
    assert places(review(HAND_MADE / "more.xlsx")) == {
        ("結果", "B2:B12", "='20回目'!B27", 0),
        ("9回目", "M13", "=SUM(B13:L13)", 11),
        ("18回目", "B3:L3", "='17回目'!B28", 0),
        ("20回目", "B3:L3", "='19回目'!B28", 0),
    }


SLIPS = {
    "stuck": (lambda origin: {f"{c}2": f"=step{origin - 2}!{c}17" for c in by_hand.AGES}, "C2:G2"),
    "pasted": (lambda _: {f"{c}2": 50 for c in by_hand.AGES}, "C2:G2"),
    "one short sum": (lambda _: {"H5": "=SUM(C5:F5)"}, "H5"),
    "every sum short": (lambda _: {f"H{row}": f"=SUM(C{row}:F{row})" for row in range(3, 9)}, "H3:H8"),
    "another operator": (lambda _: {"E13": "=E5*$H5*key!$B4"}, "E13"),
}


@pytest.mark.parametrize("slip", SLIPS)
@pytest.mark.parametrize("origin", [4, 6, 9])
def test_a_slip_that_was_copied_onward_is_one_suspect_at_its_origin(made, slip, origin):
    changes, place = SLIPS[slip]
    sheets = by_hand.iterations(10)
    for number in range(origin, 11):
        sheets[f"step{number}"] |= changes(origin)
    (found,) = review(made(**sheets)).suspects
    assert (found.sheet, found.cell) == (f"step{origin}", place)
    assert found.also_at == tuple(f"step{number}!{place}" for number in range(origin + 1, 11))


def test_a_second_sheet_that_was_copied_and_never_pointed_onward(made):
    sheets = by_hand.iterations(6)
    sheets |= {f"step{number}": sheets["step2"] for number in range(3, 7)}
    assert places(review(made(**sheets))) == {("step3", "C2:G2", "=step2!C17", 3)}


def test_scenarios_that_all_start_from_one_sheet_are_no_chain(made):
    sheets = by_hand.iterations(5)
    for number in range(1, 6):
        sheets[f"step{number}"] = sheets[f"step{min(number, 2)}"] | {"J1": number, "C17": "=SUM(C11:C16)*J1"}
        sheets[f"step{number}"] |= {f"{c}17": f"=SUM({c}11:{c}16)*$J$1" for c in by_hand.AGES}
    assert review(made(**sheets)).suspects == ()


@pytest.mark.parametrize("seed", range(4))
def test_the_order_of_the_tabs_does_not_matter(made, seed):
    sheets = list(by_hand.iterations(7).items())
    Random(seed).shuffle(sheets)
    sheets = dict(sheets)
    assert review(made(**sheets)).suspects == ()
    sheets["step5"] |= {f"{c}2": f"=step3!{c}17" for c in by_hand.AGES}
    assert places(review(made(**sheets))) == {("step5", "C2:G2", "=step4!C17", 0)}


@pytest.mark.parametrize(
    ("read", "expected"), [([3], {"=step6!C17"}), ([6], set()), ([3, 6], set()), ([2, 3, 4], set())]
)
def test_results_should_read_the_last_sheet_unless_they_are_a_history(made, read, expected):
    results = {
        f"{'BCD'[n]}{row}": f"=step{step}!{c}17" for n, step in enumerate(read) for row, c in enumerate("CDE", 2)
    }
    outcome = review(made(**by_hand.iterations(6), results=results))
    assert {one.expected for one in outcome.suspects} == expected


def test_no_mend_closes_a_circle_however_long(made):
    """Each cell of the column reads the one beside it, and beside the typed one stands the end of its own long
    chain.
    """
    cells = {f"A{row}": row * row for row in range(1, 10)} | {f"B{row}": f"=A{row}*2" for row in range(1, 10)}
    cells |= {"D1": "=B5+1", "B5": 7} | {f"D{row}": f"=D{row - 1}+1" for row in range(2, 400)}
    assert "B5" in {one.cell for one in review(made(cells)).suspects}
    assert "B5" not in {one.cell for one in review(made(cells | {"A5": "=D399"})).suspects}
