"""The command line, as a user meets it."""

import json
import os
import subprocess
import sys

import openpyxl
import pytest

from tests.support import EXAMPLES, padded_into, run_command, typed_into
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.text import default_language

SAGAMI = EXAMPLES / "sagami"
LANDINGS, KEY, SIZES = (SAGAMI / name for name in ("table3_landings.csv", "table3_key.csv", "table2_length_at_age.csv"))
BUILD = ["build", "iterate", "--iterations", "2"]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(folder, **files):
    for name, content in files.items():
        (folder / f"{name}.csv").write_text(content, encoding="utf-8")


def test_json_is_one_object_with_the_same_names_in_both_languages():
    printed = {}
    for lang in ("ja", "en"):
        status, out, _ = run_command(
            *BUILD, "--counts", LANDINGS, "--key", KEY, "--year", 1994, "-o", "out.xlsx", "--json", "--lang", lang
        )
        assert status == 0
        printed[lang] = json.loads(out, parse_constant=pytest.fail)
    assert list(printed["en"]) == [
        "method",
        "workbook",
        "results",
        "warnings",
        "check",
        "verdict",
        "paragraph",
        "cautions",
    ]
    assert printed["ja"]["results"] == printed["en"]["results"]
    assert list(printed["en"]["results"]["ages"][0]) == ["age", "count", "share", "converged", "low", "high"]
    assert [w["code"] for w in printed["ja"]["warnings"]] == [w["code"] for w in printed["en"]["warnings"]]
    assert printed["ja"]["warnings"] != printed["en"]["warnings"]
    assert printed["en"]["check"]["mismatches"] == 0


GOOD = {
    "counts": "grade,count\nS,10\nL,20\n",
    "key": "grade,1,2\nS,0.9,0.2\nL,0.1,0.8\n",
    "sizes": "age,mean_cm,sd_cm\n1,20,2\n2,30,3\n",
    "grades": "grade,min_cm,max_cm\nS,,24.9\nL,25,\n",
}
WITH_KEY = ["--counts", "counts.csv", "--key", "key.csv"]
WITH_SIZES = ["--counts", "counts.csv", "--length-at-age", "sizes.csv", "--grades", "grades.csv"]


@pytest.mark.parametrize(
    ("files", "flags", "named"),
    [
        ({"counts": "grade,count\nS,10\nL,-20\n"}, WITH_KEY, ["counts.csv", "row 3", "negative"]),
        ({"counts": "grade,count\nS,many\nL,20\n"}, WITH_KEY, ["counts.csv", "row 2", "many"]),
        ({"counts": "grade,count\nS,10\nXL,20\n"}, WITH_KEY, ["counts.csv", "row 3", "XL", "key.csv", "S, L"]),
        ({"sizes": "age,mean_cm,sd_cm\n1,20,2\n2,30,0\n"}, WITH_SIZES, ["sizes.csv", "C3", "above 0"]),
        ({"grades": "grade,min_cm,max_cm\nS,,27\nL,25,\n"}, WITH_SIZES, ["grades.csv", "row 3", "overlap"]),
        ({"grades": "grade,min_kg\nS,\nL,0.5\n"}, WITH_SIZES, ["--weight-a, --weight-b"]),
        ({"counts": "year,grade,count\n2001,S,1\n2002,S,2\n"}, WITH_KEY, ["2001", "2002", "--year", "batch"]),
        ({}, ["--counts", "absent.csv", "--key", "key.csv"], ["absent.csv", "no such file"]),
        ({}, ["--counts", "counts.csv"], ["--key", "--length-at-age"]),
        ({}, [*WITH_KEY, "--length-at-age", "sizes.csv"], ["not both"]),
        ({}, [*WITH_SIZES, "--key-rule", "density"], ["length classes"]),
        ({}, [*WITH_KEY, "--iterations", "1000000"], ["1,000,000", "1,000"]),
        ({}, [*WITH_KEY, "--iterations", "nan"], ["--iterations", "whole number"]),
        ({}, [*WITH_KEY, "--engine", "excel"], ["--engine", "formualizer"]),
    ],
)
def test_bad_input_exits_2_names_the_cause_and_keeps_the_output(tmp_path, files, flags, named):
    write(tmp_path, **GOOD | files)
    (tmp_path / "out.xlsx").write_bytes(b"as it was")
    before = set(tmp_path.iterdir())
    status, out, err = run_command(*BUILD, *flags, "-o", "out.xlsx")
    assert (status, out) == (2, "")
    assert [word for word in named if word not in err] == [], err
    assert (tmp_path / "out.xlsx").read_bytes() == b"as it was"
    assert set(tmp_path.iterdir()) == before


@pytest.mark.parametrize(
    ("output", "named"),
    [
        ("counts.csv/out.xlsx", "cannot be written"),
        ("folder.xlsx", "is a folder"),
        ("out.csv", ".xlsx"),
        ("kept.xlsx", "read-only"),
    ],
)
def test_an_unwritable_output_exits_2(tmp_path, output, named):
    write(tmp_path, **GOOD)
    (tmp_path / "folder.xlsx").mkdir()
    (tmp_path / "kept.xlsx").write_bytes(b"as it was")
    (tmp_path / "kept.xlsx").chmod(0o444)
    status, _, err = run_command(*BUILD, *WITH_KEY, "-o", output)
    assert status == 2
    assert named in err
    assert (tmp_path / "kept.xlsx").read_bytes() == b"as it was"


