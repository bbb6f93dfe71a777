"""Slips in synthetic data of a small fish, and right data that is merely odd."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.support import EXAMPLES, case_of, codes, entered, layout_of, wrong_cells
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level

SAGAMI, ASSESSMENT = EXAMPLES / "sagami", EXAMPLES / "assessment"
SIZES = pd.DataFrame({"age": [0, 1, 2], "mean_cm": [15, 19, 23], "sd_cm": [1.3, 1.4, 1.5]})
COUNTS = [9, 42, 95, 110, 98, 92, 84, 61, 44, 38, 27, 12, 3]
LENGTHS = pd.DataFrame({"length_cm": np.arange(12.5, 25), "count": COUNTS})
AGED = pd.DataFrame({"length_cm": LENGTHS["length_cm"], "age": [0] * 5 + [1] * 4 + [2] * 4, "count": 10})
GRADES = pd.DataFrame({"grade": ["S", "M", "L"], "min_cm": [0, 17, 21], "mean_kg": [0.04, 0.08, 0.14]})
KG = pd.DataFrame({"year": 2020, "grade": ["S", "M", "L"], "weight_kg": [2000, 2400, 1700]})
GROWTH, WEIGHT = {"linf": 34, "k": 0.24, "t0": -2.4, "ages": "0-3"}, {"weight_a": 1.1e-5, "weight_b": 3.02}
BY_KG = {"counts": KG, "grades": GRADES, "length_at_age": SIZES, "iterations": 3}
BY_AGE = pd.DataFrame({"age": [0, 1, 2], "count": [350, 250, 115]})
PAPER = {"counts": SAGAMI / "table3_landings.csv", "key": SAGAMI / "table3_key.csv"}
RIGHT = {
    "slice": ("slice", {"counts": LENGTHS, **GROWTH}),
    "slice paper": (
        "slice",
        {"counts": SAGAMI / "table4_lengths_1993.csv", "linf": 81.63, "k": 0.1313, "t0": -1.084, "ages": "0-10"},
    ),
    "key": ("age-length-key", {"counts": LENGTHS, "aged": AGED}),
    "iterate": ("iterate", BY_KG),
    "iterate paper": ("iterate", {**PAPER, "year": 1993}),
    "limits in kg": ("iterate", {**BY_KG, "grades": GRADES.assign(min_kg=[0, 0.057, 0.108]), **WEIGHT}),
    "series": ("series", BY_KG),
    "raise lengths": ("raise", {"counts": LENGTHS, "landed_kg": 9e4, **WEIGHT}),
    "raise ages": ("raise", {"counts": BY_AGE, "length_at_age": SIZES, "landed_kg": 9e5, **WEIGHT}),
    "status": ("status", {"history": ASSESSMENT / "synthetic_history.csv"}),
    "rates": ("per-recruit", {"at_age": ASSESSMENT / "synthetic_at_age.csv"}),
}


def times(name, factor, at=...):
    def change(cells):
        cells[name][at] *= factor

    return change


SLIPS = [
    ("slice", times("measured", 10, 3), "count_stands_out"),
    ("slice paper", lambda cells: cells.update(measured=cells["measured"][::-1]), "mostly_old"),
    ("key", times("measured", 0.1, 3), "count_stands_out"),
    ("raise lengths", times("measured", 10, 6), "count_stands_out"),
    ("iterate", times("mean_kg", 1000), "weight_outside_grade"),
    ("iterate", times("mean_kg", 10, 2), "weight_leaps"),
    ("iterate", times("landed_kg", 0.001), "few_fish"),
    ("iterate", lambda cells: cells.update(mean=[15, 15, 23]), "mean_falls"),
    ("iterate paper", lambda cells: cells.update(key=cells["key"][:, [0, 2, 1, *range(3, 11)]]), "key_out_of_step"),
    ("limits in kg", times("weight_a", np.nan), "no_weight"),
    ("series", times("mean_kg", 10), "weight_outside_grade"),
    ("series", times("mean_kg", 0.1, 0), "weight_leaps"),
    ("raise ages", times("weight_a", 10), "odd_weight"),
    ("raise ages", lambda cells: cells.update(mean=cells["mean"] / 100, sd=cells["sd"] / 100), "odd_lengths"),
    ("status", lambda cells: cells.update(catch=cells["index"], index=cells["catch"]), "catch_like_index"),
    ("status", times("catch", 1000), "catch_like_kg"),
    ("rates", times("f", 0.1, 3), "f_step"),
    ("rates", times("maturity", 0.1), "few_mature"),
]


def gravest(layout):
    return next((notice.code for notice in layout.raised(Level.ERROR, Level.WAITING, Level.CAUTION)), None)


def slipped(name, change):
    method, options = RIGHT[name]
    case = case_of(method, **options)
    cells = {key: np.array(value) for key, value in entered(lay_out(case)).items()}
    change(cells)
    return lay_out(replace(case, inputs={**case.inputs, **cells}))


@pytest.mark.parametrize("name", RIGHT)
def test_right_data_passes(name):
    method, options = RIGHT[name]
    assert gravest(layout_of(method, **options)) is None


@pytest.mark.parametrize(("name", "change", "code"), SLIPS)
def test_a_slip_is_named(name, change, code):
    assert gravest(slipped(name, change)) == code


@pytest.mark.exhaustive
@pytest.mark.parametrize(("name", "change", "code"), SLIPS)
def test_the_cells_find_the_same(name, change, code):
    assert wrong_cells(slipped(name, change)) == []


def test_a_key_may_skip_lengths_that_had_no_fish():
    key = pd.DataFrame({"lower": [10, 11, 14, 15], "upper": [11, 12, 15, 16], 0: [0.4, 0.6, 0, 0], 1: [0, 0, 0.7, 0.3]})
    counts = key[["lower", "upper"]].assign(count=[80, 120, 70, 30])
    layout = layout_of("iterate", counts=counts, key=key, iterations=3)
    assert gravest(layout) is None
    assert layout.answer.values == pytest.approx([200, 100])


def test_the_papers_one_stray_fish_is_told_of_but_no_caution():
    layout = layout_of("iterate", counts=SAGAMI / "table4_lengths_1993.csv", key=SAGAMI / "table4_key.csv")
    assert gravest(layout) is None
    assert "unassigned" in codes(layout)


def test_a_full_grade_that_lost_its_row_is_asked_for():
    landings = pd.read_csv(PAPER["counts"]).query("year == 1993 and grade != '中小'")
    assert gravest(layout_of("iterate", **PAPER | {"counts": landings})) == "blank_count"


def test_samples_in_a_series_are_a_caution_where_they_are_weighed():
    counts = LENGTHS.assign(year=2020, count=[1, *COUNTS[1:-1], 1])
    options = {"counts": counts, "length_at_age": SIZES, "iterations": 3}
    unweighed = layout_of("series", **options)
    assert gravest(unweighed) is None
    assert "like_samples" in codes(unweighed)
    assert gravest(layout_of("series", **options, **WEIGHT)) == "like_samples"


def test_a_sample_in_percent_may_be_raised_to_large_landings():
    percent = BY_AGE.assign(count=[48.9, 35.0, 16.1])
    assert gravest(layout_of("raise", **RIGHT["raise ages"][1] | {"counts": percent})) is None


def test_a_small_raising_factor_is_noted():
    assert "small_raising_factor" in codes(layout_of("raise", counts=LENGTHS, landed_kg=200, **WEIGHT))


def test_a_blank_at_age_is_not_called_a_length():
    (warning,) = slipped("raise ages", times("sampled", np.nan, 1)).warnings()
    assert "age 1" in warning.text.en


def test_a_weight_curve_that_is_asked_for_is_used_though_the_fish_were_weighed():
    fish = pd.DataFrame(
        {"番号": [1, 2, 3], "尾叉長(cm)": [20.1, 21.5, 23], "年齢": [1, 1, 2], "体重(g)": [95, 118, 150]}
    )
    by_curve = layout_of("raise", counts=fish, landed_kg=1000, weight_a=2e-5, weight_b=3)
    assert by_curve.answer.values.sum() == pytest.approx(4962.62, abs=0.01)
    assert layout_of("raise", counts=fish, landed_kg=1000).answer.values.sum() == pytest.approx(3000 / 0.363)
