"""Each kind of table, on small files, the papers' tables and other people's files."""

import pandas as pd
import pytest

from tests.support import EXAMPLES, shared_file
from workbook_engine.records import pick_sample, tidy_csv

KEY = "grade,0,1 / 小,0.9,0.25 / 大,0.1,0.75"
CATCH = "year,0,1,2+ / 2019,10,,0 / 2020,40,50,60"


@pytest.mark.parametrize(
    "content",
    [
        KEY,
        "銘柄,0歳,1歳,計 / 小,0.9,0.25,1.15 / 大,0.1,0.75,0.85 / 計,1,1,2",
        ",0,1 / 小,0.9,0.25 / 大,0.1,0.75",
        "銘柄＼年齢,0,1 / 小,90,25 / 大,10,75",
        "銘柄,年齢, / ,0,1 / 小,90%,25% / 大,10%,75%",
        ",年齢, / 銘柄,0,1 / 小,0.9,0.25 / 大,0.1,0.75",
        "年齢,0,1 / 小,0.9,0.25 / 大,0.1,0.75",
        "age,小,大 / 0,0.9,0.1 / 1,0.25,0.75",
        "grade,小,大 / 0,0.9,0.1 / 1,0.25,0.75",
        ",小,大 / 0歳,0.9,0.1 / 1歳,0.25,0.75",
        "grade,age,chance / 小,0,0.9 / 小,1,0.25 / 大,0,0.1 / 大,1,0.75",
        "grade;0;1 / 小;0,900;0,250 / 大;0,100;0,750",
    ],
)
def test_keys(office, content):
    assert office.tidy(content, "key") == KEY
    assert list(office.read(content, "key").frame) == ["grade", 0.0, 1.0]


@pytest.mark.parametrize(
    "content",
    [
        "体長,1,2 / 11,-,1 / 10,1,",
        "age,10,11 / 1,1,0 / 2,0,1",
        "length_cm,10,11 / 1,1,0 / 2,0,1",
        ",1,2 / 10,1,0 / 11,0,1",
    ],
)
def test_keys_by_length(office, content):
    assert office.tidy(content, "key") == "lower,upper,length_cm,1,2 / 9.5,10.5,10,1,0 / 10.5,11.5,11,0,1"


@pytest.mark.parametrize(
    "content",
    [
        CATCH,
        "年齢,2019,2020 / 0歳,10,40 / 1歳,,50 / 2歳以上,-,60 / 計,10,150",
        ",0,1,2+ / 2020,40,50,60 / 2019,10,欠測,0",
        "年齢＼年,2019,2020 / 0,10,40 / 1,,50 / 2+,0,60",
        "年齢別漁獲尾数（千尾） / 年度,0歳,1歳,2歳以上 / R1,0.01,,0 / R2,0.04,0.05,0.06",
        "year,age,catch / 2019,0,10 / 2019,2+,0 / 2020,0,40 / 2020,1,50 / 2020,2+,60",
        "漁獲尾数(千尾),2019,2020(速報) / 0歳,0.01,0.04 / 1歳,,0.05 / 2歳以上,0,0.06",
        "マダイ,0歳,1歳,2歳以上 / 2019,10,,0 / 2020*,40,50,60",
        "年度,0+,1+,2++ / 2019/20,10,,0 / 2020/21,40,50,60",
        "年,0E+00,1,2+ / H31/R1,10,,0 / 令和2年(2020),40,50,60",
        "年,0歳(百尾),1歳(百尾),2歳以上(百尾) / 2019,0.1,,0 / 2020,0.4,0.5,0.6",
        "年,尾数,,,重量,, / ,0歳,1歳,2歳以上,0歳,1歳,2歳以上 / 2019,10,,0,1,1,1 / 2020,40,50,60,1,1,1",
        ",X2019,X2020 / 0,10,40 / 1,NA,50 / 2+,0,60",
    ],
)
def test_catch_at_age(office, content):
    assert office.tidy(content, "catch") == CATCH
    assert office.read(content, "catch").frame.attrs == {"plus_group": True}


