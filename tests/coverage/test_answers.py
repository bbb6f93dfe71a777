"""A caution goes when its cause goes, or is accepted with a reason that lapses when its data change."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.coverage.offices import SERIES, VPA, steady_office
from tests.editing import Editor
from tests.support import (
    case_of,
    described,
    entered,
    run_command,
    typed_into,
    verdict_of,
    wrong_cells,
)
from workbook_engine.book.compare import mismatches
from workbook_engine.building.answers import with_answers
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.earlier_results import as_table, offered_frame
from workbook_engine.building.replaced_inputs import refilled
from workbook_engine.errors import InputError
from workbook_engine.frame.case import SettingError
from workbook_engine.frame.cautions.carried import carried_of, with_carried
from workbook_engine.frame.cautions.passing import cautions_of
from workbook_engine.frame.layout import lay_out
from workbook_engine.records.coverage.carried import Carried, standing_limit, within_years
from workbook_engine.text import Text

OFFICE = steady_office()
LACKING = OFFICE.query("market == 'North' or year != 2010")
GAP = "South has no records for 2010, about 30% of that year."
REASON = 'The market was "shut" {for repairs}'
TOTALS = OFFICE.groupby("year")["weight_kg"].sum()


def series_of(records, lang="en", **options):
    case = case_of("series", lang, counts=records, pool_markets=True, **SERIES, **options)
    return replace(case, inputs=entered(lay_out(case)))


@pytest.fixture(scope="module")
def lacking():
    return series_of(LACKING)


def typed(case, **changes):
    """Return the case after `name=(index, value)` has been typed into it."""
    inputs = {name: np.array(case.inputs[name]) for name in changes}
    for name, (index, value) in changes.items():
        inputs[name][index] = value
    return replace(case, inputs={**case.inputs, **inputs})


def accepted(case):
    number = cautions_of(lay_out(case))[0].number
    return typed(case, accepted_number=(2, number), accepted_reason=(2, REASON))


def paragraph_of(layout):
    return layout.book.value_at(layout.first.paragraph, ())


def into_vpa(series, lang="en"):
    tables = {kind: as_table(kind, offered_frame(series, lay_out(series), kind), "series.xlsx") for kind in KINDS}
    return case_of("vpa", lang, catch=tables["catch"], weight_at_age=tables["weight-at-age"], **VPA)


KINDS = ("catch", "weight-at-age")


def in_turn(case):
    """Return the case as a user might leave it, with how its verdict must begin."""
    answered = accepted(case)
    return [
        (case, f"Caution: {GAP}"),
        (answered, f"OK. Accepted: {GAP} (Reason: {REASON})"),
        (typed(answered, kg=((4, 0), case.inputs["kg"][4, 0] + 1)), "OK. Accepted"),
        (typed(answered, kg=((2, 0), case.inputs["kg"][2, 0] + 1)), f"Caution: {GAP}"),
        (typed(answered, accepted_reason=(2, "　 ")), f"Caution: {GAP}"),
        (typed(case, accepted_reason=(0, REASON)), f"Caution: {GAP}"),
        (typed(case, total_catch=(2, TOTALS[2010])), "OK: "),
        (typed(case, kg=(2, case.inputs["kg"][2] / 0.7)), "OK: "),
        (typed(case, total_catch=(2, TOTALS[2010]), months=(5, 8)), "Caution: 2013 (Jan-Aug) is only part"),
    ]


@pytest.mark.exhaustive
def test_the_sheet_alone_follows_what_is_typed(lacking):
    first = lay_out(lacking)
    content = as_bytes(first)
    for case, verdict in in_turn(lacking):
        layout = lay_out(case)
        assert verdict_of(layout).startswith(verdict)
        assert wrong_cells(layout, typed_into(first, case.inputs, content)) == []


@pytest.mark.exhaustive
def test_libreoffice_gives_the_same_numbers_and_verdicts(lacking, calc):
    first = lay_out(lacking)
    for case, _ in in_turn(lacking)[1::2]:
        grids = calc.recalculate(typed_into(first, case.inputs))
        assert described(mismatches(lay_out(case).book, grids)) == []


def test_any_caution_can_be_accepted_until_the_inputs_behind_it_change():
    case = case_of("catch-curve", counts=pd.DataFrame({"age": [1, 2, 3, 4, 5], "count": [200, 30, 150, 10, 90]}))
    cautions = cautions_of(lay_out(case))
    assert cautions
    answered = with_answers(case, {one.code: REASON for one in cautions} | {12345: "gone"})
    layout = lay_out(answered.case)
    assert answered.unmatched == [12345]
    assert verdict_of(layout).startswith("OK. Accepted")
    assert REASON in paragraph_of(layout)
    assert wrong_cells(layout) == []
    name = next(name for name, cells in case.inputs.items() if np.array_equal(cells, [200, 30, 150, 10, 90]))
    assert verdict_of(lay_out(typed(answered.case, **{name: (1, 13)}))).startswith("Caution")


def test_a_total_catch_raises_the_year_and_the_paragraph_says_what_that_assumes():
    totals = pd.DataFrame({"年": [2010], "漁業(t)": [TOTALS[2010] / 1000], "遊漁(t)": [2.0]})
    case = series_of(LACKING, total_catch=totals)
    layout = lay_out(case)
    assert layout.results["ages"]["weight_kg"][2010].sum() == pytest.approx(TOTALS[2010] + 2000)
    assert "2010 were raised to its total catch" in paragraph_of(layout)
    assert cautions_of(layout) == []
    again = refilled(case, {"iterations": 4}, "en", "series.xlsx").case
    assert again.inputs["total_catch"][2] == pytest.approx(TOTALS[2010] + 2000)


@pytest.mark.parametrize(
    ("totals", "code"), [({2010: 12}, "total_below_landings"), ((2 * TOTALS[:4]).to_dict(), "totals_uneven")]
)
def test_totals_in_tonnes_or_for_only_some_years_are_a_caution(totals, code):
    case = series_of(OFFICE, total_catch=pd.DataFrame(totals.items(), columns=["year", "weight_kg"]))
    assert code in [one.code for one in cautions_of(lay_out(case))]


@pytest.mark.parametrize(("times", "is_part"), [(1.02, True), (2, False)])
def test_a_total_of_the_months_so_far_does_not_make_a_year_whole(times, is_part):
    running = OFFICE.query("year < 2013 or month <= 6")
    total = pd.DataFrame({"year": [2013], "weight_kg": [times * running.query("year == 2013")["weight_kg"].sum()]})
    assert ("2013 (Jan-Jun)" in verdict_of(lay_out(series_of(running, total_catch=total)))) == is_part


def test_words_years_and_reasons_travel_into_the_other_language(lacking):
    vpa = into_vpa(accepted(lacking), "ja")
    layout = lay_out(vpa)
    words = f"※Southの2010年の記録がありません（その年の約30%）。（理由：{REASON}）"
    assert words in paragraph_of(layout)
    assert [(one.years, one.source) for one in carried_of(vpa)] == [((2010,), "series.xlsx")]
    assert "Southの2010年" not in verdict_of(layout) or verdict_of(layout).startswith("良好")


def test_fill_keeps_a_carried_caution_until_its_table_is_replaced(lacking):
    vpa = into_vpa(lacking)
    vpa = replace(vpa, inputs=entered(lay_out(vpa)))
    assert GAP in verdict_of(lay_out(refilled(vpa, {"m": 0.25}, "en", "vpa.xlsx").case))
    whole = series_of(OFFICE)
    catch = as_table("catch", offered_frame(whole, lay_out(whole), "catch"), "whole.xlsx")
    assert carried_of(refilled(vpa, {"catch": catch}, "en", "vpa.xlsx").case) == []


def test_years_that_are_left_out_take_their_cautions_with_them():
    carried = cautions_of(lay_out(series_of(LACKING.query("year < 2013 or month <= 6"))))
    assert [one.code for one in carried[:2]] == ["records_missing", "running_period"]
    gap, left_out = within_years(carried[:2], None, 2012)
    assert (gap.text.en, left_out.is_limit) == (GAP, True)
    assert left_out.text.ja.startswith("2013年（1～6月）")
    assert within_years(carried[:2], None, 2009) == []


def test_many_long_cautions_stay_within_excels_limits(lacking):
    long = [
        Carried(code="x", text=Text(f"{n} " + "word " * 200, f"{n}" + "語" * 600), source="a.xlsx") for n in range(40)
    ]
    limits = [standing_limit(f"limit{n}", Text("It rests on {this}. " * 50, "仮定。" * 200), [2010]) for n in range(6)]
    layout = lay_out(with_carried(lacking, [*long, *limits]))
    book = layout.book
    assert len(layout.stamp.as_json()) < 32_767
    assert max(len(text) for block in book.blocks if block.formula is not None for text in book.formulas(block)) < 8192
    assert "31 more cautions" in paragraph_of(layout)
    assert "※It rests on {this}." in paragraph_of(layout)


def test_a_spoiled_setting_is_named(lacking):
    with pytest.raises(SettingError, match="cautions"):
        lay_out(replace(lacking, settings={**lacking.settings, "cautions": [{"code": 1}]}))


@pytest.mark.parametrize("accept", ["48213", "=why", "48213= "])
def test_an_answer_needs_a_number_and_a_reason(accept, tmp_path):
    with pytest.raises(InputError, match="number and a reason"):
        workbook_engine.build("series", tmp_path / "out.xlsx", counts=LACKING, accept=accept, **SERIES)


@pytest.mark.exhaustive
def test_a_reason_outlasts_new_years_and_lapses_with_a_correction(tmp_path):
    first, second, third, fourth = (tmp_path / f"{number}.xlsx" for number in range(4))
    built = workbook_engine.build("series", first, counts=LACKING.query("year < 2013"), pool_markets=True, **SERIES)
    number = built.cautions[0].number
    status, out, _ = run_command("fill", first, "-o", second, "--accept", f"{number}={REASON}", "--json")
    assert (status, json.loads(out)["cautions"][0]["reason"]) == (0, REASON)
    longer = workbook_engine.fill(second, third, counts=LACKING.query("year == 2013"))
    assert (longer.verdict.code, longer.cautions[0].number) == ("ok", number)
    corrected = workbook_engine.fill(
        third, fourth, counts=LACKING.query("year == 2010").eval("weight_kg = weight_kg + 1")
    )
    assert corrected.verdict.code == "caution"
    assert "answer_lapsed" in [warning.code for warning in corrected.warnings]


@pytest.mark.exhaustive
def test_a_workbook_with_an_overwritten_formula_says_so_when_passed_on(tmp_path):
    layout = lay_out(series_of(OFFICE))
    cell = layout.book.places[layout.answer].cell((0,) * len(layout.answer.axes))
    editor = Editor(as_bytes(layout))
    editor.enter_all(cell.sheet, {(cell.row + 1, cell.column + 1): 999})
    series = tmp_path / "series.xlsx"
    series.write_bytes(editor.as_bytes())
    vpa = lay_out(case_of("vpa", catch=series, weight_at_age=series, **VPA))
    assert f"overwritten in series.xlsx ({cell})" in verdict_of(vpa)
    assert [one.code for one in cautions_of(vpa)].count("formulas_overwritten") == 1
