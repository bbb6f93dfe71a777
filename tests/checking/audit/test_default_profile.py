"""Workbooks are edited, and then opened and saved by LibreOffice as it is installed on a Japanese machine.

With its default profile it keeps the saved values, and works out only the formulas that have none.
"""

import re

import pytest

from tests.checking.audit.places import area, at, cell, sample, where
from tests.checking.audit.test_rows import pasted_as_values, with_a_year
from tests.editing import Editor
from tests.methods.samples import SMALLEST_SAMPLES
from tests.support import LIBREOFFICE, ROOT
from workbook_engine import audit, fill
from workbook_engine.building.build_command import as_bytes
from workbook_engine.reopening.opened_workbook import open_workbook
from workbook_engine.xlsx.engines import with_libreoffice

pytestmark = LIBREOFFICE

FIXTURES = ROOT / "tests" / "fixtures"
RELEASED = [
    "workbooks-format-1/iterate-1.xlsx",
    "workbooks-format-2/iterate-typed-key.xlsx",
    "workbooks-format-2/vpa-biomass.xlsx",
]
ACCEPTED = [("ja", "１０歳以上", 10), ("ja", "８＋", 8), ("ja", "8 +", 8), ("ja", " 8 歳以上", 8), ("en", "8 +", 8)]
REFUSED = [("ja", "8+ "), ("ja", "八歳以上"), ("ja", "8以上"), ("ja", "+"), ("en", "8歳以上")]
MISREAD = [
    ("ja", "８　+"),
    ("ja", "８ 歳以上"),
]  # by LibreOffice, which makes nothing of the first, and 80 of the second
FORECAST = next(pair for pair in SMALLEST_SAMPLES if pair[0] == "forecast")


def editor_of(lang="en", *which):
    return Editor(as_bytes(sample(lang, *which)))


def to_be_recalculated(editor):
    """Drop the saved values, as typing into the workbook would have renewed them."""
    for part in editor.sheets.values():
        editor.parts[part] = re.sub(r"</f><v[^>]*>[^<]*</v>", "</f>", editor.parts[part])
    return editor


def with_oldest_age(lang, spelling):
    return to_be_recalculated(editor_of(lang).enter(*at("age", 2, layout=sample(lang)), spelling))


def edits():
    for name in RELEASED:
        yield name, Editor((FIXTURES / name).read_bytes())
    for lang in ("en", "ja"):
        yield lang, editor_of(lang)
    for lang, spelling, *_ in [*ACCEPTED, *REFUSED, *MISREAD]:
        yield (lang, spelling), with_oldest_age(lang, spelling)
    released = FIXTURES / "workbook-format-2.xlsx"
    ages = area("age", open_workbook(released).blank)
    yield "released age", to_be_recalculated(Editor(released.read_bytes()).enter(ages.sheet, ages.last.a1, "１０＋"))
    yield "retyped", to_be_recalculated(editor_of().enter(*at("landed", 0), 240))
    yield "pasted", pasted_as_values(editor_of(), "Results")
    yield "year", to_be_recalculated(with_a_year(5))
    last_multiplier = area("beta", sample("en", *FORECAST)).bottom + 1
    yield "deleted", to_be_recalculated(editor_of("en", *FORECAST).shift("Input", "rows", last_multiplier, -1))


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """Return the path of each edited workbook after one launch of LibreOffice."""
    folder = tmp_path_factory.mktemp("default-profile")
    editors = dict(edits())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(with_libreoffice, "_SETTINGS", [])
        patch.setenv("LC_ALL", "ja_JP.UTF-8")  # in which alone it reads wide digits as a number
        contents = with_libreoffice.convert([editor.as_bytes() for editor in editors.values()], "xlsx", threads=True)
    paths = {name: folder / f"{number}.xlsx" for number, name in enumerate(editors)}
    for path, content in zip(paths.values(), contents, strict=True):
        path.write_bytes(content)
    return paths


@pytest.mark.parametrize("name", [*RELEASED, "en", "ja"])
def test_a_plain_save_gives_no_finding(saved, name):
    assert where(audit(saved[name])) == []


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_a_plain_save_keeps_the_record_and_alters_nothing(saved, lang):
    assert audit(saved[lang]).changed_inputs == ()


def saved_verdict(path, lang):
    place = cell(sample(lang).first.verdict, layout=sample(lang))
    return open_workbook(path).package.cells(place.sheet).values[place.row, place.column].strip()


@pytest.mark.parametrize(("lang", "spelling", "age"), ACCEPTED)
def test_a_plus_group_that_the_sheet_accepts_is_read_the_same_way(saved, tmp_path, lang, spelling, age):
    result = audit(saved[lang, spelling])
    assert where(result) == []
    assert result.verdict.message == saved_verdict(saved[lang, spelling], lang)
    assert fill(saved[lang, spelling], tmp_path / "out.xlsx").results["ages"]["age"].tolist() == [1, 2, age]


@pytest.mark.parametrize(("lang", "spelling"), REFUSED)
def test_one_that_the_sheet_refuses_is_bad_input(saved, lang, spelling):
    assert saved_verdict(saved[lang, spelling], lang).startswith(("使用不可", "Do not use"))
    assert where(audit(saved[lang, spelling])) == [("bad_input", *at("age", 2, layout=sample(lang)))]


def test_a_plus_group_in_a_released_format(saved):
    assert where(audit(saved["released age"])) == []


@pytest.mark.parametrize("typed", MISREAD)
def test_wide_characters_that_the_program_misreads_are_blamed_and_mended(saved, tmp_path, typed):
    assert where(audit(saved[typed])) == [("bad_input", *at("age", 2, layout=sample("ja")))]
    assert fill(saved[typed], tmp_path / "out.xlsx").results["ages"]["age"].tolist() == [1, 2, 8]


def test_a_retyped_input(saved):
    result = audit(saved["retyped"])
    assert where(result) == []
    assert [(one.old, one.new) for one in result.changed_inputs] == [(120, 240)]


@pytest.mark.parametrize(
    ("name", "words"),
    [("pasted", "Values were pasted"), ("year", "Insert a row above row"), ("deleted", "Input cells went with it: 1")],
)
def test_an_edit_of_rows_is_one_finding(saved, name, words):
    (finding,) = audit(saved[name]).findings
    assert words in finding.message
