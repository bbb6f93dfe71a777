import json
import struct

import pytest

from tests.checking.review import by_hand
from tests.editing import Editor
from tests.support import needs_libreoffice, run_command
from workbook_engine import InputError, review
from workbook_engine.xlsx.engines.with_libreoffice import convert

CHAIN = {"A1": 2, "A2": 3, "B1": ("=A1*A2", 6), "C1": ("=B1+1", 7), "D1": ("=C1*2", 14)}


def findings(path, **options):
    return [(finding.kind, finding.cell) for finding in review(path, **options).findings]


def codes(outcome):
    return {warning.code for warning in outcome.warnings}


def with_setting(path, setting):
    return Editor(path.read_bytes()).replace("xl/workbook.xml", "<calcPr ", f"<calcPr {setting} ").save(path)


def test_a_sound_workbook(made):
    status, out, _ = run_command("review", made(CHAIN), "--json")
    printed = json.loads(out)
    assert (status, printed["findings"], printed["not_checked"]) == (0, [], 0)
    assert printed["check"] == {"engine": "formualizer", "cells": 3, "mismatches": 0}


@pytest.mark.parametrize("engine", ["formualizer", pytest.param("formulas", marks=pytest.mark.exhaustive)])
def test_an_input_changed_without_recalculation(made, engine):
    outcome = review(made(CHAIN | {"A1": 5}), engine=engine)
    assert [(f.kind, f.cell, f.found, f.expected, f.cells_spoiled) for f in outcome.findings] == [
        ("stale", "B1", 6, 15, 2)
    ]
    assert outcome.check.mismatches == 3


def test_a_column_that_is_out_of_date_is_one_finding(made):
    cells = {f"A{row}": row for row in range(1, 100)} | {f"B{row}": (f"=A{row}*$C$1", 2 * row) for row in range(1, 100)}
    assert findings(made(cells | {"C1": 3})) == [("stale", "B1:B99")]


def test_one_wrong_saved_value_does_not_accuse_those_that_read_it(made):
    path = made(CHAIN | {"C1": ("=B1+1", 7.001)})
    assert findings(path) == [("stale", "C1")]
    assert run_command("review", path)[0] == 1


def test_suspects_do_not_set_the_exit_status(made):
    status, out, _ = run_command("review", made(by_hand.landings() | {"D6": 900}), "--lang", "ja")
    assert (status, "[上書き] S!D6（4月 / 尾数）" in out) == (0, True)


@pytest.mark.parametrize("is_saved", [True, False])
def test_only_the_cell_where_an_error_starts(made, is_saved):
    formulas = {"B1": "=A1/A2", "C1": "=B1+1", "D1": "=SUM(A1:C1)", "E1": "=IFERROR(D1,0)"}
    saved = {cell: (text, 0 if cell == "E1" else "#DIV/0!") for cell, text in formulas.items()}
    (found,) = review(made({"A1": 2, "A2": 0} | (saved if is_saved else formulas))).findings
    assert (found.kind, found.cell, found.found, found.cells_spoiled) == ("error", "B1", "#DIV/0!", 2)


def test_a_lost_reference_is_an_error_and_a_gap_for_a_chart_is_none(made):
    assert findings(made({"A1": ("=#REF!+1", "#REF!"), "B1": ('=IF(C1="",NA(),C1)', "#N/A")})) == [("error", "A1")]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"A1": 1, "A2": 2, "A3": ("=SUM(A1:A3)", 0)}, [("circular", "A3")]),
        ({"A1": ("=B1+1", 0), "B1": ("=C1+MYSTERY(1)", 0), "C1": ("=A1*2", 0), "D1": ("=A1", 0)}, [("circular", "A1")]),
        ({"A1": ("=ROW(A1)", 1), "A2": ("=ROWS(A$1:A2)", 2)}, []),
        ({"A1": 5, "A2": ("=INDEX(A1:A9,1)", 5)}, []),
    ],
)
def test_circular_references(made, cells, expected):
    assert findings(made(cells)) == expected


