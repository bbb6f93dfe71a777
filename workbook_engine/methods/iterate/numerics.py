"""Mako and Matsumiya's iteration is the EM algorithm for mixing proportions. Its arrays are classes by ages."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.key.numerics import VANISHED, normalised


@dataclass(frozen=True)
class Step:
    """A step is one iteration of the paper's equation 4."""

    start: Floats  # X, the fish by class and age that the step begins with
    raised: Floats  # X, with each class raised to its landings
    composition: Floats  # each age's spread over the classes
    following: Floats  # the next X

    @property
    def numbers(self) -> Floats:
        """Return the numbers at age that this step arrives at."""
        return self.raised.sum(axis=0)


@dataclass(frozen=True)
class Iteration:
    """An iteration is the whole run, from the key to the last step."""

    steps: tuple[Step, ...]
    numbers: Floats  # iterations by ages
    changes: Floats  # from the iteration before; the first from the key's own sums
    unassigned: Floats  # by class: fish that no age reaches

    @property
    def sum_sq_change(self) -> Floats:
        """Return the paper's measure of convergence, its equation 5, for each step."""
        return np.square(self.changes).sum(axis=1)


def iterate(landed: Floats, key: Floats, iterations: int) -> Iteration:
    """Run the iteration and keep every step.

    A step spreads each age's number over the classes as the key says, raises each class to its `landed` fish, and adds
    up the ages again.

    Only the numbers at age are carried from step to step, as EM has it. The sheets carry all of X, as the paper does,
    so the two are independent computations.
    """
    chance = normalised(key)
    numbers = [key.sum(axis=0)]
    steps = []
    for _ in range(iterations):
        composition = chance * (numbers[-1] > VANISHED)
        start = composition * numbers[-1]
        raised = landed[:, None] * divide(start, start.sum(axis=1, keepdims=True))
        numbers.append(raised.sum(axis=0))
        steps.append(Step(start=start, raised=raised, composition=composition, following=composition * numbers[-1]))
    history = np.array(numbers)
    return Iteration(
        steps=tuple(steps),
        numbers=history[1:],
        changes=np.diff(history, axis=0),
        unassigned=np.where(chance.any(axis=1), 0.0, landed),
    )


def last_iteration(landed: Floats, key: Floats, iterations: int) -> Floats:
    """Return only the last numbers at age, which is quick enough for resampling.

    A step is that of `iterate`, shortened. Each class has a ratio of landed to fitted fish, and each age is multiplied
    by the mean of those ratios, weighted by its chances in the key.
    """
    chance = normalised(key)
    numbers = key.sum(axis=0)
    for _ in range(iterations):
        fitted = np.maximum(chance @ numbers, VANISHED)
        numbers = numbers * (landed / fitted @ chance)
    return numbers
