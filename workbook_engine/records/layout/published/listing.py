"""A published table is written out as a plain list, with a record for each of its figures."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from workbook_engine.book.address import column_letters
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Cell, Grid, Placed, shown
from workbook_engine.records.layout.cell_measure import SPEAKS_OF, SPEAKS_OF_NUMBER
from workbook_engine.records.layout.column_roles import TITLE
from workbook_engine.records.layout.data_rows import is_marked_note
from workbook_engine.records.layout.entries import converted
from workbook_engine.records.layout.header import heading_in
from workbook_engine.records.layout.header_roles import NAMES, PERIODS
from workbook_engine.records.layout.published.lines import Line, read_lines
from workbook_engine.records.layout.published.name_roles import Naming
from workbook_engine.records.layout.published.rectangles import (
    NotPublishedError,
    Rectangle,
    Rows,
    find_rectangles,
    is_value,
    without_calculations,
    without_marks,
)
from workbook_engine.records.layout.published.sums import Figures, checked_details, sort_lines
from workbook_engine.records.layout.table_shape import LENGTHS
from workbook_engine.records.layout.titles import Titles, read_titles
from workbook_engine.records.values.dates import PERIOD_IN_TITLE, period_or_none
from workbook_engine.records.values.label_kinds import is_grade
from workbook_engine.records.values.names import is_total, plain
from workbook_engine.records.values.numbers import is_dash, is_number, number_or_nan
from workbook_engine.records.values.units import Unit, units_in

#: A record's cells by role.
Record = dict[str, Placed]

_MOST_CELLS = 60_000
_LABELS = ("year", "fiscal_year", "month", "date", *NAMES)
_PART = "part of month"  # This tells records apart, but is no column of the list.
_AMOUNT_OF = {"weight": "weight_kg", "count": "count"}
_HEADERS = {"weight_kg": "重量", "count": "尾数"}
_OF_ANOTHER_SORT = re.compile(r"金額|[産出]額|価格|単価|[年成]比|割合|増減|平均|隻数|経営体|参考|price|value")
_SECOND_LINE_COMPARES = re.compile(r"下段[:は=…]?(?:[前平昨]年|対前年|.{0,2}金額|単価)")
_BETWEEN_WORDS = re.compile(r"[()【】\[\]<>■●○◆:、,・]|による|における|(?<=[^そぁ-ん])の|月別|(?:漁獲|水揚げ?)[量高]")
_NUMBERING = re.compile(
    r"^(?:第?[\d-]*表[\d-]*|table[\d-]*|\(\d+\)|\d+[.)]|[ア-オ](?=[ 　]))|\(?(?:続き|つづき|単位).*"
)


def as_plain_list(grid: Grid, reading: Reading) -> Grid:
    """Return the tables of a sheet as one list under a plain header, or raise `NotPublishedError`."""
    if not 0 < grid.height * len(grid.columns) <= _MOST_CELLS:
        raise NotPublishedError
    cells = without_calculations([grid.row(row) for row in range(grid.height)])
    rectangles = find_rectangles(cells)
    if not rectangles or not rectangles[0].columns:
        raise NotPublishedError
    tables: list[_Table] = []
    units: dict[str, Unit | None] = {}
    for rectangle in rectangles:
        first = tables[0] if tables else None
        table = _Table(grid=grid, cells=cells, rectangle=rectangle, reading=reading, first=first, units=units)
        if table.is_landings(rectangles[0]):
            tables.append(table)
        else:
            reading.note(tell.TABLE_PASSED.format(row=int(grid.row_numbers(rectangle.rows[0]))))
    if not tables:
        raise NotPublishedError
    records = [table.records() for table in tables]
    if len(tables) > 1:
        records = _told_apart(tables, records, reading)
    reading.note(tell.PUBLISHED)
    return _as_grid(tables[0], [record for its_records in records for record in its_records])


@dataclass(frozen=True, eq=False)
class _Table:
    """This is one rectangle of figures with its labels and titles."""

    grid: Grid
    cells: Rows
    rectangle: Rectangle
    reading: Reading
    #: The sheet's first table, whose titles hold for this one too.
    first: "_Table | None"
    #: The unit of each amount in the list, which is that of its first figure. All tables of a sheet share this.
    units: dict[str, Unit | None]

    @cached_property
    def own_title(self) -> str:
        """Return the nearest line of titles, without its numbering and its unit."""
        lines = ([cell for cell in self.cells[row] if cell != ""] for row in reversed(self.rectangle.titles))
        texts = (_NUMBERING.sub("", plain(shown(line[0]))) for line in lines if not is_marked_note(line[0]))
        return next(filter(None, texts), "")

    @cached_property
    def around(self) -> tuple[tuple[Placed, ...], ...]:
        """Return the lines that speak of the whole table, nearest first: titles, and units in its header or foot."""
        rectangle = self.rectangle
        lines = [self.grid.placed(row) for row in reversed(rectangle.titles)]
        for row in rectangle.header:
            stated = [one for one in self.grid.placed(row) if units_in(shown(one[0]))]
            corner = int(self.grid.at(row, len(rectangle.side) - 1)[1])
            lines.append(tuple(one for one in stated if one[2] <= corner or "単位" in shown(one[0])))
        foot = range(rectangle.rows[-1] + 1, min(rectangle.rows[-1] + 6, self.grid.height))
        lines += [tuple(one for one in self.grid.placed(row) if "単位" in shown(one[0])) for row in foot]
        return tuple(filter(None, lines)) + (self.first.around if self.first else self.grid.around)

    @cached_property
    def titles(self) -> Titles:
        return read_titles(replace(self.grid.pick([self.rectangle.rows[0]]), around=self.around), 0, 0)

    @cached_property
    def corners(self) -> dict[int, tuple[str, str]]:
        """Return the header and the letter of each column of the side."""
        found = {}
        for column in self.rectangle.side:
            words = [shown(self.cells[row][column]) for row in self.rectangle.header if self.cells[row][column] != ""]
            found[column] = (words[-1] if words else "", column_letters(int(self.grid.at(0, column)[1])))
        return found

    def is_landings(self, first: Rectangle) -> bool:
        """Say whether this table holds landings, and not money or a few calculations under the `first` table.

        A table of some size whose labels were not found raises `NotPublishedError`, and is not just skipped.
        """
        rectangle = self.rectangle
        if _OF_ANOTHER_SORT.search(self.own_title) and not re.search("[数獲揚産]げ?量", self.own_title):
            return False
        is_small = 4 * self._count_of_figures(rectangle) < self._count_of_figures(first)
        if not rectangle.columns and not is_small:
            raise NotPublishedError
        return bool(rectangle.columns) and not (is_small and self._labels(rectangle).isdisjoint(self._labels(first)))

    def records(self) -> list[Record]:
        """Return a record for each figure of the details, having checked the totals against them."""
        reading = self.reading
        where = reading.place(self.grid)
        all_rows, all_columns = self._lines()
        rows, total_rows = sort_lines(all_rows, reading, where)
        columns, total_columns = sort_lines(all_columns, reading, where)
        self._check_shape(rows, columns)
        by_column = self._figures([*columns, *total_columns], rows, of_rows=False)
        columns = checked_details(columns, total_columns, by_column, reading, where)
        by_row = self._figures([*rows, *total_rows], columns, of_rows=True)
        rows = checked_details(rows, total_rows, by_row, reading, where)
        self._check_unlabelled(all_rows, rows, columns, of_rows=True)
        self._check_unlabelled(all_columns, columns, rows, of_rows=False)
        self._account(all_rows, all_columns, {*rows, *columns}, {*total_rows, *total_columns})

        naming = Naming(reading, self.titles.text + plain(self._corner_text), where, set())
        names = naming.name_lines(rows, self.corners) | naming.name_lines(columns, {})
        records = []
        for row in rows:
            for column in columns:
                cell = without_marks(self.cells[row.index][column.index])
                if row.periods.keys() & column.periods.keys():
                    raise NotPublishedError
                if cell != "":
                    role, unit = self._measure(row, column)
                    labels = self._periods(row.periods | column.periods) | names[row] | names[column]
                    if part := row.part_of_month or column.part_of_month:
                        labels[_PART] = (part, row.index, column.index)
                    amount = _in_unit(cell, unit, self.units.setdefault(role, unit))
                    records.append(labels | {role: (amount, row.index, column.index)})
        return records

    def _check_shape(self, rows: list[Line], columns: list[Line]) -> None:
        """Raise `NotPublishedError` unless these rows and columns make a cross-table that is fully understood.

        It is raised for a plain list, for lines that no label tells apart, for a side of ages or lengths, and for a
        side headed as periods whose rows lack them.
        """
        if not rows or not columns or not all(column.path for column in columns):
            raise NotPublishedError
        if len(columns) == 1 and not columns[0].periods:
            raise NotPublishedError
        # A first row of data whose figures cannot be read would pass for the last row of the header.
        header = self.rectangle.header
        last_side = self.cells[header[-1]][: len(self.rectangle.side)]
        if len(header) > 1 and any(is_grade(shown(cell)) or period_or_none(cell) for cell in last_side):
            raise NotPublishedError
        for lines in (rows, columns):
            keys = {(line.amount, line.unit and line.unit.dimension, *line.path) for line in lines}
            only_some_say_what = len({bool(line.amount or line.unit) for line in lines}) > 1
            if len(keys) < len(lines) or (only_some_say_what and not self.titles.units):
                raise NotPublishedError
        for heading in filter(None, (heading_in(corner) for corner, _ in self.corners.values())):
            lacks_its_periods = heading.role in PERIODS and not all(row.periods or columns[0].periods for row in rows)
            if lacks_its_periods or heading.role in (*LENGTHS, "age"):
                raise NotPublishedError

    @property
    def _corner_text(self) -> str:
        return " ".join(shown(self.cells[row][one]) for row in self.rectangle.header for one in self.rectangle.side)

    def _count_of_figures(self, rectangle: Rectangle) -> int:
        return sum(is_value(cell) for row in rectangle.rows for cell in self.cells[row][len(rectangle.side) :])

    def _labels(self, rectangle: Rectangle) -> set[Cell]:
        return {self.cells[row][column] for row in rectangle.header for column in rectangle.columns} - {""}

    def _lines(self) -> tuple[list[Line], list[Line]]:
        """Return the rows and the columns that have figures, with their labels read."""
        _, header, rows, side, columns = self.rectangle
        cells = self.cells
        text = self.titles.text + plain(self._corner_text)
        if SPEAKS_OF["age"].search(text) or re.search(r"[体叉全]長|length", text):
            raise NotPublishedError
        over = "".join(shown(cells[row][column]) for row in header for column in columns)
        by_month = re.search("月|month", text + over) is not None
        by_weight = bool(self.titles.unit("weight") or SPEAKS_OF["weight_kg"].search(text))
        filled = np.array([[cells[row][column] != "" for column in columns] for row in rows])
        down = [[(self._side_label(row, column), row, column) for row in rows] for column in side]
        along = [[(_unless_announced(cells[row][column]), row, column) for column in columns] for row in header]
        return (
            read_lines(rows, down, [any(row) for row in filled], is_top=False, by_month=by_month, by_weight=by_weight),
            read_lines(
                columns,
                along,
                [any(column) for column in filled.T],
                is_top=True,
                by_month=by_month,
                by_weight=by_weight,
            ),
        )

    def _side_label(self, row: int, column: int) -> Cell:
        """Return a cell of the side, with a bare number under 月 written as a month."""
        cell = self.cells[row][column]
        heading = heading_in(self.corners[column][0])
        if heading and heading.role == "month" and heading.tier == 0 and number_or_nan(cell) in range(1, 13):
            return f"{number_or_nan(cell):g}月"
        return cell

    def _measure(self, row: Line, column: Line) -> tuple[str, Unit | None]:
        """Return the role, `weight_kg` or `count`, and the unit of the figure where this row and column meet.

        Their own labels decide first, then the titles, then the options. If nothing says, a figure under a period is
        guessed to be fish, with a warning, and any other raises `NotPublishedError`.
        """
        stated = column.amount or row.amount
        unit = column.unit or row.unit
        if unit is None and stated == "count":
            unit = self.titles.unit("count")
        elif unit is None:
            unit = self.titles.unit("weight") or self.titles.unit("count")
        if unit and unit.dimension in _AMOUNT_OF:
            return _AMOUNT_OF[unit.dimension], unit
        options = self.reading.options
        if stated in _AMOUNT_OF.values():
            return str(stated), None
        if options.weight_unit or SPEAKS_OF["weight_kg"].search(self.titles.text):
            return "weight_kg", None
        if options.count_unit or SPEAKS_OF_NUMBER.search(self.titles.text):
            return "count", None
        if not column.periods:  # Nothing shows that this is a table of landings.
            raise NotPublishedError
        where = self.reading.place(self.grid)
        weights = [("weight_unit", "kg"), ("weight_unit", "t")]
        self.reading.decide(
            "unit_guessed", "guess", ask.FISH_OR_WEIGHT, "count_unit", ["fish"], where=where, others=weights
        )
        return "count", None

    def _figures(self, lines: list[Line], crossing: list[Line], *, of_rows: bool) -> Figures:
        """Return the figures of `lines` where they meet the `crossing` lines, in kg or fish, for checking totals.

        `of_rows` says that `lines` are the rows. Each line also gets the step that it seems to be rounded to.
        """
        values = {}
        steps = {}
        for line in lines:
            pairs = [(line, other) if of_rows else (other, line) for other in crossing]
            cells = [without_marks(self.cells[row.index][column.index]) for row, column in pairs]
            numbers = np.array([0.0 if cell == "" or is_dash(cell) else number_or_nan(cell) for cell in cells])
            sizes = np.array([unit.size if (unit := self._measure(*pair)[1]) else 1.0 for pair in pairs])
            known = numbers[~np.isnan(numbers)]
            step = next((10.0**-digits for digits in range(4) if np.allclose(known, known.round(digits), 0, 1e-9)), 0.0)
            values[line] = numbers * sizes
            steps[line] = step * sizes.max()
        role, unit = self._measure(*((lines[0], crossing[0]) if of_rows else (crossing[0], lines[0])))
        return Figures(values, steps, are_exact=role == "count" and unit is None and min(steps.values()) == 1)

    def _check_unlabelled(self, lines: list[Line], details: list[Line], crossing: list[Line], *, of_rows: bool) -> None:
        """Raise `NotPublishedError` if a mostly filled line among the details has no label and would be lost.

        Such a line may pass if it is the sum of the details, or if a title says that second rows are for comparison. A
        line with only a few figures is taken for side calculations.
        """
        unlabelled = [line for line in lines if not line.words and line.index <= details[-1].index + 1]
        if not unlabelled or (of_rows and _SECOND_LINE_COMPARES.search(self.titles.text)):
            return
        figures = self._figures([*unlabelled, *details], crossing, of_rows=of_rows).values
        sums = np.nansum([figures[line] for line in details], axis=0)
        for line in unlabelled:
            # Figures for comparison are printed in brackets, and so are read as negative.
            is_full = (figures[line] > 0).sum() > len(crossing) / 2
            if is_full and not np.allclose(figures[line], sums, rtol=0.01):
                raise NotPublishedError

    def _periods(self, periods: dict[str, Placed]) -> Record:
        """Return a record's periods, with the year as fiscal where the header over it says so."""
        if "year" in periods:
            heading = heading_in(self.corners.get(periods["year"][2], ("", ""))[0])
            if heading and heading.role == "fiscal_year":
                return {"fiscal_year" if role == "year" else role: cell for role, cell in periods.items()}
        return periods

    def _account(self, rows: list[Line], columns: list[Line], details: set[Line], totals: set[Line]) -> None:
        """Record which lines were left out, and how the labels and the totals were taken."""
        reading = self.reading
        grid = self.grid
        rectangle = self.rectangle
        reading.mark(grid, rectangle.header, [*rectangle.side, *rectangle.columns], "header")
        reading.mark(grid, [row.index for row in rows if row in details], rectangle.side, "label")
        total_rows = np.array([row.index for row in rows if row in totals], dtype=int)
        reading.mark(grid, total_rows, [*rectangle.side, *rectangle.columns], "total")
        reading.mark(grid, rectangle.rows, [column.index for column in columns if column in totals], "total")
        reading.leave_out(grid.origin(total_rows), "total", tell.REASON_TOTAL)
        other_rows = np.array([row.index for row in rows if row not in details | totals], dtype=int)
        reading.leave_out(grid.origin(other_rows), "note", tell.REASON_OTHER_MEASURE)
        if unused := [column.title for column in columns if column not in details and column.words]:
            reading.note(tell.IGNORED_COLUMNS.format(columns=some(unused)))


