"""Lay out the paper's iteration for all periods at once. Only the numbers at age pass from sheet to sheet."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats
from workbook_engine.book import Axis, Block, Expr, Section, Table, working
from workbook_engine.book.functions import IF, SUMPRODUCT
from workbook_engine.fishery.key.numerics import VANISHED, normalised
from workbook_engine.methods.series import numerics
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_key_choice import KeyChoice
from workbook_engine.methods.series.sheet_keys import Keys
from workbook_engine.text import Term


@dataclass(frozen=True)
class ScaledKeys:
    """These are the keys with each age's chances made to sum to 1.

    SUMPRODUCT pairs a row only with a row, so each key stands both ways round.
    """

    choice: KeyChoice
    by_class: list[Block]  # for each key: classes by ages
    by_age: list[Block]  # the same, as ages by classes
    reach: list[Block]  # by class: 0 where no age reaches it
    start: Block  # periods by ages: the sums of each period's key, from which the paper starts
    sections: list[Section]

    @property
    def of_periods(self) -> Floats:
        """Return NumPy's key of each period, as periods by classes by ages."""
        return np.array([key.values for key in self.by_class])[self.choice.index]

    @property
    def is_reached(self) -> Flags:
        """Return NumPy's finding of `reaches`, as periods by classes."""
        return self.of_periods.sum(axis=2) > 0

    def reaches(self) -> Expr:
        """Return the condition that some age of the period's key reaches the class."""
        return self.choice.of_key_in_use(self.reach) > 0

    def fitted(self, term: Term, fish: Block) -> Block:
        """Return the fish that each class would hold, given `fish` at age."""
        periods, _ = fish.axes
        classes, _ = self.by_class[0].axes
        return working(term, (periods, classes), self._in_class(fish), numerics.fitted(self.of_periods, fish.values))

    def shared_out(
        self, terms: tuple[Term, Term], amounts: Block, fish: Block, expected: numerics.Step, known: Block | None = None
    ) -> tuple[Block, Block]:
        """Lay out one iteration, which divides each class's `amounts` among the ages in proportion to `fish`.

        Return two blocks, named by `terms`: the factor that raises each class's fitted fish to its amount, and the new
        amounts at age with any `known` ones added. `expected` has NumPy's values of both.
        """
        _, classes = amounts.axes
        raising_term, at_age_term = terms
        raising = working(
            raising_term, amounts.axes, IF(amounts > 0, amounts / self._in_class(fish), 0), expected.raising
        )
        age_factor = self.choice.of_key_in_use(
            [SUMPRODUCT(raising.over(classes), key.over(classes)) for key in self.by_age]
        )
        at_age = fish * age_factor if known is None else known + fish * age_factor
        return raising, working(at_age_term, fish.axes, at_age, expected.following)

    def _in_class(self, fish: Block) -> Expr:
        """Return the formula of the fitted fish in a class: the sum over the ages of `fish` times the period's key."""
        _, ages = fish.axes
        return self.choice.of_key_in_use([SUMPRODUCT(fish.over(ages), key.over(ages)) for key in self.by_class])


def scaled_keys(keys: Keys, choice: KeyChoice, periods: Axis) -> ScaledKeys:
    """Lay out the keys as the iterations use them, with each age's chances divided by their sum.

    An age whose sum is next to 0, such as a spare one, gets 0 in every class. The sums are the numbers at age from
    which the first iteration starts.
    """
    classes, ages = keys.chances[0].axes
    by_class = []
    by_age = []
    reach = []
    sections: list[Section] = []
    for index, (chances, sums) in enumerate(zip(keys.chances, keys.sums, strict=True)):
        expected = normalised(chances.numbers)
        scaled = working(say.SCALED_KEY, (classes, ages), IF(sums > VANISHED, chances / sums, 0), expected)
        turned = working(say.TURNED_KEY, (ages, classes), scaled, expected.T)
        reached = working(say.REACH, (classes,), scaled.total(ages), expected.sum(axis=1))
        by_class.append(scaled)
        by_age.append(turned)
        reach.append(reached)
        sections += [choice.table(index, classes, [scaled, reached]), choice.table(index, ages, [turned])]

    all_sums = np.array([sums.values for sums in keys.sums])
    start = working(say.START, (periods, ages), choice.of_key_in_use(keys.sums), all_sums[choice.index])
    sections.append(Table(periods, [start]))
    return ScaledKeys(choice=choice, by_class=by_class, by_age=by_age, reach=reach, start=start, sections=sections)


@dataclass(frozen=True)
class Iterated:
    """This holds the last two iterations of a run, and the sections of them all."""

    before_last: Block  # the numbers by which the last iteration shared out the fish
    numbers: Block
    sections: list[list[Section]]  # of each iteration


def iterated(
    terms: tuple[Term, Term], landed: Block, keys: ScaledKeys, iterations: int, known: Block | None = None
) -> Iterated:
    """Lay out the iterations that share `landed` among the ages. Fish `known` at age are added in each of them."""
    periods, _ = landed.axes
    expected_known = 0.0 if known is None else known.values
    history = [keys.start]
    sections: list[list[Section]] = []
    expected_steps = numerics.iterate(landed.values, keys.of_periods, keys.start.values, iterations, expected_known)
    for expected_step in expected_steps:
        raising, numbers = keys.shared_out(terms, landed, history[-1], expected_step, known)
        history.append(numbers)
        sections.append([Table(periods, [raising]), Table(periods, [numbers])])
    return Iterated(before_last=history[-2], numbers=history[-1], sections=sections)
