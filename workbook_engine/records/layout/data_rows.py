"""These say which rows under a header are data, and what their blank labels stand for."""

import re
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from workbook_engine.records import words as say
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Cells, Grid, Indices, Mask, shown
from workbook_engine.records.layout.column_roles import IGNORE, ONLY, is_told
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import PERIODS
from workbook_engine.records.layout.table_shape import (
    AGED_KINDS,
    CLASSES,
    KEY_KINDS,
    LENGTHS,
    WHEN_KEY_HOLDS,
    Across,
    Layout,
)
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.names import CLOSED, DITTOS, describes_sample, is_error, is_total
from workbook_engine.records.values.numbers import is_dash, is_number, is_unknown
from workbook_engine.text import Text

_NOTE_MARK = re.compile(
    r"[※＊*#（(]?\s*(※|注|備考|出典|資料|単位|notes?\b|source\b)|[※＊*]|#\s|以上$|以下余白", re.IGNORECASE
)
_LONGEST_NAME = 16
_MOST_ROWS_BETWEEN_PAGES = 3


@dataclass(frozen=True, eq=False)
class Body:
    """A body is everything under a header. Its masks and row indices count from the first row below that."""

    grid: Grid
    layout: Layout
    reading: Reading

    @cached_property
    def columns(self) -> list[Cells]:
        """Return the cells of every column."""
        return [column.take(slice(self.start, None)) for column in self.grid.columns]

    @property
    def start(self) -> int:
        """Return the grid's index of the first row."""
        return self.layout.bottom + 1

    def none(self) -> Mask:
        """Return a mask with no row in it. Its length is the number of rows under the header."""
        return np.zeros(self.grid.height - self.start, dtype=bool)

    def any_filled(self, columns: list[int] | range) -> Mask:
        """Return which rows hold something in any of these columns."""
        return reduce(np.logical_or, (~self.columns[column].blank for column in columns), self.none())

    def place(self, row: int, column: int | None = None) -> Text:
        """Return the place of a row or a cell, for a message."""
        return self.reading.place(self.grid, self.start + int(row), column)

    def numbers_of(self, rows: Mask) -> Text:
        """Return the first few of these rows, as the sheet numbers them."""
        return some(self.grid.row_numbers(np.flatnonzero(rows) + self.start))

    @cached_property
    def header(self) -> Header:
        """Return the header above."""
        return Header(self.grid, self.layout.top, self.layout.bottom)

    @property
    def across(self) -> Across:
        """Return the top of a table that is known to be a cross-table."""
        assert self.layout.across is not None
        return self.layout.across

    def leave_out(self, rows: Mask, reason: str, message: Text, **amounts: object) -> None:
        """List rows as left out."""
        if rows.any():
            origin = self.grid.origin(np.flatnonzero(rows) + self.start)
            self.reading.leave_out(origin.assign(**amounts), reason, message)

    @cached_property
    def key_role(self) -> str | None:
        """Return the role of the label that every row of data must have: its class, or else its rightmost label."""
        labels = self.layout.label_columns
        return next((role for role in CLASSES if role in labels), None) or next(reversed(labels), None)


def rows_with_data(body: Body) -> Mask:
    """Return all rows but empty ones, footnotes, repeats of the header, and those that `--column` leaves out."""
    layout = body.layout
    filled = body.any_filled(range(len(body.columns)))
    repeats = _repeated_headers(body, filled)
    body.leave_out(repeats, "heading", tell.REASON_HEADING)
    rows = filled & ~repeats

    used = body.any_filled([*layout.label_columns.values(), *layout.value_columns])
    notes = rows & (~used | _closed_days(body) | _footnotes(body, rows))
    body.leave_out(notes, "note", tell.REASON_NOTE)
    rows &= ~notes

    ignored = rows & _told_to_ignore(body)
    body.leave_out(ignored, "note", tell.REASON_IGNORED)
    return rows & ~ignored


def _told_to_ignore(body: Body) -> Mask:
    """Return the rows that `--column ignore=LABEL` or `--column only=LABEL` leaves out.

    An outer label that is written once holds for the blank cells under it.
    """
    left_out = body.none()
    if not body.reading.options.column:
        return left_out
    labels = body.layout.label_columns
    for column in {*labels.values(), *body.layout.ignored}:
        cells = body.columns[column]
        is_ignored = cells.where(lambda cell: cell != "" and is_told(IGNORE, body.reading, shown(cell)))
        if column in labels.values() and column < labels[body.key_role or ""]:
            above = last_true(~cells.blank)  # An outer label is given once for many rows.
            is_ignored = is_ignored[above] & (above >= 0)
        left_out |= is_ignored
        is_chosen = cells.where(lambda cell: cell != "" and is_told(ONLY, body.reading, shown(cell)))
        if is_chosen.any():
            left_out |= ~is_chosen[np.maximum(last_true(~cells.blank), 0)]
    return left_out


