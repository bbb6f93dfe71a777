"""The key, the chance of each class at each age: typed in, or made from length at age."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import Flags, Floats, following
from workbook_engine.book import (
    POSITIVE,
    PROPORTION,
    Axis,
    Block,
    Expr,
    Figures,
    Footer,
    Rule,
    Section,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    IF,
    ISNUMBER,
    NOT,
    OR,
    ROUND,
    flag,
    normal_density,
    normal_tail,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import sample_sizes
from workbook_engine.fishery.key import numerics as normal_key
from workbook_engine.fishery.key import numerics_sampling as key_sampling
from workbook_engine.fishery.key import words as say
from workbook_engine.formats.format1.fishery.ages.cells import LengthAtAge
from workbook_engine.formats.format1.fishery.classes.cells import Classes, Grades, LengthClasses
from workbook_engine.formats.format1.fishery.key import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Text

_SUM_TOLERANCE = 0.01


@dataclass(frozen=True)
class Key:
    chances: Block  # classes by ages
    sums: Block
    used: Expr  # an age that is not spare
    is_used: Flags
    inputs: list[Section]  # with the table of the classes, but without that of length at age
    entered: list[Block]  # the number inputs behind the key and the counts
    sheets: list[Sheet]
    notices: list[Notice]
    draw: Callable[[np.random.Generator], Floats]  # the key of another sample of aged fish
    limits: tuple[Block, Block] | None = None  # of a key from lengths: where each class begins, and 1 for one in use

    @property
    def ages(self) -> Axis:
        return self.chances.axes[1]


@dataclass(frozen=True)
class _Limits:
    """Where each class begins, in cm."""

    lower: Block
    in_use: Block
    inputs: list[Section]
    entered: list[Block]
    notices: list[Notice]


def typed_key(case: Case, classes: Classes, ages: Axis, *, with_sample_sizes: bool = False) -> Key:
    """Input `key`, and perhaps `aged`."""
    chances = case.input("key", say.KEY, (classes.axis, ages), PROPORTION)
    sums = _sums(chances)
    table = classes.table(say_then.TYPED_KEY_CAPTION, [chances], [sums])
    entered = [classes.counts, chances]
    aged = sample_sizes(case, ages) if with_sample_sizes else None
    if aged is not None:
        table = replace(table, footers=[*table.footers, Footer([*[None] * len(classes.entered), aged])])
        entered.append(aged)

    def draw(random: np.random.Generator) -> Floats:
        return key_sampling.draw_typed_key(
            random, chances.numbers, np.zeros(ages.size) if aged is None else aged.numbers
        )

    used, is_used = COUNT(chances.over(classes.axis)) > 0, ~np.isnan(chances.values).all(axis=0)
    return Key(chances, sums, used, is_used, [table], entered, [], _notices(sums, used, is_used), draw)


def key_from_lengths(
    case: Case,
    classes: LengthClasses | Grades,
    sizes: LengthAtAge,
    rule: str = "probability",
    name: Text = say.KEY_SHEET,
) -> Key:
    """Normal lengths at each age, cut into the classes. Grades in kg add `weight_a` and `weight_b`."""
    cells = (classes.axis, sizes.ages)
    limits = _length_limits(classes) if isinstance(classes, LengthClasses) else _grade_limits(case, classes)
    rows, columns = limits.in_use.values > 0, sizes.is_used

    def chances_for(mean: Floats, sd: Floats) -> Floats:
        if isinstance(classes, LengthClasses) and rule == "density":
            every = normal_key.density_chances(classes.lower.numbers, classes.upper.numbers, mean, sd)
        else:
            begins = np.append(-np.inf, limits.lower.values[1:])
            every = normal_key.class_chances(begins, following(np.where(rows, begins, np.inf), np.inf), mean, sd)
        return np.where(np.outer(rows, columns), every, 0.0)

    expected = chances_for(sizes.mean.values, sizes.sd.values)
    applies = AND(limits.in_use > 0, sizes.mean > 0, sizes.sd > 0)
    if isinstance(classes, LengthClasses) and rule == "density":
        density = (classes.upper - classes.lower) * normal_density(classes.midpoint, sizes.mean, sizes.sd)
        steps = [working(say.KEY_BY_DENSITY, cells, IF(applies, density, 0), expected)]
    else:
        steps = _chances_from_tails(limits, sizes, applies, expected)
    negligible = constant(say.NEGLIGIBLE, normal_key.NEGLIGIBLE_CHANCE)
    chances = working(say.KEY, cells, IF(steps[0] > negligible, steps[0], 0), normal_key.without_negligible(expected))
    sums = _sums(chances)
    sections: list[Section] = [
        Table(classes.axis, [chances], [Footer([sums])]),
        Figures([negligible]),
        *(Table(classes.axis, [step]) for step in steps),
        Table(classes.axis, [limits.lower, limits.in_use], caption=say.CLASS_ENDS),
    ]

    def draw(random: np.random.Generator) -> Floats:
        aged = np.zeros(sizes.ages.size) if sizes.aged is None else sizes.aged.numbers
        drawn = key_sampling.draw_length_at_age(random, sizes.mean.values, sizes.sd.values, aged)
        return normal_key.without_negligible(chances_for(*drawn))

    return Key(
        chances,
        sums,
        sizes.used,
        columns,
        limits.inputs,
        [classes.counts, *limits.entered, *sizes.entered],
        [Sheet(name, say.KEY_TITLE, sections, say.KEY_NOTES[rule])],
        [*limits.notices, *_notices(sums, sizes.used, columns)],
        draw,
        (limits.lower, limits.in_use),
    )


def _chances_from_tails(limits: _Limits, sizes: LengthAtAge, applies: Expr, expected: Floats) -> list[Block]:
    """Small tails are subtracted, not probabilities near 1, so that the chance keeps its digits far from the mean."""
    (axis,), lower = limits.lower.axes, limits.lower
    cells = (axis, sizes.ages)
    beyond = IF(applies, normal_tail(ABS(lower - sizes.mean) / sizes.sd), 0)
    tails = normal_key.tail_beyond(lower.values, sizes.mean.values, sizes.sd.values)
    tails = np.where(np.outer(limits.in_use.values > 0, sizes.is_used), tails, 0.0)
    tails[0] = 0
    tail = working(say.TAIL_PAST_LOWER, cells, lambda row, _: beyond if row else 0, tails)

    next_tail = tail.shift(axis, 1)
    holds_mean = OR(limits.in_use.shift(axis, 1).eq(0), lower.shift(axis, 1) > sizes.mean)
    inner = IF(
        applies, IF(lower > sizes.mean, tail - next_tail, IF(holds_mean, 1 - tail - next_tail, next_tail - tail)), 0
    )
    last = IF(applies, IF(lower > sizes.mean, tail, 1 - tail), 0)
    return [working(say.CLASS_CHANCE, cells, lambda row, _: inner if row < axis.size - 1 else last, expected), tail]


def _length_limits(classes: LengthClasses) -> _Limits:
    axis = classes.axis
    begins = np.append(0.0, classes.lower.numbers[1:])
    lower = working(say.CLASS_LOWER, (axis,), lambda row: classes.lower if row else 0, begins)
    in_use = working(common.IN_USE, (axis,), flag(classes.used), classes.is_used)
    return _Limits(lower, in_use, [classes.table(say.LENGTHS_CAPTION)], [classes.lower, classes.upper], [])


def _grade_limits(case: Case, grades: Grades) -> _Limits:
    axis, begins = grades.axis, grades.begins
    assert begins is not None
    entered = np.append(True, ~np.isnan(begins.values[1:]))
    in_use = working(common.IN_USE, (axis,), lambda row: flag(ISNUMBER(begins)) if row else 1, entered)
    table = grades.table(say.GRADES_CAPTION)
    given = np.append(0.0, begins.numbers[1:])
    if case.choice("grade_unit") == "cm":
        lower = working(say.CLASS_LOWER, (axis,), lambda row: begins if row else 0, given)
        return _Limits(lower, in_use, [table], [begins], [])
    a, b, figures, missing = weight_from_length(case)
    length = IF(AND(begins > 0, a > 0, b > 0), (begins / a) ** (1 / b), 0)
    lengths = np.where((given > 0) & (a.values > 0) & (b.values > 0), np.exp(np.log(given / a.values) / b.values), 0.0)
    lower = working(say.GRADE_LOWER, (axis,), lambda row: length if row else 0, lengths)
    return _Limits(lower, in_use, [table, figures], [begins, a, b], [missing])


def weight_from_length(case: Case) -> tuple[Block, Block, Figures, Notice]:
    """Inputs `weight_a` and `weight_b`, their section, and the notice that they are missing."""
    a = case.input("weight_a", say.WEIGHT_A, (), POSITIVE)
    b = case.input("weight_b", say.WEIGHT_B, (), Rule(1, 5))
    when, holds = NOT(AND(a > 0, b > 0)), not (a.value > 0 and b.value > 0)
    missing = Notice(say.NO_WEIGHT, when, holds)
    return a, b, Figures([a, b], say.WEIGHT_CAPTION), missing


def _sums(chances: Block) -> Block:
    classes, ages = chances.axes
    return working(say.KEY_SUM, (ages,), chances.total(classes), chances.numbers.sum(axis=0))


def _notices(sums: Block, used: Expr, is_used: Flags) -> list[Notice]:
    tolerance = constant(say.KEY_SUM_TOLERANCE, _SUM_TOLERANCE)
    off = AND(used, ROUND(ABS(sums - 1), 9) > tolerance)
    is_off = is_used & (np.round(np.abs(sums.values - 1), 9) > _SUM_TOLERANCE)
    return [
        Notice(say_then.NO_KEY, sums.total() <= 0, sums.values.sum() <= 0),
        Notice(say_then.KEY_SUM_OFF, off, is_off, sums.axes[0], uses=[tolerance]),
    ]
