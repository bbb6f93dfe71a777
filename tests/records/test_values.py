"""Dates, numbers, units, grades, length classes and ages."""

import datetime as dt
from math import inf

import pytest

from workbook_engine.records import fold


def column(office, header, cells, name, **options):
    content = f"{header},銘柄,尾数 / " + " / ".join(f"{cell},大,1" for cell in cells)
    return office.read(content, **options).frame[name].tolist()


@pytest.mark.parametrize(
    "spelling",
    [
        *("2018-01-05", "2018/1/5", "2018.1.5", "2018年1月5日", "2018年1月5日(金)", "20180105", "43105", "43105.5"),
        *(
            "２０１８／１／５",
            "H.30.1.5",
            "H30.1.5",
            "h30/01/05",
            "平成30年1月5日",
            "㍻30年1月5日",
            "平成 30年 1月 5日",
        ),
        *(
            "2018-01-05 06:30:00",
            "2018-01-05T06:30:00+09:00",
            "5 Jan 2018",
            '"January 5, 2018"',
            "05-Jan-2018",
            "5-Jan-18",
        ),
    ],
)
def test_dates(office, spelling):
    options = {"era": "2000"} if spelling == "5-Jan-18" else {}
    assert column(office, "日付", [spelling], "date", **options) == [dt.datetime(2018, 1, 5)]


@pytest.mark.parametrize(
    ("spelling", "year", "month"),
    [
        ("H.29.5.19", 2017, 5),
        ("H30年1月", 2018, 1),
        ("令和元年5月", 2019, 5),
        ("令和02年1月", 2020, 1),
        ("R5.4.1", 2023, 4),
        ("2019年5月上旬", 2019, 5),
        ("S63.12", 1988, 12),
        ("201810", 2018, 10),
        ("2018-10", 2018, 10),
        ("2018.10", 2018, 10),
    ],
)
def test_eras_and_months(office, spelling, year, month):
    assert [*column(office, "年月", [spelling], "year"), *column(office, "年月", [spelling], "month")] == [year, month]


def test_separate_year_month_and_day(office):
    assert column(office, "年,月,日", ["H30,１０月,5日", "2018,11,6"], "date") == [
        dt.datetime(2018, 10, 5),
        dt.datetime(2018, 11, 6),
    ]


def test_the_year_may_be_in_the_title(office):
    assert (
        office.tidy("令和元年5月 水揚 / 日,銘柄,尾数 / 7,大,1")
        == "year,month,date,grade,count / 2019,5,2019-05-07,大,1"
    )
    crossing = "2019年 / 月,銘柄,尾数 / 12,大,1 / 1,大,1"
    assert "--year-start" in office.refusal(crossing)
    assert office.read(crossing, year_start=9).frame["year"].tolist() == [2019, 2020]


def test_a_date_for_a_new_row_does_not_inherit_from_another_year(office):
    assert office.read("年,月,銘柄,尾数 / 2019,5,大,1 / 2020,,大,1").frame["month"].isna().tolist() == [False, True]


@pytest.mark.parametrize("from_1904", [False, True])
def test_spreadsheet_dates_and_serials(office, from_1904):
    rows = [["日付", "銘柄", "尾数"], [dt.date(2018, 1, 5), "大", 1], [43105 - 1462 * from_1904, "大", 1]]
    table = office.read(office.workbook({"a": rows}, date_1904=from_1904))
    assert table.frame["date"].tolist() == [dt.datetime(2018, 1, 5)] * 2


def test_day_or_month_first(office):
    assert "--date-order" in office.refusal("date,grade,count / 01/02/2018,大,1")
    assert column(office, "date", ["01/02/2018"], "month", date_order="dmy") == [2]
    assert column(office, "date", ["01/02/2018", "01/13/2018"], "month") == [1, 1]
    assert column(office, "date", ["01.02.2018", "13.01.2018"], "month") == [2, 1]


@pytest.mark.parametrize("spelling", ["2018/2/30", "2018/13/1", "H45.1.1", "昨日", "0", "1e9", "#REF!", "2018010"])
def test_impossible_dates(office, spelling):
    assert "cell A2" in office.refusal(f"日付,銘柄,尾数 / {spelling},大,1")


def test_bare_years(office):
    assert "--era" in office.refusal("年,銘柄,尾数 / 52,大,1 / 63,大,1 / 1,大,1")
    assert "--era" in office.refusal("年,銘柄,尾数 / 52,大,1", keep_bad_rows=True)
    assert "--era heisei" in office.refusal("年,銘柄,尾数 / 52,大,1", era="heisei")
    for era in ("showa", "平成"):
        assert column(office, "年", [52, 63, 1, 30], "year", era=era) == [1977, 1988, 1989, 2018]
    assert column(office, "年", [30, 31, 1, 2], "year", era="heisei") == [2018, 2019, 2019, 2020]
    assert column(office, "年", [98, 99, "00"], "year", era="1900") == [1998, 1999, 2000]
    assert column(office, "日付", ["18/1/5"], "year", era="2000") == [2018]


