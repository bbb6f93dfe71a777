"""Single-cohort analysis."""

from dataclasses import replace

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
    entered,
    layout_of,
    shared_file,
    verdict_of,
    wrong_cells,
)
from workbook_engine import InputError
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import draft_case
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.methods.vpa import words as say

YELLOWFIN = EXAMPLES / "yellowfin"
TABLE7 = YELLOWFIN / "table7_catch_at_age.csv"
TABLE13 = pd.read_csv(YELLOWFIN / "table13_single_cohort_recruits.csv", index_col=0)
PAPER_FS = (0.4, 0.8, 1.2, 1.6)
RECENT = {"terminal": "recent-mean", "terminal_f": None}


def analysed(catch=CATCH, **options):
    return layout_of("vpa", catch=catch, **{"m": 0.4, "terminal_f": 0.5, **options})


def by_age(layout, column):
    return layout.results["stock"][column].unstack().to_numpy()


def as_table(catch):
    return pd.DataFrame({"year": 2000 + np.arange(len(catch)), **{str(a + 1): c for a, c in enumerate(catch.T)}})


def with_catch(year, age, value):
    changed = CATCH.astype({age: object})
    changed.loc[changed["year"] == year, age] = value
    return changed


def fished(random, f, m, plus_group):
    """A stock run forward under `f`, and its catch."""
    number = random.uniform(1e4, 1e5, f.shape)
    for year in range(1, len(f)):
        survivors = number[year - 1] * np.exp(-m - f[year - 1])
        number[year, 1:] = survivors[:-1]
        number[year, -1] += survivors[-1] * plus_group
    return number, number * np.exp(-m / 2) * (1 - np.exp(-f))


def frasyr(case):
    expected = pd.read_csv(shared_file("peers", "vpa_frasyr_pma_expected.csv")).query("case == @case")
    catch = shared_file("peers", "vpa_frasyr_pma_catch.csv")
    layout = analysed(catch, m=0.5, plus_group=case == "plus", **RECENT)
    return layout, *(expected.pivot_table(name, "year", "age").to_numpy() for name in "NF")


@pytest.mark.parametrize("f", PAPER_FS)
def test_table_13(f):
    recruits = analysed(TABLE7, ages="1-4", terminal_f=f).results["recruits"]["number"]
    assert recruits[TABLE13.index].to_numpy() == pytest.approx(TABLE13[f"F_{f}"], rel=1e-5)


