"""These sheets show how well a mixture fits the lengths, and prove that it lies on a peak of the likelihood."""

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, kl_div

from workbook_engine.arrays import Floats, divide, only_where, previous
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    CHIDIST,
    COUNT,
    IF,
    LN,
    MAX,
    ROUND,
    SUMPRODUCT,
    N,
    flag,
    normal_density,
    ratio,
    shown_if,
)
from workbook_engine.fishery.ages.cells import LengthAtAge
from workbook_engine.fishery.key.cells import Key, key_from_lengths
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.mixture import words as say
from workbook_engine.methods.mixture.numerics import CHANCE_FLOOR, free_parameters, grouped_terms
from workbook_engine.methods.mixture.sheet_start import Curves, Problem

_LEVEL = 1e-5  # the steepest slope that still counts as a peak
_SLOPE_SCALE = 100  # the size of the terms that cancel in a slope, whose rounding the cross-check allows
_P_DECIMALS = 4


@dataclass(frozen=True)
class Fit:
    """This holds the fish that the curves put in each class, and the statistics of the fit."""

    key: Key
    chance_floor: Block
    has_result: Block
    chance: Block  # of each class
    by_age: Block  # fitted fish, classes by ages
    fitted: Block
    statistics: dict[str, Block]  # these look empty without a result, but for `parameters` and `df`
    sheets: list[Sheet]


def mixture_fit(case: Case, problem: Problem, curves: Curves) -> Fit:
    """Lay out the fish that the curves put in each class, and how well those agree with the sample."""
    classes = problem.classes
    total = problem.total
    share = curves.share
    cells = rows, ages = classes.axis, problem.ages
    sizes = LengthAtAge(ages, curves.mean, curves.sd, None)
    key = key_from_lengths(case, classes, sizes, "probability" if problem.grouped else "density", say.KEY_SHEET)
    floor = constant(say.CHANCE_FLOOR, CHANCE_FLOOR)  # keeps LN finite in a class that no curve reaches
    has_result = working(say.HAS_RESULT, (), flag(share.total() > 0), share.values.sum() > 0)
    by_age = working(
        say.FITTED_BY_AGE, cells, total * share * key.chances, total.value * share.values * key.chances.values
    )
    fitted = working(say.FITTED, (rows,), by_age.total(ages), total.value * key.chances.values @ share.values)
    expected_chance = key.chances.values @ share.values * (total.value > 0) + CHANCE_FLOOR
    chance = working(say.CLASS_CHANCE, (rows,), ratio(fitted, total) + floor, expected_chance)
    terms, statistics = _statistics(problem, has_result, chance)
    sections: list[Section] = [
        Figures([has_result, *statistics.values(), floor]),
        Table(rows, [by_age, fitted]),
        Table(rows, [chance, *terms], caption=say.TERMS_CAPTION),
    ]
    sheet = Sheet(say.FIT_SHEET, say.FIT_TITLE, sections, say.LIKELIHOODS["grouped" if problem.grouped else "midpoint"])
    return Fit(
        key=key,
        chance_floor=floor,
        has_result=has_result,
        chance=chance,
        by_age=by_age,
        fitted=fitted,
        statistics=statistics,
        sheets=[*key.sheets, sheet],
    )


def _statistics(problem: Problem, has_result: Block, chance: Block) -> tuple[list[Block], dict[str, Block]]:
    """Return each class's part in the statistics, and the statistics for a sample of the size that was measured."""
    classes = problem.classes
    rows = chance.axes
    size = problem.measured
    part = working(
        say.OBSERVED, rows, ratio(problem.counted, problem.total), divide(problem.counted.values, problem.total.value)
    )
    observed = part.values
    chances = chance.values
    per_cm: Expr
    if problem.grouped:
        per_cm = chance
        widths = 1.0
    else:
        per_cm = chance / (classes.upper - classes.lower)
        widths = classes.upper.values - classes.lower.values
    logs = np.where(observed > 0, observed * np.log(chances / widths), 0.0)
    log = working(say.LOG_TERM, rows, IF(part > 0, part * LN(per_cm), 0), logs, scale=1)
    misfits = IF(classes.used, 2 * (IF(part > 0, part * LN(part / chance), 0) - part + chance), 0)
    misfit = working(say.DEVIANCE_TERM, rows, misfits, 2 * kl_div(observed, chances) * classes.is_used, scale=1)

    ages = problem.in_use.total()
    shown = has_result > 0
    is_shown = has_result.value > 0
    count = 3 * ages - 1 if problem.sd_rule == "free" else 2 * ages
    parameters = working(say.PARAMETERS, (), count, free_parameters(int(problem.in_use.values.sum()), problem.sd_rule))
    spare = COUNT(classes.midpoint.over()) - 1 - parameters
    df = working(say.DF, (), spare, classes.is_used.sum() - 1 - parameters.value)
    expected_loglik = size.value * logs.sum()
    expected_deviance = max(size.value * misfit.values.sum(), 0)
    loglik = working(
        say.LOGLIK, (), shown_if(shown, size * log.total()), only_where(is_shown, expected_loglik), scale=size.value
    )
    deviance = working(
        say.DEVIANCE,
        (),
        shown_if(shown, MAX(size * misfit.total(), 0)),
        only_where(is_shown, expected_deviance),
        scale=size.value,
    )
    p_value = working(
        say.P_VALUE,
        (),
        shown_if(AND(shown, df > 0), ROUND(CHIDIST(N(deviance), df), _P_DECIMALS)),
        only_where(is_shown and df.value > 0, np.round(chdtrc(df.value, expected_deviance), _P_DECIMALS)),
    )
    aic = working(
        say.AIC, (), shown_if(shown, 2 * (parameters - loglik)), 2 * (parameters.value - loglik.value), scale=size.value
    )
    named = {"loglik": loglik, "parameters": parameters, "aic": aic, "deviance": deviance, "df": df, "p_value": p_value}
    return [part, log, misfit], named


