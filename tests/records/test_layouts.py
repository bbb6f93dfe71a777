"""Headers, cross-tables, sheets and totals."""

import pytest

CLEAN = "grade,count / 大,10 / 小,20"
BY_YEAR = "year,grade,count / 2019,大,1 / 2019,小,3 / 2020,大,2 / 2020,小,4"


def rows(tidy):
    header, *lines = tidy.split(" / ")
    return header, sorted(lines)


@pytest.mark.parametrize(
    "content",
    [
        "GRADE , Count / 大,10 / 小,20",
        "銘　　柄,尾　数 / 大,10 / 小,20",
        "ﾒｲｶﾞﾗ,ﾋﾞｽｳ / 大,10 / 小,20",
        "尾数,銘柄 / 10,大 / 20,小",
        "銘柄区分,本数 / 大,10本 / 小,20枚",
        "サイズ,推定尾数 / 大,10 / 小,20",
        "Size grade,No. of fish / 大,10 / 小,20 / ------",
        "マダイ水揚調査 / 2024年4月1日作成 /  / 銘柄,尾数 / 大,10 / 小,20",
        "銘柄 / 銘柄,尾数 / 大,10 / 小,20",
        ",, / ,銘柄,尾数 / ,大,10 / ,小,20",
        "銘柄,水揚 / ,尾数 / 大,10 / 小,20",
        ",水揚 / 銘柄,尾数 / 大,10 / 小,20",
        "銘柄,数量 / ,(尾) / 大,10 / 小,20",
        "銘柄,数量 / -,尾 / 大,10 / 小,20",
        ",（単位：尾） / 銘柄,数量 / 大,10 / 小,20",
        'No.,"銘柄\n名",尾数,備考 / 1,大,10,推計 / 2,小,20, / 3,,,',
        "銘柄,尾数 / 大,10 / 銘柄,尾数 / 小,20",
        "調査表 / 銘柄,尾数 / 大,10 /  / 調査表 / 銘柄,尾数 / 小,20",
        "銘柄,尾数 / 大,10 / ※速報値 / 小,20 /  / Source: the market's own books",
        "銘柄,大,小 / 尾数,10,20",
        "水揚調査 / 銘柄,大,小,計 / 尾数,10,20,30",
    ],
)
def test_headers(office, content):
    assert office.tidy(content) == CLEAN


def test_choices_are_noted(office):
    said = office.said("調査表 /  / 銘柄,尾数,備考 / 大,10,a / 小,20, / 計,30,".encode("cp932").replace(b" / ", b"\n"))
    assert said.splitlines() == [
        "t.csv: read as CP932, with the header in row 3.",
        "t.csv: columns not used: 備考.",
        "t.csv: rows of totals or means left out: 6.",
    ]


@pytest.mark.parametrize(
    ("headers", "value", "column", "expected"),
    [
        ("年月日 漁獲年月日 調査年月日 水揚日 日付 年月", "2018/1/5", "month", 1),
        ("年 漁獲年 年度 ﾈﾝ", "2018", "year", 2018),
        ("月 ﾂｷ", "5", "month", 5),
        ("市場 市場名 調査港 陸揚港", "長井", "market", "長井"),
        ("魚種 魚種名 魚種コード 和名", "マダイ", "species", "マダイ"),
        ("漁法 漁業種類", "定置", "gear", "定置"),
        ("重量 総重量 漁獲量 水揚量 水揚げ量 数量", "2.5", "weight_kg", 2.5),
        ("尾叉長 叉長 FL 体長 被鱗体長 全長 体長階級", "20～22", "length_cm", 21),
    ],
)
def test_optional_roles(office, headers, value, column, expected):
    for header in headers.split():
        assert office.read(f"{header},銘柄,尾数 / {value},大,1").frame[column].tolist() == [expected]