def test_six_digits_under_a_header_for_days(office):
    assert "--era" in office.refusal("年月日,銘柄,尾数 / 200105,大,1")
    assert column(office, "年月日", [300105, 90105], "year", era="heisei") == [2018, 1997]
    assert column(office, "年月", [200105], "year") == column(office, "日付", [200105, 201805], "year")[:1] == [2001]
    assert "future_year" in office.said("年,銘柄,尾数 / 2119,大,1")


def test_an_era_that_starts_again_earns_a_warning(office):
    content = "年,銘柄,尾数 / " + " / ".join(f"{year},大,1" for year in [*range(1, 31), 1, 2])
    assert "era_restarts" in office.said(content, era="heisei")


def test_year_and_month_as_a_number(office):
    assert "January (.1) and October (.10)" in office.refusal("年月,銘柄,尾数 / 29.1,大,1 / 30.1,大,1", era="heisei")
    assert "October" in office.refusal(office.workbook({"a": [["年月", "銘柄", "尾数"], [2017.11, "大", 1]]}))


def test_fiscal_years(office):
    months = ["2019,4", "2019,12", "2019,1", "2019,3"]
    assert column(office, "年度,月", months, "year") == [2019, 2019, 2020, 2020]
    assert column(office, "年度,月", months, "year", year_start=7) == [2020, 2019, 2020, 2020]
    assert column(office, "年,月", ["令和元年度,2"], "year") == [2020]
    assert column(office, "年度,月", ["2010/11,2", "2011/12,5"], "year") == [2011, 2011]
    assert column(office, "年", ["2010/10", "2010/11"], "month") == [10, 11]
    assert column(office, "年度,日付", ["2019,2020/2/1"], "year") == [2020]
    assert office.read("2019年度 / 銘柄,12月,1月 / 大,1,2").frame["year"].tolist() == [2019, 2020]


@pytest.mark.parametrize(
    ("spelling", "number"),
    [
        *(
            ("１２３４", 1234),
            ('"1,234"', 1234),
            ('"1,234尾"', 1234),
            ("１，２３４．５", 1234.5),
            ("1 234", 1234),
            ("1.2E+3", 1200),
        ),
        *(
            ("▲5", -5),
            ("△5", -5),
            ("-5", -5),
            ("－5", -5),
            ("(5)", -5),
            ("3千尾", 3000),
            ("-", 0),
            ("―", 0),
            ("'12", 12),
        ),
    ],
)
def test_numbers(office, spelling, number):
    assert office.read(f"銘柄,尾数 / 大,{spelling} / 小,0.5").frame["count"].tolist() == [number, 0.5]


@pytest.mark.parametrize(
    "spelling", ["欠測", "…", "#REF!", "#N/A", "inf", "nan", "1e999", "1_000", "12kg", "5?", "1 2", "約5", "①", "10²"]
)
def test_what_is_never_a_number(office, spelling):
    assert "cell B2" in office.refusal(f"銘柄,尾数 / 大,{spelling} / 小,1")
    assert "cell C2" in office.refusal(f"銘柄,2019,2020 / 大,1,{spelling}")


def test_blanks(office):
    assert office.read("銘柄,2019,2020 / 大,-, / 小,1,2").frame["count"].tolist() == [0, 0, 1, 2]
    assert office.read("体長,尾数 / 10,1 / 11, / 12,3 / 13,").frame["count"].tolist() == [1, 0, 3, 0]
    assert "cell B3" in office.refusal("銘柄,尾数 / 大,1 / 小,")
    assert len(office.read("体長,年齢 / inf,1 / 35～36,2", keep_bad_rows=True).frame) == 1
    assert office.tidy("銘柄,尾数,重量 / 大,欠測,5 / 小,3,欠測") == "grade,count,weight_kg / 大,,5 / 小,3,"
    assert "weight_without_fish" in office.said("銘柄,尾数,重量 / 大,0,5")


