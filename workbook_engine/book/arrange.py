"""This module gives every section of a sheet its rows, and so gives every block its place."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from workbook_engine.book import measure
from workbook_engine.book.address import Place
from workbook_engine.book.block import Axis, Block, Role
from workbook_engine.book.chart import Chart
from workbook_engine.book.columns import (
    FIRST_VALUE_COLUMN,
    TableColumn,
    axis_across,
    chart_column,
    column_widths,
    columns_of,
    text_span,
)
from workbook_engine.book.columns import LABEL_COLUMN as LABEL_COLUMN
from workbook_engine.book.columns import value_columns as value_columns
from workbook_engine.book.functions import IF, echo, joined
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.book.sheet import (
    Abreast,
    Banner,
    Beside,
    Figures,
    Footer,
    Link,
    Paragraph,
    Purpose,
    Section,
    Sheet,
    Table,
)
from workbook_engine.text import SENTENCE, Language, Text

_TITLE_HEIGHT = 26.0
_CLOSE_ROW_HEIGHT = 15.75
_TITLE_ROWS = 1
_TITLE_AND_NOTE_ROWS = 2
_MOST_FROZEN_ROWS = 8  # more would leave little of a small screen to scroll in


class Label(NamedTuple):
    """A label is fixed words in a cell."""

    row: int
    column: int
    text: str
    style: str
    span: int = 1


class Drawing(NamedTuple):
    """A drawing is a chart with the cell of its top left corner."""

    row: int
    column: int
    chart: Chart


@dataclass
class Page:
    """A page is a sheet whose contents have been given rows and columns."""

    name: str
    purpose: Purpose
    fits_screen: bool = False
    blocks: list[Block] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    charts: list[Drawing] = field(default_factory=list)
    sections: list[range] = field(default_factory=list)  # rows that belong together on paper
    widths: list[float] = field(default_factory=list)
    heights: dict[int, float] = field(default_factory=dict)  # of the rows that differ from `row_height`
    row_height: float = measure.ROW_HEIGHT
    frozen: tuple[int, int] = (_TITLE_ROWS, 0)  # the rows and columns that stay in view
    repeated_row: int | None = None  # printed at the top of every later page
    text_span: int = 1  # columns that words and charts run across
    breaks: list[int] = field(default_factory=list)  # the rows that must begin a printed page
    links: dict[int, Link] = field(default_factory=dict)  # by their row
    tab_colour: str | None = None  # by default that of its purpose

    @property
    def rows(self) -> int:
        """Return the number of rows in use."""
        if self.sections:
            return self.sections[-1].stop
        return _TITLE_AND_NOTE_ROWS

    def columns_under(self, drawing: Drawing) -> range:
        """Return the columns that a chart covers: up to the next chart in its row, or else as far as words run."""
        to_the_right = [
            other.column for other in self.charts if other.row == drawing.row and other.column > drawing.column
        ]
        return range(drawing.column, min(to_the_right, default=LABEL_COLUMN + self.text_span))

    def height_of(self, row: int) -> float:
        """Return the height of a row in points."""
        return self.heights.get(row, self.row_height)


def arrange(sheet: Sheet, lang: Language, places: dict[Block, Place]) -> Page:
    """Lay `sheet` out, and enter its blocks in `places`."""
    return _Arranger(sheet, lang, places).arrange()


def heading(axis: Axis, lang: Language) -> Block:
    """Make formulas that repeat the labels of `axis`, with a plus group marked as one."""
    labels = axis.labels
    repeated = Block(term=labels.term, axes=(axis,), role=Role.HEADING, values=labels.values, formula=echo(labels))
    if axis.or_older is not None:
        marked = joined(labels, PLUS_MARKS[lang][0])
        repeated.formula = IF(axis.or_older > 0, marked, echo(labels))
        repeated.or_older = axis.or_older.values > 0
    return repeated


def _default_caption(block: Block) -> Text:
    """Name a table after its first block. A block that spreads sideways has no heading to show its unit in."""
    spreads_sideways = len(block.axes) == 2
    name = block.term.with_unit() if spreads_sideways else block.term
    if block.term.equation:
        return Text("{}:  {}", "{}：{}").format(name, block.term.equation)
    return name


def _heading_row(table_rows: range) -> int:
    """Return the row of a table's headings, which is the one below its caption."""
    return table_rows.start + 1


