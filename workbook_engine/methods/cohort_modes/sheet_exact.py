"""The cohorts' exact least-squares weights, which the engine solves for and the sheet proves, and the 95% limits."""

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
from workbook_engine.methods.cohort_modes.sheet_fit import components, fitted_curve

_LARGEST_GAP = 0.1


@dataclass(frozen=True)
class ExactFit:
    weight: Block
    sum_sq: Block
    shares: dict[str, Block]  # nnls_share, and with a bootstrap ci_low and ci_high
    whiskers: tuple[Block, Block] | None
    sheet: Sheet
    notices: list[Notice]


def solve_exactly(found: CohortAges, samples: int, seed: int) -> dict[str, Floats]:
    born = found.cohorts
    model = found.cohorts.model
    counts = born.sample.counts.values[born.sample.classes.is_used]
    solved = {"nnls_weight": exact_weights(counts, model.shapes, born.kept.values > 0)}
    if samples:
        measured = max(round(found.sample_size.value), 1)
        shares = model.shares_from(found.fit.weight.values)
        solved["ci_low"], solved["ci_high"] = model.interval(counts, shares, measured, samples, seed)
    return solved


def exact_fit(found: CohortAges, solver: Solver, allowance: Block, *, with_limits: bool) -> ExactFit:
    born = found.cohorts
    numbers = found.fit.numbers
    current = solver.current > 0
    (rows, axis) = born.shapes.axes
    ages = born.ages
    counts = born.sample.counts
    solved = solver.block("nnls_weight", say.EXACT_WEIGHT, (axis,))
    weight = working(say.WEIGHT_IN_USE, (axis,), IF(current, solved * 1, 0), solved.numbers * solver.is_current)
    parts = components(born, weight)
    curve = fitted_curve(born, parts.total(axis), weight, say.EXACT_FITTED, say.SUM_SQ_EXACT)
    shapes = born.shapes.values
    total = counts.values.sum()
    fish = working(say.EXACT_FITTED, (axis,), parts.total(rows), weight.values * shapes.sum(axis=0))
    formula = SUMPRODUCT(born.shapes.over(rows) * (counts.over() - curve.fish.over()))
    pull = working(
        say.PULL, (axis,), formula, (counts.values - curve.fish.values) @ shapes, scale=total * max(shapes.max(), 1)
    )
    of_age = IF(ISNUMBER(ages.labels), ratio(SUMIF(born.age.over(), ages.labels, fish.over()), curve.total), 0)
    exact_share = working(say.EXACT_SHARE, (ages,), of_age, born.model.shares_from(weight.values))

    share = ratio(numbers, counts.total())
    shares = divide(numbers.values, total)
    by_age: dict[str, Block] = {}
    whiskers = None
    if with_limits:
        low = by_age["ci_low"] = solver.block("ci_low", precision.CI_LOW, (ages,))
        high = by_age["ci_high"] = solver.block("ci_high", precision.CI_HIGH, (ages,))
        below, above = np.maximum([shares - low.numbers, high.numbers - shares], 0) * solver.is_current
        whiskers = (
            working(precision.BELOW, (ages,), IF(current, MAX(share - low, 0), 0), below, scale=1e3),
            working(precision.ABOVE, (ages,), IF(current, MAX(high - share, 0), 0), above, scale=1e3),
        )
    by_age["nnls_share"] = exact_share
    sections: list[Section] = [
        Table(ages, [*by_age.values(), *(whiskers or ())], caption=cohort_modes.BY_AGE),
        Figures([curve.sum_sq]),
        Table(axis, [solved, weight, fish, pull], caption=cohort_modes.BY_COHORT),
        Table(rows, [curve.fish], [Footer([curve.total])], cohort_modes.BY_CLASS),
        Table(rows, [parts]),
    ]

    slack = allowance * counts.total()
    limit = allowance.value * total
    could_gain = IF(born.kept > 0, OR(weight < 0, pull > slack, AND(weight > 0, -pull > slack)), weight.ne(0))
    gains = (weight.values < 0) | (np.where(weight.values > 0, np.abs(pull.values), pull.values) > limit)
    is_wrong = np.where(born.kept.values > 0, gains, weight.values != 0) & solver.is_current
    gap = constant(say.LARGEST_GAP, _LARGEST_GAP)
    differ = ABS(share - exact_share) > gap
    is_different = np.abs(shares - exact_share.values) > _LARGEST_GAP
    notices = [
        Notice(say.NOT_EXACT, AND(current, could_gain), is_wrong, axis),
        Notice(say.FITS_DIFFER, AND(current, differ), is_different & solver.is_current, ages),
    ]
    sheet = Sheet(say.EXACT_SHEET, say.EXACT_TITLE, sections, say.EXACT_NOTE)
    return ExactFit(weight=weight, sum_sq=curve.sum_sq, shares=by_age, whiskers=whiskers, sheet=sheet, notices=notices)
