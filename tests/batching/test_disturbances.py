"""Kills, full disks, locked files, other runs and other executors."""

import errno
import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from workbook_engine import InputError
from workbook_engine.batching.run import worker as making
from workbook_engine.batching.run import worker_pool as workers

pytestmark = pytest.mark.exhaustive

FIRST = "slice/slice_2019_A.xlsx"


@pytest.fixture
def changed(built):
    """One group is corrected and one is gone, so that the next run writes, replaces and deletes."""
    built.change("records/a.csv", "A,20,10", "A,20,12")
    built.change("records/a.csv", "2019-05-01,B,20,4\n2019-05-01,B,30,6\n", "")
    return built


@pytest.fixture
def undisturbed(changed, tmp_path):
    twin = changed.copy(tmp_path / "undisturbed")
    assert twin.run().ok
    return twin.files()


def moments_of_a_run(office, folder, monkeypatch):
    """A copy of the office just before each change to the disk is made final, which is what a kill would leave."""
    moments = []

    def copying(function):
        def wrapper(*arguments):
            moments.append(type(office)(folder / str(len(moments))))
            shutil.copytree(office.folder, moments[-1].folder, ignore=shutil.ignore_patterns("lock"))
            return function(*arguments)

        return wrapper

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", copying(os.fsync))
        patch.setattr(Path, "unlink", copying(Path.unlink))
        office.run()
    return moments


def test_after_a_kill_the_next_run_ends_with_the_same_bytes(changed, undisturbed, tmp_path, monkeypatch):
    moments = moments_of_a_run(changed, tmp_path / "moments", monkeypatch)
    assert len(moments) > 25
    for killed in [*moments[:5], *moments[-5:]]:  # those between are one CSV file after another
        assert all(zipfile.ZipFile(path).testzip() is None for path in killed.output.rglob("*.xlsx"))
        assert killed.run().ok
        assert killed.files() == undisturbed


def test_a_workbook_written_just_before_a_kill_is_still_told_from_an_edited_one(changed, tmp_path, monkeypatch):
    old = changed.files()[FIRST]
    killed = next(one for one in moments_of_a_run(changed, tmp_path / "m", monkeypatch) if one.files()[FIRST] != old)
    killed.change("records/a.csv", "A,20,12", "A,20,13")
    touched = killed.copy(tmp_path / "touched")
    touched.write(f"output/{FIRST}", "edited since")
    assert killed.statuses()["2019_A"] == "built"
    assert touched.statuses()["2019_A"] == "outdated" and touched.files()[FIRST] == b"edited since"


@pytest.mark.parametrize("writes_left", [0, 1, 5])
def test_a_full_disk_spoils_nothing(changed, undisturbed, monkeypatch, writes_left):
    before, left = changed.files(), iter(range(writes_left))

    def fsync(descriptor):
        if next(left, None) is None:
            os.ftruncate(descriptor, os.fstat(descriptor).st_size - 10)
            raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fsync)
        outcome = changed.run()
    assert not outcome.ok and "No space left" in outcome.warnings["message"].iloc[-1]
    for name, content in changed.files().items():
        assert name.endswith("journal.jsonl") or content in (before.get(name), undisturbed.get(name))
    assert changed.run().ok and changed.files() == undisturbed


@pytest.mark.parametrize("how", ["windows", "mark"])
def test_a_workbook_open_in_excel_stops_nothing_else(changed, undisturbed, monkeypatch, how):
    before, replace = changed.files(), Path.replace

    def refusing(partial, path):
        if path == changed.output / FIRST:
            raise PermissionError(errno.EACCES, "in use")
        return replace(partial, path)

    mark = changed.output / "slice/~$slice_2019_A.xlsx"
    with monkeypatch.context() as patch:
        if how == "windows":
            patch.setattr(Path, "replace", refusing)
        else:
            mark.touch()
        outcome = changed.run()
    assert outcome.workbooks["status"][0] == "outdated" and "open in Excel" in outcome.workbooks["message"][0]
    assert changed.files()[FIRST] == before[FIRST]
    assert changed.files()["numbers_at_age.csv"] == undisturbed["numbers_at_age.csv"]
    mark.unlink(missing_ok=True)
    assert changed.run().ok and changed.files() == undisturbed


def test_a_second_run_is_turned_away_while_the_first_goes_on(changed, undisturbed):
    heard = []

    def intrude(done, known):
        heard.append((done, known))
        with ThreadPoolExecutor(1) as other, pytest.raises(InputError, match="another batch is writing"):
            other.submit(changed.run).result()

    assert changed.run(progress=intrude).ok
    assert heard == [(0, 1), (1, 1)] and changed.files() == undisturbed


def test_a_cancelled_run_keeps_what_it_has_finished(built):
    expected = built.files()
    shutil.rmtree(built.output)

    def cancel(done, known):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        built.run(progress=cancel)
    assert len(list(built.output.rglob("*.xlsx"))) == 2
    assert list(built.statuses().values()).count("unchanged") == 2
    assert built.files() == expected


def test_threads_and_processes_give_the_same_bytes(built, monkeypatch):
    expected = built.files()
    monkeypatch.setattr(workers, "_WORTH_PROCESSES", 1)
    with ThreadPoolExecutor(2) as threads:
        for how in ({"executor": threads}, {"jobs": 2}):
            shutil.rmtree(built.output)
            assert built.run(**how).ok and built.files() == expected
        assert threads.submit(abs, -1).result() == 1  # the caller's executor is the caller's to shut down


def test_a_fault_of_the_program_fails_one_group_and_is_tried_again(office, monkeypatch):
    lay_out = making.lay_out
    with monkeypatch.context() as patch:
        patch.setattr(making, "lay_out", lambda case: 1 / 0 if "B" in case.inputs["title"] else lay_out(case))
        outcome = office.run()
    assert list(outcome.workbooks["status"]) == ["built", "failed", "built"]
    assert "ZeroDivisionError" in outcome.workbooks["message"][1]
    assert office.statuses()["2019_B"] == "built"


def test_a_workbook_that_fails_its_check_is_not_saved(office, monkeypatch):
    monkeypatch.setattr(making, "recalculate", lambda content, engine: {})
    outcome = office.run()
    assert outcome.check.mismatches and outcome.summary is None and set(outcome.workbooks["status"]) == {"failed"}
    assert not list(office.output.rglob("*.xlsx"))
