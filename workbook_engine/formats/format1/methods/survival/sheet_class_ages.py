"""Shin's Table 3: the smoothed numbers and the age of each length class."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Figures, Rule, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, MIN, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.frame.case import Case
from workbook_engine.methods.survival import words as say
from workbook_engine.methods.survival.sheet_class_ages import _OLDEST, _ages_by_growth, _smoothed


@dataclass(frozen=True)
class Choices:
    """The inputs besides the lengths and the curve. Each may be empty."""

    class_ages: Block
    linear_below_age: Block
    max_age: Block
    measured: Block
    no_smoothing: Block

    def figures(self) -> Figures:
        return Figures([self.linear_below_age, self.max_age, self.measured, self.no_smoothing], mortality.OPTIONAL)


def choices(case: Case, classes: LengthClasses) -> Choices:
    return Choices(
        case.input("class_ages", say.OWN_AGE, (classes.axis,), Rule(0, _OLDEST)),
        case.input("linear_below_age", say.LINEAR_BELOW, (), Rule(0, _OLDEST)),
        case.input("max_age", say.MAX_AGE, (), Rule(0, _OLDEST, above_minimum=True)),
        case.input("sampled", say.MEASURED, (), Rule(1, whole=True)),
        case.input("no_smoothing", say.NO_SMOOTHING, (), Rule(0, 1, whole=True)),
    )


@dataclass(frozen=True)
class ClassAges:
    """`fish` and `age` are 0 where there is none."""

    row: Block
    kept: Block
    fish: Block
    has_age: Block
    age: Block
    sheet: Sheet


def class_ages(classes: LengthClasses, growth: Growth, chosen: Choices) -> ClassAges:
    rows = classes.axis
    row = constant(mortality.ROW, np.arange(1, rows.size + 1), (rows,))
    kept, fish = _smoothed(classes, chosen.no_smoothing)
    meeting, by_curve, by_line = _ages_by_growth(classes, growth, chosen.linear_below_age)

    own, oldest = chosen.class_ages, chosen.max_age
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
    return ClassAges(row, kept, fish, has_age, age, sheet)
