"""What can go wrong in a catch curve, as notices."""

from dataclasses import replace

import numpy as np
from scipy.special import chdtrc

from workbook_engine.book import Expr, constant
from workbook_engine.book.functions import ABS, AND, CHIDIST, COUNT, IF, ISNUMBER, NOT, OR, SUM
from workbook_engine.fishery.ages.cells import consecutive_ages_notices
from workbook_engine.fishery.classes import words as class_words
from workbook_engine.fishery.classes.notices import percent_notice
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.mortality import more_than_entered_notice
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.sheet_chapman_robson import Counted
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch
from workbook_engine.methods.catch_curve.sheet_neighbours import Neighbours
from workbook_engine.methods.catch_curve.sheet_recommended import Recommended
from workbook_engine.methods.catch_curve.sheet_regression import Line


def input_notices(given: Catch, used: AgesUsed) -> list[Notice]:
    ages = given.ages
    numbers = given.numbers
    total = given.total
    ageless = AND(ISNUMBER(numbers), NOT(ISNUMBER(ages.labels)))
    is_ageless = ~np.isnan(numbers.values) & np.isnan(ages.labels.values)
    first = given.from_age
    last = given.to_age
    swapped = AND(COUNT(first, last).eq(2), first > last), first.value > last.value
    too_few = AND(total > 0, used.fitted < 1), total.value > 0 and not used.fitted.value
    return [
        *consecutive_ages_notices(ages),
        Notice(say.NUMBER_WITHOUT_AGE, ageless, is_ageless, ages, at=ages.typed),
        Notice(say.ENDS_SWAPPED, *swapped, at=given.from_age),
        Notice(say.TOO_FEW_AGES, *too_few, at=numbers),
        Notice(class_words.NO_FISH, total <= 0, total.value <= 0, at=numbers),
    ]


def number_notices(given: Catch, used: AgesUsed, near: Neighbours) -> list[Notice]:
    """Gaps and rises among the few fish of old ages are chance, and only noted."""
    ages = given.ages
    numbers = given.numbers
    is_gap = near.gap.values > 0
    within = OR(used.chosen > 0, near.gap > 0)
    is_within = (used.chosen.values > 0) | is_gap
    zeros = AND(within, ISNUMBER(numbers), numbers.eq(0)), is_within & (numbers.values == 0)
    blanks = AND(within, COUNT(numbers).eq(0)), is_within & np.isnan(numbers.values)
    last = AND(used.in_fit > 0, ages.labels.eq(used.oldest), used.points > 1, near.before > 0)
    is_last = (used.in_fit.values > 0) & (ages.labels.values == used.oldest.value) & (used.points.value > 1)
    rises = (
        AND(last, used.single > near.before),
        is_last & (near.before.values > 0) & (used.single.values > near.before.values),
    )
    many = used.single >= near.telling, used.single.values >= near.telling.value
    return [
        *caution_if(Notice(say.BLANKS, *blanks, ages, at=numbers), near.gap > 0, is_gap),
        *caution_if(Notice(say.ZEROS, *zeros, ages, at=numbers), near.gap > 0, is_gap),
        Notice(say.STRAY_NUMBER, near.stray > 0, near.stray.values > 0, ages, at=numbers),
        *caution_if(Notice(say.RISING_END, *rises, ages, at=numbers), *many),
    ]


def range_notices(given: Catch, used: AgesUsed) -> list[Notice]:
    early = AND(used.fitted > 0, used.first < used.peak), used.fitted.value > 0 and used.first.value < used.peak.value
    wider = OR(AND(ISNUMBER(given.from_age), given.from_age < used.youngest), SUM(given.to_age) > used.oldest)
    is_wider = given.from_age.value < used.youngest.value or given.to_age.value > used.oldest.value
    return [
        Notice(say.TWO_AGES, used.points.eq(2), used.points.value == 2, at=given.numbers),
        Notice(say.BEFORE_PEAK, *early, at=given.from_age),
        Notice(say.NARROWER, wider, is_wider),
    ]


def decline_notices(given: Catch, used: AgesUsed, line: Line, best: Recommended) -> list[Notice]:
    unsure = AND(line.has_limits > 0, line.z_low <= 0), line.has_limits.value > 0 and line.z_low.value <= 0
    return [
        Notice(say.NO_DECLINE, used.fitted > line.falls, used.fitted.value > line.falls.value, at=given.numbers),
        *caution_if(Notice(say.UNSURE_DECLINE, *unsure, at=given.numbers), best.reason > 0, best.reason.value > 0),
    ]


def sample_notices(given: Catch, used: AgesUsed, counted: Counted, best: Recommended) -> list[Notice]:
    is_count = counted.sample.is_count
    size = counted.sample.size
    fewest = constant(say.FEWEST_FISH, 30)
    few = AND(counted.possible > 0, size < fewest), counted.possible.value > 0 and size.value < fewest.value
    percent = percent_notice(given.numbers, given.total, given.measured)
    assert isinstance(percent.when, Expr)
    return [
        replace(
            percent, when=AND(percent.when, SUM(given.index) < 1), holds=percent.raised and given.index.numbers < 1
        ),
        more_than_entered_notice(given.measured, given.total),
        Notice(
            say.TOO_FEW_FISH, is_count > counted.possible, is_count.value > counted.possible.value, at=given.numbers
        ),
        Notice(say.SMALL_SAMPLE, *few, figures={"fish": size}, at=given.numbers),
        Notice(say.NOT_A_COUNT, used.fitted > is_count, used.fitted.value > is_count.value, at=given.measured),
        Notice(
            say.LANDED_AS_MEASURED, best.raised > 0, best.raised.value > 0, figures={"fish": size}, at=given.measured
        ),
    ]


def fit_notices(given: Catch, line: Line, counted: Counted, best: Recommended) -> list[Notice]:
    scatter = counted.scatter
    level = constant(say.TEST_LEVEL, 0.01)
    allowance = constant(say.GAP_ALLOWANCE, 0.25)
    wild = constant(say.WILD_SCATTER, 3)
    uneven = IF(scatter.freedom > 0, CHIDIST(scatter.misfit, scatter.freedom), 1) < level
    is_uneven = scatter.freedom.value > 0 and chdtrc(scatter.freedom.value, scatter.misfit.value) < level.value
    apart = AND(counted.possible > 0, line.falls > 0, ABS(line.z - counted.z) > allowance * counted.z)
    are_apart = (
        counted.possible.value * line.falls.value > 0 and abs(line.z.value / counted.z.value - 1) > allowance.value
    )
    # A range that is cut short explains the difference, and so does chance.
    unexplained = (
        AND(best.cut_short < 1, scatter.times > wild),
        not best.cut_short.value and scatter.times.value > wild.value,
    )
    return [
        *caution_if(Notice(say.DISAGREE, apart, are_apart, at=given.numbers), *unexplained),
        Notice(say.UNEVEN, uneven, is_uneven, figures={"times": scatter.times}, at=given.numbers),
        Notice(
            say.CUT_SHORT, best.cut_short > 0, best.cut_short.value > 0, figures={"share": best.beyond}, at=given.to_age
        ),
    ]