@pytest.mark.parametrize(
    ("kind", "content", "tidy"),
    [
        (
            "grades",
            "銘柄,下限(g),上限(g),平均体重(g) / 小,,500,300 / 大,500,,",
            "grade,min_kg,max_kg,mean_kg / 小,,0.5,0.3 / 大,0.5,,",
        ),
        (
            "grades",
            "銘柄,体重(kg),,尾叉長(mm), / ,下限,上限,下限,上限 / 小,0.2,0.5,200,300",
            "grade,min_cm,max_cm,min_kg,max_kg / 小,20,30,0.2,0.5",
        ),
        (
            "grades",
            "銘柄,重量 / 小,0.5kg未満 / 中,0.5～1kg / 大,1kg以上",
            "grade,min_kg,max_kg / 小,,0.5 / 中,0.5,1 / 大,1,",
        ),
        ("grades", "銘柄,体長(mm) / 小,～200 / 大,200～", "grade,min_cm,max_cm / 小,,20 / 大,20,"),
        (
            "length-at-age",
            "年齢,平均尾叉長(mm),標準偏差,標本数 / 2歳,300,25,9 / 1歳,200,20,",
            "age,mean_cm,sd_cm,n / 1,20,2, / 2,30,2.5,9",
        ),
        ("length-at-age", "age,1,2 / mean,20,30 / sd,2,2.5", "age,mean_cm,sd_cm / 1,20,2 / 2,30,2.5"),
        ("aged", "体長,3歳,4歳,不明 / 20～22,2,,1 / 22～24,1,4,", "length_cm,age,count / 21,3,2 / 23,3,1 / 23,4,4"),
        ("aged", "length,n_measured,age3,age4 / 20.3,50,2,0", "length_cm,age,count / 20.3,3,2"),
        ("length-at-age", ",1歳,2歳,3歳 / 平均,2,3,4 / SD,1,1,1", "age,mean_cm,sd_cm / 1,2,1 / 2,3,1 / 3,4,1"),
        ("length-at-age", "年齢,尾叉長(mm)±SD / Ⅰ,200±20 / Ⅱ,300 ± 25", "age,mean_cm,sd_cm / 1,20,2 / 2,30,2.5"),
        ("length-at-age", "年齢,FL(mm),,体重(g), / ,平均,SD,平均,SD / 1,200,20,90,9", "age,mean_cm,sd_cm / 1,20,2"),
        ("grades", "銘柄,体重範囲 / 中,500g～1kg", "grade,min_kg,max_kg / 中,0.5,1"),
        ("aged", "体長,Ⅰ,Ⅱ / 20,2, / 22,1,4", "length_cm,age,count / 20,1,2 / 22,1,1 / 22,2,4"),
        ("aged", "体長,査定年齢 / 20,0+ / 22,1+ / ,1+ / 25,判読不能", "length_cm,age,count / 20,0,1 / 22,1,1"),
        ("counts", "年齢,CPUE / 1,2.5 / 2,0.75", "age,plus,count / 1,False,2.5 / 2,False,0.75"),
        ("counts", "サイズ(mm),尾数 / 100～110,1", "lower,upper,length_cm,count / 10,11,10.5,1"),
        ("effort", "年,操業日数 / 2019,5日", "year,effort / 2019,5"),
        ("tagged", "release,recapture,time at liberty (days) / 50,90,730.5", "release_cm,recapture_cm,years / 50,90,2"),
        ("tagged", "release,recapture,経過期間（年） / 50,90,2年", "release_cm,recapture_cm,years / 50,90,2"),
        ("effort", "年,2020,2019 / 努力量,5,6", "year,effort / 2019,6 / 2020,5"),
        ("class-ages", "length_cm,count,age / 10.5,9, / 11.5,8,0.88", "length_cm,age / 10.5, / 11.5,0.88"),
        ("tagged", "release_cm,recapture_cm / 50,90", "release_cm,recapture_cm,years / 50,90,"),
        ("tagged", "放流時体長,再捕時体長,経過日数 / 50,90,730.5", "release_cm,recapture_cm,years / 50,90,2"),
        (
            "tagged",
            "放流日,放流時体長,再捕日,再捕時体長 / H28.1.1,50,2020/1/1,90",
            "release_cm,recapture_cm,years / 50,90,4",
        ),
        (
            "counts",
            "age,count,mean,sd,mean_kg / 1,5,20,2,0.1",
            "age,plus,count,mean_cm,sd_cm,mean_kg / 1,False,5,20,2,0.1",
        ),
        ("counts", "銘柄,箱数 / 12入,3 / 8尾入り,2", "grade,count,boxes,fish_per_box / 12入,,3,12 / 8尾入り,,2,8"),
    ],
)
def test_other_kinds(office, kind, content, tidy):
    assert office.tidy(content, kind) == tidy
    assert office.tidy(tidy, kind) == tidy


