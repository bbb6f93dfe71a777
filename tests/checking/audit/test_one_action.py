"""One action is one finding, which names it."""

import re
from xml.sax.saxutils import unescape

import numpy as np
import pytest

from tests.checking.audit.places import area, at, block, cell, sample, where
from tests.editing import Editor, place
from tests.support import reopen
from workbook_engine import audit, fill
from workbook_engine.building.build_command import as_bytes
from workbook_engine.checking.audit.inspection.precision import as_displayed
from workbook_engine.methods.iterate import words as iterate

RAISED = area(iterate.RAISED)


def only_finding(editor, path):
    (finding,) = audit(editor.save(path)).findings
    return finding


def formula_of(book, sheet, a1):
    return unescape(re.search("<f>(.*)</f>", book.cells(sheet)[place(a1)][1])[1])


@pytest.mark.parametrize(
    ("source", "down", "across"),
    [
        (cell("landed", 1).a1, 0, 7),
        (cell("landed", 2).a1, 4, 0),
        (area("key").a1, 0, 1),
        (f"{cell('age', 0).a1}:{cell('key', 2, 2).a1}", 0, 2),
        (f"{cell('grade', 0, down=-2).a1}:{cell('key', 2, 2, down=1).a1}", 12, 1),
    ],
    ids=["a count", "the last count", "the key", "the key with its ages", "the table"],
)
def test_inputs_that_are_cut_and_pasted_elsewhere_are_followed(book, path, source, down, across):
    finding = only_finding(book.cut("Input", source, down, across), path)
    assert (finding.kind, finding.sheet, finding.cell) == ("structure", "Input", source)
    assert "cut and pasted" in finding.message
    inputs = reopen(path).inputs
    for name in ("landed", "key", "age", "grade"):
        np.testing.assert_array_equal(inputs[name], block(name).values)


def test_a_count_pasted_over_another_is_read_where_it_stands(book, path):
    finding = only_finding(book.cut(*at("landed", 0), 1, 0), path)
    assert (finding.cell, finding.found) == (cell("landed", 0).a1, cell("landed", 1).a1)
    np.testing.assert_array_equal(reopen(path).inputs["landed"], [np.nan, 120, 45])


def test_a_row_dragged_to_the_top_of_its_table(book, path):
    first = cell("grade", 0).row + 1
    book.shift("Input", "rows", first).cut("Input", f"A{first + 3}:Z{first + 3}", -3, 0)
    assert only_finding(book.shift("Input", "rows", first + 3, -1), path).kind == "structure"
    assert reopen(path).inputs["landed"].tolist() == [45, 120, 310]


@pytest.mark.exhaustive
@pytest.mark.parametrize("last", [4, -1])
def test_growth_rows_moved_up_over_a_fish(path, tmp_path, last):
    layout = sample("en", "growth", "fish")
    lengths = block("fish_length", layout).values
    last %= len(lengths)
    source = f"{cell('fish_age', 3, layout=layout).a1}:{cell('fish_count', last, layout=layout).a1}"
    finding = only_finding(Editor(as_bytes(layout)).cut("Input", source, -1, 0), path)
    assert (finding.kind, finding.cell) == ("structure", source)
    kept = reopen(fill(path, tmp_path / "out.xlsx").workbook).inputs["fish_length"]
    assert kept[~np.isnan(kept)].tolist() == np.delete(lengths, 2).tolist()


def test_damage_is_found_within_a_working_table_that_was_moved(book, path):
    book.enter(*at(iterate.RAISED, 1, 1), 5).cut(RAISED.sheet, RAISED.a1, 0, 8)
    moved = at(iterate.RAISED, 1, 1, across=8)
    assert where(audit(book.save(path))) == [("structure", RAISED.sheet, RAISED.a1), ("overwritten", *moved)]


@pytest.mark.parametrize("sheets", [[RAISED.sheet], ["Iteration 1", RAISED.sheet]])
def test_round_filled_over_a_block(book, path, sheets):
    for sheet in sheets:
        for one in RAISED.cells():
            book.formula(sheet, one.a1, f"ROUND({formula_of(book, sheet, one.a1)},0)")
    finding = only_finding(book, path)
    assert (finding.kind, finding.sheet, finding.cell) == ("changed_formula", sheets[0], RAISED.a1)
    assert f"filled or repeated over {9 * len(sheets)} cells" in finding.message
    assert 0 < abs(finding.answer_change) < 5


def test_neighbours_that_were_changed_in_different_ways_are_told_apart(book, path):
    book.formula(*at(iterate.RAISED, 0, 0), "1+1").formula(*at(iterate.RAISED, 0, 1), "SQRT(4)")
    assert len(audit(book.enter(*at(iterate.RAISED, 1, 0), 3).save(path)).findings) == 3


def test_a_range_cleared_with_its_labels(book, path):
    cleared = RAISED._replace(top=RAISED.top - 2, left=RAISED.left - 1)
    book.enter_all(cleared.sheet, {(one.row + 1, one.column + 1): None for one in cleared.cells()})
    finding = only_finding(book, path)
    assert (finding.kind, finding.cell, "were cleared" in finding.message) == ("overwritten", cleared.a1, True)


def test_the_whole_workbook_pasted_as_values(book, path):
    for part in book.sheets.values():
        book.parts[part] = re.sub("<f>[^<]*</f>", "", book.parts[part])
    assert only_finding(book, path).kind == "overwritten"


@pytest.mark.parametrize("entries", [["120", "310", "45"], ["約120", "約310", "約45"]])
def test_a_column_of_counts_pasted_as_text(book, path, entries):
    for row, entry in enumerate(entries):
        book.enter(*at("landed", row), entry)
    assert where(audit(book.save(path))) == [("bad_input", "Input", area("landed").a1)]


@pytest.mark.parametrize("is_used", [False, True])
def test_a_copy_of_the_last_iteration_is_told_as_an_added_iteration(book, path, is_used):
    book.copy_sheet("Iteration 2", "Iteration 3").replace(
        book.sheets["Iteration 3"], "'Iteration 1'!", "'Iteration 2'!"
    )
    if is_used:
        book.replace(book.sheets["Details"], "'Iteration 2'!", "'Iteration 3'!")
    finding = only_finding(book, path)
    assert (finding.kind, finding.sheet) == ("structure", "Iteration 3")
    assert "Iteration 3 was added" in finding.message
    assert (finding.answer_change != 0) == is_used


def test_a_copy_of_another_sheet_is_no_finding(book, path):
    assert where(audit(book.copy_sheet("Input", "Input (2)").save(path))) == []


@pytest.mark.parametrize("is_saved", [True, False], ids=["as Excel saves it", "as LibreOffice does"])
def test_precision_as_displayed_is_named(book, path, is_saved):
    layout = sample().book
    for one in (one for one in layout.blocks if one.formula is not None):
        sheet, cells = layout.places[one].sheet, book.cells(layout.places[one].sheet)
        for (row, column), value in zip(layout.positions(one), layout.values(one), strict=True):
            if (rounded := as_displayed(one, value)) is not None:
                rest, inner = cells[row + 1, column + 1]
                cells[row + 1, column + 1] = rest, re.sub("<v>.*</v>", f"<v>{rounded}</v>", inner)
        book.write(sheet, cells)
    if is_saved:
        book.replace("xl/workbook.xml", "<calcPr ", '<calcPr fullPrecision="0" ').enter(*at("converged", 0), 138)
    finding = only_finding(book, path)
    assert (finding.kind, finding.found) == ("setting", "Set precision as displayed")
    assert 0 < abs(finding.answer_change) <= 0.5