@pytest.mark.parametrize(
    ("content", "options", "name", "value"),
    [
        ("銘柄,重量(㎏) / 大,2", {}, "weight_kg", 2),
        ("銘柄,重量（トン） / 大,2", {}, "weight_kg", 2000),
        ("grade,weight_g / 大,200", {}, "weight_kg", 0.2),
        (",（単位：ｔ） / 銘柄,漁獲量 / 大,2", {}, "weight_kg", 2000),
        ("銘柄,漁獲量,（単位：ｔ） / 大,2,", {}, "weight_kg", 2000),
        ("銘柄,漁獲量 / 大,2 / （単位：トン）", {}, "weight_kg", 2000),
        ("銘柄,漁獲量 / 大,2", {"weight_unit": "t"}, "weight_kg", 2000),
        ("銘柄,数量,単位 / 大,2,トン", {}, "weight_kg", 2000),
        ("銘柄,尾数,重量,単位 / 大,5,2,トン", {}, "weight_kg", 2000),
        ("銘柄,数量,単位 / 大,2,尾", {}, "count", 2),
        ("銘柄,尾数(千尾) / 大,1.1", {}, "count", 1100),
        ("単位：百万尾 / 銘柄,尾数 / 大,2", {}, "count", 2e6),
        ("銘柄,尾数 / 大,2", {"count_unit": "thousand"}, "count", 2000),
        (",漁獲量（トン）, / ,銘柄,漁獲量 / ,大,2", {}, "weight_kg", 2000),
        ("銘柄,尾数 / 大,2 / ※数値は千尾", {}, "count", 2000),
        ("単位：100kg / 銘柄,重量 / 大,2", {}, "weight_kg", 200),
        ("銘柄別漁獲尾数 千尾 / 銘柄,尾数 / 大,2", {}, "count", 2000),
        ("Landings (in thousands) / grade,count / 大,2", {}, "count", 2000),
        ("銘柄,尾数(×10³) / 大,2", {}, "count", 2000),
        ("体長(mm) / 65", {}, "length_cm", 6.5),
        ("Length mm / 65", {}, "length_cm", 6.5),
        ("体長 / 65mm", {}, "length_cm", 6.5),
        ("体長,体長単位 / 65,mm", {}, "length_cm", 6.5),
        ("体長 / 65", {"length_unit": "mm"}, "length_cm", 6.5),
        ("length_mm / 65", {"length_unit": "mm"}, "length_cm", 6.5),
    ],
)
def test_units(office, content, options, name, value):
    assert office.read(content, **options).frame[name].tolist() == [value]


def test_units_that_are_not_given(office):
    assert "read as cm" in office.said("体長 / 65")
    assert "length_unit: " in office.said("体長 / 650")
    assert "--length-unit" in office.refusal("体長,体長単位 / 65,1")
    assert "--weight-unit" in office.refusal("銘柄,重量(貫) / 大,1")
    assert "--weight-unit" in office.refusal("（単位：貫） / 銘柄,重量 / 大,1")
    assert "--length-unit" in office.refusal("体長(×10mm) / 65")
    assert "--count-unit" in office.refusal("銘柄,尾数(万杯) / 大,1")
    assert office.tidy("銘柄,尾数(万本) / 大,1") == "grade,count / 大,10000"


def test_grades_are_free_text(office):
    content = "grade,count / 中小,1 / 豆,1 / ﾀﾞｲ,1 / マメアジ,1 / 0,1 / D,1 / 12入,1 / 大々,1 / N,1"
    assert office.tidy(content) == content
    assert office.tidy(office.workbook({"a": [["銘柄コード", "尾数"], [0, 1], [12, 2]]})) == "grade,count / 0,1 / 12,2"
    assert office.tidy("grade,count / ﾀﾞｲ,1", aliases={"ダイ": "大"}) == "grade,count / 大,1"


@pytest.mark.parametrize(
    ("one", "other"), [("大々", "大大"), ("小々々", "小小小"), ("ﾀﾞｲ", "ダイ"), ("中　小", "中小"), ("２Ｌ", "2l")]
)
def test_fold(one, other):
    assert fold(one) == fold(other) != fold("特大")


