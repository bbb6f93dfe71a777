"""These sheets fit the von Bertalanffy curve to aged fish, and give its standard errors."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import Floats, divide, only_where
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, answer, constant, fixed_axis, working
from workbook_engine.book.functions import AND, IF, LN, MIN, NOT, OR, ROUND, SQRT, N, flag, ratio, shown_if
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.growth_curve import words as curve_words
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.growth import words as say
from workbook_engine.methods.growth import words_levelling as stepping
from workbook_engine.methods.growth.numerics import as_growth_curve, standard_errors
from workbook_engine.methods.growth.numerics_levelling import minima
from workbook_engine.methods.growth.numerics_precision import DECIMALS, FINE_DECIMALS, MAGNIFIED
from workbook_engine.methods.growth.sheet_levelling import Data, Levelled, levelled
from workbook_engine.methods.growth.sheet_sample import AgedSample, Lengths
from workbook_engine.text import Term

_PARAMETERS = 3
LINF_ROW, K_ROW, T0_ROW = range(_PARAMETERS)
_FAR = 0.7  # of Linf: the length that the oldest fish should reach
_VAGUE = 0.2  # of Linf: the most that its standard error should be
_EXACT = 1e-11  # a last move this far below the rate leaves nothing between the steps and the minimum


@dataclass(frozen=True)
class GrowthFit:
    """This holds the fitted growth curve, with the steps that found it in `run`."""

    run: Levelled
    youngest: Block  # the age from which `run` counts its x
    found: Block  # 1 if the data give a curve
    linf: Block  # this and `k` are 0 otherwise
    k: Block
    value: Block  # Linf, K and t0 for the first sheet, and their standard errors
    se: Block
    df: Block  # degrees of freedom: the points less the three parameters
    statistics: dict[str, Block]
    sheets: list[Sheet]
    notices: list[Notice]


def growth_fit(sample: AgedSample, steps: int, *, means: bool) -> GrowthFit:
    """Fit the curve to every fish, or with `means` to the mean length of each age.

    A curve is reported only if it levels off and Linf exceeds its own standard error.
    """
    lengths = sample.means if means else sample.fish
    data, youngest, points, ages_in_use = _points(lengths, means)
    run = levelled(data, steps, say.FIT_SHEET, say.FIT_TITLE, say.FIT_NOTE)
    best = run.best
    expected_best = run.search.trials[-1]  # the last trial repeats the best
    scale = MAGNIFIED * lengths.length.values.max()

    df = working(say.DF, (), ROUND(points - _PARAMETERS, DECIMALS), round(points.value - _PARAMETERS, DECIMALS))
    expected_rss = points.value * expected_best.mean_square
    rss = working(say.RSS, (), points * best.mean_square, expected_rss, scale=points.value * best.mean_square.scale)
    residual_sd = working(
        say.RESIDUAL_SD, (), SQRT(ratio(rss, df)), np.sqrt(divide(expected_rss, df.value)), scale=scale
    )
    raw, raw_se, at_t0 = _parameters(run, youngest, points, residual_sd)
    (axis,) = raw.axes
    is_found = bool(run.levels_off.value and raw_se.values[LINF_ROW] < raw.values[LINF_ROW])
    has_clear_linf = raw_se.at(axis, LINF_ROW) < raw.at(axis, LINF_ROW)
    found = working(say.FOUND, (), flag(AND(run.levels_off > 0, has_clear_linf)), is_found)

    def if_found(term: Term, row: int) -> Block:
        return working(term, (), IF(found > 0, raw.at(axis, row), 0), raw.values[row] if is_found else 0)

    linf = if_found(curve_words.LINF, LINF_ROW)
    k = if_found(curve_words.K, K_ROW)
    if is_found:
        expected_values = _minimum(run, youngest.value)
    else:
        expected_values = np.full(_PARAMETERS, np.nan)
    value = answer(
        say.VALUE, (axis,), shown_if(found > 0, raw), expected_values, scale=MAGNIFIED * lengths.age.values.max()
    )
    expected_errors = only_where(is_found and df.value > 0, raw_se.values)
    se = answer(say.SE, (axis,), shown_if(AND(found > 0, df > 0), raw_se), expected_errors, scale=scale)
    sections: list[Section] = [
        Figures([youngest, points, df, rss, residual_sd]),
        Figures(at_t0, say.AT_T0),
        Table(axis, [raw, raw_se], caption=say.RAW_CAPTION),
        Figures([found, linf, k]),
        ages_in_use,
    ]
    sheets = [run.sheet, Sheet(say.CURVE_SHEET, say.CURVE_TITLE, sections, say.CURVE_NOTE)]
    doubts = [*_shape_notices(run, found), *_precision_notices(run, found, linf, se, df)]
    notices = [replace(notice, at=sample.typed_length) for notice in doubts]
    statistics = {"n": points, "rss": rss, "residual_sd": residual_sd}
    return GrowthFit(
        run=run,
        youngest=youngest,
        found=found,
        linf=linf,
        k=k,
        value=value,
        se=se,
        df=df,
        statistics=statistics,
        sheets=sheets,
        notices=notices,
    )


def _points(lengths: Lengths, means: bool) -> tuple[Data, Block, Block, Table]:
    """Return the points to fit, the youngest age, the number of points, and a table of the working.

    A point's x is its age less the youngest age. Each fish has equal weight or, with `means`, each age's mean length
    does.
    """
    axes = lengths.n.axes
    n = lengths.n
    has_fish = n.values > 0
    if means:
        count = working(say.COUNTS_AS, axes, flag(n > 0), has_fish)
        # The mean ages are rounded, so that fish of one age have one x however their mean came out.
        age = ROUND(lengths.age, FINE_DECIMALS)
        expected_age = np.round(lengths.age.values, FINE_DECIMALS)
    else:
        count = working(say.COUNTS_AS, axes, n, n.values)
        age = lengths.age
        expected_age = lengths.age.values
    age_in_use = working(say.AGE, axes, shown_if(n > 0, age), only_where(has_fish, expected_age))
    youngest = working(say.YOUNGEST, (), MIN(age_in_use.over()), expected_age[has_fish].min() if has_fish.any() else 0)
    points = working(say.POINTS[means], (), count.total(), count.values.sum())
    x = working(
        say.SINCE_YOUNGEST, axes, IF(n > 0, age_in_use - youngest, 0), (expected_age - youngest.value) * has_fish
    )
    y = working(say.FITTED_Y, axes, lengths.length, lengths.length.values)
    weight = working(stepping.WEIGHT, axes, ratio(count, points), divide(count.values, points.value))
    return Data(x, y, weight), youngest, points, Table(axes[0], [age_in_use, count], caption=stepping.POINTS)


def _parameters(run: Levelled, youngest: Block, points: Block, residual_sd: Block) -> tuple[Block, Block, list[Block]]:
    """Return Linf, K and t0, their standard errors, and the cells of `_at_t0`. All are 0 unless the curve levels off.

    On the sheet, u is the part of the rise that is reached, and q is its slope in the rate less the regression on u.
    1, u and q are uncorrelated, so any value on the curve has a variance of three squares, and no matrix is inverted.
    """
    best = run.best
    levels_off = run.levels_off > 0
    axis = fixed_axis(say.PARAMETER, say.PARAMETER_NAMES)
    expected_values = np.zeros(_PARAMETERS)
    expected_errors = np.zeros(_PARAMETERS)
    if run.levels_off.value:
        curve = as_growth_curve(run.search.trials[-1], youngest.value)
        expected_values[:] = curve.linf, curve.k, curve.t0
        weights = run.points.weight * points.value
        expected_errors[:] = standard_errors(curve, run.points.x + youngest.value, weights, residual_sd.value**2)
    x, u, q = _at_t0(run, youngest.value)

    def variance(centred_u: Expr, own_q: Expr) -> Expr:
        """Return the variance of the curve at one point, in units of the residual variance / the number of points."""
        return 1 + centred_u**2 / best.reached_spread + own_q**2 / best.bend_spread

    linf = best.base + best.rise
    to_come = 1 - best.mean_reached
    estimates = [linf, best.rate, youngest + x]
    # Linf is the curve where u is 1. The error of t0 is that of the curve there, over the curve's slope K Linf.
    relative_errors = [
        SQRT(variance(to_come, best.mean_slope + best.tilt * to_come)),
        1 / (best.rise * SQRT(best.bend_spread)),
        SQRT(variance(u - best.mean_reached, q)) / (best.rate * linf),
    ]

    def estimate(row: int) -> Expr:
        return IF(levels_off, estimates[row], 0)

    def error(row: int) -> Expr:
        return IF(levels_off, residual_sd / SQRT(points) * relative_errors[row], 0)

    raw = working(say.VALUE, (axis,), estimate, expected_values, scale=MAGNIFIED * run.points.x.max())
    raw_se = working(say.SE, (axis,), error, expected_errors, scale=residual_sd.scale)
    return raw, raw_se, [x, u, q]


def _at_t0(run: Levelled, youngest: float) -> tuple[Block, Block, Block]:
    """Return three cells at the point where the curve meets length 0, from which t0 and its error follow.

    x is t0 less the youngest age. u is the share of the rise reached there, and q is the derivative of u in the rate,
    less its regression on u. All are 0 unless the curve levels off.
    """
    best = run.best
    expected_best = run.search.trials[-1]
    if run.levels_off.value:
        expected_x = as_growth_curve(expected_best, youngest).t0 - youngest
        expected_u = -expected_best.base / expected_best.rise
        centred_slope = expected_x * (1 - expected_u) - best.mean_slope.value
        expected_q = centred_slope - expected_best.tilt * (expected_u - best.mean_reached.value)
    else:
        expected_x = expected_u = expected_q = 0.0
    levels_off = run.levels_off > 0
    linf = best.base + best.rise
    scale = MAGNIFIED * run.points.x.max()
    x = working(say.X_AT_T0, (), IF(levels_off, LN(best.rise / linf) / best.rate, 0), expected_x, scale=scale)
    u = working(say.U_AT_T0, (), IF(levels_off, -best.base / best.rise, 0), expected_u, scale=MAGNIFIED)
    bend = x * (1 - u) - best.mean_slope - best.tilt * (u - best.mean_reached)
    q = working(say.Q_AT_T0, (), IF(levels_off, bend, 0), expected_q, scale=scale)
    return x, u, q


def _minimum(run: Levelled, youngest: float) -> Floats:
    """Return NumPy's Linf, K and t0, against which the sheet's answer is checked.

    If the steps have settled, these come from a different optimiser, so that the check is independent. Otherwise they
    are those of the last step, since the sheet has got no further.
    """
    trial = run.search.trials[-1]
    has_settled = abs(run.search.moves[-1]) < _EXACT * trial.rate
    if has_settled:
        trial = min(minima(run.points), key=lambda minimum: abs(minimum.rate - trial.rate), default=trial)
    curve = as_growth_curve(trial, youngest)
    return np.array([curve.linf, curve.k, curve.t0])


def _shape_notices(run: Levelled, found: Block) -> list[Notice]:
    """Say why the data give no curve, or that the steps have not settled on one.

    There may be too few ages. Lengths that rise but gave no curve have no clear asymptote, and lengths that do not rise
    as such a curve can show no growth.
    """
    ready = run.ready > 0
    is_ready = run.ready.value > 0
    rises = OR(run.straight > 0, run.levels_off > 0)
    has_risen = run.straight.value + run.levels_off.value > 0
    return [
        Notice(say.TOO_FEW_AGES, NOT(ready), not is_ready),
        Notice(say.NO_ASYMPTOTE, AND(rises, found.eq(0)), has_risen and not found.value),
        Notice(say.NO_GROWTH_SEEN, AND(ready, NOT(rises)), is_ready and not has_risen),
        Notice(say.NOT_CONVERGED, run.moving > 0, run.moving.value > 0),
    ]


def _precision_notices(run: Levelled, found: Block, linf: Block, se: Block, df: Block) -> list[Notice]:
    """Return the warnings that Linf is poorly known, though a curve was found.

    Its standard error may be large, or the oldest fish may be so far short of it that it is an extrapolation, or there
    may be too few points for any standard error.
    """
    x = run.furthest.values
    share_reached = working(say.REACHES, (), ratio(run.at(run.furthest), linf), divide(run.values_at(x), linf.value))
    far = constant(say.FAR, _FAR)
    vague = constant(say.VAGUE, _VAGUE)
    is_found = found.value > 0
    too_far = constant(say.TOO_FAR, 0.5)
    beyond = AND(found > 0, ROUND(share_reached, DECIMALS) < far)
    is_beyond = is_found and round(share_reached.value, DECIMALS) < _FAR
    unsure = N(se.at(se.axes[0], LINF_ROW)) > vague * linf
    is_unsure = se.numbers[LINF_ROW] > _VAGUE * linf.value
    far_asymptote = Notice(say.FAR_ASYMPTOTE, beyond, is_beyond, figures={"part": share_reached})
    return [
        Notice(say.VAGUE_ASYMPTOTE, unsure, is_unsure),
        *caution_if(far_asymptote, share_reached < too_far, share_reached.value < too_far.value),
        Notice(say.NO_ERRORS, AND(found > 0, df <= 0), is_found and df.value <= 0),
    ]
