"""The errors of k, m and g as inputs, and the sheet that carries them into the gain of a size limit."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import PROPORTION, Block, Figures, Rule, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import ABS, AND, COUNT, EXP, IF, ISNUMBER, ROUND, SQRT, SUMSQ, flag
from workbook_engine.formats.format1.frame.shown_cells import Once, normal_point
from workbook_engine.formats.format1.methods.size_limit import words as say_then
from workbook_engine.formats.format1.methods.size_limit.numerics import correlation_matrix, gain_variance
from workbook_engine.formats.format1.methods.size_limit.sheet_yields import Stock, Yields
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

_PAIRS = ("km", "kg", "mg")
_DECIMALS = 9


@dataclass(frozen=True)
class GainError:
    """`shown` are the answers, by their names in the results."""

    inputs: Figures
    shown: dict[str, Block]
    sheet: Sheet
    notices: list[Notice]


def gain_error(case: Case, given: Stock, found: Yields) -> GainError:
    cv = case.input("cv", say_then.CV, (), PROPORTION)
    stated = [
        case.input("se_k", say_then.SE_K, (), Rule(0, 10)),
        case.input("se_m", say_then.SE_M, (), Rule(0, 10)),
        case.input("se_g", say_then.SE_G, (), Rule(0, 200)),
    ]
    rhos = [case.input(f"rho_{pair}", say_then.RHO.format(*pair), (), Rule(-1, 1)) for pair in _PAIRS]
    is_entered = bool(given.once) and not np.isnan([block.value for block in (cv, *stated)]).all()
    once = Once(working(say_then.HAS_ERRORS, (), given.once.formula(flag(COUNT(cv, *stated) > 0)), is_entered))
    table, effect = _effects(given, found, cv, stated)
    *_, gain_cv, independent, worst = spreads = _spreads(once, effect, rhos)
    *_, has_limits, low, high = limits = _limits(once, found.gain, gain_cv)

    some = AND(once.ready > 0, COUNT(cv).eq(0), COUNT(*stated) < len(stated))
    is_some = is_entered and np.isnan(cv.value) and np.isnan([block.value for block in stated]).any()
    too_large = is_entered and (not has_limits.value)
    notices = [
        _impossible(rhos),
        Notice(say_then.LARGE_ERROR, once.ready > has_limits, too_large, figures={"cv": gain_cv}),
        Notice(say_then.SOME_ERRORS, some, is_some),
        Notice(say_then.NO_ERRORS, once.ready < 1, not is_entered),
    ]
    shown = {
        "gain_cv": once.shown(gain_cv),
        "gain_low": Once(has_limits).shown(low),
        "gain_high": Once(has_limits).shown(high),
        "gain_cv_independent": once.shown(independent),
        "gain_cv_worst": once.shown(worst),
    }
    sheet = Sheet(
        say_then.ERROR_SHEET,
        say_then.ERROR_TITLE,
        [table, Figures([once.ready, *spreads, *limits])],
        say_then.ERROR_NOTE,
    )
    return GainError(Figures([cv, *stated, *rhos], say_then.ERRORS_CAPTION), shown, sheet, notices)


def _spreads(once: Once, effect: Block, rhos: list[Block]) -> list[Block]:
    """Equation 6, ending in cv(P) at the correlations entered, at none, and at the worst."""
    by_k, by_m, by_g = (effect.at(effect.axes[0], source) for source in range(3))
    (km, kg, mg), alone = rhos, float(np.linalg.norm(effect.values))
    squared = SUMSQ(effect.over()) + 2 * (by_k * by_m * km + by_k * by_g * kg + by_m * by_g * mg)
    variance = once.figure(say_then.VARIANCE, squared, gain_variance(effect.values, _matrix(rhos)), alone**2)
    # Errors that cancel leave only rounding, which a square root would magnify.
    cancelled = constant(say_then.CANCELLED, 1e-10)
    root = IF(variance > cancelled * SUMSQ(effect.over()), SQRT(variance), 0)
    spread = np.sqrt(variance.value) if variance.value > cancelled.value * alone**2 else 0
    return [
        variance,
        cancelled,
        once.figure(say_then.GAIN_CV, root, spread, 100 * alone),
        once.figure(say_then.INDEPENDENT_CV, SQRT(SUMSQ(effect.over())), alone),
        once.figure(say_then.WORST_CV, ABS(by_k) + ABS(by_m) + ABS(by_g), np.linalg.norm(effect.values, 1)),
    ]


def _limits(once: Once, gain: Block, cv: Block) -> list[Block]:
    """Ends in the flag that there are limits, and the two of them. cv(P) is also the standard error of ln P."""
    largest, point = constant(say_then.LARGEST_CV, 0.5), normal_point()
    is_small = bool(once) and np.round(cv.value, _DECIMALS) <= largest.value
    small = Once(working(say_then.HAS_LIMITS, (), once.formula(flag(ROUND(cv, _DECIMALS) <= largest)), is_small))
    factor = np.exp(point.value * cv.value)
    low = small.figure(say_then.GAIN_LOW, gain * EXP(-point * cv), gain.value / factor)
    return [
        largest,
        point,
        small.ready,
        low,
        small.figure(say_then.GAIN_HIGH, gain * EXP(point * cv), gain.value * factor),
    ]


def _matrix(rhos: list[Block]) -> Floats:
    return correlation_matrix(*(float(rho.numbers) for rho in rhos))


def _impossible(rhos: list[Block]) -> Notice:
    km, kg, mg = rhos
    formula = 1 + 2 * km * kg * mg - km**2 - kg**2 - mg**2
    determinant = working(say_then.DETERMINANT, (), formula, np.linalg.det(_matrix(rhos)), scale=1)
    when, holds = ROUND(determinant, _DECIMALS) < 0, np.round(determinant.value, _DECIMALS) < 0
    return Notice(say_then.IMPOSSIBLE, when, holds, uses=[determinant])


def _effects(given: Stock, found: Yields, cv: Block, stated: list[Block]) -> tuple[Table, Block]:
    sources, once, model = fixed_axis(say_then.SOURCE, ["k", "m", "g"]), given.once, given.model
    estimates = given.k, found.natural_decay, given.g
    entered, values = (np.array([block.value for block in blocks]) for blocks in (stated, estimates))
    errors = np.where(np.isnan(entered), cv.numbers * values, entered) if once else np.zeros(3)
    se = working(
        say_then.SE, (sources,), lambda s: once.formula(IF(ISNUMBER(stated[s]), stated[s], cv * estimates[s])), errors
    )
    slopes = given.r * given.g, -given.r * given.g, given.r * given.f
    slope = working(
        say_then.SENSITIVITY, (sources,), lambda s: once.formula(slopes[s]), model.error_terms(np.ones(3)) * bool(once)
    )
    effect = working(say_then.EFFECT, (sources,), se * slope, model.error_terms(errors))
    return Table(sources, [se, slope, effect], caption=say_then.SOURCES_CAPTION), effect
