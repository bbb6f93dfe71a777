"""Who is answered, where files go, and what the forms hold."""

import io
import re
import shutil
from random import Random

import openpyxl
import pytest

import workbook_engine
from tests.methods.samples import SMALLEST_SAMPLES, options_of
from tests.support import EXAMPLES
from workbook_engine.app.desk import Desk
from workbook_engine.app.making import shown
from workbook_engine.frame.registry import METHODS

LANDINGS, KEY = (EXAMPLES / "sagami" / name for name in ("table3_landings.csv", "table3_key.csv"))


def test_every_route_needs_the_token_the_host_and_the_origin(caller):
    strangers = [
        {"token": None},
        {"token": "the-tokeN"},
        {"token": "鍵"},
        {"host": "localhost:5555"},
        {"host": "127.0.0.1:5556"},
        {"headers": {"Origin": "http://example.test"}},
        {"headers": {"Origin": "null"}},
    ]
    for rule in caller.page.url_map.iter_rules():
        path, method = re.sub("<.*>", "page.css", rule.rule), "POST" if "POST" in rule.methods else "GET"
        assert {caller.open(path, method, **stranger).status_code for stranger in strangers} == {403}, path
    assert caller.open("/", headers={"Origin": "http://127.0.0.1:5555"}).status_code == 200


def test_any_name_stays_inside_the_pages_folder(caller):
    desk, random = caller.page.config["DESK"], Random(1)
    pieces = ["..", "/", "\\", "C:", "CON", ".", " ", "a?b", "\0", "水揚", ".csv", "x" * 300, "<b>"]
    for name in ["../../a.csv", "..", *("".join(random.choices(pieces, k=random.randint(1, 6))) for _ in range(100))]:
        path = desk.path(caller.upload(name, b"1")["ticket"])
        assert (path.resolve().parent.parent, path.read_bytes()) == (desk.folder.resolve(), b"1"), name
    assert caller.upload("..\\マダイ 2024.csv", b"1")["name"] == "マダイ 2024.csv"


def test_a_file_past_the_limit_is_refused(caller):
    caller.page.config["MAX_CONTENT_LENGTH"] = 10
    assert "is over" in caller.upload("a.csv", b"0" * 11)["error"]


def test_a_table_is_only_ever_a_dropped_file(caller):
    assert caller.ask("read", ticket=str(KEY), kind="key")["error"] == "Choose the file again."
    assert "needs" in caller.ask("build", method="iterate", values={"counts": str(LANDINGS), "key": str(KEY)})["error"]
    assert caller.ask("build", method="raise", values={"effort": str(KEY)})["field"] == "effort"


def test_files_of_a_run_that_was_killed_go_at_the_next_start(tmp_path):
    killed, running = Desk(tmp_path), Desk(tmp_path)
    killed._lock.release()
    (killed.folder / "in-use").touch()
    with Desk(tmp_path):
        assert (killed.folder.exists(), running.folder.exists()) == (False, True)
    assert list(tmp_path.iterdir()) == [running.folder]


def test_every_method_has_a_form_with_no_flag_in_it(caller):
    methods = caller.open("/api/setup", query={"lang": "ja"}).json["methods"]
    assert [method["name"] for method in methods] == list(METHODS)
    labels = [option["label"] for method in methods for option in (*method["options"], *method["template"])]
    assert [label for label in labels if not label or "--" in label] == []


@pytest.mark.parametrize(
    ("values", "field"),
    [({"year": "1993", "iterations": "many"}, "iterations"), ({}, "year"), ({"year": "1880"}, "year")],
)
def test_a_refusal_names_its_field(caller, values, field):
    tables = {name: caller.upload(path.name, path.read_bytes()) for name, path in (("counts", LANDINGS), ("key", KEY))}
    refusal = caller.ask("build", method="iterate", values=values, tables=tables)
    assert refusal["field"] in (field, "counts")
    assert "--" not in refusal["error"]
    assert str(caller.page.config["DESK"].folder) not in refusal["error"]


def test_the_example_is_table_5(caller):
    made = caller.ask("example")
    row = next(row for row in made["tables"][0]["rows"] if row[0] == "1993")
    assert "2,204" in row
    assert [round(series["y"][0]) for series in made["chart"]["series"]][4] == 2204
    content = caller.open(f"/api/files/{made['file']['ticket']}").data
    assert openpyxl.load_workbook(io.BytesIO(content), read_only=True).sheetnames[0] == "Results"


@pytest.mark.exhaustive
@pytest.mark.parametrize("method", METHODS)
def test_the_first_sheet_of_every_method_can_be_shown(caller, method, tmp_path):
    outcome = workbook_engine.build(method, tmp_path / "a.xlsx", **options_of(method, dict(SMALLEST_SAMPLES)[method]))
    with caller.page.test_request_context():
        made = shown(outcome)
    assert made["tables"]
    assert any(value for series in made["chart"]["series"] for value in series["y"])


def test_a_project_that_cannot_be_followed_is_not_saved_and_an_old_one_is_kept(caller, tmp_path):
    folder = shutil.copytree(EXAMPLES / "sagami-batch", tmp_path / "記録", ignore=shutil.ignore_patterns("output*"))
    before = (folder / "project.toml").read_bytes()
    project = caller.ask("project", folder=str(folder))["project"]
    refusal = caller.ask("batch", folder=str(folder), project=project | {"year_start": 13})
    assert refusal["error"].startswith("project.toml")
    assert (folder / "project.toml").read_bytes() == before

    caller.ask("batch", folder=str(folder), project=project | {"title": "new"})
    caller.ask("cancel")
    caller.page.config["RUN"].thread.join()
    assert (folder / "project.toml.1.bak").read_bytes() == before
    assert caller.ask("project", folder=str(folder))["project"] == project | {"title": "new"}
    assert caller.ask("folders")["recent"] == [str(folder)]


def test_a_folder_with_a_project_opens_without_doubts_and_every_table_can_be_chosen(caller, tmp_path):
    folder = shutil.copytree(EXAMPLES / "chain", tmp_path / "chain", ignore=shutil.ignore_patterns("output*"))
    opened = caller.ask("project", folder=str(folder))
    assert opened["warnings"] == []
    assert sorted(opened["files"]) == sorted(path.name for path in folder.glob("*.csv"))
    (folder / "project.toml").unlink()
    assert [text.partition(",")[0] for text in caller.ask("project", folder=str(folder))["warnings"]] == [
        "true_recruits.csv"
    ]
