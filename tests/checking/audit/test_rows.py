"""A row that is added, deleted or emptied is one finding at that row, with advice that can be followed."""

import re

import numpy as np
import pytest

from tests.checking.audit.places import area, cell, sample, where
from tests.editing import Editor
from tests.methods.samples import SMALLEST_SAMPLES
from tests.support import reopen
from workbook_engine import InputError, audit, fill
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.reopening.inserted_lines import Shift
from workbook_engine.reopening.opened_workbook import open_workbook


def with_a_year(before):
    """Return a VPA in whose table of catches, but not of weights, a year was inserted before that index."""
    layout = sample("en", "vpa", "biomass")
    row = cell("catch", 0, 0, layout=layout).row + before + 1
    editor = Editor(as_bytes(layout)).shift("Input", "rows", row)
    year = 2024 if before else 2018
    return editor.enter_all("Input", {(row, 2): year, (row, 3): 2000, (row, 4): 3000, (row, 5): 1000})


def advised_rows(message):
    """Return the rows above which the message says to insert one."""
    return [int(row) for row in re.findall(r"Insert a row above row (\d+)", message)]


@pytest.mark.parametrize("before", [2, 5])
def test_a_year_that_the_companion_table_lacks_gets_advice_that_works(before, path):
    """Maturity is given by its first row alone, and so needs no new one."""
    editor = with_a_year(before)
    (finding,) = audit(editor.save(path)).findings
    with pytest.raises(InputError, match=r"(?i)table .*weight") as refusal:
        fill(path, path.with_name("out.xlsx"))
    (row,) = advised_rows(finding.message)
    assert advised_rows(str(refusal.value)) == [row]

    editor.shift("Input", "rows", row).enter_all("Input", {(row, 3): 0.2, (row, 4): 0.6, (row, 5): 1.3})
    inputs = reopen(editor.save(path)).inputs
    assert inputs["catch"][before].tolist() == [2000, 3000, 1000]
    assert inputs["weight"][before].tolist() == [0.2, 0.6, 1.3]
    assert np.isnan(inputs["maturity"][1:]).all()


@pytest.mark.parametrize("before", [0, 5])
def test_the_companion_s_new_row_may_be_left_empty(before, path):
    editor = with_a_year(before)
    (finding,) = audit(editor.save(path)).findings
    for row in reversed(advised_rows(finding.message)):
        editor.shift("Input", "rows", row)
    inputs = reopen(editor.save(path)).inputs
    assert inputs["catch"][before].tolist() == [2000, 3000, 1000]
    assert np.isnan(inputs["weight"][before]).all()


def test_a_deleted_last_multiplier_is_one_finding_at_its_row(path):
    layout = sample("en", *next(pair for pair in SMALLEST_SAMPLES if pair[0] == "forecast"))
    row = area("beta", layout).bottom + 1
    (finding,) = audit(Editor(as_bytes(layout)).shift("Input", "rows", row, -1).save(path)).findings
    assert (finding.kind, finding.expected) == ("structure", f"{row}:{row}")


def pasted_as_values(editor, sheet):
    """A formula that showed nothing leaves an empty cell with its format."""
    cells = {}
    for place, (attributes, inner) in editor.cells(sheet).items():
        value = re.sub("<f>.*</f>", "", inner, flags=re.DOTALL)
        is_empty = value == "<v></v>"
        cells[place] = (attributes.replace(' t="str"', ""), "") if is_empty else (attributes, value)
    return editor.write(sheet, cells)


def test_results_pasted_as_values_are_one_finding(book, path):
    assert [place[:2] for place in where(audit(pasted_as_values(book, "Results").save(path)))] == [
        ("overwritten", "Results")
    ]


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "name"), SMALLEST_SAMPLES)
def test_the_last_row_of_any_table_is_placed_and_pasted_values_move_nothing(method, name, path):
    layout = sample("en", method, name)
    book = layout.book
    content = as_bytes(layout)
    assert open_workbook(pasted_as_values(Editor(content), book.pages[0].name).save(path)).placement.is_unchanged
    tables = [area(block, layout) for block in book.with_role(Role.INPUT) if any(book.places[block].down)]
    for sheet, row in {(table.sheet, table.bottom) for table in tables}:
        placement = open_workbook(Editor(content).shift(sheet, "rows", row + 1, -1).save(path)).placement
        assert (placement.sheets[sheet].rows.shifts, list(placement.moves)) == ((Shift(row, -1),), [])
