"""Draw keys as another sample of aged fish might have given them. An age with no sample size is taken as exact."""

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.fishery.key.numerics import normalised


def draw_typed_key(random: np.random.Generator, key: Floats, aged: Floats) -> Floats:
    """Return the key that `aged` fish of each age would give, drawn from `key`."""
    drawn = normalised(key)
    for age in np.flatnonzero((aged >= 1) & drawn.any(axis=0)):
        fish = round(aged[age])
        drawn[:, age] = random.multinomial(fish, drawn[:, age]) / fish
    return drawn


def draw_length_at_age(random: np.random.Generator, mean: Floats, sd: Floats, aged: Floats) -> tuple[Floats, Floats]:
    """Return the mean and SD that `aged` fish of each age would give. An SD takes two fish or more.

    For n normal lengths, the mean is normal with the standard error SD / sqrt(n), and the variance is SD^2 times a
    chi-square on n - 1 degrees of freedom, over n - 1.
    """
    has_sample_size = aged >= 2
    size = np.where(has_sample_size, aged, 2.0)
    drawn_mean = mean + sd / np.sqrt(size) * random.standard_normal(len(mean))
    drawn_sd = sd * np.sqrt(random.chisquare(size - 1) / (size - 1))
    return np.where(has_sample_size, drawn_mean, mean), np.where(has_sample_size, drawn_sd, sd)
