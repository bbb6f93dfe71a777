"""Normal equations solved cell by cell, by Gauss-Jordan elimination: matrix functions would hide the steps."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import IF, SUMPRODUCT, echo, ratio
from workbook_engine.methods.least_squares import words_elimination as say
from workbook_engine.methods.least_squares.numerics_equations import SMALLEST_PIVOT, separable, tableau
from workbook_engine.text import Text


@dataclass(frozen=True)
class Eliminated:
    """An unknown that is spare, or cannot be told from those before it, is 0 in the solution and in the inverse."""

    inverse: Block
    solution: Block
    sheet: Sheet

    @property
    def diagonal(self) -> Expr:
        """Of the inverse, for a formula along the unknowns. It is positive for those that are separable."""
        rows, columns = self.inverse.axes
        return self.inverse.along(columns, rows)


def twin_axis(axis: Axis) -> Axis:
    """The same labels again, for the columns of a square matrix."""
    twin = Axis(axis.name, axis.size, axis.pattern)
    twin.label_with(working(axis.labels.term, (twin,), echo(axis.labels.along(axis, twin)), axis.labels.values))
    return twin


def eliminated(matrix: Block, right: Block, name: Text = say.SHEET) -> Eliminated:
    """`matrix` is symmetric, on an axis and its twin; `right` runs along the first. Spare rows and columns hold 0."""
    rows, columns = matrix.axes
    diagonal = working(say.DIAGONAL, (rows,), matrix.along(columns, rows), np.diag(matrix.values))
    smallest = constant(say.SMALLEST_PIVOT, SMALLEST_PIVOT)
    kept = separable(matrix.values)
    sections: list[Section] = []
    coefficients = matrix
    sides = right
    for step in range(rows.size):
        pivot = _pivot(step, coefficients, diagonal, smallest, kept[step])
        done = np.arange(rows.size) <= step
        found = tableau(matrix.values, right.values, kept & done)
        skipped = done & ~kept
        expected = found.matrix * np.outer(~skipped, ~skipped), found.right * ~skipped
        coefficients, sides = _step(step, coefficients, sides, pivot, *expected)
        coefficients.scale = found.matrix_scale
        sides.scale = found.right_scale
        for block in (pivot, coefficients, sides):
            block.context = say.STEP.format(step + 1)
        caption = (say.LAST_STEP_CAPTION if done.all() else say.STEP_CAPTION).format(step + 1)
        sections.append(Table(rows, [coefficients, sides], [Footer([None, pivot])], caption))
    sections.append(Table(rows, [diagonal], [Footer([smallest])], say.DIAGONAL_CAPTION))
    return Eliminated(coefficients, sides, Sheet(name, say.TITLE, sections, say.NOTE))


def _pivot(step: int, before: Block, diagonal: Block, smallest: Block, is_kept: bool) -> Block:
    """0 where too little is left to divide by, by the rule of `separable`."""
    rows, columns = before.axes
    left = before.at(rows, step).at(columns, step)
    mix = before.span(rows, 0, step).at(columns, step)
    whole: Expr = diagonal.at(rows, step)
    if step:
        first = before.at(rows, 0).at(columns, step) ** 2 * diagonal.at(rows, 0)
        whole += SUMPRODUCT(mix, mix, diagonal.span(rows, 0, step)) if step > 1 else first
    expected = before.values[step, step] if is_kept else 0.0
    return working(say.PIVOT, (), IF(left > smallest * whole, left, 0), expected, scale=before.scale)


def _step(
    step: int, before: Block, before_right: Block, pivot: Block, expected: object, expected_right: object
) -> tuple[Block, Block]:
    rows, columns = before.axes
    multiple = before.at(columns, step)

    def coefficient(row: int, column: int) -> Expr:
        if row == step:
            return ratio(1 if column == step else before, pivot)
        taken = multiple * after.at(rows, step)
        if column == step:
            return -taken
        return before - taken

    def side(row: int) -> Expr:
        if row == step:
            return ratio(before_right, pivot)
        return before_right - multiple * after_right.at(rows, step)

    after: Block = working(say.COEFFICIENT, before.axes, coefficient, expected)
    after_right: Block = working(say.RIGHT, (rows,), side, expected_right)
    return after, after_right
