"""Find a reference point: take the two rows of the curve that it lies between, and halve that bracket step by step."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats
from workbook_engine.book import Block, Expr, Figures, Section, Sheet, Table, fixed_axis, working
from workbook_engine.book.functions import AND, IF, INDEX, MATCH, MAX, ROUND, flag
from workbook_engine.fishery.at_age import words_points as say
from workbook_engine.fishery.at_age.cells import Rates
from workbook_engine.fishery.at_age.curves import Quantity, summed
from workbook_engine.fishery.at_age.numerics_yield import DECIMALS, HALVINGS, halve, is_below
from workbook_engine.text import Text


@dataclass(frozen=True)
class Point:
    """This holds the search for one reference point, and its result.

    `f` is 0 unless the flag `found` is 1. `past` flags each F of the grid at which the curve is already below the
    target.
    """

    found: Block
    f: Block
    past: Block
    sheet: Sheet


def search(name: Text, rates: Rates, quantity: Quantity, curve: Block, aim: list[Block]) -> Point:
    """Lay out a sheet that finds, by bisection, the F at which `quantity` first falls below a target.

    `curve` has the quantity's values on the grid of F, which give the first bracket. The last block of `aim` is the
    target, and any before it are only shown. No point is found if the curve starts below the target or never reaches
    it.
    """
    (grid,) = curve.axes
    target = aim[-1]
    at_zero = float(curve.values[0])
    can_tell = bool(rates.with_rates) and at_zero > 0

    def passed(value: Block) -> Expr:
        """Return the formula that flags a value below the target, or gives 0 until the rates are usable.

        The gap is taken relative to the curve at F = 0 and rounded, so that every program settles a tie alike.
        """
        gap = ROUND((value - target) / curve.at(grid, 0), DECIMALS)
        return IF(rates.with_rates.ready * curve.at(grid, 0) > 0, flag(gap < 0), 0)

    def has_passed(values: Floats) -> Flags:
        if can_tell:
            return is_below(values, target.value, at_zero)
        return np.zeros(np.shape(values), bool)

    past = working(say.PAST_POINT.format(name), (grid,), passed(curve), has_passed(curve.values))
    # This is 0 both if no row is past the target and if the first is. Either way there is no bracket.
    expected_index = int(np.argmax(past.values))
    found = working(say.FOUND, (), flag(AND(past.at(grid, 0).eq(0), MAX(past.over()) > 0)), expected_index > 0)
    expected_row = expected_index + 1 if expected_index else 0
    first_row_past = working(say.FIRST_PAST, (), IF(found > 0, MATCH(1, past.over(), 0), 0), expected_row)
    expected = halve(lambda f: bool(has_passed(quantity.by_age(f).sum())), expected_index)

    steps = fixed_axis(say.STEP, range(1, HALVINGS + 1), say.STEP_PATTERN)

    # Each step keeps the lower half of the bracket before if its middle was past the target, and else the upper half.
    def lower(step: int) -> Expr:
        if step == 0:
            return IF(found > 0, INDEX(grid.labels.over(), first_row_past - 1), 0)
        return IF(middle_is_past.shift(steps, -1) > 0, low.shift(steps, -1), middle.shift(steps, -1))

    def upper(step: int) -> Expr:
        if step == 0:
            return IF(found > 0, INDEX(grid.labels.over(), first_row_past), 0)
        return IF(middle_is_past.shift(steps, -1) > 0, middle.shift(steps, -1), high.shift(steps, -1))

    low = working(say.LOW, (steps,), lower, expected.low)
    high = working(say.HIGH, (steps,), upper, expected.high)
    middle = working(say.MIDDLE, (steps,), (low + high) / 2, expected.middle)
    (value,), by_age = summed(rates, middle, [quantity])
    middle_is_past = working(say.PAST, (steps,), passed(value), has_passed(value.values))
    f = working(say.POINT_F.format(name), (), middle.at(steps, -1), expected.middle[-1])
    sections: list[Section] = [
        Figures([*aim, found, first_row_past, f]),
        Table(steps, [low, high, middle, value, middle_is_past], caption=say.HALVING),
        *by_age,
    ]
    sheet = Sheet(say.SEARCH_SHEET.format(name), say.SEARCH_TITLE.format(name), sections, say.SEARCH_NOTE, context=name)
    return Point(found=found, f=f, past=past, sheet=sheet)
