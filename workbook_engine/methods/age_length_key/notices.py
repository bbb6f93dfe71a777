"""Slips in the table of aged fish."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, COUNTIF, IF, ISNUMBER, NOT, ROUND, SQRT, SUMPRODUCT, N, ratio
from workbook_engine.fishery.ages.plus_group import age_notices
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import length_moments
from workbook_engine.methods.age_length_key.sheet_gap_filling import Sample, mean_length, squared_deviations

_DECIMALS = 6
_FEWEST_ALIKE = 3  # totals that agree before it is more than chance


def aged_notices(classes: LengthClasses, sample: Sample, aged: Block, at_age: Block) -> list[Notice]:
    rows, ages = aged.axes
    no_age = AND(at_age > 0, NOT(ISNUMBER(ages.labels))), (at_age.values > 0) & np.isnan(ages.labels.values)
    no_class = AND(sample.aged > 0, NOT(classes.used)), (sample.aged.values > 0) & ~classes.is_used
    fraction = COUNTIF(aged.over(), "<1") > COUNTIF(aged.over(), "<=0")
    has_fraction = bool(((aged.values > 0) & (aged.values < 1)).any())
    by_age = _all_add_up_to(at_age, 1, 2)
    by_class = _all_add_up_to(sample.aged, 1, 2)
    return [
        Notice(say.AGE_MISSING, *no_age, ages, at=ages.typed),
        Notice(say.CLASS_MISSING, *no_class, rows, at=aged),
        *age_notices(ages),
        Notice(say.SHARES_OF_AGES, AND(fraction, by_age[0]), has_fraction and by_age[1], at=aged),
        *_against_length(sample.length, aged, at_age),
        Notice(say.PERCENT_OF_AGES, *_all_add_up_to(at_age, 100, 2), at=aged),
        Notice(say.SHARES_OF_CLASSES, AND(fraction, by_class[0]), has_fraction and by_class[1], at=aged),
        Notice(say.PERCENT_OF_CLASSES, *_all_add_up_to(sample.aged, 100, _FEWEST_ALIKE), at=aged),
    ]


def _all_add_up_to(totals: Block, whole: int, fewest: int) -> tuple[Expr, bool]:
    """Every total that is not 0 is `whole`, but for the rounding of printed shares."""
    target = constant(say.WHOLE_OF_SHARES, whole)
    allowed = constant(say.ROUNDING_OF_SHARES, 0.025)
    is_off = (totals.values > 0) & (np.round(np.abs(totals.values / whole - 1), _DECIMALS) > allowed.value)
    formula = IF(AND(totals > 0, ROUND(ABS(totals / target - 1), _DECIMALS) > allowed), 1, 0)
    off = working(say.OTHER_TOTAL.format(whole), totals.axes, formula, is_off)
    when = AND(off.total().eq(0), COUNTIF(totals.over(), ">0") >= fewest)
    return when, bool(not is_off.any() and np.sum(totals.values > 0) >= fewest)


def _against_length(length: Block, aged: Block, at_age: Block) -> list[Notice]:
    """Older fish are longer. Old ages overlap and hold few fish, so only a fall far beyond chance counts."""
    (ages,) = axes = at_age.axes
    age = ages.labels
    fish = at_age.values
    longest = length.values.max()
    means, sds = length_moments(np.maximum(aged.numbers, 0), length.values)
    mean = working(say.MEAN_OF_AGED, axes, mean_length(aged, length, at_age), means)
    squares = working(say.SQUARES, axes, squared_deviations(aged, length, mean), fish * sds**2, scale=longest**2)
    within = divide(squares.values.sum(), fish.sum())
    variance = working(say.WITHIN_AGES, (), ratio(squares.total(), at_age.total()), within, scale=longest**2)

    before = at_age.shift(ages, -1)
    step = mean - mean.shift(ages, -1)
    error = SQRT(variance / at_age + variance / before)
    towards_older = IF(N(age) < N(age.shift(ages, -1)), -step, step)
    formula = IF(AND(at_age > 0, before > 0, ROUND(variance, _DECIMALS) > 0), towards_older / error, 0)
    is_pair = (fish > 0) & (previous(fish) > 0) & (np.round(within, _DECIMALS) > 0)
    steps = np.where(age.numbers < previous(age.numbers), -1, 1) * (means - previous(means))
    expected = np.where(is_pair, steps / np.sqrt(within * (1 / fish + 1 / previous(fish))), 0)
    rise = working(say.RISE_IN_ERRORS, axes, lambda row: formula if row else 0, expected, scale=1e3)
    beyond = constant(say.BEYOND_CHANCE, 3.5)
    falls = ROUND(rise, _DECIMALS) < -beyond
    has_fallen = np.round(expected, _DECIMALS) < -beyond.value
    rises = SUMPRODUCT((rise.over() > beyond) * 1)
    reversed_ = AND(rises.eq(0), ROUND(rise.total(), _DECIMALS) < -beyond)
    is_reversed = not (expected > beyond.value).any() and np.round(expected.sum(), _DECIMALS) < -beyond.value
    return [
        Notice(say.AGES_REVERSED, reversed_, is_reversed, at=aged),
        Notice(say.OLDER_SHORTER, falls, has_fallen, ages, at=aged),
    ]
