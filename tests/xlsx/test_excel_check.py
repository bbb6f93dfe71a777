"""The workbook for a real Excel passes only after a recalculation that gives the saved figures."""

import pytest

from scripts import make_excel_check as check
from tests.editing import Editor
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.values import saved_values

CONTENT = check.OUTPUT.read_bytes()


def result_in(grids):
    return grids[check.FIRST_SHEET.ja][2][1]


def test_it_does_not_pass_unless_it_is_recalculated():
    assert result_in(saved_values(CONTENT)) == check.NOT_RECALCULATED.ja


def test_a_sound_recalculation_passes():
    assert result_in(recalculate(CONTENT, "formualizer")) == check.AGREES.ja


@pytest.mark.exhaustive
def test_it_passes_in_libreoffice(calc):
    assert result_in(calc.recalculate(CONTENT)) == check.AGREES.ja


@pytest.mark.exhaustive
def test_a_function_that_gives_other_figures_is_named():
    editor = Editor(CONTENT)
    part = next(part for part in list(editor.sheets.values())[2:] if "EXP(" in editor.parts[part])
    editor.replace(part, "EXP(", "1.000001*EXP(")
    assert result_in(recalculate(editor.as_bytes(), "formualizer")).startswith(check.DIFFERS.ja)
