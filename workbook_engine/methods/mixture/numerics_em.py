"""This is Hasselblad's EM for a mixture of normals, with every fish at the midpoint of its class."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats, divide

# Added to every density, so that a fish far from all ages is still shared among them.
DENSITY_FLOOR = 1e-250
VANISHED_SHARE = 1e-9


@dataclass(frozen=True)
class Components:
    """These are the normal curve of each age and its share of the fish. An age without fish has share 0."""

    share: Floats
    mean: Floats
    sd: Floats

    def spread_over(self, used: Flags) -> "Components":
        """Return these curves in the places that `used` flags, with zeros for the spare ages between."""
        spread = np.zeros((3, len(used)))
        spread[:, used] = self.share, self.mean, self.sd
        return Components(*spread)


@dataclass(frozen=True)
class Floors:
    """These are the least SD and CV that a fitted curve may have.

    Without them a curve could shrink onto one class, and the likelihood would grow without limit.
    """

    sd: float
    cv: float


@dataclass(frozen=True)
class Step:
    """This holds every figure of one iteration, so that each cell of its sheet can be checked."""

    density: Floats  # classes by ages, weighted by the shares
    fish: Floats  # classes by ages
    centre: Floats  # the mean and variance of each age's fish
    variance: Floats
    common: float  # the SD or CV that all ages have; 0 where SDs are free
    after: Components


def floors(lower: Floats, upper: Floats) -> Floors:
    """Return the SD of fish spread evenly over the narrowest class, and that SD as a CV of the longest fish."""
    if not len(lower):
        return Floors(0.0, 0.0)
    sd = float((upper - lower).min() / np.sqrt(12))
    return Floors(sd, float(divide(sd, upper.max())))


def em_step(midpoints: Floats, counts: Floats, before: Components, sd_rule: str, least_spread: Floors) -> Step:
    """Share each class's fish among the ages, then fit each age's curve to its fish. `sd_rule` is free, equal or cv."""
    z = divide(midpoints[:, None] - before.mean, before.sd)
    density = before.share * (divide(np.exp(-0.5 * z * z), np.sqrt(2 * np.pi) * before.sd) + DENSITY_FLOOR)
    fish = counts[:, None] * divide(density, density.sum(axis=1, keepdims=True))
    share = divide(fish.sum(axis=0), counts.sum())
    alive = share > VANISHED_SHARE
    share = share * alive
    weights = divide(fish, fish.sum(axis=0)) * alive
    centre = np.sum(weights * midpoints[:, None], axis=0)
    variance = np.sum(weights * (midpoints[:, None] - centre) ** 2, axis=0)
    if sd_rule == "free":
        mean = centre
        common = 0.0
        sd = np.maximum(np.sqrt(variance), least_spread.sd)
    elif sd_rule == "equal":
        common = max(float(np.sqrt(share @ variance)), least_spread.sd)
        mean = centre
        sd = np.full(len(share), common)
    else:
        # No closed form gives the means and the CV at once, so each is maximised in turn.
        # At the old CV, the best mean is the positive root of CV² mean² + centre mean - second moment = 0.
        second_moment = variance + centre**2
        cv_before = divide(before.sd, before.mean)
        mean = divide(2 * second_moment, centre + np.sqrt(centre**2 + 4 * cv_before**2 * second_moment))
        deviations = divide(midpoints[:, None] - mean, mean)
        common = max(float(np.sqrt(np.sum(share * weights * deviations**2))), least_spread.cv)
        sd = common * mean
    return Step(
        density=density,
        fish=fish,
        centre=centre,
        variance=variance,
        common=common,
        after=Components(share, mean, sd * alive),
    )
