from dataclasses import replace

import numpy as np
import pytest

from tests.methods.iterate.samples import KEY, LANDINGS, LENGTHS, SIZES
from tests.support import case_of, codes, entered, reopen, wrong_cells
from workbook_engine import build, fill
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.errors import InputError
from workbook_engine.fishery.ages.inputs import age_draft, recover_ages
from workbook_engine.fishery.options import AGES
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import lay_out


@pytest.mark.parametrize("typed", ["1-3+", "１～３＋", "1-3歳以上", "1 - 3 以上", [1, 2, "3+"]])
def test_the_option_keeps_its_plus_mark_through_a_case(typed):
    ages = AGES.parse(typed)
    assert ages == (1, 2, 3)
    draft = age_draft(ages)
    again = age_draft(AGES.parse(recover_ages(Case("slice", "en", draft.settings, draft.inputs))))
    assert again.inputs["age_or_older"].tolist() == [False, False, True]
    assert not age_draft(AGES.parse("1-3")).inputs["age_or_older"].any()


@pytest.mark.parametrize("typed", ["1+-3", "3+", "3-1", [1, "2+", 3], []])
def test_only_the_last_age_of_the_option_may_be_marked(typed):
    with pytest.raises(InputError):
        AGES.parse(typed)


def test_the_mark_of_a_key_stays_when_new_landings_are_filled_in(tmp_path):
    build("iterate", tmp_path / "a.xlsx", counts=LANDINGS, key=KEY.rename(columns={"3": "3歳以上"}), iterations=1)
    filled = fill(tmp_path / "a.xlsx", tmp_path / "b.xlsx", counts=LANDINGS.assign(count=[100, 300, 90]))
    assert reopen(tmp_path / "b.xlsx").inputs["age_or_older"].tolist() == [False, False, True]
    assert filled.results["ages"]["age"].tolist() == [1, 2, 3]


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"age_or_older": [0, 1, 0]}, "young_plus_group"),
        ({"age": [1, 2, 2]}, "repeated_age"),
        ({"age": [1, np.nan, 3]}, "missing_age"),
    ],
)
def test_ages_that_cannot_be_right(inputs, code):
    case = case_of("iterate", counts=LANDINGS, key=KEY, iterations=1)
    layout = lay_out(replace(case, inputs=case.inputs | inputs))
    assert codes(layout) == {code}
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("method", ["iterate", "least-squares", "compare"])
def test_the_mark_of_length_at_age_is_shown_and_recovered(method):
    lengths = {"lengths": LENGTHS, "only": "iterate-length"} if method == "compare" else {"counts": LENGTHS}
    case = case_of(method, **lengths, length_at_age=SIZES.assign(age=["1", "2", "3+"]))
    again = refilled(replace(case, inputs=entered(lay_out(case))), lengths, "en", "old.xlsx").case
    assert lay_out(again).answer.axes[0].or_older.values.tolist() == [0, 0, 1]
