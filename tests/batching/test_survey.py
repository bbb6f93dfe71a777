"""A survey knows each file of a folder, asks only what the files cannot tell, and writes a project from the answers."""

import random
import shutil
import tomllib

import pandas as pd
import pytest

import workbook_engine
from tests.batching.conftest import Office
from tests.support import EXAMPLES
from workbook_engine.batching.new_project.patterns import matches, patterns_for
from workbook_engine.batching.new_project.questions import Answers
from workbook_engine.batching.new_project.roles import recognised
from workbook_engine.batching.new_project.saving import save_project
from workbook_engine.batching.new_project.survey import survey
from workbook_engine.batching.new_project.toml_text import TomlWriter
from workbook_engine.batching.project.project_file import load_project

YEARS = range(2015, 2023)
WEIGHTS = "銘柄,平均体重(kg)\n小,0.4\n大,1.5\n"
MATURITY = "年齢,成熟率\n1,0\n2,0.5\n3,1\n"
AGED = "銘柄,1歳,2歳,3歳以上\n小,20,9,1\n大,0,12,18\n"


def landings(**labels):
    rows = [(year, month, grade, 100 + month) for year in YEARS for month in range(1, 13) for grade in "小大"]
    return pd.DataFrame(rows, columns=["年", "月", "銘柄", "水揚量(kg)"]).assign(**labels).to_csv(index=False)


def values_of(office):
    return tomllib.loads(office.project.read_text(encoding="utf-8"))


@pytest.fixture
def two_stocks(tmp_path):
    """Two graded species, of which only the bream has its tables."""
    office = Office(tmp_path)
    office.write("水揚_東港.csv", landings(市場="東港", 魚種="マダイ"))
    office.write("水揚_西浜.csv", landings(市場="西浜", 魚種="ヒラメ"))
    for name, text in (("査定", AGED), ("体重", WEIGHTS), ("成熟", MATURITY)):
        office.write(f"マダイ{name}.csv", text)
    return office


@pytest.mark.parametrize(
    ("name", "text", "role"),
    [
        ("a.csv", AGED, "aged"),
        ("a.csv", "銘柄,1歳,2歳\n小,0.9,0.2\n大,0.1,0.8\n", "key"),
        ("a.csv", "年,銘柄,年齢\n2020,小,1\n2020,小,1\n2020,大,3\n2021,大,2\n", "aged"),
        ("a.csv", "year,grade,age,count\n2020,S,1,12\n2020,S,2,3\n2020,L,2,5\n2020,L,3,9\n", "aged"),
        ("a.csv", "採集日,尾叉長(mm),年齢\n2020/5/1,210,1\n2020/5/1,215,1\n2020/6/3,330,3\n", "aged"),
        ("a.csv", "放流年度,放流尾数(万尾),混入率(%)\n2019,88,16.1\n2020,86,9.5\n2021,80,12\n", "releases"),
        ("a.csv", "年,CPUE(kg/隻日)\n2019,5.5\n2020,6.1\n2021,5.1\n", "index"),
        ("a.csv", "年度,資源量指標値\n2019,1.1\n2020,0.9\n2021,1.0\n", "index"),
        ("a.csv", "年,漁業(t),遊漁(t)\n2019,55,70\n2020,61,82\n2021,51,66\n", "total-catch"),
        ("a.csv", "年,漁獲量(t),CPUE\n2019,55,7.0\n2020,61,8.2\n2021,51,6.6\n", "history"),
        ("a.csv", "年,月,魚種,漁獲量(kg)\n2019,1,イサキ,55\n2019,2,イサキ,61\n", "weights"),
        ("a.csv", "年,銘柄,尾数\n2019,小,55\n2019,大,61\n2020,小,5\n2020,大,6\n", "landings"),
        ("a.csv", WEIGHTS, "grades"),
        ("a.csv", "年齢,1歳,2歳,3歳以上\n成熟率,0,0.5,1\n", "maturity"),
    ],
)
def test_a_table_is_known_by_its_contents(tmp_path, name, text, role):
    (tmp_path / name).write_text(text, encoding="cp932")
    assert recognised(tmp_path / name, name).role == role


@pytest.mark.exhaustive
def test_the_offices_folder_raises_three_questions_and_then_none(tmp_path):
    folder = shutil.copytree(EXAMPLES / "office/records", tmp_path / "records")
    found = survey(folder)
    assert {stock.species: stock.method for stock in found.stocks} == {
        "マダイ": "assessment",
        **dict.fromkeys(["イサキ", "イセエビ", "サワラ"], "status"),
    }
    m, grade, gap = found.questions
    assert (m.kind, grade.subject, grade.suggested) == ("m", "豆", "小小") and "南浦" in gap.text.ja
    save_project(survey(folder, Answers(replies={m.key: "０．２２", grade.key: "小小", gap.key: "休場"})), "ja")
    written = (folder / "project.toml").read_bytes()
    shutil.copytree(EXAMPLES / "office/next_year", folder, dirs_exist_ok=True)
    found = survey(folder)
    assert found.questions == [] and save_project(found, "ja").read_bytes() == written
    assert len(load_project(folder / "project.toml", None, None, None).files()) == len(found.files) == 16


