"""What the shape of a table settles, whatever its words; and what it leaves to a warning."""

import pytest

KG = "単位：kg / "


def read(office, content, kind="counts", **options):
    table = office.read(content, kind, class_optional=True, **options)
    return table.frame, [warning.code for warning in table.warnings]


def sums(frame, by):
    amount = "count" if frame["count"].notna().any() else "weight_kg"
    return frame.groupby(by, observed=True)[amount].sum().to_dict()


@pytest.mark.parametrize(
    ("content", "by", "expected"),
    [
        # Periods
        (KG + "銘柄,月,2019,2020 / 大,11,1,2 / ,12,3,4 / ,1,5,7", "year", {2019: 4, 2020: 11, 2021: 7}),
        (KG + "月,2019,2020 / 11,1,2 / 12,3,4 / 1,5,7", "year", {2019: 4, 2020: 11, 2021: 7}),
        (KG + "Season,Grade,Nov,Dec,Jan / 2019,Large,1,2,4", "year", {2019: 3, 2020: 4}),
        (KG + "漁期,銘柄,11月,12月,1月 / 2019/20,大,1,2,4", "year", {2019: 3, 2020: 4}),
        (
            KG + ",2019年,,,2020年,, / 銘柄,11月,12月,1月,11月,12月,1月 / 大,1,2,4,1,2,5",
            "year",
            {2019: 3, 2020: 7, 2021: 5},
        ),
        (
            KG + "年度,銘柄,第1四半期,第2四半期,第3四半期,第4四半期,上半期 / 2019,大,1,2,3,4,3",
            "year",
            {2019: 6, 2020: 4},
        ),
        (KG + "年,銘柄,4-6月,7-9月,10-12月,1-3月 / 2019,大,1,2,3,4", "month", {4: 1, 7: 2, 10: 3, 1: 4}),
        ("年,四半期,銘柄,尾数 / 2019,1,大,3 / 2019,2,大,4", "month", {1: 3, 4: 4}),
        ("age,catch2019,catch2020 / 1,100,10 / 2,50,9", "year", {2019: 150, 2020: 19}),
        (KG + "年度,西暦,銘柄,1月,2月,4月 / H29,2017,大,1,2,4", "year", {2017: 4, 2018: 3}),
        # Sums under any name
        (KG + "月,大,小 / 4月,5,1 / 5月,7,2 / 6月,1,1 / 4～6月,13,4 / 7月,3,3", "grade", {"大": 16, "小": 7}),
        (KG + "年,月,銘柄,重量 / 2019,4月,大,5 / 2019,5月,大,7 / 2019,上半期,大,12", "month", {4: 5, 5: 7}),
        (KG + "年,銘柄,Jan,Feb,H1,Jul,Aug,H2 / 2019,大,11,12,23,14,15,29", "year", {2019: 52}),
        ("月別 / " + KG + "年,銘柄,1,2,3,1～3 / 2019,大,11,12,13,36", "year", {2019: 36}),
        (
            KG + ",ｱｼﾞ,,,ｻﾊﾞ,, / 月,ｱｼﾞｿｳ,ﾀﾞｲ,ｼｮｳ,ｻﾊﾞｿｳ,ﾀﾞｲ,ｼｮｳ / 5,31,11,20,70,30,40 / 6,50,20,30,113,53,60",
            "month",
            {5: 101, 6: 163},
        ),
        (KG + "年,銘柄,4月,5月,6月,春季 / 2019,大,11,23,35,69", "year", {2019: 69}),
        (KG + "年,アジ類,大,中,小 / 2019,1020,120,340,560 / 2020,940,150,310,480", "year", {2019: 1020, 2020: 940}),
        (
            KG + "市場,銘柄,重量 / 甲,大,12 / 乙,大,31 / 県内,大,43 / 甲,小,17 / 乙,小,40 / 県内,小,57",
            "market",
            {"甲": 29, "乙": 71},
        ),
        (KG + "年,出漁,大,小,計 / 2019,12,120,340,460", "grade", {"大": 120, "小": 340}),
        (KG + "甲港,,2019年計, / 月,大,中,小 / 4,5,7,9", "grade", {"大": 5, "中": 7, "小": 9}),
        # Units
        (
            "漁法,銘柄,2019,2020 / まき網(トン),大,1,2 / ,小,3,4 / 定置(kg),大,5,6",
            "gear",
            {"まき網": 10_000, "定置": 11},
        ),
        ("年,大(トン),小(kg),計(kg) / 2020,2,500,2500", "grade", {"大": 2000, "小": 500}),
        ("年,大,小 / ,トン,kg / 2020,2,500", "grade", {"大": 2000, "小": 500}),
        # Measures
        (
            "銘柄,項目,単位,1月,2月 / 大,数量,トン,1,2 / ,金額,千円,5,6 / 小,数量,kg,30,40 / ,金額,千円,5,6",
            "grade",
            {"大": 3000, "小": 70},
        ),
        (
            "市場,項目,1月,2月 / 北,売上,9000,8000 / ,水揚高(トン),1,2 / 南,売上,70,60 / ,水揚高(トン),3,4",
            "market",
            {"北": 3000, "南": 7000},
        ),
        (
            "銘柄,項目,値 / 大,数量(kg),100 / 大,金額,90000 / 小,数量(kg),50 / 小,金額,20000",
            "grade",
            {"大": 100, "小": 50},
        ),
        (KG + ",数量,,金額, / 銘柄,2019,2020,2019,2020 / 大,1,2,900,800 / 小,3,4,700,600", "year", {2019: 4, 2020: 6}),
        # Blocks
        ("2019年,,,2020年, / 体長,尾数,,体長,尾数 / 10,1,,10,3 / 11,2,,11,4 / 計,3,,計,7", "year", {2019: 3, 2020: 7}),
        ("体長,尾数,体長,尾数 / 10,1,12,3 / 11,2,13,4", "length_cm", {10: 1, 11: 2, 12: 3, 13: 4}),
        (
            KG + "【甲港】 / 月,大,小 / 4,1,2 / 【乙港】 / 月,大,小 / 4,5,6 / 【合計】 / 月,大,小 / 4,6,8",
            "market",
            {"甲港": 3, "乙港": 11},
        ),
        ("銘柄,尾数 / マアジ / 大,1 / 小,2 / マサバ / 大,3 / 小,4", "species", {"マアジ": 3, "マサバ": 7}),
        ("尾叉長(cm) / 2019年 / 21 / 23.5 / 22 / 2020年 / 20 / 24.1", "year", {2019: 3, 2020: 2}),
        # A sample a column
        ("尾叉長(mm) / No,R1,R2 / 1,121,132 / 2,150,128 / 3,119,", "year", {2019: 3, 2020: 2}),
        ("甲港,乙港 / 21.5,22 / 23,20 / 25,", "market", {"甲港": 3, "乙港": 2}),
        ("日付,2020/5/1,2020/6/1 / 市場,甲,乙 / 体長,21.5,22 / ,23.1,20.4 / ,22.2,", "market", {"甲": 3, "乙": 2}),
        (
            "調査日,2020/5/1,,2020/6/1, / 港,甲,,乙, / 体長,尾数,%,尾数,% / 10,1,25,2,33 / 11,3,75,4,67",
            "market",
            {"甲": 4, "乙": 6},
        ),
        ("体長,尾数 / 10以上,3 / 11,4 / 12,9", "lower", {10: 3, 11: 4, 12: 9}),
        ("体長,尾数 / 10.0～10.5,3 / 10.5,4 / 11,9", "lower", {10: 3, 10.5: 4, 11: 9}),
        ("体長,,尾数 / 10,～,1 / 10.5,～,2", "lower", {10: 1, 10.5: 2}),
        ("銘柄　尾数 / 大　1,200 / 小　30", "grade", {"大": 1200, "小": 30}),
    ],
)
def test_structure_settles_it(office, content, by, expected):
    frame, warnings = read(office, content)
    assert (sums(frame, by), warnings) == (expected, [])


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("Catch in thousands / age,2018,2019 / 0,5,6 / 1,3,4", {"range": "2:4"}),
        ("漁獲尾数 ×1000 / age,2018,2019 / 0,5,6 / 1,3,4", {}),
        ("表1,,,単位：千尾 / ,,, / ,年齢,2018,2019 / ,0,5,6 / ,1,3,4", {"range": "B3:D5"}),
        ("単位：千尾 / 東 / 年齢,2018,2019 / 0,1,1 / 1,1,1 / 西 / 年齢,2018,2019 / 0,5,6 / 1,3,4", {"range": "7:9"}),
        ("(百万尾),,,,(千尾) / 年齢,2018,2019,,年齢,2018,2019 / 0,1,1,,0,5,6 / 1,1,1,,1,3,4", {"range": "E2:G4"}),
        ("年齢,2018,2019 / 0歳(千尾),5,6 / 1歳(尾),3000,4000", {}),
        ("年齢,単位,2018,2019 / 0,千尾,5,6 / 1,千尾,3,4", {}),
        ("0 1 / 2018 5000 3000 / 2019 6000 4000", {}),
        ("Catch (thousands) / 1 2 / 2018 2019 / 0 1 / 1 / 5 3 / 6 4", {}),
    ],
)
def test_catches_in_thousands(office, content, options):
    frame, warnings = read(office, content, "catch", **options)
    assert (frame.to_numpy().tolist(), warnings) == ([[2018, 5000, 3000], [2019, 6000, 4000]], [])


