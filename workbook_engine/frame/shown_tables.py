"""This module gives the sections of a sheet as plain text, for the console and the page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from workbook_engine.book import Axis, Block, Figures, Footer, Section, Table
from workbook_engine.book.block import is_blank
from workbook_engine.book.columns import axis_across
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.frame import words as say
from workbook_engine.frame.live_words import formatted
from workbook_engine.text import Language, Text


class ShownTable(NamedTuple):
    """A shown table holds each cell as the text that the sheet would show."""

    caption: str
    headings: list[str]
    rows: list[list[str]]


class _ShownColumn(NamedTuple):
    heading: str
    cells: list[str]  # those of the footers come last


def shown_tables(sections: Sequence[Section], lang: Language) -> Iterator[ShownTable]:
    """Yield each table and each list of figures, without its spare rows and columns."""
    for section in sections:
        if isinstance(section, Figures):
            yield _shown_figures(section, lang)
        elif isinstance(section, Table):
            yield _shown_table(section, lang)


def labels(axis: Axis, lang: Language, *, in_words: bool = False) -> list[str]:
    """Return the labels of `axis` as the sheet shows them. `in_words` gives "age 3" for 3."""
    shown = []
    for index, text in enumerate(texts(axis.labels, lang)):
        if axis.or_older is not None and axis.or_older.values[index] > 0:
            shown.append(text + PLUS_MARKS[lang][0])
        elif in_words and text:
            shown.append(axis.pattern[lang].format(text))
        else:
            shown.append(text)
    return shown


def texts(block: Block, lang: Language) -> list[str]:
    """Return every cell of `block` as the sheet shows it."""

    def text(value: object) -> str:
        if isinstance(value, Text):
            return value[lang]
        if is_blank(value):
            return ""
        if isinstance(value, float):
            return formatted(value, block.term.unit.number_format)
        return str(value)

    return [text(value) for value in block.values.ravel().tolist()]


def _shown_figures(figures: Figures, lang: Language) -> ShownTable:
    rows = []
    for block in figures.blocks:
        (value,) = texts(block, lang)
        if value:
            rows.append([block.term.with_unit()[lang], value])
    caption = figures.caption[lang] if figures.caption else ""
    return ShownTable(caption, [say.FIGURE_NAME[lang], say.FIGURE_VALUE[lang]], rows)


def _shown_table(table: Table, lang: Language) -> ShownTable:
    """Return a table as text, without the columns and the rows in which every cell looks empty."""
    every_column = [column for number in range(len(table.columns)) for column in _shown_columns(table, number, lang)]
    columns = [column for column in every_column if any(column.cells)]
    row_names = [*labels(table.rows, lang), *(footer.name[lang] for footer in table.footers)]
    rows = []
    for row, name in enumerate(row_names):
        cells = [column.cells[row] for column in columns]
        if any(cells):
            rows.append([name, *cells])
    caption = table.caption or table.columns[0].term
    headings = [table.rows.labels.term.with_unit()[lang], *(column.heading for column in columns)]
    return ShownTable(caption[lang], headings, rows)


def _shown_columns(table: Table, number: int, lang: Language) -> Iterator[_ShownColumn]:
    """Yield the table's block of that number as one column, or as several if it spreads sideways."""
    block = table.columns[number]
    across = axis_across(block, table.rows)
    headings = labels(across, lang, in_words=True) if across else [block.term.with_unit()[lang]]
    cells = np.reshape(texts(block, lang), block.shape)
    by_column = np.atleast_2d(np.moveaxis(cells, block.axes.index(table.rows), -1)).tolist()
    for step, (heading, body) in enumerate(zip(headings, by_column, strict=True)):
        under = [_footer_text(footer, number, step, lang) for footer in table.footers]
        yield _ShownColumn(heading, [*body, *under])


def _footer_text(footer: Footer, number: int, step: int, lang: Language) -> str:
    """Return what the footer shows `step` cells into the table's block of that number."""
    block = footer.blocks[number] if number < len(footer.blocks) else None
    if block is None:
        return ""
    return texts(block, lang)[step]
