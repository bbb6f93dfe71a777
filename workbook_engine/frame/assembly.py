"""This module puts the frame around a method: the first sheet, then input, details, workings, checks and about."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import pandas as pd

from workbook_engine.book import NAME, Block, Book, Chart, Figures, Purpose, Role, Section, Sheet, Table
from workbook_engine.book.sheet import flattened
from workbook_engine.book.stamp import Stamp
from workbook_engine.book.walk import as_sections, axes_of, behind, blocks_of, blocks_on, figures_of, used_by
from workbook_engine.frame import words as say
from workbook_engine.frame.about_sheet import about_sheet
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.checks import checks_of
from workbook_engine.frame.entry_check import entry_notice
from workbook_engine.frame.first_sheet import first_sheet
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.frame.queries import queries
from workbook_engine.frame.report import Report
from workbook_engine.frame.whereabouts import Whereabouts
from workbook_engine.text import Language, Text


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
    """Make the workbook of a method that offers nothing to other parts. `Part` describes the arguments."""
    part = Part(
        report=report, inputs=inputs, workings=workings, notices=notices, tables=tables, details=details, about=about
    )
    return assemble_alone(case, part)


def assemble_alone(case: Case, part: Part) -> Layout:
    """Make a whole workbook of one part."""
    title = case.input("title", say.TITLE, (), NAME)
    query_cell, query_notice = queries(case)
    input_sheet = _input_sheet([title, query_cell], part.inputs)
    detail_sheet = _detail_sheet(part, case.lang)

    where = Whereabouts(input_sheet, [*part.workings, detail_sheet], case.lang)
    yellow = [block for block in blocks_of(part.inputs) if block.role is Role.INPUT]
    checks = checks_of(case, [entry_notice(yellow, where), query_notice, *part.notices], where)
    front, first = first_sheet(case, part.report, title, checks)
    checks_sheets = checks.sheets()

    placed = {*where.sheets, *blocks_on([front, *checks_sheets])}
    unplaced = _unplaced_behind([front, detail_sheet], placed)
    detail_sheet.sections = [*detail_sheet.sections, *as_sections(unplaced, lambda _: say.FOR_WORDS_AND_CHARTS)]

    stamp = Stamp(case.method, case.lang, dict(case.settings), case.format)
    sheets = [front, input_sheet, detail_sheet, *part.workings, *checks_sheets, about_sheet(case, stamp, part.about)]
    return Layout(
        book=Book(sheets, case.lang, checks_ranges=True),
        stamp=stamp,
        results=part.tables,
        notices=checks.notices,
        answer=first.figure,
        first=first,
    )


def _input_sheet(common_cells: Sequence[Block], inputs: Sequence[Section]) -> Sheet:
    """Make the sheet of yellow cells: those that every workbook has, and close under them the method's own."""
    own = list(inputs)
    if own and isinstance(own[0], Table | Figures):
        own[0] = replace(own[0], gap=0)
    return Sheet(
        name=say.INPUT_SHEET,
        title=say.INPUT_SHEET,
        sections=[Figures(common_cells), *own],
        note=say.INPUT_NOTE,
        purpose=Purpose.INPUT,
    )


def _detail_sheet(part: Part, lang: Language) -> Sheet:
    """Make the sheet that holds the originals of what the first sheet copies, and the further details."""
    details = [drawable(section, lang) if isinstance(section, Chart) else section for section in part.details]
    held = {*blocks_of([*part.inputs, *details]), *blocks_on(part.workings)}
    reported = [section for section in (*part.report.sections, *part.report.others) if figures_of(section)]
    originals = [section for section in reported if held.isdisjoint(figures_of(section))]
    return Sheet(
        name=say.DETAILS_SHEET,
        title=say.DETAILS_TITLE,
        sections=[*originals, *details, *_typed_labels(part.inputs)],
        note=say.DETAILS_NOTE,
        purpose=Purpose.DETAILS,
    )


def _typed_labels(inputs: Sequence[Section]) -> list[Section]:
    """Make the tables that show how typed labels were read: 10+ as the number 10, and a flag."""
    return [
        Table(axis, [axis.labels, axis.or_older], caption=say.AS_NUMBERS.format(axis.name))
        for axis in axes_of(inputs)
        if axis.typed is not None and axis.or_older is not None
    ]


def _unplaced_behind(sheets: Sequence[Sheet], placed: set[Block]) -> list[Block]:
    """Return the blocks that the formulas and charts of `sheets` rest on, and that no sheet holds yet."""
    needed: list[Block] = []
    for sheet in sheets:
        needed += _used_on(sheet)
        needed += _drawn_on(sheet)
    return [block for block in behind(needed, placed) if block not in placed]


def _used_on(sheet: Sheet) -> list[Block]:
    """Return the blocks that the sheet's formulas refer to."""
    own = [block for section in flattened(sheet.sections) for block in figures_of(section)]
    return [precedent for block in own for precedent in used_by(block.formula, block.shape)]


def _drawn_on(sheet: Sheet) -> list[Block]:
    """Return the blocks that the sheet's charts draw."""
    charts = [section for section in flattened(sheet.sections) if isinstance(section, Chart)]
    blocks: list[Block | None] = []
    for chart in charts:
        blocks += [chart.live_title, chart.x]
        for series in chart.series:
            blocks += [series.x, series.block, *(series.whiskers or ())]
    return [block for block in blocks if block is not None]
