"""This sheet gives the standard error and the 95% interval of each share that an age-length key yields."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, MAX, MIN, ROUND, SQRT, SUMPRODUCT, SUMSQ, ratio
from workbook_engine.fishery.share_interval import words as precision
from workbook_engine.fishery.share_interval.cells import rough_notice, sample_size, whiskers
from workbook_engine.fishery.share_interval.numerics import NO_ERROR, Z_95
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.age_length_key import words as say
from workbook_engine.methods.age_length_key.numerics import BORROWED_AS
from workbook_engine.methods.age_length_key.sheet_key import AppliedKey

_DECIMALS = 9  # so that rounding error decides no comparison
_THIN_LIMIT = 0.05  # the share of the fish that may lie in classes with one aged fish
_VARIANCE_SCALE = 1e-3  # the size of a usual variance, against which a tiny one is compared with NumPy
# q (1 - q) is lost in rounding once q is within 1e-16 of 1, and a square root makes that 1e-8. A block may be off
# by 1e-12 of its scale, so this scale allows for that.
_ROOT_OF_ROUNDING = 1e4


@dataclass(frozen=True)
class KeyErrors:
    """This holds the errors of the shares. `shown` and `is_shown` say at which ages they have a meaning."""

    columns: dict[str, Block]  # by the names of the results
    size: Block  # the fish really measured
    shown: Expr
    is_shown: Flags
    whiskers: tuple[Block, Block]
    sheet: Sheet
    notices: list[Notice]


def age_length_key_errors(applied: AppliedKey, sampled: Block) -> KeyErrors:
    """Add up the variance from ageing and from measuring, and give Yamanaka's larger error beside it.

    The letters are those on the sheet: w is a class's share of the measured fish, and q an age's share of the n fish
    aged in that class. `numerics.apply_key` states the equations.
    """
    expected = applied.expected
    sample = applied.sample
    total = applied.total
    q = applied.key
    cells = q.axes
    rows, ages = cells
    size = sample_size(sampled, total)
    w = working(say.WEIGHT, (rows,), ratio(sample.measured, total), divide(sample.measured.values, total.value))
    n, gap_constants = _aged_in_class(applied)
    share = working(say.SHARE_AT_AGE, (ages,), SUMPRODUCT(q.over(rows), w.over()), expected.share)

    # A counted share is 1 or clearly less. Only one that was fitted to fill a gap can be within rounding of 1.
    scale = _ROOT_OF_ROUNDING if applied.fills_gaps else 1
    from_ageing = ratio(w**2 * q * (1 - q), n - 1)
    ageing = working(say.AGEING, cells, from_ageing, expected.ageing_variance, scale=_VARIANCE_SCALE)
    from_measuring = ratio(w * (q - share) ** 2, size)
    measuring = working(say.MEASURING, cells, from_measuring, expected.measuring_variance, scale=_VARIANCE_SCALE)
    errors_added = SQRT(ageing) + q * SQRT(ratio(w * (1 - w), size))
    class_error = working(say.ADDED, cells, errors_added, expected.yamanaka_error, scale=scale)
    se = working(precision.SE, (ages,), SQRT(ageing.total(rows) + measuring.total(rows)), expected.se, scale=scale)
    yamanaka = working(say.SE_YAMANAKA, (ages,), SQRT(SUMSQ(class_error.over(rows))), expected.se_yamanaka, scale=scale)

    z = constant(precision.Z, Z_95)
    negligible = constant(say.NO_ERROR, NO_ERROR)
    effective_size, low, high = _wilson_interval(applied, share, se, z, negligible)
    shown = AND(applied.estimate.used, total > 0)
    is_shown = applied.estimate.is_used & (total.value > 0)
    bars = whiskers(share, low, high, shown, is_shown)
    sections: list[Section] = [
        Table(ages, [share, se, yamanaka, effective_size, low, high, *bars], caption=say.ERRORS_CAPTION),
        Figures([size, *gap_constants, z, negligible]),
        Table(rows, [ageing, w, n]),
        Table(rows, [measuring]),
        Table(rows, [class_error]),
    ]
    return KeyErrors(
        columns={"se": se, "se_yamanaka": yamanaka, "ci_low": low, "ci_high": high},
        size=size,
        shown=shown,
        is_shown=is_shown,
        whiskers=bars,
        sheet=Sheet(say.ERRORS_SHEET, say.ERRORS_TITLE, sections, say.ERRORS_NOTE),
        notices=[rough_notice(share, se, shown, is_shown), _thinly_aged(w, n, applied.aged)],
    )


def _aged_in_class(applied: AppliedKey) -> tuple[Block, list[Block]]:
    """Return the number of aged fish behind each class's row of the key, for use in the variance.

    A class whose ages were filled in from the fitted curves has none, and counts as `BORROWED_AS` fish. The list holds
    that constant's cell if gaps are filled, for the caller to place.
    """
    sample = applied.sample
    counted_as: Expr = sample.aged
    constants = []
    if applied.fills_gaps:
        borrowed_as = constant(say.BORROWED_AS, BORROWED_AS)
        counted_as = IF(sample.in_gap > 0, borrowed_as, sample.aged)
        constants.append(borrowed_as)
    return working(say.COUNTED_AS, sample.aged.axes, counted_as, applied.expected.aged_in_class), constants


def _wilson_interval(
    applied: AppliedKey, share: Block, se: Block, z: Block, negligible: Block
) -> tuple[Block, Block, Block]:
    """Return the size of a random sample that would be as precise, and Wilson's limits for a sample of that size.

    That size is A (1 - A) / se² for a share A. Where A is 0 or 1, or its error is `negligible`, no size follows from
    that, and the number of all aged fish stands in.
    """
    expected = applied.expected
    variance = share * (1 - share)
    as_random = IF(AND(se > negligible, variance > negligible), variance / se**2, applied.sample.aged.total())
    effective_size = working(say.WORTH, share.axes, as_random, expected.effective_size)
    centre = effective_size * share + z**2 / 2
    reach = z * SQRT(MAX(effective_size * variance, 0) + z**2 / 4)
    lower_root = (centre - reach) / (effective_size + z**2)
    upper_root = (centre + reach) / (effective_size + z**2)
    low = working(precision.CI_LOW, share.axes, MAX(lower_root, 0), expected.low, scale=1)
    high = working(precision.CI_HIGH, share.axes, MIN(upper_root, 1), expected.high, scale=1)
    return effective_size, low, high


def _thinly_aged(weight: Block, aged: Block, at: Block) -> Notice:
    """Warn when many fish lie in classes with one aged fish, which adds no variance and so narrows the intervals."""
    in_thin_classes = SUMPRODUCT((aged.over() <= 1) * weight.over())
    share = working(say.THIN_SHARE, (), in_thin_classes, weight.values[aged.values <= 1].sum())
    limit = constant(say.THIN_LIMIT, _THIN_LIMIT)
    when = ROUND(share, _DECIMALS) > limit
    holds = np.round(share.value, _DECIMALS) > _THIN_LIMIT
    return Notice(remark=say.THIN, when=when, holds=holds, figures={"share": share}, at=at)
