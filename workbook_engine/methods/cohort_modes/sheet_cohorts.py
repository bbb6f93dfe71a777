"""These sheets place the cohorts on the growth curve, choose which to keep, and give each a starting weight."""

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
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.limits import check_size
from workbook_engine.methods.cohort_modes import numerics as method
from workbook_engine.methods.cohort_modes import words as say

_CELLS_A_CLASS = 11  # for each cohort, over all sheets


@dataclass(frozen=True)
class Sample:
    """This holds the length classes as the cohorts' formulas use them, with 0 in a spare row."""

    classes: LengthClasses
    counts: Block
    width: Block
    few: Block  # a class with fewer fish than this is as good as empty
    reach: Block  # the SDs from its mean past which a cohort has no fish

    @property
    def limits(self) -> tuple[Floats, Floats]:
        """Return the lower and the upper limits of the classes, for NumPy."""
        return self.classes.lower.numbers, self.classes.upper.numbers

    def shape(self, mean: Expr, sd: Expr) -> Expr:
        """Return the formula for a normal cohort's chance of a class (equation 3-3-1)."""
        midpoint = self.classes.midpoint
        near = IF(ABS(midpoint - mean) < self.reach * sd, self.width * normal_density(midpoint, mean, sd), 0)
        return IF(self.width > 0, near, 0)

    def has_enough(self, counts: Block, row: int) -> Expr:
        """Return the condition that the class in `row` and its two neighbours average `few` fish or more."""
        rows = self.classes.axis
        # The window stops at the ends of the table, so a missing neighbour counts as 0.
        rows_before = min(row, 1)
        rows_after = min(rows.size - 1 - row, 1)
        around = counts.window(rows, -rows_before, rows_after)
        return ROUND(ratio(SUM(around) / 3, self.few), method.DECIMALS) >= 1


@dataclass(frozen=True)
class Cohorts:
    """This holds the cohorts before any readjustment. Their axis is labelled with their age in periods."""

    sample: Sample
    ages: Axis
    axis: Axis
    age: Block  # in years; it looks empty in a spare row
    mean: Block
    sd: Block  # 0 for a cohort that is not in use
    shapes: Block  # classes by cohorts: each cohort's chance of each class
    kept: Block  # 1 for a cohort that is fitted; see `kept_cohorts` in `numerics`
    start: Block  # the starting weights; a weight is the fish under a cohort's whole curve
    model: method.Model  # NumPy's, on the rows that are not spare
    entered: list[Block]  # the inputs `sd_inf`, `sd_rate` and `season`, in that order
    inputs: list[Section]
    sheets: list[Sheet]
    notices: list[Notice]

    @property
    def is_used(self) -> Flags:
        """Flag the cohorts that have a length on the growth curve, and so a normal curve."""
        return self.sd.values > 0


@dataclass(frozen=True)
class _Start:
    """These are the steps that lead to the starting weights. All but the first two go by cohort."""

    enough: Block  # by class
    left_over: Block  # classes by cohorts
    half_fish: Block  # what is left over in the classes up to that of the cohort's mean
    half_chance: Block  # the cohort's chance of those classes
    kept: Block
    weights: Block


