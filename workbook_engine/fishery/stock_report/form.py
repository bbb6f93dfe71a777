"""The stock report takes two A4 pages: the conclusions stand on the first, and their grounds on the second."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from workbook_engine.book import (
    NAME,
    Banner,
    Beside,
    Block,
    Chart,
    Figures,
    Paragraph,
    Purpose,
    Rule,
    Section,
    Sheet,
    Table,
)
from workbook_engine.book.measure import lines_for
from workbook_engine.book.sheet import Abreast
from workbook_engine.fishery.stock_report import words as say
from workbook_engine.fishery.stock_report.fiscal_years import first_month, in_own_years
from workbook_engine.fishery.stock_report.recent_years import recent_years as recent_years
from workbook_engine.fishery.stock_report.standing import Standing as Standing
from workbook_engine.fishery.stock_report.standing import compared
from workbook_engine.frame import words as common
from workbook_engine.frame.assembly import assemble_alone
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.checks import Checks
from workbook_engine.frame.first_sheet import shown_for_reporting, titled
from workbook_engine.frame.gate import Gate
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.part import Part
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.report import FirstSheet, Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.frame.sentences import NOTHING, sentences
from workbook_engine.text import Language, Text, verbatim

# The labels and three columns make the left half of the page, and five columns the right.
_WIDTHS = (24.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0, 11.0)
_TEXT_WIDTH = sum(_WIDTHS) + 5  # merged cells also take in the padding between their columns
_MAIN_CHART_ROWS = 15
_SMALL_CHART_ROWS = 11
_CHARTS_ABREAST = 2
_OWN_WORDS = Rule(text=True, longest=400)
_LINE_HEIGHTS: dict[Language, float] = {"ja": 16.0, "en": 13.0}  # points, in each language's font
_PADDING = 4.0
_LARGE_TYPE = 1.25  # the headline's, against plain words
_LINES_FOR_OWN_WORDS = 2
_LINES_FOR_FINDINGS = 4
_LINES_IF_WAITING = 8  # a template cannot tell how much its sentences will come to
_GROUNDS_IF_WAITING = 11


def stock_report(case: Case, part: Part, standing: Standing, headline: Sequence[Phrase | Text] = ()) -> Layout:
    """Make the workbook of `part` with the stock report as its first sheet.

    Page 1 has the level and trend, the part's `sections`, its `chart` and its `paragraph`. `headline` gives the one
    catch figure in words. Page 2 has its `others` and `assumptions`, the cautions, and the office's own words.
    """
    stock_name = case.input("stock_name", say.STOCK_NAME, (), NAME)
    area = case.input("area", say.AREA, (), NAME)
    comparison = compared(case, standing)
    form = _Form(stock_name, area, standing.year, [comparison.sentence, *headline])
    previous_verdicts = result_table({"name": list(comparison.verdicts)}, {"value": list(comparison.verdicts.values())})
    tables = dict(part.tables)
    if comparison.verdicts:
        tables["verdicts"] = pd.concat([tables["verdicts"], previous_verdicts])
    whole = replace(
        part,
        report=replace(part.report, sections=[comparison.table, *part.report.sections]),
        inputs=[Figures([stock_name, area]), *part.inputs, comparison.inputs],
        notices=[*part.notices, comparison.notice],
        tables=tables,
    )
    return assemble_alone(case, whole, form.first_sheet)


@dataclass(frozen=True)
class _Form:
    """This holds what the report needs besides that which any first sheet does."""

    stock_name: Block
    area: Block
    year: Block  # the last year of the data
    headline: Sequence[Phrase | Text]

    def first_sheet(self, case: Case, report: Report, title: Block, checks: Checks) -> tuple[Sheet, FirstSheet]:
        """Make both pages, and name their blocks for the console and the page."""
        lang = case.lang
        title.term = say.TYPED_TITLE  # the species and the area have cells of their own here
        gate = Gate(checks.usable)
        verdict = checks.verdict()
        headline = sentences(say.HEADLINE, in_own_years(case, self.headline), lang, gate)
        sections = [shown_for_reporting(section, report.figure, gate) for section in report.sections]
        chart = replace(titled(drawable(report.chart, lang, gate), self.stock_name, lang), rows=_MAIN_CHART_ROWS)
        summary = sentences(say.SUMMARY, [*in_own_years(case, report.paragraph), checks.reservation()], lang, gate)
        source = verbatim("\n") + common.CITED.format(find_method(case.method).source)
        grounds = sentences(say.GROUNDS, [*in_own_years(case, report.assumptions), source], lang, gate)
        summary_lines, grounds_lines = (1, 1) if gate.is_open else (_LINES_IF_WAITING, _GROUNDS_IF_WAITING)

        first_page: list[Section] = [
            *self._names(case, title, gate),
            _fitted(verdict, lang, least=3),
            _fitted(replace(headline, style="headline"), lang, least=2, size=_LARGE_TYPE),
            chart,
            *_first_page_tables(sections),
            *_captioned(_fitted(replace(summary, style="paragraph"), lang, summary_lines, spare=3), gap=1),
            Paragraph(say.SIGNATURES, "signature", gap=2),
        ]
        second_page: list[Section] = [
            Paragraph(say.SECOND_PAGE, "subtitle", gap=1, starts_page=True),
            *_second_page_figures(report.others, gate, lang),
            *_captioned(_fitted(replace(grounds, style="prose"), lang, grounds_lines)),
            *_captioned(_findings(checks, lang)),
            *_own_words(case),
        ]
        sheet = Sheet(
            name=say.SHEET,
            title=say.TITLE,
            sections=[*first_page, *second_page],
            purpose=Purpose.RESULTS,
            fits_screen=True,
            widths=_WIDTHS,
        )
        first = FirstSheet(
            verdict=verdict.block,
            assumptions=grounds.block,
            figure=gate.copies[report.figure],
            sections=sections,
            chart=chart,
            paragraph=summary.block,
            sheet=sheet,
        )
        return sheet, first

    def _names(self, case: Case, title: Block, gate: Gate) -> list[Section]:
        """Return the project's title, and under it the species, the area and the year."""
        lang = case.lang
        # A title that was made from the species would only repeat the line below. A sheet compares in either case.
        is_different = _shown_text(title, lang).casefold() != _shown_text(self.stock_name, lang).casefold()
        own_title = phrase(verbatim("{name}"), name=title).only_if(title.ne(self.stock_name), is_different)
        project = sentences(say.PROJECT, [own_title], lang, between=NOTHING)
        named = [
            phrase(words, name=cell).only_if(cell.ne(""), cell.values.item())
            for words, cell in ((say.OF_STOCK, self.stock_name), (say.OF_AREA, self.area))
        ]
        month = first_month(case)
        of_year = say.OF_YEAR + say.FROM_MONTH.format(month) if month else say.OF_YEAR
        dated = phrase(of_year, year=self.year).only_if(gate.usable > 0, gate.is_open)
        identity = sentences(say.IDENTITY, [*named, *in_own_years(case, [dated])], lang, between=NOTHING)
        return [project, replace(identity, style="subtitle")]


