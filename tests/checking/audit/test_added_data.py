"""Fish that are typed in, under or beside the yellow cells are taken in, or refused. They are never dropped."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.checking.audit.places import at, cell, codes, sample, where
from tests.editing import Editor
from tests.methods.iterate.samples import LANDINGS
from tests.methods.samples import SMALLEST_SAMPLES
from tests.support import ROOT, edited, reopen, run_command
from workbook_engine import InputError, audit, fill
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.methods.iterate import words as iterate
from workbook_engine.reopening.opened_workbook import open_workbook

FIRST, TOTAL = cell("grade", 0).row + 1, cell("grade", 2).row + 2  # rows, counted from 1
GRADE = ["特大", 500, 0.0, 0.0, 0.01]


def typed(book, row, entries, sheet="Input"):
    return book.enter_all(sheet, {(row, column): entry for column, entry in enumerate(entries, 2)})


@pytest.mark.parametrize(("row", "adjusting"), [(FIRST, True), (FIRST + 2, True), (TOTAL, True), (FIRST + 1, False)])
def test_an_inserted_grade_is_one_finding_with_the_answer_that_fill_then_gives(book, path, tmp_path, row, adjusting):
    result = audit(typed(book.shift("Input", "rows", row, adjusting=adjusting), row, GRADE).save(path))
    filled = fill(path, tmp_path / "out.xlsx")
    (finding,) = result.findings
    assert (finding.kind, finding.sheet) == ("structure", "Input")
    assert finding.cell == f"B{row}" or not adjusting
    assert filled.results["ages"]["count"].sum() == pytest.approx(975)
    assert list(reopen(filled.workbook).inputs["grade"]).index("特大") == row - FIRST
    assert "taken_in" in codes(filled)
    assert "not_carried_over" not in codes(filled)
    pd.testing.assert_frame_equal(result.results["ages"], filled.results["ages"])
    missed = sample().results["ages"]["count"].to_numpy() - filled.results["ages"]["count"].to_numpy()
    assert finding.answer_change == pytest.approx(missed[np.argmax(abs(missed))]) or not adjusting


def test_a_grade_with_no_key_is_said_to_have_no_age(book, path):
    (finding,) = audit(typed(book.shift("Input", "rows", TOTAL), TOTAL, GRADE[:2]).save(path)).findings
    assert "500 fish" in finding.message
    assert "does not move" not in finding.message


def test_a_grade_typed_over_the_total(book, path, tmp_path):
    assert [place[0] for place in where(audit(typed(book, TOTAL, GRADE).save(path)))] == ["structure"]
    assert fill(path, tmp_path / "out.xlsx").results["ages"]["count"].sum() == pytest.approx(975)


def test_an_inserted_age_and_an_inserted_grade_at_once(book, path):
    column = cell("age", 2).column + 1
    book.cut(*at(iterate.RAISED, 0, 0), 0, 30).shift("Input", "columns", column).shift("Input", "rows", TOTAL)
    book.enter_all("Input", {(FIRST - 1, column): 2.5, (FIRST, column): 0.25})
    inputs = reopen(typed(book, TOTAL, ["特大", 500, 0, 0, 0.75, 0.5]).save(path)).inputs
    assert inputs["age"].tolist() == [1, 2, 2.5, 3]
    np.testing.assert_array_equal(inputs["key"][:, 2], [0.25, np.nan, np.nan, 0.75])


def test_a_grade_inserted_in_a_workbook_of_format_1(path, tmp_path):
    original = ROOT / "tests" / "fixtures" / "workbook-format-1.xlsx"
    book = Editor(original.read_bytes()).shift("入力", "rows", 16)
    assert where(audit(typed(book, 16, ["特々大", 500, *[0] * 10, 0.01], "入力").save(path))) == [
        ("structure", "入力", "B16")
    ]
    assert fill(path, tmp_path / "out.xlsx").results["ages"]["count"].sum() == pytest.approx(6935 + 500)


def moved_alone(book, source, across):
    cells = book.cells(source.sheet)
    cells[source.row + 1, source.column + 1 + across] = cells.pop((source.row + 1, source.column + 1))
    return book.write(source.sheet, cells)


STRAYS = {
    "under the total": lambda book: typed(book, TOTAL + 1, GRADE[:2]),
    "beside": lambda book: book.enter(*at("key", 1, 2, across=1), 500),
    "with its unit": lambda book: book.enter(*at("landed", 2, down=2), "５００尾"),
    "unreadable": lambda book: typed(book.shift("Input", "rows", TOTAL), TOTAL, ["特大", 500, "?"]),
    "cut, with no formula to follow it": lambda book: moved_alone(book, cell("landed", 1), 20),
    "a guess": lambda book: typed(book.shift("Input", "rows", TOTAL), TOTAL, ["特大", "500くらい"]),
    "a typed subtotal": lambda book: typed(book.shift("Input", "rows", FIRST + 2), FIRST + 2, ["小計", 430]),
    "a column with no age": lambda book: book.shift("Input", "columns", 4).enter_all("Input", {(FIRST, 4): 500}),
}


@pytest.mark.parametrize("name", STRAYS)
def test_a_number_with_no_place_is_one_finding_and_stops_fill(book, path, tmp_path, name):
    (finding,) = audit(STRAYS[name](book).save(path)).findings
    assert (finding.kind, finding.answer_change) == ("structure", None)
    status, _, err = run_command("fill", path, "-o", tmp_path / "out.xlsx")
    assert (status, "would be lost" in err, (tmp_path / "out.xlsx").exists()) == (2, True, False)


def test_a_row_far_below_stops_fill_unless_its_table_is_replaced(book, path, tmp_path):
    typed(book, TOTAL + 9, GRADE[:2]).save(path)
    with pytest.raises(InputError, match=f"Input!C{TOTAL + 9}"):
        fill(path, tmp_path / "out.xlsx")
    assert f"C{TOTAL + 9}" in str(fill(path, tmp_path / "out.xlsx", counts=LANDINGS).warnings)


def test_a_date_beside_the_table_is_no_stray(book, path):
    sheet, a1 = at("key", 1, 2, across=1)
    path.write_bytes(edited(book.as_bytes(), lambda workbook: setattr(workbook[sheet][a1], "value", date(2024, 4, 1))))
    assert where(audit(path)) == []


def test_sums_notes_and_what_a_yellow_cell_draws_on_are_no_strays(book, path, tmp_path):
    source = cell("key", 0, 2, across=1)
    book.enter("Input", source.a1, 120).formula(*at("landed", 0), source.a1).enter(
        *at("key", 1, 2, across=1), "4/1 確認"
    )
    book.formula(*at("landed", 2, down=2), f"{cell('landed', 2).a1}/1000").saved_value(*at("landed", 2, down=2), 0.045)
    assert where(audit(book.save(path))) == []
    assert fill(path, tmp_path / "out.xlsx").results["ages"]["count"].sum() == pytest.approx(475)


@pytest.mark.exhaustive
@settings(max_examples=25, phases=[Phase.generate])
@given(st.sampled_from(SMALLEST_SAMPLES), st.randoms(use_true_random=False), st.booleans())
def test_a_row_added_to_any_table_is_in_the_case_or_refused(tmp_path_factory, which, random, is_inserted):
    layout = sample("en", *which)
    book, inputs = layout.book, layout.book.with_role(Role.INPUT)
    tables = [block for block in inputs if any(book.places[block].down) and not block.holds_text]
    if not tables:
        return
    place = book.places[block := random.choice(tables)]
    top, left, bottom, _ = place.area(block.shape)
    editor = Editor(as_bytes(layout))
    cells = editor.cells(place.sheet)
    row = random.randint(top + 1, bottom + 2) if is_inserted else bottom + 2
    if is_inserted:
        editor.shift(place.sheet, "rows", row)
    copied = {(row, column): cell for (r, column), cell in cells.items() if r == bottom + 1 and "<f>" not in cell[1]}
    editor.write(place.sheet, editor.cells(place.sheet) | copied | {(row, 2): copied.get((row, 2), ("", ""))})
    editor.enter_all(place.sheet, {(row, left + 1): 54321})
    opened = open_workbook(editor.save(tmp_path_factory.mktemp("row") / "book.xlsx"))
    is_taken = 54321 in opened.whole_case.inputs[block.name]
    assert is_taken != ((row - 1, left) in [stray.at[1:] for stray in opened.additions.strays])


def test_the_saved_value_of_a_formula_in_a_yellow_cell_stands_and_ours_is_told(book, path, tmp_path):
    book.add_sheet("raw", {"A1": 7}).formula(*at("landed", 0), "raw!A1*2").save(path)
    for outcome in (audit(path), fill(path, tmp_path / "out.xlsx")):
        assert outcome.results["ages"]["count"].sum() == pytest.approx(475)
        message = outcome.warnings[codes(outcome).index("formula_differs")].message
        assert "saved as 120" in message
        assert "gives 14" in message
    assert where(audit(path)) == []
