"""`fill` completes a period from a second file, and never lets less replace more unless it is told to."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.coverage.offices import MEANS, SERIES, steady_office
from tests.support import case_of, entered, verdict_of
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out

OFFICE = steady_office(years=4)
EARLIER = OFFICE.query("year < 2011")
LAST = OFFICE.query("year == 2011")
WHOLE_KG = LAST["weight_kg"].sum()


def as_read(case):
    return replace(case, inputs=entered(lay_out(case)))


def built(records, **options):
    return as_read(case_of("series", counts=records, **({"pool_markets": True} | SERIES | options)))


def filled(case, records, **options):
    return as_read(refilled(case, {"counts": records, **options}, "en", "series.xlsx").case)


def kg_of(case, year=2011):
    return lay_out(case).results["periods"]["weight_kg"][year].sum()


def lacks(case):
    """Return the words of the cautions on coverage."""
    raised = [one for one in lay_out(case).notices if one.raised and one.code in COVERAGE]
    return [one.words().en for one in raised]


COVERAGE = ("records_missing", "running_period", "last_year_low")


@pytest.fixture(scope="module")
def earlier():
    return built(EARLIER)


@pytest.fixture(scope="module")
def whole():
    return built(OFFICE)


@pytest.mark.parametrize(
    ("first", "second", "words"),
    [
        ("month <= 6", "month > 6", "2011 (Jan-Jun) is only part"),
        ("month > 6", "month <= 6", "North, South have no records for January-June 2011"),
        ("market == 'North'", "market == 'South'", "South has no records for 2011"),
        ("market == 'North' or month <= 6", "market == 'South'", "South has no records for July-December 2011"),
        ("month <= 6", "month > 0", "2011 (Jan-Jun) is only part"),
    ],
)
def test_a_part_is_named_and_the_rest_completes_it(earlier, first, second, words):
    part = filled(earlier, LAST.query(first))
    assert lacks(part)[0].startswith(words)
    assert words in verdict_of(lay_out(part))
    completed = filled(part, LAST.query(second))
    assert kg_of(completed) == pytest.approx(WHOLE_KG)
    assert lacks(completed) == []


@pytest.mark.parametrize(
    ("records", "words"),
    [
        (LAST.query("month > 6"), "has all these records already"),
        (
            LAST.query("month > 6").eval("weight_kg = weight_kg * 1.1"),
            "lack what the workbook has of it: North 2011-01",
        ),
        (
            LAST.groupby(["year", "grade"], as_index=False)["weight_kg"].sum().eval("weight_kg = weight_kg / 3"),
            "only 33%",
        ),
    ],
)
def test_less_replaces_more_only_when_told_to(whole, records, words):
    with pytest.raises(InputError, match=f"{words}.*--replace"):
        filled(whole, records)
    assert kg_of(filled(whole, records, replace=True)) == pytest.approx(records["weight_kg"].sum())


def test_a_corrected_year_replaces_the_old_one(whole):
    assert kg_of(filled(whole, LAST.eval("weight_kg = weight_kg * 0.97"))) == pytest.approx(0.97 * WHOLE_KG)


def test_a_markets_whole_file_adds_only_the_year_that_was_missing():
    lacking = built(OFFICE.query("market == 'North' or year != 2009"))
    completed = filled(lacking, OFFICE.query("market == 'South'"))
    assert lay_out(completed).results["periods"]["weight_kg"].to_dict() == pytest.approx(
        OFFICE.groupby("year")["weight_kg"].sum().to_dict()
    )
    assert lacks(completed) == []


def test_another_market_joins_a_workbook_of_one_only_when_they_are_to_be_pooled():
    north = built(OFFICE, pool_markets=False, market="North")
    south = OFFICE.query("market == 'South'")
    with pytest.raises(InputError, match=r"of North.*--pool-markets"):
        filled(north, south)
    both = filled(north, south, pool_markets=True)
    assert kg_of(both) == pytest.approx(WHOLE_KG)
    assert "North" not in str(both.inputs["title"])


def test_counted_fish_are_added_to_fish_that_were_only_weighed(earlier):
    south = LAST.query("market == 'South'").merge(MEANS)
    counted = south.assign(count=south["weight_kg"] / south["mean_kg"]).drop(columns=["weight_kg", "mean_kg"])
    both = filled(filled(earlier, LAST.query("market == 'North'")), counted)
    fish = LAST.merge(MEANS).eval("weight_kg / mean_kg").sum()
    assert lay_out(both).results["periods"]["count"][2011] == pytest.approx(fish)
    assert lacks(both) == []


def yearly(records):
    return records.groupby(["year", "grade"], as_index=False)["weight_kg"].sum()


def test_a_workbook_of_yearly_totals_knows_no_markets_and_so_asks():
    totals = built(yearly(EARLIER))
    assert lacks(filled(totals, LAST.query("month <= 6")))[0].startswith("2011 (Jan-Jun)")
    assert "2011 are far below" in lacks(filled(totals, LAST.query("market == 'South'")))[0]
    north = built(yearly(pd.concat([EARLIER, LAST.query("market == 'North'")])))
    with pytest.raises(InputError, match="--add"):
        filled(north, LAST.query("market == 'South'"))
    assert kg_of(filled(north, LAST.query("market == 'South'"), add=True)) == pytest.approx(WHOLE_KG)


def test_typed_months_are_completed_by_the_months_after_them():
    part = built(yearly(OFFICE.query("year < 2011 or month <= 5")), months="2011=5")
    longer = filled(part, LAST.query("5 < month <= 9"))
    assert lacks(longer)[0].startswith("2011 (Jan-Sep)")
    completed = filled(longer, LAST.query("month > 9"))
    assert kg_of(completed) == pytest.approx(WHOLE_KG)
    assert lacks(completed) == []


def test_a_year_that_was_completed_by_hand_is_not_completed_again(earlier):
    north = filled(earlier, LAST.query("market == 'North'"))
    kg = np.array(north.inputs["kg"])
    kg[3] /= 0.7
    by_hand = replace(north, inputs={**north.inputs, "kg": kg})
    assert lacks(by_hand) == []
    with pytest.raises(InputError, match="come to only"):
        filled(by_hand, LAST.query("market == 'South'"))


def test_a_running_year_that_is_never_completed_becomes_a_gap():
    running = built(EARLIER.query("year < 2010 or month <= 6"))
    (words,) = lacks(filled(running, LAST))
    assert words.startswith("North, South have no records for July-December 2010")


def test_a_released_workbooks_query_about_half_a_year_goes_when_the_year_is_completed():
    query = "Landings: The records of 2011 run only from month 1 to month 6, which is less than in the other years."
    half = built(yearly(OFFICE.query("year < 2011 or month <= 6")))
    half = replace(half, inputs={**half.inputs, "queries": query})
    assert query in str(filled(half, EARLIER).inputs["queries"])
    assert str(filled(half, OFFICE).inputs["queries"]) == ""


def test_a_month_is_completed_too():
    months = built(
        OFFICE.query("year > 2009 and not (market == 'South' and year == 2011 and month == 3)"), period="month"
    )
    assert lacks(months)[0].startswith("South has no records for March 2011")
    completed = filled(months, LAST.query("market == 'South' and month == 3"))
    assert kg_of(completed) == pytest.approx(WHOLE_KG)
    assert lacks(completed) == []
