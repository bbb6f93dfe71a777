"""Least squares, Yamanaka's first method."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import nnls

from tests.methods.iterate.samples import LANDINGS, LENGTHS, LIMITS, SIZES, WEIGHT
from tests.methods.least_squares.samples import KEY
from tests.support import (
    EXAMPLES,
    blocks_named,
    case_of,
    cells_of,
    codes,
    layout_of,
    shared_file,
    verdict_of,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.fishery.key.numerics import class_chances
from workbook_engine.fishery.key.numerics_sampling import draw_length_at_age
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.numerics_errors import from_length_at_age

SARDINE = {
    "counts": EXAMPLES / "sardine" / "lengths_1951.csv",
    "length_at_age": EXAMPLES / "sardine" / "length_at_age.csv",
}
AS_PRINTED = {**SARDINE, "ages": "2-4", "normal_equations": "analytic"}
EDGES, TRUTH = np.arange(8, 47.0), np.array([0.4, 0.3, 0.2, 0.1])
MEAN, SD = np.array([15, 23, 30, 35.0]), np.array([1.5, 2, 2.4, 2.8])
CHANCES = class_chances(np.append(-np.inf, EDGES[1:-1]), np.append(EDGES[1:-1], np.inf), MEAN, SD)


def ages(**options):
    return layout_of("least-squares", **options).results["ages"]


def by_grade(counts, key):
    grades = [f"g{row}" for row in range(len(counts))]
    table = pd.DataFrame(np.asarray(key, dtype=float)).rename(columns=str)
    table.insert(0, "grade", grades)
    return {"counts": pd.DataFrame({"grade": grades, "count": counts}), "key": table}


def assert_sardine(matrix, unconstrained):
    assert np.diag(matrix) == pytest.approx([0.3033, 0.3864, 0.4949], abs=5e-5)
    assert matrix[1, 2] == pytest.approx(0.372, abs=5e-4)
    assert unconstrained == pytest.approx([0.5606, 0.4276, 0.0065], abs=5e-5)


def test_the_sardine_in_numpy():
    layout = layout_of("least-squares", **AS_PRINTED)
    assert_sardine(blocks_named(layout, say.ANALYTIC)[0].values, layout.results["ages"]["unconstrained"].to_numpy())


@pytest.mark.exhaustive
def test_the_sardine_in_the_cells_as_libreoffice_recalculates_them(calc):
    layout = layout_of("least-squares", **AS_PRINTED)
    grids = calc.recalculate(as_bytes(layout))
    assert_sardine(*(cells_of(layout, blocks_named(layout, t)[0], grids) for t in (say.ANALYTIC, say.UNCONSTRAINED)))


def test_equation_10_is_the_papers_ratio_of_determinants():
    layout = layout_of("least-squares", **AS_PRINTED, count_se=0.03)
    matrix, found = blocks_named(layout, say.ANALYTIC)[0].values, layout.results["ages"]
    minors = [np.linalg.det(np.delete(np.delete(matrix, age, 0), age, 1)) for age in range(3)]
    assert found["se_counts"].to_numpy() == pytest.approx(0.03 * np.sqrt(minors / np.linalg.det(matrix)))
    assert found["se"].to_numpy() == pytest.approx(np.hypot(found["se_counts"], found["se_key"]))


def test_both_forms_give_the_same_errors_whatever_the_class_width():
    summed, analytic = ages(**SARDINE, ages="2-4", key_rule="density"), ages(**AS_PRINTED)
    for column in ("se_counts", "se_sampling", "se_key"):
        assert analytic[column].to_numpy() == pytest.approx(summed[column].to_numpy(), rel=0.02)


def test_hoenig_and_heiseys_data_give_the_numbers_of_alkr():
    data = pd.read_csv(shared_file("peers", "alk_hoenig_heisey.csv"))
    expected = pd.read_csv(shared_file("peers", "alk_inverse_expected.csv"))["least_squares_number"]
    aged = data.filter(like="age")
    layout = layout_of("least-squares", **by_grade(data["n_measured"], aged / aged.sum()))
    found = layout.results["ages"]["unconstrained"].to_numpy() * data["n_measured"].sum()
    assert found == pytest.approx(expected.to_numpy(), rel=1e-9)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    "options",
    [
        {"counts": LENGTHS},
        {"counts": LENGTHS, "key_rule": "density"},
        {"counts": LENGTHS, "normal_equations": "analytic"},
        {"counts": LANDINGS, "grades": LIMITS, **WEIGHT},
    ],
)
def test_the_delta_method_matches_moving_each_mean_and_sd(options):
    layout = layout_of("least-squares", length_at_age=SIZES, **options)
    found, variance, step = layout.results["ages"], 0, 1e-6
    for column, size in (("mean_cm", SIZES["n"]), ("sd_cm", 2 * (SIZES["n"] - 1))):
        for age, error in enumerate(SIZES["sd_cm"] / np.sqrt(size)):
            moved = SIZES.assign(**{column: SIZES[column] + step * (SIZES.index == age)})
            change = ages(length_at_age=moved, **options)["unconstrained"] - found["unconstrained"]
            variance += (change / step * error) ** 2
    assert found["se_key"].to_numpy() == pytest.approx(np.sqrt(variance).to_numpy(), rel=1e-4)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("aged", [0, 60])
def test_simulated_samples_give_the_truth_with_honest_errors(aged):
    random, sizes = np.random.default_rng(1), np.full(4, aged)
    runs = [
        from_length_at_age(
            random.multinomial(1000, CHANCES @ TRUTH), EDGES, *draw_length_at_age(random, MEAN, SD, sizes), sizes
        )
        for _ in range(800)
    ]
    assert np.mean([fit.share for fit, _ in runs], axis=0) == pytest.approx(TRUTH, abs=0.004)
    stated = np.mean([errors.used_for_interval for _, errors in runs], axis=0)
    assert stated == pytest.approx(np.std([fit.unconstrained for fit, _ in runs], axis=0), rel=0.1)
    covered = np.mean([(errors.low <= TRUTH) & (errors.high >= TRUTH) for _, errors in runs], axis=0)
    assert covered == pytest.approx(0.95, abs=0.03)


def test_the_array_function_is_the_workbooks_method():
    fit, errors = from_length_at_age(
        LENGTHS["count"].to_numpy(), np.arange(14.5, 36, 3), *(SIZES[c].to_numpy() for c in ("mean_cm", "sd_cm", "n"))
    )
    found = ages(counts=LENGTHS, length_at_age=SIZES)[["share", "se", "ci_high"]]
    assert pytest.approx(np.array([fit.share, errors.total, errors.high])) == found.to_numpy().T


def test_a_negative_share_is_shown_and_kept_out_of_the_numbers_by_formulas_alone():
    layout = layout_of("least-squares", **SARDINE)
    found = layout.results["ages"]
    assert found.at[4, "unconstrained"] < 0
    assert found.at[4, "count"] == 0
    assert found.at[4, "ci_high"] > 0.1
    assert found["count"].sum() == pytest.approx(1000)
    assert "negative at age 4:" in next(w.text.en for w in layout.warnings() if w.code == "negative_share")
    assert not layout.book.with_role(Role.SOLVED)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("tables", "named"),
    [
        (by_grade([5, 7, 9], [[0.5, 0.5], [0.3, 0.3], [0.2, 0.2]]), "age 1 "),
        (by_grade([5, 7], [[1, 0.5, 0], [0, 0.5, 1]]), "age 2 "),
        (by_grade([5, 7], [[0.5, 0], [0.5, 0]]), "age 1 "),
        (  # eleven ages in nine grades, with no single pivot small beside its own diagonal
            {
                "counts": EXAMPLES / "sagami" / "table3_landings.csv",
                "key": EXAMPLES / "sagami" / "table3_key.csv",
                "year": 1995,
            },
            "age 6, 8 ",
        ),
    ],
)
def test_a_singular_key_is_refused_and_its_workbook_shows_no_numbers(tables, named):
    with pytest.raises(InputError, match=f"singular.*{named}.*iteration"):
        layout_of("least-squares", **tables)
    typed = lay_out(case_of("least-squares", **tables))
    assert np.isnan(typed.answer.values).all()
    assert wrong_cells(typed) == []


def test_an_empty_sample_gives_zeros_and_no_errors():
    layout = layout_of("least-squares", counts=LENGTHS.assign(count=0), length_at_age=SIZES)
    assert codes(layout) == {"no_fish"}
    assert not layout.results["ages"]["count"].any()
    assert layout.results["ages"]["se"].isna().all()
    assert wrong_cells(layout) == []


def test_fish_that_no_age_reaches_are_reported_and_not_spread():
    layout = layout_of("least-squares", **by_grade([60, 40, 7], [[1, 0], [0, 1], [0, 0]]))
    assert layout.results["ages"]["count"].tolist() == pytest.approx([60, 40])
    assert "7 fish in grade g2" in next(w.text.en for w in layout.warnings() if w.code == "unassigned")


def test_the_papers_data_raise_no_alarm():
    assert verdict_of(layout_of("least-squares", **SARDINE)).startswith("OK")
    assert verdict_of(layout_of("least-squares", **AS_PRINTED, count_se=0.03)).startswith("OK")


def test_the_standard_error_on_the_first_sheet_is_that_of_the_interval():
    layout = layout_of("least-squares", counts=LENGTHS, length_at_age=SIZES)
    found = layout.results["ages"].loc[1]
    (shown,) = (block for block in layout.book.pages[0].blocks if "standard error" in block.term.en.lower())
    assert found["ci_high"] - found["ci_low"] == pytest.approx(2 * 1.96 * shown.values[0], rel=1e-3)
    assert found["se_interval"] == shown.values[0] != pytest.approx(found["se"], rel=0.01)


def test_an_age_with_no_fish_is_no_certainty():
    layout = layout_of("least-squares", **by_grade([60, 40, 0], [[0.6, 0], [0.4, 0], [0, 1]]))
    assert layout.results["ages"][["ci_low", "ci_high"]].to_numpy().ravel() == pytest.approx(
        [0.963, 1, 0, 0.037], abs=1e-3
    )
    assert wrong_cells(layout) == []


def test_without_residuals_the_error_must_be_given():
    tables = by_grade([60, 40], [[0.9, 0.2], [0.1, 0.8]])
    assert "no_residuals" in codes(layout_of("least-squares", **tables))
    assert ages(**tables)["se"].isna().all()
    assert (ages(**tables, count_se=0.01)["se"] > 0.01).all()


def test_raised_counts_ask_for_the_fish_really_measured():
    raised = {"counts": LENGTHS.assign(count=LENGTHS["count"] * 10_000), "length_at_age": SIZES}
    assert "scattered" in codes(layout_of("least-squares", **raised))
    as_measured = ages(counts=LENGTHS, length_at_age=SIZES)["ci_low"].to_numpy()
    assert ages(**raised, measured=260)["ci_low"].to_numpy() == pytest.approx(as_measured)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"counts": LANDINGS, "key": KEY, "normal_equations": "analytic"}, "analytic needs"),
        ({**AS_PRINTED, "key_rule": "probability"}, "analytic needs"),
        ({**SARDINE, "ages": "1-3"}, "length_at_age.csv: --ages asks for age 1,"),
    ],
)
def test_options_that_do_not_fit_the_tables(options, message):
    with pytest.raises(InputError, match=message):
        layout_of("least-squares", **options)


@pytest.mark.exhaustive
@settings(max_examples=12)
@given(st.integers(0, 2**32), st.integers(1, 5))
def test_the_sheet_finds_the_best_non_negative_fit(seed, age_count):
    random = np.random.default_rng(seed)
    key, counts = random.dirichlet(np.ones(7), age_count).T, random.integers(1, 300, 7)
    layout = layout_of("least-squares", **by_grade(counts, key))
    best, found = nnls(key, counts)[0], layout.results["ages"]
    assert found["count"].to_numpy() == pytest.approx(best / best.sum() * counts.sum())
    assert found["share"].between(found["ci_low"] - 1e-12, found["ci_high"] + 1e-12).all()
    assert wrong_cells(layout) == []
