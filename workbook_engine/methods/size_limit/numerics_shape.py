"""Section 3 of Yamanaka's paper sets an exponential length composition beside a sum of normal cohorts."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from workbook_engine.arrays import Flags, Floats
from workbook_engine.methods.size_limit.numerics import weight_within


@dataclass(frozen=True)
class Cohorts:
    """Cohort n has exp(-k g n) fish, around the length l0 + n g."""

    total_decay: float
    growth: float
    first_length: float

    def means(self, cohorts: int) -> Floats:
        """Return the mean length of each of the first `cohorts` cohorts."""
        return self.first_length + self.growth * np.arange(cohorts, dtype=float)

    def sizes(self, cohorts: int) -> Floats:
        """Return the fish in each of the first `cohorts` cohorts, as a share of the first."""
        return self.exponential(self.means(cohorts))

    def exponential(self, lengths: Floats) -> Floats:
        """Return the exponential composition at these lengths, which is 1 at l0."""
        return np.exp(-self.total_decay * (lengths - self.first_length))

    def normals(self, lengths: ArrayLike, sd: ArrayLike, cohorts: int) -> Floats:
        """Return equation 10 on the exponential's scale, as fish in a year's growth. Lengths and SDs broadcast."""
        spread = np.asarray(sd, dtype=float)
        z = (np.asarray(lengths)[..., None] - self.means(cohorts)) / spread[..., None]
        return np.exp(-(z**2) / 2) @ self.sizes(cohorts) * self.growth / (spread * np.sqrt(2 * np.pi))

    def exponential_above(self, lengths: Floats) -> tuple[Floats, Floats]:
        """Return the fish above each length under the exponential, and their weight."""
        density = self.exponential(lengths) / self.growth
        return density / self.total_decay, density * weight_within(self.total_decay, lengths)

    def normals_above(self, lengths: Floats, sd: float, cohorts: int) -> tuple[Floats, Floats]:
        """Return the fish above each length and their weight (equations 16 and 17), as cohorts by lengths."""
        means = self.means(cohorts)[:, None]
        sizes = self.sizes(cohorts)[:, None]
        z = (lengths - means) / sd
        edge = sd * np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)
        # Each moment of a truncated normal follows from the two before it. Weight is the third moment.
        moments = [np.zeros(z.shape), ndtr(-z)]
        for power in range(3):
            moments.append(means * moments[-1] + power * sd**2 * moments[-2] + lengths**power * edge)
        _, share_above, _, _, cubed_length = moments
        return sizes * share_above, sizes * cubed_length

    def older_than(self, cohorts: int, sd: float) -> tuple[float, float]:
        """Return the fish from cohort number `cohorts` on, and their weight.

        The number of cohorts by which such a fish is past the first of them is geometric, with mean `odds`. That gives
        the first three cumulants of length, and from them its mean cube, which is the weight of a fish.
        """
        first_mean = self.first_length + self.growth * cohorts
        odds = 1 / np.expm1(self.total_decay * self.growth)
        mean = first_mean + self.growth * odds
        variance = self.growth**2 * odds * (1 + odds) + sd**2
        third_cumulant = self.growth**3 * odds * (1 + odds) * (1 + 2 * odds)
        fish = float(self.exponential(np.array(first_mean)) * (1 + odds))
        return fish, fish * (mean**3 + 3 * mean * variance + third_cumulant)


def peaks(curve: Floats) -> Flags:
    """Flag the points at which a curve stops rising.

    The first point counts if the curve falls from it. The last never does, since it may be rising still.
    """
    rises = np.diff(curve, prepend=-np.inf, append=np.inf) > 0
    return rises[:-1] & ~rises[1:]


def lowest_point(trials: Floats, misfits: Floats) -> float:
    """Return the vertex of the parabola through the best trial and its neighbours, or that trial if it is an end."""
    best = int(np.argmin(misfits))
    if not 0 < best < len(trials) - 1:
        return float(trials[best])
    near = slice(best - 1, best + 2)
    curvature, slope, _ = np.linalg.solve(np.vander(trials[near] - trials[best]), misfits[near])
    return float(trials[best] - slope / (2 * curvature))
