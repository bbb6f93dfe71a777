"""Someone with only the workbook can find their way, type a year, and trace the catch figure to its causes."""

import io
from dataclasses import replace

import numpy as np
import openpyxl
import pytest

import workbook_engine
from tests.editing import Editor
from tests.methods.assessment.samples import TUNED
from tests.methods.assessment.slips import SIZES
from tests.support import (
    case_of,
    described,
    entered,
    padded_into,
    typed_into,
    verdict_of,
    wrong_cells,
)
from workbook_engine.book import Role
from workbook_engine.book.compare import mismatches
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level

# What is typed next, and what the verdict says that it waits for until then.
STEPS = [
    (("year", "kg", "grade", "mean_kg"), "Waiting"),
    (("age", "age_or_older", "key"), "key"),
    (("vpa_m",), "M"),
    (("vpa_index", "vpa_index_name"), "index"),
    (("vpa_maturity",), "maturity"),
]


@pytest.fixture(scope="module")
def built():
    layout = lay_out(case_of("assessment", **TUNED))
    return layout, as_bytes(layout)


@pytest.fixture(scope="module")
def typing(built):
    """A template, and the inputs and the layout that it has after each step and then after one more year."""
    case = blank_case(METHODS["assessment"], {**SIZES, "tuned": True}, "en")
    empty = lay_out(case)
    whole = padded_into(empty, entered(built[0]))
    but_last_year = dict(whole)
    for name in ("year", "kg", "vpa_index"):
        but_last_year[name] = whole[name].copy()
        but_last_year[name][9] = np.nan
    states = [{}]
    for names, _ in STEPS:
        states.append(states[-1] | {name: but_last_year[name] for name in names})
    states.append({name: whole[name] for name in states[-1]})
    return empty, [(inputs, lay_out(replace(case, inputs={**case.inputs, **inputs}))) for inputs in states]


@pytest.mark.exhaustive
def test_a_half_typed_template_says_what_it_waits_for_and_a_further_row_moves_the_report(typing):
    *waiting, (_, before), (_, after) = typing[1]
    for (_, layout), (_, awaited) in zip(waiting, STEPS, strict=True):
        assert not layout.raised(Level.ERROR)
        assert verdict_of(layout).startswith("Waiting")
        assert awaited in verdict_of(layout)
    assert [layout.results["summary"]["value"]["advice_year"] for layout in (before, after)] == [2019, 2020]
    assert verdict_of(after).startswith("OK")


@pytest.mark.exhaustive
def test_every_cell_has_the_engines_value_at_every_step(typing):
    empty, states = typing
    content = as_bytes(empty)
    for inputs, layout in states[1:-1]:
        assert wrong_cells(layout, typed_into(empty, inputs, content)) == [], list(inputs)


@pytest.mark.exhaustive
def test_in_libreoffice_alone_the_further_year_gives_the_engines_figures(typing, calc):
    empty, states = typing
    inputs, layout = states[-1]
    assert described(mismatches(layout.book, calc.recalculate(typed_into(empty, inputs)))) == []


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", METHODS["assessment"].templates)
def test_a_full_template_has_room_for_30_years_in_under_300000_formulas(name):
    method = METHODS["assessment"]
    layout = lay_out(blank_case(method, method.templates[name], "ja"))
    assert entered(layout)["year"].size == 30
    assert sum(block.values.size for block in layout.book.blocks if block.formula is not None) < 300_000


def test_each_input_is_typed_once_and_the_yellow_sheets_stand_together(built):
    book = built[0].book
    yellow = book.with_role(Role.INPUT)
    names = [block.name for block in yellow]
    assert len(set(names)) == len(names)
    shared = ("year", "age", "catch", "m", "maturity", "weight", "weight_kg", "last_year")
    prefixes = ("", "vpa_", "points_", "status_", "stocking_", "forecast_")
    typed = {prefix + name for prefix in prefixes for name in shared} & set(names)
    assert typed == {"year", "age", "last_year", "vpa_m", "vpa_maturity"}
    sheets = [page.name for page in book.pages]
    assert sorted({sheets.index(book.places[block].sheet) for block in yellow}) == [0, 2, 3]


@pytest.mark.exhaustive
def test_the_contents_link_to_every_sheet_and_each_part_has_its_colour(built):
    workbook = openpyxl.load_workbook(io.BytesIO(built[1]))
    links = [cell for row in workbook["Contents"].iter_rows() for cell in row if cell.hyperlink]
    assert {cell.value for cell in links} == set(workbook.sheetnames) - {"Contents"}
    assert all(cell.hyperlink.location.rpartition("!")[0].strip("'") == cell.value for cell in links)
    colours = [
        workbook[name].sheet_properties.tabColor.rgb for name in workbook.sheetnames if name.endswith(" results")
    ]
    assert len(set(colours)) == len(colours) == 6


@pytest.mark.exhaustive
def test_explain_leads_from_the_catch_figure_to_a_landing(built, tmp_path):
    layout, content = built
    (tmp_path / "report.xlsx").write_bytes(content)
    trail = workbook_engine.explain(
        tmp_path / "report.xlsx", str(layout.book.places[layout.answer].cell(())), to="kg"
    ).trail
    sheets = [step.sheet for step in trail]
    assert (sheets[0], sheets[-1]) == ("Report", "Input")
    assert {"Forecast links", "Stock links"} <= set(sheets)
    assert trail[-1].value in entered(layout)["kg"]


def cell_to_spoil(layout, sheet, term):
    """The last cell of a block that holds a number above 0."""
    (page,) = (page for page in layout.book.pages if page.name == sheet)
    block = next(block for block in page.blocks if block.term.en.startswith(term) and block.role is not Role.HEADING)
    index = tuple(np.argwhere(block.values > 0)[-1]) if block.axes else ()
    return layout.book.places[block].cell(index), block.values[index]


# A block in each part, and whether the catch at current F rests on it.
FAULTS = {
    ("Iteration 3", "Number at age"): True,
    ("Stock links", "Mean weight over"): False,
    ("Back-calculation", "Stock"): True,
    ("F30%SPR", "F30%SPR"): False,
    ("Level and trend", "Low below"): False,
    ("All classes", "Released in that year"): True,
    ("Start (Forecast)", "Survivors"): True,
}


@pytest.mark.exhaustive
def test_a_fault_in_each_part_is_found_at_its_cell_with_its_effect_on_the_catch_figure(built, tmp_path):
    layout, content = built
    editor = Editor(content)
    planted = {}
    for (sheet, term), moves_the_figure in FAULTS.items():
        cell, value = cell_to_spoil(layout, sheet, term)
        editor.enter(cell.sheet, cell.a1, float(value) * 1.2)
        planted[cell.sheet, cell.a1] = moves_the_figure
    editor.save(tmp_path / "spoiled.xlsx")
    findings = workbook_engine.audit(tmp_path / "spoiled.xlsx").findings
    effects = {(one.sheet, one.cell): one.answer_change for one in findings if one.cell and one.kind != "stale"}
    assert {place: abs(effect) > 1e-4 for place, effect in effects.items()} == planted
