"""Lay out yield, its slope and spawners per recruit at a column of values of F, with a table of each by age."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from numpy.typing import ArrayLike

from workbook_engine.arrays import Floats
from workbook_engine.book import Block, Expr, Section, Table, working
from workbook_engine.book.functions import EXP, IF
from workbook_engine.fishery.at_age import words_points as say
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.fishery.at_age.numerics_yield import slopes, yields
from workbook_engine.text import Term


@dataclass(frozen=True)
class Quantity:
    """This defines one figure per recruit, such as yield, as a sum of a part for each age.

    Both functions take the F of the most-fished age. `per_survivor` gives the sheet's formula for one fish alive at an
    age, which `summed` multiplies by the survivors. `by_age` gives NumPy's value with the survivors already included.
    """

    term: Term
    part: Term  # names one age's part of the sum
    per_survivor: Callable[[Block], Expr]
    by_age: Callable[[ArrayLike], Floats]


@dataclass(frozen=True)
class Quantities:
    """These are the three quantities by which reference points are defined."""

    ypr: Quantity
    slope: Quantity
    spr: Quantity


def quantities(rates: Rates, *, baranov: bool) -> Quantities:
    """Define yield, its slope and spawners, with the catch by Baranov's equation or by Pope's."""
    s = rates.selectivity
    m = rates.m
    life = rates.schedule

    def caught(f: Block) -> Expr:
        """Return the formula for the share of an age's fish that is caught in a year, at the given F."""
        z = f * s + m
        if baranov:
            return f * s / z * (1 - EXP(-z))
        return (1 - EXP(-(f * s))) * EXP(-m / 2)

    def slope(f: Block) -> Expr:
        """Differentiate the yield: more F takes more of those alive, and leaves fewer alive.

        This is the product rule on survivors times the share caught, for one survivor. The survivors fall, relative to
        their number, by the selectivity summed over the younger ages. A plus group also loses by its own, through the
        divisor in `Rates.survivors`. `numerics_yield.slopes` checks this algebra.
        """
        z = f * s + m
        if baranov:
            rise_in_share_caught = s / z * (m / z * (1 - EXP(-z)) + f * s * EXP(-z))
        else:
            rise_in_share_caught = s * EXP(-(f * s) - m / 2)
        fall_in_survivors = rates.selectivity_before + rates.plus * s / (EXP(z) - 1)
        return rates.weight * (rise_in_share_caught - caught(f) * fall_in_survivors)

    ypr_part = say.BARANOV_PART if baranov else say.POPE_PART
    return Quantities(
        ypr=Quantity(
            term=say.YPR,
            part=ypr_part,
            per_survivor=lambda f: rates.weight * caught(f),
            by_age=partial(yields, life, baranov=baranov),
        ),
        slope=Quantity(
            term=say.SLOPE, part=say.SLOPE_PART, per_survivor=slope, by_age=partial(slopes, life, baranov=baranov)
        ),
        spr=Quantity(
            term=say.SPR, part=say.SPR_PART, per_survivor=lambda _: rates.weight * rates.maturity, by_age=life.spawners
        ),
    )


def summed(rates: Rates, f: Block, wanted: list[Quantity]) -> tuple[list[Block], list[Section]]:
    """Return each quantity at each `f`, and the tables by age behind them."""
    (rows,) = f.axes
    ages = rates.ages
    alive = working(say.SURVIVORS, (rows, ages), rates.survivors(f), rates.schedule.survivors(f.values))
    totals = []
    parts = [alive]
    for quantity in wanted:
        expected = quantity.by_age(f.values)
        size_unfished = float(abs(quantity.by_age(0)).sum())
        formula = IF(rates.used > 0, alive * quantity.per_survivor(f), 0)
        part = working(quantity.part, (rows, ages), formula, expected, scale=size_unfished)
        parts.append(part)
        totals.append(working(quantity.term, (rows,), part.total(ages), expected.sum(axis=1), scale=size_unfished))
    return totals, [Table(rows, [part]) for part in parts]
