"""`series --aged` makes the key, improves each period, gives intervals, and names the fish that fit nowhere."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from tests.methods.series.samples import (
    AGED,
    AGED_FISH,
    AGED_LENGTHS,
    FISH,
    GRADES,
    KEY,
    LANDINGS,
    LENGTHS,
    MEANS,
    WEIGHED,
    aged_table,
    long_table,
)
from tests.methods.series.test_adding import fill, workbook
from tests.support import case_of, codes, layout_of, verdict_of, with_inputs
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

Y = np.array(FISH, dtype=float)
X = np.array([*AGED_FISH.values(), np.zeros((3, 3))], dtype=float)


def raised_by_hand(years):
    table = np.zeros((3, 3))
    for year in years:
        for grade in range(3):
            fish = X[year, grade] if X[year, grade].any() else X[years, grade].sum(axis=0)
            table[grade] += Y[year, grade] * fish / fish.sum()
    return table


def iterated_by_hand(landed, aged, table, iterations=20, k=3):
    key = table / table.sum(axis=0)
    numbers = np.ones(3)
    for _ in range(iterations):
        by_key = key * numbers / (key @ numbers)[:, None]
        numbers = landed @ ((aged + k * by_key) / (aged.sum(axis=1, keepdims=True) + k))
    return numbers


def angle(fish):
    return np.arcsin(np.sqrt(fish / fish.sum()))


def ages_of(**options):
    return layout_of("series", **({"counts": LANDINGS, "aged": AGED, "spare_rows": 0} | options)).results["ages"]


def said(**options):
    drafted = draft_case(METHODS["series"], {"counts": LANDINGS, "iterations": 1, **options}, "en")
    return " ".join([*drafted.notes, *(warning.text.en for warning in drafted.warnings)]), lay_out(drafted.case)


@pytest.fixture(scope="module")
def built():
    case = case_of("series", counts=WEIGHED, aged=AGED, grades=MEANS, spare_rows=1)
    return case, lay_out(case)


@pytest.fixture(scope="module")
def ages():
    return ages_of()


def test_the_key_is_raised_and_each_period_has_its_own_fish(ages):
    table = raised_by_hand([0, 1, 2])
    for row, year in enumerate(range(2001, 2005)):
        assert ages["reported"][year].tolist() == pytest.approx(iterated_by_hand(Y[row], X[row], table))
        assert ages["count"][year].tolist() == pytest.approx(iterated_by_hand(Y[row], 0 * X[row], table))


def test_a_period_with_aged_fish_has_the_interval_of_their_sampling_error(ages):
    table = raised_by_hand([0, 1, 2])
    n = X[1].sum(axis=1, keepdims=True)  # 2002 has none of the largest grade
    p = (X[1] + 3 * table / table.sum(axis=1, keepdims=True)) / (n + 3)
    w = Y[1] / Y[1].sum()
    s = w @ p
    h = 1.96 * np.sqrt(w**2 @ (p * (1 - p) / np.maximum(n, 1)) / (4 * s * (1 - s)))
    middle = angle(ages["reported"][2002].to_numpy())
    assert ages["low"][2002].tolist() == pytest.approx(np.sin(middle - h) ** 2 * Y[1].sum())
    assert ages["high"][2002].tolist() == pytest.approx(np.sin(middle + h) ** 2 * Y[1].sum())


def test_a_period_with_none_has_the_interval_of_the_keys_errors(ages):
    errors = []
    for year in range(3):
        others = [other for other in range(3) if other != year]
        own = np.zeros((3, 3))
        for grade in range(3):
            fish = X[year, grade] if X[year, grade].any() else X[:, grade].sum(axis=0)
            own[grade] = Y[year, grade] * fish / fish.sum()
        errors.append(angle(iterated_by_hand(Y[year], 0 * X[year], raised_by_hand(others))) - angle(own.sum(axis=0)))
    h = stats.t.ppf(0.975, 3) * np.sqrt(np.mean(np.square(errors), axis=0))
    middle = angle(ages["reported"][2004].to_numpy())
    assert ages["high"][2004].tolist() == pytest.approx(np.sin(middle + h) ** 2 * Y[3].sum())


def test_with_two_aged_periods_the_others_are_told_what_would_give_an_interval():
    layout = layout_of("series", counts=LANDINGS, aged=AGED.query("year < 2003"), iterations=2)
    assert layout.results["ages"]["low"].notna().groupby("year").all().tolist() == [True, True, False, False]
    assert "no_interval" in codes(layout) and verdict_of(layout).startswith("OK")


def test_a_given_key_stays_and_without_aged_fish_every_figure_is_the_papers():
    paper = ages_of(key=KEY, aged=None, iterations=4)
    ours = ages_of(key=KEY, aged=AGED.query("year == 2001"), iterations=4)
    assert ours["count"].tolist() == pytest.approx(paper["count"].tolist(), rel=1e-12)
    assert ours["reported"].drop(2001).tolist() == pytest.approx(paper["count"].drop(2001).tolist(), rel=1e-12)
    assert ours["reported"][2001].tolist() != pytest.approx(paper["count"][2001].tolist(), rel=0.01)
    assert paper[["low", "high"]].isna().all(axis=None)


def test_with_many_aged_fish_it_is_the_age_length_key():
    ages = ages_of(key=KEY, aged=AGED.assign(count=AGED["count"] * 1e6), iterations=1)
    assert ages["reported"][2001].tolist() == pytest.approx(Y[0] @ X[0] / 10, rel=1e-5)


def test_a_workbook_of_kg_opens_on_them_and_they_balance(built):
    _, layout = built
    places = {
        block.name: layout.book.places[block].row
        for block in layout.book.blocks
        if block.name in ("kg", "fish") and block.rule
    }
    assert places["kg"] < 10 < places["fish"]
    kg = layout.results["ages"]["weight_kg"].groupby("year").sum()
    assert kg.tolist() == pytest.approx(WEIGHED.groupby("year")["weight_kg"].sum().tolist())
    assert layout.results["periods"]["aged"].tolist() == [30, 20, 30, 0]
    assert verdict_of(layout).startswith("OK")


def test_the_borrowed_intervals_outlast_a_typed_year_but_not_a_change_of_aged_fish(built):
    case, layout = built
    year = np.array(case.inputs["year"])
    kg = np.array(case.inputs["kg"])
    year[4] = 2005
    kg[4] = kg[2] + 5
    typed = lay_out(with_inputs(case, layout, {"year": year, "kg": kg}))
    assert typed.results["ages"]["low"][2005].notna().all()
    changed = lay_out(with_inputs(case, layout, {"aged_counts": case.inputs["aged_counts"] * 2}))
    assert changed.results["ages"]["low"][2004].isna().all() and changed.results["ages"]["low"][2003].notna().all()
    assert "stale" in codes(changed)


def test_lengths_with_no_aged_fish_take_the_ages_of_the_nearest():
    ages = ages_of(counts=LENGTHS, aged=AGED_LENGTHS, key_weight=0, iterations=1)
    aged = np.array([[6, 0, 0], [5, 1, 0], [2, 4, 0], [0, 5, 2], [0, 1, 5], [0, 1, 5]])
    assert ages["reported"].groupby("year").sum().tolist() == pytest.approx(LENGTHS.groupby("year")["count"].sum())
    assert ages["reported"][2002, 1] == pytest.approx(LENGTHS["count"][6:12] @ (aged[:, 0] / aged.sum(axis=1)))


def test_lengths_become_grades_by_the_limits(ages):
    by_length = AGED.assign(length_cm=AGED["grade"].map({"小": 19, "中": 24, "大": 30})).drop(columns="grade")
    found = ages_of(aged=by_length, grades=pd.DataFrame({"grade": GRADES, "min_cm": [None, 24, 30]}))
    pd.testing.assert_frame_equal(found, ages)


def test_dated_fish_fall_into_fiscal_years():
    counts = long_table(FISH[:2], GRADES, date=["2001-06-01", "2002-06-01"])
    aged = AGED.query("year == 2001").drop(columns="year").assign(date="2002-03-31")
    layout = layout_of("series", counts=counts, aged=aged, period="fiscal-year", iterations=1)
    assert layout.results["periods"]["aged"].to_dict() == {2001: 30, 2002: 0}


def test_only_the_fish_of_the_stock_are_used():
    both = pd.concat([AGED.assign(species="マダイ"), AGED.assign(species="チダイ", age=3)])
    words, layout = said(counts=LANDINGS.assign(species="マダイ"), aged=both)
    assert "the other 80 are not" in words and layout.results["periods"]["aged"].sum() == 80


def with_fish(**fish):
    return pd.concat(
        [AGED, pd.DataFrame([{"year": 2003, "grade": "大", "age": 3, "count": 1} | fish])], ignore_index=True
    )


ADDED_ROW = f"row {len(AGED) + 2}"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"aged": with_fish(grade="特大")}, f"{ADDED_ROW}: the aged fish's grade 特大"),
        ({"aged": with_fish(age=0), "key": KEY}, f"{ADDED_ROW}: the age 0 is none"),
        ({"aged": with_fish(age=2.5)}, f"{ADDED_ROW}: the age 2.5 is none"),
        ({"aged": AGED, "counts": LANDINGS.assign(month=4), "period": "quarter"}, "row 2: this aged fish has no month"),
        ({"aged": AGED_LENGTHS}, "row 2: this aged fish has no grade"),
        ({"aged": AGED.assign(species="チダイ"), "counts": LANDINGS.assign(species="マダイ")}, "are of チダイ"),
        ({"aged": AGED, "linked": True}, "linked estimate cannot"),
    ],
)
def test_aged_fish_that_fit_nowhere_are_refused_by_their_row(options, words):
    with pytest.raises(InputError, match=words):
        said(**options)


def test_fish_of_a_year_with_no_landings_are_named_and_kept():
    words, layout = said(aged=with_fish(year=2010))
    assert f"{ADDED_ROW}: 1 aged fish of 2010 are not used" in words
    assert "No. 9 of the aged fish is not used" in verdict_of(layout)


def test_a_code_is_no_age():
    words, layout = said(aged=with_fish(age=99))
    assert ADDED_ROW in words and "99" in words
    assert layout.results["ages"].index.unique("age").tolist() == [1, 2, 3]
    assert not verdict_of(layout).startswith("OK")


def test_old_fish_join_the_plus_group_and_an_age_with_none_keeps_its_column():
    words, layout = said(aged=with_fish(age=5), ages="1-3+")
    assert f"{ADDED_ROW}: 1 aged fish older than 3" in words
    assert layout.results["periods"]["aged"][2003] == 31
    assert ages_of(aged=with_fish(age=5), iterations=1)["reported"][2003].gt(0).tolist() == [True] * 3 + [False, True]


def test_a_rare_old_age_that_the_key_would_inflate_is_named():
    many = AGED.assign(count=AGED["count"] * 5)
    aged = pd.concat([many, with_fish(age=4)[-1:]])
    assert "Age 4 rests on few" in verdict_of(layout_of("series", counts=LANDINGS, aged=aged))
    assert verdict_of(layout_of("series", counts=LANDINGS, aged=aged, ages="1-3+")).startswith("OK")


@pytest.mark.parametrize(("last", "is_old"), [(2006, False), (2007, True)])
def test_a_key_grows_old_three_years_after_the_last_ageing(last, is_old):
    years = range(1996, last + 1)
    counts = long_table([np.add(FISH[year % 4], year % 7) for year in years], GRADES, year=years)
    layout = layout_of("series", counts=counts, aged=AGED, iterations=2)
    assert ("2007 is over 3 years after the last aged fish" in verdict_of(layout)) == is_old
    assert "distant_key" in codes(layout)


def aged_workbook(**options):
    return workbook(**({"key": None, "aged": AGED.query("year < 2003")} | options))


def test_fill_adds_a_years_aged_fish_with_its_landings():
    drafted = fill(aged_workbook(counts=LANDINGS[:6]), counts=LANDINGS[6:], aged=AGED.query("year == 2003"))
    pd.testing.assert_frame_equal(lay_out(drafted.case).results["ages"], ages_of(grades=MEANS, iterations=2))
    assert "Aged fish added for 2003." in drafted.notes


@pytest.mark.parametrize(
    ("fish", "flags", "expected"),
    [
        (AGED, {}, [30, 20, 30]),
        (aged_table({2002: [[0, 2, 5]]}, ["大"]), {}, [30, 27, 0]),
        (aged_table({2002: [[2, 1, 0]]}, ["小"]), {"add": True}, [30, 23, 0]),
        (aged_table({2002: [[2, 1, 0]]}, ["小"]), {"replace": True}, [30, 3, 0]),
    ],
)
def test_fill_completes_a_periods_aged_fish_and_counts_none_twice(fish, flags, expected):
    assert lay_out(fill(aged_workbook(), aged=fish, **flags).case).results["periods"]["aged"].tolist() == expected


def test_fill_lets_fewer_aged_fish_replace_more_only_if_told():
    with pytest.raises(InputError, match=r"20 aged fish of 2002, and these 3 .* --add .* --replace"):
        fill(aged_workbook(), aged=aged_table({2002: [[2, 1, 0]]}, ["小"]))


def test_fill_brings_aged_fish_to_a_typed_key_and_keeps_a_plus_group():
    typed = fill(workbook(), aged=AGED).case
    assert typed.settings["key"] == "typed" and typed.inputs["key_weight"] == 3
    pooled = fill(aged_workbook(ages="1-3+", key_weight=2), aged=with_fish(age=5).query("year == 2003")).case
    assert pooled.settings["ages"] == 3 and pooled.inputs["age_or_older"][2] and pooled.inputs["key_weight"] == 2


def test_fill_refuses_typed_aged_fish_that_have_no_grade():
    old = aged_workbook()
    old.inputs["aged_grade"][1] = ""
    with pytest.raises(InputError, match=r"no\. 2 of the aged fish lacks"):
        fill(old, counts=LANDINGS[9:])


def test_an_undated_table_of_counts_makes_the_key_and_stays_when_dated_fish_come():
    pooled = X.sum(axis=0)
    pivot = pd.DataFrame({"銘柄": GRADES, "1歳": pooled[:, 0], "2歳": pooled[:, 1], "3歳以上": pooled[:, 2]})
    old = workbook(counts=LANDINGS, key=None, aged=pivot)
    layout = lay_out(old)
    table = Y.sum(axis=0)[:, None] * pooled / pooled.sum(axis=1, keepdims=True)
    assert layout.results["ages"]["reported"][2001].tolist() == pytest.approx(
        iterated_by_hand(Y[0], 0 * X[0], table, 2)
    )
    assert verdict_of(layout).startswith("OK") and "aged_undated" in codes(layout)
    later = lay_out(fill(old, aged=AGED.query("year == 2003")).case)
    assert later.results["periods"]["aged"].tolist() == [0, 0, 30, 0]
    assert "No. 1, 2, 3 of the aged fish has no year" in verdict_of(later)


def test_aged_fish_typed_by_year_do_not_become_those_of_january():
    with pytest.raises(InputError, match="Give them all again with --aged"):
        fill(aged_workbook(), counts=LANDINGS[:9].assign(month=1), period="month")


def test_a_year_whose_fish_were_all_read_a_year_older_is_named():
    twice = AGED.assign(count=2 * AGED["count"])
    assert "ages_shifted" not in codes(said(aged=twice)[1])
    shifted = twice.assign(age=twice["age"] + (twice["year"] == 2003))
    (warning,) = (one for one in said(aged=shifted)[1].warnings() if one.code == "ages_shifted")
    assert warning.text.en.startswith("In 2003 the aged fish")


def test_one_stray_plus_mark_does_not_cut_off_the_older_ages():
    words, layout = said(aged=with_fish(age="2+"))
    assert layout.results["ages"].index.unique("age").tolist() == [1, 2, 3]
    assert ADDED_ROW in words
