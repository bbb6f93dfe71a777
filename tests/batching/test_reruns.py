"""A rerun rebuilds what changed, says what moved, and never loses anybody's work."""

import json
import shutil

import pytest

from tests.support import ROOT, edited
from workbook_engine import InputError
from workbook_engine.batching import batch_command as running
from workbook_engine.batching.plan import input_files as inputs
from workbook_engine.batching.run import worker as making

FIRST = "slice/slice_2019_A.xlsx"
UNCHANGED = dict.fromkeys(["2019_A", "2019_B", "2020_A"], "unchanged")


def correct(office):
    office.change("records/a.csv", "A,20,10", "A,20,12")


def edit(office, name):
    path = office.output / name
    path.write_bytes(edited(path.read_bytes(), lambda book: book.worksheets[0].cell(99, 1, "my note")))
    return path.read_bytes()


def test_with_nothing_changed_no_record_is_parsed_and_no_file_touched(built, monkeypatch):
    monkeypatch.delattr(inputs, "read_table")
    times = {name: (built.output / name).stat().st_mtime_ns for name in built.files()}
    outcome = built.run()
    assert outcome.ok and set(outcome.workbooks["status"]) == {"unchanged"} and outcome.changes.empty
    assert outcome.results["slice"]["ages"]["count"].sum() == 41
    assert times == {name: (built.output / name).stat().st_mtime_ns for name in built.files()}


@pytest.mark.exhaustive
def test_a_corrected_record_rebuilds_its_group_alone_and_says_what_moved(built, tmp_path):
    correct(built)
    fresh = built.run(output=tmp_path / "fresh")
    outcome = built.run()
    assert list(outcome.workbooks["status"]) == ["built", "unchanged", "unchanged"]
    assert outcome.changes.query("column == 'count'").to_numpy().tolist() == [[FIRST, "ages", "age=1", "count", 10, 12]]
    assert fresh.changes.empty
    for name, content in built.files().items():
        if not name.startswith(".batch/"):
            assert (content == (fresh.output / name).read_bytes()) == (name != "changes.csv")
    built.change("project.toml", "[[step]]", "# a remark\n[[step]]")
    assert built.run().changes.empty
    assert b"age=1,count,10,12" in built.files()["changes.csv"]


def test_new_rows_and_groups_leave_the_others_alone(built):
    built.change("records/a.csv", "count\n", "count\n2018-01-01,0,20,1\n")
    assert built.statuses() == {"2018_0": "built", **UNCHANGED}


def test_a_setting_rebuilds_the_groups_that_it_is_for(built):
    project = built.project.read_text(encoding="utf-8") + '[[step.when]]\nmarket = "B"\nlinf = 50'
    assert built.statuses(project) == UNCHANGED | {"2019_B": "built"}


@pytest.mark.exhaustive
def test_another_language_or_version_rebuilds_all(built, monkeypatch):
    assert set(built.statuses(lang="ja").values()) == {"built"}
    for module in (making, running):
        monkeypatch.setattr(module, "MAKER", "99")
    assert set(built.statuses(lang="ja").values()) == {"built"}


def test_a_deleted_file_comes_back(built):
    before = built.files()
    for name in (FIRST, "summary.xlsx", "warnings.csv"):
        (built.output / name).unlink()
    assert built.statuses() == UNCHANGED | {"2019_A": "built"}
    assert built.files() == before


@pytest.mark.exhaustive
@pytest.mark.parametrize("state", ["kept", "lost", "damaged"])
def test_edited_files_are_replaced_only_by_force(built, state):
    mine = {name: edit(built, name) for name in (FIRST, "summary.xlsx")}
    path = built.output / ".batch/state.json"
    if state == "lost":
        path.unlink()
    elif state == "damaged":
        path.write_bytes(path.read_bytes().replace(b"10.0", b"11.0"))
    correct(built)
    outcome = built.run()
    assert not outcome.ok and outcome.summary is None
    assert outcome.workbooks["status"][0] == "outdated" and "--force" in outcome.workbooks["message"][0]
    assert mine.items() <= built.files().items()
    assert built.run(force=True).ok
    assert not mine.items() & built.files().items()


