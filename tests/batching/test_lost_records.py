"""Whatever a pooled stock loses, the last workbook of its chain and the summary name the market and the time."""

import random
import shutil

import openpyxl
import pandas as pd
import pytest

from tests.batching.conftest import Office
from tests.support import EXAMPLES

pytestmark = pytest.mark.exhaustive

LANDINGS = "synthetic_graded_landings.csv"
PROJECT = """lang = "en"
group_by = {group_by}
[[records]]
files = "records/*.csv"
species = "Bream"
[[step]]
method = "series"
grades = "grades.csv"
length_at_age = "length_at_age.csv"
iterations = 2
[[step]]
method = "vpa"
catch = "series"
weight_at_age = "series"
m = 0.3
{more}
[[step]]
method = "status"
history = "vpa"
"""


@pytest.fixture
def chain(tmp_path):
    for name in ("grades.csv", "length_at_age.csv"):
        shutil.copy(EXAMPLES / "chain" / name, tmp_path)
    office = Office(tmp_path)
    office.records = pd.read_csv(EXAMPLES / "chain" / LANDINGS, encoding="utf-8")
    office.years = office.records["date"].str[:4].astype(int)
    return office


def last_cautions(outcome):
    return outcome.cautions.query("workbook == 'status/status_Bream.xlsx' and code == 'records_missing'")["message"]


@pytest.mark.parametrize(("seed", "group_by"), [(0, '["species"]'), (1, '["market", "species"]')])
def test_a_markets_lost_year_is_named_at_the_end_whether_markets_are_pooled_first_or_later(chain, seed, group_by):
    draw = random.Random(seed)
    market = draw.choice(["North", "South"])
    year = draw.randint(2009, 2016)
    is_lost = (chain.records["market"] == market) & (chain.years == year)
    for name in ("a", "a - Copy"):
        chain.write(f"records/{name}.csv", chain.records[~is_lost].to_csv(index=False))
    outcome = chain.run(PROJECT.format(group_by=group_by, more=""))
    assert outcome.warnings["code"][0] == "records_missing"
    assert outcome.warnings.query("code == 'copy'")["message"].item().startswith("records/a - Copy.csv is the same")
    words = f"{market} has no records for {year}, about"
    assert last_cautions(outcome).item().startswith(words) and words in outcome.stocks["caution"].item()
    verdict = openpyxl.load_workbook(outcome.output / "status/status_Bream.xlsx", data_only=True).worksheets[0]
    assert any(words in str(cell) for row in verdict.iter_rows(max_row=6, values_only=True) for cell in row)


def test_a_caution_goes_with_the_years_that_are_left_out(chain):
    is_lost = (chain.records["market"] == "South") & (chain.years == 2008)
    is_to_come = chain.records["date"] > "2019-06-30"
    chain.write("records/a.csv", chain.records[~is_lost & ~is_to_come].to_csv(index=False))
    outcome = chain.run(PROJECT.format(group_by='["species"]', more="from = 2009\nwhole_years = true"))
    assert set(outcome.cautions.query("workbook == 'series/series_Bream.xlsx'")["code"]) >= {"running_period"}
    later = outcome.cautions.query("workbook != 'series/series_Bream.xlsx'")
    assert outcome.stocks["year"].item() == 2018 and not {"records_missing", "running_period"} & set(later["code"])


def test_a_step_that_fails_on_short_records_names_the_gap(chain):
    is_lost = (chain.records["market"] == "North") & (chain.years == 2018)
    chain.write("records/a.csv", chain.records[~is_lost].to_csv(index=False))
    outcome = chain.run(PROJECT.format(group_by='["species"]', more=""))
    assert (
        outcome.stocks["verdict"].item() == "failed"
        and "North has no records for 2018" in outcome.stocks["caution"].item()
    )


def test_a_report_says_that_its_records_end_early_and_a_new_species_gets_none_yet(office):
    spans = {"steady": (2012, 2024), "stopped": (2012, 2020), "new": (2021, 2024)}
    rows = [
        (year, month, "East", species, 90 + (year * month) % 20)
        for species, span in spans.items()
        for year in range(*span)
        for month in range(1, 13)
    ]
    office.write(
        "records/a.csv",
        pd.DataFrame(rows, columns=["year", "month", "market", "species", "weight_kg"]).to_csv(index=False),
    )
    outcome = office.run('lang = "en"\n[[records]]\nfiles = "records/*.csv"\n[[step]]\nmethod = "status"\n')
    assert outcome.ok and outcome.stocks.set_index("stock")["verdict"].to_dict() == {
        "steady": "good",
        "stopped": "caution",
    }
    assert "end in 2019, though those of other species go on to 2023" in outcome.stocks["caution"][1]
    assert outcome.warnings.query("code == 'too_few_years'")["message"].item().endswith(": new.")


def test_kg_with_no_grade_are_never_left_out_of_the_ages_in_silence(chain):
    chain.write("records/a.csv", chain.records.to_csv(index=False))
    chain.write("records/b.csv", "date,market,weight_kg\n2015-04-15,West,30000\n2016-04-15,West,20000\n")
    steps = PROJECT.format(group_by='["species"]', more="").partition('[[step]]\nmethod = "vpa"')[0]
    outcome = chain.run(f'{steps}[[step]]\nmethod = "status"\n')
    ungraded = outcome.cautions.query("code == 'ungraded_landings'")
    assert ungraded["workbook"].item() == "series/series_Bream.xlsx" and "50,000 kg" in ungraded["message"].item()
    catch = outcome.results["status"]["years"]["catch"].sum()
    assert catch == pytest.approx(chain.records["weight_kg"].sum() + 50_000)


@pytest.mark.parametrize("group_by", ['["species"]', '["market", "species"]'])
def test_a_market_whose_only_file_is_gone_is_named_until_that_is_given_up(chain, group_by):
    for market, records in chain.records.groupby("market"):
        chain.write(f"records/{market}.csv", records.to_csv(index=False))
    chain.run(PROJECT.format(group_by=group_by, more=""))
    (chain.folder / "records/South.csv").unlink()
    for remark in ("", "\n"):  # it outlasts a change in the other files
        chain.write("records/North.csv", chain.records.query("market == 'North'").to_csv(index=False) + remark)
        (stock,) = chain.run().stocks.itertuples()
        assert stock.verdict == "caution" and "South for 2008-2019" in stock.caution
    chain.change("project.toml", "[[records]]", 'unused = "records/South.csv"\n[[records]]')
    assert "records_lost" not in set(chain.run().cautions["code"])
