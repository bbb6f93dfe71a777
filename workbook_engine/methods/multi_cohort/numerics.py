"""This is the multi-cohort analysis of Wang and Tanaka's section 4-3. Tables are year classes by ages.

M and the estimates may have a leading axis, so that many trials iterate at once.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from workbook_engine.arrays import Flags, Floats
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, recruits_per_catch, survival_to_age

STARTING_RATE = 0.1
ROUNDING = 1e-12  # a stock is negative only by more than this share of the recruits
RESOLUTION = 1e-13  # of the largest recruitment: a smaller change is lost in rounding, whatever the tolerance


class Estimates(NamedTuple):
    """These are the unknowns: recruits by year class, catchability by age, and effort by year."""

    recruits: Floats
    q: Floats
    effort: Floats


class Step(NamedTuple):
    """This holds one iteration: the new estimates, and the factors that corrected the old ones.

    `misfit` is each year class's part of SSC, the sum of the squared catch residuals. `ssn` is the sum of the squared
    changes in recruits.
    """

    estimates: Estimates
    q_factor: Floats
    effort_factor: Floats
    recruits_factor: Floats
    misfit: Floats
    ssn: Floats


@dataclass(frozen=True)
class Fishery:
    """This holds the data that the model is fitted to.

    `counted` are the catches that enter the sums. With no `effort`, it is estimated too.
    """

    diagonals: Diagonals
    catch: Floats
    counted: Flags
    m: Floats
    effort: Floats | None
    years: int  # how many are in use
    exact: bool  # recruits come from Tanaka's least squares, and not from the paper's factor

    @classmethod
    def of(
        cls, table: Floats, diagonals: Diagonals, m: Floats, effort: Floats | None, *, zeros: bool, exact: bool
    ) -> "Fishery":
        """Arrange a table of catches by year class.

        `table` is years by ages, with NaN for an unknown catch. `zeros` counts a catch of 0 as observed, except in a
        year class that was never caught.
        """
        catch = diagonals.by_class(np.nan_to_num(table))
        known = diagonals.by_class(1.0 * ~np.isnan(table)) > 0
        if zeros:
            counted = known & catch.any(axis=1, keepdims=True)
        else:
            counted = catch > 0
        years = int(diagonals.inside[:, 0].sum())
        return cls(diagonals=diagonals, catch=catch, counted=counted, m=m, effort=effort, years=years, exact=exact)

    @cached_property
    def survival(self) -> Floats:
        """Return the share of the recruits that would reach each age with no fishing."""
        return survival_to_age(self.m)[..., None, :]

    @cached_property
    def _caught(self) -> Floats:
        """Return each catch as the number of recruits needed to supply it, allowing for natural deaths before it."""
        return self.catch * recruits_per_catch(self.m)[..., None, :]

    @cached_property
    def _caught_before(self) -> Floats:
        """Return the recruits that the catches at all younger ages have used up."""
        ages = self.catch.shape[1]
        is_younger = np.triu(np.ones((ages, ages)), 1)
        return self._caught @ is_younger

    @cached_property
    def least(self) -> Floats:
        """Return the fewest recruits that each year class needs to supply all its catches, allowing for M."""
        return np.asarray(self._caught.sum(axis=-1))

    @cached_property
    def _at_mid_year(self) -> Floats:
        """Return the survival to the middle of the year, when the catch is taken, or 0 where it is not fitted."""
        return np.where(self.counted, np.exp(-self.m / 2)[..., None, :], 0.0)

    @cached_property
    def _in_year(self) -> Floats:
        """Return the matrix that adds up a flattened table by year."""
        return 1.0 * (self.diagonals.row.reshape(-1, 1) == np.arange(self.diagonals.rows))

    def start(self, recruits: Floats | float) -> Estimates:
        """Return the estimates to start from.

        Every year class that has a catch starts at `recruits`, and every age is fished at the same rate.
        """
        level = np.asarray(recruits, dtype=float)[..., None]
        if self.effort is None:
            effort = 1.0 * (np.arange(self.diagonals.rows) < self.years)
        else:
            effort = self.effort
        starting_q = _quotient(np.asarray(STARTING_RATE * self.years), effort.sum())  # the rate over the mean effort
        q = np.full(self.catch.shape[1], starting_q)
        for_each_trial = np.ones_like(level)
        return Estimates(level * self.catch.any(axis=1), for_each_trial * q, for_each_trial * effort)

    def stock(self, recruits: Floats) -> Floats:
        """Return the stock by equation 4-3-1, which is linear in the recruits."""
        return (recruits[..., None] - self._caught_before) * self.survival

    def exposure(self, effort: Floats) -> Floats:
        """Return the effort times the survival to mid-year, by year class and age, or 0 for a catch not fitted.

        Multiplied by q and the stock, this gives the fitted catch.
        """
        return effort[..., self.diagonals.row] * self._at_mid_year

    def fitted(self, estimates: Estimates) -> Floats:
        """Return the fitted catch, by equation 4-3-2."""
        return estimates.q[..., None, :] * self.exposure(estimates.effort) * self.stock(estimates.recruits)

    def short(self, recruits: Floats) -> Flags:
        """Flag the year classes whose stock goes negative."""
        return recruits < self.least * (1 - ROUNDING)

    def step(self, before: Estimates) -> Step:
        """Correct q, then the effort if it is unknown, then the recruits, by equations 4-3-21 to 4-3-24.

        Each factor is sum(catch * fitted) / sum(fitted²) over its own age, year or year class. That is the multiple of
        the fitted catches that comes nearest to the observed. Tanaka's update solves for the recruits instead.
        """
        fitted = self.fitted(before)
        q_factor = _quotient((self.catch * fitted).sum(axis=-2), (fitted * fitted).sum(axis=-2))
        fitted *= q_factor[..., None, :]
        effort_factor = np.ones(before.effort.shape)
        if self.effort is None:
            flat = fitted.reshape(*fitted.shape[:-2], -1)
            effort_factor = _quotient((flat * self.catch.ravel()) @ self._in_year, (flat * flat) @ self._in_year)
            fitted *= effort_factor[..., self.diagonals.row]
        q = before.q * q_factor
        effort = before.effort * effort_factor
        if self.exact:
            recruits = self._least_squares(q, effort)
            recruits_factor = np.ones(before.recruits.shape)
            fitted = self.fitted(Estimates(recruits, q, effort))
        else:
            recruits_factor = _quotient((self.catch * fitted).sum(axis=-1), (fitted * fitted).sum(axis=-1))
            recruits = before.recruits * recruits_factor
            fitted *= recruits_factor[..., None]  # equation 4-3-14: Table 14's SSC is taken before the stock is redone
        misfit = ((self.catch - fitted) ** 2).sum(axis=-1)
        ssn = ((recruits - before.recruits) ** 2).sum(axis=-1)
        return Step(
            estimates=Estimates(recruits, q, effort),
            q_factor=q_factor,
            effort_factor=effort_factor,
            recruits_factor=recruits_factor,
            misfit=misfit,
            ssn=ssn,
        )

    def catch_per_recruit(self, q: Floats, effort: Floats) -> Floats:
        """Return how much each fitted catch rises with one more recruit."""
        return q[..., None, :] * self.exposure(effort) * self.survival

    def _least_squares(self, q: Floats, effort: Floats) -> Floats:
        """Return the recruits of equation 4-3-6, held to those that leave no negative stock.

        A fitted catch is `slope` times the recruits less those used up by younger catches. So the recruits follow from
        a regression through the origin, for each year class.
        """
        slope = self.catch_per_recruit(q, effort)
        target = self.catch + slope * self._caught_before
        return np.maximum(_quotient((slope * target).sum(axis=-1), (slope * slope).sum(axis=-1)), self.least)


def settled(step: Step, tolerance: float) -> Flags:
    """Say whether the recruits moved by less than the tolerance, or by no more than rounding error."""
    lost_in_rounding = (RESOLUTION * step.estimates.recruits.max(axis=-1)) ** 2
    return np.asarray(step.ssn < np.maximum(tolerance, lost_in_rounding))


def iterate(fishery: Fishery, start: Estimates, most: int, tolerance: float | None) -> list[Step]:
    """Return up to `most` iterations, ending when a stock is negative or, with a `tolerance`, the recruits settle."""
    steps: list[Step] = []
    while len(steps) < most and not fishery.short(start.recruits).any():
        steps.append(fishery.step(start))
        start = steps[-1].estimates
        if tolerance is not None and settled(steps[-1], tolerance):
            break
    return steps


def _quotient(top: Floats, bottom: Floats) -> Floats:
    """Return `top / bottom`, or 0 where `bottom` is not above 0.

    This does the work of `arrays.divide` with less overhead, which matters over thousands of iterations.
    """
    return top / np.where(bottom > 0, bottom, np.inf)
