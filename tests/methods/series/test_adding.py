"""`fill` adds periods to a workbook, keeps what was typed, and says what moved."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.methods.series.samples import FISH, GRADES, KEY, LANDINGS, LENGTHS, MEANS, SIZES, long_table
from tests.support import case_of, entered, padded_into, reopen, typed_into
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.errors import InputError
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS

EARLIER, LATEST = LANDINGS[:9], LANDINGS[9:]


def workbook(**options):
    """The case as it would be read from the file."""
    case = case_of("series", **({"counts": EARLIER, "key": KEY, "grades": MEANS, "iterations": 2} | options))
    return replace(case, inputs=entered(lay_out(case)))


def fill(case, **options):
    return refilled(case, options, "en", "old.xlsx")


def assert_as_if_built(drafted, **options):
    expected = lay_out(workbook(**options)).results["ages"]
    pd.testing.assert_frame_equal(lay_out(drafted.case).results["ages"], expected)


def test_a_typed_template_gains_a_year_and_keeps_its_room(tmp_path):
    sizes = {"periods": 6, "classes": 5, "ages": "1-4", "iterations": 2}
    empty = lay_out(blank_case(METHODS["series"], sizes, "ja"))
    typed = padded_into(empty, workbook(spare_rows=0, checked="2002").inputs) | {"title": "マダイ"}
    typed["kg"][0, 1], typed["fish"][0, 1] = 127.1, np.nan
    (tmp_path / "old.xlsx").write_bytes(typed_into(empty, typed))
    outcome = workbook_engine.fill(tmp_path / "old.xlsx", tmp_path / "new.xlsx", counts=LATEST)
    new = reopen(tmp_path / "new.xlsx")
    assert [new.settings[name] for name in ("periods", "grades", "ages")] == [6, 5, 4]
    typed["year"][3], typed["fish"][3, :3] = 2004, FISH[3]
    for name, value in typed.items():
        np.testing.assert_array_equal(new.inputs[name], value, name)
    assert "figures_moved" not in {warning.code for warning in outcome.warnings}
    assert any("追加した期間：2004" in note for note in outcome.notes)


@pytest.mark.parametrize(("spare", "rows"), [(0, 7), (1, 7), (2, 5)])
def test_a_workbook_that_would_be_full_grows(spare, rows):
    drafted = fill(workbook(spare_rows=spare), counts=LATEST)
    assert drafted.case.settings["periods"] == rows
    assert_as_if_built(drafted, counts=LANDINGS)


def test_a_period_given_again_is_replaced_and_what_moved_is_said():
    corrected = long_table([[405, 380]], GRADES[:2], year=[2002])
    drafted = fill(workbook(checked="2001,2002"), counts=pd.concat([EARLIER[:3], corrected]), replace=True)
    assert drafted.case.inputs["fish"][:3].tolist() == [FISH[0], [405, 380, 0], FISH[2]]
    assert np.flatnonzero(drafted.case.inputs["checked"] > 0).tolist() == [0]
    (moved,) = drafted.warnings
    assert moved.code == "figures_moved" and "Fish at age moved in 2002. " in moved.text.en


def test_a_second_file_completes_a_period_and_less_never_replaces_more():
    halves = [long_table([fish], GRADES, year=[2004], month=[month]) for fish, month in ((FISH[0], 3), (FISH[1], 9))]
    first_half = fill(workbook(), counts=halves[0]).case
    whole = fill(replace(first_half, inputs=entered(lay_out(first_half))), counts=halves[1]).case
    assert whole.inputs["fish"][3].tolist() == np.add(FISH[0], FISH[1]).tolist()
    with pytest.raises(InputError, match="would replace 2002"):
        fill(workbook(), counts=long_table([[40, 30, 10]], GRADES, year=[2002]))


def test_a_new_year_moves_the_earlier_ones_only_where_they_are_linked():
    assert fill(workbook(), counts=LATEST).warnings == []
    assert "2001, 2002, 2003" in fill(workbook(linked=True), counts=LATEST).warnings[0].text.en


def test_a_new_grade_needs_a_key_and_then_the_old_years_had_none():
    counts = long_table([[260, 40, 295, 205]], ["小", "中小", "中", "大"], year=[2004])
    with pytest.raises(InputError, match="中小 is not in"):
        fill(workbook(), counts=counts)
    key = pd.DataFrame({"grade": ["小", "中小", "中", "大"], "1": [0.8, 0.1, 0.1, 0], "2": [0, 0.1, 0.4, 0.5]})
    inputs = fill(workbook(), counts=counts, key=key).case.inputs
    assert inputs["fish"][[0, 3]].tolist() == [[220, 0, 310, 145], [260, 40, 295, 205]]
    np.testing.assert_array_equal(inputs["mean_kg"], [0.16, np.nan, 0.41, 0.78])


def test_a_key_that_lacks_a_landed_grade_is_refused():
    with pytest.raises(InputError, match="Input sheet: the grade 大 is not in"):
        fill(workbook(), key=KEY[:2])


def test_a_key_typed_in_counts_survives_cell_for_cell():
    old = workbook()
    old.inputs["key"] = np.where(old.inputs["key"] > 0, old.inputs["key"] * [40, 60, 20], np.nan)
    np.testing.assert_allclose(fill(old, counts=LATEST).case.inputs["key"], old.inputs["key"])
    old.inputs["age"][1] = 1
    with pytest.raises(InputError, match="two have the same"):
        fill(old, counts=LATEST)


def test_kg_are_converted_by_the_typed_mean_weights():
    weighed = long_table([[41.6, 120.95, 159.9]], GRADES, amount="weight_kg", year=[2004])
    drafted = fill(workbook(), counts=weighed)
    assert np.isnan(drafted.case.inputs["fish"][3]).all()
    assert_as_if_built(drafted, counts=LANDINGS)


def test_longer_fish_and_an_earlier_year_are_added_to_lengths():
    sized = {"key": None, "grades": None, "length_at_age": SIZES}
    more = long_table([[50, 90, 70, 30, 5]], [23, 26, 29, 32, 35], "length_cm", year=[2000])
    assert_as_if_built(fill(workbook(counts=LENGTHS, **sized), counts=more), counts=pd.concat([more, LENGTHS]), **sized)


def test_next_years_records_are_picked_for_the_same_species():
    old = workbook(counts=EARLIER.assign(species="マダイ"))
    both = pd.concat([LATEST.assign(species="マダイ"), LATEST.assign(species="チダイ", count=1)])
    assert_as_if_built(fill(old, counts=both), counts=LANDINGS)
    with pytest.raises(InputError, match="the workbook is of マダイ"):
        fill(old, counts=LATEST.assign(species="チダイ"))


@pytest.mark.parametrize(
    ("year", "words"), [(np.nan, "row 2 of the landings has no period"), (2001, "2001 has two rows")]
)
def test_typed_landings_that_have_no_place_are_refused(year, words):
    old = workbook()
    old.inputs["year"][1] = year
    with pytest.raises(InputError, match=words):
        fill(old, counts=LATEST)


def test_years_cannot_become_months():
    with pytest.raises(InputError, match="cannot be changed"):
        fill(workbook(), counts=LATEST.assign(month=5), period="month")
