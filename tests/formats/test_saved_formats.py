"""Workbooks of a released format keep opening. The files in tests/fixtures are never made again."""

from random import Random

import numpy as np
import pytest

import workbook_engine
from tests.editing import Editor
from tests.methods.samples import EVERY_SAMPLE, fixture_name
from tests.support import EXAMPLES, ROOT, described
from workbook_engine.book.compare import mismatches
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.checking.audit.recalculation.mended_copy import saved_grids
from workbook_engine.formats import COMMITS
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.registry import METHODS
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.version import WORKBOOK_FORMAT

FIXTURES = ROOT / "tests" / "fixtures"
FORMAT_1 = FIXTURES / "workbook-format-1.xlsx"  # Sagami Bay, 1993, two iterations
FORMAT_2 = FIXTURES / "workbook-format-2.xlsx"  # Sagami Bay, all five years, two iterations
SAVED = sorted(FIXTURES.glob("workbooks-format-*/*.xlsx"))  # every method and every kind of sheet


def format_of(path):
    return int(path.parent.name.rpartition("-")[2])


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"format{format_of(path)}-{path.stem}")


def test_format_1_audits_clean_and_gives_what_its_tables_give(tmp_path):
    audit = workbook_engine.audit(FORMAT_1)
    assert audit.findings_table().empty
    tables = {"counts": EXAMPLES / "sagami/table3_landings.csv", "key": EXAMPLES / "sagami/table3_key.csv"}
    today = workbook_engine.build("iterate", tmp_path / "today.xlsx", year=1993, iterations=2, **tables)
    for column in ("count", "converged"):
        assert audit.results["ages"][column].tolist() == pytest.approx(today.results["ages"][column].tolist())


def test_format_1_is_filled_with_nothing_lost(tmp_path):
    outcome = workbook_engine.fill(FORMAT_1, tmp_path / "new.xlsx")
    assert "not_carried_over" not in [warning.code for warning in outcome.warnings]
    assert workbook_engine.diff(FORMAT_1, tmp_path / "new.xlsx").inputs.empty


def assert_laid_out_as_saved(path):
    inspection = inspect(path)
    assert (inspection.faults, inspection.reworded, inspection.extra) == ([], [], [])
    assert described(mismatches(inspection.layout.book, saved_grids(inspection.opened))) == []


@each([path for path in SAVED if format_of(path) == WORKBOOK_FORMAT])
def test_no_live_layout_changes_within_a_format(path):
    assert_laid_out_as_saved(path)


@pytest.mark.exhaustive
@each([path for path in SAVED if format_of(path) < WORKBOOK_FORMAT])
def test_a_released_workbook_is_laid_out_as_it_was_saved(path):
    assert_laid_out_as_saved(path)


@pytest.mark.exhaustive
@each([path for path in SAVED if format_of(path) in COMMITS and not path.name.startswith("template")])
def test_a_released_workbook_is_audited_to_the_cell_and_filled_with_every_input(path, tmp_path):
    opened = open_workbook(path)
    assert workbook_engine.audit(path).findings == ()
    book, random = opened.blank.book, Random(path.stem)
    for page in (book.pages[0], random.choice(book.pages[2:-1])):
        block = random.choice([block for block in page.blocks if block.formula is not None])
        cell = book.places[block].cell(random.choice(list(book.indices(block))))
        editor = Editor(path.read_bytes())
        editor.enter_all(cell.sheet, {(cell.row + 1, cell.column + 1): 4321.5})
        findings = workbook_engine.audit(editor.save(tmp_path / "damaged.xlsx")).findings
        assert [(finding.sheet, finding.cell) for finding in findings] == [(cell.sheet, cell.a1)]

    filled = open_workbook(workbook_engine.fill(path, tmp_path / "filled.xlsx").workbook)
    assert (opened.stamp.format, filled.stamp.format) == (format_of(path), WORKBOOK_FORMAT)
    for name, values in opened.case.inputs.items():
        np.testing.assert_array_equal(filled.case.inputs[name], values, name)


def test_format_2_audits_clean_and_is_filled_with_nothing_lost(tmp_path):
    audit = workbook_engine.audit(FORMAT_2)
    assert (audit.findings, open_workbook(FORMAT_2).stamp.format) == ((), 2)
    assert audit.results["ages"]["count"].sum() == pytest.approx(6935 + 11398 + 6707 + 8026 + 2713)
    workbook_engine.fill(FORMAT_2, tmp_path / "new.xlsx")
    assert workbook_engine.diff(FORMAT_2, tmp_path / "new.xlsx").inputs.empty


def test_every_sample_and_template_has_a_fixture_in_todays_format():
    """So that no live layout can change unnoticed. See "Saved formats" in docs/architecture.md."""
    templates = [("template", name) for method in METHODS.values() for name in method.templates]
    saved = {path.name for path in (FIXTURES / f"workbooks-format-{WORKBOOK_FORMAT}").iterdir()}
    assert {fixture_name(*variant) for variant in (*EVERY_SAMPLE, *templates)} <= saved


def test_a_table_that_changes_places_in_a_live_layout_is_noticed(monkeypatch):
    def reordered(case, *, inputs, **parts):
        return assemble(case, inputs=inputs[::-1], **parts)

    monkeypatch.setattr("workbook_engine.methods.slice.layout.assemble", reordered)
    path = FIXTURES / f"workbooks-format-{WORKBOOK_FORMAT}" / fixture_name("template", "slice")
    with pytest.raises(AssertionError):
        assert_laid_out_as_saved(path)


@pytest.mark.parametrize("error", [KeyError("grades"), ValueError("shapes differ"), ImportError("no module")])
def test_a_fault_in_our_own_layout_is_not_blamed_on_the_stamp(error, monkeypatch):
    def broken(case):
        raise error

    monkeypatch.setattr("workbook_engine.reopening.opened_workbook.lay_out", broken)
    with pytest.raises(workbook_engine.InputError, match="a fault in the program") as refusal:
        workbook_engine.audit(FORMAT_2)
    assert "stamp" not in str(refusal.value)
    assert type(error).__name__ in str(refusal.value)
