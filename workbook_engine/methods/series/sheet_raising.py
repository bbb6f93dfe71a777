"""Raise the aged fish to the landings, and make a key of them.

Offices age about as many fish from each grade, so a rare grade would weigh far too much in a key that was not raised.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Expr, Footer, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, IF, INDEX, OR, SUMIF, SUMPRODUCT, N, flag, ratio
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as about_keys
from workbook_engine.fishery.key.typed_shares import key_sums
from workbook_engine.methods.series import numerics_aged
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.sheet_aged import AgedFish
from workbook_engine.methods.series.sheet_key_choice import KeyChoice
from workbook_engine.methods.series.sheet_landings import Landings


@dataclass(frozen=True)
class RaisedTable:
    """This holds the aged fish of one key's periods, classes by ages, as they were aged and as they are raised."""

    age: Block  # the ages as numbers, which stand across so that SUMPRODUCT can pair them with a row
    aged_in_class: Block
    raised: Block
    raised_in_class: Block
    raised_at_age: Block
    chances: Block  # the key: the share of each age's raised fish in each class
    sums: Block  # of the chances, by age
    sheet: Sheet


@dataclass(frozen=True)
class Raising:
    """This holds a raised table for each key."""

    aged: AgedFish
    key_of_row: Block | None  # with several keys: the number of each typed row's key, or 0 where its `cell` is 0
    tables: list[RaisedTable]
    sheets: list[Sheet]


def raising_of(given: Landings, choice: KeyChoice, aged: AgedFish) -> Raising:
    """Lay out the sheet that places the aged fish, and a sheet for each key that raises them."""
    factor = aged.per_aged_fish(say.RAISING_FACTOR, given.fish)
    columns = [factor]
    key_of_row = None
    if choice.number is not None:
        expected = np.where(aged.cell.values > 0, choice.index[aged.period.values.astype(int) - 1] + 1, 0)
        formula = IF(aged.cell > 0, INDEX(choice.number.over(), aged.period), 0)
        key_of_row = working(choice.number.term, (aged.rows,), formula, expected)
        columns.append(key_of_row)

    tables = [_raised_table(given, choice, index, aged, factor, key_of_row) for index in range(choice.count)]
    placing = Sheet(say.SHEET, say.TITLE, [*aged.sections, Table(aged.rows, columns)], say.NOTE)
    return Raising(aged, key_of_row, tables, sheets=[placing, *(table.sheet for table in tables)])


def _raised_table(
    given: Landings, choice: KeyChoice, index: int, aged: AgedFish, factor: Block, key_of_row: Block | None
) -> RaisedTable:
    """Raise the aged fish of the periods in which the key at `index` holds, add up those periods, and make the key.

    `factor` is the landed fish that each aged fish of a typed row stands for. The key is each age's raised fish as
    shares over the classes. `numerics_aged.raised` is the NumPy twin.
    """
    periods, classes = given.fish.axes
    rows, ages = aged.counts.axes
    cells = (classes, ages)
    is_in_key = choice.index == index
    x = aged.x * is_in_key[:, None, None]

    class_of_row, period_taken = _belonging_to_key(choice, index, aged, key_of_row)

    expected_pooled = x.sum(axis=0) + aged.x_undated
    pooled = working(
        say.POOLED, cells, SUMIF(class_of_row.over(), aged.class_place, aged.counts.over(rows)), expected_pooled
    )
    in_class = working(say.POOLED_IN_CLASS, (classes,), pooled.total(ages), expected_pooled.sum(axis=1))
    usual, nearest = _usual_shares(pooled, in_class, aged.class_place, borrow=not given.by_grade)

    # The landings of a class with no aged fish in its period take the shares of all the periods.
    landed_unaged = working(
        for_classes(classes, say.LANDED_UNAGED),
        (classes,),
        SUMPRODUCT(given.fish.over(periods) * aged.in_cell.over(periods).eq(0) * period_taken.over()),
        period_taken.values @ (given.fish.values * (aged.in_cell.values == 0)),
    )
    by_own_fish = SUMPRODUCT(class_of_row.over().eq(aged.class_place) * factor.over(), aged.counts.over(rows))
    landed = given.fish.values * is_in_key[:, None]
    expected = numerics_aged.raised(landed, x, aged.x_undated, borrow=not given.by_grade).sum(axis=0)
    raised = working(say.RAISED, cells, by_own_fish + landed_unaged * usual, expected)
    raised_in_class = working(say.RAISED_IN_CLASS, (classes,), raised.total(ages), expected.sum(axis=1))
    at_age = working(say.RAISED_AT_AGE, (ages,), raised.total(classes), expected.sum(axis=0))
    key_term = for_classes(classes, about_keys.KEY)
    chances = working(key_term, cells, ratio(raised, at_age), divide(expected, at_age.values))
    sums = key_sums(chances)
    age_as_number = working(ages.labels.term, (ages,), N(ages.labels), ages.labels.numbers)

    sections: list[Section] = [
        Table(classes, [pooled, in_class], [Footer([age_as_number])]),
        Table(classes, [usual, *nearest]),
        Table(classes, [raised, raised_in_class, landed_unaged], [Footer([at_age])]),
        Table(classes, [chances], [Footer([sums])]),
        Table(periods, [period_taken]),
        Table(rows, [class_of_row], caption=say.ROWS_OF_KEY),
    ]
    sheet = Sheet(
        name=choice.named(say.RAISING_SHEET, index),
        title=choice.named(say.RAISING_TITLE, index),
        sections=sections,
        note=for_classes(classes, say.RAISING_NOTE),
        context=choice.context(index),
    )
    return RaisedTable(
        age=age_as_number,
        aged_in_class=in_class,
        raised=raised,
        raised_in_class=raised_in_class,
        raised_at_age=at_age,
        chances=chances,
        sums=sums,
        sheet=sheet,
    )


