"""The oldest age may be a plus group. This marks it, and checks the ages that are in use.

`used` is the sheet's condition for an age in use and `is_used` is NumPy's. Without them every age entered is in use.
"""

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import Axis, Block, Expr, working
from workbook_engine.book.functions import AND, COUNTIF, IF, ISNUMBER, MAX, NOT, OR, flag
from workbook_engine.fishery.ages import words as say
from workbook_engine.frame.notice import Notice


def typed_mark(ages: Axis) -> tuple[Expr, Flags]:
    """Return whether each age was typed as 10+, by formula and by NumPy.

    On the sheet such a cell holds text, from which `age_axis` has read a number for the label.
    """
    typed = ages.typed
    assert typed is not None
    marked = AND(ISNUMBER(ages.labels), NOT(ISNUMBER(typed)))
    is_marked = np.asarray(typed.or_older) & ~np.isnan(typed.values)
    return marked, is_marked


def pool_oldest(ages: Axis, used: Expr | None = None, is_used: Flags | None = None, when: Block | None = None) -> None:
    """Make the sheets show the oldest age in use as a plus group, by changing `ages.or_older` in place.

    If the flag `when` is given, this applies only while it is 1. An age that was typed as 10+ stays a plus group either
    way.
    """
    age = ages_in_use(ages, used, is_used)
    marked, is_marked = typed_mark(ages)
    conditions = [age >= 0, age.eq(MAX(age.over()))]
    is_pooled = (age.values >= 0) & (age.values == age.values.max())
    if when is not None:
        conditions.append(when > 0)
        is_pooled &= when.value > 0
    # The block is changed in place, for the formulas that already refer to it.
    assert ages.or_older is not None
    ages.or_older.formula = flag(OR(marked, AND(*conditions)))
    ages.or_older.values = (is_marked | is_pooled).astype(float)


def plus_notice(ages: Axis) -> Notice:
    """Return the check for a plus mark on any but the oldest age entered."""
    return _young_plus(ages_in_use(ages, None, None))


def age_notices(ages: Axis, used: Expr | None = None, is_used: Flags | None = None) -> list[Notice]:
    """Return the checks for a plus mark on any but the oldest age, an age twice, and figures with no age."""
    age = ages_in_use(ages, used, is_used)
    is_repeat = [number >= 0 and number in age.values[:row] for row, number in enumerate(age.values)]
    repeat = AND(age >= 0, COUNTIF(age.so_far(ages), age) > 1)
    notices = [_young_plus(age), Notice(say.REPEATED_AGE, repeat, is_repeat, ages, at=ages.typed)]
    if used is not None and is_used is not None:
        missing = AND(used, NOT(ISNUMBER(ages.labels)))
        is_missing = is_used & np.isnan(ages.labels.values)
        notices.append(Notice(say.MISSING_AGE, missing, is_missing, ages, at=ages.typed))
    return notices


def _young_plus(age: Block) -> Notice:
    """Return the check that only the oldest age is typed as a plus group.

    `age` comes from `ages_in_use`, so spare rows do not count as older ages.
    """
    (ages,) = age.axes
    marked, is_marked = typed_mark(ages)
    when = AND(marked, ages.labels < MAX(age.over()))
    holds = is_marked & (ages.labels.values < age.values.max())
    return Notice(say.YOUNG_PLUS, when, holds, ages, at=ages.typed)


def ages_in_use(ages: Axis, used: Expr | None, is_used: Flags | None) -> Block:
    """Return the ages as numbers, with -1 for one that is not in use."""
    labels = ages.labels
    in_use = ISNUMBER(labels)
    if used is not None:
        in_use = AND(in_use, used)
    is_in_use = ~np.isnan(labels.values)
    if is_used is not None:
        is_in_use = is_in_use & is_used
    return working(say.AGE_IF_USED, (ages,), IF(in_use, labels, -1), np.where(is_in_use, labels.values, -1))
