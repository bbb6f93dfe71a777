"""The sheet that fits a straight line to the logarithm of numbers at age."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Figures, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, EXP, IF, LN, SQRT, SUMPRODUCT, SUMSQ, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.formats.format1.methods.catch_curve.sheet_chosen_ages import AgesUsed
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import words as say
from workbook_engine.methods.catch_curve.numerics import Regression, regress
from workbook_engine.methods.catch_curve.sheet_chosen_ages import Catch
from workbook_engine.methods.catch_curve.sheet_regression import _LEAST_Z, _limits
from workbook_engine.text import Term


@dataclass(frozen=True)
class Line:
    """`shown` are the answers, by their names in the results."""

    line: Block
    z: Block
    z_low: Block
    falls: Block
    has_limits: Block
    shown: dict[str, Block]
    sheet: Sheet


def regression(given: Catch, used: AgesUsed) -> Line:
    age, once = given.ages.labels, Once(used.fitted)
    rows = (used.in_fit.values > 0) & bool(once)
    ages, logs = age.values[rows], np.log(given.numbers.values[rows])
    fit = regress(ages, given.numbers.values[rows]) if once else Regression(0.0, 0.0, logs, 0.0, 0.0)
    centre = (ages.mean(), logs.mean()) if once else (0.0, 0.0)
    scale = np.abs(np.append(logs, ages)).max(initial=1)

    def column(term: Term, formula: Expr, expected: Floats) -> Block:
        spread = np.zeros(given.ages.size)
        spread[rows] = expected
        return working(term, age.axes, IF(used.in_fit * used.fitted > 0, formula, 0), spread, scale=scale)

    log = column(say.LOG, LN(given.numbers), logs)
    mean_age = once.figure(say.CENTRE_AGE, SUMPRODUCT(used.in_fit.over(), age.over()) / used.points, centre[0])
    mean_log = once.figure(say.CENTRE_LOG, log.total() / used.points, centre[1], scale)
    dx, dy = (
        column(say.AGE_OFFSET, age - mean_age, ages - centre[0]),
        column(say.LOG_OFFSET, log - mean_log, logs - centre[1]),
    )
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
    return Line(line, z, z_low, falls.ready, limited.ready, shown, sheet)