@pytest.mark.parametrize(
    ("kind", "content", "cause"),
    [
        ("key", "grade,0,1 / 小,1.2,0.3 / 大,0.1,0.7", 'cell B2): "1.2" is not a chance'),
        ("key", "grade,0,1 / 小,-0.1,1", "below 0"),
        ("key", "grade,0,1 / 大々,1,0 / 大大,0,1", "row 3: 大大 / 0 is already in row 2"),
        ("grades", "grade,min_cm / 大,1 / 大,2", "already in row 2"),
        ("grades", "銘柄,下限,上限 / 大,1,2", "a length or a weight"),
        ("length-at-age", "age,mean,sd / 1,20,0", '(cell C2): sd "0" must be above 0'),
        ("length-at-age", "age,mean,sd / 1,20,", "cell C2"),
        ("length-at-age", "age,mean,sd / 1,20,1 / 1,30,1", "already in row 2"),
        ("length-at-age", "age,mean / 1,20", "needs a column for standard deviation"),
        ("aged", "length,age / 20,old", "not an age"),
        ("catch", "year,1,2+,3 / 2019,1,2,3", "Only the oldest age"),
        ("catch", "year,1,2,2+ / 2019,1,2,3", "Only the oldest age"),
        ("key", "grade,0,1+,2 / 大,1,1,1", "Only the oldest age"),
        ("length-at-age", "age,mean±SE / 1,20±1", "needs a column"),
        ("grades", "grade,min_kg / 大,inf", "not a number"),
        ("catch", "year,0,1 / 2019,1,#REF!", "spreadsheet error"),
        ("catch", "year,0,1 / 2019,1,-2", "below 0"),
        ("catch", "year,0,1 / 2019,1,2 / 2019,3,4", "already in row 2"),
        ("catch", "年齢別漁獲量（トン） / 年,0歳,1歳 / 2019,1,2", "holds weights"),
        ("effort", "year,effort / 2019,", "cell B2"),
        ("tagged", "release,recapture,days / 50,90,-3", "before the release"),
        ("counts", KEY, "as counts, the table needs"),
        ("weather", KEY, "no kind of table"),
    ],
)
def test_refusals(office, kind, content, cause):
    assert cause in office.refusal(content, kind)


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("grades", "sagami/table1_grades"),
        ("length-at-age", "sagami/table2_length_at_age"),
        ("key", "sagami/table3_key"),
        ("counts", "sagami/table3_landings"),
        ("key", "sagami/table4_key"),
        ("counts", "sagami/table4_lengths_1993"),
        ("counts", "sardine/lengths_1951"),
        ("aged", "croaker/table2_aged"),
        ("counts", "croaker/table3_lengths"),
        ("class-ages", "croaker/table3_lengths"),
        ("catch", "yellowfin/table7_catch_at_age"),
        ("effort", "yellowfin/table11_effort"),
    ],
)
def test_the_papers_tables(office, kind, name):
    table = office.read(EXAMPLES / f"{name}.csv", kind)
    plain = pd.read_csv(EXAMPLES / f"{name}.csv")
    ours = table.frame.rename(columns=lambda label: label if isinstance(label, str) else f"{label:g}")
    common = [column for column in plain if column in ours]
    assert len(common) > 1
    pd.testing.assert_frame_equal(ours[common], plain[common], check_dtype=False, check_categorical=False, rtol=1e-14)
    assert not table.warnings
    for again in (table.frame, tidy_csv(table.frame).encode()):
        pd.testing.assert_frame_equal(office.read(again, kind).frame, table.frame, check_exact=True)


@pytest.mark.parametrize(
    ("kind", "name", "theirs", "ours"),
    [
        ("counts", "lf_pike", "count", "count"),
        ("counts", "alk_snapper1992", "n_measured", "count"),
        ("aged", "alk_snapper1992", "age", "count"),
        ("aged", "growth_pinfish", "length", "length_cm"),
        ("counts", "mortality_catch_at_age", "catch", "count"),
        ("catch", "vpa_frasyr_pma_catch", "^1982", None),
    ],
)
def test_other_packages_tables(office, kind, name, theirs, ours):
    path = shared_file("peers", f"{name}.csv")
    frame = office.read(path, kind).frame
    total = frame[ours].sum() if ours else frame.iloc[0, 1:].sum()
    assert total == pytest.approx(pd.read_csv(path).filter(regex=theirs).to_numpy().sum())


def test_fresco_length_frequency(office):
    path = shared_file("offices", "fresco_length_frequency.csv")
    assert "--length-unit" in office.refusal(path)
    sample = pick_sample(office.read(path, length_unit="mm")).frame
    assert sample["count"].sum() == 104
    assert set(sample["upper"] - sample["lower"]) == {0.5}


def test_fresco_individual_fish(office):
    frame = office.read(shared_file("offices", "fresco_individual_fish.csv"), length_unit="mm").frame
    assert frame["count"].sum() == 8
    assert frame["length_cm"].sum() == pytest.approx(45.86)


