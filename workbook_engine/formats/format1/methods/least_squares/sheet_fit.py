"""The sheets that fit shares at age by least squares: the normal equations, their two solutions, and the fit."""

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, ROUND, SUMIF, SUMPRODUCT, flag, ratio
from workbook_engine.fishery import words as common
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.ages.estimate import Estimate
from workbook_engine.formats.format1.fishery.classes.cells import Classes, LengthClasses
from workbook_engine.formats.format1.fishery.key.cells import Key
from workbook_engine.formats.format1.fishery.key.poor_fit import poor_fit_notice
from workbook_engine.formats.format1.methods.least_squares import words as say_then
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.numerics import analytic_equations, fit_shares, summed_equations
from workbook_engine.methods.least_squares.sheet_elimination import eliminated, twin_axis
from workbook_engine.methods.least_squares.sheet_fit import (
    _NOTICEABLY_NEGATIVE,
    _SUM_ALLOWANCE,
    LeastSquares,
    NormalEquations,
    _overlap,
)
from workbook_engine.methods.least_squares.sheet_non_negative import non_negative


def least_squares(
    classes: Classes, key: Key, analytic: LengthAtAge | None = None, singular: Level = Level.ERROR
) -> LeastSquares:
    """`analytic` asks for equations 7-9, and goes with length classes and a key from densities."""
    rows, ages = key.chances.axes
    equations = _normal_equations(classes, key, analytic)
    fit = fit_shares(equations.expected, key.is_used)
    free = eliminated(equations.matrix, equations.right, say.ELIMINATION_SHEET)
    diagonal = working(say.DIAGONAL, (ages,), free.diagonal, np.diag(fit.inverse), scale=free.inverse.scale)
    is_inseparable = key.is_used & ~fit.separable
    inseparable = working(say.INSEPARABLE, (ages,), flag(AND(key.used, diagonal <= 0)), is_inseparable)
    solvable = working(say.SOLVABLE, (), flag(inseparable.total().eq(0)), not is_inseparable.any())
    right = working(say.RIGHT_IF_SOLVABLE, (ages,), equations.right * solvable, equations.right.values * solvable.value)
    held = non_negative(equations.matrix, right, say.PASSES_SHEET)

    unconstrained = working(say.UNCONSTRAINED, (ages,), free.solution, fit.unconstrained, scale=free.solution.scale)
    scale, total = held.solution.scale, equations.total
    raw = working(say.NON_NEGATIVE, (ages,), held.solution, fit.non_negative, scale=scale)
    raw_sum = working(say.FITTED_SUM, (), raw.total(), fit.non_negative.sum(), scale=scale)
    share = working(say.SCALED, (ages,), ratio(raw, raw_sum), fit.share, scale=float(divide(scale, raw_sum.value)))
    numbers = working(say.NUMBERS, (ages,), share * total, fit.numbers, scale=share.scale * total.value)
    expected_parts = total.value * fit.non_negative * key.chances.numbers
    parts = working(say.PARTS, (rows, ages), total * raw * key.chances, expected_parts, scale=scale * total.value)
    fitted = working(common.FITTED, (rows,), parts.total(ages), expected_parts.sum(axis=1), scale=parts.scale)
    left_out = np.sum(np.maximum(classes.counts.numbers, 0) - equations.expected.assigned)
    outside = SUMIF(classes.counts.over(), ">0") - total
    unassigned = working(common.UNASSIGNED, (), outside, left_out, scale=total.value)

    columns = [diagonal, inseparable, right, unconstrained, raw, share, numbers]
    sections: list[Section] = [
        Table(ages, columns, [Footer([None] * 4 + [raw_sum], common.TOTAL)], say.SHARES_CAPTION),
        Figures([solvable, unassigned]),
        Table(rows, [parts, fitted]),
    ]
    used, is_used = AND(key.used, solvable > 0), key.is_used & bool(solvable.value)
    notices = [
        Notice(
            singular("singular_key", say.SINGULAR_TOPIC).saying(say_then.SINGULAR),
            inseparable > 0,
            is_inseparable,
            ages,
        ),
        held.notice,
        _negative(unconstrained, solvable),
        _poor_fit(equations, fitted, solvable),
        _sum_off(raw_sum),
        _unassigned(classes, equations.reached, unassigned),
    ]
    sheets = [equations.sheet, free.sheet, held.sheet, Sheet(say.FIT_SHEET, say.FIT_TITLE, sections)]
    estimate = Estimate(numbers, used, is_used, sheets, notices)
    return LeastSquares(fit, key, equations, free.inverse, diagonal, unconstrained, share, parts, unassigned, estimate)


