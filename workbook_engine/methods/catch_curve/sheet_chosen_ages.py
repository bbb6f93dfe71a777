"""The inputs of a catch curve, and the ages that it uses."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Figures, Footer, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, INDEX, ISNUMBER, MATCH, MAX, OR, flag
from workbook_engine.fishery import mortality_words as mortality
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis
from workbook_engine.fishery.ages.plus_group import pool_oldest
from workbook_engine.frame.case import Case
from workbook_engine.frame.shown_cells import Once
from workbook_engine.methods.catch_curve import words as say

_YES_OR_NO = Rule(0, 1, whole=True)


@dataclass(frozen=True)
class Catch:
    ages: Axis
    numbers: Block
    total: Block
    from_age: Block
    to_age: Block
    plus_group: Block
    index: Block
    measured: Block

    def sections(self) -> list[Section]:
        return [
            Figures([self.from_age, self.to_age, self.plus_group, self.index, self.measured], mortality.OPTIONAL),
            Table(self.ages, [self.numbers], [Footer([self.total])], say.NUMBERS_CAPTION),
        ]


def catch(case: Case) -> Catch:
    """Setting `ages`."""
    ages = age_axis(case)
    numbers = case.input("count", say.NUMBERS, (ages,), NOT_NEGATIVE)
    plus_group = case.input("plus_group", say.PLUS_GROUP, (), _YES_OR_NO)
    pool_oldest(ages, ISNUMBER(numbers), ~np.isnan(numbers.values), when=plus_group)
    return Catch(
        ages=ages,
        numbers=numbers,
        total=working(common.TOTAL.in_unit(say.NUMBERS.unit), (), numbers.total(), numbers.numbers.sum()),
        from_age=case.input("first_age", say.FROM_AGE, (), NOT_NEGATIVE),
        to_age=case.input("last_age", say.TO_AGE, (), NOT_NEGATIVE),
        plus_group=plus_group,
        index=case.input("index", say.INDEX, (), _YES_OR_NO),
        measured=case.input("sampled", say.MEASURED, (), Rule(1, whole=True)),
    )


@dataclass(frozen=True)
class AgesUsed:
    """`chosen` marks the ages from the first to the last, and `in_fit` those of them that have a logarithm."""

    youngest: Block
    oldest: Block
    peak: Block
    is_plus: Block
    single: Block
    chosen: Block
    in_fit: Block
    points: Block
    fitted: Block
    first: Block
    last: Block
    sheet: Sheet


def ages_used(given: Catch) -> AgesUsed:
    rows = (given.ages,)
    age = given.ages.labels
    numbers = given.numbers

    def age_where(flags: Block) -> Expr:
        return INDEX(age.over(), MATCH(1, flags.over(), 0))

    has_both = ~np.isnan(age.values + numbers.values)
    entered = working(say.ENTERED, rows, flag(COUNT(age, numbers).eq(2)), has_both)
    entered_age = working(say.ENTERED_AGE, rows, IF(entered > 0, age, 0), np.where(has_both, age.values, 0))
    listed = age.values[has_both] if has_both.any() else np.zeros(1)
    youngest = working(say.YOUNGEST, (), IF(entered.total() > 0, age_where(entered), 0), listed[0])
    oldest = working(say.OLDEST, (), MAX(entered_age.over()), listed.max())
    marked = given.ages.or_older
    assert marked is not None
    pooled = has_both & (age.values == oldest.value) & (marked.values > 0)
    is_plus = working(say.IS_PLUS, rows, flag(AND(marked > 0, entered > 0, entered_age.eq(oldest))), pooled)
    single = working(say.SINGLE, rows, IF(entered > is_plus, numbers, 0), numbers.numbers * (has_both & ~pooled))
    largest = working(say.LARGEST, (), MAX(single.over()), single.values.max())
    commonest = IF(largest > 0, INDEX(entered_age.over(), MATCH(largest, single.over(), 0)), 0)
    peak = working(say.PEAK, (), commonest, entered_age.values[single.values.argmax()] * (largest.value > 0))

    from_first = age >= IF(ISNUMBER(given.from_age), MAX(given.from_age, youngest), peak)
    to_last = AND(age <= oldest, OR(COUNT(given.to_age).eq(0), age <= given.to_age))
    if np.isnan(given.from_age.value):
        start = peak.value
    else:
        start = max(given.from_age.value, youngest.value)
    is_chosen = (age.values >= start) & (age.values <= np.fmin(given.to_age.value, oldest.value)) & (largest.value > 0)
    chosen = working(say.CHOSEN, rows, flag(AND(ISNUMBER(age), largest > 0, from_first, to_last)), is_chosen)
    in_fit = working(say.IN_FIT, rows, flag(AND(chosen > 0, single > 0)), is_chosen & (single.values > 0))
    points = working(say.POINTS, (), in_fit.total(), in_fit.values.sum())
    fitted = working(say.FITTED, (), flag(points >= 2), points.value >= 2)
    span = age.values[is_chosen] if is_chosen.any() else np.zeros(1)
    first = Once(fitted).figure(say.FIRST_AGE, age_where(chosen), span[0])
    last = Once(fitted).figure(say.LAST_AGE, first + chosen.total() - 1, span[-1])

    sections: list[Section] = [
        Table(given.ages, [entered, entered_age, is_plus, single, chosen, in_fit], caption=say.CHOICE_CAPTION),
        Figures([youngest, oldest, largest, peak, points, fitted, first, last]),
    ]
    sheet = Sheet(say.CHOICE_SHEET, say.CHOICE_TITLE, sections, say.CHOICE_NOTE)
    return AgesUsed(
        youngest=youngest,
        oldest=oldest,
        peak=peak,
        is_plus=is_plus,
        single=single,
        chosen=chosen,
        in_fit=in_fit,
        points=points,
        fitted=fitted,
        first=first,
        last=last,
        sheet=sheet,
    )
