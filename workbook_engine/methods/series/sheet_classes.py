"""Lay out the grades or length classes that run across the landings, with their weights."""

from dataclasses import replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import NAME, NOT_NEGATIVE, POSITIVE, Axis, Block, Section, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, OR, SUMPRODUCT, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.classes import notices as slips
from workbook_engine.fishery.classes import words as about_classes
from workbook_engine.fishery.classes.cells import Grades, LengthClasses, grade_begins
from workbook_engine.fishery.classes.weights import mean_weight_notices
from workbook_engine.fishery.key.weight_curve import STEEPEST, impossible_weight_notice, weight_from_length
from workbook_engine.frame.case import Case
from workbook_engine.methods.series import words as say


class GradeColumns:
    """The columns are market grades, each with a name, a mean weight and perhaps a lower limit."""

    def __init__(self, case: Case) -> None:
        self.axis = Axis(about_classes.GRADE, case.size("grades", "classes"), about_classes.GRADE_PATTERN)
        self.axis.label_with(case.input("grade", about_classes.GRADE, (self.axis,), NAME))
        self.mean_kg = case.input("mean_kg", say.MEAN_KG, (self.axis,), POSITIVE)
        self.weighing = [self.mean_kg]
        self.inputs: list[Section] = []
        self._begins = grade_begins(case, self.axis)

    def with_fish(self, fish: Block) -> Grades:
        """Return the grades with their checks, given the `fish` of all the periods."""
        names = self.axis.labels
        begins = self._begins
        used = OR(names.ne(""), fish > 0)
        is_used = (names.values != "") | (fish.values > 0)
        entered = [fish, self.mean_kg]
        notices = [slips.repeated_grade_notice(names), *mean_weight_notices(self.mean_kg, begins)]
        if begins is not None:
            entered = [begins, self.mean_kg, fish]
            notices.append(slips.grade_limit_notice(begins, used, is_used))
        return Grades(
            axis=self.axis,
            counts=fish,
            total=_total(fish),
            entered=entered,
            used=used,
            is_used=is_used,
            notices=notices,
            begins=begins,
        )


class LengthColumns:
    """The columns are length classes, whose fish weigh what W = a L^b gives at the midpoint."""

    def __init__(self, case: Case) -> None:
        axis = Axis(about_classes.LENGTH_CLASS, case.size("classes"), about_classes.LENGTH_PATTERN)
        lower = case.input("lower", about_classes.LOWER, (axis,), NOT_NEGATIVE)
        upper = case.input("upper", about_classes.UPPER, (axis,), NOT_NEGATIVE)
        middle = shown_if(COUNT(lower, upper).eq(2), (lower + upper) / 2)
        midpoint = axis.label_with(working(about_classes.MIDPOINT, (axis,), middle, (lower.values + upper.values) / 2))

        a, b, curve, no_curve = weight_from_length(case)
        # A weight of 0 stands for none, as long as a and b are empty or cannot be right.
        formula = IF(AND(a > 0, b > 0, b <= STEEPEST, ISNUMBER(midpoint)), a * midpoint**b, 0)
        if a.value > 0 and 0 < b.value <= STEEPEST:
            expected = np.nan_to_num(a.value * midpoint.values**b.value)
        else:
            expected = np.zeros(axis.size)
        # Weights are optional here, so the check for a missing curve is raised only if one of a and b is typed.
        half_a_curve = replace(no_curve, when=COUNT(a, b).eq(1), holds=np.isnan(a.value) != np.isnan(b.value))

        self.axis = axis
        self.mean_kg = working(say.MEAN_KG_OF_LENGTH, (axis,), formula, expected)
        self.weighing = [a, b, lower, upper]
        self.inputs: list[Section] = [replace(curve, caption=say.CURVE_CAPTION)]
        self._lower = lower
        self._upper = upper
        self._curve_notices = [half_a_curve, impossible_weight_notice(a, b)]

    def with_fish(self, fish: Block) -> LengthClasses:
        """Return the classes with their checks, given the `fish` of all the periods."""
        lower = self._lower
        upper = self._upper
        midpoint = self.axis.labels
        total = _total(fish)
        # The mean length is taken from the limits, since the midpoint of a spare class is text.
        twice_length_sum = SUMPRODUCT(fish.over(), lower.over()) + SUMPRODUCT(fish.over(), upper.over())
        expected_mean = divide(fish.values @ (lower.numbers + upper.numbers) / 2, total.value)
        mean = working(about_classes.MEAN_OF_SAMPLE, (), ratio(twice_length_sum / 2, total), expected_mean)
        return LengthClasses(
            axis=self.axis,
            counts=fish,
            total=total,
            entered=[lower, upper, fish],
            used=ISNUMBER(midpoint),
            is_used=~np.isnan(midpoint.values),
            notices=[
                *slips.length_limit_notices(lower, upper),
                slips.odd_length_notice(mean, lower),
                *self._curve_notices,
            ],
            lower=lower,
            upper=upper,
            midpoint=midpoint,
            mean=mean,
        )


def columns_of(case: Case) -> GradeColumns | LengthColumns:
    """Return the columns that the setting `by` asks for.

    The fish depend on the columns' weights, and the columns' checks on the fish, so `with_fish` is a second step.
    """
    if case.choice("by") == "grade":
        return GradeColumns(case)
    return LengthColumns(case)


def _total(fish: Block) -> Block:
    return working(common.TOTAL, (), fish.total(), fish.values.sum())
