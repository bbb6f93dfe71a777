"""Numbers at age from cohorts, with what to trust: the part of `cohort-modes` that needs no engine."""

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
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts, Sample, cohorts
from workbook_engine.methods.cohort_modes.sheet_fit import CohortFit, cohort_fit
from workbook_engine.methods.cohort_modes.sheet_readjustment import readjustment

_SMALLEST_SAMPLE = 500
_WORST_MISFIT = 0.2
_MISSED = 0.05
_MOST_UNEXPLAINED = 0.01
_WIDEST_IN_SDS = 2.0  # the densities at the midpoints then add up to 1 within 1.5%
_SETTLED = 1e-5  # of the sample's own sum of squares


@dataclass(frozen=True)
class CohortAges:
    cohorts: Cohorts
    fit: CohortFit
    sample_size: Block
    rounds_used: Block
    estimate: Estimate


def cohort_ages(case: Case, classes: LengthClasses, ages: Axis, growth: Growth, sampled: Block) -> CohortAges:
    """Setting `cohort_rounds`, and all that `cohorts` takes."""
    rounds = case.size("cohort_rounds", "iterations")
    born = cohorts(case, classes, ages, growth)
    run = readjustment(born, rounds)
    fit = cohort_fit(born, run)
    total = classes.total
    size = sample_size(sampled, total)
    rounds_used, not_settled = _settling(born.sample, run.fall)
    has_fit = fit.after.total.value > 0
    notices = [
        *born.notices,
        *_odd_sds(born, fit),
        _no_cohort(born, fit),
        balance_notice(
            fit.numbers.total() + IF(fit.after.total > 0, 0, total),
            total,
            fit.numbers.values.sum() if has_fit else total.value,
        ),
        one_end_notice(fit.numbers, growth.k),
        _unexplained(born.sample, fit),
        _poor_fit(born.sample, fit, size),
        _few_fish(size, classes.counts),
        _mode_in_first_class(born.sample),
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        *caution_if_many(_coarse_classes(born, fit), fit.fish),
        not_settled,
    ]
    sheets = [*born.sheets, *run.sheets, *fit.sheets]
    estimate = Estimate(
        numbers=fit.numbers, used=fit.used, is_used=fit.is_used, sheets=sheets, notices=notices, inputs=born.inputs
    )
    return CohortAges(cohorts=born, fit=fit, sample_size=size, rounds_used=rounds_used, estimate=estimate)


def _odd_sds(born: Cohorts, fit: CohortFit) -> list[Notice]:
    """The SD of length at age is seldom outside 3% to 20% of the mean."""
    sd_inf, sd_rate, _ = born.entered
    expected = divide(born.sd.values.max(), born.mean.values.max())
    cv = working(say.OLDEST_CV, (), ratio(MAX(born.sd.over()), MAX(born.mean.over())), expected)
    widest = constant(say.WIDEST_CV, 0.35)
    wide = constant(say.WIDE_CV, 0.25)
    narrow = constant(say.NARROW_CV, 0.02)
    too_wide = born.sd > wide * born.mean, born.sd.values > wide.value * born.mean.values
    return [
        Notice(say.NO_SUCH_SD, cv > widest, cv.value > widest.value, figures={"cv": cv}, at=sd_inf),
        Notice(say.NARROW_SD, AND(cv > 0, cv < narrow), 0 < cv.value < narrow.value, figures={"cv": cv}, at=sd_inf),
        *caution_if_many(Notice(say.WIDE_SD, *too_wide, born.axis, {"cv": wide}, at=sd_rate), fit.fish, 0.01),
    ]


def _no_cohort(born: Cohorts, fit: CohortFit) -> Notice:
    counts = born.sample.counts
    fitted = fit.after.total
    when = AND(counts.total() > 0, born.sd.total() > 0, fitted <= 0)
    holds = counts.values.sum() > 0 and born.is_used.any() and fitted.value <= 0
    return Notice(say.NO_COHORT, when, holds, at=born.ages.typed)


