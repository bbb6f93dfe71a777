"""Yamanaka's first method: the shares at age A that minimise sum (F - P A)^2. Keys are classes by ages."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.least_squares.numerics_equations import non_negative_solution, separable, tableau


@dataclass(frozen=True)
class Equations:
    """The normal equations. Fish in a class that no age reaches take no part."""

    key: Floats
    assigned: Floats  # fish by class
    weight: Floats  # of each class: 1, or in the analytic form 1 / width
    matrix: Floats
    analytic: bool = False

    @property
    def composition(self) -> Floats:
        """F."""
        return divide(self.assigned, self.assigned.sum())

    @property
    def design(self) -> Floats:
        return self.key * self.weight[:, None]

    @property
    def right(self) -> Floats:
        return self.composition @ self.design


@dataclass(frozen=True)
class Fit:
    """If some age is not separable, no best fit is unique and `non_negative` is all 0."""

    equations: Equations
    separable: Flags
    inverse: Floats
    unconstrained: Floats
    non_negative: Floats

    @property
    def share(self) -> Floats:
        """Least squares does not make the shares add up to 1, so they are scaled."""
        return divide(self.non_negative, self.non_negative.sum())

    @property
    def numbers(self) -> Floats:
        return self.share * self.equations.assigned.sum()

    @property
    def residuals(self) -> Floats:
        return self.equations.composition - self.equations.key @ self.unconstrained


def summed_equations(counts: Floats, key: Floats) -> Equations:
    return Equations(key, counts * (key.sum(axis=1) > 0), np.ones(len(counts)), key.T @ key)


def analytic_equations(counts: Floats, key: Floats, width: Floats, mean: Floats, sd: Floats) -> Equations:
    """Equations 7-9, for a key made from densities. An age with no mean or SD is spare."""
    return Equations(key, counts * (key.sum(axis=1) > 0), divide(1, width), overlap(mean, sd), analytic=True)


def overlap(mean: Floats, sd: Floats) -> Floats:
    """The integral of the product of two ages' densities."""
    known = (mean > 0) & (sd > 0)
    variance = np.add.outer(sd**2, sd**2)
    density = np.exp(-0.5 * np.subtract.outer(mean, mean) ** 2 / variance) / np.sqrt(2 * np.pi * variance)
    return np.where(np.outer(known, known), density, 0.0)


def fit_shares(equations: Equations, wanted: Flags | None = None) -> Fit:
    """`wanted` are the ages that are not spare; by default all."""
    matrix = equations.matrix
    right = equations.right
    kept = separable(matrix)
    solved = tableau(matrix, right, kept)
    unconstrained = solved.right * kept
    non_negative = np.zeros(len(right))
    is_unique = kept.any() and (kept if wanted is None else kept | ~wanted).all()
    if is_unique and equations.analytic:
        non_negative = non_negative_solution(matrix, right)
    elif is_unique:  # from the key itself, which the sheet's normal equations are then checked against
        lengths = np.sqrt(np.diag(matrix)[kept])
        columns = equations.key[:, kept] / lengths
        unconstrained[kept] = np.linalg.lstsq(columns, equations.composition, rcond=None)[0] / lengths
        non_negative[kept] = nnls(columns, equations.composition, maxiter=100 * len(right))[0] / lengths
    return Fit(
        equations=equations,
        separable=kept,
        inverse=solved.matrix * np.outer(kept, kept),
        unconstrained=unconstrained,
        non_negative=non_negative,
    )