def test_required_roles(office):
    for grade in ("銘柄", "銘柄コード", "規格名"):
        for count in ("尾数", "度数", "水揚尾数", "漁獲尾数", "測定尾数"):
            assert office.tidy(f"{grade},{count} / 大,10 / 小,20") == CLEAN
    for age in ("年齢", "年令"):
        assert office.tidy(f"{age},尾数 / 1,5") == "age,plus,count / 1,False,5"
    for effort in ("努力量", "隻数", "操業日数", "網数"):
        assert office.tidy(f"年,{effort} / 2019,5", "effort") == "year,effort / 2019,5"


def test_a_sample_total_on_every_row_is_no_count(office):
    table = office.read("日付,体長,測定尾数,漁獲量 / 2018/1/5,20.3,3,90 / 2018/1/5,25.1,3,90 / 2018/1/5,21.7,3,90")
    assert table.frame["count"].tolist() == [1, 1, 1]
    assert "weight_kg" not in table.frame


def test_unknown_headers_are_listed_and_can_be_named(office):
    content = "区分,出来高,x / 大,10,1 / 小,20,2"
    assert "区分, 出来高, x" in office.refusal(content)
    assert office.tidy(content, column=("grade=区分", "count=出来高")) == CLEAN
    assert office.tidy(content, column=("grade=A", "count=B")) == CLEAN
    assert office.tidy("大,10 / 小,20", column=("grade=A", "count=B")) == CLEAN
    assert 'no column "本数"' in office.refusal(CLEAN, column=("count=本数",))


def test_classes_with_an_unknown_count_column_are_not_single_fish(office):
    for others in ("度数(%) / 10,50 / 11,50", "割合 / 10,0.2 / 12,0.5 / 13,0.3", "尾数 / 10, / 11,"):
        assert "--column count=" in office.refusal(f"体長,{others}")
    assert office.read("No,体長,体重 / 1,20,90 / 2,21,95 / 3,22,99").frame["count"].tolist() == [1, 1, 1]
    content = "体長,雄,雌 / 10,5,1 / 11,6,2 / 14,7,3"
    assert office.read(content, column=("length=体長",)).frame["count"].tolist() == [1, 1, 1]
    assert "--column count=" in office.refusal(content)
    assert office.read(content, column=("count=雌",)).frame["count"].tolist() == [1, 2, 3]


def test_tables_that_are_not_parts_of_one_need_a_range(office):
    beside = "銘柄,尾数,,銘柄,尾数 / 大,1,,大,10 / ,,,小,20"
    assert office.refusal(beside).endswith("--range A1:B2  or  --range D1:E3")
    assert office.tidy(beside, range="D:E") == CLEAN
    stacked = "長井 / 銘柄,尾数 / 中,1 /  / 佐島 / 銘柄,尾数 / 大,10 / 小,20"
    assert office.read(stacked, range="A6:B8").place(0).en == "t.csv, row 7"
    both = "尾数 / 年,2019,2020 / 0歳,1,2 / 1歳,3,4 /  / 漁獲量(トン) / 年,2019,2020 / 0歳,10,20 / 1歳,30,40"
    assert "another table" in office.refusal(both, "catch")