class _Arranger:
    """An arranger works down one sheet. `row` is the first row that is still free."""

    def __init__(self, sheet: Sheet, lang: Language, places: dict[Block, Place]) -> None:
        self.sheet = sheet
        self.lang = lang
        self.places = places
        self.row = 0
        widths = column_widths(sheet, lang)
        self.page = Page(
            name=sheet.name[lang],
            purpose=sheet.purpose,
            fits_screen=sheet.fits_screen,
            widths=widths,
            row_height=_CLOSE_ROW_HEIGHT if sheet.fits_screen else measure.ROW_HEIGHT,
            text_span=text_span(widths),
            tab_colour=sheet.chapter.colour if sheet.chapter else None,
        )

    def arrange(self) -> Page:
        """Place the title and then each section, and return the finished page."""
        self._title()
        for number, section in enumerate(self.sheet.sections):
            if number > 0:
                self.row += self._gap_above(section)
            start = self.row
            self._section(section)
            self.page.sections.append(range(start, self.row))
        self._freeze_headings()
        # Only the last table's headings can be repeated on paper. Any other's would stand over later sections too.
        if self.sheet.sections and isinstance(self.sheet.sections[-1], Table):
            self.page.repeated_row = _heading_row(self.page.sections[-1])
        return self.page

    def _title(self) -> None:
        self._words(self.sheet.title, "title")
        self.page.heights[0] = _TITLE_HEIGHT
        if self.sheet.note:
            self._words(self.sheet.note, "note")
        self.row = _TITLE_ROWS if self.page.fits_screen else _TITLE_AND_NOTE_ROWS

    def _gap_above(self, section: Section) -> int:
        """Count the empty rows that part `section` from the one before it."""
        if not isinstance(section, Chart):
            return section.gap
        return 0 if self.page.fits_screen else 1

    def _section(self, section: Section) -> None:
        match section:
            case Table():
                self._table(section)
            case Figures():
                self._figures(section)
            case Paragraph():
                self._paragraph(section)
            case Banner():
                self._banner(section)
            case Chart():
                self.page.charts.append(Drawing(self.row, LABEL_COLUMN, section))
                self.row += section.rows
            case Beside():
                self._beside(section)
            case Abreast():
                self._abreast(section)
            case Link():
                self._link(section)

    def _paragraph(self, paragraph: Paragraph) -> None:
        if paragraph.starts_page:
            self.page.breaks.append(self.row)
        row = self.row
        self._words(paragraph.text, paragraph.style)
        if paragraph.height:
            self.page.heights[row] = paragraph.height

    def _link(self, link: Link) -> None:
        self.page.links[self.row] = link
        self._label(LABEL_COLUMN, link.sheet, "link")
        self._label(FIRST_VALUE_COLUMN, link.description, "note", self.page.text_span - 1)
        self.row += 1

    def _abreast(self, abreast: Abreast) -> None:
        """Start each chart at the column that is nearest to its share of the width."""
        columns = range(LABEL_COLUMN, LABEL_COLUMN + self.page.text_span)
        left_edges = {column: sum(self.page.widths[LABEL_COLUMN:column]) for column in columns}
        share = sum(self.page.widths[column] for column in columns) / len(abreast.charts)
        for number, chart in enumerate(abreast.charts):
            distances = {column: abs(edge - number * share) for column, edge in left_edges.items()}
            self.page.charts.append(Drawing(self.row, min(distances, key=distances.__getitem__), chart))
        self.row += max(chart.rows for chart in abreast.charts)

    def _banner(self, banner: Banner) -> None:
        span = self.page.text_span
        self._place(banner.block, LABEL_COLUMN, style=banner.style, span=span)
        if banner.height:
            self.page.heights[self.row] = banner.height
        elif banner.room:
            self._make_room(self.row, banner.room[self.lang], LABEL_COLUMN, span)
        self.row += 1

    def _beside(self, beside: Beside) -> None:
        """Place the sections, with their words held to the left of the chart, and go on below whichever is longer."""
        top = self.row
        column = chart_column(beside)
        self.page.charts.append(Drawing(top, column, beside.chart))
        whole_span = self.page.text_span
        self.page.text_span = column - LABEL_COLUMN
        for number, section in enumerate(beside.sections):
            if number > 0:
                self.row += self._gap_above(section)
            self._section(section)
        self.page.text_span = whole_span
        self.row = max(self.row, top + beside.chart.rows)

    def _table(self, table: Table) -> None:
        self._words(table.caption or _default_caption(table.columns[0]), "caption")
        columns = list(columns_of(table))
        self._headings(table, columns)
        self._axis_labels(table.rows, LABEL_COLUMN, down=True)
        for column in columns:
            self._column(table, column)
        self.row += table.rows.size
        for footer in table.footers:
            self._footer(footer, columns)

    def _headings(self, table: Table, columns: list[TableColumn]) -> None:
        self._label(LABEL_COLUMN, table.rows.labels.term.with_unit(), "heading")
        for column in columns:
            if column.across:
                self._axis_labels(column.across, column.first, down=False)
            else:
                style = "reported heading" if column.block is table.marked else "heading"
                self._label(column.first, column.block.term.as_heading(), style, self._span(column))
        self.row += 1

    def _column(self, table: Table, column: TableColumn) -> None:
        block = column.block
        span = self._span(column)
        down = tuple(axis is table.rows for axis in block.axes)
        style = "reported" if block is table.marked else ""
        self._place(block, column.first, down, style, span)
        if block.term.unit == SENTENCE:
            for step, longest in enumerate(table.room):
                self._make_room(self.row + step, longest[self.lang], column.first, span)

    def _footer(self, footer: Footer, columns: list[TableColumn]) -> None:
        self._label(LABEL_COLUMN, footer.name, "side")
        for column, block in zip(columns, footer.blocks, strict=False):
            if block is None:
                continue
            fitting_axes = (column.across,) if column.across else ()
            if block.axes != fitting_axes:
                raise ValueError(f"{block.term.en!r} does not fit under its column")
            self._place(block, column.first, down=tuple(False for _ in block.axes), style="footer")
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
        """Place the labels of `axis` from the free row on, down the side of a table or across its top."""
        labels = self._labels_to_place(axis)
        self._place(labels, column, (down,), style="side" if down else "heading")
        if down and labels.values.dtype == object:
            for step, label in enumerate(labels.values):
                words = label[self.lang] if isinstance(label, Text) else str(label)
                self._make_room(self.row + step, words, column, span=1)

    def _labels_to_place(self, axis: Axis) -> Block:
        """Return the axis's own cells the first time. After that, copy fixed labels, and refer to any others."""
        original = axis.first_shown
        if original not in self.places:
            return original
        if original.role is Role.CONSTANT:
            return replace(original)
        return heading(axis, self.lang)

    def _span(self, column: TableColumn) -> int:
        """Count the columns that each cell is merged over. Sentences take the rest of the sheet."""
        if column.block.term.unit == SENTENCE:
            return max(1, LABEL_COLUMN + self.page.text_span - column.first)
        return 1

    def _place(self, block: Block, column: int, down: tuple[bool, ...] = (), style: str = "", span: int = 1) -> None:
        """Give `block` its one place in the book, with its first cell in the free row."""
        if block in self.places:
            raise ValueError(f"{block.term.en!r} is placed twice: show it again through a formula")
        if len(down) != len(block.axes):
            raise ValueError(f"{block.term.en!r} has axes, so it belongs in a Table")
        self.places[block] = Place(sheet=self.page.name, row=self.row, column=column, down=down, style=style, span=span)
        block.context = block.context or self.sheet.context
        self.page.blocks.append(block)

    def _words(self, text: Text, style: str) -> None:
        """Give `text` a whole row."""
        self._label(LABEL_COLUMN, text, style, self.page.text_span)
        self.row += 1

    def _label(self, column: int, text: Text, style: str, span: int = 1) -> None:
        self.page.labels.append(Label(row=self.row, column=column, text=text[self.lang], style=style, span=span))
        self._make_room(self.row, text[self.lang], column, span)

    def _make_room(self, row: int, text: str, column: int, span: int) -> None:
        """Make `row` high enough for `text` to wrap in. Excel does not do that by itself for merged cells."""
        width = sum(self.page.widths[column : column + span])
        fits_one_line = measure.text_width(text) <= width - 1 and "\n" not in text
        if not fits_one_line:
            self.page.heights[row] = max(self.page.heights.get(row, 0), measure.height_for(text, width))

    def _freeze_headings(self) -> None:
        """Keep the first table's headings in view, unless they would stand over other tables that they do not fit."""
        tables = [section for section in self.sheet.sections if isinstance(section, Table)]
        if not tables or self.sheet.purpose in (Purpose.RESULTS, Purpose.CHECKS):
            return
        first_rows = self.page.sections[self.sheet.sections.index(tables[0])]
        rows_with_headings = _heading_row(first_rows) + 1
        if _share_headings(tables) and rows_with_headings <= _MOST_FROZEN_ROWS:
            self.page.frozen = (rows_with_headings, FIRST_VALUE_COLUMN)
        else:
            self.page.frozen = (_TITLE_ROWS, FIRST_VALUE_COLUMN)


def _share_headings(tables: list[Table]) -> bool:
    """Say whether the first table's headings hold for all, because all spread along the same axis."""
    if len(tables) == 1:
        return True
    if not all(table.columns for table in tables):
        return False
    axes = {axis_across(table.columns[0], table.rows) for table in tables}
    return len(axes) == 1 and None not in axes
