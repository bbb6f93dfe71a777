"""Weight and maturity at age, and what follows from them."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.methods.vpa.samples import BIOMASS, CATCH, MATURITY, WEIGHT
from tests.support import case_of, codes, entered, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.options import table


def analysed(**options):
    return layout_of("vpa", **BIOMASS | options)


def typed(case=None, **inputs):
    case = case or case_of("vpa", **BIOMASS)
    return replace(case, inputs={**case.inputs, **inputs})


def test_biomass_is_reported_in_tonnes_and_recruits_go_with_their_parents():
    layout = analysed()
    years, kg = layout.results["years"], WEIGHT.to_numpy()[:, 1:]
    number = layout.results["stock"]["number"].unstack().to_numpy()
    assert layout.answer.values == pytest.approx((number * kg).sum(axis=1) / 1000)
    assert years["ssb_kg"].to_numpy() == pytest.approx((number * kg) @ MATURITY["maturity"])
    assert years["rps"].to_numpy()[:-1] == pytest.approx(number[1:, 0] / years["ssb_kg"].to_numpy()[:-1])
    assert np.isnan(years["rps"][2023])
    assert verdict_of(layout).startswith("OK")


def test_without_maturity_there_is_no_spawning_stock():
    layout = analysed(maturity=None)
    assert layout.results["years"]["ssb_kg"].isna().all()
    assert layout.results["years"]["biomass_kg"].equals(analysed().results["years"]["biomass_kg"])
    assert wrong_cells(layout) == []


def test_a_file_that_states_no_unit_is_asked_for_it_and_thousands_give_the_same_tonnes(tmp_path):
    (CATCH.set_index("year") / 1000).to_csv(path := tmp_path / "catch.csv")
    right, case = analysed().answer.values, case_of("vpa", **BIOMASS | {"catch": path})
    assert verdict_of(lay_out(case)).startswith("Caution: The catch has no unit")
    assert analysed(catch=path, count_unit="thousand").answer.values == pytest.approx(right)
    assert "unlikely_catch" in codes(analysed(catch=path, count_unit="fish"))
    answered = lay_out(typed(case, catch_unit=1000))
    assert wrong_cells(answered) == []
    for layout, code in ((answered, "OK"), (lay_out(case), "Caution")):
        again = lay_out(refilled(replace(case, inputs=entered(layout)), {"m": [0.5, 0.4, 0.3]}, "en", "old").case)
        assert again.answer.values == pytest.approx(right if code == "OK" else right / 1000)
        assert verdict_of(again).startswith(code)


def test_pooled_ages_take_their_weight_by_catch():
    catch = CATCH.assign(**{"3": CATCH["3"] * 0.75, "4": CATCH["3"] * 0.25})
    weight = WEIGHT.assign(**{"3": WEIGHT["3"] - 0.1, "4": WEIGHT["3"] + 0.3})
    pooled = analysed(catch=catch, weight_at_age=weight, ages="1-3")
    pd.testing.assert_frame_equal(pooled.results["years"], analysed().results["years"])


def test_a_plus_group_of_the_maturity_ends_the_ages_of_a_longer_catch():
    longer = {
        "catch": CATCH.assign(**{"3": CATCH["3"] - 100, "4": 100}),
        "weight_at_age": WEIGHT.assign(**{"4": WEIGHT["3"]}),
        "plus_group": None,
    }
    pooled = analysed(**longer, maturity=MATURITY.assign(age=["1", "2", "3+"]))
    pd.testing.assert_frame_equal(pooled.results["years"], analysed().results["years"])


def test_a_weight_may_be_unknown_only_where_nothing_was_caught():
    weight = WEIGHT.replace(0.19, np.nan)
    case = case_of("vpa", **BIOMASS | {"catch": CATCH.replace(1800, 0), "weight_at_age": weight})
    assert case.inputs["weight"][2, 0] == pytest.approx(0.225)
    with pytest.raises(InputError, match="age 1 in 2021 is empty"):
        analysed(weight_at_age=weight)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"weight_at_age": WEIGHT.assign(year=WEIGHT["year"] + 1)}, "years do not match.*2019"),
        ({"weight_at_age": WEIGHT.drop(columns="1")}, r"ages \(2, 3\) do not match"),
        ({"weight_at_age": WEIGHT.assign(**{"4": 2})}, r"ages \(1, 2, 3, 4\) do not match"),
        ({"maturity": MATURITY.assign(age=[0, 1, 2])}, r"ages \(0, 1, 2\) do not match"),
        ({"weight_at_age": (WEIGHT.set_index("year") * 1000).reset_index()}, "in grams"),
        ({"weight_at_age": None}, "needs --weight-at-age"),
    ],
)
def test_tables_that_do_not_fit_are_refused(options, words):
    with pytest.raises(InputError, match=words):
        analysed(**options)


def at(index, value):
    def change(values):
        values[index] = value
        return values

    return change


@pytest.mark.parametrize(
    ("name", "change", "level", "code"),
    [
        ("maturity", lambda share: share * 100, Level.ERROR, "maturity_percent"),
        ("maturity", lambda share: share / 10, Level.CAUTION, "immature"),
        ("maturity", lambda share: share[:, ::-1], Level.CAUTION, "maturity_falls"),
        ("maturity", at((0, 2), np.nan), Level.ERROR, "blank_maturity"),
        ("weight", lambda kg: kg * 100, Level.CAUTION, "weight_like_grams"),
        ("weight", lambda kg: kg[:, [0, 2, 1]], Level.CAUTION, "weight_falls"),
        ("weight", at((1, 2), 14.1), Level.CAUTION, "odd_weight"),
        ("weight", at(slice(3, None), np.nan), Level.ERROR, "blank_weight"),
        ("catch", at((slice(None), 2), np.nan), Level.ERROR, "ages_differ"),
        ("catch", at(4, np.nan), Level.CAUTION, "years_differ"),
    ],
)
def test_a_slip_typed_into_the_sheet_names_its_cause(name, change, level, code):
    case = case_of("vpa", **BIOMASS)
    layout = lay_out(typed(case, **{name: change(np.array(case.inputs[name]))}))
    assert layout.raised(Level.ERROR, Level.CAUTION)[0].code == code
    assert np.isnan(layout.answer.values).all() == (level is Level.ERROR)
    assert wrong_cells(layout) == []


def test_large_fish_raise_no_alarm_once_their_kg_are_stated():
    tuna = WEIGHT.assign(**{"2": WEIGHT["2"] * 15, "3": WEIGHT["3"] * 25})
    assert verdict_of(analysed(weight_at_age=tuna)).startswith("Caution: Weights reach")
    assert verdict_of(analysed(weight_at_age=tuna, weight_unit="weight_at_age:kg")).startswith("OK")


def test_the_workbook_stands_for_rates_at_age_and_for_a_history(tmp_path):
    results = workbook_engine.build("vpa", path := tmp_path / "vpa.xlsx", **BIOMASS).results
    rates, history = (results_as_table(path, table(name, None)).frame for name in ("at_age", "history"))
    assert rates["f"].tolist() == pytest.approx(
        results["stock"].query("year > 2020").groupby("age")["f"].mean().tolist()
    )
    assert rates.attrs["plus_group"]
    assert rates.attrs["rps"] == pytest.approx(results["years"]["rps"].median())
    assert history["catch"].tolist() == pytest.approx(results["years"]["catch_kg"].tolist())
    assert history["index"].tolist() == pytest.approx((results["years"]["biomass_kg"] / 1000).tolist())
    workbook_engine.build("vpa", path, **BIOMASS | {"maturity": None})
    with pytest.raises(InputError, match="no maturity"):
        results_as_table(path, table("at_age", None))
