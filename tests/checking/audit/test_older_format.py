"""A workbook of format 1 is audited as what it is, and told what today's checks say."""

from dataclasses import replace

import numpy as np

from tests.checking.audit.places import codes
from tests.support import ROOT
from workbook_engine import audit, fill
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.iterate import layout as todays
from workbook_engine.reopening.opened_workbook import open_workbook

FORMAT_1 = ROOT / "tests" / "fixtures" / "workbook-format-1.xlsx"


def test_it_is_free_of_findings_and_pointed_to_fill(tmp_path):
    result, filled = audit(FORMAT_1, lang="en"), fill(FORMAT_1, tmp_path / "new.xlsx")
    assert result.findings == ()
    assert "fill renews it" in result.warnings[codes(result).index("older_format")].message
    assert "result_corrected" not in codes(result)
    assert result.verdict == filled.verdict
    assert "older_format" not in codes(audit(filled.workbook))


def test_an_input_that_only_todays_checks_refuse(path):
    case = open_workbook(FORMAT_1).case
    ages = np.array(case.inputs["age"])
    ages[-1] = ages[-2]
    path.write_bytes(as_bytes(lay_out(replace(case, inputs={**case.inputs, "age": ages}, solved=None))))
    result = audit(path, lang="en")
    assert (result.findings, result.verdict.code) == ((), "error")
    assert result.warnings[1].message.startswith("Do not use its figures")


def test_a_result_that_has_since_been_corrected(monkeypatch):
    layout = todays.layout

    def doubled(case):
        return layout(replace(case, inputs={**case.inputs, "landed": 2 * case.inputs["landed"]}))

    monkeypatch.setattr(todays, "layout", doubled)
    result = audit(FORMAT_1, lang="en")
    largest = result.results["ages"]["count"].max()
    message = result.warnings[codes(result).index("result_corrected")].message
    assert f"is {largest:.10g} in the workbook, and {2 * largest:.10g} today" in message
