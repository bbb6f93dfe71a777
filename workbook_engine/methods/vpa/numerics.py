"""Do single-cohort analysis (Wang and Tanaka 4-2). Tables are years by ages, and fish are caught in mid-year.

A convention is a table of terminal F: above 0 in the cells where the stock follows from the catch and that F alone.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.catch_at_age.numerics import Diagonals, recruits_per_catch, survival_to_age


@dataclass(frozen=True)
class Cohorts:
    """These are the stock and F by year and age, as `cohort_analysis` finds them.

    `traced` is the stock up to each year class's terminal cell, and 0 after it. `number` is the same, but goes on with
    the survivors of that cell.
    """

    traced: Floats
    f: Floats
    number: Floats


def cohort_analysis(catch: Floats, m: Floats, terminal_f: Floats) -> Cohorts:
    """Trace each year class back from its terminal F, and return its stock and F (equation 4-2-3).

    Every catch is first converted to the recruits that it used up. The stock at an age is then the sum of the catches
    from there on and the terminal stock, converted back by natural survival.
    """
    diagonals = Diagonals.of(catch.shape, *catch.shape)
    survival = survival_to_age(m)
    # Up to the return, tables are year classes by ages, and fish are counted as recruits.
    caught = diagonals.by_class(catch) * recruits_per_catch(m)
    terminal_f_by_class = diagonals.by_class(terminal_f)
    terminal_stock = divide(caught, 1 - np.exp(-terminal_f_by_class))
    is_terminal = terminal_stock > 0
    ends_so_far = np.cumsum(is_terminal, axis=1)
    before_end = (ends_so_far == 0) & is_terminal.any(axis=1, keepdims=True)
    parts = np.where(before_end, caught, terminal_stock * (ends_so_far == 1))
    summed_onward = _summed_onward(parts)
    traced = np.where(before_end, summed_onward, terminal_stock)
    # exp(F) is the stock over the fish that escape, and those are the stock at the next age.
    at_next_age = np.roll(summed_onward, -1, axis=1)
    f = np.where(before_end, np.log1p(divide(caught, at_next_age)), terminal_f_by_class * is_terminal)
    survivors = (terminal_stock * np.exp(-terminal_f_by_class)).sum(axis=1, keepdims=True)
    number = np.where(traced > 0, traced, survivors)
    return Cohorts(
        traced=diagonals.by_year(traced * survival),
        f=diagonals.by_year(f),
        number=diagonals.by_year(number * survival),
    )


def _summed_onward(by_class: Floats) -> Floats:
    """Add to each age of a year class all its later ages."""
    return np.cumsum(by_class[:, ::-1], axis=1)[:, ::-1]


def paper_f(f_by_year: Floats, m: Floats) -> Floats:
    """Return the F of section 4-2-3: that of the oldest age, times exp(-M) for each age short of it."""
    survival = survival_to_age(m)
    return np.outer(f_by_year, survival[-1] / survival)


def at_last_catch(catch: Floats, f: Floats) -> Floats:
    """Keep `f` in the cell of each year class's last catch, and put 0 elsewhere."""
    diagonals = Diagonals.of(catch.shape, *catch.shape)
    caught = diagonals.by_class(catch) > 0
    catches_left = _summed_onward(caught.astype(float))
    return f * diagonals.by_year(1.0 * (caught & (catches_left == 1)))


@dataclass(frozen=True)
class OldestAges:
    """These are the catches of the two oldest ages, from which the F that they share follows year by year."""

    oldest: Floats  # the catch at the oldest age, as at the start of its year
    passing: Floats  # the catch of the ages that make up next year's oldest, as at the end of its year

    @classmethod
    def of(cls, catch: Floats, m: Floats, *, plus_group: bool) -> "OldestAges":
        """Take the catches. The next oldest age feeds next year's oldest, and a plus group feeds itself too."""
        feeding = slice(-2, None) if plus_group else slice(-2, -1)
        return cls(oldest=catch[:, -1] * np.exp(m[-1] / 2), passing=catch[:, feeding] @ np.exp(-m[feeding] / 2))

    @property
    def decline(self) -> Floats:
        """Divide each year's `passing` by the next year's `oldest`. The last year, which has no next, gets 0."""
        return divide(self.passing, np.append(self.oldest[1:], 0))

    def f(self, last_f: float) -> Floats:
        """Return the shared F of every year, given the last year's."""
        backward = _earlier_f(last_f, self.decline[-2::-1])
        return np.append(backward[::-1], last_f)


def _earlier_f(f: float, declines: Floats) -> Floats:
    """Return the F of the oldest ages in each earlier year, latest first, starting from the last year's `f`.

    `declines` is `OldestAges.decline` in the same order. A year's odds of being caught are its decline times the share
    caught in the next year. The share caught is 1 - exp(-F), and its odds are exp(F) - 1.
    """
    odds = []
    share_caught = -np.expm1(-f)
    for decline in declines:
        odds.append(decline * share_caught)
        share_caught = odds[-1] / (1 + odds[-1])
    return np.log1p(np.array(odds))


def paper_terminal_f(catch: Floats, m: Floats, f_by_year: Floats, *, plus_group: bool) -> Floats:
    """Return the paper's table of terminal F.

    A plus group takes the shared F. So does the age before it, whose survivors vanish into it.
    """
    terminal_f = at_last_catch(catch, paper_f(f_by_year, m))
    if plus_group:
        terminal_f[:, -1] = OldestAges.of(catch, m, plus_group=True).f(f_by_year[-1])
        terminal_f[:-1, -2] = terminal_f[:-1, -1]
    return terminal_f