def test_a_circle_is_meant_where_the_workbook_iterates(made):
    outcome = review(with_setting(made({"A1": ("=B1/2+1", 2), "B1": ("=A1", 2)}), 'iterate="1"'))
    assert (outcome.findings, outcome.not_checked, codes(outcome)) == ((), 2, {"circular", "iterative_calculation"})


RAW = {"A1": 34000, "A2": 34100, "A3": 34200, "B1": "x", "B2": "y", "B3": "x", "C1": 1, "C2": 2, "C3": 4}
RAW |= {"D1": 0.1, "D2": 0.2, "D3": 4.35, "E1": "3", "E2": "1993/4/1", "F1": 3, "F2": 1, "F3": 2}


@pytest.mark.parametrize(
    ("formula", "in_excel"),
    [
        ('=SUMIFS(C:C,A:A,">=1993/4/1")', 6),
        ('=SUMIF(A1:A3,">="&E2,C1:C3)', 6),
        ('=SUMIF(B1:B3,"x",C1)', 5),
        ("=IF(D1+D2=0.3,1,0)", 1),
        ("=D1+D2-0.3", 0),
        ("=INT(D3*100)", 435),
        ('=C1/3&""', "0.333333333333333"),
        ("=SUMPRODUCT(C1:C1,E1:E1)", 0),
        ("=CEILING(C1,0)", 0),
        ("=COUNTIF(C1:C9,Z1)", 9),
        ("=E2+1", 34061),
        ("=B1+1", 1),  # as Lotus 1-2-3 had it
        ("=VLOOKUP(2,F1:F3,1)", 1),
        ("=SUBTOTAL(9,C1:C3)", 5),  # a row is filtered out
        ('=TEXT(A1,"ggge年")', "平成5年"),
        ("=SUM(C1:C3*C1:C3)", 21),
        ("=C1:C9*2", 0),
        ("=TODAY()", 40000),
        ("=RAND()", 0.5),
        ('=INDIRECT("C2")', 2),
        ("=SUM(OFFSET(C1,0,0,2))", 3),
        ("=SUM(Table1[fish])", 9),
        ("=SUM(S:T!C1)", 9),
        ("=[1]S!C1", 77),
        ("='C:\\data\\[old.xls]S'!C1", "#REF!"),
        ("=MyMacro(C1)", "#NAME?"),
        ("=SUM(C1", 1),
        ("=SUM(A5000:XFD1048576)", 0),
    ],
)
def test_what_cannot_be_recalculated_faithfully_is_never_a_fault(made, formula, in_excel):
    after = {"H9": ("=H8", in_excel), "H7": ("=C1+C2", 3)}
    outcome = review(made(RAW | {"H8": (formula, in_excel)} | after))
    assert (outcome.findings, outcome.check.mismatches) == ((), 0)
    assert outcome.check.cells == 3 - outcome.not_checked >= 2


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ('=SUMIF(B:B,"x",C:C)', 5),
        ('=COUNTIFS(C1:C3,">="&C2,C1:C3,"<9")', 2),
        ("=VLOOKUP(34150,A1:C3,3)", 2),
        ('=INDEX(C1:C3,MATCH("y",B1:B3,0))', 2),
        ("=SUMPRODUCT((C1:C3>1)*C1:C3)", 6),
        ("=DATE(1993,4,1)+C1", 34061),
        ("=ROUND(D3*C2,0)", 9),
        ("=IF(C1=1,D1,D2)", 0.1),
        ("=NORMDIST(C1,C1,C2,TRUE)", 0.5),
        ("=SUM(C3:C1)", 7),
    ],
)
def test_everyday_formulas_are_checked(made, formula, right):
    outcome = review(made(RAW | {"H8": (formula, right), "J8": (formula, right + 1)}))
    assert [(f.cell, f.expected) for f in outcome.findings] == [("J8", pytest.approx(right))]
    assert outcome.not_checked == 0


