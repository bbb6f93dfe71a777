"""What methods that give shares with a 95% interval have in common."""

from collections.abc import Mapping

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Block, Chart, Expr, Series, constant
from workbook_engine.book.functions import AND, MAX, ROUND
from workbook_engine.fishery.share_interval import words as say
from workbook_engine.fishery.share_interval.cells import _ROUGH_CV, _ROUGH_SE
from workbook_engine.formats.format1.fishery.share_interval import words as say_then
from workbook_engine.frame.notice import Notice


def share_chart(share: Block, columns: Mapping[str, Block], bars: tuple[Block, Block]) -> Chart:
    """The upper limits are drawn too, since LibreOffice does not stretch the axis to hold error bars."""
    series = [Series(share, whiskers=bars), Series(columns["ci_high"], "point")]
    return Chart(say_then.CHART, share.axes[0].labels, series, say.SHARE_AXIS)


def rough_notice(share: Block, error: Block, shown: Expr, is_shown: Flags) -> Notice:
    cv, least = constant(say.ROUGH_CV, _ROUGH_CV), constant(say.ROUGH_SE, _ROUGH_SE)
    when = AND(shown, ROUND(error - MAX(cv * share, least), 9) > 0)
    holds = is_shown & (np.round(error.values - np.maximum(_ROUGH_CV * share.values, _ROUGH_SE), 9) > 0)
    return Notice(say_then.ROUGH, when, holds, share.axes[0], {"cv": cv}, [cv, least])
