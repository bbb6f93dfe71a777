"""Yamanaka's yield after a minimum size is raised, and the error of its gain."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.methods.size_limit.numerics import weight_within


@dataclass(frozen=True)
class SizeLimit:
    """Yields are in units in which there is one fish a centimetre at the new limit, weighing its length cubed."""

    total_decay: float  # k
    fishing_decay: float  # f
    growth: float  # g
    first_length: float  # l0
    years_protected: float  # r

    @property
    def rise(self) -> float:
        return self.years_protected * self.growth

    @property
    def limit(self) -> float:
        return self.first_length + self.rise

    @property
    def gain(self) -> float:
        """P: the settled yield over the yield just after the limit."""
        return float(np.exp(self.fishing_decay * self.rise))

    @property
    def yield_before(self) -> float:
        return float(np.exp(self.total_decay * self.rise) * weight_within(self.total_decay, self.first_length))

    @property
    def first_yield(self) -> float:
        """W_0."""
        return float(weight_within(self.total_decay, self.limit))

    def reaches(self, years: Floats) -> tuple[Floats, Floats]:
        """How far past the limit the fish have grown that were spared throughout, and those spared at all."""
        return np.maximum(years - self.years_protected, 0) * self.growth, years * self.growth

    def yields(self, years: Floats) -> Floats:
        """Three rows that add up to W_i: from the fish spared throughout, in part, and never."""
        k, f = self.total_decay, self.fishing_decay
        fully, partly = self.reaches(years)
        between = partly - fully
        return np.array(
            [
                self.gain * weight_within(k, self.limit, fully),
                np.exp(f * between - k * fully) * weight_within(k + f, self.limit + fully, between),
                np.exp(-k * partly) * weight_within(k, self.limit + partly),
            ]
        )

    def error_terms(self, errors: Floats) -> Floats:
        """What one standard error of k, of m and of g does to ln P = r g (k - m)."""
        return np.array([self.rise, -self.rise, self.years_protected * self.fishing_decay]) * errors
