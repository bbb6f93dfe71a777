"""Yield per recruit, and the F at which a falling curve meets a target. `f` is that of the most-fished age."""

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
_STEP = 1e-30


def yields(life: Schedule, f: ArrayLike, *, baranov: bool) -> NDArray[Any]:
    """By age."""
    fishing = life.fishing(f)
    z = np.where(life.used, fishing + life.m, 1)
    if baranov:
        caught = -fishing / z * np.expm1(-z)
    else:
        caught = -np.expm1(-fishing) * np.exp(-life.m / 2)
    return np.asarray(life.survivors(f) * life.weight * caught)


def slopes(life: Schedule, f: ArrayLike, *, baranov: bool) -> Floats:
    """Of `yields` in f, by a complex step, which loses no digits and needs no algebra."""
    return np.asarray(yields(life, np.asarray(f) + _STEP * 1j, baranov=baranov).imag / _STEP)


def is_below(values: ArrayLike, target: float, size: float) -> Flags:
    return np.round((np.asarray(values) - target) / size, DECIMALS) < 0


@dataclass(frozen=True)
class Halving:
    """The bracket before each step. It is 0 throughout where the curve does not meet the target."""

    low: Floats
    high: Floats

    @property
    def middle(self) -> Floats:
        return (self.low + self.high) / 2


def halve(is_past: Callable[[float], bool], row: int) -> Halving:
    """From the grid's `row`, the first that is past the point, and the one before it."""
    brackets = [(GRID[row - 1], GRID[row]) if row else (0.0, 0.0)]
    while len(brackets) < HALVINGS:
        low, high = brackets[-1]
        middle = (low + high) / 2
        brackets.append((low, middle) if is_past(middle) else (middle, high))
    return Halving(*np.transpose(brackets))
