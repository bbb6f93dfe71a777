"""The page answers only its own requests, keeps files in its own folder, and has a form for every method."""

import json
import re
from random import Random

import pytest

from tests.methods.samples import SMALLEST_SAMPLES, built_sample
from tests.support import EXAMPLES, ROOT, reopen
from workbook_engine.app.desk import Desk
from workbook_engine.app.first_sheet import first_sheet
from workbook_engine.app.forms import ASKED_FIRST
from workbook_engine.app.words_page import PAGE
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


def test_every_form_is_short_at_first_and_takes_what_its_menus_offer(caller):
    forms = caller.open("/api/setup").json["methods"]
    assert [form["name"] for form in forms] == list(METHODS)
    for form, method in zip(forms, METHODS.values(), strict=True):
        first = [field["name"] for field in form["options"] if field["is_first"]]
        assert first == [method.options[0].name, *ASKED_FIRST.get(method.name, ())] and len(first) <= 6
        for fields, declared in ((form["options"], method.options), (form["template"], method.template_options)):
            choices = {field["name"]: field["choices"] for field in fields}
            for option in declared:
                for value, _ in choices.get(option.name, ()):
                    option.parse(value)


def test_the_scripts_ask_only_for_words_that_there_are():
    scripts = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "workbook_engine/app/static").glob("*.js"))
    asked = set(re.findall(r'say\("([\w-]+)"', scripts))
    assert len(asked) > 50 and asked - set(PAGE) == set()


def test_a_template_with_a_biomass_does_not_get_the_papers_terminal_f(caller):
    made = caller.ask("template", method="vpa", values={"biomass": True, "year_rows": "6", "ages": "1-3"})
    assert reopen(caller.page.config["DESK"].path(made["file"]["ticket"])).choice("terminal") == "recent-mean"


@pytest.mark.parametrize(
    ("values", "field"),
    [({"year": "1993", "iterations": "many"}, "iterations"), ({}, "year"), ({"year": "1880"}, "year")],
)
def test_a_refusal_names_its_field(caller, values, field):
    tables = {
        name: [caller.upload(path.name, path.read_bytes())] for name, path in (("counts", LANDINGS), ("key", KEY))
    }
    refusal = caller.ask("build", method="iterate", values=values, tables=tables)
    assert refusal["field"] in (field, "counts")
    assert "--" not in refusal["error"]
    assert str(caller.page.config["DESK"].folder) not in refusal["error"]


@pytest.mark.exhaustive
def test_the_markets_files_are_pooled_for_one_species_and_an_alias_holds_for_all(caller):
    def dropped(name, *rows, **reading):
        return caller.upload(name, "\n".join(rows).encode()) | {"reading": reading}

    heading = "年,魚種,銘柄,尾数"
    counts = [
        dropped(
            "水揚_東港.csv", heading, "2020,ヒラメ,小,100", "2020,ヒラメ,大,20", "2020,アナゴ,,999", alias=["ソゲ=小"]
        ),
        dropped("水揚_西浜.csv", heading, "2020,ヒラメ,ソゲ,30", "2020,ヒラメ,大,4"),
        dropped("支所.csv", "年,市場,銘柄,尾数", "2020,南浦,小,7", "2020,南浦,大,1"),
    ]
    tables = {"counts": counts, "key": [dropped("組成.csv", "銘柄,1,2", "ソゲ,0.9,0.2", "大,0.1,0.8")]}
    assert caller.ask("read", **counts[0], kind="counts")["names"]["species"] == ["アナゴ", "ヒラメ"]
    made = caller.ask("build", method="iterate", values={"species": "ヒラメ", "iterations": "2"}, tables=tables)
    case = reopen(caller.page.config["DESK"].path(made["file"]["ticket"]))
    assert case.inputs["landed"].tolist() == [137, 25]
    of_one_species = caller.ask(
        "build",
        method="iterate",
        values={"iterations": "2"},
        tables=tables | {"counts": [counts[1] | {"reading": counts[0]["reading"]}, counts[2]]},
    )
    assert reopen(caller.page.config["DESK"].path(of_one_species["file"]["ticket"])).inputs["landed"].tolist() == [
        37,
        5,
    ]
    assert "row 4: this row has no grade" in caller.ask("build", method="iterate", tables=tables)["error"]


@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
def test_the_first_sheet_of_every_method_is_shown_with_all_its_charts(method, sample):
    layout = built_sample(method, sample, "ja").layout
    parts = first_sheet(layout.first, "ja")
    parts += [inner for part in parts for cell in part.get("cells", ()) for inner in cell]
    charts = [part for part in parts if part["kind"] == "chart"]
    assert "table" in {part["kind"] for part in parts}
    assert len(charts) == len(layout.book.pages[0].charts)
    assert all(any(any(series["y"]) for series in chart["series"]) for chart in charts)
    json.dumps(parts, allow_nan=False)


def test_a_chart_has_the_workbooks_figures():
    layout = built_sample("iterate", "typed key", "ja").layout
    ((_, (chart,)),) = [part["cells"] for part in first_sheet(layout.first, "ja") if part["kind"] == "row"]
    drawn = [fish for fish in chart["series"][0]["y"] if fish]
    assert drawn == pytest.approx(layout.answer.values.tolist())
