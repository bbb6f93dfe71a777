"""Where the iteration is heading: the maximum-likelihood numbers at age, and how far the classes decide them."""

from collections.abc import Callable

import numpy as np

from workbook_engine.arrays import Floats
from workbook_engine.methods.iterate.numerics_limit import likelihood_limit

_BOOTSTRAP_QUANTILES = (0.025, 0.975)


def bootstrap_interval(
    landed: Floats, draw_key: Callable[[np.random.Generator], Floats], sampled: int, samples: int, seed: int
) -> tuple[Floats, Floats]:
    """95% limits that hold both sampling error and ties: a low quantile of `low` and a high one of `high`."""
    random = np.random.default_rng(seed)
    total = landed.sum()
    lows, highs = [], []
    for _ in range(samples):
        limit = likelihood_limit(random.multinomial(sampled, landed / total).astype(float), draw_key(random))
        scale = total / (limit.converged.sum() or 1)
        lows.append(limit.low * scale)
        highs.append(limit.high * scale)
    return np.quantile(lows, _BOOTSTRAP_QUANTILES[0], axis=0), np.quantile(highs, _BOOTSTRAP_QUANTILES[1], axis=0)
