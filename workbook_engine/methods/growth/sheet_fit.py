"""The von Bertalanffy curve of aged fish, and its standard errors."""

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
from workbook_engine.methods.growth.sheet_levelling import Data, Levelled, levelled
from workbook_engine.methods.growth.sheet_sample import AgedSample, Lengths

_PARAMETERS = 3
_FAR = 0.7
_VAGUE = 0.2  # of Linf: the length that the oldest fish should reach, and its standard error
_EXACT = 1e-11  # a last move this far below the rate leaves nothing between the steps and the minimum


@dataclass(frozen=True)
class GrowthFit:
    run: Levelled
    youngest: Block
    found: Block  # 1 if the data give a curve
    linf: Block  # this and `k` are 0 otherwise
    k: Block
    value: Block  # Linf, K and t0 for the first sheet, and their standard errors
    se: Block
    df: Block
    statistics: dict[str, Block]
    sheets: list[Sheet]
    notices: list[Notice]


def growth_fit(sample: AgedSample, steps: int, *, means: bool) -> GrowthFit:
    lengths = sample.means if means else sample.fish
    data, youngest, points, ages_in_use = _points(lengths, means)
    run = levelled(data, steps, say.FIT_SHEET, say.FIT_TITLE, say.FIT_NOTE)
    best = run.best
    last = run.search.trials[-1]
    scale = 1e3 * lengths.length.values.max()

    df = working(say.DF, (), ROUND(points - _PARAMETERS, 6), round(points.value - _PARAMETERS, 6))
    squares = points.value * last.mean_square
    rss = working(say.RSS, (), points * best.mean_square, squares, scale=points.value * best.mean_square.scale)
    residual_sd = working(say.RESIDUAL_SD, (), SQRT(ratio(rss, df)), np.sqrt(divide(squares, df.value)), scale=scale)
    raw, raw_se, between = _parameters(run, youngest, points, residual_sd)
    (axis,) = raw.axes
    linf = raw.at(axis, 0)
    linf_se = raw_se.at(axis, 0)
    is_found = bool(run.levels_off.value and raw_se.values[0] < raw.values[0])
    found = working(say.FOUND, (), flag(AND(run.levels_off > 0, linf_se < linf)), is_found)

    if is_found:
        checked = _minimum(run, youngest.value)
    else:
        checked = np.full(_PARAMETERS, np.nan)
    value = answer(say.VALUE, (axis,), shown_if(found > 0, raw), checked, scale=1e3 * lengths.age.values.max())
    errors = only_where(is_found and df.value > 0, raw_se.values)
    se = answer(say.SE, (axis,), shown_if(AND(found > 0, df > 0), raw_se), errors, scale=scale)
    usable = [
        working(term, (), IF(found > 0, raw.at(axis, place), 0), raw.values[place] * is_found)
        for place, term in enumerate((curve_words.LINF, curve_words.K))
    ]
    sections: list[Section] = [
        Figures([youngest, points, df, rss, residual_sd]),
        Figures(between, say.AT_T0),
        Table(axis, [raw, raw_se], caption=say.RAW_CAPTION),
        Figures([found, *usable]),
        ages_in_use,
    ]
    sheets = [run.sheet, Sheet(say.CURVE_SHEET, say.CURVE_TITLE, sections, say.CURVE_NOTE)]
    doubts = [*_shape_notices(run, found), *_precision_notices(run, found, usable[0], se, df)]
    notices = [replace(notice, at=sample.typed_length) for notice in doubts]
    statistics = {"n": points, "rss": rss, "residual_sd": residual_sd}
    return GrowthFit(
        run=run,
        youngest=youngest,
        found=found,
        linf=usable[0],
        k=usable[1],
        value=value,
        se=se,
        df=df,
        statistics=statistics,
        sheets=sheets,
        notices=notices,
    )


def _points(lengths: Lengths, means: bool) -> tuple[Data, Block, Block, Table]:
    """Every fish counts once, or else every mean."""
    axes = lengths.n.axes
    n = lengths.n
    age = lengths.age
    has_fish = n.values > 0
    counts = has_fish * 1.0 if means else n.values
    count = working(say.COUNTS_AS, axes, flag(n > 0) if means else n, counts)
    # Rounded, so that fish of one age have one x however their mean age came out.
    ages = np.round(age.values, 9) if means else age.values
    in_use = working(say.AGE, axes, shown_if(n > 0, ROUND(age, 9) if means else age), only_where(has_fish, ages))
    youngest = working(say.YOUNGEST, (), MIN(in_use.over()), ages[has_fish].min() if has_fish.any() else 0)
    points = working(say.POINTS[means], (), count.total(), counts.sum())
    x = working(say.SINCE_YOUNGEST, axes, IF(n > 0, in_use - youngest, 0), (ages - youngest.value) * has_fish)
    y = working(say.FITTED_Y, axes, lengths.length, lengths.length.values)
    weight = working(stepping.WEIGHT, axes, ratio(count, points), divide(counts, points.value))
    return Data(x, y, weight), youngest, points, Table(axes[0], [in_use, count], caption=stepping.POINTS)