def test_nagasaki_lengths(office):
    table = office.read(shared_file("offices", "nagasaki_lengths.xls"))
    fish = table.frame.groupby(["species", "year", "month"])["count"].sum()
    assert fish["マアジ"].to_dict() == {
        (2017, 9): 783,
        (2017, 10): 790,
        (2017, 11): 784,
        (2017, 12): 783,
        (2018, 1): 783,
    }
    assert [fish[name].sum() for name in ("ウルメイワシ", "カタクチイワシ", "マイワシ")] == [911, 400, 16]
    assert not table.warnings


def test_yamaguchi_landings(office):
    table = office.read(shared_file("offices", "yamaguchi_landings.xlsx"), sheet=("2019年計",))
    small = table.frame[table.frame["grade"] == "マメアジ"]
    assert (len(small), small["weight_kg"].sum(), set(small["month"])) == (24, 8_688_000, set(range(1, 13)))
    assert "3,984,000, but their details add up to 8,688,000" in table.warnings[0].text.en
    assert set(office.read(shared_file("offices", "yamaguchi_landings.xlsx")).frame["year"]) == {2018, 2019}


@pytest.mark.parametrize(
    "content",
    [
        "年,魚種,漁獲量 / 2019,マダイ,5 / 2020,マダイ,7 / 計,,12",
        "年,魚種,銘柄,漁獲量 / 2019,マダイ,,5 / 2020,マダイ,,7",
        "漁獲量 (kg) / 魚種,2019,2020 / マダイ,5,7",
    ],
)
def test_landings_without_grades(office, content):
    assert (
        office.tidy(content, unclassed=True) == "year,species,grade,count,weight_kg / 2019,マダイ,,,5 / 2020,マダイ,,,7"
    )
    assert "needs a column for the class" in office.refusal(content)


def test_grades_are_read_even_where_they_are_not_needed(office):
    for content in ("漁獲量,大,小 / 2019,5,7", "年,銘柄,漁獲量 / 2019,大,5 / 2019,小,7"):
        assert office.tidy(content, unclassed=True) == office.tidy(content)
    assert office.read("年,銘柄,重量 / 2019,大,5 / 2019,,2", unclassed=True).frame["grade"].tolist() == ["大", ""]
    assert "cell B3" in office.refusal("年,魚種,重量 / 2019,マダイ,5 / 2020,,2", unclassed=True)


def test_aged_fish_keep_their_sample(office):
    tidy = "year,month,market,species,length_cm,age,count / 2019,5,長井,マダイ,20,1,1"
    assert (
        office.tidy("採集日,市場,魚種,体長,年齢 / R1.5.7,長井,マダイ,20,1", "aged") == office.tidy(tidy, "aged") == tidy
    )
    by_year = office.workbook({year: [["体長", "年齢"], [20, 1]] for year in ("2019", "2020")})
    assert office.read(by_year, "aged").frame["year"].tolist() == [2019, 2020]


@pytest.mark.parametrize("content", ["length_cm,1,2,3+ / 20,3,1, / 21,,2,1", "age,20,21 / 1,3, / 2,1,2 / 3+,,1"])
def test_an_open_last_age_does_not_turn_the_table(office, content):
    frame = office.read(content, "aged").frame
    assert sorted(frame.to_numpy().tolist()) == [[20, 1, 3], [20, 2, 1], [21, 2, 2], [21, 3, 1]]


def test_labels_may_come_last(office):
    assert office.tidy(pd.DataFrame({0: [0.9, 0.1], 1: [0.25, 0.75], "grade": ["小", "大"]}), "key") == KEY
    assert office.tidy("0歳,1歳,2歳以上,年 / 10,,0,2019 / 40,50,60,2020", "catch") == CATCH


@pytest.mark.parametrize(
    ("content", "tidy"),
    [
        ("year,age,count / 2019,1,9 / 2019,2+,5 / 2020,1,8 / 2020,2,3 / 2020,3+,4", "year,1,2+ / 2019,9,5 / 2020,8,7"),
        ("year,1,2,2+,3+ / 2019,9,,5, / 2020,8,3,,4", "year,1,2+ / 2019,9,5 / 2020,8,7"),
        ("year,1,2,2+,3+ / 2019,9,-,5,- / 2020,8,3,-,4", "year,1,2+ / 2019,9,5 / 2020,8,7"),
        ("year,age,count / 2019,1,9 / 2019,2+,5 / 2020,1,8 / 2020,2,3", "year,1,2+ / 2019,9,5 / 2020,8,3"),
        ("year,1,2,2+,3+ / 2019,9,,5, / 2020,8,,,4 / 2021,7,3,,", "year,1,2+ / 2019,9,5 / 2020,8, / 2021,7,"),
    ],
)
def test_a_plus_group_that_changes_between_years(office, content, tidy):
    assert office.tidy(content, "catch") == tidy
    assert [warning.code for warning in office.read(content, "catch").warnings] == ["plus_group_pooled"]
