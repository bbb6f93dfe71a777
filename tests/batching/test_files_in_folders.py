"""A batch names each file that it did not use and each that is gone, and counts the same records once."""

import shutil

import openpyxl
import pandas as pd
import pytest

import workbook_engine
from tests.batching.conftest import RECORDS
from tests.support import ROOT
from workbook_engine.batching.file_changes import file_changes
from workbook_engine.batching.plan.joined_tables import joined
from workbook_engine.batching.state import STATE_FORMAT, saved_state
from workbook_engine.records import read_table

MORE = "date,market,length_cm,count\n2021-06-01,A,20,1\n"


def said(outcome, code):
    return outcome.warnings.query("code == @code")[["level", "message"]].to_numpy().tolist()


def test_a_file_that_no_pattern_takes_is_named_though_nothing_else_changed(built):
    built.write("2021/new.csv", MORE)
    built.write("records/scan.pdf", "%PDF")
    built.write("records/~$a.xlsx", "")
    outcome = built.run()
    (level, message), note = said(outcome, "file_unused")
    assert (
        level == "warning" and message.startswith("2021/new.csv") and note == ["note", "records/scan.pdf was not used."]
    )
    assert "2021/new.csv" in openpyxl.load_workbook(outcome.summary, data_only=True).worksheets[0]["B3"].value
    built.change("project.toml", "[[records]]", 'unused = ["2021/*"]\n[[records]]')
    assert [level for level, _ in said(built.run(), "file_unused")] == ["note", "note"]


def test_unused_also_takes_a_file_out_of_a_pattern(built):
    built.write("records/old.csv", MORE)
    built.change("project.toml", "[[records]]", 'unused = "records/old.csv"\n[[records]]')
    assert set(built.statuses().values()) == {"unchanged"}


@pytest.mark.exhaustive
def test_a_file_that_is_gone_is_named_until_it_is_back_or_given_up(built):
    more = built.write("records/b.csv", MORE)
    assert file_changes(built.project).new == ["records/b.csv"]
    built.run()
    more.rename(more.with_name("c.csv"))
    assert said(built.run(), "file_gone") == []
    more.with_name("c.csv").unlink()
    built.change("records/a.csv", "A,20,10", "A,20,11")
    changes = file_changes(built.project)
    assert (changes.new, changes.changed, changes.gone) == ([], ["records/a.csv"], ["records/c.csv"])
    for remark in ("# one", "# two"):
        built.change("project.toml", "[[step]]", f"{remark}\n[[step]]")
        ((level, message),) = said(built.run(), "file_gone")
        assert level == "warning" and message.startswith("records/c.csv")
    built.change("project.toml", "[[records]]", 'unused = "records/c.csv"\n[[records]]')
    assert said(built.run(), "file_gone") == []


def test_records_that_differ_only_in_form_count_once(office):
    header, *rows = RECORDS.replace(",A,", ",三崎,").splitlines()
    office.write("records/a.csv", "\n".join([header, *rows]))
    office.write("records/b.csv", "\r\n".join([header, *rows, ""]), "cp932")
    office.write("records/c.csv", "\n".join([header, *reversed(rows)]), "utf-16")
    outcome = office.run()
    assert outcome.results["slice"]["ages"]["count"].sum() == 41 and len(said(outcome, "copy")) == 2


def test_a_project_without_a_language_follows_the_callers(office, built):
    assert office.run(default_lang="ja").lang == "ja"
    assert built.run(default_lang="ja").lang == "en"


def test_an_output_path_too_long_for_excel_is_warned_of(built):
    assert said(built.run(), "long_path") == []
    ((level, message),) = said(built.run(output=built.folder / ("x" * 200)), "long_path")
    assert level == "warning" and "218" in message


def test_a_later_file_carries_a_yearly_table_on():
    def index(name, years, first):
        return read_table("index", pd.DataFrame({"year": years, "cpue": [first, 2.0, 3.0][: len(years)]}), name=name)

    old = index("old.csv", [2020, 2021], 1.0)
    agreeing = joined([old, index("new.csv", [2020, 2021, 2022], 1.0)])
    assert agreeing.frame["year"].tolist() == [2020, 2021, 2022] and not agreeing.warnings
    revised = joined([old, index("new.csv", [2021, 2022], 2.5)])
    assert revised.frame["cpue"].tolist() == [1.0, 2.5, 2.0]
    assert "different figures for 2021. Those of new.csv" in revised.warnings[0].text.en


def test_aged_fish_that_a_longer_list_repeats_count_once():
    fish = pd.DataFrame({"year": [2020] * 3 + [2021] * 3, "grade": list("SSLSLL"), "age": [1, 1, 2, 1, 2, 3]})
    both = joined([read_table("aged-fish", rows, name=f"{len(rows)}.csv") for rows in (fish[:3], fish)])
    assert both.frame.groupby("year")["count"].sum().tolist() == [3, 3]
    assert both.place(both.frame.index[-1]).en.startswith("6.csv")


@pytest.mark.exhaustive
def test_a_folder_that_the_last_release_wrote_opens_whole(tmp_path):
    folder = shutil.copytree(ROOT / "tests/fixtures/batch-format-2", tmp_path / "project")
    old = saved_state(folder / "output")
    changes = file_changes(folder / "project.toml")
    assert len(old.made) == 5 and changes.has_run and not (changes.new or changes.changed or changes.gone)
    with (folder / "synthetic_graded_landings.csv").open("a", encoding="utf-8") as records:
        last_year = [
            line for line in (folder / records.name).read_text("utf-8").splitlines() if line.startswith("2019")
        ]
        records.writelines(f"2020{line[4:]}\n" for line in last_year)
    outcome = workbook_engine.batch(folder / "project.toml", lang="en")
    assert outcome.ok and set(outcome.workbooks["status"]) == {"built"}  # so it knew each file for its own
    assert len(outcome.changes) and STATE_FORMAT == 3
    verdicts = old.made["status/status_Syntheticbream.xlsx"].named("verdicts")
    columns = ["year", "previous_level", "previous_trend", "previous_basis"]
    assert outcome.stocks[columns].iloc[0].tolist() == [2020, verdicts["level"], verdicts["trend"], "reported"]
