"""These checks find slips in the table of aged fish, such as shares typed for counts or ages in reverse."""

import numpy as np

from workbook_engine.arrays import divide, previous
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, COUNTIF, IF, ISNUMBER, NOT, ROUND, SQRT, SUMPRODUCT, N, ratio
from workbook_engine.fishery.ages.plus_group import age_notices
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import length_moments
from workbook_engine.methods.age_length_key.sheet_gap_filling import Sample, mean_length, squared_deviations

_DECIMALS = 6  # so that rounding error decides no comparison
_FEWEST_ALIKE = 2  # totals that must agree before it is more than chance
_FEWEST_HUNDREDS = 3  # more, since staff may well age just 100 fish in a class
_PERCENT = 100
_RISE_SCALE = 1e3  # dividing by a small standard error magnifies rounding error


def aged_notices(classes: LengthClasses, sample: Sample, aged: Block, at_age: Block) -> list[Notice]:
    """Return the checks of `aged`, the input by class and age, whose column totals are `at_age`."""
    rows, ages = aged.axes
    no_age = AND(at_age > 0, NOT(ISNUMBER(ages.labels)))
    has_no_age = (at_age.values > 0) & np.isnan(ages.labels.values)
    no_class = AND(sample.aged > 0, NOT(classes.used))
    has_no_class = (sample.aged.values > 0) & ~classes.is_used
    return [
        Notice(say.AGE_MISSING, no_age, has_no_age, ages, at=ages.typed),
        Notice(say.CLASS_MISSING, no_class, has_no_class, rows, at=aged),
        *age_notices(ages),
        _typed_as_shares(say.SHARES_OF_AGES, aged, at_age),
        *_against_length(sample.length, aged, at_age),
        Notice(say.PERCENT_OF_AGES, *_all_add_up_to(at_age, _PERCENT, _FEWEST_ALIKE), at=aged),
        _typed_as_shares(say.SHARES_OF_CLASSES, aged, sample.aged),
        Notice(say.PERCENT_OF_CLASSES, *_all_add_up_to(sample.aged, _PERCENT, _FEWEST_HUNDREDS), at=aged),
    ]


def _typed_as_shares(remark: Remark, aged: Block, totals: Block) -> Notice:
    """Return the check for shares typed in place of numbers of aged fish.

    The sign is that all `totals`, by age or by class, are 1. The table must also hold a fraction, since a total of 1
    may be a single fish.
    """
    fraction = COUNTIF(aged.over(), "<1") > COUNTIF(aged.over(), "<=0")
    has_fraction = bool(((aged.values > 0) & (aged.values < 1)).any())
    all_one, are_all_one = _all_add_up_to(totals, 1, _FEWEST_ALIKE)
    return Notice(remark, AND(fraction, all_one), has_fraction and are_all_one, at=aged)


def _all_add_up_to(totals: Block, whole: int, fewest: int) -> tuple[Expr, bool]:
    """Say, as a formula and by NumPy, whether every total above 0 equals `whole`, which is 1 or 100.

    That suggests shares or percentages typed for counts. At least `fewest` totals must agree, to rule out chance, and
    each may miss by as much as the rounding of printed shares explains.
    """
    target = constant(say.WHOLE_OF_SHARES, whole)
    allowed = constant(say.ROUNDING_OF_SHARES, 0.025)
    is_off = (totals.values > 0) & (np.round(np.abs(totals.values / whole - 1), _DECIMALS) > allowed.value)
    formula = IF(AND(totals > 0, ROUND(ABS(totals / target - 1), _DECIMALS) > allowed), 1, 0)
    off = working(say.OTHER_TOTAL.format(whole), totals.axes, formula, is_off)
    when = AND(off.total().eq(0), COUNTIF(totals.over(), ">0") >= fewest)
    return when, bool(not is_off.any() and np.sum(totals.values > 0) >= fewest)


def _against_length(length: Block, aged: Block, at_age: Block) -> list[Notice]:
    """Return the checks that older fish are longer, which find age columns that are reversed or mixed up.

    One check is for lengths that fall overall and never clearly rise, and the other names single ages. Old ages overlap
    and hold few fish, so only a fall far beyond chance counts.
    """
    (ages,) = at_age.axes
    rise = _rise_in_errors(length, aged, at_age)
    beyond_chance = constant(say.BEYOND_CHANCE, 3.5)
    falls = ROUND(rise, _DECIMALS) < -beyond_chance
    has_fallen = np.round(rise.values, _DECIMALS) < -beyond_chance.value

    clear_rises = SUMPRODUCT((rise.over() > beyond_chance) * 1)
    only_falls = AND(clear_rises.eq(0), ROUND(rise.total(), _DECIMALS) < -beyond_chance)
    has_clear_rise = (rise.values > beyond_chance.value).any()
    has_only_fallen = not has_clear_rise and np.round(rise.values.sum(), _DECIMALS) < -beyond_chance.value
    return [
        Notice(say.AGES_REVERSED, only_falls, has_only_fallen, at=aged),
        Notice(say.OLDER_SHORTER, falls, has_fallen, ages, at=aged),
    ]


def _rise_in_errors(length: Block, aged: Block, at_age: Block) -> Block:
    """Return how much longer the older of each two neighbouring ages is, in standard errors of that difference.

    Each age is set against the column before it, so the first has 0, as has a pair in which one age has no fish. The
    standard error comes from one variance of length, pooled within all the ages.
    """
    axes = at_age.axes
    (ages,) = axes
    age = ages.labels
    expected_fish = at_age.values
    longest = length.values.max()
    expected_mean, expected_sd = length_moments(np.maximum(aged.numbers, 0), length.values)
    mean = working(say.MEAN_OF_AGED, axes, mean_length(aged, length, at_age), expected_mean)
    squares = working(
        say.SQUARES, axes, squared_deviations(aged, length, mean), expected_fish * expected_sd**2, scale=longest**2
    )
    expected_variance = divide(squares.values.sum(), expected_fish.sum())
    variance = working(say.WITHIN_AGES, (), ratio(squares.total(), at_age.total()), expected_variance, scale=longest**2)

    fish_before = at_age.shift(ages, -1)
    step = mean - mean.shift(ages, -1)
    error = SQRT(variance / at_age + variance / fish_before)
    towards_older = IF(N(age) < N(age.shift(ages, -1)), -step, step)
    formula = IF(AND(at_age > 0, fish_before > 0, ROUND(variance, _DECIMALS) > 0), towards_older / error, 0)

    is_pair = (expected_fish > 0) & (previous(expected_fish) > 0) & (np.round(expected_variance, _DECIMALS) > 0)
    expected_step = np.where(age.numbers < previous(age.numbers), -1, 1) * (expected_mean - previous(expected_mean))
    expected_error = np.sqrt(expected_variance * (1 / expected_fish + 1 / previous(expected_fish)))
    expected = np.where(is_pair, expected_step / expected_error, 0)
    return working(say.RISE_IN_ERRORS, axes, lambda place: formula if place > 0 else 0, expected, scale=_RISE_SCALE)
