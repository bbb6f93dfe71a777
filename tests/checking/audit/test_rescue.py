"""`fill` on a damaged workbook, and a damaged workbook given as a table."""

import numpy as np
import pytest

from tests.checking.audit.places import at, cell
from tests.methods.iterate.samples import LANDINGS
from tests.methods.samples import options_of
from tests.support import case_of, reopen
from workbook_engine import InputError, audit, diff, fill
from workbook_engine.building.earlier_results import results_as_table
from workbook_engine.fishery.options import COUNTS
from workbook_engine.reopening.opened_workbook import is_ours


def left(outcome):
    return [warning.message for warning in outcome.warnings if warning.code == "not_carried_over"]


@pytest.mark.parametrize("adjusting", [True, False])
def test_a_sound_workbook_with_the_same_inputs(book, path, tmp_path, adjusting):
    original, out = book.save(tmp_path / "original.xlsx"), tmp_path / "out.xlsx"
    book.enter("Iteration 1", "C11", 5).enter(*at("converged", 0), 1).enter(*at("landed", 1), " 310 ")
    book.formula(*at("landed", 0), "100+20").add_sheet("memo", {"A1": "note"}).remove("Checks", adjusting=adjusting)
    book.shift("Input", "rows", 3, adjusting=adjusting).shift("Input", "columns", 2, 2, adjusting=adjusting)
    book.enter("Input", "B3", "inserted").rename("Input", "Data", adjusting=adjusting)
    before = book.save(path).read_bytes()

    outcome = fill(path, out)

    assert path.read_bytes() == before
    assert audit(out).findings == ()
    difference = diff(original, out)
    assert difference.inputs.empty
    assert all(frame.empty for frame in difference.results.values())
    for words in (
        "'Iteration 1'!C11",
        str(cell("converged", 0)),
        f"Data!{cell('landed', 0, down=1, across=2).a1}",
        "memo",
        "Checks",
        "Row 3",
        "Columns B to C",
        "Data!B3",
    ):
        assert words in " ".join(left(outcome))
    assert f"Data!{cell('landed', 1, down=1, across=2).a1}" in next(
        warning.message for warning in outcome.warnings if warning.code == "mended_input"
    )


def test_nothing_is_said_of_a_sound_workbook_and_its_provenance_is_kept(book, path, tmp_path):
    assert left(fill(book.save(path), tmp_path / "out.xlsx")) == []
    lines = case_of("iterate", **options_of("iterate", "typed key")).provenance
    *kept, origin = reopen(tmp_path / "out.xlsx").provenance
    assert kept == list(lines) != []
    assert origin.startswith("Filled from the cells of book.xlsx")


def test_text_for_a_number_stops_fill_unless_its_table_is_replaced(book, path, tmp_path):
    book.enter(*at("landed", 1), "約300").save(path)
    for options in ({}, {"iterations": 3}):
        with pytest.raises(InputError, match=rf"{cell('landed', 1)} \(Landed: grade 中\) holds 約300"):
            fill(path, tmp_path / "out.xlsx", **options)
    assert not (tmp_path / "out.xlsx").exists()
    assert fill(path, tmp_path / "out.xlsx", counts=LANDINGS).results["ages"]["count"].sum() == pytest.approx(475)


def test_without_the_input_sheet_nothing_can_be_rescued(book, path, tmp_path):
    with pytest.raises(InputError, match="Input is missing"):
        fill(book.remove("Input").save(path), tmp_path / "out.xlsx")


def test_a_deleted_input_is_said_to_be_lost(book, path, tmp_path):
    outcome = fill(book.shift("Input", "rows", 3, -1).save(path), tmp_path / "out.xlsx")
    assert "Input cells went with it: 1." in left(outcome)[0]


def test_results_feed_the_next_step_from_the_inputs_and_not_from_damaged_cells(book, path):
    sound = results_as_table(book.save(path), COUNTS).frame["count"]
    del book.parts["docProps/custom.xml"]
    book.enter("Iteration 2", "C14", 1).shift("Input", "rows", cell("grade", 1).row + 1).save(path)
    assert is_ours(path)
    table = results_as_table(path, COUNTS)
    np.testing.assert_allclose(table.frame["count"], sound)
    assert "moved_inputs" in [warning.code for warning in table.warnings]
    with pytest.raises(InputError, match=str(cell("landed", 0))):
        results_as_table(book.enter(*at("landed", 0), "?").save(path), COUNTS)
