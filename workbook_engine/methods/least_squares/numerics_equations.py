"""This module solves symmetric normal equations, matrix @ x = right: whole, in part, or with no x below 0."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import nnls

from workbook_engine.arrays import Flags, Floats, divide

# With a smaller pivot, some unknown's error is thousands of times what it would be alone.
SMALLEST_PIVOT = 1e-8
SMALLEST_ENTERING = 1e-10  # of its diagonal: low enough for separable unknowns to enter in any order
LEAST_PULL = 1e-10  # of the first pass's greatest
TIE = 1e-6  # pulls this close count as equal, so that rounding never picks between them
NNLS_STEPS_AN_UNKNOWN = 100
_HARMLESS_CONDITION = 100  # a matrix with this condition number is allowed twice the usual rounding error


@dataclass(frozen=True)
class Tableau:
    """A tableau is the equations with some unknowns solved for, and the size of the numbers rounded on the way.

    In the solved rows, `right` is the solution with the other unknowns at 0, and the solved columns are the inverse.
    """

    solved: Flags
    matrix: Floats
    right: Floats
    matrix_scale: float  # the `scale` of the blocks that must equal `matrix` and `right`
    right_scale: float


@dataclass(frozen=True)
class Pass:
    """A pass is one step of the search for a non-negative fit, in which at most one unknown enters or leaves.

    The square of an unknown's `pull` is the change in the sum of squares if it moves. The pull is positive if it should
    move: to enter because that helps the fit, or to leave because it has gone negative.
    """

    tableau: Tableau
    weight: Floats  # the pull of a right side of 1
    pull: Floats
    chosen: Flags  # at most one


def tableau(matrix: Floats, right: Floats, solved: Flags) -> Tableau:
    """Return the table that elimination leaves once the unknowns flagged in `solved` are solved for.

    It is computed directly and not step by step, so that it checks the sheet's steps independently.
    """
    # Scaling to a diagonal of 1 keeps unknowns of very different sizes from costing digits.
    root = np.sqrt(np.abs(np.diag(matrix)))
    roots = np.outer(root[solved], root[solved])
    balanced = matrix[np.ix_(solved, solved)] / roots
    inverse = np.zeros(matrix.shape)
    inverse[np.ix_(solved, solved)] = np.linalg.inv(balanced) / roots

    # The other columns and the right side are solved for in the solved rows, and that is taken out of the other rows.
    unsolved_and_right = np.column_stack([matrix * ~solved, right])
    solved_rows = np.zeros(unsolved_and_right.shape)
    solved_rows[solved] = (
        np.linalg.solve(balanced, unsolved_and_right[solved] / root[solved, None]) / root[solved, None]
    )
    table = np.where(solved[:, None], solved_rows, unsolved_and_right - matrix @ solved_rows)
    # The solved columns hold the inverse in the solved rows, and in the others minus the solved rows transposed.
    table[:, :-1] += inverse - (solved_rows[:, :-1] * ~solved).T

    # The scales tell the cross-check how much rounding error to allow the sheet.
    rounding_growth = 1.0
    if solved.any():
        rounding_growth += np.linalg.cond(balanced) / _HARMLESS_CONDITION
    largest_unit = np.where(solved, divide(1, root), root).max()
    matrix_size = max(np.abs(table[:, :-1]).max(), largest_unit**2)
    right_size = max(np.abs(table[:, -1]).max(), largest_unit * divide(np.abs(right), root).max())
    return Tableau(
        solved=solved,
        matrix=table[:, :-1],
        right=table[:, -1],
        matrix_scale=rounding_growth * matrix_size,
        right_scale=rounding_growth * right_size,
    )


def separable(matrix: Floats) -> Flags:
    """Flag the unknowns whose columns are not, to within rounding, a combination of the earlier ones.

    The others cannot be estimated separately. An unknown's pivot is what remains of its diagonal once the nearest such
    combination is removed. It is judged against the size of that combination too, since every pivot may look sound
    beside its own diagonal while the matrix is singular.
    """
    kept = np.zeros(len(matrix), dtype=bool)
    factor = np.zeros(matrix.shape)  # Cholesky's
    for unknown, diagonal in enumerate(np.diag(matrix)):
        earlier_factor = factor[np.ix_(kept, kept)]
        factor_row = np.linalg.solve(earlier_factor, matrix[kept, unknown])
        combination_size = np.linalg.solve(earlier_factor.T, factor_row) ** 2 @ np.diag(matrix)[kept]
        pivot = diagonal - factor_row @ factor_row
        if pivot > SMALLEST_PIVOT * (diagonal + combination_size) > 0:
            factor[unknown, kept] = factor_row
            factor[unknown, unknown] = np.sqrt(pivot)
            kept[unknown] = True
    return kept


def non_negative_solution(matrix: Floats, right: Floats) -> Floats:
    """Solve with no unknown below 0, by Lawson and Hanson's method. One that is not separable is 0."""
    kept = separable(matrix)
    solution = np.zeros(len(right))
    if kept.any():
        # `nnls` takes a design and a target. Cholesky's factor gives a pair that has these normal equations.
        factor = np.linalg.cholesky(matrix[np.ix_(kept, kept)])
        target = solve_triangular(factor, right[kept], lower=True)
        solution[kept] = nnls(factor.T, target, maxiter=NNLS_STEPS_AN_UNKNOWN * len(right))[0]
    return solution


def passes(matrix: Floats, right: Floats, count: int) -> list[Pass]:
    """Return the `count` passes that the sheet should show.

    The search starts with no unknown in the fit. In each pass the one with the greatest pull enters or leaves, until
    none has any. The last pass then repeats.
    """
    found: list[Pass] = []
    solved = np.zeros(len(right), dtype=bool)
    while len(found) < count:
        table = tableau(matrix, right, solved)
        pivots = np.diag(table.matrix)
        movable = solved | (pivots > SMALLEST_ENTERING * np.diag(matrix))
        weight = divide(movable, np.sqrt(np.abs(pivots)))
        pull = weight * np.where(solved, -table.right, table.right)
        first_pull = found[0].pull if found else pull
        is_strong = pull > max(LEAST_PULL * first_pull.max(), (1 - TIE) * pull.max(), 0)
        chosen = is_strong & (np.cumsum(is_strong) == 1)  # the first of those that tie
        found.append(Pass(tableau=table, weight=weight, pull=pull, chosen=chosen))
        if not chosen.any():
            break
        solved = solved ^ chosen
    repeats = count - len(found)
    return found + found[-1:] * repeats
