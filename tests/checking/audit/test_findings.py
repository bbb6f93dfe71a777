"""What a finding says: its cause, its meaning, and its effect."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from tests.checking.audit.places import at, cell, codes, sample, where
from tests.editing import Editor
from tests.methods.iterate.samples import KEY, LANDINGS
from tests.methods.samples import options_of
from tests.support import case_of, layout_of, needs_libreoffice, run_command, verdict_of, with_inputs
from workbook_engine import audit
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.iterate import words as iterate
from workbook_engine.xlsx import clean_copy
from workbook_engine.xlsx import words as engines
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.engines.with_libreoffice import convert

SECOND_GRADE = cell("grade", 1).row + 1


def test_one_overwritten_cell_with_its_meaning_and_effect(book, path):
    layout = layout_of("iterate", **options_of("iterate", "typed key"))
    book.enter("Iteration 2", "D12", 500)
    result = audit(book.save(path))
    (finding,) = result.findings
    assert (finding.kind, finding.sheet, finding.cell) == ("overwritten", "Iteration 2", "D12")
    assert (finding.expected, finding.found) == ("=IF($F6>0,D6*$G6/$F6,0)", 500)
    assert finding.meaning.endswith("iteration 2, grade 中, age 2")
    raised = [block for block in layout.book.blocks if block.term.en == iterate.RAISED.en][-1]
    assert finding.answer_change == pytest.approx(500 - raised.values[1, 1])  # the last iteration's sum is the answer
    wrong = list(mismatches(layout.book, recalculate(book.as_bytes(), "formualizer")))
    assert finding.cells_spoiled == len(wrong) - 1 == result.check.mismatches - 1 > 10
    assert f"spoils {finding.cells_spoiled} other cells" in finding.message


def test_the_right_number_spoils_nothing_and_is_still_found(book, path):
    (finding,) = audit(book.enter("Iteration 1", "G5", 120).save(path)).findings
    assert (finding.kind, finding.cells_spoiled, finding.answer_change) == ("overwritten", 0, 0)


def test_figure_one_of_the_paper(path):
    """Its second sheet takes the landings from `=Sheet1!H30`, which stops the iteration after one step."""
    key = pd.DataFrame({"grade": list("abcde"), **{str(age): np.roll([0.6, 0.3, 0.1, 0, 0], age) for age in range(5)}})
    counts = pd.DataFrame({"grade": list("abcde"), "count": [900, 400, 250, 80, 30]})
    editor = Editor(as_bytes(layout_of("iterate", counts=counts, key=key, iterations=3)))
    (finding,) = audit(editor.formula("Iteration 2", "I5", "'Iteration 1'!H30").save(path)).findings
    assert (finding.kind, finding.sheet, finding.cell) == ("changed_formula", "Iteration 2", "I5")
    assert (finding.expected, finding.found) == ("=Input!C7", "='Iteration 1'!H30")
    assert abs(finding.answer_change) > 1
    for row in range(1, 5):
        editor.formula("Iteration 2", f"I{5 + row}", f"'Iteration 1'!H{30 + row}")
    assert where(audit(editor.save(path))) == [("changed_formula", "Iteration 2", "I5:I9")]


def test_each_of_several_faults_is_measured_alone(book, path):
    faults = [
        lambda editor: editor.enter(*at("landed", 1), "３１０"),
        lambda editor: editor.enter("Iteration 1", "C11", 7),
        lambda editor: editor.formula("Iteration 2", "D14", "SUM(D11:D12)"),
        lambda editor: editor.saved_value("Convergence", "C5", 1),
    ]
    alone = [audit(fault(Editor(book.as_bytes())).save(path)).findings[0] for fault in faults]
    for fault in faults:
        fault(book)
    together = audit(book.save(path)).findings
    figures = [
        [(f.kind, f.sheet, f.cell, f.cells_spoiled, f.answer_change) for f in side] for side in (together, alone)
    ]
    assert figures[0] == figures[1]
    assert [finding.kind for finding in alone] == ["bad_input", "overwritten", "changed_formula", "stale"]


def test_a_table_pasted_as_values_is_one_finding(path):
    editor = Editor(as_bytes(layout_of("iterate", **options_of("iterate", "lengths"))))
    cells = editor.cells("Iteration 2")
    rows = range(5, next(row for row in range(5, 99) if "SUM" in cells[row, 3][1]))
    values = {(r, c): (cells[r, c][0], cells[r, c][1].partition("</f>")[2]) for r in rows for c in (3, 4, 5)}
    result = audit(editor.write("Iteration 2", cells | values).save(path))
    assert where(result) == [("overwritten", "Iteration 2", f"C5:E{rows[-1]}")]


def test_a_sheet_pasted_as_values_is_one_finding(book, path):
    part = book.sheets["Iteration 2"]
    book.parts[part] = re.sub("<f>[^<]*</f>", "", book.parts[part])
    assert [place[:2] for place in where(audit(book.save(path)))] == [("overwritten", "Iteration 2")]


def test_an_input_changed_without_recalculation_is_one_finding_at_that_input(book, path):
    result = audit(book.enter(*at("landed", 1), 999).save(path))
    assert where(result) == [("stale", *at("landed", 1))]
    assert result.findings[0].answer_change < -100
    assert result.check.mismatches == 0


def test_a_changed_copy_of_an_input_is_told_from_a_changed_input(book, path):
    assert where(audit(book.enter(*at("for_landed", 1), 999).save(path))) == [("stale", *at("for_landed", 1))]


def test_an_input_and_its_copy_changed_together_do_not_pass(book, path):
    book.enter(*at("landed", 1), 100).enter(*at("for_landed", 1), 100)
    assert ("stale", *at("converged", 0)) in where(audit(book.save(path)))


def test_changed_inputs_are_a_finding_only_where_the_answer_rests_on_pink_numbers(path):
    case = case_of("iterate", **options_of("iterate", "typed key"))
    path.write_bytes(as_bytes(lay_out(with_inputs(case, lay_out(case), {"landed": [200, 310, 45]}))))
    result = audit(path)
    assert (where(result), codes(result).count("stale")) == ([], 1)

    case = case_of("mixture", **options_of("mixture", "grouped"))
    measured = case.inputs["measured"] * np.linspace(1, 2, len(case.inputs["measured"]))
    path.write_bytes(as_bytes(lay_out(with_inputs(case, lay_out(case), {"measured": measured}))))
    result = audit(path)
    assert [finding.kind for finding in result.findings] == ["stale"]
    assert "stale" not in codes(result)


@pytest.mark.parametrize(("entry", "kind"), [(-5, "bad_input"), ("many", "bad_input"), ("#DIV/0!", "error")])
def test_an_unusable_input_has_no_follow_on_findings_and_no_results(book, path, entry, kind):
    result = audit(book.enter(*at("landed", 1), entry).save(path))
    assert where(result) == [(kind, *at("landed", 1))]
    assert result.findings[0].cells_spoiled > 100
    assert result.results["ages"].empty
    assert (codes(result), result.verdict.code) == (["values_not_compared"], "error")


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize(
    ("name", "entry", "index", "value"), [("lengths", "sd", 1, np.nan), ("typed key", "age", 2, 2.0)], ids=["sd", "age"]
)
def test_inputs_that_fail_a_check_together_are_one_finding_where_the_verdict_points(
    path, lang, name, entry, index, value
):
    case = case_of("iterate", lang, **options_of("iterate", name))
    values = np.array(case.inputs[entry], dtype=float)
    values[index] = value
    layout = lay_out(with_inputs(case, lay_out(case), {entry: values}))
    path.write_bytes(as_bytes(layout))
    result = audit(path)
    (finding,) = result.findings
    typed = cell(entry, index, layout=layout)
    assert (finding.kind, finding.sheet) == ("bad_input", typed.sheet)
    assert f"!{finding.cell}" in verdict_of(layout)
    assert str(typed.row + 1) in finding.cell
    assert (result.verdict.code, result.verdict.message) == ("error", verdict_of(layout).strip())


def test_the_verdict_is_the_one_that_is_due_whatever_the_cell_says(book, path):
    result = audit(book.enter(*at(sample().first.verdict), "OK").save(path))
    assert (result.verdict.code, result.verdict.message) == ("caution", verdict_of(sample()).strip())


@pytest.mark.parametrize("formula", ["SUM(C7:C5)", "SUM(", "C5 C6", "(C5,C6)", "Gone!C5", "SUM(5:5)", "ZZZ1", "C5:C7"])
def test_no_formula_is_too_odd_to_be_a_finding(book, path, formula):
    assert [place[1:] for place in where(audit(book.formula("Iteration 1", "C8", formula).save(path)))] == [
        ("Iteration 1", "C8")
    ]


def test_a_circular_reference_is_an_error_at_its_cell(book, path):
    assert where(audit(book.formula("Iteration 1", "C8", "SUM(C5:C8)").save(path))) == [("error", "Iteration 1", "C8")]


@pytest.mark.exhaustive
@pytest.mark.parametrize("adjusting", [True, False])
@pytest.mark.parametrize(
    ("sheet", "way", "at", "cell"),
    [
        ("Input", "rows", SECOND_GRADE, f"B{SECOND_GRADE}"),
        ("Iteration 1", "rows", 14, "B14"),
        ("Iteration 2", "columns", 6, "F1"),
        ("Convergence", "columns", 1, "A1"),
        ("About", "rows", 2, "B2"),
    ],
)
def test_a_deleted_line_is_one_finding(book, path, sheet, way, at, cell, adjusting):
    result = audit(book.shift(sheet, way, at, -1, adjusting=adjusting).save(path))
    assert [place[:2] for place in where(result)] == [("structure", sheet)]
    assert "deleted" in result.findings[0].message
    assert result.findings[0].cell == cell or not adjusting


def test_damage_is_found_at_its_new_address_behind_changes_of_structure(book, path):
    book.enter("Iteration 1", "D12", 1).shift("Iteration 1", "rows", 6, 2).shift("Iteration 1", "columns", 2)
    result = audit(book.rename("Iteration 1", "first").save(path))
    assert where(result) == [
        ("structure", "first", None),
        ("structure", "first", "B6"),
        ("structure", "first", "B1"),
        ("overwritten", "first", "E14"),
    ]
    assert result.findings[-1].expected == "=IF($G8>0,E8*$H8/$G8,0)"
    assert result.findings[-1].answer_change != 0


def test_two_sheets_that_swapped_names(book, path):
    book.rename("Iteration 1", "x").rename("Iteration 2", "Iteration 1").rename("x", "Iteration 2")
    assert [kind for kind, _, _ in where(audit(book.save(path)))] == ["structure", "structure"]


@pytest.mark.exhaustive
@settings(max_examples=10, phases=[Phase.generate])
@given(
    st.sampled_from(["Input", "Iteration 1", "Convergence", "Solved for"]),
    st.dictionaries(st.integers(1, 9), st.integers(1, 12), min_size=1, max_size=2),
)
def test_any_inserted_rows_are_counted_and_lose_no_input(tmp_path_factory, sheet, insertions):
    layout = layout_of("iterate", counts=LANDINGS, key=KEY, iterations=2)
    editor = Editor(as_bytes(layout))
    for row in sorted(insertions, reverse=True):
        editor.shift(sheet, "rows", row, insertions[row])
    result = audit(editor.save(tmp_path_factory.mktemp("rows") / "book.xlsx"))
    assert {place[:2] for place in where(result)} == {("structure", sheet)}
    spans = [finding.found.split(":") for finding in result.findings]
    assert sum(int(last) - int(first) + 1 for first, last in spans) == sum(insertions.values())
    pd.testing.assert_frame_equal(result.results["ages"], layout.results["ages"].reset_index())


@needs_libreoffice
def test_damage_that_a_spreadsheet_has_recalculated_is_still_one_finding(book, path):
    damages = {
        ("overwritten", "Iteration 1", "D12"): lambda editor: editor.enter("Iteration 1", "D12", 9),
        ("error", "Iteration 1", "C8"): lambda editor: editor.formula("Iteration 1", "C8", "SUM(C5:C8)"),
        ("error", "Iteration 1", "G5"): lambda editor: editor.formula("Iteration 1", "G5", "1/0"),
        ("bad_input", *at("landed", 1)): lambda editor: editor.enter(*at("landed", 1), "310"),
        ("bad_input", *at("landed", 0)): lambda editor: editor.enter(*at("landed", 0), "１２０"),
        ("stale", *at("converged", 0)): lambda editor: editor.enter(*at("converged", 0), 1),
        ("structure", *at("grade", 1)): lambda editor: editor.shift("Input", "rows", SECOND_GRADE),
        ("structure", "Convergence", None): lambda editor: editor.remove("Convergence"),
    }
    saved = convert([damage(Editor(book.as_bytes())).as_bytes() for damage in damages.values()], "xlsx")
    for expected, content in zip(damages, saved, strict=True):
        path.write_bytes(content)
        assert where(audit(path)) == [expected]


def test_an_engine_that_disagrees_is_a_finding_and_one_that_is_absent_a_warning(book, path, monkeypatch):
    def faulty(content, engine):
        if engine == "libreoffice":
            raise InputError(engines.NO_LIBREOFFICE)
        grids = recalculate(content, "formualizer")
        if engine == "formulas":
            grids["Iteration 2"][10][2] += 1
            grids["Iteration 2"][13][2] += 1  # its column's sum
        return grids

    monkeypatch.setattr(clean_copy, "recalculate", faulty)
    result = audit(book.save(path), engine="all")
    assert where(result) == [("error", "Iteration 2", "C11")]
    assert (result.check.engine, result.check.mismatches) == ("formualizer, formulas", 2)
    assert "engine_skipped" in [warning.code for warning in result.warnings]


def test_the_command_line(book, japanese_book, path):
    assert run_command("audit", book.save(path))[0] == 0
    before = book.enter("Iteration 1", "G5", None).save(path).read_bytes()
    status, out, _ = run_command("audit", path, "--json")
    printed = json.loads(out)
    assert status == 1
    assert {"method", "workbook", "results", "verdict", "warnings", "check", "findings"} <= set(printed)
    assert list(printed["findings"][0])[:6] == ["kind", "sheet", "cell", "expected", "found", "message"]
    assert path.read_bytes() == before
    status, out, _ = run_command("audit", japanese_book.enter("反復2", "D12", 1).save(path), "--lang", "ja")
    assert status == 1
    assert "反復2回目、銘柄「中」、2歳" in out
    assert list(audit(path).findings_table()["cell"]) == ["D12"]
    assert run_command("audit", path, "--engine", "excel")[0] == 2