def _few_fish(size: Block, counts: Block) -> Notice:
    least = constant(say.SMALLEST_SAMPLE, _SMALLEST_SAMPLE)
    figures = {"fish": size, "least": least}
    holds = size.value < least.value
    return Notice(remark=say.FEW_FISH, when=size < least, holds=holds, over=None, figures=figures, at=counts)


def _mode_in_first_class(sample: Sample) -> Notice:
    """The first class with fish has no fewer than the next, and more than the average class."""
    counts = sample.counts
    (rows,) = sample.counts.axes
    average = ratio(counts.total(), COUNT(sample.classes.midpoint.over()))
    before = counts.so_far(rows)

    def is_peak(row: int) -> Expr:
        not_rising = [counts >= counts.shift(rows, 1)] if row < rows.size - 1 else []
        return AND(COUNTIF(before, ">0").eq(1), ROUND(ratio(counts, average), 9) > 1, *not_rising)

    fish = counts.values
    above_average = np.round(divide(fish * sample.classes.is_used.sum(), fish.sum()), 9) > 1
    holds = (np.cumsum(fish > 0) == 1) & above_average & (np.diff(fish, append=0) <= 0)
    return Notice(say.MODE_IN_FIRST_CLASS, is_peak, holds, rows, at=sample.classes.counts)


def _unexplained(sample: Sample, fit: CohortFit) -> Notice:
    counts = sample.counts
    fitted = fit.after.fish
    missed = constant(say.MISSED, _MISSED)
    most = constant(say.MOST_UNEXPLAINED, _MOST_UNEXPLAINED)
    formula = SUMPRODUCT((fitted.over() < missed * counts.over()) * counts.over())
    fish = working(say.UNEXPLAINED_FISH, (), formula, counts.values[fitted.values < _MISSED * counts.values].sum())
    when = ratio(fish, counts.total()) > most
    holds = divide(fish.value, counts.values.sum()) > _MOST_UNEXPLAINED
    figures = {"fish": fish}
    return Notice(
        remark=say.UNEXPLAINED, when=when, holds=holds, over=None, figures=figures, at=fit.numbers.axes[0].typed
    )


def _coarse_classes(born: Cohorts, fit: CohortFit) -> Notice:
    width = born.sample.width
    most = constant(say.WIDEST_IN_SDS, _WIDEST_IN_SDS)
    widest = working(slicing_words.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    when = AND(fit.weight > 0, widest > most * born.sd)
    holds = (fit.weight.values > 0) & (widest.value > _WIDEST_IN_SDS * born.sd.values)
    return Notice(say.COARSE, when, holds, born.axis)


def _poor_fit(sample: Sample, fit: CohortFit, size: Block) -> Notice:
    """Chance alone gives a sum of squares about as large as the sample."""
    counts = sample.counts
    sum_sq = fit.after.sum_sq
    worst = constant(say.WORST_MISFIT, _WORST_MISFIT)
    formula = SQRT(ratio(MAX(sum_sq - ratio(counts.total() ** 2, size), 0), SUMSQ(counts.over())))
    excess = max(sum_sq.value - float(divide(counts.values.sum() ** 2, size.value)), 0)
    misfit = working(say.MISFIT, (), formula, np.sqrt(divide(excess, counts.values @ counts.values)), scale=1e3)
    when = misfit > worst
    holds = misfit.value > _WORST_MISFIT
    return Notice(remark=say.POOR_FIT, when=when, holds=holds, over=None, figures={"misfit": misfit})


def _settling(sample: Sample, fall: Block) -> tuple[Block, Notice]:
    counts = sample.counts
    settled = constant(say.SETTLED, _SETTLED)
    least = settled * SUMSQ(counts.over())
    improved = fall.values > _SETTLED * (counts.values @ counts.values)
    used = working(say.ROUNDS_USED, (), SUMPRODUCT((fall.over() > least) * 1), improved.sum())
    when = fall.at(fall.axes[0], -1) > least
    return used, Notice(say.NOT_SETTLED, when, improved[-1])
