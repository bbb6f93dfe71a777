"""This module computes the von Bertalanffy growth curve in NumPy."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats


@dataclass(frozen=True)
class GrowthCurve:
    """The curve is L = Linf (1 - exp(-K (t - t0))), with lengths in cm and ages in years."""

    linf: float
    k: float
    t0: float

    def length(self, age: Floats) -> Floats:
        """Return the length at each age, which is negative before t0."""
        return -self.linf * np.expm1(-self.k * (age - self.t0))

    def age(self, length: Floats) -> Floats:
        """Return the age at which each length is reached, which is infinite at Linf and above."""
        reachable = length < self.linf
        safe_length = np.where(reachable, length, 0)  # the others have no logarithm
        age = self.t0 - np.log1p(-safe_length / self.linf) / self.k
        return np.where(reachable, age, np.inf)
