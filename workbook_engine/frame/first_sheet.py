"""The first sheet: what this is, the verdict, the figure to report with its chart, a paragraph, and the findings."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from workbook_engine.book import (
    Banner,
    Beside,
    Block,
    Expr,
    Figures,
    Footer,
    Paragraph,
    Purpose,
    Role,
    Section,
    Sheet,
    Table,
    working,
)
from workbook_engine.book.arrange import value_columns
from workbook_engine.book.functions import IF, echo, joined
from workbook_engine.frame import words as say
from workbook_engine.frame.chart_cells import Gate, drawable
from workbook_engine.frame.checks import Checks
from workbook_engine.frame.live_words import as_formula, in_words, longest
from workbook_engine.frame.method import Method
from workbook_engine.frame.report import FirstSheet, Phrase, Report
from workbook_engine.text import Language, Term, Text, verbatim

_MOST_COLUMNS_BESIDE_CHART = 6
_ROWS_BESIDE = 15
_ROWS_ABOVE = 12
_NOTHING = verbatim("")


def first_sheet(
    method: Method, report: Report, name: Block, checks: Checks, lang: Language
) -> tuple[Sheet, FirstSheet]:
    gate = Gate(checks.usable, report.figure)
    sections = [_shown(section, gate) for section in report.sections]
    others = [_shown(section, gate) for section in report.others]
    is_wide = any(isinstance(one, Table) and value_columns(one) > _MOST_COLUMNS_BESIDE_CHART for one in sections)
    has_name = name.ne(""), bool(name.values.item())
    titled = [Phrase(report.chart.title), Phrase(say.OF_SAMPLE, {"name": name}).only_if(*has_name)]
    title = _words(say.CHART_TITLE, titled, lang, between=_NOTHING).block
    chart = replace(drawable(report.chart, lang, gate), live_title=title, rows=_ROWS_ABOVE if is_wide else _ROWS_BESIDE)

    if report.assumptions:
        assumed = [Phrase(say.ASSUMING), *report.assumptions]
    else:
        assumed = []
    assumptions = _words(say.ASSUMPTIONS, assumed, lang, gate)
    opening = Phrase(say.ABOUT_SAMPLE, {"name": name}).only_if(*has_name)
    source = say.CITED.format(method.source)
    paragraph = _words(say.PARAGRAPH, [opening, *report.paragraph, checks.reservation(), source], lang, gate)
    verdict = checks.verdict()
    whole: list[Section] = [
        Banner(working(say.SUBTITLE, (), echo(name), name.values), "subtitle"),
        verdict,
        assumptions,
        *([chart, _close(sections[0]), *sections[1:]] if is_wide else [Beside(sections, chart)]),
        Paragraph(say.PARAGRAPH, "caption", gap=1),
        replace(paragraph, style="paragraph"),
        *others,
        Paragraph(say.FINDINGS, "caption", gap=1),
        *checks.findings(),
    ]
    sheet = Sheet(say.RESULTS_SHEET, method.title, whole, purpose=Purpose.RESULTS, fits_screen=True)
    return sheet, FirstSheet(
        verdict=verdict.block,
        assumptions=assumptions.block,
        figure=gate.copies[report.figure],
        sections=sections,
        chart=chart,
        paragraph=paragraph.block,
    )


def _close(section: Section) -> Section:
    if isinstance(section, Table | Figures):
        return replace(section, gap=0)
    return section


def _shown(section: Section, gate: Gate) -> Section:
    """The section with copies in place of its blocks."""
    if not isinstance(section, Table | Figures):
        return section
    blocks = section.columns if isinstance(section, Table) else section.blocks
    copies = [gate.copy(block, Role.ANSWER) for block in blocks]
    if gate.figure in blocks:
        marked = gate.copies[gate.figure]
        if len(marked.axes) < 2:
            marked.term = _to_report(marked.term)
        else:
            section = replace(section, caption=say.TO_REPORT.format(section.caption or marked.term.with_unit()))
        section = replace(section, marked=marked)
    if isinstance(section, Figures):
        return replace(section, blocks=copies)
    footers = [
        Footer([None if block is None else gate.copy(block, Role.ANSWER) for block in footer.blocks], footer.label)
        for footer in section.footers
    ]
    return replace(section, columns=copies, footers=footers)


def _to_report(term: Term) -> Term:
    return replace(term, **vars(say.TO_REPORT.format(term)))


def _words(
    term: Term, parts: Sequence[Phrase | Text], lang: Language, gate: Gate | None = None, between: Text = say.SPACE
) -> Banner:
    """One cell of live sentences."""
    phrases = [part if isinstance(part, Phrase) else Phrase(part) for part in parts]

    def live(part: Phrase) -> Expr:
        formula = as_formula(part.text + between, part.figures, None, lang)
        if part.when is None:
            return formula
        return IF(part.when, formula, "")

    formula = joined(*map(live, phrases)) if phrases else joined("", "")
    said = (
        in_words(part.text + between, part.figures) for part in phrases if part.holds and (not gate or gate.is_open)
    )
    block = working(term, (), gate.formula(formula, "") if gate else formula, np.array(sum(said, _NOTHING), object))
    return Banner(block, room=sum((longest(part.text + between, part.figures) for part in phrases), _NOTHING))
