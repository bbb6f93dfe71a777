"""Formulas that users write into yellow cells mean here what they mean in a spreadsheet."""

import pytest

from tests.editing import MAIN, Editor
from workbook_engine.book import Cell
from workbook_engine.book.address import quoted
from workbook_engine.reopening.entered_cells import recalculated
from workbook_engine.xlsx.bare import Formula, bare_workbook
from workbook_engine.xlsx.package import Package

RECORDS = [(34000.0, "小", 6.0), (34060.0, "小", 100.0), (34061.0, "中", 7.0), (34400.0, "小", 14.0)]
NAMES = (
    '<definedName name="fish">raw!$C$2</definedName><definedName name="fish" localSheetId="0">raw!$C$3</definedName>'
    '<definedName name="own" localSheetId="1">raw!$C$5</definedName><definedName name="near">raw!C2</definedName>'
    '<definedName name="boxes">12</definedName>'
)


def result_of(formula, properties=""):
    raw = {(row, column): value for row, record in enumerate(RECORDS, 1) for column, value in enumerate(record)}
    sheets = {"Input": {(0, 0): Formula(formula), (0, 1): "小"}, "raw": raw, "more": {(1, 0): 2.0, (8, 0): 3.0}}
    editor = Editor(bare_workbook(sheets))
    assert MAIN in editor.parts["xl/workbook.xml"]
    editor.replace("xl/workbook.xml", "</sheets>", f"</sheets><definedNames>{NAMES}</definedNames>{properties}")
    return recalculated([Cell("Input", 0, 0)], Package(editor.as_bytes())).get(Cell("Input", 0, 0))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ('SUMIFS(raw!C:C,raw!B:B,B1,raw!A:A,">=1993/4/1")', 114),
        ('SUMIFS(raw!C:C,raw!B:B,B1,raw!A:A,">=1993-04-01",raw!A:A,"<1994/1/1")', 100),
        ("SUMIF(raw!B2:B9,B1,raw!C2)", 120),
        ("SUMIF(raw!B2:B3,B1,raw!C2:C9)", 106),
        ("SUMIF(raw!B:B,IF(1>0,B1,B2),raw!C1)", 120),
        ("AVERAGEIF(raw!B2:B9,B1,raw!C2)", 40),
        ("SUMPRODUCT(raw!C:C,more!A:A)", 12),
        ("fish", 100),
        ("raw!own+raw!fish*boxes", 86),
        ('COUNTIF(raw!C2:C9,">6.5")', 3),
    ],
)
def test_what_a_spreadsheet_gives(formula, value):
    assert result_of(formula) == value


def test_days_that_count_from_1904():
    assert result_of('SUMIF(raw!A:A,">=1997/4/2",raw!C:C)', '<workbookPr date1904="1"/>') == 121


@pytest.mark.parametrize(
    "formula",
    [
        *(f'SUMIF(raw!A:A,"{day}",raw!C:C)' for day in (">=4/1", "1993/4/1", ">=H5.4.1", ">=平成5年4月1日", ">5%")),
        'SUMIF(raw!A:A,">="&"1993/4/1",raw!C:C)',
        "near",
        "own",
    ],
)
def test_what_cannot_be_read_faithfully_is_not_run(formula):
    assert result_of(formula) is None


def test_a_sheet_name_that_begins_like_a_reference_is_quoted():
    names = ["R6入力", "H30年度", "C3", "rc", "TRUE", "①表", "2024年", "入力・集計"]
    assert list(map(quoted, names)) == [f"'{name}'" for name in names]
    assert list(map(quoted, ["入力", "反復1", "Results", "Sheet1"])) == ["入力", "反復1", "Results", "Sheet1"]
