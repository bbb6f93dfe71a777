"""Multi-cohort analysis."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.methods.vpa.samples import CATCH, EFFORT
from tests.support import (
    EXAMPLES,
    blocks_named,
    case_of,
    cells_of,
    codes,
    layout_of,
    verdict_of,
    with_inputs,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.methods.multi_cohort import numerics_search as multi_cohort_search
from workbook_engine.methods.multi_cohort import words as say

YELLOWFIN = EXAMPLES / "yellowfin"
TABLES = {"catch": YELLOWFIN / "table7_catch_at_age.csv", "effort": YELLOWFIN / "table11_effort.csv"}
TABLE14, TABLE17, TABLE19, TABLE22, POPULATION = (
    pd.read_csv(YELLOWFIN / f"table{name}.csv", index_col=0)
    for name in ("14_convergence", "17_recruits", "19_catchability", "22_stock", "23_24_population")
)
PAPER_MS = (0.2, 0.4, 0.5835)
BEST = 5_476_482


@cache
def yellowfin(start=1e7, m=0.4, **options):
    return layout_of("multi-cohort", **TABLES, m=m, initial_recruits=start, **options)


def small(**options):
    return layout_of("multi-cohort", **{"catch": CATCH, "effort": EFFORT, "m": 0.3, "initial_recruits": 3e4, **options})


def summary(layout):
    return layout.results["summary"]["value"]


def simulated(seed, years=10, noise=0.0, m=0.3):
    """Catch and effort of a stock that keeps the model, and its recruits from the first year on."""
    random = np.random.default_rng(seed)
    effort, q = random.uniform(100, 400, years), np.array([3, 8, 14, 18]) * 1e-4
    number, catch = np.zeros((years, 4)), np.zeros((years, 4))
    number[0], number[:, 0] = 1e6 * np.exp(-m * np.arange(4)), random.lognormal(np.log(1e6), 0.5, years)
    for year in range(years):
        catch[year] = q * effort[year] * number[year] * np.exp(-m / 2) * random.lognormal(0, noise, 4)
        number[year + 1 : year + 2, 1:] = ((number[year] * np.exp(-m / 2) - catch[year]) * np.exp(-m / 2))[:-1]
    year = {"year": 2000 + np.arange(years)}
    table = pd.DataFrame(year | {str(age + 1): column for age, column in enumerate(catch.T)})
    return {"catch": table, "effort": pd.DataFrame(year | {"effort": effort}), "m": m}, number[:, 0]


def test_table_14():
    layout = yellowfin()
    ours = layout.results["convergence"]
    assert len(ours) == summary(layout)["iterations"] == 10
    assert ours["ssn"].to_numpy() == pytest.approx(TABLE14["SSN"][:10], rel=1e-4)
    assert ours["ssc"].to_numpy() == pytest.approx(TABLE14["SSC"][:10], rel=2e-5)
    assert [summary(yellowfin(tolerance=tolerance))["iterations"] for tolerance in (1e-5, 1e-10)] == [13, 16]


def test_table_16():
    by_m = yellowfin().results["ssc_by_m"]["ssc"]
    assert by_m.index.to_numpy() == pytest.approx([0.1, 0.2, 0.3, 0.4, 0.5])
    assert by_m.to_numpy() == pytest.approx([1.129608e12, 1.097162e12, 1.056018e12, 1.004231e12, 9.399018e11], rel=2e-5)
    with pytest.raises(InputError, match="recruited in 1972 goes negative"):
        yellowfin(m=0.5836)


@pytest.mark.parametrize("m", PAPER_MS)
def test_table_17(m):
    recruits = yellowfin(m=m).results["recruits"]["number"]
    assert recruits.index.tolist() == TABLE17.index.tolist()
    assert recruits.to_numpy() == pytest.approx(TABLE17[f"M_{m}"], rel=1e-5)


@pytest.mark.parametrize("start", TABLE19.index)
def test_table_19(start):
    assert yellowfin(start).results["catchability"]["q"].to_numpy() == pytest.approx(
        TABLE19.loc[start], rel=1e-3, abs=0
    )


def test_the_best_start_and_table_22():
    layout = yellowfin("best")
    assert summary(layout)["initial_recruits"] == BEST
    assert summary(layout)["ssc"] == pytest.approx(8.23398e11, rel=2e-5)
    assert layout.results["cohorts"]["number"].unstack().to_numpy() == pytest.approx(TABLE22.to_numpy(), rel=1e-3)
    assert layout.results["ssc_by_start"]["ssc"].is_monotonic_increasing
    assert {"on_boundary", "scales_with_start"} <= codes(layout)
    with pytest.raises(InputError, match=r"recruited in 1966 goes negative\. Give 5,476,482 or more"):
        yellowfin(BEST - 1)


@pytest.mark.parametrize("start", [1e7, "best"])
def test_the_papers_data_raise_no_alarm(start):
    layout = yellowfin(start)
    assert verdict_of(layout).startswith("OK")
    assert layout.results["recruits"].query("before_first_year").index.tolist() == [1949, 1950, 1951]


def test_tables_23_and_24():
    """The totals of 1963 and 1977 and the mean age of 1967 do not follow from the paper's own Table 22."""
    results = yellowfin("best").results
    total, mean_age = results["years"]["number"].drop([1963, 1977]), results["years"]["mean_age"].drop(1967)
    assert total.to_numpy() == pytest.approx(POPULATION["number"][total.index], rel=1e-3)
    assert mean_age.to_numpy() == pytest.approx(POPULATION["mean_age"][mean_age.index], abs=2e-3)
    assert results["stock"]["relative"][1954].tolist() == pytest.approx([1, 1.195, 1.070, 0.461, 0.199], abs=1e-3)
    assert results["stock"]["s"][1977, 4] == pytest.approx(0.6694, abs=1e-4)  # Table 21


