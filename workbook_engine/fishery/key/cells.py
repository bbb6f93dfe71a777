"""Lay out a key, which is either typed in or made from length at age."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from workbook_engine.arrays import Flags, Floats, following
from workbook_engine.book import (
    NOT_NEGATIVE,
    Axis,
    Block,
    Expr,
    Figures,
    Footer,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNTIF,
    IF,
    ISNUMBER,
    MAX,
    OR,
    flag,
    normal_density,
    normal_tail,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import LengthAtAge, sample_sizes
from workbook_engine.fishery.ages.order import skipped_age_notice
from workbook_engine.fishery.classes.cells import Classes, Grades, LengthClasses
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import numerics as normal_key
from workbook_engine.fishery.key import numerics_sampling as key_sampling
from workbook_engine.fishery.key import words as say
from workbook_engine.fishery.key.typed_shares import key_sums, sum_notices, typed_shares
from workbook_engine.fishery.key.weight_curve import impossible_weight_notice
from workbook_engine.fishery.key.weight_curve import weight_from_length as weight_from_length
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.text import Text


@dataclass(frozen=True)
class Key:
    """A key is the chance of each class at each age, with the cells, sheets and checks behind it."""

    chances: Block  # classes by ages
    sums: Block  # of each age's chances
    used: Expr  # an age that is not spare
    is_used: Flags
    inputs: list[Section]  # with the table of the classes, but without that of length at age
    entered: list[Block]  # the number inputs behind the key and the counts
    sheets: list[Sheet]
    notices: list[Notice]
    draw: Callable[[np.random.Generator], Floats]  # the key of another sample of aged fish
    limits: tuple[Block, Block] | None = None  # of a key from lengths: where each class begins, and 1 for one in use
    weight_curve: tuple[Block, Block] | None = None  # a and b, where the grades are in kg

    @property
    def ages(self) -> Axis:
        return self.chances.axes[1]


@dataclass(frozen=True)
class _Limits:
    """Limits say where each class begins, in cm, whatever unit they were typed in."""

    lower: Block
    in_use: Block
    inputs: list[Section]
    entered: list[Block]  # the yellow cells behind the limits, the limits as typed first
    notices: list[Notice]
    mismatch: Remark  # what to say if one class holds every age
    weight_curve: tuple[Block, Block] | None = None


def typed_key(case: Case, classes: Classes, ages: Axis, *, with_sample_sizes: bool = False) -> Key:
    """Lay out a key that staff type, as the input `key`. A bootstrap adds `aged`, the fish behind each age."""
    typed = case.input("key", for_classes(classes.axis, say.TYPED_KEY), (classes.axis, ages), NOT_NEGATIVE)
    key = typed_shares(typed)
    table = classes.table(for_classes(classes.axis, say.TYPED_KEY_CAPTION), [typed], [key.typed_sums])
    entered = [*classes.typed_counts, typed]
    aged = sample_sizes(case, ages) if with_sample_sizes else None
    if aged is not None:
        beside_the_key: list[Block | None] = [None] * len(classes.entered)
        table = replace(table, footers=[*table.footers, Footer([*beside_the_key, aged])])
        entered.append(aged)

    def draw(random: np.random.Generator) -> Floats:
        sizes = np.zeros(ages.size) if aged is None else aged.numbers
        return key_sampling.draw_typed_key(random, key.chances.values, sizes)

    return Key(
        chances=key.chances,
        sums=key.sums,
        used=key.used,
        is_used=key.is_used,
        inputs=[table],
        entered=entered,
        sheets=[*classes.sheets, key.sheet],
        notices=key.notices,
        draw=draw,
    )


def key_from_lengths(
    case: Case,
    classes: LengthClasses | Grades,
    sizes: LengthAtAge,
    rule: str = "probability",
    name: Text = say.KEY_SHEET,
) -> Key:
    """Lay out a key that gives each class's chance at each age, from normally distributed lengths at age.

    With the `rule` "probability", the chance is the area between the class limits. With "density", for length classes
    only, it is the width times the density at the midpoint. Grades in kg add the inputs `weight_a` and `weight_b`,
    which turn their limits into lengths.
    """
    cells = (classes.axis, sizes.ages)
    worded = partial(for_classes, classes.axis)
    if isinstance(classes, LengthClasses):
        limits = _length_limits(classes)
    else:
        limits = _grade_limits(case, classes)
    is_class_used = limits.in_use.values > 0

    def chances_for(mean: Floats, sd: Floats) -> Floats:
        """Return NumPy's key for these lengths at age. The first and the last class in use are open-ended."""
        if isinstance(classes, LengthClasses) and rule == "density":
            in_every_cell = normal_key.density_chances(classes.lower.numbers, classes.upper.numbers, mean, sd)
        else:
            begins = np.append(-np.inf, limits.lower.values[1:])
            ends = following(np.where(is_class_used, begins, np.inf), np.inf)
            in_every_cell = normal_key.class_chances(begins, ends, mean, sd)
        return np.where(np.outer(is_class_used, sizes.is_used), in_every_cell, 0.0)

    expected = chances_for(sizes.mean.values, sizes.sd.values)
    applies = AND(limits.in_use > 0, sizes.mean > 0, sizes.sd > 0)
    if isinstance(classes, LengthClasses) and rule == "density":
        density = (classes.upper - classes.lower) * normal_density(classes.midpoint, sizes.mean, sizes.sd)
        steps = [working(say.KEY_BY_DENSITY, cells, IF(applies, density, 0), expected)]
    else:
        steps = _chances_from_tails(limits, sizes, applies, expected)
    raw = steps[0]  # the chances themselves; any further step is a working behind them
    negligible = constant(say.NEGLIGIBLE, normal_key.NEGLIGIBLE_CHANCE)
    chances = working(worded(say.KEY), cells, IF(raw > negligible, raw, 0), normal_key.without_negligible(expected))
    sums = key_sums(chances)
    sections: list[Section] = [
        Table(classes.axis, [chances], [Footer([sums])]),
        Figures([negligible]),
        *(Table(classes.axis, [step]) for step in steps),
        Table(classes.axis, [limits.lower, limits.in_use], caption=worded(say.CLASS_ENDS)),
    ]

    def draw(random: np.random.Generator) -> Floats:
        """Return the key that another sample of as many aged fish might give."""
        if sizes.aged is None:
            aged = np.zeros(sizes.ages.size)
        else:
            aged = sizes.aged.numbers
        drawn = key_sampling.draw_length_at_age(random, sizes.mean.values, sizes.sd.values, aged)
        return normal_key.without_negligible(chances_for(*drawn))

    return Key(
        chances=chances,
        sums=sums,
        used=sizes.used,
        is_used=sizes.is_used,
        inputs=limits.inputs,
        entered=[*classes.typed_counts, *limits.entered, *sizes.entered],
        sheets=[*classes.sheets, Sheet(worded(name), worded(say.KEY_TITLE), sections, worded(say.KEY_NOTES[rule]))],
        notices=[
            *limits.notices,
            *sum_notices(sums, sizes.used, sizes.is_used, sizes.mean),
            _one_class_notice(chances, sums, limits),
            skipped_age_notice(sizes.ages, sizes.used, sizes.is_used),
        ],
        draw=draw,
        limits=(limits.lower, limits.in_use),
        weight_curve=limits.weight_curve,
    )


