"""This module gets numbers at age from the cohorts, and checks them. It is the part that needs no engine."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, COUNTIF, IF, MAX, ROUND, SQRT, SUMPRODUCT, SUMSQ, ratio
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.fishery.graded_notice import caution_if_many
from workbook_engine.fishery.growth_curve.cells import Growth
from workbook_engine.fishery.growth_curve.notices import one_end_notice
from workbook_engine.fishery.share_interval.cells import sample_size
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.numerics import DECIMALS
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts, Sample, make_cohorts
from workbook_engine.methods.cohort_modes.sheet_fit import CohortFit, cohort_fit
from workbook_engine.methods.cohort_modes.sheet_readjustment import readjustment

_SMALLEST_SAMPLE = 500  # fish: the paper analyses no smaller sample
_WORST_MISFIT = 0.2
_MISFIT_SCALE = 1e3  # the square root of a difference near 0 magnifies rounding error
_MISSED = 0.05  # a class is missed if the fit gives it less than this share of its fish
_MOST_UNEXPLAINED = 0.01  # the share of the fish that may lie in such classes
_WIDEST_IN_SDS = 2.0  # the densities at the midpoints then add up to 1 within 1.5%
_SETTLED = 1e-5  # of the sample's own sum of squares


@dataclass(frozen=True)
class CohortAges:
    """This holds the cohorts, their fit to the sample, and the numbers at age that follow from it."""

    cohorts: Cohorts
    fit: CohortFit
    sample_size: Block
    rounds_used: Block
    estimate: Estimate


def cohort_ages(case: Case, classes: LengthClasses, ages: Axis, growth: Growth, sampled: Block) -> CohortAges:
    """Place the cohorts, readjust their weights for the setting `cohort_rounds`, and add them up by age."""
    rounds = case.size("cohort_rounds", "iterations")
    cohorts = make_cohorts(case, classes, ages, growth)
    run = readjustment(cohorts, rounds)
    fit = cohort_fit(cohorts, run)
    total = classes.total
    fish_measured = sample_size(sampled, total)
    rounds_used, not_settled = _settling(cohorts.sample, run.fall)
    # Without a fit no fish has an age, and another check says why.
    unfitted = IF(fit.after.total > 0, 0, total)
    accounted_for = fit.numbers.values.sum() if fit.after.total.value > 0 else total.value
    notices = [
        *cohorts.notices,
        *_odd_sds(cohorts, fit),
        _no_cohort(cohorts, fit),
        balance_notice(fit.numbers.total() + unfitted, total, accounted_for),
        one_end_notice(fit.numbers, growth.k),
        _unexplained(cohorts.sample, fit),
        _poor_fit(cohorts.sample, fit, fish_measured),
        _few_fish(fish_measured, classes.counts),
        _mode_in_first_class(cohorts.sample),
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        *caution_if_many(_coarse_classes(cohorts, fit), fit.fish),
        not_settled,
    ]
    sheets = [*cohorts.sheets, *run.sheets, *fit.sheets]
    estimate = Estimate(
        numbers=fit.numbers, used=fit.used, is_used=fit.is_used, sheets=sheets, notices=notices, inputs=cohorts.inputs
    )
    return CohortAges(cohorts=cohorts, fit=fit, sample_size=fish_measured, rounds_used=rounds_used, estimate=estimate)


def _odd_sds(cohorts: Cohorts, fit: CohortFit) -> list[Notice]:
    """Check the curve of the SD for slips. The SD of length at age is seldom outside 3% to 20% of the mean.

    The oldest cohort's CV is refused if it is far too large, and queried if it is tiny. Any cohort with a wide curve is
    named, since a rate per year typed for the rate per period widens the young ones.
    """
    sd_inf, sd_rate, _ = cohorts.entered
    expected = divide(cohorts.sd.values.max(), cohorts.mean.values.max())
    oldest_cv = working(say.OLDEST_CV, (), ratio(MAX(cohorts.sd.over()), MAX(cohorts.mean.over())), expected)
    impossible_cv = constant(say.WIDEST_CV, 0.35)
    wide_cv = constant(say.WIDE_CV, 0.25)
    narrow_cv = constant(say.NARROW_CV, 0.02)
    too_wide = cohorts.sd > wide_cv * cohorts.mean
    is_too_wide = cohorts.sd.values > wide_cv.value * cohorts.mean.values
    wide_cohorts = Notice(say.WIDE_SD, too_wide, is_too_wide, cohorts.axis, figures={"cv": wide_cv}, at=sd_rate)
    return [
        Notice(
            say.NO_SUCH_SD,
            oldest_cv > impossible_cv,
            oldest_cv.value > impossible_cv.value,
            figures={"cv": oldest_cv},
            at=sd_inf,
        ),
        Notice(
            say.NARROW_SD,
            AND(oldest_cv > 0, oldest_cv < narrow_cv),
            0 < oldest_cv.value < narrow_cv.value,
            figures={"cv": oldest_cv},
            at=sd_inf,
        ),
        *caution_if_many(wide_cohorts, fit.fish, matters=0.01),
    ]


def _no_cohort(cohorts: Cohorts, fit: CohortFit) -> Notice:
    """Refuse a sample with no cohort's mean among its fish, since nothing can then be fitted."""
    counts = cohorts.sample.counts
    fitted = fit.after.total
    when = AND(counts.total() > 0, cohorts.sd.total() > 0, fitted <= 0)
    holds = counts.values.sum() > 0 and cohorts.is_used.any() and fitted.value <= 0
    return Notice(say.NO_COHORT, when, holds, at=cohorts.ages.typed)


