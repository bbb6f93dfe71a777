"""Sections of a sheet as plain text, for the console and the page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from workbook_engine.book import Axis, Block, Figures, Section, Table
from workbook_engine.book.block import is_blank
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.frame import words as say
from workbook_engine.frame.live_words import formatted
from workbook_engine.text import Language, Text


class ShownTable(NamedTuple):
    caption: str
    headings: list[str]
    rows: list[list[str]]


def shown_tables(sections: Sequence[Section], lang: Language) -> Iterator[ShownTable]:
    """Without spare rows and columns."""
    for section in sections:
        if isinstance(section, Figures):
            rows = [[block.term.with_unit()[lang], *texts(block, lang)] for block in section.blocks]
            headings = [say.FIGURE_NAME[lang], say.FIGURE_VALUE[lang]]
            yield ShownTable(
                section.caption[lang] if section.caption else "", headings, [row for row in rows if row[1]]
            )
        elif isinstance(section, Table):
            yield _table(section, lang)


def labels(axis: Axis, lang: Language, *, in_words: bool = False) -> list[str]:
    """`in_words` gives "age 3" for 3."""
    if axis.or_older is not None:
        older = axis.or_older.values > 0
    else:
        older = np.zeros(axis.size, bool)
    pattern = axis.pattern[lang] if in_words else "{}"
    shown = zip(texts(axis.labels, lang), older, strict=True)
    return [text + PLUS_MARKS[lang][0] if is_older else text and pattern.format(text) for text, is_older in shown]


def _table(table: Table, lang: Language) -> ShownTable:
    headings = []
    columns = []
    for number, block in enumerate(table.columns):
        across = [axis for axis in block.axes if axis is not table.rows]
        headings += labels(across[0], lang, in_words=True) if across else [block.term.with_unit()[lang]]
        cells = np.moveaxis(np.reshape(texts(block, lang), block.shape), block.axes.index(table.rows), -1)
        under = [footer.blocks[number] if number < len(footer.blocks) else None for footer in table.footers]
        for step, column in enumerate(np.atleast_2d(cells).tolist()):
            columns.append([*column, *("" if one is None else texts(one, lang)[step] for one in under)])
    footers = (footer.label or next(b for b in footer.blocks if b is not None).term for footer in table.footers)
    sides = [*labels(table.rows, lang), *(label[lang] for label in footers)]
    filled = [number for number, column in enumerate(columns) if any(column)]
    rows = [[side, *(columns[number][row] for number in filled)] for row, side in enumerate(sides)]
    return ShownTable(
        (table.caption or table.columns[0].term)[lang],
        [table.rows.labels.term.with_unit()[lang], *(headings[number] for number in filled)],
        [row for row in rows if any(row[1:])],
    )


def texts(block: Block, lang: Language) -> list[str]:
    def text(value: object) -> str:
        if isinstance(value, Text):
            return value[lang]
        if is_blank(value):
            return ""
        if isinstance(value, float):
            return formatted(value, block.term.unit.number_format)
        return str(value)

    return [text(value) for value in block.values.ravel().tolist()]