def _chances_from_tails(limits: _Limits, sizes: LengthAtAge, applies: Expr, expected_chances: Floats) -> list[Block]:
    """Return the chance of each class, and the tails of the normal curve that it is worked out from.

    A limit's tail is the chance of a length beyond it, on the side away from the mean. A class above the mean has the
    tail of its lower limit less that of its upper, and one below the mean has the reverse. The class that holds the
    mean has 1 less both. Small tails are subtracted, not probabilities near 1, so that the chance keeps its digits far
    from the mean.

    The first and the last class in use are open-ended, and an open end has a tail of 0. `applies` is the condition that
    both the class and the age are in use.
    """
    (axis,) = limits.lower.axes
    lower = limits.lower
    cells = (axis, sizes.ages)

    def tail_formula(row: int, _age: int) -> Expr | int:
        is_open_below = row == 0
        if is_open_below:
            return 0
        return IF(applies, normal_tail(ABS(lower - sizes.mean) / sizes.sd), 0)

    expected_tails = normal_key.tail_beyond(lower.values, sizes.mean.values, sizes.sd.values)
    expected_tails = np.where(np.outer(limits.in_use.values > 0, sizes.is_used), expected_tails, 0.0)
    expected_tails[0] = 0  # the first class is open below
    lower_tail = working(say.TAIL_PAST_LOWER, cells, tail_formula, expected_tails)
    # A class ends where the next begins. A spare row's tail is 0, which leaves the last class in use open above.
    upper_tail = lower_tail.shift(axis, 1)

    begins_above_mean = lower > sizes.mean
    is_open_above = limits.in_use.shift(axis, 1).eq(0)
    ends_above_mean = OR(is_open_above, lower.shift(axis, 1) > sizes.mean)
    if_above_mean = lower_tail - upper_tail
    if_holding_mean = 1 - lower_tail - upper_tail
    if_below_mean = upper_tail - lower_tail
    chance = IF(applies, IF(begins_above_mean, if_above_mean, IF(ends_above_mean, if_holding_mean, if_below_mean)), 0)
    # The table's last row has no row under it to refer to, and is always open above.
    last_row_chance = IF(applies, IF(begins_above_mean, lower_tail, 1 - lower_tail), 0)

    def chance_formula(row: int, _age: int) -> Expr:
        return chance if row < axis.size - 1 else last_row_chance

    return [working(for_classes(axis, say.CLASS_CHANCE), cells, chance_formula, expected_chances), lower_tail]