def _unless_announced(cell: Cell) -> Cell:
    """Blank a cell of the header that announces the whole table's unit."""
    return "" if "単位" in shown(cell) else cell


def _in_unit(cell: Cell, unit: Unit | None, wanted: Unit | None) -> Cell:
    """Convert a figure from `unit` to the `wanted` unit of the list. A cell that is no number stays as it is.

    If only one of the two units is known, the figures cannot share a column, and `NotPublishedError` is raised.
    """
    if (unit is None) != (wanted is None):
        raise NotPublishedError
    if unit is None or wanted is None or unit.size == wanted.size or not is_number(cell):
        return cell
    return converted(number_or_nan(cell), unit.size / wanted.size)


def _told_apart(tables: list[_Table], records: list[list[Record]], reading: Reading) -> list[list[Record]]:
    """Return the records of a sheet's tables, each labelled with the year or name in its table's title.

    The name is the words by which that title differs from the others. A table that is named as their total is dropped.
    """
    years = [_year_in(table.own_title) for table in tables]
    names = _differences([table.own_title.replace(year, "") for table, year in zip(tables, years, strict=True)])
    present = {role for record in records[0] for role in record}
    role = None
    if len(set(names)) > 1 and all(names):
        naming = Naming(reading, tables[0].titles.text, reading.place(tables[0].grid), present & set(NAMES))
        role = naming.role_of([name for name in names if not is_total(name)], "", TITLE)
    told = []
    for table, its_records, year, name in zip(tables, records, years, names, strict=True):
        row = (table.rectangle.titles or table.rectangle.header)[-1]
        labels: Record = {role: (name, row, 0)} if role else {}
        if year and present.isdisjoint(("year", "fiscal_year", "date")):
            labels["year"] = (year, row, 0)
        if not (role and is_total(name)):
            told.append([record | labels for record in its_records])
    return told


