"""This sheet is Shin's Table 3, with the smoothed numbers and the age of each length class."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import following, only_where, previous
from workbook_engine.book import Block, Expr, Figures, Rule, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MIN, SUM, N, flag, shown_if
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.frame.case import Case
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.numerics import ages_on_line, moving_average

_OLDEST = 300


@dataclass(frozen=True)
class Choices:
    """These are the inputs besides the lengths and the curve. Each may be empty."""

    class_ages: Block
    linear_below_age: Block
    max_age: Block
    measured: Block
    no_smoothing: Block

    def figures(self) -> Figures:
        return Figures([self.linear_below_age, self.max_age, self.measured, self.no_smoothing], mortality.OPTIONAL)


def choices(case: Case, classes: LengthClasses) -> Choices:
    """Declare the optional inputs, each with the values that its cell allows."""
    return Choices(
        class_ages=case.input("class_ages", say.OWN_AGE, (classes.axis,), Rule(0, _OLDEST)),
        linear_below_age=case.input("linear_below_age", say.LINEAR_BELOW, (), Rule(0, _OLDEST)),
        max_age=case.input("max_age", say.MAX_AGE, (), Rule(0, _OLDEST, above_minimum=True)),
        measured=case.input("sampled", say.MEASURED, (), Rule(1, whole=True)),
        no_smoothing=case.input("no_smoothing", say.NO_SMOOTHING, (), Rule(0, 1, whole=True)),
    )


@dataclass(frozen=True)
class ClassAges:
    """This holds the columns of Table 3. `fish` and `age` are 0 where there is none."""

    row: Block
    kept: Block
    fish: Block
    by_curve: Block
    has_age: Block
    age: Block
    sheet: Sheet


def class_ages(classes: LengthClasses, growth: Growth, chosen: Choices) -> ClassAges:
    """Give each class an age: the one typed for it, or else that from growth, held to the oldest age."""
    rows = classes.axis
    row = constant(mortality.ROW, np.arange(1, rows.size + 1), (rows,))
    kept, fish = _smoothed(classes, chosen.no_smoothing)
    meeting, by_curve, by_line = _ages_by_growth(classes, growth, chosen.linear_below_age)

    own = chosen.class_ages
    oldest = chosen.max_age
    by_growth = np.where(np.isnan(by_line.values), by_curve.values, by_line.values)
    ages = np.where(np.isnan(own.values), np.fmin(by_growth, oldest.value), own.values)
    is_aged = classes.is_used & ~np.isnan(ages) & (growth.curve is not None)
    any_age = AND(classes.used, growth.ready, COUNT(own, by_line, by_curve, oldest) > 0)
    has_age = working(say.HAS_AGE, (rows,), flag(any_age), is_aged)
    # MIN passes over a cell that is empty or looks so.
    held = IF(ISNUMBER(by_line), MIN(by_line, oldest), MIN(by_curve, oldest))
    age = working(say.CLASS_AGE, (rows,), IF(has_age > 0, IF(ISNUMBER(own), own, held), 0), np.where(is_aged, ages, 0))

    table = Table(rows, [row, kept, fish, by_curve, by_line, has_age, age], caption=say.CLASS_CAPTION)
    sheet = Sheet(say.CLASS_SHEET, say.CLASS_TITLE, [Figures([meeting]), table], say.CLASS_NOTE)
    return ClassAges(row=row, kept=kept, fish=fish, by_curve=by_curve, has_age=has_age, age=age, sheet=sheet)


def _smoothed(classes: LengthClasses, as_entered: Block) -> tuple[Block, Block]:
    """Return a flag on the classes that are kept, and their fish.

    The fish are averaged over three classes, which drops both end classes, unless `as_entered` is 1.
    """
    rows = classes.axis
    counts = classes.counts

    def inside(index: int) -> bool:
        return 0 < index < rows.size - 1

    def keep(index: int) -> Expr:
        """Flag a class in use that, where the fish are averaged, has a class on both sides."""
        between: Expr | int
        if inside(index):
            between = flag(COUNT(classes.midpoint.window(rows, -1, 1)).eq(3))
        else:
            between = 0
        return IF(as_entered > 0, flag(classes.used), between)

    def number(index: int) -> Expr:
        """Return a kept class's fish, averaged or as entered."""
        averaged = IF(as_entered > 0, N(counts), SUM(counts.window(rows, -1, 1)) / 3)
        return IF(kept > 0, averaged if inside(index) else N(counts), 0)

    is_kept = classes.is_used
    numbers = counts.numbers
    if not as_entered.value > 0:
        middle = classes.midpoint.values
        is_kept = ~np.isnan(previous(middle) + middle + following(middle))
        numbers = moving_average(numbers)
    kept = working(say.KEPT, (rows,), keep, is_kept)
    return kept, working(say.SMOOTHED, (rows,), number, np.where(is_kept, numbers, 0))


def _ages_by_growth(classes: LengthClasses, growth: Growth, below: Block) -> tuple[Block, Block, Block]:
    """Return the length at which the young fish's line meets the curve, and the ages by curve and by line."""
    rows = (classes.axis,)
    length = classes.midpoint
    curve = growth.curve
    on_curve = np.full(classes.axis.size, np.nan)
    on_line = np.full(classes.axis.size, np.nan)
    meets_at = 0.0
    if curve:
        on_curve = only_where(length.values < curve.linf, curve.age(length.values))
    if curve and below.value > max(curve.t0, 0):
        meets_at = float(curve.length(below.values))
        on_line = ages_on_line(length.values, curve, below.value)
    has_line = AND(growth.ready, below > 0, below > growth.t0)
    meeting = working(say.MEETING, (), IF(has_line, growth.length_at(below), 0), meets_at, scale=growth.linf.value)
    reached = AND(classes.used, growth.ready, N(length) < growth.linf)
    by_line = shown_if(AND(classes.used, N(length) < meeting), below * length / meeting)
    return (
        meeting,
        working(say.CURVE_AGE, rows, shown_if(reached, growth.age_at(length)), on_curve),
        working(say.LINE_AGE, rows, by_line, on_line),
    )
