"""`init` and `batch` from the command line."""

import json
import re
import shutil
import tomllib

import pytest

import workbook_engine
from tests.support import EXAMPLES, run_command
from workbook_engine.batching.project.project_file import load_project


@pytest.mark.exhaustive
def test_exit_status_and_words(built):
    built.change("records/a.csv", "A,20,10", "A,20,12")
    status, out, _ = run_command("batch", built.project)
    assert status == 0 and "1 built, 2 unchanged" in out
    assert re.search(r"slice_2019_A.xlsx *\| age=1 \| count +\| +10 \| +12", out)
    built.change("project.toml", "linf = 60", "")
    status, out, err = run_command("batch", built.project, "--jobs", "1", "--lang", "ja")
    assert status == 1 and "失敗 3" in out and err.count("slice には linf が必要です") == 1
    for arguments in ([built.project, "--jobs", "0"], [built.folder], [built.folder / "none.toml"]):
        status, _, err = run_command("batch", *arguments)
        assert status == 2 and err.startswith("Error: ")


def test_json_is_one_object(built):
    status, out, _ = run_command("batch", built.project, "--json")
    printed = json.loads(out)
    assert status == 0 and printed["ok"] and printed["summary"] == str(built.output / "summary.xlsx")
    assert printed["results"]["slice"]["ages"][0] | {"share": None} == {
        "period": "2019",
        "year": 2019,
        "market": "A",
        "species": "",
        "age": 1,
        "count": 10,
        "share": None,
        "workbook": "slice/slice_2019_A.xlsx",
    }


@pytest.mark.exhaustive
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_init_writes_a_project_that_runs(tmp_path, lang):
    (tmp_path / "records").mkdir()
    (tmp_path / "records/2019.csv").write_bytes("水揚日,銘柄,尾数\nR1.5.1,小,3\nR1.5.2,大,4\n".encode("cp932"))
    (tmp_path / "key.csv").write_text("grade,1,2\n小,1,0\n大,0,1\n", encoding="utf-8")
    (tmp_path / "memo.txt").write_text("ring the market\non Monday", encoding="utf-8")
    status, _, err = run_command("init", tmp_path, "--lang", lang)
    written = (tmp_path / "project.toml").read_text(encoding="utf-8")
    assert status == 0 and "memo.txt" in err and "memo.txt" in written
    assert tomllib.loads(written)["records"] == [{"name": "landings", "files": ["records/*.csv"]}]
    outcome = workbook_engine.batch(tmp_path / "project.toml")
    assert outcome.lang == lang and list(outcome.results["iterate"]["ages"]["count"]) == [3, 4]
    assert run_command("init", tmp_path)[0] == 2
    assert (tmp_path / "project.toml").read_text(encoding="utf-8") == written
    assert len(workbook_engine.init(tmp_path, tmp_path / "second.toml").files) == 3  # none from the output folder


@pytest.mark.parametrize(
    ("example", "kinds"),
    [
        (
            "sagami",
            {
                "table1_grades": "grades",
                "table2_length_at_age": "length-at-age",
                "table3_key": "key",
                "table3_landings": "landings",
                "table4_lengths_1993": "measurements",
            },
        ),
        ("croaker", {"table2_aged": "aged", "table3_lengths": "measurements"}),
        ("yellowfin", {"table7_catch_at_age": "catch", "table11_effort": "effort"}),
        ("chain", {"synthetic_landings": "weights", "synthetic_lengths": "measurements", "synthetic_effort": "effort"}),
    ],
)
def test_init_tells_tables_apart_and_its_commented_steps_are_sound(tmp_path, example, kinds):
    for name in kinds:
        shutil.copy(EXAMPLES / example / f"{name}.csv", tmp_path)
    outcome = workbook_engine.init(tmp_path)
    assert dict(zip(outcome.files["file"].str.removesuffix(".csv"), outcome.files["kind"], strict=True)) == kinds
    text = outcome.project.read_text(encoding="utf-8").partition("# [[step.when]]")[0]
    outcome.project.write_text(re.sub(r"(?m)^# (?=\[\[step|\w+ = )", "", text), encoding="utf-8")
    assert load_project(outcome.project, None, None, None).steps


def test_init_names_grades_that_the_key_lacks_and_a_choice_that_it_made(tmp_path):
    shutil.copytree(EXAMPLES / "sagami-batch/records", tmp_path / "records")
    shutil.copy(EXAMPLES / "sagami-batch/key.csv", tmp_path)
    shutil.copy(tmp_path / "key.csv", tmp_path / "old_key.csv")
    warning, several = workbook_engine.init(tmp_path).warnings
    assert "key.csv, old_key.csv. The first was taken" in several.message
    assert warning.code == "unknown_grades" and "ﾄｸﾀﾞｲ" in warning.message and "大々" not in warning.message


def test_init_refuses_a_folder_without_tables(tmp_path):
    for folder, message in ((tmp_path, "no file here"), (tmp_path / "none", "no such folder")):
        status, _, err = run_command("init", folder)
        assert status == 2 and message in err
    assert not list(tmp_path.iterdir())
