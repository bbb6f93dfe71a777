"""This sheet gives the standard errors and the intervals of the least-squares shares."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNTIF,
    IF,
    ISNUMBER,
    MAX,
    MIN,
    NOT,
    SQRT,
    SUMPRODUCT,
    SUMSQ,
    ratio,
    shown_if,
)
from workbook_engine.fishery.graded_notice import caution_if
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import rough_notice, sample_size, whiskers
from workbook_engine.fishery.share_interval.numerics import Z_95
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.least_squares import words as say
from workbook_engine.methods.least_squares.numerics_errors import Errors, influence, share_errors
from workbook_engine.methods.least_squares.sheet_fit import LeastSquares
from workbook_engine.methods.least_squares.sheet_slopes import KeyEffects

# A random sample of N fish leaves squared residuals that add up to less than 1 / N on average.
_SCATTER_LIMIT = 4.0
_FAR_SCATTER = 20.0


@dataclass(frozen=True)
class ShareErrors:
    """This holds the errors and their sheet. The dictionaries are keyed by the names of the results."""

    main: dict[str, Block]  # the joined errors and the 95% limits
    sources: dict[str, Block]  # the errors from each source alone
    size: Block  # the fish behind the sample
    shown: Expr  # the condition that an age has errors to show
    is_shown: Flags
    whiskers: tuple[Block, Block]
    sheet: Sheet
    notices: list[Notice]


def least_squares_errors(fit: LeastSquares, key: KeyEffects | None, count_se: Block, sampled: Block) -> ShareErrors:
    """Lay out each source of error, their sum, and the 95% interval. `key` is None for a typed key.

    The length composition's error is found twice: by the paper's equation 10, which gives all classes one error, and as
    random sampling would cause it. The paper's `se` joins the first with the key's error. The interval rests on that if
    the yellow cell `count_se` is filled, and otherwise on the second joined with the key's.
    """
    ages, twin = fit.inverse.axes
    equations = fit.equations
    shares = fit.unconstrained
    expected = share_errors(fit.expected, key.expected if key else (), count_se.value, sampled.value)
    residual, shares_across, influences = _residuals_and_influence(fit)
    rows = residual.axes[0]
    size = sample_size(sampled, equations.total)
    squares, freedom, class_error = _class_error(fit, residual, count_se, expected.count_se)

    largest_root = np.sqrt(fit.diagonal.values).max()
    key_scales = [effect.scale for effect in key.effects] if key else []
    scale = max(residual.scale * largest_root, influences.scale, *key_scales)
    by_equation_10 = shown_if(ISNUMBER(class_error), class_error * SQRT(fit.diagonal))
    se_counts = working(say.SE_COUNTS, (ages,), by_equation_10, expected.counts, scale=scale)
    variance_per_fish = SUMPRODUCT(equations.composition.over() * (influences.over(rows) - shares) ** 2)
    se_sampling = working(
        say.SE_SAMPLING, (ages,), SQRT(ratio(variance_per_fish, size)), expected.sampling, scale=scale
    )
    sources = {"se_counts": se_counts, "se_sampling": se_sampling}
    if key:
        joined = SQRT(SUMSQ(*(effect.over(twin) for effect in key.effects)))
        sources["se_key"] = working(say.SE_KEY, (ages,), joined, expected.key, scale=scale)

    def with_key(sample_error: Expr) -> Expr:
        """Add the key's error, if it has one, to an error that is independent of it."""
        if key:
            return SQRT(sample_error**2 + sources["se_key"] ** 2)
        return sample_error

    se = working(
        say.SE_BY_PAPER, (ages,), shown_if(ISNUMBER(se_counts), with_key(se_counts)), expected.total, scale=scale
    )
    chosen = IF(ISNUMBER(count_se), se, with_key(se_sampling))
    se_interval = working(say.SE_INTERVAL, (ages,), chosen, expected.used_for_interval, scale=scale)
    z, unseen, centre, low, high = _interval(fit, se_interval, size, expected, scale + fit.share.scale)

    shown = AND(fit.estimate.used, equations.total > 0)
    is_shown = fit.estimate.is_used & (equations.total.value > 0)
    bars = whiskers(fit.share, low, high, shown, is_shown)
    sections: list[Section] = [
        Table(ages, [*sources.values(), se, se_interval, centre, low, high, *bars], caption=say.SOURCES_CAPTION),
        Figures([squares, freedom, class_error, size, z, unseen]),
        Table(rows, [influences, residual], [Footer([shares_across])]),
    ]
    notices = [
        rough_notice(fit.share, se_interval, shown, is_shown),
        *_scattered(residual, size, count_se),
        Notice(say.NO_RESIDUALS, NOT(ISNUMBER(class_error)), np.isnan(class_error.value)),
    ]
    sheet = Sheet(say.ERRORS_SHEET, say.ERRORS_TITLE, sections, say.ERRORS_NOTE)
    return ShareErrors(
        main={"se": se, "ci_low": low, "ci_high": high, "se_interval": se_interval},
        sources=sources,
        size=size,
        shown=shown,
        is_shown=is_shown,
        whiskers=bars,
        sheet=sheet,
        notices=notices,
    )


