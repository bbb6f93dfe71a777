"""Landed weight and mean weight at age: each grade's kg is shared among the ages as its fish are."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Figures, Footer, Section, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import AND, IF, ROUND, SUMPRODUCT, flag, ratio, shown_if
from workbook_engine.fishery.ages.order import rise_with_age
from workbook_engine.fishery.classes.cells import balance_notice
from workbook_engine.fishery.classes.weights import Weights
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.shown_cells import Once, shown_when
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.sheet_worksheet import Iterated


@dataclass(frozen=True)
class WeightAtAge:
    """The answers look empty unless every grade with fish has a weight."""

    known: bool
    weight: Block
    mean: Block
    totals: list[Block]
    sentence: Phrase
    sheet: Sheet
    notices: list[Notice]


def weight_at_age(run: Iterated, weights: Weights) -> WeightAtAge:
    rows, ages = run.raised.axes
    numbers = run.numbers
    per_fish = weights.per_fish
    unweighed = weights.unweighed
    kg_in = working(say.KG_IN, (), weights.kg.total(), weights.kg.values.sum())
    is_known = kg_in.value > 0 and not unweighed.values.any()
    known = Once(working(say.WEIGHED, (), flag(AND(kg_in > 0, unweighed.total().eq(0))), is_known))
    shared = SUMPRODUCT(run.raised.over(rows), per_fish.over())
    weight = working(say.WEIGHT_AT_AGE, (ages,), shared, per_fish.values @ run.raised.values)
    least = constant(say.FEWEST_FOR_A_MEAN, 1e-12)
    means = divide(weight.values, numbers.values, above=least.value)
    mean = working(say.MEAN_WEIGHT, (ages,), IF(numbers > least, weight / numbers, 0), means)
    kg_out = working(say.KG_OUT, (), weight.total(), weight.values.sum())
    left = SUMPRODUCT(run.unassigned.over(), per_fish.over())
    unassigned = working(say.KG_UNASSIGNED, (), left, run.unassigned.values @ per_fish.values)
    overall = divide(kg_out.value, numbers.values.sum())
    mean_of_all = working(say.MEAN_OF_ALL, (), ratio(kg_out, numbers.total()), overall)

    has_mean = AND(known.ready > 0, mean > 0)
    is_with_mean = (means > 0) & is_known
    rise = rise_with_age(mean, has_mean, is_with_mean)
    part = constant(say.WEIGHT_FALL, 0.2)
    falls = ROUND(rise + part * mean, 9) < 0, np.round(rise.values + part.value * means, 9) < 0
    missing = AND(kg_in > 0, unweighed > 0), (unweighed.values > 0) & (kg_in.value > 0)
    notices = [
        balance_notice(kg_out + unassigned, kg_in, kg_out.value + unassigned.value, say.KG_UNBALANCED),
        Notice(say.LIGHTER_WITH_AGE, *falls, ages, at=weights.mean_kg),
        Notice(say.PARTLY_WEIGHED, *missing, rows, at=weights.mean_kg),
    ]
    sections: list[Section] = [
        Table(ages, [weight, mean], [Footer([kg_out, mean_of_all])]),
        Figures([kg_in, unassigned, known.ready, least]),
    ]
    return WeightAtAge(
        known=is_known,
        weight=shown_when(weight, AND(known.ready > 0, run.key.used), run.key.is_used & is_known),
        mean=answer(mean.term, (ages,), shown_if(has_mean, mean), only_where(is_with_mean, means)),
        totals=[known.shown(kg_out), known.shown(mean_of_all)],
        sentence=phrase(say.IN_KG, kg=kg_out, mean=mean_of_all).only_if(known.ready > 0, is_known),
        sheet=Sheet(say.WEIGHT_SHEET, say.WEIGHT_TITLE, sections, say.WEIGHT_NOTE),
        notices=notices,
    )
