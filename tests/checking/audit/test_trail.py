"""`explain` leads from a figure back to any input, however many sheets lie between."""

import json
from itertools import pairwise

import pytest

from tests.checking.audit.places import area, cell, sample
from tests.checking.review import by_hand
from tests.editing import Editor
from tests.support import run_command
from workbook_engine import InputError, audit, explain
from workbook_engine.building.build_command import as_bytes

FIGURE = str(area(sample().answer).first)


def test_each_cell_of_a_trail_reads_the_next_and_it_ends_in_the_input(book, path):
    trail = explain(book.save(path), FIGURE, to="landed").trail
    assert (f"{trail[0].sheet}!{trail[0].cell}", trail[-1].role) == (FIGURE, "input")
    assert trail[-1].cell in [one.a1 for one in area("landed").cells()]
    assert "Checks" not in {node.sheet for node in trail}
    for reader, read in pairwise(trail):
        precedents = explain(path, f"{reader.sheet}!{reader.cell}", depth=1).precedents
        assert (read.sheet, read.cell) in {(node.sheet, node.cell) for node in precedents}


def test_the_sources_are_the_inputs_that_the_figure_is_made_of(book, path):
    sources = {source.name: source for source in explain(book.save(path), FIGURE).sources}
    assert {"landed", "key"} <= sources.keys()
    assert "title" not in sources
    assert sources["landed"].steps == len(explain(path, FIGURE, to="landed").trail) - 1


def test_a_trail_to_a_cell_that_has_moved(book, path):
    target = cell("landed", 2, down=1)
    book.shift("Input", "rows", 2).save(path)
    status, out, _ = run_command("explain", path, FIGURE, "--to", str(target), "--json")
    last = json.loads(out)["trail"][-1]
    assert (status, last["cell"], last["value"]) == (0, target.a1, 45)
    assert f"Input!{target.a1} = 45" in run_command("explain", path, FIGURE, "--to", str(target))[1].splitlines()[-1]


def test_a_trail_through_a_workbook_made_by_hand(made):
    trail = explain(made(**by_hand.iterations(4)), "step4!C17", to="step1!C2").trail
    assert list(dict.fromkeys(node.sheet for node in trail)) == ["step4", "step3", "step2", "step1"]


@pytest.mark.parametrize("counted", [1, 2, 3])
def test_a_trail_keeps_out_of_what_is_multiplied_by_zero(made, counted):
    data = {f"A{row}": 10 * row for row in (1, 2, 3)}
    cells = {f"A{row}": f"=d!A{row}" for row in (1, 2, 3)} | {f"B{row}": int(row == counted) for row in (1, 2, 3)}
    path = made(d=data, S=cells | {"C1": "=SUMPRODUCT(A1:A3,B1:B3)"})
    assert explain(path, "S!C1", to="d").trail[-1].value == 10 * counted


@pytest.mark.parametrize(("target", "words"), [("landd", "landed"), ("About", "does not depend on")])
def test_a_target_that_is_unknown_or_out_of_reach(book, path, target, words):
    with pytest.raises(InputError, match=words):
        explain(book.save(path), FIGURE, to=target, lang="en")


@pytest.mark.exhaustive
def test_a_stock_report_is_traced_to_a_landing_and_a_fault_on_the_way_is_measured_on_its_catch(path):
    layout = sample("en", "assessment", "untuned")
    editor = Editor(as_bytes(layout))
    trail = explain(editor.save(path), str(area(layout.answer, layout).first), to="kg").trail
    assert trail[-1].role == "input"
    planted = [trail[len(trail) * quarter // 4] for quarter in (1, 2, 3)]
    for node in planted:
        editor.enter(node.sheet, node.cell, 1.3 * node.value)
    findings = audit(editor.save(path)).findings
    assert {(finding.sheet, finding.cell) for finding in findings} == {(node.sheet, node.cell) for node in planted}
    assert all(finding.answer_change for finding in findings)
