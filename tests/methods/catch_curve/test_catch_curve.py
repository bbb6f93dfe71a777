"""Mortality from numbers at age."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import workbook_engine
from tests.methods.slice.samples import SAMPLES as SLICES
from tests.support import (
    EXAMPLES,
    case_of,
    codes,
    described,
    layout_of,
    shared_file,
    verdict_of,
    with_inputs,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.methods.catch_curve.inputs import recover
from workbook_engine.methods.catch_curve.numerics import chapman_robson, regress

FALLING = [200, 103, 48, 26, 12, 6, 3]
PEER_NAMES = {
    "mean_age": "mean_age",
    "z_regression": "Z_catch_curve",
    "z_regression_se": "Z_catch_curve_se",
    "survival_chapman_robson": "S_CR",
    "survival_chapman_robson_se": "S_CR_se",
    "z_chapman_robson": "Z_CR",
    "z_chapman_robson_se": "Z_CR_se",
    "z_chapman_robson_corrected": "Z_CR_bias_corrected",
    "z_beverton_holt": "Z_beverton_holt",
}


def curve(counts, labels=None, **options):
    table = pd.DataFrame({"age": range(len(counts)) if labels is None else labels, "count": counts})
    return layout_of("catch-curve", counts=table, **options)


def summary(layout):
    return layout.results["summary"]["value"]


@pytest.fixture(scope="module")
def peers():
    """Each data set's workbook, with what the R package FSA gives."""
    catches = pd.read_csv(shared_file("peers", "mortality_catch_at_age.csv"), encoding="utf-8").groupby("dataset")
    answers = pd.read_csv(shared_file("peers", "mortality_expected.csv"), encoding="utf-8")
    return [
        (curve(rows["catch"], rows["age"], ages=f"{answer.first_age}-{answer.last_age}"), answer)
        for _, answer in answers.iterrows()
        for rows in [catches.get_group(answer.dataset)]
    ]


def test_the_answers_of_fsa(peers):
    for layout, answer in peers:
        for ours, theirs in PEER_NAMES.items():
            assert summary(layout)[ours] == pytest.approx(answer[theirs], rel=1e-9), (answer.dataset, ours)


@pytest.mark.exhaustive
def test_the_answers_of_fsa_in_libreoffice(peers, calc):
    for layout, _ in peers:
        assert described(mismatches(layout.book, calc.recalculate(as_bytes(layout)))) == []


def test_by_default_the_ages_run_from_the_commonest():
    layout = curve([20, 90, *FALLING])
    assert summary(layout)[["first_age", "last_age"]].tolist() == [2, 8]
    assert summary(layout)["z_regression"] == pytest.approx(-np.polyfit(range(7), np.log(FALLING), 1)[0])
    assert codes(layout) == set()


@pytest.mark.parametrize("plus_age", [None, 3])
def test_chapman_robson_is_unbiased_and_its_limits_cover(plus_age):
    ages = np.random.default_rng(2).geometric(0.4, (1000, 300)) - 1
    counts = [np.bincount(sample.clip(max=plus_age)) * 1.0 for sample in ages]
    found = [chapman_robson(np.arange(len(fish)), fish, plus_group=bool(plus_age)) for fish in counts]
    assert np.mean([one.survival for one in found]) == pytest.approx(0.6, abs=0.002)
    assert 0.93 < np.mean([abs(one.survival - 0.6) < 1.96 * one.se for one in found]) < 0.97


def test_the_regressions_limits_cover_under_uneven_recruitment():
    ages = np.arange(6.0)
    found = [regress(ages, np.exp(noise - 0.7 * ages)) for noise in np.random.default_rng(3).normal(0, 0.4, (1000, 6))]
    assert 0.93 < np.mean([abs(one.z - 0.7) < one.t * one.se for one in found]) < 0.97


@pytest.mark.parametrize(("counts", "options"), [([0.52, 0.26, 0.13, 0.065], {}), ([80, 40, 20, 10], {"index": True})])
def test_an_index_gets_the_regression_only(counts, options):
    layout = curve(counts, **options)
    assert summary(layout)["survival_regression"] == pytest.approx(0.5)
    assert not summary(layout).index.str.contains("chapman|beverton").any()
    assert codes(layout) == {"not_a_count"}
    assert wrong_cells(layout) == []


