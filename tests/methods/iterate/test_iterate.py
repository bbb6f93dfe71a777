"""The Sagami worksheet against the paper, and its properties."""

import io
from dataclasses import replace

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from tests.support import (
    EXAMPLES,
    blocks_named,
    case_of,
    cells_of,
    codes,
    entered,
    layout_of,
    shared_file,
    verdict_of,
    with_wrong_saved_values,
    wrong_cells,
)
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.key.numerics import class_chances, normalised
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.demo import to_printed_digit
from workbook_engine.methods.iterate.numerics import iterate, last_iteration
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit

SAGAMI = EXAMPLES / "sagami"
YEARS = range(1993, 1998)
TABLE5 = pd.read_csv(SAGAMI / "table5_grade_iterative.csv", dtype=str).drop(columns="total")
LANDINGS_AND_KEY = {"counts": SAGAMI / "table3_landings.csv", "key": SAGAMI / "table3_key.csv"}
SIZES = SAGAMI / "table2_length_at_age.csv"


def by_grade(year, **options):
    tables = options if "length_at_age" in options else {"key": SAGAMI / "table3_key.csv", **options}
    return layout_of("iterate", counts=SAGAMI / "table3_landings.csv", year=year, **tables)


def by_length(**options):
    return layout_of("iterate", counts=SAGAMI / "table4_lengths_1993.csv", length_at_age=SIZES, **options)


def as_tables(landed, key):
    grades = [f"g{number}" for number in range(len(landed))]
    table = pd.DataFrame(np.asarray(key, dtype=float), pd.Index(grades, name="grade")).rename(columns=str).reset_index()
    return {"counts": pd.DataFrame({"grade": grades, "count": landed}), "key": table}


def of_arrays(landed, key, **options):
    return layout_of("iterate", **as_tables(landed, key), **options)


def matches_with_table5(year, numbers, sum_sq_change):
    rows = TABLE5[TABLE5["year"] == str(year)].set_index("iteration").drop(columns="year")
    return sum(
        to_printed_digit(value, printed)
        for iteration, row in rows.iterrows()
        for value, printed in zip([*numbers[int(iteration) - 1], sum_sq_change[int(iteration) - 1]], row, strict=True)
    )


def log_likelihood(landed, key, numbers):
    seen = (landed > 0) & key.any(axis=1)
    return landed[seen] @ np.log(normalised(key)[seen] @ numbers / landed[seen].sum())


def test_table5_in_numpy():
    key = pd.read_csv(SAGAMI / "table3_key.csv", index_col="grade").to_numpy()
    landings = pd.read_csv(SAGAMI / "table3_landings.csv")
    runs = {year: iterate(rows["count"].to_numpy(float), key, 20) for year, rows in landings.groupby("year")}
    assert sum(matches_with_table5(year, run.numbers, run.sum_sq_change) for year, run in runs.items()) == 180


@pytest.mark.exhaustive
def test_table5_in_the_cells_as_libreoffice_recalculates_them(calc):
    matched = 0
    for year in YEARS:
        layout = by_grade(year)
        grids = calc.recalculate(with_wrong_saved_values(as_bytes(layout)))
        numbers = [cells_of(layout, block, grids) for block in blocks_named(layout, say.NUMBERS)]
        matched += matches_with_table5(year, numbers, cells_of(layout, *blocks_named(layout, say.SUM_SQ_CHANGE), grids))
    assert matched == 180


def test_five_by_five_has_the_addresses_of_figure_1():
    layout = of_arrays([10, 20, 30, 20, 10], np.identity(5) * 0.5 + 0.1, iterations=2)
    workbook = openpyxl.load_workbook(io.BytesIO(as_bytes(layout)))
    first, second = workbook["Iteration 1"], workbook["Iteration 2"]
    expected = {
        "H5": "=SUM(C5:G5)",
        "C10": "=SUM(C5:C9)",
        "H10": "=SUM(H5:H9)",
        "C13": "=IF($H5>0,C5*$I5/$H5,0)",
        "G17": "=IF($H9>0,G9*$I9/$H9,0)",
        "C18": "=SUM(C13:C17)",
        "C21": "=IF(C$10>$C$26,C5/C$10,0)",
        "C30": "=C$18*C21",
        "G34": "=G$18*G25",
        "H30": "=SUM(C30:G30)",
        "C35": "=SUM(C30:C34)",
        "H35": "=SUM(H30:H34)",
    }
    assert {cell: first[cell].value for cell in expected} == expected == {cell: second[cell].value for cell in expected}
    assert second["C5"].value == "='Iteration 1'!C30"
    assert second["I5"].value == first["I5"].value == "=Input!C7"