def test_a_file_that_excel_holds_open_is_left_alone(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "in use")

    write(tmp_path, **GOOD)
    (tmp_path / "out.xlsx").write_bytes(b"as it was")
    monkeypatch.setattr("pathlib.Path.replace", refuse)
    status, _, err = run_command(*BUILD, *WITH_KEY, "-o", "out.xlsx")
    assert status == 2
    assert "open in Excel" in err
    assert [path.name for path in tmp_path.iterdir() if path.suffix != ".csv"] == ["out.xlsx"]


def test_an_option_without_effect_is_pointed_out(tmp_path):
    write(tmp_path, **GOOD)
    status, _, err = run_command(*BUILD, *WITH_KEY, "--weight-a", "1e-5", "-o", "out.xlsx")
    assert status == 0
    assert "--weight-a has no effect" in err


def test_names_stay_text(tmp_path):
    write(tmp_path, counts="grade,count\n=1+1,10\n@x,20\n", key="grade,1,2\n=1+1,0.9,0.2\n@x,0.1,0.8\n")
    assert run_command(*BUILD, *WITH_KEY, "--title", "=2+2", "-o", "out.xlsx")[0] == 0
    cells = [cell for row in openpyxl.load_workbook("out.xlsx")["Input"].iter_rows() for cell in row]
    assert {cell.value: cell.data_type for cell in cells if cell.value in ("=1+1", "=2+2")} == {
        "=1+1": "s",
        "=2+2": "s",
    }


def test_a_template_is_typed_into_and_then_filled(tmp_path):
    write(tmp_path, **GOOD)
    assert (
        run_command("template", "iterate", "--classes", 4, "--ages", "1-3", "--iterations", 2, "-o", "empty.xlsx")[0]
        == 0
    )
    empty = open_workbook(tmp_path / "empty.xlsx").blank
    entries = {"grade": ["S", "L"], "landed": [99, 1], "key": [[0.9, 0.2], [0.1, 0.8]]}
    typed = typed_into(empty, padded_into(empty, entries), (tmp_path / "empty.xlsx").read_bytes())
    (tmp_path / "typed.xlsx").write_bytes(typed)

    def ages(*arguments):
        return json.loads(run_command(*arguments, "--json", "-o", "out.xlsx")[1])["results"]["ages"]

    assert sum(row["converged"] for row in ages("fill", "typed.xlsx")) == pytest.approx(100)
    assert ages("fill", "typed.xlsx", "--counts", "counts.csv") == ages(*BUILD, *WITH_KEY)
    assert ages("fill", "typed.xlsx", *WITH_SIZES) == ages(*BUILD, *WITH_SIZES)
    assert "inputs are never changed" in run_command("fill", "typed.xlsx", "-o", "typed.xlsx")[2]
    assert "not an option of iterate" in run_command("fill", "typed.xlsx", "--linf", 80, "-o", "out.xlsx")[2]


def in_a_new_process(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, env=os.environ | environment, check=False
    )


def test_a_cp932_console_shows_japanese_and_survives_other_letters(tmp_path):
    write(tmp_path, **GOOD | {"counts": "grade,count\n참조기,10\n"})
    done = in_a_new_process(
        "-m", "workbook_engine", *BUILD, *WITH_KEY, "-o", "out.xlsx", PYTHONIOENCODING="cp932", LC_ALL="ja_JP.UTF-8"
    )
    assert done.returncode == 2
    assert "銘柄" in done.stderr.decode("cp932")


@pytest.mark.parametrize("command", [[], ["build", "multi-cohort"], ["batch"]])
def test_help_imports_no_numeric_library(command):
    done = in_a_new_process(
        "-X", "importtime", "-m", "workbook_engine", *command, "--help", "--lang", "ja", PYTHONIOENCODING="cp932"
    )
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.decode("cp932").splitlines()}
    assert done.returncode == 0
    assert "ブック" in done.stdout.decode("cp932")
    assert "typer" in imported
    assert not imported & {"numpy", "pandas", "scipy", "openpyxl", "xlsxwriter", "formulas", "formualizer"}


@pytest.mark.parametrize(
    ("system", "expected"), [("Japanese_Japan", "ja"), ("ja_JP", "ja"), ("English_United States", "en"), (None, "en")]
)
def test_the_language_follows_the_locale(monkeypatch, system, expected):
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr("locale.getlocale", lambda: (system, None))
    assert default_language() == expected


def test_what_build_calls_a_note_is_a_note_in_the_audit():
    tables = ["--counts", LANDINGS, "--key", KEY]
    _, _, built = run_command("build", "series", *tables, "--months", "1997=5", "-o", "a.xlsx", "--lang", "en")
    _, _, audited = run_command("audit", "a.xlsx", "--lang", "en")
    assert "Note: In 1994" in built and "Note: In 1994" in audited
    (warning,) = (line for line in audited.splitlines() if "Warning" in line)
    assert "1997" in warning  # which ends in May
