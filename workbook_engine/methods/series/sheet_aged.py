"""Lay out the aged fish. Staff type a row for each period and class, with the fish of each age across."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats
from workbook_engine.book import (
    NAME,
    NOT_NEGATIVE,
    POSITIVE,
    Axis,
    Block,
    Expr,
    Figures,
    Footer,
    Section,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import AND, COUNT, IF, IFERROR, INDEX, ISNUMBER, MATCH, MIN, SUMIF, SUMPRODUCT, flag
from workbook_engine.fishery.classes import words as about_classes
from workbook_engine.fishery.classes.cells import Grades, LengthClasses
from workbook_engine.fishery.classes.notices import bare_names
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.text import Term


@dataclass(frozen=True)
class AgedFish:
    """This holds the typed rows of aged fish, and where each belongs among the landings.

    Periods and classes are numbered by their places, from 1. Rows of the same period and class are added up.
    A row with no date at all belongs to no period, and only helps to make the key.
    """

    year: Block
    size: Block  # the grade, or a length within the class
    counts: Block  # rows by ages
    typed_in_row: Block  # the fish of each row, used or not
    at_age: Block  # the fish of all the rows
    period: Block  # of each row; 0 where there are no landings in its period
    column: Block  # of each row; 0 where its class is unknown
    cell: Block  # one number for its period and class; 0 for a row that is not used
    undated: Block  # 1 in a row of fish that has a class and no date
    in_row: Block  # the fish of a row that is used
    in_rows_cell: Block  # n, of each row's period and class
    in_cell: Block  # n, periods by classes
    in_period: Block  # the fish aged in each period
    period_place: Block  # 1, 2, 3 and so on along the periods
    class_place: Block  # and along the classes
    x: Floats  # the aged fish for NumPy: periods by classes by ages
    x_undated: Floats  # classes by ages
    inputs: list[Section]
    sections: list[Section]

    @property
    def rows(self) -> Axis:
        return self.counts.axes[0]

    def in_rows(self, by_cell: Floats) -> Floats:
        """Return NumPy's values of periods by classes (by ages) for each row, with 0 in a row that is not used."""
        return _in_rows(by_cell, self.period, self.column, self.cell)

    def stand_for_period(self) -> tuple[Expr, Flags]:
        """Return the condition that aged fish are raised to a period's landings, and NumPy's finding.

        Undated fish stand for every period.
        """
        return self.in_period + self.undated.total() > 0, self.x.sum(axis=(1, 2)) + self.x_undated.sum() > 0

    def per_aged_fish(self, term: Term, amounts: Block, key_weight: Block | None = None) -> Block:
        """Return, for each typed row, the landed fish or kg that one of its aged fish stands for.

        That is the amount of its period and class over the fish aged there, with `key_weight` added to those fish if it
        is given. A row that is not used gets 0.
        """
        divisor: Expr = self.in_rows_cell
        expected_divisor = self.in_rows_cell.values
        if key_weight is not None:
            divisor += key_weight
            expected_divisor = expected_divisor + key_weight.value
        formula = IF(self.cell > 0, INDEX(amounts.over(), self.period, self.column) / divisor, 0)
        expected = np.where(self.cell.values > 0, self.in_rows(amounts.values) / expected_divisor, 0)
        return working(term, (self.rows,), formula, expected)

    def summed_by_period(self, per_row: Block, by_age: Expr) -> Expr:
        """Return the sum of `per_row` times `by_age`, a range down the rows, over the rows of the formula's period."""
        return SUMPRODUCT(self.period.over().eq(self.period_place) * per_row.over(), by_age)


