"""The sheet of the least-squares shares' standard errors and intervals."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, MAX, MIN, NOT, SQRT, SUMPRODUCT, SUMSQ, ratio, shown_if
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import sample_size, whiskers
from workbook_engine.fishery.share_interval.numerics import Z_95
from workbook_engine.formats.format1.fishery.share_interval.cells import rough_notice
from workbook_engine.formats.format1.methods.least_squares import words as say_then
from workbook_engine.formats.format1.methods.least_squares.numerics_errors import share_errors
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.sheet_errors import _class_error, _residuals_and_influence
from workbook_engine.methods.least_squares.sheet_fit import LeastSquares
from workbook_engine.methods.least_squares.sheet_slopes import KeyEffects

_SCATTER_LIMIT = 4.0


@dataclass(frozen=True)
class ShareErrors:
    """The dictionaries are by the names of the results."""

    main: dict[str, Block]
    sources: dict[str, Block]
    shown: Expr
    is_shown: Flags
    whiskers: tuple[Block, Block]
    sheet: Sheet
    notices: list[Notice]


def least_squares_errors(fit: LeastSquares, key: KeyEffects | None, count_se: Block, sampled: Block) -> ShareErrors:
    (ages, twin), equations, shares = fit.inverse.axes, fit.equations, fit.unconstrained
    expected = share_errors(fit.expected, key.expected if key else (), count_se.value, sampled.value)
    residual, across, reach = _residuals_and_influence(fit)
    rows, size = residual.axes[0], sample_size(sampled, equations.total)
    squares, freedom, error = _class_error(fit, residual, count_se, expected.count_se)

    root = np.sqrt(fit.diagonal.values).max()
    scale = max(residual.scale * root, reach.scale, *(effect.scale for effect in (key.effects if key else ())))
    by_equation_10 = shown_if(ISNUMBER(error), error * SQRT(fit.diagonal))
    counts = working(say.SE_COUNTS, (ages,), by_equation_10, expected.counts, scale=scale)
    spread = SUMPRODUCT(equations.composition.over() * (reach.over(rows) - shares) ** 2)
    sampling = working(say.SE_SAMPLING, (ages,), SQRT(ratio(spread, size)), expected.sampling, scale=scale)
    sources, others = {"se_counts": counts, "se_sampling": sampling}, []
    if key:
        joined = SQRT(SUMSQ(*(effect.over(twin) for effect in key.effects)))
        sources["se_key"] = working(say.SE_KEY, (ages,), joined, expected.key, scale=scale)
        others = [sources["se_key"]]

    def with_key(own: Expr) -> Expr:
        return SQRT(own**2 + others[0] ** 2) if others else own

    se = working(precision.SE, (ages,), shown_if(ISNUMBER(counts), with_key(counts)), expected.total, scale=scale)
    chosen = IF(ISNUMBER(count_se), se, with_key(sampling))
    basis = working(say_then.SE_INTERVAL, (ages,), chosen, expected.used_for_interval, scale=scale)
    z, scale = constant(precision.Z, Z_95), scale + fit.share.scale
    centre = working(say.CENTRE, (ages,), MIN(MAX(shares, 0), 1), np.clip(shares.values, 0, 1), scale=shares.scale)
    low = working(precision.CI_LOW, (ages,), MIN(MAX(centre - z * basis, 0), fit.share), expected.low, scale=scale)
    high = working(precision.CI_HIGH, (ages,), MIN(MAX(centre + z * basis, fit.share), 1), expected.high, scale=scale)

    shown, is_shown = AND(fit.estimate.used, equations.total > 0), fit.estimate.is_used & (equations.total.value > 0)
    bars = whiskers(fit.share, low, high, shown, is_shown)
    sections: list[Section] = [
        Table(ages, [*sources.values(), se, basis, centre, low, high, *bars], caption=say.SOURCES_CAPTION),
        Figures([squares, freedom, error, size, z]),
        Table(rows, [reach, residual], [Footer([across])]),
    ]
    unknown = NOT(ISNUMBER(error)), np.isnan(error.value)
    notices = [
        rough_notice(fit.share, basis, shown, is_shown),
        _scattered(residual, size, count_se),
        Notice(say_then.NO_RESIDUALS, *unknown),
    ]
    sheet = Sheet(say.ERRORS_SHEET, say.ERRORS_TITLE, sections, say.ERRORS_NOTE)
    return ShareErrors({"se": se, "ci_low": low, "ci_high": high}, sources, shown, is_shown, bars, sheet, notices)


def _scattered(residual: Block, size: Block, count_se: Block) -> Notice:
    limit = constant(say.SCATTER_LIMIT, _SCATTER_LIMIT)
    when = AND(NOT(ISNUMBER(count_se)), size * SUMSQ(residual.over()) > limit)
    holds = np.isnan(count_se.value) and size.value * np.sum(residual.values**2) > _SCATTER_LIMIT
    return Notice(say_then.SCATTERED, when, holds, None, {"fish": size}, [limit])
