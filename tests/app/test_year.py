"""The year's job asks what it must, saves only what can be followed, and opens nothing but its own results."""

import shutil
import tomllib
from random import Random

import pytest

from tests.app.offices import small_office
from tests.support import EXAMPLES
from tests.text.identifiers import identifiers_in
from workbook_engine.app.year import results
from workbook_engine.app.year.coverage_picture import coverage_picture
from workbook_engine.records.coverage.coverage import Coverage, MarketMonth

REPORT = "status/status_イサキ.xlsx"


@pytest.fixture
def office(tmp_path):
    return small_office(tmp_path / "記録")


@pytest.fixture
def no_batch(monkeypatch):
    """End each run at once, as a cancelled one ends, for the tests of what is saved."""

    def cancelled(*_, **__):
        raise KeyboardInterrupt

    monkeypatch.setattr("workbook_engine.batch", cancelled)


def project_of(folder):
    return tomllib.loads((folder / "project.toml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("year_start", [1, 4])
def test_the_picture_has_every_amount_in_its_month(year_start):
    random = Random(year_start)
    months = [
        MarketMonth(market, year, month) for market in "AB" for year in range(2001, 2005) for month in range(1, 13)
    ]
    amounts = {where: random.uniform(90, 110) for where in months if where != ("B", 2003, 2)}
    picture = coverage_picture(Coverage(amounts, "kg"), year_start)
    cells = {market["name"]: market["cells"] for market in picture["markets"]}
    for where in months:
        place = (where.year - picture["first_year"]) * 12 + where.month - year_start
        assert cells[where.market][place] in ([amounts[where]] if where in amounts else [None, "gap"])


def test_a_role_is_changed_by_an_answer_and_a_folder_with_nothing_to_do_says_so(caller, office):
    assert [file["role"] for file in caller.ask("survey", folder=str(office))["files"]] == ["weights"]
    assert caller.ask("survey", folder=str(office), roles={"水揚.csv": "unused"})["stocks"] == []
    assert "Nothing can be worked out" in caller.run(office, roles={"水揚.csv": "unused"})["error"]
    assert not (office / "project.toml").exists()
    assert caller.ask("survey", folder=str(office / "ない"))["field"] == "folder"


@pytest.mark.exhaustive
def test_a_closure_that_two_species_share_is_asked_about_once(caller, office):
    records = (office / "水揚.csv").read_text(encoding="cp932")
    (office / "アジ.csv").write_text(records.replace("イサキ,", "アジ,1"), encoding="cp932")
    (question,) = caller.ask("survey", folder=str(office))["questions"]
    assert question["text"].startswith("アジ, イサキ: 西浜 has no records for 2012. ")
    replies = dict.fromkeys([question["key"], *question["also"]], "closed")
    assert caller.ask("survey", folder=str(office), replies=replies)["questions"] == []


def test_a_heading_that_is_not_understood_and_a_missing_species_are_given_on_the_page(caller, tmp_path):
    (tmp_path / "記録").mkdir()
    (tmp_path / "記録/a.csv").write_text("年,銘柄,尾数\n2020,小,5\n2020,大,3\n", encoding="utf-8")
    (tmp_path / "記録/b.csv").write_text("銘柄,読み\n小,1\n小,1\n大,2\n大,2\n", encoding="utf-8")
    answers = {"folder": str(tmp_path / "記録"), "roles": {"b.csv": "aged"}}
    landings, aged = caller.ask("survey", **answers)["files"]
    assert landings["needs_name"] and aged["is_unreadable"]
    reading = {"column": ["age=読み"]}
    assert (
        caller.ask("read", **caller.ask("ticket", **answers, name="b.csv"), kind=aged["kind"], reading=reading)["error"]
        == ""
    )
    found = caller.ask("survey", **answers, species={"a.csv": "ヒラメ"}, reading={"b.csv": reading})
    assert [(file["species"], file["remark"]) for file in found["files"]] == [("ヒラメ", "")] * 2


@pytest.mark.exhaustive
def test_nothing_is_saved_until_m_is_a_mortality(caller, no_batch):
    folder = caller.ask("practice")["folder"]
    asking = caller.run(folder, insists=True)
    assert [question["kind"] for question in asking["survey"]["questions"]] == ["m", "grade", "gap"]
    for wrong in ("たぶん", "-1"):
        assert caller.run(folder, replies={"m:マダイ": wrong, "grade:豆": "小小"})["field"] == "m:マダイ"
    assert caller.ask("folders")["recent"] == []
    assert caller.run(folder, replies={"m:マダイ": "０．２２", "grade:豆": "小小"})["state"] == "cancelled"
    assert [one["path"] for one in caller.ask("folders")["recent"]] == [folder]
    assert caller.ask("survey", folder=folder)["settings"]["calculations"][0]["values"]["m"] == 0.22


def test_settings_that_cannot_be_followed_are_not_saved_and_the_old_project_is_kept(caller, office, no_batch):
    caller.run(office)
    before = (office / "project.toml").read_bytes()
    change = {"name": "status", "method": "status", "species": "イサキ", "values": {"trend_years": "many"}}
    assert caller.run(office, calculations=[change])["field"] == "status/イサキ/trend_years"
    assert caller.run(office, project={"year_start": 13})["error"].startswith("Settings")
    assert (office / "project.toml").read_bytes() == before

    caller.run(office, project={"title": "new"}, calculations=[change | {"values": {"trend_years": "4"}}])
    assert (office / "project.toml.1.bak").read_bytes() == before
    assert project_of(office)["title"] == "new"
    assert project_of(office)["step"][0]["when"] == [{"species": "イサキ", "trend_years": "4"}]


@pytest.mark.exhaustive
def test_a_later_calculation_can_take_the_vpa_of_a_project_written_by_hand(caller, tmp_path, no_batch):
    folder = shutil.copytree(EXAMPLES / "chain", tmp_path / "chain", ignore=shutil.ignore_patterns("output*"))
    steps = project_of(folder)["step"]
    added = {"name": "again", "method": "per-recruit", "species": "", "values": {"at_age": "vpa"}}
    assert caller.run(folder, calculations=[added], insists=True)["state"] == "cancelled"
    assert project_of(folder)["step"] == [*steps, {"name": "again", "method": "per-recruit", "at_age": "vpa"}]


@pytest.mark.exhaustive
def test_a_run_takes_the_pages_language_opens_only_its_results_and_misses_a_lost_file(caller, office, monkeypatch):
    (office / "追加.csv").write_text("年,月,市場,魚種,水揚量(kg)\n2017,1,小島,イサキ,1\n", encoding="utf-8")
    project = '[[records]]\nfiles = ["水揚.csv", "追加.csv"]\n[[step]]\nmethod = "status"\ncounts = "records"\n'
    (office / "project.toml").write_text(project, encoding="utf-8")
    caller.page.config["LANG"] = "ja"
    done = caller.run(office)
    output = done["output"]["ticket"]
    assert [(workbook["title"], workbook["verdict"]) for workbook in done["workbooks"]] == [("イサキ", "caution")]
    assert caller.ask("report", output=output, name=REPORT)["parts"][0]["text"] == "資源評価票"

    opened = []
    monkeypatch.setattr(results, "launch", opened.append)
    shutil.copy(office / "output" / REPORT, office / "外.xlsx")
    dropped = caller.upload("a.xlsx", b"1")["ticket"]
    for name in ("../外.xlsx", str(office / "外.xlsx"), "stocks.csv", "status", "ない.xlsx"):
        assert "error" in caller.ask("open", output=output, name=name)
        assert "error" in caller.ask("report", output=output, name=name)
    for ticket in (dropped, str(office)):
        assert "error" in caller.ask("open", output=ticket)
    assert "error" in caller.ask("ticket", folder=str(office), name="project.toml")
    caller.ask("open", output=output, name=REPORT)
    caller.ask("open", output=output)
    assert opened == [office / "output" / REPORT, office / "output"]

    (office / "追加.csv").unlink()
    assert caller.ask("survey", folder=str(office))["changes"]["gone"] == ["追加.csv"]
    (warning,) = caller.run(office)["warnings"]
    assert "追加.csv" in warning["message"] and identifiers_in(warning["message"]) == []


@pytest.mark.exhaustive
def test_a_gap_with_a_reason_does_not_hide_one_without_and_an_open_workbook_is_named(caller, office):
    rows = (office / "水揚.csv").read_text(encoding="cp932").splitlines()
    kept = [row for row in rows if not (row.startswith("平成27") and "東港" in row)]
    (office / "水揚.csv").write_text("\n".join(kept), encoding="cp932")
    answered, _ = caller.ask("survey", folder=str(office))["questions"]
    done = caller.run(office, replies={answered["key"]: "closed"})
    assert sorted(caution["reason"] for caution in done["cautions"]) == ["", "closed"]
    assert (done["verdict"], done["workbooks"][0]["verdict"]) == ("caution", "caution")

    (office / "output" / "status" / "~$status_イサキ.xlsx").write_bytes(b"x" * 165)  # as Excel marks an open file
    blocked = caller.run(office, project={"title": "new"})
    assert blocked["edited"] == [] and "open in Excel" in blocked["warnings"][0]["message"]


@pytest.mark.exhaustive
def test_a_run_can_be_cancelled(caller, office):
    caller.ask("run", folder=str(office))
    caller.ask("cancel")
    caller.page.config["RUN"].thread.join()
    assert caller.open("/api/run").json["state"] == "cancelled"
    assert not (office / "output" / "summary.xlsx").exists()