def test_a_gap_in_spaced_text_is_placed_or_refused(office):
    lines = "year     0     1     2 / 2018    50    30    15 / "
    assert office.tidy(lines + "2019          31    14", "catch").endswith("2019,,31,14")
    assert "row 3: has fewer figures" in office.refusal(lines + "2019 31 14", "catch")


def test_a_lowestoft_file_is_checked(office):
    assert "has 3 figures" in office.refusal("c / 1 2 / 2018 2019 / 0 1 / 1 / 5 3 / 6", "catch")
    assert "other_contents" in office.said("w / 1 4 / 2018 2019 / 0 1 / 1 / 5 3 / 6 4", "catch")


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("年,大,小 / 2019,5,7", "unit_guessed"),
        ("銘柄,漁獲量 / 大,5 / 小,7", "unit_guessed"),
        ("体長,尾数 / 210,5 / 220,7", "length_unit"),
        (KG + "年,出漁,大,小 / 2019,12,120,340", "odd_label"),
        (KG + "市場,種別,1月,2月 / 甲,水揚,1,2 / 甲,売高,900,1700 / 乙,水揚,5,6 / 乙,売高,4000,5500", "odd_label"),
        ("age,north,south / 1,100,10 / 2,50,9", "role_guessed"),
        (KG + "年,1,2,3,4 / 2019,5,9,7,8", "role_guessed"),
        ("長井 / 銘柄,尾数 / 大,1 / 佐島 / 銘柄,尾数 / 大,10", "role_guessed"),
        ("銘柄,重量(kg),数量(kg) / 大,10,3 / 小,20,7", "second_amount"),
        ("体長,重量(g) / 20.3,1.1 / 22.1,2.1 / 21.0,1.5", "weight_implausible"),
        ("type,length,count / FL,20,5 / FL,21,5 / TL,22,5 / TL,23,1", "length_kinds"),
        ("年,月,銘柄,尾数 / 2019,11,大,1 / 2019,12,大,2 / 2019,1,大,4", "year_start"),
        ("年度別水揚量(kg) / 年,銘柄,2月,3月,4月 / 2019,大,1,2,4", "year_start"),
        (KG + "市場,銘柄,2019,2020 / 甲,大,10,20 / 乙,大,20,10 / 丙,大,30,30", "subtotal"),
        ("銘柄,尾数 / 特大,20 / 大,37 / 中,55 / 小,80 / ジャミ,92", "subtotal"),
        ("年齢,尾数 / 1,9 / 2,5 / 3,2 / 99,4", "age_gap"),
    ],
)
def test_a_guess_is_a_warning_that_each_of_its_choices_settles(office, content, code):
    table = office.read(content, class_optional=True)
    (warning,) = table.warnings
    cause, _, cure = warning.text.en.partition(" To settle it, give ")
    assert (warning.code, "--" in cause) == (code, False)
    guess = next(one for one in table.account.decisions if one.basis == "guess")
    assert all(choice.value in cure for choice in guess.choices)
    for choice in guess.choices[:2]:
        value = {"column": lambda text: (text,), "year_start": int}.get(guess.option, str)(choice.value)
        assert read(office, content, **{guess.option: value})[1] == []


def test_a_tidy_table_of_fiscal_years_reads_as_itself(office):
    for content in (KG + "銘柄,月,2019,2020 / 大,11,1,2 / ,12,3,4 / ,1,5,7", KG + "年,11月,12月,1月 / 2019,1,2,4"):
        tidy = office.tidy(content, class_optional=True)
        assert (office.tidy(tidy, class_optional=True), read(office, tidy)[1]) == (tidy, [])


def test_a_sheet_that_sums_the_others_is_left_out(office):
    figures = {"甲": (112, 37), "乙": (58, 241), "管内": (170, 278)}
    path = office.workbook({name: [["銘柄", "尾数"], ["大", a], ["小", b]] for name, (a, b) in figures.items()})
    assert office.read(path, column=("market=@sheet",)).frame["count"].sum() == 448
