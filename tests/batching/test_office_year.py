"""An office's folder becomes its reports and the prefecture's table, and again when next year's files come."""

import shutil
import tomllib

import openpyxl
import pandas as pd
import pytest

import workbook_engine
from tests.batching.conftest import Office
from tests.support import EXAMPLES, edited, reopen
from workbook_engine.batching.editions import stock_moves
from workbook_engine.batching.file_changes import file_changes
from workbook_engine.batching.new_project.questions import Answers
from workbook_engine.batching.new_project.saving import accept, save_project
from workbook_engine.batching.new_project.survey import survey
from workbook_engine.reopening.opened_workbook import open_workbook

pytestmark = pytest.mark.exhaustive

OFFICE = EXAMPLES / "office"
BREAM = "assessment/assessment_マダイ.xlsx"
LOBSTER = "status/status_イセエビ.xlsx"


@pytest.fixture(scope="module")
def first_year(tmp_path_factory):
    """`init`, the value of M, one alias and `batch`."""
    office = Office(shutil.copytree(OFFICE / "records", tmp_path_factory.mktemp("year") / "records"))
    office.started = workbook_engine.init(office.folder, lang="ja")
    office.change("project.toml", "# m = 0.3", "m = 0.22")
    office.change("project.toml", '# "豆" = "小小"', '"豆" = "小小"')
    office.outcome = office.run()
    return office


def type_into(office, name, **inputs):
    """Type into the first cell of some yellow inputs, and save as a spreadsheet would."""
    book = open_workbook(office.output / name).blank.book

    def change(workbook):
        for block in (block for block in book.blocks if block.name in inputs):
            sheet, row, column = book.places[block].cell((0,) * len(block.shape))
            workbook[sheet].cell(row + 1, column + 1).value = inputs[block.name]

    (office.output / name).write_bytes(edited((office.output / name).read_bytes(), change))


def test_the_folder_gives_four_reports_and_the_table(first_year):
    assert [warning.code for warning in first_year.started.warnings] == [
        "unknown_grades",
        "m_unknown",
        "records_missing",
    ]
    outcome = first_year.outcome
    stocks = outcome.stocks.set_index("stock")
    assert outcome.ok and len(outcome.workbooks) == 4 and set(stocks["year"]) == {2023}
    assert stocks["trend"][["イサキ", "イセエビ", "サワラ"]].tolist() == ["stable", "decreasing", "increasing"]
    assert stocks["basis"].tolist() == ["biomass", "catch", "catch", "catch"]
    assert stocks["verdict"].to_dict() == {"マダイ": "caution", "イサキ": "good", "イセエビ": "good", "サワラ": "good"}
    assert "南浦" in stocks["caution"]["マダイ"] and "2018" in stocks["caution"]["マダイ"]
    assert "file_unused" not in set(outcome.warnings["code"])

    book = openpyxl.load_workbook(outcome.summary, data_only=True)
    table = book.worksheets[0]
    bream = next(row for row in table.iter_rows(min_col=2, values_only=True) if row[0] == "マダイ")
    assert bream[6:8] == (2023, pytest.approx(stocks["catch_kg"]["マダイ"] / 1000)) and "南浦" in bream[8]
    assert table.sheet_properties.pageSetUpPr.fitToPage and table.page_setup.fitToHeight in (None, 1)
    assert not [name for name in book.sheetnames if "assessment" in name or "status" in name]
    assert [row[0] for row in book["資源の推移"].iter_rows(min_col=2, values_only=True) if "※" in row[1:]] == [
        "年",
        2018,
    ]
    assert "6歳以上" in {cell for row in book["年齢別尾数"].values for cell in row}


