"""The sheet that fits a straight line to the logarithm of numbers at age."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Figures, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, EXP, IF, LN, MAX, SQRT, SUMPRODUCT, SUMSQ, TINV, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.numerics import Regression, regress
from workbook_engine.methods.catch_curve.sheet_chosen_ages import AgesUsed, Catch
from workbook_engine.text import Term

_LEAST_Z = 1e-6  # level numbers give a slope that is rounding error, of either sign


@dataclass(frozen=True)
class Line:
    """`shown` are the answers, by their names in the results."""

    line: Block
    z: Block
    z_low: Block
    z_high: Block
    falls: Block
    has_limits: Block
    shown: dict[str, Block]
    sheet: Sheet


def regression(given: Catch, used: AgesUsed) -> Line:
    age = given.ages.labels
    once = Once(used.fitted)
    rows = (used.in_fit.values > 0) & bool(once)
    ages = age.values[rows]
    logs = np.log(given.numbers.values[rows])
    if once:
        fit = regress(ages, given.numbers.values[rows])
    else:
        fit = Regression(z=0.0, intercept=0.0, residuals=logs, se=0.0, t=0.0)
    centre = (ages.mean(), logs.mean()) if once else (0.0, 0.0)
    scale = np.abs(np.append(logs, ages)).max(initial=1)

    def column(term: Term, formula: Expr, expected: Floats) -> Block:
        spread = np.zeros(given.ages.size)
        spread[rows] = expected
        return working(term, age.axes, IF(used.in_fit * used.fitted > 0, formula, 0), spread, scale=scale)

    log = column(say.LOG, LN(given.numbers), logs)
    mean_age = once.figure(say.CENTRE_AGE, SUMPRODUCT(used.in_fit.over(), age.over()) / used.points, centre[0])
    mean_log = once.figure(say.CENTRE_LOG, log.total() / used.points, centre[1], scale)
    dx = column(say.AGE_OFFSET, age - mean_age, ages - centre[0])
    dy = column(say.LOG_OFFSET, log - mean_log, logs - centre[1])
    z = once.figure(say.SLOPE_Z, -SUMPRODUCT(dx.over(), dy.over()) / SUMSQ(dx.over()), fit.z, scale)
    line = column(say.LINE, mean_log - z * dx, fit.intercept - fit.z * ages)
    residual = column(say.RESIDUAL, log - line, fit.residuals)

    least = constant(say.LEAST_Z, _LEAST_Z)
    falls = Once(working(say.FALLS, (), flag(z > least), z.value > _LEAST_Z))
    rate = falls.figure(mortality.SURVIVAL, EXP(-z), np.exp(-fit.z))
    erring = Once(working(say.HAS_ERROR, (), flag(used.points > 2), used.points.value > 2))
    unexplained = SUMSQ(residual.over())
    se = erring.figure(say.Z_SE, SQRT(unexplained / (used.points - 2) / SUMSQ(dx.over())), fit.se, scale)
    limited = Once(working(say.HAS_LIMITS, (), flag(AND(falls.ready > 0, erring.ready > 0)), bool(falls and erring)))
    *_, z_low, z_high, low, high = limits = _limits(erring, limited, z, se, used.points, fit)
    correlation = np.corrcoef(ages, logs)[0, 1] if limited else 0
    explained = limited.figure(say.R_SQUARED, 1 - unexplained / SUMSQ(dy.over()), correlation**2, scale)

    shown = {
        "z_regression": once.shown(z),
        "z_regression_se": erring.shown(se),
        "z_regression_low": erring.shown(z_low),
        "z_regression_high": erring.shown(z_high),
        "survival_regression": falls.shown(rate),
        "survival_regression_low": limited.shown(low),
        "survival_regression_high": limited.shown(high),
        "r_squared": limited.shown(explained),
    }
    sections = (
        Table(given.ages, [log, dx, dy, line, residual], caption=say.REGRESSION),
        Figures([mean_age, mean_log, z, least, falls.ready, rate]),
        Figures([erring.ready, se, limited.ready, *limits, explained]),
    )
    sheet = Sheet(say.REGRESSION, say.REGRESSION_TITLE, sections, say.REGRESSION_NOTE)
    return Line(
        line=line,
        z=z,
        z_low=z_low,
        z_high=z_high,
        falls=falls.ready,
        has_limits=limited.ready,
        shown=shown,
        sheet=sheet,
    )


def _limits(erring: Once, limited: Once, z: Block, se: Block, points: Block, fit: Regression) -> list[Block]:
    """Ends in the lower and upper limit of Z, and of survival, which cannot pass 1."""
    alpha = constant(say.ALPHA, 0.05)
    t = erring.figure(say.STUDENT, TINV(alpha, points - 2), fit.t)
    (lowest, highest) = fit.z + np.array([-1, 1]) * fit.t * fit.se
    scale = z.scale + fit.t * fit.z
    z_low = erring.figure(say.Z_LOW, z - t * se, lowest, scale)
    z_high = erring.figure(say.Z_HIGH, z + t * se, highest, scale)
    low = limited.figure(mortality.SURVIVAL_LOW, EXP(-z_high), np.exp(-highest), 1)
    high = limited.figure(mortality.SURVIVAL_HIGH, EXP(-MAX(z_low, 0)), min(np.exp(-lowest), 1), 1)
    return [alpha, t, z_low, z_high, low, high]