@pytest.mark.exhaustive
def test_the_tables_in_libreoffice(calc):
    layouts = [*(yellowfin(m=m) for m in PAPER_MS), yellowfin("best")]
    grids = [calc.recalculate(as_bytes(layout)) for layout in layouts]

    def cells(book, term, axes):
        block = next(one for one in blocks_named(layouts[book], term) if len(one.axes) == axes and not one.rule)
        return cells_of(layouts[book], block, grids[book])

    for book, m in enumerate(PAPER_MS):
        recruits, printed = cells(book, say.ROUGH_RECRUITS, 1), TABLE17[f"M_{m}"]
        assert recruits[1:] == pytest.approx(printed, rel=1e-5)
        reported = cells_of(layouts[book], layouts[book].answer, grids[book])
        assert reported[1:] == pytest.approx(printed / printed.mean(), rel=2e-5)
    assert cells(1, say.ITERATIONS, 0) == 10
    assert cells(1, say.SSN, 1)[:10] == pytest.approx(TABLE14["SSN"][:10], rel=1e-4)
    assert cells(1, say.SSC, 1)[:10] == pytest.approx(TABLE14["SSC"][:10], rel=2e-5)
    assert cells(1, say.Q, 1) == pytest.approx(TABLE19.iloc[0], rel=1e-3, abs=0)
    assert cells(3, say.START, 0) == np.ceil(cells(3, say.LEAST_START, 0)) == BEST
    assert cells(3, say.CLASS_STOCK, 2)[1:] == pytest.approx(TABLE22.to_numpy()[:, :5], rel=1e-3)


def test_tanakas_update_recovers_the_stock_from_a_wrong_start(monkeypatch):
    monkeypatch.setattr(multi_cohort_search, "MOST_ITERATIONS", 300)
    tables, recruits = simulated(1)
    layout = small(**tables, update="tanaka", initial_recruits=1e7, tolerance=1e-4)
    assert layout.results["recruits"]["number"].loc[2000:].to_numpy() == pytest.approx(recruits, rel=1e-5)
    cpue = layout.results["cpue"]
    assert cpue["cpue_over_q"].to_numpy() == pytest.approx(cpue["mid_year_number"], rel=1e-5)
    assert layout.stamp.settings["head_start"]
    assert "not_converged" not in codes(layout)
    assert wrong_cells(layout) == []


def test_tanakas_update_leaves_no_negative_stock():
    """Unconstrained least squares ends far below what the yellowfin catches need."""
    layout = yellowfin(update="tanaka")
    assert not layout.stamp.settings["head_start"]
    assert layout.results["cohorts"]["number"].min() == 0
    assert summary(layout)["ssc"] < summary(yellowfin("best"))["ssc"]
    assert "fished_out" in codes(layout)


def test_without_effort_the_sheets_go_on_from_the_engine():
    tables, _ = simulated(2, years=6, noise=0.05)
    layout = small(**tables | {"effort": None}, initial_recruits="best", tolerance=1e4)
    convergence = layout.results["convergence"]
    assert convergence.index[0] > 10
    assert (convergence["ssn"] < 1e4).all()
    assert np.corrcoef(layout.results["years"]["effort"], tables["effort"]["effort"])[0, 1] > 0.9
    assert "effort_estimated" in codes(layout)
    assert verdict_of(layout).startswith("Caution: With no effort, the level of the stock is not to be quoted")
    assert "not to be quoted" in layout.book.value_at(layout.first.paragraph, ())
    assert all(block.term.unit.en != "fish" for block in layout.book.pages[0].blocks)
    assert wrong_cells(layout) == []
    with pytest.raises(InputError, match="goes negative"):
        small(**tables | {"effort": None}, initial_recruits=summary(layout)["initial_recruits"] - 1, tolerance=1e4)


