"""These notices tell of a poor fit, for any method that fits ages to classes."""

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.book import Block, Expr, constant, working
from workbook_engine.book.functions import ABS, AND, IF, INDEX, MATCH, MAX, OR, ROUND, SQRT, flag, ratio
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as say
from workbook_engine.frame.notice import Notice

_DECIMALS = 6  # misses are rounded, so that the sheet and NumPy settle ties alike
_ROUNDED_SCALE = 1e4  # which leaves them this much more tolerance


def fit_notices(counted: Expr, in_numpy: Floats, fitted: Block, total: Block, at: Block) -> list[Notice]:
    """Return the notices for classes whose fitted fish differ from the counted ones by more than chance.

    A bad fit gives a caution that names the worst class. Otherwise a note names each clear miss. `counted` is the
    formula for the fish in each class, and `in_numpy` has its values.
    """
    (classes,) = fitted.axes
    miss = _miss_beyond_chance(counted, in_numpy, fitted, total)
    clear_miss = constant(say.MISS_SHARE, 0.02)
    bad_miss = constant(say.BAD_MISS_SHARE, 0.05)
    bad_in_all = constant(say.BAD_TOTAL_SHARE, 0.25)
    is_bad = miss.values.max() > bad_miss.value or miss.values.sum() > bad_in_all.value
    fits_badly = working(say.FITS_BADLY, (), flag(OR(MAX(miss.over()) > bad_miss, miss.total() > bad_in_all)), is_bad)

    expected_worst_index = int(miss.values.argmax())
    worst_row = working(say.WORST_ROW, (), MATCH(MAX(miss.over()), miss.over(), 0), expected_worst_index + 1)
    fish = working(say.TO_FIT, (classes,), counted, in_numpy)
    place = constant(say.PLACE, np.arange(1, classes.size + 1), (classes,))
    expected_fitted = fitted.values[expected_worst_index]
    figures = {
        "counted": working(say.COUNTED_THERE, (), INDEX(fish.over(), worst_row), in_numpy[expected_worst_index]),
        "fitted": working(say.FITTED_THERE, (), INDEX(fitted.over(), worst_row), expected_fitted, scale=fitted.scale),
    }
    return [
        Notice(
            remark=for_classes(classes, say.BAD_FIT),
            when=AND(fits_badly > 0, place.eq(worst_row)),
            holds=is_bad & (place.values == expected_worst_index + 1),
            over=classes,
            figures=figures,
            at=at,
        ),
        Notice(
            remark=for_classes(classes, say.POOR_FIT),
            when=AND(fits_badly.eq(0), miss > clear_miss),
            holds=(miss.values > clear_miss.value) & (not is_bad),
            over=classes,
            at=at,
        ),
    ]


def _miss_beyond_chance(counted: Expr, expected_counted: Floats, fitted: Block, total: Block) -> Block:
    """Return each class's miss as a share of all the fish, or 0 where a Poisson count could miss by as much."""
    standard_errors = constant(say.MISS_ERRORS, 3)
    gap = ABS(counted - fitted)
    formula = IF(gap > standard_errors * SQRT(ABS(fitted)), ROUND(ratio(gap, total), _DECIMALS), 0)

    expected_gap = np.abs(expected_counted - fitted.values)
    is_beyond_chance = expected_gap > standard_errors.value * np.sqrt(np.abs(fitted.values))
    expected = np.round(divide(expected_gap * is_beyond_chance, total.value), _DECIMALS)
    return working(say.BEYOND_CHANCE, fitted.axes, formula, expected, scale=_ROUNDED_SCALE)
