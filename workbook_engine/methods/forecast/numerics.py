"""A stock carried forward year by year. Weights of the whole stock are in tonnes."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.at_age.numerics import Schedule

KG_PER_TONNE = 1000


@dataclass(frozen=True)
class Policy:
    """Recruitment and the harvest rule. 0 stands for a figure that is not given."""

    recruits: float
    rps: float
    breakpoint: float
    stocked: float
    lag: int  # years from spawning to recruitment
    limit: float
    ban: float

    def wild_recruits(self, parents: float) -> float:
        spawners = min(parents, self.breakpoint) if self.breakpoint > 0 else parents
        if self.rps > 0:
            return self.rps * spawners * KG_PER_TONNE
        return self.recruits

    def cut(self, ssb: float) -> float:
        """What the harvest rule leaves of F."""
        if ssb < self.limit:
            return max(0.0, float(divide(ssb - self.ban, self.limit - self.ban)))
        return 1.0


@dataclass(frozen=True)
class Projection:
    """The last axis is years. `older_ssb` leaves out the youngest age."""

    numbers: Floats
    caught: Floats
    survivors: Floats
    older_ssb: Floats
    parents: Floats
    recruits: Floats
    ssb: Floats
    biomass: Floats
    multiplier: Floats
    catch: Floats


def spawning_stock(life: Schedule, numbers: Floats) -> float:
    return float(numbers @ (life.weight * life.maturity)) / KG_PER_TONNE


def project(life: Schedule, last: Floats, last_f: Floats, policy: Policy, beta: float, years: int) -> Projection:
    """From the numbers and F of the last year. The first year ahead is fished at current F."""
    survivors = last * np.exp(-last_f - life.m)
    rows = []
    ssbs = [spawning_stock(life, last)]
    for year in range(years):
        numbers = life.used * (np.roll(survivors, 1) + life.plus * survivors)
        numbers[0] = 0
        older_ssb = spawning_stock(life, numbers)
        parents = ssbs[max(year + 1 - policy.lag, 0)] if policy.lag > 0 else older_ssb
        recruits = numbers[0] = policy.wild_recruits(parents) + policy.stocked
        ssbs.append(ssb := spawning_stock(life, numbers) if policy.lag > 0 else older_ssb)
        multiplier = beta * policy.cut(ssb) if year else 1.0
        caught = numbers * -np.expm1(-multiplier * life.f) * np.exp(-life.m / 2)
        survivors = numbers * np.exp(-multiplier * life.f - life.m)
        biomass, catch = np.array([numbers, caught]) @ life.weight / KG_PER_TONNE
        rows.append((numbers, caught, survivors, older_ssb, parents, recruits, ssb, biomass, multiplier, catch))
    return Projection(*(np.transpose(column) for column in zip(*rows, strict=True)))
