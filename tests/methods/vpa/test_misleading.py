"""Ordinary inputs that would give a wrong figure under a clean verdict, and sound ones that must raise no alarm.

The tables in `misleading/` are synthetic.
"""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from tests.methods.vpa.samples import BIOMASS, CATCH, MATURITY, SOME_AGES, TUNED, WEIGHT
from tests.methods.vpa.simulation import Scenario, simulate
from tests.support import case_of, codes, entered, layout_of, verdict_of, wrong_cells
from workbook_engine.building.earlier_results import as_table, offered_frame
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.cautions.carried import with_carried
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.records.coverage.carried import Carried
from workbook_engine.text import verbatim

FILES = Path(__file__).parent / "misleading"
STEADY = {
    "catch": FILES / "steady.csv",
    "count_unit": "fish",
    "weight_at_age": FILES / "steady_weight.csv",
    "maturity": FILES / "steady_maturity.csv",
    "m": 0.3,
}
STOPPED = {
    "catch": FILES / "stopped_catch.csv",
    "count_unit": "fish",
    "weight_at_age": FILES / "stopped_weight.csv",
    "m": 0.3,
    "terminal": "tuned",
    "index": FILES / "stopped_index.csv",
    "follows": "cpue=B:0-4",
}
WHOLE_KG = ((CATCH.set_index("year") * WEIGHT.set_index("year")).sum(axis=1) + 9000 * 0.05).tolist()


def cautions(layout):
    return [notice.code for notice in layout.raised(Level.CAUTION)]


def test_a_biomass_from_the_papers_terminal_f_is_a_caution_and_is_never_the_default():
    by_paper = layout_of("vpa", **STEADY, terminal_f=0.5)
    assert by_paper.results["years"]["biomass_kg"][2023] == pytest.approx(1_781_000, rel=1e-3)
    assert cautions(by_paper) == ["paper_biomass"]
    by_default = layout_of("vpa", **STEADY)
    assert by_default.results["years"]["biomass_kg"][2023] == pytest.approx(860_000, rel=0.05)
    assert verdict_of(by_default).startswith("OK")


def test_an_index_that_ends_years_before_the_catch_is_a_caution():
    assert verdict_of(layout_of("vpa", **STOPPED)).startswith(
        "Caution: The index cpue ends by 2016 and the catch in 2021"
    )


@pytest.mark.parametrize(
    ("ends", "is_cautioned"),
    [
        ({"cpue": 10}, False),
        ({"cpue": 9}, False),
        ({"cpue": 8}, True),
        ({"cpue": 10, "old": 5}, False),
        ({"cpue": 7, "old": 5}, True),
    ],
)
def test_only_a_tuning_that_goes_by_stopped_indices_is(ends, is_cautioned):
    stock = simulate(Scenario(ages=4, years=10), seed=1, through_key=False)
    index = pd.DataFrame(
        {"year": stock.index["year"], **{name: stock.index["cpue"][:end] for name, end in ends.items()}}
    )
    layout = layout_of("vpa", **stock.options, index=index, follows=[f"{name}=B" for name in ends])
    assert ("index_stops" in codes(layout)) == is_cautioned


def test_ages_that_are_left_out_stay_in_the_catch_that_is_passed_on_and_through_fill():
    case = case_of("vpa", **SOME_AGES)
    refills = [
        refilled(replace(case, inputs=entered(lay_out(case))), one, "en", "old").case
        for one in ({"m": 0.3}, {"maturity": MATURITY})
    ]
    for one in (case, *refills):
        layout = lay_out(one)
        assert offered_frame(one, layout, "history")["catch_kg"].tolist() == pytest.approx(WHOLE_KG)
        assert cautions(layout) == ["ages_left_out"]


def test_ages_left_out_with_no_weight_are_a_caution_and_a_few_weighed_fish_are_none():
    unweighed = layout_of("vpa", **SOME_AGES | {"weight_at_age": WEIGHT})
    assert "have no weight" in verdict_of(unweighed)
    assert wrong_cells(unweighed) == []
    assert cautions(layout_of("vpa", **SOME_AGES | {"catch": CATCH.assign(**{"0": 100})})) == []