def _interval(
    fit: LeastSquares, error: Block, size: Block, expected: Errors, scale: float
) -> tuple[Block, Block, Block, Block, Block]:
    """Return z, Wilson's limit for an age with no fish in the sample, and the interval's centre and two ends.

    The centre is the unconstrained share held within 0 and 1, since a share far below 0 would get an interval of no
    width. The interval is widened to hold the reported share, and to reach Wilson's limit because a sample can miss a
    rare age.
    """
    axes = error.axes
    shares = fit.unconstrained
    z = constant(precision.Z, Z_95)
    centre = working(say.CENTRE, axes, MIN(MAX(shares, 0), 1), np.clip(shares.values, 0, 1), scale=shares.scale)
    unseen = working(say.UNSEEN, (), z**2 / (size + z**2), Z_95**2 / (size.value + Z_95**2))
    widened_low = MIN(centre - z * error, 1 - unseen)
    widened_high = MAX(centre + z * error, unseen)
    low = working(precision.CI_LOW, axes, MIN(MAX(widened_low, 0), fit.share), expected.low, scale=scale)
    high = working(precision.CI_HIGH, axes, MIN(MAX(widened_high, fit.share), 1), expected.high, scale=scale)
    return z, unseen, centre, low, high


def _residuals_and_influence(fit: LeastSquares) -> tuple[Block, Block, Block]:
    """Return each class's residual, a copy of the shares, and each class's influence on each share.

    A class's influence is the share that a sample would give if all its fish were in that class. The copy runs across
    the sheet, as a row of the key does, because SUMPRODUCT needs that.
    """
    rows, ages = fit.key.chances.axes
    twin = fit.inverse.axes[1]
    chances = fit.key.chances
    equations = fit.equations
    shares = fit.unconstrained
    shares_across = working(shares.term, (ages,), shares, shares.values, scale=shares.scale)
    fitted = SUMPRODUCT(chances.over(ages), shares_across.over())
    residual = working(
        say.RESIDUAL, (rows,), equations.composition - fitted, fit.expected.residuals, scale=1 + shares.scale
    )
    key_times_inverse = SUMPRODUCT(chances.over(ages), fit.inverse.over(twin))
    if equations.per_width is None:
        weighted = key_times_inverse
    else:
        weighted = key_times_inverse * equations.per_width
    scale = fit.inverse.scale * np.abs(fit.expected.equations.design).max() + shares.scale
    return residual, shares_across, working(say.INFLUENCE, (rows, ages), weighted, influence(fit.expected), scale=scale)


def _class_error(fit: LeastSquares, residual: Block, given: Block, expected: float) -> tuple[Block, Block, Block]:
    """Return the residual sum of squares, its degrees of freedom, and the standard error of a class's share.

    That error is the paper's epsilon. It is the yellow cell `given` if that is filled, and otherwise comes from the
    residuals. It is then empty if no degree of freedom is left.
    """
    equations = fit.equations
    weight = fit.equations.per_width
    if weight is None:
        summed = SUMSQ(residual.over())
    else:
        summed = SUMPRODUCT(residual.over(), residual.over(), weight.over())
    expected_squares = fit.expected.equations.weight @ residual.values**2
    squares = working(say.SQUARES, (), summed, expected_squares, scale=residual.scale)
    classes_less_ages = equations.reached.total() - COUNTIF(fit.diagonal.over(), ">0")
    freedom = working(say.FREEDOM, (), classes_less_ages, equations.reached.values.sum() - fit.expected.separable.sum())
    formula = IF(ISNUMBER(given), given, shown_if(freedom > 0, SQRT(squares / freedom)))
    return squares, freedom, working(say.COUNT_SE_USED, (), formula, expected, scale=residual.scale)


def _scattered(residual: Block, size: Block, count_se: Block) -> list[Notice]:
    """Report residuals larger than random sampling would leave, as the interval is then too narrow.

    The measure is the sample's `size` times the sum of squared residuals. The check is silent if `count_se` is typed,
    since the interval then does not assume random sampling.
    """
    limit = constant(say.SCATTER_LIMIT, _SCATTER_LIMIT)
    scatter = size * SUMSQ(residual.over())
    when = AND(NOT(ISNUMBER(count_se)), scatter > limit)
    expected_scatter = size.value * np.sum(residual.values**2)
    holds = np.isnan(count_se.value) and expected_scatter > _SCATTER_LIMIT
    notice = Notice(say.SCATTERED, when, holds, figures={"fish": size}, at=residual)
    far = constant(say.FAR_SCATTER, _FAR_SCATTER)
    return caution_if(notice, scatter > far, expected_scatter > _FAR_SCATTER)
