import json

import pytest

from tests.checking.review import by_hand
from tests.editing import Editor
from tests.methods.samples import options_of
from tests.support import layout_of, run_command
from workbook_engine import InputError, diff, explain
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes


def test_explain_names_cells_by_their_labels(made):
    path = made(by_hand.landings())
    explanation = explain(path, "S!D4")
    assert (explanation.meaning, explanation.with_numbers, explanation.value) == ("2月 / 尾数", "=26*21", 546)
    assert [(node.meaning, node.role, node.value) for node in explanation.precedents] == [
        ("2月 / 箱数", "input", 26),
        ("2月 / 入数", "input", 21),
    ]
    assert "Value: 546" in run_command("explain", path, "S!D4", "--lang", "en")[1]
    assert json.loads(run_command("explain", path, "S!E4", "--json")[1])["method"] is None
    with pytest.raises(InputError, match="is empty"):
        explain(path, "S!Z9")


def test_years_and_ages_are_labels(made):
    assert explain(made(by_hand.vpa() | {"B3": 1, "C3": 2, "D3": 3}), "S!D15").meaning == "資源尾数 2 / 1997"


def test_explain_gives_the_recalculated_value_and_survives_a_circle(made):
    path = made({"A1": 5, "B1": ("=A1*2", 4), "C1": ("=B1+1", 5), "A3": ("=B3", 0), "B3": ("=A3+[1]x!A1", 0)})
    explanation = explain(path, "S!C1")
    assert (explanation.value, explanation.saved, bool(explanation.precedents[0].finding)) == (11, 5, True)
    circle = explain(path, "S!A3", depth=100)
    assert len(circle.precedents_table()) == 2
    assert [warning.code for warning in circle.warnings] == ["damaged", "not_recalculated"]


def test_diff_has_values_formulas_and_their_effect(made):
    old = made(by_hand.landings(), name="old.xlsx")
    new = made(by_hand.landings() | {"B4": 30, "D6": 900})
    difference = diff(old, new)
    assert difference.inputs.values.tolist() == [[None, "2月 / 箱数", "S", "B4", 26, 30, 4]]
    assert difference.formulas.values.tolist() == [["4月 / 尾数", "S", "D6", "=B6*C6", 900]]
    assert difference.results["cells"].set_index("cell")["change"]["D11"] == 4 * 21 + 900 - 46 * 20
    assert "=B6*C6" in run_command("diff", old, new)[1]
    assert json.loads(run_command("diff", old, new, "--json")[1])["formulas"][0]["cell"] == "D6"
    assert run_command("diff", old, old, "--lang", "en")[1] == "The inputs and the results are the same.\n"


def test_inserted_lines_and_a_renamed_sheet_are_no_flood(made, tmp_path):
    old = made(by_hand.landings())
    editor = Editor(old.read_bytes()).shift("S", "rows", 6).shift("S", "rows", 1, 2).shift("S", "columns", 3)
    difference = diff(old, editor.enter("S", "B8", 5).save(tmp_path / "new.xlsx"))
    assert difference.inputs[["cell", "new"]].values.tolist() == [["B8", 5]]
    assert (len(difference.formulas), difference.results["cells"]["cell"].tolist()) == (0, ["B14"])
    renamed = diff(old, Editor(old.read_bytes()).rename("S", "1993").save(tmp_path / "new.xlsx"))
    assert (len(renamed.inputs), [warning.code for warning in renamed.warnings]) == (0, ["sheet_renamed"])


def test_a_deleted_row(made, tmp_path):
    old = made(by_hand.landings())
    difference = diff(old, Editor(old.read_bytes()).shift("S", "rows", 10, -1).save(tmp_path / "new.xlsx"))
    assert difference.inputs["old"].tolist() == ["8月", 110, 21]
    assert difference.formulas["old"].tolist() == ["=B10*C10", "=D10/D$11"]


def test_a_sheet_added_to_ours(tmp_path):
    layout = layout_of("iterate", **options_of("iterate", "typed key"))
    (landed,) = (block for block in layout.book.with_role(Role.INPUT) if block.name == "landed")
    first, content = layout.book.places[landed].cell((0,)), as_bytes(layout)

    def with_price(price, name):
        editor = Editor(content).add_sheet("Memo", {"A1": "price", "B1": price, "A2": "value"})
        return editor.formula("Memo", "B2", f"B1*{first}").save(tmp_path / name)

    explanation = explain(with_price(2, "old.xlsx"), "Memo!B2", lang="en")
    assert (explanation.meaning, explanation.value) == ("value", 2 * landed.values[0])
    assert [node.meaning for node in explanation.precedents] == ["price", landed.meaning((0,)).en]
    difference = diff(tmp_path / "old.xlsx", with_price(3, "new.xlsx"))
    assert (difference.method, difference.inputs["label"].tolist()) == ("iterate", ["price"])
    assert difference.results["cells"]["change"].tolist() == [landed.values[0]]
