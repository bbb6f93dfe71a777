import io
import zipfile

import openpyxl
import pytest
import xlsxwriter

import workbook_engine
from tests.methods.samples import options_of
from workbook_engine.xlsx.extent import extents
from workbook_engine.xlsx.formula_sheet import FormulaSheet

POSITIONS = [(2, 25), (2, 26), (3, 25), (3, 26)]
FORMULAS = ["A1+1", 'IF(A1<>"",B1&"<b>",0)', "'a b'!$C$3", "1/3"]
VALUES = [1.0, "x & <y>", 1e-300, 1 / 3]


def sheet_xml(write):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as workbook:
        write(workbook.add_worksheet("S", FormulaSheet), workbook.add_format({"bold": True}))
    return zipfile.ZipFile(stream).read("xl/worksheets/sheet1.xml")


def test_a_block_of_formulas_is_the_xml_that_the_library_writes():
    def one_by_one(sheet, look):
        for position, formula, value in zip(POSITIONS, FORMULAS, VALUES, strict=True):
            sheet.write_formula(*position, formula, look, value)

    assert sheet_xml(lambda sheet, look: sheet.write_formulas(POSITIONS, FORMULAS, VALUES, look)) == sheet_xml(
        one_by_one
    )


@pytest.mark.parametrize("title", ["#N/A", "a\x01b", "_x0041_", "<&>\"'", " two  spaces ", "two\nlines", "TRUE", "007"])
def test_any_title_survives(title, tmp_path):
    outcome = workbook_engine.build("slice", tmp_path / "out.xlsx", title=title, **options_of("slice", "nearest"))
    assert outcome.check.mismatches == 0, outcome.warnings
    assert openpyxl.load_workbook(outcome.workbook, data_only=True).worksheets[0]["B3"].data_type == "s"


def test_extents_are_openpyxls(tmp_path):
    path = workbook_engine.build("slice", tmp_path / "out.xlsx", lang="ja", **options_of("slice", "nearest")).workbook
    workbook = openpyxl.load_workbook(path)
    workbook.save(tmp_path / "again.xlsx")
    expected = {sheet.title: (sheet.max_row, sheet.max_column) for sheet in workbook}
    assert extents(path.read_bytes()) == extents((tmp_path / "again.xlsx").read_bytes()) == expected
