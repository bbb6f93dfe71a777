"""Mako and Matsumiya's iteration, which is the EM algorithm for mixing proportions. Arrays are classes by ages."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Floats, divide
from workbook_engine.fishery.key.numerics import VANISHED, normalised


@dataclass(frozen=True)
class Step:
    """One iteration: the paper's equation 4."""

    start: Floats  # X
    raised: Floats  # X, with each class raised to its landings
    composition: Floats  # each age's spread over the classes
    following: Floats  # the next X

    @property
    def numbers(self) -> Floats:
        return self.raised.sum(axis=0)


@dataclass(frozen=True)
class Iteration:
    steps: tuple[Step, ...]
    numbers: Floats  # iterations by ages
    changes: Floats  # from the iteration before; the first from the key's own sums
    unassigned: Floats  # by class: fish that no age reaches

    @property
    def sum_sq_change(self) -> Floats:
        """The paper's equation 5."""
        return np.square(self.changes).sum(axis=1)


def iterate(landed: Floats, key: Floats, iterations: int) -> Iteration:
    """In EM's own terms: only the numbers at age are carried from step to step, where the sheets carry all of X."""
    chance = normalised(key)
    numbers = [key.sum(axis=0)]
    steps = []
    for _ in range(iterations):
        composition = chance * (numbers[-1] > VANISHED)
        start = composition * numbers[-1]
        raised = landed[:, None] * divide(start, start.sum(axis=1, keepdims=True))
        numbers.append(raised.sum(axis=0))
        steps.append(Step(start, raised, composition, composition * numbers[-1]))
    history = np.array(numbers)
    return Iteration(tuple(steps), history[1:], np.diff(history, axis=0), np.where(chance.any(axis=1), 0.0, landed))


def last_iteration(landed: Floats, key: Floats, iterations: int) -> Floats:
    """The numbers at age alone, for resampling."""
    chance = normalised(key)
    numbers = key.sum(axis=0)
    for _ in range(iterations):
        numbers = numbers * (landed / np.maximum(chance @ numbers, VANISHED) @ chance)
    return numbers
