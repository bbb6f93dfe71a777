"""The faults of `misread/` in other words and shapes. The tables are synthetic, and the figures worked out by hand."""

import pytest

from tests.records.test_structure import read, sums

AT_AGE = " / Age,2018,2019 / 0,50,52 / 1,30,31"


@pytest.mark.parametrize(
    ("content", "by", "expected"),
    [
        (
            "事業年度,月,銘柄,水揚量(kg) / 2019,1,大,10 / 2019,2,大,20 / 2019,4,大,40 / 2019,12,大,80",
            "year",
            {2019: 120, 2020: 30},
        ),
        (
            "水揚量(kg) / ﾈﾝﾄﾞ,ﾂｷ,ﾀﾞｲ,ｼｮｳ / 2019,1,1,2 / 2019,2,4,8 / 2019,4,3,5 / 2019,5,7,9",
            "year",
            {2019: 24, 2020: 15},
        ),
        (
            "水揚量(kg) / 年,銘柄,9月,10月,11月,3月,4月 / 2019,大,1,2,4,8,16 / 2020,大,3,5,7,9,11",
            "year",
            {2019: 7, 2020: 39, 2021: 20},
        ),
        ("水揚量(kg) / 年,銘柄,12月,1月 / 2019,大,1,2 / 2020,大,3,5", "year", {2019: 1, 2020: 5, 2021: 5}),
        (
            "2019年4月～2020年3月 水揚量(kg) / 銘柄,4月,5月,6月,7月,8月,9月,10月,11月,12月,1月,2月,3月 / "
            "大,11,25,32,47,53,68,74,89,91,13,27,35 / 小,21,15,42,37,63,58,84,79,95,23,17,45",
            "year",
            {2019: 984, 2020: 160},
        ),
        ("水揚量(kg) / 銘柄,2019年11月,12月,2020年1月,2月 / 大,1,2,4,8 / 小,3,5,7,9", "year", {2019: 11, 2020: 28}),
        (
            "2020年 水揚量(kg) / 月,旬,大,小 / 4,上旬,1,2 / ,中旬,4,8 / ,下旬,3,5 / ,計,8,15 / 5,上旬,7,9",
            "month",
            {4: 23, 5: 16},
        ),
        ("age,N2019,N2020 / 1,100,10 / 2,50,9 / 3,25,8", "year", {2019: 175, 2020: 27}),
        ("date,grade,kg / 2020-05-01,L,200 / 2020-05-01,S,100", "grade", {"L": 200, "S": 100}),
        ("年,銘柄,トン / 2020,大,2 / 2020,小,1", "grade", {"大": 2000, "小": 1000}),
        (
            "日付,銘柄,取扱高(kg),取扱高(円) / 2020/5/1,大,200,90000 / 2020/5/1,小,130,40000",
            "grade",
            {"大": 200, "小": 130},
        ),
        ("年齢,漁獲尾数(千個体) / 1,100 / 2,50 / 3,25", "age", {1: 100000, 2: 50000, 3: 25000}),
        (
            "Landings by grade (metric tons) / Year,Large,Medium,Small / 2018,12,34,57 / 2019,15,31,48",
            "year",
            {2018: 103000, 2019: 94000},
        ),
        ("Length (millimetres),Number / 100,3 / 110,4 / 120,9", "length_cm", {10: 3, 11: 4, 12: 9}),
        (
            "2021年（上段：数量kg、下段：金額円） / 銘柄,1月,2月,3月 / 大,100,200,150 / ,90000,170000,120000 / "
            "小,50,60,80 / ,20000,27000,32000",
            "grade",
            {"大": 450, "小": 190},
        ),
        (
            "2021年 / 月,大,中,小 / 1,100,200,150 / ,900,850,800 / 2,50,60,80 / ,400,450,400 / "
            "注）上段は漁獲量(トン)、下段は単価(円/kg)",
            "month",
            {1: 450000, 2: 190000},
        ),
        (
            "Year,Month,Large kg,Large JPY,Small kg,Small JPY / 2020,4,10,9000,20,7000 / 2020,5,15,13000,25,8000",
            "grade",
            {"Large": 25, "Small": 45},
        ),
        (
            "(kg) / Port,All,Jan 2021,Feb 2021 / Alpha,30,10,20 / Beta,31,15,16 / Gamma,12,5,7",
            "market",
            {"Alpha": 30, "Beta": 31, "Gamma": 12},
        ),
        (
            "漁獲量(トン) / 年,大,中,小,マサバ / 2018,12,34,56,103 / 2019,15,31,48,94 / 2020,22,41,18,80 / "
            "2021,25,37,28,90",
            "grade",
            {"大": 74000, "中": 143000, "小": 150000},
        ),
        (
            "2020年 水揚量(kg) / 月,大,中,小,大の割合 / 5,120,340,560,11.8 / 6,150,310,480,16.0",
            "month",
            {5: 1020, 6: 940},
        ),
        (
            "2020年 水揚量(kg) / 銘柄,5月,6月 / 大,120,150 / 中,340,310 / 小,560,480 / 乗組員,12,15 / 合計,1020,940",
            "month",
            {5: 1020, 6: 940},
        ),
        (
            "2020年 水揚量(kg) / 銘柄,4月,5月,6月 / 大,10,20,15 / 中,3,4,8 / 小,5,7,9 / 加工用,2,2,1 / 計,20,33,33",
            "month",
            {4: 20, 5: 33, 6: 33},
        ),
        (
            "年,月,銘柄,重量(kg) / 2020,5,大,120 / 2020,5,中,340 / 2020,5,小,560 / 2020,5,ジンタ,70 / "
            "2020,6,大,150 / 2020,6,中,310 / 2020,6,小,480 / 2020,6,キズ,9",
            "month",
            {5: 1090, 6: 949},
        ),
        (
            "水揚日,2020/5/1,2020/6/1 / 市場,甲,乙 / 銘柄,尾数,尾数 / ジャンボ,7,9 / 大,120,150 / 小,340,310",
            "grade",
            {"ジャンボ": 16, "大": 270, "小": 650},
        ),
        ("体長(cm),尾数 / ～10,3 / ～11,4 / ～12,9 / ～13,6", "lower", {9: 3, 10: 4, 11: 9, 12: 6}),
        ("体長(cm),尾数 / 11未満,3 / 12未満,4 / 13未満,9 / 14未満,6", "upper", {11: 3, 12: 4, 13: 9, 14: 6}),
        (
            "No,尾叉長(cm) / 1,20.1 / 2,21.5 / 3,23 / 4,19.8 / 平均,21.1 / 最大,23 / 最小,19.8 / 標準偏差,1.46",
            "lower",
            {19: 1, 20: 1, 21: 1, 23: 1},
        ),
        ("No,FL(cm) / 1,20.1 / 2,21.5 / 3,23 / 4,19.8 / ,21.1", "lower", {19: 1, 20: 1, 21: 1, 23: 1}),
        ("No,FL(cm) / 1,20 / 2,22 / 3,21 / 4,21 / ,21", "lower", {20: 1, 21: 3, 22: 1}),
        ("体長(cm) / ,2019,2020 / 1,21,22 / 2,23,20 / 3,25,24 / n,3,3 / 平均,23,22", "year", {2019: 3, 2020: 3}),
        (
            "日付,船,銘柄,重量(kg) / 2020/5/1,A,大,120 / 2020/5/1,B,大,340 / 2020/5/2,A,大,560 / 2020/5/2,B,大,7",
            "grade",
            {"大": 1027},
        ),
        (
            "日付,船名,体長(cm),尾数 / 2020/5/1,カイヨウ,20,5 / 2020/5/1,カイヨウ,21,5 / 2020/5/2,ハヤブサ,20,3",
            "length_cm",
            {20: 8, 21: 5},
        ),
    ],
)
def test_a_table_is_read_right_and_without_a_warning(office, content, by, expected):
    frame, warnings = read(office, content)
    assert (sums(frame, by), warnings) == (expected, [])


