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

    key: Key  # each age's chance of each class
    chance_floor: Block
    has_result: Block  # 1 if any age has a share
    chance: Block  # of each class
    by_age: Block  # fitted fish, classes by ages
    fitted: Block  # by class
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
    """Return each class's part in the statistics, and the statistics for a sample of the size that was measured.

    With o a class's share of the fish and q its fitted chance, each fish adds the sum of o ln q to the log-likelihood,
    and of 2 (o ln(o / q) - o + q) to the deviance. The midpoint likelihood takes the first q for each cm of the class.
    """
    classes = problem.classes
    rows = chance.axes
    fish_measured = problem.measured
    observed = working(
        say.OBSERVED, rows, ratio(problem.counted, problem.total), divide(problem.counted.values, problem.total.value)
    )
    expected_observed = observed.values
    expected_chance = chance.values
    per_cm: Expr
    if problem.grouped:
        per_cm = chance
        widths = 1.0
    else:
        per_cm = chance / (classes.upper - classes.lower)
        widths = classes.upper.values - classes.lower.values
    expected_log_term = np.where(expected_observed > 0, expected_observed * np.log(expected_chance / widths), 0.0)
    log_term = working(say.LOG_TERM, rows, IF(observed > 0, observed * LN(per_cm), 0), expected_log_term, scale=1)
    misfit_formula = IF(
        classes.used, 2 * (IF(observed > 0, observed * LN(observed / chance), 0) - observed + chance), 0
    )
    misfit = working(
        say.DEVIANCE_TERM,
        rows,
        misfit_formula,
        2 * kl_div(expected_observed, expected_chance) * classes.is_used,
        scale=1,
    )

    age_count = problem.in_use.total()
    shown = has_result > 0
    is_shown = has_result.value > 0
    # These are the shares but one, the means, and either an SD for each age or one SD or CV for all.
    parameter_formula = 3 * age_count - 1 if problem.sd_rule == "free" else 2 * age_count
    parameters = working(
        say.PARAMETERS, (), parameter_formula, free_parameters(int(problem.in_use.values.sum()), problem.sd_rule)
    )
    df_formula = COUNT(classes.midpoint.over()) - 1 - parameters
    df = working(say.DF, (), df_formula, classes.is_used.sum() - 1 - parameters.value)
    expected_loglik = fish_measured.value * expected_log_term.sum()
    expected_deviance = max(fish_measured.value * misfit.values.sum(), 0)
    loglik = working(
        say.LOGLIK,
        (),
        shown_if(shown, fish_measured * log_term.total()),
        only_where(is_shown, expected_loglik),
        scale=fish_measured.value,
    )
    deviance = working(
        say.DEVIANCE,
        (),
        shown_if(shown, MAX(fish_measured * misfit.total(), 0)),
        only_where(is_shown, expected_deviance),
        scale=fish_measured.value,
    )
    p_value = working(
        say.P_VALUE,
        (),
        shown_if(AND(shown, df > 0), ROUND(CHIDIST(N(deviance), df), _P_DECIMALS)),
        only_where(is_shown and df.value > 0, np.round(chdtrc(df.value, expected_deviance), _P_DECIMALS)),
    )
    aic = working(
        say.AIC,
        (),
        shown_if(shown, 2 * (parameters - loglik)),
        2 * (parameters.value - loglik.value),
        scale=fish_measured.value,
    )
    named = {"loglik": loglik, "parameters": parameters, "aic": aic, "deviance": deviance, "df": df, "p_value": p_value}
    return [observed, log_term, misfit], named


