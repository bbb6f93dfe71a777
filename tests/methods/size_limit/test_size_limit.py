"""Yamanaka's yield after a size limit."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad
from scipy.optimize import minimize_scalar
from scipy.stats import norm

from tests.support import blocks_named, cells_of, codes, layout_of, verdict_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit import words_shape as size_limit_shape
from workbook_engine.methods.size_limit.demo import FLOUNDER
from workbook_engine.methods.size_limit.numerics import SizeLimit, correlation_matrix

YEARS_1_TO_4 = [1.59090, 2.67032, 3.21099, 3.44775]
WORST = {"rho_km": -1, "rho_mg": -1, "rho_kg": 1}


def limit(**options):
    return layout_of("size-limit", **FLOUNDER | options)


def summary(**options):
    return limit(**options).results["summary"]["value"]


def integrated_yield(k, f, g, l0, r, year):
    """The definition, integrated between its kinks."""
    lr = l0 + r * g

    def caught(length):
        return length**3 * np.exp(-k * (length - lr) + f * np.clip(lr - length + year * g, 0, r * g))

    kinks = [lr, lr + max(year - r, 0) * g, lr + year * g, lr + year * g + 80 / k]
    return sum(quad(caught, *piece, epsabs=0, epsrel=1e-11)[0] for piece in pairwise(kinks))


def cohorts(lengths, k, sd, g=4, l0=8):
    """Equation 10, with cohorts enough for any length that matters."""
    years = np.arange(12 / k)
    return norm.pdf(np.asarray(lengths)[..., None], l0 + years * g, sd) @ np.exp(-k * g * years)


def test_the_flounder():
    layout = limit(cv=0.1)
    found = layout.results["summary"]["value"]
    assert layout.results["years"]["relative_yield"].loc[:4].tolist() == pytest.approx([1, *YEARS_1_TO_4], abs=1e-5)
    assert found[["gain", "first_share", "first_loss"]].tolist() == pytest.approx([3.59664, 0.57144, 0.42856], abs=1e-5)
    assert found[["limit_cm", "break_even_year", "payback_year", "modes"]].tolist() == [12, 2, 3, 1]
    assert found[["gain_cv", "gain_cv_worst"]].tolist() == pytest.approx([0.190, 0.280], abs=5e-4)
    assert summary(cv=0.1, **WORST)["gain_cv"] == pytest.approx(0.280)


@pytest.mark.exhaustive
def test_the_flounder_in_libreoffice(calc):
    layout = limit(cv=0.1, **WORST)
    grids = calc.recalculate(as_bytes(layout))

    def cells(term):
        return cells_of(layout, blocks_named(layout, term)[0], grids)

    assert cells(say.RELATIVE)[1:5] == pytest.approx(YEARS_1_TO_4, abs=1e-5)
    assert [cells(say.GAIN), cells(say.FIRST_SHARE)] == pytest.approx([3.59664, 0.57144], abs=1e-5)
    assert [cells(say.INDEPENDENT_CV), cells(say.GAIN_CV)] == pytest.approx([0.190, 0.280], abs=5e-4)
    assert cells(size_limit_shape.BEST_SD) == pytest.approx(1.7, abs=0.05)


@given(st.floats(0.02, 0.6), st.floats(0, 1), st.floats(1, 15), st.floats(0, 60), st.floats(0.1, 4), st.integers(0, 8))
def test_the_closed_form_is_the_integral(k, fished, g, l0, r, year):
    stock = k, fished * k, g, l0, r
    assert SizeLimit(*stock).yields(np.array(year)).sum() == pytest.approx(integrated_yield(*stock, year), rel=1e-8)


def test_the_yield_is_that_of_fish_that_grow_and_die():
    """No formula of the paper's: each step moves every fish on by a length step, and fishing spares the small."""
    k, f, g, l0, r, step = 0.2, 0.13, 5, 10, 1.6, 0.01
    lengths = l0 + step * (np.arange(15_000) + 0.5)
    fish, legal = np.exp(-k * (lengths - l0)), lengths > l0 + r * g
    dying = np.where(legal, k, k - f)
    surviving, yields = np.exp(-step * (dying[:-1] + dying[1:]) / 2), []
    for _ in range(5):
        yields.append(fish[legal] @ lengths[legal] ** 3)
        for _ in range(round(g / step)):
            fish = np.append(np.exp(-(k - f) * step / 2), fish[:-1] * surviving)
    ours = limit(total_decay=k, fishing_decay=f, growth=g, first_length=l0, years_protected=r, years=4)
    assert ours.results["years"]["relative_yield"].to_numpy() == pytest.approx(np.array(yields) / yields[0], rel=1e-5)


