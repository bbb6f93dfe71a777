"""The rows under a header: which are data, and what their blank labels stand for."""

import re
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Cells, Grid, Indices, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, is_told
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.layout.table_shape import CLASSES, LENGTHS, Layout
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.names import CLOSED, DITTOS, describes_sample, is_error, is_total
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown
from workbook_engine.text import Text

_NOTE_MARK = re.compile(
    r"[※＊*#（(]?\s*(※|注|備考|出典|資料|単位|notes?\b|source\b)|[※＊*]|#\s|以上$|以下余白", re.IGNORECASE
)
_LONGEST_NAME = 16


@dataclass(frozen=True, eq=False)
class Body:
    """Everything under a header."""

    grid: Grid
    layout: Layout
    reading: Reading

    @cached_property
    def columns(self) -> list[Cells]:
        """The cells of every column."""
        return [column.take(slice(self.start, None)) for column in self.grid.columns]

    @property
    def start(self) -> int:
        """The grid's index of the first row."""
        return self.layout.bottom + 1

    def none(self) -> Mask:
        """A mask with no row in it."""
        return np.zeros(self.grid.height - self.start, dtype=bool)

    def any_filled(self, columns: list[int] | range) -> Mask:
        """The rows that hold something in any of these columns."""
        return reduce(np.logical_or, (~self.columns[column].blank for column in columns), self.none())

    def place(self, row: int, column: int | None = None) -> Text:
        """A row or a cell, for a message."""
        return self.reading.place(self.grid, self.start + int(row), column)

    def numbers_of(self, rows: Mask) -> Text:
        """The first few of these rows, as the sheet numbers them."""
        return some(self.grid.row_numbers(np.flatnonzero(rows) + self.start))

    def leave_out(self, rows: Mask, reason: str, message: Text, **amounts: object) -> None:
        """List rows as left out."""
        if rows.any():
            origin = self.grid.origin(np.flatnonzero(rows) + self.start)
            self.reading.leave_out(origin.assign(**amounts), reason, message)

    @cached_property
    def key_role(self) -> str | None:
        """The label without which a row says nothing: its class, or else its innermost label."""
        labels = self.layout.label_columns
        return next((role for role in CLASSES if role in labels), None) or next(reversed(labels), None)


def rows_with_data(body: Body) -> Mask:
    """All rows but empty ones, footnotes and repeats of the header."""
    layout = body.layout
    filled = body.any_filled(range(len(body.columns)))
    repeats = _repeated_headers(body, filled)
    used = body.any_filled([*layout.label_columns.values(), *layout.value_columns])
    notes = filled & ~repeats & (~used | _closed_days(body) | _footnotes(body, filled & ~repeats))
    body.leave_out(repeats, "heading", tell.REASON_HEADING)
    body.leave_out(notes, "note", tell.REASON_NOTE)
    rows = filled & ~notes & ~repeats
    told = body.none()
    for column in {*layout.label_columns.values(), *layout.ignored} if body.reading.options.column else ():
        cells = body.columns[column]
        named = cells.where(lambda cell: cell != "" and is_told(IGNORE, body.reading, shown(cell)))
        above = last_true(~cells.blank)
        outer = column in layout.label_columns.values() and column < layout.label_columns[body.key_role or ""]
        told |= rows & (named[above] & (above >= 0) if outer else named)  # an outer label is given once for many rows
    body.leave_out(told, "note", tell.REASON_IGNORED)
    return rows & ~told


def _closed_days(body: Body) -> Mask:
    """Records that say 休市 in place of a grade and an amount."""
    layout = body.layout
    closed = body.none()
    other = body.none()
    if not layout.across and body.key_role == "grade":
        for cells in (body.columns[column] for column in (layout.label_columns["grade"], *layout.value_columns)):
            says_so = cells.where(CLOSED.__contains__)
            closed = closed | says_so
            other = other | ~(says_so | cells.blank)
    return closed & ~other


def overlong_rows(body: Body) -> Mask:
    """Lines of a text file with more cells than its header: a comma within a number has split it."""
    widths = body.grid.line_widths[max(body.layout.top - 1, 0) : body.start]
    if widths:
        return body.any_filled(range(max(widths), len(body.columns)))
    return body.none()


def _repeated_headers(body: Body, filled: Mask) -> Mask:
    """Printed lists and joined files repeat their titles and header. Under another title it is another table."""
    layout = body.layout
    repeats = body.none()
    column = next(
        (one.column for one in layout.headings.values() if body.grid.row(layout.bottom)[one.column] != ""), None
    )
    if column is None or layout.bottom < layout.top:
        return repeats
    header = _without_marks(body.grid.row(layout.bottom))
    above = [_without_marks(row) for row in body.grid.head[: layout.bottom]]
    has_values = body.any_filled(layout.value_columns or list(layout.label_columns.values()))
    for row in np.flatnonzero(
        body.columns[column].words(lambda text: text.lstrip("\ufeff") == header[column])
    ).tolist():
        if _without_marks(body.grid.row(body.start + row)) != header:
            raise body.reading.error(say.SECOND_TABLE, body.place(row))
        repeats[row] = True
        for before in range(row - 1, max(row - len(above) - 4, -1), -1):
            if filled[before] and _without_marks(body.grid.row(body.start + before)) in above:
                repeats[before] = True
            elif filled[before] and not has_values[before] and not repeats[before]:
                raise body.reading.error(say.SECOND_TABLE, body.place(before))
            elif filled[before]:
                break
    return repeats


