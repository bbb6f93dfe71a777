"""A workbook may have up to four keys, each for a season or from a first year."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from tests.methods.series.samples import (
    AGED,
    FISH,
    GRADES,
    KEY,
    LANDINGS,
    LATER_KEY,
    MEANS,
    SEASONAL_KEYS,
    long_table,
    several_keys,
)
from tests.methods.series.test_adding import fill, workbook
from tests.support import case_of, layout_of, verdict_of
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

FROM_2003 = several_keys("first_year", {None: KEY, 2003: LATER_KEY})
QUARTERS = long_table(FISH, GRADES, year=2001 * np.ones(4, int), month=[2, 5, 8, 11])


def reported(**options):
    return layout_of("series", iterations=3, spare_rows=0, **options).results["ages"]["reported"]


def test_each_year_has_the_key_that_had_begun_by_then():
    expected = [*reported(counts=LANDINGS[:6], key=KEY), *reported(counts=LANDINGS[6:], key=LATER_KEY)]
    assert reported(counts=LANDINGS, key=FROM_2003).tolist() == pytest.approx(expected)


def test_each_quarter_has_the_key_of_its_season():
    first_half = reported(counts=QUARTERS[:6], key=KEY, period="quarter")
    second_half = reported(counts=QUARTERS[6:], key=LATER_KEY, period="quarter")
    assert reported(counts=QUARTERS, key=SEASONAL_KEYS, period="quarter").tolist() == pytest.approx(
        [*first_half, *second_half]
    )


@pytest.mark.parametrize(
    ("season", "counts", "period", "is_warned"),
    [
        ("1-3", QUARTERS, "year", True),
        ("1-3", LANDINGS, "year", True),  # which give no months
        ("1-3", QUARTERS[:3], "year", False),
        ("1-3", QUARTERS[:3], "quarter", False),
        ("1-1", QUARTERS[:3], "quarter", True),
        ("11-2", QUARTERS.query("month in (2, 11)"), "fiscal-year", False),
        (None, QUARTERS, "year", False),
    ],
)
def test_a_key_of_one_season_is_not_used_for_the_landings_of_others_in_silence(season, counts, period, is_warned):
    options = {"counts": counts, "key": several_keys("season", {season: KEY}), "period": period, "iterations": 1}
    warnings = draft_case(METHODS["series"], options, "en").warnings
    assert ("key_out_of_season" in {warning.code for warning in warnings}) == is_warned


def test_aged_fish_make_a_key_for_each_span_of_years():
    early = reported(counts=LANDINGS[:6], aged=AGED.query("year < 2003"))
    late = reported(counts=LANDINGS[6:], aged=AGED.query("year >= 2003"))
    assert reported(counts=LANDINGS, aged=AGED, key_first_year=2003).tolist() == pytest.approx([*early, *late])


def test_a_market_may_change_its_grades_without_an_alarm():
    parted = pd.DataFrame({"grade": ["小", "中小", "中大", "大"], "1": [0.85, 0.15, 0, 0], "2": [0.1, 0.4, 0.3, 0.2]})
    parted["3+"] = [0, 0.05, 0.2, 0.75]
    keys = several_keys("first_year", {None: KEY, 2005: parted})
    later = long_table([[240, 170, 150, 160]], parted["grade"], year=[2005])
    case = case_of("series", counts=pd.concat([LANDINGS, later]), key=keys, iterations=5)
    assert case.inputs["grade"].tolist() == ["小", "中小", "中", "中大", "大"]
    layout = lay_out(case)
    assert verdict_of(layout).startswith("OK") and layout.results["periods"]["key"].tolist() == [1, 1, 1, 1, 2]
    old_grade = long_table([[240, 320, 160]], GRADES, year=[2005])
    assert "320 fish in grade 中" in verdict_of(layout_of("series", counts=pd.concat([LANDINGS, old_grade]), key=keys))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"key": SEASONAL_KEYS}, "changes within 2001"),
        ({"key": several_keys("first_year", {2002: KEY})}, "no key holds for 2001"),
        ({"key": several_keys("first_year", dict.fromkeys(range(2000, 2005), KEY))}, "5 keys"),
        ({"key": SEASONAL_KEYS.replace({"7-12": "4-12"}), "counts": QUARTERS, "period": "quarter"}, "two keys hold"),
        ({"aged": AGED, "key_first_year": [2002, 2003], "key_first_month": "1,7"}, "6 keys"),
    ],
)
def test_keys_that_cannot_be_told_apart_are_refused(options, words):
    with pytest.raises(InputError, match=words):
        layout_of("series", **({"counts": LANDINGS, "iterations": 1} | options))


def test_a_typed_year_waits_for_its_key_and_a_chosen_key_for_its_shares():
    case = workbook(counts=LANDINGS, key=FROM_2003, spare_rows=0)
    unchosen = replace(case, inputs={**case.inputs, "key_number": [1, 1, 2, np.nan]})
    assert "2004 has no key number" in verdict_of(lay_out(unchosen))
    empty = {**case.inputs, "key_2": None}
    assert "Key 2: The key" in verdict_of(lay_out(replace(case, inputs=empty)))
    assert verdict_of(lay_out(replace(case, inputs=empty | {"key_number": None}))).startswith("OK")


def test_fill_keeps_the_keys_and_gives_a_new_period_that_of_its_season():
    old = workbook(counts=QUARTERS, key=SEASONAL_KEYS, period="quarter", grades=MEANS)
    drafted = fill(old, counts=QUARTERS[:9].assign(year=2002))
    assert drafted.case.inputs["key_number"][:7].tolist() == [1, 1, 2, 2, 1, 1, 2]
    np.testing.assert_array_equal(drafted.case.inputs["key_2"], old.inputs["key_2"])
    assert any("2002-Q3 takes key 2" in note for note in drafted.notes)
