"""Yamanaka's equation 24 gives the number of fish to age, drawn at random, for a share to have a given CV."""

import numpy as np

from workbook_engine.arrays import Floats

ROUNDING = 1e-12  # 100.00000000000001 fish are 100


def exact_size(share: Floats, cv: Floats, population: float = np.inf, design_effect: float = 1.0) -> Floats:
    """Return the unrounded sizes, as shares by CVs.

    The equation is linear in 1 / n. If an endless population needs n0 fish, then 1 / n = 1 / n0 + (1 - 1 / n0) / N.
    """
    one_over_endless = np.outer(share / (1 - share), cv**2) / design_effect
    return 1 / (one_over_endless + (1 - one_over_endless) / population)


def whole_fish(size: Floats) -> Floats:
    """Round a sample size up, but not for an excess that is only rounding error."""
    return np.ceil(size * (1 - ROUNDING))


def standard_error(share: Floats, size: float, population: float = np.inf, design_effect: float = 1.0) -> Floats:
    """Return the standard error of a share among `size` fish, drawn without replacement."""
    if np.isinf(population):
        unsampled = 1.0
    else:
        unsampled = max(population - size, 0) / (population - 1)
    return np.sqrt(design_effect * unsampled * share * (1 - share) / size)