def test_table_13_by_effort_follows_from_another_f_than_it_states():
    layout = analysed(TABLE7, ages="1-4", terminal_f=0.5296, effort=YELLOWFIN / "table11_effort.csv")
    recruits = layout.results["recruits"]["number"].loc[:1974]
    assert recruits.to_numpy() == pytest.approx(TABLE13["F_by_effort"].loc[:1974], rel=1e-4)
    assert "high_f" in codes(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize("case", ["plus", "noplus"])
def test_frasyr(case):
    layout, number, f = frasyr(case)
    assert by_age(layout, "number") == pytest.approx(number, rel=1e-5)
    assert by_age(layout, "f") == pytest.approx(f, rel=1e-5)


@pytest.mark.exhaustive
def test_table_13_in_libreoffice(calc):
    layouts = [analysed(TABLE7, ages="1-4", terminal_f=f) for f in PAPER_FS]
    for f, layout in zip(PAPER_FS, layouts, strict=True):
        grids, printed = calc.recalculate(as_bytes(layout)), TABLE13[f"F_{f}"]
        assert cells_of(layout, blocks_named(layout, say.FIRST_AS_RECRUITS)[0], grids)[:-1] == pytest.approx(
            printed, rel=1e-5
        )
        assert cells_of(layout, layout.answer, grids)[:-1] == pytest.approx(printed.loc[1952:], rel=1e-5)


@pytest.mark.exhaustive
def test_frasyr_in_libreoffice(calc):
    for layout, *expected in (frasyr("plus"), frasyr("noplus")):
        grids = calc.recalculate(as_bytes(layout))
        for term, values in zip((say.LINKED_STOCK, say.F), expected, strict=True):
            block = blocks_named(layout, term)[0]
            assert cells_of(layout, block, grids) == pytest.approx(values, rel=1e-5)


@settings(max_examples=8)
@given(st.integers(0, 2**32), st.booleans(), st.booleans())
def test_a_stock_that_keeps_the_convention_is_recovered(seed, plus_group, recent):
    random = np.random.default_rng(seed)
    years, ages = random.integers(4, 9), random.integers(2, 6)
    m, f, effort = random.uniform(0, 0.9, ages), random.uniform(0.3, 1.5, (years, ages)), random.uniform(5, 20, years)
    if recent:
        f[:, -1] = f[:, -2]
        m[-1] = m[-2] if plus_group else m[-1]  # else sharing by catch is only nearly right
        f[-1] = f[-4:-1].mean(axis=0)
    else:
        f[:, -1] = 0.5 * effort / effort[0]
        f[-1] = [f[-1, -1] * np.exp(-m[age:-1].sum()) for age in range(ages)]
        f[:-1, -2] = f[:-1, -1] if plus_group else f[:-1, -2]
    number, catch = fished(random, f, m, plus_group)
    options = RECENT if recent else {"effort": pd.DataFrame({"year": 2000 + np.arange(years), "effort": effort})}
    layout = analysed(as_table(catch), m=m.tolist(), plus_group=plus_group, **options)
    assert by_age(layout, "number") == pytest.approx(number, rel=1e-8)
    assert by_age(layout, "f") == pytest.approx(f, rel=1e-8)
    assert layout.results["recruits"]["number"].loc[2000:].to_numpy() == pytest.approx(number[:, 0], rel=1e-8)
    assert wrong_cells(layout) == []


def test_a_zero_terminal_catch_is_traced_from_the_last_catch():
    layout, younger = analysed(TABLE7), analysed(TABLE7, ages="1-4", terminal_f=0.5 * np.exp(-0.4))
    stock = layout.results["stock"]
    # No fish of age 5 were caught in 1960.
    assert stock["number"][1959, 4] == pytest.approx(younger.results["stock"]["number"][1959, 4])
    assert stock.loc[(1960, 5)].tolist() == pytest.approx(
        [stock["number"][1959, 4] * np.exp(-0.4 - stock["f"][1959, 4]), 0]
    )
    assert (stock["number"] > 0).all()
    assert np.isfinite(stock["f"]).all()
    assert 1948 not in layout.results["recruits"].index
    assert {"zero_terminal_catch", "not_estimated"} <= codes(layout)
    assert wrong_cells(layout) == []


@pytest.mark.parametrize(
    ("catch", "options", "words"),
    [
        (with_catch(2021, "3", 0), RECENT, "In 2021 a catch of the two oldest ages is 0"),
        (with_catch(2021, "2", 0), {"plus_group": True}, "In 2021 a catch of the two oldest ages is 0"),
        (with_catch(2023, "1", 0).assign(**{"0": 500}), RECENT, "Age 1 has a catch of 0 in the last year"),
        (CATCH.assign(**{"1": [9, 0, 0, 0, 9]}), RECENT, "Age 1 was caught in the last year but"),
        (CATCH[:3], RECENT, "at least four years"),
        (CATCH.assign(**{"3": 9000}), RECENT, "No F above 0"),
        (CATCH.drop(2), {}, "no catch for the year 2021.*--years"),
        (CATCH.drop(columns="2"), {}, "no catch for age 2"),
        (CATCH, {"ages": "1-4"}, "no catch for age 4"),
        (with_catch(2021, "2", None), {}, "row 4: the catch at age 2 in 2021 is empty"),
        (with_catch(2021, "2", "欠測"), {}, "the catch at age 2 in 2021 is empty or unknown"),
        (CATCH[:1], {}, "at least two years"),
        (CATCH, {"effort": EFFORT[1:]}, "no effort for the year 2019"),
        (CATCH, {"effort": EFFORT.replace(430, 0)}, "above 0.*2021"),
        (CATCH, {"m": [0.4, 0.3]}, "--m has 2 values"),
        (CATCH, {"terminal_f": None}, "needs --terminal-f"),
        (CATCH, {"years": "1-9999"}, "9,999 years"),
    ],
)
def test_what_gives_no_stock_is_refused_with_the_reason(catch, options, words):
    with pytest.raises(InputError, match=words):
        analysed(catch, **options)


@pytest.mark.parametrize(
    ("name", "index", "value", "code"),
    [
        ("catch", (2, 1), np.nan, "blank_catch"),
        ("catch", (2, 2), 0, "zero_terminal_catch"),
        ("year", 4, 2024, "bad_years"),
    ],
)
def test_the_same_faults_typed_into_the_sheet_give_no_figures(name, index, value, code):
    case = case_of("vpa", catch=CATCH, m=0.4, **RECENT)
    typed = np.array(case.inputs[name], dtype=float)
    typed[index] = value
    layout = lay_out(replace(case, inputs={**case.inputs, name: typed}))
    assert layout.raised(Level.ERROR)[0].code == code
    assert layout.results["stock"].empty
    assert wrong_cells(layout) == []


def test_years_choose_an_unbroken_run():
    assert analysed(CATCH.drop(1), years="2021-2023").results["years"].index.tolist() == [2021, 2022, 2023]


def test_a_plus_group_by_heading_by_flag_or_by_pooling_is_the_same():
    flagged = analysed(plus_group=True).results["stock"]
    split = CATCH.assign(**{"3": CATCH["3"] - 100, "4": 60, "5": 40})
    pd.testing.assert_frame_equal(analysed(CATCH.rename(columns={"3": "3+"})).results["stock"], flagged)
    pd.testing.assert_frame_equal(analysed(split, ages="1-3", plus_group=True).results["stock"], flagged)
    assert not flagged.equals(analysed().results["stock"])


def test_a_plus_group_that_changes_between_years_is_pooled_with_a_warning():
    ages = ["1", "2", "3+", "1", "2", "3", "4+"]
    catch = pd.DataFrame({"year": [2020] * 3 + [2021] * 4, "age": ages, "count": 100})
    drafted = draft_case(METHODS["vpa"], {"catch": catch, "m": 0.4, "terminal_f": 0.5}, "en")
    assert drafted.case.inputs["catch"].tolist() == [[100, 100, 100], [100, 100, 200]]
    assert drafted.case.inputs["plus_group"] == 1
    assert any("plus group changes" in warning.text.en for warning in drafted.warnings)


def test_fill_keeps_the_chosen_ages_and_m_by_age():
    case = case_of("vpa", catch=CATCH[:4], ages="1-2", m="0.5,0.4", terminal_f=0.5)
    as_read = replace(case, inputs={block.name: block.values for block in lay_out(case).book.with_role(Role.INPUT)})
    again = lay_out(refilled(as_read, {"catch": CATCH}, "en", "old.xlsx").case)
    pd.testing.assert_frame_equal(again.results["stock"], analysed(ages="1-2", m=[0.5, 0.4]).results["stock"])


@pytest.mark.parametrize("f", PAPER_FS)
def test_the_papers_data_raise_no_alarm_and_earlier_classes_are_set_apart(f):
    layout = analysed(TABLE7, ages="1-4", terminal_f=f)
    assert verdict_of(layout).startswith("OK")
    assert layout.results["recruits"].query("before_first_year").index.tolist() == [1949, 1950, 1951]
    assert "before_first_year" in codes(layout)
    assert layout.answer.values.tolist() == pytest.approx(layout.results["recruits"]["number"].loc[1952:].tolist())
    assert f"M 0.4 a year. Terminal F {f}" in layout.book.value_at(layout.first.assumptions, ())


def test_classes_that_rest_on_the_terminal_f_are_marked():
    layout = analysed(m=0.3, terminal_f=0.9)
    rests = layout.results["recruits"]["from_catch"].loc[2019:] < 0.5
    assert layout.book.values(layout.first.sections[0].columns[1]) == ["*" * one for one in rests]
    assert 0 < rests.sum() < len(rests)


def test_recent_mean_gives_no_recruits_before_the_first_year_used():
    recruits = analysed(years="2020-2023", **RECENT).results["recruits"]["number"]
    assert recruits.index.tolist() == [2020, 2021, 2022, 2023]
    assert recruits.to_numpy() == pytest.approx(analysed(**RECENT).results["recruits"]["number"].loc[2020:])


def test_a_plus_group_is_shared_back_by_catch():
    m, catch = np.array([0.5, 0.45, 0.2]), with_catch(2019, "2", 0)
    layout = analysed(catch, m=m.tolist(), plus_group=True, **RECENT)
    number, caught = by_age(layout, "number"), catch.to_numpy(float)[:-1, 2:]
    share = caught.clip(0.001) / caught.clip(0.001).sum(axis=1, keepdims=True)
    assert number[:-1, 1:] == pytest.approx(share * number[1:, 2:] * np.exp(m[1:]) + caught * np.exp(m[1:] / 2))
    assert "zero_terminal_catch" in [notice.code for notice in layout.raised(Level.CAUTION)]
    assert wrong_cells(layout) == []


def test_an_oldest_age_typed_as_a_plus_group_is_one_and_survives_fill():
    case = case_of("vpa", catch=CATCH, m=0.4, terminal_f=0.5)
    typed = replace(case, inputs={**case.inputs, "age_or_older": [0, 0, 1]})
    flagged = analysed(plus_group=True)
    again = refilled(replace(typed, inputs=entered(lay_out(typed))), {"m": 0.4}, "en", "old.xlsx").case
    for layout in (lay_out(typed), lay_out(again), analysed(ages="1-3+")):
        pd.testing.assert_frame_equal(layout.results["stock"], flagged.results["stock"])
    assert flagged.results["at_age"]["plus"].tolist() == [False, False, True]


@pytest.mark.parametrize("nothing", [0, None])
def test_empty_last_years_are_refused_with_the_years_that_work(nothing):
    catch = pd.concat([CATCH, pd.DataFrame({"year": [2024, 2025], "1": nothing, "2": nothing, "3": 0})])
    with pytest.raises(InputError, match="Give --years 2019-2023"):
        analysed(catch, **RECENT)
    assert len(analysed(catch, years="2019-2023", **RECENT).results["years"]) == 5


def test_unknown_ages_at_the_end_of_a_plus_group_add_nothing(tmp_path):
    path = tmp_path / "catch.csv"
    path.write_text(",2015,2016,2017\n0,500,520,480\n1,150,140,160\n2,70,75,105\n3,40,35,NA\n", encoding="utf-8")
    case = case_of("vpa", catch=path, m=0.4, terminal_f=0.5, ages="0-2", plus_group=True)
    assert case.inputs["catch"][:, -1].tolist() == [110, 110, 105]
    with pytest.raises(InputError, match="row 5: the catch at age 3 in 2017"):
        analysed(path)


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"m": 4}, "high_m"),
        ({"m": 0.04}, "low_m"),
        ({"m": [0.3, 0.4, 0.5]}, "rising_m"),
        ({"m": [0.5, 0.04, 0.3]}, "m_leaps"),
        ({"terminal_f": 0.05}, "low_f"),
        ({"catch": with_catch(2021, "2", 48000)}, "catch_jumps"),
        ({"catch": with_catch(2023, "2", 410)}, "catch_jumps"),
        ({"catch": CATCH.iloc[[0, 1, 1, 3, 4]].assign(year=CATCH["year"].to_numpy())}, "repeated_year"),
        ({"catch": with_catch(2023, "1", 25000)}, "catch_jumps"),
        ({"effort": EFFORT.replace(430, 43)}, "effort_jumps"),
    ],
)
def test_a_slip_is_the_first_caution(options, code):
    layout = analysed(**options)
    assert layout.raised(Level.CAUTION)[0].code == code
    assert wrong_cells(layout) == []


def test_a_strong_year_class_is_no_slip():
    catch = CATCH.to_numpy()[:, 1:].copy()
    catch[[1, 2, 3], [0, 1, 2]] *= 10
    assert "catch_jumps" not in codes(analysed(as_table(catch)))
