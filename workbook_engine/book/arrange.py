"""Give every section of a sheet its rows and columns."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from workbook_engine.book import measure
from workbook_engine.book.address import Place
from workbook_engine.book.block import Axis, Block, Role
from workbook_engine.book.chart import Chart
from workbook_engine.book.functions import IF, echo, joined
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.book.sheet import (
    Banner,
    Beside,
    Figures,
    Footer,
    Paragraph,
    Purpose,
    Section,
    Sheet,
    Table,
    flattened,
)
from workbook_engine.text import SENTENCE, Language, Text

LABEL_COLUMN = 1
FIRST_VALUE_COLUMN = 2
_MARGIN_WIDTH = 1.5
_LABEL_WIDTH = 14.0
_WIDEST_LABEL = 44.0
_VALUE_WIDTH = 11.0
_WIDEST_VALUE = 28.0
_NARROWEST_SHEET = 96.0
_NARROWEST_SENTENCE = 64.0
_WIDEST_PARAGRAPH = 170.0
_TITLE_HEIGHT = 26.0
# A first sheet is seen whole on a screen of 1366 by 768.
_SCREEN_WIDTH = 150.0
_NARROWEST_CHART = 60.0
_GUTTER = 2.0
_CLOSE_VALUE_WIDTH = 8.5
_CLOSE_ROW_HEIGHT = 15.75


class Label(NamedTuple):
    """Fixed words in a cell."""

    row: int
    column: int
    text: str
    style: str
    span: int = 1


class Drawing(NamedTuple):
    row: int
    column: int
    chart: Chart


@dataclass
class Page:
    """A sheet with addresses."""

    name: str
    purpose: Purpose
    fits_screen: bool = False
    blocks: list[Block] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    charts: list[Drawing] = field(default_factory=list)
    sections: list[range] = field(default_factory=list)  # rows that belong together on paper
    widths: list[float] = field(default_factory=list)
    heights: dict[int, float] = field(default_factory=dict)
    row_height: float = measure.ROW_HEIGHT
    frozen: tuple[int, int] = (1, 0)  # rows, columns
    repeated_row: int | None = None  # printed at the top of every later page
    text_span: int = 1  # columns that words and charts run across

    @property
    def rows(self) -> int:
        if self.sections:
            return self.sections[-1].stop
        return 2


def arrange(sheet: Sheet, lang: Language, places: dict[Block, Place]) -> Page:
    """Lay `sheet` out, and enter its blocks in `places`."""
    return _Arranger(sheet, lang, places).arrange()


def heading(axis: Axis, lang: Language) -> Block:
    """The labels over again, with a plus group marked."""
    labels = axis.labels
    older = axis.or_older
    if older is None:
        return Block(term=labels.term, axes=(axis,), role=Role.HEADING, values=labels.values, formula=echo(labels))
    formula = IF(older > 0, joined(labels, PLUS_MARKS[lang][0]), echo(labels))
    return Block(
        term=labels.term,
        axes=(axis,),
        role=Role.HEADING,
        values=labels.values,
        formula=formula,
        or_older=older.values > 0,
    )


def value_columns(table: Table) -> int:
    return sum(across.size if across else 1 for _, _, across in _columns(table))


def _end_of(beside: Beside) -> int:
    """The first column to the right of its sections."""
    tables = (section for section in beside.sections if isinstance(section, Table))
    return FIRST_VALUE_COLUMN + max(map(value_columns, tables), default=1)


def _across(block: Block, rows: Axis) -> Axis | None:
    if rows not in block.axes:
        raise ValueError(f"{block.term.en!r} does not run along {rows.name.en!r}")
    return next((axis for axis in block.axes if axis is not rows), None)


def _columns(table: Table) -> Iterator[tuple[int, Block, Axis | None]]:
    column = FIRST_VALUE_COLUMN
    for block in table.columns:
        across = _across(block, table.rows)
        yield column, block, across
        column += across.size if across else 1


def _caption(block: Block) -> Text:
    name = block.term.with_unit() if len(block.axes) == 2 else block.term
    if block.term.equation:
        return Text("{}:  {}", "{}：{}").format(name, block.term.equation)
    return name


def _heading_row(table_rows: range) -> int:
    return table_rows.start + 1  # below the caption


def _footer_label(footer: Footer) -> Text:
    return footer.label or next(block for block in footer.blocks if block is not None).term


class _Arranger:
    def __init__(self, sheet: Sheet, lang: Language, places: dict[Block, Place]) -> None:
        self.sheet = sheet
        self.lang = lang
        self.places = places
        self.page = Page(sheet.name[lang], sheet.purpose, sheet.fits_screen)
        self.row = 0
        self._widths: dict[Block, float] = {}
        self.sections = flattened(sheet.sections)

    def arrange(self) -> Page:
        self._set_widths()
        if self.page.fits_screen:
            self.page.row_height = _CLOSE_ROW_HEIGHT
        self._words(self.sheet.title, "title")
        self.page.heights[0] = _TITLE_HEIGHT
        if self.sheet.note:
            self._words(self.sheet.note, "note")
        self.row = 1 if self.page.fits_screen else 2
        for number, section in enumerate(self.sheet.sections):
            if number:
                self.row += (not self.page.fits_screen) if isinstance(section, Chart) else section.gap
            start = self.row
            self._section(section)
            self.page.sections.append(range(start, self.row))
        self._freeze()
        if self.sheet.sections and isinstance(self.sheet.sections[-1], Table):  # any other would head later sections
            self.page.repeated_row = _heading_row(self.page.sections[-1])
        return self.page

    def _set_widths(self) -> None:
        least = _CLOSE_VALUE_WIDTH if self.page.fits_screen else _VALUE_WIDTH
        needs: dict[int, float] = defaultdict(lambda: least, {0: _MARGIN_WIDTH, LABEL_COLUMN: _LABEL_WIDTH})
        for column, width in self._width_needs():
            widest = _WIDEST_LABEL if column == LABEL_COLUMN else _WIDEST_VALUE
            needs[column] = max(needs[column], min(width + 2, widest))
        widths = [needs[column] for column in range(max(needs) + 1)]
        tables = (section for section in self.sections if isinstance(section, Table))
        sentences = [column for table in tables for column, block, _ in _columns(table) if block.term.unit == SENTENCE]
        while sum(widths) < _NARROWEST_SHEET or sum(widths[max(sentences, default=0) :]) < _NARROWEST_SENTENCE:
            widths.append(_VALUE_WIDTH)
        if self.page.fits_screen:
            beside = next((_end_of(section) for section in self.sheet.sections if isinstance(section, Beside)), 0)
            if (lacking := max(_SCREEN_WIDTH - sum(widths), _NARROWEST_CHART - sum(widths[beside:]))) > 0:
                widths.append(max(lacking, _GUTTER))
        self.page.widths = widths
        self.page.text_span = max(n for n in range(1, len(widths)) if sum(widths[: n + 1]) <= _WIDEST_PARAGRAPH)

    def _width_needs(self) -> Iterator[tuple[int, float]]:
        for section in self.sections:
            if isinstance(section, Figures):
                for block in section.blocks:
                    yield LABEL_COLUMN, measure.text_width(block.term.with_unit()[self.lang])
                    if not block.holds_text:
                        yield FIRST_VALUE_COLUMN, self._value_width(block)
            elif isinstance(section, Table):
                yield LABEL_COLUMN, self._value_width(section.rows.labels)
                for footer in section.footers:
                    yield LABEL_COLUMN, measure.text_width(_footer_label(footer)[self.lang])
                yield from self._table_width_needs(section)

    def _table_width_needs(self, table: Table) -> Iterator[tuple[int, float]]:
        for number, (column, block, across) in enumerate(_columns(table)):
            if block.term.unit == SENTENCE:
                continue
            under = [footer.blocks[number] for footer in table.footers if number < len(footer.blocks)]
            width = max(self._value_width(part) for part in (block, *under) if part is not None)
            if across:
                width = max(width, self._value_width(across.labels))
            else:
                width = max(width, measure.heading_width(block.term.as_heading()[self.lang]))
            for step in range(across.size if across else 1):
                yield column + step, width

    def _value_width(self, block: Block) -> float:
        if block not in self._widths:
            self._widths[block] = measure.value_width(block, self.lang, in_steps=not self.page.fits_screen)
        return self._widths[block]

    def _section(self, section: Section) -> None:
        match section:
            case Table():
                self._table(section)
            case Figures():
                self._figures(section)
            case Paragraph():
                self._words(section.text, section.style)
            case Banner():
                span = self.page.text_span
                self._place(section.block, LABEL_COLUMN, style=section.style, span=span)
                self._make_room(self.row, section.room[self.lang] if section.room else "", LABEL_COLUMN, span)
                self.row += 1
            case Chart():
                self.page.charts.append(Drawing(self.row, LABEL_COLUMN, section))
                self.row += section.rows
            case Beside():
                self._beside(section)

    def _beside(self, beside: Beside) -> None:
        top = self.row
        column = _end_of(beside)
        whole_span = self.page.text_span
        self.page.charts.append(Drawing(top, column, beside.chart))
        self.page.text_span = column - LABEL_COLUMN
        for number, section in enumerate(beside.sections):
            self.row += getattr(section, "gap", 1) if number else 0
            self._section(section)
        self.page.text_span = whole_span
        self.row = max(self.row, top + beside.chart.rows)

    def _table(self, table: Table) -> None:
        self._words(table.caption or _caption(table.columns[0]), "caption")
        self._label(LABEL_COLUMN, table.rows.labels.term.with_unit(), "heading")
        for column, block, across in _columns(table):
            if across:
                self._axis_labels(across, column, down=False)
            else:
                style = "reported heading" if block is table.marked else "heading"
                self._label(column, block.term.as_heading(), style, self._span(block, column))
        self.row += 1
        self._axis_labels(table.rows, LABEL_COLUMN, down=True)
        for column, block, _ in _columns(table):
            span = self._span(block, column)
            down = tuple(axis is table.rows for axis in block.axes)
            self._place(block, column, down, "reported" if block is table.marked else "", span)
            if block.term.unit == SENTENCE:
                for step, longest in enumerate(table.room):
                    self._make_room(self.row + step, longest[self.lang], column, span)
        self.row += table.rows.size
        for footer in table.footers:
            self._footer(table, footer)

    def _footer(self, table: Table, footer: Footer) -> None:
        self._label(LABEL_COLUMN, _footer_label(footer), "side")
        for (column, _, across), block in zip(_columns(table), footer.blocks, strict=False):
            if block is None:
                continue
            if block.axes != ((across,) if across else ()):
                raise ValueError(f"{block.term.en!r} does not fit under its column")
            self._place(block, column, (False,) * len(block.axes), style="footer")
        self.row += 1

    def _figures(self, figures: Figures) -> None:
        if figures.caption:
            self._words(figures.caption, "caption")
        for block in figures.blocks:
            is_marked = block is figures.marked
            self._label(LABEL_COLUMN, block.term.with_unit(), "reported side" if is_marked else "side")
            # Excel refuses to paste into merged cells, and typed text runs on over its neighbours anyway.
            if block.holds_text and block.role is not Role.INPUT:
                span = self.page.text_span - 1
            else:
                span = 1
            self._place(block, FIRST_VALUE_COLUMN, style="reported" if is_marked else "", span=span)
            self.row += 1

    def _axis_labels(self, axis: Axis, column: int, *, down: bool) -> None:
        labels = axis.labels if axis.typed is None else axis.typed
        if labels in self.places:
            if labels.role is Role.CONSTANT:
                labels = replace(labels)
            else:
                labels = heading(axis, self.lang)
        self._place(labels, column, (down,), style="side" if down else "heading")
        if down and labels.values.dtype == object:
            for step, label in enumerate(labels.values):
                self._make_room(self.row + step, label[self.lang] if isinstance(label, Text) else str(label), column, 1)

    def _span(self, block: Block, column: int) -> int:
        if block.term.unit == SENTENCE:
            return max(1, self.page.text_span + 1 - column)
        return 1

    def _place(self, block: Block, column: int, down: tuple[bool, ...] = (), style: str = "", span: int = 1) -> None:
        if block in self.places:
            raise ValueError(f"{block.term.en!r} is placed twice: show it again through a formula")
        if len(down) != len(block.axes):
            raise ValueError(f"{block.term.en!r} has axes, so it belongs in a Table")
        self.places[block] = Place(sheet=self.page.name, row=self.row, column=column, down=down, style=style, span=span)
        block.context = block.context or self.sheet.context
        self.page.blocks.append(block)

    def _words(self, text: Text, style: str) -> None:
        self._label(LABEL_COLUMN, text, style, self.page.text_span)
        self.row += 1

    def _label(self, column: int, text: Text, style: str, span: int = 1) -> None:
        self.page.labels.append(Label(row=self.row, column=column, text=text[self.lang], style=style, span=span))
        self._make_room(self.row, text[self.lang], column, span)

    def _make_room(self, row: int, text: str, column: int, span: int) -> None:
        if span == 1:
            width = self.page.widths[column]
        else:
            width = sum(self.page.widths[column : column + span])
        if measure.text_width(text) > width - 1 or "\n" in text:
            self.page.heights[row] = max(self.page.heights.get(row, 0), measure.height_for(text, width))

    def _freeze(self) -> None:
        """Keep the first table's headings in view, unless they would stand over other tables that they do not fit."""
        tables = [
            (s, rows) for s, rows in zip(self.sheet.sections, self.page.sections, strict=True) if isinstance(s, Table)
        ]
        if not tables or self.sheet.purpose in (Purpose.RESULTS, Purpose.CHECKS):
            return
        spreads = {_across(table.columns[0], table.rows) if table.columns else None for table, _ in tables}
        same_headings = len(tables) == 1 or (len(spreads) == 1 and None not in spreads)
        heading_row = _heading_row(tables[0][1])
        self.page.frozen = (heading_row + 1 if same_headings and heading_row < 8 else 1, FIRST_VALUE_COLUMN)