def test_a_date_in_a_criterion_is_read_as_a_date(made):
    assert review(made(RAW | {"H8": ('=SUMIFS(C:C,A:A,">=1993/4/1")', 6)})).check.cells == 1


def test_a_sheets_own_name_hides_the_workbooks(made):
    names = {"rate": "=one!$A$1", "two!rate": "=two!$A$1", "自然死亡": "=0.3"}
    one, two = {"A1": 2, "B1": ("=rate*10", 20)}, {"A1": 5, "B1": ("=rate*10", 50), "B2": ("=自然死亡*A1", 9)}
    outcome = review(made(one=one, two=two, names=names))
    assert ([(f.sheet, f.cell, f.expected) for f in outcome.findings], outcome.not_checked) == ([("two", "B2", 1.5)], 0)


def test_precision_as_displayed_and_the_1904_epoch(made):
    rounded = review(with_setting(made({"A1": 1, "B1": ("=A1/3", 0.33)}), 'fullPrecision="0"'))
    assert (rounded.findings, codes(rounded)) == ((), {"unsure", "precision_as_displayed"})
    assert findings(made({"A1": 400, "B1": ("=YEAR(A1)", 1905)}, options={"date_1904": True})) == []


def test_shared_formulas(made):
    cells = {f"A{row}": row for row in range(1, 6)} | {f"B{row}": (f"=A{row}*2", 2 * row) for row in range(1, 6)}
    path = made(cells | {"A4": 9})
    editor = Editor(path.read_bytes())
    assert editor.share_formulas() == 4
    assert findings(editor.save(path)) == [("stale", "B4")]


def test_texts_that_double_are_not_followed(made):
    cells = {"A1": "x" * 1000} | {f"A{row}": f"=A{row - 1}&A{row - 1}" for row in range(2, 60)}
    assert review(made(cells)).not_checked == 58


def test_an_empty_workbook_and_a_far_cell(made):
    assert review(made(S={})).check.cells == 0
    assert review(made(CHAIN | {"XFD1048576": ("=A1", 2)})).not_checked == 1


def test_macros_are_named_and_the_file_is_left_alone(made, tmp_path):
    editor = Editor(made(CHAIN).read_bytes())
    editor.parts["xl/vbaProject.bin"] = "macro"
    path = editor.save(tmp_path / "book.xlsm")
    assert codes(review(path)) == {"active_content"}
    with pytest.raises(InputError, match="inputs are never changed"):
        review(made(CHAIN), report=tmp_path / "book.xlsx")
    assert path.read_bytes()[:2] == b"PK" and review(tmp_path / "book.xlsx").check.cells == 3


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"age,count\n", "not an .xlsx, .xlsm or .xls"),
        (b"PK\x03\x04" + bytes(99), "truncated"),
        (b"\xd0\xcf\x11\xe0" + "Workbook\0".encode("utf-16-le"), "damaged"),
    ],
)
def test_a_refusal_names_the_file(tmp_path, content, words):
    (path := tmp_path / "old.xls").write_bytes(content)
    status, _, err = run_command("review", path)
    assert (status, words in err, err.count(str(path))) == (2, True, 1)


@needs_libreoffice
def test_an_xls_file_keeps_its_own_saved_values(made, tmp_path):
    (content,) = convert([made(by_hand.landings() | {"D6": 900, "G1": "=B3*1.2345"}).read_bytes()], "xls")
    saved = struct.pack("<d", 19 * 1.2345)
    assert content.count(saved) == 1
    (path := tmp_path / "old.xls").write_bytes(content.replace(saved, struct.pack("<d", 5.5)))
    outcome = review(path)
    assert [(remark.kind, remark.cell) for remark in outcome.findings + outcome.suspects] == [
        ("stale", "G1"),
        ("overwritten", "D6"),
    ]
