"""The inputs of a size limit, and the sheet of the yield in the years after it."""

import numpy as np

from workbook_engine.book import Rule, constant, working
from workbook_engine.book.functions import AND, COUNT, flag
from workbook_engine.formats.format1.methods.size_limit.numerics import SizeLimit
from workbook_engine.frame.case import Case
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.size_limit import words as say
from workbook_engine.methods.size_limit.sheet_yields import _STEEPEST, MOST_YEARS_PROTECTED, Stock

_STAND_IN = SizeLimit(1.0, 1.0, 1.0, 1.0, 1.0)  # for NumPy to work on while every cell is 0


def stock(case: Case) -> Stock:
    k, f, g, l0, r = given = (
        case.input("total_decay", say.TOTAL_DECAY, (), Rule(0.001, 10)),
        case.input("fishing_decay", say.FISHING_DECAY, (), Rule(0, 10)),
        case.input("growth", say.GROWTH, (), Rule(0.1, 200)),
        case.input("first_length", say.FIRST_LENGTH, (), Rule(0, 500)),
        case.input("years_protected", say.YEARS_PROTECTED, (), Rule(0.001, MOST_YEARS_PROTECTED)),
    )
    model = SizeLimit(*(np.float64(block.value) for block in given))
    is_complete = not np.isnan([block.value for block in given]).any()
    complete = working(say.COMPLETE, (), flag(COUNT(*given).eq(len(given))), is_complete)
    steepest = constant(say.STEEPEST, _STEEPEST)
    usable = AND(complete > 0, k > 0, g > 0, r > 0, f >= 0, f <= k, l0 >= 0, k * r * g <= steepest)
    is_positive = min(k.value, g.value, r.value) > 0 and 0 <= f.value <= k.value and l0.value >= 0
    is_ready = is_complete and is_positive and k.value * r.value * g.value <= _STEEPEST
    ready = working(say.READY, (), flag(usable), is_ready)
    return Stock(*given, complete, steepest, Once(ready), model if is_ready else _STAND_IN)
