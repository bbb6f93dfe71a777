"""A given last F, the years that are averaged, and the last year's recruits."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.methods.vpa import peers
from tests.methods.vpa.samples import BIOMASS, CATCH, GIVEN, RECENT_MEAN, TUNED
from tests.methods.vpa.test_vpa import as_table, by_age, fished
from tests.support import blocks_named, case_of, cells_of, codes, entered, layout_of, wrong_cells
from workbook_engine import InputError
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa import words as say


@pytest.fixture(scope="module")
def puffer():
    number, f = (
        pd.read_csv(peers.peer("puffer", f"expected_{name}"), index_col=0).to_numpy() for name in ("number", "f")
    )
    tables = {"catch": "catch", "weight_at_age": "weight", "maturity": "maturity"}
    options = {option: peers.peer("puffer", name) for option, name in tables.items()}
    last_f = ",".join(map(str, f[-1]))
    return layout_of("vpa", **options, count_unit="fish", m=0.25, terminal="given", last_f=last_f), number, f


def test_the_published_puffer_follows_from_its_last_f(puffer):
    layout, number, f = puffer
    assert by_age(layout, "number") == pytest.approx(number, rel=1e-6)
    assert by_age(layout, "f") == pytest.approx(f, rel=1e-6)
    assert not layout.raised(Level.CAUTION)


@pytest.mark.exhaustive
def test_the_published_puffer_in_the_cells(puffer, calc):
    layout, number, f = puffer
    grids = calc.recalculate(as_bytes(layout))
    for term, published in ((say.LINKED_STOCK, number), (say.F, f)):
        assert cells_of(layout, blocks_named(layout, term)[0], grids) == pytest.approx(published, rel=1e-6)
    assert wrong_cells(layout) == []


@pytest.mark.exhaustive
@settings(max_examples=5)
@given(st.integers(0, 2**32), st.booleans())
def test_any_stock_is_recovered_from_its_true_last_f(seed, plus_group):
    random = np.random.default_rng(seed)
    years, ages = random.integers(2, 7), random.integers(2, 6)
    f = random.uniform(0.2, 1.5, (years, ages))
    f[:-1, -1] = f[:-1, -2]
    number, catch = fished(random, f, np.full(ages, 0.3), plus_group)
    layout = layout_of("vpa", catch=as_table(catch), m=0.3, plus_group=plus_group, last_f=f[-1].tolist())
    assert by_age(layout, "number") == pytest.approx(number, rel=1e-8)


@pytest.mark.parametrize("years", [1, 2, 4])
def test_recent_years_are_those_of_the_last_f_and_of_the_current_rates(years):
    layout = layout_of("vpa", **RECENT_MEAN, recent_years=years)
    f = by_age(layout, "f")
    assert f[-1] == pytest.approx(f[-1 - years : -1].mean(axis=0))
    assert layout.results["at_age"]["f"].to_numpy() == pytest.approx(f[-years:].mean(axis=0))
    assert say.years_before(years).en in layout.book.value_at(layout.first.paragraph, ())


def test_recent_years_are_those_of_a_tuned_selectivity():
    f = by_age(layout_of("vpa", **TUNED, recent_years=2), "f")
    mean = (f[-3:-1] / f[-3:-1].max(axis=1, keepdims=True)).mean(axis=0)
    assert f[-1] / f[-1].max() == pytest.approx(mean / mean.max(), rel=1e-5)


@pytest.mark.parametrize("options", [BIOMASS, TUNED], ids=["recent-mean", "tuned"])
def test_the_last_recruits_replace_one_cell_and_keep_their_catch(options):
    estimated = by_age(layout_of("vpa", **options), "number")
    for choice, recruits in ((20000, 20000), ("mean", estimated[1:4, 0].mean()), ("平均:2", estimated[2:4, 0].mean())):
        layout = layout_of("vpa", **options, last_recruits=choice)
        wanted = estimated.copy()
        wanted[-1, 0] = recruits
        assert by_age(layout, "number") == pytest.approx(wanted)
        assert recruits * np.exp(-0.25) * -np.expm1(-by_age(layout, "f")[-1, 0]) == pytest.approx(2500)
        assert layout.results["at_age"]["number_last"][1] == pytest.approx(recruits)
        assert f"{recruits:,.0f} fish" in layout.book.value_at(layout.first.paragraph, ())


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"last_f": None}, "needs --last-f"),
        ({"last_f": "0.3,0.9"}, "--last-f has 2 values"),
        ({"last_f": "0.3,0,0.9"}, "does not match the catch at age 2"),
        ({"last_recruits": 3000}, "too few to have given their catch"),
        ({"last_recruits": "mean:5"}, "more years than come before it"),
        ({"last_recruits": "median"}, "--last-recruits"),
        ({"last_recruits": "mean:0"}, "--last-recruits"),
        ({"terminal": "recent-mean", "last_f": None, "recent_years": 5}, "at least six years"),
    ],
)
def test_what_cannot_be_so_is_refused(options, words):
    with pytest.raises(InputError, match=words):
        layout_of("vpa", **GIVEN | options)


def test_recruits_both_typed_and_averaged_give_no_figure():
    case = case_of("vpa", **GIVEN)
    layout = lay_out(replace(case, inputs={**case.inputs, "recruit_mean_years": 2}))
    assert layout.raised(Level.ERROR)[0].code == "bad_last_recruits"
    assert layout.results["years"].empty
    assert wrong_cells(layout) == []


def test_a_year_added_by_fill_asks_for_its_own_last_f():
    case = case_of("vpa", catch=CATCH[:4], m=0.4, last_f=[0.25, 1, 1])
    longer = refilled(replace(case, inputs=entered(lay_out(case))), {"catch": CATCH}, "en", "old.xlsx").case
    assert "typed_for_other_year" in codes(lay_out(longer))
    renewed = refilled(replace(longer, inputs=entered(lay_out(longer))), {"last_f": [0.2, 1, 1]}, "en", "old.xlsx").case
    assert "typed_for_other_year" not in codes(lay_out(renewed))
