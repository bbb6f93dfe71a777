"""Multi-cohort analysis run to its end: the smallest start that works, and SSC against the start and M (4-4, 4-5)."""

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy.optimize import brentq

from workbook_engine.methods.arrays import Floats, only_where
from workbook_engine.methods.multi_cohort import ROUNDING, Estimates, Fishery, settled

MOST_ITERATIONS = 20_000
_WIDENING, _MOST_WIDENINGS = 4, 8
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
    return estimates, MOST_ITERATIONS


def smallest_start(fishery: Fishery, tolerance: float) -> float:
    """The least whole number from which no stock is negative in any iteration, or NaN if none is found."""
    margin = cache(lambda start: _margin(fishery, start, tolerance))
    low = float(math.ceil(fishery.least.max() * (1 - ROUNDING)))
    if fishery.exact or margin(low) >= 0:
        return low
    for _ in range(_MOST_WIDENINGS):
        if margin(high := low * _WIDENING) >= 0:
            edge = math.floor(brentq(margin, low, high, xtol=0.5, disp=False))
            return next((float(start) for start in range(edge, edge + 3) if margin(float(start)) >= 0), high)
        low = high
    return math.nan


def _margin(fishery: Fishery, start: float, tolerance: float) -> float:
    """By what share the tightest year class ever exceeds its catches. It runs on below 0, to be continuous there."""
    caught = fishery.least > 0
    least, estimates = fishery.least[caught] * (1 - ROUNDING), fishery.start(start)
    margin = start / least.max() - 1
    for _ in range(MOST_ITERATIONS):
        step = fishery.step(estimates)
        estimates = step.estimates
        tightest = (estimates.recruits[caught] / least).min() - 1
        if not tightest > _HOPELESS:
            return _HOPELESS
        margin = min(margin, tightest)
        if settled(step, tolerance):
            break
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
    ssc, recruits = np.zeros(len(starts)), estimates.recruits.copy()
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
