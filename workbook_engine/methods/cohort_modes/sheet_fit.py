"""These sheets add up the fitted cohorts' fish by class and by age, and give the sums of squares."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import Block, Expr, Figures, Footer, Section, Sheet, Table, constant, working
from workbook_engine.book.functions import AND, IF, ISNUMBER, SQRT, SUMIF, SUMPRODUCT, echo, ratio
from workbook_engine.fishery.ages import words as age_words
from workbook_engine.methods.cohort_modes import numerics as method
from workbook_engine.methods.cohort_modes import words as say
from workbook_engine.methods.cohort_modes.sheet_cohorts import Cohorts
from workbook_engine.methods.cohort_modes.sheet_readjustment import Readjustment
from workbook_engine.text import Term


@dataclass(frozen=True)
class Curve:
    """This is the length composition that one set of weights gives, and its sum of squares from the sample."""

    fish: Block
    total: Block
    sum_sq: Block


@dataclass(frozen=True)
class CohortFit:
    """This holds the final weights and their fish, with the fitted curve `before` and `after` readjustment."""

    weight: Block
    fish: Block  # by cohort
    before: Curve
    after: Curve
    by_class_and_age: Block
    numbers: Block  # by age, scaled to the sample
    mean: Block  # this and `sd` are 0 for an age without fish
    sd: Block
    used: Expr  # the age is listed, and there are cohorts on the growth curve
    is_used: Flags
    sheets: list[Sheet]


def components(cohorts: Cohorts, weights: Block) -> Block:
    """Return each cohort's fish in each class, which is its weight times its chance of that class."""
    shapes = cohorts.shapes
    return working(say.COMPONENT, shapes.axes, weights * shapes, weights.values * shapes.values)


def fitted_curve(cohorts: Cohorts, formula: Expr, weights: Block, term: Term, sum_sq_term: Term) -> Curve:
    """Return the fish by class that `weights` give, by the sheet's `formula`, and how far they miss the sample."""
    counts = cohorts.sample.counts
    fish = working(term, counts.axes, formula, cohorts.shapes.values @ weights.values)
    gap = counts.over() - fish.over()
    expected = np.linalg.norm(counts.values - fish.values) ** 2
    sum_sq = working(sum_sq_term, (), SUMPRODUCT(gap * gap), expected, scale=counts.values @ counts.values)
    total = working(say.FITTED_TOTAL, (), fish.total(), fish.values.sum())
    return Curve(fish=fish, total=total, sum_sq=sum_sq)


def cohort_fit(cohorts: Cohorts, run: Readjustment) -> CohortFit:
    """Add up the cohorts by age at the last round's weights, and scale the ages to the fish in the sample."""
    rows, axis = cohorts.shapes.axes
    ages = cohorts.ages
    counts = cohorts.sample.counts
    vanished = constant(say.VANISHED, method.VANISHED)
    last_round_weight = run.weights.at(run.weights.axes[1], -1)
    unless_vanished = IF(last_round_weight > vanished * counts.total(), last_round_weight, 0)
    weight = working(say.WEIGHT, (axis,), unless_vanished, run.result.final)
    fish_by_class = components(cohorts, weight)
    after = fitted_curve(cohorts, fish_by_class.total(axis), weight, say.FITTED, say.SUM_SQ_AFTER)
    # The copies named `_across` stand in footers, so that they run across the sheet as a row of cohorts does.
    start_across = working(say.START, (axis,), cohorts.start, cohorts.start.values)
    at_start = SUMPRODUCT(cohorts.shapes.over(axis), start_across.over())
    before = fitted_curve(cohorts, at_start, cohorts.start, say.FITTED_BEFORE, say.SUM_SQ_BEFORE)

    fish = working(say.FITTED, (axis,), fish_by_class.total(rows), weight.values * cohorts.shapes.values.sum(axis=0))
    age_across = working(say.COHORT_YEARS, (axis,), echo(cohorts.age), cohorts.age.values)
    of_age = IF(ISNUMBER(ages.labels), SUMIF(age_across.over(), ages.labels, fish_by_class.over(axis)), 0)
    counts_to_age = np.identity(ages.size)[cohorts.model.rows]  # cohorts by ages
    at_age = working(say.AGE_COMPONENT, (rows, ages), of_age, fish_by_class.values @ counts_to_age)
    fitted = working(say.FITTED, (ages,), at_age.total(rows), at_age.values.sum(axis=0))
    expected_numbers = counts.values.sum() * cohorts.model.shares_from(weight.values)
    numbers = working(say.SCALED, (ages,), ratio(fitted * counts.total(), after.total), expected_numbers)
    mean, sd = _length_at_age(cohorts, at_age, fitted)

    summary: list[Section] = [
        Table(ages, [fitted, numbers, mean, sd], caption=say.BY_AGE),
        Figures([before.sum_sq, after.sum_sq, vanished]),
        Table(axis, [weight, fish], caption=say.BY_COHORT),
        Table(rows, [before.fish, after.fish], [Footer([before.total, after.total])], say.BY_CLASS),
    ]
    taken_apart = [Table(rows, [fish_by_class], [Footer([age_across]), Footer([start_across])]), Table(rows, [at_age])]
    sheets = [
        Sheet(say.COMPONENTS_SHEET, say.COMPONENTS_TITLE, taken_apart, say.COMPONENTS_NOTE),
        Sheet(say.FIT_SHEET, say.FIT_TITLE, summary, say.FIT_NOTE),
    ]
    used = AND(ISNUMBER(ages.labels), cohorts.sd.total() > 0)
    is_used = ~np.isnan(ages.labels.values) & cohorts.is_used.any()
    return CohortFit(
        weight=weight,
        fish=fish,
        before=before,
        after=after,
        by_class_and_age=at_age,
        numbers=numbers,
        mean=mean,
        sd=sd,
        used=used,
        is_used=is_used,
        sheets=sheets,
    )


def _length_at_age(cohorts: Cohorts, at_age: Block, fitted: Block) -> tuple[Block, Block]:
    """Return the mean and SD of length at each age.

    They are those of the fitted fish within the classes, so that `raise` weighs the fish that equation 3-4-1 does.
    """
    classes = cohorts.sample.classes
    lower, upper = cohorts.sample.limits
    ages = fitted.axes
    fish = at_age.over(classes.axis)
    midpoints = (classes.lower.over() + classes.upper.over()) / 2
    shares = divide(at_age.values, fitted.values)
    expected_midpoints = (lower + upper) / 2
    mean = working(
        age_words.MEAN_LENGTH, ages, ratio(SUMPRODUCT(fish * midpoints), fitted), expected_midpoints @ shares
    )
    expected_variance = (shares * np.square(expected_midpoints[:, None] - mean.values)).sum(axis=0)
    formula = SQRT(ratio(SUMPRODUCT(fish * (midpoints - mean) ** 2), fitted))
    sd = working(age_words.SD_LENGTH, ages, formula, np.sqrt(expected_variance), scale=upper.max())
    return mean, sd
