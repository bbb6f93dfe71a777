"""`series`: the published table, the linked estimate, weights, and the periods that are marked."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.methods.series.samples import FISH, GRADES, KEY, LANDINGS, LENGTHS, MEANS, SIZES, WEIGHT, long_table
from tests.support import (
    EXAMPLES,
    case_of,
    codes,
    described,
    layout_of,
    padded_into,
    shared_file,
    typed_into,
    verdict_of,
    wrong_cells,
)
from workbook_engine.book.compare import mismatches
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.building.earlier_results import offered_frame
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.methods.iterate.demo import to_printed_digit

SAGAMI = {"counts": EXAMPLES / "sagami/table3_landings.csv", "key": EXAMPLES / "sagami/table3_key.csv"}
SAGAMI_KG = [0.14, 0.35, 0.7, 1.1, 1.9, 3.0, 4.0, 5.0, 6.6]


@pytest.fixture(scope="module")
def sagami():
    return case_of("series", **SAGAMI, months="1997=5")


def marks(layout):
    block = layout.first.sections[0].columns[0]
    years = block.axes[0].labels.values
    return {int(year): word for year, word in zip(years, layout.book.values(block), strict=True) if word}


def grave(layout):
    return {notice.code for notice in layout.raised(Level.ERROR, Level.WAITING) or layout.raised(Level.CAUTION)}


def test_one_workbook_gives_table_5_and_marks_the_five_months_of_1997(sagami):
    layout = lay_out(sagami)
    printed = pd.read_csv(EXAMPLES / "sagami/table5_grade_iterative.csv", dtype=str).query("iteration == '20'")
    ages = layout.results["ages"]
    assert len(ages) == 5 * 11
    for _, row in printed.iterrows():
        assert all(to_printed_digit(ages["count"][int(row["year"]), age], row[str(age)]) for age in range(11))
    linked = [12.31, 1331.24, 842.50, 1584.17, 1854.50, 516.30, 282.84, 223.70, 87.04, 130.33, 70.06]
    assert ages["linked"][1993].round(2).tolist() == linked
    assert grave(layout) == {"running_period"}
    assert marks(layout) == {1994: "loose fit", 1997: " (Jan-May)※"}
    assert layout.book.values(layout.first.chart.x)[4] == "1997 (Jan-May)"
    paragraph = layout.book.value_at(layout.first.paragraph, ())
    assert "from 1993 to 1997 (Jan-May)" in paragraph and "The latest whole year is 1996." in paragraph
    assert f"Of {ages['count'][1996].sum():,.0f} fish" in paragraph


def test_without_its_months_the_papers_last_year_is_questioned():
    assert grave(layout_of("series", **SAGAMI, iterations=8)) == {"last_year_low"}


def test_a_total_catch_raises_the_fish_and_kg_of_its_year_alone():
    options = {"counts": LANDINGS, "key": KEY, "grades": MEANS, "iterations": 2}
    landed = layout_of("series", **options).results
    total = pd.DataFrame({"year": [2002], "weight_kg": 1.5 * landed["periods"]["weight_kg"][2002]})
    layout = layout_of("series", **options, total_catch=total)
    columns = ["reported", "weight_kg"]
    times = layout.results["ages"][columns] / landed["ages"][columns]
    assert times.to_numpy() == pytest.approx(np.repeat([1, 1.5, 1, 1], 3)[:, None] * [1, 1])
    assert "same ages" in layout.book.value_at(layout.first.assumptions, ())
    assert "2002" in layout.book.value_at(layout.first.paragraph, ())


def test_typed_months_that_are_missing_from_a_year_are_passed_on():
    case = case_of(
        "series",
        counts=long_table(FISH, GRADES, year=2001 * np.ones(4, int), month=[3, 6, 9, 12]),
        key=KEY,
        period="quarter",
        iterations=1,
        spare_rows=5,
    )
    inputs = {name: np.array(case.inputs[name], dtype=float) for name in ("year", "part", "fish")}
    inputs["year"][4:] = [2002] * 4 + [2003]
    inputs["part"][4:] = [1, 2, 3, 4, 1]
    inputs["fish"][[4, 6, 7, 8]] = FISH[::-1]
    case = replace(case, inputs=case.inputs | inputs)
    carried = offered_frame(case, lay_out(case), "catch").attrs["carried"]
    assert {"years_uneven", "running_period"} <= {one["code"] for one in carried}


@pytest.mark.parametrize(
    ("first", "last", "paper", "linked"),
    [(2003, 2019, 12.89, 12.27), (2003, 2007, 12.33, 13.72), (2008, 2012, 11.92, 8.97), (2013, 2019, 13.98, 13.67)],
)
def test_the_error_on_lingcod_of_known_age(first, last, paper, linked):
    fish = pd.read_csv(shared_file("peers", "known_ages_lingcod.csv"))
    fish["grade"] = [f"g{at}" for at in np.searchsorted(np.arange(25, 86, 10), fish["length_cm"])]
    key = fish.pivot_table("count", "grade", "age", "sum", fill_value=0).rename(columns=str)
    fish = fish[fish["year"].between(first, last)]
    counts = fish.groupby(["year", "grade"], as_index=False)["count"].sum()
    ages = layout_of("series", counts=counts, key=(key / key.sum()).reset_index()).results["ages"]
    truth = fish.pivot_table("count", "year", "age", "sum", fill_value=0)
    for column, expected in (("count", paper), ("linked", linked)):
        wrong = (ages[column].unstack() - truth).abs().sum(axis=1) / 2 / truth.sum(axis=1)
        assert round(100 * wrong.mean(), 2) == expected


@pytest.mark.parametrize("seed", range(3))
def test_each_period_is_iterate_and_keeps_its_fish_and_kg(seed):
    random, years = np.random.default_rng(seed), [1999, 2000, 2002, 2003]
    fish = random.integers(0, 900, (4, 3)) * (random.random((4, 3)) > 0.15)
    counts = long_table(fish, GRADES, year=years)
    counts["weight_kg"] = (counts["count"] * np.tile(MEANS["mean_kg"], 4) * random.uniform(0.9, 1.1, 12)).round(1)
    layout = layout_of("series", counts=counts, key=KEY, iterations=4, linked=bool(seed % 2))
    ages, totals = layout.results["ages"], counts.groupby("year")[["count", "weight_kg"]].sum()
    sums = ages.groupby("year").sum()
    assert sums[["count", "linked", "weight_kg"]].to_numpy() == pytest.approx(totals.to_numpy()[:, [0, 0, 1]])
    assert ages["reported"].equals(ages["linked" if seed % 2 else "count"])
    assert (ages["mean_kg"].fillna(0) * ages["reported"]).tolist() == pytest.approx(ages["weight_kg"].tolist())
    alone = layout_of("iterate", counts=counts, key=KEY, iterations=4, year=2002).results["ages"]["count"]
    assert ages["count"][2002].tolist() == pytest.approx(alone.tolist(), rel=1e-12)
    assert wrong_cells(layout) == []


def test_kg_stay_kg_in_the_yellow_cells_and_are_shared_as_their_fish():
    key = pd.DataFrame({"grade": ["S", "L"], "1": [1, 0], "2": [0.5, 0.5]})
    counts = pd.DataFrame({"year": 2020, "grade": ["S", "L"], "weight_kg": [150.0, 200.0]})
    grades = pd.DataFrame({"grade": ["S", "L"], "mean_kg": [0.5, 2.0]})
    case = case_of("series", counts=counts, key=key, grades=grades, iterations=1, spare_rows=0)
    assert np.isnan(case.inputs["fish"]).all() and case.inputs["kg"].tolist() == [[150, 200]]
    ages = lay_out(case).results["ages"]  # of 300 small fish, two thirds go to age 1
    assert ages[["count", "weight_kg", "mean_kg"]].to_numpy() == pytest.approx(
        np.array([[200, 100, 0.5], [200, 250, 1.25]])
    )


def test_lengths_weigh_what_the_curve_gives():
    results = layout_of("series", counts=LENGTHS, length_at_age=SIZES, **WEIGHT, iterations=2).results
    kg = (LENGTHS["count"] * WEIGHT["weight_a"] * LENGTHS["length_cm"] ** WEIGHT["weight_b"]).groupby(LENGTHS["year"])
    assert results["periods"]["weight_kg"].tolist() == pytest.approx(kg.sum().tolist())


@pytest.mark.parametrize(
    ("period", "expected"),
    [
        ("year", {2001: 675, 2002: 1620}),
        ("fiscal-year", {2001: 1490, 2002: 805}),
        ("quarter", {(2001, 4): 675, (2002, 1): 815, (2002, 2): 805}),
        ("month", {(2001, 11): 675, (2002, 3): 815, (2002, 4): 805}),
    ],
)
def test_records_fall_into_their_periods(period, expected):
    counts = long_table(FISH[:3], GRADES, date=["2001-11-05", "2002-03-31", "2002-04-01"])
    results = layout_of("series", counts=counts, key=KEY, period=period, iterations=1).results
    assert results["periods"]["count"].to_dict() == pytest.approx(expected)


def test_a_missing_year_and_a_part_of_a_year_are_queried():
    assert "2002" in verdict_of(layout_of("series", counts=LANDINGS.query("year != 2002"), key=KEY, iterations=1))
    months = [f"{2001 + step // 12}-{step % 12 + 1}-05" for step in range(18)]
    counts = long_table([FISH[step % 4] for step in range(18)], GRADES, date=months)
    assert "2002 (Jan-Jun) is only part" in verdict_of(layout_of("series", counts=counts, key=KEY, iterations=1))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"counts": LANDINGS.drop(columns="year")}, "no year"),
        ({"counts": LANDINGS.assign(market=["A", "B"] * 6)}, "--market"),
        ({"counts": LANDINGS.rename(columns={"count": "weight_kg"})}, "mean weight"),
        ({"counts": LANDINGS.replace({"year": {2004: 1984}}).assign(month=1), "period": "month"}, "From 1984-01 to"),
        ({"counts": LANDINGS.replace({"grade": {"大": "特大"}})}, "特大 is not in"),
        ({"counts": LANDINGS[:6], "linked": True}, "three or more years"),
        ({"counts": LANDINGS, "checked": "1999"}, "no such period"),
        ({"counts": LANDINGS, "period": "month"}, "too coarse"),
    ],
)
def test_refusals(options, words):
    with pytest.raises(InputError, match=words):
        layout_of("series", key=KEY, iterations=1, **options)


def changed(name, index, change):
    def slip(inputs):
        values = np.array(inputs[name])
        values[index] = change(values[index]) if callable(change) else change
        return {name: values}

    return slip


@pytest.mark.parametrize(
    ("slip", "code", "year"),
    [
        *(
            (changed("fish", row, lambda fish, by=by: fish * by), "total_jumps", 1993 + row)
            for row in (0, 2, 4)
            for by in (10, 0.1)
        ),
        (changed("fish", (2, 6), lambda fish: fish * 10), "odd_grade", 1995),
        (changed("fish", (3, 4), lambda fish: fish / 10), "odd_grade", 1996),
        (changed("fish", 3, lambda fish: fish[::-1]), "odd_grade", 1996),
        (changed("fish", 3, lambda fish: fish * SAGAMI_KG), "looks_like_kg", 1996),
        (changed("fish", (1, 5), np.nan), "blank_grade", 1994),
        (lambda inputs: changed("fish", 4, inputs["fish"][3])(inputs), "copied_row", 1997),
        (lambda inputs: changed("kg", 2, inputs["fish"][2] * SAGAMI_KG * 1000)(inputs), "kg_against_fish", 1995),
        (changed("year", 4, 1979), "period_order", None),
        (changed("year", 4, 2007), "period_skipped", None),
        (changed("year", 2, np.nan), "undated", None),
        (changed("mean_kg", 3, np.nan), "unweighed", None),
        (changed("mean_kg", 3, 11), "weights_out_of_order", None),
        (changed("grade", 8, ""), "unnamed_grade", None),
    ],
)
def test_a_slip_in_the_papers_data_is_named_and_its_year_marked(sagami, slip, code, year):
    inputs = {**sagami.inputs, "mean_kg": np.array(SAGAMI_KG), "months": np.full(8, 12)}
    case = replace(sagami, settings={**sagami.settings, "iterations": 8}, inputs=inputs | slip(inputs))
    layout = lay_out(case)
    assert code in grave(layout)
    if year:
        assert [marked for marked, word in marks(layout).items() if word == "CHECK"] == [year]
        checked = lay_out(replace(case, inputs=case.inputs | changed("checked", year - 1993, 1)(inputs)))
        assert grave(checked) == set()


@pytest.mark.exhaustive
@pytest.mark.parametrize("seed", range(4))
def test_the_cells_agree_with_numpy_whatever_is_typed(seed):
    """Blanks, zeros, skipped years, spikes and grades of no age, so that every check is met both ways."""
    random = np.random.default_rng(seed)
    case = blank_case(METHODS["series"], {"periods": 8, "classes": 5, "ages": "0-3", "iterations": 3}, "ja")
    fish = np.round(random.lognormal(5, 1.3, (8, 5))) * random.choice([1, 0, np.nan], (8, 5), p=[0.85, 0.07, 0.08])
    fish[random.integers(8)] = np.nan
    kg = np.round(random.lognormal(4, 1, (8, 5)), 1) * random.choice([1, np.nan], (8, 5), p=[0.2, 0.8])
    key = np.array([[0.8, 0.1, 0, 0], [0.2, 0.6, 0.1, 0], [0, 0.3, 0.6, 0.2], [0, 0, 0.3, 0.8], [0, 0, 0, 0]])
    inputs = {"year": 2000 + np.cumsum(random.choice([1, 2], 8, p=[0.9, 0.1])), "fish": fish, "kg": kg, "key": key}
    inputs |= {
        "grade": list("abcde"),
        "mean_kg": [0.1, 0.3, 0.8, 2, 5],
        "checked": random.choice([1, np.nan], 8, p=[0.2, 0.8]),
    }
    layout = lay_out(replace(case, inputs={**case.inputs, **inputs, "linked": seed % 2}))
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
def test_the_full_template_typed_into_with_a_blank_year(sagami, calc):
    empty_case = blank_case(METHODS["series"], {}, "ja")
    empty = lay_out(empty_case)
    assert [empty_case.settings[name] for name in ("periods", "grades", "ages")] == [30, 20, 15]
    inputs = padded_into(empty, {**sagami.inputs, "mean_kg": SAGAMI_KG, "months": np.full(5, 12)})
    kg = inputs["fish"][4] * inputs["mean_kg"]
    inputs["fish"][[2, 4]], inputs["kg"][4] = np.nan, kg
    layout = lay_out(replace(empty_case, inputs={**empty_case.inputs, **inputs}))
    assert described(mismatches(layout.book, calc.recalculate(typed_into(empty, inputs)))) == []
    assert verdict_of(layout).startswith("良好") and marks(layout)[1995] == "記録なし"
    ages, whole = layout.results["ages"], lay_out(sagami).results["ages"].drop(1995)
    assert ages["count"].tolist() == pytest.approx(whole["count"].tolist())
    assert ages["weight_kg"][1997].sum() == pytest.approx(np.nansum(kg))


@pytest.mark.parametrize("name", METHODS["series"].templates)
def test_a_full_template_stays_under_150_000_formulas(name):
    book = lay_out(blank_case(METHODS["series"], METHODS["series"].templates[name], "en")).book
    assert sum(block.values.size for block in book.blocks if block.formula is not None) < 150_000


@pytest.mark.exhaustive
def test_the_workbook_feeds_vpa(tmp_path):
    book = tmp_path / "series.xlsx"
    made = workbook_engine.build("series", book, counts=LANDINGS, key=KEY, grades=MEANS, iterations=2, linked=True)
    ages = made.results["ages"]
    case = case_of("vpa", catch=book, weight_at_age=book, m=0.3, terminal_f=0.5)
    assert case.inputs["catch"] == pytest.approx(ages["linked"].to_numpy().reshape(4, 3))
    assert case.inputs["plus_group"]
    layout = lay_out(case)
    assert layout.results["years"]["catch_kg"].tolist() == pytest.approx(made.results["periods"]["weight_kg"].tolist())
    assert "open_query" not in codes(layout)
    workbook_engine.build("series", book, counts=LANDINGS, key=KEY, iterations=1)
    with pytest.raises(InputError, match=r"series\.xlsx.*no landed weight for 2001"):
        case_of("vpa", catch=book, weight_at_age=book, m=0.3, terminal_f=0.5)
