"""Raising a sample to the landings."""

import json

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import workbook_engine
from tests.methods.iterate.samples import LANDINGS, LENGTHS, SIZES
from tests.methods.raising.samples import AGES
from tests.methods.slice.samples import GROWTH as SMALL_GROWTH
from tests.support import (
    EXAMPLES,
    blocks_named,
    case_of,
    cells_of,
    codes,
    layout_of,
    run_command,
    verdict_of,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.papers import YELLOWFIN_GROWTH, YELLOWFIN_WEIGHT
from workbook_engine.methods.raising import words as say

CATCH, EFFORT = (EXAMPLES / "yellowfin" / name for name in ("table7_catch_at_age.csv", "table11_effort.csv"))
TABLE11 = {
    1952: [0.02, 0.90, 4.05, 30.08, 0.0],
    1968: [0.00, 1.67, 8.47, 6.04, 0.52],
    1977: [0.0, 0.50, 2.52, 3.73, 0.42],
}
CUBE = {"weight_a": 1e-5, "weight_b": 3}


def raised(counts, **options):
    return layout_of("raise", counts=counts, **options)


def summary(layout):
    return layout.results["summary"]["value"]


def table7(year, **more):
    return raised(CATCH, effort=EFFORT, year=year, whole_catch=True, **YELLOWFIN_GROWTH, **YELLOWFIN_WEIGHT, **more)


@pytest.mark.parametrize("year", TABLE11)
def test_table_11(year):
    assert 1000 * table7(year).results["ages"]["cpue"].to_numpy() == pytest.approx(TABLE11[year], abs=0.005)


@pytest.mark.exhaustive
def test_table_11_as_libreoffice_calculates_it(calc):
    layout = table7(1968)
    (cpue,) = (block for block in blocks_named(layout, say.CPUE) if block.axes)
    grids = calc.recalculate(as_bytes(layout))
    assert 1000 * cells_of(layout, cpue, grids) == pytest.approx(TABLE11[1968], abs=0.005)


@pytest.mark.parametrize("offset", [0, -0.5])
def test_the_papers_catch_is_sound(offset):
    assert verdict_of(table7(1971, age_offset=offset)).startswith("OK")


def test_the_oldest_age_is_marked_where_it_pools_older_fish():
    def marks(layout):
        return layout.answer.axes[0].or_older.values.tolist()

    assert marks(raised(LENGTHS, landed_kg=900, ages="1-3", **SMALL_GROWTH, **CUBE)) == [0, 0, 1]
    assert marks(raised(AGES.assign(mean_kg=1), landed_kg=900)) == [0, 0, 0]
    typed = case_of("raise", counts=AGES.assign(age=["1", "2", "3+"], mean_kg=1), landed_kg=900, effort=3)
    assert marks(lay_out(refilled(typed, {"landed_kg": 950}, "en", "old.xlsx").case)) == [0, 0, 1]


def test_the_mean_age_of_table_6():
    sample = pd.DataFrame({"age": range(1, 6), "count": [0.247, 11.589, 42.609, 44.714, 0.842]})
    assert summary(raised(sample, landed_kg=1e6, **YELLOWFIN_GROWTH, **YELLOWFIN_WEIGHT))["mean_age"] == pytest.approx(
        3.34, abs=0.005
    )


def test_a_sample_small_enough_to_raise_by_hand():
    """Ten fish of 10 g and five of 80 g weigh half a kg."""
    sample = pd.DataFrame({"lower": [5, 15], "upper": [15, 25], "count": [10, 5]})
    layout = raised(sample, landed_kg=50, effort=20, **CUBE)
    assert summary(layout)[["sample_kg", "factor", "count", "cpue"]].tolist() == pytest.approx([0.5, 100, 1500, 75])
    assert layout.results["lengths"]["weight_kg"].tolist() == pytest.approx([10, 40])
    assert "ages" not in layout.results
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(("cv", "tolerance"), [(0.1, 2e-5), (0.2, 2e-4)])
def test_weight_at_age_is_the_mean_over_normal_lengths(cv, tolerance):
    sample = pd.DataFrame({"age": [3], "count": [10], "mean_cm": [120], "sd_cm": [120 * cv]})
    exact = stats.norm(120, 120 * cv).expect(
        lambda cm: YELLOWFIN_WEIGHT["weight_a"] * cm ** YELLOWFIN_WEIGHT["weight_b"], lb=0, ub=400
    )
    assert summary(raised(sample, landed_kg=1e4, **YELLOWFIN_WEIGHT))["mean_kg"] == pytest.approx(exact, rel=tolerance)


@pytest.mark.parametrize("weighed", [False, True])
def test_a_simulated_catch_comes_back_from_its_measured_and_aged_fish(weighed):
    random = np.random.default_rng(3)
    age = random.choice([1, 2, 3], 200_000, p=[0.5, 0.3, 0.2])
    cm = random.normal(np.array([0, 55, 95, 125])[age], np.array([0, 5, 8, 10])[age]).round(1)
    catch = pd.DataFrame(
        {"length_cm": cm, "age": age, "weight_kg": YELLOWFIN_WEIGHT["weight_a"] * cm ** YELLOWFIN_WEIGHT["weight_b"]}
    )
    sample = catch[:8000] if weighed else catch[:8000].drop(columns="weight_kg")
    layout = raised(sample, landed_kg=catch["weight_kg"].sum(), **({} if weighed else YELLOWFIN_WEIGHT))
    assert layout.results["ages"]["count"].to_numpy() == pytest.approx(np.bincount(age)[1:], rel=0.05)
    assert summary(layout)["sample_kg"] == pytest.approx(catch["weight_kg"][:8000].sum(), rel=1e-4)


def test_workbooks_feed_it_and_it_feeds_them(tmp_path):
    slicing = {"ages": "1-4", **SMALL_GROWTH}
    sliced = workbook_engine.build("slice", tmp_path / "slice.xlsx", counts=LENGTHS, **slicing)
    by_age = raised(sliced.workbook, landed_kg=900, **SMALL_GROWTH, **CUBE).results["ages"]
    assert by_age["share"].tolist() == pytest.approx(sliced.results["ages"]["share"].tolist())

    lengths = workbook_engine.build("raise", tmp_path / "raise.xlsx", counts=LENGTHS, landed_kg=900, **CUBE)
    in_two_steps = layout_of("slice", counts=lengths.workbook, **slicing).results["ages"]["count"]
    at_once = raised(LENGTHS, landed_kg=900, **slicing, **CUBE).results["ages"]["count"]
    assert in_two_steps.tolist() == pytest.approx(at_once.tolist())


def test_a_new_sample_keeps_the_lengths_at_age():
    case = case_of("raise", counts=AGES, length_at_age=SIZES, landed_kg=900, effort=3, **CUBE)
    again = refilled(case, {"counts": AGES.assign(count=[1, 0, 0])}, "en", "old.xlsx")
    assert summary(lay_out(again.case))["mean_kg"] == pytest.approx(0.08 * 1.03)


def test_effort_as_a_number_or_left_out(tmp_path):
    AGES.assign(mean_kg=1).to_csv(tmp_path / "ages.csv", index=False)
    command = ["build", "raise", "--counts", tmp_path / "ages.csv", "--landed-kg", 480, "-o", tmp_path / "out.xlsx"]
    for effort, expected in ((["--effort", "4"], [31, 65.5, 23.5]), ([], [None] * 3)):
        status, out, _ = run_command(*command, *effort, "--json")
        assert (status, [row["cpue"] for row in json.loads(out)["results"]["ages"]]) == (0, pytest.approx(expected))


@pytest.mark.parametrize(
    ("counts", "options", "code"),
    [
        (AGES.assign(count=0, mean_cm=20), {}, "no_fish"),
        (LENGTHS.assign(count=0), {}, "no_fish"),
        (LENGTHS, {"landed_kg": 5.4}, "sample_outweighs_landings"),
        (LENGTHS, {"weight_a": 3e-4}, "odd_weight"),
        (LENGTHS, {"landed_kg": 5.4e6}, "vast_landings"),
        (AGES.assign(mean_kg=[50, 70, 80]), {}, "heavy"),
        (AGES.assign(mean_kg=[0.19, 0.44, 7]), {}, "odd_weight_at_age"),
        (AGES.assign(mean_cm=[20, 26, 31], sd_cm=[4, 12, 14]), {}, "wide_sd"),
        (LENGTHS, {"ages": "1-4", **SMALL_GROWTH, "linf": 30}, "above_linf"),
    ],
)
def test_warnings(counts, options, code):
    layout = raised(counts, **{"landed_kg": 5400, **CUBE, **options})
    assert code in codes(layout)
    assert all((frame["count"] >= 0).all() for name, frame in layout.results.items() if name != "summary")
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("counts", "options", "cure"),
    [
        (LANDINGS, {}, "iterate first"),
        (AGES, {}, "--length-at-age"),
        (AGES, {"length_at_age": SIZES[:2]}, "fish of age 3"),
        (AGES, {**SMALL_GROWTH, "t0": 1.5}, "fish of age 1"),
        (LENGTHS, {"weight_a": 0.01}, "gram"),
        (AGES.assign(mean_kg=[190, 440, 700]), {}, "not in g"),
        (AGES.assign(mean_cm=[200, 265, 310]), {}, "lengths in cm"),
        (AGES.assign(mean_cm=2, sd_cm=[20, 26, 31]), {}, "swapped"),
        (AGES, {**SMALL_GROWTH, "linf": 816.3}, "in mm"),
        (LENGTHS, {"landed_kg": None}, "--landed-kg"),
        (LENGTHS, {"whole_catch": True}, "not both"),
        (LENGTHS, {"effort": 0}, "above 0"),
        (LENGTHS, {"effort": EFFORT}, "--year"),
        (LENGTHS.assign(year=1990), {"effort": EFFORT}, "no effort above 0 for 1990"),
    ],
)
def test_refusals_name_the_cure(counts, options, cure):
    with pytest.raises(InputError, match=cure):
        raised(counts, **{"landed_kg": 5400, **CUBE, **options})


@settings(max_examples=15)
@given(st.integers(0, 2**32), st.booleans())
def test_the_catch_weighs_what_was_landed_whatever_the_sample_size(seed, by_age):
    random = np.random.default_rng(seed)
    rows, landed = random.integers(2, 12), 10 ** random.uniform(0, 9)
    sample = pd.DataFrame({"count": random.integers(1, 500, rows), "length_cm": 30 + 10 * np.arange(rows)})
    options = {"landed_kg": landed, "effort": 10 ** random.uniform(-2, 8), **YELLOWFIN_GROWTH, **YELLOWFIN_WEIGHT}
    if by_age:
        sample = sample[["count"]].assign(age=np.cumsum(random.integers(1, 3, rows)))
    else:
        options |= {"ages": "0-4", "split": True}
    layout, tenfold = (raised(sample.assign(count=sample["count"] * times), **options) for times in (1, 10))
    ages = layout.results["ages"]
    assert (ages["count"] * ages["mean_kg"]).sum() == pytest.approx(landed)
    pd.testing.assert_frame_equal(ages, tenfold.results["ages"])
    assert wrong_cells(layout) == []
