import openpyxl
import pytest
from openxml_audit import OpenXmlValidator

from tests.support import run_command
from workbook_engine import InputError, audit


def texts(sheet):
    return [cell.value for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)]


def test_findings_link_to_their_cells_in_context(book, path, tmp_path):
    book.enter("Iteration 2", "D12", 500).formula("Iteration 1", "G5", 'HYPERLINK("x")').rename("Checks", "c")
    report = tmp_path / "report.xlsx"
    result = audit(book.save(path), report=report)
    assert result.report == report
    assert OpenXmlValidator().validate(report).errors == []
    findings, context = openpyxl.load_workbook(report).worksheets
    assert [cell for sheet in (findings, context) for row in sheet.rows for cell in row if cell.data_type == "f"] == []

    rows = [row for row in findings.iter_rows() if isinstance(row[0].value, int)]
    assert [row[2].value for row in rows] == ["c", "'Iteration 1'!G5", "'Iteration 2'!D12"]
    last, finding = rows[-1], result.findings[-1]
    assert [cell.value for cell in last[4:7]] == [finding.expected, "500", finding.cells_spoiled]
    assert (last[8].hyperlink.target, last[8].hyperlink.location) == ("book.xlsx", "'Iteration 2'!D12")

    anchor = context[last[2].hyperlink.location.partition("!")[2]]
    assert finding.message in anchor.value
    window = [cell for row in context.iter_rows(min_row=anchor.row) for cell in row]
    (right,), (wrong,) = ([c for c in window if c.fill.fgColor.rgb[2:] == colour] for colour in ("DFF3E4", "C62828"))
    assert right.row == wrong.row
    assert (wrong.value, right.value) == (500, pytest.approx(500 - finding.answer_change))
    assert context.cell(right.row, 2).value == "中"


def test_a_stale_cell_shows_its_saved_value(book, path, tmp_path):
    audit(book.saved_value("Iteration 1", "G5", 777).save(path), report=tmp_path / "report.xlsx")
    assert 777 in [cell.value for row in openpyxl.load_workbook(tmp_path / "report.xlsx")["Context"] for cell in row]


@pytest.mark.parametrize(
    "damage",
    [
        lambda book: book,
        lambda book: book.remove("入力"),
        lambda book: book.enter("入力", "C7", "不明"),
        lambda book: book.shift("反復1", "columns", 1).shift("検算", "rows", 5, -1),
        lambda book: book.enter("結果", "B1", None),
    ],
)
def test_every_kind_of_outcome_has_a_report_in_japanese(japanese_book, path, tmp_path, damage):
    status, out, _ = run_command(
        "audit", damage(japanese_book).save(path), "--report", tmp_path / "r.xlsx", "--lang", "ja"
    )
    assert "報告書を" in out
    assert ("指摘はありません" in " ".join(texts(openpyxl.load_workbook(tmp_path / "r.xlsx")["指摘一覧"]))) == (
        status == 0
    )


def test_the_report_never_replaces_the_workbook(book, path):
    with pytest.raises(InputError, match="inputs are never changed"):
        audit(book.save(path), report=path)