@pytest.mark.parametrize(
    ("kind", "content", "code"),
    [
        (
            "counts",
            "2020年 水揚量(kg) / 銘柄,5月,6月,7月 / 大,120,150,90 / 中,340,310,200 / 小,560,480,100 / 従事者,12,15,9",
            "odd_label",
        ),
        (
            "counts",
            "年,月,銘柄,重量(kg) / 2020,5,大,120 / 2020,5,中,340 / 2020,5,小,560 / 2020,5,氷,800 / "
            "2020,6,大,150 / 2020,6,中,310 / 2020,6,小,480 / 2020,6,氷,700",
            "odd_label",
        ),
        ("counts", "銘柄,尾数 / 大,120 / 中,340 / 小,560 / 全部,1025", "odd_label"),
        ("counts", "年,月,銘柄,重量(kg) / 2020,5,大,120 / 2020,5,（活魚）,20 / 2020,5,小,560", "odd_label"),
        ("counts", "体長組成(%) / 体長(cm),2019,2020 / 10,20,35.5 / 11,50,44.5 / 12,30,20", "unit_guessed"),
        ("aged", "length,age (months) / 20,6 / 25,12 / 29,18", "unit_guessed"),
        ("counts", "体長(cm),測定尾数,引き伸ばし尾数 / 10,3,300 / 11,4,400 / 12,9,900", "second_amount"),
        ("counts", "体長組成（5mm階級） / 体長,尾数 / 100,3 / 105,4 / 110,9", "length_unit"),
        (
            "counts",
            "調査日,計測区分,体長,尾数 / 2020/5/1,F,20,5 / 2020/5/1,F,21,8 / 2020/5/1,S,20,4 / 2020/5/1,S,21,6",
            "length_kinds",
        ),
        (
            "counts",
            "調査日,体長,尾数,備考 / 2020/5/1,20,5, / 2020/5/1,21,8, / 2020/5/2,18,4,全長で測定",
            "length_kinds",
        ),
        (
            "counts",
            "調査日,2020/5/1,2020/6/1 / 港,甲,乙 / 測定部位,尾叉長,被鱗体長 / 階級,尾数,尾数 / 10,3,1 / "
            "11,4,2 / 12,9,7",
            "length_kinds",
        ),
        (
            "counts",
            "日付,対象,体長(cm),尾数 / 2020/5/1,マアジ,10,3 / 2020/5/1,マアジ,11,4 / 2020/5/1,マサバ,20,9 / "
            "2020/5/1,マサバ,21,2",
            "samples_pooled",
        ),
        ("counts", "age,A,B / 1,100,10 / 2,50,9 / 3,25,8", "role_guessed"),
        (
            "catch",
            "年齢別漁獲係数 / Age,2018,2019,2020 / 0,0.2,0.3,0.2 / 1,0.5,0.4,0.6 / 2,0.5,0.4,0.6",
            "other_contents",
        ),
        ("catch", "年齢別資源尾数(千尾) / Age,2018,2019,2020 / 0,50,52,48 / 1,30,31,29 / 2,15,14,16", "other_contents"),
    ],
)
def test_a_doubt_is_a_warning_that_its_first_choice_settles(office, kind, content, code):
    table = office.read(content, kind)
    assert [warning.code for warning in table.warnings] == [code]
    guess = next(one for one in table.account.decisions if one.basis == "guess")
    value = (guess.taken,) if guess.option == "column" else guess.taken
    assert not office.read(content, kind, **{guess.option: value}).warnings


