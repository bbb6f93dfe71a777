"""This sheet solves normal equations cell by cell, by Gauss-Jordan elimination. Matrix functions would hide steps."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Axis, Block, Expr, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import IF, SUMPRODUCT, echo, ratio
from workbook_engine.methods.least_squares import words_elimination as say
from workbook_engine.methods.least_squares.numerics_equations import SMALLEST_PIVOT, separable, tableau
from workbook_engine.text import Text


@dataclass(frozen=True)
class Eliminated:
    """This holds the solution and the inverse of the matrix, and the sheet that finds them.

    An unknown that is spare, or cannot be told from those before it, is 0 in the solution and in the inverse.
    """

    inverse: Block
    solution: Block
    sheet: Sheet

    @property
    def diagonal(self) -> Expr:
        """Return the inverse's diagonal, for a formula along the unknowns. It is positive for the separable ones."""
        rows, columns = self.inverse.axes
        return self.inverse.along(columns, rows)


def twin_axis(axis: Axis) -> Axis:
    """Return a second axis with the same labels, for the columns of a square matrix."""
    twin = Axis(axis.name, axis.size, axis.pattern)
    twin.label_with(working(axis.labels.term, (twin,), echo(axis.labels.along(axis, twin)), axis.labels.values))
    return twin


def eliminated(matrix: Block, right: Block, name: Text = say.SHEET) -> Eliminated:
    """Lay out the elimination, with a table for each unknown that is solved for.

    `matrix` is symmetric, on an axis and its twin; `right` runs along the first. Spare rows and columns hold 0.
    """
    rows, columns = matrix.axes
    diagonal = working(say.DIAGONAL, (rows,), matrix.along(columns, rows), np.diag(matrix.values))
    smallest = constant(say.SMALLEST_PIVOT, SMALLEST_PIVOT)
    is_separable = separable(matrix.values)
    sections: list[Section] = []
    coefficients = matrix
    sides = right
    for step in range(rows.size):
        pivot = _pivot(step, coefficients, diagonal, smallest, is_separable[step])
        is_done = np.arange(rows.size) <= step
        expected = tableau(matrix.values, right.values, is_separable & is_done)
        is_skipped = is_done & ~is_separable
        expected_matrix = expected.matrix * np.outer(~is_skipped, ~is_skipped)
        expected_right = expected.right * ~is_skipped
        coefficients, sides = _step(step, coefficients, sides, pivot, expected_matrix, expected_right)
        coefficients.scale = expected.matrix_scale
        sides.scale = expected.right_scale
        for block in (pivot, coefficients, sides):
            block.context = say.STEP.format(step + 1)
        caption = (say.LAST_STEP_CAPTION if is_done.all() else say.STEP_CAPTION).format(step + 1)
        sections.append(Table(rows, [coefficients, sides], [Footer([None, pivot])], caption))
    sections.append(Table(rows, [diagonal], [Footer([smallest])], say.DIAGONAL_CAPTION))
    return Eliminated(coefficients, sides, Sheet(name, say.TITLE, sections, say.NOTE))


def _pivot(step: int, before: Block, diagonal: Block, smallest: Block, is_kept: bool) -> Block:
    """Return the cell that an elimination step divides by, or 0 if its unknown is not separable.

    What remains of the unknown's diagonal must be more than `smallest` times its first diagonal plus the size of the
    nearest combination of earlier unknowns. That is the test of `separable`, and `is_kept` is NumPy's result of it. A
    pivot of 0 makes the step skip the unknown.
    """
    rows, columns = before.axes
    remaining = before.at(rows, step).at(columns, step)
    combination = before.span(rows, 0, step).at(columns, step)
    full_size: Expr = diagonal.at(rows, step)
    # The combination has a term for each earlier unknown: none at step 0, and a single cell, not a range, at step 1.
    if step == 1:
        full_size += before.at(rows, 0).at(columns, step) ** 2 * diagonal.at(rows, 0)
    elif step > 1:
        full_size += SUMPRODUCT(combination, combination, diagonal.span(rows, 0, step))
    expected = before.values[step, step] if is_kept else 0.0
    return working(say.PIVOT, (), IF(remaining > smallest * full_size, remaining, 0), expected, scale=before.scale)


def _step(
    step: int, before: Block, before_right: Block, pivot: Block, expected: object, expected_right: object
) -> tuple[Block, Block]:
    """Return the coefficients and the right sides after one step.

    The pivot's row is divided by the pivot, and a multiple of it is taken from every other row. The column that this
    clears is reused for the inverse.
    """
    rows, columns = before.axes
    multiple = before.at(columns, step)

    def coefficient(row: int, column: int) -> Expr:
        """Return a cell of the matrix after the step. The pivot's column starts afresh from the identity's."""
        if row == step:
            return ratio(1 if column == step else before, pivot)
        taken = multiple * after.at(rows, step)
        if column == step:
            return -taken
        return before - taken

    def side(row: int) -> Expr:
        """Return a row's right side after the step."""
        if row == step:
            return ratio(before_right, pivot)
        return before_right - multiple * after_right.at(rows, step)

    after: Block = working(say.COEFFICIENT, before.axes, coefficient, expected)
    after_right: Block = working(say.RIGHT, (rows,), side, expected_right)
    return after, after_right
