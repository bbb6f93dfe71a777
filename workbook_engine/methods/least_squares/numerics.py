"""Yamanaka's first method finds the shares at age A that minimise sum (F - P A)^2. Keys are classes by ages."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from workbook_engine.arrays import Flags, Floats, divide
from workbook_engine.methods.least_squares.numerics_equations import (
    NNLS_STEPS_AN_UNKNOWN,
    non_negative_solution,
    separable,
    tableau,
)


@dataclass(frozen=True)
class Equations:
    """These are the normal equations. Fish in a class that no age reaches take no part."""

    key: Floats
    assigned: Floats  # fish by class
    weight: Floats  # of each class: 1, or in the analytic form 1 / width
    matrix: Floats  # ages by ages: P'P, or in the analytic form `overlap`
    analytic: bool = False

    @property
    def composition(self) -> Floats:
        """Return the paper's F, the share of the assigned fish that is in each class."""
        return divide(self.assigned, self.assigned.sum())

    @property
    def design(self) -> Floats:
        """Return the key with each class weighted as it is in the sum of squares."""
        return self.key * self.weight[:, None]

    @property
    def right(self) -> Floats:
        """Return the right side of the equations, a value for each age."""
        return self.composition @ self.design


@dataclass(frozen=True)
class Fit:
    """This holds both solutions. If some age is not separable, no best fit is unique and `non_negative` is all 0."""

    equations: Equations
    separable: Flags  # by age: whether the key tells it from the ages before it
    inverse: Floats  # of the matrix, with zeros for the other ages
    unconstrained: Floats  # the paper's shares, which may be negative
    non_negative: Floats

    @property
    def share(self) -> Floats:
        """Return the shares scaled to add up to 1, which least squares does not make them do."""
        return divide(self.non_negative, self.non_negative.sum())

    @property
    def numbers(self) -> Floats:
        """Return the number of fish at each age."""
        return self.share * self.equations.assigned.sum()

    @property
    def residuals(self) -> Floats:
        """Return each class's observed share less the share that the unconstrained solution gives it."""
        return self.equations.composition - self.equations.key @ self.unconstrained


def summed_equations(counts: Floats, key: Floats) -> Equations:
    """Return the normal equations whose matrix is summed over the classes, which suits any key."""
    is_reached = key.sum(axis=1) > 0
    return Equations(key=key, assigned=counts * is_reached, weight=np.ones(len(counts)), matrix=key.T @ key)


def analytic_equations(counts: Floats, key: Floats, width: Floats, mean: Floats, sd: Floats) -> Equations:
    """Return equations 7-9, for a key made from densities. An age with no mean or SD is spare."""
    is_reached = key.sum(axis=1) > 0
    return Equations(
        key=key, assigned=counts * is_reached, weight=divide(1, width), matrix=overlap(mean, sd), analytic=True
    )


def overlap(mean: Floats, sd: Floats) -> Floats:
    """Return, for each pair of ages, the integral of the product of their normal densities.

    That is the normal density of the difference of their means, with the sum of their variances. It is 0 for a spare
    age.
    """
    known = (mean > 0) & (sd > 0)
    variance = np.add.outer(sd**2, sd**2)
    density = np.exp(-0.5 * np.subtract.outer(mean, mean) ** 2 / variance) / np.sqrt(2 * np.pi * variance)
    return np.where(np.outer(known, known), density, 0.0)


def fit_shares(equations: Equations, wanted: Flags | None = None) -> Fit:
    """Solve the equations twice: freely, and with no share below 0.

    `wanted` flags the ages that are not spare, by default all. Each must be separable for the fit to be unique.
    """
    matrix = equations.matrix
    right = equations.right
    is_separable = separable(matrix)
    solved = tableau(matrix, right, is_separable)
    unconstrained = solved.right * is_separable
    non_negative = np.zeros(len(right))
    is_decided = is_separable if wanted is None else is_separable | ~wanted
    is_unique = is_separable.any() and is_decided.all()
    if is_unique and equations.analytic:
        non_negative = non_negative_solution(matrix, right)
    elif is_unique:
        # Solving from the key itself makes this an independent check of the sheet's normal equations.
        norms = np.sqrt(np.diag(matrix)[is_separable])
        columns = equations.key[:, is_separable] / norms
        unconstrained[is_separable] = np.linalg.lstsq(columns, equations.composition, rcond=None)[0] / norms
        non_negative[is_separable] = (
            nnls(columns, equations.composition, maxiter=NNLS_STEPS_AN_UNKNOWN * len(right))[0] / norms
        )
    return Fit(
        equations=equations,
        separable=is_separable,
        inverse=solved.matrix * np.outer(is_separable, is_separable),
        unconstrained=unconstrained,
        non_negative=non_negative,
    )
