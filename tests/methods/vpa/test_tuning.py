"""Tuning to abundance indices, and its interval."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize_scalar
from scipy.stats import t as student

from tests.methods.vpa import peers
from tests.methods.vpa.samples import BIOMASS, INDEX, TUNED
from tests.methods.vpa.simulation import Scenario, simulate
from tests.methods.vpa.test_vpa import as_table, fished
from tests.support import (
    case_of,
    cells_of,
    codes,
    described,
    layout_of,
    typed_into,
    verdict_of,
    with_inputs,
    with_wrong_saved_values,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa.numerics_linked import Linked
from workbook_engine.methods.vpa.numerics_tuning import Tuning
from workbook_engine.methods.vpa.options import parse_followed

SLACK = 1e-4  # of R's optimisers
PEERS = [
    pytest.param(stock, case, marks=[pytest.mark.exhaustive] * (stock == "haddock"))
    for stock in peers.STOCKS
    for case in peers.CASES
]


def analysed(**options):
    return layout_of("vpa", **TUNED | options)


def simulated(seed, noise=0.0, years=10, ages=5):
    """A stock whose selectivity never changes, its catch, and an index of all its fish."""
    random, m = np.random.default_rng(seed), np.full(ages, 0.3)
    selectivity = np.minimum((np.arange(ages) + 1) / 3, 1)
    number, catch = fished(random, np.outer(random.uniform(0.4, 0.9, years), selectivity), m, True)
    return number, catch, m, number.sum(axis=1) * random.lognormal(-5, noise, years)


@pytest.mark.parametrize(("stock", "case"), PEERS)
def test_frasyr(stock, case):
    results = peers.analysed(stock, case).results
    columns = {
        "stock": {"number": "number", "f": "f"},
        "years": {"biomass_kg": "biomass", "ssb_kg": "ssb", "catch_kg": "catch_weight", "exploitation": "exploitation"},
    } | ({} if case == "untuned" else {"fit": {"q": "q", "sigma": "sigma"}})
    for name, pairs in columns.items():
        theirs = peers.expected(stock, name, case)[[*pairs.values()]].to_numpy()
        assert results[name][[*pairs]].to_numpy() == pytest.approx(theirs, rel=SLACK, abs=0), name
    if len(retro := peers.expected(stock, "retro", case)):
        assert results["retrospective"].index[-1] == "rho"
        assert results["retrospective"].to_numpy() == pytest.approx(retro.iloc[:, 2:].to_numpy(), abs=SLACK)
    if case == "update_ls":
        rates = pd.read_csv(peers.peer(stock, "at_age"), index_col=0).rename(columns={"weight": "weight_kg"})
        assert results["at_age"][rates.columns].to_numpy() == pytest.approx(rates.to_numpy(), rel=SLACK)


@pytest.mark.exhaustive
@pytest.mark.parametrize(("stock", "case"), PEERS)
def test_frasyr_in_the_cells(stock, case):
    """Every cell equals NumPy's to 1e-9, so the cells meet the expected files as NumPy does."""
    assert wrong_cells(peers.analysed(stock, case)) == []


@pytest.mark.exhaustive
def test_the_retrospective_reaches_the_verdict():
    for stock, verdict in (("ex1", "OK"), ("haddock", "Caution: Mohn's rho of the spawning stock is 0.30")):
        layout = layout_of("vpa", **peers.options(stock, "update_ls"), count_unit="thousand")
        assert verdict_of(layout).startswith(verdict)
        assert len(layout.raised(Level.CAUTION)) == (stock == "haddock")


@pytest.mark.exhaustive
def test_libreoffice_alone_tunes_again_or_says_that_it_has_not_converged(calc):
    options = peers.options("ex1", "update_ls") | {"count_unit": "thousand"}
    catch, index = pd.read_csv(options["catch"]), pd.read_csv(options["index"])
    catch.iloc[-1, 3] *= 1.4
    index.iloc[-2:, 1] *= 1.5
    wanted = layout_of("vpa", **options | {"catch": catch, "index": index})
    changes = {"catch": catch.to_numpy()[:, 1:] * 1000, "index": index.to_numpy()[:, 1:]}
    cases = [case_of("vpa", **options, steps=steps) for steps in (None, 3)]
    layouts = [lay_out(case) for case in cases]
    files = [typed_into(one, changes, with_wrong_saved_values(as_bytes(one))) for one in layouts]
    (layout, few), (grids, few_grids) = layouts, map(calc.recalculate, files)
    assert cells_of(layout, layout.answer, grids) == pytest.approx(wanted.answer.values, rel=1e-6)
    assert wanted.answer.values[-1] > 1.2 * layout.answer.values[-1]
    assert described(mismatches(lay_out(with_inputs(cases[0], layout, changes)).book, grids)) == []
    assert "has not converged" in verdict_of(few, few_grids)
    assert np.isnan(cells_of(few, few.answer, few_grids)).all()