@pytest.mark.parametrize(
    ("year", "age", "count", "low", "high"),
    [
        (1995, 3, 1849, 1328.67, 2548.83),
        (1995, 10, 47, 47.40, 47.51),
        (1994, 3, 499, 0, 0),
        (1993, 4, 2204, 2916.89, 2916.89),
    ],
)
def test_low_and_high(year, age, count, low, high):
    row = by_grade(year).results["ages"].loc[age]
    assert round(row["count"]) == count
    assert (row["low"], row["high"]) == pytest.approx((low, high), abs=0.005)
    assert row["low"] <= row["converged"] <= row["high"]


@pytest.mark.parametrize("solved", [None, {}], ids=["built", "typed into a template"])
def test_of_the_papers_years_only_1994_needs_a_look(solved):
    cases = {year: case_of("iterate", **LANDINGS_AND_KEY, year=year) for year in YEARS}
    verdicts = {year: verdict_of(lay_out(replace(case, solved=solved))) for year, case in cases.items()}
    assert verdicts.pop(1994).startswith("Caution: Grade 小小 has 5,283 fish, far from the 4,257 fitted.")
    assert {verdict[:2] for verdict in verdicts.values()} == {"OK"}


def test_the_notes_say_what_the_grades_cannot_tell():
    said = {year: {note.code: note.text.en for note in by_grade(year).warnings()} for year in (1993, 1994, 1995)}
    assert "4" in said[1993]["not_converged"]
    assert "poor_fit" in said[1993]
    assert "3, 5, 6" in said[1994]["collapsing"]
    assert "3, 4" in said[1995]["undetermined"]
    assert "10" not in said[1995]["undetermined"]
    assert said[1995].keys() == {"not_converged", "undetermined"}
    assert codes(by_length(key_rule="density")) == set()


@pytest.mark.parametrize("solved", [None, {}], ids=["built", "typed into a template"])
def test_twenty_are_too_few_where_the_key_truly_fits_and_the_ages_overlap(solved):
    edges = np.array([-np.inf, 18, 20, 22, 24, 26, np.inf])
    key = class_chances(edges[:-1], edges[1:], np.array([20.0, 22, 23.5]), np.full(3, 2.0))
    truth = np.array([2000, 7000, 1000])
    tables = as_tables(np.round(key @ truth), key)
    short = lay_out(replace(case_of("iterate", **tables), solved=solved))
    assert np.abs(short.answer.values - truth).max() > 1000
    assert verdict_of(short).startswith("Caution: 20 iterations seem too few")
    assert wrong_cells(short) == []
    assert verdict_of(layout_of("iterate", **tables, iterations=100)).startswith("OK")


def test_kg_are_converted_by_formula_and_come_out_again():
    counts = pd.DataFrame({"grade": ["S", "M", "L"], "weight_kg": [60.0, 200, 90]})
    grades = pd.DataFrame({"grade": ["S", "M", "L"], "mean_kg": [0.2, 0.5, 0.9]})
    key = pd.DataFrame({"grade": ["S", "M", "L"], "1": [0.5, 0.5, 0], "2": [0, 0.5, 0.5]})
    layout = layout_of("iterate", counts=counts, grades=grades, key=key, iterations=1)
    assert np.isnan(entered(layout)["landed"]).all()
    assert entered(layout)["landed_kg"].tolist() == [60, 200, 90]
    ages = layout.results["ages"]
    assert ages["count"].tolist() == pytest.approx([300 + 200, 200 + 100])
    assert ages["weight_kg"].tolist() == pytest.approx([60 + 100, 100 + 90])
    assert ages["mean_kg"].tolist() == pytest.approx([160 / 500, 190 / 300])
    assert wrong_cells(layout) == []