@pytest.mark.parametrize(
    "content",
    [
        "銘柄,2019,2020 / 大,1,2 / 小,3,4",
        "銘柄,2019年,2020年,計 / 大,1,2,3 / 小,3,4,7 / 計,4,6,10",
        "銘柄,R1,R2 / 大,1,2 / 小,3,4",
        ",2019,2020 / 大,1,2 / 小,3,4",
        "年,2019,2020 / 大,1,2 / 小,3,4",
        "銘柄＼年,2019,2020 / 大,1,2 / 小,3,4",
        "漁獲尾数,2019,2020 / 大,1,2 / 小,3,4",
        "銘柄,2019年,2020年 / ,尾数,尾数 / 大,1,2 / 小,3,4",
        "銘柄,年, / ,2019,2020 / 大,1,2 / 小,3,4",
        "年,大,小 / 2019,1,3 / 2020,2,4",
        "銘柄,大,小 / 2019,1,3 / 2020,2,4",
        ",大,小 / 2019,1,3 / 2020,2,4",
        "年,銘柄, / ,大,小 / 2019,1,3 / 2020,2,4",
        "年,大,小,合計尾数,総重量,水深 / 2019,1,3,4,90,50 / 2020,2,4,6,80,50",
        "年,大(尾),小(尾) / 2019,1,3 / 2020,2,4",
        "銘柄,2019,2020,2年平均 / 大,1,2,1.5 / 小,3,4,3.5 / 水揚量(kg),40,60, / 出漁隻数,5,7, / 平均体重,10,10,",
        "年,銘柄,尾数 / 2019,大,1 / 2019,小,3 / 2019,休漁, / 2020,,休漁 / 2020,大,2 / 2020,小,4 / 過去2年平均,大,1.5",
        "年,大,小,金額,備考 / 2019,1,3,900,a / 2020,2,4,800,b",
        "年,銘柄,尾数 / 2019,大,1 / ,小,3 / 2020,大,2 / ,小,4",
        "年,銘柄,尾数 / 2019,大,1 / 〃,小,3 / 2020,大,2 / 〃,小,4",
        "年,銘柄,尾数 / 2019,, / ,大,1 / ,小,3 / 2020,, / ,大,2 / ,小,4",
        "銘柄,年,尾数 / 大,2019,1 / ,2020,2 / 小,2019,3 / ,2020,4",
    ],
)
def test_layouts_of_one_table(office, content):
    assert rows(office.tidy(content)) == rows(BY_YEAR)


def test_years_over_months(office):
    table = office.read("魚種：マアジ / ,,2017年,,2018年 / FL(mm),,11月,12月,1月 / 10,20,1,-,3 / 20,30,4,5,")
    assert "with year, month along the top" in table.notes[1].en
    assert table.frame[["year", "month", "lower", "count"]].to_numpy().tolist() == [
        [2017, 11, 1, 1],
        [2017, 12, 1, 0],
        [2018, 1, 1, 3],
        [2017, 11, 2, 4],
        [2017, 12, 2, 5],
        [2018, 1, 2, 0],
    ]
    assert set(table.frame["species"]) == {"マアジ"}
    assert table.place(4).en == "t.csv, row 5"


def test_species_over_grades(office):
    content = "2019年 水揚量,,,,(t) / 月,マアジ,,サバ, / ,大,小,大,計 / 1,1,2,3,3"
    assert office.tidy(content) == (
        "year,month,species,grade,count,weight_kg / 2019,1,マアジ,大,,1000 / 2019,1,マアジ,小,,2000 / "
        "2019,1,サバ,大,,3000"
    )


def test_grades_that_look_like_units(office):
    assert office.tidy("年,L,M,T / 2019,1,2,3") == "year,grade,count / 2019,L,1 / 2019,M,2 / 2019,T,3"


@pytest.mark.parametrize(
    "content",
    [
        "銘柄,2019年,,2020年,,合計, / ,尾数,重量,尾数,重量,尾数,重量 / 大,1,2,,4,1,6 / 小,5,6,,,5,6 / 計,6,8,,4,6,12",
        "年,大,,小, / ,尾数,重量,尾数,重量 / 2019,1,2,5,6 / 2020,,4,-,-",
        "年,尾数,,,重量(g), / ,大,小,計,大,小 / 2019,1,5,6,2000,6000 / 2020,,-,,4000,-",
        "年,大尾数,大重量,小尾数,小重量,総重量 / 2019,1,2,5,6,8 / 2020,,4,-,-,4",
        "年,大,小,大(kg),小(kg) / 2019,1,5,2,6 / 2020,,-,4,-",
        "銘柄,2019年 尾数,2019年 重量,2020年 尾数,2020年 重量 / 大,1,2,,4 / 小,5,6,,",
    ],
)
def test_count_and_weight_under_each_label(office, content):
    expected = "year,grade,count,weight_kg / 2019,大,1,2 / 2019,小,5,6 / 2020,大,,4 / 2020,小,0,0"
    assert rows(office.tidy(content)) == rows(expected)
    assert not office.read(content).warnings


