"""The checks on inputs that many methods share, on the Sagami data, by NumPy and by formulas."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from tests.methods.iterate.samples import KEY
from tests.methods.iterate.samples import LANDINGS as COUNTS
from tests.support import EXAMPLES, case_of, codes, described, edited, entered, layout_of
from workbook_engine import audit, build
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.xlsx.engines import recalculate

SAGAMI = EXAMPLES / "sagami"
LANDINGS = {"counts": SAGAMI / "table3_landings.csv", "year": 1995}
SIZES = {"length_at_age": SAGAMI / "table2_length_at_age.csv"}
MEAN_KG = np.array([0.12, 0.35, 0.7, 1.1, 1.9, 3.0, 4.0, 5.0, 6.5])
OPTIONS = {
    "key": {**LANDINGS, "key": SAGAMI / "table3_key.csv"},
    "kg": {**LANDINGS, **SIZES, "grades": SAGAMI / "table1_grades.csv", "weight_a": 2.51e-5, "weight_b": 2.972},
    "lengths": {"counts": SAGAMI / "table4_lengths_1993.csv", **SIZES},
}


@cache
def right(sample):
    case = case_of("iterate", "ja", iterations=2, **OPTIONS[sample])
    case = replace(case, settings={**case.settings, "weighed": True})
    return case, entered(lay_out(replace(case, solved={})))


def typed(sample, change):
    case, inputs = right(sample)
    return lay_out(replace(case, inputs={**inputs, **change(inputs)}, solved={}))


def gravest(layout):
    return next((notice.code for notice in layout.raised(Level.ERROR, Level.WAITING, Level.CAUTION)), None)


def put(values, at, value):
    changed = np.array(values)
    changed[at] = value
    return changed


def times(name, factor):
    return lambda x: {name: x[name] * factor}


def swapped(first, second):
    return lambda x: {first: x[second], second: x[first]}


def backwards(*names):
    return lambda x: {name: x[name][::-1] for name in names}


def in_kg(x, kg=1, mean=MEAN_KG):
    return {"landed": x["landed"] * np.nan, "landed_kg": x["landed"] * MEAN_KG * kg, "mean_kg": mean}


SLIPS = {
    "a grade twice": ("key", lambda x: {"grade": put(x["grade"], 3, " 小　")}, "repeated_grade"),
    "a grade in two cases": ("key", lambda x: {"grade": put(x["grade"], [3, 4], ["M", "m"])}, "repeated_grade"),
    "a blank count": ("key", lambda x: {"landed": put(x["landed"], 4, np.nan)}, "blank_count"),
    "no grade": ("key", lambda x: {"grade": put(x["grade"], 4, "")}, "nameless_grade"),
    "kg as fish": ("key", times("landed", MEAN_KG), "fractional_fish"),
    "percent as fish": ("key", lambda x: {"landed": np.round(x["landed"] / 67.07, 1)}, "percent_as_fish"),
    "a count ten times": ("key", lambda x: {"landed": put(x["landed"], 2, 14300)}, "poor_fit"),
    "counts reversed": ("key", backwards("landed"), "mostly_old"),
    "key by grade": ("key", lambda x: {"key": x["key"] / x["key"].sum(axis=1, keepdims=True)}, "key_by_class"),
    "key transposed": (
        "key",
        lambda x: {"key": np.hstack([x["key"].T[:9], np.full((9, 2), np.nan)])},
        "key_by_class",
    ),
    "grades of the key reversed": ("key", backwards("key"), "key_reversed"),
    "ages of the key reversed": ("key", lambda x: {"key": x["key"][:, ::-1]}, "key_reversed"),
    "two ages swapped": ("key", lambda x: {"key": x["key"][:, [0, 1, 3, 2, *range(4, 11)]]}, "key_out_of_step"),
    "an age ten times": ("key", times("key", put(np.ones(11), 3, 10)), "key_above_one"),
    "a typo in the key": ("key", lambda x: {"key": put(x["key"], (2, 3), 0.257)}, "key_sum"),
    "a blank age": ("key", times("key", put(np.ones(11), 5, np.nan)), "skipped_age"),
    "kg and no mean weight": ("key", lambda x: in_kg(x, mean=put(MEAN_KG, 2, np.nan)), "no_mean_weight"),
    "mean weight in g": ("key", lambda x: in_kg(x, mean=MEAN_KG * 1000), "heavy_fish"),
    "tonnes": ("key", lambda x: in_kg(x, kg=0.001), "under_one_fish"),
    "fish and kg differ": ("key", lambda x: in_kg(x, kg=10) | {"landed": x["landed"]}, "weights_differ"),
    "mean weight ten times": ("kg", lambda x: in_kg(x, mean=put(MEAN_KG, 1, 3.5)), "weight_outside_grade"),
    "limits in g": ("kg", times("grade_begins", 1000), "one_class"),
    "limits in cm": ("kg", lambda x: {"grade_begins": (x["grade_begins"] / 2.51e-5) ** (1 / 2.972)}, "one_class"),
    "limits reversed": ("kg", backwards("grade_begins"), "bad_grades"),
    "a for grams": ("kg", times("weight_a", 1000), "impossible_weight"),
    "a for mm": ("kg", times("weight_a", 10**-2.972), "impossible_weight"),
    "a and b swapped": ("kg", swapped("weight_a", "weight_b"), "bad_input"),
    "length at age in mm": ("kg", lambda x: {"mean": x["mean"] * 10, "sd": x["sd"] * 10}, "one_class"),
    "mean and SD swapped": ("kg", swapped("mean", "sd"), "sd_above_mean"),
    "means reversed": ("kg", backwards("mean"), "mean_falls"),
    "CV as SD": ("kg", lambda x: {"sd": x["sd"] / x["mean"]}, "narrow_sd"),
    "CV in percent as SD": ("kg", lambda x: {"sd": 100 * x["sd"] / x["mean"]}, "wide_sd"),
    "limits swapped": ("lengths", swapped("lower", "upper"), "bad_classes"),
    "lengths reversed": ("lengths", backwards("lower", "upper", "measured"), "bad_classes"),
    "no limits": ("lengths", lambda x: {end: put(x[end], -1, np.nan) for end in ("lower", "upper")}, "bad_classes"),
    "lengths in percent": ("lengths", times("measured", 100 / 1674), "percent_as_fish"),
    "a blank length": ("lengths", lambda x: {"measured": put(x["measured"], 25, np.nan)}, "blank_count"),
    "lengths in mm": ("lengths", lambda x: {end: x[end] * 10 for end in ("lower", "upper")}, "wrong_unit"),
    "means in mm": ("lengths", times("mean", 10), "wrong_unit"),
    "all in m": ("lengths", lambda x: {n: x[n] / 100 for n in ("lower", "upper", "mean", "sd")}, "odd_lengths"),
}
VALID = {
    "percent": ("key", times("key", 100)),
    "counts": ("key", times("key", 1000 * np.arange(1, 12))),
    "large to small": ("key", backwards("grade", "landed", "key")),
    "old to young": ("key", lambda x: {"age": x["age"][::-1], "key": x["key"][:, ::-1]}),
    "kg": ("kg", in_kg),
    "shrimp": ("lengths", lambda x: {name: x[name] / 10 for name in ("lower", "upper", "mean", "sd")}),
    "tuna": ("lengths", lambda x: {name: x[name] * 4 for name in ("lower", "upper", "mean", "sd")}),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_named(slip):
    sample, change, code = SLIPS[slip]
    assert gravest(typed(sample, change)) == code


@pytest.mark.parametrize("form", VALID)
def test_odd_but_valid_input_gives_the_same_figures(form):
    sample, change = VALID[form]
    layout, plain = typed(sample, change), typed(sample, lambda _: {})
    assert codes(layout) == codes(plain)
    assert layout.results["ages"]["count"].to_dict() == pytest.approx(plain.results["ages"]["count"].to_dict())


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", [*{code: name for name, (_, _, code) in SLIPS.items()}.values(), *list(VALID)[:5]])
def test_the_formulas_find_the_same(name):
    layout = typed(*(SLIPS | VALID)[name][:2])
    judged = [layout.first.verdict, layout.first.figure] if layout.raised(Level.ERROR) else None
    assert described(mismatches(layout.book, recalculate(as_bytes(layout), "formualizer"), judged)) == []


def test_a_grade_twice_fails_an_audit(tmp_path):
    path = tmp_path / "twice.xlsx"
    build("iterate", path, lang="en", iterations=1, **OPTIONS["key"])
    path.write_bytes(edited(path.read_bytes(), lambda book: book["Input"].cell(9, 2, "小小 ")))
    report = audit(path)
    assert report.findings
    assert "twice" in str(report)


def test_a_file_with_the_key_in_fish_builds_as_its_shares_do():
    in_fish = KEY.assign(**{age: (KEY[age] * fish).round() for age, fish in zip("123", (20, 50, 30), strict=True)})
    ours, plain = (layout_of("iterate", counts=COUNTS, key=key, iterations=2).answer.values for key in (in_fish, KEY))
    assert ours == pytest.approx(plain)


@pytest.mark.parametrize("sums", [100, (20, 50, 30), (95, 108, 100), (20.5, 3.3, 1234.5)])
def test_fill_keeps_a_key_as_it_was_typed(sums):
    case = case_of("iterate", counts=COUNTS, key=KEY, iterations=1)
    inputs = entered(lay_out(case)) | {"key": case.inputs["key"] * sums}
    again = refilled(replace(case, inputs=inputs), {"counts": COUNTS}, "en", "old.xlsx").case
    assert again.inputs["key"] == pytest.approx(inputs["key"], rel=1e-14)
