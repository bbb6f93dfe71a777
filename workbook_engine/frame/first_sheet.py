"""The first sheet says what this is, and gives the verdict, the figure to report, a paragraph, and the findings."""

from collections.abc import Sequence
from dataclasses import replace

from workbook_engine.book import (
    Banner,
    Beside,
    Block,
    Chart,
    Figures,
    Paragraph,
    Purpose,
    Section,
    Sheet,
    Table,
    working,
)
from workbook_engine.book.columns import value_columns
from workbook_engine.book.functions import echo
from workbook_engine.book.walk import figures_of
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.checks import Checks
from workbook_engine.frame.gate import Gate
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.report import FirstSheet, Phrase, Report, phrase
from workbook_engine.frame.sentences import NOTHING, sentences
from workbook_engine.text import Language, Text

_MOST_COLUMNS_BESIDE_CHART = 6
_CHART_ROWS_BESIDE = 15
_CHART_ROWS_ABOVE = 12


def first_sheet(case: Case, report: Report, title: Block, checks: Checks) -> tuple[Sheet, FirstSheet]:
    """Make the sheet, and name its blocks for those who read it. `title` is the yellow cell that names the sample."""
    method = find_method(case.method)
    gate = Gate(checks.usable)
    sections = [shown_for_reporting(section, report.figure, gate) for section in report.sections]
    others = [shown_for_reporting(section, report.figure, gate) for section in report.others]
    is_wide = any(_is_wide(section) for section in sections)
    chart = titled(drawable(report.chart, case.lang, gate), title, case.lang)
    chart = replace(chart, rows=_CHART_ROWS_ABOVE if is_wide else _CHART_ROWS_BESIDE)

    verdict = checks.verdict()
    assumptions = sentences(say.ASSUMPTIONS, _introduced(report.assumptions), case.lang, gate)
    told = [_naming(say.ABOUT_SAMPLE, title), *report.paragraph, checks.reservation(), say.CITED.format(method.source)]
    paragraph = sentences(say.PARAGRAPH, told, case.lang, gate)
    figure_and_chart = _one_above_other(chart, sections) if is_wide else [Beside(sections, chart)]
    whole: list[Section] = [
        Banner(working(say.SUBTITLE, (), echo(title), title.values), "subtitle"),
        verdict,
        assumptions,
        *figure_and_chart,
        Paragraph(say.PARAGRAPH, "caption", gap=1),
        replace(paragraph, style="paragraph"),
        *others,
        Paragraph(say.FINDINGS, "caption", gap=1),
        *checks.findings(),
    ]
    sheet = Sheet(say.RESULTS_SHEET, method.title, whole, purpose=Purpose.RESULTS, fits_screen=True)
    first = FirstSheet(
        verdict=verdict.block,
        assumptions=assumptions.block,
        figure=gate.copies[report.figure],
        sections=sections,
        chart=chart,
        paragraph=paragraph.block,
        sheet=sheet,
    )
    return sheet, first


def shown_for_reporting(section: Section, figure: Block, gate: Gate) -> Section:
    """Return the section with copies in place of its blocks, and with `figure` marked as the one to report."""
    shown = gate.section(section)
    if not isinstance(shown, Table | Figures) or figure not in figures_of(section):
        return shown
    marked = gate.copies[figure]
    spreads_sideways = len(marked.axes) == 2
    if spreads_sideways:  # it has no heading of its own, so the caption says it
        caption = say.TO_REPORT.format(shown.caption or marked.term.with_unit())
        return replace(shown, marked=marked, caption=caption)
    name = say.TO_REPORT.format(marked.term)
    marked.term = replace(marked.term, en=name.en, ja=name.ja)
    return replace(shown, marked=marked)


def _is_wide(section: Section) -> bool:
    """Say whether the section would leave a chart beside it too little of the screen."""
    return isinstance(section, Table) and value_columns(section) > _MOST_COLUMNS_BESIDE_CHART


def _one_above_other(chart: Chart, sections: Sequence[Section]) -> list[Section]:
    """Put the chart first and the sections close under it."""
    first, *rest = sections
    if isinstance(first, Table | Figures):
        first = replace(first, gap=0)
    return [chart, first, *rest]


def titled(chart: Chart, title: Block, lang: Language) -> Chart:
    """Add the sample's name to the chart's title, so that the chart can be pasted into a report by itself."""
    words = sentences(say.CHART_TITLE, [chart.title, _naming(say.OF_SAMPLE, title)], lang, between=NOTHING)
    return replace(chart, live_title=words.block)


def _naming(text: Text, title: Block) -> Phrase:
    """Make a phrase that names the sample, and is left out while no name is typed."""
    return phrase(text, name=title).only_if(title.ne(""), title.values.item())


def _introduced(assumptions: Sequence[Phrase | Text]) -> list[Phrase | Text]:
    """Put "Rests on:" before the assumptions, if there are any."""
    if not assumptions:
        return []
    return [say.ASSUMING, *assumptions]