def _parameters(run: Levelled, youngest: Block, points: Block, residual_sd: Block) -> tuple[Block, Block, list[Block]]:
    """1, u and q are uncorrelated, so the variance of any value on the curve is a sum of three squares."""
    best = run.best
    levels_off = run.levels_off > 0
    last = run.search.trials[-1]
    axis = fixed_axis(say.PARAMETER, say.PARAMETER_NAMES)
    linf = best.base + best.rise
    values, errors, at_t0 = np.zeros((3, _PARAMETERS))
    if run.levels_off.value:
        curve = as_growth_curve(last, youngest.value)
        values[:] = curve.linf, curve.k, curve.t0
        weights = run.points.weight * points.value
        errors[:] = standard_errors(curve, run.points.x + youngest.value, weights, residual_sd.value**2)
        before = curve.t0 - youngest.value
        reached = -last.base / last.rise
        at_t0[:] = before, reached, before * (1 - reached) - best.mean_slope.value
        at_t0[2] -= last.tilt * (reached - best.mean_reached.value)
    scale = 1e3 * run.points.x.max()
    x = working(say.X_AT_T0, (), IF(levels_off, LN(best.rise / linf) / best.rate, 0), at_t0[0], scale=scale)
    u = working(say.U_AT_T0, (), IF(levels_off, -best.base / best.rise, 0), at_t0[1], scale=1e3)
    bend = x * (1 - u) - best.mean_slope - best.tilt * (u - best.mean_reached)
    q = working(say.Q_AT_T0, (), IF(levels_off, bend, 0), at_t0[2], scale=scale)

    def variance(centred_u: Expr, own_q: Expr) -> Expr:
        return 1 + centred_u**2 / best.reached_spread + own_q**2 / best.bend_spread

    to_come = 1 - best.mean_reached
    per_fish = [
        SQRT(variance(to_come, best.mean_slope + best.tilt * to_come)),
        1 / (best.rise * SQRT(best.bend_spread)),
        SQRT(variance(u - best.mean_reached, q)) / (best.rate * linf),
    ]
    estimates = [linf, best.rate, youngest + x]
    raw = working(say.VALUE, (axis,), lambda p: IF(levels_off, estimates[p], 0), values, scale=scale)
    raw_se = working(
        say.SE,
        (axis,),
        lambda p: IF(levels_off, residual_sd / SQRT(points) * per_fish[p], 0),
        errors,
        scale=residual_sd.scale,
    )
    return raw, raw_se, [x, u, q]


def _minimum(run: Levelled, youngest: float) -> Floats:
    """Once the steps have settled, the answer must equal what another optimiser finds without them."""
    last = run.search.trials[-1]
    if abs(run.search.moves[-1]) < _EXACT * last.rate:
        last = min(minima(run.points), key=lambda minimum: abs(minimum.rate - last.rate), default=last)
    curve = as_growth_curve(last, youngest)
    return np.array([curve.linf, curve.k, curve.t0])


def _shape_notices(run: Levelled, found: Block) -> list[Notice]:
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
    """`se` looks empty without a curve or a degree of freedom."""
    x = run.furthest.values
    oldest = working(say.REACHES, (), ratio(run.at(run.furthest), linf), divide(run.values_at(x), linf.value))
    far = constant(say.FAR, _FAR)
    vague = constant(say.VAGUE, _VAGUE)
    is_found = found.value > 0
    too_far = constant(say.TOO_FAR, 0.5)
    beyond = AND(found > 0, ROUND(oldest, 6) < far)
    is_beyond = is_found and round(oldest.value, 6) < _FAR
    unsure = N(se.at(se.axes[0], 0)) > vague * linf
    is_unsure = se.numbers[0] > _VAGUE * linf.value
    return [
        Notice(say.VAGUE_ASYMPTOTE, unsure, is_unsure),
        *caution_if(
            Notice(remark=say.FAR_ASYMPTOTE, when=beyond, holds=is_beyond, over=None, figures={"part": oldest}),
            oldest < too_far,
            oldest.value < too_far.value,
        ),
        Notice(say.NO_ERRORS, AND(found > 0, df <= 0), is_found and df.value <= 0),
    ]
