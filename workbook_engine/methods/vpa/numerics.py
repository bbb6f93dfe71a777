"""Single-cohort analysis (Wang and Tanaka 4-2). Tables are years by ages, and fish are caught in mid-year.

A convention is a table of terminal F: above 0 in the cells where the stock follows from the catch and that F alone.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, recruits_per_catch, survival_to_age


@dataclass(frozen=True)
class Cohorts:
    """`traced` is 0 after a year class's terminal cell, where `number` goes on with its survivors."""

    traced: Floats
    f: Floats
    number: Floats


def cohort_analysis(catch: Floats, m: Floats, terminal_f: Floats) -> Cohorts:
    """Equation 4-2-3: counted in recruits, a class's stock is its later catches plus its terminal stock."""
    diagonals = Diagonals.of(catch.shape, *catch.shape)
    survival = survival_to_age(m)
    caught = diagonals.by_class(catch) * recruits_per_catch(m)
    given = diagonals.by_class(terminal_f)
    terminal = divide(caught, 1 - np.exp(-given))
    is_terminal = terminal > 0
    ends_so_far = np.cumsum(is_terminal, axis=1)
    before_end = (ends_so_far == 0) & is_terminal.any(axis=1, keepdims=True)
    parts = np.where(before_end, caught, terminal * (ends_so_far == 1))
    onward = np.cumsum(parts[:, ::-1], axis=1)[:, ::-1]
    traced = np.where(before_end, onward, terminal)
    f = np.where(before_end, np.log1p(divide(caught, np.roll(onward, -1, axis=1))), given * is_terminal)
    escaped = (terminal * np.exp(-given)).sum(axis=1, keepdims=True)
    number = np.where(traced > 0, traced, escaped)
    return Cohorts(*map(diagonals.by_year, (traced * survival, f, number * survival)))


def paper_f(f_by_year: Floats, m: Floats) -> Floats:
    """Section 4-2-3: F at the oldest age, times exp(-M) for each age short of it."""
    survival = survival_to_age(m)
    return np.outer(f_by_year, survival[-1] / survival)


def at_last_catch(catch: Floats, f: Floats) -> Floats:
    """`f` in the cell of each year class's last catch, and 0 elsewhere."""
    diagonals = Diagonals.of(catch.shape, *catch.shape)
    caught = diagonals.by_class(catch) > 0
    catches_left = np.cumsum(caught[:, ::-1], axis=1)[:, ::-1]
    return f * diagonals.by_year(1.0 * (caught & (catches_left == 1)))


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

    def f(self, last_f: float) -> Floats:
        return np.append(_earlier_f(last_f, self.decline[-2::-1])[::-1], last_f)


def _earlier_f(f: float, declines: Floats) -> Floats:
    """The odds of being caught in one year are its decline times the share caught in the next."""
    odds = []
    share = -np.expm1(-f)
    for decline in declines:
        odds.append(decline * share)
        share = odds[-1] / (1 + odds[-1])
    return np.log1p(np.array(odds))


def paper_terminal_f(catch: Floats, m: Floats, f_by_year: Floats, *, plus_group: bool) -> Floats:
    """A plus group takes the shared F. So does the age before it, whose survivors vanish into it."""
    terminal_f = at_last_catch(catch, paper_f(f_by_year, m))
    if plus_group:
        terminal_f[:, -1] = OldestAges.of(catch, m, plus_group=True).f(f_by_year[-1])
        terminal_f[:-1, -2] = terminal_f[:-1, -1]
    return terminal_f
