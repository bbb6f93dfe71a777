"""This module runs the analysis to its end, for the smallest start and for SSC against start and M (4-4, 4-5)."""

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.optimize import brentq, least_squares

from workbook_engine.arrays import Floats, only_where
from workbook_engine.methods.multi_cohort.numerics import ROUNDING, Estimates, Fishery, settled

MOST_ITERATIONS = 10_000
_WIDENING = 4  # the factor by which a start that fails is raised, until one works
_MOST_WIDENINGS = 8
_LEAST_DEPLETION = 1e-3  # of the hardest-fished class: below it, a fit is running off to an infinite stock
_MOST_FITTING_STEPS = 200
_HOPELESS = -0.5  # a margin from which a trial start is given up


def converge(fishery: Fishery, start: float, tolerance: float) -> tuple[Estimates, int]:
    """Iterate from `start` recruits until they settle or a stock is negative. Return the estimates and count.

    Tanaka's update can be too slow to settle within `MOST_ITERATIONS`. Its limit is then found directly, by an
    optimiser.
    """
    estimates = fishery.start(start)
    for done in range(MOST_ITERATIONS):
        if fishery.short(estimates.recruits).any():
            return estimates, done
        step = fishery.step(estimates)
        estimates = step.estimates
        if settled(step, tolerance):
            return estimates, done + 1
    if fishery.exact:
        estimates = _least_squares_limit(fishery, estimates)
    return estimates, MOST_ITERATIONS


def _least_squares_limit(fishery: Fishery, near: Estimates) -> Estimates:
    """Return the estimates with the least sum of squared catch residuals (SSC), optimised from `near`.

    Tanaka's update approaches the same point, but very slowly. If the optimum is running off to an infinite stock, of
    which the catches take almost nothing, `near` is returned unchanged.
    """
    has_recruits = near.recruits > 0
    free = [has_recruits, near.q > 0, (near.effort > 0) & (fishery.effort is None)]
    splits = np.cumsum([is_free.sum() for is_free in free])

    def moved(log_factors: Floats) -> Estimates:
        """Return `near` with each free unknown multiplied by its factor, which keeps it positive."""
        estimates = Estimates(*(values.copy() for values in near))
        for values, is_free, logs in zip(estimates, free, np.split(log_factors, splits[:-1]), strict=True):
            values[is_free] *= np.exp(logs)
        return estimates

    def misfit(log_factors: Floats) -> Floats:
        """Return the residuals of the fitted catches, scaled to about 1 for the optimiser's tolerances."""
        return (fishery.fitted(moved(log_factors)) - fishery.catch)[fishery.counted] / fishery.catch.max()

    # Only the recruits, which come first, have a bound: they may not fall below what their catches use up.
    lowest = np.full(splits[-1], -np.inf)
    lowest[: splits[0]] = np.log(fishery.least[has_recruits] / near.recruits[has_recruits]).clip(max=0)
    precise = {"ftol": 1e-14, "xtol": 1e-14, "gtol": 1e-14, "max_nfev": _MOST_FITTING_STEPS}
    limit = moved(least_squares(misfit, np.zeros(splits[-1]), "3-point", (lowest, np.inf), **precise).x)
    depletion = (fishery.least[has_recruits] / limit.recruits[has_recruits]).max()
    if depletion > _LEAST_DEPLETION:
        return limit
    return near


def smallest_start(fishery: Fishery, tolerance: float, beyond: int = 0) -> float:
    """Return the fewest whole starting recruits from which no stock goes negative, or NaN if none is found.

    `beyond` is the number of iterations that the sheets will run after convergence, which must stay sound too. Tanaka's
    update never makes a stock negative, so it needs only enough to cover the catches.

    With the paper's update, the start is raised until one works, and Brent's method then finds where `_margin` is 0.
    """
    margin = cache(lambda start: _margin(fishery, start, tolerance, beyond))
    low = float(math.ceil(fishery.least.max() * (1 - ROUNDING)))
    if fishery.exact or margin(low) >= 0:
        return low
    for _ in range(_MOST_WIDENINGS):
        high = low * _WIDENING
        if margin(high) >= 0:
            # The root is known only to within half a fish, so try the whole numbers around it.
            edge = math.floor(brentq(margin, low, high, xtol=0.5, disp=False))
            for start in range(edge, edge + 3):
                if margin(float(start)) >= 0:
                    return float(start)
            return high
        low = high
    return math.nan


def _margin(fishery: Fishery, start: float, tolerance: float, beyond: int) -> float:
    """Return the smallest relative surplus of recruits over those that the catches need, in any iteration.

    It is negative if `start` leads to a negative stock. The iterations go on past that point, down to `_HOPELESS`, so
    that the result is continuous where `smallest_start` looks for its root.
    """
    caught = fishery.least > 0
    least = fishery.least[caught] * (1 - ROUNDING)
    estimates = fishery.start(start)
    margin = start / least.max() - 1
    iterations_left = MOST_ITERATIONS + beyond
    while iterations_left:
        step = fishery.step(estimates)
        estimates = step.estimates
        iterations_left = iterations_left - 1
        tightest = (estimates.recruits[caught] / least).min() - 1
        if not tightest > _HOPELESS:  # so written that NaN is hopeless too
            return _HOPELESS
        margin = min(margin, tightest)
        if settled(step, tolerance):
            iterations_left = min(iterations_left, beyond)
    return float(margin)


@dataclass(frozen=True)
class Trials:
    """These are the results of many runs, a row each. They are NaN where a stock went negative."""

    ssc: Floats
    recruits: Floats


def trials(fishery: Fishery, starts: Floats, m: Floats, tolerance: float) -> Trials:
    """Run the analysis from each of `starts` at once, each with the matching row of `m`."""
    fishery = replace(fishery, m=m)
    estimates = fishery.start(starts)
    ssc = np.zeros(len(starts))
    recruits = estimates.recruits.copy()
    failed = fishery.short(recruits).any(axis=1) | np.isnan(starts)
    is_running = ~failed
    for _ in range(MOST_ITERATIONS):
        if not is_running.any():
            break
        with np.errstate(all="ignore"):  # trials that have ended run on unheeded
            step = fishery.step(estimates)
            estimates = step.estimates
            ssc[is_running] = step.misfit[is_running].sum(axis=1)
            recruits[is_running] = estimates.recruits[is_running]
            failed |= fishery.short(recruits).any(axis=1)
            is_running &= ~failed & ~settled(step, tolerance)
    return Trials(only_where(~failed, ssc), only_where(~failed[:, None], recruits))