@pytest.mark.exhaustive
def test_an_edit_alone_is_a_warning(built):
    before, mine = built.files(), edit(built, FIRST)
    for _ in range(2):
        outcome = built.run()
        assert outcome.ok and outcome.workbooks["status"][0] == "edited" and built.files()[FIRST] == mine
    assert built.statuses(force=True) == UNCHANGED | {"2019_A": "built"}
    assert built.files() == before


def test_a_group_that_is_gone_takes_its_workbook_unless_that_was_edited(built):
    mine = edit(built, FIRST)
    stranger = built.write("output/slice/notes.xlsx", "not ours")
    built.change("project.toml", "[[step]]", "[[step]]\nfrom = 2020")
    outcome = built.run()
    assert list(outcome.workbooks["status"]) == ["unchanged", "removed"]
    assert outcome.changes["after"].isna().all() and len(outcome.changes)
    assert built.files()[FIRST] == mine and "slice/slice_2019_B.xlsx" not in built.files()
    assert FIRST in list(outcome.warnings.query("code == 'unneeded'")["workbook"])
    built.run(force=True)
    assert FIRST not in built.files() and stranger.exists()


def test_a_group_that_fails_keeps_its_workbook_and_its_past(built):
    before = built.files()[FIRST]
    spoiled = "A,20,-10\n2019-05-01,A,30,20"  # the month's total stays, and with it the next year's coverage
    built.change("records/a.csv", "A,20,10", spoiled)
    outcome = built.run()
    assert list(outcome.workbooks["status"]) == ["failed", "unchanged", "unchanged"] and outcome.changes.empty
    assert built.files()[FIRST] == before and FIRST not in set(outcome.results["slice"]["ages"]["workbook"])
    assert list(outcome.warnings.query("code == 'stale'")["workbook"]) == [FIRST]
    built.change("records/a.csv", spoiled, "A,20,11")
    assert built.run().changes.iloc[0].tolist()[-2:] == [10, 11]


@pytest.mark.exhaustive
def test_a_file_that_cannot_be_read_holds_back_the_groups_that_it_fed(built):
    more = "date,market,length_cm,count\n2019-06-01,A,20,1\n2019-06-01,A,30,1\n2021-06-01,A,20,1\n"
    built.write("records/b.csv", more)
    built.run()
    built.write("records/b.csv", "PK\x03\x04 cut short")
    for _ in range(2):
        assert built.statuses() == UNCHANGED | {"2019_A": "failed", "2021_A": "failed"}
    built.write("records/b.csv", more)
    assert built.statuses() == UNCHANGED | {"2021_A": "unchanged"}


def test_a_folder_of_a_later_version_or_another_project_is_refused(built):
    other = built.write("other.toml", built.usual_project)
    with pytest.raises(InputError, match=r"output folder of another project, \.\./project\.toml"):
        running.batch(other)
    state = built.output / ".batch/state.json"
    state.write_text(json.dumps({"format": 99}), encoding="utf-8")
    with pytest.raises(InputError, match="a later version wrote this folder"):
        built.run(force=True)


def test_a_project_and_a_state_of_format_1_are_still_understood(tmp_path):
    folder = shutil.copytree(ROOT / "tests/fixtures/batch-format-1", tmp_path / "project")
    with (folder / "records.csv").open("a", encoding="utf-8") as records:
        records.write("2019,a market,20,1\n")
    outcome = running.batch(folder / "project.toml")
    assert outcome.ok  # so it knew the CSV file for its own
    assert outcome.changes.iloc[0].tolist() == ["ages/ages_2019_A.xlsx", "ages", "age=1", "count", 10, 11]
