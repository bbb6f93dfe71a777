"""Compute yield per recruit, and find the F at which a falling curve meets a target.

Throughout, `f` is the F of the most-fished age.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from workbook_engine.arrays import Flags, Floats
from workbook_engine.fishery.at_age.numerics import Schedule

CURVE = np.arange(41) / 20
GRID = np.concatenate([CURVE, [2.5, 3, 4, 5, 7, 10]])  # a point is sought further than the curve is drawn
HALVINGS = 26
DECIMALS = 12  # to which a gap is rounded, so that a point that lies on the grid has one side in every program
_COMPLEX_STEP = 1e-30


def yields(life: Schedule, f: ArrayLike, *, baranov: bool) -> NDArray[Any]:
    """Return the yield of one recruit at each age, by Baranov's equation or by Pope's."""
    fishing = life.fishing(f)
    if baranov:
        z = np.where(life.used, fishing + life.m, 1)
        caught = -fishing / z * np.expm1(-z)
    else:
        caught = -np.expm1(-fishing) * np.exp(-life.m / 2)
    return np.asarray(life.survivors(f) * life.weight * caught)


def slopes(life: Schedule, f: ArrayLike, *, baranov: bool) -> Floats:
    """Return the slope of `yields` in f. A complex step loses no digits, and needs none of the sheet's algebra."""
    stepped = yields(life, np.asarray(f) + _COMPLEX_STEP * 1j, baranov=baranov)
    return np.asarray(stepped.imag / _COMPLEX_STEP)


def is_below(values: ArrayLike, target: float, size: float) -> Flags:
    """Tell which values are below `target` by more than the rounding error of numbers of this `size`."""
    return np.round((np.asarray(values) - target) / size, DECIMALS) < 0


@dataclass(frozen=True)
class Halving:
    """A halving holds the bracket before each step. It is 0 throughout where the curve does not meet the target."""

    low: Floats
    high: Floats

    @property
    def middle(self) -> Floats:
        return (self.low + self.high) / 2


def halve(is_past: Callable[[float], bool], row: int) -> Halving:
    """Narrow down a reference point by bisection, and return the bracket of F before every step.

    `row` is the first row of `GRID` that is past the point, so the search starts between it and the row before. A `row`
    of 0 means that no point was found. The number of steps is fixed, because the sheet has a row for each.
    """
    lows = np.zeros(HALVINGS)
    highs = np.zeros(HALVINGS)
    if row == 0:
        return Halving(low=lows, high=highs)
    low = GRID[row - 1]
    high = GRID[row]
    for step in range(HALVINGS):
        lows[step] = low
        highs[step] = high
        middle = (low + high) / 2
        if is_past(middle):
            high = middle
        else:
            low = middle
    return Halving(low=lows, high=highs)
