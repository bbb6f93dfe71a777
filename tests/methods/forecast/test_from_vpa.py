"""The methods that give advice take a `vpa` workbook, and need nothing retyped."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.support import EXAMPLES, case_of, codes, entered, layout_of, wrong_cells
from workbook_engine import build
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out

STOCK = EXAMPLES / "assessment"


@pytest.fixture(scope="module")
def analyses(tmp_path_factory):
    """By last year."""
    catch, folder = pd.read_csv(STOCK / "synthetic_catch_at_age.csv"), tmp_path_factory.mktemp("vpa")
    biology = {"weight_at_age": STOCK / "synthetic_weight_at_age.csv", "maturity": STOCK / "synthetic_maturity.csv"}
    options = {"m": 0.25, "terminal": "recent-mean", "lang": "en", **biology}
    return {
        year: build("vpa", folder / f"{year}.xlsx", catch=catch.query(f"2012 <= year <= {year}"), **options)
        for year in (2022, 2023)
    }


@pytest.mark.exhaustive
def test_each_takes_its_figures_from_the_workbook(analyses):
    vpa = analyses[2023]
    years, at_age = vpa.results["years"], vpa.results["at_age"]
    typed = {"at_age": at_age.drop(columns="plus"), "plus_group": True}
    rps, recruits = years["rps"].median(), years["recruits"][-3:].mean()
    for method, chained, retyped in (
        ("per-recruit", {}, {"rps": rps}),
        ("forecast", {}, {"last_year": 2023, "recruits": recruits}),
        ("forecast", {"by_spawners": True}, {"last_year": 2023, "rps": rps}),
    ):
        ours, theirs = layout_of(method, at_age=vpa.workbook, **chained), layout_of(method, **typed, **retyped)
        name = "years" if method == "forecast" else "summary"
        pd.testing.assert_frame_equal(ours.results[name], theirs.results[name])
        assert codes(ours) <= {"open_query"}
    status = layout_of("status", history=vpa.workbook).results["years"]
    np.testing.assert_allclose(status, np.transpose([years["catch_kg"], years["biomass_kg"] / 1000]))


@pytest.mark.exhaustive
def test_what_is_made_from_an_untuned_analysis_says_what_it_rests_on(analyses):
    workbook = analyses[2023].workbook
    for method, options in (
        ("per-recruit", {"at_age": workbook}),
        ("forecast", {"at_age": workbook, "beta": 1, "years_ahead": 2}),
        ("status", {"history": workbook}),
        ("stocking", {"catch": workbook, "releases": STOCK / "synthetic_releases.csv"}),
    ):
        layout = layout_of(method, **options)
        assert "assumption" in layout.book.value_at(layout.first.paragraph, ()), method
        if method in ("status", "stocking"):
            marks = next(block for block in layout.book.pages[0].blocks if "※" in layout.book.values(block))
            assert marks.axes[0].labels.values[marks.values == "※"].max() == 2023


def test_status_judges_the_spawning_stock_and_gives_it_no_abc(analyses):
    vpa = analyses[2023]
    layout = layout_of("status", history=vpa.workbook, ssb=True)
    results = layout.results
    np.testing.assert_allclose(results["years"]["index"], vpa.results["years"]["ssb_kg"] / 1000)
    assert "abc" not in results["summary"].index
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
def test_status_has_the_whole_catch_though_the_analysis_left_out_an_age(analyses, tmp_path):
    catch = pd.read_csv(STOCK / "synthetic_catch_at_age.csv").query("year >= 2012")
    options = {"weight_at_age": STOCK / "synthetic_weight_at_age.csv", "m": 0.25, "terminal": "recent-mean"}
    older = build("vpa", tmp_path / "older.xlsx", catch=catch, ages="2-6+", **options)
    years = layout_of("status", history=older.workbook).results["years"]
    np.testing.assert_allclose(years["catch"], analyses[2023].results["years"]["catch_kg"])


@pytest.mark.exhaustive
@pytest.mark.parametrize("choice", [{}, {"by_spawners": True}, {"recruits": 700_000}])
def test_next_years_workbook_replaces_what_last_years_brought(analyses, choice):
    case = case_of("forecast", at_age=analyses[2022].workbook, **choice)
    saved = replace(case, inputs=entered(lay_out(case)))
    for change, year in (({"at_age": analyses[2023].workbook}, 2023), ({"beta": 0.7}, 2022)):
        again = lay_out(refilled(saved, change, "en", "old.xlsx").case)
        fresh = layout_of("forecast", **{"at_age": analyses[year].workbook} | choice | change)
        pd.testing.assert_frame_equal(again.results["years"], fresh.results["years"])
