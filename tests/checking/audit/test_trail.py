"""`explain` leads from a figure back to any input, however many sheets lie between."""

import json
from itertools import pairwise

import pytest

from tests.checking.audit.places import area, cell, sample
from tests.checking.review import by_hand
from tests.support import run_command
from workbook_engine import InputError, explain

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


@pytest.mark.parametrize(("target", "words"), [("landd", "landed"), ("About", "does not depend on")])
def test_a_target_that_is_unknown_or_out_of_reach(book, path, target, words):
    with pytest.raises(InputError, match=words):
        explain(book.save(path), FIGURE, to=target, lang="en")