def test_measures_under_other_labels_are_refused(office):
    assert "not under the same labels" in office.refusal("年,尾数,,重量, / ,大,小,大,中 / 2019,1,5,2,6")


def test_counts_and_weights_in_one_column_are_not_added_together(office):
    paired = "銘柄,区分,2019,2020 / 大,尾数,1,2 / ,重量(kg),3,4"
    assert office.tidy(paired) == "year,grade,count,weight_kg / 2019,大,1,3 / 2020,大,2,4"
    assert "different measures" in office.refusal(paired + " / 小,尾数,5,6")
    assert "row 4: another table" in office.refusal("銘柄,2019,2020 / 大,1,2 /  / 重量(kg),, / 大,10,20")
    assert "label_repeats" in office.said("銘柄,2019,2020 / 大,1,2 /  / 大,10,20")


@pytest.mark.parametrize("summary", ["平均,21.1 / n,3 / SD,1.1 / max,22.3", "尾数,3", ",63.4", "合計,63.4"])
def test_figures_under_a_list_of_fish_are_no_fish(office, summary):
    assert office.read(f"No,FL / 1,20.1 / 2,22.3 / 3,21 / {summary}").frame["length_cm"].tolist() == [20.1, 22.3, 21]


def test_figures_under_a_length_composition_are_no_classes(office):
    table = office.read("体長,1月,2月 / 10,1,2 / 11,3,4 / N,4,6 / 平均体長,10.75,10.7 / SD,0.4,0.5")
    assert (table.frame["count"].tolist(), table.left_out["row"].tolist()) == ([1, 2, 3, 4], [4, 5, 6])


def test_of_which_is_not_counted_again(office):
    assert office.tidy(f"{CLEAN} / 計,30 / うち定置,3") == CLEAN


def test_lengths_along_the_top(office):
    for header in ("年,10～11,11～12", "年,10.5,11.5"):
        assert office.read(f"{header} / 2019,1,2").frame["lower"].tolist() == [10, 11]


def test_bare_numbers_along_the_top_may_need_a_name(office):
    content = "銘柄,4,5 / 大,1,2"
    assert "@across" in office.refusal(content)
    assert office.tidy(content, column=("month=@across",)) == "month,grade,count / 4,大,1 / 5,大,2"


def test_a_mistyped_label_along_the_top_is_not_skipped(office):
    assert "cell D1" in office.refusal("銘柄,2018,2019,2O20 / 大,1,2,3")


def test_numbers_that_seem_to_belong_earn_a_warning(office):
    assert "numbers_not_read: t.csv: the numbers under C" in office.said("銘柄,2018,,2020 / 大,1,2,3")
    assert "the numbers under B" in office.said("year,,2,3 / 2019,1,2,3", "catch")
    assert "numbers_not_read: t.csv: row 1 looks like data" in office.said("中,5 / 銘柄,尾数 / 大,10")
    assert not office.read("年度,2019 / 銘柄,尾数 / 大,10").warnings


def test_a_blank_grade_is_not_the_one_above(office):
    assert "cell B3" in office.refusal("日付,銘柄,尾数 / 2019/1/5,大,10 / 2019/1/6,,3 / 2019/1/7,小,20")


def test_a_rare_blank_label_earns_a_warning(office):
    assert "label_filled" in office.said("市場,銘柄,尾数 / " + "長井,大,1 / " * 9 + ",小,2")


def sheet(large, small):
    return [["銘柄", "尾数"], ["大", large], ["小", small]]


