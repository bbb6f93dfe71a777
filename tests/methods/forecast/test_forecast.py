"""The stock carried forward."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.forecast.samples import SAMPLES, START
from tests.support import EXAMPLES, case_of, codes, layout_of, shared_file, wrong_cells
from workbook_engine import InputError
from workbook_engine.frame.layout import lay_out

CASES = ["mean_recruits", "mean_recruits_0.8F", "median_rps", "hockey_rule_stocked"]


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("stock", ["ex1", "haddock"])
def test_it_agrees_with_frasyr(stock, name):
    folder = shared_file("peers", "assessment", stock)
    case = pd.read_csv(folder / "projection_cases.csv", index_col=0).loc[name]
    expected = pd.read_csv(folder / "expected_projection.csv", index_col=0).loc[name]
    options = {
        "mean": {"recruits": case["slope"] * case["breakpoint"]},
        "median": {"rps": case["slope"]},
        "hockey": {"rps": case["slope"], "stocking_efficiency": 1, **case[["breakpoint", "limit", "ban", "stocked"]]},
    }[name.split("_")[0]]
    start = {"at_age": folder / "at_age.csv", "plus_group": True, "last_year": expected["year"].min() - 1}
    layout = layout_of("forecast", **start, beta=case["beta"], **options)
    np.testing.assert_allclose(layout.results["years"].loc[case["beta"]].reset_index(), expected, rtol=1e-8)
    assert wrong_cells(layout) == []
    assert codes(layout) == ({"tiny_stock"} if stock == "ex1" else set())  # its numbers are not single fish


@pytest.mark.parametrize("seed", range(3))
def test_constant_recruits_settle_at_the_per_recruit_figures(seed):
    random = np.random.default_rng(seed)
    table, recruits = START.assign(f=random.uniform(0.3, 0.9, 4)), random.uniform(2e5, 8e5)
    end = layout_of("forecast", at_age=table, recruits=recruits, beta=1, years_ahead=50).results["years"].iloc[-1]
    per_recruit = layout_of("per-recruit", at_age=table).results
    now, spr0 = (
        per_recruit["curve"].iloc[np.argmin(abs(per_recruit["curve"].index - table["f"].max()))],
        per_recruit["summary"]["value"]["spr0"],
    )
    assert end["catch_kg"] == pytest.approx(recruits * now["ypr"])
    assert end["ssb_kg"] == pytest.approx(recruits * spr0 * now["percent_spr"] / 100)


@pytest.mark.parametrize("youngest", [0, 1, 2])
def test_recruits_come_from_the_spawners_of_the_year_they_hatched(youngest):
    table = START.assign(age=youngest + np.arange(4))
    layout = layout_of("forecast", at_age=table, plus_group=True, rps=1.4, beta=0.8, years_ahead=5)
    years = layout.results["years"]
    last = (START["number_last"] * START["weight_kg"] * START["maturity"]).sum()
    np.testing.assert_allclose(years["recruits"], 1.4 * years["ssb_kg"].shift(youngest, fill_value=last))
    assert wrong_cells(layout) == []


def test_the_first_year_is_at_current_f_and_a_ban_closes_the_fishery():
    catch = (
        layout_of("forecast", **SAMPLES["constant"], limit=900_000, ban=800_000).results["years"]["catch_kg"].unstack()
    )
    assert catch[2024].nunique() == 1
    assert catch[2024].min() > 0
    assert (catch[2025] == 0).all()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "needs recruitment"),
        ({"breakpoint": 1e5}, "need --rps"),
        ({"recruits": 4e5, "rps": 1.4}, "--recruits.*--rps"),
        ({"rps": 1400}, "grows without bound"),
        ({"recruits": 4e5, "ban": 1e4}, "ban needs a limit"),
        ({"recruits": 4e5, "beta": list(np.arange(9) / 10)}, "from 1 to 8"),
        ({"recruits": 4e5, "at_age": START.drop(columns="f_last")}, "no column f_last"),
        ({"recruits": 4e5, "at_age": START.assign(number_last=[4e5, None, 9e4, 7e4])}, "age 2 has no number_last"),
    ],
)
def test_what_cannot_be_forecast_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        layout_of("forecast", **{"at_age": START} | options)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"recruits": 430}, "odd_recruits"),
        ({"recruits": 4_300_000}, "odd_recruits"),
        ({"recruits": 430, "number_last": START["number_last"] / 1000}, "tiny_stock"),
        ({"recruits": np.nan, "rps": 4}, "grows_fast"),
        ({"rps": 1.4}, "two_recruitments"),
        ({"stocked": 1_000_000}, "many_stocked"),
        ({"f_last": START["f_last"] * 10}, "odd_last_f"),
        ({"beta": [1, 0.8, 0.8]}, "same_beta"),
        ({"age_or_older": [0] * 4}, "no_plus_group"),
    ],
)
def test_slips_are_named(change, code):
    case = case_of("forecast", **SAMPLES["constant"])
    layout = lay_out(replace(case, inputs={**case.inputs, **change}))
    assert code in codes(layout)
    assert wrong_cells(layout) == []


def test_a_forgotten_plus_group_is_named_on_the_haddock():
    start = shared_file("peers", "assessment", "haddock", "at_age.csv")
    assert codes(layout_of("forecast", at_age=start, recruits=6.3e6)) == {"like_plus_group"}


def test_the_demo_raises_no_alarm():
    start = EXAMPLES / "assessment" / "synthetic_at_age.csv"
    assert codes(layout_of("forecast", at_age=start, recruits=800_000)) == set()
