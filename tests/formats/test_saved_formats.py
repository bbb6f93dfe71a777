"""Workbooks of a released format keep opening. The files in tests/fixtures are never made again."""

import hashlib
import json
import re
from random import Random

import numpy as np
import pytest

import workbook_engine
from tests.editing import Editor, parts
from tests.support import EXAMPLES, ROOT, described
from workbook_engine.book.compare import mismatches
from workbook_engine.checking.audit.inspection.inspection import inspect
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.version import WORKBOOK_FORMAT
from workbook_engine.xlsx.values import saved_values

FIXTURES = ROOT / "tests" / "fixtures"
FORMAT_1 = FIXTURES / "workbook-format-1.xlsx"  # Sagami Bay, 1993, two iterations
FORMAT_2 = FIXTURES / "workbook-format-2.xlsx"  # Sagami Bay, all five years, two iterations
RELEASED = sorted((FIXTURES / "workbooks-format-1").glob("*.xlsx"))  # every method and every kind of sheet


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


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_a_released_workbook_is_laid_out_as_it_was_saved(path):
    inspection = inspect(path)
    assert (inspection.faults, inspection.reworded, inspection.extra) == ([], [], [])
    assert described(mismatches(inspection.layout.book, saved_values(path.read_bytes()))) == []


@pytest.mark.exhaustive
@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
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
    assert (opened.stamp.format, filled.stamp.format) == (1, WORKBOOK_FORMAT)
    for name, values in opened.case.inputs.items():
        np.testing.assert_array_equal(filled.case.inputs[name], values, name)


def test_format_2_audits_clean_and_is_filled_with_nothing_lost(tmp_path):
    audit = workbook_engine.audit(FORMAT_2)
    assert (audit.findings, open_workbook(FORMAT_2).stamp.format) == ((), 2)
    assert audit.results["ages"]["count"].sum() == pytest.approx(6935 + 11398 + 6707 + 8026 + 2713)
    workbook_engine.fill(FORMAT_2, tmp_path / "new.xlsx")
    assert workbook_engine.diff(FORMAT_2, tmp_path / "new.xlsx").inputs.empty


def fingerprint(path):
    """Of the named ranges and of every formula at its address. Words may change, so they are left out."""
    files = parts(path.read_bytes())
    sheets = sorted(name for name in files if name.startswith("xl/worksheets/sheet"))
    xml = "".join(files[name] for name in ("xl/workbook.xml", *sheets))
    names = re.findall(r'<definedName name="((?:input|solved)_\w+)">([^<]*)', xml)
    formulas = [
        (cell, re.sub(r'"(?:[^"]|"")*"', '""', text)) for cell, text in re.findall(r'<c r="(\w+)"[^>]*><f>([^<]*)', xml)
    ]
    assert names
    assert formulas
    return hashlib.sha256(json.dumps([names, formulas]).encode()).hexdigest()[:16]


def test_no_layout_changes_within_a_format():
    """If one must, see "What stays fixed" in docs/architecture.md. A new template only adds a line."""
    known = json.loads((FIXTURES / f"formulas-format-{WORKBOOK_FORMAT}.json").read_text(encoding="utf-8"))
    assert {path.stem: fingerprint(path) for path in (ROOT / "templates" / "en").glob("*.xlsx")} == known