def test_a_sheet_a_year(office):
    sheets = {
        "説明": [["読み方"]],
        "2019年": sheet(1, 3),
        "令和2年": sheet(2, 4),
        "合計": sheet(3, 8),
        "旧": sheet(9, 9),
    }
    path = office.workbook(sheets, hidden=["旧"])
    assert office.tidy(path) == BY_YEAR
    assert "説明, 旧" in office.said(path)
    assert "total_disagrees: t.xlsx, sheet 合計: count comes to 11 here, but to 10" in office.said(path)
    assert office.read(path).place(2).en == "t.xlsx, sheet 令和2年, row 2"
    assert office.read(path, sheet=("２０１９年",)).frame["year"].tolist() == [2019, 2019]
    assert "説明, 2019年" in office.refusal(path, sheet=("2021",))


def test_a_sheet_a_species_or_market(office):
    path = office.workbook({"マダイ": sheet(1, 3), "ヒラメ": sheet(2, 4)})
    assert office.read(path).frame["species"].tolist() == ["マダイ", "マダイ", "ヒラメ", "ヒラメ"]
    assert list(office.read(path, column=("market=@sheet",)).frame) == ["market", "grade", "count"]


@pytest.mark.parametrize("names", [("Sheet1", "Sheet2"), ("2019年", "2019年 (2)"), ("マダイ", "マダイ (2)")])
def test_a_copied_sheet_is_not_counted_twice(office, names):
    path = office.workbook(dict.fromkeys(names, sheet(1, 3)))
    assert "--sheet" in office.refusal(path)
    assert office.read(path, sheet=names).frame["count"].sum() == 8


def test_a_sheet_whose_header_is_mistyped_earns_a_warning(office):
    path = office.workbook({"2019": sheet(1, 3), "2020": [["銘柄", "尾教"], ["大", 2]]})
    assert "sheet_not_read: t.xlsx, sheet 2020" in office.said(path)


@pytest.mark.parametrize(
    "word",
    [
        "計",
        "合計",
        "合　計",
        "小計",
        "総計",
        "月　計",
        "年計",
        "ｹｲ",
        "KEI",
        "全漁業",
        "Total",
        "Grand Total",
        "合計(尾)",
        "合計尾数",
        "トータル",
        "合 計 ※",
        "",
    ],
)
def test_total_rows(office, word):
    for content in (f"{CLEAN} / {word},30", f"grade,count / {word},30 / 大,10 / 小,20"):
        table = office.read(content)
        assert table.frame["count"].tolist() == [10, 20]
        assert table.left_out[["reason", "count"]].to_numpy().tolist() == [["total", 30]]
        assert not table.warnings
    assert "come to 31, but their details add up to 30" in office.said(f"{CLEAN} / {word},31")


@pytest.mark.parametrize(
    "content",
    [
        "2019,大,1 / 2019,小,3 / 2019,計,4 / 2020,大,2 / 2020,小,4 / 2020,計,6 / 総計,,10",
        "2019,計,4 / ,大,1 / ,小,3 / 2020,計,6 / ,大,2 / ,小,4",
        "2019,大,1 / ,小,3 / 2019 計,,4 / 2020,大,2 / ,小,4 / 2020 計,,6",
        "2019,大,1 / ,小,3 / ,,4 / 2020,大,2 / ,小,4 / ,,6 / ,,10",
        "2019,大,1 / ,小,3 / 2020,大,2 / ,小,4 / 合計,大,3 / ,小,7",
        "2019,大,1 / ,小,3 / 累計,,4 / 2020,大,2 / ,小,4 / 累計,,10 / 平均,,2.5",
        "2019年計,計,4 / ,大,1 / ,小,3 / 2020年計,計,6 / ,大,2 / ,小,4",
        "2019,大,1 / 2019,小,3 / 2020,大,2 / 2020,小,4 / Total 2019,,4",
    ],
)
def test_subtotals(office, content):
    content = "年,銘柄,尾数 / " + content
    assert office.tidy(content) == BY_YEAR
    table = office.read(content)
    assert not table.warnings
    assert sorted([*table.origin["row"], *table.left_out["row"]]) == list(range(2, content.count(" / ") + 2))


