import json

import formualizer
import pytest

from tests.methods.samples import SMALLEST_SAMPLES, built_sample
from tests.support import run_command
from workbook_engine import InputError, explain


def test_a_cell_of_the_first_iteration(book, path):
    explanation = explain(book.save(path), "'Iteration 1'!D12", depth=2)
    assert explanation.meaning.endswith("iteration 1, grade 中, age 2")
    assert explanation.equation.startswith("X_ij")
    assert explanation.formula == "=IF($F6>0,D6*$G6/$F6,0)"
    assert explanation.with_numbers == "=IF(1.2>0,0.7*310/1.2,0)"
    assert explanation.value == pytest.approx(0.7 * 310 / 1.2) == explanation.saved
    tree = explanation.precedents_table()
    own = tree[tree["sheet"] == "Iteration 1"]
    assert list(zip(own["depth"], own["cell"], strict=True)) == [
        (1, "F6"),
        (2, "C6"),
        (2, "D6"),
        (2, "E6"),
        (1, "D6"),
        (1, "G6"),
    ]
    assert tree[tree["sheet"] != "Iteration 1"]["value"].tolist() == pytest.approx([0.7, 310])
    assert explain(path, "Iteration 1!D12", depth=0).precedents == ()


def test_the_whole_tree_ends_in_inputs_and_opens_each_cell_once(book, path):
    tree = explain(book.save(path), "Iteration 2!C14", depth=100).precedents_table()
    assert set(tree[tree["formula"].isna()]["role"]) == {"input", "constant"}
    assert len(tree[tree["role"] == "input"].drop_duplicates("cell")) == 12
    opened = tree[tree["depth"].diff(-1) < 0]
    assert not opened.duplicated(["sheet", "cell"]).any()


def test_the_numbers_put_in_give_the_value(book, path):
    for cell in ("Iteration 2!C14", "Convergence!C10", "Results!D8"):
        explanation = explain(book.save(path), cell)
        workbook = formualizer.Workbook()
        workbook.add_sheet("S")
        workbook.set_formula("S", 1, 1, explanation.with_numbers)
        assert workbook.evaluate_cell("S", 1, 1) == pytest.approx(explanation.value, rel=1e-6)


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
def test_the_answer_of_every_method(method, sample, path):
    built = built_sample(method, sample, "ja")
    layout = built.layout
    path.write_bytes(built.content)
    cell = layout.book.places[layout.answer].cell((0,) * len(layout.answer.axes))
    status, out, _ = run_command("explain", path, cell, "--json", "--depth", 3)
    first = layout.book.values(layout.answer)[0]
    assert status == 0
    assert json.loads(out)["value"] == (None if first == "" else pytest.approx(first))


def test_damage_is_marked_and_addresses_are_the_files(book, path):
    book.enter("Iteration 1", "G6", 1).shift("Iteration 1", "rows", 3)
    explanation = explain(book.save(path), "iteration 1！ｄ$13", depth=1)
    assert explanation.formula == "=IF($F7>0,D7*$G7/$F7,0)"
    assert [node.cell for node in explanation.precedents if node.finding] == ["G7"]
    assert [warning.code for warning in explanation.warnings] == ["damaged"]
    assert "G7 = 310  Landed: iteration 1, grade 中  [damaged]" in run_command("explain", path, "Iteration 1!D13")[1]


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("C7", "not one cell with its sheet"),
        ("Input!C7:C9", "not one cell with its sheet"),
        ("Inptu!C7", "Input"),
        ("Input!Z99", "no input, number or formula"),
    ],
)
def test_a_wrong_address(book, path, cell, words):
    with pytest.raises(InputError, match=words):
        explain(book.save(path), cell)
