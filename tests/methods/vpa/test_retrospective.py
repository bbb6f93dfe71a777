"""The retrospective: live and unasked where the fit is untuned, and pink where it is asked of the others."""

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.methods.vpa.samples import BIOMASS, CATCH, GIVEN, TUNED
from tests.methods.vpa.simulation import FIRST_YEAR, Scenario, simulate
from tests.methods.vpa.test_vpa import as_table, fished
from tests.support import case_of, codes, layout_of, with_inputs, wrong_cells
from workbook_engine.book import Role
from workbook_engine.frame.layout import lay_out


def ssb_change(options, whole, last_year, first_year=2019):
    shorter = layout_of("vpa", **options | {"years": f"{first_year}-{last_year}", "retrospective": 0})
    return shorter.results["years"]["ssb_kg"][last_year] / whole.results["years"]["ssb_kg"][last_year] - 1


@pytest.mark.exhaustive
@pytest.mark.parametrize("options", [TUNED, BIOMASS | {"terminal": "paper", "terminal_f": 0.7}], ids=["tuned", "paper"])
def test_a_pink_peel_is_the_analysis_of_fewer_years_and_is_hidden_once_stale(options):
    assert "retrospective" not in layout_of("vpa", **options).results
    case = case_of("vpa", **options, retrospective=1)
    layout = lay_out(case)
    assert layout.results["retrospective"]["ssb"].tolist() == pytest.approx(
        [ssb_change(options, layout, 2022)] * 2, abs=1e-5
    )
    stale = lay_out(with_inputs(case, layout, {"plus_group": 0}))
    assert "stale" in codes(stale)
    assert stale.results["retrospective"].isna().all(axis=None)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("options", [BIOMASS, GIVEN], ids=["recent-mean", "given"])
def test_an_untuned_fit_has_a_live_retrospective_unasked(options):
    layout = layout_of("vpa", **options)
    assert layout.results["retrospective"]["ssb"][1] == pytest.approx(
        ssb_change(options | {"last_recruits": None}, layout, 2022)
    )
    assert not layout.book.with_role(Role.SOLVED)
    assert "abundance index would test" in layout.book.value_at(layout.first.assumptions, ())
    assert "retrospective" not in layout_of("vpa", **options, retrospective=0).results


@pytest.mark.exhaustive
@pytest.mark.parametrize(("seed", "plus_group", "recent_years"), [(0, True, 3), (1, False, 2), (2, True, 1)])
def test_every_live_peel_is_the_analysis_of_fewer_years(seed, plus_group, recent_years):
    options = simulate(Scenario(ages=5, years=9, f=0.8, half_selected=1), seed, through_key=False).options
    options |= {"ages": "1-4", "plus_group": plus_group, "recent_years": recent_years, "m": [0.4, 0.35, 0.3, 0.25]}
    layout = layout_of("vpa", **options)
    changes = [ssb_change(options, layout, FIRST_YEAR + 8 - peel, FIRST_YEAR) for peel in range(1, 6)]
    assert layout.results["retrospective"]["ssb"].tolist() == pytest.approx([*changes, np.mean(changes)])
    assert wrong_cells(layout) == []


def test_too_few_years_for_a_peel_are_no_failure_but_a_peel_with_no_answer_is():
    short = layout_of("vpa", **BIOMASS, years="2020-2023")
    assert short.results["retrospective"].empty
    assert "peel_failed" not in codes(short)
    failed = layout_of("vpa", **BIOMASS | {"catch": CATCH.replace(2050, 0)})
    assert "peel_failed" in codes(failed)
    assert wrong_cells(failed) == []


def test_a_fishery_that_keeps_growing_is_cautioned_and_a_steady_one_is_not():
    m = np.full(4, 0.3)
    for growth, is_cautioned in ((1.0, False), (1.2, True)):
        f = np.outer(0.8 * growth ** np.arange(-9, 1), [0.4, 0.8, 1, 1])
        _, catch = fished(np.random.default_rng(0), f, m, True)
        layout = layout_of("vpa", catch=as_table(catch), m=0.3, plus_group=True, terminal="recent-mean")
        assert ("retrospective_bias" in codes(layout)) == is_cautioned


@pytest.mark.exhaustive
def test_a_rho_just_past_its_limit_is_not_rounded_onto_it():
    def analysed(last_f):
        return layout_of("vpa", **BIOMASS | {"terminal": "given", "last_f": [0.26, last_f, last_f], "retrospective": 1})

    last_f = brentq(lambda f: analysed(f).results["retrospective"]["ssb"]["rho"] - 0.2014, 0.1, 1.1, xtol=1e-4)
    layout = analysed(last_f)
    assert any("is 0.201, outside -0.150 to 0.200" in warning.text.en for warning in layout.warnings())
    assert wrong_cells(layout) == []