def aged_fish(case: Case, given: Landings, ages: Axis) -> AgedFish:
    """Lay out as many rows as the setting `aged_rows`.

    The inputs are `aged_year`, within a year `aged_part`, `aged_grade` or `aged_length`, and `aged_counts`.
    """
    periods, classes = given.fish.axes
    rows = fixed_axis(say.ROW, range(1, case.size("aged_rows", "rows") + 1), say.ROW_PATTERN)
    counts = case.input("aged_counts", say.COUNTS, (rows, ages), NOT_NEGATIVE)
    typed_in_row = working(say.TYPED_IN_ROW, (rows,), counts.total(ages), counts.numbers.sum(axis=1))
    at_age = working(say.AT_AGE, (ages,), counts.total(rows), counts.numbers.sum(axis=0))
    period_place = constant(say.PERIOD_PLACE, np.arange(1, periods.size + 1), (periods,))
    class_place = constant(for_classes(classes, say.CLASS_PLACE), np.arange(1, classes.size + 1), (classes,))
    dates, landed_serial, period = _periods(case, given, rows)
    if isinstance(given.classes, LengthClasses):
        classed = _by_length(case, given.classes, rows, class_place)
    else:
        classed = _by_grade(case, given.classes, rows, class_place)
    column = classed.column

    # A sheet has two axes, so a period and a class become one number that SUMIF can look for.
    class_count = constant(for_classes(classes, say.WIDTH), classes.size)
    is_used = (period.values > 0) & (column.values > 0) & (typed_in_row.values > 0)
    cell = working(
        for_classes(classes, say.CELL),
        (rows,),
        IF(AND(period > 0, column > 0, typed_in_row > 0), (period - 1) * class_count + column, 0),
        np.where(is_used, (period.values - 1) * classes.size + column.values, 0),
    )
    in_row = working(say.IN_ROW, (rows,), IF(cell > 0, typed_in_row, 0), typed_in_row.values * is_used)

    x = np.zeros((periods.size, classes.size, ages.size))
    places = (period.values[is_used].astype(int) - 1, column.values[is_used].astype(int) - 1)
    np.add.at(x, places, counts.numbers[is_used])  # unlike +=, this adds up rows that share a place
    of_cell = SUMIF(cell.over(), (period_place - 1) * class_count + class_place, in_row.over())
    in_cell = working(say.IN_CELL, (periods, classes), of_cell, x.sum(axis=2))
    in_period = working(say.IN_PERIOD, (periods,), in_cell.total(classes), x.sum(axis=(1, 2)))
    in_rows_cell = working(
        for_classes(classes, say.IN_ROWS_CELL),
        (rows,),
        IF(cell > 0, INDEX(in_cell.over(), period, column), 0),
        _in_rows(in_cell.values, period, column, cell),
    )

    undated, x_undated = _undated(dates, column, counts, typed_in_row, classes)

    entered = [*dates, classed.size]
    totals = Footer([*(None for _ in entered), at_age])
    return AgedFish(
        year=dates[0],
        size=classed.size,
        counts=counts,
        typed_in_row=typed_in_row,
        at_age=at_age,
        period=period,
        column=column,
        cell=cell,
        undated=undated,
        in_row=in_row,
        in_rows_cell=in_rows_cell,
        in_cell=in_cell,
        in_period=in_period,
        period_place=period_place,
        class_place=class_place,
        x=x,
        x_undated=x_undated,
        inputs=[Table(rows, [*entered, counts], [totals], say.INPUT_CAPTIONS[case.choice("by")])],
        sections=[
            Table(periods, [in_cell, in_period, period_place, landed_serial]),
            Table(classes, [class_place, *classed.by_class]),
            Figures([class_count]),
            Table(
                rows,
                [typed_in_row, period, *classed.by_row, column, cell, undated, in_row, in_rows_cell],
                caption=say.PLACING,
            ),
        ],
    )


def _undated(
    dates: list[Block], column: Block, counts: Block, typed_in_row: Block, classes: Axis
) -> tuple[Block, Floats]:
    """Return the flags of the rows that have fish and a class but no date, and NumPy's sum of them by class and age."""
    rows, ages = counts.axes
    has_no_date = np.isnan([date.values for date in dates]).all(axis=0)
    is_undated = has_no_date & (column.values > 0) & (typed_in_row.values > 0)
    undated = working(say.UNDATED, (rows,), flag(AND(COUNT(*dates).eq(0), column > 0, typed_in_row > 0)), is_undated)
    fish = np.zeros((classes.size, ages.size))
    np.add.at(fish, column.values[is_undated].astype(int) - 1, counts.numbers[is_undated])
    return undated, fish


def _in_rows(by_cell: Floats, period: Block, column: Block, cell: Block) -> Floats:
    """Look up each row's period and class in `by_cell`. A row that is not used picks some value, and then gets 0."""
    found = by_cell[period.values.astype(int) - 1, column.values.astype(int) - 1]
    found[cell.values == 0] = 0
    return found


