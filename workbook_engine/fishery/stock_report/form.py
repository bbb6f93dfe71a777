"""The stock report takes two A4 pages: the conclusions stand on the first, and their grounds on the second."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from workbook_engine.book import NAME, Banner, Block, Chart, Figures, Paragraph, Purpose, Rule, Section, Sheet, Table
from workbook_engine.book.measure import text_width
from workbook_engine.book.sheet import Abreast
from workbook_engine.fishery.stock_report import words as say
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
_MAIN_CHART_ROWS = 17
_SMALL_CHART_ROWS = 11
_CHARTS_ABREAST = 2
_OWN_WORDS = Rule(text=True, longest=400)
_LINES_FOR_OWN_WORDS = 2
_LINES_FOR_FINDINGS = 4
_LINES_IF_EMPTY = 9  # a template cannot tell how much its sentences will come to
_LARGE_TYPE = 1.25  # a headline is this much wider than plain words


def stock_report(case: Case, part: Part, standing: Standing, headline: Sequence[Phrase | Text] = ()) -> Layout:
    """Make the workbook of `part` with the stock report as its first sheet.

    Page 1 has the level and trend, the part's `sections`, its `chart` and its `paragraph`. `headline` gives the one
    catch figure in words. Page 2 has its `others` and `assumptions`, the cautions, and the office's own words.
    """
    stock_name = case.input("stock_name", say.STOCK_NAME, (), NAME)
    area = case.input("area", say.AREA, (), NAME)
    comparison = compared(case, standing)
    form = _Form(stock_name, area, standing.year, [comparison.sentence, *headline])
    last_years = result_table({"name": list(comparison.verdicts)}, {"value": list(comparison.verdicts.values())})
    tables = dict(part.tables)
    if comparison.verdicts:
        tables["verdicts"] = pd.concat([tables["verdicts"], last_years])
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
    year: Block
    headline: Sequence[Phrase | Text]

    def first_sheet(self, case: Case, report: Report, title: Block, checks: Checks) -> tuple[Sheet, FirstSheet]:
        """Make both pages, and name their blocks for the console and the page."""
        lang = case.lang
        gate = Gate(checks.usable)
        verdict = _fitted(checks.verdict(), lang, least_lines=2)
        headline = _in_large_type(sentences(say.HEADLINE, self.headline, lang, gate), lang)
        sections = [shown_for_reporting(section, report.figure, gate) for section in report.sections]
        chart = replace(titled(drawable(report.chart, lang, gate), self.stock_name, lang), rows=_MAIN_CHART_ROWS)
        summary = _fitted(sentences(say.SUMMARY, [*report.paragraph, checks.reservation()], lang, gate), lang)
        source = common.CITED.format(find_method(case.method).source)
        grounds = _fitted(sentences(say.GROUNDS, [*report.assumptions, source], lang, gate), lang)

        first_page: list[Section] = [
            *self._names(title, gate, lang),
            verdict,
            replace(headline, style="headline", gap=1),
            *_laid_out(sections, gate, lang),
            Abreast([chart], gap=1),
            *_captioned(replace(summary, style="paragraph")),
            Paragraph(say.SIGNATURES, "signature", gap=1),
        ]
        second_page: list[Section] = [
            Paragraph(say.SECOND_PAGE, "subtitle", gap=1, starts_page=True),
            *_laid_out([gate.section(section) for section in report.others], gate, lang, gap=0),
            *_captioned(replace(grounds, style="prose")),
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
        )
        return sheet, first

    def _names(self, title: Block, gate: Gate, lang: Language) -> list[Section]:
        """Return the project's title, and under it the species, the area and the year."""
        title_text = str(title.values.item())
        # A title that was made from the species would only repeat the line below.
        says_more = title.ne(self.stock_name), title_text != self.stock_name.values.item()
        project = sentences(
            say.PROJECT, [phrase(verbatim("{name}"), name=title).only_if(*says_more)], lang, None, NOTHING
        )
        named = [
            phrase(words, name=cell).only_if(cell.ne(""), cell.values.item())
            for words, cell in ((say.OF_STOCK, self.stock_name), (say.OF_AREA, self.area))
        ]
        dated = phrase(say.OF_YEAR, year=self.year).only_if(gate.usable > 0, gate.is_open)
        identity = sentences(say.IDENTITY, [*named, dated], lang, between=NOTHING)
        return [project, replace(identity, style="subtitle")]


def _laid_out(sections: Sequence[Section], gate: Gate, lang: Language, gap: int = 1) -> list[Section]:
    """Return the sections with their charts ready to draw. Charts that follow one another stand two abreast."""
    laid_out: list[Section] = []
    for section in sections:
        if isinstance(section, Table | Figures):
            laid_out.append(replace(section, gap=gap))
        elif isinstance(section, Chart):
            chart = replace(drawable(section, lang, gate), rows=_SMALL_CHART_ROWS, is_small=True)
            row = laid_out[-1] if laid_out else None
            if isinstance(row, Abreast) and len(row.charts) < _CHARTS_ABREAST:
                laid_out[-1] = Abreast([*row.charts, chart])
            else:
                laid_out.append(Abreast([chart]))
        else:
            laid_out.append(section)
    return laid_out


def _captioned(banner: Banner) -> list[Section]:
    return [Paragraph(banner.block.term, "caption"), banner]


def _findings(checks: Checks, lang: Language) -> Banner:
    """Gather the findings in one cell, a line each. A row for each would take half of the page, mostly empty."""
    cells = [section.block for section in checks.findings() if isinstance(section, Banner)]
    lines = [
        phrase(say.A_FINDING, finding=cell).only_if(cell.ne(""), verbatim(cell.values.item())[lang]) for cell in cells
    ]
    gathered = sentences(say.CAUTIONS, lines, lang, between=NOTHING)
    return replace(_fitted(gathered, lang, least_lines=_LINES_FOR_FINDINGS, spare_lines=0), style="prose")


def _own_words(case: Case) -> list[Section]:
    """Return the yellow boxes for the office's own words. They are typed where they print, so their fit is seen."""
    sections = []
    for name, term in say.OWN_WORDS.items():
        cell = case.input(name, term, (), _OWN_WORDS)
        room = _lines(str(cell.values.item()), least=_LINES_FOR_OWN_WORDS)
        sections += _captioned(Banner(cell, "paragraph", room))
    return sections


def _fitted(banner: Banner, lang: Language, least_lines: int = 1, spare_lines: int = 1) -> Banner:
    """Give a banner the room for what it says now, and a little more. Two pages cannot hold all that it might say."""
    said = verbatim(banner.block.values.item())[lang]
    if not said:
        return replace(banner, room=_lines("", least=_LINES_IF_EMPTY))
    return replace(banner, room=_lines(said + "\n" * spare_lines, least=least_lines))


def _lines(text: str, least: int) -> Text:
    """Return `text`, with empty lines after it if it would take fewer than `least` across the page."""
    taken = sum(text_width(line) // sum(_WIDTHS) + 1 for line in text.split("\n"))
    return verbatim(text + "\n" * int(least - taken))


def _in_large_type(banner: Banner, lang: Language) -> Banner:
    """Give a banner more room than plain words of its length would need."""
    said = verbatim(banner.block.values.item())[lang]
    wider = said + said[: int(len(said) * (_LARGE_TYPE - 1))]
    return replace(banner, room=_lines(wider + "\n", least=3))