@pytest.mark.parametrize(
    "content",
    [
        "2020年 水揚量(kg) / 銘柄,区分,4月,5月,6月 / 大,月間,10,20,15 / 大,年初来,10,30,45 / "
        "小,月間,5,7,9 / 小,年初来,5,12,21",
        "2020年 水揚量(kg) / 魚種・銘柄,5月,6月 / マアジ,460,460 / 　大,120,150 / 　小,340,310 / "
        "マサバ,70,95 / 　大,30,40 / 　小,40,55",
    ],
)
def test_rows_that_come_twice_over_are_not_added_in_silence(office, content):
    assert read(office, content)[1] == ["samples_pooled"]


@pytest.mark.parametrize(
    "content",
    [
        "年,月,銘柄,巻網,釣り / ,,,t,kg / 2020,4,大,2,500 / 2020,4,小,1,300",
        "単位：トン（釣りはkg） / 年,月,銘柄,巻網,釣り / 2020,4,大,2,500 / 2020,4,小,1,300",
    ],
)
def test_a_unit_belongs_to_its_own_gear(office, content):
    frame, warnings = read(office, content, column=("gear=@across",))
    assert (sums(frame, "gear"), warnings) == ({"巻網": 3000, "釣り": 800}, [])


@pytest.mark.parametrize(
    ("title", "size"),
    [("漁獲尾数（千個体）", 1e3), ("単位 万匹", 1e4), ("Catch (hundreds)", 100), ("資源量推定に用いた漁獲尾数", 1)],
)
def test_a_unit_may_be_a_multiple_of_any_word_for_fish(office, title, size):
    frame, warnings = read(office, title + AT_AGE, "catch")
    assert (frame[0.0].tolist(), warnings) == ([50 * size, 52 * size], [])


def test_a_catch_in_thousands_of_tonnes(office):
    assert office.read("Year,Catch ('000 t),CPUE / 2018,120,3.2", "history").frame["catch"].tolist() == [120e6]


def test_a_fish_of_no_length_was_not_measured(office):
    frame, warnings = read(office, "age,length / 1,9 / 2,0 / 2,17", "aged")
    assert (frame["length_cm"].tolist(), warnings) == ([9, 17], ["not_measured"])


@pytest.mark.parametrize(
    ("kind", "content", "advice"),
    [
        ("catch", "Catch numbers*10**-3" + AT_AGE, "--count-unit thousand"),
        (
            "catch",
            "漁獲尾数(千尾),,,,資源尾数(千尾),, / 年,0歳,1歳,2歳,0歳,1歳,2歳 / 2018,50,30,15,500,200,70 / "
            "2019,52,31,14,510,220,60 / 2020,48,29,16,490,210,80",
            "--range A:D",
        ),
        (
            "counts",
            "2021年 (kg) / 月,大,中,小 / 1,100,200,150 / ,90000,85000,80000 / 2,50,60,80 / ,40000,45000,40000",
            "row 4 (cell A4)",
        ),
    ],
)
def test_what_cannot_be_settled_is_refused(office, kind, content, advice):
    assert advice in office.refusal(content, kind)