def test_the_catch_that_is_offered_has_the_recruits_of_every_year():
    case = case_of("vpa", **BIOMASS)
    layout = lay_out(case)
    frame = offered_frame(case, layout, "catch")
    assert frame["count"].tolist() == CATCH.set_index("year").to_numpy().ravel().tolist()
    assert frame.attrs["years"] == CATCH["year"].tolist()
    assert frame.attrs["recruits_by_year"] == layout.results["years"]["recruits"].tolist()
    assert frame.attrs["ssb_kg_by_year"] == layout.results["years"]["ssb_kg"].tolist()


def with_catch(stock, change):
    catch = stock.options["catch"].copy()
    change(catch)
    return stock.options | {"catch": catch, "retrospective": 0}


def empty_age_five(catch):
    """Move nearly all of one age into its neighbours, as a key does in a year when the fish are smaller."""
    moved = 0.97 * catch.loc[8, "5"]
    catch.loc[8, ["4", "5", "6"]] += np.array([0.7, -1, 0.3]) * moved


def times(ages, factor):
    def change(catch):
        catch.loc[8, ages] *= factor

    return change


def test_fish_that_a_key_moved_between_ages_are_no_slip_but_would_be_among_exact_ages():
    options = with_catch(simulate(Scenario(), seed=0, through_key=False), empty_age_five)
    assert "catch_jumps" in cautions(layout_of("vpa", **options))
    assert "catch_jumps" not in cautions(layout_of("vpa", **options, through_key=True))
    assert "catch_jumps" not in cautions(layout_of("vpa", **with_catch(simulate(Scenario(), seed=0), empty_age_five)))


@pytest.mark.parametrize("slip", [times(["3"], 10), times(list("1234567"), 10), times(list("1234567"), 0.1)])
def test_a_slipped_digit_is_still_found_among_noisy_ages(slip):
    layout = layout_of("vpa", **with_catch(simulate(Scenario(), seed=0), slip), through_key=True)
    assert cautions(layout)[0] == "catch_jumps"


@pytest.mark.exhaustive
def test_the_cells_judge_noisy_ages_as_numpy_does():
    stock = simulate(Scenario(), seed=0)
    assert wrong_cells(layout_of("vpa", **with_catch(stock, times(["3"], 10)) | {"retrospective": None})) == []


def test_a_high_untuned_f_is_doubted_only_where_the_ages_are_noisy():
    assert cautions(layout_of("vpa", **BIOMASS)) == []
    assert cautions(layout_of("vpa", **BIOMASS, through_key=True)) == ["unsteady_f"]


def passed_on(kind, **options):
    """Return a table as the next method gets it from a `vpa` workbook."""
    case = case_of("vpa", **options)
    return as_table(kind, offered_frame(case, lay_out(case), kind), "vpa.xlsx")


def paragraph_of(layout):
    return layout.book.value_at(layout.first.paragraph, ())


@pytest.mark.parametrize(
    ("method", "option"), [("status", "history"), ("forecast", "at_age"), ("per-recruit", "at_age")]
)
def test_what_is_made_from_a_vpa_repeats_its_caution_and_its_limit(method, option):
    kind = option.replace("_", "-")
    by_paper = layout_of(method, **{option: passed_on(kind, **STEADY, terminal_f=0.5)})
    assert "is no basis for the stock of recent years" in verdict_of(by_paper)
    untuned = layout_of(method, **{option: passed_on(kind, **STEADY)})
    assert "last_years_assumed" not in codes(untuned)
    assert "which an abundance index would test" in paragraph_of(untuned)


def test_a_tuned_fit_passes_on_its_interval_and_recruits_by_the_paper_a_caution():
    (limit,) = passed_on("history", **TUNED).warnings
    assert limit.is_limit
    assert 2023 in limit.years
    assert "95% interval of the biomass of 2023" in limit.text.en
    recruits = passed_on("catch", catch=CATCH, m=0.4, terminal_f=0.5)
    assert "paper_biomass" in {one.code for one in recruits.warnings if not one.is_limit}


@pytest.mark.exhaustive
def test_a_year_that_came_with_a_mark_keeps_it():
    gap = Carried(code="records_missing", text=verbatim("South has no records for 2020."), years=(2020,))
    case = with_carried(case_of("vpa", **BIOMASS), [gap])
    layout = lay_out(case)
    assert layout.book.values(layout.first.sections[0].columns[1])[:3] == ["", "※", ""]
    assert wrong_cells(layout) == []
    handed_on = as_table("history", offered_frame(case, layout, "history"), "vpa.xlsx").warnings
    assert (handed_on[0].code, handed_on[0].years) == ("records_missing", (2020,))