def _length_limits(classes: LengthClasses) -> _Limits:
    """Return the limits of length classes. The first is open below, so it begins at 0."""
    axis = classes.axis
    begins = np.append(0.0, classes.lower.numbers[1:])
    return _Limits(
        lower=working(say.CLASS_LOWER, (axis,), lambda row: classes.lower if row else 0, begins),
        in_use=working(common.IN_USE, (axis,), flag(classes.used), classes.is_used),
        inputs=[classes.table(say.LENGTHS_CAPTION)],
        entered=[classes.lower, classes.upper],
        notices=[],
        mismatch=say.ONE_LENGTH_CLASS,
    )


def _grade_limits(case: Case, grades: Grades) -> _Limits:
    """Return the limits of grades as lengths. The smallest grade needs none, and is always in use.

    A limit in kg is turned into a length by W = a L^b, so L = (W / a)^(1 / b). It is 0 until a and b are usable.
    """
    axis = grades.axis
    begins = grades.begins
    assert begins is not None
    has_limit = np.append(True, ~np.isnan(begins.values[1:]))
    in_use = working(common.IN_USE, (axis,), lambda row: flag(ISNUMBER(begins)) if row else 1, has_limit)
    table = grades.table(say.GRADES_CAPTION)
    typed_limits = np.append(0.0, begins.numbers[1:])
    if case.choice("grade_unit") == "cm":
        lower = working(say.CLASS_LOWER, (axis,), lambda row: begins if row else 0, typed_limits)
        return _Limits(lower, in_use, inputs=[table], entered=[begins], notices=[], mismatch=say.ONE_GRADE_CM)

    a, b, figures, missing_notice = weight_from_length(case)
    length = IF(AND(begins > 0, a > 0, b >= 1), (begins / a) ** (1 / b), 0)
    can_convert = (typed_limits > 0) & (a.values > 0) & (b.values >= 1)
    expected_lengths = np.where(can_convert, np.exp(np.log(typed_limits / a.values) / b.values), 0.0)
    return _Limits(
        lower=working(say.GRADE_LOWER, (axis,), lambda row: length if row else 0, expected_lengths),
        in_use=in_use,
        inputs=[table, figures],
        entered=[begins, a, b],
        notices=[missing_notice, impossible_weight_notice(a, b)],
        mismatch=say.ONE_GRADE_KG,
        weight_curve=(a, b),
    )


def _one_class_notice(chances: Block, sums: Block, limits: _Limits) -> Notice:
    """Refuse a key in which one class holds every age: its limits and its lengths at age are not in the same unit."""
    rows, ages = chances.axes
    class_sums = working(for_classes(rows, say.ROW_SUM), (rows,), chances.total(ages), chances.values.sum(axis=1))
    nearly_all = constant(say.NEARLY_ALL, 0.97)
    one_holds_all = MAX(class_sums.over()) > nearly_all * sums.total()
    when = AND(COUNTIF(sums.over(), ">0") > 1, limits.lower.total() > 0, one_holds_all)
    has_several_of_each = np.sum(sums.values > 0) > 1 and limits.lower.values.sum() > 0
    holds = has_several_of_each and class_sums.values.max() > nearly_all.value * sums.values.sum()
    return Notice(limits.mismatch, when, holds, at=limits.entered[0])
