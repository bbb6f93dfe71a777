"""What can go wrong in a catch curve, as notices."""

import numpy as np
from scipy.special import chdtrc

from workbook_engine.arrays import previous
from workbook_engine.book import Expr, constant
from workbook_engine.book.functions import ABS, AND, CHIDIST, COUNT, EXP, IF, ISNUMBER, NOT, OR, N
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.formats.format1.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.formats.format1.methods.catch_curve import words as say_then
from workbook_engine.formats.format1.methods.catch_curve.sheet_chapman_robson import Counted
from workbook_engine.formats.format1.methods.catch_curve.sheet_chosen_ages import AgesUsed
from workbook_engine.formats.format1.methods.catch_curve.sheet_regression import Line
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chosen_ages import Catch


def input_notices(given: Catch, used: AgesUsed) -> list[Notice]:
    ages, numbers, total = given.ages, given.numbers, given.total
    ageless = AND(ISNUMBER(numbers), NOT(ISNUMBER(ages.labels)))
    is_ageless = ~np.isnan(numbers.values) & np.isnan(ages.labels.values)
    too_few = AND(total > 0, used.fitted < 1), total.value > 0 and not used.fitted.value
    return [
        *consecutive_ages_notices(ages),
        Notice(say.NUMBER_WITHOUT_AGE, ageless, is_ageless, ages),
        Notice(say_then.TOO_FEW_AGES, *too_few),
        Notice(class_words.NO_FISH, total <= 0, total.value <= 0),
    ]


def range_notices(given: Catch, used: AgesUsed) -> list[Notice]:
    ages, numbers, is_chosen = given.ages, given.numbers, used.chosen.values > 0
    early = AND(used.fitted > 0, used.first < used.peak), used.fitted.value > 0 and used.first.value < used.peak.value
    wider = OR(AND(ISNUMBER(given.from_age), given.from_age < used.youngest), given.to_age > used.oldest)
    is_wider = given.from_age.value < used.youngest.value or given.to_age.value > used.oldest.value
    zeros = AND(used.chosen > 0, ISNUMBER(numbers), numbers.eq(0)), is_chosen & (numbers.values == 0)
    blanks = AND(used.chosen > 0, COUNT(numbers).eq(0)), is_chosen & np.isnan(numbers.values)
    return [
        Notice(say_then.TWO_AGES, used.points.eq(2), used.points.value == 2),
        Notice(say_then.BEFORE_PEAK, *early),
        Notice(say.NARROWER, wider, is_wider),
        Notice(say_then.ZEROS, *zeros, ages),
        Notice(say_then.BLANKS, *blanks, ages),
        _rising_end(given, used),
    ]


def _rising_end(given: Catch, used: AgesUsed) -> Notice:
    ages, numbers, rise = given.ages, given.numbers, constant(say_then.RISE, 2)

    def when(index: int) -> Expr | int:
        if not index:
            return 0
        after_another = AND(used.in_fit > 0, used.in_fit.shift(ages, -1) > 0, ages.labels.eq(used.oldest))
        return AND(after_another, N(numbers) > rise * N(numbers.shift(ages, -1)))

    fitted = np.where(used.in_fit.values > 0, numbers.values, np.nan)
    holds = (ages.labels.values == used.oldest.value) & (fitted > rise.value * previous(fitted))
    return Notice(say_then.RISING_END, when, holds, ages, uses=[rise])


def decline_notices(used: AgesUsed, line: Line) -> list[Notice]:
    unsure = AND(line.has_limits > 0, line.z_low <= 0)
    return [
        Notice(say_then.NO_DECLINE, used.fitted > line.falls, used.fitted.value > line.falls.value),
        Notice(say_then.UNSURE_DECLINE, unsure, line.has_limits.value and line.z_low.value <= 0),
    ]


def sample_notices(given: Catch, used: AgesUsed, counted: Counted) -> list[Notice]:
    is_count, size = counted.sample.is_count, counted.sample.size
    most = constant(mortality.MOST_COUNTED, 20_000)
    raised = AND(NOT(given.measured > 0), size > most), not given.measured.value > 0 and size.value > most.value
    too_few = is_count > counted.possible, is_count.value > counted.possible.value
    return [
        Notice(say_then.NOT_A_COUNT, used.fitted > is_count, used.fitted.value > is_count.value),
        Notice(say_then.TOO_FEW_FISH, *too_few),
        Notice(say_then.LANDED_AS_MEASURED, *raised, figures={"fish": size}, uses=[most]),
    ]


def fit_notices(used: AgesUsed, line: Line, counted: Counted) -> list[Notice]:
    scatter, plus = counted.scatter, counted.sample.with_plus
    level, most = constant(say.TEST_LEVEL, 0.01), constant(say.MOST_BEYOND, 0.05)
    allowance = constant(say.GAP_ALLOWANCE, 0.25)
    uneven = IF(scatter.freedom > 0, CHIDIST(scatter.misfit, scatter.freedom), 1) < level
    is_uneven = scatter.freedom.value > 0 and chdtrc(scatter.freedom.value, scatter.misfit.value) < level.value
    outliving = IF(counted.possible > plus, EXP(-line.z * used.chosen.total()), 0)
    share = np.exp(-line.z.value) ** used.chosen.values.sum() if counted.possible.value > plus.value else 0
    beyond = Once(line.falls).figure(say.BEYOND_SHARE, outliving, share, 1)
    cut_short = beyond > most, beyond.value > most.value
    apart = AND(counted.possible > 0, line.falls > 0, ABS(line.z - counted.z) > allowance * counted.z)
    are_apart = (
        counted.possible.value * line.falls.value > 0 and abs(line.z.value / counted.z.value - 1) > allowance.value
    )
    return [
        Notice(say_then.UNEVEN, uneven, is_uneven, figures={"times": scatter.times}, uses=[level]),
        Notice(say_then.CUT_SHORT, *cut_short, figures={"share": beyond}, uses=[beyond, most]),
        Notice(say_then.DISAGREE, apart, are_apart, uses=[allowance]),
    ]