def _normal_equations(classes: Classes, key: Key, analytic: LengthAtAge | None) -> NormalEquations:
    (rows, ages), chances = key.chances.axes, key.chances
    twin, counts = twin_axis(ages), np.maximum(classes.counts.numbers, 0)
    per_width = None
    if analytic:
        assert isinstance(classes, LengthClasses)
        width = np.nan_to_num(classes.upper.values - classes.lower.values)
        expected = analytic_equations(counts, chances.numbers, width, analytic.mean.values, analytic.sd.values)
        inverse_width = IF(classes.used, ratio(1, classes.upper - classes.lower), 0)
        per_width = working(say.PER_WIDTH, (rows,), inverse_width, expected.weight)
        matrix = working(say.ANALYTIC, (ages, twin), _overlap(analytic, twin), expected.matrix)
    else:
        expected = summed_equations(counts, chances.numbers)
        products = SUMPRODUCT(chances.over(rows), chances.along(ages, twin).over(rows))
        matrix = working(say.SUMMED, (ages, twin), products, expected.matrix)

    reached = working(say.REACHED, (rows,), flag(chances.total(ages) > 0), chances.numbers.sum(axis=1) > 0)
    assigned = working(say.ASSIGNED, (rows,), reached * MAX(classes.counts, 0), expected.assigned)
    total = working(common.TOTAL, (), assigned.total(), expected.assigned.sum())
    composition = working(say.COMPOSITION, (rows,), ratio(assigned, total), expected.composition)
    by_class = [composition] if per_width is None else [composition, per_width]
    summed = SUMPRODUCT(*(block.over() for block in by_class), chances.over(rows))
    right = working(say.RIGHT, (ages,), summed, expected.right)
    sections = [
        Table(ages, [matrix, right]),
        Table(rows, [reached, assigned, *by_class], [Footer([None, total])], say.SAMPLE_CAPTION),
    ]
    sheet = Sheet(say.EQUATIONS_SHEET, say.EQUATIONS_TITLE, sections, say.EQUATIONS_NOTES[expected.analytic])
    return NormalEquations(expected, reached, assigned, total, composition, per_width, matrix, right, sheet)


def _negative(unconstrained: Block, solvable: Block) -> Notice:
    least = constant(say.NOTICEABLY_NEGATIVE, _NOTICEABLY_NEGATIVE)
    when, holds = unconstrained * solvable < -least, unconstrained.values * solvable.value < -_NOTICEABLY_NEGATIVE
    (ages,) = unconstrained.axes
    return Notice(say_then.NEGATIVE, when, holds, ages, uses=[least])


def _poor_fit(equations: NormalEquations, fitted: Block, solvable: Block) -> Notice:
    missed = solvable.value * (equations.assigned.values - fitted.values)
    return poor_fit_notice(solvable * (equations.assigned - fitted), missed, fitted, equations.total)


def _sum_off(fitted_sum: Block) -> Notice:
    allowance = constant(say.SUM_ALLOWANCE, _SUM_ALLOWANCE)
    when = AND(fitted_sum > 0, ROUND(ABS(fitted_sum - 1), 9) > allowance)
    holds = fitted_sum.value > 0 and round(abs(fitted_sum.value - 1), 9) > _SUM_ALLOWANCE
    figures = {"sum": fitted_sum}
    return Notice(say_then.SUM_OFF, when, holds, None, figures, [allowance])


def _unassigned(classes: Classes, reached: Block, fish: Block) -> Notice:
    when, holds = AND(classes.counts > 0, reached.eq(0)), (classes.counts.values > 0) & (reached.values == 0)
    return Notice(common_then.FISH_UNASSIGNED, when, holds, classes.axis, {"fish": fish})