def make_cohorts(case: Case, classes: LengthClasses, ages: Axis, growth: Growth) -> Cohorts:
    """Make a cohort for each period of each age, with its mean and SD from the two curves.

    This reads the setting `periods`, and the inputs `sd_inf`, `sd_rate` and `season`.
    """
    per_year = case.size("periods", "rows")
    periods = constant(say.PERIODS, per_year)
    axis = Axis(say.COHORT, ages.size * per_year, say.COHORT_PATTERN)
    rows = classes.axis
    check_size("cells", axis.size * (axis.size + _CELLS_A_CLASS * rows.size))
    sd_inf = case.input("sd_inf", say.SD_INF, (), POSITIVE)
    sd_rate = case.input("sd_rate", say.SD_RATE, (), Rule(0.0001, 20))
    season = case.input("season", say.SEASON, (), Rule(1, per_year, whole=True))
    has_sd = sd_inf.value > 0 and sd_rate.value > 0
    no_sd = Notice(say.NO_SD, NOT(AND(sd_inf > 0, sd_rate > 0)), not has_sd)

    age_rows = method.age_rows(axis.size, per_year, np.fmax(season.value, 1))  # an empty season counts as the first
    position, age_in_years = _cohort_ages(axis, ages, periods, season, age_rows)
    mean, sd = _mean_and_sd(axis, growth, periods, sd_inf, sd_rate, has_sd=has_sd)

    sample, thresholds = _sample(classes)
    expected_shapes = method.shapes_of(*sample.limits, mean.values, sd.values)
    shapes = working(say.SHAPE, (rows, axis), sample.shape(mean, sd), expected_shapes)
    start = _starting_weights(sample, mean, shapes)
    sections: list[Section] = [
        Table(
            axis,
            [position, age_in_years, mean, sd, start.half_fish, start.half_chance, start.kept, start.weights],
            caption=say.COHORTS_CAPTION,
        ),
        Figures([periods, *thresholds]),
        Table(rows, [sample.counts, sample.width, start.enough], caption=say.CLASSES_CAPTION),
    ]
    curves = [Table(rows, [shapes]), Table(rows, [start.left_over])]
    used = classes.is_used
    lower, upper = sample.limits
    model = method.Model(
        lower=lower[used],
        upper=upper[used],
        mean=mean.values,
        shapes=shapes.values[used],
        rows=age_rows,
        ages=ages.size,
    )
    return Cohorts(
        sample=sample,
        ages=ages,
        axis=axis,
        age=age_in_years,
        mean=mean,
        sd=sd,
        shapes=shapes,
        kept=start.kept,
        start=start.weights,
        model=model,
        entered=[sd_inf, sd_rate, season],
        inputs=[Figures([sd_inf, sd_rate], say.SD_CAPTION.format(per_year)), Figures([season], say.SAMPLE_CAPTION)],
        sheets=[
            Sheet(say.COHORTS_SHEET, say.COHORTS_TITLE, sections, say.COHORTS_NOTE),
            Sheet(say.SHAPES_SHEET, say.SHAPES_TITLE, curves, say.BY_COHORT_NOTE),
        ],
        notices=[*consecutive_ages_notices(ages), growth.missing_notice(), no_sd],
    )


def _mean_and_sd(
    axis: Axis, growth: Growth, periods: Block, sd_inf: Block, sd_rate: Block, *, has_sd: bool
) -> tuple[Block, Block]:
    """Return each cohort's mean length and SD. Both are 0 until the growth curve and the SD's curve are entered."""
    age_in_periods = axis.labels
    expected_mean = np.zeros(axis.size)
    expected_sd = np.zeros(axis.size)
    if growth.curve and has_sd:
        sizes = method.Sizes(growth.curve, sd_inf.value, sd_rate.value, int(periods.value))
        expected_mean = sizes.mean(age_in_periods.values)
        expected_sd = sizes.sd(age_in_periods.values)
    ready = AND(ISNUMBER(age_in_periods), growth.ready, sd_inf > 0, sd_rate > 0)
    on_curve = IF(ready, MAX(growth.length_at(age_in_periods / periods), 0), 0)
    mean = working(say.MEAN, (axis,), on_curve, expected_mean, scale=growth.linf.value)
    sd = working(say.SD, (axis,), IF(mean > 0, sd_inf * (1 - EXP(-sd_rate * age_in_periods)), 0), expected_sd)
    return mean, sd


