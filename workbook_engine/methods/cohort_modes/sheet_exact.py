"""This sheet proves the cohorts' exact least-squares weights, which the engine solves for, and holds the 95% limits."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, ISNUMBER, MAX, OR, SUMIF, SUMPRODUCT, ratio
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.solver import Solver
from workbook_engine.methods.cohort_modes import words as cohort_modes
from workbook_engine.methods.cohort_modes import words_solved as say
from workbook_engine.methods.cohort_modes.numerics import exact_weights
from workbook_engine.methods.cohort_modes.sheet_ages import CohortAges
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts
from workbook_engine.methods.cohort_modes.sheet_fit import components, fitted_curve

_LARGEST_GAP = 0.1  # between an age's share by readjustment and by the exact fit
_WHISKER_SCALE = 1e3  # a whisker is a difference of two near shares, and so keeps fewer digits


@dataclass(frozen=True)
class ExactFit:
    """This holds the exact fit, beside which the readjusted one is judged."""

    weight: Block
    sum_sq: Block
    shares: dict[str, Block]  # nnls_share, and with a bootstrap ci_low and ci_high
    whiskers: tuple[Block, Block] | None
    sheet: Sheet
    notices: list[Notice]


def solve_exactly(analysis: CohortAges, resamples: int, seed: int) -> dict[str, Floats]:
    """Solve for what formulas cannot: the exact weights and, with any `resamples`, the bootstrap's limits."""
    cohorts = analysis.cohorts
    model = analysis.cohorts.model
    counts = cohorts.sample.counts.values[cohorts.sample.classes.is_used]
    solved = {"nnls_weight": exact_weights(counts, model.shapes, cohorts.kept.values > 0)}
    if resamples:
        measured = max(round(analysis.sample_size.value), 1)
        shares = model.shares_from(analysis.fit.weight.values)
        solved["ci_low"], solved["ci_high"] = model.interval(counts, shares, measured, resamples, seed)
    return solved


def exact_fit(analysis: CohortAges, solver: Solver, allowance: Block, *, with_limits: bool) -> ExactFit:
    """Work out the fish and the shares of the solved weights in formulas, and check that they are the best.

    A cohort's `pull` is the sum of the residuals times its shape, by which `_not_exact` judges its weight. A further
    notice names the ages whose readjusted and exact shares are far apart. `with_limits` adds the bootstrap's pink
    limits, and the chart's whiskers.
    """
    cohorts = analysis.cohorts
    numbers = analysis.fit.numbers
    current = solver.current > 0
    rows, axis = cohorts.shapes.axes
    ages = cohorts.ages
    counts = cohorts.sample.counts
    solved = solver.block("nnls_weight", say.EXACT_WEIGHT, (axis,))
    weight = working(say.WEIGHT_IN_USE, (axis,), IF(current, solved * 1, 0), solved.numbers * solver.is_current)
    fish_by_class = components(cohorts, weight)
    curve = fitted_curve(cohorts, fish_by_class.total(axis), weight, say.EXACT_FITTED, say.SUM_SQ_EXACT)
    shapes = cohorts.shapes.values
    total = counts.values.sum()
    fish = working(say.EXACT_FITTED, (axis,), fish_by_class.total(rows), weight.values * shapes.sum(axis=0))
    pull_formula = SUMPRODUCT(cohorts.shapes.over(rows) * (counts.over() - curve.fish.over()))
    pull = working(
        say.PULL,
        (axis,),
        pull_formula,
        (counts.values - curve.fish.values) @ shapes,
        scale=total * max(shapes.max(), 1),
    )
    of_age = IF(ISNUMBER(ages.labels), ratio(SUMIF(cohorts.age.over(), ages.labels, fish.over()), curve.total), 0)
    exact_share = working(say.EXACT_SHARE, (ages,), of_age, cohorts.model.shares_from(weight.values))

    readjusted_share = ratio(numbers, counts.total())
    expected_share = divide(numbers.values, total)
    by_age: dict[str, Block] = {}
    whiskers = None
    if with_limits:
        low = solver.block("ci_low", precision.CI_LOW, (ages,))
        high = solver.block("ci_high", precision.CI_HIGH, (ages,))
        by_age |= {"ci_low": low, "ci_high": high}
        expected_below = np.maximum(expected_share - low.numbers, 0) * solver.is_current
        expected_above = np.maximum(high.numbers - expected_share, 0) * solver.is_current
        below = IF(current, MAX(readjusted_share - low, 0), 0)
        above = IF(current, MAX(high - readjusted_share, 0), 0)
        whiskers = (
            working(precision.BELOW, (ages,), below, expected_below, scale=_WHISKER_SCALE),
            working(precision.ABOVE, (ages,), above, expected_above, scale=_WHISKER_SCALE),
        )
    by_age["nnls_share"] = exact_share
    sections: list[Section] = [
        Table(ages, [*by_age.values(), *(whiskers or ())], caption=cohort_modes.BY_AGE),
        Figures([curve.sum_sq]),
        Table(axis, [solved, weight, fish, pull], caption=cohort_modes.BY_COHORT),
        Table(rows, [curve.fish], [Footer([curve.total])], cohort_modes.BY_CLASS),
        Table(rows, [fish_by_class]),
    ]

    largest_gap = constant(say.LARGEST_GAP, _LARGEST_GAP)
    differ = ABS(readjusted_share - exact_share) > largest_gap
    is_different = np.abs(expected_share - exact_share.values) > _LARGEST_GAP
    notices = [
        _not_exact(cohorts, weight, pull, solver, allowance),
        Notice(say.FITS_DIFFER, AND(current, differ), is_different & solver.is_current, ages),
    ]
    sheet = Sheet(say.EXACT_SHEET, say.EXACT_TITLE, sections, say.EXACT_NOTE)
    return ExactFit(weight=weight, sum_sq=curve.sum_sq, shares=by_age, whiskers=whiskers, sheet=sheet, notices=notices)


def _not_exact(cohorts: Cohorts, weight: Block, pull: Block, solver: Solver, allowance: Block) -> Notice:
    """Name the cohorts whose solved weight is not the best. `pull` is above 0 where a larger weight would fit better.

    The weights are the best if none would gain by rising, none above 0 by falling, and a dropped cohort has none.
    """
    counts = cohorts.sample.counts
    slack = allowance * counts.total()
    could_gain = OR(weight < 0, pull > slack, AND(weight > 0, -pull > slack))
    wrong = IF(cohorts.kept > 0, could_gain, weight.ne(0))

    gain = np.where(weight.values > 0, np.abs(pull.values), pull.values)
    would_gain = (weight.values < 0) | (gain > allowance.value * counts.values.sum())
    is_wrong = np.where(cohorts.kept.values > 0, would_gain, weight.values != 0)
    return Notice(say.NOT_EXACT, AND(solver.current > 0, wrong), is_wrong & solver.is_current, cohorts.axis)
