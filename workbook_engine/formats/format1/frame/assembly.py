"""What every workbook has around its method: results first, then input, workings, checks and about."""

from collections.abc import Iterator, Mapping, Sequence

import pandas as pd

from workbook_engine.book import (
    NAME,
    Banner,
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
    working,
)
from workbook_engine.book.functions import echo
from workbook_engine.book.stamp import Stamp
from workbook_engine.formats.format1.frame import words as say_then
from workbook_engine.formats.format1.frame.checks import Checks, entry_notice
from workbook_engine.formats.format1.titles import find_method
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Text, verbatim


def assemble(
    case: Case,
    *,
    results: Sequence[Section],
    charts: Sequence[Chart],
    inputs: Sequence[Section],
    workings: Sequence[Sheet],
    notices: Sequence[Notice],
    tables: Mapping[str, pd.DataFrame],
    answer: Block,
    about: Sequence[Text] = (),
) -> Layout:
    """`results`, `charts` and `inputs` are the method's sections of those sheets; `about` explains it to staff."""
    method = find_method(case.method)
    stamp = Stamp(case.method, case.lang, dict(case.settings), case.format)
    title = case.input("title", say_then.TITLE, (), NAME)
    notices = [entry_notice(list(_input_blocks(inputs))), *notices]
    checks = Checks(notices, case.lang)
    subtitle = Banner(working(say_then.SUBTITLE, (), echo(title), title.values), "subtitle")
    front = [subtitle, checks.verdict(), *results, *checks.what_to_trust(), *charts]
    sheets = [
        Sheet(say.RESULTS_SHEET, method.title, front, method.summary, Purpose.RESULTS),
        Sheet(say.INPUT_SHEET, say.INPUT_SHEET, [Figures([title]), *inputs], say.INPUT_NOTE, Purpose.INPUT),
        *workings,
        checks.sheet(),
        _about_sheet(case, stamp, about),
    ]
    return Layout(Book(sheets, case.lang), stamp, tables, notices, answer)


def _input_blocks(sections: Sequence[Section]) -> Iterator[Block]:
    blocks: list[Block] = []
    for section in sections:
        if isinstance(section, Figures):
            blocks += section.blocks
        elif isinstance(section, Table):
            blocks += [axis.labels for column in section.columns for axis in column.axes] + [section.rows.labels]
            blocks += [*section.columns, *(b for footer in section.footers for b in footer.blocks if b is not None)]
    return (block for block in dict.fromkeys(blocks) if block.role is Role.INPUT)


def _about_sheet(case: Case, stamp: Stamp, about: Sequence[Text]) -> Sheet:
    method = find_method(case.method)

    def under(caption: Text, lines: Sequence[Text]) -> list[Section]:
        return [Paragraph(caption, "caption", gap=1), *(Paragraph(line) for line in lines)]

    sections = [
        *under(say.METHOD, [method.summary, *about]),
        *under(say.SOURCE, [method.source]),
        *under(say.HOW_TO_USE, say_then.STEPS),
        *under(say.COLOURS, []),
        *(Paragraph(text, style) for style, text in say.COLOUR_KEY.items()),
        *under(say.MADE_BY, [say.VERSIONS.format(version=stamp.version, format=stamp.format)]),
        Paragraph(verbatim(stamp.as_json()), "fine print"),
        *under(say.PROVENANCE, [verbatim(line) for line in case.provenance] or [say.NO_FILES]),
    ]
    return Sheet(say.ABOUT_SHEET, method.title, sections, purpose=Purpose.ABOUT)
