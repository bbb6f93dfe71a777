"""Cohorts on the growth curve: their normal curves, which of them are kept, and their starting weights."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Flags, Floats, divide, only_where
from workbook_engine.book import POSITIVE, Axis, Block, Expr, Figures, Rule, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    EXP,
    IF,
    INDEX,
    INT,
    ISNUMBER,
    MAX,
    MOD,
    NOT,
    ROUND,
    SUM,
    SUMPRODUCT,
    flag,
    normal_density,
    ratio,
    shown_if,
)
from workbook_engine.formats.format1.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.formats.format1.fishery.slicing import words as slicing_words_then
from workbook_engine.formats.format1.methods.cohort_modes import numerics as method_then
from workbook_engine.formats.format1.methods.cohort_modes import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size

_CELLS_A_CLASS = 11  # for each cohort, over all sheets


@dataclass(frozen=True)
class Sample:
    """The length classes as the cohorts' formulas use them, with 0 in a spare row."""

    classes: LengthClasses
    counts: Block
    width: Block
    few: Block
    reach: Block

    @property
    def limits(self) -> tuple[Floats, Floats]:
        return self.classes.lower.numbers, self.classes.upper.numbers

    def shape(self, mean: Expr, sd: Expr) -> Expr:
        """Equation 3-3-1."""
        midpoint = self.classes.midpoint
        near = IF(ABS(midpoint - mean) < self.reach * sd, self.width * normal_density(midpoint, mean, sd), 0)
        return IF(self.width > 0, near, 0)

    def has_enough(self, counts: Block, row: int) -> Expr:
        rows = self.classes.axis
        around = counts.window(rows, -min(row, 1), min(rows.size - 1 - row, 1))
        return ROUND(ratio(SUM(around) / 3, self.few), 9) >= 1


@dataclass(frozen=True)
class Cohorts:
    sample: Sample
    ages: Axis
    axis: Axis
    age: Block  # in years; it looks empty in a spare row
    mean: Block
    sd: Block  # 0 for a cohort that is not in use
    shapes: Block
    kept: Block
    start: Block
    model: method_then.Model  # NumPy's, on the rows that are not spare
    entered: list[Block]
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]

    @property
    def is_used(self) -> Flags:
        return self.sd.values > 0


def cohorts(case: Case, classes: LengthClasses, ages: Axis, growth: Growth) -> Cohorts:
    """Setting `periods`; inputs `sd_inf`, `sd_rate` and `season`."""
    periods = constant(say_then.PERIODS, per_year := case.size("periods", "rows"))
    axis, rows = Axis(say_then.COHORT, ages.size * per_year, say_then.COHORT_PATTERN), classes.axis
    check_size("cells", axis.size * (axis.size + _CELLS_A_CLASS * rows.size))
    sd_inf = case.input("sd_inf", say_then.SD_INF, (), POSITIVE)
    sd_rate = case.input("sd_rate", say_then.SD_RATE, (), Rule(0.0001, 20))
    season = case.input("season", say_then.SEASON, (), Rule(1, per_year, whole=True))
    has_sd = sd_inf.value > 0 and sd_rate.value > 0
    no_sd = Notice(say_then.NO_SD, NOT(AND(sd_inf > 0, sd_rate > 0)), not has_sd)

    age_rows = method_then.age_rows(axis.size, per_year, np.fmax(season.value, 1))
    position, age = _cohort_ages(axis, ages, periods, season, age_rows)
    number, means, sds = axis.labels, np.zeros(axis.size), np.zeros(axis.size)
    if growth.curve and has_sd:
        sizes = method_then.Sizes(growth.curve, sd_inf.value, sd_rate.value, per_year)
        means, sds = sizes.mean(number.values), sizes.sd(number.values)
    ready = AND(ISNUMBER(number), growth.ready, sd_inf > 0, sd_rate > 0)
    on_curve = IF(ready, MAX(growth.length_at(number / periods), 0), 0)
    mean = working(say_then.MEAN, (axis,), on_curve, means, scale=growth.linf.value)
    sd = working(say_then.SD, (axis,), IF(mean > 0, sd_inf * (1 - EXP(-sd_rate * number)), 0), sds)

    sample, thresholds = _sample(classes)
    shapes = working(
        say_then.SHAPE, (rows, axis), sample.shape(mean, sd), method_then.shapes_of(*sample.limits, means, sds)
    )
    enough, left_over, steps = _starting_weights(sample, mean, shapes)
    sections: list[Section] = [
        Table(axis, [position, age, mean, sd, *steps], caption=say_then.COHORTS_CAPTION),
        Figures([periods, *thresholds]),
        Table(rows, [sample.counts, sample.width, enough], caption=say_then.CLASSES_CAPTION),
    ]
    curves = [Table(rows, [shapes]), Table(rows, [left_over])]
    used = classes.is_used
    lower, upper = (limit[used] for limit in sample.limits)
    return Cohorts(
        sample,
        ages,
        axis,
        age,
        mean,
        sd,
        shapes,
        kept=steps[-2],
        start=steps[-1],
        model=method_then.Model(lower, upper, means, shapes.values[used], age_rows, ages.size),
        entered=[sd_inf, sd_rate, season],
        inputs=[
            Figures([sd_inf, sd_rate], say_then.SD_CAPTION.format(per_year)),
            Figures([season], say_then.SAMPLE_CAPTION),
        ],
        sheets=[
            Sheet(say_then.COHORTS_SHEET, say_then.COHORTS_TITLE, sections, say_then.COHORTS_NOTE),
            Sheet(say_then.SHAPES_SHEET, say_then.SHAPES_TITLE, curves, say_then.BY_COHORT_NOTE),
        ],
        notices=[*consecutive_ages_notices(ages), growth.missing_notice(), no_sd],
    )


