import io
import re

import numpy as np
import openpyxl
import pytest
import xlsxwriter

import workbook_engine
from tests.editing import parts
from tests.methods.samples import options_of
from tests.support import case_of
from workbook_engine.book import Book, Sheet, Table, constant, fixed_axis, working
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.layout import lay_out
from workbook_engine.reopening.as_built import record_properties
from workbook_engine.text import Term, verbatim
from workbook_engine.xlsx.extent import extents
from workbook_engine.xlsx.writer import workbook_bytes

X = Term("x", "x")
VALUES = [1.0, "x & <y>", 1e-300, 1 / 3]


def cells(xml):
    return re.findall(r"<c .*?(?:/>|</c>)", re.sub(r' s="\d+"', "", xml))


def test_cells_are_the_xml_that_the_library_writes():
    rows = fixed_axis(X, [0.1, 2, 3e20, -4])
    given = constant(X, np.array(VALUES, dtype=object), (rows,))
    results = working(X, (rows,), given.ne("<b>"), given.values)
    book = Book([Sheet(verbatim("S"), verbatim("T"), [Table(rows, [given, results])])], "en")
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        for label in book.pages[0].labels:
            sheet.write_string(label.row, label.column, label.text)
        for block in book.blocks:
            for index, position in zip(book.indices(block), book.positions(block), strict=True):
                if block.formula is None:
                    sheet.write(*position, book.value_at(block, index))
                else:
                    sheet.write_formula(*position, book.formula_at(block, index), None, book.value_at(block, index))
    ours, theirs = (
        parts(content)["xl/worksheets/sheet1.xml"] for content in (workbook_bytes(book, {}), stream.getvalue())
    )
    assert cells(ours) == cells(theirs)
    assert len(cells(ours)) == 17


def test_the_bytes_do_not_depend_on_what_was_built_before():
    options = options_of("iterate", "typed key")
    other = options | {"counts": options["counts"].assign(count=[0, 5e9, 1]), "title": "other"}
    first, second = (lay_out(case_of("iterate", **given)) for given in (options, other))
    assert first.stamp == second.stamp
    alone = [
        workbook_bytes(layout.book, layout.stamp.as_properties(), own_properties=record_properties(layout.book))
        for layout in (first, second)
    ]
    assert [as_bytes(layout) for layout in (second, first, second)] == [alone[1], alone[0], alone[1]]


@pytest.mark.parametrize("title", ["#N/A", "a\x01b", "_x0041_", "<&>\"'", " two  spaces ", "two\nlines", "TRUE", "007"])
def test_any_title_survives(title, tmp_path):
    outcome = workbook_engine.build("slice", tmp_path / "out.xlsx", title=title, **options_of("slice", "nearest"))
    assert outcome.check.mismatches == 0, outcome.warnings
    assert openpyxl.load_workbook(outcome.workbook, data_only=True).worksheets[0]["B3"].data_type == "s"


def test_extents_are_openpyxls(tmp_path):
    path = workbook_engine.build("slice", tmp_path / "out.xlsx", lang="ja", **options_of("slice", "nearest")).workbook
    workbook = openpyxl.load_workbook(path)
    workbook.save(tmp_path / "again.xlsx")
    expected = {sheet.title: (sheet.max_row, sheet.max_column) for sheet in workbook}
    assert extents(path.read_bytes()) == extents((tmp_path / "again.xlsx").read_bytes()) == expected
