"""Check that the ages in use follow on, and that something rises with them."""

import numpy as np

from workbook_engine.arrays import Flags, previous
from workbook_engine.book import Axis, Block, Expr, constant, working
from workbook_engine.book.functions import AND, COUNTIF, IF, MAX, SMALL, SUMPRODUCT
from workbook_engine.fishery.ages import words as say
from workbook_engine.fishery.ages.plus_group import ages_in_use
from workbook_engine.frame.notice import Notice

_NEXT_AGE = 1.5  # an age further than this from the one below has skipped a year


def rise_with_age(size: Block, used: Expr, is_used: Flags) -> Block:
    """Return, for each row, how much `size` grows with age between that row and the row above.

    Where the ages are typed from old to young, the sign is reversed, so a negative value always means that the older
    age is smaller. The value is 0 unless both rows are in use.
    """
    (ages,) = size.axes
    age = ages_in_use(ages, used, is_used)
    before = age.shift(ages, -1)
    step = size - size.shift(ages, -1)
    formula = IF(AND(age >= 0, before >= 0), IF(age < before, -step, step), 0)
    steps = np.where(age.values < previous(age.values), -1, 1) * (size.numbers - previous(size.numbers))
    expected = np.where((age.values >= 0) & (previous(age.values) >= 0), steps, 0)
    scale = max(size.scale, np.abs(size.numbers).max())
    return working(say.RISE.format(size.term), (ages,), lambda row: formula if row else 0, expected, scale=scale)


def skipped_age_notice(ages: Axis, used: Expr, is_used: Flags) -> Notice:
    """Name each age that has younger ages in use, but not the one just before it."""
    age = ages_in_use(ages, used, is_used)
    younger = (age.over() >= 0) * (age.over() < age)
    when = AND(SUMPRODUCT(younger) > 0, SUMPRODUCT(younger * (age.over() >= age - _NEXT_AGE)).eq(0))
    below = [age.values[(age.values >= 0) & (age.values < own)] for own in age.values]
    holds = [some.size > 0 and some.max() < own - _NEXT_AGE for some, own in zip(below, age.values, strict=True)]
    return Notice(say.SKIPPED_AGE, when, holds, ages, at=ages.typed)


def mostly_old_notice(numbers: Block, used: Expr, is_used: Flags, at: Block) -> Notice:
    """Caution where most fish are in the oldest third of many ages and few in the youngest third.

    That is how counts look that were typed upside down.
    """
    (ages,) = numbers.axes
    age = ages_in_use(ages, used, is_used)
    each = age.over()
    known = age.values[age.values >= 0]
    # An age that is not in use is -1, so the youngest comes after all of those.
    first = IF(MAX(each) >= 0, SMALL(each, COUNTIF(each, "<0") + 1), 0)
    youngest = working(say.YOUNGEST, (), first, known.min() if known.size else 0)
    span = working(say.AGE_SPAN, (), MAX(each) - youngest, age.values.max() - youngest.value)

    thirds = 3 * (age - youngest)
    is_young = 3 * (age.values - youngest.value) <= span.value
    is_old = 3 * (age.values - youngest.value) >= 2 * span.value
    scale = numbers.scale
    young = working(say.YOUNG_FISH, (ages,), IF(thirds <= span, numbers, 0), numbers.values * is_young, scale=scale)
    old = working(say.OLD_FISH, (ages,), IF(thirds >= 2 * span, numbers, 0), numbers.values * is_old, scale=scale)

    many = constant(say.MANY_AGES, 5)
    few = constant(say.FEW_YOUNG, 0.12)
    most = constant(say.MOST_OLD, 0.5)
    when = AND(span >= many, young.total() < few * numbers.total(), old.total() > most * numbers.total())
    total = numbers.values.sum()
    holds = young.values.sum() < few.value * total and old.values.sum() > most.value * total
    return Notice(say.MOSTLY_OLD, when, holds and span.value >= many.value, at=at)
