"""Errors of the unconstrained least-squares shares: from the length composition, and from the means and SDs."""

from collections.abc import Sequence

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.fishery.share_interval.numerics import Z_95
from workbook_engine.methods.least_squares.numerics import Fit
from workbook_engine.methods.least_squares.numerics_errors import Errors, Slope, influence, key_effect


def share_errors(fit: Fit, slopes: Sequence[Slope] = (), count_se: float = np.nan, sampled: float = np.nan) -> Errors:
    """`sampled` is the fish really measured, where the counts were raised."""
    equations, is_given = fit.equations, not np.isnan(count_se)
    freedom = np.sum(equations.key.sum(axis=1) > 0) - fit.separable.sum()
    if not is_given and freedom > 0:
        count_se = float(np.sqrt(equations.weight @ fit.residuals**2 / freedom))
    counts = count_se * np.sqrt(np.diag(fit.inverse))
    spread = equations.composition @ (influence(fit) - fit.unconstrained) ** 2
    sampling = np.sqrt(divide(spread, sampled if sampled > 0 else equations.assigned.sum()))
    key = np.sqrt(sum(((key_effect(fit, slope) ** 2).sum(axis=1) for slope in slopes), np.zeros(len(counts))))
    error = np.hypot(counts if is_given else sampling, key)
    centre = np.clip(fit.unconstrained, 0, 1)  # or a share far below 0 would get an interval of no width
    low = np.clip(centre - Z_95 * error, 0, fit.share)
    high = np.clip(centre + Z_95 * error, fit.share, 1)
    return Errors(count_se, counts, sampling, key, error, low, high)
