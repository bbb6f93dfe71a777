"""This sheet carries the errors of k, m and g into the gain of a size limit."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import (
    PROPORTION,
    Block,
    Expr,
    Figures,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    fixed_axis,
    working,
)
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    EXP,
    IF,
    ISNUMBER,
    OR,
    ROUND,
    SQRT,
    SUMSQ,
    flag,
    or_zero,
)
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.shown_cells import Once, normal_point
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.numerics import correlation_matrix, gain_variance
from workbook_engine.methods.size_limit.sheet_yields import Stock, Yields, tail_weight

_PAIRS = ("km", "kg", "mg")
_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class GainError:
    """This holds the errors of the gain. `shown` and `net` are the answers, by their names in the results."""

    inputs: Figures
    has_net_limits: Block  # 1 if the net gain has 95% limits
    net: dict[str, Block]  # the lower and the upper of those limits
    shown: dict[str, Block]  # the CV and the limits of the paper's P
    sheet: Sheet
    notices: list[Notice]


def gain_error(case: Case, given: Stock, found: Yields) -> GainError:
    """Declare the errors and their correlations, and lay out the limits of P and of the reported ratio.

    k, m and g are the total decay, its natural part and the growth. Each takes its own standard error if one is typed,
    and otherwise `cv` times its estimate. With no error typed at all, there are no limits.
    """
    cv = case.input("cv", say.CV, (), PROPORTION)
    typed_errors = [
        case.input("se_k", say.SE_K, (), Rule(0, 10)),
        case.input("se_m", say.SE_M, (), Rule(0, 10)),
        case.input("se_g", say.SE_G, (), Rule(0, 200)),
    ]
    rhos = [case.input(f"rho_{pair}", say.RHO.format(*pair), (), Rule(-1, 1)) for pair in _PAIRS]
    is_entered = bool(given.with_inputs) and not np.isnan([block.value for block in (cv, *typed_errors)]).all()
    with_errors = Once(
        working(say.HAS_ERRORS, (), given.with_inputs.formula(flag(COUNT(cv, *typed_errors) > 0)), is_entered)
    )
    table, se, effect = _effects(given, found, cv, typed_errors)
    net_sections, has_net_limits, net = _net_limits(given, found, with_errors, se, rhos)
    spreads = _spreads(with_errors, effect, rhos)
    *_, gain_cv, independent, worst = spreads
    limits = _limits(with_errors, found.gain, gain_cv)
    *_, has_limits, low, high = limits

    some_missing = AND(with_errors.ready > 0, COUNT(cv).eq(0), COUNT(*typed_errors) < len(typed_errors))
    are_some_missing = is_entered and np.isnan(cv.value) and np.isnan([block.value for block in typed_errors]).any()
    # Both flags are 0 or 1, so the first is the greater only where there are errors and they give no limits.
    too_large = with_errors.ready > has_limits
    is_too_large = is_entered and not has_limits.value
    notices = [
        _impossible(rhos),
        _above_estimate(given, typed_errors),
        Notice(say.LARGE_ERROR, too_large, is_too_large, figures={"cv": gain_cv}, at=cv),
        Notice(say.SOME_ERRORS, some_missing, are_some_missing),
        Notice(say.NO_ERRORS, with_errors.ready < 1, not is_entered, at=cv),
    ]
    shown = {
        "gain_cv": with_errors.shown(gain_cv),
        "gain_low": Once(has_limits).shown(low),
        "gain_high": Once(has_limits).shown(high),
        "gain_cv_independent": with_errors.shown(independent),
        "gain_cv_worst": with_errors.shown(worst),
    }
    sheet = Sheet(
        say.ERROR_SHEET,
        say.ERROR_TITLE,
        [table, Figures([with_errors.ready, *spreads, *limits]), *net_sections],
        say.ERROR_NOTE,
    )
    return GainError(
        inputs=Figures([cv, *typed_errors, *rhos], say.ERRORS_CAPTION),
        has_net_limits=has_net_limits,
        net=net,
        shown=shown,
        sheet=sheet,
        notices=notices,
    )


def _variance_formula(effect: Block, rhos: list[Block]) -> Expr:
    """Return equation 6: the variance of a sum of the correlated effects of k, m and g."""
    by_k, by_m, by_g = (effect.at(effect.axes[0], source) for source in range(3))
    km, kg, mg = rhos
    return SUMSQ(effect.over()) + 2 * (by_k * by_m * km + by_k * by_g * kg + by_m * by_g * mg)


def _spreads(with_errors: Once, effect: Block, rhos: list[Block]) -> list[Block]:
    """Return the cells of equation 6, which gives the CV of the gain P from the errors of k, m and g.

    `effect` is what one standard error of each does to ln P. The last three cells are the CV with the correlations
    `rhos`, with no correlation, and in the worst case, where all three errors push the same way.
    """
    by_k, by_m, by_g = (effect.at(effect.axes[0], source) for source in range(3))
    expected_independent = float(np.linalg.norm(effect.values))
    expected_variance = gain_variance(effect.values, _matrix(rhos))
    variance = with_errors.figure(
        say.VARIANCE, _variance_formula(effect, rhos), expected_variance, scale=expected_independent**2
    )
    # Errors that cancel leave only rounding, which a square root would magnify.
    cancelled = constant(say.CANCELLED, 1e-10)
    root = IF(variance > cancelled * SUMSQ(effect.over()), SQRT(variance), 0)
    if variance.value > cancelled.value * expected_independent**2:
        expected_cv = np.sqrt(variance.value)
    else:
        expected_cv = 0
    return [
        variance,
        cancelled,
        with_errors.figure(say.GAIN_CV, root, expected_cv, scale=100 * expected_independent),
        with_errors.figure(say.INDEPENDENT_CV, SQRT(SUMSQ(effect.over())), expected_independent),
        with_errors.figure(say.WORST_CV, ABS(by_k) + ABS(by_m) + ABS(by_g), np.linalg.norm(effect.values, 1)),
    ]


def _limits(with_errors: Once, gain: Block, cv: Block) -> list[Block]:
    """Return the working cells of the gain's 95% limits. The last three are a flag and the two limits.

    The gain's `cv` is also the standard error of its logarithm, to first order. That approximation fails for a large
    CV, so the flag is then 0 and no limits are given.
    """
    largest = constant(say.LARGEST_CV, 0.5)
    point = normal_point()
    is_small = bool(with_errors) and np.round(cv.value, _DECIMALS) <= largest.value
    with_limits = Once(
        working(say.HAS_LIMITS, (), with_errors.formula(flag(ROUND(cv, _DECIMALS) <= largest)), is_small)
    )
    expected_factor = np.exp(point.value * cv.value)
    low = with_limits.figure(say.GAIN_LOW, gain * EXP(-point * cv), gain.value / expected_factor)
    high = with_limits.figure(say.GAIN_HIGH, gain * EXP(point * cv), gain.value * expected_factor)
    return [largest, point, with_limits.ready, low, high]


def _net_limits(
    given: Stock, found: Yields, with_errors: Once, se: Block, rhos: list[Block]
) -> tuple[list[Section], Block, dict[str, Block]]:
    """Lay out the 95% limits of the net gain, which is the settled yield over today's.

    Return the sections, a flag that there are limits, and the limits to show. There are none if the variance is
    negligible or too large. This applies equation 6 to the net gain's logarithm,
    ln T(k, new limit) - ln T(k, l0) - m r g, where T is `tail_weight`.
    """
    k = given.k
    r = given.r
    (sources,) = se.axes

    def by_decay(length: Block) -> Expr:
        """Return minus the slope of ln T(k, length) in k."""
        return (length**3 / k**2 + 6 * length**2 / k**3 + 18 * length / k**4 + 24 / k**5) / tail_weight(k, length)

    by_growth = r * (given.f - found.limit**3 / tail_weight(k, found.limit))
    slopes = (by_decay(given.l0) - by_decay(found.limit), -r * given.g, by_growth)
    expected_slope = given.model.net_slopes() * bool(with_errors)
    scale = 4 / given.model.total_decay + given.model.total_decay * given.model.years_protected
    slope = working(
        say.NET_SLOPE, (sources,), lambda source: with_errors.formula(slopes[source]), expected_slope, scale=scale
    )
    scale *= se.values.max()
    effect = working(say.NET_EFFECT, (sources,), se * slope, se.values * expected_slope, scale=scale)
    squared = _variance_formula(effect, rhos)
    variance = with_errors.figure(
        say.NET_VARIANCE, squared, gain_variance(effect.values, _matrix(rhos)), scale=scale**2
    )
    least_variance = constant(say.LEAST_VARIANCE, 1e-5)
    most_variance = constant(say.MOST_VARIANCE, 0.25)
    is_useful = least_variance.value < variance.value <= most_variance.value
    with_limits = Once(
        working(say.HAS_LIMITS, (), flag(AND(variance > least_variance, variance <= most_variance)), is_useful)
    )
    point = normal_point()
    net = found.net_gain
    expected_factor = np.exp(point.value * np.sqrt(max(variance.value, 0)))
    low = with_limits.figure(
        mortality.LOW.in_unit(say.BRIEF_TIMES), net / EXP(point * SQRT(variance)), net.value / expected_factor
    )
    high = with_limits.figure(
        mortality.HIGH.in_unit(say.BRIEF_TIMES), net * EXP(point * SQRT(variance)), net.value * expected_factor
    )
    sections: list[Section] = [
        Table(sources, [slope, effect], caption=say.NET_ERROR_CAPTION),
        Figures([variance, least_variance, most_variance, with_limits.ready, point, low, high]),
    ]
    return (
        sections,
        with_limits.ready,
        {"net_gain_low": with_limits.shown(low), "net_gain_high": with_limits.shown(high)},
    )


def _above_estimate(given: Stock, typed_errors: list[Block]) -> Notice:
    """Report a standard error that is over half its estimate, and so was probably typed in percent or in mm.

    `typed_errors` holds the errors of k, m and g. That of m is judged against k, of which m is a part.
    """
    pairs = list(zip(typed_errors, (given.k, given.k, given.g), strict=True))
    largest_share = constant(say.LARGEST_SE, 0.5)
    when = OR(*(or_zero(se) > largest_share * or_zero(estimate) for se, estimate in pairs))
    return Notice(say.HUGE_SE, when, any(se.numbers > largest_share.value * estimate.numbers for se, estimate in pairs))


def _matrix(rhos: list[Block]) -> Floats:
    """Return the typed correlations as NumPy's matrix, with 0 for an empty cell."""
    return correlation_matrix(*(float(rho.numbers) for rho in rhos))


