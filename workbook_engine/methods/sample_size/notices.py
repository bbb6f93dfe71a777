"""These notices catch slips in the targets and the sampling that stay within the cells' own limits."""

import numpy as np

from workbook_engine.book import Block, constant
from workbook_engine.book.functions import AND, COUNT, COUNTIF, ISNUMBER, MIN, OR, ROUND, or_zero
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.methods.sample_size import words as say

_DECIMALS = 9  # so that rounding error decides no comparison


def slip_notices(share: Block, cv: Block, population: Block, effect: Block) -> list[Notice]:
    """Report targets and sampling that are allowed but unlikely to be meant, such as a CV in the wrong unit."""
    roughest_cv = constant(say.ROUGHEST_CV, 0.3)
    most_fish = constant(say.MOST_FISH, 20_000)
    least_effect = constant(say.LEAST_EFFECT, 0.3)
    most_effect = constant(say.MOST_EFFECT, 20)
    least_population = constant(say.LEAST_POPULATION, 500)
    # This is (1 - share) / (share cv^2) > most, rearranged so that an empty cell causes no division by 0.
    too_many = AND(
        ISNUMBER(share),
        COUNT(cv.over()) > 0,
        ROUND(or_zero(share) * (1 + most_fish * MIN(cv.over()) ** 2), _DECIMALS) < 1,
    )
    are_too_many = np.round(share.values * (1 + most_fish.value * np.fmin.reduce(cv.values) ** 2), _DECIMALS) < 1
    odd = OR(effect < least_effect, effect > most_effect)
    is_odd = not least_effect.value <= effect.value <= most_effect.value
    small = AND(ISNUMBER(population), population < least_population)
    is_small = population.value < least_population.value
    return [
        Notice(say.ROUGH_CV, or_zero(cv) > roughest_cv, cv.values > roughest_cv.value, cv.axes[0], at=cv),
        Notice(
            remark=say.HUGE_SAMPLE,
            when=too_many,
            holds=are_too_many,
            over=share.axes[0],
            figures={"fish": most_fish},
            at=share,
        ),
        Notice(say.ODD_EFFECT, odd, is_odd, figures={"effect": effect}),
        Notice(say.SMALL_POPULATION, small, is_small, figures={"fish": population}),
        _repeated(say.REPEATED_SHARE, share),
        _repeated(say.REPEATED_CV, cv),
    ]


def _repeated(remark: Remark, targets: Block) -> Notice:
    """Name the targets that an earlier row already has."""
    (axis,) = targets.axes
    holds = [(targets.values[:row] == target).any() for row, target in enumerate(targets.values)]
    return Notice(remark, AND(ISNUMBER(targets), COUNTIF(targets.so_far(axis), targets) > 1), holds, axis, at=targets)
