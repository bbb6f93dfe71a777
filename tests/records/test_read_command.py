"""`workbook-engine read`."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import run_command
from workbook_engine.cli.words import KIND_HELP
from workbook_engine.records import KINDS

LENGTHS = "日付,体長,尾数 / H30.1.5,100～110,3 / ,110以上,4 / 計,,8"


def test_csv_on_stdout_and_notes_on_stderr(office):
    status, out, err = run_command("read", "counts", office.save(LENGTHS), "--length-unit", "mm", "--lang", "ja")
    assert (status, out.splitlines()[1:]) == (0, ["2018,1,2018-01-05,10,11,10.5,3", "2018,1,2018-01-05,11,inf,11.5,4"])
    assert "単位を mm から cm に換算しました" in err
    assert "注意: t.csv: 尾数 の合計（行: 4）は 8 ですが" in err


def test_json(office):
    result = json.loads(run_command("read", "counts", office.save(LENGTHS), "--json")[1])
    assert result["rows"][1] == {
        "year": 2018,
        "month": 1,
        "date": "2018-01-05",
        "lower": 110,
        "upper": None,
        "length_cm": 115,
        "count": 4,
    }
    assert result["left_out"] == [{"sheet": "", "row": 4, "reason": "total", "count": 8, "weight_kg": None}]
    assert [warning["code"] for warning in result["warnings"]] == ["total_disagrees"]
    catch = json.loads(run_command("read", "catch", office.save("year,0,1+ / 2019,,5"), "--json")[1])
    assert catch["rows"] == [{"year": 2019, "0": None, "1+": 5}]


def test_bad_input(office):
    status, out, err = run_command("read", "counts", office.save("銘柄,尾数 / 大,欠測"))
    assert (status, out) == (2, "")
    assert "t.csv, row 2 (cell B2)" in err


def test_names_that_cp932_lacks_survive_a_pipe(office):
    command = [sys.executable, "-m", "workbook_engine", "read", "counts", office.save("grade,count / 대,1")]
    done = subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONIOENCODING": "cp932"})
    assert office.tidy(done.stdout) == "grade,count / 대,1"


def test_help_lists_every_kind():
    assert set(KIND_HELP.en.partition(": ")[2].rstrip(".").split(", ")) == set(KINDS)


@pytest.mark.parametrize(
    ("landings", "key", "cure"),
    [
        ("銘柄,尾数 / 豆,5", "銘柄,0,1 / 小,1,0 / 大,0,1", "小, 大"),
        ("体長,尾数 / 100,5 / 110,3", "体長,0,1 / 10,1,0 / 11,0,1", "--length-unit"),
    ],
)
def test_classes_that_the_key_lacks(office, landings, key, cure):
    tables = ["--counts", office.save(landings), "--key", office.save(key, "key.csv")]
    status, _, err = run_command("build", "iterate", *tables, "-o", office.folder / "out.xlsx")
    assert status == 2
    assert "t.csv, row 2" in err
    assert cure in err
