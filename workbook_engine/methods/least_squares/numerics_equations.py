"""Normal equations, matrix @ x = right, with a symmetric matrix: solved whole, in part, or with no x below 0."""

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


@dataclass(frozen=True)
class Tableau:
    """The equations with some unknowns solved for, and the size of the numbers whose rounding shows in them.

    In the solved rows, `right` is the solution with the other unknowns at 0, and the solved columns are the inverse.
    """

    solved: Flags
    matrix: Floats
    right: Floats
    matrix_scale: float
    right_scale: float


@dataclass(frozen=True)
class Pass:
    """`pull` squared is what the sum of squares changes by if the unknown enters or leaves; positive if it should."""

    tableau: Tableau
    weight: Floats  # the pull of a right side of 1
    pull: Floats
    chosen: Flags  # at most one


def tableau(matrix: Floats, right: Floats, solved: Flags) -> Tableau:
    root = np.sqrt(np.abs(np.diag(matrix)))
    roots = np.outer(root[solved], root[solved])
    balanced = matrix[np.ix_(solved, solved)] / roots
    inverse = np.zeros(matrix.shape)
    inverse[np.ix_(solved, solved)] = np.linalg.inv(balanced) / roots
    whole = np.column_stack([matrix * ~solved, right])
    within = np.zeros(whole.shape)
    within[solved] = np.linalg.solve(balanced, whole[solved] / root[solved, None]) / root[solved, None]
    table = np.where(solved[:, None], within, whole - matrix @ within)
    table[:, :-1] += inverse - (within[:, :-1] * ~solved).T

    growth = 1 + (np.linalg.cond(balanced) / 100 if solved.any() else 0)
    unit = np.where(solved, divide(1, root), root).max()
    matrix_size = max(np.abs(table[:, :-1]).max(), unit**2)
    right_size = max(np.abs(table[:, -1]).max(), unit * divide(np.abs(right), root).max())
    return Tableau(
        solved=solved,
        matrix=table[:, :-1],
        right=table[:, -1],
        matrix_scale=growth * matrix_size,
        right_scale=growth * right_size,
    )


def separable(matrix: Floats) -> Flags:
    """The unknowns that the equations can tell from those before them.

    A pivot is what is left of a column after the nearest mix of the earlier ones. It is judged against the size of that
    mix too: each pivot may look sound beside its own diagonal while the matrix is singular.
    """
    kept = np.zeros(len(matrix), dtype=bool)
    factor = np.zeros(matrix.shape)  # Cholesky's
    for unknown, diagonal in enumerate(np.diag(matrix)):
        earlier = factor[np.ix_(kept, kept)]
        before = np.linalg.solve(earlier, matrix[kept, unknown])
        mix = np.linalg.solve(earlier.T, before) ** 2 @ np.diag(matrix)[kept]
        pivot = diagonal - before @ before
        if pivot > SMALLEST_PIVOT * (diagonal + mix) > 0:
            factor[unknown, kept], factor[unknown, unknown] = before, np.sqrt(pivot)
            kept[unknown] = True
    return kept


def non_negative_solution(matrix: Floats, right: Floats) -> Floats:
    """By Lawson and Hanson's method. An unknown that is not separable is 0."""
    kept = separable(matrix)
    solution = np.zeros(len(right))
    if kept.any():
        factor = np.linalg.cholesky(matrix[np.ix_(kept, kept)])
        target = solve_triangular(factor, right[kept], lower=True)
        solution[kept] = nnls(factor.T, target, maxiter=100 * len(right))[0]
    return solution


def passes(matrix: Floats, right: Floats, count: int) -> list[Pass]:
    """From no unknown in the fit, the one with the greatest pull enters or leaves, until none has any."""
    found: list[Pass] = []
    solved = np.zeros(len(right), dtype=bool)
    while len(found) < count and (not found or found[-1].chosen.any()):
        now = tableau(matrix, right, solved)
        pivots = np.diag(now.matrix)
        movable = solved | (pivots > SMALLEST_ENTERING * np.diag(matrix))
        weight = divide(movable, np.sqrt(np.abs(pivots)))
        pull = weight * np.where(solved, -now.right, now.right)
        strong = pull > max(LEAST_PULL * (found[0].pull if found else pull).max(), (1 - TIE) * pull.max(), 0)
        found.append(Pass(now, weight, pull, strong & (np.cumsum(strong) == 1)))
        solved = solved ^ found[-1].chosen
    return found + found[-1:] * (count - len(found))
