import pandas as pd
import pytest

from tests.methods.age_length_key.samples import AGED
from tests.methods.iterate.samples import KEY, LANDINGS, LENGTHS, SIZES
from tests.methods.samples import options_of
from tests.methods.slice.samples import GROWTH
from tests.support import EXAMPLES, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError, build, fill, template
from workbook_engine.methods.compare import demo
from workbook_engine.methods.compare.words import NAMES

EVERY = options_of("compare", "every method")
COHORTS = {name: EVERY[name] for name in ("sd_inf", "sd_rate", "periods", "rounds")}
ALONE = {
    "slice": ("slice", {"counts": LENGTHS, "ages": "1-3", **GROWTH}),
    "iterate-length": ("iterate", {"counts": LENGTHS, "length_at_age": SIZES, "iterations": 1}),
    "iterate-grade": ("iterate", {"counts": LANDINGS, "key": KEY, "iterations": 1}),
    "least-squares-length": ("least-squares", {"counts": LENGTHS, "length_at_age": SIZES}),
    "least-squares-grade": ("least-squares", {"counts": LANDINGS, "key": KEY}),
    "age-length-key": ("age-length-key", {"counts": LENGTHS, "aged": AGED}),
    "mixture": ("mixture", {"counts": LENGTHS, "start": SIZES}),
    "cohort-modes": ("cohort-modes", {"counts": LENGTHS, "ages": "1-3", "bootstrap": 0, **COHORTS, **GROWTH}),
}


def methods_of(results):
    return list(results["ages"].reset_index()["method"].unique())


@pytest.mark.parametrize("name", NAMES)
def test_each_column_is_its_methods_own_result(name):
    method, options = ALONE[name]
    alone = layout_of(method, **options).results["ages"][["count", "share"]]
    pd.testing.assert_frame_equal(layout_of("compare", **EVERY).results["ages"].loc[name], alone)
    by_itself = layout_of("compare", only=name, ages="1-3", **EVERY)
    pd.testing.assert_frame_equal(by_itself.results["ages"].loc[name], alone)
    assert wrong_cells(by_itself) == []


@pytest.mark.parametrize(
    ("options", "methods"),
    [
        ({"lengths": LENGTHS, "aged": AGED}, ["age-length-key"]),
        ({"lengths": LENGTHS, "ages": "1-3", **GROWTH}, ["slice", "mixture"]),
        ({"lengths": LENGTHS, "length_at_age": SIZES}, ["iterate-length", "least-squares-length", "mixture"]),
        ({"counts": LANDINGS, "key": KEY}, ["iterate-grade", "least-squares-grade"]),
    ],
)
def test_the_inputs_choose_the_methods_and_fill_keeps_them(options, methods, tmp_path):
    assert methods_of(build("compare", tmp_path / "a.xlsx", iterations=1, **options).results) == methods
    assert methods_of(fill(tmp_path / "a.xlsx", tmp_path / "b.xlsx", iterations=2).results) == methods


def test_the_papers_data_raise_no_alarm_and_the_iterated_lengths_are_reported():
    tables = {name: EXAMPLES / "sagami" / file for name, file in demo.TABLES.items()}
    layout = layout_of("compare", **tables, **demo.GROWTH, key_rule="density", year=1993)
    assert verdict_of(layout).startswith("OK")
    assert layout.answer.values.tolist() == layout.results["ages"].loc["iterate-length", "share"].tolist()


def test_aged_fish_are_preferred_and_every_method_states_its_settings():
    layout = layout_of("compare", **EVERY, sd="equal")
    assert layout.answer.values.tolist() == layout.results["ages"].loc["age-length-key", "share"].tolist()
    paragraph = layout.book.value_at(layout.first.paragraph, ())
    assert [name for name in NAMES.values() if f"[{name.en}]" not in paragraph] == []
    assert "one SD for all ages" in paragraph


def test_a_method_with_too_few_classes_is_left_out_aloud(tmp_path):
    sagami = {
        "counts": EXAMPLES / "sagami/table3_landings.csv",
        "key": EXAMPLES / "sagami/table3_key.csv",
        "year": 1993,
    }
    outcome = build("compare", tmp_path / "a.xlsx", iterations=1, **sagami)
    assert methods_of(outcome.results) == ["iterate-grade"]
    assert "Grades, least squares" in next(w.message for w in outcome.warnings if w.code == "method_left_out")
    with pytest.raises(InputError, match="more unknowns"):
        layout_of("compare", only="least-squares-grade", **sagami)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"lengths": LENGTHS}, "no method"),
        ({"lengths": LENGTHS, "aged": AGED, "only": "slice"}, "inputs of slice"),
        ({"lengths": LENGTHS, "length_at_age": SIZES, "ages": "0-3"}, "same ages"),
        ({"counts": LANDINGS, "lengths": LENGTHS, "aged": AGED}, "--key"),
    ],
)
def test_what_cannot_be_compared(options, words):
    with pytest.raises(InputError, match=words):
        layout_of("compare", **options)


@pytest.mark.parametrize("only", [["age-length-key", "least-squares-length"], ["least-squares-grade"], ["slice"]])
def test_templates_of_other_methods(only, tmp_path):
    outcome = template("compare", tmp_path / "a.xlsx", only=only, classes=5, ages="1-3")
    assert outcome.check.mismatches == 0
