"""These checks find what can go wrong in a catch curve, from slips in the input to a poor fit."""

from dataclasses import replace

import numpy as np
from scipy.special import chdtrc

from workbook_engine.book import Expr, constant
from workbook_engine.book.functions import ABS, AND, CHIDIST, COUNT, IF, ISNUMBER, NOT, OR, or_zero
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
    """Return the checks of input from which no catch curve can be drawn."""
    ages = given.ages
    numbers = given.numbers
    total = given.total
    ageless = AND(ISNUMBER(numbers), NOT(ISNUMBER(ages.labels)))
    is_ageless = ~np.isnan(numbers.values) & np.isnan(ages.labels.values)
    first = given.from_age
    last = given.to_age
    swapped = AND(COUNT(first, last).eq(2), first > last)
    too_few = AND(total > 0, used.fitted < 1)
    are_too_few = total.value > 0 and not used.fitted.value
    return [
        *consecutive_ages_notices(ages),
        Notice(say.NUMBER_WITHOUT_AGE, ageless, is_ageless, ages, at=ages.typed),
        Notice(say.ENDS_SWAPPED, swapped, first.value > last.value, at=first),
        Notice(say.TOO_FEW_AGES, too_few, are_too_few, at=numbers),
        Notice(class_words.NO_FISH, total <= 0, total.value <= 0, at=numbers),
    ]


def number_notices(given: Catch, used: AgesUsed, near: Neighbours) -> list[Notice]:
    """Name the ages whose number is missing, 0 or out of line. Among few fish that is chance, and is only noted."""
    ages = given.ages
    numbers = given.numbers
    gap = near.gap > 0
    is_gap = near.gap.values > 0
    needs_number = OR(used.chosen > 0, gap)
    does_need_number = (used.chosen.values > 0) | is_gap
    blank = AND(needs_number, COUNT(numbers).eq(0))
    is_blank = does_need_number & np.isnan(numbers.values)
    zero = AND(needs_number, ISNUMBER(numbers), numbers.eq(0))
    is_zero = does_need_number & (numbers.values == 0)
    return [
        *caution_if(Notice(say.BLANKS, blank, is_blank, ages, at=numbers), gap, is_gap),
        *caution_if(Notice(say.ZEROS, zero, is_zero, ages, at=numbers), gap, is_gap),
        Notice(say.STRAY_NUMBER, near.stray > 0, near.stray.values > 0, ages, at=numbers),
        *_rising_end(given, used, near),
    ]


def _rising_end(given: Catch, used: AgesUsed, near: Neighbours) -> list[Notice]:
    """Find an oldest age with more fish than the one before, which is often a plus group that is not marked.

    It is a caution if that age has at least `near.telling` fish, and otherwise a note.
    """
    age = given.ages.labels
    single = used.single
    at_oldest = AND(used.in_fit > 0, age.eq(used.oldest), used.points > 1, near.before > 0)
    is_at_oldest = (used.in_fit.values > 0) & (age.values == used.oldest.value) & (used.points.value > 1)
    rises = AND(at_oldest, single > near.before)
    has_risen = is_at_oldest & (near.before.values > 0) & (single.values > near.before.values)
    notice = Notice(say.RISING_END, rises, has_risen, given.ages, at=given.numbers)
    return caution_if(notice, single >= near.telling, single.values >= near.telling.value)


def range_notices(given: Catch, used: AgesUsed) -> list[Notice]:
    """Return the checks of the ages chosen for the fit.

    Two ages give a line with no standard error. Ages before the commonest are not fully caught, and make Z too low. A
    first or last age outside the table means that fewer ages are fitted than were asked for.
    """
    early = AND(used.fitted > 0, used.first < used.peak)
    is_early = used.fitted.value > 0 and used.first.value < used.peak.value
    wider = OR(AND(ISNUMBER(given.from_age), given.from_age < used.youngest), or_zero(given.to_age) > used.oldest)
    is_wider = given.from_age.value < used.youngest.value or given.to_age.value > used.oldest.value
    return [
        Notice(say.TWO_AGES, used.points.eq(2), used.points.value == 2, at=given.numbers),
        Notice(say.BEFORE_PEAK, early, is_early, at=given.from_age),
        Notice(say.NARROWER, wider, is_wider),
    ]


