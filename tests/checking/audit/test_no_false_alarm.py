"""What people and programs may do to a workbook without harming it."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.checking.audit.places import at, cell, codes
from tests.editing import Editor
from tests.methods.samples import MODULES, SMALLEST_SAMPLES, built_sample, options_of
from tests.support import case_of, edited, layout_of, needs_libreoffice, typed_into, with_inputs, without_saved_values
from workbook_engine import audit, template
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.remark import Level
from workbook_engine.version import VERSION
from workbook_engine.xlsx.engines.with_libreoffice import convert


def audited(content, path):
    path.write_bytes(content)
    return audit(path)


def said(result):
    return [finding.message for finding in result.findings][:5]


def as_excel_saves_it(editor):
    """Excel quotes sheet names by rules of its own, and shares filled formulas."""
    editor.rewrite_references(lambda sheet, prefix, area: (f"'{sheet}'!" if prefix else "") + area)
    assert editor.share_formulas() > 0
    return editor


def with_one_input_changed(method, sample):
    """The layout, and the first small change to a measurement that its checks accept."""
    built = built_sample(method, sample, "ja")
    case, layout = built.case, built.layout
    labels = {axis.labels for block in layout.book.blocks for axis in block.axes}
    for block in sorted(layout.book.with_role(Role.INPUT), key=lambda block: -block.values.size):
        if not block.holds_text and block not in labels and block.numbers.any():
            values = block.values.copy()
            values[np.unravel_index(np.argmax(block.numbers), block.shape)] *= 2 if block.rule.whole else 0.99
            if not lay_out(replace(case, inputs={**case.inputs, block.name: values})).raised(Level.ERROR):
                return case, layout, {block.name: values}
    raise AssertionError(f"no input of {method} can be changed")


def assert_at_most_out_of_date(result):
    """Where the answer rests on solved numbers, a changed input rightly is one finding."""
    assert [finding.kind for finding in result.findings] in ([], ["stale"]), said(result)
    assert all("Run fill" in finding.message for finding in result.findings), said(result)
    assert result.check.mismatches == 0


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.exhaustive
def test_a_fresh_build_with_notes_as_excel_saves_it(method, path):
    for number, sample in enumerate(list(MODULES[method].SAMPLES)[:2]):
        content = built_sample(method, sample, ["ja", "en"][number % 2]).content
        if number == 0:
            assert said(audited(content, path)) == []
        editor = as_excel_saves_it(Editor(content)).add_sheet("メモ", {"A1": "確認済み", "B2": 5})
        result = audit(editor.save(path))
        assert said(result) == []
        assert result.check.cells > result.check.mismatches == 0
        assert not {"stale", "extra_cells", "no_saved_values"} & set(codes(result))


@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
@pytest.mark.exhaustive
def test_a_changed_input_saved_without_values(method, sample, path):
    _, layout, change = with_one_input_changed(method, sample)
    result = audited(without_saved_values(typed_into(layout, change)), path)
    assert_at_most_out_of_date(result)
    assert codes(result).count("no_saved_values") == 1


@needs_libreoffice
def test_saved_again_by_libreoffice_as_built_and_with_a_changed_input(path):
    files = {}
    for method, sample in SMALLEST_SAMPLES:
        _, layout, change = with_one_input_changed(method, sample)
        files[method, "changed"] = typed_into(layout, change)
        if layout.book.with_role(Role.SOLVED):
            files[method, "as built"] = as_bytes(layout)
    for (method, state), content in zip(files, convert(list(files.values()), "xlsx"), strict=True):
        result = audited(content, path)
        assert_at_most_out_of_date(result)
        assert state == "changed" or (said(result) == [] and "stale" not in codes(result)), method
        assert not {"extra_cells", "no_saved_values"} & set(codes(result)), method


@pytest.mark.exhaustive
@settings(max_examples=8)
@given(st.lists(st.one_of(st.just(np.nan), st.integers(0, 10**6), st.floats(0, 1e9)), min_size=3, max_size=3))
def test_any_landings_typed_in_and_recalculated(tmp_path_factory, landed):
    case = case_of("iterate", **options_of("iterate", "typed key"))
    typed = lay_out(with_inputs(case, lay_out(case), {"landed": np.array(landed, dtype=float)}))
    result = audited(as_bytes(typed), tmp_path_factory.mktemp("typed") / "book.xlsx")
    assert said(result) == []
    assert "stale" in codes(result)


def test_an_empty_template_is_only_not_solved_yet(path):
    template("iterate", path, classes=4, ages="1-3", iterations=2)
    result = audit(path)
    assert said(result) == []
    assert "stale" in codes(result)


def test_other_spellings_of_a_formula(book, path):
    book.formula("Iteration 1", "C11", " if( 'iteration 1'!$f5 > 0.0 , c5*$G5 / $F5 , 0E+00 )")
    assert said(audit(book.save(path))) == []


def test_a_formula_in_a_yellow_cell_is_an_input(book, path):
    book.add_sheet("raw", {"A1": 100, "A2": 20, "B1": 1})
    for row, formula in enumerate(["SUM(raw!A:A)", "300+10*raw!B1", "45+0*A1"]):
        book.formula(*at("landed", row), formula)
    result = audit(book.save(path))
    assert said(result) == []
    assert "stale" not in codes(result)
    assert (
        ", ".join(str(cell("landed", row)) for row in range(3))
        in result.warnings[codes(result).index("formula_as_input")].message
    )


def test_a_name_pasted_in_as_a_number(book, path):
    case = case_of("iterate", **options_of("iterate", "typed key"), title="1993")
    layout = lay_out(case)
    book = (
        Editor(as_bytes(layout)).enter(*at("title"), 1993).saved_value(*at(layout.book.blocks[0], layout=layout), 1993)
    )
    assert said(audit(book.save(path))) == []


def test_the_reading_that_japanese_excel_adds_to_a_text(japanese_book, path):
    japanese_book.replace("xl/sharedStrings.xml", "<t>小</t>", '<t>小</t><rPh sb="0" eb="1"><t>ショウ</t></rPh>')
    assert said(audit(japanese_book.save(path))) == []


def test_remarks_in_the_margin_and_manual_calculation_are_warnings(book, path):
    remarks = {cell("key", 1, 2, across=2): "checked", cell("grade", 2, down=9): "特大", cell("landed", 2, down=9): 12}
    for place, remark in remarks.items():
        book.enter(place.sheet, place.a1, remark)
    book.replace("xl/workbook.xml", "<calcPr ", '<calcPr calcMode="manual" ')
    result = audit(book.save(path))
    assert said(result) == []
    assert ", ".join(map(str, remarks)) in result.warnings[codes(result).index("extra_cells")].message
    assert "manual_calculation" in codes(result)


def test_without_its_properties_and_with_its_sheets_in_another_order(book, path):
    del book.parts["docProps/custom.xml"]
    assert said(audit(book.save(path))) == []
    path.write_bytes(edited(book.as_bytes(), lambda workbook: workbook.move_sheet("About", -5)))
    assert said(audit(path)) == []


def test_another_version_may_have_other_words(book, path):
    for part in ("docProps/custom.xml", "xl/sharedStrings.xml"):
        book.replace(part, VERSION, "0.0.1")
    assert "other_words" not in codes(audit(book.save(path)))
    book.enter("Input", "B2", "An older note")
    words = (
        layout_of("iterate", **options_of("iterate", "typed key"))
        .raised(Level.CAUTION)[0]
        .remark.en.partition("{")[0][:12]
    )
    for sheet in ("Checks", "Results"):
        book.replace(book.sheets[sheet], words, "Other words")
    result = audit(book.save(path))
    assert said(result) == []
    assert "other_words" in codes(result)
    checks = book.sheets["Checks"]
    book.parts[checks] = book.parts[checks].replace('"&lt;0"', '"&lt;-9"', 1)
    assert [finding.kind for finding in audit(book.save(path)).findings] == ["changed_formula"]


def test_xml_with_prefixes_and_without_addresses(book, path):
    part = book.sheets["Iteration 1"]
    xml = re.sub(r'<c r="[D-G]5"', "<c", book.parts[part])
    book.parts[part] = re.sub(r"<(/?)(?=\w+[ />])", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
    assert said(audit(book.save(path))) == []
