"""Every kind of single fault, in every method and over all its kinds of sheet, is one finding at its own cell."""

import os
from itertools import islice
from random import Random
from zlib import crc32

import pytest

from tests.checking.audit.mutations import FAULTS, changed_pink_number, targets
from workbook_engine import audit
from workbook_engine.frame.registry import METHODS

SEED = os.environ.get("MUTATION_SEED", "1")
FEWEST_FAULTS = 300
KINDS_OF_FINDING = {"overwritten", "changed_formula", "stale", "error", "bad_input", "structure"}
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


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.exhaustive
def test_each_fault_is_one_finding_at_its_cell(method, tmp_path):
    missed = []
    for name, target, planted in plan(method):
        assert set(planted.kinds) <= KINDS_OF_FINDING
        findings = audit(planted.edit(target.editor()).save(tmp_path / "book.xlsx")).findings
        found = [(finding.kind in planted.kinds, finding.sheet, finding.cell) for finding in findings]
        if found != [(True, planted.sheet, planted.cell)]:
            missed.append(f"{name} at {planted.sheet}!{planted.cell}: {[(f.kind, f.message) for f in findings[:3]]}")
    assert not missed, "\n".join(missed)


@pytest.mark.exhaustive
def test_enough_faults_of_every_kind_are_planted():
    with_own_sheets = [method for method in METHODS if method not in TURNS_OF_BORROWED_SHEETS]
    every = ((name, planted.kinds) for method in with_own_sheets for name, _, planted in plan(method))
    planned = list(islice(every, FEWEST_FAULTS))
    assert len(planned) == FEWEST_FAULTS
    assert {name for name, _ in planned} == {fault.__name__ for fault in FAULTS}
    kinds = {kind for _, kinds in planned for kind in kinds}
    assert kinds == KINDS_OF_FINDING
