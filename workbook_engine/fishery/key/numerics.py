"""Work out the chance of each class at each age, where length at age is normal. Arrays are classes by ages."""

import numpy as np
from scipy.special import ndtr

from workbook_engine.arrays import Floats, divide

# A fish about eight SDs from every age belongs to none: it is reported, not given to the least unlikely.
NEGLIGIBLE_CHANCE = 1e-15
# An age with fewer fish has vanished. Dividing by less would magnify the digits that underflow destroys.
VANISHED = 1e-250


def tail_beyond(limit: Floats, mean: Floats, sd: Floats) -> Floats:
    """Return, by limit and age, the chance of a length beyond the limit, on the side away from the mean."""
    tail: Floats = ndtr(-np.abs(limit[:, None] - mean) / sd)
    return tail


def class_chances(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> Floats:
    """Return the chance of a length between `lower` and `upper`. An open end is an infinite limit."""
    z_lower = (lower[:, None] - mean) / sd
    z_upper = (upper[:, None] - mean) / sd
    # Mirrored above the mean, where the difference of two numbers near 1 would lose the tail.
    return np.where(z_lower > 0, ndtr(-z_lower) - ndtr(-z_upper), ndtr(z_upper) - ndtr(z_lower))


def density_chances(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> Floats:
    """Return each class's width times the normal density at its midpoint, as the Sagami paper has it."""
    z = ((lower + upper)[:, None] / 2 - mean) / sd
    chances: Floats = (upper - lower)[:, None] * np.exp(-0.5 * z * z) / (sd * np.sqrt(2 * np.pi))
    return chances


def without_negligible(chances: Floats) -> Floats:
    """Return the chances with the negligible ones made 0."""
    return np.where(chances > NEGLIGIBLE_CHANCE, chances, 0.0)


def normalised(key: Floats) -> Floats:
    """Return the key with each age's chances adding up to 1. An age with none keeps its zeros."""
    return divide(key, key.sum(axis=0), above=VANISHED)
