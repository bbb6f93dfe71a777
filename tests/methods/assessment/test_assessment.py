"""`assessment` gives the figures of the separate methods, and follows its inputs from year to year."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.assessment.samples import (
    BIOMASS_KG,
    INDEX,
    KEY,
    LANDINGS,
    MATURITY,
    MEANS,
    RELEASES,
    SMALL,
    TUNED,
    UNTUNED,
    M,
)
from tests.support import EXAMPLES, case_of, codes, entered, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.earlier_results import as_table, offered_frame
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out

OFFICE = EXAMPLES / "office"


def summary(layout):
    return layout.results["summary"]["value"]


def verdicts(layout):
    return layout.results["verdicts"]["value"].to_dict()


def until(year, table):
    return table[table["year"] <= year]


def separately(counts, *, releases=None, **for_vpa):
    """The results of the methods one after another, each on the tables that the last one offers."""

    def step(method, **options):
        case = case_of(method, **options)
        layout = lay_out(case)
        return layout.results, lambda kind: as_table(kind, offered_frame(case, layout, kind), method)

    ages, of_series = step("series", counts=counts, key=KEY, grades=MEANS, iterations=SMALL["iterations"])
    tables = {"catch": of_series("catch"), "weight_at_age": of_series("weight-at-age")}
    stock, of_vpa = step("vpa", **tables, maturity=MATURITY, m=M, **for_vpa)
    points, _ = step("per-recruit", at_age=of_vpa("at-age"))
    level, _ = step("status", history=of_vpa("history"))
    choices = {"reference": ["f30spr", "f0.1"]}
    ahead, _ = step("forecast", at_age=of_vpa("at-age"), releases=releases, **choices)
    results = {
        "ages": ages["ages"].assign(linked=np.nan),
        "years": stock["years"],
        "forecast": ahead["years"],
        "verdicts": level["verdicts"],
    }
    if releases is not None:
        results["stocking"] = step("stocking", catch=of_vpa("catch"), releases=releases)[0]["years"]
    return results, points["summary"]["value"]


def assert_as_separately(counts, **options):
    ours = layout_of("assessment", **{**UNTUNED, "counts": counts, "spare_rows": 2, **options})
    theirs, points = separately(counts, **options)
    for name, table in theirs.items():
        pd.testing.assert_frame_equal(ours.results[name], table, rtol=1e-7, obj=name)
    assert summary(ours)[points.index].to_numpy() == pytest.approx(points.to_numpy(), rel=1e-7, nan_ok=True)
    return ours


@pytest.mark.parametrize("options", [{}, {"index": INDEX, "releases": RELEASES}], ids=["untuned", "tuned"])
def test_the_figures_are_those_of_the_separate_methods_and_near_the_truth(options):
    ours = assert_as_separately(LANDINGS, **options)
    assert ours.results["years"]["biomass_kg"].to_numpy() == pytest.approx(BIOMASS_KG, rel=0.06)
    assert summary(ours)["advice_year"] == 2020
    assert ours.answer.value * 1000 == pytest.approx(ours.results["forecast"]["catch_kg"].iloc[1])


@pytest.mark.exhaustive
@pytest.mark.parametrize("seed", range(4))
def test_any_landings_and_any_window_give_the_separate_figures_in_the_cells_too(seed):
    random = np.random.default_rng(seed)
    counts = LANDINGS.assign(weight_kg=LANDINGS["weight_kg"] * random.lognormal(0, 0.15, len(LANDINGS)))
    years = f"{2009 + random.integers(3)}-{2018 - random.integers(2)}"
    ours = assert_as_separately(counts, years=years, ages=["1-3+", "2-4+", "1-3", "1-4+"][seed])
    assert wrong_cells(ours) == []


@pytest.mark.exhaustive
def test_a_running_year_is_left_out_and_the_report_says_so():
    last = LANDINGS["year"] == 2018
    counts = LANDINGS.assign(weight_kg=LANDINGS["weight_kg"].mask(last, LANDINGS["weight_kg"] / 2))
    running = layout_of("assessment", **{**TUNED, "counts": counts, "months": "2018=6"})
    without = layout_of("assessment", **{**TUNED, "counts": until(2017, LANDINGS)})
    assert summary(running)["last_year"] == 2017
    assert summary(running)["advice_catch_kg"] == pytest.approx(summary(without)["advice_catch_kg"])
    assert "2018 cover only part of the year" in running.book.value_at(running.first.paragraph, ())
    assert "running_period" not in codes(running)

    insisted = layout_of("assessment", **{**TUNED, "counts": counts, "months": "2018=6", "last_year": 2018})
    assert "running_period" in codes(insisted)
    assert verdict_of(insisted).startswith("Caution")


@pytest.mark.exhaustive
def test_a_level_is_said_to_be_uncertain_only_where_the_interval_holds_a_boundary():
    def paragraph(**options):
        layout = layout_of("assessment", **TUNED, **options)
        return layout.book.value_at(layout.first.paragraph, ())

    assert "the level is not certain" in paragraph()
    assert "the level is not certain" not in paragraph(key_error=0, by_range=True, low_below=0, high_above=0.01)


def test_the_keys_oldest_age_is_a_plus_group_even_without_its_mark():
    unmarked = {"key": KEY.rename(columns={"4+": "4"}), "maturity": MATURITY.assign(age=[1, 2, 3, 4])}
    biomass = layout_of("assessment", **UNTUNED | unmarked).results["years"]["biomass_kg"]
    assert biomass.to_numpy() == pytest.approx(BIOMASS_KG, rel=0.06)


def test_fiscal_years_are_called_so():
    layout = layout_of("assessment", "ja", **UNTUNED | {"counts": LANDINGS.rename(columns={"year": "年度"})})
    said = " ".join(str(layout.book.value_at(block, ())) for block in layout.book.pages[0].blocks if not block.axes)
    assert all(words in said for words in ("2018年度（4月始まり）", "2020年度の予測漁獲量", "直近5年間"))
    assert not re.search(r"20\d\d年(?!度)", said.partition("出典")[0])


def test_a_chosen_last_year_is_used_and_noted():
    layout = layout_of("assessment", **UNTUNED, last_year=2016)
    assert (summary(layout)["last_year"], summary(layout)["advice_year"]) == (2016, 2018)
    assert "years_held_back" in codes(layout)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"maturity": None}, "needs --maturity"),
        ({"m": None}, "needs --m"),
        ({"last_year": 2019}, "after 2018"),
        ({"counts": until(2012, LANDINGS)}, "at least 5 whole years, and there are 4"),
        ({"counts": LANDINGS[LANDINGS["year"] != 2014]}, "2014"),
        ({"counts": LANDINGS.rename(columns={"weight_kg": "count"}), "grades": None}, "Give --grades"),
        ({"period": "month"}, "--period"),
    ],
)
def test_what_cannot_give_a_report_is_refused_with_its_cure(change, message):
    with pytest.raises(InputError, match=message):
        layout_of("assessment", **UNTUNED | change)


def saved(**options):
    """The case as reading its file would give it, and its layout."""
    case = case_of("assessment", **options)
    layout = lay_out(case)
    return replace(case, inputs=entered(layout)), layout


def filled(case, **options):
    new = refilled(case, options, "en", "old.xlsx").case
    layout = lay_out(new)
    return replace(new, inputs=entered(layout)), layout


@pytest.mark.exhaustive
def test_fill_adds_a_year_of_everything_and_keeps_the_words_and_what_was_reported():
    tables = {"counts": LANDINGS, "index": INDEX}
    earlier = {name: until(2017, table) for name, table in tables.items()} | {"releases": until(2016, RELEASES)}
    case, before = saved(**TUNED | earlier, biology="Spawns in spring.", title="Reports")
    new = {name: table[table["year"] == 2018] for name, table in tables.items()}
    case, after = filled(case, **new, releases=RELEASES[RELEASES["year"] == 2017])

    whole = layout_of("assessment", **TUNED)
    for name in ("years", "forecast", "stocking"):
        pd.testing.assert_frame_equal(after.results[name], whole.results[name], rtol=1e-7)
    assert [str(case.inputs[name]) for name in ("biology", "area", "title")] == ["Spawns in spring.", "Bay", "Reports"]
    assert verdicts(whole)["previous_basis"] == "recomputed"
    reported = {f"previous_{name}": verdicts(before)[name] for name in ("level", "trend")}
    assert reported | {"previous_basis": "reported"} == {k: v for k, v in verdicts(after).items() if "previous" in k}

    _, corrected = filled(case, m=0.25)
    assert verdicts(corrected)["previous_basis"] == "reported"


@pytest.mark.exhaustive
def test_fill_tunes_an_untuned_workbook_and_keeps_its_window():
    case, _ = saved(**UNTUNED, years="2011-2018", ages="1-3+")
    _, tuned = filled(case, index=INDEX)
    built = layout_of("assessment", **UNTUNED, years="2011-2018", ages="1-3+", index=INDEX)
    pd.testing.assert_frame_equal(tuned.results["years"], built.results["years"], rtol=1e-7)
    assert summary(tuned)["biomass_low_kg"] < summary(tuned)["biomass_kg"]


@pytest.mark.exhaustive
def test_an_index_of_the_running_year_is_kept_until_that_year_is_whole():
    case, _ = saved(**TUNED, last_year=2017)
    _, later = filled(case, last_year=2018)
    assert summary(later)["biomass_kg"] == pytest.approx(summary(layout_of("assessment", **TUNED))["biomass_kg"])


@pytest.mark.parametrize(
    ("reported", "expected"),
    [("2017:高位:増加", ["high", "increasing", "reported"]), ("2016:high:increasing", None)],
)
def test_a_report_counts_as_last_years_only_if_it_is_of_the_year_before(reported, expected):
    said = verdicts(layout_of("assessment", **UNTUNED, reported=reported))
    if expected is None:
        a_year_ago = verdicts(layout_of("status", history=history_until(2017)))
        expected = [a_year_ago["level"], a_year_ago["trend"], "recomputed"]
    assert [said[f"previous_{name}"] for name in ("level", "trend", "basis")] == expected


def history_until(year):
    years = layout_of("assessment", **UNTUNED).results["years"].reset_index()
    return until(year, years[["year", "catch_kg", "biomass_kg"]].rename(columns={"biomass_kg": "index"}))


@pytest.mark.exhaustive
def test_the_offices_gap_is_named_until_its_year_is_raised_and_the_stock_is_then_near_the_truth():
    names = {"aged": "年齢査定", "grades": "銘柄別平均体重", "maturity": "成熟率", "index": "CPUE", "releases": "放流"}
    options = {option: OFFICE / "records" / f"{name}.csv" for option, name in names.items()}
    options |= {"counts": OFFICE / "all_markets.csv", "pool_markets": True, "alias": "豆=小小", "m": 0.22}
    gapped = layout_of("assessment", "ja", **options)
    assert all(word in verdict_of(gapped) for word in ("注意", "南浦", "2018"))

    raised = layout_of("assessment", "ja", **options, total_catch=OFFICE / "total_catch.csv")
    biomass = raised.results["years"]["biomass_kg"]
    truth = pd.read_csv(OFFICE / "truth.csv", index_col="year")["biomass_kg"]
    assert verdict_of(raised).startswith("良好")
    assert biomass.index[-1] == 2023
    assert biomass.to_numpy() == pytest.approx(truth[biomass.index].to_numpy(), rel=0.15)
    assert summary(raised)["stocking_efficiency"] == pytest.approx(0.06, rel=0.2)
