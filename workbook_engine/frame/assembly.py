"""What every workbook has around its method: the first sheet, then input, details, workings, checks and about."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pandas as pd

from workbook_engine.book import (
    NAME,
    Axis,
    Block,
    Book,
    Chart,
    Figures,
    Paragraph,
    Purpose,
    Role,
    Section,
    Sheet,
    Table,
)
from workbook_engine.book.sheet import flattened
from workbook_engine.book.stamp import Stamp
from workbook_engine.book.walk import as_sections, axes_of, behind, blocks_of, figures_of, used_by
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.checks import Checks
from workbook_engine.frame.entry_check import entry_notice
from workbook_engine.frame.first_sheet import first_sheet
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.queries import queries
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.report import Report
from workbook_engine.frame.whereabouts import Whereabouts
from workbook_engine.text import Text, verbatim


def assemble(
    case: Case,
    *,
    report: Report,
    inputs: Sequence[Section],
    workings: Sequence[Sheet],
    notices: Sequence[Notice],
    tables: Mapping[str, pd.DataFrame],
    details: Sequence[Section] = (),
    about: Sequence[Text] = (),
) -> Layout:
    """`details` are the further tables and charts that staff may want; `about` explains the method to them."""
    stamp = Stamp(case.method, case.lang, dict(case.settings), case.format)
    name = case.input("title", say.TITLE, (), NAME)
    (query_cell, query) = queries(case)
    top = [
        Figures([name, query_cell]),
        *(replace(one, gap=0) for one in inputs[:1] if isinstance(one, Table | Figures)),
    ]
    input_sheet = Sheet(
        name=say.INPUT_SHEET,
        title=say.INPUT_SHEET,
        sections=[*top, *inputs[len(top) - 1 :]],
        note=say.INPUT_NOTE,
        purpose=Purpose.INPUT,
    )
    details = [drawable(one, case.lang) if isinstance(one, Chart) else one for one in details]
    held = set(blocks_of([*inputs, *details, *(section for sheet in workings for section in sheet.sections)]))
    originals = [
        one for one in (*report.sections, *report.others) if figures_of(one) and held.isdisjoint(figures_of(one))
    ]
    detail_sheet = Sheet(
        name=say.DETAILS_SHEET, title=say.DETAILS_TITLE, sections=[], note=say.DETAILS_NOTE, purpose=Purpose.DETAILS
    )
    detail_sheet.sections = [*originals, *details, *_typed_labels(inputs)]

    where = Whereabouts(input_sheet, [*workings, detail_sheet], case.lang)
    entries = entry_notice([block for block in blocks_of(inputs) if block.role is Role.INPUT], where)
    notices = [entries, query, *notices]
    checks = Checks(notices, where, case.lang)
    front, first = first_sheet(find_method(case.method), report, name, checks, case.lang)
    checks_sheet = checks.sheet()
    placed = {*where.sheets, *blocks_of([*front.sections, *checks_sheet.sections])}
    loose = behind(
        [block for sheet in (front, detail_sheet) for block in (*_used_on(sheet), *_drawn_on(sheet))], placed
    )
    detail_sheet.sections = [*detail_sheet.sections, *as_sections([b for b in loose if b not in placed], _caption)]

    sheets = [front, input_sheet, detail_sheet, *workings, checks_sheet, _about_sheet(case, stamp, about)]
    return Layout(
        book=Book(sheets, case.lang, checks_ranges=True),
        stamp=stamp,
        results=tables,
        notices=notices,
        answer=first.figure,
        first=first,
    )


def _typed_labels(inputs: Sequence[Section]) -> list[Section]:
    return [
        Table(axis, [axis.labels, axis.or_older], caption=say.AS_NUMBERS.format(axis.name))
        for axis in axes_of(inputs)
        if axis.typed is not None and axis.or_older is not None
    ]


def _used_on(sheet: Sheet) -> list[Block]:
    own = (block for section in flattened(sheet.sections) for block in figures_of(section))
    return [used for block in own for used in used_by(block.formula, block.shape)]


def _drawn_on(sheet: Sheet) -> list[Block]:
    blocks: list[Block | None] = []
    for chart in (section for section in flattened(sheet.sections) if isinstance(section, Chart)):
        blocks += [chart.live_title, chart.x]
        blocks += [block for one in chart.series for block in (one.x, one.block, *(one.whiskers or ()))]
    return [block for block in blocks if block is not None]


def _caption(_: Axis | None) -> Text:
    return say.FOR_WORDS_AND_CHARTS


def _about_sheet(case: Case, stamp: Stamp, about: Sequence[Text]) -> Sheet:
    method = find_method(case.method)

    def under(caption: Text, lines: Sequence[Text]) -> list[Section]:
        return [Paragraph(caption, "caption", gap=1), *(Paragraph(line) for line in lines)]

    sections = [
        *under(say.METHOD, [method.summary, *about]),
        *under(say.SOURCE, [method.source]),
        *under(say.HOW_TO_USE, say.STEPS),
        *under(say.COLOURS, []),
        *(Paragraph(text, style) for style, text in say.COLOUR_KEY.items()),
        *under(say.MADE_BY, [say.VERSIONS.format(version=stamp.version, format=stamp.format)]),
        Paragraph(verbatim(stamp.as_json()), "fine print"),
        *under(say.PROVENANCE, [verbatim(line) for line in case.provenance] or [say.NO_FILES]),
    ]
    return Sheet(say.ABOUT_SHEET, method.title, sections, purpose=Purpose.ABOUT)
