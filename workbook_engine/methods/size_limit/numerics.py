"""This module computes Yamanaka's yield after a minimum size is raised, and the error of its gain."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammainc

from workbook_engine.arrays import Floats

_POWERS = np.arange(4)
_MOMENT_FACTORS = np.array([1, 3, 6, 6])  # 3! / (3 - power)!


def weight_within(decay: float, start: ArrayLike, width: ArrayLike = np.inf) -> Floats:
    """Integrate l^3 exp(-decay (l - start)) over `width` from `start`, as a sum of incomplete gamma functions."""
    begins = np.asarray(start, dtype=float)[..., None]
    widths = np.asarray(width, dtype=float)[..., None]
    terms = _MOMENT_FACTORS * begins ** (3 - _POWERS) / decay ** (_POWERS + 1.0)
    return np.asarray((terms * gammainc(_POWERS + 1, decay * widths)).sum(axis=-1))


@dataclass(frozen=True)
class SizeLimit:
    """This is a stock whose numbers fall exponentially with length, and a limit that spares it for some years.

    Yields are in units in which there is one fish a centimetre at the new limit, weighing its length cubed.
    """

    total_decay: float  # k, per cm: numbers fall with length as exp(-k l)
    fishing_decay: float  # f, the part of k due to fishing; the natural part is m = k - f
    growth: float  # g, in cm a year
    first_length: float  # l0, the length at first capture before the limit is raised
    years_protected: float  # r

    @property
    def rise(self) -> float:
        """Return the centimetres by which the limit is raised."""
        return self.years_protected * self.growth

    @property
    def limit(self) -> float:
        """Return the new minimum length."""
        return self.first_length + self.rise

    @property
    def gain(self) -> float:
        """Return P, the settled yield over the yield just after the limit."""
        return float(np.exp(self.fishing_decay * self.rise))

    @property
    def yield_before(self) -> float:
        """Return the yield under the old minimum length."""
        return float(np.exp(self.total_decay * self.rise) * weight_within(self.total_decay, self.first_length))

    @property
    def first_yield(self) -> float:
        """Return W_0, the yield just after the limit is raised."""
        return float(weight_within(self.total_decay, self.limit))

    def reaches(self, years: Floats) -> tuple[Floats, Floats]:
        """Return two distances past the new limit, in cm, at each of `years` since it was raised.

        Fish up to the first were protected for the full period. Those up to the second were protected for part of it.
        """
        return np.maximum(years - self.years_protected, 0) * self.growth, years * self.growth

    def yields(self, years: Floats) -> Floats:
        """Return three rows that add up to W_i: from the fish spared throughout, in part, and never.

        A fish that was spared over d cm of its growth is exp(f d) times as common as it would have been. For the first
        row d is the whole `rise`, which gives P. For the second it falls with length to 0.
        """
        k = self.total_decay
        f = self.fishing_decay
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
        """Return what one standard error of k, of m and of g does to ln P = r g (k - m)."""
        return np.array([self.rise, -self.rise, self.years_protected * self.fishing_decay]) * errors

    def net_slopes(self) -> Floats:
        """Return the slopes of ln(settled yield / yield before) in k, m and g.

        That logarithm is ln T(new limit) - ln T(l0) - m r g, where T is `weight_within` from a length up. The slope of
        ln T in k is minus the mean distance past that length, and its slope in the length is the mean of 3 / l. Both
        are means by weight, taken here by Gauss-Laguerre quadrature.
        """
        nodes, weights = np.polynomial.laguerre.laggauss(3)  # exact for these polynomials
        distance = nodes / self.total_decay
        mean_distance_before = np.average(distance, weights=weights * (self.first_length + distance) ** 3)
        mean_distance_after = np.average(distance, weights=weights * (self.limit + distance) ** 3)
        slope_in_limit = np.average(3 / (self.limit + distance), weights=weights * (self.limit + distance) ** 3)
        natural_decay = self.total_decay - self.fishing_decay
        in_k = mean_distance_before - mean_distance_after
        in_m = -self.rise
        in_g = self.years_protected * (slope_in_limit - natural_decay)
        return np.array([in_k, in_m, in_g])


def correlation_matrix(rho_km: float, rho_kg: float, rho_mg: float) -> Floats:
    """Return the correlations of the errors of k, m and g, in that order."""
    return np.array([[1, rho_km, rho_kg], [rho_km, 1, rho_mg], [rho_kg, rho_mg, 1]])


def gain_variance(terms: Floats, correlations: Floats) -> float:
    """Return cv(P)^2 to first order, from each error's effect on ln P."""
    return float(terms @ correlations @ terms)
