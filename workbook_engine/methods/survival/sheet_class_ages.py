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

_OLDEST = 300  # years: the greatest age that may be typed


@dataclass(frozen=True)
class Choices:
    """These are the inputs besides the lengths and the curve. Each may be empty."""

    class_ages: Block  # by class: an age that replaces the growth curve's
    linear_below_age: Block  # below this age, growth is a straight line from the origin
    max_age: Block  # the oldest age
    measured: Block  # the fish really measured from the mode upward, where the counts were raised
    no_smoothing: Block  # 1 to use the counts as they are

    def figures(self) -> Figures:
        """Return the single yellow cells as they stand on the Input sheet. `class_ages` goes beside the lengths."""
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

    row: Block  # the number of each class, from 1
    kept: Block  # 1 unless the class is spare, or is an end that smoothing drops
    fish: Block  # smoothed, unless that is switched off
    by_curve: Block  # the growth curve's age, which looks empty from Linf on
    has_age: Block
    age: Block
    sheet: Sheet


def class_ages(classes: LengthClasses, growth: Growth, chosen: Choices) -> ClassAges:
    """Give each class an age: the one typed for it, or else that from growth, held to the oldest age.

    Growth is the young fish's straight line where that applies, and otherwise the curve. A class at or past Linf has no
    age on the curve, so it takes the oldest age, or has none if that is empty.
    """
    rows = classes.axis
    row = constant(mortality.ROW, np.arange(1, rows.size + 1), (rows,))
    kept, fish = _smoothed(classes, chosen.no_smoothing)
    meeting, by_curve, by_line = _ages_by_growth(classes, growth, chosen.linear_below_age)

    typed_age = chosen.class_ages
    oldest = chosen.max_age
    expected_by_growth = np.where(np.isnan(by_line.values), by_curve.values, by_line.values)
    expected_age = np.where(np.isnan(typed_age.values), np.fmin(expected_by_growth, oldest.value), typed_age.values)
    is_aged = classes.is_used & ~np.isnan(expected_age) & (growth.curve is not None)
    any_age = AND(classes.used, growth.ready, COUNT(typed_age, by_line, by_curve, oldest) > 0)
    has_age = working(say.HAS_AGE, (rows,), flag(any_age), is_aged)
    # MIN passes over a cell that is empty or looks so.
    capped_age = IF(ISNUMBER(by_line), MIN(by_line, oldest), MIN(by_curve, oldest))
    age = working(
        say.CLASS_AGE,
        (rows,),
        IF(has_age > 0, IF(ISNUMBER(typed_age), typed_age, capped_age), 0),
        np.where(is_aged, expected_age, 0),
    )

    table = Table(rows, [row, kept, fish, by_curve, by_line, has_age, age], caption=say.CLASS_CAPTION)
    sheet = Sheet(say.CLASS_SHEET, say.CLASS_TITLE, [Figures([meeting]), table], say.CLASS_NOTE)
    return ClassAges(row=row, kept=kept, fish=fish, by_curve=by_curve, has_age=has_age, age=age, sheet=sheet)


def _smoothed(classes: LengthClasses, no_smoothing: Block) -> tuple[Block, Block]:
    """Return a flag on the classes that are kept, and their fish.

    The fish are averaged over three classes, which drops both end classes, unless `no_smoothing` is 1.
    """
    rows = classes.axis
    counts = classes.counts

    def inside(index: int) -> bool:
        """Say whether a row has a row of the table on both sides, so that a formula can refer to them."""
        return 0 < index < rows.size - 1

    def keep(index: int) -> Expr:
        """Flag a class in use that, where the fish are averaged, has a class on both sides."""
        between: Expr | int
        if inside(index):
            between = flag(COUNT(classes.midpoint.window(rows, -1, 1)).eq(3))
        else:
            between = 0
        return IF(no_smoothing > 0, flag(classes.used), between)

    def number(index: int) -> Expr:
        """Return a kept class's fish, averaged or as entered."""
        averaged = IF(no_smoothing > 0, N(counts), SUM(counts.window(rows, -1, 1)) / 3)
        return IF(kept > 0, averaged if inside(index) else N(counts), 0)

    is_kept = classes.is_used
    expected_fish = counts.numbers
    if not no_smoothing.value > 0:
        middle = classes.midpoint.values
        is_kept = ~np.isnan(previous(middle) + middle + following(middle))
        expected_fish = moving_average(expected_fish)
    kept = working(say.KEPT, (rows,), keep, is_kept)
    return kept, working(say.SMOOTHED, (rows,), number, np.where(is_kept, expected_fish, 0))


def _ages_by_growth(classes: LengthClasses, growth: Growth, line_end: Block) -> tuple[Block, Block, Block]:
    """Return the length at which the young fish's line meets the curve, and the ages by curve and by line.

    The line runs from the origin to the curve at the age `line_end`, and exists only if that is above both 0 and t0. An
    age looks empty where it does not apply: the curve's from Linf on, and the line's from the meeting on.
    """
    rows = (classes.axis,)
    length = classes.midpoint
    curve = growth.curve
    expected_by_curve = np.full(classes.axis.size, np.nan)
    expected_by_line = np.full(classes.axis.size, np.nan)
    expected_meeting = 0.0
    if curve:
        expected_by_curve = only_where(length.values < curve.linf, curve.age(length.values))
    if curve and line_end.value > max(curve.t0, 0):
        expected_meeting = float(curve.length(line_end.values))
        expected_by_line = ages_on_line(length.values, curve, line_end.value)
    has_line = AND(growth.ready, line_end > 0, line_end > growth.t0)
    meeting = working(
        say.MEETING, (), IF(has_line, growth.length_at(line_end), 0), expected_meeting, scale=growth.linf.value
    )
    under_linf = AND(classes.used, growth.ready, N(length) < growth.linf)
    by_line = shown_if(AND(classes.used, N(length) < meeting), line_end * length / meeting)
    return (
        meeting,
        working(say.CURVE_AGE, rows, shown_if(under_linf, growth.age_at(length)), expected_by_curve),
        working(say.LINE_AGE, rows, by_line, expected_by_line),
    )