def _year_in(title: str) -> str:
    if found := PERIOD_IN_TITLE.search(title):
        return found[0]
    return title if period_or_none(title) else ""


def _differences(titles: list[str]) -> list[str]:
    """Return each title without the words that all of them have, as 定置網 is of 定置網によるマアジ漁獲量."""
    words = [[word for word in _BETWEEN_WORDS.split(title) if word] for title in titles]
    shared = set.intersection(*map(set, words))
    return [" ".join(word for word in its_words if word not in shared) for its_words in words]


def _as_grid(first: _Table, records: list[Record]) -> Grid:
    """Return the records under a header, with a count and a weight of the same labels on one row."""
    labels = [role for role in _LABELS if any(role in record for record in records)]
    amounts = [role for role in _AMOUNT_OF.values() if any(role in record for record in records)]
    merged: dict[tuple[Cell, ...], Record] = {}
    for record in records:
        if any(role not in record for role in labels if role != "month"):
            raise NotPublishedError
        same = merged.setdefault(tuple(record[role][0] if role in record else "" for role in (*labels, _PART)), record)
        for role in amounts:
            if role in record and same.setdefault(role, record[role])[0] != record[role][0]:
                raise NotPublishedError  # Two figures have the same labels.
    # Months that run past December are recognised within each year, so the years must not take turns.
    years = list(dict.fromkeys(key[0] for key in merged))
    rows = list(merged.items())
    if labels[:1] in (["year"], ["fiscal_year"]):
        rows.sort(key=lambda pair: years.index(pair[0][0]))
    if not rows or not labels or any(role not in record for _, record in rows for role in amounts):
        raise NotPublishedError

    corner = first.rectangle.header[-1]
    headers = {role: _HEADERS[role] + (f"({unit.name})" if unit else "") for role, unit in first.units.items()}
    lines: list[list[Placed]] = [[(headers.get(role, role), corner, 0) for role in (*labels, *amounts)]]
    for _, record in rows:
        _, row, column = next(record[role] for role in amounts if role in record)
        lines.append([record.get(role, ("", row, column)) for role in (*labels, *amounts)])
    return replace(first.grid.rearranged(lines), around=first.around, only_details=True)
