"""Yield and spawners per recruit, and the checks on rates at age that `forecast` shares."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.per_recruit.samples import RATES
from tests.support import EXAMPLES, case_of, codes, layout_of, shared_file, wrong_cells
from workbook_engine import InputError
from workbook_engine.frame.layout import lay_out

CASES = {
    "pope_plus": {"plus_group": True},
    "baranov_plus": {"plus_group": True, "catch_equation": "baranov"},
    "pope_noplus": {},
}
CONSTANT = EXAMPLES / "assessment" / "constant_rates.csv"


def summary(layout):
    return layout.results["summary"]["value"]


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("stock", ["ex1", "haddock"])
def test_it_agrees_with_frasyr(stock, case):
    folder = shared_file("peers", "assessment", stock)
    rps = pd.read_csv(folder / "projection_cases.csv", index_col=0).at["median_rps", "slope"]
    layout = layout_of("per-recruit", at_age=folder / "at_age.csv", rps=rps, **CASES[case])
    curve = pd.read_csv(folder / "expected_per_recruit.csv", index_col=0).loc[case]
    np.testing.assert_allclose(layout.results["curve"].reset_index(), curve, rtol=1e-8)
    points = pd.read_csv(folder / "expected_reference_points.csv", index_col=[0, 1])["value"][case]
    for name, expected in points.items():
        tolerance = 2e-3 if name == "f_0.1" else 5e-4 if name.startswith("f_") else 1e-8
        assert summary(layout)[name] == pytest.approx(expected, rel=tolerance, nan_ok=True), name
    assert wrong_cells(layout) == []
    assert codes(layout) - {"no_plus_group"} == ({"no_maximum"} if stock == "haddock" else set())


def test_a_curve_without_a_peak_says_so():
    layout = layout_of("per-recruit", at_age=CONSTANT, catch_equation="baranov")
    assert np.isnan(summary(layout)[["f_max", "f_med", "f_20spr"]]).all()
    assert "no maximum" in layout.book.value_at(layout.first.paragraph, ())
    remarks = layout.book.values(layout.first.sections[0].columns[-1])
    assert remarks == ["", "no maximum", "", "needs RPS", "not reached", "", ""]
    assert summary(layout)["f_30spr"] == pytest.approx(-np.log1p(np.expm1(-0.3) / 0.3) - 0.3, abs=1e-8)


@pytest.mark.parametrize("f", [0.5, 0.525, 4.5])
def test_a_point_on_the_grid_or_past_the_curve_is_found(f):
    layout = layout_of("per-recruit", at_age=CONSTANT, rps=-np.expm1(-f - 0.3) / 2)
    assert summary(layout)["f_med"] == pytest.approx(f, abs=1e-7)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("seed", range(4))
def test_each_point_meets_its_definition(seed):
    random = np.random.default_rng(seed)
    ages = np.arange(random.integers(3, 12))
    rates = {"age": ages, "f": random.uniform(0.2, 0.9, ages.size), "m": random.uniform(0.15, 0.5)}
    table = pd.DataFrame(rates | {"weight_kg": (1 - np.exp(-0.3 * (ages + 0.5))) ** 3, "maturity": 1.0 * (ages > 1)})
    layout = layout_of("per-recruit", at_age=table, plus_group=True, catch_equation=["pope", "baranov"][seed % 2])
    _, _, ypr, share, _ = (column.values for column in layout.first.sections[0].columns)
    np.testing.assert_allclose(share[-3:], [0.2, 0.3, 0.4], atol=1e-7)
    assert ypr[1] >= layout.results["curve"]["ypr"].max()
    assert summary(layout)["f_0.1"] < summary(layout)["f_max"]
    assert wrong_cells(layout) == []


def times(column, factors):
    return {column: RATES[column].to_numpy() * factors}


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (times("weight_kg", 100), "high_rps"),
        (times("weight_kg", 200), "weight_like_grams"),
        ({"weight_kg": [3, 9, 17, 24], "m": [1.2] * 4}, "weight_like_grams"),
        (times("weight_kg", [1, 1, 1, 10]), "weight_step"),
        (times("weight_kg", [1, 10, 1, 1]), "weight_step"),
        ({"maturity": RATES["maturity"][::-1]}, "maturity_falls"),
        (times("maturity", 0), "no_spawners"),
        (times("f", 10), "high_f"),
        (times("f", 0), "no_fishing"),
        ({"f": [0.3, 0.8, 1, 1]}, "f_like_selectivity"),
        (times("m", 10), "odd_m"),
        (times("m", 0.1), "odd_m"),
        (times("m", [1, 0.1, 1, 1]), "m_step"),
        (times("m", [1, np.nan, 1, 1]), "incomplete_row"),
        ({"age": [1, 2, 2, 3]}, "bad_ages"),
        ({"age_or_older": [0, 0, 1, 0]}, "early_plus_group"),
        ({"rps": 0.0017}, "low_rps"),
    ],
)
def test_slips_are_named(change, code):
    case = case_of("per-recruit", at_age=RATES, rps=1.7)
    layout = lay_out(replace(case, inputs={**case.inputs, **change}))
    assert code in codes(layout)
    if code in ("incomplete_row", "no_fishing", "weight_step", "low_rps"):
        assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    "rates",
    [
        {"weight_kg": [4, 19, 48, 160], "m": [0.39, 0.25, 0.25, 0.25]},
        {"weight_kg": [0.0004, 0.0011, 0.0019, 0.0024], "m": 1.4},
    ],
    ids=["tuna", "shrimp"],
)
def test_large_and_small_animals_raise_no_alarm(rates):
    assert codes(layout_of("per-recruit", at_age=RATES.assign(**rates))) <= {"no_maximum"}


def test_the_demo_raises_no_alarm():
    assert codes(layout_of("per-recruit", at_age=EXAMPLES / "assessment" / "synthetic_at_age.csv", rps=0.9)) == set()


def test_weights_in_grams_are_refused():
    with pytest.raises(InputError, match="in g, enter them in kg"):
        layout_of("per-recruit", at_age=RATES.assign(**times("weight_kg", 1000)))
