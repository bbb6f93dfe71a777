"""Every first sheet can be acted on, and every sheet speaks to someone who has only Excel."""

import re

import pytest

from tests.editing import parts
from tests.methods.samples import EVERY_SAMPLE, built_sample
from tests.support import blocks_named, small_template
from workbook_engine.book import Purpose, Role
from workbook_engine.fishery.stock_report import words as form
from workbook_engine.frame import words as frame
from workbook_engine.frame.layout import lay_out
from workbook_engine.frame.registry import METHODS
from workbook_engine.frame.shown_tables import texts

SCREEN_WIDTH, SCREEN_HEIGHT = 1300, 560  # pixels of cells in a window of 1366 by 768
NOT_FOR_A_SHEET = re.compile(
    r"(?<![\w-])--[a-z]|NumPy|SciPy|pandas|frasyr|mixdist|fishmethods|\bFSA\b|workbook-engine [a-z]"
)
TEMPLATES = [(method.name, name) for method in METHODS.values() for name in method.templates]


@pytest.fixture(params=[(*sample, lang) for sample in EVERY_SAMPLE for lang in ("ja", "en")], ids="-".join)
def built(request):
    return built_sample(*request.param)


@pytest.fixture
def layout(built):
    return built.layout


def is_stock_report(layout):
    return layout.book.pages[0].name == form.SHEET[layout.book.lang]


def test_the_figure_and_its_chart_are_on_the_first_screen(layout):
    book, page = layout.book, layout.book.pages[0]
    (drawing,) = (one for one in page.charts if one.chart is layout.first.chart)
    figure = book.places[layout.answer]
    if is_stock_report(layout):  # its headline gives the figure, and the table follows the chart
        (headline,) = blocks_named(layout, form.HEADLINE)
        assert texts(layout.answer, book.lang)[0] in book.value_at(headline, ())
        figure = book.places[headline]
    else:
        assert page.charts == [drawing]

    def pixels_to(row):
        return sum(page.heights.get(one, page.row_height) for one in range(row)) * 4 / 3

    assert figure.sheet == page.name
    assert sum(frame.TO_REPORT[book.lang].format("") in label.text for label in page.labels) == 1
    assert max(pixels_to(figure.row + 1), pixels_to(drawing.row + drawing.chart.rows)) <= SCREEN_HEIGHT
    assert sum(7 * width + 5 for width in page.widths[: page.text_span + 1]) <= SCREEN_WIDTH
    assert sum(7 * width + 5 for width in page.widths[drawing.column : page.text_span + 1]) >= 400


def test_the_paragraph_gives_figures_and_the_assumptions_are_stated(layout):
    source = METHODS[layout.stamp.method].source[layout.book.lang]
    paragraph, assumptions = (
        layout.book.value_at(block, ()) for block in (layout.first.paragraph, layout.first.assumptions)
    )
    assert source in (assumptions if is_stock_report(layout) else paragraph)
    assert re.search(r"\d", paragraph.replace(source, ""))
    assert len(paragraph.replace(source, "")) > 80
    assert assumptions


def test_no_sheet_names_a_flag_or_a_library(layout):
    words = [label.text for page in layout.book.pages for label in page.labels if label.style != "fine print"]
    words += [notice.remark[layout.book.lang] for notice in layout.notices]
    assert [text for text in words if NOT_FOR_A_SHEET.search(text)] == []


@pytest.mark.exhaustive
def test_every_chart_is_saved_with_its_points(built):
    charts = [xml for name, xml in parts(built.content).items() if name.startswith("xl/charts/chart")]
    ranges = [
        cells
        for xml in charts
        for cells in re.findall(r"<c:(?:val|yVal|cat|xVal)>(.*?)</c:(?:val|yVal|cat|xVal)>", xml)
    ]
    assert ranges
    assert [cells for cells in ranges if "<c:ptCount" not in cells] == []
    assert all("<c:pt " in xml for xml in charts)


@pytest.mark.parametrize(("method", "name"), TEMPLATES)
def test_no_line_is_drawn_through_cells_that_look_empty(method, name):
    book = lay_out(small_template(method, name)).book
    for chart in (drawing.chart for page in book.pages for drawing in page.charts):
        for series in (series for series in chart.series if series.mark != "column" or chart.scatter):
            drawn = [series.block, *([chart.x if series.x is None else series.x] if chart.scatter else [])]
            assert [block.term.en for block in drawn if block.formula is not None and "" in book.values(block)] == []


@pytest.mark.parametrize(("method", "name"), TEMPLATES)
def test_no_yellow_cell_is_merged_and_an_empty_template_shows_no_figure(method, name):
    book = lay_out(small_template(method, name)).book
    cells = [block for block in book.with_role(Role.INPUT) if block.name not in form.OWN_WORDS]  # those are page-wide
    assert {book.places[block].span for block in cells} == {1}
    shown = [block for page in book.pages if page.purpose is Purpose.RESULTS for block in page.blocks]
    assert {value for block in shown if block.role is Role.ANSWER for value in book.values(block)} == {""}


@pytest.mark.exhaustive
def test_no_sheet_is_both_fitted_to_pages_and_given_page_breaks(built):
    """Excel would ignore the breaks."""
    sheets = {name: xml for name, xml in parts(built.content).items() if name.startswith("xl/worksheets/sheet")}
    assert [name for name, xml in sheets.items() if "<rowBreaks" in xml and 'fitToPage="1"' in xml] == []
