"""This sheet gives the landed and the mean weight at age. Each grade's kg are shared among the ages as its fish are."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide, only_where
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, answer, constant, working
from workbook_engine.book.functions import AND, IF, ROUND, SUMPRODUCT, flag, ratio, shown_if
from workbook_engine.fishery.ages.order import rise_with_age
from workbook_engine.fishery.classes.cells import balance_notice
from workbook_engine.fishery.classes.weights import Weights
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.shown_cells import Once, shown_when
from workbook_engine.methods.iterate import words as say
from workbook_engine.methods.iterate.sheet_worksheet import Iterated

_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class WeightAtAge:
    """This holds the weights at age, which look empty unless every grade with fish has a weight."""

    known: bool  # NumPy's finding that every grade with fish has a weight
    weight: Block  # the kg landed at each age
    mean: Block  # the kg of one fish
    totals: list[Block]  # the same two for all ages together
    sentence: Phrase
    sheet: Sheet
    notices: list[Notice]


def weight_at_age(run: Iterated, weights: Weights) -> WeightAtAge:
    """Weigh the fish of each grade and age in the last iteration, at the kg a fish of their grade.

    `kg_in` is the weight of all grades. It must equal `kg_out`, that of all ages, plus the kg of the fish that have no
    age.
    """
    rows, ages = run.raised.axes
    numbers = run.numbers
    per_fish = weights.per_fish
    kg_in = working(say.KG_IN, (), weights.kg.total(), weights.kg.values.sum())
    is_known = kg_in.value > 0 and not weights.unweighed.values.any()
    with_weights = Once(working(say.WEIGHED, (), flag(AND(kg_in > 0, weights.unweighed.total().eq(0))), is_known))

    weighed = SUMPRODUCT(run.raised.over(rows), per_fish.over())
    weight = working(say.WEIGHT_AT_AGE, (ages,), weighed, per_fish.values @ run.raised.values)
    fewest_fish = constant(say.FEWEST_FOR_A_MEAN, 1e-12)
    expected_mean = divide(weight.values, numbers.values, above=fewest_fish.value)
    mean = working(say.MEAN_WEIGHT, (ages,), IF(numbers > fewest_fish, weight / numbers, 0), expected_mean)

    kg_out = working(say.KG_OUT, (), weight.total(), weight.values.sum())
    of_no_age = SUMPRODUCT(run.unassigned.over(), per_fish.over())
    unassigned = working(say.KG_UNASSIGNED, (), of_no_age, run.unassigned.values @ per_fish.values)
    expected_mean_of_all = divide(kg_out.value, numbers.values.sum())
    mean_of_all = working(say.MEAN_OF_ALL, (), ratio(kg_out, numbers.total()), expected_mean_of_all)

    with_mean = AND(with_weights.ready > 0, mean > 0)
    is_with_mean = (expected_mean > 0) & is_known
    sections: list[Section] = [
        Table(ages, [weight, mean], [Footer([kg_out, mean_of_all])]),
        Figures([kg_in, unassigned, with_weights.ready, fewest_fish]),
    ]
    return WeightAtAge(
        known=is_known,
        weight=shown_when(weight, AND(with_weights.ready > 0, run.key.used), run.key.is_used & is_known),
        mean=answer(mean.term, (ages,), shown_if(with_mean, mean), only_where(is_with_mean, expected_mean)),
        totals=[with_weights.shown(kg_out), with_weights.shown(mean_of_all)],
        sentence=phrase(say.IN_KG, kg=kg_out, mean=mean_of_all).only_if(with_weights.ready > 0, is_known),
        sheet=Sheet(say.WEIGHT_SHEET, say.WEIGHT_TITLE, sections, say.WEIGHT_NOTE),
        notices=[
            balance_notice(kg_out + unassigned, kg_in, kg_out.value + unassigned.value, say.KG_UNBALANCED),
            _lighter_with_age(mean, with_mean, is_with_mean, at=weights.mean_kg),
            _partly_weighed(weights, kg_in),
        ],
    )


def _lighter_with_age(mean: Block, used: Expr, is_used: Flags, at: Block) -> Notice:
    """Name the ages whose fish come out clearly lighter than those of the age before."""
    rise = rise_with_age(mean, used, is_used)
    allowed_fall = constant(say.WEIGHT_FALL, 0.2)
    when = ROUND(rise + allowed_fall * mean, _DECIMALS) < 0
    holds = np.round(rise.values + allowed_fall.value * mean.values, _DECIMALS) < 0
    return Notice(say.LIGHTER_WITH_AGE, when, holds, over=mean.axes[0], at=at)


def _partly_weighed(weights: Weights, kg_in: Block) -> Notice:
    """Name the grades that have no weight, where others have one."""
    unweighed = weights.unweighed
    when = AND(kg_in > 0, unweighed > 0)
    holds = (unweighed.values > 0) & (kg_in.value > 0)
    return Notice(say.PARTLY_WEIGHED, when, holds, over=unweighed.axes[0], at=weights.mean_kg)