def test_a_total_column_is_checked(office):
    assert "total_disagrees" in office.said("年,尾数,,,重量, / ,大,小,計,大,小 / 2019,1,5,7,2,6")
    assert "under 計 (row 3) come to 8, but their details add up to 7" in office.said(
        "銘柄,2019,2020,計 / 大,1,2,3 / 小,3,4,8"
    )


def test_a_large_total_that_is_off_by_a_row_is_noticed(office):
    assert "total_disagrees" in office.said("grade,count / 大,100000 / 小,5 / 計,100000")


def test_all_gears_on_every_row_is_no_total(office):
    assert office.read("漁法,銘柄,尾数 / 全漁業,大,10 / 全漁業,小,20").frame["count"].tolist() == [10, 20]


def test_a_last_row_too_small_for_a_total_is_a_record_without_a_grade(office):
    assert "cell A4" in office.refusal(f"{CLEAN} / ,5")


def test_bad_rows_can_be_kept_aside(office):
    content = "日付,市場,銘柄,尾数,重量 / 2019/1/5,長井,大,10,9 / 2019/1/6,長井,大,多い,4 / "
    content += "2019/2/30,佐島,小,7,1 / ,,計,17,14"
    assert "row 4" in office.refusal(content)
    table = office.read(content, keep_bad_rows=True)
    bad = table.left_out[table.left_out["reason"] == "unreadable"]
    assert table.frame["count"].tolist() == [10]
    assert bad[["row", "year", "market", "weight_kg"]].to_numpy().tolist() == [
        [3, 2019, "長井", 4],
        [4, 2019, "佐島", 1],
    ]
    assert '"多い" is not a number' in bad["message"].iloc[0].en


def test_an_unknown_column_that_parts_samples_earns_a_warning(office):
    content = "定点,年齢,尾数 / a,1,5 / a,2,3 / b,1,4 / b,2,2"
    assert "samples_pooled: t.csv: rows that differ only in 定点" in office.said(content)
    assert not office.read(content, column=("market=定点",)).warnings
    assert not office.read(content.replace("b,1", "b,3").replace("b,2", "b,4")).warnings


def test_a_role_can_be_turned_off(office):
    assert office.tidy("市場,銘柄,尾数 / 長井,大,10 / 佐島,小,20", column=("market=@none",)) == CLEAN
    assert office.tidy("市場：長井 / 銘柄,尾数 / 大,10 / 小,20", column=("market=@none",)) == CLEAN


def test_a_block_of_single_fish_is_not_cut_short_in_silence(office):
    assert "the numbers under B, C were not read" in office.said("尾叉長,, / 20.1,25,21 / 23.4,22,24 / 19.9,26,20")


def test_classes_that_have_lost_their_counts_are_not_single_fish(office):
    assert "no column of counts" in office.refusal("体長 / 10.5 / 11.5 / 12.5 / 13.5 / 14.5")


def test_columns_of_an_unknown_kind_can_be_named(office):
    content = "体長,定置,刺網 / 10,1,2 / 11,3,4"
    assert "@across" in office.refusal(content)
    assert office.read(content, column=("gear=@across",)).frame["gear"].tolist() == ["定置", "刺網"] * 2
    assert "@across" in office.refusal("銘柄,長井,佐島 / 大,1,2")


@pytest.mark.parametrize(("stated_for_2020", "warning"), [(7, None), (9, "count comes to 39 here, but to 37")])
def test_a_sheet_of_totals_may_have_a_block_for_each_year(office, stated_for_2020, warning):
    def block(year, large):
        return [[f"{year}年"], ["月", "銘柄", "尾数"], [1, "小", 10], [1, "大", large], []]

    totals = block(2019, 10) + block(2020, stated_for_2020)
    path = office.workbook({"2019": block(2019, 10), "2020": block(2020, 7), "合計": totals})
    table = office.read(path)
    assert (table.frame["count"].sum(), len(table.left_out), len(table.warnings)) == (37, 4, bool(warning))
    assert warning is None or warning in office.said(path)
