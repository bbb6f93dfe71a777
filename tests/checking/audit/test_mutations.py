"""Every kind of single fault, in every method and over all its kinds of sheet, is one finding at its own cell."""

import os
import pickle
from functools import cache
from random import Random
from zlib import crc32

import pytest

from tests.checking.audit.mutations import FAULTS, changed_pink_number, targets
from workbook_engine import audit
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.reopening import opened_workbook as reopening
from workbook_engine.xlsx import package
from workbook_engine.xlsx.cells import read_cells

SEED = os.environ.get("MUTATION_SEED", "1")
FEWEST_FAULTS = 300
# These methods are made of the sheets of others, which get their faults there too.
TURNS_OF_BORROWED_SHEETS = {"compare": 4, "assessment": 12}


def plan(method):
    """The Input sheet gets every fault. The others take turns at those that any sheet can have."""
    for number, (kind_of_sheet, target) in enumerate(targets(method).items()):
        turns = 1 if kind_of_sheet == "Input" else TURNS_OF_BORROWED_SHEETS.get(method, 3)
        for order, fault in enumerate(FAULTS):
            has_turn = (number + order + crc32(SEED.encode())) % turns == 0 or fault is changed_pink_number
            if has_turn and (planted := fault(target, Random(f"{SEED} {method} {kind_of_sheet} {fault.__name__}"))):
                yield fault.__name__, target, planted


@pytest.fixture
def remembering(monkeypatch):
    """A fault leaves most sheets, and mostly the case, as they were. Working them out again would double the time."""
    layouts, sheets = {}, {}

    def remembered_layout(case):
        if (key := pickle.dumps(case)) not in layouts:
            layouts[key] = lay_out(case)
        return layouts[key]

    def remembered_cells(xml, strings, spend):
        if (key := (xml, *strings)) not in sheets:
            sheets[key] = read_cells(xml, strings, spend)
        return sheets[key]

    monkeypatch.setattr(reopening, "lay_out", remembered_layout)
    monkeypatch.setattr(reopening, "spelled_formulas", cache(reopening.spelled_formulas))
    monkeypatch.setattr(package, "read_cells", remembered_cells)
    monkeypatch.setattr(package, "as_tree", cache(package.as_tree))


@pytest.mark.usefixtures("remembering")
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.exhaustive
def test_each_fault_is_one_finding_at_its_cell(method, tmp_path):
    missed = []
    for name, target, planted in plan(method):
        findings = audit(planted.edit(target.editor()).save(tmp_path / "book.xlsx")).findings
        found = [(finding.kind in planted.kinds, finding.sheet, finding.cell) for finding in findings]
        if found != [(True, planted.sheet, planted.cell)]:
            missed.append(f"{name} at {planted.sheet}!{planted.cell}: {[(f.kind, f.message) for f in findings[:3]]}")
    assert not missed, "\n".join(missed)


@pytest.mark.exhaustive
def test_enough_faults_of_every_kind_are_planted():
    planned = [(name, planted) for method in METHODS for name, _, planted in plan(method)]
    assert len(planned) >= FEWEST_FAULTS
    assert {name for name, _ in planned} == {fault.__name__ for fault in FAULTS}
    kinds = {kind for _, planted in planned for kind in planted.kinds}
    assert kinds == {"overwritten", "changed_formula", "stale", "error", "bad_input", "structure"}
