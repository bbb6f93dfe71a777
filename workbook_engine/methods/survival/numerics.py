"""Shin's method finds the survival rate from the mean age of a length composition."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import gammainc

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.fishery.growth_curve.numerics import GrowthCurve

TIE = 1e-9  # classes within this share of the commonest tie with it, and the first of them is the mode


def moving_average(counts: Floats) -> Floats:
    """Return the mean of each class and its two neighbours. The end classes have none, and get 0."""
    smoothed = np.zeros(len(counts))
    smoothed[1:-1] = (counts[:-2] + counts[1:-1] + counts[2:]) / 3
    return smoothed


def ages_on_line(lengths: Floats, curve: GrowthCurve, below_age: float) -> Floats:
    """Return equation 6: ages on the line from the origin to the curve at `below_age`, and NaN for longer fish."""
    meeting = curve.length(np.array(below_age))
    return np.where(lengths < meeting, divide(below_age * lengths, meeting), np.nan)


def modal_classes(fish: Floats) -> Flags:
    """Flag the commonest class and any that tie with it."""
    return (fish > 0) & (fish >= fish.max() * (1 - TIE))


@dataclass(frozen=True)
class MeanAge:
    """This holds Shin's mean age and the figures around it.

    The arrays of three start from the class before the mode, the mode, and the class after.
    """

    fish: Floats  # N, the fish from each start upward
    means: Floats  # U, their mean age
    weights: Floats  # of each U in U-bar
    mean: float  # U-bar
    recruitment_age: float  # a
    entry_age: float  # where the modal class begins
    sd: float  # S, of the ages from the mode upward

    @property
    def years_in_catch(self) -> float:
        """Return U-bar - a, which equation 3 takes for 1 / Z."""
        return self.mean - self.recruitment_age


def mean_age(fish: Floats, ages: Floats, mode: int, *, cut_off: bool) -> MeanAge:
    """Return the mean age of the recruited fish and the age of recruitment. There must be fish above the mode.

    `mode` is the index of the modal class. The mean is averaged over three starting classes: the one before the mode,
    the mode, and the one after. `cut_off` means that the mode is the first class. Then only the mode is used, since the
    later start alone would bias the mean upwards, and recruitment is put where the modal class begins.

    Without `cut_off`, recruitment is at the age that the modal class would need for the fish from it upward to have
    the averaged mean.
    """
    starts = max(mode - 1, 0), mode, mode + 1
    totals = np.array([fish[start:].sum() for start in starts])
    means = np.array([np.average(ages[start:], weights=fish[start:]) for start in starts])
    if cut_off:
        weights = totals * [0, 1, 0]
        neighbouring_ages = ages[mode : mode + 2]
    else:
        weights = totals
        neighbouring_ages = ages[mode - 1 : mode + 1]
    mean = float(np.average(means, weights=weights))
    entry_age = ages[mode] - np.diff(neighbouring_ages).item() / 2
    if cut_off:
        recruitment = entry_age
    else:
        recruitment = ages[mode] + (mean - means[1]) * totals[1] / fish[mode]
    sd = np.sqrt(np.average((ages[mode:] - mean) ** 2, weights=fish[mode:]))
    return MeanAge(
        fish=totals, means=means, weights=weights, mean=mean, recruitment_age=recruitment, entry_age=entry_age, sd=sd
    )


def survival_limits(years_in_catch: float, margin: float) -> tuple[float, float]:
    """Return the survival rate exp(-1 / years) at `margin` either side. The lower limit stops at 0."""
    shortest = years_in_catch - margin
    longest = years_in_catch + margin
    low = float(np.exp(-1 / shortest)) if shortest > 0 else 0.0
    high = float(np.exp(-1 / longest))
    return low, high


def moments_until(z: float, span: float) -> tuple[float, float]:
    """Return the mean and variance of the years since recruitment, if no fish lives past `span` such years.

    These are the moments of an exponential that is cut off at `span`, as ratios of incomplete gamma functions.
    """
    share_within_span, first_moment_part, second_moment_part = gammainc([1, 2, 3], z * span)
    mean = first_moment_part / share_within_span / z
    return float(mean), float(2 * second_moment_part / share_within_span / z**2 - mean**2)


def finite_z(years_in_catch: float, span: float) -> float:
    """Return the Z of Shin's equation 1, in which no fish lives more than `span` years past recruitment.

    `years_in_catch` is the mean age less the age of recruitment. There is a solution only if it is under half of
    `span`, which is the mean when no fish die earlier.
    """
    z_of_endless_life = 1 / years_in_catch

    def excess(z: float) -> float:
        """Return how far the mean years in the catch at this Z are above those observed."""
        return moments_until(z, span)[0] - years_in_catch

    # The tolerances ask for every digit, since this root checks the last of the sheet's Newton steps.
    return float(brentq(excess, z_of_endless_life * 1e-9, z_of_endless_life * 2, xtol=1e-300, rtol=1e-15))


def newton_path(years_in_catch: float, span: float, steps: int) -> Floats:
    """Return Z, mean and variance at each of Newton's steps. They work on 1 / mean, which is nearly linear in Z."""
    z = 1 / years_in_catch
    path = []
    for _ in range(steps):
        mean, variance = moments_until(z, span)
        path.append((z, mean, variance))
        z -= (1 / mean - 1 / years_in_catch) / (variance / mean**2)
    return np.array(path)
