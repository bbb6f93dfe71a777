"""Single-cohort analysis (Wang and Tanaka 4-2). Tables are years by ages, and fish are caught in mid-year.

A convention is a table of terminal F: above 0 in the cells where the stock follows from the catch and that F alone."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from workbook_engine.arrays import Floats, divide
from workbook_engine.methods.vpa.numerics import _earlier_f, cohort_analysis

RECENT_YEARS = 3
LEAST_SLOPE = 1.01


@dataclass(frozen=True)
class OldestAges:
    """The two oldest ages, when they share one F a year."""

    oldest: Floats  # the catch at the oldest age, as at the start of its year
    passing: Floats  # the catch of the ages that make up next year's oldest, as at the end of its year

    @classmethod
    def of(cls, catch: Floats, m: Floats, *, plus_group: bool) -> "OldestAges":
        feeding = slice(-2, None if plus_group else -1)
        return cls(catch[:, -1] * np.exp(m[-1] / 2), catch[:, feeding] @ np.exp(-m[feeding] / 2))

    @property
    def decline(self) -> Floats:
        """Each year's `passing` over the next year's `oldest`."""
        return divide(self.passing, np.append(self.oldest[1:], 0))

    @property
    def recent_decline(self) -> Floats:
        """From the year before the last backward."""
        return np.append(self.decline[-2::-1], np.zeros(RECENT_YEARS))[:RECENT_YEARS]

    @property
    def slope_at_zero(self) -> float:
        """How the recent mean of F rises with the last year's. It is concave, so a root above 0 needs over 1."""
        return float(np.cumprod(self.recent_decline).mean())

    def f(self, last_f: float) -> Floats:
        return np.append(_earlier_f(last_f, self.decline[-2::-1])[::-1], last_f)

    def solve_recent_mean(self) -> float:
        """The last year's F that equals the mean of the recent years that follow from it, or 0 if none does."""
        if not LEAST_SLOPE < self.slope_at_zero < np.inf:
            return 0.0
        decline = self.recent_decline
        highest = np.log1p(decline).max() + 1
        return float(brentq(lambda f: _earlier_f(f, decline).mean() / f - 1, 1e-12, highest, xtol=1e-300, rtol=1e-15))

    def newton_steps(self, steps: int) -> tuple[Floats, Floats, Floats]:
        """The trial F of each step, the recent years' F that follow from it, and their slopes against it."""
        decline = self.recent_decline
        trial = np.log1p(decline).max() * (self.slope_at_zero > LEAST_SLOPE)
        rows = []
        for _ in range(steps):
            earlier = _earlier_f(trial, decline)
            slopes = np.cumprod(decline * np.exp(-earlier - np.append(trial, earlier[:-1])))
            rows.append((trial, earlier, slopes))
            trial = trial + divide(earlier.mean() - trial, 1 - slopes.mean())
        trials, earliers, all_slopes = map(np.array, zip(*rows, strict=True))
        return trials, earliers, all_slopes


def with_shared_f(terminal_f: Floats, shared_f: Floats, *, plus_group: bool) -> Floats:
    """The oldest age takes `shared_f`. So does the age before a plus group, whose survivors vanish into it."""
    tied = terminal_f.copy()
    tied[:, -1] = shared_f
    if plus_group:
        tied[:-1, -2] = shared_f[:-1]
    return tied


def recent_mean_f(catch: Floats, m: Floats, shared_f: Floats, *, plus_group: bool) -> Floats:
    """The terminal F of Japan's assessments. An age's recent F rests on older ages only, so these come first."""
    terminal_f = with_shared_f(np.zeros(catch.shape), shared_f, plus_group=plus_group)
    terminal_f[-1, -2] = shared_f[-1]
    for age in reversed(range(catch.shape[1] - 2)):
        recent = cohort_analysis(catch, m, terminal_f).f[-1 - RECENT_YEARS : -1, age]
        terminal_f[-1, age] = recent.sum() / RECENT_YEARS
    return terminal_f
