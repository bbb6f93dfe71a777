"""Do cohort analysis as Japan's stock assessments do: the whole table follows from the last year's F at each age.

Tables are years by ages. The catch is counted as at the start of its year, and the rest of the stock "escapes".
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from workbook_engine.arrays import Floats, divide

LEAST_SHARING_CATCH = 0.001
# At 1 the last year's F is 0 and the stock infinite, and close above it no figure is worth having.
LEAST_SLOPE = 1.01


def years_before_last(table: Floats, count: int) -> Floats:
    """Return the rows of the `count` years before the last, latest first."""
    return table[-2 : -2 - count : -1]


@dataclass(frozen=True)
class Stock:
    """These are the fish at the start of each year, and their F, by year and age."""

    number: Floats
    f: Floats


@dataclass(frozen=True)
class Linked:
    """This links each year's stock to the next year's, by the catches and M alone."""

    caught: Floats  # C exp(M/2)
    carry: Floats  # the fish that escape, for each fish of the age that they become next year
    m: Floats
    recent_years: int  # before the last, whose F is averaged

    @classmethod
    def of(cls, catch: Floats, m: Floats, *, plus_group: bool, recent_years: int = 3) -> "Linked":
        """Build the links between years from a catch table and M.

        A plus group is divided between the two ages that fed it in proportion to their catches, with a small floor so
        that zero catches can still be divided. Without a plus group, the oldest age takes the F of the age below it.
        """
        share = np.ones(catch.shape)
        if plus_group:
            sharing = np.maximum(catch[:, -2:], LEAST_SHARING_CATCH)
            share[:, -2:] = sharing / sharing.sum(axis=1, keepdims=True)
        else:
            at_year_end = catch * np.exp(-m / 2)
            share[:, -1] = divide(at_year_end[:, -1], at_year_end[:, -2])
        # The last year has no next year to be traced from.
        share[-1] = 0
        return cls(caught=catch * np.exp(m / 2), carry=share * np.exp(m), m=m, recent_years=recent_years)

    def last_years(self, count: int) -> "Linked":
        return replace(self, caught=self.caught[-count:], carry=self.carry[-count:])

    def escaping(self, in_last_year: ArrayLike) -> Floats:
        """Trace the fish that escape in every year back from those that escape in the last."""
        ages = len(self.m)
        # The oldest age stays the oldest.
        next_age = np.minimum(np.arange(ages) + 1, ages - 1)
        escaping = np.zeros(self.caught.shape)
        escaping[-1] = in_last_year
        for year in reversed(range(len(escaping) - 1)):
            next_stock = self.caught[year + 1] + escaping[year + 1]
            escaping[year] = self.carry[year] * next_stock[next_age]
        return escaping

    @property
    def per_last(self) -> Floats:
        """Return what escapes for each fish of its year class that escapes in the last year."""
        return replace(self, caught=np.zeros(self.caught.shape)).escaping(1)

    def escaping_last(self, last_f: ArrayLike) -> Floats:
        """Return the fish that escape in the last year, if its catch was taken at `last_f`."""
        return divide(self.caught[-1], np.expm1(last_f))

    def stock(self, last_f: ArrayLike) -> Stock:
        """Return the stock and F of every year, given the last year's F at each age."""
        escaping = self.escaping(self.escaping_last(last_f))
        f = np.log1p(divide(self.caught, escaping))
        # Before the last year, the oldest age has the F of the age below it.
        f[:-1, -1] = f[:-1, -2]
        return Stock(self.caught + escaping, f)

    def recent_f(self, last_f: ArrayLike) -> Floats:
        """Return the F of the recent years, latest first, given the last year's."""
        f = self.last_years(self.recent_years + 1).stock(last_f).f
        return years_before_last(f, self.recent_years)

    @cached_property
    def gain(self) -> Floats:
        """Return the slope of each recent year's F at the oldest ages against the last year's F, where that is 0.

        `recent_mean_f` has a solution only if the mean of these slopes is above 1.
        """
        caught = years_before_last(self.caught[:, -2], self.recent_years)
        per_last = years_before_last(self.per_last[:, -2], self.recent_years)
        return divide(caught, per_last * self.caught[-1, -1])

    def recent_mean_f(self) -> Floats:
        """Return the last year's F at each age that equals the mean F of the recent years, or zeros if none does.

        The recent F themselves depend on the last year's, so this is solved as a root for the two oldest ages. Their
        mean is concave in F, so a root above 0 needs a slope over 1 at the start. The younger ages then follow in turn,
        since each depends only on older ones.
        """
        if not LEAST_SLOPE < self.gain.mean() < np.inf:
            return np.zeros(len(self.m))
        # No recent F can exceed ln(1 + its gain), so the root lies below this.
        highest = np.log1p(self.gain.max()) + 1

        def excess_of_mean(f: float) -> float:
            return self.recent_f(f)[:, -1].mean() / f - 1

        # The tolerances ask for every digit, since the cells must agree with this root.
        oldest_f = brentq(excess_of_mean, 1e-12, highest, xtol=1e-300, rtol=1e-15)
        last_f = np.full(len(self.m), oldest_f)
        for age in reversed(range(len(self.m) - 2)):
            last_f[age] = self.recent_f(last_f)[:, age].mean()
        return last_f

    def newton_steps(self, steps: int) -> tuple[Floats, Floats, Floats]:
        """Return, for the oldest ages, each step's trial F, the recent F that follow from it, and their slopes.

        These are the expected values of the sheet's Newton's method, which seeks the trial that equals the mean of its
        recent F. It starts above that root. Where there is none, every trial is 0.
        """
        trial = np.log1p(self.gain.max()) * (self.gain.mean() > LEAST_SLOPE)
        rows = []
        for _ in range(steps):
            recent_f = self.recent_f(trial)[:, -1] * (trial > 0)
            # This is the derivative of each recent F with respect to the trial F.
            slopes = divide(np.exp(trial - recent_f) * divide(np.expm1(recent_f), np.expm1(trial)) ** 2, self.gain)
            rows.append((trial, recent_f, slopes))
            trial = trial + divide(recent_f.mean() - trial, 1 - slopes.mean())
        trials, all_recent_f, all_slopes = map(np.array, zip(*rows, strict=True))
        return trials, all_recent_f, all_slopes
