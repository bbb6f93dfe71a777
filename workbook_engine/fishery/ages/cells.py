"""Lay out the ages and length at age as yellow cells."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, previous
from workbook_engine.book import POSITIVE, Axis, Block, Expr, Rule, Table, constant, working
from workbook_engine.book.expression import expression
from workbook_engine.book.functions import (
    AND,
    COUNT,
    IF,
    IFERROR,
    ISNUMBER,
    LEFT,
    LEN,
    MAX,
    MIN,
    NOT,
    OR,
    RIGHT,
    ROUND,
    SUMPRODUCT,
    VALUE,
    N,
    flag,
)
from workbook_engine.book.rule import PLUS_MARKS
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as say
from workbook_engine.fishery.ages.order import rise_with_age
from workbook_engine.fishery.ages.plus_group import age_notices, plus_notice, typed_mark
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

_DECIMALS = 9  # so that rounding error decides no comparison
_AGE_DECIMALS = 6


def age_axis(case: Case) -> Axis:
    """Return an axis of as many ages as the setting `ages`. In its input `age`, the oldest may be typed as 10+.

    The labels are the ages as numbers, and look empty in a spare row: take `N` of them before any arithmetic.
    """
    ages = Axis(say.AGE, case.size("ages"), say.AGE_PATTERN)
    typed = case.input("age", say.AGE, (ages,), Rule(0, or_older=True))
    ages.typed = typed
    number_from_text = expression("")
    for mark in PLUS_MARKS[case.lang]:
        before_mark = IFERROR(VALUE(LEFT(typed, LEN(typed) - len(mark))), "")
        number_from_text = IF(RIGHT(typed, len(mark)).eq(mark), before_mark, number_from_text)
    labels = ages.label_with(working(say.AGE, (ages,), IF(ISNUMBER(typed), typed, number_from_text), typed.values))
    labels.name = typed.name  # so that a solver may depend on them
    marked, is_marked = typed_mark(ages)
    ages.or_older = working(say.OR_OLDER, (ages,), flag(marked), is_marked)
    return ages


def ages_table(ages: Axis) -> Table:
    """Return the ages as a table of their own, for a workbook in which no other input runs along them."""
    return Table(ages, [], caption=say.AGES_CAPTION)


def consecutive_ages_notices(ages: Axis) -> list[Notice]:
    """Check that the ages are entered and a year apart, for methods that compute with them."""
    age = ages.labels

    def out_of_step(row: int) -> Expr:
        """Return the condition that an age is not one year above the row before.

        The first row has no row before it, so it is at fault only if it is negative.
        """
        if row == 0:
            return N(age) < 0
        before = age.shift(ages, -1)
        follows_on = AND(ISNUMBER(before), ROUND(N(age) - N(before), _AGE_DECIMALS).eq(1))
        return AND(ISNUMBER(age), NOT(follows_on))

    holds = ~np.isnan(age.values) & (np.round(age.values - previous(age.values), _AGE_DECIMALS) != 1)
    holds[0] = age.values[0] < 0
    return [
        Notice(common.BAD_AGES, out_of_step, holds, ages),
        plus_notice(ages),
        Notice(say.NO_AGES, COUNT(age.over()).eq(0), np.isnan(age.values).all()),
    ]


@dataclass(frozen=True)
class LengthAtAge:
    """Length at age is a mean and an SD for each age. An age is in use once it has both."""

    ages: Axis
    mean: Block
    sd: Block
    aged: Block | None  # how many fish each mean rests on

    @property
    def used(self) -> Expr:
        return AND(self.mean > 0, self.sd > 0)

    @property
    def is_used(self) -> Flags:
        return (self.mean.values > 0) & (self.sd.values > 0)

    @property
    def entered(self) -> list[Block]:
        if self.aged is None:
            return [self.mean, self.sd]
        return [self.mean, self.sd, self.aged]

    def table(self) -> Table:
        return Table(self.ages, self.entered, caption=say.LENGTH_AT_AGE_CAPTION)

    def notices(self, lengths: LengthClasses | None = None) -> list[Notice]:
        """Check the means and SDs, and that they are in the unit of `lengths` where those are given."""
        mean = self.mean
        sd = self.sd
        ages = self.ages
        is_half_typed = np.isnan(mean.values) != np.isnan(sd.values)
        notices = [
            Notice(say.HALF_AN_AGE, COUNT(mean, sd).eq(1), is_half_typed, ages),
            *age_notices(ages, self.used, self.is_used),
            Notice(say.SD_ABOVE_MEAN, AND(self.used, sd > mean), self.is_used & (sd.values > mean.values), ages, at=sd),
        ]
        if lengths:
            given = mean.values[~np.isnan(mean.values)]
            extremes = (given.min(), given.max()) if given.size else (0.0, 0.0)
            notices.append(lengths.unit_notice(MIN(mean.over()), MAX(mean.over()), extremes))
        return [*notices, self._falling_mean(), *self._unlikely_spread()]

    def _falling_mean(self) -> Notice:
        """Name the ages whose mean length falls clearly from the age before, or repeats an earlier mean.

        Fish grow with age, so either suggests a typing slip. A fall of up to half an SD is allowed.
        """
        mean = self.mean
        rise = rise_with_age(mean, self.used, self.is_used)
        allowed_sds = constant(say.FALL_IN_SDS, 0.5)
        falls = ROUND(rise + allowed_sds * self.sd, _DECIMALS) < 0
        repeats = SUMPRODUCT(mean.so_far(self.ages).eq(mean) * 1) > 1

        does_fall = np.round(rise.values + allowed_sds.value * self.sd.values, _DECIMALS) < 0
        does_repeat = np.array([length in mean.values[:row] for row, length in enumerate(mean.values)])
        holds = self.is_used & (does_fall | does_repeat)
        return Notice(say.MEAN_FALLS, AND(self.used, OR(falls, repeats)), holds, over=self.ages, at=mean)

    def _unlikely_spread(self) -> list[Notice]:
        """Name the ages whose SD is so wide that it may be a variance, or so narrow that it may be a standard error."""
        ages = self.ages
        expected = np.where(self.is_used, self.sd.values / self.mean.values, 0)
        cv = working(say.CV, (ages,), IF(self.used, self.sd / self.mean, 0), expected)
        widest = constant(say.WIDEST_CV, 0.3)
        narrowest = constant(say.NARROWEST_CV, 0.01)
        rounded = ROUND(cv, _DECIMALS)
        is_wide = np.round(cv.values, _DECIMALS) > widest.value
        is_narrow = self.is_used & (np.round(cv.values, _DECIMALS) < narrowest.value)
        return [
            Notice(say.WIDE_SD, rounded > widest, is_wide, over=ages, at=self.sd),
            Notice(say.NARROW_SD, AND(self.used, rounded < narrowest), is_narrow, over=ages, at=self.sd),
        ]


def length_at_age(case: Case, ages: Axis, *, with_sample_sizes: bool = False) -> LengthAtAge:
    """Declare the yellow cells for the mean and the SD of length at each age.

    `with_sample_sizes` adds a column for the number of fish aged, which a bootstrap needs to redraw the key.
    """
    mean = case.input("mean", say.MEAN_LENGTH, (ages,), POSITIVE)
    sd = case.input("sd", say.SD_LENGTH, (ages,), POSITIVE)
    return LengthAtAge(ages, mean, sd, sample_sizes(case, ages) if with_sample_sizes else None)


def sample_sizes(case: Case, ages: Axis) -> Block:
    """Declare the input `aged`, which is how many fish of each age a key rests on."""
    return case.input("aged", say.AGED_FISH, (ages,), Rule(2))
