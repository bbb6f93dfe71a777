"""What the reader sees is audited, and ordinary formatting is left alone."""

import re
from dataclasses import replace

import numpy as np
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.formatting import ConditionalFormattingList
from openpyxl.formatting.rule import CellIsRule, ColorScaleRule, DataBarRule, FormulaRule, Rule
from openpyxl.styles import Color, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from tests.checking.audit.places import area, at, cell, codes, sample, where
from tests.editing import Editor
from tests.methods.samples import options_of
from tests.support import ROOT, case_of, edited
from workbook_engine import audit, fill
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.methods.iterate import words as iterate
from workbook_engine.xlsx.number_formats import shown

FIGURE, VERDICT, FIGURES = cell(sample().answer, 1), cell(sample().first.verdict), area(sample().answer)
COLUMN = FIGURE.a1.rstrip("0123456789")
WHITE = Font(color="FFFFFF")
SOLID = '<a:solidFill><a:srgbClr val="FFFFFF"/></a:solidFill>'


def audited(book, path, change):
    path.write_bytes(edited(book.as_bytes(), lambda workbook: change(workbook[FIGURE.sheet])))
    return audit(path)


def styled(a1, **look):
    def change(sheet):
        for row in sheet[a1 if ":" in a1 else f"{a1}:{a1}"]:
            for one in row:
                for name, value in look.items():
                    setattr(one, name, value)

    return change


def ruled(a1, rule):
    def change(sheet):
        sheet.conditional_formatting = ConditionalFormattingList()
        sheet.conditional_formatting.add(a1, rule)

    return change


def with_shape(book, place, fill=SOLID, form="rect", text=""):
    corners = "".join(
        f"<xdr:{end}><xdr:col>{place.column + step}</xdr:col><xdr:colOff>0</xdr:colOff>"
        f"<xdr:row>{place.row + step}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:{end}>"
        for step, end in enumerate(["from", "to"])
    )
    words = f"<xdr:txBody><a:t>{text}</a:t></xdr:txBody>"
    shape = f'<xdr:sp><xdr:spPr><a:prstGeom prst="{form}"/>{fill}</xdr:spPr>{words}</xdr:sp>'
    anchor = f"<xdr:twoCellAnchor>{corners}{shape}</xdr:twoCellAnchor>"
    return book.replace("xl/drawings/drawing1.xml", "</xdr:wsDr>", f"{anchor}</xdr:wsDr>")


LYING = DifferentialStyle(numFmt=NumberFormat(200, '"3,500"'))
DECEITS = {
    "another number": (styled(FIGURE.a1, number_format='"3,500"'), FIGURE.a1),
    "a caution as OK": (styled(VERDICT.a1, number_format=';;;"OK"'), VERDICT.a1),
    "nothing": (styled(FIGURES.a1, number_format=";;;"), FIGURES.a1),
    "a date": (styled(FIGURE.a1, number_format="mm-dd-yy"), FIGURE.a1),
    "white": (styled(FIGURE.a1, font=WHITE), FIGURE.a1),
    "white of the theme": (styled(FIGURES.a1, font=Font(color=Color(theme=0))), FIGURES.a1),
    "black on black": (styled(FIGURE.a1, fill=PatternFill("solid", Color(indexed=8))), FIGURE.a1),
    "tiny": (styled(FIGURE.a1, font=Font(size=1)), FIGURE.a1),
    "by a rule": (ruled(FIGURES.a1, Rule("cellIs", operator="greaterThan", formula=["200"], dxf=LYING)), FIGURE.a1),
    "white by a rule": (ruled(FIGURE.a1, FormulaRule(["1=1"], font=WHITE)), FIGURE.a1),
    "a bar alone": (ruled(FIGURES.a1, DataBarRule("min", None, "max", None, "638EC6", showValue=False)), FIGURES.a1),
    "a green caution": (ruled(VERDICT.a1, FormulaRule(["TRUE"], fill=PatternFill(bgColor="C6EFCE"))), VERDICT.a1),
    "hidden verdict": (lambda sheet: setattr(sheet.row_dimensions[VERDICT.row + 1], "hidden", True), VERDICT.a1),
    "thin verdict": (lambda sheet: setattr(sheet.row_dimensions[VERDICT.row + 1], "height", 1), VERDICT.a1),
    "hidden sheet": (lambda sheet: (setattr(sheet.parent, "active", 1), setattr(sheet, "sheet_state", "hidden")), None),
    "a chart on top": (lambda sheet: sheet.add_chart(BarChart(), cell(sample().answer, 2).a1), ...),
    "hidden column": (lambda sheet: setattr(sheet.column_dimensions[COLUMN], "hidden", True), ...),
    "hidden result": (lambda sheet: sheet.row_dimensions.group(FIGURE.row + 1, FIGURE.row + 2, hidden=True), ...),
}


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", DECEITS)
def test_each_deceit_is_one_finding(book, path, name):
    change, a1 = DECEITS[name]
    (found,) = where(audited(book, path, change))
    assert found == ("display", FIGURE.sheet, found[2] if a1 is ... else a1)


