"""This module says which columns a sheet's sections take, and how wide each column must be."""

from collections.abc import Iterator
from typing import NamedTuple

from workbook_engine.book import measure
from workbook_engine.book.block import Axis, Block
from workbook_engine.book.sheet import Beside, Figures, Sheet, Table, flattened
from workbook_engine.text import SENTENCE, Language

MARGIN_COLUMN = 0
LABEL_COLUMN = 1
FIRST_VALUE_COLUMN = 2

# All widths are in Excel's characters.
_MARGIN_WIDTH = 1.5
_LABEL_WIDTH = 14.0
_WIDEST_LABEL = 44.0
_VALUE_WIDTH = 11.0
_WIDEST_VALUE = 28.0
_PADDING = 2
_NARROWEST_SHEET = 96.0
_NARROWEST_SENTENCE = 64.0
_WIDEST_PARAGRAPH = 170.0
# A first sheet is seen whole on a screen of 1366 by 768.
_SCREEN_WIDTH = 150.0
_NARROWEST_CHART = 60.0
_GUTTER = 2.0
_CLOSE_VALUE_WIDTH = 8.5


class TableColumn(NamedTuple):
    """A table's column is one block, from the sheet's column `first` on. With a second axis it spreads `across`."""

    first: int
    block: Block
    across: Axis | None

    @property
    def count_across(self) -> int:
        """Return the number of the sheet's columns that it takes."""
        if self.across is None:
            return 1
        return self.across.size


def columns_of(table: Table) -> Iterator[TableColumn]:
    """Yield the table's columns from left to right."""
    first = FIRST_VALUE_COLUMN
    for block in table.columns:
        column = TableColumn(first, block, axis_across(block, table.rows))
        yield column
        first += column.count_across


def axis_across(block: Block, rows: Axis) -> Axis | None:
    """Return the block's other axis, if it has one, in a table whose rows run along `rows`."""
    if rows not in block.axes:
        raise ValueError(f"{block.term.en!r} does not run along {rows.name.en!r}")
    if len(block.axes) == 1:
        return None
    first, second = block.axes
    return second if first is rows else first


def value_columns(table: Table) -> int:
    """Count the sheet's columns that the table takes to the right of its labels."""
    return sum(column.count_across for column in columns_of(table))


def chart_column(beside: Beside) -> int:
    """Return the first column to the right of the sections that stand beside a chart."""
    widths = [value_columns(section) for section in beside.sections if isinstance(section, Table)]
    return FIRST_VALUE_COLUMN + max(widths, default=1)


def text_span(widths: list[float]) -> int:
    """Count the columns that words run across. On a very wide sheet they stop short, to stay readable."""
    return max(last for last in range(LABEL_COLUMN, len(widths)) if sum(widths[: last + 1]) <= _WIDEST_PARAGRAPH)


def column_widths(sheet: Sheet, lang: Language) -> list[float]:
    """Return the width of every column: enough for what stands in it, and with room for sentences and charts."""
    if sheet.widths:
        return [_MARGIN_WIDTH, *sheet.widths]
    widths = _widths_for_contents(sheet, lang)
    last_sentences = max(_sentence_columns(sheet), default=0)
    while sum(widths) < _NARROWEST_SHEET or sum(widths[last_sentences:]) < _NARROWEST_SENTENCE:
        widths.append(_VALUE_WIDTH)
    if sheet.fits_screen:
        chart_starts = [chart_column(section) for section in sheet.sections if isinstance(section, Beside)]
        room_for_chart = sum(widths[next(iter(chart_starts), 0) :])
        lacking = max(_SCREEN_WIDTH - sum(widths), _NARROWEST_CHART - room_for_chart)
        if lacking > 0:
            widths.append(max(lacking, _GUTTER))
    return widths


def _widths_for_contents(sheet: Sheet, lang: Language) -> list[float]:
    """Return the widths as far as the last column that holds a label or a number."""
    least = _CLOSE_VALUE_WIDTH if sheet.fits_screen else _VALUE_WIDTH
    widths = {MARGIN_COLUMN: _MARGIN_WIDTH, LABEL_COLUMN: _LABEL_WIDTH}
    for column, needed in _Needs(sheet, lang):
        widest = _WIDEST_LABEL if column == LABEL_COLUMN else _WIDEST_VALUE
        widths[column] = max(widths.get(column, least), min(needed + _PADDING, widest))
    return [widths.get(column, least) for column in range(max(widths) + 1)]


def _sentence_columns(sheet: Sheet) -> Iterator[int]:
    """Yield each column in which a table's sentences begin."""
    for section in flattened(sheet.sections):
        if isinstance(section, Table):
            yield from (column.first for column in columns_of(section) if column.block.term.unit == SENTENCE)


class _Needs:
    """Iterating over this yields a column and a width for everything on a sheet that cannot wrap freely."""

    def __init__(self, sheet: Sheet, lang: Language) -> None:
        self._sheet = sheet
        self._lang = lang
        self._measured: dict[Block, float] = {}  # an axis's labels come up in table after table

    def __iter__(self) -> Iterator[tuple[int, float]]:
        for section in flattened(self._sheet.sections):
            if isinstance(section, Figures):
                yield from self._of_figures(section)
            elif isinstance(section, Table):
                yield from self._of_table(section)

    def _of_figures(self, figures: Figures) -> Iterator[tuple[int, float]]:
        for block in figures.blocks:
            yield LABEL_COLUMN, measure.text_width(block.term.with_unit()[self._lang])
            if not block.holds_text:
                yield FIRST_VALUE_COLUMN, self._value_width(block)

    def _of_table(self, table: Table) -> Iterator[tuple[int, float]]:
        yield LABEL_COLUMN, self._value_width(table.rows.labels)
        for footer in table.footers:
            yield LABEL_COLUMN, measure.text_width(footer.name[self._lang])
        for number, column in enumerate(columns_of(table)):
            if column.block.term.unit == SENTENCE:
                continue
            cells = [column.block, *table.under(number)]
            width = max(self._heading_width(column), *map(self._value_width, cells))
            for step in range(column.count_across):
                yield column.first + step, width

    def _heading_width(self, column: TableColumn) -> float:
        if column.across:
            return self._value_width(column.across.labels)
        return measure.heading_width(column.block.term.as_heading()[self._lang])

    def _value_width(self, block: Block) -> float:
        if block not in self._measured:
            self._measured[block] = measure.value_width(block, self._lang, in_steps=not self._sheet.fits_screen)
        return self._measured[block]
