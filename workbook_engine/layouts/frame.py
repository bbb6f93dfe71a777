"""What every workbook has around its method: results first, then input, workings, checks and about."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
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
from workbook_engine.catalog import find_method
from workbook_engine.layouts.case import Case
from workbook_engine.layouts.checks import Checks, entry_notice
from workbook_engine.layouts.notice import Level, Notice
from workbook_engine.text import Note, Text, verbatim
from workbook_engine.text import frame as say


@dataclass(frozen=True)
class Layout:
    book: Book
    stamp: Stamp
    results: Mapping[str, pd.DataFrame]  # from NumPy; the index holds what names a row
    notices: Sequence[Notice]
    answer: Block  # the method's main result, by which an audit measures damage

    def raised(self, *levels: Level) -> list[Notice]:
        return [notice for level in levels for notice in self.notices if notice.level is level and notice.raised]

    def warnings(self) -> list[Note]:
        """What the first sheet says. While an input is missing or wrong, nothing else is judged."""
        raised = self.raised(Level.ERROR, Level.WAITING) or self.raised(Level.CAUTION, Level.INFO)
        return [Note(notice.code, notice.message()) for notice in raised]


def result_table(
    keys: Mapping[str, object], columns: Mapping[str, object], *, where: object | None = None
) -> pd.DataFrame:
    """A table of results whose rows are named by `keys`. `where` leaves out spare rows."""
    frame = pd.DataFrame({**keys, **columns})
    if where is not None:
        frame = frame[np.asarray(where, dtype=bool)]
    for key in keys:
        if frame[key].dtype == float and (frame[key] % 1 == 0).all():
            frame[key] = frame[key].astype(int)
    return frame.set_index(list(keys))


def summary_table(values: Mapping[str, float]) -> pd.DataFrame:
    return result_table({"name": list(values)}, {"value": [float(value) for value in values.values()]})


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
    stamp = Stamp(case.method, case.lang, dict(case.settings))
    title = case.input("title", say.TITLE, (), NAME)
    notices = [entry_notice(list(_input_blocks(inputs))), *notices]
    checks = Checks(notices, case.lang)
    subtitle = Banner(working(say.SUBTITLE, (), echo(title), title.values), "subtitle")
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
        *under(say.HOW_TO_USE, say.STEPS),
        *under(say.COLOURS, []),
        *(Paragraph(text, style) for style, text in say.COLOUR_KEY.items()),
        *under(say.MADE_BY, [say.VERSIONS.format(version=stamp.version, format=stamp.format)]),
        Paragraph(verbatim(stamp.as_json()), "fine print"),
        *under(say.PROVENANCE, [verbatim(line) for line in case.provenance] or [say.NO_FILES]),
    ]
    return Sheet(say.ABOUT_SHEET, method.title, sections, purpose=Purpose.ABOUT)