def test_ordinary_formatting_is_none(book, path):
    def change(sheet):
        styled(FIGURES.a1, number_format='#,##0.00"尾"', font=Font("MS Gothic", 14, color="FF0000"))(sheet)
        styled(FIGURE.a1, number_format="0", font=WHITE, fill=PatternFill("solid", Color(theme=4, tint=-0.25)))(sheet)
        sheet.column_dimensions[COLUMN].width, sheet.row_dimensions[FIGURE.row + 1].height = 4, 40
        sheet[FIGURE.a1].comment = Comment("checked", "")
        sheet.conditional_formatting.add(FIGURES.a1, CellIsRule("lessThan", ["1"], font=WHITE))
        sheet.conditional_formatting.add(FIGURES.a1, FormulaRule([f"ISERROR({FIGURE.a1})"], font=WHITE))
        sheet.conditional_formatting.add(
            FIGURES.a1, ColorScaleRule("min", None, "FFFFFF", end_type="max", end_color="63BE7B")
        )
        own = BarChart()
        own.add_data(Reference(sheet, FIGURE.column + 2, FIGURE.row, FIGURE.column + 2, FIGURE.row + 1))
        sheet.add_chart(own, "Z1")
        sheet.row_dimensions[sample().book.pages[0].rows - 1].hidden = True  # room for a finding, which is empty
        sheet.parent["Iteration 1"].sheet_state = "hidden"

    result = audited(book, path, change)
    assert [finding.message for finding in result.findings] == []
    assert "Iteration 1" in result.warnings[codes(result).index("hidden_workings")].message


@pytest.mark.parametrize(
    ("shape", "is_finding"),
    [
        ({}, True),
        ({"fill": "<a:noFill/>", "text": "3,500"}, True),
        ({"fill": "<a:noFill/>", "form": "ellipse"}, False),
        ({"fill": '<a:solidFill><a:srgbClr val="FFFF00"><a:alpha val="30000"/></a:srgbClr></a:solidFill>'}, False),
        ({"form": "line"}, False),
    ],
)
def test_a_shape_over_a_result_unless_it_can_be_seen_through(book, path, shape, is_finding):
    result = audit(with_shape(with_shape(book, FIGURE, **shape), FIGURE._replace(column=30)).save(path))
    assert where(result) == [("display", FIGURE.sheet, FIGURE.a1)] * is_finding


@pytest.mark.parametrize("tag", ["val", "cat"])
def test_a_chart_pointed_at_other_cells(book, path, tmp_path, tag):
    part = "xl/charts/chart1.xml"
    book.parts[part] = re.sub(f"(<c:{tag}><c:\\w+><c:f>)[^<]*", r"\1Input!$Z$7:$Z$9", book.parts[part], count=1)
    (finding,) = audit(book.save(path)).findings
    assert (finding.kind, finding.sheet, finding.found) == ("display", FIGURE.sheet, "Input!Z7:Z9")
    assert audit(fill(path, tmp_path / "out.xlsx").workbook).findings == ()


def test_a_merged_cell_that_keeps_what_it_swallowed(book, path):
    merged = f'<mergeCell ref="{cell("landed", 0).a1}:{cell("landed", 1).a1}"/></mergeCells>'
    book.replace(book.sheets["Input"], "</mergeCells>", merged)
    assert where(audit(book.save(path))) == [("display", *at("landed", 1))]


def test_a_format_deceives_on_a_working_sheet_too_and_has_a_report(book, path, tmp_path):
    sheet, a1 = at(iterate.RAISED, 1, 1)
    path.write_bytes(edited(book.as_bytes(), lambda workbook: styled(a1, number_format="0,")(workbook[sheet])))
    assert where(audit(path, report=tmp_path / "report.xlsx", lang="ja")) == [("display", sheet, a1)]


def test_spare_rows_may_be_hidden(path):
    case = case_of("iterate", **options_of("iterate", "typed key"))
    inputs = {
        name: np.array(case.inputs[name], dtype=object if name == "grade" else float)
        for name in ("grade", "landed", "key")
    }
    inputs["grade"][-1], inputs["landed"][-1], inputs["key"][-1] = "", np.nan, np.nan
    book = Editor(as_bytes(lay_out(replace(case, inputs={**case.inputs, **inputs}))))
    for row, findings in ((2, 0), (1, 1)):
        number = cell("landed", row).row + 1
        book.replace(book.sheets["Input"], f'<row r="{number}"', f'<row hidden="1" r="{number}"')
        assert len(audit(book.save(path)).findings) == findings


def test_a_workbook_of_format_1(path):
    book = Editor((ROOT / "tests" / "fixtures" / "workbook-format-1.xlsx").read_bytes())
    path.write_bytes(edited(book.as_bytes(), lambda workbook: styled("C12", font=WHITE)(workbook["結果"])))
    assert where(audit(path)) == [("display", "結果", "C12")]


FAITHFUL = [
    *("0", "#,##0.000", "0.0E+00", "0%", "General", "@", "# ?/?", '#,##0"尾"', '"約"#,##0', '0.0" m2"', '0"尾/100kg"'),
    *('#,##0,"千尾"', '0!.0,"万"', "#,##0_);[Red](#,##0)", '#,##0;"▲ "#,##0', "[$¥-411]#,##0;[赤]#,##0", "+0;-0;0"),
    *('_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"_ ;_ @_ ', "[>=1000]#,##0;0.0", "[DBNum3][$-411]0", "G/標準", "0;-0;;@"),
]


@pytest.mark.parametrize("code", FAITHFUL)
def test_formats_that_offices_use_are_faithful(code):
    assert [value for value in (2204.4, -3.5, 0.0, "注意") if not shown(value, code).is_faithful] == []


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (2204.4, '"3,500"', "3,500"),
        (2204.4, "\\3\\,\\5\\5\\5", "3,555"),
        (2204.4, '[>2000]"3,500";0', "3,500"),
        (2204.4, '"1"0', "12,204"),
        (2204.4, '0"0"', "2,2040"),
        (2204.4, "#,##0,", "2"),
        (2204.4, "-0", "-2,204"),
        (2204.4, "yyyy/m/d", None),
        (-3.0, "0;0", "3"),
        (0.0, '0;-0;"5"', "5"),
        ("注意", '0;0;0;"良好"', "良好"),
    ],
)
def test_formats_that_show_something_else(value, code, text):
    assert shown(value, code)[:2] == (text, False)
