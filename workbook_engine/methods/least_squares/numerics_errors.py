"""The unconstrained shares have errors from two sources: the length composition, and the means and SDs at age."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.key.numerics import class_chances, without_negligible
from workbook_engine.fishery.share_interval.numerics import Z_95
from workbook_engine.methods.least_squares.numerics import Fit, fit_shares, overlap, summed_equations


@dataclass(frozen=True)
class Slope:
    """This holds the derivatives of the key and the normal matrix in each age's mean length, or in its SD."""

    key: Floats  # classes by ages
    matrix: Floats  # row k, column j: through age j's distribution alone
    error: Floats  # the standard error of that mean or SD; 0 if it is taken as exact


@dataclass(frozen=True)
class Errors:
    """These are the standard errors of the shares by their source, and the 95% interval."""

    count_se: float  # the paper's epsilon; NaN if not given and the fit leaves no residuals to take it from
    counts: Floats  # equation 10
    sampling: Floats  # in its place: each class with the error that a random sample gives it
    key: Floats  # from the errors of the means and SDs
    used_for_interval: Floats  # `key` joined with `counts` if epsilon is given, and else with `sampling`
    low: Floats
    high: Floats

    @property
    def total(self) -> Floats:
        """Return the paper's standard error, which joins equation 10 and the error of the key."""
        return np.hypot(self.counts, self.key)


def density_at(limit: Floats, mean: Floats, sd: Floats) -> Floats:
    """Return each age's normal density at each class limit, as limits by ages."""
    z = (limit[:, None] - mean) / sd
    return np.exp(-0.5 * z * z) / (sd * np.sqrt(2 * np.pi))


def probability_slopes(lower: Floats, upper: Floats, mean: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """Return the slopes of each class's chance in the mean and in the SD. An open end is an infinite limit."""

    def standardised(limit: Floats) -> Floats:
        # The density is 0 at an open end, and infinity times 0 would be NaN.
        return np.where(np.isinf(limit)[:, None], 0, (limit[:, None] - mean) / sd)

    z_lower = standardised(lower)
    z_upper = standardised(upper)
    at_lower = density_at(lower, mean, sd)
    at_upper = density_at(upper, mean, sd)
    return at_lower - at_upper, z_lower * at_lower - z_upper * at_upper


def density_slopes(key: Floats, midpoint: Floats, mean: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """Return the slopes of a key made from densities, in the mean and in the SD."""
    z = (midpoint[:, None] - mean) / sd
    return np.where(key > 0, key * z / sd, 0), np.where(key > 0, key * (z * z - 1) / sd, 0)


def overlap_slopes(mean: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """Return equations 13-16: the slopes of the analytic matrix in the mean and the SD of the column's age."""
    matrix = overlap(mean, sd)
    variance = np.add.outer(sd**2, sd**2)
    apart = np.subtract.outer(mean, mean)
    by_mean = apart / variance
    by_sd = sd * (apart**2 - variance) / variance**2
    return np.where(matrix > 0, matrix * by_mean, 0), np.where(matrix > 0, matrix * by_sd, 0)


def parameter_errors(sd: Floats, aged: Floats) -> tuple[Floats, Floats]:
    """Return equation 11: the standard errors of a mean and an SD from `aged` fish, or 0 if under two."""
    known = (aged >= 2) & (sd > 0)
    size = np.where(known, aged, 2)
    return np.where(known, sd / np.sqrt(size), 0), np.where(known, sd / np.sqrt(2 * (size - 1)), 0)


def own_slope(fit: Fit, slope: Slope) -> Floats:
    """Return, for each age, the derivative of its normal equation (right side less left) at fixed shares.

    The derivative is in that age's own mean or SD, whichever `slope` is for. It leaves out the change through the
    matrix's column, which `key_effect` adds.
    """
    return (fit.equations.composition * fit.equations.weight) @ slope.key - fit.unconstrained @ slope.matrix


def key_effect(fit: Fit, slope: Slope) -> Floats:
    """Return, in row i and column j, the change in age i's share if age j's mean or SD is one error too high."""
    return fit.inverse @ (np.diag(own_slope(fit, slope)) - slope.matrix * fit.unconstrained) * slope.error


def influence(fit: Fit) -> Floats:
    """Return, as classes by ages, the shares that a sample would give if all its fish were in one class."""
    return fit.equations.design @ fit.inverse


def share_errors(fit: Fit, slopes: Sequence[Slope] = (), count_se: float = np.nan, sampled: float = np.nan) -> Errors:
    """Return the standard errors of the shares and their 95% interval.

    `count_se` is the paper's epsilon. If it is NaN, equation 10 takes it from the residuals, and the interval uses the
    error of random sampling. `sampled` is the number of fish really measured, where the counts were raised.
    `slopes` carry the errors of the means and SDs. Without them the key is taken as exact.
    """
    equations = fit.equations
    is_given = not np.isnan(count_se)
    degrees_of_freedom = np.sum(equations.key.sum(axis=1) > 0) - fit.separable.sum()
    if not is_given and degrees_of_freedom > 0:
        count_se = float(np.sqrt(equations.weight @ fit.residuals**2 / degrees_of_freedom))
    se_from_counts = count_se * np.sqrt(np.diag(fit.inverse))
    variance_per_fish = equations.composition @ (influence(fit) - fit.unconstrained) ** 2
    size = sampled if sampled > 0 else equations.assigned.sum()
    sampling = np.sqrt(divide(variance_per_fish, size))
    key_variance = np.zeros(len(se_from_counts))
    for slope in slopes:
        key_variance += (key_effect(fit, slope) ** 2).sum(axis=1)
    se_from_key = np.sqrt(key_variance)

    error = np.hypot(se_from_counts if is_given else sampling, se_from_key)
    centre = np.clip(fit.unconstrained, 0, 1)  # or a share far below 0 would get an interval of no width
    unseen = Z_95**2 / (size + Z_95**2)  # Wilson's limit for an age of which the sample has no fish
    low = np.clip(np.minimum(centre - Z_95 * error, 1 - unseen), 0, fit.share)
    high = np.clip(np.maximum(centre + Z_95 * error, unseen), fit.share, 1)
    return Errors(
        count_se=count_se,
        counts=se_from_counts,
        sampling=sampling,
        key=se_from_key,
        used_for_interval=error,
        low=low,
        high=high,
    )


def from_length_at_age(counts: Floats, edges: Floats, mean: Floats, sd: Floats, aged: Floats) -> tuple[Fit, Errors]:
    """Run the whole default method on arrays, for simulations.

    `edges` bound the classes. `aged` is 0 for an age whose mean and SD are taken as exact.
    """
    lower = np.append(-np.inf, edges[1:-1])
    upper = np.append(edges[1:-1], np.inf)
    key = without_negligible(class_chances(lower, upper, mean, sd))
    fit = fit_shares(summed_equations(counts, key))
    slopes_and_errors = zip(probability_slopes(lower, upper, mean, sd), parameter_errors(sd, aged), strict=True)
    return fit, share_errors(fit, [Slope(slope, key.T @ slope, error) for slope, error in slopes_and_errors])
