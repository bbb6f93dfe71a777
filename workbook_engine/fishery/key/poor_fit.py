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
    clear = constant(say.MISS_SHARE, 0.02)
    bad = constant(say.BAD_MISS_SHARE, 0.05)
    bad_in_all = constant(say.BAD_TOTAL_SHARE, 0.25)
    is_bad = miss.values.max() > bad.value or miss.values.sum() > bad_in_all.value
    badly = working(say.FITS_BADLY, (), flag(OR(MAX(miss.over()) > bad, miss.total() > bad_in_all)), is_bad)

    row = int(miss.values.argmax())
    worst = working(say.WORST_ROW, (), MATCH(MAX(miss.over()), miss.over(), 0), row + 1)
    fish = working(say.TO_FIT, (classes,), counted, in_numpy)
    place = constant(say.PLACE, np.arange(1, classes.size + 1), (classes,))
    figures = {
        "counted": working(say.COUNTED_THERE, (), INDEX(fish.over(), worst), in_numpy[row]),
        "fitted": working(say.FITTED_THERE, (), INDEX(fitted.over(), worst), fitted.values[row], scale=fitted.scale),
    }
    return [
        Notice(
            remark=for_classes(classes, say.BAD_FIT),
            when=AND(badly > 0, place.eq(worst)),
            holds=is_bad & (place.values == row + 1),
            over=classes,
            figures=figures,
            at=at,
        ),
        Notice(
            remark=for_classes(classes, say.POOR_FIT),
            when=AND(badly.eq(0), miss > clear),
            holds=(miss.values > clear.value) & (not is_bad),
            over=classes,
            at=at,
        ),
    ]


def _miss_beyond_chance(counted: Expr, in_numpy: Floats, fitted: Block, total: Block) -> Block:
    """Return each class's miss as a share of all the fish, or 0 where a Poisson count could miss by as much."""
    errors = constant(say.MISS_ERRORS, 3)
    gap = ABS(counted - fitted)
    formula = IF(gap > errors * SQRT(ABS(fitted)), ROUND(ratio(gap, total), _DECIMALS), 0)

    missed = np.abs(in_numpy - fitted.values)
    is_beyond_chance = missed > errors.value * np.sqrt(np.abs(fitted.values))
    expected = np.round(divide(missed * is_beyond_chance, total.value), _DECIMALS)
    return working(say.BEYOND_CHANCE, fitted.axes, formula, expected, scale=_ROUNDED_SCALE)