@pytest.mark.parametrize(
    ("header", "labels", "bounds"),
    [
        ("体長", ["4.0～", "4.5～", "5.5～"], [(4, 4.5), (4.5, 5), (5.5, 6)]),
        ("体長", ["010-015", "015-020"], [(10, 15), (15, 20)]),
        ("体長", ['"[10,15)"', '"[15,20)"'], [(10, 15), (15, 20)]),
        ("体長", ["21～22", "20～21", "25〜26"], [(21, 22), (20, 21), (25, 26)]),
        ("体長", ["20未満", "20以上21未満", "21以上"], [(0, 20), (20, 21), (21, inf)]),
        ("体長", ["10-14", "15-19", "20～"], [(10, 15), (15, 20), (20, inf)]),
        ("体長", ["10.0～10.4", "10.5～10.9"], [(10, 10.5), (10.5, 11)]),
        ("体長", ["10～", "15～", "22～"], [(10, 15), (15, 22), (22, inf)]),
        ("体長", ["10", "10.5", "12"], [(9.75, 10.25), (10.25, 10.75), (11.75, 12.25)]),
        ("体長", ["10以下", "11", "12", "13以上"], [(0, 10.5), (10.5, 11.5), (11.5, 12.5), (12.5, inf)]),
        ("体長階級（下限）", ["10", "12"], [(10, 12), (12, 14)]),
        ("体長(mm以上),体長(mm未満)", ["100,120", "120,140"], [(10, 12), (12, 14)]),
        ("下限,上限", ["10,14", "15,19"], [(10, 15), (15, 20)]),
        ("下限,上限", [",10", "10,15", "15,"], [(0, 10), (10, 15), (15, inf)]),
        ("下限(mm),上限", ["100,109", "110,119"], [(10, 11), (11, 12)]),
        ("開始の階級値(cm),終了の階級値", ["10,15", "15,20"], [(10, 15), (15, 20)]),
        ("体長,,", ["10,～,15", "15,～,20"], [(10, 15), (15, 20)]),
        ("体長(mm),, / 以上,未満", ["100,110", "120,130", "140,150"], [(10, 11), (12, 13), (14, 15)]),
    ],
)
def test_length_classes(office, header, labels, bounds):
    frame = office.read(f"{header},尾数 / " + " / ".join(f"{label},1" for label in labels)).frame
    assert list(zip(frame["lower"], frame["upper"], strict=True)) == bounds


def test_midpoint_or_lower_bound(office):
    content = "体長,尾数 / 10,1 / 12,2"
    assert office.read(content).frame["length_cm"].tolist() == [10, 12]
    assert "midpoints of 2 cm" in office.said(content)
    assert office.read(content, class_label="lower").frame["length_cm"].tolist() == [11, 13]
    assert office.read("体長,尾数 / 10～12,1 / 12以上,2").frame["length_cm"].tolist() == [11, 13]


def test_a_width_that_cannot_be_told(office):
    assert "--class-width" in office.refusal("体長,尾数 / 10,1")
    assert "--class-width" in office.refusal("体長,尾数 / 12.5,1 / 17.5,1 / 25,1")
    assert office.tidy("体長,尾数 / 10,1", class_width=2) == "lower,upper,length_cm,count / 9,11,10,1"


def test_one_fish_a_row(office):
    content = "No,尾叉長,体重 / 1,20.3,150 / 2,20.5,160 / 3,, / 4,19.9,140"
    table = office.read(content, class_width=0.5)
    assert table.frame.to_numpy().tolist() == [[20, 20.5, 20.3, 1], [20.5, 21, 20.5, 1], [19.5, 20, 19.9, 1]]
    assert "not_measured" in office.said("日付,体長 / 2019/1/5,20.3 / 2019/1/5,欠測 / 2019/1/5,21")


def test_a_class_that_became_a_date(office):
    path = office.workbook({"a": [["体長", "尾数"], [dt.date(2024, 10, 15), 1], ["15-20", 2]]})
    for source in (path, "体長,尾数 / 10月15日,1 / 15-20,2", "体長,尾数 / 15-Oct,1 / 15-20,2"):
        assert "Excel turns a class" in office.refusal(source)


def test_kinds_of_length_are_not_synonyms(office):
    assert office.read("体長,尾叉長,全長,被鱗体長 / ,20.5,,").frame["length_cm"].tolist() == [20.5]
    both = "体長,尾叉長 / 18.5, / ,20.5 / 19,21"
    assert "体長 (column A), 尾叉長 (column B)" in office.refusal(both)
    assert office.read(both, column=("length=尾叉長",)).frame["length_cm"].tolist() == [20.5, 21]


@pytest.mark.parametrize("oldest", ["3歳以上", "3+", "3=<", "３＋", "3歳+", "≧3"])
def test_plus_groups(office, oldest):
    assert office.tidy(f"年齢,尾数 / 0歳,5 / {oldest},6") == "age,plus,count / 0,False,5 / 3,True,6"


@pytest.mark.parametrize("unaged", ["?", "-1", "", "不明"])
def test_fish_that_were_not_aged(office, unaged):
    table = office.read(f"体長,年齢 / 20,1 / 25,{unaged} / 30,2.5", "aged")
    assert table.frame.to_numpy().tolist() == [[20, 1, 1], [30, 2.5, 1]]
    assert table.left_out[["row", "reason"]].to_numpy().tolist() == [[3, "not_aged"]]
    assert [warning.code for warning in table.warnings] == ["not_aged"]