def _closed_days(body: Body) -> Mask:
    """Return the records that say 休市 in place of a grade and an amount."""
    layout = body.layout
    closed = body.none()
    if layout.across or body.key_role != "grade":
        return closed
    says_more = body.none()
    for column in (layout.label_columns["grade"], *layout.value_columns):
        cells = body.columns[column]
        says_closed = cells.where(lambda cell: cell in CLOSED)
        closed |= says_closed
        says_more |= ~(says_closed | cells.blank)
    return closed & ~says_more


def overlong_rows(body: Body) -> Mask:
    """Return the lines of a text file with more cells than its header, as when a comma has split a number."""
    widths = body.grid.line_widths[max(body.layout.top - 1, 0) : body.start]
    if widths:
        return body.any_filled(range(max(widths), len(body.columns)))
    return body.none()


def _repeated_headers(body: Body, filled: Mask) -> Mask:
    """Return the rows in which a printed list or a joined file repeats its titles and its header.

    A header that differs, or that stands under another title, begins another table, which is refused.
    """
    layout = body.layout
    repeats = body.none()
    header = _without_marks(body.grid.row(layout.bottom))
    column = next((one.column for one in layout.headings.values() if header[one.column] != ""), None)
    if column is None or layout.bottom < layout.top:
        return repeats
    titles = [_without_marks(row) for row in body.grid.head[: layout.bottom]]
    has_values = body.any_filled(layout.value_columns or list(layout.label_columns.values()))
    begins_like_header = body.columns[column].words(lambda text: text.lstrip("\ufeff") == header[column])
    for row in np.flatnonzero(begins_like_header).tolist():
        if _without_marks(body.grid.row(body.start + row)) != header:
            raise body.reading.error(say.SECOND_TABLE, body.place(row))
        repeats[row] = True
        earliest_title_row = max(row - len(titles) - _MOST_ROWS_BETWEEN_PAGES, 0)
        for before in reversed(range(earliest_title_row, row)):
            if not filled[before]:
                continue
            if _without_marks(body.grid.row(body.start + before)) in titles:
                repeats[before] = True
            elif has_values[before] or repeats[before]:
                break
            else:
                raise body.reading.error(say.SECOND_TABLE, body.place(before))
    return repeats


def _without_marks(row: list[Cell]) -> list[str]:
    """Return a row as text, without the byte order mark that each of several joined files begins with."""
    return [shown(cell).lstrip("\ufeff") for cell in row]


def _footnotes(body: Body, filled: Mask) -> Mask:
    """Return the rows of one cell that are marked as a note, or that are words after the last figure.

    In a cross-table, a lone cell that seems to be the title of a second table is refused.
    """
    layout = body.layout
    notes = body.none()
    cells_filled = reduce(np.add, (~column.blank for column in body.columns), np.zeros(len(notes), dtype=np.int16))
    lone = filled & (cells_filled == 1)
    if not lone.any():
        return notes
    values = layout.value_columns or [layout.label_columns[body.key_role or ""]]
    with_values = np.flatnonzero(~lone & body.any_filled(values))
    roles = {column: role for role, column in layout.label_columns.items()}
    for column, cells in enumerate(body.columns):
        if len(with_values):
            last_figure_row = with_values[-1]
        elif layout.value_columns:
            last_figure_row = len(notes)
        else:  # In a bare list of lengths every row has one cell.
            last_figure_row = _last_number(cells)
        rows = np.flatnonzero(lone & ~cells.blank)
        texts = cells.take(rows)
        role = roles.get(column)
        prose = texts.where(_is_long if role in ("grade", "species", "market") else _is_prose)
        notes[rows] = texts.where(is_marked_note) | (prose & (rows > last_figure_row))
        if layout.across:
            _refuse_titles(body, rows, texts, role, prose & ~notes[rows])
    return notes


def _refuse_titles(body: Body, rows: Indices, texts: Cells, role: str | None, stray_words: Mask) -> None:
    """Refuse a lone cell down the side of a cross-table that seems to be the title of a second table.

    That is a period among grades, or words among ages or lengths. `texts` are the lone cells in `rows`, `role` is their
    column's, and `stray_words` marks those that are words but no footnote.
    """
    if role == "grade":
        titles = texts.where(period_or_none)
    elif role in ("age", *LENGTHS):
        titles = stray_words & ~texts.words(describes_sample)
    else:
        return
    if titles.any():
        raise body.reading.error(say.SECOND_TABLE, body.place(rows[titles][0]))