@settings(max_examples=4)
@given(st.integers(0, 2**32), st.sampled_from(["paper", "tanaka"]), st.sampled_from(["missing", "observed"]))
def test_noisy_catches_give_the_recruitment_pattern(seed, update, zeros):
    tables, recruits = simulated(seed, years=8, noise=0.03)
    layout = small(**tables, initial_recruits="best", update=update, zeros=zeros, iterations=6, tolerance=1e4)
    assert np.corrcoef(layout.results["recruits"]["number"].loc[2000:], recruits)[0, 1] > 0.9
    assert layout.results["cohorts"]["number"].min() >= 0
    assert wrong_cells(layout) == []


def test_blanks_are_never_fitted_and_zeros_only_when_asked():
    zero, blank = CATCH.replace(4800, 0), CATCH.replace(4800, np.nan)
    left_out = small(catch=zero)
    for zeros in ("missing", "observed"):
        layout = small(catch=blank, zeros=zeros)
        pd.testing.assert_frame_equal(layout.results["recruits"], left_out.results["recruits"])
        assert "blank_catch" in codes(layout)
    observed = small(catch=zero, zeros="observed")
    assert observed.results["recruits"]["number"][2020] < 0.9 * left_out.results["recruits"]["number"][2020]
    assert "zeros_left_out" in codes(left_out) - codes(observed)
    assert wrong_cells(layout) == wrong_cells(observed) == []


def test_a_year_class_with_no_catch_is_not_estimated():
    layout = small(catch=CATCH.replace(2500, 0), zeros="observed")
    assert 2023 not in layout.results["recruits"].index
    assert not any(
        table.drop(columns="relative", errors="ignore").isna().any(axis=None) for table in layout.results.values()
    )
    assert "not_estimated" in codes(layout)


def test_a_missing_year_is_refused():
    with pytest.raises(InputError, match="no catch for the year 2021"):
        small(catch=CATCH.drop(2))


def test_a_plus_group_is_left_out_unless_asked_for():
    marked = CATCH.rename(columns={"3": "3+"})
    assert small(catch=marked).results["catchability"].index.tolist() == [1, 2]
    assert small(catch=marked, ages="1-3").results["catchability"].index.tolist() == [1, 2, 3]
    drafted = draft_case(METHODS["multi-cohort"], {"catch": marked, "effort": EFFORT, "m": 0.3}, "en")
    assert [warning.code for warning in drafted.warnings] == ["plus_group"]


def test_no_convergence_is_said(monkeypatch):
    assert "not_converged" in codes(small(iterations=2))
    monkeypatch.setattr(multi_cohort_search, "MOST_ITERATIONS", 5)
    assert "not_converged" in codes(small(effort=None))


def test_catches_in_thousands_need_a_finer_tolerance():
    thousands = CATCH.assign(**{age: CATCH[age] / 1000 for age in "123"})
    assert "coarse_tolerance" in codes(small(catch=thousands, initial_recruits=30))
    assert "coarse_tolerance" not in codes(small(catch=thousands, initial_recruits=30, tolerance=1e-6))


def test_too_few_catches_are_said():
    assert "too_few_catches" in codes(small(catch=CATCH[:2], iterations=3))
    assert "too_few_catches" not in codes(small())


def test_too_many_cells_are_refused():
    with pytest.raises(InputError, match="cells"):
        small(**simulated(0, years=150)[0], iterations=1000)


@pytest.mark.parametrize(
    ("start", "typed", "level", "code", "has_figures"),
    [
        (3e4, {"initial_recruits": 5e4}, Level.INFO, "stale", True),
        (3e4, {"initial_recruits": 5e3}, Level.ERROR, "negative_stock", False),
        ("best", {"m": [0.2, np.nan, np.nan]}, Level.CAUTION, "stale", True),
        ("best", {"m": [0.4, np.nan, np.nan]}, Level.WAITING, "stale", False),
    ],
)
def test_a_change_in_the_file_gives_the_new_answer_or_says_why_not(start, typed, level, code, has_figures):
    case = case_of("multi-cohort", catch=CATCH, effort=EFFORT, m=0.3, initial_recruits=start)
    layout = lay_out(with_inputs(case, lay_out(case), typed))
    assert code in [notice.code for notice in layout.raised(level)]
    assert layout.results["recruits"].empty != has_figures
    assert layout.results["ssc_by_m"].empty
    assert wrong_cells(layout) == []
    if level is Level.INFO:
        pd.testing.assert_frame_equal(layout.results["stock"], small(**typed).results["stock"])