@pytest.mark.parametrize("seed", range(2))
def test_an_exact_index_gives_the_true_stock(seed):
    number, catch, _, index = simulated(seed)
    index = pd.DataFrame({"year": 2000 + np.arange(len(index)), "cpue": index})
    layout = layout_of("vpa", catch=as_table(catch), m=0.3, plus_group=True, terminal="tuned", index=index, follows="N")
    assert layout.results["stock"]["number"].to_numpy() == pytest.approx(number.ravel(), rel=1e-5)
    assert layout.results["fit"]["q"]["cpue"] == pytest.approx(np.exp(-5), rel=1e-5)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("seed", range(4))
def test_the_steps_end_at_the_least_squares_of_a_general_minimiser(seed):
    _, catch, m, index = simulated(seed, noise=0.1)
    index[3], linked, selectivity = 0, Linked.of(catch, m, plus_group=True), np.array([0.4, 0.7, 1, 1, 1])

    def squares(f):
        return np.var(np.log(np.delete(index / linked.stock(f * selectivity).number.sum(axis=1), 3)))

    best = minimize_scalar(squares, bounds=(0.05, 4), options={"xatol": 1e-9}).x
    tuning = Tuning(linked, index[:, None], np.ones((1, *catch.shape)), selectivity, False, False)
    assert tuning.solve().f[-1] == pytest.approx(best * selectivity, rel=1e-5)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"index": INDEX.replace(35, 0)}, "row 4: the index survey is 0 in 2021"),
        ({"index": INDEX.assign(year=INDEX["year"] - 3)}, "too few years: 2 within the catch's 2019-2023"),
        ({"index": INDEX.assign(survey=[1, 10, 100, 1e3, 1e4], cpue=[1, 10, 100, 1e3, 1e4])}, "runs away to F near 0"),
        ({"index": INDEX.assign(survey=[1e4, 1e3, 100, 10, 1], cpue=[1e4, 1e3, 100, 10, 1])}, "takes every fish"),
        ({"follows": "cpue=B"}, "what survey follows"),
        ({"follows": ["cpue=B", "eggs=SSB"]}, "eggs=SSB does not name one"),
        ({"follows": ["cpue=B:0-3", "survey=N:1"]}, "ages that the index cpue follows do not match"),
        ({"follows": "cpue=X"}, "--follows"),
        ({"weight_at_age": None, "maturity": None}, "cpue follows a stock in weight"),
        ({"follows": "cpue=SSB,survey=none", "maturity": None}, "no maturity"),
        ({"selectivity": "0.5,1"}, "--selectivity has 2 values"),
        ({"steps": 2}, "has not converged"),
        ({"retrospective": 2}, "too few of the 5 years"),
    ],
)
def test_what_cannot_be_tuned_is_refused_with_its_cause(options, words):
    with pytest.raises(InputError, match=words):
        analysed(**options)


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"index": INDEX.replace(35, 0).to_numpy()[:, 1:]}, "zero_index"),
        ({"index": np.outer(10.0 ** np.arange(5), [1, 2])}, "runs_away"),
        ({"index": np.where(np.arange(5)[:, None] < 2, 3.0, [np.nan, 4])}, "short_index"),
        ({"selectivity": [0.5, np.nan, 1]}, "bad_selectivity"),
    ],
)
def test_the_same_typed_into_the_sheet_gives_no_figure_on_any_result_sheet(inputs, code):
    case = case_of("vpa", **TUNED)
    layout = lay_out(with_inputs(case, lay_out(case), inputs))
    assert layout.raised(Level.ERROR)[0].code == code
    assert all(table.empty for table in layout.results.values())
    assert wrong_cells(layout) == []


def test_an_index_that_follows_the_spawning_stock_is_fitted_to_it():
    results = analysed(follows=["ｃｐｕｅ=ssb", "survey=none"]).results
    fitted = results["residuals"]["fitted"]["cpue"]
    assert fitted.to_numpy() == pytest.approx(results["fit"]["q"]["cpue"] * results["years"]["ssb_kg"])


@pytest.mark.parametrize(
    ("change", "code"),
    [
        (lambda index: index * np.where(np.arange(14) == 5, 10, 1), "index_outlier"),
        (lambda index: np.append(np.sqrt(index[:-1]), 3000), "index_jumps"),
        (lambda index: 1e6 / index, "index_contrary"),
    ],
)
def test_an_index_that_does_not_fit_is_named(change, code):
    number, catch, _, index = simulated(3, years=14)
    indices = pd.DataFrame({"year": 2000 + np.arange(14), "cpue": index, "survey": change(number[:, 0])})
    options = {"catch": as_table(catch), "m": 0.3, "plus_group": True, "terminal": "tuned", "objective": "ml"}
    assert code in codes(layout_of("vpa", **options, index=indices, follows="cpue=N,survey=N:1"))


