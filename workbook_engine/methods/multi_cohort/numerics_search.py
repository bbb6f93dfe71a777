"""Multi-cohort analysis run to its end: the smallest start that works, and SSC against the start and M (4-4, 4-5)."""

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.optimize import brentq, least_squares

from workbook_engine.arrays import Floats, only_where
from workbook_engine.methods.multi_cohort.numerics import ROUNDING, Estimates, Fishery, settled

MOST_ITERATIONS = 10_000
_WIDENING = 4
_MOST_WIDENINGS = 8
_LEAST_DEPLETION = 1e-3  # of the hardest-fished class: below it, a fit is running off to an infinite stock
_MOST_FITTING_STEPS = 200
_HOPELESS = -0.5  # a margin from which a trial start is given up


def converge(fishery: Fishery, start: float, tolerance: float) -> tuple[Estimates, int]:
    """The estimates once they have settled or a stock is negative, and the iterations that it took."""
    estimates = fishery.start(start)
    for done in range(MOST_ITERATIONS):
        if fishery.short(estimates.recruits).any():
            return estimates, done
        step = fishery.step(estimates)
        estimates = step.estimates
        if settled(step, tolerance):
            return estimates, done + 1
    return _least_squares_limit(fishery, estimates) if fishery.exact else estimates, MOST_ITERATIONS


def _least_squares_limit(fishery: Fishery, near: Estimates) -> Estimates:
    """Tanaka's update only crawls to the least SSC, so go there directly; or stay `near`, if that is at infinity."""
    free = [near.recruits > 0, near.q > 0, (near.effort > 0) & (fishery.effort is None)]
    splits = np.cumsum([is_free.sum() for is_free in free])

    def moved(log_factors: Floats) -> Estimates:
        estimates = Estimates(*(values.copy() for values in near))
        for values, is_free, logs in zip(estimates, free, np.split(log_factors, splits[:-1]), strict=True):
            values[is_free] *= np.exp(logs)
        return estimates

    def misfit(log_factors: Floats) -> Floats:
        return (fishery.fitted(moved(log_factors)) - fishery.catch)[fishery.counted] / fishery.catch.max()

    lowest = np.full(splits[-1], -np.inf)
    lowest[: splits[0]] = np.log(fishery.least[free[0]] / near.recruits[free[0]]).clip(max=0)
    precise = {"ftol": 1e-14, "xtol": 1e-14, "gtol": 1e-14, "max_nfev": _MOST_FITTING_STEPS}
    limit = moved(least_squares(misfit, np.zeros(splits[-1]), "3-point", (lowest, np.inf), **precise).x)
    depletion = (fishery.least[free[0]] / limit.recruits[free[0]]).max()
    if depletion > _LEAST_DEPLETION:
        return limit
    return near


def smallest_start(fishery: Fishery, tolerance: float, beyond: int = 0) -> float:
    """The least whole number from which no stock is negative in any iteration, or NaN if none is found.

    That includes the `beyond` iterations that are to follow convergence.
    """
    margin = cache(lambda start: _margin(fishery, start, tolerance, beyond))
    low = float(math.ceil(fishery.least.max() * (1 - ROUNDING)))
    if fishery.exact or margin(low) >= 0:
        return low
    for _ in range(_MOST_WIDENINGS):
        if margin(high := low * _WIDENING) >= 0:
            edge = math.floor(brentq(margin, low, high, xtol=0.5, disp=False))
            return next((float(start) for start in range(edge, edge + 3) if margin(float(start)) >= 0), high)
        low = high
    return math.nan


def _margin(fishery: Fishery, start: float, tolerance: float, beyond: int) -> float:
    """By what share the tightest year class ever exceeds its catches. It runs on below 0, to be continuous there."""
    caught = fishery.least > 0
    least = fishery.least[caught] * (1 - ROUNDING)
    estimates = fishery.start(start)
    margin = start / least.max() - 1
    left = MOST_ITERATIONS + beyond
    while left:
        step = fishery.step(estimates)
        estimates = step.estimates
        left = left - 1
        tightest = (estimates.recruits[caught] / least).min() - 1
        if not tightest > _HOPELESS:
            return _HOPELESS
        margin = min(margin, tightest)
        if settled(step, tolerance):
            left = min(left, beyond)
    return float(margin)


@dataclass(frozen=True)
class Trials:
    """A row a trial; NaN where a stock went negative."""

    ssc: Floats
    recruits: Floats


def trials(fishery: Fishery, starts: Floats, m: Floats, tolerance: float) -> Trials:
    """The analysis from each of `starts`, with the matching row of `m`."""
    fishery = replace(fishery, m=m)
    estimates = fishery.start(starts)
    ssc = np.zeros(len(starts))
    recruits = estimates.recruits.copy()
    failed = fishery.short(recruits).any(axis=1) | np.isnan(starts)
    going = ~failed
    for _ in range(MOST_ITERATIONS):
        if not going.any():
            break
        with np.errstate(all="ignore"):  # trials that have ended run on unheeded
            step = fishery.step(estimates)
            estimates = step.estimates
            ssc[going], recruits[going] = step.misfit[going].sum(axis=1), estimates.recruits[going]
            failed |= fishery.short(recruits).any(axis=1)
            going &= ~failed & ~settled(step, tolerance)
    return Trials(only_where(~failed, ssc), only_where(~failed[:, None], recruits))
