"""The tables of a stock report: releases, total catch, aged fish, several keys, and catch alone."""

import pandas as pd
import pytest

from tests.support import shared_file
from workbook_engine.records import tidy_csv
from workbook_engine.records.account import BLANK

RELEASES = "year,released,mixing,marked / 2019,880000,0.161, / 2020,860000,,"
TOTAL = "year,weight_kg / 2019,15000 / 2020,19000"
AGED = "year,grade,age,plus,count / 2019,小,1,False,12 / 2019,大,1,False,2 / 2019,大,2,True,9"
SEASONS = "first_month,last_month,grade,1,2 / 4,9,小,0.9,0.2 / 4,9,大,0.1,0.8 / 10,3,小,0.7,0.1 / 10,3,大,0.3,0.9"
YEARS = "first_year,grade,1,2 / 2010,小,0.9,0.2 / 2010,大,0.1,0.8 / 2016,小,0.7,0.1 / 2016,大,0.3,0.9"


@pytest.mark.parametrize(
    ("kind", "content", "tidy"),
    [
        ("releases", "放流年,放流尾数(千尾),混入率(%) / 2020,860, / 2019,880,16.1", RELEASES),
        ("releases", "単位：万尾 / 年級,放流数,混入率 / R1,88,16.1 / R2,86,欠測 / 平均,87,16.1", RELEASES),
        ("releases", "放流年度,2019,2020 / 放流尾数(千尾),880,860 / 混入率,16.1%,-", RELEASES),
        ("releases", "year,mixing,標識率(%) / 2019,0.2,80", "year,released,mixing,marked / 2019,,0.2,0.8"),
        ("total-catch", "年,漁業(t),遊漁(t) / 2019,10,5 / 2020,12,7", TOTAL),
        ("total-catch", "単位：トン / 年,漁業,遊漁,合計,前年比,隻数 / 2019,10,5,15,,40 / 2020,12,7,19,127,38", TOTAL),
        ("total-catch", "年,漁獲量(t),遊漁採捕量(kg),CPUE / 2019,10,5000,3 / 2020,12,7000,4", TOTAL),
        ("total-catch", "年,総漁獲量(t) / 2019,15 / 2020,19", TOTAL),
        ("total-catch", "漁獲量（トン） / 区分,2019,2020 / 漁業,10,12 / 遊漁,5,7 / 計,15,19", TOTAL),
        ("total-catch", "年,漁法,漁獲量(t) / 2019,釣り,10 / 2019,定置,5 / 2020,釣り,19 / 2020,定置,-", TOTAL),
        ("total-catch", "年度,月,漁獲量(t) / 2019,4,10 / 2019,1,5 / 2020,4,12 / 2020,1,7", TOTAL),
        (
            "total-catch",
            "年,魚種,漁業(kg),遊漁(kg) / 2019,マダイ,1,2 / 2019,イサキ,4,",
            "year,species,weight_kg / 2019,イサキ,4 / 2019,マダイ,3",
        ),
        ("aged-fish", "年,銘柄,1歳,2歳以上 / 2019,小,12, / ,大,2,9 / 計,,14,9", AGED),
        ("aged-fish", "年,銘柄,年齢,査定尾数 / 2019,小,1,12 / 2019,大,1,2 / 2019,大,2+,9", AGED),
        ("aged-fish", "2019年 / 年齢,小,大 / 1歳,12,2 / 2歳以上,0,9", AGED),
        (
            "aged-fish",
            "採集日,銘柄,尾叉長(mm),年齢 / 2019/5/1,小,205,1 / 2019/5/1,大,,3",
            "year,month,grade,length_cm,age,plus,count / 2019,5,小,20.5,1,False,1 / 2019,5,大,,3,False,1",
        ),
        ("keys", "銘柄,1歳,2歳 / 小,90,20 / 大,10,80", "grade,1,2 / 小,0.9,0.2 / 大,0.1,0.8"),
        ("keys", "年,銘柄,1,2 / 2019,小,0.9,0.2 / 2019,大,0.1,0.8", "grade,1,2 / 小,0.9,0.2 / 大,0.1,0.8"),
        ("keys", "季節,銘柄,1歳,2歳 / 4～9月,小,90,20 / ,大,10,80 / 10-3,小,70,10 / ,大,30,90", SEASONS),
        ("keys", "開始年,銘柄,1,2 / H22,小,.9,.2 / H22,大,.1,.8 / 2016年～,小,.7,.1 / 2016年～,大,.3,.9", YEARS),
        ("keys", "2010年 / 銘柄,1,2 / 小,.9,.2 / 大,.1,.8 /  / 2016年 / 銘柄,1,2 / 小,.7,.1 / 大,.3,.9", YEARS),
        (
            "keys",
            "開始年,季節,銘柄,1,2 / ,通年,小,1,1 / 2016,1-6,小,1,1 / 2016,7-12,小,1,1",
            "first_year,first_month,last_month,grade,1,2 / ,,,小,1,1 / 2016,1,6,小,1,1 / 2016,7,12,小,1,1",
        ),
        ("history", "年,漁獲量(t) / 2019,5 / 2020,6", "year,catch,index / 2019,5000, / 2020,6000,"),
        ("maturity", "age,maturity / 1,0.6 / 2,0.95", "1,2 / 0.6,0.95"),
        ("keys", "銘柄,1,2,開始年 / 小,.9,.2,2010 / 大,.1,.8,2010 / 小,.7,.1,2016 / 大,.3,.9,2016", YEARS),
        ("history", "年,イサキ(t) / 2019,5 / 2020,6", "year,catch,index / 2019,5000, / 2020,6000,"),
    ],
)
def test_forms(office, kind, content, tidy):
    table = office.read(content, kind)
    assert (tidy_csv(table.frame).strip().replace("\n", " / "), table.warnings) == (tidy, ())
    if kind != "history":  # Its catch has lost the unit.
        pd.testing.assert_frame_equal(office.read(table.frame, kind).frame, table.frame, check_like=True)


