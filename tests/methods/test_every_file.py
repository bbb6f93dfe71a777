"""Every workbook keeps the conventions, and clear of what makes Excel repair a file."""

import io
import math
import re

import openpyxl
import pytest
from openpyxl.cell import MergedCell
from openxml_audit import OpenXmlValidator

from tests.editing import parts
from tests.methods.samples import EVERY_SAMPLE, built_sample
from tests.support import ROOT
from workbook_engine.book import Role
from workbook_engine.book.functions import ALLOWED
from workbook_engine.building.build_command import as_bytes
from workbook_engine.building.case_from_options import blank_case
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.text import LANGUAGES
from workbook_engine.xlsx.styles import INPUT_YELLOW

READY = [(lang, method.name, name) for lang in LANGUAGES for method in METHODS.values() for name in method.templates]
STRINGS = re.compile(r'"(?:[^"]|"")*"|\'[^\']*\'')
LONG_FRACTION = re.compile(r"(?<=<v>)-?\d+\.\d{12,}(?:e-?\d+)?(?=</v>)")
JAPANESE = re.compile(r"[ぁ-んァ-ン一-龥]")


def schema_errors(path):
    return [f"{error.part_uri}: {error.description}" for error in OpenXmlValidator().validate(path).errors][:5]


def assert_clear_of_traps(content):
    files = parts(content)
    assert not [name for name in files if re.search("vba|external|connections", name, re.IGNORECASE)]
    for name in re.findall(r'<definedName name="([^"]+)"', files["xl/workbook.xml"]):
        assert name.startswith(("input_", "solved_", "_xlnm."))  # so that none reads as a cell address
    for sheet in (xml for name, xml in files.items() if name.startswith("xl/worksheets/sheet")):
        assert 't="array"' not in sheet
        assert sheet.count("<f>") == sheet.count("</f><v")
        assert 'paperSize="9"' in sheet
        assert 'state="frozen"' in sheet
        assert "password" not in sheet
        for number in map(float, set(re.findall(r'<c r="\w+"(?: s="\d+")?>(?:<f>[^<]*</f>)?<v>([^<]*)</v>', sheet))):
            assert number == 0 or (math.isfinite(number) and abs(number) > 2.2e-308)
    for chart in (xml for name, xml in files.items() if name.startswith("xl/charts/chart")):
        is_small = "<c:manualLayout>" in chart  # the report's small charts have no title under their years
        assert chart.count("<c:title>") >= 3 - is_small


@pytest.fixture(params=EVERY_SAMPLE, ids="-".join)
def built(request):
    sample = built_sample(*request.param, "ja")
    return sample.layout, sample.content


@pytest.mark.exhaustive
def test_the_schema_and_the_traps(built, tmp_path):
    (tmp_path / "book.xlsx").write_bytes(built[1])
    assert schema_errors(tmp_path / "book.xlsx") == []
    assert_clear_of_traps(built[1])


@pytest.mark.exhaustive
def test_formulas_are_short_and_use_only_allowed_functions(built):
    book = built[0].book
    formulas = [formula for block in book.blocks if block.formula is not None for formula in book.formulas(block)]
    bare = STRINGS.sub("", "\n".join(formulas))
    assert set(re.findall(r"([A-Z][A-Z0-9.]*)\(", bare)) <= ALLOWED
    assert "--" not in bare
    assert max(map(len, formulas)) < 8192


@pytest.mark.exhaustive
def test_only_inputs_are_yellow_unlocked_and_validated(built):
    book, workbook = built[0].book, openpyxl.load_workbook(io.BytesIO(built[1]))
    inputs = {(book.places[b].sheet, *cell) for b in book.with_role(Role.INPUT) for cell in book.positions(b)}
    cells = {
        (sheet.title, c.row - 1, c.column - 1): c
        for sheet in workbook
        for row in sheet.iter_rows()
        for c in row
        if not isinstance(c, MergedCell)
    }
    assert {place for place, cell in cells.items() if not cell.protection.locked} == inputs
    for place in inputs:
        assert cells[place].fill.fgColor.rgb.endswith(INPUT_YELLOW[1:])
        assert any(cells[place].coordinate in rule for rule in workbook[place[0]].data_validations.dataValidation)
    assert all(sheet.protection.sheet for sheet in workbook)


@pytest.mark.parametrize(("lang", "method", "name"), READY)
@pytest.mark.exhaustive
def test_ready_templates_are_current(lang, method, name):
    """If not, run scripts/make_templates.py."""
    layout = lay_out(blank_case(METHODS[method], METHODS[method].templates[name], lang))
    saved = (ROOT / "templates" / lang / f"{name}.xlsx").read_bytes()
    fresh = as_bytes(layout)
    assert saved == fresh or saved_without_styles(saved) == saved_without_styles(fresh)
    shown = "".join(xml for name, xml in parts(saved).items() if "theme" not in name)  # a theme names Japanese fonts
    shown = re.sub('="[小大]"', "", shown)  # the order of grades is told by their names, which are Japanese in any book
    assert lang == "ja" or JAPANESE.findall(shown) == []


def saved_without_styles(content):
    """Return the cells and words, less what changes with the writer's library or with the processor's last bit."""
    files = parts(content)
    sheets = [
        re.sub(r' s="\d+"', "", xml.partition("<sheetData>")[2]) for name, xml in files.items() if "/sheet" in name
    ]
    sheets = [LONG_FRACTION.sub(lambda number: f"{float(number[0]):.12g}", sheet) for sheet in sheets]
    return [hash(sheet) for sheet in sheets], files["xl/sharedStrings.xml"]


def test_no_other_templates_lie_about():
    assert {path.relative_to(ROOT / "templates").as_posix() for path in (ROOT / "templates").rglob("*.xlsx")} == {
        f"{lang}/{name}.xlsx" for lang, _, name in READY
    }