def _periods(case: Case, given: Landings, rows: Axis) -> tuple[list[Block], Block, Block]:
    """Return the yellow cells of each row's date, the serials of the periods with fish, and each row's period.

    A row's date is turned into a serial number, as in `Periods.serial`, and looked up among those periods. Its period
    is the place found, counted from 1, or 0 if the date is incomplete or has no landings.
    """
    periods = given.periods
    expected_landed_serial = periods.serial.values * (given.total_fish.values > 0)
    landed_serial = working(
        say.LANDED_SERIAL, (periods.axis,), IF(given.total_fish > 0, periods.serial, 0), expected_landed_serial
    )

    assert periods.year.rule is not None
    year = case.input("aged_year", periods.year.term, (rows,), periods.year.rule)
    dates = [year]
    row_serial: Expr = year
    expected_row_serial = year.values
    if periods.part is not None:
        assert periods.part.rule is not None
        part = case.input("aged_part", periods.part.term, (rows,), periods.part.rule)
        dates.append(part)
        row_serial = year * periods.in_a_year + part - 1
        expected_row_serial = year.values * periods.in_a_year + part.values - 1

    formula = IF(AND(COUNT(*dates).eq(len(dates)), year > 0), IFERROR(MATCH(row_serial, landed_serial.over(), 0), 0), 0)
    matches = (expected_row_serial[:, None] == expected_landed_serial) & (year.values[:, None] > 0)
    expected = np.where(matches.any(axis=1), matches.argmax(axis=1) + 1, 0)
    return dates, landed_serial, working(say.PERIOD_PLACE, (rows,), formula, expected)


@dataclass(frozen=True)
class _Classed:
    """This holds each row's yellow grade or length, the class that it names, and the workings between the two."""

    size: Block
    column: Block
    by_class: list[Block]
    by_row: list[Block]


def _by_grade(case: Case, grades: Grades, rows: Axis, place: Block) -> _Classed:
    """Declare the yellow column of the aged fish's grades, and find each among the landings' grades.

    Spaces and capitals are ignored. MATCH is not used, because it would take the ~ in a name such as 1~2kg for an
    escape character.
    """
    grade = case.input("aged_grade", about_classes.GRADE, (rows,), NAME)
    landed_name = bare_names(grades.axis.labels)
    row_name = bare_names(grade)
    lower_landed_names = np.array([name.lower() for name in landed_name.values])
    lower_row_names = np.array([name.lower() for name in row_name.values])
    matches = (lower_row_names[:, None] == lower_landed_names) & (lower_row_names[:, None] != "")
    column = _column(rows, place, row_name.ne(""), landed_name.over().eq(row_name), matches)
    return _Classed(size=grade, column=column, by_class=[landed_name], by_row=[row_name])


def _by_length(case: Case, classes: LengthClasses, rows: Axis, place: Block) -> _Classed:
    """Declare the yellow column of the aged fish's lengths, and find the class that holds each.

    A class includes its lower limit, and not its upper.
    """
    length = case.input("aged_length", say.LENGTH, (rows,), POSITIVE)
    in_class = (classes.lower.over() <= length) * (classes.upper.over() > length)
    lengths = length.values[:, None]
    matches = (classes.lower.numbers <= lengths) & (classes.upper.numbers > lengths)
    column = _column(rows, place, ISNUMBER(length), in_class, matches)
    return _Classed(size=length, column=column, by_class=[], by_row=[])


def _column(rows: Axis, place: Block, is_typed: Expr, is_its_class: Expr, matches: np.ndarray) -> Block:
    """Return the number, counted from 1, of the class that each row of aged fish belongs to, or 0 for none.

    `is_its_class` is the sheet's test of a row against every class, and `matches` is NumPy's, as rows by classes. The
    formula sums the numbers of the matching classes. Two matches are refused by another check, and the cap keeps their
    sum inside the table until then.
    """
    (classes,) = place.axes
    formula = IF(is_typed, MIN(SUMPRODUCT(is_its_class * place.over()), COUNT(place.over())), 0)
    return working(place.term, (rows,), formula, np.minimum(matches @ place.values, classes.size))
