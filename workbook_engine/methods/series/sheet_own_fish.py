"""Lay out the estimate in which a period's own aged fish take part. Its iterations stand under the paper's.

The key counts as k aged fish in each class, beside the n that were really aged there. So it shares out k / (n + k) of
the class, and the rest goes to the ages of those fish.
"""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Figures, Paragraph, Rule, Section, Table, working
from workbook_engine.book.functions import IF, MAX
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import HEAVIEST_KEY, numerics_aged
from workbook_engine.methods.series import words_aged as say
from workbook_engine.methods.series.sheet_aged import AgedFish
from workbook_engine.methods.series.sheet_iterations import Iterated, ScaledKeys, iterated


@dataclass(frozen=True)
class Parted:
    """An amount, in fish or in kg, is parted into what the key shares out and what the aged fish place at age."""

    for_key: Block  # periods by classes
    known: Block  # periods by ages
    sections: list[Section]


@dataclass(frozen=True)
class OwnFish:
    """This holds the estimate with each period's own fish."""

    aged: AgedFish
    typed_weight: Block  # the yellow cell of k
    key_weight: Block  # k, which is 0 while its cell is empty
    fish: Parted
    run: Iterated
    inputs: list[Section]
    start: list[Section]  # for the sheet before the first iteration
    sections: list[list[Section]]  # of each iteration


def own_fish(case: Case, aged: AgedFish, landed: Block, keys: ScaledKeys, iterations: int) -> OwnFish:
    """Lay out the iterations with the aged fish in them. The input `key_weight` is k."""
    _, classes = landed.axes
    typed = case.input("key_weight", say.KEY_WEIGHT, (), Rule(0, HEAVIEST_KEY))
    key_weight = working(say.KEY_WEIGHT, (), MAX(typed, 0), np.maximum(typed.numbers, 0))
    fish = parted(say.FISH_PARTS, landed, aged, key_weight)
    run = iterated((say.RAISING, say.NUMBERS), fish.for_key, keys, iterations, fish.known)
    heading = Paragraph(say.OWN_PART, "caption", gap=2)
    return OwnFish(
        aged=aged,
        typed_weight=typed,
        key_weight=key_weight,
        fish=fish,
        run=run,
        inputs=[Figures([typed], for_classes(classes, say.KEY_WEIGHT_CAPTION))],
        start=[heading, Figures([key_weight]), *fish.sections],
        sections=[[heading, *tables] for tables in run.sections],
    )


def parted(terms: say.PartTerms, amounts: Block, aged: AgedFish, key_weight: Block) -> Parted:
    """Split `amounts`, by period and class, into a part for the key and a part for the period's aged fish.

    The key counts as `key_weight` fish beside those really aged in the class. Its part stays by class, to be iterated,
    and the other part goes straight to the ages of the aged fish.
    """
    periods, _ = amounts.axes
    rows, ages = aged.counts.axes
    k = key_weight.value
    formula = IF(aged.in_cell > 0, amounts * key_weight / (aged.in_cell + key_weight), amounts)
    for_key = working(terms.for_key, amounts.axes, formula, numerics_aged.left_to_the_key(amounts.values, aged.x, k))

    per_fish = aged.per_aged_fish(terms.per_aged_fish, amounts, key_weight)
    formula = aged.summed_by_period(per_fish, aged.counts.over(rows))
    known = working(terms.known, (periods, ages), formula, numerics_aged.known_at_age(amounts.values, aged.x, k))
    return Parted(for_key, known, [Table(periods, [for_key]), Table(periods, [known]), Table(rows, [per_fish])])