def decline_notices(given: Catch, used: AgesUsed, line: Line, best: Recommended) -> list[Notice]:
    """Check that numbers fall with age. An unsure slope is a caution only where the regression is reported."""
    unsure = AND(line.has_limits > 0, line.z_low <= 0)
    is_unsure = line.has_limits.value > 0 and line.z_low.value <= 0
    doubt = Notice(say.UNSURE_DECLINE, unsure, is_unsure, at=given.numbers)
    # Both flags are 0 or 1, so the first is the greater only where there is a line and it does not fall.
    no_decline = used.fitted > line.falls
    has_no_decline = used.fitted.value > line.falls.value
    by_regression = best.reason > 0
    is_by_regression = best.reason.value > 0
    return [
        Notice(say.NO_DECLINE, no_decline, has_no_decline, at=given.numbers),
        *caution_if(doubt, by_regression, is_by_regression),
    ]


def sample_notices(given: Catch, used: AgesUsed, counted: Counted, best: Recommended) -> list[Notice]:
    """Check whether the numbers are counted fish, and enough of them, as Chapman and Robson's estimate needs."""
    is_count = counted.sample.is_count
    size = counted.sample.size
    possible = counted.possible
    raised = best.raised
    fewest = constant(say.FEWEST_FISH, 30)
    few = AND(possible > 0, size < fewest)
    are_few = possible.value > 0 and size.value < fewest.value
    # Of two flags that are 0 or 1, the first is the greater only where it holds and the second does not.
    no_estimate = is_count > possible
    has_no_estimate = is_count.value > possible.value
    no_count = used.fitted > is_count
    is_no_count = used.fitted.value > is_count.value
    return [
        _in_percent(given),
        more_than_entered_notice(given.measured, given.total),
        Notice(say.TOO_FEW_FISH, no_estimate, has_no_estimate, at=given.numbers),
        Notice(say.SMALL_SAMPLE, few, are_few, figures={"fish": size}, at=given.numbers),
        Notice(say.NOT_A_COUNT, no_count, is_no_count, at=given.measured),
        Notice(say.LANDED_AS_MEASURED, raised > 0, raised.value > 0, figures={"fish": size}, at=given.measured),
    ]


def _in_percent(given: Catch) -> Notice:
    """Find numbers that look like percentages, unless they are marked as an index, for which any scale will do."""
    percent = percent_notice(given.numbers, given.total, given.measured)
    assert isinstance(percent.when, Expr)
    when = AND(percent.when, or_zero(given.index) < 1)
    holds = percent.raised and given.index.numbers < 1
    return replace(percent, when=when, holds=holds)


def fit_notices(given: Catch, line: Line, counted: Counted, best: Recommended) -> list[Notice]:
    """Check how well constant survival fits: the two Zs should agree, and the scatter should be that of chance.

    Zs that differ are a caution only if the scatter is far beyond chance and the range is not cut short. A chi-square
    test that rejects constant survival, and a range that is cut short, each get a notice of their own.
    """
    scatter = counted.scatter
    cut_short = best.cut_short
    test_level = constant(say.TEST_LEVEL, 0.01)
    uneven = IF(scatter.freedom > 0, CHIDIST(scatter.misfit, scatter.freedom), 1) < test_level
    is_uneven = scatter.freedom.value > 0 and chdtrc(scatter.freedom.value, scatter.misfit.value) < test_level.value

    allowance = constant(say.GAP_ALLOWANCE, 0.25)
    apart = AND(counted.possible > 0, line.falls > 0, ABS(line.z - counted.z) > allowance * counted.z)
    has_both = counted.possible.value > 0 and line.falls.value > 0
    are_apart = has_both and abs(line.z.value / counted.z.value - 1) > allowance.value
    # A range that is cut short explains the difference, and so does chance.
    wild_scatter = constant(say.WILD_SCATTER, 3)
    unexplained = AND(cut_short < 1, scatter.times > wild_scatter)
    is_unexplained = not cut_short.value and scatter.times.value > wild_scatter.value
    return [
        *caution_if(Notice(say.DISAGREE, apart, are_apart, at=given.numbers), unexplained, is_unexplained),
        Notice(say.UNEVEN, uneven, is_uneven, figures={"times": scatter.times}, at=given.numbers),
        Notice(say.CUT_SHORT, cut_short > 0, cut_short.value > 0, figures={"share": best.beyond}, at=given.to_age),
    ]
