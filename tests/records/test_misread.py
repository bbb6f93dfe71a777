"""The tables of `misread/`, each of which has the fault of a real office's table."""

import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest

import workbook_engine
from workbook_engine.building.read_command import understood
from workbook_engine.errors import InputError

FOLDER = Path(__file__).with_name("misread")


def file(code):
    return min(FOLDER.glob(f"{code}*"), key=lambda path: (not path.name.startswith(f"{code}_"), "_key." in path.name))


def read(code, kind="counts", **options):
    table = understood(kind, file(code), **options)
    return table.frame, [warning.code for warning in table.warnings]


def refusal(code, kind):
    with pytest.raises(InputError) as caught:
        read(code, kind)
    return str(caught.value)


@pytest.fixture
def build(tmp_path):
    return lambda method, **options: workbook_engine.build(method, output=tmp_path / "out.xlsx", lang="en", **options)


@pytest.mark.parametrize(
    ("code", "options", "first"),
    [
        ("a1_f", {}, 2019),
        ("a2", {"column": "fiscal_year=C", "year_start": 4}, 2017),
        ("a4", {}, 2019),
        ("h5", {}, 2019),
    ],
)
def test_january_of_a_fiscal_year_is_in_the_next(code, options, first):
    frame, warnings = read(code, **options)
    months = [(first + (month > 12) + (month > 24), (month - 1) % 12 + 1) for month in range(4, 28)]
    assert list(zip(frame["year"], frame["month"], strict=True)) == months
    assert (frame["weight_kg"][9], warnings) == (173, [])


@pytest.mark.parametrize(
    ("code", "options", "kg"),
    [
        ("a5", {}, 600),
        ("b2", {"range": "2:4"}, 1960),
        ("b3", {"column": "gear=@across"}, 3800),
        ("c1", {"column": ["market=A", "grade=B"]}, 410),
        ("c1", {}, 410),
        ("c2", {}, 73),
        ("e1", {}, 1960),
        ("e3", {}, 260),
        ("e4", {"column": "grade=@across"}, 150),
        ("e4", {}, 150),
    ],
)
def test_weights(code, options, kg):
    frame, warnings = read(code, **options)
    assert (frame["weight_kg"].sum(), warnings) == (kg, [])
    assert frame["count"].isna().all()
    assert "length_cm" not in frame


def test_titles_are_no_species():
    frame, _ = read("e4", column="grade=@across")
    assert (set(frame["grade"]), "species" in frame) == ({"アジ大", "アジ小", "サバ大"}, False)


def test_a_unit_above_the_range():
    assert read("b1", "catch", range="2:5")[0][0.0][0] == 50_000


@pytest.mark.parametrize(
    ("code", "options", "fish"),
    [("d1", {"column": "length_cm=B"}, 21), ("d1", {}, 21), ("d3", {}, 24), ("d3", {"class_width": 0.5}, 24)],
)
def test_a_mark_on_the_first_class_holds_for_all(code, options, fish):
    frame, warnings = read(code, **options)
    assert frame[["lower", "upper"]].to_numpy().tolist() == [[10 + i / 2, 10.5 + i / 2] for i in range(5)]
    assert (frame["count"].sum(), warnings) == (fish, [])


@pytest.mark.parametrize(
    ("code", "by", "fish"),
    [
        ("d2", ["month", "market"], {(5, "甲港"): 24, (6, "乙港"): 20, (7, "甲港"): 15}),
        ("h7", "year", {2019: 4, 2020: 3}),
        ("h8", "length_cm", {20: 5, 21: 8, 22: 4}),
        ("f3", "year", {2019: 187, 2020: 34}),
    ],
)
def test_samples(code, by, fish):
    frame, warnings = read(code)
    assert (frame.groupby(by, observed=True)["count"].sum().to_dict(), warnings) == (fish, [])


@pytest.mark.parametrize(
    ("code", "kind", "warnings"),
    [
        ("f2", "aged", ["age_gap", "not_aged"]),
        ("f4", "counts", ["length_kinds"]),
        ("i1", "counts", ["total_only"]),
        ("i2", "catch", []),
        ("i3", "counts", ["amounts_disagree"]),
    ],
)
def test_warnings(code, kind, warnings):
    assert read(code, kind)[1] == warnings


@pytest.mark.parametrize(("code", "ages"), [("h1", [0, 1, 2]), ("h2", [1, 2, 3])])
def test_text_without_a_separator(code, ages):
    frame, _ = read(code, "catch")
    assert list(frame) == ["year", *ages]
    assert frame.to_numpy().tolist() == [[2018, 50, 30, 15], [2019, 52, 31, 14], [2020, 48, 29, 16]]


def test_parameters_are_no_aged_fish(tmp_path):
    message = refusal("g1", "aged")
    assert "needs a column for length" in message
    assert "--" not in message
    for code in ("g1", "d3"):
        shutil.copy(file(code), tmp_path)
    assert "\n[[step]]" not in workbook_engine.init(tmp_path).project.read_text(encoding="utf-8")


def test_a_second_table_is_named_with_its_range(office):
    assert read("h6", "catch")[0][0.0].tolist() == [50, 52, 48, 47]
    uncommented = file("h6").read_text(encoding="utf-8").replace("# ", "")
    message = office.refusal(uncommented, "catch")
    assert "row 11: another table begins here (A11:E16)" in message
    assert "the figures in rows 13-16 are not read" in message
    assert "sheet of its own" not in message
    assert office.read(uncommented, "catch", range=shlex.split(message)[-1]).frame[0.0].tolist() == [50, 52, 48, 47]


