"""Lay out the paper's iteration for all periods at once. Only the numbers at age pass from sheet to sheet."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Section, Table, working
from workbook_engine.book.functions import IF, SUMPRODUCT
from workbook_engine.fishery.key.cells import Key
from workbook_engine.fishery.key.numerics import VANISHED, normalised
from workbook_engine.methods.series import numerics
from workbook_engine.methods.series import words as say
from workbook_engine.text import Term


@dataclass(frozen=True)
class ScaledKey:
    """Each age's chances, made to sum to 1. SUMPRODUCT pairs a row only with a row, so it stands both ways round."""

    by_class: Block
    by_age: Block
    reach: Block  # by class: 0 where no age reaches it

    def sections(self) -> list[Section]:
        classes, ages = self.by_class.axes
        return [Table(classes, [self.by_class, self.reach]), Table(ages, [self.by_age])]

    def fitted(self, term: Term, fish: Block) -> Block:
        classes, ages = self.by_class.axes
        formula = SUMPRODUCT(fish.over(ages), self.by_class.over(ages))
        return working(term, (fish.axes[0], classes), formula, fish.values @ self.by_class.values.T)

    def shared_out(self, terms: tuple[Term, Term], amounts: Block, fish: Block, step: numerics.Step) -> list[Block]:
        """`amounts` over what `fish` put in each class, and then the amounts at age."""
        (periods, classes) = amounts.axes
        ages = fish.axes[1]
        fitted = SUMPRODUCT(fish.over(ages), self.by_class.over(ages))
        raising = working(terms[0], amounts.axes, IF(amounts > 0, amounts / fitted, 0), step.raising)
        at_age = fish * SUMPRODUCT(raising.over(classes), self.by_age.over(classes))
        return [raising, working(terms[1], (periods, ages), at_age, step.following)]


def scaled_key(key: Key) -> ScaledKey:
    classes, ages = key.chances.axes
    chances = normalised(key.chances.numbers)
    by_class = working(say.SCALED_KEY, (classes, ages), IF(key.sums > VANISHED, key.chances / key.sums, 0), chances)
    by_age = working(say.TURNED_KEY, (ages, classes), by_class, chances.T)
    return ScaledKey(by_class, by_age, working(say.REACH, (classes,), by_class.total(ages), chances.sum(axis=1)))


@dataclass(frozen=True)
class Iterated:
    start: Block
    before_last: Block  # the numbers by which the last iteration shared out the fish
    numbers: Block
    sections: list[list[Section]]  # of each iteration


def iterated(landed: Block, key: Key, scaled: ScaledKey, iterations: int) -> Iterated:
    periods = landed.axes[0]
    start = working(say.START, (periods, key.ages), key.sums, np.tile(key.sums.values, (periods.size, 1)))
    history = [start]
    sections = []
    for step in numerics.iterate(landed.values, scaled.by_class.values, key.sums.values, iterations):
        blocks = scaled.shared_out((say.RAISING, say.NUMBERS), landed, history[-1], step)
        history.append(blocks[-1])
        sections.append([Table(periods, [block]) for block in blocks])
    return Iterated(start, history[-2], history[-1], [list(tables) for tables in sections])