def test_raised_numbers_with_the_fish_behind_them_count_as_the_sample():
    raised = curve(np.array(FALLING) * 1234.56, measured=sum(FALLING))
    assert summary(raised).to_dict() == pytest.approx(summary(curve(FALLING)).to_dict())


@pytest.mark.parametrize(
    ("counts", "labels", "code"),
    [
        ([200, 103, 0, 26, 12], None, "zero_counts"),
        ([200, 103, None, 26, 12], None, "zero_counts"),
        ([200, 103, 26, 12], [0, 1, 3, 4], "blank_counts"),
    ],
)
def test_an_age_without_fish_is_named_and_left_out_of_the_regression(counts, labels, code):
    layout = curve(counts, labels)
    slope = np.polyfit([0, 1, 3, 4], np.log([200, 103, 26, 12]), 1)[0]
    assert summary(layout)["z_regression"] == pytest.approx(-slope)
    assert summary(layout)["survival_chapman_robson"] == pytest.approx(229 / (341 + 229 - 1))
    assert next(note for note in layout.warnings() if note.code == code).text.en.startswith("Age 2 ")
    assert wrong_cells(layout) == []


def test_a_plus_group_is_out_of_the_regression_and_in_chapman_robson():
    layout = curve([810, 540, 360, 720], ["1", "2", "3", "4+"])
    assert summary(layout)[["survival_regression", "survival_chapman_robson"]].tolist() == pytest.approx([2 / 3] * 2)
    assert codes(layout) == set()
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("code", "counts", "options"),
    [
        ("two_ages", [50, 20], {}),
        ("before_peak", [90, *FALLING], {"first_age": 0}),
        ("ages_cut", FALLING, {"ages": "0-12"}),
        ("rising_end", [*FALLING, 9], {}),
        ("no_decline", [7, 7, 7, 7], {}),
        ("unsure_decline", [100, 30, 80, 40], {}),
        ("uneven", [900, 200, 500, 60, 90, 10], {}),
        ("cut_short", FALLING, {"last_age": 2}),
        ("cut_short", [16, 8, 4, 2], {}),
        ("estimates_differ", [300, 30, 20, 15, 10, 8], {}),
        ("too_few_fish", [900, *FALLING], {"first_age": 4, "measured": 10}),
        ("landed_as_measured", np.array(FALLING) * 10**6, {}),
    ],
)
def test_doubtful_curves_get_a_warning(code, counts, options):
    layout = curve(counts, **options)
    assert code in codes(layout)
    assert summary(layout).filter(like="survival").dropna().between(0, 1).all()
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("counts", "options", "message"),
    [
        ([5, 20, 90], {}, "at least two ages"),
        (FALLING, {"ages": "10-12"}, "at least two ages"),
        (FALLING, {"ages": "1-4", "first_age": 2}, "not both"),
        ([9, 5, 2], {"labels": [1, 1.5, 2]}, "age 1.5 is not a whole number of years"),
        ([9, 5], {"labels": [1, 90]}, "90 ages"),
    ],
)
def test_what_gives_no_slope_is_refused(counts, options, message):
    with pytest.raises(InputError, match=message):
        curve(counts, **options)


def test_lengths_are_refused_with_the_way_to_ages():
    with pytest.raises(InputError, match="build slice or iterate"):
        layout_of("catch-curve", counts=SLICES["nearest"]["counts"])


def test_an_empty_sample_gives_a_message_and_no_figure():
    layout = curve([0, 0, 0])
    assert codes(layout) == {"no_fish"}
    assert summary(layout).isna().all()


def test_another_methods_workbook_stands_for_the_counts(tmp_path):
    sliced = workbook_engine.build("slice", tmp_path / "slice.xlsx", **SLICES["nearest"]).results["ages"]
    chained = layout_of("catch-curve", counts=tmp_path / "slice.xlsx")
    pd.testing.assert_series_equal(summary(chained), summary(curve(sliced["count"], sliced["age"], plus_group=True)))


