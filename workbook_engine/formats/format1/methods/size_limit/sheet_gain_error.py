"""The errors of k, m and g as inputs, and the sheet that carries them into the gain of a size limit."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import PROPORTION, Block, Figures, Rule, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, ROUND, flag
from workbook_engine.formats.format1.methods.size_limit import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.sheet_gain_error import _DECIMALS, _PAIRS, _limits, _matrix, _spreads
from workbook_engine.methods.size_limit.sheet_yields import Stock, Yields


@dataclass(frozen=True)
class GainError:
    """`shown` are the answers, by their names in the results."""

    inputs: Figures
    shown: dict[str, Block]
    sheet: Sheet
    notices: list[Notice]


def gain_error(case: Case, given: Stock, found: Yields) -> GainError:
    cv = case.input("cv", say.CV, (), PROPORTION)
    stated = [
        case.input("se_k", say.SE_K, (), Rule(0, 10)),
        case.input("se_m", say.SE_M, (), Rule(0, 10)),
        case.input("se_g", say.SE_G, (), Rule(0, 200)),
    ]
    rhos = [case.input(f"rho_{pair}", say.RHO.format(*pair), (), Rule(-1, 1)) for pair in _PAIRS]
    is_entered = bool(given.once) and not np.isnan([block.value for block in (cv, *stated)]).all()
    once = Once(working(say.HAS_ERRORS, (), given.once.formula(flag(COUNT(cv, *stated) > 0)), is_entered))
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
    sheet = Sheet(say.ERROR_SHEET, say.ERROR_TITLE, [table, Figures([once.ready, *spreads, *limits])], say.ERROR_NOTE)
    return GainError(Figures([cv, *stated, *rhos], say.ERRORS_CAPTION), shown, sheet, notices)


def _impossible(rhos: list[Block]) -> Notice:
    km, kg, mg = rhos
    formula = 1 + 2 * km * kg * mg - km**2 - kg**2 - mg**2
    determinant = working(say.DETERMINANT, (), formula, np.linalg.det(_matrix(rhos)), scale=1)
    when, holds = ROUND(determinant, _DECIMALS) < 0, np.round(determinant.value, _DECIMALS) < 0
    return Notice(say_then.IMPOSSIBLE, when, holds, uses=[determinant])


def _effects(given: Stock, found: Yields, cv: Block, stated: list[Block]) -> tuple[Table, Block]:
    sources, once, model = fixed_axis(say.SOURCE, ["k", "m", "g"]), given.once, given.model
    estimates = given.k, found.natural_decay, given.g
    entered, values = (np.array([block.value for block in blocks]) for blocks in (stated, estimates))
    errors = np.where(np.isnan(entered), cv.numbers * values, entered) if once else np.zeros(3)
    se = working(
        say.SE, (sources,), lambda s: once.formula(IF(ISNUMBER(stated[s]), stated[s], cv * estimates[s])), errors
    )
    slopes = given.r * given.g, -given.r * given.g, given.r * given.f
    slope = working(
        say.SENSITIVITY, (sources,), lambda s: once.formula(slopes[s]), model.error_terms(np.ones(3)) * bool(once)
    )
    effect = working(say.EFFECT, (sources,), se * slope, model.error_terms(errors))
    return Table(sources, [se, slope, effect], caption=say.SOURCES_CAPTION), effect
