"""Workbooks of a released format keep opening. The files in tests/fixtures are never made again."""

import hashlib
import json
import re

import pytest

import workbook_engine
from tests.editing import parts
from tests.support import EXAMPLES, ROOT
from workbook_engine.version import WORKBOOK_FORMAT

FIXTURES = ROOT / "tests" / "fixtures"
FORMAT_1 = FIXTURES / "workbook-format-1.xlsx"  # Sagami Bay, 1993, two iterations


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
