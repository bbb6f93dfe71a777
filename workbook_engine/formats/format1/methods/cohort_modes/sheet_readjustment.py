"""Readjusting the cohorts' weights on the paper's four grids, all in formulas."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import IF, MAX, MIN, ROUND, SUMPRODUCT, SUMSQ, echo
from workbook_engine.formats.format1.methods.cohort_modes import numerics as method_then
from workbook_engine.formats.format1.methods.cohort_modes import words as say_then
from workbook_engine.formats.format1.methods.cohort_modes.sheet_cohorts import Cohorts


@dataclass(frozen=True)
class Products:
    """Sums over the classes of each cohort's curve times the sample, itself, and every other."""

    with_sample: Block
    with_itself: Block
    with_other: Block


@dataclass(frozen=True)
class Readjustment:
    weights: Block  # cohorts by rounds
    fall: Block  # of the sum of squares, by round
    result: method_then.Readjusted
    sheets: list[Sheet]


def readjustment(cohorts: Cohorts, size: int) -> Readjustment:
    axis, rounds = cohorts.axis, fixed_axis(say_then.ROUND, range(1, size + 1), say_then.ROUND_PATTERN)
    cells, counts, shapes = (axis, rounds), cohorts.sample.counts.values, cohorts.shapes.values
    result, products = method_then.readjust(counts, shapes, cohorts.start.values, size), _products(cohorts)
    history = np.column_stack([cohorts.start.values, result.weights])

    def from_the_last_round(_: int, number: int) -> Expr:
        return after.shift(rounds, -1) if number else cohorts.start

    def while_the_others_stand(cohort: int, _: int) -> Expr:
        """The younger cohorts have had their turn in this round, and the older have not."""
        theirs = products.with_other.at(products.with_other.axes[1], cohort)
        left: Expr = products.with_sample
        for weights, first, stop in ((after, 0, cohort), (before, cohort + 1, axis.size)):
            if stop - first == 1:
                left -= theirs.at(axis, first) * weights.at(axis, first)
            elif first < stop:
                left -= SUMPRODUCT(theirs.span(axis, first, stop), weights.span(axis, first, stop))
        return IF(before > 0, left / products.with_itself, 0)

    before = working(say_then.WEIGHT_BEFORE, cells, from_the_last_round, history[:, :-1])
    subtracted = divide(products.with_other.values @ history.max(axis=1), products.with_itself.values)
    best = working(
        say_then.BEST_WEIGHT, cells, while_the_others_stand, result.best, scale=subtracted @ cohorts.kept.values
    )
    grids, factors, product = _factors(before, best, result)
    after: Block = working(say_then.WEIGHT_AFTER, cells, product, result.weights)

    old, new = before.over(axis), after.over(axis)
    gained = SUMPRODUCT(products.with_itself.over() * (old - new) * (old + new - 2 * best.over(axis)))
    sums_of_squares = np.square(counts[:, None] - shapes @ history).sum(axis=0)
    scale = 10 * (counts @ counts + sums_of_squares[0])
    fall = working(say_then.FALL, (rounds,), gained, -np.diff(sums_of_squares), scale=scale)
    steps: list[Section] = [
        Table(axis, [after], [Footer([fall])]),
        *(Table(axis, [block]) for block in (before, best, *factors)),
        grids,
    ]
    sums = [
        Table(axis, [products.with_sample, products.with_itself], caption=say_then.OWN_PRODUCTS),
        Table(axis, [products.with_other]),
    ]
    sheets = [
        Sheet(say_then.PRODUCTS_SHEET, say_then.PRODUCTS_TITLE, sums, say_then.PRODUCTS_NOTE),
        Sheet(say_then.ROUNDS_SHEET, say_then.ROUNDS_TITLE, steps, say_then.ROUNDS_NOTE),
    ]
    return Readjustment(after, fall, result, sheets)


def _products(cohorts: Cohorts) -> Products:
    axis, counts, shapes = cohorts.axis, cohorts.sample.counts, cohorts.shapes.values
    other = Axis(say_then.COHORT, axis.size, say_then.OTHER_COHORT_PATTERN)
    other.label_with(working(say_then.COHORT, (other,), echo(axis.labels.along(axis, other)), axis.labels.values))
    curve = cohorts.shapes.over(*counts.axes)
    return Products(
        working(say_then.WITH_SAMPLE, (axis,), SUMPRODUCT(curve, counts.over()), counts.values @ shapes),
        working(say_then.WITH_ITSELF, (axis,), SUMSQ(curve), np.square(shapes).sum(axis=0)),
        working(say_then.WITH_OTHER, (axis, other), SUMPRODUCT(curve, curve.along(axis, other)), shapes.T @ shapes),
    )


def _factors(before: Block, best: Block, result: method_then.Readjusted) -> tuple[Table, list[Block], Expr]:
    """The table of the grids, the factor taken from each, and the weight that they lead to."""
    grids = fixed_axis(say_then.GRID, say_then.GRID_NAMES)
    step = constant(say_then.GRID_STEP, method_then.GRID_STEPS, (grids,))
    lowest = constant(
        say_then.GRID_LOWEST, [method_then.GRID_REACH + 1 - len(grid) for grid in method_then.GRIDS], (grids,)
    )
    highest = constant(say_then.GRID_HIGHEST, [method_then.GRID_REACH] * grids.size, (grids,))
    factors: list[Block] = []
    weight: Expr = before
    for level, name in enumerate(say_then.GRID_NAMES):
        size, least, most = (block.at(grids, level) for block in (step, lowest, highest))
        nearest = ROUND(MAX(MIN((best / weight - 1) / size, most), least), 0)
        formula = IF(before > 0, 1 + nearest * size, 1)
        factors.append(working(say_then.FACTOR.format(name), before.axes, formula, result.factors[level]))
        weight *= factors[-1]
    return Table(grids, [step, lowest, highest], caption=say_then.GRIDS_CAPTION), factors, weight
