"""The tables of a stock assessment."""

import pytest

from tests.support import shared_file


@pytest.mark.parametrize(
    ("kind", "content", "tidy"),
    [
        (
            "weight-at-age",
            "平均体重（g） / 年齢,2018,2019 / 0歳,20,21 / 1歳以上,60,",
            "year,0,1+ / 2018,0.02,0.06 / 2019,0.021,",
        ),
        ("weight-at-age", "0,1,2+ / 0.1,0.2,0.3", "0,1,2+ / 0.1,0.2,0.3"),
        ("weight-at-age", "年齢,0歳,1歳 / 体重(g),10,20", "0,1 / 0.01,0.02"),
        ("weight-at-age", "age,value / 0,0.1 / 1+,0.3", "0,1+ / 0.1,0.3"),
        ("weight-at-age", "w / 1 4 / 2018 2019 / 1 2 / 2 / 0.1 0.2", "year,1,2 / 2018,0.1,0.2 / 2019,0.1,0.2"),
        ("maturity", "年齢,成熟率(%) / 0,0 / 1,50 / 2+,100", "0,1,2+ / 0,0.5,1"),
        ("maturity", "year,0,1 / 2019,0,1", "year,0,1 / 2019,0,1"),
        ("maturity", "m / 1 6 / 2018 2018 / 1 2 / 1 / 0.5 1", "year,1,2 / 2018,0.5,1"),
        ("index", "年,CPUE,産卵量 / 2019,0,3 / 2020,,4 / 平均,1,2", "year,CPUE,産卵量 / 2019,0,3 / 2020,,4"),
        ("index", ",2019,2020 / survey,1,2 / cpue,4,", "year,survey,cpue / 2019,1,4 / 2020,2,"),
        ("index", "year,name,value / 2019,a,1 / 2019,b,2 / 2020,a,3", "year,a,b / 2019,1,2 / 2020,3,"),
        ("history", "年度,漁獲量(トン),資源量 / 2019,5,50 / 2020,6,", "year,catch,index / 2019,5000,50 / 2020,6000,"),
        ("history", "year,catch,cpue / 2019,5,50", "year,catch,index / 2019,5,50"),
        (
            "at-age",
            "年齢,漁獲係数,M,平均体重(g),成熟率(%),資源尾数(千尾) / 0歳,0.1,0.4,20,0,5 / 1歳以上,0.2,0.4,50,100,2",
            "age,plus,f,m,weight_kg,maturity,number_last / 0,False,0.1,0.4,0.02,0,5000 / 1,True,0.2,0.4,0.05,1,2000",
        ),
    ],
)
def test_forms(office, kind, content, tidy):
    for source in (content, tidy):
        assert (office.tidy(source, kind), office.read(source, kind).warnings) == (tidy, ())


def test_doubtful_figures(office):
    assert "unit_guessed" in office.said("year,0,1,2 / 2019,10,20,40", "weight-at-age")
    assert "not a share" in office.refusal("age,maturity / 0,0 / 1,1.5", "maturity")


def test_a_figure_keeps_its_row(office):
    assert office.read(",2019,2020 / 0,1,2 / 1,3,NA", "catch").place(1, 1.0).en == "t.csv, row 3"


def test_a_key_may_be_typed_in_fish(office):
    assert office.tidy("grade,0,1 / 小,12,3 / 大,1,20", "key") == "grade,0,1 / 小,12,3 / 大,1,20"


def test_length_at_age_keeps_its_plus_group(office):
    assert office.read("age,mean,sd / 1,20,2 / 2+,30,3", "length-at-age").frame.attrs["plus_group"]
    assert "Only the oldest" in office.refusal("age,mean,sd / 1+,20,2 / 2,30,3", "length-at-age")


@pytest.mark.parametrize("stock", ["ex1", "haddock"])
def test_the_peers_tables_get_no_warning(office, stock):
    names = {"catch": "catch", "weight-at-age": "weight", "maturity": "maturity", "index": "index", "at-age": "at_age"}
    for kind, name in names.items():
        assert office.read(shared_file("peers", "assessment", stock, f"{name}.csv"), kind).warnings == ()
