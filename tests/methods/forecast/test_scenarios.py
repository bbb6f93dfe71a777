"""Scenarios of F, the years of the recruits, and wild and released fish kept apart."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.forecast.samples import RELEASES, SAMPLES, START, WITH_PAST
from tests.support import case_of, codes, entered, layout_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out

RECRUITS = pd.Series(WITH_PAST.attrs["recruits_by_year"], index=WITH_PAST.attrs["years"])
SSB = pd.Series(WITH_PAST.attrs["ssb_kg_by_year"], index=WITH_PAST.attrs["years"])
BY_RECRUITMENT = RELEASES.set_index(RELEASES["year"] + 1).loc[RECRUITS.index]  # they recruit at age 1
WILD = RECRUITS * (1 - BY_RECRUITMENT["mixing"])
MATURE_AT_AGE_0 = pd.DataFrame(
    {
        "age": ["0", "1", "2", "3+"],
        "f": [0.6, 0.99, 0.99, 0.99],
        "m": 1.0,
        "weight_kg": [0.02, 0.06, 0.1, 0.13],
        "maturity": [0.5, 1, 1, 1],
        "number_last": [100_000_000, 20_190_000, 2_760_000, 437_000],
        "f_last": [0.6, 0.99, 0.99, 0.99],
    }
)


def summary(layout):
    return layout.results["summary"]["value"]


def paragraph(layout):
    return layout.book.value_at(layout.first.paragraph, ())


def test_mature_fish_of_age_0_keep_a_stock_at_fmed_steady():
    layout = layout_of("forecast", at_age=MATURE_AT_AGE_0, rps=39.3, beta=1, last_year=2023)
    catch = layout.results["years"]["catch_kg"]
    assert catch.iloc[-1] == pytest.approx(catch.iloc[0], rel=0.02)
    assert codes(layout) == set()
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("seed", range(4))
def test_fishing_at_fmed_holds_any_stock_steady(seed):
    """The two methods must count the same fish as spawners, whatever the youngest age and its maturity."""
    random = np.random.default_rng(seed)
    table = START.assign(age=seed % 2 + np.arange(4), maturity=np.sort(random.uniform(0.3, 1, 4)))
    rates = {"at_age": table, "plus_group": True, "rps": random.uniform(1, 1.6)}
    f_med = summary(layout_of("per-recruit", **rates))["f_med"]
    ssb = layout_of("forecast", **rates, beta=f_med / table["f"].max(), years_ahead=50).results["years"]["ssb_kg"]
    assert ssb.iloc[-1] == pytest.approx(ssb.iloc[-2], rel=1e-6)


def test_recruits_that_would_spawn_their_own_number_are_refused_without_a_breakpoint():
    with pytest.raises(InputError, match="without bound"):
        layout_of("forecast", at_age=MATURE_AT_AGE_0, rps=120)
    capped = layout_of("forecast", at_age=MATURE_AT_AGE_0, rps=120, breakpoint=1e6, beta=1, years_ahead=3)
    np.testing.assert_allclose(capped.results["years"]["recruits"], 120e6)
    assert wrong_cells(capped) == []


def test_reference_points_and_a_typed_f_are_scenarios():
    start = {"at_age": START, "recruits": 430_000, "years_ahead": 3}
    layout = layout_of("forecast", **start, beta=1, reference="F30%SPR,f0.1", target_f=0.4)
    points = summary(layout_of("per-recruit", at_age=START))
    scenarios = layout.results["scenarios"]
    assert scenarios["name"].tolist() == ["Current F × 1", "F30%SPR", "F0.1", "F = 0.4"]
    np.testing.assert_allclose(scenarios["f"], [0.62, points["f_30spr"], points["f_0.1"], 0.4])
    by_multiplier = layout_of("forecast", **start, beta=scenarios.index.tolist())
    np.testing.assert_allclose(layout.results["years"], by_multiplier.results["years"])
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("options", "name", "expected", "said"),
    [
        ({}, "recruits", RECRUITS.loc[2021:].mean(), "mean of 2021-2023"),
        ({"recruit_years": "2018-2021"}, "recruits", RECRUITS.loc[:2021].mean(), "mean of 2018-2021"),
        ({"recruit_years": "-2022"}, "recruits", RECRUITS.loc[2020:2022].mean(), "mean of 2020-2022"),
        ({"recruit_years": "1990-2019"}, "recruits", RECRUITS.loc[:2019].mean(), "mean of 2018-2019"),
        ({"by_spawners": True}, "rps", (RECRUITS / SSB.shift()).median(), "median of 2019-2023"),
        ({"releases": RELEASES}, "recruits", WILD.loc[2021:].mean(), "for wild fish of 2021-2023"),
        ({"releases": RELEASES[:-2]}, "recruits", WILD.loc[2020:2022].mean(), "for wild fish of 2020-2022"),
        (
            {"releases": RELEASES, "by_spawners": True},
            "rps",
            (WILD / SSB.shift()).median(),
            "for wild fish of 2019-2023",
        ),
    ],
)
def test_the_years_of_the_recruits_are_chosen_and_stated(options, name, expected, said):
    layout = layout_of("forecast", at_age=WITH_PAST, beta=1, years_ahead=3, **options)
    assert summary(layout)[name] == pytest.approx(expected)
    assert said in paragraph(layout)
    assert codes(layout) == set()


def test_releases_are_stopped_kept_and_raised():
    layout = layout_of("forecast", at_age=WITH_PAST, releases=RELEASES, beta=0.8, years_ahead=6)
    efficiency = (RECRUITS * BY_RECRUITMENT["mixing"]).sum() / BY_RECRUITMENT["released"].sum()
    assert summary(layout)["stocking_efficiency"] == pytest.approx(efficiency)
    releases = layout.results["releases"]
    stocked = releases["stocked_recruits"].unstack() / (400_000 * efficiency)
    np.testing.assert_allclose(stocked[[2024, 2025]], 1)  # they were released before anything could change
    np.testing.assert_allclose(stocked[2026], [0, 1, 1.5])
    pd.testing.assert_frame_equal(releases.loc[1], layout.results["years"].loc[0.8])
    stopped, kept, raised = releases["catch_kg"].unstack()[2029]
    assert raised - kept == pytest.approx((kept - stopped) / 2)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"stocked": 100_000}, {"stocked_counted_twice", "no_efficiency"}),
        ({"stocked": 400_000, "stocking_efficiency": 0.1}, {"stocked_counted_twice"}),
        ({"stocked": 400_000, "stocking_efficiency": 0.1, "by_spawners": True}, {"stocked_counted_twice"}),
        ({"stocked": 400_000, "stocking_efficiency": 0.1, "recruits": 420_000}, set()),
        ({"stocked": 400_000, "releases": RELEASES}, set()),
        ({"releases": RELEASES[:3]}, {"old_recruits"}),
        ({"releases": RELEASES.assign(released=np.nan)}, {"releases_dropped"}),
    ],
)
def test_released_fish_are_counted_once(options, expected):
    layout = layout_of("forecast", at_age=WITH_PAST, beta=1, years_ahead=3, release_times=0, **options)
    assert codes(layout) == expected
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"at_age": START, "recruits": 4e5, "releases": RELEASES}, "needs the recruits of past years"),
        ({"recruit_years": "1990-1999"}, "None of the chosen years"),
        ({"releases": RELEASES.assign(year=RELEASES["year"] - 30)}, "no year class of 2017-2022"),
        ({"reference": "Fmsy"}, "F30%SPR"),
    ],
)
def test_what_cannot_be_taken_from_the_past_is_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        layout_of("forecast", **{"at_age": WITH_PAST} | options)


def test_newer_releases_replace_the_number_that_the_old_ones_brought():
    case = case_of("forecast", **SAMPLES["wild and stocked"])
    saved = replace(case, inputs=entered(lay_out(case)))
    newer = RELEASES.assign(released=[*RELEASES["released"][:-1], 250_000])
    assert refilled(saved, {"releases": newer}, "en", "old.xlsx").case.inputs["stocked"] == 250_000
    assert refilled(saved, {"beta": 0.7}, "en", "old.xlsx").case.inputs["stocked"] == 400_000
