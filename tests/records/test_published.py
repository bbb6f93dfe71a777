"""Synthetic tables in the forms of published statistics, codes for missing figures, and catches in parts."""

# A table is easier to read on one line.
# ruff: noqa: E501

import pytest

from workbook_engine.records import TableError


@pytest.mark.parametrize(
    ("content", "by", "tonnes"),
    [
        (  # A narrow column breaks its name.
            "単位：t / 年次,合計,魚類,, / ,,計,くろ,かたくち / ,,,まぐろ,いわし / 昭.31(1956),37,37,11,26 / 32(1957),44,44,13,31",
            "species",
            {"くろまぐろ": 24, "かたくちいわし": 57},
        ),
        (  # Only the sums show the tree, and the total bears them out.
            "魚種別漁獲量(t) / 区分,平成30年,令和元年 / 総数,840,890 / 魚類,700,740 / まいわし,300,320 / さば類,400,420 / いか類,140,150",
            "species",
            {"まいわし": 620, "さば類": 820, "いか類": 290},
        ),
        (  # One species is the sum of the others by chance, as the total shows.
            "魚種別漁獲量(t) / 年次,まあじ,さば類,ぶり類,計 / 2018,100,300,200,600 / 2019,110,310,200,620",
            "species",
            {"まあじ": 210, "さば類": 610, "ぶり類": 400},
        ),
        (
            "2021年 漁獲量(t) / 都道府県,,計,さば類,まいわし / 全国,,90,50,40 / 青森,02,55,30,25 / 岩手,03,35,20,15",
            "market",
            {"青森": 55, "岩手": 35},
        ),
        (
            ",令和4年,,5（概数）,,対前年差 / 魚種,漁獲量,構成比,漁獲量,構成比, / ,t,%,t,%,t / まいわし,64,66.7,68,72.3,4 / さば類,32,33.3,26,27.7,△ 6",
            "year",
            {2022: 96, 2023: 94},
        ),
        (
            "2023年 港別水揚量(トン) / 港,区分,4月,5月 / 銚子,本年,10,20 / ,前年,12,18 / 大原,本年,5,15 / ,前年,6,12",
            "market",
            {"銚子": 30, "大原": 20},
        ),
        (
            "水揚量(トン) / 月,枕崎,,阿久根, / ,2021,平年,2021,平年 / 1,21,22.4,10,12.2 / 2,22,23.1,12,13.0",
            "market",
            {"枕崎": 43, "阿久根": 22},
        ),
        (
            "水揚量(トン) / 港,年,4月,5月 / ,2019,5,6 / 甲港,2020,7,8 / ,2019,10,20 / 乙港,2020,30,40",
            "market",
            {"甲港": 26, "乙港": 100},
        ),
        (
            "漁獲量(トン) / 年,1月,2月 / 【北港】,, / 2020,10,12 / 2021,16,18 / 【南港】,, / 2020,5,6 / 2021,8,9",
            "market",
            {"北港": 56, "南港": 28},
        ),
        (
            "2024年 水揚量(トン) / 港,4月,,,5月 / ,上旬,中旬,下旬,上旬 / 大津,11,23,31,17 / 波崎,19,21,16,14",
            "month",
            {4: 121, 5: 31},
        ),
        ("マサバ(トン) / 月,2020,2021,2021/2020 / 1,41,37,0.90 / 2,53,55,1.04", "year", {2020: 94, 2021: 92}),
        (
            "水揚量(トン) / ,,ひき縄,,竿釣り, / 年,月,串本港,田辺港,串本港,田辺港 / 2022,3,21,13,41,7 / ,4,33,19,52,11",
            "gear",
            {"ひき縄": 86, "竿釣り": 111},
        ),
        (
            "時間軸（年次） コード,時間軸（年次）,魚種,単位,value / 2018000000,2018年,まあじ,t,385 / 2019000000,2019年,まあじ,t,410",
            "year",
            {2018: 385, 2019: 410},
        ),
    ],
)
@pytest.mark.parametrize("as_in_a_batch", [False, True])
def test_published_forms(office, content, by, tonnes, as_in_a_batch):
    table = office.read(content, class_optional=True, unclassed=as_in_a_batch, keep_bad_rows=as_in_a_batch)
    found = table.frame.groupby(by, observed=True)["weight_kg"].sum() / 1000
    assert (found.to_dict(), table.warnings) == (tonnes, ())


def test_each_mark_has_its_own_meaning(office):
    content = "魚種別漁獲量(t) / 年次,まあじ,さわら,ぶり類,まだい / 2017,1,…,x,5 / 2018,－,3,4,… / 2019,2,4,6,7"
    table = office.read(content, class_optional=True)
    assert table.frame.query("species == 'まあじ'")["weight_kg"].tolist() == [1000, 0, 2000]
    assert table.left_out[["year", "species"]].to_numpy().tolist() == [
        [2017, "さわら"],
        [2017, "ぶり類"],
        [2018, "まだい"],
    ]
    withheld, amid = (warning.text.en for warning in table.warnings)
    assert ("withheld" in withheld, "ぶり類" in withheld, "まだい" in amid, "さわら" in amid) == (
        True,
        True,
        True,
        False,
    )