def _few_fish(fish_measured: Block, counts: Block) -> Notice:
    """Warn of a sample that is smaller than any which the paper analyses."""
    least = constant(say.SMALLEST_SAMPLE, _SMALLEST_SAMPLE)
    figures = {"fish": fish_measured, "least": least}
    holds = fish_measured.value < least.value
    return Notice(remark=say.FEW_FISH, when=fish_measured < least, holds=holds, figures=figures, at=counts)


def _mode_in_first_class(sample: Sample) -> Notice:
    """Warn when the lengths begin at a peak, since a cohort that has lost its small fish is not normal.

    A peak is a first class with no fewer fish than the next, and more than the average class.
    """
    counts = sample.counts
    (rows,) = sample.counts.axes
    average = ratio(counts.total(), COUNT(sample.classes.midpoint.over()))
    counts_so_far = counts.so_far(rows)

    def is_peak(row: int) -> Expr:
        first_with_fish = COUNTIF(counts_so_far, ">0").eq(1)
        conditions = [first_with_fish, ROUND(ratio(counts, average), DECIMALS) > 1]
        has_next_class = row < rows.size - 1
        if has_next_class:
            conditions.append(counts >= counts.shift(rows, 1))
        return AND(*conditions)

    fish = counts.values
    above_average = np.round(divide(fish * sample.classes.is_used.sum(), fish.sum()), DECIMALS) > 1
    is_first = np.cumsum(fish > 0) == 1
    is_not_rising = np.diff(fish, append=0) <= 0
    holds = is_first & above_average & is_not_rising
    return Notice(say.MODE_IN_FIRST_CLASS, is_peak, holds, rows, at=sample.classes.counts)


def _unexplained(sample: Sample, fit: CohortFit) -> Notice:
    """Warn when many fish have lengths that no cohort reaches. Scaling spreads them over all the ages."""
    counts = sample.counts
    fitted = fit.after.fish
    missed_share = constant(say.MISSED, _MISSED)
    most_unexplained = constant(say.MOST_UNEXPLAINED, _MOST_UNEXPLAINED)
    formula = SUMPRODUCT((fitted.over() < missed_share * counts.over()) * counts.over())
    fish = working(say.UNEXPLAINED_FISH, (), formula, counts.values[fitted.values < _MISSED * counts.values].sum())
    when = ratio(fish, counts.total()) > most_unexplained
    holds = divide(fish.value, counts.values.sum()) > _MOST_UNEXPLAINED
    figures = {"fish": fish}
    return Notice(remark=say.UNEXPLAINED, when=when, holds=holds, figures=figures, at=fit.numbers.axes[0].typed)


def _coarse_classes(cohorts: Cohorts, fit: CohortFit) -> Notice:
    """Name the cohorts whose curve is too narrow for the classes, so that its density at the midpoints misleads."""
    width = cohorts.sample.width
    widest_in_sds = constant(say.WIDEST_IN_SDS, _WIDEST_IN_SDS)
    widest = working(slicing_words.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    when = AND(fit.weight > 0, widest > widest_in_sds * cohorts.sd)
    holds = (fit.weight.values > 0) & (widest.value > _WIDEST_IN_SDS * cohorts.sd.values)
    return Notice(say.COARSE, when, holds, cohorts.axis)


def _poor_fit(sample: Sample, fit: CohortFit, size: Block) -> Notice:
    """Warn when the fitted cohorts miss the length sample by much more than sampling error explains.

    Chance alone gives a sum of squares of about total² / `size`, where `size` is the fish really measured. Only the
    excess over that is judged, relative to the counts' own sum of squares.
    """
    counts = sample.counts
    sum_sq = fit.after.sum_sq
    worst = constant(say.WORST_MISFIT, _WORST_MISFIT)
    formula = SQRT(ratio(MAX(sum_sq - ratio(counts.total() ** 2, size), 0), SUMSQ(counts.over())))
    excess = max(sum_sq.value - float(divide(counts.values.sum() ** 2, size.value)), 0)
    misfit = working(
        say.MISFIT, (), formula, np.sqrt(divide(excess, counts.values @ counts.values)), scale=_MISFIT_SCALE
    )
    when = misfit > worst
    holds = misfit.value > _WORST_MISFIT
    return Notice(remark=say.POOR_FIT, when=when, holds=holds, figures={"misfit": misfit})


def _settling(sample: Sample, fall: Block) -> tuple[Block, Notice]:
    """Return the number of rounds that improved the fit, and a notice raised if the last round still did.

    `fall` is the drop in the sum of squares in each round. A drop counts only if it passes a small share of the
    sample's own sum of squares.
    """
    counts = sample.counts
    settled = constant(say.SETTLED, _SETTLED)
    least_fall = settled * SUMSQ(counts.over())
    improved = fall.values > _SETTLED * (counts.values @ counts.values)
    rounds_used = working(say.ROUNDS_USED, (), SUMPRODUCT((fall.over() > least_fall) * 1), improved.sum())
    when = fall.at(fall.axes[0], -1) > least_fall
    return rounds_used, Notice(say.NOT_SETTLED, when, improved[-1])