def test_a_table_that_may_be_either_stocks_is_asked_about(two_stocks):
    two_stocks.write("重さ.csv", WEIGHTS)
    found = survey(two_stocks.folder)
    assert [question.key for question in found.questions] == ["species:重さ.csv", "m:マダイ"]
    found = survey(two_stocks.folder, Answers(replies={"species:重さ.csv": "ヒラメ"}))
    assert next(stock for stock in found.stocks if stock.species == "ヒラメ").lacks.en == (
        "aged fish or a key, maturity at age"
    )


def test_a_stock_that_gains_its_tables_gains_an_assessment_and_not_the_others_m(two_stocks):
    save_project(survey(two_stocks.folder, Answers(replies={"m:マダイ": "0.2"})), "ja")
    two_stocks.change("project.toml", 'method = "status"', 'method = "status"\ntrend_years = 4')
    two_stocks.write("他.csv", "年,月,市場,魚種,水揚量(kg)\n" + "".join(f"{year},1,東港,イサキ,5\n" for year in YEARS))
    for name, text in (("査定", AGED), ("体重", WEIGHTS), ("成熟", MATURITY)):
        two_stocks.write(f"ヒラメ{name}.csv", text)
    assert [question.key for question in survey(two_stocks.folder).questions] == ["m:ヒラメ"]
    save_project(survey(two_stocks.folder, Answers(replies={"m:ヒラメ": "0.3"})), "ja")
    assessment, status = values_of(two_stocks)["step"]
    assert "m" not in assessment and {when["species"]: when["m"] for when in assessment["when"]} == {
        "マダイ": 0.2,
        "ヒラメ": 0.3,
    }
    assert status["trend_years"] == 4 and set(status["except_species"]) == {"マダイ", "ヒラメ"}
    assert (two_stocks.folder / "project.toml.1.bak").is_file()


def test_a_role_can_be_changed_and_changed_back(two_stocks):
    two_stocks.write("マダイ_年別.csv", "年,値\n" + "".join(f"{year},{year % 7 + 1}\n" for year in YEARS))
    save_project(survey(two_stocks.folder, Answers({"マダイ_年別.csv": "index"}, replies={"m:": "0.2"})), "ja")
    assert matches(values_of(two_stocks)["step"][0]["index"], "マダイ_年別.csv")
    save_project(survey(two_stocks.folder, Answers({"マダイ_年別.csv": "unused"})), "ja")
    values = values_of(two_stocks)
    assert (
        values["unused"] == ["マダイ_年別.csv"] and "index" not in values["step"][0] and values["step"][0]["m"] == 0.2
    )


@pytest.mark.parametrize("split", ["market", "species"])
def test_files_that_only_their_names_tell_apart_are_never_added_up_unasked(tmp_path, split):
    office = Office(tmp_path)
    for name in ("甲水揚", "乙水揚"):
        office.write(f"{name}.csv", landings())
    (question,) = survey(tmp_path).questions
    assert "no_step" in {warning.code for warning in workbook_engine.init(tmp_path, tmp_path / "first.toml").warnings}
    save_project(survey(tmp_path, Answers(replies={question.key: split})), "ja")
    assert {records[split] for records in values_of(office)["records"]} == {"甲", "乙"}
    assert survey(tmp_path).questions == []


def test_a_project_written_by_hand_keeps_its_steps(built):
    before = values_of(built)
    built.write("extra.csv", "date,market,length_cm,count\n2021-06-01,A,20,1\n2021-06-01,A,30,2\n")
    save_project(survey(built.folder, Answers({"extra.csv": "measurements"})), "en")
    after = values_of(built)
    assert after["step"] == before["step"] and after["records"][0]["files"] == ["records/*.csv", "extra.csv"]


@pytest.mark.parametrize(
    ("own", "next_years"),
    [
        (["水揚_東港.xlsx", "水揚_西浜.xlsx"], "水揚_北浦_追加.xlsx"),
        (["年齢査定.csv"], "年齢査定_2024.csv"),
        (["H30水揚.csv", "R1水揚.csv"], "R6水揚.csv"),
        (["令和元年度_東港.xlsx"], "令和6年度_東港.xlsx"),
        (["landings/2022/a.csv", "landings/2023/a.csv"], "landings/2024/a.csv"),
        (["2022.csv", "2023.csv"], "2024.csv"),
    ],
)
def test_patterns_take_next_years_file_and_no_other_table(own, next_years):
    others = ["成熟率.csv", "CPUE.xlsx", "landings/notes.csv"]
    patterns = patterns_for(own, others)
    taken = [
        name for name in (*own, next_years, *others, "総漁獲量.csv") if any(matches(one, name) for one in patterns)
    ]
    assert taken == [*own, next_years]


