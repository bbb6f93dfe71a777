"""Lay out the grades or length classes that run across the landings, with their weights."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import divide
from workbook_engine.book import NAME, NOT_NEGATIVE, POSITIVE, Axis, Block, Section, Table, working
from workbook_engine.book.functions import AND, COUNT, IF, ISNUMBER, OR, SUMPRODUCT, ratio, shown_if
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages.cells import age_axis, length_at_age
from workbook_engine.fishery.classes import notices as slips
from workbook_engine.fishery.classes import words as about_classes
from workbook_engine.fishery.classes.cells import Grades, LengthClasses
from workbook_engine.fishery.classes.weights import mean_weight_notices
from workbook_engine.fishery.key.cells import Key, key_from_lengths, typed_key
from workbook_engine.fishery.key.weight_curve import impossible_weight_notice, weight_from_length
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import words as say

Keyed = tuple[Grades | LengthClasses, Key, list[Section], list[Notice]]


@dataclass(frozen=True)
class Columns:
    """The fish depend on the weights, and the key's checks on the fish, so the key comes in a second step."""

    axis: Axis
    mean_kg: Block
    with_fish: Callable[[Block], Keyed]  # given those of all the periods


def columns_of(case: Case) -> Columns:
    """Settings `by`, `key`, `grade_unit`, and `grades` or `classes`."""
    if case.choice("by") == "grade":
        return _grades(case)
    return _lengths(case)


def _grades(case: Case) -> Columns:
    axis = Axis(about_classes.GRADE, case.size("grades", "classes"), about_classes.GRADE_PATTERN)
    names = axis.label_with(case.input("grade", about_classes.GRADE, (axis,), NAME))
    unit = case.choice("grade_unit")
    mean = case.input("mean_kg", say.MEAN_KG, (axis,), POSITIVE)
    if unit == "kg":
        term = about_classes.GRADE_FROM_KG
    else:
        term = about_classes.GRADE_FROM_CM
    if unit:
        begins = case.input("grade_begins", term, (axis,), NOT_NEGATIVE)
    else:
        begins = None

    def with_fish(fish: Block) -> Keyed:
        used = OR(names.ne(""), fish > 0)
        is_used = (names.values != "") | (fish.values > 0)
        notices = [slips.repeated_grade_notice(names), *mean_weight_notices(mean, begins)]
        notices += [] if begins is None else [slips.grade_limit_notice(begins, used, is_used)]
        entered = [fish, mean] if begins is None else [begins, mean, fish]
        return _keyed(
            case,
            Grades(
                axis=axis,
                counts=fish,
                total=_total(fish),
                entered=entered,
                used=used,
                is_used=is_used,
                notices=notices,
                begins=begins,
            ),
        )

    return Columns(axis, mean, with_fish)


def _lengths(case: Case) -> Columns:
    axis = Axis(about_classes.LENGTH_CLASS, case.size("classes"), about_classes.LENGTH_PATTERN)
    lower = case.input("lower", about_classes.LOWER, (axis,), NOT_NEGATIVE)
    upper = case.input("upper", about_classes.UPPER, (axis,), NOT_NEGATIVE)
    middle = shown_if(COUNT(lower, upper).eq(2), (lower + upper) / 2)
    lengths = (lower.values + upper.values) / 2
    midpoint = axis.label_with(working(about_classes.MIDPOINT, (axis,), middle, lengths))
    a, b, curve, missing = weight_from_length(case)
    is_ready = a.value > 0 and 0 < b.value <= 5
    formula = IF(AND(a > 0, b > 0, b <= 5, ISNUMBER(midpoint)), a * midpoint**b, 0)
    if is_ready:
        weights = np.nan_to_num(a.value * lengths**b.value)
    else:
        weights = np.zeros(axis.size)

    def with_fish(fish: Block) -> Keyed:
        total = _total(fish)
        summed = SUMPRODUCT(fish.over(), lower.over()) + SUMPRODUCT(fish.over(), upper.over())
        average = divide(fish.values @ (lower.numbers + upper.numbers) / 2, total.value)
        mean = working(about_classes.MEAN_OF_SAMPLE, (), ratio(summed / 2, total), average)
        notices = [
            *slips.length_limit_notices(lower, upper),
            slips.odd_length_notice(mean, lower),
            replace(missing, when=COUNT(a, b).eq(1), holds=np.isnan(a.value) != np.isnan(b.value)),
            impossible_weight_notice(a, b),
        ]
        used = ISNUMBER(midpoint)
        is_used = ~np.isnan(lengths)
        entered = [lower, upper, fish]
        classes = LengthClasses(
            axis=axis,
            counts=fish,
            total=total,
            entered=entered,
            used=used,
            is_used=is_used,
            notices=notices,
            lower=lower,
            upper=upper,
            midpoint=midpoint,
            mean=mean,
        )
        return _keyed(case, classes, replace(curve, caption=say.CURVE_CAPTION))

    return Columns(axis, working(say.MEAN_KG_OF_LENGTH, (axis,), formula, weights), with_fish)


def _keyed(case: Case, classes: Grades | LengthClasses, *last: Section) -> Keyed:
    ages = age_axis(case)
    by = case.choice("by")
    if case.choice("key") == "typed":
        key = typed_key(case, classes, ages)
        caption = say.KEY_CAPTIONS[by]
        notices = list[Notice]()
    else:
        sizes = length_at_age(case, ages)
        caption = say.LIMITS_CAPTIONS[by]
        key = key_from_lengths(case, classes, sizes, case.choice("key"))
        last = (sizes.table(), *last)
        notices = sizes.notices(classes if isinstance(classes, LengthClasses) else None)
    table, *more = key.inputs
    assert isinstance(table, Table)
    return classes, key, [replace(table, caption=caption), *more, *last], [*classes.notices, *notices, *key.notices]


def _total(fish: Block) -> Block:
    return working(common.TOTAL, (), fish.total(), fish.values.sum())
