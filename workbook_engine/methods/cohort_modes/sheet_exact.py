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


def solve_exactly(found: CohortAges, samples: int, seed: int) -> dict[str, Floats]:
    """Solve for what formulas cannot: the exact weights and, if `samples` is above 0, the bootstrap's limits."""
    cohorts = found.cohorts
    model = found.cohorts.model
    counts = cohorts.sample.counts.values[cohorts.sample.classes.is_used]
    solved = {"nnls_weight": exact_weights(counts, model.shapes, cohorts.kept.values > 0)}
    if samples:
        measured = max(round(found.sample_size.value), 1)
        shares = model.shares_from(found.fit.weight.values)
        solved["ci_low"], solved["ci_high"] = model.interval(counts, shares, measured, samples, seed)
    return solved


def exact_fit(found: CohortAges, solver: Solver, allowance: Block, *, with_limits: bool) -> ExactFit:
    """Work out the fish and the shares of the solved weights in formulas, and check that they are the best."""
    cohorts = found.cohorts
    numbers = found.fit.numbers
    current = solver.current > 0
    rows, axis = cohorts.shapes.axes
    ages = cohorts.ages
    counts = cohorts.sample.counts
    solved = solver.block("nnls_weight", say.EXACT_WEIGHT, (axis,))
    weight = working(say.WEIGHT_IN_USE, (axis,), IF(current, solved * 1, 0), solved.numbers * solver.is_current)
    parts = components(cohorts, weight)
    curve = fitted_curve(cohorts, parts.total(axis), weight, say.EXACT_FITTED, say.SUM_SQ_EXACT)
    shapes = cohorts.shapes.values
    total = counts.values.sum()
    fish = working(say.EXACT_FITTED, (axis,), parts.total(rows), weight.values * shapes.sum(axis=0))
    formula = SUMPRODUCT(cohorts.shapes.over(rows) * (counts.over() - curve.fish.over()))
    pull = working(
        say.PULL, (axis,), formula, (counts.values - curve.fish.values) @ shapes, scale=total * max(shapes.max(), 1)
    )
    of_age = IF(ISNUMBER(ages.labels), ratio(SUMIF(cohorts.age.over(), ages.labels, fish.over()), curve.total), 0)
    exact_share = working(say.EXACT_SHARE, (ages,), of_age, cohorts.model.shares_from(weight.values))

    share = ratio(numbers, counts.total())
    shares = divide(numbers.values, total)
    by_age: dict[str, Block] = {}
    whiskers = None
    if with_limits:
        low = solver.block("ci_low", precision.CI_LOW, (ages,))
        high = solver.block("ci_high", precision.CI_HIGH, (ages,))
        by_age |= {"ci_low": low, "ci_high": high}
        below, above = np.maximum([shares - low.numbers, high.numbers - shares], 0) * solver.is_current
        whiskers = (
            working(precision.BELOW, (ages,), IF(current, MAX(share - low, 0), 0), below, scale=_WHISKER_SCALE),
            working(precision.ABOVE, (ages,), IF(current, MAX(high - share, 0), 0), above, scale=_WHISKER_SCALE),
        )
    by_age["nnls_share"] = exact_share
    sections: list[Section] = [
        Table(ages, [*by_age.values(), *(whiskers or ())], caption=cohort_modes.BY_AGE),
        Figures([curve.sum_sq]),
        Table(axis, [solved, weight, fish, pull], caption=cohort_modes.BY_COHORT),
        Table(rows, [curve.fish], [Footer([curve.total])], cohort_modes.BY_CLASS),
        Table(rows, [parts]),
    ]

    gap = constant(say.LARGEST_GAP, _LARGEST_GAP)
    differ = ABS(share - exact_share) > gap
    is_different = np.abs(shares - exact_share.values) > _LARGEST_GAP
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
