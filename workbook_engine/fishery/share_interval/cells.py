"""Methods that give shares with a 95% interval have these cells, charts and checks in common."""

from collections.abc import Mapping

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Chart, Expr, Figures, Rule, Series, constant, working
from workbook_engine.book.functions import ABS, AND, IF, MAX, MIN, NOT, OR, ROUND, flag, or_zero
from workbook_engine.fishery.classes.cells import Classes
from workbook_engine.fishery.share_interval import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Term

_ROUGH_CV = 0.3
_ROUGH_SE = 0.01
_MOST_MEASURED = 50_000  # more fish than this were raised, not measured
_DECIMALS = 6  # so that rounding error decides no comparison
_FINE_DECIMALS = 9


def really_measured(case: Case) -> Block:
    """Declare the input `sampled`, the fish that were really measured where the counts have been raised."""
    return case.input("sampled", say.SAMPLED, (), Rule(1, whole=True))


def measured_figures(sampled: Block) -> Figures:
    """Return the section of the Input sheet that holds `sampled`."""
    return Figures([sampled], say.SAMPLED_CAPTION)


def sample_size(sampled: Block, total: Block) -> Block:
    """Return the fish that an interval rests on: `sampled` if it is typed, and otherwise the total of the counts."""
    expected = sampled.value if sampled.value > 0 else total.value
    return working(say.SAMPLE_SIZE, (), IF(MAX(sampled) > 0, sampled, total), expected)


def sample_notices(sampled: Block, classes: Classes) -> list[Notice]:
    """Check that the number of fish really measured, on which the intervals rest, is known and possible.

    Fractional or very large counts were probably raised, so they need `sampled` to be typed. A `sampled` above the
    total is queried, unless the counts add up to about 100 or 1,000 and may be percentages or thousandths.
    """
    counts = classes.counts
    total = classes.total
    most_measured = constant(say.MOST_MEASURED, _MOST_MEASURED)
    is_fractional = np.round(counts.numbers - np.round(counts.numbers), _DECIMALS) != 0
    fraction = ROUND(or_zero(counts) - ROUND(or_zero(counts), 0), _DECIMALS)
    fractional = working(say.NOT_WHOLE, counts.axes, flag(fraction.ne(0)), is_fractional)
    raised = AND(NOT(sampled > 0), OR(fractional.total() > 0, total > most_measured))
    is_raised = not sampled.value > 0 and (is_fractional.any() or total.value > _MOST_MEASURED)

    # Whole percentages and thousandths add up to 100 or 1,000 give or take their rounding.
    rounding = constant(say.ROUNDING_OF_PERCENT, 5)
    scaled = MIN(ABS(total - 100), ABS(total - 1000) / 2) <= rounding
    is_scaled = min(abs(total.value - 100), abs(total.value - 1000) / 2) <= rounding.value
    above_total = AND(total > 0, sampled > total, fractional.total() <= 0, NOT(scaled))
    is_above_total = 0 < total.value < sampled.value and not is_fractional.any() and not is_scaled
    return [
        Notice(say.NOT_AS_MEASURED, raised, is_raised, figures={"total": total}, at=sampled),
        Notice(
            say.MORE_THAN_COUNTED, above_total, is_above_total, figures={"total": total, "fish": sampled}, at=sampled
        ),
    ]


def whiskers(share: Block, low: Block, high: Block, shown: Expr, is_shown: Flags) -> tuple[Block, Block]:
    """Return the lengths of a chart's error bars, below and above."""
    scale = max(1.0, share.scale, low.scale)

    def length(term: Term, top: Block, bottom: Block) -> Block:
        expected = np.where(is_shown, top.values - bottom.values, 0)
        return working(term, share.axes, IF(shown, top - bottom, 0), expected, scale=scale)

    return length(say.BELOW, share, low), length(say.ABOVE, high, share)


def share_chart(share: Block, columns: Mapping[str, Block], bars: tuple[Block, Block]) -> Chart:
    """Return the chart of the shares with their error bars."""
    # The upper limits are drawn too, since LibreOffice does not stretch the axis to hold error bars.
    series = [Series(share, whiskers=bars), Series(columns["ci_high"], "point")]
    return Chart(say.CHART, share.axes[0].labels, series, say.SHARE_AXIS)


def rough_notice(share: Block, error: Block, shown: Expr, is_shown: Flags) -> Notice:
    """Name the ages whose share is too uncertain to rely on.

    The standard error must be large relative to the share and also above a fixed floor, so that a very rare age is not
    named for a tiny error.
    """
    cv = constant(say.ROUGH_CV, _ROUGH_CV)
    least = constant(say.ROUGH_SE, _ROUGH_SE)
    when = AND(shown, ROUND(error - MAX(cv * share, least), _FINE_DECIMALS) > 0)
    holds = is_shown & (np.round(error.values - np.maximum(_ROUGH_CV * share.values, _ROUGH_SE), _FINE_DECIMALS) > 0)
    return Notice(remark=say.ROUGH, when=when, holds=holds, over=share.axes[0], figures={"cv": cv})
