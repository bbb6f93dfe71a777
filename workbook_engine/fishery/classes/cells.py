"""Lay out the fish of one sample by length class or by market grade."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from workbook_engine.arrays import Flags, divide
from workbook_engine.book import (
    NAME,
    NOT_NEGATIVE,
    POSITIVE,
    Axis,
    Block,
    Expr,
    Footer,
    Sheet,
    Table,
    constant,
    working,
)
from workbook_engine.book.functions import ABS, AND, COUNT, COUNTA, ISNUMBER, OR, SUMPRODUCT, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes import notices as slips
from workbook_engine.fishery.classes import words as say
from workbook_engine.fishery.classes.weights import Weights, fish_and_kg, weight_notices
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Remark
from workbook_engine.text import KG, Term, Text

_TOO_LONG = 2.5  # times the longest length at age
_TOO_SHORT = 2.0  # no sample averages half the length of its youngest age


@dataclass(frozen=True)
class Classes:
    """Classes are the rows of a sample, with the fish in each and the checks on them."""

    axis: Axis
    counts: Block
    total: Block
    entered: list[Block]  # the columns of the input table
    used: Expr  # a row that is not spare
    is_used: Flags
    notices: list[Notice]
    weights: Weights | None = field(default=None, kw_only=True)  # where the counts may be typed as kg
    sheets: Sequence[Sheet] = field(default=(), kw_only=True)

    @property
    def typed_counts(self) -> list[Block]:
        """Return the yellow cells that the counts come from."""
        if self.weights:
            return self.weights.typed
        return [self.counts]

    def table(self, caption: Text, beside: Sequence[Block] = (), under: Sequence[Block] = ()) -> Table:
        """Return the input table, with the further columns `beside` and their totals `under`."""
        totals = {self.counts: self.total}
        if self.weights:
            totals = {block: _total(block) for block in (self.weights.landed, self.weights.landed_kg)}
            caption += say.FISH_OR_KG
        footer = Footer([*(totals.get(column) for column in self.entered), *under])
        return Table(self.axis, [*self.entered, *beside], [footer], caption)

    def no_fish_notice(self) -> Notice:
        """Say that the fish have yet to be entered."""
        return Notice(say.NO_FISH, self.total <= 0, self.total.value <= 0, at=self.typed_counts[0])


@dataclass(frozen=True)
class LengthClasses(Classes):
    """Length classes have limits in cm. `midpoint` looks empty in a spare row: guard it with `used`, or take N()."""

    lower: Block
    upper: Block
    midpoint: Block
    mean: Block  # of the fish

    def unit_notice(self, shortest: Expr, longest: Expr, expected: tuple[float, float]) -> Notice:
        """Return the check that the sample's lengths and the lengths at age are in the same unit.

        It fires if the sample's mean is far outside the range from `shortest` to `longest`, as when one of the two is
        in mm. `expected` holds NumPy's values of those two formulas.
        """
        mean = self.mean
        expected_shortest, expected_longest = expected
        too_long = constant(say.UNIT_FACTOR, _TOO_LONG)
        too_short = constant(say.SMALL_FACTOR, _TOO_SHORT)
        when = AND(mean > 0, longest > 0, OR(mean > too_long * longest, mean * too_short < shortest))
        is_in_range = expected_shortest / _TOO_SHORT <= mean.value <= _TOO_LONG * expected_longest
        holds = mean.value > 0 and expected_longest > 0 and not is_in_range
        return Notice(say.WRONG_UNIT, when, holds, figures={"mean": mean}, at=self.lower)

    def spike_notice(self) -> Notice:
        """Check for a slipped digit in one count, which a method that fits nothing would not notice."""
        return slips.spike_notice(self.lower, self.upper, self.counts, self.total)


@dataclass(frozen=True)
class Grades(Classes):
    """Grades are the market's own classes, known by name."""

    begins: Block | None  # in cm or kg, where the key is made from length at age


