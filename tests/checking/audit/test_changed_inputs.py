"""An audit lists the yellow cells that differ from what was built. They are no findings."""

import json
import re
from random import Random

import numpy as np
import openpyxl
import pytest

from tests.checking.audit.places import at, cell, codes, sample
from tests.editing import Editor
from tests.methods.samples import SMALLEST_SAMPLES, options_of
from tests.methods.vpa.samples import CATCH
from tests.support import ROOT, layout_of, run_command, small_template, without_saved_values
from workbook_engine import audit, fill
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.checking.audit.effects.spoiled_cells import behind_the_gate
from workbook_engine.frame.layout import lay_out
from workbook_engine.reopening.as_built import differing_cells, read_record
from workbook_engine.reopening.changed_cells import overwritten_formulas
from workbook_engine.reopening.entered_cells import cells_of
from workbook_engine.reopening.opened_workbook import open_workbook

OTHER_M = [0.7, 0.4, 0.3]
OTHER_CATCH = CATCH.assign(**{"2": [3900, 3100, 4800, 2600, 6000]})


def saved_unrecalculated(editor, path):
    """Save as a script would, with no values that could be out of date."""
    path.write_bytes(without_saved_values(editor.as_bytes()))
    return path


def figures(**changes):
    return behind_the_gate(layout_of("vpa", **options_of("vpa", "biomass") | changes)).values


def differing_from_the_record(path):
    opened = open_workbook(path)
    book = opened.blank.book
    return set(differing_cells(book, Role.INPUT, read_record(opened.package, book).inputs, opened.case.inputs))


@pytest.fixture(scope="module")
def retyped(tmp_path_factory):
    """M and one catch of a VPA have been retyped."""
    layout = sample("en", "vpa", "biomass")
    editor = Editor(as_bytes(layout))
    editor.enter(*at("m", 0, layout=layout), 0.7).enter(*at("catch", 4, 1, layout=layout), 6000)
    return saved_unrecalculated(editor, tmp_path_factory.mktemp("retyped") / "vpa.xlsx")


@pytest.mark.exhaustive
def test_retyped_inputs_are_listed_with_their_effect_together_and_alone(retyped):
    result = audit(retyped)
    built = figures()
    now = figures(m=OTHER_M, catch=OTHER_CATCH)
    moved_most = np.nanargmax(abs(now - built))
    alone = {"m": figures(m=OTHER_M) - built, "catch": figures(catch=OTHER_CATCH) - built}
    assert result.findings == ()
    assert {(one.name, one.old, one.new) for one in result.changed_inputs} == {("m", 0.5, 0.7), ("catch", 4100, 6000)}
    assert result.changed_figure.old == pytest.approx(built.flat[moved_most])
    assert result.changed_figure.new == pytest.approx(now.flat[moved_most])
    for change in result.changed_inputs:
        assert change.answer_change == pytest.approx(alone[change.name].flat[moved_most])


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_they_are_printed_and_reported_and_do_not_set_the_exit_status(retyped, tmp_path, lang):
    status, out, err = run_command("audit", retyped, "--lang", lang, "--report", tmp_path / "report.xlsx")
    assert status == 0
    assert re.search(r"0\.5.*0\.7", out)
    assert re.search(r"4100.*6000", err)
    rows = openpyxl.load_workbook(tmp_path / "report.xlsx").worksheets[0].iter_rows(values_only=True)
    assert {("0.5", "0.7"), ("4100", "6000")} <= {row[4:6] for row in rows}


def test_fill_begins_a_new_record(retyped, tmp_path):
    result = audit(fill(retyped, tmp_path / "new.xlsx").workbook)
    assert (result.changed_inputs, result.changed_figure) == ((), None)
    assert "inputs_changed" not in codes(result)


def test_a_name_a_plus_mark_and_an_emptied_cell(book, path):
    book.enter(*at("grade", 0), "S").enter(*at("age", 2), "3+").enter(*at("key", 0, 0), None)
    changes = json.loads(run_command("audit", saved_unrecalculated(book, path), "--json")[1])["changed_inputs"]
    assert {change["name"]: change["new"] for change in changes} == {"grade": "S", "age": "3+", "key": None}