@pytest.mark.parametrize(
    ("kind", "content", "said"),
    [
        ("releases", "年,放流尾数,混入率 / 2019,880,0.1", "unit_guessed"),
        ("total-catch", "年,漁業(t),遊漁(t) / 2019,10, / 2020,12,7", "遊漁 has no figure for 2019"),
        ("total-catch", "年,漁業(t),遊漁(t),計(t) / 2019,10,5,25 / 2020,12,7,19", "total_disagrees"),
        ("total-catch", "年,漁業,遊漁 / 2019,10,5", "unit_guessed"),
        ("aged-fish", "銘柄,年齢,標本 / 小,1,12 / 小,2,3 / 大,1,2 / 大,2,9", "count=標本"),
        ("aged-fish", "銘柄,1歳,2歳 / 小,0.9,0.2 / 大,0.1,0.8", "other_contents"),
        ("history", "年,漁獲量(t),甲,乙 / 2019,5,1,2", "index=甲"),
        ("counts", "銘柄,1歳,2歳,3歳以上 / 小,40,6,0 / 中,10,36,15 / 大,0,8,35", "other_contents"),
    ],
)
def test_doubts(office, kind, content, said):
    assert said in office.said(content, kind)


@pytest.mark.parametrize("code", ["99", "999", "-9", "?", ""])
def test_a_fish_that_was_not_aged_is_named_by_its_row(office, code):
    table = office.read(f"年,銘柄,年齢 / 2019,小,1 / 2019,小,{code} / 2019,大,2", "aged-fish")
    assert table.frame["age"].tolist() == [1, 2]
    assert "(row 3)" in table.warnings[-1].text.en
    assert table.place(1).en == "t.csv, row 4"


def test_refusals(office):
    assert "Write the months" in office.refusal("季節,銘柄,1,2 / 春,小,1,1 / 秋,小,1,1", "keys")
    assert "already in row" in office.refusal(SEASONS, "key")
    assert "already in row 2" in office.refusal("年,漁獲量(t) / 2019,1 / 2019,2", "total-catch")
    assert "can be read" not in office.refusal("放流年,放流尾数(千尾),混入率(%) / 2019,880,16.1 / 2020,860,9.5")


def test_one_column_of_several_can_be_chosen(office):
    assert (
        office.tidy("年,甲(t),乙(t) / 2019,1,2", "total-catch", column=("weight_kg=乙",))
        == "year,weight_kg / 2019,2000"
    )


def test_a_blank_cell_is_told_from_a_written_zero(office):
    table = office.read("水揚量(kg) / 年,1月,2月,3月 / 2019,5,,0", unclassed=True)
    assert (table.frame["weight_kg"].tolist(), table.origin[BLANK].tolist()) == ([5, 0, 0], [False, True, False])


@pytest.mark.parametrize("folder", ["records", "next_year"])
def test_an_offices_folder_reads_without_options_or_warnings(office, folder):
    kinds = {"放流": "releases", "年齢": "aged-fish", "CP": "index", "成熟": "maturity", "銘柄": "grades"}
    for path in shared_file("office_year", "README.md").with_name(folder).iterdir():
        table = office.read(path, kinds.get(path.name[:2], "counts"), unclassed=path.name.startswith("その他"))
        assert (path.name, table.warnings, len(table.left_out)) == (path.name, (), 0)