def _cohort_ages(
    axis: Axis, ages: Axis, periods: Block, season: Block, age_rows: NDArray[np.intp]
) -> tuple[Block, Block]:
    """Label the cohorts with their age in periods, and give each its place in the list and its age in years."""
    years, per_year = ages.labels, int(periods.value)
    position = constant(say_then.POSITION, np.arange(axis.size), (axis,))

    def in_periods(cohort: int) -> Expr:
        year = years.at(ages, cohort // per_year)
        return shown_if(ISNUMBER(year), year * periods + MOD(position, periods))

    numbers = np.add.outer(years.values * per_year, np.arange(per_year)).ravel()
    number = axis.label_with(working(say_then.COHORT, (axis,), in_periods, numbers))
    row = MAX(INT((position + 1 - MAX(season, 1)) / periods), 0) + 1
    counts_to = only_where(~np.isnan(numbers), years.values[age_rows])
    return position, working(
        say_then.COHORT_YEARS, (axis,), shown_if(ISNUMBER(number), INDEX(years.over(), row)), counts_to
    )


def _sample(classes: LengthClasses) -> tuple[Sample, list[Block]]:
    rows, lower, upper = (classes.axis,), classes.lower, classes.upper
    counts = working(
        say_then.COUNTED, rows, IF(classes.used, classes.counts * 1, 0), classes.counts.numbers * classes.is_used
    )
    widths = np.where(classes.is_used, upper.values - lower.values, 0.0)
    width = working(
        slicing_words_then.CLASS_WIDTH, rows, IF(classes.used, upper - lower, 0), widths, scale=upper.numbers.max()
    )
    few_share, reach = constant(say_then.FEW_SHARE, method_then.FEW_FISH), constant(say_then.REACH, method_then.REACH)
    mean_count = divide(counts.values.sum(), classes.is_used.sum())
    formula = few_share * ratio(counts.total(), COUNT(classes.midpoint.over()))
    few = working(say_then.FEW, (), formula, method_then.FEW_FISH * mean_count)
    return Sample(classes, counts, width, few, reach), [few_share, few, reach]


def _starting_weights(sample: Sample, mean: Block, shapes: Block) -> tuple[Block, Block, list[Block]]:
    """The classes with enough fish, the fish left over, and by cohort the steps that end in `kept` and the weight."""
    (rows, axis), counts, classes = shapes.axes, sample.counts, sample.classes
    found = method_then.starting_weights(*sample.limits, counts.values, mean.values, shapes.values, sample.few.value)
    is_enough = method_then.has_enough(counts.values, sample.few.value)
    enough = working(say_then.ENOUGH, (rows,), lambda row: flag(sample.has_enough(counts, row)), is_enough)

    def after_the_last(_: int, cohort: int) -> Expr:
        return less_the_last if cohort else counts

    left_over = working(say_then.LEFT_OVER, shapes.axes, after_the_last, found.left_over, scale=counts.values.max())
    in_half = classes.lower.over() <= mean
    fish = working(
        say_then.HALF_FISH,
        (axis,),
        SUMPRODUCT(in_half * left_over.over(rows)),
        found.half_fish,
        scale=counts.values.sum(),
    )
    chance = working(say_then.HALF_CHANCE, (axis,), SUMPRODUCT(in_half * shapes.over(rows)), found.half_chance)
    around_mean = SUMPRODUCT(in_half * (classes.upper.over() > mean) * enough.over())
    kept = working(say_then.KEPT, (axis,), flag(AND(around_mean > 0, chance > 0)), found.kept)
    start = working(say_then.START, (axis,), IF(kept > 0, MAX(fish / chance, sample.few), 0), found.weights)
    less_the_last: Expr = MAX(left_over.shift(axis, -1) - start.shift(axis, -1) * shapes.shift(axis, -1), 0)
    return enough, left_over, [fish, chance, kept, start]