def test_an_unreadable_entry_is_listed_with_what_it_replaced(book, path):
    result = audit(book.enter(*at("landed", 0), "many").save(path))
    assert [(one.old, one.new) for one in result.changed_inputs] == [(120, "many")]
    assert result.changed_figure is None


def test_inputs_are_compared_where_they_have_moved_to(book, path):
    moved = cell("landed", 1, down=1)
    result = audit(book.shift("Input", "rows", 2).enter("Input", moved.a1, 7).save(path))
    assert [(one.cell, one.new) for one in result.changed_inputs] == [(moved.a1, 7)]


def test_what_is_typed_into_a_template_is_only_counted(path):
    layout = lay_out(small_template("iterate", "iterate-grade-key"))
    editor = Editor(as_bytes(layout)).enter(*at("grade", 0, layout=layout), "S")
    result = audit(saved_unrecalculated(editor.enter(*at("landed", 0, layout=layout), 5), path))
    assert result.changed_inputs == ()
    assert "The 2 cells that were filled in" in result.notes[0]


@pytest.mark.parametrize(
    "damage", [lambda xml: xml.replace("-built-", "-lost-"), lambda xml: xml.replace(">eJ", ">eJAAAA")]
)
def test_a_record_that_is_lost_or_damaged_is_said_to_be(book, path, damage):
    book.parts["docProps/custom.xml"] = damage(book.parts["docProps/custom.xml"])
    result = audit(book.save(path))
    assert (result.findings, result.changed_inputs) == ((), None)
    assert "lost its record" in result.notes[0]


@pytest.mark.exhaustive
def test_an_older_format_tells_what_its_solver_has_copies_of(path):
    original = ROOT / "tests" / "fixtures" / "workbooks-format-2" / "mixture-grouped.xlsx"
    assert audit(original).changed_inputs is None
    opened = open_workbook(original)
    measured = cell("measured", 3, layout=opened.blank)
    editor = Editor(original.read_bytes()).enter(measured.sheet, measured.a1, 77)
    (change,) = audit(saved_unrecalculated(editor, path)).changed_inputs
    assert (change.cell, change.old, change.new) == (measured.a1, opened.case.inputs["measured"][3], 77)


@pytest.mark.exhaustive
def test_the_record_tells_a_retyped_pink_copy_that_has_no_yellow_original(path):
    layout = sample("en", "series", "aged fish")
    copy = at("for_aged_cell", 0, layout=layout)
    result = audit(Editor(as_bytes(layout)).enter(*copy, 99).save(path))
    assert [(finding.sheet, finding.cell) for finding in result.findings] == [copy]


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "name"), SMALLEST_SAMPLES)
def test_exactly_the_retyped_cells_differ_from_the_record(method, name, path):
    layout = sample("en", method, name)
    editor = Editor(as_bytes(layout))
    assert differing_from_the_record(editor.save(path)) == set()
    retyped = Random(method).sample(cells_of(layout.book, *layout.book.with_role(Role.INPUT)), 3)
    for one in retyped:
        editor.enter(one.sheet, one.a1, 0.123456)
    assert differing_from_the_record(editor.save(path)) == set(retyped)


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (lambda book: book.enter("Iteration 2", "D12", 500), ["D12"]),
        (lambda book: book.formula("Iteration 1", "G5", "1+1").shift("Iteration 1", "rows", 2), ["G6"]),
        (lambda book: book.rename("Checks", "c"), []),
        (lambda book: book.enter(*at("landed", 0), 121).enter("Results", "B1", "Our title"), []),
    ],
)
def test_overwritten_formulas_are_told_from_other_changes_without_an_audit(book, path, edit, expected):
    assert [one.a1 for one in overwritten_formulas(open_workbook(edit(book).save(path)))] == expected
