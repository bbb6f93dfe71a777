"""The inputs of a catch curve, and the ages that it uses."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Figures, Footer, Rule, Section, Sheet, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, INDEX, ISNUMBER, MATCH, MAX, OR, flag
from workbook_engine.formats.format1.fishery import mortality_words as mortality_then
from workbook_engine.formats.format1.fishery import words as common_then
from workbook_engine.formats.format1.fishery.ages.cells import age_axis
from workbook_engine.formats.format1.frame.shown_cells import Once
from workbook_engine.formats.format1.methods.catch_curve import words as say_then
from workbook_engine.frame.case import Case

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
            Figures([self.from_age, self.to_age, self.plus_group, self.index, self.measured], mortality_then.OPTIONAL),
            Table(self.ages, [self.numbers], [Footer([self.total])], say_then.NUMBERS_CAPTION),
        ]


def catch(case: Case) -> Catch:
    """Setting `ages`."""
    ages = age_axis(case)
    numbers = case.input("count", say_then.NUMBERS, (ages,), NOT_NEGATIVE)
    return Catch(
        ages,
        numbers,
        working(common_then.TOTAL.in_unit(say_then.NUMBERS.unit), (), numbers.total(), numbers.numbers.sum()),
        case.input("first_age", say_then.FROM_AGE, (), NOT_NEGATIVE),
        case.input("last_age", say_then.TO_AGE, (), NOT_NEGATIVE),
        case.input("plus_group", say_then.PLUS_GROUP, (), _YES_OR_NO),
        case.input("index", say_then.INDEX, (), _YES_OR_NO),
        case.input("sampled", say_then.MEASURED, (), Rule(1, whole=True)),
    )


@dataclass(frozen=True)
class AgesUsed:
    """`chosen` marks the ages from the first to the last, and `in_fit` those of them that have a logarithm."""

    youngest: Block
    oldest: Block
    peak: Block
    is_plus: Block
    chosen: Block
    in_fit: Block
    points: Block
    fitted: Block
    first: Block
    last: Block
    sheet: Sheet


def ages_used(given: Catch) -> AgesUsed:
    rows, age, numbers = (given.ages,), given.ages.labels, given.numbers

    def age_where(flags: Block) -> Expr:
        return INDEX(age.over(), MATCH(1, flags.over(), 0))

    has_both = ~np.isnan(age.values + numbers.values)
    entered = working(say_then.ENTERED, rows, flag(COUNT(age, numbers).eq(2)), has_both)
    entered_age = working(say_then.ENTERED_AGE, rows, IF(entered > 0, age, 0), np.where(has_both, age.values, 0))
    listed = age.values[has_both] if has_both.any() else np.zeros(1)
    youngest = working(say_then.YOUNGEST, (), IF(entered.total() > 0, age_where(entered), 0), listed[0])
    oldest = working(say_then.OLDEST, (), MAX(entered_age.over()), listed.max())
    pooled = has_both & (age.values == oldest.value) & (given.plus_group.value > 0)
    is_plus = working(
        say_then.IS_PLUS, rows, flag(AND(given.plus_group > 0, entered > 0, entered_age.eq(oldest))), pooled
    )
    single = working(say_then.SINGLE, rows, IF(entered > is_plus, numbers, 0), numbers.numbers * (has_both & ~pooled))
    largest = working(say_then.LARGEST, (), MAX(single.over()), single.values.max())
    commonest = IF(largest > 0, INDEX(entered_age.over(), MATCH(largest, single.over(), 0)), 0)
    peak = working(say_then.PEAK, (), commonest, entered_age.values[single.values.argmax()] * (largest.value > 0))

    from_first = age >= IF(ISNUMBER(given.from_age), MAX(given.from_age, youngest), peak)
    to_last = AND(age <= oldest, OR(COUNT(given.to_age).eq(0), age <= given.to_age))
    start = peak.value if np.isnan(given.from_age.value) else max(given.from_age.value, youngest.value)
    is_chosen = (age.values >= start) & (age.values <= np.fmin(given.to_age.value, oldest.value)) & (largest.value > 0)
    chosen = working(say_then.CHOSEN, rows, flag(AND(ISNUMBER(age), largest > 0, from_first, to_last)), is_chosen)
    in_fit = working(say_then.IN_FIT, rows, flag(AND(chosen > 0, single > 0)), is_chosen & (single.values > 0))
    points = working(say_then.POINTS, (), in_fit.total(), in_fit.values.sum())
    fitted = working(say_then.FITTED, (), flag(points >= 2), points.value >= 2)
    span = age.values[is_chosen] if is_chosen.any() else np.zeros(1)
    first = Once(fitted).figure(say_then.FIRST_AGE, age_where(chosen), span[0])
    last = Once(fitted).figure(say_then.LAST_AGE, first + chosen.total() - 1, span[-1])

    sections: list[Section] = [
        Table(given.ages, [entered, entered_age, is_plus, single, chosen, in_fit], caption=say_then.CHOICE_CAPTION),
        Figures([youngest, oldest, largest, peak, points, fitted, first, last]),
    ]
    sheet = Sheet(say_then.CHOICE_SHEET, say_then.CHOICE_TITLE, sections, say_then.CHOICE_NOTE)
    return AgesUsed(youngest, oldest, peak, is_plus, chosen, in_fit, points, fitted, first, last, sheet)