def _cohort_ages(
    axis: Axis, ages: Axis, periods: Block, season: Block, expected_age_rows: NDArray[np.intp]
) -> tuple[Block, Block]:
    """Label the cohorts with their age in periods, and give each its place in the list and its age in years.

    Its age in years is the one that it had in the year's first period, as `age_rows` in `numerics` explains.
    """
    years = ages.labels
    per_year = int(periods.value)
    position = constant(say.POSITION, np.arange(axis.size), (axis,))

    def in_periods(cohort: int) -> Expr:
        year = years.at(ages, cohort // per_year)
        return shown_if(ISNUMBER(year), year * periods + MOD(position, periods))

    expected_in_periods = np.add.outer(years.values * per_year, np.arange(per_year)).ravel()
    age_in_periods = axis.label_with(working(say.COHORT, (axis,), in_periods, expected_in_periods))
    age_row = MAX(INT((position + 1 - MAX(season, 1)) / periods), 0) + 1
    expected_age = only_where(~np.isnan(expected_in_periods), years.values[expected_age_rows])
    age = working(
        say.COHORT_YEARS, (axis,), shown_if(ISNUMBER(age_in_periods), INDEX(years.over(), age_row)), expected_age
    )
    return position, age


def _sample(classes: LengthClasses) -> tuple[Sample, list[Block]]:
    """Return the classes as plain numbers, and the threshold cells that the sheet must show with them."""
    rows = (classes.axis,)
    lower = classes.lower
    upper = classes.upper
    counts = working(
        say.COUNTED, rows, IF(classes.used, classes.counts * 1, 0), classes.counts.numbers * classes.is_used
    )
    expected_width = np.where(classes.is_used, upper.values - lower.values, 0.0)
    width = working(
        slicing_words.CLASS_WIDTH, rows, IF(classes.used, upper - lower, 0), expected_width, scale=upper.numbers.max()
    )
    few_share = constant(say.FEW_SHARE, method.FEW_FISH)
    reach = constant(say.REACH, method.REACH)
    mean_count = divide(counts.values.sum(), classes.is_used.sum())
    formula = few_share * ratio(counts.total(), COUNT(classes.midpoint.over()))
    few = working(say.FEW, (), formula, method.FEW_FISH * mean_count)
    return Sample(classes=classes, counts=counts, width=width, few=few, reach=reach), [few_share, few, reach]


def _starting_weights(sample: Sample, mean: Block, shapes: Block) -> _Start:
    """Give each cohort the weight that fills its left half with the fish that the younger cohorts leave over.

    The left half is the classes up to that of the cohort's mean. A cohort is kept only if that class has enough fish,
    and then starts at `few` or more, since multiplying could never move a weight of 0.
    """
    rows, axis = shapes.axes
    counts = sample.counts
    classes = sample.classes
    expected = method.starting_weights(*sample.limits, counts.values, mean.values, shapes.values, sample.few.value)
    is_enough = method.has_enough(counts.values, sample.few.value)
    enough = working(say.ENOUGH, (rows,), lambda row: flag(sample.has_enough(counts, row)), is_enough)

    def left_for(_: int, cohort: int) -> Expr:
        """Return the formula for the fish in a class that the younger cohorts have left for `cohort`.

        It may refer to `weights`, which is defined further down, because it is called only after all the blocks are
        made.
        """
        if cohort == 0:
            return counts
        return MAX(left_over.shift(axis, -1) - weights.shift(axis, -1) * shapes.shift(axis, -1), 0)

    left_over: Block = working(say.LEFT_OVER, shapes.axes, left_for, expected.left_over, scale=counts.values.max())
    in_left_half = classes.lower.over() <= mean
    fish_in_half = SUMPRODUCT(in_left_half * left_over.over(rows))
    fish = working(say.HALF_FISH, (axis,), fish_in_half, expected.half_fish, scale=counts.values.sum())
    chance = working(say.HALF_CHANCE, (axis,), SUMPRODUCT(in_left_half * shapes.over(rows)), expected.half_chance)
    around_mean = SUMPRODUCT(in_left_half * (classes.upper.over() > mean) * enough.over())
    kept = working(say.KEPT, (axis,), flag(AND(around_mean > 0, chance > 0)), expected.kept)
    weights: Block = working(say.START, (axis,), IF(kept > 0, MAX(fish / chance, sample.few), 0), expected.weights)
    return _Start(enough=enough, left_over=left_over, half_fish=fish, half_chance=chance, kept=kept, weights=weights)
