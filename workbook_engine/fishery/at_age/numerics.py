"""Follow one recruit's life under constant rates at age."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from workbook_engine.arrays import Flags, Floats, divide


@dataclass(frozen=True)
class Schedule:
    """A schedule has a row for each age. All is 0 in a row that is not `used`. `plus` marks a plus group."""

    f: Floats
    m: Floats
    weight: Floats
    maturity: Floats
    used: Flags
    plus: Flags

    @property
    def selectivity(self) -> Floats:
        """Return F at age as a share of its largest value."""
        return divide(self.f, self.f.max())

    def fishing(self, f: ArrayLike) -> NDArray[Any]:
        """Return F at age, along a last axis, where `f` is that of the most-fished age. It may be complex."""
        return np.multiply.outer(np.asarray(f), self.selectivity)

    def survivors(self, f: ArrayLike) -> NDArray[Any]:
        """Return the survivors of one recruit at the start of each age. A plus group has those of all its ages."""
        survival = np.exp(-self.fishing(f) - self.m)
        alive = np.ones_like(survival)
        alive[..., 1:] = np.cumprod(survival[..., :-1], axis=-1)
        return np.asarray(self.used * alive / (1 - self.plus * survival))

    def spawners(self, f: ArrayLike) -> Floats:
        """Return the spawning weight per recruit, by age."""
        return np.asarray(self.survivors(f) * self.weight * self.maturity)