@pytest.mark.parametrize("rhos", [(0, 0, 0), (-1, 1, -1), (0.6, -0.5, 0.2), (0.3, 0.4, 0.8)])
@pytest.mark.parametrize(("cv", "tolerance"), [(0.01, 0.005), (0.1, 0.1)])
def test_the_error_formula_agrees_with_simulation(rhos, cv, tolerance):
    """To first order, so closely where the errors are small. m is large here, so that its terms count."""
    found = summary(fishing_decay=0.2, cv=cv, **dict(zip(("rho_km", "rho_kg", "rho_mg"), rhos, strict=True)))
    errors = np.random.default_rng(4).multivariate_normal(np.zeros(3), correlation_matrix(*rhos), 200_000)
    k, m, g = ([0.35, 0.15, 4] * (1 + cv * errors)).T
    gains = np.exp((k - m) * g)
    assert found["gain_cv"] == pytest.approx(gains.std() / gains.mean(), rel=tolerance)
    assert np.mean((found["gain_low"] < gains) & (gains < found["gain_high"])) == pytest.approx(0.95, abs=0.01)


def test_a_standard_error_comes_before_the_common_share():
    separately = summary(se_k=0.035, se_m=0.003, se_g=0.8)["gain_cv"]
    assert summary(cv=0.1, se_g=0.8)["gain_cv"] == pytest.approx(separately)


def test_errors_that_cancel_give_zero():
    layout = limit(se_k=0.03, se_m=0.03, se_g=0, rho_km=1)
    assert layout.results["summary"]["value"]["gain_cv"] == 0
    assert wrong_cells(layout) == []


def test_the_papers_best_sd():
    assert summary(total_decay=0.4)["best_sd"] == pytest.approx(1.7, abs=0.05)


@pytest.mark.parametrize("k", [0.05, 0.2, 0.4, 0.7])
def test_the_best_sd_is_that_of_a_fine_search(k):
    lengths = np.arange(8.01, 22, 0.02)
    exponential = np.exp(-k * (lengths - 8))

    def misfit(sd):
        gap = 4 * cohorts(lengths, k, sd) - exponential
        return sum(np.sum((gap * weight) ** 2) / np.sum((exponential * weight) ** 2) for weight in (1, lengths**3))

    best = minimize_scalar(misfit, bounds=(0.5, 4)).x
    assert summary(total_decay=k, fishing_decay=k / 2)["best_sd"] == pytest.approx(best, abs=0.04)


@pytest.mark.parametrize(
    ("k", "sd"), [(0.4, 0.05), (0.4, 1), (0.4, 1.3), (0.4, 1.32), (0.4, 3), (0.1, 1.6), (0.1, 1.8)]
)
def test_the_modes_are_those_of_a_fine_grid(k, sd):
    curve = cohorts(np.arange(6, 22, 0.01), k, sd)
    modes = np.sum((curve[1:-1] > curve[:-2]) & (curve[1:-1] > curve[2:]))
    layout = limit(total_decay=k, fishing_decay=k / 2, sd=sd)
    assert layout.results["summary"]["value"]["modes"] == modes
    assert ("several_modes" in codes(layout)) == (modes > 1)