def peak_proof(problem: Problem, curves: Curves, fit: Fit, at_floor: Block) -> tuple[Sheet, Notice]:
    """Lay out the slopes of the grouped likelihood, so that live formulas check the engine's answer.

    At a peak the log-likelihood has no slope in any parameter, but for an SD that its floor holds.
    """
    classes = problem.classes
    share = curves.share
    cells = rows, ages = classes.axis, problem.ages
    pulls = divide(divide(problem.counted.values, problem.total.value), fit.chance.values) * fit.has_result.value
    pull = working(say.PULL, (rows,), fit.has_result * ratio(problem.counted, problem.total) / fit.chance, pulls)
    rise = pull - pull.shift(rows, -1)
    jump = working(
        say.JUMP, (rows,), lambda row: rise if row else 0, pulls - previous(pulls, pulls[0]), scale=pulls.max()
    )

    applies = AND(classes.used, curves.sd > 0)
    is_edge = np.outer(classes.is_used, curves.sd.values > 0)
    is_edge[0] = False
    expected_z = divide(classes.lower.numbers[:, None] - curves.mean.values, curves.sd.values) * is_edge
    standard = IF(applies, (classes.lower - curves.mean) / curves.sd, 0)
    z = working(say.Z, cells, lambda row, _: standard if row else 0, expected_z)
    heights = np.exp(-0.5 * expected_z**2) / np.sqrt(2 * np.pi) * is_edge
    bell = IF(applies, normal_density(z, 0, 1), 0)
    height = working(say.HEIGHT, cells, lambda row, _: bell if row else 0, heights)

    share_slopes, mean_slopes, sd_slopes = _slopes(problem, curves, fit, pulls)
    reach = SUMPRODUCT(pull.over(), fit.key.chances.over(rows)) + fit.chance_floor * pull.total()
    by_share = working(say.SHARE_SLOPE, (ages,), share * (reach - 1), share_slopes, scale=_SLOPE_SCALE)
    by_mean = working(
        say.MEAN_SLOPE, (ages,), share * SUMPRODUCT(jump.over(), height.over(rows)), mean_slopes, scale=_SLOPE_SCALE
    )
    widening = SUMPRODUCT(jump.over(), height.over(rows), z.over(rows))
    by_sd = working(say.SD_SLOPE, (ages,), share * widening, sd_slopes, scale=_SLOPE_SCALE)
    steepest = _steepest(problem, curves, (by_share, by_mean, by_sd), at_floor)
    sections: list[Section] = [
        Table(ages, [by_share, by_mean, by_sd, steepest], caption=say.SLOPES_CAPTION),
        Table(rows, [pull, jump], caption=say.PULL_CAPTION),
        Table(rows, [z]),
        Table(rows, [height]),
    ]
    level = constant(say.LEVEL, _LEVEL)
    when = MAX(steepest.over()) > level
    holds = steepest.values.max() > _LEVEL
    notice = Notice(say.NOT_THE_PEAK, when, holds)
    return Sheet(say.PROOF_SHEET, say.PROOF_TITLE, sections, say.PROOF_NOTE), notice


def _slopes(problem: Problem, curves: Curves, fit: Fit, pulls: Floats) -> Floats:
    """Return NumPy's slopes of the log-likelihood in each age's share, mean and SD, as three rows."""
    classes = problem.classes
    share, mean, sd = (block.values for block in curves.blocks)
    slopes = np.zeros((3, len(share)))
    rows = classes.is_used
    ages = sd > 0
    if rows.any():
        _, *terms = grouped_terms(classes.lower.values[rows], classes.upper.values[rows], mean[ages], sd[ages])
        slopes[1:, ages] = pulls[rows] @ np.array(terms)
    slopes[0] = pulls @ (fit.key.chances.values + CHANCE_FLOOR) - 1
    return slopes * share


def _steepest(problem: Problem, curves: Curves, slopes: tuple[Block, Block, Block], at_floor: Block) -> Block:
    """Return each age's steepest slope among the parameters that are free to move.

    With one SD or CV the ages' slopes in it add up, and with one CV a longer mean also widens its curve.
    """
    by_share, by_mean, by_sd = slopes
    spread: Expr
    if problem.sd_rule == "free":
        spread = by_sd
        spreads = by_sd.values
    else:
        spread = by_sd.total()
        spreads = by_sd.values.sum()
    location: Expr = by_mean
    locations = by_mean.values
    if problem.sd_rule == "cv":
        location = by_mean + by_sd * ratio(curves.sd, curves.mean)
        locations = by_mean.values + by_sd.values * divide(curves.sd.values, curves.mean.values)
    # An SD at its floor cannot shrink, so only a slope towards a wider curve counts there.
    formula = IF(curves.share > 0, MAX(ABS(by_share), ABS(location), IF(at_floor > 0, spread, ABS(spread))), 0)
    held = np.where(at_floor.values > 0, spreads, np.abs(spreads))
    expected = np.max([np.abs(by_share.values), np.abs(locations), held], axis=0) * (curves.share.values > 0)
    return working(say.STEEPEST, by_share.axes, formula, expected, scale=_SLOPE_SCALE)
