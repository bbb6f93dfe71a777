"""The catch rearranged by year class."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, only_where
from workbook_engine.book import Axis, Block, Expr, Footer, Sheet, Table, answer, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, SUMIF, SUMPRODUCT, shown_if
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.sheet_year_classes import _per_catch
from workbook_engine.formats.format1.fishery.catch_at_age import words as say_then
from workbook_engine.formats.format1.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.frame.notice import Notice


@dataclass(frozen=True)
class YearClasses:
    """The axis's labels look empty in a spare row. `when` is the year of each age, and 0 where spare."""

    data: CatchAtAge
    axis: Axis
    when: Block
    catch: Block
    per_catch: Block
    least: Block

    @property
    def used(self) -> Expr:
        return ISNUMBER(self.axis.labels)

    @property
    def is_used(self) -> Flags:
        return ~np.isnan(self.axis.labels.values)

    def at_each_age(self, by_year: Block) -> Expr:
        """For a table of classes by ages: the value of the year in which the class has that age."""
        return SUMIF(self.data.year.over(), self.when, by_year.over(self.data.years))

    def in_first_year(self, by_year: Floats) -> Floats:
        """By class, the value of the year in which it recruited; 0 if that was before the first year."""
        return self.data.diagonals.by_class(np.outer(by_year, np.ones(self.data.ages.size)))[:, 0]

    def beside_recruits(self, by_year: Block) -> Block:
        """A column by year, shown again in the row of the class that recruited in that year."""
        years, label = self.data.years, self.axis.labels
        value = SUMIF(self.data.year.over(), label, by_year.over(years))
        expected = self.in_first_year(by_year.numbers)
        formula = IF(self.used, shown_if(value > 0, value), "")
        return answer(by_year.term, (self.axis,), formula, only_where(expected > 0, expected))

    def not_estimated(self, among: Expr, is_among: Flags) -> Notice:
        when, holds = AND(among, self.least.eq(0)), is_among & (self.least.values == 0)
        return Notice(say_then.NOT_ESTIMATED, when, holds, self.axis)

    def sheet(self, *more: Table) -> Sheet:
        tables = [
            Table(self.axis, [self.when]),
            Table(self.axis, [self.catch, self.least], [Footer([self.per_catch])]),
            *more,
        ]
        return Sheet(say.CLASSES_SHEET, say.CLASSES_TITLE, tables, say_then.CLASSES_NOTE)


def year_classes(data: CatchAtAge, plus_group: Block | None = None) -> YearClasses:
    years, ages = data.years, data.ages
    axis = Axis(say_then.YEAR_CLASS, years.size + ages.size - 1, say_then.YEAR_CLASS_PATTERN)
    year_count, age_count = data.shape

    def name(row: int) -> Expr:
        if row == 0:
            return shown_if(data.ready > 0, data.year.at(years, 0) - data.ages_left.at(ages, 0) + 1)
        before = label.shift(axis, -1)
        return IF(ISNUMBER(before), shown_if(before < MAX(data.year.over()), before + 1), "")

    rows = np.arange(axis.size)
    names = only_where(rows < year_count + age_count - 1, data.year.values[0] - (age_count - 1) + rows)
    label: Block = axis.label_with(working(say_then.YEAR_CLASS, (axis,), name, names))
    when = working(
        say.YEAR_AT_AGE,
        (axis, ages),
        IF(AND(ISNUMBER(label), data.ages_left > 0), label + data.since_recruitment, 0),
        np.nan_to_num(names[:, None] + np.arange(ages.size)) * (data.ages_left.values > 0),
    )
    caught = SUMIF(data.year.over(), when, data.catch.over(years))
    catch = working(say.CATCH, (axis, ages), caught, data.diagonals.by_class(data.catch.values))
    per_catch = _per_catch(data, plus_group)
    least = working(say.LEAST, (axis,), SUMPRODUCT(catch.over(ages), per_catch.over()), catch.values @ per_catch.values)
    return YearClasses(data, axis, when, catch, per_catch, least)
