"""Carry a stock forward year by year. Weights of the whole stock are in tonnes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.at_age.numerics import Schedule

KG_PER_TONNE = 1000


@dataclass(frozen=True)
class Policy:
    """A policy is the recruitment and the harvest rule. 0 stands for a figure that is not given."""

    recruits: float  # constant wild recruits, used while `rps` is 0
    rps: float  # wild recruits per kg of spawners
    breakpoint: float  # the spawning stock past which recruits rise no further
    stocked: float  # recruits from the present releases
    lag: int  # years from spawning to recruitment
    limit: float  # the spawning stock under which F is cut
    ban: float  # the spawning stock at which F reaches 0

    def capped(self, ssb: float) -> float:
        """Return the part of the spawning stock that adds to the recruits."""
        return min(ssb, self.breakpoint) if self.breakpoint > 0 else ssb

    def wild_recruits(self, parents: float) -> float:
        """Return the wild recruits from these tonnes of `parents`, or the constant if no `rps` is given."""
        if self.rps > 0:
            return self.rps * parents * KG_PER_TONNE
        return self.recruits

    def cut(self, ssb: float) -> float:
        """Return the factor from 0 to 1 by which the harvest rule multiplies F at the spawning stock `ssb`.

        It is 1 at or above `limit`, and falls in a straight line to 0 at `ban`.
        """
        if ssb < self.limit:
            return max(0.0, float(divide(ssb - self.ban, self.limit - self.ban)))
        return 1.0


@dataclass(frozen=True)
class Projection:
    """This is one scenario's course. The last axis of each figure is years, and the first three are by age too."""

    numbers: Floats
    caught: Floats
    survivors: Floats
    older_ssb: Floats  # without the youngest age
    parents: Floats  # the spawning stock behind the year's recruits, up to any breakpoint
    wild: Floats  # recruits
    stocked: Floats  # recruits
    ssb: Floats
    biomass: Floats
    multiplier: Floats  # of current F, after the harvest rule
    catch: Floats  # in tonnes, where `caught` is in fish


def spawning_stock(life: Schedule, numbers: Floats) -> float:
    """Return the tonnes of mature fish among `numbers` at age."""
    return float(numbers @ (life.weight * life.maturity)) / KG_PER_TONNE


def own_parents(life: Schedule, policy: Policy, others: float) -> float:
    """Return the tonnes of spawners behind recruits of age 0, some of which spawn in their first year.

    `others` is the spawning stock without them. Each tonne of spawners adds `gain` tonnes of mature recruits, which add
    more in turn, as a geometric series. With a gain of 1 or more that has no sum, so the breakpoint is returned, which
    is 0 if there is none.
    """
    gain = policy.rps * life.weight[0] * life.maturity[0]
    if gain >= 1:
        return policy.breakpoint
    return policy.capped(others / (1 - gain))


def project(
    life: Schedule,
    last_numbers: Floats,
    last_f: Floats,
    policy: Policy,
    *,
    times_f: float,
    times_released: float,
    years: int,
) -> Projection:
    """Project from the numbers and F of the last year.

    The first year ahead is under way, so it has current F and the present releases. The two multipliers govern the
    years after it.

    Recruits come from the spawning stock of `policy.lag` years before. The last year's stands for any earlier one.
    """
    numbers = np.zeros((years, last_numbers.size))
    caught = np.zeros_like(numbers)
    survivors = np.zeros_like(numbers)
    older_ssb = np.zeros(years)
    parents = np.zeros(years)
    wild = np.zeros(years)
    ssb = np.zeros(years)
    multiplier = np.ones(years)
    # Releases change in the second year ahead, and those fish recruit `lag` years later.
    stocked = policy.stocked * np.where(np.arange(years) > policy.lag, times_released, 1)

    alive = last_numbers * np.exp(-last_f - life.m)
    for year in range(years):
        # Each age takes the survivors of the age below, and a plus group keeps its own too.
        numbers[year, 1:] = (life.used * (np.roll(alive, 1) + life.plus * alive))[1:]
        older_ssb[year] = spawning_stock(life, numbers[year])
        numbers[year, 0] = stocked[year]
        if policy.lag <= 0:
            parents[year] = own_parents(life, policy, spawning_stock(life, numbers[year]))
        elif year >= policy.lag:
            parents[year] = policy.capped(ssb[year - policy.lag])
        else:
            parents[year] = policy.capped(spawning_stock(life, last_numbers))
        wild[year] = policy.wild_recruits(parents[year])
        numbers[year, 0] += wild[year]
        ssb[year] = spawning_stock(life, numbers[year])
        is_managed = year > 0
        if is_managed:
            multiplier[year] = times_f * policy.cut(ssb[year])
        f = multiplier[year] * life.f
        caught[year] = numbers[year] * -np.expm1(-f) * np.exp(-life.m / 2)
        alive = survivors[year] = numbers[year] * np.exp(-f - life.m)
    return Projection(
        numbers=numbers.T,
        caught=caught.T,
        survivors=survivors.T,
        older_ssb=older_ssb,
        parents=parents,
        wild=wild,
        stocked=stocked,
        ssb=ssb,
        biomass=numbers @ life.weight / KG_PER_TONNE,
        multiplier=multiplier,
        catch=caught @ life.weight / KG_PER_TONNE,
    )
