"""A step whose workbook holds all of a group's periods, and the assessment that follows from it."""

import numpy as np
import openpyxl
import pandas as pd
import pytest

import workbook_engine
from tests.methods.series.samples import KEY, LANDINGS, MEANS
from tests.support import reopen

RECORDS = '[[records]]\nfiles = "records/*.csv"\n'
SERIES = '[[step]]\nmethod = "series"\nkey = "key.csv"\ngrades = "grades.csv"\niterations = 2\n'
VPA = '[[step]]\nmethod = "vpa"\ncatch = "series"\nweight_at_age = "series"\nm = 0.3\nterminal_f = 0.5\n'


@pytest.fixture
def markets(office):
    """Market A counts its fish. Market B weighs them, and has the first two years in another order."""
    weighed = LANDINGS.assign(count=LANDINGS["count"][::-1].to_numpy() * np.tile(MEANS["mean_kg"], 4))
    office.write("records/a.csv", LANDINGS.assign(market="A", month=6).to_csv(index=False))
    office.write(
        "records/b.csv", weighed.rename(columns={"count": "weight_kg"}).assign(market="B", month=7).to_csv(index=False)
    )
    office.write("key.csv", KEY.to_csv(index=False))
    office.write("grades.csv", MEANS.to_csv(index=False))
    return office


@pytest.mark.exhaustive
def test_a_workbook_a_market_and_one_assessment_of_both(markets):
    outcome = markets.run(RECORDS + SERIES + "from = 2002\n" + VPA, lang="en")
    assert outcome.ok
    assert list(outcome.workbooks["workbook"]) == ["series/series_A.xlsx", "series/series_B.xlsx", "vpa/vpa.xlsx"]
    weighed = reopen(markets.output / "series/series_B.xlsx")
    assert weighed.inputs["year"].tolist() == [2002, 2003, 2004] and np.isnan(weighed.inputs["fish"]).all()
    ages = outcome.results["series"]["ages"].groupby(["year", "age"])[["count", "weight_kg"]].sum()
    assessed = reopen(markets.output / "vpa/vpa.xlsx").inputs
    assert assessed["catch"].ravel() == pytest.approx(ages["count"].to_numpy()) and assessed["plus_group"] == 1
    assert outcome.results["vpa"]["years"]["catch_kg"].tolist() == pytest.approx(
        ages["weight_kg"].groupby("year").sum().tolist()
    )
    by_year = pd.read_csv(markets.output / "numbers_by_year.csv", encoding="utf-8-sig")
    assert by_year["count"].tolist() == pytest.approx(ages["count"].tolist())
    fish = outcome.reconciliation.query("quantity == 'fish'").iloc[0]
    assert [fish["used"], fish["not_selected"], fish["difference"]] == pytest.approx(
        [ages["count"].sum(), 675 + 760, 0]
    )


def test_a_period_that_fails_fails_its_workbook_and_leaves_no_short_total(markets):
    markets.change("records/b.csv", "2003,大", "2003,特大")
    outcome = markets.run(RECORDS + SERIES + VPA, lang="en")
    assert list(outcome.workbooks["status"]) == ["built", "failed", "failed"]
    assert pd.read_csv(markets.output / "numbers_by_year.csv", encoding="utf-8-sig")["count"].isna().all()


@pytest.mark.exhaustive
def test_quarters_add_up_to_calendar_years(markets):
    outcome = markets.run(f'{RECORDS}{SERIES}period = "quarter"\ngroup_by = []\n{VPA}', lang="en")
    periods = outcome.results["series"]["periods"]
    assert list(periods["quarter"]) == [2, 3] * 4
    catch = reopen(markets.output / "vpa/vpa.xlsx").inputs["catch"]
    assert catch.sum(axis=1) == pytest.approx(periods.groupby("year")["count"].sum().to_numpy())


def test_raised_lengths_of_each_year_make_one_series(office):
    office.write("landings.csv", "year,weight_kg\n2019,500\n2020,700\n")
    office.write("sizes.csv", "age,mean_cm,sd_cm\n1,20,3\n2,30,4\n")
    weight = "weight_a = 1e-5\nweight_b = 3\n"
    raising = f'[[step]]\nmethod = "raise"\ncounts = "records"\nlanded_kg = "landings.csv"\n{weight}'
    series = f'[[step]]\nmethod = "series"\ncounts = "raise"\nlength_at_age = "sizes.csv"\niterations = 1\n{weight}'
    outcome = office.run(f"group_by = []\n{RECORDS}{raising}{series}", lang="en")
    assert outcome.results["series"]["periods"]["weight_kg"].tolist() == pytest.approx([500, 700])


def test_init_proposes_it_for_landings_of_several_years(markets):
    markets.project.unlink()
    text = workbook_engine.init(markets.folder, lang="en").project.read_text(encoding="utf-8")
    assert '\n[[step]]\nmethod = "series"\ncounts = "landings"\nkey = "key.csv"\ngrades = "grades.csv"\n' in text
    assert '# catch = "series"\n# weight_at_age = "series"\n' in text


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("年齢,成熟率\n1,0\n2,0.3\n3,1\n", "maturity"),
        ("age,weight_kg\n1,0.1\n2,0.3\n3,1\n", "weight-at-age"),
        ("年齢,平均体重(g)\n1,100\n2,300\n3,1000\n", "weight-at-age"),
        ("年齢,水揚量(kg)\n1,1000\n2,3000\n3,100\n", "ages"),
        ("年齢,尾数,重量(kg)\n1,50,10\n2,40,20\n3,30,30\n", "ages"),
    ],
)
def test_init_hands_maturity_and_weight_at_age_to_the_cohort_analysis(markets, text, kind):
    markets.project.unlink()
    markets.write("by_age.csv", text)
    outcome = workbook_engine.init(markets.folder, lang="en")
    assert outcome.files.set_index("file")["kind"]["by_age.csv"] == kind
    proposed = f'# {kind.replace("-", "_")} = "by_age.csv"' in outcome.project.read_text(encoding="utf-8")
    assert proposed == (kind != "ages")


def test_stocks_from_files_get_a_row_each_in_the_summary(office):
    for name, index in (("up", range(10, 34, 2)), ("down", range(34, 10, -2))):
        history = pd.DataFrame({"year": range(2008, 2020), "catch_kg": 5000 + 100 * np.arange(12) % 700, "cpue": index})
        office.write(f"{name}.csv", history.to_csv(index=False))
    steps = (("a", "マダイ", "up"), ("b", "ヒラメ", "down"))
    step = '[[step]]\nname = "{}"\nmethod = "status"\ntitle = "{}"\nhistory = "{}.csv"\n'
    sheet = openpyxl.load_workbook(
        office.run("".join(step.format(*one) for one in steps), lang="ja").summary
    ).worksheets[0]
    rows = list(sheet.iter_rows(min_row=6, max_row=7, min_col=2, max_col=8, values_only=True))
    assert rows == [
        ("マダイ", "高位", "増加", "高位*", "増加*", "指標値", 2019),
        ("ヒラメ", "低位", "減少", "低位*", "減少*", "指標値", 2019),
    ]
