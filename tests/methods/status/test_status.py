"""Level, trend and the type 2 rule."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.status.samples import HISTORY, WITH_GAPS
from tests.support import EXAMPLES, case_of, codes, layout_of, shared_file, wrong_cells
from workbook_engine import InputError
from workbook_engine.frame.layout import lay_out


def summary(layout):
    return layout.results["summary"]["value"]


def of_index(index, catch=100.0, **options):
    history = pd.DataFrame({"year": 2000 + np.arange(len(index)), "catch": catch, "cpue": index})
    return layout_of("status", history=history, **options)


@pytest.mark.parametrize("last_year", range(1978, 1990))
def test_the_albacore_agrees_with_frasyr23(last_year):
    history = pd.read_csv(shared_file("peers", "assessment", "albacore.csv"))
    expected = pd.read_csv(shared_file("peers", "assessment", "albacore_expected.csv"), index_col=0).loc[last_year]
    layout = layout_of("status", history=history[history["year"] <= last_year])
    np.testing.assert_allclose(summary(layout)[expected.index], expected, rtol=1e-8)
    assert wrong_cells(layout) == []
    halved = {"last_year_low"} if last_year == 1983 else set()  # from 29.1 to 14.4, as half a year's records would be
    assert codes(layout) - {"under_20_years"} == halved


@pytest.mark.parametrize(
    ("index", "options", "level", "trend"),
    [
        ([10, 11, 12, 13, 14], {}, "high", "increasing"),
        ([14, 13, 12, 11, 10], {}, "low", "decreasing"),
        ([18, 19, 20, 21, 22], {}, "high", "stable"),  # exactly 5% a year
        ([10, 11, 12, 13, 14], {"trend_change": 0.1}, "high", "stable"),
        ([14, 10, 12, 11, 13], {}, "middle", "stable"),  # on the upper quartile
        ([40, 10, 11, 12, 13, 14], {}, "high", "increasing"),
        ([40, 10, 11, 12, 13, 14], {"by_range": True, "trend_years": 6}, "low", "decreasing"),
    ],
)
def test_level_and_trend(index, options, level, trend):
    layout = of_index(index, **options)
    assert layout.results["verdicts"]["value"][["level", "trend"]].to_dict() == {"level": level, "trend": trend}
    assert wrong_cells(layout) == []


def test_the_sheet_has_tonnes_and_the_results_kg():
    layout = layout_of("status", history=HISTORY)
    assert summary(layout)["mean_catch"] == pytest.approx(294_600)
    assert summary(layout)["abc"] == pytest.approx(1000 * layout.answer.value)


def test_a_missing_year_is_left_out_and_named():
    layout = layout_of("status", history=WITH_GAPS)
    assert summary(layout)["mean_catch"] == pytest.approx(np.mean([5900, 7400, 6800, 8100]))
    pairs = [(21, 34), (29, 41), (41, 38), (38, 52), (52, 47)]
    assert summary(layout)["aav"] == pytest.approx(np.mean([2 * abs(a - b) / (a + b) for a, b in pairs]))
    said = {warning.code: warning.text.en for warning in layout.warnings()}
    assert "2018, 2023" in said["catch_gap"]
    assert "of 2018 is" in said["index_gap"]


@pytest.mark.parametrize(
    ("index", "cause"),
    [
        ([3, 4, 0, 5, 6, 4], "index of 2002 is 0"),
        ([3, 4, 5, 6], "Only 4 years"),
        ([3] * 6, "same in every year"),
        ([3, 4, 5, 6, 5, None, None, None, None, 4], "Too many years lack"),
    ],
)
def test_an_index_that_cannot_serve_is_refused(index, cause):
    with pytest.raises(InputError, match=cause):
        of_index(index)


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"index": HISTORY["catch (t)"]}, "catch_as_index"),
        ({"catch": HISTORY["catch (t)"] * 10_000}, "catch_like_kg"),
        ({"catch": [*HISTORY["catch (t)"][:-1], 0]}, "zero_catch"),
        ({"index": [*HISTORY["cpue"][:-1], 2]}, "very_low_level"),
        ({"year": [*range(2012, 2023), 2022]}, "bad_years"),
        ({"trend_change": 5}, "bad_input"),
        ({"trend_years": np.nan}, "no_rule"),
    ],
)
def test_slips_are_named(change, code):
    case = case_of("status", history=HISTORY)
    layout = lay_out(replace(case, inputs={**case.inputs, **change}))
    assert code in codes(layout)
    assert wrong_cells(layout) == []


def test_the_demo_raises_no_alarm():
    assert codes(layout_of("status", history=EXAMPLES / "assessment" / "synthetic_history.csv")) == set()


@pytest.mark.parametrize("seed", range(4))
def test_the_unit_of_the_index_changes_nothing_and_abc_follows_the_catch(seed):
    random = np.random.default_rng(seed)
    index, catch = random.lognormal(0, 0.4, (2, random.integers(5, 40)))
    plain, scaled = of_index(index, catch), of_index(index * 10 ** random.uniform(-4, 8), 3 * catch)
    assert scaled.results["verdicts"].equals(plain.results["verdicts"])
    assert summary(scaled)["abc"] == pytest.approx(3 * summary(plain)["abc"])
    assert (summary(plain)["alpha"] > 1) == (index[-1] > summary(plain)["index_target"])
    assert wrong_cells(scaled) == []
