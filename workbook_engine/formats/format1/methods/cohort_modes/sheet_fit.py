"""The fitted cohorts: their fish by class and by age, and the sums of squares."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, SQRT, SUMIF, SUMPRODUCT, echo, ratio
from workbook_engine.formats.format1.fishery.ages import words as age_words_then
from workbook_engine.formats.format1.methods.cohort_modes import numerics as method_then
from workbook_engine.formats.format1.methods.cohort_modes import words as say_then
from workbook_engine.formats.format1.methods.cohort_modes.sheet_cohorts import Cohorts
from workbook_engine.formats.format1.methods.cohort_modes.sheet_readjustment import Readjustment
from workbook_engine.text import Term


@dataclass(frozen=True)
class Curve:
    """The length composition that one set of weights gives."""

    fish: Block
    total: Block
    sum_sq: Block


@dataclass(frozen=True)
class CohortFit:
    weight: Block
    fish: Block  # by cohort
    before: Curve
    after: Curve
    by_class_and_age: Block
    numbers: Block  # by age, scaled to the sample
    mean: Block  # this and `sd` are 0 for an age without fish
    sd: Block
    used: Expr
    is_used: Flags
    sheets: list[Sheet]


def components(cohorts: Cohorts, weights: Block) -> Block:
    shapes = cohorts.shapes
    return working(say_then.COMPONENT, shapes.axes, weights * shapes, weights.values * shapes.values)


def fitted_curve(cohorts: Cohorts, formula: Expr, weights: Block, term: Term, sum_sq_term: Term) -> Curve:
    counts = cohorts.sample.counts
    fish = working(term, counts.axes, formula, cohorts.shapes.values @ weights.values)
    gap, expected = counts.over() - fish.over(), np.linalg.norm(counts.values - fish.values) ** 2
    sum_sq = working(sum_sq_term, (), SUMPRODUCT(gap * gap), expected, scale=counts.values @ counts.values)
    return Curve(fish, working(say_then.FITTED_TOTAL, (), fish.total(), fish.values.sum()), sum_sq)


def cohort_fit(cohorts: Cohorts, run: Readjustment) -> CohortFit:
    (rows, axis), ages, counts = cohorts.shapes.axes, cohorts.ages, cohorts.sample.counts
    vanished, last = constant(say_then.VANISHED, method_then.VANISHED), run.weights.at(run.weights.axes[1], -1)
    weight = working(say_then.WEIGHT, (axis,), IF(last > vanished * counts.total(), last, 0), run.result.final)
    parts = components(cohorts, weight)
    after = fitted_curve(cohorts, parts.total(axis), weight, say_then.FITTED, say_then.SUM_SQ_AFTER)
    start_across = working(say_then.START, (axis,), cohorts.start, cohorts.start.values)
    at_start = SUMPRODUCT(cohorts.shapes.over(axis), start_across.over())
    before = fitted_curve(cohorts, at_start, cohorts.start, say_then.FITTED_BEFORE, say_then.SUM_SQ_BEFORE)

    fish = working(say_then.FITTED, (axis,), parts.total(rows), weight.values * cohorts.shapes.values.sum(axis=0))
    age_across = working(say_then.COHORT_YEARS, (axis,), echo(cohorts.age), cohorts.age.values)
    of_age = IF(ISNUMBER(ages.labels), SUMIF(age_across.over(), ages.labels, parts.over(axis)), 0)
    at_age = working(
        say_then.AGE_COMPONENT, (rows, ages), of_age, parts.values @ np.identity(ages.size)[cohorts.model.rows]
    )
    fitted = working(say_then.FITTED, (ages,), at_age.total(rows), at_age.values.sum(axis=0))
    scaled = counts.values.sum() * cohorts.model.shares_from(weight.values)
    numbers = working(say_then.SCALED, (ages,), ratio(fitted * counts.total(), after.total), scaled)
    mean, sd = _length_at_age(cohorts, at_age, fitted)

    summary: list[Section] = [
        Table(ages, [fitted, numbers, mean, sd], caption=say_then.BY_AGE),
        Figures([before.sum_sq, after.sum_sq, vanished]),
        Table(axis, [weight, fish], caption=say_then.BY_COHORT),
        Table(rows, [before.fish, after.fish], [Footer([before.total, after.total])], say_then.BY_CLASS),
    ]
    taken_apart = [Table(rows, [parts], [Footer([age_across]), Footer([start_across])]), Table(rows, [at_age])]
    sheets = [
        Sheet(say_then.COMPONENTS_SHEET, say_then.COMPONENTS_TITLE, taken_apart, say_then.COMPONENTS_NOTE),
        Sheet(say_then.FIT_SHEET, say_then.FIT_TITLE, summary, say_then.FIT_NOTE),
    ]
    used = AND(ISNUMBER(ages.labels), cohorts.sd.total() > 0)
    is_used = ~np.isnan(ages.labels.values) & cohorts.is_used.any()
    return CohortFit(weight, fish, before, after, at_age, numbers, mean, sd, used, is_used, sheets)


def _length_at_age(cohorts: Cohorts, at_age: Block, fitted: Block) -> tuple[Block, Block]:
    """Of the fitted fish within the classes, so that `raise` weighs the fish that equation 3-4-1 does."""
    classes, (lower, upper), ages = cohorts.sample.classes, cohorts.sample.limits, fitted.axes
    fish, midpoints = at_age.over(classes.axis), (classes.lower.over() + classes.upper.over()) / 2
    shares, middles = divide(at_age.values, fitted.values), (lower + upper) / 2
    mean = working(age_words_then.MEAN_LENGTH, ages, ratio(SUMPRODUCT(fish * midpoints), fitted), middles @ shares)
    variance = (shares * np.square(middles[:, None] - mean.values)).sum(axis=0)
    formula = SQRT(ratio(SUMPRODUCT(fish * (midpoints - mean) ** 2), fitted))
    return mean, working(age_words_then.SD_LENGTH, ages, formula, np.sqrt(variance), scale=upper.max())