def _first_page_tables(sections: Sequence[Section]) -> list[Section]:
    """Set each table off by an empty row."""
    return [replace(section, gap=1) if isinstance(section, Table | Figures) else section for section in sections]


def _second_page_figures(sections: Sequence[Section], gate: Gate, lang: Language) -> list[Section]:
    """Return copies of the sections, set close and with small charts. Charts that follow one another stand abreast."""

    def small(chart: Chart) -> Chart:
        return replace(drawable(chart, lang, gate), rows=_SMALL_CHART_ROWS, is_small=True)

    def close(section: Section) -> Section:
        copy = gate.section(section)
        return replace(copy, gap=0) if isinstance(copy, Table | Figures) else copy

    laid_out: list[Section] = []
    for section in sections:
        before = laid_out[-1] if laid_out else None
        if isinstance(section, Beside):
            laid_out.append(Beside([close(left) for left in section.sections], small(section.chart)))
        elif not isinstance(section, Chart):
            laid_out.append(close(section))
        elif isinstance(before, Abreast) and len(before.charts) < _CHARTS_ABREAST:
            laid_out[-1] = Abreast([*before.charts, small(section)])
        else:
            laid_out.append(Abreast([small(section)]))
    return laid_out


def _captioned(banner: Banner, gap: int = 0) -> list[Section]:
    return [Paragraph(banner.block.term, "caption", gap), banner]


def _findings(checks: Checks, lang: Language) -> Banner:
    """Gather the findings in one cell, a line each. A row for each would take half of the page, mostly empty."""
    first, *further = (section.block for section in checks.findings() if isinstance(section, Banner))
    lines = [phrase(verbatim("{finding}"), finding=first)]
    lines += [
        phrase(verbatim("\n{finding}"), finding=cell).only_if(cell.ne(""), _shown_text(cell, lang)) for cell in further
    ]
    gathered = replace(sentences(say.CAUTIONS, lines, lang, between=NOTHING), style="prose")
    return _fitted(gathered, lang, least=_LINES_FOR_FINDINGS if checks.usable.value else _LINES_IF_WAITING)


def _own_words(case: Case) -> list[Section]:
    """Return the yellow boxes for the office's own words. They are typed where they print, so their fit is seen."""
    sections = []
    for name, term in say.OWN_WORDS.items():
        box = Banner(case.input(name, term, (), _OWN_WORDS), "paragraph")
        sections += _captioned(_fitted(box, case.lang, least=_LINES_FOR_OWN_WORDS, spare=0))
    return sections


def _shown_text(block: Block, lang: Language) -> str:
    return verbatim(block.values.item())[lang]


def _fitted(banner: Banner, lang: Language, least: int, spare: int = 1, size: float = 1.0) -> Banner:
    """Return the banner with a height that fits its present text and `spare` further lines.

    Two pages could not hold the longest text that every banner might come to show. `least` is the fewest lines, and
    `size` is the font's size relative to plain text.
    """
    lines = lines_for(_shown_text(banner.block, lang).rstrip(), _TEXT_WIDTH / size) + spare
    return replace(banner, height=max(lines, least) * _LINE_HEIGHTS[lang] * size + _PADDING)
