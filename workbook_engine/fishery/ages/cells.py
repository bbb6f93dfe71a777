"""Ages and length at age as yellow cells."""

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


def age_axis(case: Case) -> Axis:
    """Setting `ages`; input `age`, where the oldest may be typed as 10+.

    The labels are the ages as numbers, and look empty in a spare row: take `N` of them before any arithmetic.
    """
    ages = Axis(say.AGE, case.size("ages"), say.AGE_PATTERN)
    ages.typed = typed = case.input("age", say.AGE, (ages,), Rule(0, or_older=True))
    number = expression("")
    for mark in PLUS_MARKS[case.lang]:
        before_mark = IFERROR(VALUE(LEFT(typed, LEN(typed) - len(mark))), "")
        number = IF(RIGHT(typed, len(mark)).eq(mark), before_mark, number)
    labels = ages.label_with(working(say.AGE, (ages,), IF(ISNUMBER(typed), typed, number), typed.values))
    labels.name = typed.name  # so that a solver may depend on them
    marked, is_marked = typed_mark(ages)
    ages.or_older = working(say.OR_OLDER, (ages,), flag(marked), is_marked)
    return ages


def ages_table(ages: Axis) -> Table:
    """The ages as an input of their own, where no other input runs along them."""
    return Table(ages, [], caption=say.AGES_CAPTION)


def consecutive_ages_notices(ages: Axis) -> list[Notice]:
    """For methods that compute with the ages, which must then be entered, and a year apart."""
    age = ages.labels

    def out_of_step(row: int) -> Expr:
        before = age.shift(ages, -1)
        if row:
            return AND(ISNUMBER(age), NOT(AND(ISNUMBER(before), ROUND(N(age) - N(before), 6).eq(1))))
        return N(age) < 0

    holds = ~np.isnan(age.values) & ~(np.round(age.values - previous(age.values), 6) == 1)
    holds[0] = age.values[0] < 0
    return [
        Notice(common.BAD_AGES, out_of_step, holds, ages),
        plus_notice(ages),
        Notice(say.NO_AGES, COUNT(age.over()).eq(0), np.isnan(age.values).all()),
    ]


@dataclass(frozen=True)
class LengthAtAge:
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
        half = np.isnan(self.mean.values) != np.isnan(self.sd.values)
        when = COUNT(self.mean, self.sd).eq(1)
        mean = self.mean
        sd = self.sd
        ages = self.ages
        notices = [
            Notice(say.HALF_AN_AGE, when, half, ages),
            *age_notices(ages, self.used, self.is_used),
            Notice(say.SD_ABOVE_MEAN, AND(self.used, sd > mean), self.is_used & (sd.values > mean.values), ages, at=sd),
        ]
        if lengths:
            given = mean.values[~np.isnan(mean.values)]
            extremes = (given.min(), given.max()) if given.size else (0.0, 0.0)
            notices.append(lengths.unit_notice(MIN(mean.over()), MAX(mean.over()), extremes))
        return [*notices, *self._unlikely()]

    def _unlikely(self) -> list[Notice]:
        mean = self.mean
        sd = self.sd
        ages = self.ages
        cv = working(say.CV, (ages,), IF(self.used, sd / mean, 0), np.where(self.is_used, sd.values / mean.values, 0))
        widest = constant(say.WIDEST_CV, 0.3)
        narrowest = constant(say.NARROWEST_CV, 0.01)
        rounded = ROUND(cv, 9)
        in_numpy = np.round(cv.values, 9)
        rise = rise_with_age(mean, self.used, self.is_used)
        part = constant(say.FALL_IN_SDS, 0.5)
        falls = OR(ROUND(rise + part * sd, 9) < 0, SUMPRODUCT(mean.so_far(ages).eq(mean) * 1) > 1)
        is_repeat = [own in mean.values[:row] for row, own in enumerate(mean.values)]
        does_fall = (np.round(rise.values + part.value * sd.values, 9) < 0) | np.array(is_repeat)
        narrow = AND(self.used, rounded < narrowest), self.is_used & (in_numpy < narrowest.value)
        return [
            Notice(say.MEAN_FALLS, AND(self.used, falls), does_fall & self.is_used, ages, at=mean),
            Notice(say.WIDE_SD, rounded > widest, in_numpy > widest.value, ages, at=sd),
            Notice(say.NARROW_SD, *narrow, ages, at=sd),
        ]


def length_at_age(case: Case, ages: Axis, *, with_sample_sizes: bool = False) -> LengthAtAge:
    """Inputs `mean`, `sd` and perhaps `aged`."""
    mean = case.input("mean", say.MEAN_LENGTH, (ages,), POSITIVE)
    sd = case.input("sd", say.SD_LENGTH, (ages,), POSITIVE)
    return LengthAtAge(ages, mean, sd, sample_sizes(case, ages) if with_sample_sizes else None)


def sample_sizes(case: Case, ages: Axis) -> Block:
    return case.input("aged", say.AGED_FISH, (ages,), Rule(2))
