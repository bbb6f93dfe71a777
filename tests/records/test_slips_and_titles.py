"""Codes, slips, and periods in English titles. The tables are synthetic, and the figures worked out by hand."""

import re

import pytest

from tests.records.test_structure import read, sums

MONTHS = " / Month,Large,Small / Nov,1,2 / Dec,4,8"
LENGTHS = " / length,count / 20,3 / 21,5"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Mackerel landings in 2021 (kg)" + MONTHS, {2021: 15}),
        ("Landings Nov-Dec 2021 (kg)" + MONTHS, {2021: 15}),
        ("Landings in fiscal year 2021 (kg)" + MONTHS + " / Jan,3,7", {2021: 15, 2022: 10}),
        ("Landings April 2019 - March 2020 (kg)" + MONTHS + " / Jan,3,7", {2019: 15, 2020: 10}),
        ("Length frequencies, May 2021" + LENGTHS, {2021: 8}),
        ("Landings 2019 (kg)" + MONTHS + " /  / Landings 2020 (t)" + MONTHS, {2019: 15, 2020: 15000}),
        ("水揚量(kg) / 年,銘柄,11月,12月,翌1月,2月 / 2019,大,1,2,4,8", {2019: 3, 2020: 12}),
        ("水揚量(kg) / 年,月,大,小 / 2019,11月,1,2 / 2019,12月,4,8 / 2019,翌年1月,3,7", {2019: 15, 2020: 10}),
        ("水揚量(kg) / 年,月,大,小 / 2019,2月,1,2 / 2019,翌3月,3,7", {2019: 3, 2020: 10}),
        ("水揚量(kg) / 年度,月,大,小 / 2019,4月,1,2 / 2019,翌3月,3,7", {2019: 3, 2020: 10}),
        ("年齢,H30漁期,R1漁期 / 1,100,10 / 2,50,9 / 3,25,8", {2018: 175, 2019: 27}),
        ("Date Port Grade Weight(kg) / 2020-04-01 North Large 120 / 2021-04-01 South Small 80", {2020: 120, 2021: 80}),
        ("水揚量(kg) / 年,月,ｵｵﾊﾞ,ﾁｭｳﾊﾞ,ｺﾊﾞ / 2020,5,10,20,45 / 2020,6,20,30,63", {2020: 188}),
    ],
)
def test_years(office, content, expected):
    frame, warnings = read(office, content)
    assert (sums(frame, "year"), warnings) == (expected, [])


@pytest.mark.parametrize(
    "title",
    [
        "Lengths (Author 1956)",
        "Lengths of 2000 fish",
        "Lengths as of March 2021",
        "Lengths 2019-2021",
        "Lengths in 2019 and 2021",
        "Lengths at station 2010",
    ],
)
def test_a_number_that_is_not_the_tables_year(office, title):
    assert "year" not in read(office, title + LENGTHS)[0]


def test_classes_begin_where_the_open_one_ends(office):
    frame, _ = read(office, "Length,Count / <10,3 / 10,4 / 11,9 / 12,6 / 13+,2")
    assert list(frame["lower"]) == [0, 10, 11, 12, 13]
    assert list(frame["upper"]) == [10, 11, 12, 13, float("inf")]


@pytest.mark.parametrize(
    ("content", "kind", "code", "named"),
    [
        ("年,月,銘柄,重量(kg) / 2020,4,大,120 / 2020,4,小,99999 / 2020,5,大,150", "counts", "missing_code", "row 3"),
        ("year,1,2,3 / 2001,50,30,15 / 2002,60,9999,11", "catch", "missing_code", "row 3"),
        ("year,effort / 2001,510 / 2002,420 / 2003,999.9", "effort", "missing_code", "row 4"),
        ("age,length / 1,10 / 2,99.9 / 3,23", "aged", "missing_code", "row 3"),
        ("体長,尾数 / 20,3 / 21,8 / 21,9 / 23,4", "counts", "label_repeats", "rows 3, 4"),
        ("銘柄,尾数 / 大,3 / 中,8 / 小,90 / 大,40", "counts", "label_repeats", "rows 2, 5"),
        ("年,年齢,尾数 / 2019,1,9 / 2019,2,4 / 2020,1,7 / 2020,1,3", "counts", "label_repeats", "rows 4, 5"),
        (
            "体長,尾数,備考 / 20,5,全長で測定 / 21,8,全長で測定 / 18,4,標準体長で測定",
            "counts",
            "length_kinds",
            "標準体長",
        ),
        ("length,count,note / 20,5,taken as TL / 21,8,taken as FL", "counts", "length_kinds", "FL"),
        ("(t) / Port,TL,Jan 2021,Feb 2021 / Aport,30,10,20 / Bport,31,15,16", "counts", "subtotal", "TL"),
    ],
)
def test_a_doubt_is_a_warning_that_its_option_settles(office, content, kind, code, named):
    (warning,) = office.read(content, kind, class_optional=True).warnings
    assert warning.code == code and named in warning.text.en
    option = re.search(r'--column (?:"([^"]+)"|(\S+?)\.?(?: |$))', warning.text.en)
    assert read(office, content, kind, column=(option[1] or option[2],))[1] == []


def test_a_total_headed_like_a_length_can_be_left_out(office):
    content = "(t) / Port,TL,Jan 2021,Feb 2021 / Aport,30,10,20 / Bport,31,15,16"
    frame, warnings = read(office, content, column=("ignore=B",))
    assert (sums(frame, "month"), warnings, "length_cm" in frame) == ({1: 25000, 2: 36000}, [], False)


@pytest.mark.parametrize("header", ["体長,尾数", "age,count"])
def test_a_blank_amid_many_fish(office, header):
    (warning,) = office.read(header + " / 5,30 / 6,80 / 7, / 8,40 / 9,6").warnings
    assert warning.code == "blank_count" and "row 4" in warning.text.en


@pytest.mark.parametrize(
    "content",
    [
        "体長,尾数 / 19, / 20,30 / 21,8 / 22, / 23,1 / 24, / 25,1",
        "体長,尾数 / 20,30 / 21,0 / 22,40 / 23,- / 24,20",
        "体長,2019,2020 / 20,30,9 / 21,,8 / 22,40,7",
        "年,体長,尾数 / 2019,20,30 / 2019,21, / 2020,20,40 / 2020,21,9",
        "日付,銘柄,尾数 / 2020/5/1,大,3 / 2020/5/1,中,8 / 2020/5/1,小,90 / 2020/5/1,大,40",
        "銘柄,尾数 / 大,3 / 小,8 / 大,90 / 小,40 / 大,7 / 小,21",
        "船名,銘柄,尾数 / 甲丸,大,3 / 甲丸,中,8 / 甲丸,小,90 / 乙丸,大,40",
        "銘柄,尾数 / 大,30 / 中,8 / 小,90 / 大,-4",
        "銘柄,尾数 / 大,870 / 中,999 / 小,420",
    ],
)
def test_ordinary_lists_stay_clean(office, content):
    assert not {"blank_count", "label_repeats", "missing_code"} & set(read(office, content)[1])


def test_numbers_of_fish_are_not_offered_as_lengths(office):
    assert "It can be read" not in office.refusal("年齢,資源尾数 / 1,52 / 2,31 / 3,18", "aged")