def _without_marks(row: list[Cell]) -> list[str]:
    return [shown(cell).lstrip("\ufeff") for cell in row]


def _footnotes(body: Body, filled: Mask) -> Mask:
    """Rows of words alone that are marked as a note, or that follow the last number."""
    layout = body.layout
    notes = body.none()
    values = layout.value_columns or [layout.label_columns[body.key_role or ""]]
    cells_filled = reduce(np.add, (~column.blank for column in body.columns), np.zeros(len(notes), dtype=np.int16))
    lone = filled & (cells_filled == 1)
    if not lone.any():
        return notes
    valued = np.flatnonzero(~lone & body.any_filled(values))
    roles = {column: role for role, column in layout.label_columns.items()}
    for column, cells in enumerate(body.columns):
        rows = np.flatnonzero(lone & ~cells.blank)
        texts = cells.take(rows)
        trailing = rows > (valued[-1] if len(valued) else len(notes) if layout.value_columns else _last_number(cells))
        prose = texts.where(_is_long if roles.get(column) in ("grade", "species", "market") else _is_prose)
        notes[rows] = texts.where(is_marked_note) | (trailing & prose)
        if layout.across and roles.get(column) == "grade" and (titled := texts.where(period_or_none)).any():
            raise body.reading.error(say.SECOND_TABLE, body.place(rows[titled][0]))
        if (
            layout.across
            and roles.get(column) in ("age", *LENGTHS)
            and (titled := prose & ~notes[rows] & ~texts.words(describes_sample)).any()
        ):
            raise body.reading.error(say.SECOND_TABLE, body.place(rows[titled][0]))
    return notes


def _last_number(cells: Cells) -> int:
    return int(np.flatnonzero(cells.where(is_number)).max(initial=0))


def is_marked_note(cell: Cell) -> bool:
    """Whether a cell begins as a footnote does."""
    return isinstance(cell, str) and _NOTE_MARK.match(cell) is not None


def _is_long(cell: Cell) -> bool:
    return isinstance(cell, str) and (
        len(cell) > _LONGEST_NAME or re.search(r"[。:：]|\.$|作成|現在|^[-=_`─]{3,}$", cell) is not None
    )


def _is_prose(cell: Cell) -> bool:
    if not isinstance(cell, str) or is_dash(cell) or is_unknown(cell) or is_error(cell) or is_total(cell):
        return False
    return _is_long(cell) or not re.search(r"\d", cell)


def fill_down(body: Body, labels: dict[str, Cells], data: Mask, totals: Mask) -> dict[str, Cells]:
    """Labels given once for many rows, and ditto marks, written out."""
    filled: dict[str, Cells] = {}
    for position, (role, cells) in enumerate(labels.items()):
        dittos = cells.where(lambda cell: cell in DITTOS)
        filled[role] = cells
        if not (dittos | (cells.blank & data)).any():
            continue
        inner = reduce(np.logical_or, (~other.blank for other in list(labels.values())[position + 1 :]), body.none())
        if role not in CLASSES and body.key_role and role != body.key_role:
            inner |= ~labels[body.key_role].blank | totals
        elif role in PERIODS:  # 上旬, 中旬, 下旬 beside a month that is given once
            between = range(body.layout.label_columns[role] + 1, min(body.layout.value_columns, default=0))
            inner |= body.any_filled(between)
        wanted = data & (dittos | (cells.blank & inner & _may_fill(body, role)))
        source = last_true(data & ~cells.blank & ~dittos)
        wanted &= source >= 0
        if role in PERIODS:
            for outer in (other for name, other in filled.items() if name in PERIODS and name != role):
                wanted &= dittos | (outer.codes == outer.codes[source])
        filled[role] = Cells(np.where(wanted, cells.codes[source], cells.codes), cells.values)
        _report_filled(body, role, wanted & ~dittos & ~totals, data)
    return filled


def last_true(mask: Mask) -> Indices:
    """For each row the nearest at or above it that is in the mask, or -1."""
    return np.maximum.accumulate(np.where(mask, np.arange(len(mask)), -1))


def _may_fill(body: Body, role: str) -> bool:
    """A blank age or length of a single fish was not measured."""
    if role == "age":
        return not any(length in body.layout.roles for length in LENGTHS) or body.reading.kind == "key"
    return role not in LENGTHS or (
        bool(body.layout.value_columns) and "age" in body.layout.roles and role == "length_cm"
    )


def _report_filled(body: Body, role: str, rows: Mask, data: Mask) -> None:
    header = body.layout.headings[role].text
    if 5 * rows.sum() >= data.sum():
        body.reading.note(tell.FILLED_DOWN.format(header=header))
    elif rows.any():
        message = tell.FEW_FILLED_DOWN.format(header=header, rows=body.numbers_of(rows))
        body.reading.warn("label_filled", message, body.reading.place(body.grid))