def length_classes(case: Case, counted: Term = say.MEASURED) -> LengthClasses:
    """Lay out as many length classes as the setting `classes`, with the inputs `lower`, `upper` and `measured`."""
    axis = Axis(say.LENGTH_CLASS, case.size("classes"), say.LENGTH_PATTERN)
    lower = case.input("lower", say.LOWER, (axis,), NOT_NEGATIVE)
    upper = case.input("upper", say.UPPER, (axis,), NOT_NEGATIVE)
    counts = case.input("measured", counted, (axis,), NOT_NEGATIVE)
    middle = shown_if(COUNT(lower, upper).eq(2), (lower + upper) / 2)
    midpoint = axis.label_with(working(say.MIDPOINT, (axis,), middle, (lower.values + upper.values) / 2))
    used = ISNUMBER(midpoint)
    is_used = ~np.isnan(midpoint.values)
    total = _total(counts)
    # The limits stand in for the midpoints, which hold text in a spare row.
    total_length = (SUMPRODUCT(counts.over(), lower.over()) + SUMPRODUCT(counts.over(), upper.over())) / 2
    expected_mean = divide(counts.numbers @ (lower.numbers + upper.numbers) / 2, total.value)
    mean = working(say.MEAN_OF_SAMPLE, (), ratio(total_length, total), expected_mean)
    notices = [
        *slips.length_limit_notices(lower, upper, counts),
        slips.odd_length_notice(mean, lower),
        slips.blank_count_notice(counts),
    ]
    return LengthClasses(
        axis=axis,
        counts=counts,
        total=total,
        entered=[lower, upper, counts],
        used=used,
        is_used=is_used,
        notices=notices,
        lower=lower,
        upper=upper,
        midpoint=midpoint,
        mean=mean,
    )


def grades(case: Case) -> Grades:
    """Lay out as many grades as the setting `grades`, with the inputs `grade` and `landed`.

    The setting `grade_unit` adds the input `grade_begins`, and `weighed` adds `landed_kg` and `mean_kg`.
    """
    axis = Axis(say.GRADE, case.size("grades", "classes"), say.GRADE_PATTERN)
    names = axis.label_with(case.input("grade", say.GRADE, (axis,), NAME))
    landed = case.input("landed", say.LANDED, (axis,), NOT_NEGATIVE)
    if case.flag("weighed"):
        kg = case.input("landed_kg", say.LANDED_KG, (axis,), NOT_NEGATIVE)
    else:
        kg = None
    begins = grade_begins(case, axis)
    amounts = [landed] if kg is None else [landed, kg]
    used = COUNTA(names, *amounts) > 0
    is_used = (names.values != "") | ~np.isnan([block.values for block in amounts]).all(axis=0)

    notices = [slips.repeated_grade_notice(names)]
    if begins is not None:
        notices.append(slips.grade_limit_notice(begins, used, is_used))
    entered = [landed]
    counts = landed
    total = _total(landed)
    weights = None
    sheets = []
    if kg is not None:
        weights = fish_and_kg(landed, kg, case.input("mean_kg", say.MEAN_KG, (axis,), POSITIVE))
        entered = weights.typed
        counts = weights.fish
        total = _total(weights.fish)
        table = Table(axis, weights.worked, [Footer([total, _total(weights.kg)])], say.WEIGHTS_CAPTION)
        sheets = [Sheet(say.WEIGHTS_SHEET, say.WEIGHTS_TITLE, [table], say.WEIGHTS_NOTE)]
        notices += weight_notices(weights, begins)
    notices += [slips.percent_notice(landed, total), *slips.landing_notices(names, landed, kg)]
    if begins is not None:
        entered = [begins, *entered]
    return Grades(
        axis=axis,
        counts=counts,
        total=total,
        entered=entered,
        used=used,
        is_used=is_used,
        notices=notices,
        begins=begins,
        weights=weights,
        sheets=sheets,
    )


def grade_begins(case: Case, grades: Axis) -> Block | None:
    """Return the yellow cells of the grades' lower limits, if the setting `grade_unit` gives them a unit."""
    unit = case.choice("grade_unit")
    if not unit:
        return None
    term = say.GRADE_FROM_KG if unit == "kg" else say.GRADE_FROM_CM
    return case.input("grade_begins", term, (grades,), NOT_NEGATIVE)


def balance_notice(fish_out: Expr, fish_in: Block, expected_out: float, remark: Remark = say.UNBALANCED) -> Notice:
    """Check that as many fish come out as went in. `expected_out` is NumPy's value of `fish_out`."""
    allowance = constant(say.ROUNDING_TOLERANCE, 1e-9)
    when = ABS(fish_out - fish_in) > allowance * fish_in
    holds = abs(expected_out - fish_in.value) > allowance.value * fish_in.value
    return Notice(remark, when, holds)


def _total(counts: Block) -> Block:
    term = common.TOTAL.in_unit(KG) if counts.term.unit == KG else common.TOTAL
    return working(term, (), counts.total(), counts.numbers.sum())