@pytest.mark.parametrize(("k", "sd", "r"), [(0.4, 1.7, 1), (0.4, 0.6, 1.5), (0.03, 4, 10)])
def test_the_cohorts_fish_and_yield_are_the_integrals(k, sd, r):
    def above(length, power):
        lengths = np.arange(length + 0.025, length + 30 / k, 0.05) if k > 0.1 else np.arange(length + 0.1, 1000, 0.2)
        return cohorts(lengths, k, sd) @ lengths**power

    found = summary(total_decay=k, fishing_decay=k / 2, sd=sd, years_protected=r)
    for name, power in (("spared_normal", 0), ("first_loss_normal", 3)):
        assert found[name] == pytest.approx(1 - above(8 + 4 * r, power) / above(8, power), abs=1e-4)
    assert found["spared"] == pytest.approx(1 - np.exp(-k * 4 * r))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fishing_decay": 0.4}, "f is above k"),
        ({"growth": 40, "total_decay": 3.5}, "next to no fish reaches"),
        ({"cv": 0.1, "rho_km": -1, "rho_kg": -1, "rho_mg": -1}, "No three errors"),
        ({"years_protected": 11}, "0.001 to 10"),
        ({"years": 1000}, "limit is 150"),
        ({"growth": None}, "needs --growth"),
    ],
)
def test_impossible_inputs_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        limit(**options)


@pytest.mark.parametrize(
    ("code", "options", "missing"),
    [
        ("never_pays", {"fishing_decay": 0.05}, "break_even_year"),
        ("pays_later", {"years": 2}, "payback_year"),
        ("large_error", {"cv": 0.5}, "gain_high"),
        ("no_errors", {"cv": None}, "gain_cv"),
        ("some_errors", {"cv": None, "se_k": 0.03}, None),
        ("wide_cohorts", {"sd": 5}, None),
    ],
)
def test_what_cannot_be_given_is_left_empty_with_a_warning(code, options, missing):
    layout = limit(**{"cv": 0.1, "sd": 1.7} | options)
    assert codes(layout) == {code}
    assert missing is None or np.isnan(layout.results["summary"]["value"][missing])
    assert wrong_cells(layout) == []


@settings(max_examples=6)
@given(st.floats(0.001, 0.5), st.floats(0, 1), st.floats(0.1, 10), st.floats(0, 100), st.floats(0.01, 10))
def test_the_sheet_agrees_and_the_yield_rises_towards_the_gain(k, fished, g, l0, r):
    layout = limit(total_decay=k, fishing_decay=k * fished, growth=g, first_length=l0, years_protected=r, cv=0.1)
    course = [*layout.results["years"]["relative_yield"], layout.results["summary"]["value"]["gain"]]
    assert course[0] == pytest.approx(1)
    assert np.diff(np.log(course)).min() > -1e-12
    assert wrong_cells(layout) == []


def test_the_flounder_is_good_and_reports_the_yield_against_todays():
    layout = limit(cv=0.1)
    assert verdict_of(layout).startswith("OK")
    assert layout.answer.value == pytest.approx(3.59664 * 0.57144, abs=1e-4)
    assert summary(cv=0)[["net_gain_low", "net_gain_high"]].isna().all()


@pytest.mark.parametrize("rhos", [(0, 0, 0), (0.6, -0.5, 0.2)])
def test_the_limits_of_the_reported_ratio_agree_with_simulation(rhos):
    found = summary(fishing_decay=0.25, cv=0.1, **dict(zip(("rho_km", "rho_kg", "rho_mg"), rhos, strict=True)))
    errors = np.random.default_rng(4).multivariate_normal(np.zeros(3), correlation_matrix(*rhos), 4000)
    stocks = [SizeLimit(k, k - m, g, 8, 1) for k, m, g in [0.35, 0.1, 4] * (1 + 0.1 * errors)]
    ratios = np.array([stock.gain * stock.first_yield / stock.yield_before for stock in stocks])
    covered = (found["net_gain_low"] < ratios) & (ratios < found["net_gain_high"])
    assert covered.mean() == pytest.approx(0.95, abs=0.015)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"fishing_decay": 0.032}, "Fishing is only 9.1%"),
        ({"fishing_decay": 0.35}, "f equals k"),
        ({"total_decay": 1.4, "fishing_decay": 1.28}, "not per year"),
        ({"years_protected": 4, "growth": 1}, "not months"),
        ({"se_g": 10, "cv": 0.1}, "not in percent"),
        ({"total_decay": 0.03, "fishing_decay": 0.02, "growth": 30, "first_length": 45}, "OK"),
        ({"total_decay": 0.5, "fishing_decay": 0.42, "growth": 5, "first_length": 6, "years_protected": 0.3}, "OK"),
    ],
)
def test_slips_are_named_and_tuna_and_shrimp_pass(options, words):
    assert words in verdict_of(limit(**options))