def _belonging_to_key(choice: KeyChoice, index: int, aged: AgedFish, key_of_row: Block | None) -> tuple[Block, Block]:
    """Return which typed rows and which periods make the key at `index`.

    The first block has each row's class, or 0 for a row that is left out. Undated rows go into every key. The second is
    1 for a period of this key that aged fish stand for.
    """
    is_in_key = choice.index == index
    takes_row: Expr = aged.cell > 0
    takes_period, is_stood_for = aged.stand_for_period()
    if choice.number is not None and key_of_row is not None:
        takes_row = key_of_row.eq(index + 1)
        takes_period = AND(takes_period, choice.number.eq(index + 1))
    class_by_cell = np.outer(is_in_key, aged.class_place.values)
    expected = aged.in_rows(class_by_cell) + aged.undated.values * aged.column.values
    column = working(aged.column.term, (aged.rows,), IF(OR(takes_row, aged.undated > 0), aged.column, 0), expected)
    period_taken = working(say.PERIOD_COUNTS, aged.in_period.axes, flag(takes_period), is_stood_for & is_in_key)
    return column, period_taken


def _usual_shares(pooled: Block, in_class: Block, place: Block, *, borrow: bool) -> tuple[Block, list[Block]]:
    """Return each class's shares at age over all the periods, with the workings of any borrowing.

    If it may `borrow`, a class with no aged fish takes the shares of the nearest that has some.
    """
    classes, _ = pooled.axes
    shares = numerics_aged.compositions(pooled.values)
    term = for_classes(classes, say.POOLED_SHARES)
    if not borrow:
        return working(term, pooled.axes, ratio(pooled, in_class), shares), []
    *workings, source = _nearest_aged(in_class, place)
    formula = ratio(INDEX(pooled.over(classes), source), INDEX(in_class.over(), source))
    return working(term, pooled.axes, formula, shares[source.values.astype(int) - 1]), [*workings, source]


def _nearest_aged(in_class: Block, place: Block) -> list[Block]:
    """Return the places of the nearest classes with aged fish below and above each class, and then of the nearer.

    A class with aged fish is its own nearest, and a side with none has 0. A tie goes to the class below.
    """
    (classes,) = in_class.axes
    last_row = classes.size - 1
    places = place.values * (in_class.values > 0)
    # A class with no aged fish copies the cell of its neighbour, so the last place found is handed along.
    below: Block = working(
        say.AGED_BELOW,
        (classes,),
        lambda row: IF(in_class > 0, place, below.shift(classes, -1) if row > 0 else 0),
        np.maximum.accumulate(places),
    )
    above: Block = working(
        say.AGED_ABOVE,
        (classes,),
        lambda row: IF(in_class > 0, place, above.shift(classes, 1) if row < last_row else 0),
        [next((other for other in places[row:] if other), 0) for row in range(classes.size)],
    )
    below_is_nearer = AND(below > 0, OR(above.eq(0), place - below <= above - place))
    formula = IF(below_is_nearer, below, IF(above > 0, above, place))
    return [
        below,
        above,
        working(say.AGED_NEAREST, (classes,), formula, numerics_aged.nearest_aged(in_class.values) + 1),
    ]
