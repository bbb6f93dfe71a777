"""Options that are obeyed or refused, advice that works, and the reading as data and as a report."""

import json
import shlex

import openpyxl
import pytest
import xlsxwriter

import workbook_engine
from tests.support import run_command
from workbook_engine.errors import InputError
from workbook_engine.records import TableError, group_counts

CLEAN = "grade,count / 大,10 / 小,20"
CROSSED = "単位：トン / 年,隻数,大,小,計 / 2019,9,1,2,3 / 計,9,1,2,3"


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (CLEAN, {"sheet": ("2019",)}),
        ("grade,count,x / 大,10,1", {"column": ("effort=x",)}),
        (CLEAN, {"column": ("market=@sheet",)}),
        (CLEAN, {"column": ("market=@title",)}),
        (CLEAN, {"column": ("ignore=中",)}),
        (CLEAN, {"column": ("keep=中",)}),
        (CLEAN, {"weight_unit": "t"}),
        (CLEAN, {"length_unit": "mm"}),
        ("length_cm / 65", {"length_unit": "mm"}),
        ("体長,尾数 / 10～12,1 / 12～14,2", {"class_width": 1}),
    ],
)
def test_an_option_that_cannot_be_obeyed_is_refused(office, content, options):
    assert f"Remove --{next(iter(options)).replace('_', '-')}" in office.refusal(content, **options)
    assert "option_not_applied" in office.said(content, keep_bad_rows=True, **options)


@pytest.mark.parametrize(
    ("kind", "content", "first"),
    [
        ("counts", "日付,ランク,尾数 / 2020/1/5,松,3 / 2020/1/5,竹,4", "--column grade=ランク"),
        ("counts", "水揚日,銘柄,甲(トン),乙(kg) / 2020/1/5,大,2,500 / 2020/1/5,大,1,300", "--column market=@across"),
        ("counts", "年,体長,全長,尾数 / 30,10,12,1 / 30,11,13,2", "--column length_cm=B --era showa"),
        ("counts", "日付,銘柄,尾数 / 01/02/2018,大,1", "--date-order dmy"),
        ("counts", "銘柄,重量(貫) / 大,1", "--weight-unit g"),
        ("catch", "age,2018,2019 / 0,5,6 / 1,3,4 /  / 体重 / age,2018,2019 / 0,5,6 / 1,3,4", "--range A1:C3"),
    ],
)
def test_advice_is_ready_to_paste(office, kind, content, first):
    ways = office.refusal(content, kind).partition(" It can be read with: ")[2].split("  or  ")
    assert ways[0] == first
    assert [run_command("read", kind, office.save(content), *shlex.split(way))[0] for way in ways[:2]] == [0] * len(
        ways[:2]
    )


def test_advice_that_does_not_work_is_not_given(office):
    assert office.refusal("銘柄,尾数 / 大,多い").endswith("is not a number. Correct it.")


def test_advice_for_a_second_table_has_its_name(office):
    key = office.save("ランク,年齢,確率 / 大,0,0.4 / 小,0,0.6", "key.csv")
    with pytest.raises(InputError, match="--column key:grade=ランク"):
        workbook_engine.build("iterate", counts=office.save(CLEAN), key=key, output=office.folder / "out.xlsx")


def test_the_reading_as_data(office):
    reading = json.loads(json.dumps(workbook_engine.read("counts", office.save(CROSSED)).attrs["reading"]))
    assert reading["sheets"][0]["taken"] == [
        ["title", "", "", "", ""],
        ["header", "left_out", "label", "label", "total"],
        ["label", "left_out", "amount", "amount", "total"],
        ["total"] * 5,
    ]
    assert [(one["unit"], one["size"], one["basis"]) for one in reading["units"]] == [("トン", 1000, "file")]
    assert reading["sums"][0] == {"by": "", "label": "", "amounts": {"weight_kg": 3000}}


def test_a_refusal_as_data(office):
    with pytest.raises(TableError) as caught:
        workbook_engine.read("counts", office.save("年,銘柄,尾数 / 30,大,1"))
    account = caught.value.account.as_json()
    assert account["sheets"][0]["taken"][1][0] == "fault"
    decision = account["decisions"][0]
    assert (decision["basis"], decision["option"]) == ("open", "era")
    assert [(one["value"], one["label"]["ja"]) for one in decision["choices"][:2]] == [
        ("showa", "昭和"),
        ("heisei", "平成"),
    ]


def test_the_report(office):
    out = office.folder / "report.xlsx"
    assert (
        run_command("read", "counts", office.save(CROSSED.replace("隻数", "=隻数")), "--report", out, "--lang", "ja")[0]
        == 0
    )
    cells = {cell.value: cell for row in openpyxl.load_workbook(out).worksheets[0] for cell in row}
    colour = {value: cell.fill.fgColor.rgb for value, cell in cells.items()}
    assert (colour[2019], colour[3], colour["=隻数"]) == (colour["区分"], colour["合計（除外）"], colour["読まない"])
    assert cells["=隻数"].data_type == "s"
    assert {"単位：重量 トン（表に記載）", "読んだ数値の合計：重量（kg） 3,000"} <= set(cells)


def test_a_refused_table_gets_its_report_and_an_input_is_never_replaced(office):
    out = office.folder / "report.xlsx"
    assert run_command("read", "counts", office.save("年,銘柄,尾数 / 30,大,1"), "--report", out, "--lang", "en")[0] == 2
    said = " ".join(str(cell.value) for row in openpyxl.load_workbook(out).worksheets[0] for cell in row)
    assert ("without its era" in said, "--" in said) == (True, False)
    assert "inputs are never changed" in run_command("read", "counts", out, "--report", out, "--lang", "en")[2]


def test_hidden_rows_are_read_and_noted(office):
    with xlsxwriter.Workbook(path := office.folder / "t.xlsx") as book:
        sheet = book.add_worksheet("A&B")
        for row, cells in enumerate([["銘柄", "尾数"], ["大", 1], ["小", 2]]):
            sheet.write_row(row, 0, cells)
        sheet.set_row(2, options={"hidden": True})
    assert "hidden rows were read like the others: 3." in office.said(path)
    assert office.read(path).frame["count"].sum() == 3


def test_a_quarter_is_not_put_into_one_of_its_months(office):
    table = office.read("尾数 / 年,銘柄,1～3月,4～6月 / 2019,大,1,2")
    periods = {
        period: [group.key.period for group in group_counts([table], period=period).groups]
        for period in ("quarter", "month")
    }
    assert periods == {"quarter": ["2019-Q1", "2019-Q2"], "month": [""]}
