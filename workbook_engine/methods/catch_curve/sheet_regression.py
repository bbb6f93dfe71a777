"""This sheet fits a straight line to the logarithm of the numbers at age. Its slope is -Z."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats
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
    """This holds the regression. `shown` are the answers, by their names in the results."""

    line: Block  # by age: the fitted logarithm, or 0 outside the fit
    z: Block
    z_low: Block
    z_high: Block
    falls: Block  # 1 if Z is above 0 by more than rounding error
    has_limits: Block  # 1 if the line falls and has a standard error
    shown: dict[str, Block]
    sheet: Sheet


@dataclass(frozen=True)
class _Limits:
    """These are the 95% limits of Z and of survival, with the two cells that set their width."""

    alpha: Block
    t: Block
    z_low: Block
    z_high: Block
    survival_low: Block
    survival_high: Block


@dataclass(frozen=True)
class _Expected:
    """This is NumPy's side of the sheet. `ages` and `logs` have only the ages that the line is fitted to."""

    in_fit: Flags
    ages: Floats
    logs: Floats
    mean_age: float
    mean_log: float
    fit: Regression


def _expected(given: Catch, used: AgesUsed) -> _Expected:
    """Fit the line in NumPy. With too few ages none is in the fit, and every figure is 0, as the cells are."""
    has_line = used.fitted.value > 0
    in_fit = (used.in_fit.values > 0) & has_line
    ages = given.ages.labels.values[in_fit]
    numbers = given.numbers.values[in_fit]
    logs = np.log(numbers)
    if not has_line:
        no_fit = Regression(z=0.0, intercept=0.0, residuals=logs, se=0.0, t=0.0)
        return _Expected(in_fit=in_fit, ages=ages, logs=logs, mean_age=0.0, mean_log=0.0, fit=no_fit)
    fit = regress(ages, numbers)
    return _Expected(in_fit=in_fit, ages=ages, logs=logs, mean_age=ages.mean(), mean_log=logs.mean(), fit=fit)


def regression(given: Catch, used: AgesUsed) -> Line:
    """Make the sheet that regresses ln(number) on age, step by step.

    Each figure waits behind a flag until it can be worked out. The line needs two ages, and its standard error needs
    three. Survival needs a line that falls.
    """
    expected = _expected(given, used)
    fit = expected.fit
    scale = np.abs(np.append(expected.logs, expected.ages)).max(initial=1)

    def column(term: Term, formula: Expr, within_fit: Floats) -> Block:
        """Make a column that must equal `within_fit` at the ages of the fit, and is 0 at the others."""
        at_every_age = np.zeros(given.ages.size)
        at_every_age[expected.in_fit] = within_fit
        return working(term, (given.ages,), IF(used.in_fit * used.fitted > 0, formula, 0), at_every_age, scale=scale)

    age = given.ages.labels
    with_line = Once(used.fitted)
    log = column(say.LOG, LN(given.numbers), expected.logs)
    sum_of_ages = SUMPRODUCT(used.in_fit.over(), age.over())
    mean_age = with_line.figure(say.CENTRE_AGE, sum_of_ages / used.points, expected.mean_age)
    mean_log = with_line.figure(say.CENTRE_LOG, log.total() / used.points, expected.mean_log, scale)
    dx = column(say.AGE_OFFSET, age - mean_age, expected.ages - expected.mean_age)
    dy = column(say.LOG_OFFSET, log - mean_log, expected.logs - expected.mean_log)
    z = with_line.figure(say.SLOPE_Z, -SUMPRODUCT(dx.over(), dy.over()) / SUMSQ(dx.over()), fit.z, scale)
    line = column(say.LINE, mean_log - z * dx, fit.intercept - fit.z * expected.ages)
    residual = column(say.RESIDUAL, log - line, fit.residuals)

    least = constant(say.LEAST_Z, _LEAST_Z)
    falls = Once(working(say.FALLS, (), flag(z > least), z.value > _LEAST_Z))
    survival = falls.figure(mortality.SURVIVAL, EXP(-z), np.exp(-fit.z))
    with_error = Once(working(say.HAS_ERROR, (), flag(used.points > 2), used.points.value > 2))
    unexplained = SUMSQ(residual.over())
    se = with_error.figure(say.Z_SE, SQRT(unexplained / (used.points - 2) / SUMSQ(dx.over())), fit.se, scale)
    with_limits = Once(
        working(say.HAS_LIMITS, (), flag(AND(falls.ready > 0, with_error.ready > 0)), bool(falls and with_error))
    )
    limits = _limits(with_error, with_limits, z, se, used.points, fit)
    correlation = np.corrcoef(expected.ages, expected.logs)[0, 1] if with_limits else 0
    explained = with_limits.figure(say.R_SQUARED, 1 - unexplained / SUMSQ(dy.over()), correlation**2, scale)

    shown = {
        "z_regression": with_line.shown(z),
        "z_regression_se": with_error.shown(se),
        "z_regression_low": with_error.shown(limits.z_low),
        "z_regression_high": with_error.shown(limits.z_high),
        "survival_regression": falls.shown(survival),
        "survival_regression_low": with_limits.shown(limits.survival_low),
        "survival_regression_high": with_limits.shown(limits.survival_high),
        "r_squared": with_limits.shown(explained),
    }
    of_limits = [limits.alpha, limits.t, limits.z_low, limits.z_high, limits.survival_low, limits.survival_high]
    sections = (
        Table(given.ages, [log, dx, dy, line, residual], caption=say.REGRESSION),
        Figures([mean_age, mean_log, z, least, falls.ready, survival]),
        Figures([with_error.ready, se, with_limits.ready, *of_limits, explained]),
    )
    sheet = Sheet(say.REGRESSION, say.REGRESSION_TITLE, sections, say.REGRESSION_NOTE)
    return Line(
        line=line,
        z=z,
        z_low=limits.z_low,
        z_high=limits.z_high,
        falls=falls.ready,
        has_limits=with_limits.ready,
        shown=shown,
        sheet=sheet,
    )


def _limits(with_error: Once, with_limits: Once, z: Block, se: Block, points: Block, fit: Regression) -> _Limits:
    """Return the 95% limits of Z by Student's t, and those of survival, which cannot pass 1."""
    alpha = constant(say.ALPHA, 0.05)
    t = with_error.figure(say.STUDENT, TINV(alpha, points - 2), fit.t)
    expected_z_low, expected_z_high = fit.z + np.array([-1, 1]) * fit.t * fit.se
    scale = z.scale + fit.t * fit.z
    z_low = with_error.figure(say.Z_LOW, z - t * se, expected_z_low, scale)
    z_high = with_error.figure(say.Z_HIGH, z + t * se, expected_z_high, scale)
    survival_low = with_limits.figure(mortality.SURVIVAL_LOW, EXP(-z_high), np.exp(-expected_z_high), scale=1)
    survival_high = with_limits.figure(
        mortality.SURVIVAL_HIGH, EXP(-MAX(z_low, 0)), min(np.exp(-expected_z_low), 1), scale=1
    )
    return _Limits(alpha=alpha, t=t, z_low=z_low, z_high=z_high, survival_low=survival_low, survival_high=survival_high)
