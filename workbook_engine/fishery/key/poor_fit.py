"""The notice of a poor fit, for any method that fits ages to classes."""

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, IF, INDEX, MATCH, MAX, OR, ROUND, SQRT, flag, ratio
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.notice import Notice


def fit_notices(counted: Expr, in_numpy: Floats, fitted: Block, total: Block, at: Block) -> list[Notice]:
    """A caution that names the worst class where much is missed, and otherwise a note of any clear miss.

    `counted` and NumPy's `in_numpy` are the fish to be fitted. Only misses beyond chance count.
    """
    (classes,) = fitted.axes
    errors = constant(say.MISS_ERRORS, 3)
    clear, bad, bad_sum = (
        constant(term, share)
        for term, share in ((say.MISS_SHARE, 0.02), (say.BAD_MISS_SHARE, 0.05), (say.BAD_TOTAL_SHARE, 0.25))
    )
    missed = np.abs(in_numpy - fitted.values)
    missed = np.round(divide(missed * (missed > errors.value * np.sqrt(np.abs(fitted.values))), total.value), 6)
    gap = ABS(counted - fitted)
    formula = IF(gap > errors * SQRT(ABS(fitted)), ROUND(ratio(gap, total), 6), 0)
    miss = working(say.BEYOND_CHANCE, (classes,), formula, missed, scale=1e4)  # rounded, so that ties are settled alike
    is_bad = missed.max() > bad.value or missed.sum() > bad_sum.value
    badly = working(say.FITS_BADLY, (), flag(OR(MAX(miss.over()) > bad, miss.total() > bad_sum)), is_bad)
    row = int(missed.argmax())
    worst = working(say.WORST_ROW, (), MATCH(MAX(miss.over()), miss.over(), 0), row + 1)
    fish = working(say.TO_FIT, (classes,), counted, in_numpy)
    place = constant(say.PLACE, np.arange(1, classes.size + 1), (classes,))
    figures = {
        "counted": working(say.COUNTED_THERE, (), INDEX(fish.over(), worst), in_numpy[row]),
        "fitted": working(say.FITTED_THERE, (), INDEX(fitted.over(), worst), fitted.values[row], scale=fitted.scale),
    }
    is_worst = is_bad & (place.values == row + 1)
    is_clear = (missed > clear.value) & (not is_bad)
    return [
        Notice(
            remark=for_classes(classes, say.BAD_FIT),
            when=AND(badly > 0, place.eq(worst)),
            holds=is_worst,
            over=classes,
            figures=figures,
            at=at,
        ),
        Notice(for_classes(classes, say.POOR_FIT), AND(badly.eq(0), miss > clear), is_clear, classes, at=at),
    ]
