"""Sheets print as Excel would print them, and saved text keeps its spaces."""

import re

import numpy as np
import pytest

from tests.editing import parts
from workbook_engine.book import Banner, Book, Paragraph, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import joined
from workbook_engine.book.measure import column_pixels
from workbook_engine.text import SENTENCE, Term, verbatim
from workbook_engine.xlsx.writer import workbook_bytes

X = Term("x", "x")
A4_WITHIN_MARGINS = {"portrait": (523, 741), "landscape": (770, 494)}  # points


def table(rows, columns):
    down, across = fixed_axis(X, range(rows)), fixed_axis(X, range(columns))
    return Table(down, [constant(X, np.ones((rows, columns)), (down, across))])


def written(sections, **looks):
    book = Book([Sheet(verbatim("S"), verbatim("S"), sections, **looks)], "en")
    return book.pages[0], parts(workbook_bytes(book, {}))["xl/worksheets/sheet1.xml"]


def breaks_of(xml):
    return [int(row) for row in re.findall(r'<brk id="(\d+)"', xml)]


def scale_of(xml):
    stated = re.search(r'<pageSetup[^>]* scale="(\d+)"', xml)
    return int(stated[1]) / 100 if stated else 1.0


@pytest.mark.parametrize("fits_screen", [False, True])
def test_a_sheet_is_fitted_or_has_breaks_and_then_fits_by_its_scale(fits_screen):
    random = np.random.default_rng(1)
    with_breaks = 0
    for _ in range(20):
        sections = [table(random.integers(2, 30), random.integers(1, 14)) for _ in range(random.integers(1, 7))]
        page, xml = written(sections, fits_screen=fits_screen)
        assert bool(breaks_of(xml)) != ('fitToPage="1"' in xml)
        if breaks_of(xml):
            with_breaks += 1
            width, _ = A4_WITHIN_MARGINS["landscape" if "landscape" in xml else "portrait"]
            assert sum(map(column_pixels, page.widths)) * 0.75 * scale_of(xml) <= width
    assert with_breaks > 0


def test_a_form_breaks_where_it_says_and_shrinks_until_its_longer_page_fits():
    sections = [table(5, 3), Paragraph(verbatim("second"), starts_page=True), table(70, 3)]
    page, xml = written(sections, fits_screen=True, widths=[20, 10, 10, 10])
    (row,) = breaks_of(xml)
    assert [label.row for label in page.labels if label.text == "second"] == [row]
    assert 650 < sum(map(page.height_of, range(row, page.rows))) * scale_of(xml) <= A4_WITHIN_MARGINS["portrait"][1]


@pytest.mark.parametrize(("text", "is_marked"), [("ends ", True), (" begins", True), ("line\n", True), ("a b", False)])
def test_saved_text_with_a_space_at_either_end_is_marked_to_keep_it(text, is_marked):
    words = working(X.in_unit(SENTENCE), (), joined(text, ""), np.array(text, dtype=object))
    _, xml = written([Banner(words)])
    assert (f'<v xml:space="preserve">{text}</v>' in xml) == is_marked


@pytest.mark.parametrize(("rows", "repeats"), [(10, False), (100, True)])
def test_only_a_table_that_may_be_cut_repeats_its_headings(rows, repeats):
    book = Book([Sheet(verbatim("S"), verbatim("S"), [table(rows, 3)])], "en")
    assert ("Print_Titles" in parts(workbook_bytes(book, {}))["xl/workbook.xml"]) == repeats
