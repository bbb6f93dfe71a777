"""What methods that give shares with a 95% interval have in common."""

from collections.abc import Mapping

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Chart, Expr, Figures, Rule, Series, constant, working
from workbook_engine.book.functions import AND, IF, MAX, ROUND
from workbook_engine.fishery.share_interval import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice

_ROUGH_CV, _ROUGH_SE = 0.3, 0.01


def really_measured(case: Case) -> Block:
    """Input `sampled`."""
    return case.input("sampled", say.SAMPLED, (), Rule(1, whole=True))


def measured_figures(sampled: Block) -> Figures:
    return Figures([sampled], say.SAMPLED_CAPTION)


def sample_size(sampled: Block, total: Block) -> Block:
    expected = sampled.value if sampled.value > 0 else total.value
    return working(say.SAMPLE_SIZE, (), IF(MAX(sampled) > 0, sampled, total), expected)


def whiskers(share: Block, low: Block, high: Block, shown: Expr, is_shown: Flags) -> tuple[Block, Block]:
    """The lengths of a chart's error bars."""
    scale = max(1.0, share.scale, low.scale)
    below, above = (
        working(term, share.axes, IF(shown, a - b, 0), np.where(is_shown, a.values - b.values, 0), scale=scale)
        for term, a, b in ((say.BELOW, share, low), (say.ABOVE, high, share))
    )
    return below, above


def share_chart(share: Block, columns: Mapping[str, Block], bars: tuple[Block, Block]) -> Chart:
    """The upper limits are drawn too, since LibreOffice does not stretch the axis to hold error bars."""
    series = [Series(share, whiskers=bars), Series(columns["ci_high"], "point")]
    return Chart(say.CHART, share.axes[0].labels, series, say.SHARE_AXIS)


def rough_notice(share: Block, error: Block, shown: Expr, is_shown: Flags) -> Notice:
    cv, least = constant(say.ROUGH_CV, _ROUGH_CV), constant(say.ROUGH_SE, _ROUGH_SE)
    when = AND(shown, ROUND(error - MAX(cv * share, least), 9) > 0)
    holds = is_shown & (np.round(error.values - np.maximum(_ROUGH_CV * share.values, _ROUGH_SE), 9) > 0)
    return Notice(say.ROUGH, when, holds, share.axes[0], {"cv": cv})
