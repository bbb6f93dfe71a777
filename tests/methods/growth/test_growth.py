"""The growth curve, SD at age and tagged fish."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import curve_fit

import workbook_engine
from tests.methods.growth.samples import AGED, TAGGED
from tests.methods.iterate.samples import LENGTHS
from tests.support import (
    EXAMPLES,
    case_of,
    cells_of,
    codes,
    described,
    layout_of,
    needs_libreoffice,
    shared_file,
    typed_into,
    verdict_of,
    with_inputs,
    without_saved_values,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book.compare import mismatches
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.growth.numerics import as_growth_curve, standard_errors
from workbook_engine.methods.growth.numerics_levelling import Points, gauss_newton, minima
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.engines.with_libreoffice import convert
from workbook_engine.xlsx.values import saved_values

CROAKER = EXAMPLES / "croaker" / "table2_aged.csv"
TRUTH = 60.0, 0.3, -0.5


def curve(age, linf, k, t0):
    return linf * (1 - np.exp(-k * (age - t0)))


def fish(ages, lengths, **more):
    return pd.DataFrame({"age": ages, "length_cm": lengths, **more})


def with_sds(ages, sds):
    """Two rows an age, ten fish in all, that have exactly these SDs."""
    spread = np.outer(sds, [-1, 1]) * np.sqrt(0.9)
    return fish(np.repeat(ages, 2), (curve(ages, 212.4, 0.292, -0.5)[:, None] + spread).ravel(), count=5)


def test_table_5_and_the_curve_through_it():
    results = layout_of("growth", aged=CROAKER, means=True).results
    assert results["ages"]["mean"].round(2).tolist() == [20.18, 22.34, 24.57, 26.23, 27.93]
    linf, k, t0 = results["parameters"]["value"]
    assert (round(linf, 2), round(k, 4), round(t0, 3)) == (42.04, 0.1096, -3.460)


def test_every_fish_counts_as_in_scipy():
    table = pd.read_csv(CROAKER)
    each = table.loc[table.index.repeat(table["count"])]
    values, covariance = curve_fit(curve, each["age"], each["length_cm"], [40, 0.1, -3], xtol=1e-14, ftol=1e-14)
    results = layout_of("growth", aged=CROAKER).results
    assert results["parameters"]["value"].tolist() == pytest.approx(values, rel=1e-5)
    assert results["parameters"]["se"].tolist() == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)
    assert results["ages"]["sd"].tolist() == pytest.approx(each.groupby("age")["length_cm"].std().tolist())


@pytest.mark.parametrize("case", ["hake_F", "hake_M", "pinfish"])
def test_the_answers_of_fishmethods(case):
    table = pd.read_csv(shared_file("peers", "growth_pinfish.csv" if case == "pinfish" else "growth_hake_kimura.csv"))
    table = table[table["sex"] == case[-1]] if "sex" in table else table
    theirs = pd.read_csv(shared_file("peers", "growth_expected.csv"), index_col="case").loc[case]
    layout = layout_of("growth", aged=fish(table["age"], table["length"]))
    ours, fit = layout.results["parameters"], layout.results["fit"]["value"]
    assert ours["value"].tolist() == pytest.approx(theirs[["Linf", "K", "t0"]].tolist(), rel=2e-4)
    assert ours["se"].tolist() == pytest.approx(theirs[["Linf_se", "K_se", "t0_se"]].tolist(), rel=2e-4)
    assert fit[["n", "rss"]].tolist() == pytest.approx(theirs[["n", "rss"]].tolist(), rel=1e-6)
    assert wrong_cells(layout) == []


@needs_libreoffice
def test_libreoffice_fits_table_5_and_more_than_100_rows():
    random = np.random.default_rng(2)
    ages = np.repeat(np.arange(1.0, 9), 15)
    case = case_of("growth", aged=fish(ages, curve(ages, *TRUTH) + random.normal(0, 2, len(ages))))
    many, croaker = lay_out(case), layout_of("growth", aged=CROAKER, means=True)
    change = {"fish_length": 1.1 * case.inputs["fish_length"]}
    files = [without_saved_values(typed_into(croaker, {})), without_saved_values(typed_into(many, change))]
    first, second = map(saved_values, convert(files, "xlsx", threads=True))
    assert cells_of(croaker, croaker.answer, first) == pytest.approx([42.04, 0.1096, -3.460], rel=5e-4)
    assert cells_of(many, many.answer, second) == pytest.approx(many.answer.values * [1.1, 1, 1])
    assert described(mismatches(lay_out(with_inputs(case, many, change)).book, second)) == []


def test_the_answer_is_checked_against_the_other_optimiser(monkeypatch):
    def beside_the_minimum(points):
        return [points.trial(minimum.rate * 1.0001) for minimum in minima(points)]

    monkeypatch.setattr("workbook_engine.methods.growth.sheet_fit.minima", beside_the_minimum)
    assert any("Estimate" in cell for cell in wrong_cells(layout_of("growth", aged=CROAKER)))


def test_intervals_cover_the_truth():
    random, ages, covered = np.random.default_rng(3), np.repeat(np.arange(1.0, 11), 10), []
    for _ in range(200):
        points = Points(ages - 1, curve(ages, *TRUTH) + random.normal(0, 3, 100), np.full(100, 0.01))
        best = gauss_newton(points, 6).trials[-1]
        found = as_growth_curve(best, 1.0)
        errors = standard_errors(found, ages, np.ones(100), best.mean_square * 100 / 97)
        covered.append(np.abs(np.array([found.linf, found.k, found.t0]) - TRUTH) < 1.96 * errors)
    assert np.mean(covered, axis=0) == pytest.approx(0.95, abs=0.03)


def test_the_sd_curves_of_both_papers_come_back():
    ages = np.arange(1, 21) / 4
    shin = layout_of("growth", aged=with_sds(ages, np.sqrt(0.45084 * np.exp(0.24891 * ages)))).results["sd_parameters"]
    assert shin["value"][["variance_a", "variance_b"]].tolist() == pytest.approx([0.45084, 0.24891])
    wang = layout_of("growth", aged=with_sds(ages, 17.185 * (1 - np.exp(-0.0793 * 4 * ages)))).results
    assert wang["sd_parameters"]["value"][["sd_inf", "sd_rate"]].tolist() == pytest.approx([17.185, 4 * 0.0793])
    assert wang["ages"]["sd_levelling"][[0.25, 1, 5]].round(2).tolist() == [1.31, 4.67, 13.67]  # Table 3


@pytest.mark.parametrize(("linf", "k", "years"), [(212.4, 0.292, 0.9797), (190.1, 0.33, 1.0339), (168, 0.55, 0.7673)])
def test_table_8(linf, k, years):
    layout = layout_of("growth", tagged=EXAMPLES / "yellowfin" / "table8_tagged.csv", linf=linf, k=k)
    assert layout.results["tagged"]["curve_years"].item() == pytest.approx(years, abs=2e-4)
    assert layout.results["tagged_summary"]["value"]["years_needed"] == pytest.approx(years, abs=2e-4)


def test_tags_that_grew_on_the_fitted_curve_agree_with_it():
    ages = np.arange(1.0, 7)
    tags = pd.DataFrame({"release_cm": curve(ages, *TRUTH), "recapture_cm": curve(ages + 0.7, *TRUTH), "years": 0.7})
    layout = layout_of("growth", aged=fish(ages, curve(ages, *TRUTH)), tagged=tags)
    assert layout.results["tagged"]["curve_years"].to_numpy() == pytest.approx(0.7)
    assert layout.results["tagged_summary"]["value"]["growth_ratio"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"linf": 27.5, "k": 0.4}, "tags_above_linf"),
        ({"linf": 42, "k": 0.1}, "tags_disagree"),
        ({"linf": 42, "k": 0.4, "tagged": TAGGED.drop(columns="years")}, "tags_not_compared"),
    ],
)
def test_tags_that_the_curve_does_not_explain(options, code):
    layout = layout_of("growth", **{"tagged": TAGGED, **options})
    assert code in codes(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("lengths", "code"),
    [
        ([10, 15, 20, 25, 30], "no_asymptote"),
        ([10, 12, 16, 24, 40], "no_asymptote"),
        ([10, 16, 19.5, 25.5, 29.8], "no_asymptote"),
        ([30, 25, 22, 20, 19], "no_growth_seen"),
        ([20, 20, 20, 20, 20], "no_growth_seen"),
        ([10, 20, 20, 20, 20], "no_growth_seen"),
        ([10, 20], "too_few_ages"),
    ],
)
def test_data_without_a_curve_get_a_message_and_no_parameters(lengths, code):
    layout = layout_of("growth", aged=fish(range(1, len(lengths) + 1), lengths))
    assert code in codes(layout)
    assert layout.results["parameters"].isna().all(axis=None)
    assert layout.results["ages"]["mean"].tolist() == lengths
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"aged": CROAKER}, "far_asymptote"),
        ({"aged": fish([1, 2, 3, 4, 5], [10, 19, 21, 29, 30])}, "vague_asymptote"),
        ({"aged": fish([1, 2, 3], [10, 16, 19])}, "no_errors"),
        ({"aged": CROAKER, "iterations": 1}, "not_converged"),
    ],
)
def test_a_doubtful_curve_says_why(options, code):
    layout = layout_of("growth", **options)
    assert code in codes(layout)
    assert layout.results["parameters"]["value"].notna().all()


def test_ages_by_date_are_fitted_exactly_and_reported_by_year():
    ages = np.linspace(0.5, 5.4, 50)
    results = layout_of("growth", aged=fish(ages, curve(ages, *TRUTH))).results
    assert results["parameters"]["value"].tolist() == pytest.approx(TRUTH)
    assert results["ages"].index.tolist() == [0, 1, 2, 3, 4, 5]
    assert results["ages"]["n"].sum() == 50


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"fish_age": np.arange(1.0, 8)}, "too_many_ages"),
        ({"fish_length": [17, np.nan, 25, 28, 30, 34, 38]}, "half_a_fish"),
        ({"fish_count": np.zeros(7)}, "no_fish"),
    ],
)
def test_typing_that_would_lose_fish_is_flagged(inputs, code):
    case = case_of("growth", aged=AGED, iterations=1)
    layout = lay_out(with_inputs(case, lay_out(case), inputs))
    assert codes(layout) == {code}
    assert wrong_cells(layout) == []


def test_text_in_a_cell_gives_a_message_and_no_error_value():
    layout = layout_of("growth", aged=AGED, tagged=TAGGED, iterations=1)
    typed = {
        name: np.array(["?", *AGED[column][1:]], dtype=object)
        for name, column in (("fish_age", "age"), ("fish_count", "count"))
    }
    grids = recalculate(typed_into(layout, typed), "formualizer")
    cells = [str(cell) for row in grids["Results"] for cell in row]
    assert any(cell.startswith("Do not use") for cell in cells)
    assert not any(cell.startswith("#") for cell in cells)


@pytest.mark.parametrize(
    ("options", "cure"),
    [({}, "--aged"), ({"tagged": TAGGED}, "--linf, --k"), ({"aged": AGED.assign(count=0)}, "no (data|rows)")],
)
def test_refusals_name_the_cure(options, cure):
    with pytest.raises(InputError, match=cure):
        layout_of("growth", **options)


def test_the_workbook_serves_as_length_at_age(tmp_path):
    book = tmp_path / "growth.xlsx"
    ages = workbook_engine.build("growth", book, aged=AGED).results["ages"]
    taken = case_of("iterate", counts=LENGTHS, length_at_age=book).inputs
    assert taken["mean"] == pytest.approx(ages["mean"])
    assert taken["sd"] == pytest.approx([*ages["sd"][:3], ages["sd_levelling"][3]])  # one fish of age 5
    assert taken["aged"][:3] == pytest.approx(ages["n"][:3])


def test_a_workbook_without_sds_is_refused_as_length_at_age(tmp_path):
    book = tmp_path / "growth.xlsx"
    outcome = workbook_engine.build("growth", book, aged=AGED.drop_duplicates("age").drop(columns="count"))
    assert "no_sd" in {warning.code for warning in outcome.warnings}
    with pytest.raises(InputError, match=r"growth\.xlsx"):
        case_of("iterate", counts=LENGTHS, length_at_age=book)


@pytest.mark.exhaustive
@settings(max_examples=15)
@given(st.integers(0, 2**32), st.booleans())
def test_no_optimiser_finds_a_better_curve_and_the_sheet_agrees(seed, means):
    random = np.random.default_rng(seed)
    ages = np.repeat(np.sort(random.choice(15, random.integers(4, 9), replace=False)) + 0.5, 3)
    lengths = curve(ages, 80, random.uniform(0.1, 0.6), -0.5) * random.lognormal(
        0, random.choice([0.01, 0.1]), len(ages)
    )
    layout = layout_of("growth", aged=fish(ages, lengths), means=means)
    assert wrong_cells(layout) == []
    if layout.results["parameters"]["value"].notna().all():
        x, y = (ages[::3], lengths.reshape(-1, 3).mean(axis=1)) if means else (ages, lengths)
        theirs = curve_fit(curve, x, y, [80, 0.3, -0.5], maxfev=10_000)[0]
        assert layout.results["fit"]["value"]["rss"] <= np.sum((y - curve(x, *theirs)) ** 2) * (1 + 1e-9)


def test_species_are_never_pooled():
    both = pd.concat([AGED.assign(species="マアジ"), AGED.assign(species="マダイ", length_cm=2 * AGED["length_cm"])])
    for choice in ({}, {"species": "ヒラメ"}):
        with pytest.raises(InputError, match=r"マアジ, マダイ.*--species"):
            layout_of("growth", aged=both, **choice)
    alone, picked = layout_of("growth", aged=AGED), layout_of("growth", aged=both, species="ﾏｱｼﾞ")
    pd.testing.assert_frame_equal(picked.results["parameters"], alone.results["parameters"])


def test_a_workbook_without_sds_says_so_as_length_at_age(tmp_path):
    singles = pd.DataFrame({"age": [1, 2, 3, 4], "length_cm": [20, 27, 31, 33.5]})
    workbook_engine.build("growth", tmp_path / "growth.xlsx", aged=singles)
    with pytest.raises(InputError, match=r"growth\.xlsx.*SD"):
        layout_of("iterate", counts=LENGTHS, length_at_age=tmp_path / "growth.xlsx")


@pytest.mark.parametrize("means", [True, False])
def test_the_croaker_is_good_and_its_means_are_on_the_first_sheet(means):
    layout = layout_of("growth", aged=CROAKER, means=means)
    assert verdict_of(layout).startswith("OK")
    for shown in (layout.first.sections[1].columns[1], layout.first.chart.series[0].block):
        assert shown.values[:5].round(2).tolist() == [20.18, 22.34, 24.57, 26.23, 27.93]
    assert layout.results["parameters"].eval("low < value < high").all()


def test_points_on_the_curve_give_no_limits():
    ages = np.arange(1.0, 7)
    assert layout_of("growth", aged=fish(ages, curve(ages, *TRUTH))).results["parameters"]["low"].isna().all()


def test_a_typed_age_with_a_digit_too_many_is_named():
    case = case_of("growth", aged=AGED, iterations=3)
    layout = lay_out(with_inputs(case, lay_out(case), {"fish_age": [1, 1, 2, 2, 3, 3, 50]}))
    assert "Age 50 is far older" in verdict_of(layout)


def one_times(row, times):
    return np.where(np.arange(len(AGED)) == row, times, 1)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"age": AGED["length_cm"] / 5, "length_cm": AGED["age"]}, "swapped"),
        ({"age": AGED["age"] * 12 + 1}, "months"),
        ({"length_cm": AGED["length_cm"] * 6}, "in mm"),
        ({"length_cm": AGED["length_cm"] / 100}, "metres"),
        ({"length_cm": AGED["length_cm"] * one_times(0, 10)}, "age 1 and 170 cm"),
        ({"length_cm": AGED["length_cm"] * one_times(6, 10)}, "age 5 and 380 cm"),
        ({"length_cm": AGED["length_cm"] * one_times(6, 0.1)}, "age 5 and 3.8 cm"),
    ],
)
def test_slips_are_named(change, words):
    layout = lay_out(case_of("growth", aged=AGED.assign(**change), iterations=3))
    assert words in verdict_of(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(("linf", "k", "oldest"), [(212.4, 0.292, 7), (22, 0.7, 5), (9, 1.6, 2), (70, 0.08, 25)])
def test_tuna_sardine_shrimp_and_rockfish_are_good(linf, k, oldest):
    ages = np.repeat(np.linspace(oldest / 8, oldest, 8), 6)
    lengths = curve(ages, linf, k, -0.1) * np.random.default_rng(5).lognormal(0, 0.08, len(ages))
    assert verdict_of(layout_of("growth", aged=fish(ages, lengths))).startswith("OK")
