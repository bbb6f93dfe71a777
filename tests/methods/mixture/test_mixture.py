"""Polymodal analysis."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.differentiate import hessian
from scipy.optimize import minimize
from scipy.stats import norm

import workbook_engine
from tests.methods.mixture.samples import CURVE, LENGTHS, START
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
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book.compare import mismatches
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.mixture.numerics import fit_mixture
from workbook_engine.methods.mixture.numerics_em import Components
from workbook_engine.methods.mixture.numerics_profile import profile_intervals
from workbook_engine.xlsx.engines.with_libreoffice import convert
from workbook_engine.xlsx.values import saved_values

RULES = {"NONE": "free", "SEQ": "equal", "CCV": "cv"}
SAGAMI = {
    "counts": EXAMPLES / "sagami" / "table4_lengths_1993.csv",
    "start": EXAMPLES / "sagami" / "table2_length_at_age.csv",
}
SHARES, MEANS = np.array([0.5, 0.3, 0.2]), np.array([15.0, 22.0, 28.0])
EDGES = np.arange(8.0, 39.0)


def peer(name):
    return pd.read_csv(shared_file("peers", f"{name}.csv"))


def peer_options(dataset, constraint):
    start = peer("mixture_starts").query("dataset == @dataset")
    start = start.rename(columns={"component": "age", "mu": "mean_cm", "sigma": "sd_cm"})[["age", "mean_cm", "sd_cm"]]
    return {"counts": peer(f"lf_{dataset}").drop(columns="mid"), "start": start, "sd": RULES[constraint]}


def peer_answer(name, dataset, constraint):
    return peer(f"mixture_expected_{name}").query("dataset == @dataset and sd_constraint == @constraint")


def chances(shares, means, sds):
    return np.diff(norm.cdf(np.r_[-np.inf, EDGES[1:-1], np.inf][:, None], means, sds), axis=0) @ shares


def classes(counts, edges=EDGES):
    return pd.DataFrame({"lower": edges[:-1], "upper": edges[1:], "count": counts})


def starts(means, sd=1.5):
    return pd.DataFrame({"age": range(1, len(means) + 1), "mean_cm": means, "sd_cm": sd})


@pytest.mark.parametrize(
    ("dataset", "constraint"), [("pike", "CCV"), ("pike", "SEQ"), ("porgy", "NONE"), ("porgy", "CCV"), ("porgy", "SEQ")]
)
def test_the_grouped_likelihood_agrees_with_mixdist(dataset, constraint):
    layout, theirs = (
        layout_of("mixture", **peer_options(dataset, constraint)),
        peer_answer("mixdist", dataset, constraint),
    )
    ours, fit = layout.results["ages"], layout.results["fit"]["value"]
    assert ours[["share", "mean", "sd"]].to_numpy() == pytest.approx(theirs[["pi", "mu", "sigma"]].to_numpy(), abs=1e-3)
    assert fit[["deviance", "df"]].tolist() == pytest.approx(theirs[["deviance", "df"]].iloc[0].tolist(), abs=1e-3)
    # mixdist's errors come from a coarse numerical Hessian; the next test holds ours to an accurate one.
    errors = theirs[["pi_se", "mu_se"]].to_numpy()
    assert ours[["share_se", "mean_se"]].to_numpy() == pytest.approx(
        errors, rel=0.04 if constraint == "NONE" else 0.004
    )
    assert "not_the_peak" not in codes(layout)
    assert wrong_cells(layout) == []


def test_standard_errors_are_those_of_the_observed_information():
    options = peer_options("porgy", "NONE")
    ours, table = layout_of("mixture", **options).results["ages"], options["counts"]
    peak = np.r_[ours["share"].iloc[:4], ours["mean"], ours["sd"]]
    errors = np.r_[ours["share_se"].iloc[:4], ours["mean_se"], ours["sd_se"]]
    edges = np.r_[-np.inf, table["lower"].iloc[1:], np.inf]

    def loss(in_errors):
        point = peak + errors * np.moveaxis(in_errors, 0, -1)
        shares = np.concatenate([point[..., :4], 1 - point[..., :4].sum(axis=-1, keepdims=True)], axis=-1)
        below = norm.cdf(edges[:, None], point[..., None, 4:9], point[..., None, 9:])
        return -np.log(np.sum(np.diff(below, axis=-2) * shares[..., None, :], axis=-1)) @ table["count"].to_numpy()

    information = hessian(loss, np.zeros(14), initial_step=0.05, order=4, maxiter=1).ddf
    assert np.sqrt(np.diag(np.linalg.inv(information))) == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize(("dataset", "constraint"), [("pike", "SEQ"), ("porgy", "NONE"), ("porgy", "SEQ")])
def test_the_midpoint_likelihood_agrees_with_scikit_learn(dataset, constraint):
    layout = layout_of("mixture", **peer_options(dataset, constraint), likelihood="midpoint", iterations=2)
    ours, theirs = layout.results["ages"], peer_answer("midpoint_em", dataset, constraint)
    assert ours[["share", "mean", "sd"]].to_numpy() == pytest.approx(theirs[["pi", "mu", "sigma"]].to_numpy(), abs=1e-3)
    assert layout.results["fit"]["value"]["loglik"] == pytest.approx(theirs["loglik"].iloc[0], abs=1e-3)
    assert "not_converged" not in codes(layout)


@pytest.mark.parametrize("sd", ["free", "equal", "cv"])
def test_the_sheets_alone_iterate_to_the_engines_peak(sd):
    case = case_of("mixture", counts=LENGTHS, start=START, sd=sd, likelihood="midpoint", iterations=30)
    solved, live = lay_out(case), lay_out(replace(case, solved={}))
    columns = ["share", "mean", "sd"]
    assert live.results["ages"][columns].to_numpy() == pytest.approx(
        solved.results["ages"][columns].to_numpy(), abs=1e-4
    )
    assert "stale" in codes(live)
    assert "not_converged" not in codes(live)
    assert live.results["ages"]["share_se"].isna().all()


def test_pasting_the_result_into_the_start_continues_the_iterations():
    def live(iterations, **inputs):
        case = case_of("mixture", counts=LENGTHS, start=START, likelihood="midpoint", iterations=iterations)
        return lay_out(replace(case, inputs={**case.inputs, **inputs}, solved={}))

    assert "not_converged" in codes(live(2))
    half = live(2).results["ages"]
    rest = live(2, mean=half["mean"], sd=half["sd"], mixture_start_share=half["share"])
    assert rest.answer.values == pytest.approx(live(4).answer.values, rel=1e-12)


@needs_libreoffice
def test_libreoffice_iterates_over_more_than_100_classes():
    edges = np.linspace(9, 36, 109)
    counts = np.round(2000 * np.diff(norm.cdf(edges[:, None], MEANS, 0.07 * MEANS), axis=0) @ SHARES)
    case = case_of(
        "mixture", counts=classes(counts, edges), start=starts(MEANS + 1), likelihood="midpoint", iterations=12
    )
    built, change = lay_out(case), {"measured": 2 * counts}
    (grids,) = map(saved_values, convert([typed_into(built, change)], "xlsx", threads=True))
    assert cells_of(built, built.answer, grids) == pytest.approx(SHARES, rel=0.01)
    assert described(mismatches(lay_out(with_inputs(case, built, change)).book, grids)) == []


@pytest.mark.exhaustive
def test_standard_errors_cover_the_truth_where_ages_are_apart():
    random, sds, covered = np.random.default_rng(5), 0.08 * MEANS, []
    for counts in random.multinomial(1000, chances(SHARES, MEANS, sds), 200):
        found = fit_mixture(EDGES[:-1], EDGES[1:], counts.astype(float), MEANS + 1, sds * 1.3)
        estimate, se = (np.array([part.share, part.mean, part.sd]) for part in (found.estimate, found.se))
        covered.append(np.abs(estimate - [SHARES, MEANS, sds]) < 1.96 * se)
    assert np.mean(covered, axis=(0, 2)) == pytest.approx(0.95, abs=0.03)


@pytest.mark.parametrize("likelihood", ["grouped", "midpoint"])
def test_at_each_limit_another_optimiser_finds_the_deviance_up_by_3_84(likelihood):
    counts = np.random.default_rng(2).multinomial(600, chances(SHARES, MEANS, 0.09 * MEANS)).astype(float)
    peak = fit_mixture(EDGES[:-1], EDGES[1:], counts, MEANS, 0.09 * MEANS, likelihood=likelihood).estimate
    start, oldest = Components(np.ones(3), MEANS, 0.09 * MEANS), np.array([[False, False, True]])
    limits = profile_intervals(EDGES[:-1], EDGES[1:], counts, peak, start, oldest, likelihood=likelihood)

    def deviance(point, held):
        shares, means = np.array([point[0] * (1 - held), (1 - point[0]) * (1 - held), held]), point[1:4]
        at_midpoints = norm.pdf(EDGES[:-1, None] + 0.5, means, point[4] * means) @ shares
        return (
            -2 * counts @ np.log(chances(shares, means, point[4] * means) if likelihood == "grouped" else at_midpoints)
        )

    bounds = [(0.3, 0.9), (13, 17), (19, 25), (25, 31), (0.05, 0.15)]
    least, *at_limits = (
        minimize(deviance, [0.6, *MEANS, 0.09], (held,), bounds=bounds, tol=1e-11).fun
        for held in (peak.share[2], *limits.ravel())
    )
    assert np.array(at_limits) - least == pytest.approx(3.84, abs=0.03)


def test_a_share_with_no_overlap_has_the_binomial_interval():
    counts = np.round(400 * chances([0.75, 0.25], [13.0, 30.0], [1.0, 1.0]))
    found = layout_of("mixture", counts=classes(counts), start=starts([13, 30]), sd="equal").results["ages"].loc[2]
    limits, fish = found[["ci_low", "ci_high"]].to_numpy(float), found["count"]
    rise = fish * np.log(found["share"] / limits) + (counts.sum() - fish) * np.log((1 - found["share"]) / (1 - limits))
    assert 2 * rise == pytest.approx(3.84, abs=0.03)


def test_the_papers_sample_is_sound_and_its_merged_ages_are_reported_as_their_sum():
    layout = layout_of("mixture", **SAGAMI, sd="equal")
    ages, groups = layout.results["ages"], layout.results["groups"]
    assert verdict_of(layout).startswith("OK")
    assert "components_merge" in codes(layout)
    assert groups["last_age"].to_dict() == {age: age + (age == 3) for age in range(11) if age != 4}
    assert layout.answer.values[3] == pytest.approx(ages["share"].loc[3:4].sum())
    assert np.isnan(layout.answer.values[4])
    assert groups.at[3, "ci_low"] > ages["ci_low"].loc[3:4].sum()
    assert "the most were of age 3 to 4" in layout.book.value_at(layout.first.paragraph, ())


def test_ages_that_all_merge_get_a_caution_and_no_interval():
    counts = classes(np.round(1000 * chances([1.0], [22.0], [2.0])))
    layout = layout_of("mixture", counts=counts, start=starts([20, 24]), ages="1-2+")
    assert verdict_of(layout).startswith("Caution")
    assert layout.results["groups"][["ci_low", "ci_high"]].isna().all(axis=None)
    assert "of age 1 and over" in layout.book.value_at(layout.first.paragraph, ())
    assert wrong_cells(layout) == []


def test_expected_counts_give_the_truth_back_and_no_warning():
    layout = layout_of(
        "mixture", counts=classes(1000 * chances(SHARES, MEANS, 0.07 * MEANS)), start=starts(MEANS - 1), measured=1000
    )
    found = layout.results["ages"][["share", "mean", "sd"]].to_numpy()
    assert found == pytest.approx(np.transpose([SHARES, MEANS, 0.07 * MEANS]), rel=1e-7)
    assert codes(layout) == set()


def test_raised_counts_have_the_precision_of_the_fish_measured():
    raised = layout_of("mixture", counts=LENGTHS.assign(count=LENGTHS["count"] * 1000), start=START, measured=260)
    plain = layout_of("mixture", counts=LENGTHS, start=START)
    pd.testing.assert_frame_equal(
        raised.results["ages"].drop(columns="count"), plain.results["ages"].drop(columns="count")
    )
    pd.testing.assert_frame_equal(raised.results["fit"], plain.results["fit"])


def test_free_sds_of_the_red_sea_bream_fall_with_age_as_in_table_2():
    layout = layout_of("mixture", **SAGAMI, sd="free")
    assert {"sd_falls", "components_merge"} <= codes(layout)
    assert layout.results["ages"]["count"].sum() == pytest.approx(1674)


@pytest.mark.parametrize(
    ("truth", "start", "options", "code"),
    [
        (([1.0], [22.0], [2.0]), [20, 24], {}, "components_merge"),
        (([1.0], [22.0], [2.0]), [22, 22], {"likelihood": "midpoint", "iterations": 1}, "components_merge"),
        (([0.5, 0.5], [16.0, 28.0], [2.5, 1.0]), [16, 28], {"sd": "free"}, "sd_falls"),
        (
            ([0.8, 0.2], [16.0, 28.5], [2.0, 0.01]),
            [16, 28],
            {"sd": "free", "likelihood": "midpoint", "iterations": 1},
            "sd_collapsed",
        ),
        ((SHARES, MEANS, 0.05 * MEANS), [15, 25], {}, "poor_fit"),
        (([0.997, 0.003], [16.0, 30.0], [1.0, 1.9]), [16, 30], {}, "few_fish"),
        (([0.5, 0.5], [20.0, 30.0], [1.2, 1.8]), [14, 19], {}, "moved_far"),
        (([0.5, 0.5], [25.0, 39.0], [2.5, 2.5]), [25, 36], {"sd": "equal"}, "mean_outside"),
    ],
)
def test_a_doubtful_fit_says_why(truth, start, options, code):
    layout = layout_of("mixture", counts=classes(np.round(1000 * chances(*truth))), start=starts(start), **options)
    assert code in codes(layout)
    assert wrong_cells(layout) == []


def test_a_stray_fish_is_named_and_counted():
    counts = np.round(5000 * chances([1.0], [14.0], [1.0])) + (EDGES[:-1] == 36)
    layout = layout_of("mixture", counts=classes(counts), start=starts([14]))
    assert "36.5 cm" in next(note.text.en for note in layout.warnings() if note.code == "stray_fish")
    assert layout.results["ages"]["count"].sum() == pytest.approx(counts.sum())
    assert layout.results["ages"]["mean"].item() == pytest.approx(14, abs=1e-3)


def test_the_sheet_sees_a_pink_number_that_is_off_the_peak():
    case = case_of("mixture", counts=LENGTHS, start=START)
    saved = with_inputs(case, lay_out(case), {})
    for name in ("mixture_share", "mixture_mean", "mixture_sd"):
        moved = lay_out(replace(saved, solved={**saved.solved, name: saved.solved[name] * 1.001}))
        assert "not_the_peak" in codes(moved)
        assert wrong_cells(moved) == []


def test_changed_inputs_leave_no_old_number_on_show():
    case = case_of("mixture", counts=LENGTHS, start=START)
    changed = lay_out(with_inputs(case, lay_out(case), {"measured": LENGTHS["count"] + 1}))
    assert codes(changed) == {"stale"}
    assert np.isnan(changed.answer.values).all()


@pytest.mark.parametrize(
    ("options", "cure"),
    [
        ({"counts": LENGTHS.assign(count=0), "start": START}, "no fish"),
        ({"counts": LENGTHS}, "--start, or a growth curve"),
        ({"counts": LENGTHS, "start": START, **CURVE}, "not both"),
        ({"counts": LENGTHS, **CURVE, "ages": "0-2", "t0": 0.2}, "no length at age 0"),
        ({"counts": LENGTHS, "start": START, "ages": "5-6"}, "no age from 5 to 6"),
        ({"counts": LENGTHS, "start": starts([16, 20, 24, 28]), "sd": "free"}, "more length classes than the 11"),
        ({"counts": LENGTHS.assign(length_cm=LENGTHS["length_cm"] * 10), "start": START}, "mm"),
    ],
)
def test_refusals_name_the_cure(options, cure):
    with pytest.raises(InputError, match=cure):
        layout_of("mixture", **options)


def test_the_workbook_feeds_the_next_method(tmp_path):
    book = tmp_path / "mixture.xlsx"
    found = workbook_engine.build("mixture", book, counts=LENGTHS, **CURVE).results["ages"]
    iterated = workbook_engine.build(
        "iterate", tmp_path / "next.xlsx", counts=LENGTHS, length_at_age=book, iterations=1
    )
    assert iterated.results["ages"]["converged"].tolist() == pytest.approx(found["count"].tolist(), rel=1e-6)
    raised = workbook_engine.build(
        "raise", tmp_path / "raised.xlsx", counts=book, weight_a=1e-5, weight_b=3, landed_kg=500
    )
    at_age = raised.results["ages"]["count"]
    assert (at_age / at_age.sum()).tolist() == pytest.approx(found["share"].tolist())


@settings(max_examples=8)
@given(st.integers(0, 2**32), st.sampled_from(["free", "equal", "cv"]), st.booleans())
def test_any_sample_keeps_its_fish_and_agrees_with_the_sheet(seed, sd, grouped):
    random = np.random.default_rng(seed)
    counts = random.multinomial(
        random.choice([5, 100, 5000]), chances(random.dirichlet([1, 1, 1]), MEANS, 0.06 * MEANS)
    )
    start = starts(np.sort(random.uniform(10, 35, random.integers(1, 5))), random.choice([0.3, 2]))
    model = {} if grouped else {"likelihood": "midpoint", "iterations": 2}
    layout = lay_out(case_of("mixture", counts=classes(counts), start=start, sd=sd, **model))
    ages = layout.results["ages"]
    assert ages["count"].sum() == pytest.approx(counts.sum())
    assert ages["count"].min() >= 0
    assert layout.results["groups"]["count"].sum() == pytest.approx(counts.sum())
    for table in (ages.dropna(subset="ci_low"), layout.results["groups"].dropna(subset="ci_low")):
        assert table["share"].round(9).between(table["ci_low"], table["ci_high"]).all()
        assert (table["ci_low"] < table["ci_high"]).all()
    assert ages["mean"].dropna().round(6).is_monotonic_increasing
    assert wrong_cells(layout) == []
