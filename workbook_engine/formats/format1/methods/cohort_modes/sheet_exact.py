"""The cohorts' exact least-squares weights, which the engine solves for and the sheet proves, and the 95% limits."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, ISNUMBER, MAX, OR, SUMIF, SUMPRODUCT, ratio
from workbook_engine.formats.format1.frame.solver import Solver
from workbook_engine.formats.format1.methods.cohort_modes import words_solved as say_then
from workbook_engine.formats.format1.methods.cohort_modes.sheet_ages import CohortAges
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.cohort_modes import words as cohort_modes
from workbook_engine.methods.cohort_modes import words_solved as say
from workbook_engine.methods.cohort_modes.sheet_exact import _LARGEST_GAP, ExactFit
from workbook_engine.methods.cohort_modes.sheet_fit import components, fitted_curve


def exact_fit(found: CohortAges, solver: Solver, allowance: Block, *, with_limits: bool) -> ExactFit:
    born, numbers, current = found.cohorts, found.fit.numbers, solver.current > 0
    (rows, axis), ages, counts = born.shapes.axes, born.ages, born.sample.counts
    solved = solver.block("nnls_weight", say.EXACT_WEIGHT, (axis,))
    weight = working(say.WEIGHT_IN_USE, (axis,), IF(current, solved * 1, 0), solved.numbers * solver.is_current)
    parts = components(born, weight)
    curve = fitted_curve(born, parts.total(axis), weight, say.EXACT_FITTED, say.SUM_SQ_EXACT)
    shapes, total = born.shapes.values, counts.values.sum()
    fish = working(say.EXACT_FITTED, (axis,), parts.total(rows), weight.values * shapes.sum(axis=0))
    formula = SUMPRODUCT(born.shapes.over(rows) * (counts.over() - curve.fish.over()))
    pull = working(
        say.PULL, (axis,), formula, (counts.values - curve.fish.values) @ shapes, scale=total * max(shapes.max(), 1)
    )
    of_age = IF(ISNUMBER(ages.labels), ratio(SUMIF(born.age.over(), ages.labels, fish.over()), curve.total), 0)
    exact_share = working(say.EXACT_SHARE, (ages,), of_age, born.model.shares_from(weight.values))

    share, shares = ratio(numbers, counts.total()), divide(numbers.values, total)
    by_age: dict[str, Block] = {}
    whiskers = None
    if with_limits:
        low = by_age["ci_low"] = solver.block("ci_low", say_then.LOW, (ages,))
        high = by_age["ci_high"] = solver.block("ci_high", say_then.HIGH, (ages,))
        below, above = np.maximum([shares - low.numbers, high.numbers - shares], 0) * solver.is_current
        whiskers = (
            working(say_then.BELOW, (ages,), IF(current, MAX(share - low, 0), 0), below, scale=1e3),
            working(say_then.ABOVE, (ages,), IF(current, MAX(high - share, 0), 0), above, scale=1e3),
        )
    by_age["nnls_share"] = exact_share
    sections: list[Section] = [
        Table(ages, [*by_age.values(), *(whiskers or ())], caption=cohort_modes.BY_AGE),
        Figures([curve.sum_sq]),
        Table(axis, [solved, weight, fish, pull], caption=cohort_modes.BY_COHORT),
        Table(rows, [curve.fish], [Footer([curve.total])], cohort_modes.BY_CLASS),
        Table(rows, [parts]),
    ]

    slack, limit = allowance * counts.total(), allowance.value * total
    could_gain = IF(born.kept > 0, OR(weight < 0, pull > slack, AND(weight > 0, -pull > slack)), weight.ne(0))
    gains = (weight.values < 0) | (np.where(weight.values > 0, np.abs(pull.values), pull.values) > limit)
    is_wrong = np.where(born.kept.values > 0, gains, weight.values != 0) & solver.is_current
    gap = constant(say.LARGEST_GAP, _LARGEST_GAP)
    differ, is_different = ABS(share - exact_share) > gap, np.abs(shares - exact_share.values) > _LARGEST_GAP
    notices = [
        Notice(say_then.NOT_EXACT, AND(current, could_gain), is_wrong, axis),
        Notice(say.FITS_DIFFER, AND(current, differ), is_different & solver.is_current, ages, uses=[gap]),
    ]
    sheet = Sheet(say.EXACT_SHEET, say.EXACT_TITLE, sections, say.EXACT_NOTE)
    return ExactFit(weight, curve.sum_sq, by_age, whiskers, sheet, notices)
