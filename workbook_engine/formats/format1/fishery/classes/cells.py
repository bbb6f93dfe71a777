"""Fish by class: length classes, or market grades."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, divide, previous
from workbook_engine.book import NAME, NOT_NEGATIVE, Axis, Block, Expr, Footer, Table, constant, working
from workbook_engine.book.functions import (
    ABS,
    AND,
    COUNT,
    COUNTA,
    ISNUMBER,
    NOT,
    OR,
    ROUND,
    SUMPRODUCT,
    ratio,
    shown_if,
)
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes import words as say
from workbook_engine.formats.format1.fishery.classes import words as say_then
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.text import Term, Text

_LIMIT_DECIMALS = 6
_TOO_LONG, _TOO_SHORT = 2.5, 4.0  # mm for cm is ten times, and m for cm a hundredth


@dataclass(frozen=True)
class Classes:
    axis: Axis
    counts: Block
    total: Block
    entered: list[Block]  # the columns of the input table
    used: Expr  # a row that is not spare
    is_used: Flags
    notices: list[Notice]

    def table(self, caption: Text, beside: Sequence[Block] = (), under: Sequence[Block] = ()) -> Table:
        """The input table, with further columns and their totals."""
        totals = [self.total if block is self.counts else None for block in self.entered]
        return Table(self.axis, [*self.entered, *beside], [Footer([*totals, *under])], caption)

    def no_fish_notice(self) -> Notice:
        return Notice(say.NO_FISH, self.total <= 0, self.total.value <= 0)


@dataclass(frozen=True)
class LengthClasses(Classes):
    """`midpoint` looks empty in a spare row: guard it with `used`, or read it through N()."""

    lower: Block
    upper: Block
    midpoint: Block

    def unit_notice(self, shortest: Expr, longest: Expr, expected: tuple[float, float]) -> Notice:
        """Lengths far outside what the growth figures allow, given as formulas and as NumPy's numbers."""
        summed = (
            SUMPRODUCT(self.counts.over(), self.lower.over()) + SUMPRODUCT(self.counts.over(), self.upper.over())
        ) / 2
        average = divide(self.counts.numbers @ (self.lower.numbers + self.upper.numbers) / 2, self.total.value)
        mean = working(say.MEAN_OF_SAMPLE, (), ratio(summed, self.total), average)
        too_long, too_short = (constant(say.UNIT_FACTOR, _TOO_LONG), constant(say.SMALL_FACTOR, _TOO_SHORT))
        when = AND(mean > 0, longest > 0, OR(mean > too_long * longest, mean * too_short < shortest))
        low, high = expected
        holds = average > 0 and high > 0 and not low / _TOO_SHORT <= average <= _TOO_LONG * high
        figures, uses = {"mean": mean}, [mean, too_long, too_short]
        return Notice(say_then.WRONG_UNIT, when, holds, figures=figures, uses=uses)


@dataclass(frozen=True)
class Grades(Classes):
    begins: Block | None  # in cm or kg, where the key is made from length at age


def length_classes(case: Case, counted: Term = say.MEASURED) -> LengthClasses:
    """Setting `classes`; inputs `lower`, `upper` and `measured`."""
    axis = Axis(say.LENGTH_CLASS, case.size("classes"), say.LENGTH_PATTERN)
    lower = case.input("lower", say.LOWER, (axis,), NOT_NEGATIVE)
    upper = case.input("upper", say.UPPER, (axis,), NOT_NEGATIVE)
    counts = case.input("measured", counted, (axis,), NOT_NEGATIVE)
    middle = shown_if(COUNT(lower, upper).eq(2), (lower + upper) / 2)
    midpoint = axis.label_with(working(say.MIDPOINT, (axis,), middle, (lower.values + upper.values) / 2))
    used, is_used = ISNUMBER(midpoint), ~np.isnan(midpoint.values)

    def out_of_order(row: int) -> Expr:
        follows_on = [ISNUMBER(midpoint.shift(axis, -1)), ROUND(lower - upper.shift(axis, -1), _LIMIT_DECIMALS).eq(0)]
        return AND(COUNT(lower, upper, counts) > 0, NOT(AND(used, upper > lower, *(follows_on if row else []))))

    touched = ~np.isnan([lower.values, upper.values, counts.values]).all(axis=0)
    follows_on = (np.round(lower.values - previous(upper.values), _LIMIT_DECIMALS) == 0) & np.roll(is_used, 1)
    follows_on[0] = True
    holds = touched & ~((upper.values > lower.values) & follows_on)
    order = Notice(say_then.BAD_CLASSES, out_of_order, holds, axis, labels=lower)
    return LengthClasses(
        axis, counts, _total(counts), [lower, upper, counts], used, is_used, [order], lower, upper, midpoint
    )


def grades(case: Case) -> Grades:
    """Settings `grades` and `grade_unit` (cm, kg or none); inputs `grade`, `landed` and `grade_begins`."""
    axis = Axis(say.GRADE, case.size("grades", "classes"), say.GRADE_PATTERN)
    names = axis.label_with(case.input("grade", say.GRADE, (axis,), NAME))
    counts = case.input("landed", say.LANDED, (axis,), NOT_NEGATIVE)
    used, is_used = COUNTA(names, counts) > 0, (names.values != "") | ~np.isnan(counts.values)
    unit = case.choice("grade_unit")
    if not unit:
        return Grades(axis, counts, _total(counts), [counts], used, is_used, [], None)
    term = say.GRADE_FROM_KG if unit == "kg" else say.GRADE_FROM_CM
    begins = case.input("grade_begins", term, (axis,), NOT_NEGATIVE)

    def out_of_order(row: int) -> Expr:
        if row == 0:
            return begins < 0
        before = begins.shift(axis, -1)
        in_order = AND(begins > before, ISNUMBER(begins), *([ISNUMBER(before)] if row > 1 else []))
        return AND(OR(used, ISNUMBER(begins)), NOT(in_order))

    before = previous(np.append(begins.numbers[0], begins.values[1:]))
    holds = (is_used | ~np.isnan(begins.values)) & ~(begins.values > before)
    holds[0] = begins.values[0] < 0
    order = Notice(say.BAD_GRADES, out_of_order, holds, axis)
    return Grades(axis, counts, _total(counts), [begins, counts], used, is_used, [order], begins)


def balance_notice(fish_out: Expr, fish_in: Block, expected_out: float) -> Notice:
    """Fish in = fish out."""
    allowance = constant(say.ROUNDING_TOLERANCE, 1e-9)
    when = ABS(fish_out - fish_in) > allowance * fish_in
    holds = abs(expected_out - fish_in.value) > allowance.value * fish_in.value
    return Notice(say.UNBALANCED, when, holds, uses=[allowance])


def _total(counts: Block) -> Block:
    return working(common.TOTAL, (), counts.total(), counts.numbers.sum())
