"""The notice of a poor fit, for any method that fits ages to classes."""

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, constant
from workbook_engine.book.functions import ABS, MAX, SQRT
from workbook_engine.fishery.key import words as say
from workbook_engine.formats.format1.fishery.key import words as say_then
from workbook_engine.frame.notice import Notice

_MISS_SHARE, _MISS_ERRORS = 0.02, 3.0


def poor_fit_notice(miss: Expr, missed: Floats, fitted: Block, total: Block) -> Notice:
    """`miss` and NumPy's `missed` are counted less fitted fish. A miss must be large, and beyond chance too."""
    share, errors = constant(say.MISS_SHARE, _MISS_SHARE), constant(say.MISS_ERRORS, _MISS_ERRORS)
    when = ABS(miss) > MAX(share * total, errors * SQRT(ABS(fitted)))
    holds = ~(np.abs(missed) <= np.maximum(_MISS_SHARE * total.value, _MISS_ERRORS * np.sqrt(np.abs(fitted.values))))
    (classes,) = fitted.axes
    return Notice(say_then.POOR_FIT, when, holds, classes, uses=[share, errors])
