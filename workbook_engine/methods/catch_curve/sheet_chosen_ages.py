"""This module makes the yellow cells of a catch curve, and the sheet that chooses the ages to use."""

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
    """This holds the yellow cells: the numbers at age, and the optional entries that say how to treat them."""

    ages: Axis
    numbers: Block
    total: Block
    from_age: Block  # the first and last age to use, as typed
    to_age: Block
    plus_group: Block  # 1 if the oldest age includes all older ones
    index: Block  # 1 if the numbers are no count of fish
    measured: Block  # the fish really examined, where the numbers were raised

    def sections(self) -> list[Section]:
        """Return the yellow cells as they stand on the Input sheet."""
        return [
            Figures([self.from_age, self.to_age, self.plus_group, self.index, self.measured], mortality.OPTIONAL),
            Table(self.ages, [self.numbers], [Footer([self.total])], say.NUMBERS_CAPTION),
        ]


def catch(case: Case) -> Catch:
    """Make the yellow cells, with as many rows as the setting `ages` says."""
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
    """This holds the choice of ages, on which both estimates rest."""

    youngest: Block  # of the ages entered with a number
    oldest: Block
    peak: Block  # the commonest age
    is_plus: Block  # by age: 1 for a plus group
    single: Block  # by age: the number, or 0 for a plus group
    chosen: Block  # by age: 1 from the first age to the last
    in_fit: Block  # by age: 1 for a chosen single age with fish, which so has a logarithm
    points: Block  # how many of those there are
    fitted: Block  # 1 if they are enough for a line
    first: Block  # of the chosen ages; 0 until `fitted`
    last: Block
    sheet: Sheet


def ages_used(given: Catch) -> AgesUsed:
    """Choose the ages from the commonest to the oldest, unless a first or a last age is entered.

    Ages before the commonest are not yet fully caught, so they would make Z too low.
    """
    rows = (given.ages,)
    age = given.ages.labels
    numbers = given.numbers

    def first_age_with(flags: Block) -> Expr:
        return INDEX(age.over(), MATCH(1, flags.over(), 0))

    has_both = ~np.isnan(age.values + numbers.values)
    entered = working(say.ENTERED, rows, flag(COUNT(age, numbers).eq(2)), has_both)
    entered_age = working(say.ENTERED_AGE, rows, IF(entered > 0, age, 0), np.where(has_both, age.values, 0))
    listed_ages = age.values[has_both] if has_both.any() else np.zeros(1)  # with none, the cells give 0
    youngest = working(say.YOUNGEST, (), IF(entered.total() > 0, first_age_with(entered), 0), listed_ages[0])
    oldest = working(say.OLDEST, (), MAX(entered_age.over()), listed_ages.max())

    marked = given.ages.or_older
    assert marked is not None
    is_pooled = has_both & (age.values == oldest.value) & (marked.values > 0)
    is_plus = working(say.IS_PLUS, rows, flag(AND(marked > 0, entered > 0, entered_age.eq(oldest))), is_pooled)
    # Both flags are 0 or 1, so the first is the greater only for an age that is entered and is no plus group.
    single = working(say.SINGLE, rows, IF(entered > is_plus, numbers, 0), numbers.numbers * (has_both & ~is_pooled))
    largest = working(say.LARGEST, (), MAX(single.over()), single.values.max())
    commonest = IF(largest > 0, INDEX(entered_age.over(), MATCH(largest, single.over(), 0)), 0)
    has_fish = largest.value > 0
    peak = working(say.PEAK, (), commonest, entered_age.values[single.values.argmax()] if has_fish else 0)

    from_first = age >= IF(ISNUMBER(given.from_age), MAX(given.from_age, youngest), peak)
    to_last = AND(age <= oldest, OR(COUNT(given.to_age).eq(0), age <= given.to_age))
    if np.isnan(given.from_age.value):
        start = peak.value
    else:
        start = max(given.from_age.value, youngest.value)
    end = np.fmin(given.to_age.value, oldest.value)  # `fmin` passes over the NaN of an empty cell
    is_chosen = (age.values >= start) & (age.values <= end) & has_fish
    chosen = working(say.CHOSEN, rows, flag(AND(ISNUMBER(age), largest > 0, from_first, to_last)), is_chosen)
    in_fit = working(say.IN_FIT, rows, flag(AND(chosen > 0, single > 0)), is_chosen & (single.values > 0))
    points = working(say.POINTS, (), in_fit.total(), in_fit.values.sum())
    fitted = working(say.FITTED, (), flag(points >= 2), points.value >= 2)
    chosen_ages = age.values[is_chosen] if is_chosen.any() else np.zeros(1)
    with_line = Once(fitted)
    first = with_line.figure(say.FIRST_AGE, first_age_with(chosen), chosen_ages[0])
    last = with_line.figure(say.LAST_AGE, first + chosen.total() - 1, chosen_ages[-1])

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
