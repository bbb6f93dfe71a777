"""Ages, length at age and the growth curve as inputs, and the table of numbers at age that results show."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.book import NOT_NEGATIVE, POSITIVE, Axis, Block, Expr, Figures, Rule, Table, answer, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    EXP,
    IF,
    ISNUMBER,
    LN,
    MAX,
    MIN,
    NOT,
    ROUND,
    SUMIF,
    joined,
    ratio,
    shown_if,
)
from workbook_engine.layouts.case import Case
from workbook_engine.layouts.notice import Level, Notice
from workbook_engine.layouts.parts.classes import LengthClasses
from workbook_engine.methods.arrays import Flags, divide, only_where, previous
from workbook_engine.methods.growth_curve import GrowthCurve
from workbook_engine.text import Text
from workbook_engine.text import common as say
from workbook_engine.text.terms import Term


def age_axis(case: Case) -> Axis:
    """Setting `ages`; input `age`."""
    ages = Axis(say.AGE, case.size("ages"), say.AGE_PATTERN)
    ages.label_with(case.input("age", say.AGE, (ages,), NOT_NEGATIVE))
    return ages


def ages_table(ages: Axis) -> Table:
    """The ages as an input of their own, where no other input runs along them."""
    return Table(ages, [], caption=say.AGES_CAPTION)


def consecutive_ages_notices(ages: Axis) -> list[Notice]:
    """For methods that compute with the ages, which must then be entered, and a year apart."""
    age = ages.labels

    def out_of_step(row: int) -> Expr:
        before = age.shift(ages, -1)
        return AND(ISNUMBER(age), NOT(AND(ISNUMBER(before), ROUND(age - before, 6).eq(1)))) if row else age < 0

    holds = ~np.isnan(age.values) & ~(np.round(age.values - previous(age.values), 6) == 1)
    holds[0] = age.values[0] < 0
    return [
        Notice("bad_ages", Level.ERROR, say.AGES_TOPIC, say.BAD_AGES, out_of_step, holds, ages),
        Notice(
            "no_ages", Level.WAITING, say.AGES_TOPIC, say.NO_AGES, COUNT(age.over()).eq(0), np.isnan(age.values).all()
        ),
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
        notices = [Notice("half_an_age", Level.ERROR, say.LENGTH_AT_AGE_TOPIC, say.HALF_AN_AGE, when, half, self.ages)]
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


def sample_sizes(case: Case, ages: Axis) -> Block:
    return case.input("aged", say.AGED_FISH, (ages,), Rule(2))


@dataclass(frozen=True)
class Growth:
    """`length_at` and `age_at` are formulas that need `ready`; `curve` is NumPy's, and None until then."""

    linf: Block
    k: Block
    t0: Block

    @property
    def ready(self) -> Expr:
        return AND(self.linf > 0, self.k > 0, ISNUMBER(self.t0))

    @property
    def curve(self) -> GrowthCurve | None:
        complete = self.linf.value > 0 and self.k.value > 0 and not np.isnan(self.t0.value)
        return GrowthCurve(self.linf.value, self.k.value, self.t0.value) if complete else None

    def length_at(self, age: Expr) -> Expr:
        return self.linf * (1 - EXP(-self.k * (age - self.t0)))

    def age_at(self, length: Expr) -> Expr:
        return self.t0 - LN(1 - length / self.linf) / self.k

    def figures(self) -> Figures:
        return Figures([self.linf, self.k, self.t0], say.GROWTH_CAPTION)

    def missing_notice(self) -> Notice:
        return Notice("no_growth", Level.WAITING, say.GROWTH_TOPIC, say.NO_GROWTH, NOT(self.ready), self.curve is None)

    def unit_notice(self, lengths: LengthClasses) -> Notice:
        """Young fish may be a tenth of Linf, so only lengths well under that are suspect."""
        linf = float(self.linf.numbers)
        return lengths.unit_notice(self.linf / 10, self.linf, (linf / 10, linf))

    def above_linf_notice(self, classes: LengthClasses, sentence: Text) -> Notice:
        """`{fish}` in the sentence is the number of fish at or above Linf."""
        counted = SUMIF(classes.midpoint.over(), joined(">=", self.linf), classes.counts.over())
        beyond = (classes.midpoint.values >= self.linf.value) & (self.linf.value > 0)
        fish = working(say.FISH_ABOVE_LINF, (), IF(self.linf > 0, counted, 0), classes.counts.numbers[beyond].sum())
        when, holds, figures = fish > 0, fish.value > 0, {"fish": fish}
        return Notice("above_linf", Level.CAUTION, say.BEYOND_TOPIC, sentence, when, holds, None, figures, [fish])


def growth(case: Case) -> Growth:
    """Inputs `linf`, `k` and `t0`."""
    return Growth(
        case.input("linf", say.LINF, (), POSITIVE),
        case.input("k", say.K, (), Rule(0, 20, above_minimum=True)),
        case.input("t0", say.T0, (), Rule(-30, 30)),
    )


@dataclass(frozen=True)
class Composition:
    """Numbers and shares at age as the first sheet shows them, empty for a spare age."""

    count: Block
    share: Block
    total: Block
    total_share: Block

    @property
    def columns(self) -> Sequence[Block]:
        return self.count, self.share

    @property
    def totals(self) -> Sequence[Block]:
        return self.total, self.total_share


def composition(
    numbers: Block, used: Expr, is_used: Flags, count_term: Term = say.NUMBER_AT_AGE, share_term: Term = say.AGE_SHARE
) -> Composition:
    count = answer(count_term, numbers.axes, shown_if(used, numbers), only_where(is_used, numbers.values))
    total = answer(say.TOTAL, (), count.total(), count.numbers.sum())
    shares = only_where(is_used, divide(numbers.values, total.value))
    share = answer(share_term, numbers.axes, shown_if(used, ratio(count, total)), shares)
    count.scale = total.scale = numbers.scale
    share.scale = float(divide(numbers.scale, total.value))
    return Composition(count, share, total, answer(say.TOTAL_SHARE, (), share.total(), share.numbers.sum()))