@pytest.mark.exhaustive
def test_fiscal_years_in_a_batch(tmp_path):
    for name in ("a1_batch.toml", "a1_batch.csv", "a1_key.csv"):
        shutil.copy(FOLDER / name, tmp_path)
    ages = workbook_engine.batch(tmp_path / "a1_batch.toml").results["iterate"]["ages"]
    assert ages.groupby("period")["count"].sum().to_dict() == pytest.approx({"FY2019": 2400, "FY2020": 4800})


@pytest.mark.exhaustive
def test_figures_of_the_workbooks(build):
    assert build("raise", counts=file("e2"), landed_kg=1000).results["ages"]["count"].sum() == pytest.approx(
        8264, abs=0.5
    )
    keyed = build("age-length-key", counts=file("f1"), aged=file("f1"), column="market=cruise", market="S1")
    assert keyed.results["ages"]["count"].tolist() in ([20, 10], [20, 10, 0])
    assert "amounts_disagree" in [one.code for one in build("raise", counts=file("i3"), landed_kg=1000).warnings]
    with pytest.raises(InputError, match="2019, 2020"):
        build("catch-curve", counts=file("f3"))


def test_an_empty_last_year_gets_the_years_to_use(build):
    with pytest.raises(InputError, match="--years 2015-2019"):
        build("vpa", catch=file("h3"), m=0.4, terminal="recent-mean")


@pytest.mark.exhaustive
def test_ages_that_are_not_known_past_the_plus_group(build, tmp_path):
    build("vpa", catch=file("h4"), m=0.4, terminal="recent-mean", ages="0-3", plus_group=True)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    ((sheet, cells),) = book.defined_names["input_catch"].destinations
    assert [row[3].value for row in book[sheet][cells]][:5] == [70 + 40, 75 + 35, 65 + 45, 110, 105]


@pytest.mark.parametrize(
    ("code", "options", "by", "kg"),
    [
        ("r1", {}, "species", {"まあじ": 1_197_000, "むろあじ類": 210_000, "ぶり類": 725_000}),
        ("r2", {}, "species", {"まあじ": 1_197_000, "さわら": 31_000}),
        ("r3", {}, "market", {"北港": 145_000, "南港": 90_000}),
        ("r4", {}, "year", {2019: 670, 2020: 690, 2021: 640}),
        ("r5", {}, "year", {2019: 67_000, 2020: 69_000, 2021: 64_000}),
        ("s4", {"column": "species=@across"}, "month", {1: 17_000, 2: 25_000, 3: 20_000}),
        ("w2", {"range": "1:7"}, "year", {2019: 600, 2020: 900, 2021: 450, 2022: 900}),
        ("w2", {}, "gear", {"定置網": 2_850, "まき網": 26_000}),
    ],
)
def test_published_tables(code, options, by, kg):
    frame, warnings = read(code, **options)
    assert (frame.groupby(by, observed=True)["weight_kg"].sum().to_dict(), warnings) == (kg, [])


def test_what_published_tables_say_of_their_periods():
    assert set(read("r3")[0]["month"]) == set(range(1, 13))
    assert understood("counts", file("r4")).year_start == 4
    not_surveyed = understood("counts", file("r2"))
    assert not_surveyed.frame.query("species == 'さわら'")["year"].tolist() == [2019]
    assert not_surveyed.left_out[["reason", "year"]].to_numpy().tolist() == [["not_known", 2017], ["not_known", 2018]]
    provisional = understood("counts", file("r6"))
    assert (provisional.frame["count"].sum(), provisional.frame["year"].max()) == (3737, 2024)
    assert any("2024p are provisional" in note.en for note in provisional.notes)


def test_codes_are_no_amounts():
    frame, warnings = read("s3")
    assert (frame["count"].sum(), warnings) == (78, ["missing_code"])
    frame, warnings = read("s2")
    assert (frame["weight_kg"].isna().tolist(), warnings) == ([False, True, False, False], ["missing_code"])


@pytest.mark.parametrize(
    ("code", "kind", "rows"),
    [
        ("r7", "catch", [[2010, 170, 57, 7, 2], [2011, 178.5, 59.85, 7.35, 2.1]]),
        ("r7", "maturity", [[2010, 0, 0.5, 1, 1], [2011, 0, 0.5, 1, 1]]),
        ("r8", "catch", [[2020, 34, 29], [2021, 41, 25]]),
        ("r9", "index", [[2019, 12.5, 6.1, 2.2], [2020, 10.1, 7.4, 2.9]]),
        ("r10", "weight-at-age", [[2019, 0.09, 0.42, 0.98, 1.7], [2020, 0.095, 0.41, 1.01, 1.65]]),
    ],
)
def test_tables_of_an_assessment(code, kind, rows):
    frame, warnings = read(code, kind)
    assert (frame.to_numpy().tolist()[:2], warnings) == (rows, [])


def test_a_header_alone_has_no_rows():
    assert "has no rows" in refusal("r11", "index")


@pytest.mark.exhaustive
def test_fish_that_were_not_weighed_do_not_lower_the_weight(build):
    built = build("iterate", counts=file("s2"), key=FOLDER / "s2_key.csv")
    assert "missing_code" in [one.code for one in built.warnings]
    ages = built.results["ages"]
    assert ages["count"].sum() == pytest.approx(600)
    assert "weight_kg" not in ages or ages["weight_kg"].isna().all() or ages["weight_kg"].sum() == pytest.approx(600)


@pytest.mark.exhaustive
def test_a_stated_unit_raises_no_alarm(build):
    assert "catch_like_kg" not in [one.code for one in build("status", history=file("w1")).warnings]
