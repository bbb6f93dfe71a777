"""The von Bertalanffy curve."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats


@dataclass(frozen=True)
class GrowthCurve:
    linf: float
    k: float
    t0: float

    def length(self, age: Floats) -> Floats:
        return -self.linf * np.expm1(-self.k * (age - self.t0))

    def age(self, length: Floats) -> Floats:
        """Infinite at Linf and above."""
        reachable = length < self.linf
        return np.where(reachable, self.t0 - np.log1p(-np.where(reachable, length, 0) / self.linf) / self.k, np.inf)