def _impossible(rhos: list[Block]) -> Notice:
    """Report three correlations that cannot hold together, as their matrix has a negative determinant."""
    km, kg, mg = rhos
    formula = 1 + 2 * km * kg * mg - km**2 - kg**2 - mg**2
    determinant = working(say.DETERMINANT, (), formula, np.linalg.det(_matrix(rhos)), scale=1)
    when = ROUND(determinant, _DECIMALS) < 0
    holds = np.round(determinant.value, _DECIMALS) < 0
    return Notice(say.IMPOSSIBLE, when, holds)


def _effects(given: Stock, found: Yields, cv: Block, typed_errors: list[Block]) -> tuple[Table, Block, Block]:
    """Return the table of what each error does to ln P, with its columns of standard errors and of effects.

    Since ln P = r g (k - m), its slopes in k, m and g are r g, -r g and r f. A standard error that is not typed is the
    common CV times the estimate.
    """
    sources = fixed_axis(say.SOURCE, ["k", "m", "g"])
    with_inputs = given.with_inputs
    model = given.model
    estimates = given.k, found.natural_decay, given.g
    typed_values = np.array([block.value for block in typed_errors])
    estimate_values = np.array([block.value for block in estimates])
    if with_inputs:
        expected_se = np.where(np.isnan(typed_values), cv.numbers * estimate_values, typed_values)
    else:
        expected_se = np.zeros(3)
    se = working(
        say.SE,
        (sources,),
        lambda source: with_inputs.formula(
            IF(ISNUMBER(typed_errors[source]), typed_errors[source], cv * estimates[source])
        ),
        expected_se,
    )
    slopes = given.r * given.g, -given.r * given.g, given.r * given.f
    slope = working(
        say.SENSITIVITY,
        (sources,),
        lambda source: with_inputs.formula(slopes[source]),
        model.error_terms(np.ones(3)) * bool(with_inputs),
    )
    effect = working(say.EFFECT, (sources,), se * slope, model.error_terms(expected_se))
    return Table(sources, [se, slope, effect], caption=say.SOURCES_CAPTION), se, effect
