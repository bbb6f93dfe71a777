"""Check that the ages in use follow on, and that something rises with them.

`ages_in_use` gives -1 for an age that is not in use, so `age >= 0` is the test for one that is.
"""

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
    age_above = age.shift(ages, -1)
    step = size - size.shift(ages, -1)
    formula = IF(AND(age >= 0, age_above >= 0), IF(age < age_above, -step, step), 0)
    expected_steps = np.where(age.values < previous(age.values), -1, 1) * (size.numbers - previous(size.numbers))
    expected = np.where((age.values >= 0) & (previous(age.values) >= 0), expected_steps, 0)
    scale = max(size.scale, np.abs(size.numbers).max())
    return working(say.RISE.format(size.term), (ages,), lambda row: formula if row else 0, expected, scale=scale)


def skipped_age_notice(ages: Axis, used: Expr, is_used: Flags) -> Notice:
    """Name each age that has younger ages in use, but not the one just before it."""
    age = ages_in_use(ages, used, is_used)
    younger = (age.over() >= 0) * (age.over() < age)
    just_younger = younger * (age.over() >= age - _NEXT_AGE)
    when = AND(SUMPRODUCT(younger) > 0, SUMPRODUCT(just_younger).eq(0))

    def follows_a_gap(this_age: float) -> bool:
        younger_ages = age.values[(age.values >= 0) & (age.values < this_age)]
        return bool(younger_ages.size > 0 and younger_ages.max() < this_age - _NEXT_AGE)

    holds = [follows_a_gap(this_age) for this_age in age.values]
    return Notice(say.SKIPPED_AGE, when, holds, ages, at=ages.typed)


def mostly_old_notice(numbers: Block, used: Expr, is_used: Flags, at: Block) -> Notice:
    """Caution where most fish are in the oldest third of many ages and few in the youngest third.

    That is how counts look that were typed upside down.
    """
    (ages,) = numbers.axes
    age = ages_in_use(ages, used, is_used)
    every_age = age.over()
    used_ages = age.values[age.values >= 0]
    # An age that is not in use is -1, so the youngest comes after all of those.
    youngest_formula = IF(MAX(every_age) >= 0, SMALL(every_age, COUNTIF(every_age, "<0") + 1), 0)
    youngest = working(say.YOUNGEST, (), youngest_formula, used_ages.min() if used_ages.size else 0)
    span = working(say.AGE_SPAN, (), MAX(every_age) - youngest, age.values.max() - youngest.value)

    thirds = 3 * (age - youngest)  # at most `span` in the youngest third, and at least twice that in the oldest
    is_young = 3 * (age.values - youngest.value) <= span.value
    is_old = 3 * (age.values - youngest.value) >= 2 * span.value
    scale = numbers.scale
    if_young = IF(thirds <= span, numbers, 0)
    young_fish = working(say.YOUNG_FISH, (ages,), if_young, numbers.values * is_young, scale=scale)
    if_old = IF(thirds >= 2 * span, numbers, 0)
    old_fish = working(say.OLD_FISH, (ages,), if_old, numbers.values * is_old, scale=scale)

    least_span = constant(say.MANY_AGES, 5)
    few_share = constant(say.FEW_YOUNG, 0.12)
    most_share = constant(say.MOST_OLD, 0.5)
    when = AND(
        span >= least_span,
        young_fish.total() < few_share * numbers.total(),
        old_fish.total() > most_share * numbers.total(),
    )
    total = numbers.values.sum()
    holds = young_fish.values.sum() < few_share.value * total and old_fish.values.sum() > most_share.value * total
    return Notice(say.MOSTLY_OLD, when, holds and span.value >= least_span.value, at=at)
