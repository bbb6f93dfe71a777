"""Rearrange the catch by year class."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, only_where
from workbook_engine.book import Axis, Block, Expr, Footer, Sheet, Table, answer, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, SUMIF, SUMPRODUCT, ratio, shown_if
from workbook_engine.fishery.catch_at_age import words as say
from workbook_engine.fishery.catch_at_age.cells import CatchAtAge
from workbook_engine.fishery.catch_at_age.numerics import recruits_per_catch
from workbook_engine.frame.notice import Notice


@dataclass(frozen=True)
class YearClasses:
    """These blocks have a row for each year class, whose label looks empty in a spare row.

    `when` is the year of each age, and 0 where spare. `least` is the recruits that the class's catches use up.
    """

    data: CatchAtAge
    axis: Axis
    when: Block
    catch: Block
    per_catch: Block  # by age: the recruits that one fish caught stands for
    least: Block

    @property
    def used(self) -> Expr:
        return ISNUMBER(self.axis.labels)

    @property
    def is_used(self) -> Flags:
        return ~np.isnan(self.axis.labels.values)

    def at_each_age(self, by_year: Block) -> Expr:
        """Look up, for a table of classes by ages, the value of the year in which the class has that age."""
        return SUMIF(self.data.year.over(), self.when, by_year.over(self.data.years))

    def in_first_year(self, by_year: Floats) -> Floats:
        """Give each class the value of the year in which it recruited, or 0 if that was before the first year."""
        return self.data.diagonals.by_class(np.outer(by_year, np.ones(self.data.ages.size)))[:, 0]

    def beside_recruits(self, by_year: Block) -> Block:
        """Return a column by year rearranged by year class, each value in the row of that year's recruits.

        A class looks empty if it recruited before the first year, or if its value is not positive.
        """
        years = self.data.years
        label = self.axis.labels
        value = SUMIF(self.data.year.over(), label, by_year.over(years))
        expected = self.in_first_year(by_year.numbers)
        formula = IF(self.used, shown_if(value > 0, value), "")
        return answer(by_year.term, (self.axis,), formula, only_where(expected > 0, expected))

    def not_estimated(self, among: Expr, is_among: Flags) -> Notice:
        """Return the notice that names year classes with no catch, whose size cannot be estimated.

        Only the classes that meet the sheet's condition `among` are checked. `is_among` is the same condition in NumPy.
        """
        when = AND(among, self.least.eq(0))
        holds = is_among & (self.least.values == 0)
        return Notice(say.NOT_ESTIMATED, when, holds, self.axis, at=self.data.entered)

    def by_year(self, by_class: Block) -> Block:
        """Put each class's value in the row of the year in which it recruited, with 0 where there is none."""
        data = self.data
        formula = IF(data.years_left > 0, SUMIF(self.axis.labels.over(), data.year, by_class.over()), 0)
        expected = data.diagonals.by_year(np.outer(by_class.numbers, np.ones(data.ages.size)))[:, 0]
        return working(by_class.term, (data.years,), formula, expected)

    def sheet(self, *more: Table) -> Sheet:
        tables = [
            Table(self.axis, [self.when]),
            Table(self.axis, [self.catch, self.least], [Footer([self.per_catch])]),
            *more,
        ]
        return Sheet(say.CLASSES_SHEET, say.CLASSES_TITLE, tables, say.CLASSES_NOTE)


def year_classes(data: CatchAtAge, plus_group: Block | None = None) -> YearClasses:
    """Lay out the catch of each year class, from the first year's oldest fish to the last year's recruits."""
    years = data.years
    ages = data.ages
    axis = Axis(say.YEAR_CLASS, years.size + ages.size - 1, say.YEAR_CLASS_PATTERN)
    year_count, age_count = data.shape

    def recruitment_year(row: int) -> Expr:
        """Return the year in which a class was at the youngest age. It looks empty past the last year's recruits."""
        if row == 0:
            return shown_if(data.ready > 0, data.year.at(years, 0) - data.ages_left.at(ages, 0) + 1)
        before = label.shift(axis, -1)
        return IF(ISNUMBER(before), shown_if(before < MAX(data.year.over()), before + 1), "")

    rows = np.arange(axis.size)
    first_class = data.year.values[0] - (age_count - 1)
    expected_years = only_where(rows < year_count + age_count - 1, first_class + rows)
    label: Block = axis.label_with(working(say.YEAR_CLASS, (axis,), recruitment_year, expected_years))
    when = working(
        say.YEAR_AT_AGE,
        (axis, ages),
        IF(AND(ISNUMBER(label), data.ages_left > 0), label + data.since_recruitment, 0),
        np.nan_to_num(expected_years[:, None] + np.arange(ages.size)) * (data.ages_left.values > 0),
    )
    caught = SUMIF(data.year.over(), when, data.catch.over(years))
    catch = working(say.CATCH, (axis, ages), caught, data.diagonals.by_class(data.catch.values))
    per_catch = _per_catch(data, plus_group)
    least = working(say.LEAST, (axis,), SUMPRODUCT(catch.over(ages), per_catch.over()), catch.values @ per_catch.values)
    return YearClasses(data=data, axis=axis, when=when, catch=catch, per_catch=per_catch, least=least)


def _per_catch(data: CatchAtAge, plus_group: Block | None) -> Block:
    """Return the recruits that each fish caught at an age stands for.

    That is 1 over the unfished survival from recruitment to the middle of the age, when the catch is taken.
    """
    formula = ratio(1, data.m.survival * data.m.half)
    expected = recruits_per_catch(data.m.rate.values)
    if plus_group is not None:  # its catch belongs to no one year class
        oldest = data.ages_left.eq(1)
        is_oldest = data.ages_left.values == 1
        formula = IF(AND(plus_group > 0, oldest), 0, formula)
        expected[is_oldest & (plus_group.value > 0)] = 0
    return working(say.PER_CATCH, (data.ages,), formula, expected)
