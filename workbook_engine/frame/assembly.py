"""This module puts the frame around a method: the first sheet, then input, details, workings, checks and about."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import pandas as pd

from workbook_engine.book import NAME, Block, Book, Chart, Figures, Purpose, Role, Section, Sheet, Table
from workbook_engine.book.sheet import flattened
from workbook_engine.book.stamp import Stamp
from workbook_engine.book.walk import blocks_of, blocks_on, figures_of
from workbook_engine.frame import words as say
from workbook_engine.frame.about_sheet import about_sheet
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.checks import Checks, checks_of
from workbook_engine.frame.contents import with_contents
from workbook_engine.frame.entry_check import entry_notice
from workbook_engine.frame.first_sheet import first_sheet
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.loose_blocks import needed_by, room_for_loose, typed_label_tables
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.frame.queries import queries
from workbook_engine.frame.report import FirstSheet, Report
from workbook_engine.frame.whereabouts import Whereabouts
from workbook_engine.text import Language, Text

# This makes a first sheet from the case, the report, the yellow cell of the title, and the checks.
Front = Callable[[Case, Report, Block, Checks], tuple[Sheet, FirstSheet]]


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


def assemble_alone(case: Case, part: Part, make_front: Front = first_sheet) -> Layout:
    """Make a whole workbook of one part, which may itself have been joined from several."""
    title = case.input("title", say.TITLE, (), NAME)
    query_cell, query_notice = queries(case)
    input_sheet = _input_sheet([title, query_cell], part.inputs)
    detail_sheet = _detail_sheet(part, case.lang)

    where = Whereabouts(input_sheet, [*part.workings, detail_sheet], case.lang)
    yellow = [block for block in blocks_of(part.inputs) if block.role is Role.INPUT]
    checks = checks_of(case, [entry_notice(yellow, where), query_notice, *part.notices], where)
    front, first = make_front(case, part.report, title, checks)
    checks_sheets = checks.sheets()

    # The figures in sentences and the cells behind charts need addresses too. Those without one go to Details.
    placed = {*where.sheets, *blocks_on([front, *checks_sheets])}
    loose = room_for_loose(needed_by([*front.sections, *detail_sheet.sections]), placed, say.FOR_WORDS_AND_CHARTS)
    detail_sheet.sections = [*detail_sheet.sections, *loose]

    stamp = Stamp(case.method, case.lang, dict(case.settings), case.format)
    sheets = [front, input_sheet, detail_sheet, *part.workings, *checks_sheets, about_sheet(case, stamp, part.about)]
    return Layout(
        book=Book(with_contents(sheets), case.lang, checks_ranges=True),
        stamp=stamp,
        results=part.tables,
        notices=checks.notices,
        answer=first.figure,
        first=first,
    )


def _input_sheet(common_cells: Sequence[Block], inputs: Sequence[Section]) -> Sheet:
    """Make the sheet of yellow cells: those that every workbook has, and close under them the method's own."""
    method_sections = list(inputs)
    if method_sections and isinstance(method_sections[0], Table | Figures):
        method_sections[0] = replace(method_sections[0], gap=0)
    return Sheet(
        name=say.INPUT_SHEET,
        title=say.INPUT_SHEET,
        sections=[Figures(common_cells), *method_sections],
        note=say.INPUT_NOTE,
        purpose=Purpose.INPUT,
    )


def _detail_sheet(part: Part, lang: Language) -> Sheet:
    """Make the Details sheet, with the method's further tables and the originals of the reported figures.

    The first sheet shows only copies, so each reported table that no other sheet holds is placed here.
    """
    details = [drawable(section, lang) if isinstance(section, Chart) else section for section in part.details]
    placed = {*blocks_of([*part.inputs, *details]), *blocks_on(part.workings)}
    reported = [section for section in flattened([*part.report.sections, *part.report.others]) if figures_of(section)]
    originals = [section for section in reported if placed.isdisjoint(figures_of(section))]
    return Sheet(
        name=say.DETAILS_SHEET,
        title=say.DETAILS_TITLE,
        sections=[*originals, *details, *typed_label_tables(part.inputs, placed)],
        note=say.DETAILS_NOTE,
        purpose=Purpose.DETAILS,
    )