def peak_proof(problem: Problem, curves: Curves, fit: Fit, at_floor: Block) -> tuple[Sheet, Notice]:
    """Lay out the slopes of the grouped likelihood, so that live formulas check the engine's answer.

    At a peak the log-likelihood has no slope in any parameter, but for an SD that its floor holds.

    A class's `pull` is its observed share over its fitted chance. Moving or widening a curve carries fish across the
    edges between classes. So those two slopes are sums over the edges of the curve's `height` there, times the `jump`
    in pull. The first class is open below, and has no lower edge.
    """
    classes = problem.classes
    share = curves.share
    cells = rows, ages = classes.axis, problem.ages
    expected_observed = divide(problem.counted.values, problem.total.value)
    expected_pull = divide(expected_observed, fit.chance.values) * fit.has_result.value
    pull = working(
        say.PULL, (rows,), fit.has_result * ratio(problem.counted, problem.total) / fit.chance, expected_pull
    )

    def at_lower_edge(formula: Expr, row: int) -> Expr | int:
        is_first_class = row == 0
        return 0 if is_first_class else formula

    rise = pull - pull.shift(rows, -1)
    expected_jump = expected_pull - previous(expected_pull, expected_pull[0])
    jump = working(say.JUMP, (rows,), lambda row: at_lower_edge(rise, row), expected_jump, scale=expected_pull.max())

    applies = AND(classes.used, curves.sd > 0)
    is_edge = np.outer(classes.is_used, curves.sd.values > 0)
    is_edge[0] = False
    expected_z = divide(classes.lower.numbers[:, None] - curves.mean.values, curves.sd.values) * is_edge
    z_formula = IF(applies, (classes.lower - curves.mean) / curves.sd, 0)
    z = working(say.Z, cells, lambda row, _: at_lower_edge(z_formula, row), expected_z)
    expected_height = np.exp(-0.5 * expected_z**2) / np.sqrt(2 * np.pi) * is_edge
    height_formula = IF(applies, normal_density(z, 0, 1), 0)
    height = working(say.HEIGHT, cells, lambda row, _: at_lower_edge(height_formula, row), expected_height)

    expected_by_share, expected_by_mean, expected_by_sd = _slopes(problem, curves, fit, expected_pull)
    mean_pull = SUMPRODUCT(pull.over(), fit.key.chances.over(rows)) + fit.chance_floor * pull.total()
    by_share = working(say.SHARE_SLOPE, (ages,), share * (mean_pull - 1), expected_by_share, scale=_SLOPE_SCALE)
    by_mean = working(
        say.MEAN_SLOPE,
        (ages,),
        share * SUMPRODUCT(jump.over(), height.over(rows)),
        expected_by_mean,
        scale=_SLOPE_SCALE,
    )
    widening = SUMPRODUCT(jump.over(), height.over(rows), z.over(rows))
    by_sd = working(say.SD_SLOPE, (ages,), share * widening, expected_by_sd, scale=_SLOPE_SCALE)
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


def _slopes(problem: Problem, curves: Curves, fit: Fit, expected_pull: Floats) -> Floats:
    """Return NumPy's slopes of the log-likelihood in each age's share, mean and SD, as three rows.

    They are for each fish, and in ln share, mean / SD and ln SD. `expected_pull` is each class's observed share over
    its fitted chance.
    """
    classes = problem.classes
    share, mean, sd = (block.values for block in curves.blocks)
    slopes = np.zeros((3, len(share)))
    is_class = classes.is_used
    has_curve = sd > 0
    if is_class.any():
        _, *terms = grouped_terms(
            classes.lower.values[is_class], classes.upper.values[is_class], mean[has_curve], sd[has_curve]
        )
        slopes[1:, has_curve] = expected_pull[is_class] @ np.array(terms)
    slopes[0] = expected_pull @ (fit.key.chances.values + CHANCE_FLOOR) - 1
    return slopes * share


def _steepest(problem: Problem, curves: Curves, slopes: tuple[Block, Block, Block], at_floor: Block) -> Block:
    """Return each age's steepest slope among the parameters that are free to move.

    With one SD or CV the ages' slopes in it add up, and with one CV a longer mean also widens its curve.
    """
    by_share, by_mean, by_sd = slopes
    spread: Expr
    if problem.sd_rule == "free":
        spread = by_sd
        expected_spread = by_sd.values
    else:
        spread = by_sd.total()
        expected_spread = by_sd.values.sum()
    location: Expr = by_mean
    expected_location = by_mean.values
    if problem.sd_rule == "cv":
        location = by_mean + by_sd * ratio(curves.sd, curves.mean)
        expected_location = by_mean.values + by_sd.values * divide(curves.sd.values, curves.mean.values)
    # An SD at its floor cannot shrink, so only a slope towards a wider curve counts there.
    formula = IF(curves.share > 0, MAX(ABS(by_share), ABS(location), IF(at_floor > 0, spread, ABS(spread))), 0)
    spread_that_counts = np.where(at_floor.values > 0, expected_spread, np.abs(expected_spread))
    has_fish = curves.share.values > 0
    expected = np.max([np.abs(by_share.values), np.abs(expected_location), spread_that_counts], axis=0) * has_fish
    return working(say.STEEPEST, by_share.axes, formula, expected, scale=_SLOPE_SCALE)
