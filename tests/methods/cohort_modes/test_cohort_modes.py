"""Cohorts in a length composition. The paper's lengths were not published, so most samples here are simulated."""

import runpy
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

import workbook_engine
from tests.methods.cohort_modes.samples import CURVES, LENGTHS, SAMPLES
from tests.support import (
    EXAMPLES,
    ROOT,
    blocks_named,
    case_of,
    cells_of,
    codes,
    described,
    layout_of,
    needs_libreoffice,
    verdict_of,
    with_inputs,
    without_saved_values,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book import Role
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.cohort_modes import demo
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.numerics import GRIDS, Model, Sizes, readjust
from workbook_engine.methods.cohort_modes.numerics_modes import five_point_modes, sd_grid
from workbook_engine.methods.papers import YELLOWFIN_GROWTH, YELLOWFIN_WEIGHT
from workbook_engine.xlsx.engines.with_libreoffice import convert
from workbook_engine.xlsx.values import saved_values

TABLE3 = [
    *(1.31, 2.52, 3.64, 4.67, 5.63, 6.51, 7.32, 8.07, 8.77, 9.41, 10.00, 10.55, 11.06, 11.52, 11.95, 12.35),
    *(12.72, 13.06, 13.37, 13.67, 13.93, 14.18, 14.41, 14.62, 14.82, 15.00, 15.17, 15.32, 15.46, 15.59, 15.71, 15.83),
]
YELLOWFIN = Sizes(GrowthCurve(**YELLOWFIN_GROWTH), **demo.SD, periods=4)
EDGES = np.arange(20.0, 202, 2)
MODEL = Model.of(EDGES[:-1], EDGES[1:], YELLOWFIN, np.arange(8.0))
SYNTHETIC = EXAMPLES / "yellowfin" / demo.LENGTHS


def population(cohorts):
    """The chance of each class, and the share of each age."""
    quarters, shares = np.array(list(cohorts)), np.array(list(cohorts.values()))
    chances = np.diff(stats.norm.cdf(EDGES[:, None], YELLOWFIN.mean(quarters), YELLOWFIN.sd(quarters)), axis=0) @ shares
    return chances / chances.sum(), np.bincount(quarters // 4, shares, 8)


def tuna(counts, **options):
    if counts is not SYNTHETIC:
        counts = pd.DataFrame({"lower": EDGES[:-1], "upper": EDGES[1:], "count": counts})
    return layout_of("cohort-modes", counts=counts, **{"bootstrap": 0, **YELLOWFIN_GROWTH, **demo.SD, **options})


def small(counts=None, /, **options):
    table = LENGTHS if counts is None else LENGTHS.assign(count=counts)
    defaults = {"counts": table, "ages": "0-4", "periods": 2, "sd_rate": 0.5, "rounds": 5, "bootstrap": 0}
    return layout_of("cohort-modes", **defaults | CURVES | options)


@pytest.fixture(scope="module")
def example():
    return tuna(SYNTHETIC, ages="0-8", bootstrap=200)


def test_table_3(example):
    """Quarter 19 is 13.376 by the printed equation, and 13.37 in the table."""
    assert example.results["cohorts"]["sd"].loc[1:32].tolist() == pytest.approx(TABLE3, abs=0.007)


def test_the_grids_span_what_the_paper_says():
    assert [np.prod([end(grid) for grid in GRIDS]) for end in (min, max)] == pytest.approx([0.1104, 49.896])
    assert sd_grid(2, 14, 0.3)[[0, 1, -1]] == pytest.approx([2, 2.3, 14])


def test_the_example_is_what_its_script_draws():
    script = runpy.run_path(str(ROOT / "scripts" / "make_synthetic_yellowfin.py"))
    pd.testing.assert_frame_equal(script["lengths"](), pd.read_csv(SYNTHETIC), check_dtype=False)


def test_the_example_gives_back_its_ages(example):
    ages, fit, truth = example.results["ages"][:8], example.results["fit"]["value"], population(demo.TRUE_COHORTS)[1]
    assert ages["share"].to_numpy() == pytest.approx(truth, abs=0.03)
    assert ((ages["ci_low"] <= truth) & (truth <= ages["ci_high"])).all()
    assert ages["count"].sum() == pytest.approx(6000)
    assert fit["sum_sq_nnls"] < fit["sum_sq_after"] < fit["sum_sq_before"]
    assert codes(example) == set()


def test_an_age_with_no_fish_is_not_shown_as_certain(example):
    unseen = example.results["ages"].loc[8]
    assert unseen[["share", "ci_low", "ci_high"]].tolist() == pytest.approx([0, 0, 3.8416 / 6003.8416])


@pytest.mark.parametrize("factor", [0.1, 4, 10])
def test_a_wrong_rate_of_the_sd_is_noticed(factor):
    assert verdict_of(tuna(SYNTHETIC, ages="0-5", rounds=5, sd_rate=factor * demo.SD["sd_rate"])).startswith("Caution")


@needs_libreoffice
def test_libreoffice_alone_gives_table_3_and_the_ages(example):
    (grids,) = map(saved_values, convert([without_saved_values(as_bytes(example))], "xlsx", threads=True))
    assert described(mismatches(example.book, grids)) == []
    assert cells_of(example, blocks_named(example, say.SD)[0], grids)[1:33] == pytest.approx(TABLE3, abs=0.007)
    counts = pd.read_csv(SYNTHETIC)["count"].to_numpy(float)
    assert cells_of(example, example.answer, grids)[:8] == pytest.approx(MODEL.shares(counts))


@pytest.mark.parametrize(
    ("counts", "modes"),
    [
        ([1, 3, 7, 4, 2], [2]),
        ([4, 3, 7, 4, 2], []),  # one rise only
        ([1, 3, 7, 4, 5], []),  # one fall only
        ([1, 3, 3, 7, 4, 2], [3]),  # the moving average settles the tie
        ([1, 3, 5, 5, 3, 1], []),  # and here it does not
        ([9, 6, 3, 1, 0], []),
    ],
)
def test_the_five_point_rule(counts, modes):
    assert np.flatnonzero(five_point_modes(np.array(counts, dtype=float), 1e-9)).tolist() == modes


def test_modes_off_the_curve_are_found_fitted_and_taken_out():
    means, sds, fish = YELLOWFIN.mean(np.array([3, 6])) + np.array([2, -2]), [3.5, 6.2], [900, 2500]
    counts = 2 * stats.norm.pdf(EDGES[:-1, None] + 1, means, sds) @ fish
    found = tuna(counts, ages="0-2").results["cohorts"].dropna(subset="mode")
    assert found.index.tolist() == [3, 6]
    assert (
        pytest.approx(np.array([means, sds, fish]), rel=1e-3)
        == found[["mode_mean", "mode_sd", "mode_count"]].to_numpy().T
    )


def test_a_round_takes_the_factors_with_the_least_sum_of_squares():
    random = np.random.default_rng(5)
    shapes, start = MODEL.shapes[:, 6:12], random.uniform(1, 900, 6)
    counts, weights = random.poisson(shapes @ random.uniform(0, 900, 6)).astype(float), start.copy()
    for cohort in range(6):
        for grid in GRIDS:
            tried = [np.where(np.arange(6) == cohort, factor, 1) * weights for factor in grid]
            weights = min(tried, key=lambda trial: np.sum((counts - shapes @ trial) ** 2))
    assert readjust(counts, shapes, start, 1).final == pytest.approx(weights)


def test_the_exact_fit_is_that_of_another_solver(example):
    kept = example.results["cohorts"].query("kept").index
    counts = pd.read_csv(SYNTHETIC)["count"].to_numpy(float)
    best = optimize.lsq_linear(MODEL.shapes[:, kept], counts, (0, np.inf), method="bvls")
    assert example.results["fit"]["value"]["sum_sq_nnls"] == pytest.approx(2 * best.cost)


def test_without_sampling_error_only_the_exact_fit_is_exact():
    chances, truth = population({4: 0.05, 8: 0.15, 9: 0.1, 12: 0.25, 13: 0.2, 14: 0.1, 17: 0.15})
    assert MODEL.exact_shares(1e4 * chances) == pytest.approx(truth, abs=0.001)
    assert np.abs(MODEL.shares(1e4 * chances) - truth).max() == pytest.approx(0.044, abs=0.001)


@pytest.mark.exhaustive
def test_the_limits_cover_the_true_shares():
    (chances, truth), random, covered = population(demo.TRUE_COHORTS), np.random.default_rng(0), []
    for seed, counts in enumerate(random.multinomial(2000, chances, 120).astype(float)):
        low, high = MODEL.interval(counts, MODEL.exact_shares(counts), 2000, 80, seed)
        covered.append(((low <= truth) & (truth <= high))[:5])
    assert 0.92 <= np.mean(covered) <= 0.98


def test_raised_counts_take_their_precision_from_the_fish_measured():
    def width(**options):
        ages = small(LENGTHS["count"] * 100, bootstrap=50, **options).results["ages"]
        return (ages["ci_high"] - ages["ci_low"])[2]

    assert width(measured=590) > 3 * width()
    assert "few_fish" in codes(small(LENGTHS["count"] * 100, measured=499))


@pytest.mark.parametrize(("season", "age"), [(1, 1), (2, 1), (3, 0)])
def test_a_cohort_counts_to_its_age_in_the_first_quarter(season, age):
    shares = tuna(3000 * population({5: 1.0})[0], ages="0-1", season=season).results["ages"]["share"]
    assert shares[age] > 0.98


def test_raise_weighs_the_fitted_fish_as_equation_3_4_1(tmp_path):
    options = SAMPLES["quarters"]
    built = workbook_engine.build("cohort-modes", tmp_path / "ages.xlsx", **options)
    layout = layout_of("cohort-modes", **options)
    fitted = blocks_named(layout, say.AGE_COMPONENT)[0].values
    kg = YELLOWFIN_WEIGHT["weight_a"] * LENGTHS["length_cm"].to_numpy() ** YELLOWFIN_WEIGHT["weight_b"] @ fitted
    raised = layout_of("raise", counts=built.workbook, landed_kg=5000, **YELLOWFIN_WEIGHT).results["ages"]
    assert raised["count"].to_numpy() == pytest.approx(fitted.sum(axis=0) * 5000 / kg.sum(), rel=1e-3)


@pytest.mark.parametrize(
    ("counts", "options", "code"),
    [
        (LENGTHS["count"] // 2, {}, "few_fish"),
        (0, {}, "no_fish"),
        (None, {"linf": 32, "k": 0.6}, "above_linf"),
        ([0, 300, 210, 120, 80, 50, 30, 20, 10, 5], {}, "mode_in_first_class"),
        ([60, 50] * 5, {}, "no_mode"),
        (None, {"ages": "0-1"}, "unexplained"),
        (None, {"sd_inf": 9}, "poor_fit"),
        (None, {"sd_inf": 0.9}, "coarse_classes"),
        (None, {"rounds": 1}, "not_settled"),
        (None, {"rounds": 1, "periods": 4, "sd_inf": 6}, "fits_differ"),
    ],
)
def test_warnings_come_with_sound_numbers(counts, options, code):
    layout = small(counts, **options)
    ages = layout.results["ages"]
    assert code in codes(layout)
    assert (ages[["count", "share"]] >= 0).all(axis=None)
    assert ages["count"].sum() == pytest.approx(
        LENGTHS.assign(count=LENGTHS["count"] if counts is None else counts)["count"].sum()
    )
    assert wrong_cells(layout) == []


def test_a_sound_sample_gets_no_warning():
    assert codes(small(rounds=20)) == set()


@pytest.mark.parametrize(
    ("options", "cure"),
    [
        ({"ages": "9-10"}, "No cohort"),
        ({"counts": LENGTHS.assign(length_cm=LENGTHS["length_cm"] * 10)}, "not in mm"),
        ({"sd_min": 15}, "SDs that rise"),
        ({"sd_step": 1e-9}, "1000 steps"),
        ({"season": 3}, "Period of the sample"),
        ({"sd_inf": None}, "--sd-inf"),
        ({"counts": pd.DataFrame({"length_cm": range(1, 400), "count": 5}), "ages": "0-59", "periods": 12}, "limit"),
    ],
)
def test_refusals_name_the_cure(options, cure):
    with pytest.raises(InputError, match=cure):
        small(**options)


def test_new_counts_give_new_ages_without_the_engine():
    case = case_of("cohort-modes", **SAMPLES["quarters"])
    counts = LENGTHS["count"].to_numpy()[::-1]
    changed = lay_out(with_inputs(case, lay_out(case), {"measured": counts}))
    afresh = layout_of("cohort-modes", **SAMPLES["quarters"] | {"counts": LENGTHS.assign(count=counts)})
    assert changed.results["ages"]["count"].tolist() == afresh.results["ages"]["count"].tolist()
    assert changed.results["ages"][["nnls_share", "ci_low"]].isna().all(axis=None)
    assert "stale" in codes(changed)
    assert wrong_cells(changed) == []


@pytest.mark.parametrize(
    ("name", "factor", "code"),
    [("mode_sd", 2, "not_the_best"), ("mode_sd", 0, "not_the_best"), ("nnls_weight", 1.01, "not_exact")],
)
def test_the_sheet_notices_a_wrong_pink_number(name, factor, code):
    case = case_of("cohort-modes", **SAMPLES["quarters"])
    solved = {block.name: block.values for block in lay_out(case).book.with_role(Role.SOLVED)}
    spoiled = lay_out(replace(case, solved=solved | {name: solved[name] * factor}))
    assert code in codes(spoiled)
    assert wrong_cells(spoiled) == []


@settings(max_examples=10)
@given(st.integers(0, 2**32), st.sampled_from([1, 2, 3]), st.sampled_from([4, 300]))
def test_every_fish_gets_an_age_and_no_round_worsens_the_fit(seed, periods, most):
    random = np.random.default_rng(seed)
    counts = random.integers(1, most, len(LENGTHS))
    layout = small(counts, periods=periods, sd_inf=random.uniform(1, 5), sd_min=random.uniform(0.3, 3))
    assert layout.results["ages"]["count"].sum() == pytest.approx(counts.sum())
    assert blocks_named(layout, say.FALL)[0].values.min() > -1e-6
    assert wrong_cells(layout) == []