@pytest.mark.exhaustive
@settings(max_examples=10)
@given(st.integers(0, 2**32), st.booleans(), st.sampled_from([1, 1e-4, 1e7]))
def test_the_sheet_agrees_and_z_ignores_the_scale_and_the_first_age(seed, plus_group, scale):
    random = np.random.default_rng(seed)
    counts = random.poisson(400 * np.exp(-random.uniform(0.1, 1.2) * np.arange(random.integers(5, 14))))
    layout = curve(counts * scale, np.arange(len(counts)) + 2.5, plus_group=plus_group)
    assert summary(layout)["z_regression"] == pytest.approx(
        summary(curve(counts, plus_group=plus_group))["z_regression"]
    )
    assert wrong_cells(layout) == []


def cautions(layout):
    return {notice.code for notice in layout.raised(Level.CAUTION)}


def test_published_counts_are_good_and_get_chapman_robson(peers):
    for layout, answer in peers:
        assert cautions(layout) == set()
        assert layout.answer.value == pytest.approx(answer["Z_CR"])


def test_the_croakers_aged_fish_stop_too_young_to_show_a_fall():
    layout = layout_of("catch-curve", counts=EXAMPLES / "croaker" / "table2_totals.csv")
    assert cautions(layout) == {"unsure_decline"}


@pytest.mark.parametrize(
    ("counts", "options", "way", "reason"),
    [
        (FALLING, {}, "chapman_robson", "counted fish"),
        ([*FALLING, 0, 1], {}, "chapman_robson", "counted fish"),
        (np.array(FALLING) * 1000, {"measured": 398}, "chapman_robson", "counted fish"),
        (np.array(FALLING) / 7, {}, "regression", "an index"),
        (np.array(FALLING) * 1000, {}, "regression", "raised"),
        (FALLING, {"last_age": 2}, "regression", "older fish"),
    ],
)
def test_one_z_is_recommended_with_its_reason(counts, options, way, reason):
    layout = curve(counts, **options)
    found = summary(layout)
    assert layout.answer.value == found["z"] == found[f"z_{way}"]
    assert found["z_low"] < found["z"] < found["z_high"]
    assert reason in layout.book.value_at(layout.first.paragraph, ())
    assert verdict_of(layout).startswith("OK")
    assert wrong_cells(layout) == []


def test_uneven_year_classes_widen_the_interval_and_a_perfect_line_has_none():
    found = summary(curve([900, 300, 330, 90, 70, 14, 12, 3]))
    assert found["z_high"] - found["z"] > 3 * 1.96 * found["z_chapman_robson_se"]
    assert summary(curve([80, 40, 20, 10], index=True))[["z_low", "z_high"]].isna().all()


@pytest.mark.parametrize("scale", [1, 0.013])
@pytest.mark.parametrize(("age", "times"), [(0, 10), (1, 10), (3, 10), (6, 10), (2, 0.1), (3, 0)])
def test_one_wrong_number_is_named(age, times, scale):
    layout = curve(np.where(np.arange(7) == age, times, 1) * np.array([400, 206, 96, 52, 24, 12, 6]) * scale)
    assert f"ge {age}" in verdict_of(layout).replace("age, ", "age ")
    assert wrong_cells(layout) == []


def test_a_plus_group_may_be_typed_chosen_or_switched_on_and_is_marked():
    case = case_of("catch-curve", counts=pd.DataFrame({"age": range(4), "count": [200, 103, 48, 47]}))
    typed = with_inputs(case, lay_out(case), {"age_or_older": np.arange(4) == 3})
    layouts = lay_out(typed), curve(FALLING, ages="0-3+"), curve([200, 103, 48, 47], plus_group=True)
    for layout in layouts:
        assert layout.answer.value == pytest.approx(-np.log(340 / (351 + 340)))
        assert "Age 3+ is a plus group" in layout.book.value_at(layout.first.assumptions, ())
    assert recover(typed)["counts"]["age"].tolist() == [0, 1, 2, "3+"]