def test_a_wrong_total_of_a_published_table_is_warned_of(office):
    content = (
        "漁獲量(t) / 区分,,1,2,3,4,5,6,7,8,9,10,計 / 北港,2020,1,1,1,1,1,1,1,1,1,1,50 / ,2021,2,2,2,2,2,2,2,2,2,2,20"
    )
    assert "total_disagrees" in office.said(content, class_optional=True)


@pytest.mark.parametrize(
    ("amounts", "options", "fish", "warned"),
    [
        ((-9, -4, -12), {}, 85, False),
        (("▲9", 0, 0), {}, 101, False),
        ((-9, 0, 0), {}, 101, True),
        ((-9, -9, 0), {}, 110, True),
        ((-999, -4, -12), {}, 94, True),
        ((-9, -9, -4), {}, 106, True),
        (("－９９", "-99.0", 0), {}, 110, True),
        ((-9, -9, 0), {"column": ("keep=-9",)}, 92, False),
        ((-9, 0, 0), {"column": ("ignore=-9",)}, 110, False),
        ((9999, 0, 0), {"column": ("ignore=9999",)}, 110, False),
    ],
)
def test_corrections_count_and_codes_do_not(office, amounts, options, fish, warned):
    later = " / ".join(f"2020/1/{day},大,{amount}" for day, amount in enumerate(amounts, 6))
    table = office.read(f"日付,銘柄,尾数 / 2020/1/5,大,50 / 2020/1/5,小,60 / {later}", **options)
    assert (table.frame["count"].sum(), bool(table.warnings)) == (fish, warned)


@pytest.mark.parametrize(
    ("kind", "content", "tidy", "warned"),
    [
        ("index", "year,a / 2015,1 / 2016,1 / 2017,1 / 2018,0.8", "year,a / 2015, / 2016, / 2017, / 2018,0.8", True),
        ("index", "year,a / 2015,1 / 2016,1.2 / 2017,0.8", "year,a / 2015,1 / 2016,1.2 / 2017,0.8", False),
        ("index", "year,a / 2015,-99 / 2016,1.2", "year,a / 2015, / 2016,1.2", True),
        ("catch", "year,1,2 / 2015,-999,5 / 2016,7,6", "year,1,2 / 2015,,5 / 2016,7,6", True),
        (
            "counts",
            "銘柄,尾数,重量(kg) / 大,10,20 / 小,100,10 / 豆,2,0",
            "grade,count,weight_kg / 大,10,20 / 小,100,10 / 豆,2,0",
            False,
        ),
        (
            "catch",
            ",,2020,2021 / 刺網,1歳,4,6 / ,2歳,9,7 / 定置網,1歳,30,35 / ,2歳,20,18",
            "year,1,2 / 2020,34,29 / 2021,41,25",
            False,
        ),
        ("catch", ",trawl,,gillnet, / year,1,2,1,2 / 2020,30,20,4,9", "year,1,2 / 2020,34,29", False),
        ("catch", "年齢＼年,H30,R1,2 / 0,3,4,5 / 1,6,7,9", "year,0,1 / 2018,3,6 / 2019,4,7 / 2020,5,9", False),
        ("weight-at-age", "sex,age,n,weight_kg / F,1,10,0.2 / M,1,30,0.1 / F,2,1,0.5", "1,2 / 0.125,0.5", False),
        ("weight-at-age", "年,0歳,1歳 / （単位）,g,g / 2020,41,103", "year,0,1 / 2020,0.041,0.103", False),
    ],
)
def test_figures_of_an_assessment(office, kind, content, tidy, warned):
    assert (office.tidy(content, kind), bool(office.read(content, kind).warnings)) == (tidy, warned)


def test_weights_by_sex_name_the_column_and_offer_each(office):
    content = "sex,age,weight_kg / F,1,0.2 / F,2,0.5 / M,1,0.1 / M,2,0.4"
    message = office.refusal(content, "weight-at-age")
    assert 'differ in "sex" (F, M)' in message
    assert message.endswith("--column only=F  or  --column only=M")
    assert "Make one row" not in message
    assert office.tidy(content, "weight-at-age", column=("only=M",)) == "1,2 / 0.1,0.4"


def test_a_choice_in_a_menu_says_what_it_leaves_out(office):
    with pytest.raises(TableError) as caught:
        office.read("age,甲,乙 / 1,0.3,0.4 / 2,0.5,0.6 / 3,0.8,0.9", "weight-at-age")
    labels = [choice.label.en for decision in caught.value.account.decisions for choice in decision.choices]
    assert labels == ["mean weights: 甲 (without columns C)", "mean weights: 乙 (without columns B)"]


def test_an_outer_name_may_be_a_subtotal_too(office):
    assert "subtotal" in office.said("単位：kg / 市場,銘柄,2019,2020 / 甲,大,10,20 / 乙,大,20,10 / 丙,大,30,30")
