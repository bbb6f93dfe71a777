"""The report from catch alone, from two files, and from landing records."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.status.samples import HISTORY, RECORDS
from tests.support import EXAMPLES, case_of, codes, entered, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out

CATCH = HISTORY.drop(columns="cpue")
CPUE = HISTORY[["year", "cpue"]]
OFFICE = EXAMPLES / "office"
NOTES = {"under_20_years", "running_period_left_out"}


def summary(layout):
    return layout.results["summary"]["value"]


def verdicts(layout):
    return layout.results["verdicts"]["value"].to_dict()


def first_sheet_words(layout):
    book = layout.book
    return " ".join(value for block in book.pages[0].blocks for value in book.values(block) if isinstance(value, str))


def filled(case, **options):
    return refilled(replace(case, inputs=entered(lay_out(case))), options, case.lang, "old.xlsx").case


def test_catch_alone_gives_a_level_and_a_trend_of_catch_and_no_abc():
    layout = layout_of("status", history=CATCH)
    assert (verdicts(layout)["level"], verdicts(layout)["trend"]) == ("low", "stable")
    assert summary(layout)["catch_low"] == pytest.approx(1000 * CATCH["catch (t)"].quantile(0.25))
    assert {"abc", "advice_catch_kg", "level"}.isdisjoint(summary(layout).index)
    words = first_sheet_words(layout)
    assert "those of the catch of 2012-2023" in words
    assert "Catch alone gives no ABC" in words
    assert codes(layout) <= NOTES


def test_a_last_catch_of_nothing_is_low():
    history = pd.DataFrame({"year": range(2014, 2024), "catch (t)": [0, 0, 12, 0, 30, 0, 25, 18, 0, 0]})
    layout = layout_of("status", history=history)
    assert verdicts(layout)["level"] == "low"
    assert wrong_cells(layout) == []


def test_a_catch_that_always_swings_raises_no_alarm_until_it_slips():
    catch = np.array([40, 85, 30, 70, 120, 55, 25, 60, 110, 50, 95, 17, 45], dtype=float)
    history = pd.DataFrame({"year": range(2011, 2024), "catch (t)": catch})
    assert codes(layout_of("status", history=history)) <= NOTES
    history.loc[12, "catch (t)"] *= 1000
    assert "catch_jumps" in codes(layout_of("status", history=history))


def test_two_files_give_what_one_does():
    apart = layout_of("status", history=CATCH, index=CPUE)
    pd.testing.assert_series_equal(summary(apart), summary(layout_of("status", history=HISTORY)))
    several = CPUE.assign(survey=CPUE["cpue"][::-1].to_numpy())
    with pytest.raises(InputError, match="several indices"):
        layout_of("status", history=CATCH, index=several)
    assert summary(layout_of("status", history=CATCH, index=several, index_name="survey"))["last_index"] == 8.1


def test_the_abc_has_its_year_and_follows_the_target_and_beta():
    plain = summary(layout_of("status", history=HISTORY))
    layout = layout_of("status", history=HISTORY, target_level=0.6, abc_beta=0.9)
    ours = summary(layout)
    assert ours["level"] > 0.7 * 0.6  # so k is δ1
    assert ours["abc"] == pytest.approx(0.9 * np.exp(0.5 * (plain["level"] - 0.6)) * plain["mean_catch"])
    assert ours["index_target"] == pytest.approx(HISTORY["cpue"].mean() + 0.2533471031 * HISTORY["cpue"].std())
    assert "The ABC for 2025" in first_sheet_words(layout)
    assert wrong_cells(layout) == []


def test_no_figure_looks_equal_to_a_boundary_that_it_has_passed():
    catch = [130, 98.04, 120, 98.04, 140, 125, 98.04, 135, 110, 128, 97.98]
    layout = layout_of("status", history=pd.DataFrame({"year": range(2013, 2024), "catch (t)": catch}))
    assert "was 97.98 t, against boundaries of 98.04 and 129.00 t, so its level is low" in first_sheet_words(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("seed", range(4))
def test_last_years_recomputed_verdict_is_that_of_the_series_less_a_year(seed):
    random = np.random.default_rng(seed)
    history = pd.DataFrame({"year": range(2010, 2024), "catch (t)": random.lognormal(4, 0.3, 14)})
    ours = verdicts(layout_of("status", history=history))
    then = verdicts(layout_of("status", history=history[:-1]))
    assert (ours["previous_level"], ours["previous_trend"]) == (then["level"], then["trend"])
    assert ours["previous_basis"] == "recomputed"


def test_fill_keeps_the_index_the_offices_words_and_what_was_reported():
    old = case_of("status", history=CATCH[:-1], index=CPUE, biology="Spawns in June.")
    old = replace(old, inputs={**old.inputs, "index": [*CPUE["cpue"][:-2], 9.5, np.nan]})
    new = filled(filled(old, index=CPUE), history=CATCH)
    ours = verdicts(lay_out(new))
    assert (ours["previous_level"], ours["previous_basis"]) == ("high", "reported")
    assert new.inputs["biology"] == "Spawns in June."
    assert summary(lay_out(new))["last_index"] == 7.1


@pytest.mark.parametrize("option", ["counts", "history"])
def test_records_are_added_up_and_the_running_year_is_left_out(option):
    layout = layout_of("status", **{option: RECORDS}, pool_markets=True)
    by_year = RECORDS.groupby("year")["weight_kg"].sum()
    np.testing.assert_allclose(layout.results["years"]["catch"].dropna(), by_year.loc[:2023])
    assert summary(layout)["last_year"] == 2023
    assert codes(layout) == NOTES
    assert "is still running, and is left out" in first_sheet_words(layout)


def test_a_missing_market_is_named_and_marked_until_a_total_is_given():
    records = RECORDS.query("not (market == '西浜' and year == 2021)")
    layout = layout_of("status", counts=records, pool_markets=True)
    assert "西浜" in verdict_of(layout)
    assert "2021" in verdict_of(layout)
    marks = next(block for block in layout.book.pages[0].blocks if "※" in layout.book.values(block))
    assert marks.axes[0].labels.values[marks.values == "※"].tolist() == [2021]
    total = RECORDS.query("year == 2021").groupby("year", as_index=False)["weight_kg"].sum()
    raised = layout_of("status", counts=records, pool_markets=True, total_catch=total)
    assert codes(raised) == NOTES
    pd.testing.assert_series_equal(summary(raised), summary(layout_of("status", counts=RECORDS, pool_markets=True)))
    assert wrong_cells(raised) == []


def test_fill_completes_a_year_and_never_lets_less_replace_more():
    is_early = RECORDS["year"] * 100 + RECORDS["month"] <= 202305
    old = case_of("status", counts=RECORDS[is_early], pool_markets=True)
    assert summary(lay_out(old))["last_year"] == 2022
    new = lay_out(filled(old, counts=RECORDS[~is_early]))
    pd.testing.assert_series_equal(summary(new), summary(layout_of("status", counts=RECORDS, pool_markets=True)))
    assert verdicts(new)["previous_basis"] == "reported"
    assert codes(new) == NOTES
    with pytest.raises(InputError, match="2020"):
        filled(old, counts=RECORDS.query("year == 2020 and month < 4").assign(weight_kg=1.0))
    with pytest.raises(InputError, match="cannot be added"):
        filled(old, counts=RECORDS[~is_early].assign(species="サワラ"), species="サワラ")


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    ("species", "levels", "trend"),
    [
        ("イサキ", {"low", "middle", "high"}, "stable"),
        ("イセエビ", {"low"}, "decreasing"),
        ("サワラ", {"high"}, "increasing"),
    ],
)
def test_the_offices_species_get_their_reports_without_an_alarm(species, levels, trend):
    case = case_of("status", "ja", counts=OFFICE / "records" / "その他の魚種.csv", species=species, pool_markets=True)
    next_year = filled(case, counts=OFFICE / "next_year" / "その他の魚種_追加.csv")
    for year, layout in ((2023, lay_out(case)), (2024, lay_out(next_year))):
        assert summary(layout)["last_year"] == year
        assert verdicts(layout)["level"] in levels
        assert verdicts(layout)["trend"] == trend
        assert codes(layout) == NOTES
        assert species in first_sheet_words(layout)