def test_patterns_always_take_their_own_files_and_none_of_the_others():
    draw = random.Random(3)
    words = ["水揚", "東港", "R5", "2023", "_", "-", " ", "(2)", "[a]", "cpue", "年度"]
    for _ in range(300):
        folders = ["", "", "記録/", "2023/", "../R5/"]
        names = {draw.choice(folders) + "".join(draw.choices(words, k=draw.randint(1, 4))) + ".csv" for _ in range(6)}
        own = draw.sample(sorted(names), draw.randint(1, len(names)))
        patterns = patterns_for(own, names - set(own))
        assert {name for name in names if any(matches(one, name) for one in patterns)} == set(own)


def test_any_values_come_back_from_their_toml():
    values = {
        "title": 'a "b" \\ \n\x7f',
        "market_alias": {"東 港": "東港"},
        "alias": {"豆": "小小"},
        "step": [{"method": "series", "key": {"file": "a.xlsx", "sheet": "1"}, "when": [{"from": 2020, "m": [1e-5]}]}],
    }
    assert tomllib.loads(TomlWriter("ja").whole(values)) == values


@pytest.mark.exhaustive
def test_another_species_index_that_a_pattern_finds_is_never_mixed_in(tmp_path):
    office = Office(tmp_path)
    rows = [(year, name, 100 + year % 7) for year in YEARS for name in ("イサキ", "サワラ")]
    office.write("漁獲.csv", pd.DataFrame(rows, columns=["年", "魚種", "漁獲量(kg)"]).to_csv(index=False))
    rising = "年,CPUE\n" + "".join(f"{year},{year - 2010}\n" for year in YEARS)
    office.write("CPUE.csv", rising)
    save_project(survey(tmp_path, Answers(species={"CPUE.csv": "イサキ"})), "ja")
    office.write("CPUE_サワラ.csv", "年,CPUE\n" + "".join(f"{year},{2030 - year}\n" for year in (*YEARS, 2023)))
    outcome = office.run()
    assert outcome.stocks["trend"][0] == "increasing"
    assert "CPUE_サワラ.csv" in outcome.warnings.query("code == 'file_unused'")["message"].item()
    save_project(survey(tmp_path), "ja")
    assert office.run().stocks["trend"].tolist() == ["increasing", "decreasing"]


def test_how_to_read_a_file_is_answered_and_holds_for_next_years(two_stocks):
    two_stocks.write(
        "水揚_北浦.csv", "年,月,市場,魚種,銘柄,水揚量\n" + "".join(f"{year},1,北浦,マダイ,小,2\n" for year in YEARS)
    )
    reading = {"水揚_北浦.csv": {"weight_unit": ["t"]}, "マダイ体重.csv": {"encoding": ["utf-8"]}}
    save_project(survey(two_stocks.folder, Answers(replies={"m:": "0.2"}, reading=reading)), "ja")
    assert values_of(two_stocks)["step"][0]["grades"] == {"file": "マダイ体重.csv", "encoding": "utf-8"}
    two_stocks.write("水揚_北浦_2023.csv", "年,月,市場,魚種,銘柄,水揚量\n2023,1,北浦,マダイ,小,3\n")
    two_stocks.write("マダイCPUE.csv", "年,CPUE\n2019,5.5\n2020,6.1\n2021,5.1\n")
    found = survey(two_stocks.folder)
    assert found.coverage["マダイ"].amounts["北浦", 2023, 1] == 3000
    step = load_project(save_project(found, "ja"), None, None, None).steps["assessment"]
    assert "index" in step.options and step.options["grades"].reading.encoding == "utf-8"


def test_one_file_of_a_pattern_written_by_hand_gets_its_own_reading(built):
    built.write("records/b.csv", "date,market,length,count\n2021-06-01,A,200,1\n2021-06-01,A,300,2\n")
    save_project(survey(built.folder, Answers(reading={"records/b.csv": {"length_unit": ["mm"]}})), "en")
    files = load_project(built.project, None, None, None).records["records"]
    assert [(file.name, file.reading.length_unit) for file in files] == [
        ("records/a.csv", None),
        ("records/b.csv", "mm"),
    ]


def test_the_project_may_go_into_a_folder_that_is_not_there_yet(two_stocks, tmp_path_factory):
    path = tmp_path_factory.mktemp("elsewhere") / "new/reports/project.toml"
    outcome = workbook_engine.init(two_stocks.folder, path, m=0.2)
    assert outcome.warnings == () and len(load_project(path, None, None, None).files()) == 5


def test_no_pattern_reaches_into_a_folder_beside_the_surveyed_one():
    (pattern,) = patterns_for(["../records2024/a.csv"], [], root="../records2024")
    assert not matches(pattern, "../records2023/a.csv")


@pytest.mark.parametrize(("first", "last", "year_start"), [(3, -9, 4), (3, -4, 1), (0, None, 1), (0, -9, 1)])
def test_records_from_april_to_march_go_by_fiscal_years(tmp_path, first, last, year_start):
    months = [(year, month, "イサキ", 100) for year in YEARS for month in range(1, 13)][first:last]
    Office(tmp_path).write(
        "a.csv", pd.DataFrame(months, columns=["年", "月", "魚種", "水揚量(kg)"]).to_csv(index=False)
    )
    assert survey(tmp_path).year_start == year_start