def test_next_year_needs_only_its_files_and_keeps_what_the_office_wrote(first_year, tmp_path):
    office = first_year.copy(tmp_path / "records")
    (gap,) = first_year.outcome.cautions.query("code == 'records_missing'")["number"]
    type_into(office, BREAM, biology="本県沿岸で産卵する。", accepted_number=gap, accepted_reason="改修のため休場")
    type_into(office, LOBSTER, management="6～7月は禁漁。")
    shutil.copytree(OFFICE / "next_year", office.folder, dirs_exist_ok=True)
    changes = file_changes(office.project)
    assert (len(changes.new), sorted(changes.changed), changes.unused) == (6, ["CPUE.csv", "放流.csv"], [])

    outcome = office.run()
    assert outcome.ok and not outcome.edited and set(outcome.stocks["year"]) == {2024}
    reported = first_year.outcome.stocks[["level", "trend"]].assign(basis="reported").to_numpy().tolist()
    previous = ["previous_level", "previous_trend", "previous_basis"]
    assert outcome.stocks[previous].to_numpy().tolist() == reported
    assert reopen(office.output / BREAM).inputs["biology"] == "本県沿岸で産卵する。"
    assert outcome.cautions.set_index("number")["reason"][gap] == "改修のため休場"
    move = stock_moves(office.project)[0]
    why = " ".join(text.ja for text in move.why)
    assert (move.stock, move.before.year, move.after.year) == ("マダイ", 2023, 2024)
    biomass = outcome.results["assessment"]["years"].set_index("year")["biomass_kg"]
    assert f"({biomass[2024] / biomass[2023] - 1:+.0%})" in next(text.en for text in move.what if "Biomass" in text.en)
    assert "2024年の記録" in why and "年齢査定_2024.csv" in why

    office.change("project.toml", 'method = "status"', 'method = "status"\ntrend_change = 0.2')
    again = office.run()
    assert again.workbooks["status"].tolist() == ["unchanged", "built", "built", "built"]
    assert again.stocks[previous].to_numpy().tolist() == reported and set(again.stocks["trend"][1:]) == {"stable"}
    assert reopen(office.output / LOBSTER).inputs["management"] == "6～7月は禁漁。"


def test_a_total_catch_closes_the_gap_and_gives_the_true_biomass(first_year, tmp_path):
    office = first_year.copy(tmp_path / "records")
    truth = pd.read_csv(OFFICE / "truth.csv", encoding="utf-8").set_index("year")
    office.write("総漁獲量.csv", f"年,漁獲量(kg)\n2018,{truth['catch_kg'][2018]}\n")
    office.change("project.toml", "m = 0.22", 'm = 0.22\ntotal_catch = "総漁獲量.csv"')
    outcome = office.run()
    assert outcome.workbooks["status"].tolist() == ["built", "unchanged", "unchanged", "unchanged"]
    assert "records_missing" not in set(outcome.cautions["code"])
    biomass = outcome.results["assessment"]["years"].set_index("year")["biomass_kg"]
    assert biomass.to_numpy() == pytest.approx(truth["biomass_kg"][biomass.index].to_numpy(), rel=0.15)


def test_a_reason_in_the_project_holds_until_the_data_behind_it_change(office):
    records = pd.read_csv(OFFICE / "records/その他の魚種.csv", encoding="cp932").query("魚種 != 'イセエビ'")
    records = records.query("not (魚種 == 'サワラ' and 市場 == '東港' and 年 == 2018)")
    office.write("records/a.csv", records.to_csv(index=False))
    outcome = office.run('lang = "ja"\n[[records]]\nfiles = "records/*.csv"\n[[step]]\nmethod = "status"\n')
    (gap,) = outcome.cautions.query("code == 'records_missing'")["number"]
    accept(office.project, int(gap), "休場していた", "サワラ")
    assert tomllib.loads(office.project.read_text("utf-8"))["accept"][0]["caution"] == gap

    outcome = office.run()
    assert outcome.workbooks["status"].tolist() == ["unchanged", "built"]
    assert outcome.stocks["verdict"][1] == "good" and "休場していた" in outcome.stocks["caution"][1]
    office.write("records/a.csv", records.query("not (魚種 == 'サワラ' and 年 == 2018 and 月 < 5)").to_csv(index=False))
    outcome = office.run()
    assert outcome.stocks["verdict"][1] == "caution" and "acceptance_lapsed" in set(outcome.warnings["code"])


def test_a_gap_is_answered_before_the_first_run_and_is_not_asked_about_again(office):
    records = pd.read_csv(OFFICE / "records/その他の魚種.csv", encoding="cp932")
    office.write(
        "records/a.csv", records.query("魚種 == 'サワラ' and not (市場 == '東港' and 年 == 2018)").to_csv(index=False)
    )
    office.project.unlink()
    (gap,) = survey(office.folder).questions
    save_project(survey(office.folder, Answers(replies={gap.key: "休場していた"})), "ja")
    outcome = office.run()
    assert outcome.cautions["reason"].tolist() == ["休場していた"] and set(outcome.warnings["level"]) == {"note"}
    assert "acceptance_lapsed" not in set(outcome.warnings["code"]) and survey(office.folder).questions == []
