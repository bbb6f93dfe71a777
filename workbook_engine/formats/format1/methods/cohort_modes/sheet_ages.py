"""Numbers at age from cohorts, with what to trust: the part of `cohort-modes` that needs no engine."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNT, COUNTIF, IF, MAX, ROUND, SQRT, SUMPRODUCT, SUMSQ, ratio
from workbook_engine.fishery.share_interval.cells import sample_size
from workbook_engine.fishery.slicing import words as slicing_words
from workbook_engine.formats.format1.fishery.ages.estimate import Estimate
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, balance_notice
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth
from workbook_engine.formats.format1.methods.cohort_modes import words as say_then
from workbook_engine.formats.format1.methods.cohort_modes.sheet_cohorts import cohorts
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.sheet_ages import (
    _MISSED,
    _MOST_UNEXPLAINED,
    _SETTLED,
    _SMALLEST_SAMPLE,
    _WIDEST_IN_SDS,
    _WORST_MISFIT,
)
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts, Sample
from workbook_engine.methods.cohort_modes.sheet_fit import CohortFit, cohort_fit
from workbook_engine.methods.cohort_modes.sheet_readjustment import readjustment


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
        _no_cohort(born, fit),
        balance_notice(
            fit.numbers.total() + IF(fit.after.total > 0, 0, total),
            total,
            fit.numbers.values.sum() if has_fit else total.value,
        ),
        _few_fish(size),
        _mode_in_first_class(born.sample),
        growth.above_linf_notice(classes, say.ABOVE_LINF),
        _unexplained(born.sample, fit),
        _coarse_classes(born, fit),
        _poor_fit(born.sample, fit, size),
        not_settled,
    ]
    sheets = [*born.sheets, *run.sheets, *fit.sheets]
    estimate = Estimate(fit.numbers, fit.used, fit.is_used, sheets, notices, born.inputs)
    return CohortAges(born, fit, size, rounds_used, estimate)


def _no_cohort(born: Cohorts, fit: CohortFit) -> Notice:
    counts, fitted = born.sample.counts, fit.after.total
    when = AND(counts.total() > 0, born.sd.total() > 0, fitted <= 0)
    holds = counts.values.sum() > 0 and born.is_used.any() and fitted.value <= 0
    return Notice(say.NO_COHORT, when, holds)


def _few_fish(size: Block) -> Notice:
    least = constant(say.SMALLEST_SAMPLE, _SMALLEST_SAMPLE)
    figures, holds = {"fish": size, "least": least}, size.value < least.value
    return Notice(say.FEW_FISH, size < least, holds, None, figures, [size, least])


def _mode_in_first_class(sample: Sample) -> Notice:
    """The first class with fish has no fewer than the next, and more than the average class."""
    counts, (rows,) = sample.counts, sample.counts.axes
    average = ratio(counts.total(), COUNT(sample.classes.midpoint.over()))
    before = counts.so_far(rows)

    def is_peak(row: int) -> Expr:
        not_rising = [counts >= counts.shift(rows, 1)] if row < rows.size - 1 else []
        return AND(COUNTIF(before, ">0").eq(1), ROUND(ratio(counts, average), 9) > 1, *not_rising)

    fish = counts.values
    above_average = np.round(divide(fish * sample.classes.is_used.sum(), fish.sum()), 9) > 1
    holds = (np.cumsum(fish > 0) == 1) & above_average & (np.diff(fish, append=0) <= 0)
    return Notice(say.MODE_IN_FIRST_CLASS, is_peak, holds, rows)


def _unexplained(sample: Sample, fit: CohortFit) -> Notice:
    counts, fitted = sample.counts, fit.after.fish
    missed, most = constant(say.MISSED, _MISSED), constant(say.MOST_UNEXPLAINED, _MOST_UNEXPLAINED)
    formula = SUMPRODUCT((fitted.over() < missed * counts.over()) * counts.over())
    fish = working(say.UNEXPLAINED_FISH, (), formula, counts.values[fitted.values < _MISSED * counts.values].sum())
    when = ratio(fish, counts.total()) > most
    holds = divide(fish.value, counts.values.sum()) > _MOST_UNEXPLAINED
    figures, uses = {"fish": fish}, [fish, missed, most]
    return Notice(say.UNEXPLAINED, when, holds, None, figures, uses)


def _coarse_classes(born: Cohorts, fit: CohortFit) -> Notice:
    width, most = born.sample.width, constant(say.WIDEST_IN_SDS, _WIDEST_IN_SDS)
    widest = working(slicing_words.WIDEST_CLASS, (), MAX(width.over()), width.values.max(), scale=width.scale)
    when = AND(fit.weight > 0, widest > most * born.sd)
    holds = (fit.weight.values > 0) & (widest.value > _WIDEST_IN_SDS * born.sd.values)
    return Notice(say.COARSE, when, holds, born.axis, uses=[widest, most])


def _poor_fit(sample: Sample, fit: CohortFit, size: Block) -> Notice:
    """Chance alone gives a sum of squares about as large as the sample."""
    counts, sum_sq, worst = sample.counts, fit.after.sum_sq, constant(say.WORST_MISFIT, _WORST_MISFIT)
    formula = SQRT(ratio(MAX(sum_sq - ratio(counts.total() ** 2, size), 0), SUMSQ(counts.over())))
    excess = max(sum_sq.value - float(divide(counts.values.sum() ** 2, size.value)), 0)
    misfit = working(say.MISFIT, (), formula, np.sqrt(divide(excess, counts.values @ counts.values)), scale=1e3)
    when, holds = misfit > worst, misfit.value > _WORST_MISFIT
    return Notice(say_then.POOR_FIT, when, holds, None, {"misfit": misfit}, [misfit, worst])


def _settling(sample: Sample, fall: Block) -> tuple[Block, Notice]:
    counts, settled = sample.counts, constant(say.SETTLED, _SETTLED)
    least, improved = settled * SUMSQ(counts.over()), fall.values > _SETTLED * (counts.values @ counts.values)
    used = working(say.ROUNDS_USED, (), SUMPRODUCT((fall.over() > least) * 1), improved.sum())
    when = fall.at(fall.axes[0], -1) > least
    return used, Notice(say.NOT_SETTLED, when, improved[-1], uses=[settled, used])
