"""These sheets readjust the cohorts' weights on the paper's four grids, all in formulas."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import Axis, Block, Expr, Footer, Section, Sheet, Table, constant, fixed_axis, working
from workbook_engine.book.functions import IF, MAX, MIN, ROUND, SUMPRODUCT, SUMSQ, echo
from workbook_engine.methods.cohort_modes import numerics as method
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts

_FALL_SCALE = 10  # times the sums of squares, of which a fall is a small difference


@dataclass(frozen=True)
class Products:
    """These are the sums, over the classes, of each cohort's curve times the sample, itself, and every other."""

    with_sample: Block
    with_itself: Block
    with_other: Block


@dataclass(frozen=True)
class Readjustment:
    """This holds the weights after each round, with NumPy's in `result`."""

    weights: Block  # cohorts by rounds
    fall: Block  # of the sum of squares, by round
    result: method.Readjusted
    sheets: list[Sheet]


def readjustment(cohorts: Cohorts, size: int) -> Readjustment:
    """Lay out `size` rounds, in each of which every cohort's weight moves towards its best.

    The paper tries each factor and compares sums of squares. That sum is a parabola in one weight, so the sheet works
    out the best weight and takes the factor that comes nearest, which needs far fewer cells.
    """
    axis = cohorts.axis
    rounds = fixed_axis(say.ROUND, range(1, size + 1), say.ROUND_PATTERN)
    cells = (axis, rounds)
    counts = cohorts.sample.counts.values
    shapes = cohorts.shapes.values
    expected = method.readjust(counts, shapes, cohorts.start.values, size)
    products = _products(cohorts)
    history = np.column_stack([cohorts.start.values, expected.weights])

    def from_the_last_round(_: int, number: int) -> Expr:
        is_first_round = number == 0
        if is_first_round:
            return cohorts.start
        return after.shift(rounds, -1)

    def while_the_others_stand(cohort: int, _: int) -> Expr:
        """Return a cohort's best weight. The younger ones have had their turn in this round, and the older not.

        It is the cohort's product with the sample, less its product with each other cohort times that one's weight, all
        over its product with itself.
        """
        with_this_cohort = products.with_other.at(products.with_other.axes[1], cohort)
        unclaimed: Expr = products.with_sample
        for weights, first, stop in ((after, 0, cohort), (before, cohort + 1, axis.size)):
            if stop - first == 1:
                unclaimed -= with_this_cohort.at(axis, first) * weights.at(axis, first)
            elif first < stop:
                unclaimed -= SUMPRODUCT(with_this_cohort.span(axis, first, stop), weights.span(axis, first, stop))
        return IF(before > 0, unclaimed / products.with_itself, 0)

    before = working(say.WEIGHT_BEFORE, cells, from_the_last_round, history[:, :-1])
    # The best weight is a difference, so its rounding error goes with the size of what is subtracted.
    subtracted = divide(products.with_other.values @ history.max(axis=1), products.with_itself.values)
    best = working(
        say.BEST_WEIGHT, cells, while_the_others_stand, expected.best, scale=subtracted @ cohorts.kept.values
    )
    grids, factors, readjusted_weight = _factors(before, best, expected)
    after: Block = working(say.WEIGHT_AFTER, cells, readjusted_weight, expected.weights)

    weights_before = before.over(axis)
    weights_after = after.over(axis)
    # On its parabola, each move lowers the sum of squares by `with_itself` times (before - best)² - (after - best)².
    gained = SUMPRODUCT(
        products.with_itself.over()
        * (weights_before - weights_after)
        * (weights_before + weights_after - 2 * best.over(axis))
    )
    sums_of_squares = np.square(counts[:, None] - shapes @ history).sum(axis=0)
    scale = _FALL_SCALE * (counts @ counts + sums_of_squares[0])
    fall = working(say.FALL, (rounds,), gained, -np.diff(sums_of_squares), scale=scale)
    steps: list[Section] = [
        Table(axis, [after], [Footer([fall])]),
        *(Table(axis, [block]) for block in (before, best, *factors)),
        grids,
    ]
    sums = [
        Table(axis, [products.with_sample, products.with_itself], caption=say.OWN_PRODUCTS),
        Table(axis, [products.with_other]),
    ]
    sheets = [
        Sheet(say.PRODUCTS_SHEET, say.PRODUCTS_TITLE, sums, say.PRODUCTS_NOTE),
        Sheet(say.ROUNDS_SHEET, say.ROUNDS_TITLE, steps, say.ROUNDS_NOTE),
    ]
    return Readjustment(weights=after, fall=fall, result=expected, sheets=sheets)


def _products(cohorts: Cohorts) -> Products:
    """Work out once the sums over the classes that every round needs, so that no round runs over the classes."""
    axis = cohorts.axis
    counts = cohorts.sample.counts
    shapes = cohorts.shapes.values
    other = Axis(say.COHORT, axis.size, say.OTHER_COHORT_PATTERN)
    other.label_with(working(say.COHORT, (other,), echo(axis.labels.along(axis, other)), axis.labels.values))
    curve = cohorts.shapes.over(*counts.axes)
    return Products(
        with_sample=working(say.WITH_SAMPLE, (axis,), SUMPRODUCT(curve, counts.over()), counts.values @ shapes),
        with_itself=working(say.WITH_ITSELF, (axis,), SUMSQ(curve), np.square(shapes).sum(axis=0)),
        with_other=working(
            say.WITH_OTHER, (axis, other), SUMPRODUCT(curve, curve.along(axis, other)), shapes.T @ shapes
        ),
    )


def _factors(before: Block, best: Block, expected: method.Readjusted) -> tuple[Table, list[Block], Expr]:
    """Return the table of the grids, the factor taken from each, and the weight that those factors lead to.

    A factor is 1 plus a whole number of the grid's steps. Each grid, from coarse to fine, takes the one that brings the
    weight nearest to `best`. The coarser grids reach less far down, because a factor must be above 0.
    """
    grids = fixed_axis(say.GRID, say.GRID_NAMES)
    step = constant(say.GRID_STEP, method.GRID_STEPS, (grids,))
    lowest = constant(say.GRID_LOWEST, [method.GRID_REACH + 1 - len(grid) for grid in method.GRIDS], (grids,))
    highest = constant(say.GRID_HIGHEST, [method.GRID_REACH for _ in method.GRIDS], (grids,))
    factors: list[Block] = []
    weight: Expr = before
    for level, name in enumerate(say.GRID_NAMES):
        step_size, fewest_steps, most_steps = (block.at(grids, level) for block in (step, lowest, highest))
        nearest_steps = ROUND(MAX(MIN((best / weight - 1) / step_size, most_steps), fewest_steps), 0)
        formula = IF(before > 0, 1 + nearest_steps * step_size, 1)
        factors.append(working(say.FACTOR.format(name), before.axes, formula, expected.factors[level]))
        weight *= factors[-1]
    return Table(grids, [step, lowest, highest], caption=say.GRIDS_CAPTION), factors, weight