def _last_number(cells: Cells) -> int:
    """Return the row of a column's last number, or 0 if it has none."""
    return int(np.flatnonzero(cells.where(is_number)).max(initial=0))


def is_marked_note(cell: Cell) -> bool:
    """Say whether a cell begins as a footnote does."""
    return isinstance(cell, str) and _NOTE_MARK.match(cell) is not None


def _is_long(cell: Cell) -> bool:
    """Say whether a cell is too long, or too much like a sentence, to be a name."""
    return isinstance(cell, str) and (
        len(cell) > _LONGEST_NAME or re.search(r"[。:：]|\.$|作成|現在|^[-=_`─]{3,}$", cell) is not None
    )


def _is_prose(cell: Cell) -> bool:
    """Say whether a cell is words where a number, an age or a date would be expected."""
    if not isinstance(cell, str) or is_dash(cell) or is_unknown(cell) or is_error(cell) or is_total(cell):
        return False
    return _is_long(cell) or not re.search(r"\d", cell)


def fill_down(body: Body, labels: dict[str, Cells], data: Mask, totals: Mask) -> dict[str, Cells]:
    """Return the labels with ditto marks, and blanks that mean "as above", replaced by the label above.

    `data` marks the rows that may be filled or copied from. `totals` marks the rows of totals, whose filling is not
    reported.
    """
    filled: dict[str, Cells] = {}
    for role, cells in labels.items():
        dittos = cells.where(lambda cell: cell in DITTOS)
        filled[role] = cells
        if not (dittos | (cells.blank & data)).any():
            continue
        blanks = cells.blank & _has_inner_label(body, role, labels, totals) & _may_fill(body, role)
        row_above = last_true(data & ~cells.blank & ~dittos)
        to_fill = data & (dittos | blanks) & (row_above >= 0)
        times = (*PERIODS, *WHEN_KEY_HOLDS)
        if role in times:  # A month does not hold on into the next year.
            for outer in (other for name, other in filled.items() if name in times and name != role):
                to_fill &= dittos | (outer.codes == outer.codes[row_above])
        filled[role] = Cells(np.where(to_fill, cells.codes[row_above], cells.codes), cells.values)
        _report_filled(body, role, to_fill & ~dittos & ~totals, data)
    return filled


def _has_inner_label(body: Body, role: str, labels: dict[str, Cells], totals: Mask) -> Mask:
    """Return the rows that a finer label than `role` tells apart. Only there can a blank mean "as above"."""
    inner = body.none()
    roles = list(labels)
    for finer in roles[roles.index(role) + 1 :]:
        inner |= ~labels[finer].blank
    if role not in CLASSES and body.key_role and role != body.key_role:
        inner |= ~labels[body.key_role].blank | totals
    elif role in PERIODS:  # 上旬, 中旬 and 下旬 may stand beside a month that is given once.
        between = range(body.layout.label_columns[role] + 1, min(body.layout.value_columns, default=0))
        inner |= body.any_filled(between)
    return inner


def last_true(mask: Mask) -> Indices:
    """Return for each row the nearest at or above it that is in the mask, or -1."""
    return np.maximum.accumulate(np.where(mask, np.arange(len(mask)), -1))


def _may_fill(body: Body, role: str) -> bool:
    """Say whether a blank cell of this role may mean "as above" in this table.

    In a list of single fish, a blank age or length means that it was not measured, and must stay blank. A DataFrame's
    blank seasons, first years and grades of aged fish stay blank too.
    """
    roles = body.layout.roles
    kind = body.reading.kind
    if role == "age":
        return kind in KEY_KINDS or (roles.isdisjoint(LENGTHS) and kind not in AGED_KINDS)
    if role in WHEN_KEY_HOLDS or (role == "grade" and kind in AGED_KINDS):
        return not body.reading.from_frame
    if role in LENGTHS:
        is_tally = "age" in roles and bool(body.layout.value_columns)
        return role == "length_cm" and is_tally and not (kind == "aged-fish" and "grade" in roles)
    return True


def _report_filled(body: Body, role: str, rows: Mask, data: Mask) -> None:
    """Report the `rows` whose blank label was filled from above.

    If they are at least a fifth of the data, that is the office's habit and gets a note. Fewer may be labels that were
    forgotten, and get a warning.
    """
    header = body.layout.headings[role].text
    if 5 * rows.sum() >= data.sum():
        body.reading.note(tell.FILLED_DOWN.format(header=header))
    elif rows.any():
        message = tell.FEW_FILLED_DOWN.format(header=header, rows=body.numbers_of(rows))
        body.reading.warn("label_filled", message, body.reading.place(body.grid))