def test_fish_and_kg_of_different_grades_keep_their_form_through_fill():
    counts = pd.DataFrame({"grade": ["S", "M"], "count": [300, None], "weight_kg": [None, 200]})
    grades = pd.DataFrame({"grade": ["S", "M"], "mean_kg": [0.2, 0.6]})
    key = pd.DataFrame({"grade": ["S", "M"], "1": [0.8, 0.2], "2": [0.1, 0.9]})
    case = case_of("iterate", counts=counts, grades=grades, key=key)
    again = refilled(replace(case, inputs=entered(lay_out(case))), {"iterations": 2}, "en", "old.xlsx").case
    np.testing.assert_equal([again.inputs["landed"], again.inputs["landed_kg"]], [[300, np.nan], [np.nan, 200]])
    assert lay_out(again).results["ages"]["weight_kg"].sum() == pytest.approx(260)


def test_unassigned_fish_are_reported():
    layout = of_arrays([1200, 30, 40], [[0, 0], [0.8, 0.1], [0.2, 0.9]])
    assert layout.results["ages"]["count"].sum() == pytest.approx(70)
    assert [note.text.en[:22] for note in layout.warnings() if note.code == "unassigned"] == ["1,200 fish in grade g0"]
    assert wrong_cells(layout) == []


def test_a_key_off_by_more_than_a_hundredth_names_the_age():
    notes = of_arrays([5, 5], [[0.5, 0.5, 0.5], [0.5, 0.49, 0.48]]).warnings()
    assert [note.text.en[:38] for note in notes if note.code == "key_sum"] == ["The key does not add up to 1 at age 2."]


def test_the_live_key_gives_tables_3_and_4():
    def key_of(layout):
        return next(block for block in layout.book.blocks if block.term.en == key_words.KEY.en).values

    table3, table4 = (
        pd.read_csv(SAGAMI / name, index_col=0).to_numpy() for name in ("table3_key.csv", "table4_key.csv")
    )
    in_cm = {"length_at_age": SIZES, "grades": SAGAMI / "table1_grades.csv"}
    in_kg = by_grade(1993, **in_cm, weight_a=2.51e-5, weight_b=2.972)
    assert key_of(by_grade(1993, **in_cm)) == pytest.approx(table3, abs=0.004)
    assert key_of(by_length(key_rule="density")) == pytest.approx(table4, abs=0.0012)
    printed = pd.read_csv(SAGAMI / "table1_grades.csv")["min_cm"].to_numpy()
    assert blocks_named(in_kg, key_words.GRADE_LOWER)[0].values[1:] == pytest.approx(printed[1:], abs=0.005)


def test_table5_by_length():
    printed = pd.read_csv(SAGAMI / "table5_length_iterative.csv", index_col=[0, 1]).loc[(1993, 20)]
    assert by_length(key_rule="density").results["ages"]["count"].loc[1:8].to_numpy() == pytest.approx(
        printed.to_numpy()[1:9], abs=1
    )


def test_the_inverse_key_of_hoenig_and_heisey():
    data = pd.read_csv(shared_file("peers", "alk_hoenig_heisey.csv"))
    expected = pd.read_csv(shared_file("peers", "alk_inverse_expected.csv"))["kc_prop"].to_numpy()
    layout = of_arrays(data["n_measured"], normalised(data.filter(like="age").to_numpy(float)))
    assert layout.results["ages"]["converged"].to_numpy() / data["n_measured"].sum() == pytest.approx(
        expected, abs=1e-7
    )


def test_an_age_that_underflows_leaves_no_error():
    layout = of_arrays([1000, 0], [[1, 1e-9], [0, 1]], iterations=45)
    assert layout.results["ages"]["count"].tolist() == [1000, 0]
    assert wrong_cells(layout) == []


def test_an_all_zero_year_gives_zeros_and_says_so():
    layout = of_arrays([0, 0], [[0.7, 0.1], [0.3, 0.9]])
    assert not layout.results["ages"].to_numpy().any()
    assert codes(layout) == {"no_fish"}
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
def test_the_bootstrap_is_seeded_and_never_narrower_than_low_to_high():
    ages = by_grade(1995, bootstrap=30).results["ages"]
    assert (ages["ci_low"] <= ages["low"]).all()
    assert (ages["ci_high"] > ages["high"]).all()
    assert ages.equals(by_grade(1995, bootstrap=30).results["ages"])
    assert not ages.equals(by_grade(1995, bootstrap=30, seed=2).results["ages"])


