"""Ages and length at age as yellow cells."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, previous
from workbook_engine.book import NOT_NEGATIVE, POSITIVE, Axis, Block, Expr, Table
from workbook_engine.book.functions import AND, COUNT, ISNUMBER, MAX, MIN, NOT, ROUND
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import words as say
from workbook_engine.fishery.ages.cells import sample_sizes
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice


def age_axis(case: Case) -> Axis:
    """Setting `ages`; input `age`."""
    ages = Axis(say.AGE, case.size("ages"), say.AGE_PATTERN)
    ages.label_with(case.input("age", say.AGE, (ages,), NOT_NEGATIVE))
    return ages


def consecutive_ages_notices(ages: Axis) -> list[Notice]:
    """For methods that compute with the ages, which must then be entered, and a year apart."""
    age = ages.labels

    def out_of_step(row: int) -> Expr:
        before = age.shift(ages, -1)
        return AND(ISNUMBER(age), NOT(AND(ISNUMBER(before), ROUND(age - before, 6).eq(1)))) if row else age < 0

    holds = ~np.isnan(age.values) & ~(np.round(age.values - previous(age.values), 6) == 1)
    holds[0] = age.values[0] < 0
    return [
        Notice(common.BAD_AGES, out_of_step, holds, ages),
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
        return [self.mean, self.sd] if self.aged is None else [self.mean, self.sd, self.aged]

    def table(self) -> Table:
        return Table(self.ages, self.entered, caption=say.LENGTH_AT_AGE_CAPTION)

    def notices(self, lengths: LengthClasses | None = None) -> list[Notice]:
        half = np.isnan(self.mean.values) != np.isnan(self.sd.values)
        when = COUNT(self.mean, self.sd).eq(1)
        notices = [Notice(say.HALF_AN_AGE, when, half, self.ages)]
        if lengths:
            given = self.mean.values[~np.isnan(self.mean.values)]
            extremes = (given.min(), given.max()) if given.size else (0.0, 0.0)
            notices.append(lengths.unit_notice(MIN(self.mean.over()), MAX(self.mean.over()), extremes))
        return notices


def length_at_age(case: Case, ages: Axis, *, with_sample_sizes: bool = False) -> LengthAtAge:
    """Inputs `mean`, `sd` and perhaps `aged`."""
    mean = case.input("mean", say.MEAN_LENGTH, (ages,), POSITIVE)
    sd = case.input("sd", say.SD_LENGTH, (ages,), POSITIVE)
    return LengthAtAge(ages, mean, sd, sample_sizes(case, ages) if with_sample_sizes else None)
