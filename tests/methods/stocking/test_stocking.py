"""Mixing, efficiency and recovery."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.stocking.samples import CATCH, RELEASES, SAMPLES, WITH_RECRUITS
from tests.support import EXAMPLES, case_of, codes, layout_of, shared_file, wrong_cells
from workbook_engine import InputError, build
from workbook_engine.frame.layout import lay_out
from workbook_engine.records import read_table


def test_a_class_worked_by_hand():
    layout = layout_of("stocking", **SAMPLES["with recruits"])
    of_2017 = layout.results["years"].loc[2017]
    share = 0.08 / 0.7
    assert of_2017["stocked_recruits"] == pytest.approx(335_000 * share)  # it is age 1 in 2018
    assert of_2017["wild_recruits"] == pytest.approx(335_000 * (1 - share))
    assert of_2017["efficiency"] == pytest.approx(335_000 * share / 430_000)
    assert of_2017["recovered"] == pytest.approx((52_000 + 73_000 + 38_000) * share)  # and no plus group
    assert of_2017["recovery"] == pytest.approx(of_2017["recovered"] / 430_000)
    assert codes(layout) == set()


def test_a_partial_recovery_is_marked_and_left_out_of_the_mean():
    layout = layout_of("stocking", **SAMPLES["with recruits"])
    years = layout.results["years"]
    assert years.index[years["complete"]].tolist() == [2015, 2016, 2017, 2018, 2019]
    whole = years[years["complete"]]
    assert layout.results["summary"]["value"]["recovery"] == pytest.approx(
        whole["recovered"].sum() / whole["released"].sum()
    )
    marks = next(block for block in layout.book.blocks if block.term.en == "Recovery is partial")
    assert layout.book.values(marks) == ["lacks young ages", *[""] * 5, "still fished", "still fished", ""]


def test_without_recruits_there_is_a_recovery_and_no_efficiency():
    layout = layout_of("stocking", catch=CATCH, releases=RELEASES)
    summary = layout.results["summary"]["value"]
    assert np.isnan(summary["efficiency"])
    assert summary["recovery"] > 0
    assert codes(layout) == {"no_recruits_given"}
    assert "No efficiency is given" in layout.book.value_at(layout.first.paragraph, ())


@pytest.mark.parametrize("seed", range(4))
def test_it_finds_the_hatchery_fish_that_were_simulated(seed):
    random = np.random.default_rng(seed)
    years = np.arange(2000, 2000 + random.integers(8, 15))
    ages = random.integers(0, 3) + np.arange(random.integers(3, 6))
    released = random.uniform(3e5, 9e5, years.size)
    hatchery = released * random.uniform(0.05, 0.15, years.size)
    wild = random.uniform(1e5, 6e5, years.size)
    taken = 0.3 * 0.5 ** np.arange(ages.size)  # of the recruits, at each age
    catch = pd.DataFrame(0.0, index=pd.Index(years + ages[0], name="year"), columns=[str(age) for age in ages])
    for step, column in enumerate(catch):
        catch[column] = np.concatenate([np.full(step, 1e5), (wild + hatchery)[: years.size - step]]) * taken[step]
    catch = catch.reset_index()
    catch.attrs = {"years": catch["year"].tolist(), "recruits_by_year": (wild + hatchery).tolist()}
    marked = random.uniform(0.5, 1, years.size)
    mixing = marked * hatchery / (wild + hatchery)
    releases = pd.DataFrame({"year": years, "released": released, "mixing": mixing, "marked": marked})

    layout = layout_of("stocking", catch=catch, releases=releases)
    ours = layout.results["years"]
    np.testing.assert_allclose(ours["stocked_recruits"], hatchery)
    np.testing.assert_allclose(ours["wild_recruits"], wild)
    complete = ours["complete"].to_numpy()
    np.testing.assert_allclose(ours["recovered"][complete], hatchery[complete] * taken.sum())
    assert codes(layout) == set()
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"released": RELEASES["released"] / 1000}, "more_than_released"),
        ({"released": RELEASES["released"] * 100}, "odd_efficiency"),
        ({"released": [0, *RELEASES["released"][1:]]}, "mixing_without_release"),
        ({"release_year": [2014, 2015, 2016, 2016, *range(2018, 2023)]}, "bad_release_years"),
        ({"year": [2016, 2017, 2019, 2020, 2021, 2022, 2023]}, "bad_years"),
        ({"mixing": RELEASES["mixing"].mask(RELEASES["year"] == 2018)}, "no_mixing_for_class"),
        ({"catch": CATCH.drop(columns="year").replace(73_000, np.nan)}, "blank_catch"),
        ({"catch": CATCH.drop(columns="year") * [1, 1, 1, 1.5], "age_or_older": [0] * 4}, "like_plus_group"),
    ],
)
def test_slips_are_named(change, code):
    case = case_of("stocking", **SAMPLES["with recruits"])
    layout = lay_out(replace(case, inputs={**case.inputs, **change}))
    assert code in codes(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"catch": CATCH.drop(index=3)}, "no catch for 2019"),
        ({"releases": RELEASES.assign(marked=0.1)}, "row 2: the mixing of 2014 is above the share marked"),
        ({"releases": RELEASES.assign(year=RELEASES["year"] - 40)}, "No class with a mixing was fished"),
    ],
)
def test_tables_that_do_not_fit_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        layout_of("stocking", **{"catch": WITH_RECRUITS, "releases": RELEASES} | options)


@pytest.mark.exhaustive
def test_the_puffer_splits_into_wild_and_stocked_recruits(tmp_path):
    folder = shared_file("peers", "assessment", "puffer")
    last_f = pd.read_csv(folder / "expected_f.csv", index_col="year").iloc[-1].tolist()
    vpa = build("vpa", tmp_path / "vpa.xlsx", catch=folder / "catch.csv", m=0.25, terminal="given", last_f=last_f)
    layout = layout_of("stocking", catch=vpa.workbook, releases=folder / "stocked_share.csv")
    share = pd.read_csv(folder / "stocked_share.csv", index_col="year")["mixing"]
    recruits = pd.read_csv(folder / "expected_number.csv", index_col="year")["0"][share.index]
    years = layout.results["years"]
    np.testing.assert_allclose(years["stocked_recruits"], recruits * share, rtol=1e-6)
    np.testing.assert_allclose(years["wild_recruits"], recruits * (1 - share), rtol=1e-6)
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
def test_the_offices_efficiency_is_within_a_fifth_of_the_truth(tmp_path):
    records = EXAMPLES / "office" / "records"
    truth = pd.read_csv(EXAMPLES / "office" / "truth.csv", index_col="year")
    landings = pd.concat(read_table("counts", path).frame for path in sorted(records.glob("水揚_*.xlsx")))
    landings = landings.query("year < 2024").replace({"grade": {"豆": "小小"}})
    series = build(
        "series",
        tmp_path / "series.xlsx",
        counts=landings[["year", "month", "market", "grade", "weight_kg"]],
        pool_markets=True,
        aged=records / "年齢査定.csv",
        ages="1-6+",
        grades=records / "銘柄別平均体重.csv",
        total_catch=pd.DataFrame({"year": [2018], "weight_kg": [truth["catch_kg"][2018]]}),
    ).workbook
    vpa = build("vpa", tmp_path / "vpa.xlsx", catch=series, weight_at_age=series, m=0.22, index=records / "CPUE.csv")
    layout = layout_of("stocking", catch=vpa.workbook, releases=records / "放流.csv")
    true = truth["stocked_recruits"].loc[:2023].sum() / layout.results["years"]["released"].sum()
    assert layout.results["summary"]["value"]["efficiency"] == pytest.approx(true, rel=0.2)
    assert codes(layout) == set()