def test_the_interval_holds_the_reported_figure_and_is_never_a_point():
    layout = by_grade(1993, bootstrap=30, key_n="30,31,32,33,34,35,36,37,38,39,40")
    ages = layout.results["ages"]
    assert ((ages["count_low"] <= ages["count"]) & (ages["count"] < ages["count_high"])).all()
    assert (ages["count_high"] - ages["count_low"]).min() > 3
    assert (ages["ci_high"] - ages["ci_low"]).min() > 1
    assert "borrowed key" in layout.book.value_at(layout.first.assumptions, ())
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("of", ["count", pytest.param("ci", marks=pytest.mark.exhaustive)])
def test_the_bootstrap_carries_both_sampling_errors(of):
    def width(**options):
        ages = of_arrays([600, 400], [[0.8, 0.2], [0.2, 0.8]], bootstrap=400, **options).results["ages"]
        return (ages[f"{of}_high"] - ages[f"{of}_low"]).iloc[0]

    binomial = 2 * 1.96 * np.sqrt(1000 * 0.6 * 0.4) / (0.8 - 0.2)
    assert width() == pytest.approx(binomial, rel=0.15)
    assert width(measured=250) == pytest.approx(2 * binomial, rel=0.15)
    assert width(key_n=30) > 2 * binomial


@st.composite
def samples(draw):
    """Sparse keys of any size, with empty grades, ages that no grade holds, and counts from none to millions."""
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    classes, ages = draw(st.integers(1, 9)), draw(st.integers(1, 9))
    key = random.random((classes, ages)) ** draw(st.sampled_from([1, 4, 20])) * (random.random((classes, ages)) < 0.6)
    landed = np.round(random.random(classes) ** 3 * 10 ** draw(st.integers(0, 7))) * (random.random(classes) < 0.8)
    return landed, normalised(key)


@settings(max_examples=150)
@given(samples())
def test_fish_are_conserved_and_the_likelihood_never_falls(sample):
    landed, key = sample
    run = iterate(landed, key, 30)
    assert run.numbers.min() >= 0
    assert last_iteration(landed, key, 30) == pytest.approx(run.numbers[-1], rel=1e-9, abs=1e-9)
    assert run.numbers.sum(axis=1) + run.unassigned.sum() == pytest.approx(landed.sum(), rel=1e-12)
    limit = likelihood_limit(landed, key, run.numbers[-1])
    climb = [log_likelihood(landed, key, numbers) for numbers in (*run.numbers, limit.converged)]
    assert np.diff(climb).min() >= -1e-9 * (1 + landed.sum())
    assert (limit.low >= 0).all()
    assert ((limit.low <= limit.converged) & (limit.converged <= limit.high)).all()


@pytest.mark.parametrize("seed", range(8))
def test_low_and_high_are_the_plain_linear_programs(seed):
    random = np.random.default_rng(seed)
    key = normalised(random.random((4, 7)) ** 3)
    landed = key @ random.uniform(0, 1000, 7)
    limit = likelihood_limit(landed, key)
    low, high = ([sign * linprog(sign * row, A_eq=key, b_eq=landed).fun for row in np.identity(7)] for sign in (1, -1))
    assert (limit.low, limit.high) == (pytest.approx(low, abs=1e-4), pytest.approx(high, abs=1e-4))


@pytest.mark.exhaustive
@settings(max_examples=25)
@given(samples(), st.integers(1, 4))
def test_no_cell_is_an_error_or_differs_from_numpy(sample, iterations):
    assert wrong_cells(of_arrays(*sample, iterations=iterations)) == []


def test_a_long_list_in_a_warning_ends_between_labels():
    names = [f"grade-{number}" for number in range(100, 120)]
    counts, key = pd.DataFrame({"grade": names, "count": 5}), pd.DataFrame({"grade": names, "1": [1] + [0] * 19})
    layout = layout_of("iterate", counts=counts, key=key, iterations=1)
    assert "grade-106… are left out" in next(note.text.en for note in layout.warnings() if note.code == "unassigned")
    assert wrong_cells(layout) == []
