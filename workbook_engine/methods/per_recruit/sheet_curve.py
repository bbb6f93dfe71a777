"""Yield, its slope and spawners per recruit at a column of values of F, with a table of each by age."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Section, Table, working
from workbook_engine.book.functions import EXP, IF
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.methods.per_recruit import words as say
from workbook_engine.methods.per_recruit.numerics import slopes, yields
from workbook_engine.text import Term


@dataclass(frozen=True)
class Quantity:
    """A sum over ages. `per_survivor` is an age's part for one fish alive, and `by_age` is NumPy's whole part."""

    term: Term
    part: Term
    per_survivor: Callable[[Block], Expr]
    by_age: Callable[[ArrayLike], Floats]


@dataclass(frozen=True)
class Quantities:
    ypr: Quantity
    slope: Quantity
    spr: Quantity


def quantities(rates: Rates, *, baranov: bool) -> Quantities:
    s = rates.selectivity
    m = rates.m
    life = rates.schedule

    def caught(f: Block) -> Expr:
        z = f * s + m
        if baranov:
            return f * s / z * (1 - EXP(-z))
        return (1 - EXP(-(f * s))) * EXP(-m / 2)

    def slope(f: Block) -> Expr:
        """More F takes more of those alive, and leaves fewer alive."""
        z = f * s + m
        if baranov:
            more = s / z * (m / z * (1 - EXP(-z)) + f * s * EXP(-z))
        else:
            more = s * EXP(-(f * s) - m / 2)
        fewer = rates.selectivity_before + rates.plus * s / (EXP(z) - 1)
        return rates.weight * (more - caught(f) * fewer)

    ypr_part = say.BARANOV_PART if baranov else say.POPE_PART
    return Quantities(
        Quantity(say.YPR, ypr_part, lambda f: rates.weight * caught(f), partial(yields, life, baranov=baranov)),
        Quantity(say.SLOPE, say.SLOPE_PART, slope, partial(slopes, life, baranov=baranov)),
        Quantity(say.SPR, say.SPR_PART, lambda _: rates.weight * rates.maturity, life.spawners),
    )


def summed(rates: Rates, f: Block, wanted: list[Quantity]) -> tuple[list[Block], list[Section]]:
    """Each quantity at each `f`, and the tables by age behind them."""
    (rows,) = f.axes
    ages = rates.ages
    alive = working(say.SURVIVORS, (rows, ages), rates.survivors(f), rates.schedule.survivors(f.values))
    totals = []
    parts = [alive]
    for one in wanted:
        values = one.by_age(f.values)
        size = float(abs(one.by_age(0)).sum())
        formula = IF(rates.used > 0, alive * one.per_survivor(f), 0)
        parts.append(working(one.part, (rows, ages), formula, values, scale=size))
        totals.append(working(one.term, (rows,), parts[-1].total(ages), values.sum(axis=1), scale=size))
    return totals, [Table(rows, [part]) for part in parts]