def test_a_lone_index_follows_the_biomass_of_all_ages_and_asks_for_tuning():
    lone = {"index": INDEX[["year", "cpue"]], "follows": None, "terminal": None}
    spelled_out = analysed(follows=["cpue=B:1-3", "survey=none"])
    pd.testing.assert_frame_equal(analysed(**lone).results["years"], spelled_out.results["years"])
    for unclear in ({"follows": None}, lone | {"weight_at_age": None, "maturity": None}):
        with pytest.raises(InputError, match="say with --follows what cpue"):
            analysed(**unclear)


@pytest.mark.parametrize(
    ("words", "letters"),
    [
        ("資源量", "B"),
        ("CPUE＝資源量（１～６歳）", "CPUE=B:1-6"),
        ("CPUE=全年齢の資源量", "CPUE=B"),
        ("調査=0歳魚の資源尾数", "調査=N:0-0"),
        ("延縄=資源尾数:3歳以上", "延縄=N:3-"),
        ("産卵量=親魚量", "産卵量=SSB"),
        ("旧=使わない", "旧=NONE"),
        ("cpue=biomass:2+", "cpue=B:2-"),
        ("cpue=N:-3", "cpue=N:-3"),
        ("cpue=N:12", "cpue=N:12-12"),
    ],
)
def test_what_an_index_follows_may_be_said_in_words(words, letters):
    assert str(parse_followed(words)) == letters


@pytest.mark.parametrize("words", ["cpue=漁獲量", "cpue=加入量:1-2", "cpue=B:1-2-3", "cpue=1B2", "cpue="])
def test_other_words_are_refused(words):
    with pytest.raises(InputError, match="--follows"):
        analysed(follows=words)


def test_an_index_of_recruits_follows_the_youngest_age():
    inputs = case_of("vpa", **TUNED | {"follows": ["cpue=資源量", "survey=加入量"]}).inputs
    assert (inputs["index_kind"], inputs["index_first_age"][1], inputs["index_last_age"][1]) == ([2, 1], 1, 1)


def test_the_interval_is_that_of_the_stated_formula_by_differences():
    """With a fixed selectivity, the slopes can be had from two analyses whose last F is given."""
    stock = simulate(Scenario(ages=4, years=10), seed=1)
    selectivity = np.array([0.2, 0.6, 1, 1])
    layout = layout_of("vpa", **stock.options, index=stock.index, selectivity=selectivity.tolist())
    years, last_f = layout.results["years"], layout.results["at_age"]["f_last"].to_numpy()
    step = 1e-4
    moved = layout_of("vpa", **stock.options, last_f=(last_f * np.exp(step)).tolist(), retrospective=0).results["years"]
    slopes = np.log(moved[["biomass_kg", "ssb_kg"]] / years[["biomass_kg", "ssb_kg"]]) / step
    residuals = layout.results["residuals"]["residual"]
    error = np.sqrt((residuals**2).sum() / (10 - 2) / (10 * slopes["biomass_kg"].var(ddof=0)))
    for name in ("biomass", "ssb"):
        factor = np.exp(student.ppf(0.975, 10 - 2) * np.hypot(error * slopes[f"{name}_kg"].iloc[-1], 0.15))
        ends = years[[f"{name}_low_kg", f"{name}_high_kg"]]
        assert ends.iloc[-1].tolist() == pytest.approx(
            years[f"{name}_kg"].iloc[-1] * factor ** np.array([-1, 1]), rel=1e-3
        )
        assert ends.iloc[:-1].isna().all(axis=None)
    assert "95% interval of the biomass" in layout.book.value_at(layout.first.assumptions, ())


def test_the_allowance_for_the_key_is_a_yellow_cell_and_an_untuned_fit_has_no_interval():
    case = case_of("vpa", **TUNED)
    usual, empty, none = (
        lay_out(replace(case, inputs={**case.inputs, "key_error": typed})).results["years"].iloc[-1]
        for typed in (0.15, None, 0)
    )
    assert empty["ssb_low_kg"] == usual["ssb_low_kg"] < none["ssb_low_kg"] < none["ssb_kg"]
    assert "ssb_low_kg" not in layout_of("vpa", **BIOMASS).results["years"]


@pytest.mark.parametrize(("survey", "is_undecided"), [([41, 63, 35, 52, 47], False), ([46, 80, 22, 18, 50], True)])
def test_an_index_that_scatters_hardly_decides_the_last_f(survey, is_undecided):
    index = INDEX[["year"]].assign(survey=survey)
    layout = layout_of("vpa", **TUNED | {"index": index, "follows": ["survey=N:1-1"]})
    assert ("undecided_f" in codes(layout)) == is_undecided
